# Line coverage from Verilator's raw points: each block and each way out of an `if`, for each set of
# a module's parameters. Whole lines would overstate it. The first file lists the exclusions.

FILENAME != "-" && $1 == "line" { pattern[++rules] = $2 }

function is_excluded(point,    rule) {
    for (rule = 1; rule <= rules; rule++) if (point ~ pattern[rule]) return is_used[rule] = 1
}

/^C / && match($0, /\001f\002rtl\/.*\001h\002/) {
    point = substr($0, RSTART + 3, RLENGTH - 6)
    hits[point] += $NF
    instance[point] = substr($0, RSTART + RLENGTH)
    sub(/'.*/, "", instance[point])
}

END {
    list = "sort -V >'" missed "'"
    printf "" | list
    for (point in hits) {
        all++
        reached += is_reached = hits[point] > 0
        point = point " " instance[point]
        sub(/\001l\002/, ":", point)
        gsub(/\001[a-zA-Z]*\002/, " ", point)
        if (!is_reached && is_excluded(point)) excluded++
        else if (!is_reached) print point | list
    }
    exit verdict("lines", "points")
}
