#include "firmware/microinstruction.h"

#include <stddef.h>

static const struct named_value conditions[] = {
    {"ready", CLARE_CONDITION_READY},
    {"hit", CLARE_CONDITION_HIT},
    {"db_shorter", CLARE_CONDITION_DB_SHORTER},
    {"query_shorter", CLARE_CONDITION_QUERY_SHORTER},
    {"at_argument", CLARE_CONDITION_AT_ARGUMENT},
    {"at_pair", CLARE_CONDITION_AT_PAIR},
    {"true", CLARE_CONDITION_TRUE},
    {0},
};
static const struct named_value query_sources[] = {
    {"word", CLARE_QUERY_FROM_WORD},
    {"cell", CLARE_QUERY_FROM_CELL},
    {"address", CLARE_QUERY_FROM_ADDRESS},
    {0},
};
static const struct named_value addresses[] = {{"scratch", CLARE_QUERY_SCRATCH}, {0}};
static const struct named_value sel1_branches[] = {{"buffer", 0}, {"port_b", 1}, {0}};
static const struct named_value sel2_branches[] = {{"sel1", 0}, {"sel3", 1}, {0}};
static const struct named_value sel3_branches[] = {{"port_a", 0}, {"query", 1}, {0}};
static const struct named_value sel5_branches[] = {{"reg2", 0}, {"sel1", 1}, {0}};
static const struct named_value port_b_sources[] = {{"buffer", 0}, {"reg1", 1}, {0}};
static const struct named_value steps[] = {
    {"pair", CLARE_STEP_PAIR}, {"rest", CLARE_STEP_REST}, {0}};
static const struct named_value verdicts[] = {
    {"reject", CLARE_VERDICT_REJECT}, {"accept", CLARE_VERDICT_ACCEPT}, {0}};

#define SPAN(field, next) .bits = {CLARE_FIELD_##field, CLARE_FIELD_##next}

const struct field microinstruction_fields[] = {
    {"if", SPAN(CONDITION, MAP), FORM_CHOICE, conditions},
    {"unless", SPAN(CONDITION, MAP), FORM_NEGATED_CHOICE, conditions},
    {"map", SPAN(MAP, QUERY), FORM_TABLE, NULL},
    {"query", SPAN(QUERY, ADDRESS), FORM_CHOICE, query_sources},
    {"address", SPAN(ADDRESS, BRANCH), FORM_NUMBER, addresses},
    {"to", SPAN(BRANCH, SEL1), FORM_LABEL, NULL},
    {"sel1", SPAN(SEL1, SEL2), FORM_CHOICE, sel1_branches},
    {"sel2", SPAN(SEL2, SEL3), FORM_CHOICE, sel2_branches},
    {"sel3", SPAN(SEL3, SEL5), FORM_CHOICE, sel3_branches},
    {"sel5", SPAN(SEL5, PORT_B), FORM_CHOICE, sel5_branches},
    {"port_b", SPAN(PORT_B, LOAD_REG1), FORM_CHOICE, port_b_sources},
    {"load_reg1", SPAN(LOAD_REG1, LOAD_REG2), FORM_FLAG, NULL},
    {"load_reg2", SPAN(LOAD_REG2, LOAD_REG3), FORM_FLAG, NULL},
    {"load_reg3", SPAN(LOAD_REG3, LOAD_PORT_A), FORM_FLAG, NULL},
    {"load_port_a", SPAN(LOAD_PORT_A, WRITE_DB), FORM_FLAG, NULL},
    {"write_db", SPAN(WRITE_DB, WRITE_QUERY), FORM_FLAG, NULL},
    {"write_query", SPAN(WRITE_QUERY, LOOK), FORM_FLAG, NULL},
    {"look", SPAN(LOOK, COMPARE), FORM_FLAG, NULL},
    {"compare", SPAN(COMPARE, STEP), FORM_FLAG, NULL},
    {"step", SPAN(STEP, VERDICT), FORM_CHOICE, steps},
    {"verdict", SPAN(VERDICT, OPERATION), FORM_CHOICE, verdicts},
    {0},
};

const struct sequencer_instruction sequencer_instructions[SEQUENCER_INSTRUCTIONS] = {
    [CLARE_SEQUENCER_JZ] = {.name = "jz"},
    [CLARE_SEQUENCER_CJS] = {.name = "cjs", .tests = true, .branches = true},
    [CLARE_SEQUENCER_JMAP] = {.name = "jmap", .maps = true},
    [CLARE_SEQUENCER_CJP] = {.name = "cjp", .tests = true, .branches = true},
    [CLARE_SEQUENCER_PUSH] = {.name = "push", .tests = true},
    [CLARE_SEQUENCER_JSRP] = {.name = "jsrp", .tests = true, .branches = true},
    [CLARE_SEQUENCER_CJV] = {.name = "cjv", .tests = true, .maps = true},
    [CLARE_SEQUENCER_JRP] = {.name = "jrp", .tests = true, .branches = true},
    [CLARE_SEQUENCER_RFCT] = {.name = "rfct"},
    [CLARE_SEQUENCER_RPCT] = {.name = "rpct", .branches = true},
    [CLARE_SEQUENCER_CRTN] = {.name = "crtn", .tests = true},
    [CLARE_SEQUENCER_CJPP] = {.name = "cjpp", .tests = true, .branches = true},
    [CLARE_SEQUENCER_LDCT] = {.name = "ldct"},
    [CLARE_SEQUENCER_LOOP] = {.name = "loop", .tests = true},
    [CLARE_SEQUENCER_CONT] = {.name = "cont"},
    [CLARE_SEQUENCER_TWB] = {.name = "twb", .tests = true, .branches = true},
};

#define CELL_TO_PORT_A "query=cell sel1=buffer sel3=query sel2=sel3 load_port_a"
#define PORT_A_TO_PORT_A "query=cell sel1=buffer sel3=port_a sel2=sel3 load_port_a"
#define PORT_A_TO_COMPARATOR "query=cell sel1=buffer sel3=port_a look compare"

/* Fields that an operation leaves at their defaults are open to the line that uses it. */
const struct operation_definition operations[CLARE_OPERATIONS] = {
    [MATCH] = {"MATCH", {"sel1=buffer sel3=query compare"}},
    [DB_STORE] = {"DB_STORE", {"load_reg3 write_db"}},
    [QUERY_STORE] = {"QUERY_STORE", {"query=cell sel5=sel1 write_query"}},
    [DB_FETCH] = {"DB_FETCH", {"port_b=buffer sel1=port_b look compare"}},
    [QUERY_FETCH] = {"QUERY_FETCH", {CELL_TO_PORT_A, PORT_A_TO_COMPARATOR}},
    [DB_CROSS_BOUND_FETCH] = {"DB_CROSS_BOUND_FETCH",
                              {"port_b=buffer load_reg1", "port_b=reg1 sel1=port_b look compare"}},
    [QUERY_CROSS_BOUND_FETCH] = {"QUERY_CROSS_BOUND_FETCH",
                                 {CELL_TO_PORT_A, PORT_A_TO_PORT_A, PORT_A_TO_COMPARATOR}},
};

#define KIND(name) (1U << CLARE_KIND_##name)
#define FIRST (KIND(FIRST_DB) | KIND(FIRST_QUERY))
#define LATER (KIND(LATER_DB) | KIND(LATER_QUERY))

const struct named_value kind_sets[] = {
    {"end", KIND(END)},
    {"anonymous", KIND(ANONYMOUS)},
    {"atom", KIND(ATOM)},
    {"float", KIND(FLOAT)},
    {"later_db", KIND(LATER_DB)},
    {"later_query", KIND(LATER_QUERY)},
    {"first_db", KIND(FIRST_DB)},
    {"first_query", KIND(FIRST_QUERY)},
    {"integer", KIND(INTEGER)},
    {"structure", KIND(STRUCTURE)},
    {"open_list", KIND(OPEN_LIST)},
    {"closed_list", KIND(CLOSED_LIST)},
    {"first", FIRST},
    {"later", LATER},
    {"variable", FIRST | LATER | KIND(ANONYMOUS)},
    {"list", KIND(OPEN_LIST) | KIND(CLOSED_LIST)},
    {"any", (1U << CLARE_KINDS) - 1},
    {0},
};

uint64_t microinstruction_default(void)
{
    return (uint64_t)CLARE_SEQUENCER_CONT << CLARE_FIELD_SEQUENCER |
           (uint64_t)CLARE_CONDITION_TRUE << CLARE_FIELD_CONDITION |
           UINT64_C(1) << CLARE_FIELD_SEL3;
}

bool microinstruction_can_continue(uint64_t word)
{
    switch (bits_get(word, BITS(SEQUENCER, CONDITION))) {
    case CLARE_SEQUENCER_JZ:
    case CLARE_SEQUENCER_JMAP:
    case CLARE_SEQUENCER_JRP:
        return false;
    case CLARE_SEQUENCER_CJP:
    case CLARE_SEQUENCER_CJV:
    case CLARE_SEQUENCER_CJPP:
    case CLARE_SEQUENCER_CRTN:
        return bits_get(word, BITS(CONDITION, MAP)) != CLARE_CONDITION_TRUE;
    default:
        return true;
    }
}
