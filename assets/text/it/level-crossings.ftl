# Passaggi a livello al banco.

element-level-crossing = il passaggio a livello { $name }
key-level-crossing = Tasto di barriera { $name }
use-level-crossing = I percorsi comandano le barriere da sé. Con un tasto di gruppo le chiude o le apre a mano.
does-close-barriers = Con un tasto di barriera: chiude quelle barriere e le tiene chiuse.
does-open-barriers = Con un tasto di barriera: apre le barriere chiuse a mano.
does-emergency-open = Con un tasto di barriera: apre le barriere trattenute ormai solo da un circuito di binario o dalla temporizzazione. Prima accertatevi che non arrivi nulla.
