# Bahnübergänge am Stellpult.

element-level-crossing = Bahnübergang { $name }
key-level-crossing = Barrierentaste { $name }
use-level-crossing = Fahrstrassen bedienen die Barriere selbsttätig. Mit einer Barrieren-Gruppentaste von Hand schliessen oder öffnen.
does-close-barriers = Mit einer Barrierentaste: schliesst die Barriere und hält sie geschlossen.
does-open-barriers = Mit einer Barrierentaste: öffnet die von Hand geschlossene Barriere.
does-emergency-open = Mit einer Barrierentaste: öffnet die Barriere, die nur noch eine Isolierung oder der Zeitverschluss festhält. Zuerst prüfen, dass nichts naht.
