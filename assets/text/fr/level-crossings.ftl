# Passages à niveau au pupitre.

element-level-crossing = le passage à niveau { $name }
key-level-crossing = Touche de barrière { $name }
use-level-crossing = Les itinéraires commandent les barrières d’eux-mêmes. Avec une touche de groupe, elle les ferme ou les ouvre à la main.
does-close-barriers = Avec une touche de barrière : ferme ces barrières et les maintient fermées.
does-open-barriers = Avec une touche de barrière : ouvre les barrières fermées à la main.
does-emergency-open = Avec une touche de barrière : ouvre les barrières que seuls un circuit de voie ou la temporisation retiennent encore. Assurez-vous d’abord que rien n’approche.
