## Elementi

element-track = il binario { $name }
element-section = la sezione { $name }
element-points = lo scambio { $name }
element-signal = il segnale { $name }
element-dwarf = il segnale basso { $name }
element-line = la tratta { $name }
element-neighbour = { $name }
element-train-route = il percorso treno { $name }
element-shunting-route = il percorso di manovra { $name }
element-key = il tasto { $name }
element-group-key = il tasto «{ $name }»
element-window = la spia { $name }
element-lever = la leva { $name }
element-crank = la manovella { $name }
element-switch = il commutatore { $name }
element-block-field = il campo di blocco { $name }
element-lock = la chiave { $name }
element-shunting-signal = il segnale di manovra { $name }
engraved = «{ $label }»
engraved-direction = il tasto di direzione { $name }
engraved-brake-test = il tasto di prova del freno { $name }
engraved-depart = il tasto di partenza { $name }
engraved-repeat = il tasto di ripetizione { $name }
engraved-number-field = il tasto del numero { $name }
engraved-keypad-field = il tasto del campo di controllo
engraved-line-from = la tratta da { $place }
engraved-line-to = la tratta verso { $place }
engraved-in-row = { $place ->
        [first] a sinistra
        [middle] al centro
        [last] a destra
       *[other] n. { $number } da sinistra
    }
engraved-in-column = { $place ->
        [first] in alto
        [middle] al centro
        [last] in basso
       *[other] n. { $number } dall’alto
    }

## Rifiuti. $a e $b hanno l’articolo, e il loro genere varia. $name e $other sono i soli nomi.

refusal-already_set = { $a } è già disposto.
refusal-already_stored = { $a }, che è incompatibile, è già memorizzato.
refusal-automatic_off = Il banco resta acceso perché { $a } non è in esercizio automatico.
refusal-block_disturbed = Il blocco è guasto per { $a }.
refusal-busy = I tasti sono stati rilasciati mentre la memoria o la stampante lavorava ancora.
refusal-cannot_turn = { $a } non si gira.
refusal-conflict = È disposto { $a }, che è incompatibile.
refusal-consent_used = Il consenso per { $a } è già stato usato.
refusal-emergency_stop = { $a } è tornato su fermata, e si riapre solo con i suoi tasti.
refusal-hand_points = { $a } si manovra sul posto, con la chiave del banco.
refusal-key_out = La chiave per { $a } non è nel banco.
refusal-key_with_trip = La chiave per { $a } è ancora in viaggio con la corsa verso il binario di raccordo.
refusal-let_go_early = Avete rilasciato { $a } prima che la stampante avesse lavorato.
refusal-main_signal_between = In mezzo c’è { $a }; il percorso di manovra va disposto in due parti.
refusal-must_turn = { $a } si gira, non si preme.
refusal-needs_emergency_release = Solo il treno o lo scioglimento d’emergenza possono sciogliere { $a }.
refusal-night = Le lanterne degli scambi si possono spegnere solo di giorno.
refusal-no_acceptance = La stazione vicina non ha confermato che { $a } è libera.
refusal-no_direction = Per { $a } il senso di marcia è della stazione vicina.
refusal-no_number = Non c’è un numero di treno nel campo per { $a }.
refusal-no_power = Entrambe le reti d’alimentazione sono fuori servizio.
refusal-no_room = { $a } non ha abbastanza posto.
refusal-no_route = Nessun percorso porta da { $name } a { $other }.
refusal-no_seal = { $a } non ha un piombo.
refusal-no_shunting_route = Dopo { $a } non è disposto alcun percorso di manovra fino a una meta.
refusal-no_train = Non c’è ancora un treno presso { $a }.
refusal-not_applicable = Questo comando non esiste per { $a }.
refusal-nothing_set = Non è disposto nulla per { $a }.
refusal-nothing_to_couple = Nessun veicolo tocca i suoi respingenti.
refusal-nothing_to_pass = Davanti a questo treno nessun segnale è su fermata.
refusal-nothing_to_transfer = Non c’è un numero né nel campo di controllo né in quello per { $a }.
refusal-not_occupied_entry = Per { $a } non c’è un’entrata con segnale di binario occupato.
refusal-occupied = È annunciata un’occupazione per { $a }.
refusal-one_way = Per { $a } il senso di marcia non si cambia così.
refusal-other_key = Per { $b } usate { $a }.
refusal-points_locked = { $b } tiene bloccato { $a }.
refusal-points_lost = { $a } ha perso il controllo di posizione.
refusal-points_secured = { $a } è assicurato contro la manovra.
refusal-points_wrong = { $a } non è nella posizione giusta.
refusal-printer_failed = La stampante non ha lavorato, perciò il tasto d’emergenza non ha effetto.
refusal-repeat_key = Il tasto di ripetizione per { $a } serve solo al segnale ausiliario.
refusal-sealed = { $a } ha il piombo.
refusal-section_closed = I percorsi attraverso { $a } sono sbarrati nell’apparecchio.
refusal-signal_at_stop = { $a } non è a via libera.
refusal-signal_clear = { $a } è già a via libera.
refusal-signal_fault = { $a } è guasto.
refusal-time_lock = Il bloccaggio a tempo per { $a } è ancora in corso.
refusal-train_cannot = Questi veicoli non possono farlo.
refusal-train_exists = Un treno con questo nome è già in viaggio.
refusal-train_moving = Il treno deve prima fermarsi.
refusal-train_unknown = Sui binari non c’è un treno con questo nome.
refusal-nothing_planned = Non è previsto alcun guasto o riparazione del genere.
refusal-unexplained = L’impianto non lo esegue. Cercate la causa nelle lampade.
refusal-two_fields = Un numero passa da un campo all’altro solo attraverso il campo di controllo.
refusal-through_working = L’apparecchio è commutato sul transito diretto.
refusal-already_released = È già liberato { $a }, che è incompatibile.
refusal-barrier_open = La chiave si estrae solo se la barriera { $name } è chiusa.
refusal-choose_direction = Scegliete prima la direzione per { $a }.
refusal-entry_first = { $a } blocca l’entrata sul suo binario. Disponete prima l’entrata.
refusal-key_with_keeper = { $a } è presso il guardabarriere.
refusal-line_blocked = { $a } è bloccata dietro un treno.
refusal-no_consent = L’altra cabina non ha dato il suo consenso con { $a }.
refusal-no_release = Non è stato liberato nulla per { $a }.
refusal-nothing_to_block = { $a } si aziona solo dietro un treno.
refusal-nothing_to_release = Nessun percorso attende { $a }.
refusal-outer_first = Nessun treno occupa { $a }, e nessuna entrata vi conduce.
refusal-press_first = Prima bisogna premere { $a }.
refusal-put_back_first = Prima bisogna rimettere a posto { $a }.
refusal-reverse_first = Prima bisogna rovesciare { $a }.
refusal-route_used = Un treno ha usato { $a }. Bisogna scioglierlo e disporlo di nuovo.
refusal-switched_in = { $a } agisce solo se l’altra cabina è disinserita.
refusal-switched_out = { $a } appartiene alla cabina disinserita.
refusal-track_marked = { $a } vale come occupato finché un’uscita non è stata disposta e poi rimessa a posto.
refusal-train_not_in = Il treno che percorre { $a } non ha ancora liberato il fermo di sblocco.

## Guasti e treni

fault-lamp = Lampada del segnale bruciata
fault-fuse = Fusibile bruciato
fault-points = Scambio senza controllo
fault-obstruction = Lo scambio non arriva a fine corsa
fault-trailed = Scambio tallonato
fault-track = Circuito di binario guasto
fault-counter = Errore del contaassi
fault-block = Blocco guasto
fault-bulb = Lampadina del banco bruciata
fault-driver = Il macchinista non vede il segnale
fault-printer = Stampante guasta
fault-mains = Rete a 50 Hz fuori servizio
fault-traction = Rete a 16 2/3 Hz fuori servizio
fault-charger = Caricabatterie guasto
fault-red = Lampada rossa bruciata
event-failed = Guasto: { $fault }.
train-entered = Il treno { $train } arriva da { $a }.
train-left = Il treno { $train } ha raggiunto { $a }.
train-arrived = Il treno { $train } ha raggiunto { $a }.
train-departed = Il treno { $train } lascia { $a }.
train-stabled = Il treno { $train } è ricoverato e occupa { $a }.
train-held = Il treno { $train } attende presso { $a }.
