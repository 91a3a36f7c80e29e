# What the instructor has in store, and what is kept from the trainee.

instructor-planned = Noch ausstehend
instructor-cancel = Absagen
said-cancel = Abgesagt. { $what }
refusal-nothing_planned = Eine solche Störung oder Reparatur steht nicht aus.
refusal-unexplained = Die Anlage führt das nicht aus. Suchen Sie die Ursache bei den Lampen.

# The PIN that locks examination mode.

denied-locked = Der Prüfungsmodus ist gesperrt. Die Instruktion entsperrt ihn auf der Seite «Kurs».
pin = PIN
pin-again = PIN wiederholen
pin-lock = Mit PIN sperren…
pin-lock-title = Prüfungsmodus sperren
pin-lock-help = Jede Lektion ist dann eine Prüfung, auch nach einem Neustart. Aufzeichnungen, Klasse und Instruktionspult brauchen die PIN.
pin-lock-button = Sperren
pin-unlock = Entsperren…
pin-unlock-title = Prüfungsmodus entsperren
pin-unlock-help = Geben Sie die PIN ein, mit der er gesperrt wurde.
pin-unlock-button = Entsperren
pin-instructor-title = Instruktionspult öffnen
pin-instructor-help = Geben Sie die PIN ein. Der Prüfungsmodus bleibt gesperrt.
pin-instructor-button = Öffnen
pin-unfit = Eine PIN hat { $least } bis { $most } Zeichen.
pin-differs = Die beiden Eingaben stimmen nicht überein. Geben Sie die PIN neu ein.
pin-wrong = Das ist nicht die PIN.
pin-already-locked = Der Prüfungsmodus wurde soeben in einem anderen Fenster gesperrt.
pin-wait = Zu viele falsche PINs. Versuchen Sie es in { $seconds } s wieder.
