# What the window answers beside a key.
answer-too-far = Too far for one route: { $between } { $count ->
        [one] stands
       *[other] stand
    } in between. Set it in parts: { $pairs }.
answer-repeat-key = This is the repeat key of { $name }, which serves only the auxiliary signal. For all else, use the ringed key at signal { $name }.

# Keys and lines as they are found on the desk.
engraved = “{ $label }”
engraved-direction = direction key { $name }
engraved-brake-test = brake-test key { $name }
engraved-depart = departure key { $name }
engraved-repeat = repeat key { $name }
engraved-number-field = number key { $name }
engraved-keypad-field = key of the control field
engraved-line-from = line from { $place }
engraved-line-to = line to { $place }
engraved-in-row = { $place ->
        [first] left
        [middle] middle
        [last] right
       *[other] no. { $number } from the left
    }
engraved-in-column = { $place ->
        [first] upper
        [middle] middle
        [last] lower
       *[other] no. { $number } from the top
    }
