# Compares the memories that Yosys inferred with those declared, and prints the name, words, width
# and kind of each. A RAM has one write port and only clocked reads.
# usage: awk -f check_memories.awk UNCLOCKED_MEMORIES DECLARED YOSYS_DUMP

function complain(name, text) {
    print "memory " name " " text >"/dev/stderr"
    failed = 1
}

function may_be_unclocked(name,    pattern) {
    for (pattern in unclocked) if (name ~ pattern "$") return 1
    return 0
}

FILENAME == ARGV[1] && NF > 0 && $1 != "#" { unclocked[$1] }
FILENAME == ARGV[2] { declared[$1] = $2 " words of " $3 " bits" }
FILENAME != ARGV[3] { next }

$1 == "cell" { memory = substr($3, 2) }
$1 == "parameter" { parameter[substr($2, 2)] = $3 }
$1 == "end" && memory != "" {
    size = parameter["SIZE"] " words of " parameter["WIDTH"] " bits"
    is_ram = parameter["WR_PORTS"] == 1 && parameter["RD_CLK_ENABLE"] ~ /'1+$/
    if (!(memory in declared)) complain(memory, "is not declared as an array named ..._q")
    else if (size != declared[memory]) complain(memory, "has " size ", not " declared[memory])
    else if (!is_ram && !may_be_unclocked(memory)) complain(memory, "does not have a RAM's ports")
    print memory, parameter["SIZE"], parameter["WIDTH"], is_ram ? "ram" : "unclocked"
    delete declared[memory]
    memory = ""
}

END {
    for (memory in declared) complain(memory, "became flip-flops, or was lost")
    exit failed
}
