#include "models/query/solve_parameters.h"

enum {
    MILLION = 1000000
};

static const char *const materialise_names[] = {"common", "all", NULL};

const struct parameter solve_parameter_table[] = {
    {NUMBER(solve, max_rounds, 1000000, 1, UINT32_MAX, "rounds"), SIMULATOR,
     .meaning = "A search stops, unfinished, after this many rounds of joins"},
    {NUMBER(solve, max_symbols, 50000000, 1, UINT32_MAX, "symbols"), SIMULATOR,
     .meaning = "A search stops, unfinished, when its waiting goal lists, tables and answers hold "
                "this many at once"},
    {NUMBER(solve, max_work, 300, 1, UINT32_MAX, "million symbols"), SIMULATOR,
     .meaning = "A search that holds little but does not end stops when its joins have handled "
                "this many, or solve.max_symbols if that is more"},
    {CHOICE(solve, materialise, MATERIALISE_COMMON, materialise_names), PAPER,
     .meaning = "The answers that `call/1` keeps in tables: those of common expressions and what "
                "recursion needs, or those of all goals that have rules"},
    {0},
};

uint64_t solve_work_limit(const struct solve_parameters *limits)
{
    uint64_t work = (uint64_t)limits->max_work * MILLION;
    return work > limits->max_symbols ? work : limits->max_symbols;
}
