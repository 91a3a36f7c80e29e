# What the window answers beside a key.
answer-too-far = Zu weit für eine Fahrstrasse: Dazwischen { $count ->
        [one] steht
       *[other] stehen
    } { $between }. Stellen Sie in Teilen ein: { $pairs }.
answer-repeat-key = Das ist die Wiederholungstaste von { $name }; sie dient nur dem Hilfssignal. Für alles andere gilt die eingekreiste Taste beim Signal { $name }.

# Keys and lines as they are found on the desk.
engraved = «{ $label }»
engraved-direction = Richtungstaste { $name }
engraved-brake-test = Bremsprobetaste { $name }
engraved-depart = Abfahrtaste { $name }
engraved-repeat = Wiederholungstaste { $name }
engraved-number-field = Nummerntaste { $name }
engraved-keypad-field = Taste des Kontrollfelds
engraved-line-from = Strecke von { $place }
engraved-line-to = Strecke nach { $place }
engraved-in-row = { $place ->
        [first] links
        [middle] Mitte
        [last] rechts
       *[other] Nr. { $number } von links
    }
engraved-in-column = { $place ->
        [first] oben
        [middle] Mitte
        [last] unten
       *[other] Nr. { $number } von oben
    }
