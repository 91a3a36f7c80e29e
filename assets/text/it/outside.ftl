## La vista sui binari

outside-view = Vista dalla cabina
outside-thing = Fuori: { $name }
outside-train = { $train } · { $kmh } km/h
outside-wreck = { $train } · incidente
outside-wagons = Veicoli senza locomotiva
outside-barrier = Passaggio a livello
outside-points-straight = in posizione diritta
outside-points-diverging = in deviazione
outside-points-ajar = un ago non aderisce
outside-points-wedged = incuneato

## Un segnale da vicino

outside-as-the-driver-sees-it = Come lo vede il macchinista
outside-distant = Segnale avanzato { $name }*
outside-means-stop = Nessun treno può passare.
outside-means-one = Via libera, alla velocità della linea.
outside-means-two = Via libera, a 40 km/h sugli scambi.
outside-means-three = Via libera, a 60 km/h sugli scambi.
outside-means-six = Avanzare lentamente. Il prossimo segnale è vicino, e su fermata.
outside-means-auxiliary = Superare il rosso, in corsa a vista.
outside-means-dark = Un segnale spento ordina la fermata.
outside-announces-stop = Frenare: il segnale principale è su fermata.
outside-announces-one = Il segnale principale è a via libera.
outside-announces-two = Rallentare a 40 km/h entro il segnale principale.
outside-announces-three = Rallentare a 60 km/h entro il segnale principale.
outside-announces-dark = Un segnale avanzato spento vale come avvertimento.
outside-dwarf-stop = Nessun movimento può passare.
outside-dwarf-caution = Il prossimo segnale è su fermata, o il binario finisce.
outside-dwarf-proceed = Anche il prossimo segnale è aperto.
outside-only-for-shunting = Vale solo per le manovre.
lights-stop = Fermata
lights-one = Immagine 1: velocità di linea
lights-two = Immagine 2: 40 km/h
lights-three = Immagine 3: 60 km/h
lights-six = Immagine 6: corsa breve, 40 km/h
lights-auxiliary = Segnale ausiliario: corsa a vista
lights-dark = Spento
distant-stop = Segnale avanzato: avvertimento
distant-one = Segnale avanzato: annuncio di via libera
distant-two = Segnale avanzato: annuncio di 40 km/h
distant-three = Segnale avanzato: annuncio di 60 km/h
distant-dark = Segnale avanzato: spento
dwarf-lights-stop = Fermata
dwarf-lights-caution = Avanzare con prudenza
dwarf-lights-proceed = Avanzare
signal-occupied-track = Il segnale di binario occupato è acceso.
signal-departure = Il segnale di partenza è acceso.
shunting-advance-stop = Segnale d’avanzamento: fermata
shunting-advance-proceed = Segnale d’avanzamento: avanzare
shunting-guard-stop = Manovra vietata
shunting-guard-proceed = Manovra permessa

# The lamps and arms of a signal, for whoever cannot see them.

face-main-stop = rosso
face-main-one = una luce verde
face-main-two = verde sopra arancione
face-main-three = due luci verdi
face-main-six = due luci arancioni sovrapposte
face-main-auxiliary = rosso, con una fila arancione obliqua
face-main-dark = nessuna luce
face-occupied-track = una fila arancione orizzontale
face-departure = accanto, bianco e verde
face-distant-stop = due luci arancioni affiancate
face-distant-one = due luci verdi oblique
face-distant-two = arancione a sinistra, verde a destra
face-distant-three = una luce arancione e due verdi
face-distant-dark = nessuna luce
face-below-stop = sotto, { face-distant-stop }
face-below-one = sotto, { face-distant-one }
face-below-two = sotto, { face-distant-two }
face-below-three = sotto, { face-distant-three }
face-below-dark = sotto, { face-distant-dark }
face-dwarf-stop = due luci bianche orizzontali
face-dwarf-caution = due luci bianche oblique
face-dwarf-proceed = due luci bianche verticali
face-shunting-cross = una croce
face-shunting-bar = una barra verticale
face-arm-level = un’ala orizzontale
face-arm-raised = un’ala alzata
face-arms-raised = due ali alzate
face-disc-shown = sotto, un disco arancione
face-disc-away = il disco sotto è ribaltato
