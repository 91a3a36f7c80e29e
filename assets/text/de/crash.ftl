crash-title = Stelltisch wurde unerwartet beendet
crash-shift = Ihre Schicht ist bis zu diesem Augenblick gespeichert; beim nächsten Start können Sie sie fortsetzen. Ihre Datei ist:
crash-no-shift = Es wurde keine Schicht aufgezeichnet.
crash-log = Der Fehler liegt im Programm, nicht an Ihrer Bedienung. Wenn Sie ihn melden, senden Sie bitte das Protokoll mit:
crash-no-log = Der Fehler liegt im Programm, nicht an Ihrer Bedienung. Ein Protokoll liess sich nicht schreiben.
crash-restart = Neu starten
crash-show-folder = Ordner zeigen
crash-close = Schliessen
