## Dateien, die nicht vollständig sind

flaw-unfinished = Die Aufzeichnung wurde nie abgeschlossen. Sie enthält die Schicht bis { $time }.
flaw-cut-off = Die Datei bricht in Zeile { $line } ab. Sie enthält die Schicht bis { $time }.
flaw-damaged = Die Datei ist in Zeile { $line } beschädigt. Sie öffnet sich bis dorthin, also bis { $time }.
flaw-foreign = Zeile { $line } braucht eine neuere Ausgabe dieses Programms. Die Datei öffnet sich bis dorthin, also bis { $time }.
flaw-left-out = Einträge mit Fahrstrassen oder Elementen, die diese Ausgabe nicht kennt, sind weggelassen: { $count }.
parting = Aufzeichnung und Simulation trennen sich um { $time }. Aufgezeichnet: { $recorded } – simuliert: { $simulated }
parting-nothing = nichts
