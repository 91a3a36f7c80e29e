# Passaggi a livello al banco.

element-level-crossing = il passaggio a livello { $name }
key-level-crossing = Tasto di barriera { $name }
use-level-crossing = I percorsi comandano le barriere da sé. Con un tasto di gruppo le chiude o le apre a mano.
does-close-barriers = Con un tasto di barriera: chiude quelle barriere e le tiene chiuse.
does-open-barriers = Con un tasto di barriera: apre le barriere chiuse a mano.
does-emergency-open = Con un tasto di barriera: apre le barriere trattenute ormai solo da un circuito di binario o dalla temporizzazione. Prima accertatevi che non arrivi nulla.

refusal-barriers_disturbed = { $a } è guasto, e la sua chiusura non può essere controllata.
refusal-barriers_held = Presso { $a } sono segnalati dei veicoli, che tengono chiuse le barriere.
refusal-barriers_locked = { $b } tiene bloccato { $a }.
refusal-barriers_not_closed = { $a } non è ancora chiuso.
refusal-barriers_time_lock = Una temporizzazione tiene chiuso { $a }, perché può ancora arrivare un treno.
refusal-guard_needed = Il guardiano non lascia { $a } finché un treno vi si avvicina.
refusal-not_guarded = Nessuno è stato mandato a sorvegliare { $a }.

fault-closing = Le barriere non si chiudono
fault-opening = Le barriere non si aprono
fault-detection = Barriere senza controllo
fault-boom = Asta divelta da un veicolo stradale
fault-lights = Luci lampeggianti spente

demo-barriers = Le barriere { $name } si chiudono
demo-barriers-why = Una strada incrocia questo percorso. Le luci lampeggiano, le barriere si abbassano, e solo allora il segnale può aprirsi.
