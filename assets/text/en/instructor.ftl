# What the instructor has in store, and what is kept from the trainee.

instructor-planned = Still to come
instructor-cancel = Call off
said-cancel = Called off. { $what }
refusal-nothing_planned = No such fault or repair is still to come.
refusal-unexplained = The installation does not carry this out. Look to the lamps for the cause.
