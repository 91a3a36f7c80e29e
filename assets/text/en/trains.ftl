# The list of trains.
trains-settled-track = Track { $track }
trains-suggested-track = Track { $track } suggested
trains-any-track = Any track
trains-runs-through = runs through
trains-late =
    { $minutes ->
        [0] on time
       *[other] { $minutes } min late
    }

# What keeps a train waiting.
waits-for-signaller = Its way is clear: it waits for you.
waits-for-train = { $train } is in its way.
waits-for-route = It waits until { $route } is free.
waits-would-jam = If it went on now, { $train } would be shut in.
waits-fault = A fault on its way has to be worked round.
waits-no-way = No way leads on from here.
waits-its-turn = An earlier train has to go first.

chart-waiting = Waiting
chart-not-set-off = not yet set off
chart-any-track = Any track
