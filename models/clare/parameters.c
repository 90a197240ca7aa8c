/* The parameters of CLARE, of its host, and of the components of its TUE. */
#include "host/parameters.h"

static const char *const modes[] = {"auto", "fs2", NULL};

#define DELAY(field, value) NUMBER(tue.field, value, 0, 100000, "ns")

const struct parameter clare_parameter_table[] = {
    {CHOICE(clare.mode, 0, modes), PAPER, .meaning = "Which filter searches; auto is fs2"},
    {NUMBER(clare.level, 3, 1, 3, "levels"), PAPER,
     .meaning = "The built-in microprogram that FS2 runs unless --microcode gives another"},
    {NUMBER(clare.clock_ns, 125, 2, 100000, "ns"), PAPER, .meaning = "FS2's clock period"},
    {NUMBER(clare.bus_clocks, 4, 1, 1000, "clocks"), ASSUMED,
     .meaning = "Moving one 4-byte word over the VMEbus, as two 16-bit transfers"},
    {NUMBER(clare.instruction_ns, 500, 0, 100000, "ns"), ASSUMED,
     .meaning = "The host's time for one instruction"},
    {NUMBER(clare.search_instructions, 200, 0, 1000000, "instructions"), ASSUMED,
     .meaning = "The host starting one search or disk transfer"},
    {NUMBER(clare.symbol_instructions, 20, 0, 10000, "instructions"), ASSUMED,
     .meaning = "The host encoding, decoding, unifying or writing one symbol"},

    {DELAY(buffer_ns, 20), PAPER, .meaning = "The Double Buffer's output register"},
    {DELAY(selector_ns, 20), PAPER, .meaning = "Each of Sel1 to Sel6"},
    {DELAY(register_ns, 20), PAPER, .meaning = "Into, and out of, each of Reg1 to Reg3"},
    {DELAY(comparator_ns, 30), PAPER, .meaning = "From the comparator's inputs to HIT"},
    {DELAY(query_memory_read_ns, 35), PAPER, .meaning = "Reading the Query Memory"},
    {DELAY(query_memory_write_ns, 35), ASSUMED,
     .meaning = "Writing the Query Memory; the paper gives none, so it is taken to equal a read"},
    {DELAY(db_memory_read_ns, 25), PAPER, .meaning = "Reading either port of the DB Memory"},
    {DELAY(db_memory_write_ns, 20), PAPER, .meaning = "Writing the DB Memory"},
    {0},
};
