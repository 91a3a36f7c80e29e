## The named views

navigation-views = Views
navigation-view = Show: { $name }
navigation-view-key = Key { $digit }
navigation-west-end = West end
navigation-east-end = East end
navigation-platforms = Platforms
navigation-tracks = Tracks
navigation-triangle = Gleisdreieck
navigation-group-keys = Group keys
navigation-emergency-keys = Emergency keys
navigation-levers = Levers
navigation-levers-west = Levers west
navigation-levers-east = Levers east
navigation-section-names = Section names
navigation-section-names-help = Writes on the desk, in blue, the names by which messages call its sections.

## Below the desk

navigation-minimap = Map of the desk
navigation-diagram = Track diagram
navigation-further-keys = Further group keys

## The markers at the edge

navigation-flashes = { $thing } is flashing
navigation-hinted = { $thing } is ringed
navigation-destination = { $thing } can be the destination
navigation-waits = Train { $train } is waiting at { $signal }
navigation-cut-off = More keys
navigation-cut-off-help = Some keys are out of sight. Fit the whole desk.
navigation-more = { $count } more. { $first }

## The search

navigation-search = Find on the desk
navigation-search-hint = Find  /
navigation-train = Train { $train }
navigation-window = Lamp “{ $label }”
navigation-not-yet-here = not in the station yet
navigation-gone = has left the station
navigation-withheld = not shown in an examination
navigation-nothing-found = Nothing here has that name.
navigation-more-found = and { $count } more
