# What the instructor has in store, and what is kept from the trainee.

instructor-planned = Still to come
instructor-cancel = Call off
said-cancel = Called off. { $what }
refusal-nothing_planned = No such fault or repair is still to come.
refusal-unexplained = The installation does not carry this out. Look to the lamps for the cause.

# The PIN that locks examination mode.

denied-locked = Examination mode is locked. The instructor unlocks it on the Course page.
pin = PIN
pin-again = PIN once more
pin-lock = Lock with a PIN…
pin-lock-title = Lock examination mode
pin-lock-help = Every lesson is then an examination, also after a restart. Recordings, the class and the instructor's desk need the PIN.
pin-lock-button = Lock
pin-unlock = Unlock…
pin-unlock-title = Unlock examination mode
pin-unlock-help = Give the PIN that it was locked with.
pin-unlock-button = Unlock
pin-instructor-title = Open the instructor's desk
pin-instructor-help = Give the PIN. Examination mode stays locked.
pin-instructor-button = Open
pin-unfit = A PIN has { $least } to { $most } characters.
pin-differs = The two entries differ. Type the PIN anew.
pin-wrong = That is not the PIN.
pin-already-locked = Examination mode has just been locked in another window.
pin-wait = Too many wrong PINs. Try again in { $seconds } s.
