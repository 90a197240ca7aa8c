/* Input resolution by repeated unification joins (Morita et al., section 2.2 and Figure 1).
 *
 * The lists of goals still to prove are tuples. A round joins them, on the arguments of their first
 * goals, with the clauses of those goals' predicates, or with the answers in their tables. The
 * engine unifies, and instantiates the body, the other goals and the query; software puts the body
 * in front, runs the built-ins there, and drops what it has seen before. The search is breadth
 * first, and ends when a round finds nothing new.
 */
#ifndef KBSIM_MODELS_QUERY_RESOLUTION_H
#define KBSIM_MODELS_QUERY_RESOLUTION_H

#include "models/query/joiner.h"
#include "models/query/program.h"
#include "models/query/rule_graph.h"
#include "models/query/solve_parameters.h"

/* For one query or one definition. Starts with `program.base`, which has the built-ins, and the
 * next two fields set. */
struct resolution {
    struct program program;
    struct joiner joiner;
    struct solve_parameters limits;
    uint64_t rounds, tables, materialised, tests;
};

void resolution_free(struct resolution *resolution);

/* Gives the sink each distinct instance of the query's goals, with no origins. Fails at once if a
 * rule that the query can reach has a goal that cannot be run, and with STATUS_LIMIT if the search
 * passes a limit. */
bool resolve(struct resolution *resolution, const struct query *query, struct answer_sink sink,
             struct error *error);

/* Draws the rule-goal graph of a set of rules, and finds its common expressions. Fails only if the
 * engine does. `*is_drawn` is false if no rule can be a node, or if the graph is too large. */
bool draw_rule_graph(struct resolution *resolution, const struct predicate *rules,
                     struct rule_graph *graph, bool *is_drawn, struct error *error);

/* The I-operator: adds to `result` the instances of the rules' heads whose bodies hold. A goal that
 * has rules is tabled, unless the rule-goal graph shows that it need not be. A goal that cannot be
 * run is an error only when it is met. */
bool resolve_rules(struct resolution *resolution, const struct predicate *rules,
                   struct derived_relation *result, struct error *error);

#endif
