book-look-up = Im Regelbuch
