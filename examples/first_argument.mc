; A filter of one's own: first-argument indexing, as a Prolog compiler does it.
;
;   kbsim select examples/couples.pl -q 'married_couple(evans,W)' \
;       --microcode examples/first_argument.mc

poll:       cjp unless=ready to=poll
            MATCH look
            jmap map=first

map first   any             end,variable    accept
map first   variable        any             accept
map first   list            list            accept
map first   any             any             compare

compare:    cjp if=hit to=accept
            verdict=reject jz
accept:     verdict=accept jz
