/* One search in progress: where each goal list goes next.
 *
 * A list with no goals is an answer to its table; the query has one too. A list whose first goal is
 * tabled or negated becomes a consumer. Any other joins the frontier, unless it was seen before.
 *
 * Lists can also grow for ever from one goal, as under left recursion. So a goal whose predicate
 * nests leaves a note behind it, open(Digest), until it is proved. A goal that finds its own note
 * is being proved for its own sake, and its predicate is tabled from then on.
 */
#ifndef KBSIM_MODELS_QUERY_GOAL_SEARCH_H
#define KBSIM_MODELS_QUERY_GOAL_SEARCH_H

#include "models/query/control.h"
#include "models/query/frontier.h"
#include "models/query/program.h"
#include "models/query/solve_parameters.h"
#include "models/query/tables.h"
#include "models/term/digest_set.h"

/* Gets an instance, with a functor of no meaning. */
typedef bool instance_taker(void *context, const struct cell *instance, struct error *error);

struct goal_search {
    struct program *program;
    const struct solve_parameters *limits;
    struct symbols *symbols;

    uint32_t root;        /* the query's table */
    instance_taker *take; /* of its answers, as they come; may be NULL */
    void *context;

    struct control control;
    struct frontier joining, next;
    struct tables tables;
    size_t started;      /* the tables whose goals have been made goal lists */
    cell_vector answers; /* tuples not yet entered in them */
    struct digest_set seen;
    uint64_t uncharged; /* symbols that the host has handled */
    uint64_t work;      /* towards the limit */

    bool may_generalise;
    uint64_t outgrown; /* symbols in goals that are larger than their callers */
    VECTOR(struct procedure *) generalised;

    struct goal_list list; /* scratch */
    cell_vector tuple, goal;
};

/* The search must not move afterwards. */
void goal_search_open(struct goal_search *search, struct program *program,
                      const struct solve_parameters *limits);
void goal_search_close(struct goal_search *search);

/* Takes one of the query's rules, Head:-Goals, of which there are `count`. */
bool goal_search_add_rule(struct goal_search *search, const struct cell *rule, size_t count,
                          symbol_t place, struct error *error);

/* Goes on from a clause's body, and then the two attributes of a goal list. With no `body`, the
 * procedure and the clause's number are not used. */
bool goal_search_advance(struct goal_search *search, const struct cell *body,
                         struct procedure *procedure, uint32_t clause,
                         const struct cell *attributes, struct error *error);

/* Between joins: starts on the goals of the tables that are new, and enters all answers. */
bool goal_search_catch_up(struct goal_search *search, struct error *error);

bool goal_search_is_within_limits(const struct goal_search *search, struct error *error);

/* Adds what to do to the message of a limit. Returns false. */
bool advise_on_limit(struct error *error);

#endif
