## La vue sur les voies

outside-view = Vue depuis le poste
outside-thing = Dehors : { $name }
outside-train = { $train } · { $kmh } km/h
outside-wreck = { $train } · accident
outside-wagons = Véhicules sans locomotive
outside-barrier = Passage à niveau
outside-points-straight = en voie directe
outside-points-diverging = en déviation
outside-points-ajar = une lame ne plaque pas
outside-points-wedged = calée

## Un signal de près

outside-as-the-driver-sees-it = Vu par le mécanicien
outside-distant = Signal avancé { $name }*
outside-means-stop = Aucun train ne peut passer.
outside-means-one = Voie libre, à la vitesse de la ligne.
outside-means-two = Voie libre, à 40 km/h sur les aiguilles.
outside-means-three = Voie libre, à 60 km/h sur les aiguilles.
outside-means-six = Avancer lentement. Le prochain signal est proche, et à l’arrêt.
outside-means-auxiliary = Franchir le feu rouge, en marche à vue.
outside-means-dark = Un signal éteint commande l’arrêt.
outside-announces-stop = Freiner : le signal principal est à l’arrêt.
outside-announces-one = Le signal principal est à voie libre.
outside-announces-two = Ralentir à 40 km/h jusqu’au signal principal.
outside-announces-three = Ralentir à 60 km/h jusqu’au signal principal.
outside-announces-dark = Un signal avancé éteint vaut avertissement.
outside-dwarf-stop = Aucun mouvement ne peut passer.
outside-dwarf-caution = Le prochain signal est à l’arrêt, ou la voie se termine.
outside-dwarf-proceed = Le prochain signal est ouvert aussi.
outside-only-for-shunting = Il ne vaut que pour les manœuvres.
lights-stop = Arrêt
lights-one = Image 1 : vitesse de ligne
lights-two = Image 2 : 40 km/h
lights-three = Image 3 : 60 km/h
lights-six = Image 6 : itinéraire court, 40 km/h
lights-auxiliary = Signal auxiliaire : marche à vue
lights-dark = Éteint
distant-stop = Signal avancé : avertissement
distant-one = Signal avancé : annonce de voie libre
distant-two = Signal avancé : annonce de 40 km/h
distant-three = Signal avancé : annonce de 60 km/h
distant-dark = Signal avancé : éteint
dwarf-lights-stop = Arrêt
dwarf-lights-caution = Avancer prudemment
dwarf-lights-proceed = Avancer
signal-occupied-track = Le signal de voie occupée est allumé.
signal-departure = Le signal de départ est allumé.
shunting-advance-stop = Signal d’avancement : arrêt
shunting-advance-proceed = Signal d’avancement : avancer
shunting-guard-stop = Manœuvre interdite
shunting-guard-proceed = Manœuvre autorisée

# The lamps and arms of a signal, for whoever cannot see them.

face-main-stop = rouge
face-main-one = un feu vert
face-main-two = vert sur orange
face-main-three = deux feux verts
face-main-six = deux feux orange superposés
face-main-auxiliary = rouge, avec une rangée orange oblique
face-main-dark = aucun feu
face-occupied-track = une rangée orange horizontale
face-departure = à côté, blanc et vert
face-distant-stop = deux feux orange côte à côte
face-distant-one = deux feux verts en oblique
face-distant-two = orange à gauche, vert à droite
face-distant-three = un feu orange et deux verts
face-distant-dark = aucun feu
face-below-stop = en dessous, { face-distant-stop }
face-below-one = en dessous, { face-distant-one }
face-below-two = en dessous, { face-distant-two }
face-below-three = en dessous, { face-distant-three }
face-below-dark = en dessous, { face-distant-dark }
face-dwarf-stop = deux feux blancs à l’horizontale
face-dwarf-caution = deux feux blancs en oblique
face-dwarf-proceed = deux feux blancs à la verticale
face-shunting-cross = une croix
face-shunting-bar = une barre verticale
face-arm-level = une aile horizontale
face-arm-raised = une aile levée
face-arms-raised = deux ailes levées
face-disc-shown = en dessous, un disque orange
face-disc-away = le disque en dessous est effacé
