% Rules as data, for examples/rules.kbs.

route(road(From, To)) :- drives(From, To).
route(air(From, To)) :- flight(From, To).

offer(road(kyoto, To)) :- coach_stop(To).
offer(air(_, sapporo)) :- season(winter).

drives(From, To) :- drives(From, Via), road(Via, To).
drives(From, To) :- road(From, To).

road(kyoto, nagoya).
road(nagoya, tokyo).
road(tokyo, kyoto).
flight(tokyo, sapporo).
coach_stop(tokyo).
season(winter).
