; Level 2: the type and content of each argument's first word. A structure is its name and arity
; and a list its length; their elements are passed over, and a variable matches anything.

poll:       cjp unless=ready to=poll
argument:   look
            jmap map=pair

;   table  database     query        routine
map pair   any          end          accept
map pair   variable     any          pass
map pair   any          variable     pass
map pair   open_list    open_list    pass
map pair   closed_list  open_list    db_list
map pair   open_list    closed_list  query_list
map pair   any          any          match

match:      MATCH
            cjp unless=hit to=reject
pass:       step=pair
skip:       step=rest cjp unless=at_argument to=skip
            cjp to=argument

; A closed list must have at least the elements that an open one spells out.
db_list:    MATCH
            cjp unless=db_shorter to=pass
reject:     verdict=reject jz
query_list: MATCH
            cjp unless=query_shorter to=pass
            verdict=reject jz

accept:     verdict=accept jz
