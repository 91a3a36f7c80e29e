# What the instructor has in store, and what is kept from the trainee.

instructor-planned = Noch ausstehend
instructor-cancel = Absagen
said-cancel = Abgesagt. { $what }
refusal-nothing_planned = Eine solche Störung oder Reparatur steht nicht aus.
refusal-unexplained = Die Anlage führt das nicht aus. Suchen Sie die Ursache bei den Lampen.
