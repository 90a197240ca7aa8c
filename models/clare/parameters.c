#include "models/clare/parameters.h"

#include "generated/clare_defs.h"

const char *const search_mode_names[] = {"auto", "software", "fs1", "fs2", "both", NULL};
static const char *const join_methods[] = {"auto", "selections", "host", NULL};

#define DELAY(field, value) NUMBER(tue, field, value, 0, 100000, "ns")

const struct parameter clare_parameter_table[] = {
    {CHOICE(clare, mode, SEARCH_AUTO, search_mode_names), PAPER,
     .meaning = "Which filters search; auto takes the least estimated time for each selection"},
    {CHOICE(clare, join, JOIN_AUTO, join_methods), ASSUMED,
     .meaning = "A join's later goals: a selection for each partial answer, or one and a join in "
                "the host"},
    {NUMBER(clare, level, 3, 1, 3, "levels"), PAPER,
     .meaning = "The built-in microprogram that FS2 runs unless --microcode gives another"},
    {NUMBER(clare, clock_ns, 125, 2, 100000, "ns"), PAPER, .meaning = "CLARE's clock period"},
    {NUMBER(clare, bus_clocks, 4, 1, 1000, "clocks"), ASSUMED,
     .meaning = "Moving one 4-byte word over the VMEbus, as two 16-bit transfers"},
    {NUMBER(clare, sector_gap_bytes, 0, 0, 10000, "bytes"), ASSUMED,
     .meaning =
         "The gap before each sector of a platter. The words then come in a burst; 100 gives "
         "either disk its published peak rate"},
    {NUMBER(clare, instruction_ns, 500, 0, 100000, "ns"), ASSUMED,
     .meaning = "The host's time for one instruction"},
    {NUMBER(clare, issue_width, 1, 1, 1000, "instructions"), ASSUMED,
     .meaning = "How many instructions it completes in that time"},
    {NUMBER(clare, search_instructions, 200, 0, 1000000, "instructions"), ASSUMED,
     .meaning = "The host starting one search or disk transfer"},
    {NUMBER(clare, symbol_instructions, 20, 0, 10000, "instructions"), ASSUMED,
     .meaning = "The host encoding, decoding, unifying or writing one symbol"},
    {NUMBER(clare, request_instructions, 500, 0, 1000000, "instructions"), ASSUMED,
     .meaning = "The server taking one request from a client, with its locking and its reply"},
    {NUMBER(clare, small_module_bytes, 0, 0, 1000000000, "bytes"), ASSUMED,
     .meaning =
         "A predicate whose clauses take no more is read once, and stays in the host's memory"},
    {0},
};

const struct parameter fs1_parameter_table[] = {
    {NUMBER(fs1, codeword_bits, 64, 8, 32 * CLARE_FS1_CODEWORD_WORDS, "bits"), ASSUMED,
     .meaning = "The width of a codeword; it is stored in whole 32-bit words"},
    {NUMBER(fs1, bits_per_value, 4, 1, 32, "bits"), ASSUMED,
     .meaning = "The codeword bits drawn for each constant or functor"},
    {NUMBER(fs1, kilobytes_per_s, 4500, 100, 1000000, "kB/s"), PAPER,
     .meaning = "The rate at which FS1 scans an index, up to a byte a clock; 9000 needs a "
                "clare.clock_ns of 111 or less"},
    {0},
};

const struct parameter tue_parameter_table[] = {
    {DELAY(buffer_ns, 20), PAPER, .meaning = "The Double Buffer's output register"},
    {DELAY(selector_ns, 20), PAPER, .meaning = "Each of Sel1 to Sel6"},
    {DELAY(register_ns, 20), PAPER, .meaning = "Into, and out of, each of Reg1 to Reg3"},
    {DELAY(comparator_ns, 30), PAPER, .meaning = "From the comparator's inputs to HIT"},
    {DELAY(query_memory_read_ns, 35), PAPER, .meaning = "Reading the Query Memory"},
    {DELAY(query_memory_write_ns, 35), ASSUMED,
     .meaning = "Writing the Query Memory; the paper gives none, so it is taken to equal a read"},
    {DELAY(db_memory_read_ns, 25), PAPER, .meaning = "Reading either port of the DB Memory"},
    {DELAY(db_memory_write_ns, 20), PAPER, .meaning = "Writing the DB Memory"},
    {DELAY(port_b_selector_ns, 0), ASSUMED,
     .meaning =
         "Choosing Reg1 or the Double Buffer for port B; the paper's sums have no such delay"},
    {DELAY(port_a_register_ns, 0), ASSUMED,
     .meaning =
         "Out of the register that holds port A's address; the paper's sums have no such delay"},
    {0},
};

const struct parameter generate_parameter_table[] = {
    {NUMBER(generate, predicates, 3000, 1, 1000000, "predicates"), PAPER,
     .meaning = "In the knowledge base that `kbsim generate` writes"},
    {NUMBER(generate, rules, 30000, 0, 100000000, "rules"), PAPER,
     .meaning = "Its rules, over all predicates"},
    {NUMBER(generate, facts, 3000000, 0, 100000000, "facts"), PAPER,
     .meaning = "Its facts, over all predicates"},
    {NUMBER(generate, seed, 1, 0, 1000000000, "(any)"), ASSUMED,
     .meaning = "The same seed and sizes give the same text"},
    {0},
};

struct clare_settings clare_settings_of(const struct sections *sections)
{
    return (struct clare_settings){SECTION(sections, clare), SECTION(sections, fs1),
                                   SECTION(sections, tue), SECTION(sections, disk)};
}
