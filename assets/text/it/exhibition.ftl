## Pulsanti

demo-try = Provate voi
demo-tour = Visita guidata
demo-back = Indietro
demo-next = Avanti
demo-watch = Guardare
demo-skip = Saltare
demo-telephone = Telefonare
demo-next-task = Prossimo compito
demo-to-result = Il mio risultato
demo-again = Ricominciare
demo-play = Gioco libero
demo-leave = Uscire (Esc)

## Sopra la didascalia

demo-faster = Tempo accelerato { $times } volte
demo-slower = Al rallentatore
demo-standing = L’orologio aspetta
demo-stop = Visita guidata · tappa { $number } di { $count }
demo-task = Compito { $number } di { $count } · { $name }
demo-routing-digit = Sul banco il treno { $train } è il { $shown }: la cifra { $digit } ne indica la direzione.
demo-zoom = Toccate un punto vuoto per ingrandire, o per rivedere tutto.

## Didascalie: che cosa succede, e perché

demo-opening = L’apparecchio centrale di { $station }
demo-opening-why = In basso un capomovimento invisibile è ai comandi; in alto ne vedete l’effetto. Toccate l’immagine per provare voi stessi.
demo-reconstruction = Una ricostruzione
demo-reconstruction-why = Questo piano dei binari è una ricostruzione, fatta per questo programma. La vera stazione poteva essere in parte diversa. Le case e il paesaggio sono inventati.
demo-lull = Il prossimo treno è atteso alle { $time }
demo-lull-why = Fino ad allora l’orologio corre più veloce. Toccate il banco per far passare voi un treno.
demo-keys = Tasti { $names }
demo-entry = Tasti { $start } e { $end }: un percorso verso il binario { $track }
demo-entry-why = Il treno { $train } deve entrare in stazione. Si premono insieme partenza e meta; l’apparecchio gira gli scambi e li blocca.
demo-exit = Tasti { $start } e { $end }: uscita verso { $place }
demo-exit-why = Il treno { $train } deve uscire sulla tratta. Il segnale va a via libera solo se il blocco non annuncia altri treni sulla sua strada.
demo-onward = Tasti { $start } e { $end }: da segnale a segnale
demo-onward-why = La strada del treno { $train } è fatta di più percorsi, ognuno da un segnale al successivo. Si premono insieme partenza e meta.
demo-shunt = Tasti { $start } e { $end }: un percorso di manovra
demo-shunt-why = Un percorso di manovra gira e blocca gli scambi per il treno { $train }. I segnali bassi lo guidano a bassa velocità.
demo-number = Si compone il numero del treno { $train }
demo-number-why = Accompagna il treno sul banco e dice alla stazione successiva quale treno arriva.
demo-why-depart = Il segnale è a via libera e i viaggiatori sono saliti. Il segnale di partenza ordina al macchinista di partire.
demo-why-bell = Le campane lungo la tratta e nella stazione successiva annunciano il treno.
demo-why-consent = La stazione vicina vuole inviare un treno sul binario unico, e può farlo solo con il consenso di questo banco.
demo-why-release = La corsa è finita. Il suo percorso viene sciolto a mano, e gli scambi sono liberi per la prossima.
demo-why-erase-number = Il treno è partito; il suo numero viene quindi cancellato.
demo-why-silence = La suoneria ha annunciato un guasto. La si spegne, ma la lampada resta accesa fino alla riparazione.
demo-why-auxiliary = Con il tasto del segnale accende il segnale ausiliario. Il macchinista può allora superare il rosso, in corsa a vista.
demo-use-points = Con il tasto «Steuerung» gira questo scambio. Guardate fuori.
demo-use-signal = Qui inizia o finisce un percorso treno. Per partire da qui, premete uno dei tasti cerchiati di blu.
demo-cleared = Il segnale { $name } è a via libera
demo-cleared-why = Gli scambi sono bloccati e il binario è libero. Le luci bianche mostrano la strada, e nessun altro treno può incrociarla.
demo-fallen = Il segnale { $name } è di nuovo su fermata
demo-fallen-why = Il treno lo ha superato e lo ha rimesso da sé su fermata. Nessun altro può seguirlo per errore.
demo-why-entered = La stazione vicina lo ha fatto partire. Dove passa su un circuito di binario, il banco si illumina di rosso.
demo-why-arrived = Il suo binario resta rosso finché vi sosta. Nessun segnale vi lascia entrare un altro treno a piena velocità.
demo-why-departed = Ogni segnale che supera torna da sé su fermata, e così lo protegge alle spalle.
demo-why-held = Il segnale resta su fermata finché non è disposto un percorso e la via non è libera.
demo-why-left = Il blocco annuncia che la tratta è di nuovo libera; il prossimo treno può seguire.
demo-why-stabled = La sua corsa è finita, e il binario è libero per il prossimo treno.
demo-why-failed = L’impianto è costruito in modo che un guasto fermi i treni invece di metterli in pericolo.

## I compiti

demo-name-entry = Il primo treno
demo-name-crossing = Due treni si incrociano
demo-name-fault = Un guasto
demo-name-collision = Uno scontro è possibile?
demo-preparing = Un momento, per favore
demo-preparing-why = Il vostro treno è in preparazione.
demo-task-entry = Ecco il vostro treno da { $place }
demo-task-entry-why = Deve fermarsi al segnale, e solo voi potete farlo proseguire. Un cerchio giallo vi mostrerà che cosa fare.
demo-task-crossing = Due treni insieme: da { $place } e da { $other }
demo-task-crossing-why = Viaggiano l’uno verso l’altro. Date a ciascuno il suo binario, e fateli proseguire entrambi in sicurezza.
demo-task-fault = Arriva un altro treno da { $place }
demo-task-fault-why = Tenete d’occhio il suo segnale e il banco. Qualcosa sta per andare storto.
demo-mishap-fuse = { $a } si è spento!
demo-mishap-fuse-why = È saltato un fusibile. Un segnale spento impone la fermata, e non si può aprire. Fate passare il treno lo stesso, in sicurezza.
demo-mishap-track = Rosso, anche se non c’è nessun treno: { $a }
demo-mishap-track-why = Un circuito di binario è guasto, e il segnale non si apre come al solito. Fate passare il treno lo stesso, in sicurezza.
demo-task-collision = Provate a far scontrare due treni!
demo-task-collision-why = Ci sono treni da { $place } e da { $other }, e uno ha già il suo percorso. Per una volta potete fare la cosa sbagliata.
demo-under-way = Il treno { $train } è in viaggio
demo-under-way-why = Va dove lo portano gli scambi. Seguitelo anche sul banco: lì è cerchiato.
demo-done-entry = Bravi! Il vostro treno è in viaggio
demo-done-entry-why = Ha atteso il vostro segnale e ha seguito esattamente il vostro percorso. Un treno non può sterzare: lo fa l’apparecchio centrale.
demo-done-crossing = Bravi! Entrambi i treni sono passati
demo-done-crossing-why = Ognuno aveva il suo percorso, bloccato contro l’altro. In una stazione va così tutto il giorno.
demo-done-fault = Bravi! Il treno è passato nonostante il guasto
demo-done-fault-why = Quando l’apparecchio non può garantire la via, deve farlo una persona. Ci vuole più tempo, e altrettanta cura.
demo-done-collision = Nessuno scontro, per quanto ci abbiate provato
demo-done-collision-why = A questo serve un apparecchio centrale. Le persone sbagliano, e lui impedisce che un errore diventi un incidente.

## I passi di un compito

demo-press = Premete { $key }
demo-press-too = Ora premete anche { $key }
demo-work = Azionate { $key }
demo-unseal = Spiombate { $key }
demo-unsealed = Il piombo è rotto
demo-unsealed-why = Questo tasto elude una sicurezza. Un piombo rotto mostra a tutti che è stato usato.
demo-wrong-key = Avete toccato { $key }.
demo-no-key = Lì non c’è nessun tasto.
demo-find-ring = Cercate il cerchio giallo.
demo-find-button = Ora vi serve il pulsante giallo in basso a destra.
demo-only-watch = Per ora guardate. Presto tocca a voi.
demo-secure = Il tasto girato tiene fermo questo scambio finché il treno è passato.
demo-call-helper = Una chiamata per la riparazione
demo-call-helper-why = Qualcuno deve uscire a riparare. Ci vorrà più di quanto il treno possa aspettare.
demo-call-inspect = Una chiamata per far controllare il binario
demo-call-inspect-why = Prima di eludere una sicurezza, qualcuno controlla sul posto che la via sia davvero libera.
demo-call-neighbour = Una chiamata alla stazione vicina
demo-call-neighbour-why = Le due stazioni concordano a voce che la tratta è libera, e quale treno può percorrerla.
demo-call-points = Una chiamata al personale presso lo scambio
demo-call-points-why = Questo scambio non si può comandare da qui. Qualcuno se ne occupa a mano.
demo-call-pass = Un ordine al macchinista
demo-call-pass-why = Solo con quest’ordine il treno può superare il segnale su fermata. Procede in corsa a vista, pronto a fermarsi davanti a ogni ostacolo.
demo-call-driver = Una parola al macchinista
demo-call-driver-why = Ciò che nessun segnale può mostrare, al macchinista lo si dice a voce.
demo-answer-helper = La risposta: «Vengo a riparare.»
demo-answer-inspect = La risposta: «Vado a controllare.»
demo-answer-neighbour = La stazione vicina: «Capito.»
demo-answer-points = La risposta: «Mi occupo dello scambio.»
demo-answer-pass = Il macchinista: «Capito, supero il segnale a vista.»
demo-answer-driver = Il macchinista: «Capito.»
demo-answer-clear = Arriva la conferma: «È tutto libero.»
demo-answer-clear-why = Una persona ha accertato ciò che l’apparecchio non può garantire.
demo-chore-number = Un collega compone il numero del treno
demo-chore-number-why = Dice alla stazione successiva quale treno arriva.
demo-chore-bell = Un collega suona la campana di linea
demo-chore-bell-why = Ora tutti, lungo la tratta, sanno che arriva un treno.
demo-chore-tidy = Un collega rimette tutto a posto dietro il treno
demo-chore-tidy-why = Ciò che al treno non serve più torna in posizione normale, ed è libero per il prossimo percorso.
demo-chore-secure = Un collega assicura il resto della via
demo-chore-secure-why = Si fa un tratto alla volta, come avete cominciato voi, finché nessuno scambio può più muoversi sotto il treno.
demo-chore-cancel = Un collega annulla il vostro percorso
demo-chore-cancel-why = I suoi tasti lampeggiavano: era memorizzato, e aspettava che la via fosse libera.
demo-dare-collision = Così mandereste il treno che attende presso { $a } proprio sulla strada dell’altro. Provateci!
demo-dare-derailment = Provate in un altro modo: girate { $a }, proprio davanti al treno che ha il percorso.
demo-prevented-collision = L’apparecchio rifiuta: il segnale resta su fermata
demo-prevented-collision-why = { $reason } Un binario promesso a un treno non può essere dato a un altro.
demo-prevented-derailment = L’apparecchio rifiuta: lo scambio non si muove
demo-prevented-derailment-why = { $reason } Un percorso tiene fermi i suoi scambi finché il treno è passato.

## Il risultato

demo-result = Congratulazioni!
demo-result-why = Mostratelo a qualcuno, o fate una foto. Poi potrete provare tutti i tasti.
demo-certificate = Diploma
demo-certificate-title = In servizio a { $station }
demo-certificate-summary = { $date } · { $minutes ->
        [0] { $seconds } s
       *[other] { $minutes } min { $seconds } s
    } ai comandi, senza incidenti
demo-date-format = %d.%m.%Y
demo-figure-trains = { $count ->
        [one] treno guidato in sicurezza
       *[other] treni guidati in sicurezza
    }
demo-figure-signals = { $count ->
        [one] segnale disposto a via libera
       *[other] segnali disposti a via libera
    }
demo-figure-operations = { $count ->
        [one] operazione
       *[other] operazioni
    }
demo-figure-right = { $count ->
        [one] giusta al primo colpo
       *[other] giuste al primo colpo
    }
demo-figure-refusals = { $count ->
        [one] trucco sventato dall’apparecchio
       *[other] trucchi sventati dall’apparecchio
    }

## Gioco libero

demo-free = Il banco è vostro
demo-free-why = Premete un tasto rosso, poi uno dei tasti cerchiati di blu.
demo-refused = L’apparecchio centrale non lo permette
demo-sealed = Questo tasto è piombato
demo-sealed-why = Elude una sicurezza, ed è riservato al personale istruito, in caso d’emergenza.

## Leve e commutatori

demo-part-points = Prima si girano gli scambi; quando il percorso è bloccato, non è più possibile.
demo-part-release = Un solo posto decide quale treno può circolare, e ne libera il percorso per le cabine.
demo-part-consent = La cabina all’altra estremità blocca i suoi scambi per il percorso, e dà così il suo consenso.
demo-part-route = La leva di percorso tiene fermi gli scambi finché servono a un treno. Dietro il treno viene rimessa a posto.
demo-part-crank-lock = Questo tasto verifica che gli scambi siano in posizione e il binario libero. Solo allora libera la manovella del segnale.
demo-part-crank = La manovella comanda il segnale. È l’ultima a essere rovesciata, e la prima a tornare a posto.
demo-part-route-switch = Il commutatore blocca il percorso e ne apre il segnale. Dietro il treno viene rimesso a posto.
demo-put-back = Il treno è passato: si rimette tutto a posto, in ordine inverso, finché la via è libera per il prossimo.
demo-cleared-why-frame = Gli scambi sono bloccati, e nessun altro treno può incrociare la sua strada.
demo-fallen-why-frame = Il treno lo ha superato. Nessun altro può seguirlo per errore.
demo-why-entered-frame = La stazione vicina lo ha fatto partire, e qui gli servirà un percorso.
demo-why-arrived-frame = Finché vi sosta, nessun altro treno può entrare sul suo binario.
demo-why-departed-frame = Quando è partito, si rimette tutto a posto in ordine inverso.
demo-free-why-frame = Provate le leve e i commutatori. L’apparecchio vi dice quando prima serve qualcos’altro.
