# Passages à niveau au pupitre.

element-level-crossing = le passage à niveau { $name }
key-level-crossing = Touche de barrière { $name }
use-level-crossing = Les itinéraires commandent les barrières d’eux-mêmes. Avec une touche de groupe, elle les ferme ou les ouvre à la main.
does-close-barriers = Avec une touche de barrière : ferme ces barrières et les maintient fermées.
does-open-barriers = Avec une touche de barrière : ouvre les barrières fermées à la main.
does-emergency-open = Avec une touche de barrière : ouvre les barrières que seuls un circuit de voie ou la temporisation retiennent encore. Assurez-vous d’abord que rien n’approche.

refusal-barriers_disturbed = { $a } est en dérangement, et sa fermeture ne peut pas être contrôlée.
refusal-barriers_held = Des véhicules sont annoncés vers { $a } et maintiennent ses barrières fermées.
refusal-barriers_locked = { $a } est enclenché par { $b }.
refusal-barriers_not_closed = { $a } n’est pas encore fermé.
refusal-barriers_time_lock = Une temporisation maintient { $a } fermé, car un train peut encore arriver.
refusal-guard_needed = Le garde ne quitte pas { $a } tant qu’un train s’en approche.
refusal-not_guarded = Personne n’a été envoyé garder { $a }.

fault-closing = Les barrières ne se ferment pas
fault-opening = Les barrières ne s’ouvrent pas
fault-detection = Barrières sans contrôle
fault-boom = Lisse arrachée par un véhicule routier
fault-lights = Feux clignotants éteints

demo-barriers = Les barrières { $name } se ferment
demo-barriers-why = Une route croise cet itinéraire. Les feux clignotent, les barrières s’abaissent, et le signal ne peut s’ouvrir qu’ensuite.
