; Level 3 with cross-binding checks: Wong and Williams's partial test unification (their Figure 1).
; This is what FS2 runs by default. docs/microcode.md describes the language.
;
; The clause's head and the query are walked side by side, a pair of words at a time. The kinds of
; the two words choose a routine through the Map ROM. Any doubt passes the clause: the host unifies
; whatever comes back, but can do nothing about a clause that was dropped.

; ---- The polling loop. The hardware clears the bindings and rewinds the query between clauses.
poll:           cjp unless=ready to=poll
first_pair:     look
                jmap map=pair

;   table  database       query          routine          (the first line that fits applies)
map pair   any            end            accept
map pair   anonymous      any            pass
map pair   any            anonymous      pass
map pair   first_db       later_query    db_store_cell
map pair   first_db       any            db_store
map pair   any            first_query    query_store
map pair   later_db       later_query    fetch_both
map pair   later_db       any            db_fetch
map pair   any            later_query    query_fetch
map pair   open_list      open_list      pass
map pair   closed_list    open_list      match_db_list
map pair   open_list      closed_list    match_query_list
map pair   any            any            match

; ---- Cases 1 to 4: constants, functors and the lengths of closed lists must be equal.
match:          MATCH step=pair
                look cjp unless=hit to=reject

; On to the next two arguments, or to the next two elements if both terms have one left.
; Otherwise pass over what remains of either term, so that the streams meet at an argument.
onward:         cjv if=at_pair map=pair
skip:           step=rest cjp unless=at_argument to=skip
                look cjp to=onward

pass:           step=pair
stepped:        look cjp to=onward

accept:         verdict=accept jz
reject:         verdict=reject jz

; A closed list must have at least the elements that an open one spells out.
match_db_list:  MATCH
db_list:        step=pair cjp unless=db_shorter to=stepped
                verdict=reject jz
match_query_list:
                MATCH
query_list:     step=pair cjp unless=query_shorter to=stepped
                verdict=reject jz

; ---- Cases 5a and 6a: a variable's first occurrence takes the other word.
db_store:       DB_STORE step=pair cjp to=stepped
db_store_cell:  DB_STORE query=cell step=pair cjp to=stepped    ; what the query's variable holds
query_store:    QUERY_STORE step=pair cjp to=stepped

; ---- Cases 5b and 5c: a later occurrence of a clause's variable, against a query's non-variable.
; A fetched word is tagged `first` if it is an unbound variable, and `later` if the chain goes on.
db_fetch:       DB_FETCH
                jmap map=db_fetched
db_cross:       DB_CROSS_BOUND_FETCH
                sel2=sel3 load_port_a jmap map=resolved
db_unbound:     DB_STORE sel1=port_b step=pair cjp to=stepped

map db_fetched later any db_cross
map db_fetched first any db_unbound

; ---- Cases 6b and 6c: the same for the query's variable.
query_fetch:    QUERY_FETCH
                load_reg1 jmap map=query_fetched
query_cross:    QUERY_CROSS_BOUND_FETCH
                load_reg1 jmap map=resolved

map query_fetched any later query_cross

; ---- Two variables, and chains longer than the paper's operations follow.
; From here on Reg1 addresses the database's word and port A the query's. The end of a chain leads
; to itself, so both sides can take a link on every clock until both have arrived.
fetch_both:     QUERY_FETCH
                DB_FETCH sel3=port_a load_reg1
                jmap map=resolved
follow:
    sel1=port_b port_b=reg1 load_reg1 sel3=port_a sel2=sel3 load_port_a look compare
    sel1=port_b port_b=reg1 load_reg1 sel3=port_a sel2=sel3 load_port_a jmap map=resolved

map resolved later any follow
map resolved any later follow
map resolved first any bind_db_side
map resolved,query_fetched any first bind_query_side

; The DB Memory is written only from the Query Memory, so the word goes by way of the scratch
; address. A hit here is a variable meeting itself, which must stay unbound.
bind_db_side:
    sel3=port_a load_reg2 cjp if=hit to=pass
    sel5=reg2 query=address address=scratch write_query
    DB_STORE sel1=port_b port_b=reg1 query=address address=scratch step=pair cjp to=stepped
bind_query_side:
    sel1=port_b port_b=reg1                         ; Reg1's route needs this cycle too
    sel1=port_b port_b=reg1 sel5=sel1 query=address address=scratch write_query
    DB_STORE sel3=port_a sel2=sel3 query=address address=scratch step=pair cjp to=stepped

; ---- Neither fetched word is a variable, and the fetch has already compared them.
equal:          step=pair cjp if=hit to=stepped
                verdict=reject jz

map db_fetched,query_fetched,resolved open_list   open_list   pass
map db_fetched,query_fetched,resolved closed_list open_list   db_list
map db_fetched,query_fetched,resolved open_list   closed_list query_list
map db_fetched,query_fetched,resolved any         any         equal
