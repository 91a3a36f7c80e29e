## Unsaved work, in any editor

unsaved-title = Save your changes?
unsaved-help = “{ $document }” has changes that are not saved.
unsaved-give-up = Don't save

## The way into the timetable editor

denied-editor-must-wait = The timetable editor must wait until the lesson is over and the instructor's desk is closed.
pin-editor-title = Open the timetable editor
pin-editor-help = Give the PIN. Examination mode stays locked.
pin-editor-button = Open
timetable-work = Work this shift
timetable-edit = Edit timetable and scenario…
timetable-back = Back to the timetable
