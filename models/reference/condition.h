/* The built-in tests, and the goals that are made of them alone. A test that would be an error
 * fails: a run that meets one ends before it is checked. */
#ifndef KBSIM_MODELS_REFERENCE_CONDITION_H
#define KBSIM_MODELS_REFERENCE_CONDITION_H

#include "models/reference/unifier.h"
#include "models/support/number_map.h"
#include "models/term/knowledge_base.h"

enum goal_form {
    FORM_RELATION,
    FORM_AND,
    FORM_OR,
    FORM_IF,
    FORM_NOT,
    FORM_TEST,
};

/* Starts with `base` set and the rest zero. */
struct conditions {
    const struct knowledge_base *base;
    struct unifier unifier;

    struct number_map forms; /* by functor */
    cell_vector instance;
    VECTOR(struct obligation) obligations;
    VECTOR(struct alternative) alternatives;
};

void conditions_free(struct conditions *conditions);

static inline symbol_t node_symbol(struct unifier *unifier, node_t node)
{
    return unifier->nodes.items[unifier_resolve(unifier, node)].cell.symbol;
}

/* Resolved. The first is number 0. */
node_t node_argument(struct unifier *unifier, node_t node, uint32_t number);

enum goal_form goal_form(struct conditions *conditions, node_t goal);

/* After a failure the unifier must be undone. */
bool test_holds(struct conditions *conditions, node_t test);

enum verdict {
    CONDITION_HOLDS, /* and has left the bindings of its first solution */
    CONDITION_FAILS,
    CONDITION_HAS_RELATION,
};

enum verdict condition_decide(struct conditions *conditions, node_t condition);

#endif
