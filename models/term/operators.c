#include "models/term/operators.h"

#include <string.h>

#include "models/support/allocate.h"
#include "models/term/symbols.h"

struct operators {
    struct symbols *names;             /* a table of its own, which numbers the names */
    VECTOR(struct operator_uses) uses; /* by that number */
};

/* Without the dot of SWI-Prolog's dicts. */
static const struct {
    unsigned priority;
    const char *type;
    const char *names;
} standard[] = {
    {1200, "xfx", ":- --> =>"},
    {1200, "fx", ":- ?-"},
    {1150, "fx",
     "discontiguous dynamic initialization meta_predicate module_transparent multifile public "
     "table thread_initialization thread_local volatile"},
    {1105, "xfy", "|"},
    {1100, "xfy", ";"},
    {1050, "xfy", "-> *->"},
    {1000, "xfy", ","},
    {900, "fy", "\\+"},
    {800, "xfx", ":="},
    {700, "xfx", "< = =.. =:= =< == =@= =\\= > >= @< @=< @> @>= \\= \\== \\=@= :< >:< as is"},
    {600, "xfy", ":"},
    {500, "yfx", "+ - /\\ \\/"},
    {400, "yfx", "* / // << >> div mod rdiv rem xor"},
    {200, "xfx", "**"},
    {200, "xfy", "^"},
    {200, "fy", "+ - \\"},
    {1, "fx", "$"},
};

struct operators *operators_new(void)
{
    struct operators *operators = allocate(1, sizeof *operators);
    operators->names = symbols_new();
    for (size_t i = 0; i < COUNT_OF(standard); i++) {
        for (const char *name = standard[i].names; *name; name += strspn(name, " ")) {
            size_t length = strcspn(name, " ");
            operators_define(operators, standard[i].priority, standard[i].type, name, length);
            name += length;
        }
    }
    return operators;
}

void operators_free(struct operators *operators)
{
    symbols_free(operators->names);
    VECTOR_FREE(operators->uses);
    free(operators);
}

static enum fixity fixity_of(const char *type)
{
    static const struct {
        const char *type;
        enum fixity fixity;
    } types[] = {
        {"fx", FIXITY_PREFIX},  {"fy", FIXITY_PREFIX}, {"xfx", FIXITY_INFIX},
        {"xfy", FIXITY_INFIX},  {"yfx", FIXITY_INFIX}, {"xf", FIXITY_POSTFIX},
        {"yf", FIXITY_POSTFIX},
    };
    for (size_t i = 0; i < COUNT_OF(types); i++) {
        if (strcmp(type, types[i].type) == 0) {
            return types[i].fixity;
        }
    }
    return FIXITY_COUNT;
}

static uint16_t operand_priority(unsigned priority, char letter)
{
    return (uint16_t)(letter == 'x' && priority > 0 ? priority - 1 : priority);
}

bool operators_define(struct operators *operators, unsigned priority, const char *type,
                      const char *name, size_t length)
{
    enum fixity fixity = fixity_of(type);
    if (fixity == FIXITY_COUNT) {
        return false;
    }
    symbol_t number = symbol_intern(operators->names, SYMBOL_NAME, name, length, 0);
    while (operators->uses.count <= number) {
        VECTOR_PUSH(operators->uses, (struct operator_uses){0});
    }
    operators->uses.items[number].as[fixity] = (struct operator_use){
        .priority = (uint16_t)priority,
        .left = operand_priority(priority, type[0]),
        .right = operand_priority(priority, type[strlen(type) - 1]),
    };
    return true;
}

struct operator_uses operators_find(const struct operators *operators, const char *name,
                                    size_t length)
{
    symbol_t number = symbol_find(operators->names, SYMBOL_NAME, name, length, 0);
    return number == SYMBOL_ABSENT ? (struct operator_uses){0} : operators->uses.items[number];
}
