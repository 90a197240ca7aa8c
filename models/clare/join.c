#include "models/clare/join.h"

#include "models/clare/row_table.h"

enum {
    CHARGE_INTERVAL = 256 /* pairs between two meetings with the kernel */
};

/* The join of one more goal. */
struct level {
    cell_vector partial; /* a term for each goal: its clause if it has been joined, or itself */
    size_t goal;
    const struct cell *term; /* that goal, in `partial` */

    struct row_table table;
    bool is_whole;     /* the table answers the goal as it was written, so it is kept */
    double whole_ns;   /* the estimate for making it so */
    uint64_t spent_ns; /* on selections with bindings */
    word_vector rows;  /* to be tried with `partial` */
    size_t next;
};

struct join {
    struct clare_host *host;
    const struct query *query;
    struct level *levels; /* and one more, whose `partial` is the answer */
    size_t ordered;       /* the levels that have their goals */
    bool *has_level;      /* by goal */
    uint32_t *origins;    /* by goal */
    struct error *error;
};

static struct goal bound_goal(const struct join *join, size_t index, const struct cell *term)
{
    return (struct goal){term, join->query->goals.items[index].predicate};
}

/* Takes the goal with the fewest expected answers under the first bindings to come this far. */
static bool choose_goal(struct join *join, struct level *level)
{
    struct search_plan plan;
    double fewest = -1;
    const struct cell *term = level->partial.items;
    for (size_t i = 0; i < join->query->goals.count; i++, term = term_next(term)) {
        if (join->has_level[i]) {
            continue;
        }
        struct goal goal = bound_goal(join, i, term);
        if (!retrieval_plan(join->host, &goal, &plan, join->error)) {
            return false;
        }
        if (fewest < 0 || plan.answers < fewest) {
            fewest = plan.answers;
            level->goal = i;
        }
    }
    join->has_level[level->goal] = true;
    join->ordered++;
    if (!retrieval_plan(join->host, &join->query->goals.items[level->goal], &plan, join->error)) {
        return false;
    }
    level->whole_ns = plan.time_ns;
    return true;
}

/* Weighs the selections made, and those that the level above has waiting, against one of all. */
static bool choose_method(struct join *join, struct level *level, const struct goal *goal)
{
    enum join_method method = join->host->parameters->clare.join;
    if (level == join->levels || method != JOIN_AUTO) {
        level->is_whole = level != join->levels && method == JOIN_IN_HOST;
        return true;
    }
    struct search_plan plan;
    if (!retrieval_plan(join->host, goal, &plan, join->error)) {
        return false;
    }
    double waiting = (double)(level[-1].rows.count - level[-1].next + 1);
    level->is_whole = (double)level->spent_ns + waiting * plan.time_ns > level->whole_ns;
    return true;
}

static bool fill_table(struct join *join, struct level *level)
{
    struct clare_host *host = join->host;
    struct goal goal = bound_goal(join, level->goal, level->term);
    if (!choose_method(join, level, &goal)) {
        return false;
    }
    if (level->is_whole) {
        goal = join->query->goals.items[level->goal];
        host->counts.join_tables++;
    }
    row_table_free(&level->table);
    uint64_t start_ns = host_now_ns(host);
    bool ok = retrieval_select(
        host, &goal, (struct answer_sink){&level->table, .take = row_table_take}, join->error);
    level->spent_ns += host_now_ns(host) - start_ns;
    return ok;
}

/* Finds the rows to try with the level's new `partial`. */
static bool enter(struct join *join, struct level *level)
{
    if (level == join->levels + join->ordered && !choose_goal(join, level)) {
        return false;
    }
    level->term = level->partial.items;
    for (size_t i = 0; i < level->goal; i++) {
        level->term = term_next(level->term);
    }
    if (!level->is_whole && !fill_table(join, level)) {
        return false;
    }
    row_table_probe(&level->table, level->is_whole ? level->term : NULL, &level->rows,
                    &join->host->pending_symbols);
    level->next = 0;
    return true;
}

/* Tries the level's next row. If it unifies, that gives the next level its `partial`. */
static bool try_row(struct join *join, struct level *level, bool *unifies)
{
    struct clare_host *host = join->host;
    struct row row = level->table.rows.items[level->rows.items[level->next++]];
    struct cell *clause = level->table.cells.items + row.start;
    const struct cell *head = clause_head(clause);
    struct host_operand sides[2] = {
        {level->partial.items, level->partial.count, .terms = &level->term},
        {clause, clause->size, .terms = &head}};
    *unifies = bindings_unify_as_host(&host->bindings, sides, 1, &host->pending_symbols);
    join->origins[level->goal] = row.origin;
    host->counts.join_pairs++;

    cell_vector *result = &level[1].partial;
    const struct cell *end = level->partial.items + level->partial.count;
    bindings_begin_instance(&host->bindings, result);
    for (const struct cell *at = level->partial.items; *unifies && at < end; at = term_next(at)) {
        struct framed_term term = at == level->term ? (struct framed_term){clause, sides[1].frame}
                                                    : (struct framed_term){at, sides[0].frame};
        if (!bindings_apply(&host->bindings, term, term.cell->size, result, join->error)) {
            return false;
        }
    }
    host->pending_symbols += result->count;
    return host->counts.join_pairs % CHARGE_INTERVAL != 0 || host_charge_pending(host, join->error);
}

static bool search(struct join *join, struct answer_sink sink)
{
    size_t goals = join->query->goals.count;
    const cell_vector *result = &join->levels[goals].partial;
    bool ok = enter(join, join->levels);
    for (size_t depth = 1; ok && depth > 0;) {
        struct level *level = &join->levels[depth - 1];
        bool unifies = false;
        if (level->next == level->rows.count) {
            depth--;
        } else {
            ok = try_row(join, level, &unifies);
        }
        if (ok && unifies && depth == goals) {
            struct answer answer = {join->origins, result->items, result->count};
            ok = sink.take(sink.context, &answer, join->error);
        } else if (ok && unifies) {
            ok = enter(join, &join->levels[depth++]);
        }
    }
    return ok && host_charge_pending(join->host, join->error);
}

bool clare_join(struct clare_host *host, const struct query *query, struct answer_sink sink,
                struct error *error)
{
    size_t goals = query->goals.count;
    if (goals == 1) {
        return retrieval_select(host, query->goals.items, sink, error);
    }
    struct join join = {
        .host = host,
        .query = query,
        .levels = allocate(goals + 1, sizeof *join.levels),
        .has_level = allocate(goals, sizeof *join.has_level),
        .origins = allocate(goals, sizeof *join.origins),
        .error = error,
    };
    for (size_t i = 0; i < goals; i++) {
        const struct cell *term = query->goals.items[i].term;
        cells_append(&join.levels[0].partial, term, term->size);
    }
    bool ok = search(&join, sink);
    for (size_t i = 0; i <= goals; i++) {
        VECTOR_FREE(join.levels[i].partial);
        VECTOR_FREE(join.levels[i].rows);
        row_table_free(&join.levels[i].table);
    }
    free(join.levels);
    free(join.has_level);
    free(join.origins);
    return ok;
}
