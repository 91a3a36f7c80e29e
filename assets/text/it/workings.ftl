train-handed-over = Il treno { $train } ha ceduto i suoi veicoli, che occupano { $a }.
train-formed = Il treno { $train } è formato e occupa { $a }.
train-cancelled = Il treno { $train } è soppresso: non ha veicoli.
