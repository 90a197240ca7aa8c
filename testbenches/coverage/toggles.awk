# Toggle coverage: the bits of both machines' and their wrappers' nets, in every instance, that have both risen and
# fallen in one run. A unit's bench, or a machine in its AXI wrapper, counts for the instance of the
# same name in kbsim, and in its second sorter.
# The first file lists the exclusions, and the second holds the lines that toggles.c wrote.

FILENAME != "-" {
    if ($1 ~ /^[0-9]+:[0-9]+$/) {
        split($1, range, ":")
        highest[++rules] = range[1]
        lowest[rules] = range[2]
        pattern[rules] = $2
    }
    next
}

function either(a, b,    i, both) {
    if (a == "" || a == b) return b
    for (i = 1; i <= length(b); i++) both = both (substr(a, i, 1) == "1" ? "1" : substr(b, i, 1))
    return both
}

{
    names = ""
    for (i = 2; i <= NF; i++) {
        name = $i
        if (sub(/^top\.clare\./, "clare.", name) || sub(/^top\.unification_engine\./, "ue.", name))
            names = names " " name
        sub(/^top\.unification_engine_axi\.engine\./, "ue.", name)
        sub(/^top\.clare_axi\.filters\./, "clare.", name)
        if (name ~ /^top\.[a-z_]*_axi\./ && sub(/^top\./, "", name)) names = names " " name
        is_benched = sub(/^top\.unit_bench\./, "ue.", name)
        if (name !~ /^top\./) toggled[name] = either(toggled[name], $1 "")
        if (is_benched && sub(/^ue\./, "ue.right.sorter.", name))
            toggled[name] = either(toggled[name], $1 "")
    }
    if (names != "") nets[names]
}

function rule_for(name, count, bit,    rule, i) {
    for (rule = 1; rule <= rules; rule++) {
        for (i = 1; i <= count && bit >= lowest[rule] && bit <= highest[rule]; i++) {
            if (name[i] ~ pattern[rule]) return rule
        }
    }
}

END {
    list = "sort -k 2 >'" missed "'"
    for (net in nets) {
        count = split(net, alias, " ")
        bits = ""
        for (i = 1; i <= count; i++) bits = either(bits, toggled[alias[i]])
        shown = ""
        for (i = 1; i <= length(bits); i++) {
            mark = substr(bits, i, 1)
            all++
            reached += mark
            if (mark == "0" && (rule = rule_for(alias, count, length(bits) - i))) {
                excluded++
                is_used[rule] = mark = "x"
            }
            shown = shown mark
        }
        if (shown ~ /0/) print shown, alias[1] | list
    }
    exit verdict("toggles", "bits")
}
