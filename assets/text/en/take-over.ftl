## Taking over a recording that no longer simulates the same

restored-title = Take over at { $time }
restored-go-on = Take over
from-state-cause = The program works differently from the one that made this recording, so the shift goes on from its recorded state.
from-state-exact = That state is exact, and moving trains are within half a metre of where they were.
retraced-cause = The program works differently from the one that made this recording, which holds no state. The state has been worked out from its lamps and events, and is approximate.
retraced-exact = As recorded: routes, points, levers, signals, block, seals, counters, train numbers, faults, and the section that each train is in.
retraced-approximate = Approximate: the trains’ speeds and their places within a section, running timers, and what the neighbours do next.
retraced-safe = In doubt a signal is at stop, and its train runs slowly enough to stop before it.
