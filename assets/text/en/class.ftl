# The class: trainees against lessons.

class = Class
class-summary = { $shifts ->
        [one] 1 shift
       *[other] { $shifts } shifts
    }, { $trainees ->
        [one] 1 trainee
       *[other] { $trainees } trainees
    }, { $lessons ->
        [one] 1 lesson
       *[other] { $lessons } lessons
    }
class-nameless = No name
class-lesson = Lesson
class-columns = Trainee|Lesson|Station|Title|Attempts|Result|Interrupted examinations|Findings|Latest attempt
class-unfinished = Not finished
class-helped = Done with help
class-examined = Passed in examination
class-interrupted = The examination was interrupted.
class-standing = { $result }, { $count ->
        [one] 1 attempt
       *[other] { $count } attempts
    }
class-passed-count = { $count } passed
class-findings = The commonest findings
class-spread = { $count ->
        [one] once
       *[other] { $count } times
    }, by { $trainees ->
        [one] 1 trainee
       *[other] { $trainees } trainees
    }
class-left-out = Left out
class-key = The number counts the attempts. A ringed tick is a pass in examination mode, and ! an interrupted examination. Click a field for its attempts.
class-page-key = ✓ passed, ✓✓ passed in examination mode, ✗ not passed, ○ not finished, ! an examination was interrupted. The number counts the attempts.
class-empty = No attempt at a lesson is recorded here. Choose the folder with your trainees' recordings, or drop it on the window.
class-reading = The recordings are being read…
class-choose = Choose a folder…
class-choose-title = The folder of a class
class-choose-help = Type the path of a folder with recorded shifts, or drop the folder on the window.
class-choose-button = Open folder
class-read-again = Read again
class-save-table = Save as CSV…
class-close = Close
file-class = class
