# Reads the XML of `verilator --flatten`, and prints the name, words and width of each array that
# holds state, which is each whose name ends in _q. Fails on any array of structs.

function attribute(name) {
    if (!match($0, " " name "=\"[^\"]*\"")) return ""
    return substr($0, RSTART + length(name) + 3, RLENGTH - length(name) - 4)
}

function hexadecimal(text,    value, i) {
    sub(/.*h/, "", text)
    for (i = 1; i <= length(text); i++)
        value = 16 * value + index("0123456789abcdef", substr(text, i, 1)) - 1
    return value
}

function span(left, right) {
    return (left > right ? left - right : right - left) + 1
}

$1 == "<var" { type_of[attribute("name")] = attribute("dtype_id") }
$1 == "<basicdtype" { width[attribute("id")] = span(attribute("left") + 0, attribute("right") + 0) }
$1 == "<refdtype" { stands_for[attribute("id")] = attribute("sub_dtype_id") }
$1 == "<unpackarraydtype" {
    array = attribute("id")
    element[array] = attribute("sub_dtype_id")
    bounds_to_come = 2
}
$1 == "<const" && bounds_to_come > 0 {
    if (--bounds_to_come) first = hexadecimal(attribute("name"))
    else words[array] = span(first, hexadecimal(attribute("name")))
}

END {
    for (name in type_of) {
        if (!(type_of[name] in element)) continue
        type = element[type_of[name]]
        while (type in stands_for) type = stands_for[type]
        if (!(type in width)) {
            print name " is not an array of plain vectors, so Yosys may get it wrong" >"/dev/stderr"
            failed = 1
        } else if (name ~ /_q$/) {
            print substr(name, index(name, ".") + 1), words[type_of[name]], width[type]
        }
    }
    exit failed
}
