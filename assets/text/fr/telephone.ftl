refusal-no_order = Aucun ordre de ce genre n’est en cours.
refusal-order_unconfirmed = Le dernier ordre à ce mécanicien doit d’abord être confirmé ou annulé.
