## What stands in the way of a train of the timetable, even alone on the station

workable-other-track = train { $train } gets another track, since track { $track } does not suit a train of { $metres } m from { $from } to { $to }
workable-cannot-start = train { $train } cannot start here: the station has no platform or siding; say where it comes from
workable-closed = train { $train } cannot be worked: every way from { $from } to { $to } is closed
workable-too-long = train { $train } is too long: no track has room for { $metres } m on its way from { $from } to { $to }
workable-no-way = train { $train } cannot be worked: no way leads from { $from } to { $to }
workable-no-siding = train { $train } cannot be shunted between a platform and a stabling siding: it needs a dwarf where it sets off and wherever it reverses, and reverses twice at the most
