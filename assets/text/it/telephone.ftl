refusal-no_order = Non è aperto nessun ordine del genere.
refusal-order_unconfirmed = L’ultimo ordine a questo macchinista deve prima essere confermato o revocato.
