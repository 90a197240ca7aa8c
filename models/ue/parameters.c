#include "models/ue/parameters.h"

#include "generated/ue_defs.h"
#include "models/term/linearise.h"

static const char *const topologies[] = {
    [TOPOLOGY_RING] = "ring", [TOPOLOGY_NETWORK] = "network", NULL};

#define MU_X .source = "ICOT's Mu-X"

const struct parameter ue_parameter_table[] = {
    {CHOICE(ue, order, ORDER_LEVEL, order_names), PAPER,
     .meaning = "The order in which a key's symbols are sorted and compared"},
    {NUMBER(ue, elements, UE_ELEMENTS, 1, UE_ELEMENTS, "elements"), ASSUMED,
     .meaning = "Unification elements in use"},
    {NUMBER(ue, engines, 1, 1, MAX_ENGINES, "engines"), ASSUMED,
     .meaning = "Engines on the page memory"},
    {CHOICE(ue, topology, TOPOLOGY_RING, topologies), PAPER,
     .meaning = "How the unification elements are connected"},
    {NUMBER(ue, clock_ns, DEFAULT_CLOCK_NS, 2, 100000, "ns"), ASSUMED,
     .meaning = "The engine's clock period; the default is half that of ICOT's PSI"},
    {NUMBER(ue, sort_stages, UE_SORT_STAGES, 1, UE_SORT_STAGES, "stages"), .source = "ICOT's Delta",
     .meaning = "Merge stages in use; n of them sort up to 2^n tuples into one run"},
    {NUMBER(ue, stack_words, UE_STACK_WORDS, 16, UE_STACK_WORDS, "words"), ASSUMED,
     .meaning = "The part of each term stack in use; a join that needs more takes more passes"},
    {NUMBER(ue, string_words, UE_STRING_WORDS, 4, UE_STRING_WORDS, "words"), ASSUMED,
     .meaning = "The longest key or unifier that an element passes on; longer ones go to software"},
    {NUMBER(ue, pair_slots, UE_PAIR_SLOTS, 1, UE_PAIR_SLOTS, "pairs"), ASSUMED,
     .meaning = "Pairs that may be in the unification unit at once"},
    {NUMBER(ue, sorters, 1, 1, 2, "sorters"), ASSUMED,
     .meaning = "Preprocess and sort units; two sort both sides of a small join at once"},
    {CHOICE(ue, clustered, 0, switch_names), PAPER,
     .meaning = "Relations lie on the disk in the engine's order, with an index of their pages"},
    {CHOICE(ue, skip_pages, 1, switch_names), PAPER,
     .meaning = "A join with a small relation reads only the pages of a kept run that it needs"},
    {0},
};

const struct parameter memory_parameter_table[] = {
    {NUMBER(memory, megabytes, 64, 1, 8192, "MB"), MU_X, .meaning = "The size of the page memory"},
    {NUMBER(memory, ports, 8, 4, 256, "ports"), MU_X,
     .meaning = "Ports; raised if need be to three for each engine and one for each disk"},
    {NUMBER(memory, max_ports, 0, 0, 256, "ports"), ASSUMED,
     .meaning = "Unless 0, no more ports are built, and the channels and disks take turns at them"},
    {NUMBER(memory, page_words, 128, 4, 65536, "words"), MU_X,
     .meaning = "The size of a page, in 4-byte words"},
    {NUMBER(memory, word_ns, 0, 0, 100000, "ns"), ASSUMED,
     .meaning = "The time in which a port moves a word; 0 is one engine clock, by default eight "
                "times as fast as Mu-X"},
    {NUMBER(memory, latency_ns, 0, 0, 1000000, "ns"), ASSUMED,
     .meaning = "The time before a port starts to move a page"},
    {0},
};

struct ue_settings ue_settings_of(const struct sections *sections)
{
    return (struct ue_settings){SECTION(sections, ue), SECTION(sections, memory),
                                SECTION(sections, disk), SECTION(sections, cp)};
}
