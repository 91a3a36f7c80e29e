## Eine Aufzeichnung übernehmen, die sich nicht mehr gleich nachrechnen lässt

restored-title = Um { $time } übernehmen
restored-go-on = Übernehmen
from-state-cause = Das Programm arbeitet anders als jenes, das aufgezeichnet hat. Darum geht die Schicht vom aufgezeichneten Zustand aus weiter.
from-state-exact = Dieser Zustand ist genau; bei fahrenden Zügen stimmt der Ort auf einen halben Meter.
retraced-cause = Das Programm arbeitet anders als jenes, das aufgezeichnet hat, und die Aufzeichnung enthält keinen Zustand. Er wurde aus den Lampen und Ereignissen erschlossen und ist angenähert.
retraced-exact = Wie aufgezeichnet: Fahrstrassen, Weichen, Hebel, Signale, Block, Plomben, Zähler, Zugnummern, Störungen und der Abschnitt, in dem jeder Zug ist.
retraced-approximate = Angenähert: die Geschwindigkeit der Züge und ihr Ort im Abschnitt, laufende Zeiten und was die Nachbarn als Nächstes tun.
retraced-safe = Im Zweifel zeigt ein Signal Halt, und sein Zug fährt so langsam, dass er davor halten kann.
