; Level 1: the types of the arguments only. The Map ROM does all of the matching.

poll:       cjp unless=ready to=poll
argument:   look
            jmap map=pair

;   table  database     query        routine
map pair   any          end          accept
map pair   variable     any          pass
map pair   any          variable     pass
map pair   atom         atom         pass
map pair   float        float        pass
map pair   integer      integer      pass
map pair   structure    structure    pass
map pair   list         list         pass
map pair   any          any          reject

pass:       step=pair
skip:       step=rest cjp unless=at_argument to=skip    ; elements are not looked at
            cjp to=argument

accept:     verdict=accept jz
reject:     verdict=reject jz
