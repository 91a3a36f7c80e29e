language-name = Français
# With this message, only the exhibition offers the language.
language-is-only-for-visitors = yes
