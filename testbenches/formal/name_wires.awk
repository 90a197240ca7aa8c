# Rewrites a model from Yosys so that each wire is a constant and an equation, not a macro. It means
# the same; but z3 4.8.12 expands every macro as it reads it, which takes longer than the solving.

/^\(define-fun \|[^|]*#[0-9]+\| \(\(state [^ ]*\)\) (Bool|\(_ BitVec)/ {
    sub(/ ; .*/, "")
    match($0, /\)\) (Bool|\(_ BitVec [0-9]+\)) /)
    state = substr($4, 1, length($4) - 2)
    print "(declare-fun " $2 " (" state ") " substr($0, RSTART + 3, RLENGTH - 4) ")"
    equations[++count] = "  (= (" $2 " state) " substr($0, RSTART + RLENGTH)
    next
}

# What holds in every state; in a flat design Yosys has nothing to put there.
/^\(define-fun \|[^|]*_h\| .* true\)$/ {
    sub(/true\)$/, "(and true")
    print
    for (n = 1; n <= count; n++) print equations[n]
    print "))"
    placed = count
    next
}

{ print }

END { exit placed != count }
