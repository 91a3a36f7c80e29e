language-name = Deutsch
language-locale = de-CH
# The one character between the cells of a CSV file, as spreadsheets expect it in this language.
language-csv-separator = ;
# A date with its time of day, in the notation of strftime.
language-date-format = %d.%m.%Y %H:%M
