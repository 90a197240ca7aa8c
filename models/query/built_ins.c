#include "models/query/built_ins.h"

#include <inttypes.h>
#include <string.h>

#include "models/syntax/spelling.h"

static const struct {
    const char *name;
    uint32_t arity; /* all its arguments are one variable */
} relations[] = {{"true", 0}, {"=", 2}};

static const struct {
    const char *name;
    uint32_t arity;
    enum built_in kind;
} built_ins[] = {
    {",", 2, BUILT_IN_AND},
    {";", 2, BUILT_IN_OR},
    {"|", 2, BUILT_IN_OR},
    {"->", 2, BUILT_IN_IF},
    {"\\+", 1, BUILT_IN_NOT},
    {"not", 1, BUILT_IN_NOT},
    {"tnot", 1, BUILT_IN_NOT},
    {"member", 2, BUILT_IN_LIBRARY},
    {"append", 3, BUILT_IN_LIBRARY},
    {"true", 0, BUILT_IN_TRUE},
    {"=", 2, BUILT_IN_UNIFY},
    {"fail", 0, BUILT_IN_FAIL},
    {"false", 0, BUILT_IN_FAIL},
    {"\\=", 2, BUILT_IN_NOT_UNIFIABLE},
    {"==", 2, BUILT_IN_IDENTICAL},
    {"\\==", 2, BUILT_IN_NOT_IDENTICAL},
    {"var", 1, BUILT_IN_VAR},
    {"nonvar", 1, BUILT_IN_NONVAR},
    {"atom", 1, BUILT_IN_ATOM},
    {"number", 1, BUILT_IN_NUMBER},
    {"integer", 1, BUILT_IN_INTEGER},
    {"float", 1, BUILT_IN_FLOAT},
    {"string", 1, BUILT_IN_STRING},
    {"atomic", 1, BUILT_IN_ATOMIC},
    {"compound", 1, BUILT_IN_COMPOUND},
    {"callable", 1, BUILT_IN_CALLABLE},
    {"is_list", 1, BUILT_IN_IS_LIST},
    {"ground", 1, BUILT_IN_GROUND},
    {"is", 2, BUILT_IN_IS},
    {"=:=", 2, BUILT_IN_EQUAL},
    {"=\\=", 2, BUILT_IN_UNEQUAL},
    {"<", 2, BUILT_IN_LESS},
    {">", 2, BUILT_IN_GREATER},
    {"=<", 2, BUILT_IN_AT_MOST},
    {">=", 2, BUILT_IN_AT_LEAST},
};

/* Each name stands between two spaces. */
static const struct {
    const char *names, *reason;
} not_run[] = {
    {" ! *-> once ignore catch throw ",
     "it depends on the order of clauses, and a join tries them all at once"},
    {" assert asserta assertz retract retractall abolish nb_setval nb_getval b_setval b_getval "
     "write writeln writeq print format nl tab put_char get_char read read_term halt statistics ",
     "it has a side effect, and joins prove goals in no fixed order"},
    {" call findall bagof setof forall aggregate_all clause =.. functor arg copy_term @< @> @=< "
     "@>= compare dif between succ plus length sort msort keysort atom_codes atom_chars "
     "atom_length atom_concat atom_number number_codes name sub_atom unify_with_occurs_check ",
     "kbsim has only the tests, the arithmetic, member/2 and append/3"},
};

static symbol_t functor_of(struct symbols *symbols, size_t i)
{
    return symbol_intern(symbols, SYMBOL_NAME, relations[i].name, strlen(relations[i].name),
                         relations[i].arity);
}

void built_ins_define(struct knowledge_base *base)
{
    for (size_t i = 0; i < COUNT_OF(relations); i++) {
        uint32_t arity = relations[i].arity;
        const struct cell term[] = {{functor_of(knowledge_base_symbols(base), i), 1 + arity},
                                    {CELL_VARIABLE, 1},
                                    {CELL_VARIABLE, 1}};
        struct clause clause = {term, .variable_count = arity > 0, .line = 1, .file = "<built in>"};
        knowledge_base_add(base, clause)->is_derived = true;
    }
}

bool built_ins_check(const struct knowledge_base *base, struct error *error)
{
    for (size_t i = 0; i < COUNT_OF(relations); i++) {
        const struct predicate *predicate =
            knowledge_base_find(base, functor_of(knowledge_base_symbols(base), i));
        if (predicate->clauses.count > 1) {
            const struct clause *clause = &predicate->clauses.items[1];
            return error_set(error, STATUS_BAD_INPUT,
                             "%s:%" PRIu32 ": %s/%" PRIu32 " is built in, and takes no clauses",
                             clause->file, clause->line, relations[i].name, relations[i].arity);
        }
    }
    return true;
}

bool is_built_in_relation(const struct symbols *symbols, symbol_t functor)
{
    for (size_t i = 0; i < COUNT_OF(relations); i++) {
        if (symbol_is(symbols, functor, relations[i].name, relations[i].arity)) {
            return true;
        }
    }
    return false;
}

enum built_in built_in_of(const struct knowledge_base *base, symbol_t functor)
{
    for (size_t i = 0; !(functor & CELL_VARIABLE) && i < COUNT_OF(built_ins); i++) {
        const struct symbols *symbols = knowledge_base_symbols(base);
        if (symbol_is(symbols, functor, built_ins[i].name, built_ins[i].arity)) {
            return knowledge_base_find(base, functor) && !is_built_in_relation(symbols, functor)
                       ? NOT_BUILT_IN
                       : built_ins[i].kind;
        }
    }
    return NOT_BUILT_IN;
}

bool is_built_in_goal(const struct knowledge_base *base, const struct cell *goal)
{
    return !knowledge_base_find(base, goal->symbol) &&
           built_in_of(base, goal->symbol) != NOT_BUILT_IN;
}

static const char *why_not_run(const struct symbols *symbols, symbol_t functor)
{
    const char *name = symbol_text(symbols, functor, NULL);
    char *word = text_from(" %s ", name);
    const char *reason = NULL;
    for (size_t i = 0; !strchr(name, ' ') && i < COUNT_OF(not_run); i++) {
        reason = strstr(not_run[i].names, word) ? not_run[i].reason : reason;
    }
    free(word);
    return reason;
}

bool refuse_built_in(const struct knowledge_base *base, symbol_t functor, struct error *error)
{
    const struct symbols *symbols = knowledge_base_symbols(base);
    const char *reason = why_not_run(symbols, functor);
    text_buffer name = {0};
    spell_indicator(symbols, functor, &name);
    bool is_run = built_in_of(base, functor) != NOT_BUILT_IN;
    if (is_run) {
        error_set(
            error, STATUS_BAD_INPUT,
            "%s is a built-in and no relation; solve runs it, and so does call/1 in a formula",
            text_terminate(&name));
    } else if (reason) {
        error_set(error, STATUS_BAD_INPUT, "%s is a built-in that kbsim does not run: %s",
                  text_terminate(&name), reason);
    }
    VECTOR_FREE(name);
    return is_run || reason;
}

bool query_has_built_ins(const struct query *query)
{
    bool found = false;
    for (size_t i = 0; i < query->goals.count; i++) {
        found |= !query->goals.items[i].predicate;
    }
    return found;
}

bool query_check_built_ins(const struct knowledge_base *base, const struct query *query,
                           bool takes_tests, struct error *error)
{
    for (size_t i = 0; i < query->goals.count; i++) {
        const struct goal *goal = &query->goals.items[i];
        if (!goal->predicate &&
            !(takes_tests && built_in_is_test(built_in_of(base, goal->term->symbol)))) {
            return !refuse_built_in(base, goal->term->symbol, error);
        }
    }
    return true;
}
