/* Goals that wait on a table, and the search for goals that need one.
 *
 * Goal lists can grow for ever from one goal, as under left recursion. So a goal whose predicate
 * nests leaves a note behind it, open(Digest), until it is proved. A goal that finds its own note
 * is being proved for its own sake, and its predicate is tabled from then on.
 */
#ifndef KBSIM_MODELS_QUERY_TABLED_GOAL_H
#define KBSIM_MODELS_QUERY_TABLED_GOAL_H

#include "models/query/search_state.h"

/* Copies the goal to `search->goal`, renumbered, and appends its distinct variables to `to`. */
void search_copy_goal(struct goal_search *search, const struct cell *goal, cell_vector *to);

/* The list's first goal is the procedure's or, with none, a rule node or a negation. */
bool search_add_consumer(struct goal_search *search, struct procedure *procedure,
                         const struct goal_list *list, struct error *error);

bool search_is_note(const struct goal_search *search, struct listed_goal goal);

/* Adds the list to the frontier with a note, or else makes it a consumer. */
bool search_add_nesting_goal(struct goal_search *search, struct procedure *procedure,
                             struct goal_list *list, struct error *error);

#endif
