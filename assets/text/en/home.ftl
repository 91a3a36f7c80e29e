## The side of home

home = Home
home-free-shift = Free shift
home-recordings = Recordings
home-exhibition = Exhibition
home-back-to-shift = Back to the shift
home-back-to-lesson = Back to the lesson
home-back-to-replay = Back to the replay
home-back-help = Its clock stands while you are here. Esc leads back too.
home-at-start = Show at start
home-at-the-desk = At the desk
home-nameless = No name yet
home-change = change
trainee-title = Who is at the desk?
trainee-confirm = Use this name

## Stations

apparatus-keys = push buttons
apparatus-switches = switches
apparatus-levers = levers

## The course

home-newcomer = New here?
home-newcomer-text = A train is on its way. The desk shows you what to press to let it in. It takes a minute.
home-first-train = Signal a first train
home-first-lesson = Begin the course
home-next = Next · Lesson { $number } · Up to { $minutes } minutes
home-under-way = Under way · Lesson { $number }
home-course-passed = Every lesson is passed · Lesson { $number }
home-begin = Begin
home-continue = Continue
home-take-again = Take it again
course-tally = { $passed } of { $count }
standing-not-begun = Not begun
standing-under-way = Under way
standing-tried =
    { $count ->
        [one] One attempt
       *[other] { $count } attempts
    }
standing-passed =
    { $count ->
        [one] Passed · one attempt
       *[other] Passed · { $count } attempts
    }
standing-examined =
    { $count ->
        [one] Passed unaided · one attempt
       *[other] Passed unaided · { $count } attempts
    }

## A free shift

home-traffic = Traffic
home-traffic-help = No goals and no marking. Every shift is recorded.
home-invented-traffic = Made-up traffic
home-trains =
    { $count ->
        [0] No trains
        [one] One train
       *[other] { $count } trains
    }
home-faults =
    { $count ->
        [0] no faults
        [one] one fault
       *[other] { $count } faults
    }
home-empty-about = Try the keys in peace. A right click on a track stands an engine or wagons on it.
home-files = Your own files
home-files-help = A timetable opens at { $station }.
home-browse = Open a file…
home-browse-about = Timetable, scenario or layout
home-path = Open by path…
home-path-about = Or drop the file on this window

## Recordings

list-watch = Replay
list-watch-named = Replay { $name }
list-resume = Go on
list-resume-named = Go on with { $name }

## The exhibition

home-exhibition-title = The desk explains itself
home-exhibition-text = The station works by itself until a visitor touches it. Nothing is recorded, and Esc leads back here.
home-exhibit = Start the exhibition
home-act-watch = Watch
home-act-watch-about = The automatic signaller works the trains, and a caption explains each step.
home-act-tour = Take the tour
home-act-tour-about = The view goes from part to part of the desk, and says what each is for.
home-act-try = Signal a train
home-act-try-about = Tasks hand the desk over, with rings round the keys to press, and end with a certificate.
home-kiosk = For a museum
home-kiosk-about = Started from the command line, the exhibition fills the screen and keeps visitors from leaving:

## A lesson

lesson-number = Lesson { $number }
lesson-own = Lesson
lesson-step = Step { $number } of { $count }
hand-in-overline = Handing in
