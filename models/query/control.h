/* Runs the built-in goals at the front of a goal list, by backtracking, up to the first goal that
 * needs the engine. A disjunction so makes several lists of one, and a test that fails makes none.
 */
#ifndef KBSIM_MODELS_QUERY_CONTROL_H
#define KBSIM_MODELS_QUERY_CONTROL_H

#include "models/query/goal_list.h"
#include "models/query/tester.h"

/* Gets a list that is empty, or starts with a goal that is no built-in or with the negation of one.
 */
typedef bool goal_list_taker(void *context, struct goal_list *list, struct error *error);

struct control {
    struct tester tester;
    symbol_t note; /* the functor of goals that are only notes, and are stepped over */
    void *context;
    goal_list_taker *take;

    VECTOR(struct control_step) steps;
    VECTOR(struct control_choice) choices;
    cell_vector cells;
    struct goal_list result;
};

struct control control_new(const struct knowledge_base *base, symbol_t note, goal_list_taker *take,
                           void *context);
void control_free(struct control *control);

/* `take` must not call this again. */
bool control_run(struct control *control, struct goal_list *list, struct error *error);

/* For a goal that stands in the condition of an if-then-else, and is no test. */
bool refuse_condition(const struct symbols *symbols, const struct cell *goal, struct error *error);

#endif
