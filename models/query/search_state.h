/* What a search holds, how tuples are added to that, and its limits. */
#ifndef KBSIM_MODELS_QUERY_SEARCH_STATE_H
#define KBSIM_MODELS_QUERY_SEARCH_STATE_H

#include "models/query/control.h"
#include "models/query/frontier.h"
#include "models/query/program.h"
#include "models/query/rule_graph.h"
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

    struct rule_graph *graph; /* NULL if every goal of a tabled procedure has a table */
    bool is_drawing;          /* this search makes the graph, and proves nothing */
    uint32_t goal_nodes;      /* that it has numbered */

    bool may_generalise;
    uint64_t outgrown; /* symbols in goals that are larger than their callers */
    VECTOR(struct procedure *) generalised;

    struct goal_list list; /* scratch */
    cell_vector tuple, goal, node;
};

bool goal_search_is_within_limits(const struct goal_search *search, struct error *error);

/* Adds what to do to the message of a limit. Returns false. */
bool advise_on_limit(struct error *error);

/* These three are for the tuple being built in `search->tuple`. */
void search_begin_tuple(struct goal_search *search, symbol_t functor);
bool search_end_tuple(struct goal_search *search, struct error *error);

/* Renumbers its variables. What was seen is forgotten when it grows large, which costs only work
 * done twice, and so it counts towards no limit. */
bool search_is_new_tuple(struct goal_search *search);

/* An answer reaches its table when a batch is full, or when they are entered. */
bool search_enter_answers(struct goal_search *search, struct error *error);
bool search_add_answer(struct goal_search *search, const struct cell *instance,
                       struct error *error);

/* Adds `goal`, followed by the list's goals from number `rest` on. */
bool search_add_to_frontier(struct goal_search *search, struct procedure *procedure,
                            const struct goal_list *list, size_t rest, const struct cell *goal,
                            struct error *error);

#endif
