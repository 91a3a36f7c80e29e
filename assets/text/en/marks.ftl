## Findings on the signaller's standing duties. $a is the element with its kind, and $name is its bare name.

breach-wrong_neighbour = Wrong neighbour asked
found-wrong_neighbour = A train was allowed past { $a } on a word that was given for another line.
rule-wrong_neighbour = Two lines may share their first track, but a neighbour answers only for its own. Ask about the line that the train runs on.
breach-not_rung_out = Train not rung out
found-not_rung_out = Train { $train } left for { $name } without being rung out.
rule-not_rung_out = The line bell warns the neighbour and all who work on the line. Where it does not ring by itself, ring it for each train before that leaves.
breach-wrong_bell = Wrong line bell
found-wrong_bell = A train was rung out to { $name }, although none was about to leave for there.
rule-wrong_bell = The neighbour expects a train for each peal. Check the train's destination before you ring.
breach-wrong_number = Train without its number
found-wrong_number = Train { $train } left for { $name } without its own number.
rule-wrong_number = That neighbour knows a train only by the number that travels with it. Key it in, check it, and put it into the train's field.
breach-junction_unsecured = Junction points not secured
found-junction_unsecured = Train { $train } had no proper signal, and ran over { $a } while they were not secured.
rule-junction_unsecured = Secure the points of the junction by turning their keys, and free them only behind the train.
breach-junction_too_fast = No speed order for the junction
found-junction_too_fast = Train { $train } had no proper signal, and ran over { $a } without an order to go slowly enough.
rule-junction_too_fast = Order at most 40 km/h, or 10 km/h over wedged points. The order must hold until the whole train is over them.
breach-lamp_not_changed = Failed lamp left alone
found-lamp_not_changed = The station staff were never sent to { $a }.
rule-lamp_not_changed = Working round a failed signal does not mend it. The station staff change bulbs and reset fuses, so send them.
breach-fault_not_reported = Fault not reported
found-fault_not_reported = The fault at { $a } was never reported to the technician.
rule-fault_not_reported = Working round a fault does not mend it. Report every fault, apart from a failed bulb.

## Going back

lesson-wrong-move = That was a wrong move. Go back to { $time }?
lesson-lost = This attempt cannot pass. Go back to { $time }?
lesson-out-of-reach = It puts this goal out of reach: { $goal }
lesson-missed = It is too late for this goal: { $goal }
lesson-go-back = Go back
lesson-go-back-help = Puts the clock, the desk and the trains back to just before it went wrong. The debrief notes this.
lesson-go-back-to = Go back to { $time }
lesson-gone-back = It is { $time } again, just before it went wrong.
debrief-gone-back =
    { $count ->
        [one] The trainee went back once after a wrong move.
       *[other] The trainee went back { $count } times after a wrong move.
    }
