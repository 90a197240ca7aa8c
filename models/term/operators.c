#include "models/term/operators.h"

#include <string.h>

#include "models/support/allocate.h"
#include "models/term/symbols.h"

struct operators {
    struct symbols *names;             /* a table of its own, which numbers the names */
    VECTOR(struct operator_uses) uses; /* by that number */
    struct quote_flags quote_flags;
};

/* Without the dot of SWI-Prolog's dicts. */
static const struct operator_row standard[] = {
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

void operator_row_append(struct operator_row row, operator_list *list)
{
    for (const char *name = row.names; *name; name += strspn(name, " ")) {
        size_t length = strcspn(name, " ");
        VECTOR_PUSH(*list, (struct operator_definition){row.priority, row.type, name, length});
        name += length;
    }
}

struct operators *operators_new(void)
{
    struct operators *operators = allocate(1, sizeof *operators);
    operators->names = symbols_new();
    operators->quote_flags = STANDARD_QUOTE_FLAGS;
    operator_list list = {0};
    for (size_t i = 0; i < COUNT_OF(standard); i++) {
        operator_row_append(standard[i], &list);
    }
    for (size_t i = 0; i < list.count; i++) {
        const struct operator_definition *next = &list.items[i];
        operators_define(operators, next->priority, next->type, next->name, next->length);
    }
    VECTOR_FREE(list);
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

struct quote_flags operators_quote_flags(const struct operators *operators)
{
    return operators->quote_flags;
}

void operators_set_quote_flags(struct operators *operators, struct quote_flags flags)
{
    operators->quote_flags = flags;
}

void operators_copy(struct operators *to, const struct operators *from)
{
    to->uses.count = 0;
    for (symbol_t number = 0; number < from->uses.count; number++) {
        size_t length = 0;
        const char *name = symbol_text(from->names, number, &length);
        symbol_intern(to->names, symbol_kind(from->names, number), name, length,
                      symbol_arity(from->names, number));
        VECTOR_PUSH(to->uses, from->uses.items[number]);
    }
    to->quote_flags = from->quote_flags;
}

saved_operators operators_save(const struct operators *operators)
{
    saved_operators saved = {0};
    for (size_t i = 0; i < operators->uses.count; i++) {
        VECTOR_PUSH(saved, operators->uses.items[i]);
    }
    return saved;
}

void operators_restore(struct operators *operators, const saved_operators *saved)
{
    for (size_t i = 0; i < operators->uses.count; i++) {
        operators->uses.items[i] = i < saved->count ? saved->items[i] : (struct operator_uses){0};
    }
}
