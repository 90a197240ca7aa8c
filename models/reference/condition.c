#include "models/reference/condition.h"

#include "models/reference/expression.h"
#include "models/support/text.h"

/* A goal to prove, and what follows it; or, with no goal, a commitment to the way taken. */
struct obligation {
    node_t goal;
    uint32_t then;
    size_t alternatives; /* left by a commitment */
};

struct alternative {
    uint32_t obligation;
    struct unifier_mark mark;
};

#define NO_GOAL UINT32_MAX
#define PROVED UINT32_MAX
#define REFUTED (UINT32_MAX - 1)

void conditions_free(struct conditions *conditions)
{
    unifier_free(&conditions->unifier);
    number_map_free(&conditions->forms);
    VECTOR_FREE(conditions->instance);
    VECTOR_FREE(conditions->obligations);
    VECTOR_FREE(conditions->alternatives);
}

node_t node_argument(struct unifier *unifier, node_t node, uint32_t number)
{
    struct arguments arguments = unifier_arguments(unifier, unifier_resolve(unifier, node));
    do {
        node = unifier_next_argument(unifier, &arguments);
    } while (number-- > 0);
    return node;
}

static enum goal_form form_by_name(const struct knowledge_base *base, symbol_t functor)
{
    static const char tests[] =
        " true/0 fail/0 false/0 =/2 \\=/2 ==/2 \\==/2 is/2 =:=/2 =\\=/2 </2 "
        ">/2 =</2 >=/2 var/1 nonvar/1 atom/1 number/1 integer/1 float/1 "
        "string/1 atomic/1 compound/1 callable/1 is_list/1 ground/1 ";
    static const char *const indicators[] = {
        [FORM_AND] = " ,/2 ", [FORM_OR] = " ;/2 |/2 ",
        [FORM_IF] = " ->/2 ", [FORM_NOT] = " \\+/1 not/1 tnot/1 ",
        [FORM_TEST] = tests,
    };
    const struct symbols *symbols = knowledge_base_symbols(base);
    if (symbol_is(symbols, functor, "true", 0) || symbol_is(symbols, functor, "=", 2)) {
        return FORM_TEST;
    }
    char *indicator =
        text_from(" %s/%u ", symbol_text(symbols, functor, NULL), symbol_arity(symbols, functor));
    enum goal_form form = FORM_TEST;
    while (form != FORM_RELATION && !strstr(indicators[form], indicator)) {
        form--;
    }
    free(indicator);
    return knowledge_base_find(base, functor) ? FORM_RELATION : form;
}

enum goal_form goal_form(struct conditions *conditions, node_t goal)
{
    symbol_t functor = node_symbol(&conditions->unifier, goal);
    uint32_t *form = number_map_at(&conditions->forms, functor);
    if (*form == NO_ITEM) {
        *form = functor & CELL_VARIABLE ? FORM_RELATION : form_by_name(conditions->base, functor);
    }
    return (enum goal_form) * form;
}

/* The names of the type tests that the term passes, but for `ground` and `is_list`. */
static const char *types_of(const struct symbols *symbols, const struct cell *term)
{
    static const char *const constants[] = {
        [SYMBOL_NAME] = " nonvar atomic atom callable ",
        [SYMBOL_RESERVED] = " nonvar atomic ",
        [SYMBOL_INTEGER] = " nonvar atomic number integer ",
        [SYMBOL_FLOAT] = " nonvar atomic number float ",
        [SYMBOL_STRING] = " nonvar atomic string ",
    };
    return cell_is_variable(term) ? " var "
           : term->size > 1       ? " nonvar compound callable "
                                  : constants[symbol_kind(symbols, term->symbol)];
}

static bool passes_type_test(const struct symbols *symbols, const char *name,
                             const struct cell *term)
{
    if (strcmp(name, "ground") == 0) {
        return cells_variable_span(term, term->size) == 0;
    }
    if (strcmp(name, "is_list") == 0) {
        const struct cell *end = term_next(term);
        for (; term->symbol == SYMBOL_LIST; term += 1 + term[1].size) {
        }
        return term + 1 == end && term->symbol == SYMBOL_NIL;
    }
    char word[sizeof " compound "];
    snprintf(word, sizeof word, " %s ", name);
    return strstr(types_of(symbols, term), word);
}

bool test_holds(struct conditions *conditions, node_t test)
{
    struct unifier *unifier = &conditions->unifier;
    struct symbols *symbols = knowledge_base_symbols(conditions->base);
    const char *name = symbol_text(symbols, node_symbol(unifier, test), NULL);
    uint32_t arity = symbol_arity(symbols, node_symbol(unifier, test));
    if (arity == 0) {
        return strcmp(name, "true") == 0;
    }
    if (strcmp(name, "=") == 0 || strcmp(name, "\\=") == 0) {
        node_t sides[] = {node_argument(unifier, test, 0), node_argument(unifier, test, 1)};
        struct unifier_mark mark = unifier_mark(unifier);
        bool unifies = unifier_unify(unifier, sides[0], sides[1]);
        if (*name != '=') {
            unifier_undo(unifier, mark);
        }
        return unifies == (*name == '=');
    }
    if (!unifier_instantiate(unifier, &test, 1, &conditions->instance)) {
        return false;
    }
    const struct cell *left = conditions->instance.items + 1;
    const struct cell *right = term_next(left);
    if (arity == 1) {
        return passes_type_test(symbols, name, left);
    }
    if (strcmp(name, "==") == 0 || strcmp(name, "\\==") == 0) {
        bool differs =
            left->size != right->size || memcmp(left, right, left->size * sizeof *left) != 0;
        return differs != (*name == '=');
    }
    if (strcmp(name, "is") != 0) {
        return comparison_holds(symbols, conditions->instance.items);
    }
    struct cell value = {expression_value(symbols, right), 1};
    node_t result = node_argument(unifier, test, 0);
    return value.symbol != SYMBOL_ABSENT &&
           unifier_unify(unifier, result, unifier_add_term(unifier, &value, 0));
}

static uint32_t oblige(struct conditions *conditions, node_t goal, uint32_t then)
{
    VECTOR_PUSH(conditions->obligations,
                (struct obligation){goal, then, conditions->alternatives.count});
    return (uint32_t)conditions->obligations.count - 1;
}

/* Replaces a goal that has goals as its arguments. */
static uint32_t unfold(struct conditions *conditions, struct obligation whole, enum goal_form form)
{
    struct unifier *unifier = &conditions->unifier;
    node_t first = node_argument(unifier, whole.goal, 0);
    uint32_t second = form == FORM_NOT
                          ? REFUTED
                          : oblige(conditions, node_argument(unifier, whole.goal, 1), whole.then);
    if (form == FORM_AND) {
        return oblige(conditions, first, second);
    }
    uint32_t otherwise = form == FORM_OR ? second : form == FORM_IF ? REFUTED : whole.then;
    uint32_t after = whole.then;
    if (form != FORM_OR) {
        after = oblige(conditions, NO_GOAL, second);
    } else if (goal_form(conditions, first) == FORM_IF) {
        after = oblige(conditions, NO_GOAL,
                       oblige(conditions, node_argument(unifier, first, 1), whole.then));
        first = node_argument(unifier, first, 0);
    }
    VECTOR_PUSH(conditions->alternatives, (struct alternative){otherwise, unifier_mark(unifier)});
    return oblige(conditions, first, after);
}

enum verdict condition_decide(struct conditions *conditions, node_t condition)
{
    struct unifier_mark start = unifier_mark(&conditions->unifier);
    conditions->obligations.count = conditions->alternatives.count = 0;
    uint32_t next = oblige(conditions, condition, PROVED);
    while (next != PROVED && (next != REFUTED || conditions->alternatives.count > 0)) {
        if (next == REFUTED) {
            struct alternative alternative = VECTOR_POP(conditions->alternatives);
            unifier_undo(&conditions->unifier, alternative.mark);
            next = alternative.obligation;
            continue;
        }
        struct obligation obligation = conditions->obligations.items[next];
        if (obligation.goal == NO_GOAL) {
            conditions->alternatives.count = obligation.alternatives;
            next = obligation.then;
            continue;
        }
        enum goal_form form = goal_form(conditions, obligation.goal);
        if (form == FORM_RELATION) {
            break;
        }
        next = form != FORM_TEST                         ? unfold(conditions, obligation, form)
               : test_holds(conditions, obligation.goal) ? obligation.then
                                                         : REFUTED;
    }
    if (next == PROVED) {
        return CONDITION_HOLDS;
    }
    unifier_undo(&conditions->unifier, start);
    return next == REFUTED ? CONDITION_FAILS : CONDITION_HAS_RELATION;
}
