/* Faults in the host's work between joins, which the linker puts in place of the real functions.
 * Each is set off by one name, so that the build is right on any other input. */
#include "models/query/frontier.h"
#include "models/query/projection.h"
#include "models/query/tester.h"

/* NOLINTBEGIN(bugprone-reserved-identifier): the linker's names */
__typeof__(frontier_add) __real_frontier_add, __wrap_frontier_add;
__typeof__(projection_join) __real_projection_join, __wrap_projection_join;
__typeof__(tester_run) __real_tester_run, __wrap_tester_run;

/* A goal list that starts with lost/1 is lost. */
void __wrap_frontier_add(struct frontier *frontier, struct symbols *symbols,
                         const struct predicate *stored, const struct cell *tuple)
{
    if (!symbol_is(symbols, stored->functor, "lost", 1)) {
        __real_frontier_add(frontier, symbols, stored, tuple);
    }
}

/* So is a formula's branch that does. */
bool __wrap_projection_join(const struct projection *projection, const struct query *query,
                            struct error *error)
{
    return term_is(projection->symbols, query->goals.items[0].term, "lost", 1) ||
           __real_projection_join(projection, query, error);
}

/* A test whose first argument is 1717 always holds. */
bool __wrap_tester_run(struct tester *tester, const struct cell *goal, bool *holds,
                       struct error *error)
{
    bool ok = __real_tester_run(tester, goal, holds, error);
    symbol_t trigger = symbol_find(tester->calculator.symbols, SYMBOL_INTEGER, "1717", 4, 0);
    *holds |= tester->goal.count > 1 && tester->goal.items[1].symbol == trigger;
    return ok;
}
/* NOLINTEND(bugprone-reserved-identifier) */
