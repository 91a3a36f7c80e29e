# What the safety monitor finds. $a and $b are elements with their kinds, and $name and $other their bare names.

unsafe-points-undetected = { $a } zeigt Fahrt, obwohl { $b } nicht überwacht ist.
unsafe-points-against = { $a } zeigt Fahrt, obwohl { $b } falsch steht.
unsafe-points-unlocked = { $a } zeigt Fahrt, obwohl { $b } nicht verschlossen ist.
unsafe-flank = { $a } zeigt Fahrt, obwohl { $b } keinen Flankenschutz gibt.
unsafe-occupied = { $a } zeigt Fahrt, obwohl { $b } belegt ist.
unsafe-train-coming = { $a } zeigt Fahrt, obwohl auf { $b } ein Zug entgegenkommt.
unsafe-auxiliary = Das Hilfssignal von { $name } leuchtet, ohne dass die Taste registriert wurde.
unsafe-conflict = { $a } und { $b } zeigen beide Fahrt in dasselbe Gleis.
unsafe-moved-occupied = { $a } läuft um, obwohl sie belegt ist.
unsafe-moved-locked = { $a } läuft um, obwohl sie verschlossen ist.
unsafe-moved-before-train = { $a } läuft vor einem Zug um.
unsafe-cleared-again = { $a } ist von selbst wieder auf Fahrt gegangen.
unsafe-aspect = { $a } zeigt eine zu hohe Geschwindigkeit für { $b }.
unsafe-unannounced = Zwischen { $a } und { $b } warnt kein Vorsignal, und auf Sicht reicht der Bremsweg nicht.
unsafe-distant = Das Vorsignal bei { $name } kündigt mehr an, als { $b } zeigt.
unsafe-speed = Ein Zug fährt zu schnell über { $a }.
unsafe-two-trains = Auf { $a } sind zwei Züge nicht voreinander geschützt.
unsafe-accident = Ein Zug ist verunfallt, obwohl alle Vorschriften eingehalten wurden.
