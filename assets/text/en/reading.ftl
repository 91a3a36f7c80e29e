## Reading a timetable. The command line prints these after the name of the file.

reading-column-train = train
reading-column-from = from
reading-column-to = to
reading-column-arrival = arrival
reading-column-departure = departure
reading-column-track = track
reading-column-length = length
reading-column-class = class
reading-column-forms = forms
reading-column-time = time
reading-column-ignored = not read

reading-at-sheet = sheet `{ $sheet }`
reading-at-row = row { $row }
reading-at-column = column { $column }
reading-at-cell = cell { $cell }
reading-quoted = `{ $written }`
reading-offer-nearest = ; did you mean `{ $written }`?
reading-offer-all = ; choose from { $names }
reading-further-rows = { $cause } (and in { $count ->
        [one] one more row
       *[other] { $count } more rows
    })

## The file

reading-empty = this file is empty
reading-too-wide = a row has more than the limit of { $most } cells
reading-markup = this is a web page or XML; open it in a spreadsheet, and save it as .xlsx or CSV
reading-no-workbook = this is an archive or a document, and no workbook; a GTFS feed is read by `import`
reading-damaged-workbook = this workbook is damaged, or of a kind that cannot be read ({ $cause }); save it again as .xlsx
reading-password = this workbook has a password; save it without one
reading-workbook-too-large = this workbook is larger than the limit of { $megabytes } MB
reading-workbook-unpacks-too-large = this workbook unpacks to more than the limit of { $megabytes } MB
reading-cell-too-far = sheet `{ $sheet }`, cell { $cell }: this lies beyond the limit of { $rows } rows and { $columns } columns
reading-too-many-cells = the sheets reach over more than the limit of { $most } cells
reading-unknown-sheet = there is no sheet `{ $written }`; choose from { $sheets }
reading-text-has-no-sheets = this is a text file, and has no sheets to name
reading-several-sheets = the sheets { $sheets } each hold a timetable; say which to read, as in `FILE#{ $first }`
reading-no-header = no header row names the columns train, from, to, arrival and departure
reading-missing-column = the column `{ $english }` (or `{ $german }`) is missing
reading-column-twice = the column `{ $column }` is there twice
reading-no-trains = there is no train below the header

## Errors in a row

reading-more-cells = this row has more cells than the header
reading-fewer-cells = this row has fewer cells than the header
reading-comment-or-train = `{ $written }` may be a train or a comment; write a train without the #, and a comment with a space after it
reading-spreadsheet-error = `{ $written }` is a spreadsheet's error, and no value; mend the formula and save again
reading-no-train = a train needs a number
reading-bad-name = a train's name is one line of at most { $most } characters, without quotes
reading-unknown-place = unknown neighbour `{ $written }`{ $offer }
reading-unknown-track = unknown running track `{ $written }`{ $offer }
reading-unknown-class = unknown class `{ $written }`{ $offer }
reading-not-a-time = `{ $written }` is not a time; write it as 08:05 or 08:05:30
reading-no-such-time = there is no time `{ $written }`; the nearest is { $nearest }
reading-other-day = `{ $written }` is on another day; a timetable has one day and the next
reading-not-a-length = `{ $written }` is not a length in metres
reading-length-range = a train is { $least } to { $most } metres long; the nearest is { $nearest }
reading-no-time = a train needs an arrival or a departure
reading-leaves-early = it leaves before it arrives; the nearest valid time is { $time }
reading-no-place = a train needs a neighbour in `from` or in `to`
reading-no-way = no way leads from `{ $from }` to where this train is bound

## Remarks

reading-ignored-sheet = the sheet `{ $written }` is not read
reading-joined = the sheets { $sheets } are read as one timetable
reading-only-calls-here = of each train's run only its call at this station is read{ $count ->
        [0] {""}
       *[other] ; trains that do not come here are left out: { $count }
    }
reading-ignored-column = the column `{ $written }` is not read
reading-column-without-header = this column has no header, and is not read
reading-ignored-row = `{ $written }` is no train, and is passed over
reading-stray-quote = a quote is opened and never closed, and is taken to end with its cell
reading-ditto = a ditto mark is read as the cell above it
reading-ditto-in-first-row = this ditto mark has no row above it, and is read as an empty cell
reading-one-time = with only one time, the train runs through without stopping
reading-lost-zeros = `{ $written }` is read as { $time }, since a spreadsheet drops zeros
reading-no-value = `{ $written }` is read as an empty cell
reading-odd-name = `{ $written }` looks like a missing value, and is taken for the train's name
reading-ignored-mark = the mark `{ $written }` is passed over
reading-ignored-sector = `{ $written }` is read as track { $track }
reading-ends-here = the train has a departure but no destination, and ends here
reading-starts-here = the train has an arrival but comes from nowhere, and starts here
reading-duplicate = train { $train } is there twice with the same times, and the duplicate is left out
reading-same-name = an earlier train is also called { $train }
reading-over-midnight = this is on the next day: the timetable is taken to begin at { $time } and to run over midnight
reading-one-day = this is taken to be early on the same day; if it is after midnight, write 00:10 as 24:10
reading-maybe-afternoon = this is taken to be early in the morning; if it is in the afternoon, write it as { $time }, and the later times likewise
reading-long-stand = the train stands here for { $hours } hours or more; check both its times
reading-unused-cell = this cell is not used: { $cause }
reading-left-out = the row is left out, as you have said: { $cause }
reading-answered-columns = the columns are read as you have said
reading-answered = `{ $written }` is read as `{ $meant }`, as you have said
reading-answered-as-empty = `{ $written }` is read as an empty cell, as you have said
