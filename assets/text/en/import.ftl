## The import window

import-title = Timetable for { $station }
import-none = has no timetable
import-sheets = Sheets to read
import-hidden-sheet = { $name } (hidden)
import-shown-sheet = Sheet shown
import-header = Header
import-header-row = Row { $row }: { $text }
import-no-header = None: the table begins with a train
import-forget-columns = Forget my columns
import-column = Column { $letter }

import-places = Which place is which?
import-places-help = Choose the neighbour that trains pass on their way there.
import-place-here = This station
import-tracks = Which track is which?
import-tracks-help = The station has no running track of this name.
import-track = Track { $name }
import-any-track = Any track
import-classes = Which class is which?
import-classes-help = It decides how a train gathers speed, and its usual length.
import-unanswered = Choose…
import-cells = { $count ->
        [one] once
       *[other] { $count } times
    }

import-findings = Errors and remarks
import-no-findings = There are none.
import-leave-out = Leave out
import-leave-row-out = Leave out row { $row }
import-leave-all-out = Leave out all { $count } bad rows

import-run = Start shift
import-edit = Open in the editor
import-read-again = Read the file again
import-choose-sheet = Several sheets hold a timetable. Tick those that are to be read.
import-unclear = Say first where the timetable is, and which column is which.
import-ready = { $trains ->
        [one] One train is ready
       *[other] { $trains } trains are ready
    }{ $left ->
        [0] {""}
        [one] , and one row is left out
       *[other] , and { $left } rows are left out
    }.
import-bad-rows = { $bad ->
        [one] One row needs
       *[other] { $bad } rows need
    } an answer, or must be left out.
import-not-kept = Your answers hold for this once, but cannot be kept: { $cause }

## The strip above the desk

import-notes = { $count ->
        [one] One remark
       *[other] { $count } remarks
    } on the timetable
import-review = Review…
import-notes-close = Put away
import-saved-title = Timetable saved
import-saved = Its file has changed since this shift began.
import-reload = Begin again with it
