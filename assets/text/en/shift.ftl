## Files that are not whole

flaw-unfinished = The recording was never closed. It holds the shift up to { $time }.
flaw-cut-off = The file is cut off in line { $line }. It holds the shift up to { $time }.
flaw-damaged = The file is damaged in line { $line }. It opens up to there, which is { $time }.
flaw-foreign = Line { $line } needs a newer release of this program. The file opens up to there, which is { $time }.
flaw-left-out = Entries that name routes or elements unknown to this release are left out: { $count }.
parting = Recording and simulation part at { $time }. Recorded: { $recorded } – simulated: { $simulated }
parting-nothing = nothing
