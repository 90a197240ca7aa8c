# Lists every mutant of one microprogram: a line with one word left out, or changed for another of
# its kind. The assembler then weeds out those that are no program. Needs identify.awk.

BEGIN {
    n = split("accept reject reject accept step=pair step=rest step=rest step=pair " \
        "verdict=accept verdict=reject verdict=reject verdict=accept MATCH DB_FETCH DB_FETCH MATCH " \
        "DB_STORE QUERY_STORE QUERY_STORE DB_STORE QUERY_FETCH QUERY_CROSS_BOUND_FETCH " \
        "QUERY_CROSS_BOUND_FETCH QUERY_FETCH DB_CROSS_BOUND_FETCH DB_FETCH", swaps, " ")
    for (i = 1; i < n; i += 2) swapped[swaps[i]] = swaps[i + 1]
}

function offer(field, word,    before) {
    before = $0
    $field = word
    list_mutant(NR, before, $0)
    $0 = before
}

{ sub(/;.*/, "") }

$1 == "map" {
    list_mutant(NR, $0, ";")
    offer(5, $5 == "pass" ? "reject" : "pass")
    next
}

{
    for (i = $1 ~ /:$/ ? 2 : 1; i <= NF; i++) {
        offer(i, "")
        if ($i in swapped) offer(i, swapped[$i])
        if ($i ~ /^if=/) offer(i, "unless" substr($i, 3))
        if ($i ~ /^unless=/) offer(i, "if" substr($i, 7))
        if ($i ~ /^to=/) offer(i, $i == "to=pass" ? "to=reject" : "to=pass")
    }
}
