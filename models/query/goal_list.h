/* A list of goals still to prove, with the instance that they would prove.
 *
 * In a tuple it is two attributes: a Prolog list of the goals, and the instance. A built-in goal is
 * written there as at(Place, Goal), so that an error in it can name the rule that it came from.
 */
#ifndef KBSIM_MODELS_QUERY_GOAL_LIST_H
#define KBSIM_MODELS_QUERY_GOAL_LIST_H

#include "models/term/term.h"

#define NO_PLACE SYMBOL_ABSENT

struct listed_goal {
    const struct cell *term;
    symbol_t place; /* a constant whose text is the place; NO_PLACE for a relation's goal */
};

/* It points into cells that are not its own. */
struct goal_list {
    VECTOR(struct listed_goal) goals;
    const struct cell *instance;
    symbol_t at; /* the functor at/2 */
};

struct goal_list goal_list_new(struct symbols *symbols);

/* Appends the goals of the first attribute, and takes the instance from the one after it. */
void goal_list_read(struct goal_list *list, const struct cell *attributes);

/* Appends the two attributes, without the goals before `first`. */
void goal_list_write(const struct goal_list *list, size_t first, cell_vector *tuple);

#endif
