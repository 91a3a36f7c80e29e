## Boutons

demo-try = À vous de jouer
demo-tour = Visite guidée
demo-back = Retour
demo-next = Suivant
demo-watch = Regarder
demo-skip = Passer
demo-telephone = Téléphoner
demo-next-task = Mission suivante
demo-to-result = Mon résultat
demo-again = Recommencer
demo-play = Jeu libre
demo-leave = Quitter (Échap)

## Au-dessus de la légende

demo-faster = Temps accéléré { $times } fois
demo-slower = Au ralenti
demo-standing = L’horloge attend
demo-stop = Visite guidée · étape { $number } sur { $count }
demo-task = Mission { $number } sur { $count } · { $name }
demo-routing-digit = Au pupitre, le train { $train } est le { $shown } : le chiffre { $digit } indique sa direction.
demo-zoom = Touchez un endroit vide pour agrandir, ou pour tout revoir.

## Légendes : ce qui se passe, et pourquoi

demo-opening = Le poste d’enclenchement { DE($station) }
demo-opening-why = En bas, un chef-circulation invisible est aux commandes ; en haut, vous en voyez l’effet. Touchez l’image pour essayer vous-même.
demo-reconstruction = Une reconstitution
demo-reconstruction-why = Ce plan des voies est une reconstitution, faite pour ce programme. La vraie gare a pu être différente par endroits. Les maisons et le paysage sont imaginaires.
demo-lull = Le prochain train est attendu à { $time }
demo-lull-why = D’ici là, l’horloge va plus vite. Touchez le pupitre pour faire passer un train vous-même.
demo-keys = Touches { $names }
demo-entry = Touches { $start } et { $end } : un itinéraire vers la voie { $track }
demo-entry-why = Le train { $train } doit entrer en gare. On presse ensemble le départ et le but ; l’appareil tourne alors les aiguilles et les enclenche.
demo-exit = Touches { $start } et { $end } : sortie vers { $place }
demo-exit-why = Le train { $train } doit partir en pleine voie. Le signal ne passe à voie libre que si le block n’annonce aucun autre train sur son chemin.
demo-onward = Touches { $start } et { $end } : de signal en signal
demo-onward-why = Le chemin du train { $train } se compose de plusieurs itinéraires, chacun d’un signal au suivant. On presse ensemble le départ et le but.
demo-shunt = Touches { $start } et { $end } : un parcours de manœuvre
demo-shunt-why = Un parcours de manœuvre tourne et enclenche les aiguilles pour le train { $train }. Des signaux nains le guident à petite vitesse.
demo-number = Le numéro du train { $train } est composé
demo-number-why = Il accompagne le train sur le pupitre, et dit à la gare suivante quel train arrive.
demo-why-depart = Le signal est à voie libre et les voyageurs sont montés. Le signal de départ donne au mécanicien l’ordre de partir.
demo-why-bell = Des cloches, le long de la ligne et à la gare suivante, annoncent le train.
demo-why-consent = La gare voisine veut envoyer un train en simple voie, et ne le peut qu’avec l’assentiment de ce poste.
demo-why-release = Le mouvement est terminé. Son parcours est détruit à la main, ce qui libère les aiguilles pour le suivant.
demo-why-erase-number = Le train est parti ; son numéro est donc effacé.
demo-why-silence = La sonnerie a annoncé un dérangement. On l’arrête, mais la lampe reste allumée jusqu’à la réparation.
demo-why-auxiliary = Avec la touche du signal, elle allume le signal auxiliaire. Le mécanicien peut alors franchir le feu rouge, en marche à vue.
demo-use-points = Avec la touche «Steuerung», elle tourne cette aiguille. Regardez dehors.
demo-use-signal = Un itinéraire de train commence ou finit ici. Pour partir d’ici, pressez une des touches cerclées de bleu.
demo-cleared = Le signal { $name } est à voie libre
demo-cleared-why = Les aiguilles sont enclenchées et la voie est libre. Les lampes blanches montrent le chemin, et aucun autre train ne peut le couper.
demo-fallen = Le signal { $name } est de nouveau à l’arrêt
demo-fallen-why = Le train l’a franchi et l’a lui-même remis à l’arrêt. Aucun autre ne peut le suivre par erreur.
demo-why-entered = La gare voisine l’a expédié. Partout où il passe sur un circuit de voie, le pupitre s’allume en rouge.
demo-why-arrived = Sa voie reste rouge tant qu’il y stationne. Aucun signal n’y laisse entrer un autre train à pleine vitesse.
demo-why-departed = Chaque signal qu’il franchit se remet de lui-même à l’arrêt, et le protège ainsi par l’arrière.
demo-why-held = Le signal reste à l’arrêt jusqu’à ce qu’un itinéraire soit établi et que la voie soit libre.
demo-why-left = Le block annonce la pleine voie de nouveau libre ; le train suivant peut partir.
demo-why-stabled = Son parcours est terminé, et la voie à quai est libre pour le train suivant.
demo-why-failed = L’installation est conçue pour qu’une panne arrête les trains au lieu de les mettre en danger.

## Les missions

demo-name-entry = Le premier train
demo-name-crossing = Deux trains se croisent
demo-name-fault = Un dérangement
demo-name-collision = Une collision possible ?
demo-preparing = Un instant, s’il vous plaît
demo-preparing-why = Votre train est en préparation.
demo-task-entry = Voici votre train, qui vient { DE($place) }
demo-task-entry-why = Il doit s’arrêter au signal, et vous seul pouvez le laisser repartir. Un cercle jaune vous montrera que faire.
demo-task-crossing = Deux trains à la fois : { DE($place) } et { DE($other) }
demo-task-crossing-why = Ils roulent l’un vers l’autre. Donnez à chacun sa propre voie, et faites-les repartir tous deux en sécurité.
demo-task-fault = Un autre train arrive { DE($place) }
demo-task-fault-why = Gardez un œil sur son signal et sur le pupitre. Quelque chose va mal tourner.
demo-mishap-fuse = { $a } s’est éteint !
demo-mishap-fuse-why = Un fusible a sauté. Un signal éteint commande l’arrêt, et ne peut plus s’ouvrir. Faites-le franchir quand même, en toute sécurité.
demo-mishap-track = Du rouge, alors qu’aucun train n’est là : { $a }
demo-mishap-track-why = Un circuit de voie est en dérangement, et le signal ne s’ouvre pas comme d’habitude. Faites-le franchir quand même, en toute sécurité.
demo-task-collision = Essayez de provoquer une collision !
demo-task-collision-why = Des trains { DE($place) } et { DE($other) } sont là, et l’un a déjà son itinéraire. Pour une fois, vous avez le droit de mal faire.
demo-under-way = Le train { $train } est en route
demo-under-way-why = Il va où les aiguilles le mènent. Suivez-le aussi sur le pupitre : il y est entouré.
demo-done-entry = Bravo ! Votre train est en route
demo-done-entry-why = Il a attendu votre signal et a suivi exactement votre itinéraire. Un train ne se dirige pas : c’est le poste qui le fait.
demo-done-crossing = Bravo ! Les deux trains sont passés
demo-done-crossing-why = Chacun avait son itinéraire, enclenché contre l’autre. Il en va ainsi dans une gare, toute la journée.
demo-done-fault = Bravo ! Le train est passé malgré le dérangement
demo-done-fault-why = Quand l’appareil ne peut garantir le chemin, une personne doit le faire. C’est plus long, et tout aussi soigneux.
demo-done-collision = Pas de collision, malgré tous vos efforts
demo-done-collision-why = C’est à cela que sert un enclenchement. Les gens font des erreurs, et il empêche qu’une erreur devienne un accident.

## Les étapes d’une mission

demo-press = Pressez { $key }
demo-press-too = Pressez maintenant aussi { $key }
demo-work = Actionnez { $key }
demo-unseal = Brisez le plomb sur { $key }
demo-unsealed = Le plomb est brisé
demo-unsealed-why = Cette touche contourne une sécurité. Un plomb brisé montre à tous qu’elle a servi.
demo-wrong-key = C’était { $key }.
demo-no-key = Il n’y a pas de touche à cet endroit.
demo-find-ring = Cherchez le cercle jaune.
demo-find-button = Il vous faut maintenant le bouton jaune en bas à droite.
demo-only-watch = Regardez pour l’instant. Votre tour viendra.
demo-secure = La touche tournée immobilise cette aiguille jusqu’au passage du train.
demo-call-helper = Un appel pour la réparation
demo-call-helper-why = Quelqu’un doit aller réparer. Cela prendra plus de temps que le train ne peut attendre.
demo-call-inspect = Un appel pour faire contrôler la voie
demo-call-inspect-why = Avant de contourner une sécurité, quelqu’un vérifie sur place que la voie est vraiment libre.
demo-call-neighbour = Un appel à la gare voisine
demo-call-neighbour-why = Les deux gares conviennent de vive voix que la ligne est libre, et quel train peut l’emprunter.
demo-call-points = Un appel au personnel, près de l’aiguille
demo-call-points-why = Cette aiguille ne peut pas être commandée d’ici. Quelqu’un s’en occupe à la main.
demo-call-pass = Un ordre au mécanicien
demo-call-pass-why = Seul cet ordre permet au train de franchir le signal à l’arrêt. Il roule en marche à vue, prêt à s’arrêter devant tout obstacle.
demo-call-driver = Un mot au mécanicien
demo-call-driver-why = Ce qu’aucun signal ne peut montrer, on le dit au mécanicien de vive voix.
demo-answer-helper = La réponse : «J’arrive pour réparer.»
demo-answer-inspect = La réponse : «Je vais voir.»
demo-answer-neighbour = La gare voisine : «Compris.»
demo-answer-points = La réponse : «Je m’occupe de l’aiguille.»
demo-answer-pass = Le mécanicien : «Compris, je franchis en marche à vue.»
demo-answer-driver = Le mécanicien : «Compris.»
demo-answer-clear = On vous rappelle : «Tout est libre.»
demo-answer-clear-why = Une personne a vérifié ce que l’appareil ne peut pas garantir.
demo-chore-number = Un collègue compose le numéro du train
demo-chore-number-why = Il dit à la gare suivante quel train arrive.
demo-chore-bell = Un collègue sonne la cloche de ligne
demo-chore-bell-why = Tout le monde sait maintenant, le long de la ligne, qu’un train arrive.
demo-chore-tidy = Un collègue remet tout en place derrière le train
demo-chore-tidy-why = Ce dont le train n’a plus besoin est remis en position normale, et redevient libre pour l’itinéraire suivant.
demo-chore-secure = Un collègue assure le reste du chemin
demo-chore-secure-why = Cela se fait bout par bout, comme vous l’avez commencé, jusqu’à ce qu’aucune aiguille ne puisse tourner sous le train.
demo-chore-cancel = Un collègue annule votre itinéraire
demo-chore-cancel-why = Ses touches clignotaient : il était enregistré, et attendait que le chemin soit libre.
demo-dare-collision = Vous enverriez ainsi le train qui attend devant { $a } droit sur le chemin de l’autre. Allez-y !
demo-dare-derailment = Essayez autre chose : tournez { $a }, juste devant le train qui a son itinéraire.
demo-prevented-collision = L’enclenchement refuse : le signal reste à l’arrêt
demo-prevented-collision-why = { $reason } Une voie promise à un train ne peut pas être donnée à un autre.
demo-prevented-derailment = L’enclenchement refuse : l’aiguille ne bouge pas
demo-prevented-derailment-why = { $reason } Un itinéraire tient ses aiguilles jusqu’au passage du train.

## Le résultat

demo-result = Félicitations !
demo-result-why = Montrez-le à quelqu’un, ou prenez une photo. Ensuite, vous pourrez essayer toutes les touches.
demo-certificate = Diplôme
demo-certificate-title = En service à { $station }
demo-certificate-summary = { $date } · { $minutes ->
        [0] { $seconds } s
       *[other] { $minutes } min { $seconds } s
    } au poste, sans accident
demo-date-format = %d.%m.%Y
demo-figure-trains = { $count ->
        [one] train guidé en sécurité
       *[other] trains guidés en sécurité
    }
demo-figure-signals = { $count ->
        [one] signal mis à voie libre
       *[other] signaux mis à voie libre
    }
demo-figure-operations = { $count ->
        [one] opération
       *[other] opérations
    }
demo-figure-right = { $count ->
        [one] juste du premier coup
       *[other] justes du premier coup
    }
demo-figure-refusals = { $count ->
        [one] ruse déjouée par l’appareil
       *[other] ruses déjouées par l’appareil
    }

## Jeu libre

demo-free = Le pupitre est à vous
demo-free-why = Pressez une touche rouge, puis une des touches cerclées de bleu.
demo-refused = L’enclenchement ne le permet pas
demo-sealed = Cette touche est plombée
demo-sealed-why = Elle contourne une sécurité, et est réservée au personnel formé, en cas d’urgence.

## Leviers et commutateurs

demo-part-points = On tourne d’abord les aiguilles ; une fois l’itinéraire enclenché, ce n’est plus possible.
demo-part-release = Un seul poste décide quel train peut circuler, et libère son itinéraire pour les autres postes.
demo-part-consent = Le poste de l’autre tête de gare enclenche ses aiguilles pour l’itinéraire, et donne ainsi son assentiment.
demo-part-route = Le levier d’itinéraire tient les aiguilles tant qu’un train en a besoin. Derrière le train, on le remet en place.
demo-part-crank-lock = Cette touche vérifie que les aiguilles sont en fin de course et la voie libre. Alors seulement, elle libère la manivelle du signal.
demo-part-crank = La manivelle commande le signal. On la renverse en dernier, et on la remet en place en premier.
demo-part-route-switch = Le commutateur enclenche l’itinéraire et ouvre son signal. Derrière le train, on le remet en place.
demo-put-back = Le train est passé : on remet tout en place, dans l’ordre inverse, jusqu’à ce que le chemin soit libre pour le suivant.
demo-cleared-why-frame = Les aiguilles sont enclenchées, et aucun autre train ne peut couper son chemin.
demo-fallen-why-frame = Le train l’a franchi. Aucun autre ne peut le suivre par erreur.
demo-why-entered-frame = La gare voisine l’a expédié, et il lui faudra ici un itinéraire.
demo-why-arrived-frame = Tant qu’il y stationne, aucun autre train ne peut être reçu sur sa voie.
demo-why-departed-frame = Une fois qu’il est parti, on remet tout en place dans l’ordre inverse.
demo-free-why-frame = Essayez les leviers et les commutateurs. L’appareil vous dit quand autre chose doit venir d’abord.
