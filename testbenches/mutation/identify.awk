# A mutant's number comes from its file and its text, so it outlasts edits elsewhere.

function identify(text,    i, hash) {
    if (!("a" in code)) for (i = 1; i < 128; i++) code[sprintf("%c", i)] = i
    text = text "#" ++occurrences[text]
    for (i = 1; i <= length(text); i++) hash = (hash * 131 + code[substr(text, i, 1)]) % 2147483647
    return hash
}

function squeeze(text) {
    gsub(/[ \n]+/, " ", text)
    gsub(/^ | $/, "", text)
    return text
}

# Prints a line of the list of mutants, and returns the mutant's number.
function list_mutant(line, before, after,    number) {
    number = identify(FILENAME squeeze(before) squeeze(after))
    if (!copy) printf "%d\t%s:%d\t%s\t%s\n", number, FILENAME, line, squeeze(before), squeeze(after)
    return number
}
