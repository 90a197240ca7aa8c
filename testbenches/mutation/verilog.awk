# Lists every mutant of one Verilog file. With -v copy=FILE, it prints the source instead, with the
# mutants listed in FILE built in: each is a choice made at run time, so one model serves them all.
#
# What is mutated is an expression: the right side of an assignment, the condition of an `if`, or
# what drives an input port. Assertions, and what only other builds have, are left alone.
# Needs identify.awk.

BEGIN {
    n = split("&& || || && == != != == < <= <= < > >= >= > + - - + & | | & ^ | " \
        "1'b0 1'b1 1'b1 1'b0 '0 '1 '1 '0", swaps, " ")
    for (i = 1; i < n; i += 2) swapped[swaps[i]] = swaps[i + 1]
    swapped["!"] = swapped["~"] = ""
    while (copy && (getline entry < copy) > 0) chosen[entry + 0]
}

/^`ifndef SYNTHESIS|^`ifdef FORMAL/ { is_left_alone = 1 }
/^  function automatic (bit|int) / { is_left_alone = 1 } # these run at elaboration
/^`(else|endif)|^  endfunction/ { is_left_alone = 0 }

{
    for (rest = $0; rest != "" && !is_left_alone; rest = substr(rest, RLENGTH + 1)) {
        if (rest ~ /^ *\/\//) break
        if (!match(rest, /^ *([0-9]*'[bdh][0-9a-fA-F]+|'[01]|[A-Za-z0-9_$]+(::[A-Za-z0-9_]+)?)/))
            if (!match(rest, /^ *(&&|\|\||[=!<>]=|<<|>>|[-+]:|\/\*.*\*\/)/)) match(rest, /^ *./)
        spelled[++count] = substr(rest, 1, RLENGTH)
        token[count] = squeeze(spelled[count])
        line_of[count] = NR
    }
    spelled[++count] = rest "\n"
    token[count] = ""
    is_break[count] = 1
}

function spell(first, last, at, replacement, through,    i, text) {
    for (i = first; i <= last; i++) {
        if (i == at) text = text " " replacement
        if (i < at || i > through) text = text (is_break[i] ? " " : spelled[i])
    }
    return text
}

function offer(first, last, after,    number) {
    offered++
    number = list_mutant(line_of[first], spell(first, last, 0, "", 0), after)
    if (number in chosen) choices[first] = choices[first] "mutation::number == " number " ? (" after ") : "
    if (first in choices) ends_choice[last] = 1
}

function next_token(i) {
    do i++; while (is_break[i])
    return i
}

# The token after the operand that starts at `i`, if it is a plain name; otherwise 0.
function after_name(i) {
    if (token[i] == "!") i++
    return token[i] ~ /^[a-z]/ && token[next_token(i)] ~ /^(&&|\|\||[);?])$/ ? i + 1 : 0
}

function mutate(first, last, is_condition,    i, earlier) {
    while (is_break[first]) first++
    earlier = offered
    if (is_condition) offer(first, last, "'1")
    for (i = first; i <= last; i++) {
        # An index or a cast's width must stay what it is for the copy to compile.
        if (token[i] == "[" || (token[i] == "(" && token[closer[i] + 1] == "'")) i = closer[i]
        else if (token[i] in swapped) offer(first, last, spell(first, last, i, swapped[token[i]], i))
        if (token[i] ~ /^(&&|\|\|)$/ && after_name(next_token(i)))
            offer(first, last, spell(first, last, i, "", after_name(next_token(i)) - 1))
    }
    # The crudest fault is for what has no operator to change.
    if (offered == earlier) offer(first, last, "'0")
}

END {
    for (i = 1; i <= count; i++) {
        if (token[i] ~ /^[[({]$/) opener[++depth] = i
        if (token[i] ~ /^[])}]$/) closer[opener[depth--]] = i
        depth_of[i] = depth
    }
    for (i = 1; i <= count; i++) {
        if (token[i] == ";") is_constant = 0
        if (token[i] ~ /^(localparam|typedef)$/) is_constant = 1
        if (token[i] == "if" && token[closer[i + 1] + 2] != ":") {
            mutate(i + 2, closer[i + 1] - 1, 1)
        } else if (token[i] == "." && token[i + 1] ~ /_n?i$/ && token[i + 1] != "clk_i" &&
            token[i + 2] == "(") {
            mutate(i + 3, closer[i + 2] - 1, 0)
        } else if (token[i] ~ /^<?=$/ && depth_of[i] == 0 && !is_constant) {
            for (end = i; token[end] != ";"; end++);
            mutate(i + 1, end - 1, 0)
            i = end
        }
    }
    for (i = 1; copy && i <= count; i++) {
        printf "%s%s%s", (i in choices) ? " " choices[i] "(" : "", spelled[i], (i in ends_choice) ? ")" : ""
    }
}
