/* The answers that a search keeps, or materialises, so as to work them out only once.
 *
 * A goal that differs from all before it by more than the names of its variables gets a table. Only
 * that goal is resolved with clauses. Its answers are tuples answer(t(V1,...,Vk)), where t is the
 * table's own functor and the V's are the values of the goal's variables. A goal list that starts
 * with such a goal is a tuple consumer(t(X1,...,Xk),Rest,Instance). The engine joins the two kinds
 * on that first attribute, and no pair is joined twice.
 *
 * A negated goal has a table too, whose functor has no arguments. Its consumers go on if it is
 * complete and has no answer. So has a rule node, whose V's are the variables of its head.
 */
#ifndef KBSIM_MODELS_QUERY_TABLES_H
#define KBSIM_MODELS_QUERY_TABLES_H

#include "models/query/joiner.h"
#include "models/support/chains.h"
#include "models/term/term_set.h"

/* Consumers that work for the query alone feed no other, so they can be left to wait for a batch of
 * answers. They are then in one join, and not in one for each round that brings an answer. */
enum consumer_kind {
    CONSUMERS_FEEDING,
    CONSUMERS_FINAL,
    CONSUMER_KINDS,
};

struct consumer_group {
    term_vector tuples;
    uint32_t joined, answers_joined; /* the first so many of each have met */
    bool is_due;                     /* some others have not */
};

struct goal_table {
    symbol_t functor;
    uint32_t caller; /* the table whose goal list first met it, or NO_ITEM */
    symbol_t place;  /* of a negation */
    bool is_negation;
    bool is_settled; /* it has no variables and an answer, so more work on it is in vain */
    bool is_dormant;
    bool is_awaited;     /* it is among the `negations` */
    uint64_t blocked_in; /* the last search for complete tables to find that it is not */
    item_vector callees; /* the tables on which its goal lists wait */
    term_vector parked;  /* its goal lists, in the form of consumers, while it is dormant */
    term_vector answers;
    struct consumer_group consumers[CONSUMER_KINDS]; /* a negation has only the first kind */
};

struct tables {
    struct symbols *symbols;
    symbol_t answer, consumer; /* the functors */
    VECTOR(struct goal_table) all;
    struct term_set goals;     /* in the same order */
    struct number_map numbers; /* by functor */
    struct term_set answers;
    struct arena consumers;
    item_vector due[CONSUMER_KINDS]; /* the tables that have such a group */
    item_vector negations;           /* whose consumers wait */
    term_vector woken;               /* goal lists that were parked, and are to go on */
    size_t dormant;
    bool has_newly_settled; /* so more may be dormant */
    bool never_settle;
    uint64_t searches;
};

struct tables tables_new(struct symbols *symbols);
void tables_free(struct tables *tables);

static inline uint64_t tables_symbols(const struct tables *tables)
{
    return tables->goals.symbols + tables->answers.symbols +
           tables->consumers.used / sizeof(struct cell);
}

/* Finds the goal's table, or makes one whose functor has this arity. Renumbers the goal's
 * variables. Returns whether the table is new. */
bool tables_find(struct tables *tables, struct cell *goal, uint32_t arity, uint32_t *number);

/* The table that an instance t(...) belongs to. */
static inline uint32_t table_number_of(const struct tables *tables, const struct cell *instance)
{
    return number_map_get(&tables->numbers, instance->symbol);
}

/* These take whole tuples. The first renumbers the variables, and returns whether it is new; the
 * second wants them numbered. */
bool tables_add_answer(struct tables *tables, uint32_t number, struct cell *tuple);
void tables_add_consumer(struct tables *tables, uint32_t number, enum consumer_kind kind,
                         const struct cell *tuple);

/* Keeps a tuple in the form of a consumer until the table wakes. */
void tables_park(struct tables *tables, uint32_t number, const struct cell *tuple);

/* The operands of one join. */
struct table_join {
    struct predicate answers, consumers;
    uint64_t symbols;
    uint64_t pairs; /* of an answer and a consumer of the same table */
};

/* Takes all that is due: new answers with old consumers, and all answers with new consumers. */
void tables_take_joins(struct tables *tables, enum consumer_kind kind, struct table_join joins[2]);

/* A result is an answer and a consumer. */
bool table_join_run(const struct table_join *join, const struct joiner *joiner,
                    struct answer_sink sink, struct error *error);
void table_join_free(struct table_join *join);

#endif
