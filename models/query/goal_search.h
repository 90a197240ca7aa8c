/* One search in progress: where each goal list goes next.
 *
 * A list with no goals is an answer to its table; the query has one too. A list whose first goal is
 * tabled, negated or a rule node becomes a consumer. Any other joins the frontier, unless it was
 * seen before.
 */
#ifndef KBSIM_MODELS_QUERY_GOAL_SEARCH_H
#define KBSIM_MODELS_QUERY_GOAL_SEARCH_H

#include "models/query/search_state.h"

/* The search must not move afterwards. */
void goal_search_open(struct goal_search *search, struct program *program,
                      const struct solve_parameters *limits);
void goal_search_close(struct goal_search *search);

/* Makes it the search that draws its graph, from these rules. */
bool goal_search_draw(struct goal_search *search, const struct predicate *rules, symbol_t place,
                      struct error *error);

/* Takes one of the query's rules, Head:-Goals, of which there are `count`. */
bool goal_search_add_rule(struct goal_search *search, const struct cell *rule, size_t count,
                          symbol_t place, struct error *error);

/* Goes on from an instance of one of the procedure's clauses, and then the two attributes of a goal
 * list. With no `clause`, the procedure and the clause's number are not used. */
bool goal_search_advance(struct goal_search *search, const struct cell *clause,
                         struct procedure *procedure, uint32_t number,
                         const struct cell *attributes, struct error *error);

/* Between joins: starts on the goals of the tables that are new, and enters all answers. */
bool goal_search_catch_up(struct goal_search *search, struct error *error);

#endif
