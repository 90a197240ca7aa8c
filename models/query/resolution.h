/* Input resolution by repeated unification joins (Morita et al., section 2.2 and Figure 1).
 *
 * The lists of goals still to prove are tuples. A round joins them, on the arguments of their first
 * goals, with the clauses of those goals' predicates. The engine unifies, and instantiates the
 * body, the other goals and the query; software puts the body in front and drops what it has seen
 * before. The search is breadth first, and ends when a round finds nothing new.
 */
#ifndef KBSIM_MODELS_QUERY_RESOLUTION_H
#define KBSIM_MODELS_QUERY_RESOLUTION_H

#include "models/query/joiner.h"
#include "models/support/parameter.h"

struct solve_parameters {
    uint32_t max_rounds, max_symbols;
};

extern const struct parameter solve_parameter_table[];

struct resolution {
    struct knowledge_base *base; /* with the built-ins */
    struct joiner joiner;
    struct solve_parameters limits;
    uint64_t rounds; /* made, over all queries */
};

/* Gives the sink each distinct instance of the query's goals, with no origins. Fails at once if a
 * rule that the query can reach has a goal that is not a relation, and with STATUS_LIMIT if the
 * search passes a limit. */
bool resolve(struct resolution *resolution, const struct query *query, struct answer_sink sink,
             struct error *error);

#endif
