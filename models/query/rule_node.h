/* What a search does with the nodes of a rule-goal graph, while it draws the graph and after. */
#ifndef KBSIM_MODELS_QUERY_RULE_NODE_H
#define KBSIM_MODELS_QUERY_RULE_NODE_H

#include "models/query/search_state.h"

/* Whether the goal is joined with its rules and has no table, though its procedure is tabled. */
bool search_unfolds(const struct goal_search *search, const struct procedure *procedure,
                    const struct cell *goal);

/* `clause` is the procedure's rule of that number, as a join has instantiated it. Returns the
 * rule node to wait on, which lasts until the next call; or NULL, if the search goes on with the
 * body. */
const struct cell *search_rule_node(struct goal_search *search, struct procedure *procedure,
                                    uint32_t number, const struct cell *clause);

bool search_is_rule_node(const struct goal_search *search, const struct cell *goal);

/* Copies to `search->goal` the node whose table serves this one. Appends to `to` what the variables
 * of its head stand for, and returns their number. */
uint32_t search_copy_rule_node(struct goal_search *search, const struct cell *node,
                               cell_vector *to);

/* The body as the graph is drawn from it. A note stands for each goal that is not in the graph, and
 * a condition is taken both to hold and to fail. A numbered note follows each other goal, so that
 * no two are dropped as the same list. It lasts until the next call. */
const struct cell *search_skeleton(struct goal_search *search, const struct cell *body);

#endif
