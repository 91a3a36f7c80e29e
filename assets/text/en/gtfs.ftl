## Why a feed is refused

gtfs-at = { $file }, line { $line }: { $cause }
gtfs-unreadable = The feed cannot be read: { $cause }
gtfs-no-zip = This is no zip file, or one that is cut short. A GTFS feed is a zip with files such as stop_times.txt.
gtfs-no-file = This is no whole GTFS feed: { $file } is missing or empty.
gtfs-no-calendar = This is no whole GTFS feed: it has neither calendar.txt nor calendar_dates.txt.
gtfs-several-feeds = The zip holds several feeds, in { $first } and { $second }. Unpack it and open one of them.
gtfs-too-large = Unpacked, the feed has { $size } GB, which is more than the limit of { $most } GB.
gtfs-false-size = The file is larger than its stated size.
gtfs-damaged = The file is damaged: { $cause }
gtfs-cancelled = The reading was cancelled.
gtfs-line-too-long = The line is longer than the limit of { $most } kB.
gtfs-open-quote = A quotation mark is not closed on its line.
gtfs-no-column = The header has no column `{ $column }`.
gtfs-bad-number = { $column } is `{ $value }`, which is no whole number.
gtfs-bad-date = { $column } is `{ $value }`, which is no date like 20210616.
gtfs-bad-time = { $column } is `{ $value }`, which is no time like 08:05:00.
gtfs-bad-weekday = { $column } is `{ $value }`, and must be 0 or 1.
gtfs-bad-exception = { $column } is `{ $value }`, and must be 1 or 2.
gtfs-no-headway = { $column } must be more than 0.
gtfs-ends-before-start = { $column } is { $value }, which is before start_time.
gtfs-undefined = { $column } is `{ $value }`, which { $file } does not have.
gtfs-defined-twice = { $column } `{ $value }` is there twice.
gtfs-sequence-twice = stop_times.txt: Trip `{ $trip }` has the stop_sequence { $sequence } twice.
gtfs-end-without-time = stop_times.txt: Trip `{ $trip }` has no time at { $stop }, where it starts or ends.
gtfs-leaves-before-arrival = stop_times.txt: Trip `{ $trip }` leaves the station before it has arrived.
gtfs-too-many-stops = The feed has more than the limit of { $most } stops.
gtfs-too-many-routes = The feed has more than the limit of { $most } routes.
gtfs-too-many-services = More than the limit of { $most } services run on that day.
gtfs-too-many-trips = More than the limit of { $most } trips run on that day.
gtfs-too-many-rows = The station’s trains have more than the limit of { $most } rows in this file.
gtfs-too-many-trains = The day has more than the limit of { $most } trains.
gtfs-no-days = The feed’s calendar has no day on which anything runs.
gtfs-date-outside = The feed does not cover { $date }. It has the days from { $first } to { $last }.
gtfs-no-stop = The feed has no stop called `{ $name }`.
gtfs-no-stop-but = The feed has no stop called `{ $name }`. Is it one of these?
gtfs-ambiguous-stop = Trains call at several stops that could be `{ $name }`. Which is it?
gtfs-no-trains = The feed has no train at { $name } on { $date }.
gtfs-only-others = The feed has no train at { $name } on { $date }, only buses, trams or boats.
gtfs-none-left = None of that day’s trains can run at this station.

## Notes on the timetable

gtfs-note-no-trains = { $count ->
    [one] One trip by bus, tram or boat is
   *[other] { $count } trips by bus, tram or boat are
  } left out.
gtfs-note-headway = For { $count ->
    [one] one train
   *[other] { $count } trains
  } the feed gives only the interval. The times are counted from the start of that.
gtfs-note-estimated = For { $count ->
    [one] one train
   *[other] { $count } trains
  } the feed gives no time here. It is estimated from the stops before and after.
gtfs-note-passing = No train calls here. These are the trains that run from a place beyond one neighbour to a place beyond another, at estimated times.
gtfs-note-coupled = These trips run as part of another train, and have no row of their own: { $names }.
gtfs-note-joined = These trains end and start again here in the feed, and have one row each: { $names }.
gtfs-note-renamed = Numbers that come more than once have got a letter: { $names }.
gtfs-note-no-such-platform = The platform is dropped for { $count ->
    [one] one train
   *[other] { $count } trains
  }, since the station has no track of that name: { $names }.
gtfs-note-unfit-platform = The platform is dropped for { $count ->
    [one] one train
   *[other] { $count } trains
  }, since the station’s track of that name does not suit: { $names }.
gtfs-note-unworkable = The station has no way for { $count ->
    [one] one train
   *[other] { $count } trains
  }, so the timetable lacks { $names }.
gtfs-note-too-late = Trains at 48:00 or later are left out: { $names }.
gtfs-note-unlinked = What these trains form cannot be worked, so they simply end here: { $names }.

## The dialog

gtfs-title = Timetable from a GTFS feed
gtfs-home = GTFS feed…
gtfs-home-about = A real day, as the railway publishes it
gtfs-choose-title = Open a GTFS feed
gtfs-choose-help = The path of the zip file, or of the folder that it was unpacked to:
gtfs-choose-button = Open
gtfs-opening = Reading the stops and the calendar…
gtfs-reading = Looking for that day’s trains…
gtfs-station = Station
gtfs-stop = Its name in the feed
gtfs-period = From { $first } to { $last }
gtfs-summary = { $count ->
    [one] One train
   *[other] { $count } trains
  }
gtfs-hours = from { $first } to { $last }
gtfs-busiest = Trains in each hour. The busiest has { $count }.
gtfs-places = In which direction do these places lie?
gtfs-places-help = Choose the neighbour by which their trains come and go. The answers are remembered.
gtfs-place-choose = Choose…
gtfs-answers-unsaved = The answers cannot be remembered: { $cause }
gtfs-run = Begin the shift
gtfs-edit = Open in the editor
gtfs-save = Save…

## The date picker. The short date is in the notation of strftime, and spaces part the names in a list.

calendar-short-date = %F
calendar-long-date = { $weekday }, { $day } { $month } { $year }
calendar-months = January February March April May June July August September October November December
calendar-weekdays = Monday Tuesday Wednesday Thursday Friday Saturday Sunday
calendar-previous = Previous month
calendar-next = Next month
calendar-keys = Arrow keys choose a day, Page Up and Page Down a month.
