## Das Regelbuch.

book = Regelbuch
book-about = Signale, Melder und Abläufe, neu erzählt nach den Dienstvorschriften der SBB. Jede unterstrichene Ziffer führt hierher.
book-page = Seite des Regelbuchs
book-back = Zurück
book-back-help = Zur vorigen Seite (Rücktaste)
book-contents = Inhalt
book-search = Im Regelbuch suchen
book-search-hint = Wort oder §
book-hits = { $count ->
    [0] «{ $query }» steht in keinem Artikel. Versuchen Sie es mit einem einzelnen Wort oder Wortteil.
    [one] «{ $query }» steht in einem Artikel.
   *[other] «{ $query }» steht in { $count } Artikeln.
}
book-covers = Nach { $paragraphs }
book-rule = Das liegt bei Ihnen
book-assumed = Hier angenommen
book-see = Siehe auch: { $title }
book-next = Weiterlesen: { $title }
book-desk-picture = Bild des Stellwerks
book-look-up = Regelbuch: { $title }
book-why = Warum nicht? (W)

## Die Lichter und Flügel eines Signals, ohne ihre Bedeutung.

face-main-stop = Rot
face-main-one = ein Grün
face-main-two = Grün über Orange
face-main-three = zweimal Grün
face-main-six = zweimal Orange übereinander
face-main-auxiliary = Rot, dazu eine schräge orange Reihe
face-main-dark = kein Licht
face-occupied-track = eine waagrechte orange Reihe
face-departure = daneben Weiss und Grün
face-distant-stop = zweimal Orange nebeneinander
face-distant-one = zweimal Grün, schräg
face-distant-two = links Orange, rechts Grün
face-distant-three = einmal Orange, zweimal Grün
face-distant-dark = kein Licht
face-below-stop = darunter { face-distant-stop }
face-below-one = darunter { face-distant-one }
face-below-two = darunter { face-distant-two }
face-below-three = darunter { face-distant-three }
face-below-dark = darunter { face-distant-dark }
face-dwarf-stop = zweimal Weiss, waagrecht
face-dwarf-caution = zweimal Weiss, schräg
face-dwarf-proceed = zweimal Weiss, senkrecht
face-shunting-cross = ein Kreuz
face-shunting-bar = ein senkrechter Balken
face-arm-level = ein Flügel, waagrecht
face-arm-raised = ein Flügel, schräg aufwärts
face-arms-raised = zwei Flügel, schräg aufwärts
face-disc-shown = darunter eine orange Scheibe
face-disc-away = die Scheibe darunter ist umgeklappt
