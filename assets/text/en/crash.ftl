crash-title = Stelltisch has stopped unexpectedly
crash-shift = Your shift is saved up to this moment, and the next start offers to go on with it. Its file is:
crash-no-shift = No shift was being recorded.
crash-log = The fault is in the program, not in anything that you did. If you report it, please send the log:
crash-no-log = The fault is in the program, not in anything that you did. No log could be written.
crash-restart = Start again
crash-show-folder = Show the folder
crash-close = Close
