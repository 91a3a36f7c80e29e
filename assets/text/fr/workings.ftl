train-handed-over = Le train { $train } a remis ses véhicules sur { $a }.
train-formed = Le train { $train } est formé sur { $a }.
train-cancelled = Le train { $train } est supprimé : il n’a pas de véhicules.
