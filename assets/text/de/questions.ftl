## Die Fragen einer Lektion.

question-right = Richtig: { $right }
question-wrong = Nicht ganz. Ihre Antwort: { $given }
question-instead = Richtig ist: { $right }
question-go-on = Weiter
question-model-answers = { $question } – { $answer }
operation-choose = Antwort { $what }
chronicle-chosen = Antwort { $number } auf die Frage der Lektion

breach-misread = Signal oder Melder falsch gelesen
found-misread = { $question } Ihre Antwort: { $given } Richtig ist: { $right }
rule-misread = Auf Farbe, Zahl und Lage der Lichter achten. Der Tisch zeigt weniger, als der Lokführer sieht.
