## The rule book.

book = Rule book
book-about = Signals, lamps and procedures, told afresh from the SBB’s service regulations. A paragraph number leads here wherever it is underlined.
book-page = Page of the rule book
book-back = Back
book-back-help = To the page before (Backspace)
book-contents = Contents
book-search = Search the rule book
book-search-hint = Word or §
book-hits = { $count ->
    [0] No article has “{ $query }”. Try one word, or a part of one.
    [one] One article has “{ $query }”.
   *[other] { $count } articles have “{ $query }”.
}
book-covers = After { $paragraphs }
book-rule = This is up to you
book-assumed = Assumed here
book-see = See also: { $title }
book-next = Read on: { $title }
book-desk-picture = Picture of the signal box
book-look-up = Rule book: { $title }
book-why = Why not? (W)

## The lamps and arms of a signal, without their meaning.

face-main-stop = red
face-main-one = one green
face-main-two = green over orange
face-main-three = two greens
face-main-six = two oranges, one above the other
face-main-auxiliary = red, with a slanting orange row
face-main-dark = no light
face-occupied-track = a level orange row
face-departure = white and green beside it
face-distant-stop = two oranges side by side
face-distant-one = two greens, slanting
face-distant-two = orange left, green right
face-distant-three = one orange and two greens
face-distant-dark = no light
face-below-stop = below, { face-distant-stop }
face-below-one = below, { face-distant-one }
face-below-two = below, { face-distant-two }
face-below-three = below, { face-distant-three }
face-below-dark = below, { face-distant-dark }
face-dwarf-stop = two whites, level
face-dwarf-caution = two whites, slanting
face-dwarf-proceed = two whites, upright
face-shunting-cross = a cross
face-shunting-bar = an upright bar
face-arm-level = one arm, level
face-arm-raised = one arm, raised
face-arms-raised = two arms, raised
face-disc-shown = an orange disc below
face-disc-away = the disc below is folded away
