#include "sim/clare/replay/route.h"

#include "sim/clare/legend.h"

#define TUE "clare.tue."

/* In an order in which every wire leads to a later node. */
enum node {
    BUFFER,
    CURSOR,
    HOST,
    REG1,
    REG2,
    PORT_A,
    SEL6,
    QUERY_READ,
    REG3,
    PORT_B_SELECTOR,
    PORT_B,
    SEL1,
    SEL3,
    SEL2,
    SEL5,
    SEL4,
    /* These use words. */
    COMPARATOR,
    REG1_IN,
    REG2_IN,
    REG3_IN,
    PORT_A_IN,
    DB_WRITE,
    QUERY_WRITE,
    NODES,
};

enum branch {
    TAKEN_LEFT,
    TAKEN_RIGHT,
    ALWAYS,
};

/* By the node that they lead to. The names are those of docs/images/tue.svg. */
static const struct wire {
    const char *name;
    enum node from, to;
    enum branch branch;
} wires[] = {
    {"cursor-sel6", CURSOR, SEL6, TAKEN_LEFT},
    {"host-sel6", HOST, SEL6, TAKEN_RIGHT},
    {"sel6-query", SEL6, QUERY_READ, ALWAYS},
    {"buffer-selb", BUFFER, PORT_B_SELECTOR, TAKEN_LEFT},
    {"reg1-selb", REG1, PORT_B_SELECTOR, TAKEN_RIGHT},
    {"selb-memory", PORT_B_SELECTOR, PORT_B, ALWAYS},
    {"buffer-sel1", BUFFER, SEL1, TAKEN_LEFT},
    {"portb-sel1", PORT_B, SEL1, TAKEN_RIGHT},
    {"porta-sel3", PORT_A, SEL3, TAKEN_LEFT},
    {"query-sel3", QUERY_READ, SEL3, TAKEN_RIGHT},
    {"sel1-sel2", SEL1, SEL2, TAKEN_LEFT},
    {"sel3-sel2", SEL3, SEL2, TAKEN_RIGHT},
    {"reg2-sel5", REG2, SEL5, TAKEN_LEFT},
    {"sel1-sel5", SEL1, SEL5, TAKEN_RIGHT},
    {"sel5-sel4", SEL5, SEL4, TAKEN_LEFT},
    {"host-sel4", HOST, SEL4, TAKEN_RIGHT},
    {"sel1-comp", SEL1, COMPARATOR, ALWAYS},
    {"sel3-comp", SEL3, COMPARATOR, ALWAYS},
    {"portb-reg1", PORT_B, REG1_IN, ALWAYS},
    {"sel3-reg2", SEL3, REG2_IN, ALWAYS},
    {"query-reg3", QUERY_READ, REG3_IN, ALWAYS},
    {"sel2-memory", SEL2, PORT_A_IN, ALWAYS},
    {"sel2-memory", SEL2, DB_WRITE, ALWAYS},
    {"reg3-memory", REG3, DB_WRITE, ALWAYS},
    {"sel6-query", SEL6, QUERY_WRITE, ALWAYS},
    {"sel4-query", SEL4, QUERY_WRITE, ALWAYS},
};

/* `control` is a selector's choice, or says that a word is used. A word on the route is shown. */
static const struct {
    const char *control, *word, *field;
} nodes[NODES] = {
    [BUFFER] = {NULL, "buffer_i", "buffer"},
    [REG1] = {NULL, "reg1.out_o", "reg1"},
    [REG2] = {NULL, "reg2.out_o", "reg2"},
    [REG3] = {NULL, "reg3.out_o", "reg3"},
    [PORT_A] = {NULL, "db_memory.data_a_o", "port_a"},
    [PORT_B] = {NULL, "db_memory.data_b_o", "port_b"},
    [QUERY_READ] = {NULL, "query_word_o", "query_word"},
    [SEL1] = {"sel1.takes_right_i", "sel1.out_o", "db_data"},
    [SEL3] = {"sel3.takes_right_i", "sel3.out_o", "q_data"},
    [SEL2] = {.control = "sel2.takes_right_i"},
    [SEL4] = {.control = "sel4.takes_right_i"},
    [SEL5] = {.control = "sel5.takes_right_i"},
    [SEL6] = {.control = "sel6.takes_right_i"},
    [PORT_B_SELECTOR] = {.control = "port_b_selector.takes_right_i"},
    [REG1_IN] = {.control = "reg1.load_i"},
    [REG2_IN] = {.control = "reg2.load_i"},
    [REG3_IN] = {.control = "reg3.load_i"},
    [PORT_A_IN] = {.control = "db_memory.load_a_i"},
    [DB_WRITE] = {.control = "db_memory.write_i"},
    [QUERY_WRITE] = {.control = "query_memory.write_i"},
};

struct tue_view {
    const struct signal *controls[NODES], *words[NODES], *instruction, *comparison, *clears;
    bool holds_word[NODES]; /* a register that was loaded for this clause */
};

struct tue_view *tue_view_new(struct signals *signals)
{
    struct tue_view *tue = allocate(1, sizeof *tue);
    for (enum node node = 0; node < NODES; node++) {
        const char *control = nodes[node].control;
        const char *word = nodes[node].word;
        tue->controls[node] = control ? signals_find(signals, TUE "%s", control) : NULL;
        tue->words[node] = word ? signals_find(signals, TUE "%s", word) : NULL;
    }
    tue->instruction = signals_find(signals, "clare.wcs.instruction_o");
    tue->comparison = signals_find(signals, TUE "comparison_o");
    tue->clears = signals_find(signals, TUE "clear_i");
    return tue;
}

void tue_view_follow(struct tue_view *tue)
{
    static const enum node registers[][2] = {{REG1, REG1_IN}, {REG2, REG2_IN}, {REG3, REG3_IN}};
    for (size_t i = 0; i < COUNT_OF(registers); i++) {
        bool *holds_word = &tue->holds_word[registers[i][0]];
        *holds_word = !signal_value(tue->clears) &&
                      (*holds_word || signal_value(tue->controls[registers[i][1]]));
    }
}

/* The tags go to the Map ROM from the comparator's inputs, so a look lights those too. */
void tue_view_show(const struct tue_view *tue, struct replay *replay, const struct legend *legend)
{
    uint64_t instruction = signal_bits(tue->instruction, 0, 64);
    bool compares = bits_get(instruction, BITS(COMPARE, STEP));
    bool is_on_route[NODES] = {[COMPARATOR] =
                                   compares || bits_get(instruction, BITS(LOOK, COMPARE))};
    for (enum node node = COMPARATOR + 1; node < NODES; node++) {
        is_on_route[node] = signal_value(tue->controls[node]);
    }
    for (size_t i = COUNT_OF(wires); i-- > 0;) {
        const struct wire *wire = &wires[i];
        if (is_on_route[wire->to] &&
            (wire->branch == ALWAYS || wire->branch == signal_value(tue->controls[wire->to]))) {
            is_on_route[wire->from] = true;
            replay_light(replay, wire->name, true);
        }
    }
    for (enum node node = 0; node < NODES; node++) {
        if (tue->words[node] && (is_on_route[node] || tue->holds_word[node])) {
            name_clare_word(legend, signal_value(tue->words[node]),
                            replay_text(replay, nodes[node].field));
        }
    }
    replay_light(replay, "looks", is_on_route[COMPARATOR]);
    replay_light(replay, "hit", compares);
    if (compares) {
        text_append_string(replay_text(replay, "hit"),
                           signal_bits(tue->comparison, 0, 1) ? "HIT" : "no HIT");
    }
    uint32_t operation = bits_get(instruction, BITS(OPERATION, CONTINUES));
    text_append_string(replay_text(replay, "operation"),
                       operation ? operations[operation - 1].name : "this clock");
}
