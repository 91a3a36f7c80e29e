## Leaving a lesson

hand-in-title = End this attempt?
hand-in-text = It is assessed as it stands, and cannot be taken up again. The clock stands until you answer.
hand-in-confirm = Hand in now
hand-in-cancel = Keep working

## The list of recordings

list-search = Search
list-search-hint = Station, trainee, date or file
list-no-match = No recording matches the search.
list-more = The newest { $shown } of { $count } are shown. Search to find the others.
list-rename = Rename…
list-rename-named = Rename { $name }
list-delete = Delete…
list-delete-named = Delete { $name }
rename-title = Rename the recording
rename-name = New name
rename-confirm = Rename
delete-title = Delete this recording?
delete-text = “{ $name }” is deleted with its bookmarks. This cannot be undone.
delete-confirm = Delete
filing-being-written = This shift is still being recorded.
filing-being-replayed = This recording is being replayed. Leave the replay first.
filing-no-name = The recording needs a name.
filing-forbidden-character = A name cannot contain any of / \ : * ? " < > | or a control character.
filing-outer-dot = A name cannot begin or end with a full stop.
filing-reserved-name = Windows keeps this name for a device. Choose another.
filing-name-taken = Another file has this name already.
filing-failed = The file cannot be changed: { $cause }

## Saving

save-waits = A dialog for saving is still open. Answer that one first.
