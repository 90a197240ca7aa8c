/* The parameters of ICOT's machine, the disks and the simulator. */
#include "host/parameters.h"
#include "term/linearise.h"
#include "ue_defs.h"

static const char *const orders[] = {[ORDER_LEVEL] = "level", [ORDER_FAMILY] = "family", NULL};
static const char *const topologies[] = {
    [TOPOLOGY_RING] = "ring", [TOPOLOGY_NETWORK] = "network", NULL};
static const char *const disks[] = {
    [DISK_EAGLE] = "eagle", [DISK_MICROPOLIS] = "micropolis", [DISK_NONE] = "none", NULL};
static const char *const switches[] = {"off", "on", NULL};

#define MU_X .source = "ICOT's Mu-X"
#define SIMULATOR .source = "simulator setting"

const struct parameter machine_parameters[] = {
    {CHOICE(ue.order, ORDER_LEVEL, orders), PAPER,
     .meaning = "The order in which a key's symbols are sorted and compared"},
    {NUMBER(ue.elements, UE_ELEMENTS, 1, UE_ELEMENTS, "elements"), ASSUMED,
     .meaning = "Unification elements in use"},
    {NUMBER(ue.engines, 1, 1, MAX_ENGINES, "engines"), ASSUMED,
     .meaning = "Engines on the page memory"},
    {CHOICE(ue.topology, TOPOLOGY_RING, topologies), PAPER,
     .meaning = "How the unification elements are connected"},
    {NUMBER(ue.clock_ns, 100, 2, 100000, "ns"), ASSUMED, .meaning = "The engine's clock period"},
    {NUMBER(ue.sort_stages, UE_SORT_STAGES, 1, UE_SORT_STAGES, "stages"), .source = "ICOT's Delta",
     .meaning = "Merge stages in use; n of them sort up to 2^n tuples into one run"},
    {NUMBER(ue.stack_words, UE_STACK_WORDS, 16, UE_STACK_WORDS, "words"), ASSUMED,
     .meaning = "The part of each term stack in use; a join that needs more takes more passes"},
    {NUMBER(ue.string_words, UE_STRING_WORDS, 4, UE_STRING_WORDS, "words"), ASSUMED,
     .meaning = "The longest key or unifier that an element passes on; longer ones go to software"},

    {NUMBER(memory.megabytes, 64, 1, 8192, "MB"), MU_X, .meaning = "The size of the page memory"},
    {NUMBER(memory.ports, 8, 4, 256, "ports"), MU_X,
     .meaning =
         "Ports, and so banks; raised if need be to three for each engine and one for each disk"},
    {NUMBER(memory.page_words, 128, 4, 65536, "words"), MU_X,
     .meaning = "The size of a page, in 4-byte words"},
    {NUMBER(memory.word_ns, 0, 0, 100000, "ns"), ASSUMED,
     .meaning = "The time in which a port moves a word; 0 is one engine clock"},

    {CHOICE(disk.model, DISK_EAGLE, disks), ASSUMED,
     .meaning = "The disk that holds the relations; with none, they start in the page memory"},
    {NUMBER(disk.count, 1, 1, MAX_DISKS, "disks"), ASSUMED,
     .meaning = "Disks on the page memory; relations are striped over them by track"},
    {NUMBER(disk.eagle_track_seek_us, 5000, 0, 18000, "us"), ASSUMED,
     .meaning = "The Eagle's seek to the next cylinder"},
    {NUMBER(disk.eagle_full_seek_us, 35000, 18000, 1000000, "us"), ASSUMED,
     .meaning = "The Eagle's seek over all cylinders"},
    {NUMBER(disk.micropolis_full_seek_us, 62000, 28000, 1000000, "us"), ASSUMED,
     .meaning = "The Micropolis's seek over all cylinders"},

    {NUMBER(cp.instruction_ns, 500, 0, 100000, "ns"), ASSUMED,
     .meaning = "The control processor's time for one instruction"},
    {NUMBER(cp.goal_instructions, 1000, 0, 1000000, "instructions"), ASSUMED,
     .meaning = "Planning one goal of a query"},
    {NUMBER(cp.job_instructions, 200, 0, 1000000, "instructions"), ASSUMED,
     .meaning = "Starting and finishing one engine job, or the reading of one relation"},
    {NUMBER(cp.page_instructions, 4, 0, 1000000, "instructions"), ASSUMED,
     .meaning = "Entering one page in a port's list"},
    {NUMBER(cp.symbol_instructions, 20, 0, 10000, "instructions"), ASSUMED,
     .meaning = "Reading, comparing, unifying or writing one symbol in software"},

    {NUMBER(solve.max_rounds, 10000, 1, UINT32_MAX, "rounds"), SIMULATOR,
     .meaning = "A search stops, unfinished, after this many rounds of joins"},
    {NUMBER(solve.max_symbols, 5000000, 1, UINT32_MAX, "symbols"), SIMULATOR,
     .meaning = "A search stops, unfinished, when the goal lists that it has made hold this many"},

    {CHOICE(sim.lockstep, 0, switches), SIMULATOR,
     .meaning = "Meet the SystemC kernel on every clock: slower, with the same results"},
    {NUMBER(sim.watchdog_cycles, 10000000, 1, UINT32_MAX, "cycles"), SIMULATOR,
     .meaning = "The engine has hung after this long with no word in or out and no pair settled"},
    {NUMBER(sim.power_up_seed, 0, 0, INT32_MAX, "as a seed"), SIMULATOR,
     .meaning =
         "Unless 0, registers and memories start with random values: the results are the same"},
    {0},
};
