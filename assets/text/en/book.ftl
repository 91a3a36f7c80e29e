book-look-up = In the rule book
