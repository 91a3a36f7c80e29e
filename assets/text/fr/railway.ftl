## Éléments

element-track = la voie { $name }
element-section = le tronçon { $name }
element-points = l’aiguille { $name }
element-signal = le signal { $name }
element-dwarf = le signal nain { $name }
element-line = la ligne { $name }
element-neighbour = { $name }
element-train-route = l’itinéraire { $name }
element-shunting-route = le parcours de manœuvre { $name }
element-key = la touche { $name }
element-group-key = la touche «{ $name }»
element-window = le voyant { $name }
element-lever = le levier { $name }
element-crank = la manivelle { $name }
element-switch = le commutateur { $name }
element-block-field = le champ de block { $name }
element-lock = la clé { $name }
element-shunting-signal = le signal de manœuvre { $name }
engraved = «{ $label }»
engraved-direction = la touche de direction { $name }
engraved-brake-test = la touche d’essai du frein { $name }
engraved-depart = la touche de départ { $name }
engraved-repeat = la touche de répétition { $name }
engraved-number-field = la touche de numéro { $name }
engraved-keypad-field = la touche du champ de contrôle
engraved-line-from = la ligne { DE($place) }
engraved-line-to = la ligne vers { $place }
engraved-in-row = { $place ->
        [first] à gauche
        [middle] au milieu
        [last] à droite
       *[other] no { $number } depuis la gauche
    }
engraved-in-column = { $place ->
        [first] en haut
        [middle] au milieu
        [last] en bas
       *[other] no { $number } depuis le haut
    }

## Refus. $a et $b ont leur article, et leur genre varie. $name et $other sont les noms seuls.

refusal-already_set = { $a } est déjà établi.
refusal-already_stored = { $a }, qui est incompatible, est déjà mémorisé.
refusal-automatic_off = Le pupitre reste allumé, car { $a } n’est pas en régime automatique.
refusal-block_disturbed = Le block est en dérangement sur { $a }.
refusal-busy = Les touches ont été relâchées alors que la mémoire ou l’imprimante travaillait encore.
refusal-cannot_turn = { $a } ne se tourne pas.
refusal-conflict = { $a }, qui est incompatible, est établi.
refusal-consent_used = L’assentiment pour { $a } a déjà servi.
refusal-emergency_stop = { $a } s’est remis à l’arrêt, et ne se rouvre qu’avec ses touches.
refusal-hand_points = { $a } se manœuvre sur place, avec la clé du pupitre.
refusal-key_out = La clé pour { $a } n’est pas dans le pupitre.
refusal-key_with_trip = La clé pour { $a } est encore en route avec la course vers la voie de raccordement.
refusal-let_go_early = Vous avez relâché { $a } avant que l’imprimante ait travaillé.
refusal-main_signal_between = { $a } se trouve entre les deux ; il faut établir le parcours de manœuvre en deux parties.
refusal-must_turn = { $a } se tourne, et ne se presse pas.
refusal-needs_emergency_release = Seuls le train ou la destruction de secours peuvent libérer { $a }.
refusal-night = Les lanternes d’aiguille ne s’éteignent que de jour.
refusal-no_acceptance = La gare voisine n’a pas confirmé que { $a } est libre.
refusal-no_direction = C’est la gare voisine qui a le sens de marche sur { $a }.
refusal-no_number = Il n’y a pas de numéro de train dans le champ pour { $a }.
refusal-no_power = Les deux réseaux d’alimentation sont en panne.
refusal-no_room = Il n’y a pas la place pour cela sur { $a }.
refusal-no_route = Aucun itinéraire ne mène de { $name } à { $other }.
refusal-no_seal = { $a } n’a pas de plomb.
refusal-no_shunting_route = Aucun parcours de manœuvre n’est établi depuis { $a } jusqu’à un but.
refusal-no_train = Il n’y a pas encore de train devant { $a }.
refusal-not_applicable = Cette commande n’existe pas pour { $a }.
refusal-nothing_set = Rien n’est établi pour { $a }.
refusal-nothing_to_couple = Aucun véhicule ne touche ses tampons.
refusal-nothing_to_pass = Aucun signal n’est à l’arrêt devant ce train.
refusal-nothing_to_transfer = Il n’y a de numéro ni dans le champ de contrôle, ni dans celui pour { $a }.
refusal-not_occupied_entry = Il n’y a pas d’entrée avec signal de voie occupée sur { $a }.
refusal-occupied = Une occupation est annoncée sur { $a }.
refusal-one_way = Le sens de marche ne se change pas ainsi sur { $a }.
refusal-other_key = Pour { $b }, utilisez { $a }.
refusal-points_locked = { $a } est enclenchée par { $b }.
refusal-points_lost = { $a } n’a plus de contrôle de position.
refusal-points_secured = { $a } est assurée contre tout renversement.
refusal-points_wrong = { $a } n’est pas dans la bonne position.
refusal-printer_failed = L’imprimante n’a pas travaillé ; la touche de secours reste donc sans effet.
refusal-repeat_key = La touche de répétition pour { $a } ne sert qu’au signal auxiliaire.
refusal-sealed = { $a } porte un plomb.
refusal-section_closed = Les itinéraires qui passent par { $a } sont interdits dans l’appareil.
refusal-signal_at_stop = { $a } n’est pas à voie libre.
refusal-signal_clear = { $a } est déjà à voie libre.
refusal-signal_fault = { $a } est en dérangement.
refusal-time_lock = L’enclenchement temporisé court encore pour { $a }.
refusal-train_cannot = Ces véhicules ne peuvent pas faire cela.
refusal-train_exists = Un train de ce nom est déjà en route.
refusal-train_moving = Le train doit d’abord s’arrêter.
refusal-train_unknown = Aucun train de ce nom n’est sur les voies.
refusal-nothing_planned = Aucun dérangement ni réparation de ce genre n’est prévu.
refusal-unexplained = L’installation n’exécute pas cela. Cherchez la cause dans les lampes.
refusal-two_fields = Un numéro ne passe d’un champ à l’autre que par le champ de contrôle.
refusal-through_working = Le poste est en régime de passage direct.
refusal-already_released = { $a }, qui est incompatible, est déjà autorisé.
refusal-barrier_open = La clé ne se retire que si la barrière { $name } est fermée.
refusal-choose_direction = Choisissez d’abord la direction pour { $a }.
refusal-entry_first = { $a } enclenche l’entrée sur sa voie. Établissez d’abord l’entrée.
refusal-key_with_keeper = { $a } est chez le garde-barrière.
refusal-line_blocked = { $a } est bloquée derrière un train.
refusal-no_consent = L’autre poste n’a pas donné son assentiment avec { $a }.
refusal-no_release = Rien n’a été autorisé pour { $a }.
refusal-nothing_to_block = { $a } ne s’actionne que derrière un train.
refusal-nothing_to_release = Aucun itinéraire n’attend { $a }.
refusal-outer_first = Aucun train n’est sur { $a }, et aucune entrée n’y mène.
refusal-press_first = Il faut d’abord presser { $a }.
refusal-put_back_first = Il faut d’abord remettre en place { $a }.
refusal-reverse_first = Il faut d’abord renverser { $a }.
refusal-route_used = Un train a parcouru { $a }. Il faut le détruire et l’établir à nouveau.
refusal-switched_in = { $a } n’agit que si l’autre poste est hors service.
refusal-switched_out = { $a } appartient au poste qui est hors service.
refusal-track_marked = { $a } passe pour occupée tant qu’une sortie n’en a pas été établie, puis remise en place.
refusal-train_not_in = Le train venant par { $a } n’a pas encore libéré le verrou de reddition.

## Dérangements et trains

fault-lamp = Lampe de signal grillée
fault-fuse = Fusible fondu
fault-points = Aiguille sans contrôle
fault-obstruction = L’aiguille n’arrive pas en fin de course
fault-trailed = Aiguille talonnée
fault-track = Circuit de voie en dérangement
fault-counter = Erreur du compteur d’essieux
fault-block = Block en dérangement
fault-bulb = Ampoule du pupitre grillée
fault-driver = Le mécanicien manque le signal
fault-printer = Imprimante en panne
fault-mains = Réseau 50 Hz en panne
fault-traction = Réseau 16 2/3 Hz en panne
fault-charger = Chargeur en panne
fault-red = Feu rouge grillé
event-failed = Dérangement : { $fault }.
train-entered = Le train { $train } arrive { DE($a) }.
train-left = Le train { $train } a atteint { $a }.
train-arrived = Le train { $train } est arrivé sur { $a }.
train-departed = Le train { $train } quitte { $a }.
train-stabled = Le train { $train } est garé sur { $a }.
train-held = Le train { $train } attend devant { $a }.
