## Arranging the docks

dock-arrange = Arrange: { $pane }
dock-close = Close: { $pane }
dock-calling = { $pane } (someone is waiting)
dock-close-this = Close
dock-close-all = Close all docks
dock-reset = Reset the arrangement
dock-to-right = Move to the right of the desk
dock-to-bottom = Move below the desk
dock-to-top = Move above the desk
dock-to-window = Move to a window of its own
dock-to-tab = Make it a tab beside “{ $pane }”
dock-stack = Take it out of the tabs
dock-up = Move up
dock-down = Move down
dock-left = Move left
dock-right = Move right
dock-edge-right = Width of the right dock
dock-edge-bottom = Height of the bottom dock
dock-edge-top = Height of the top dock
dock-divider = Divider between { $first } and { $second }

## In the panes

pane-bookmarks = Bookmarks
pane-bookmarks-add = Mark this moment
pane-bookmarks-none = No moment is marked yet.
pane-messages-none = Nothing has happened yet.
legend-heading-symbols = On the desk
legend-heading-working = Mouse and keyboard
help-docks = Drag a tab to another edge of the desk, or use the menu beside it. F6 goes to the tabs, and F4 closes all docks.
help-replay = Space plays and stops. The left and right arrows go from event to event. A click on the desk lists an element's events, and B sets a bookmark.

## Bars and settings

bar-more = More
bar-speed = Speed: { $speed }
bar-paused = Paused
settings-text-size = Text size
settings-text-larger = Larger
settings-text-smaller = Smaller
settings-text-too-large = The window is too small for this size.
