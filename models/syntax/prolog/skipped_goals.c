#include "models/syntax/prolog/skipped_goals.h"

#include "models/support/number_map.h"
#include "models/syntax/prolog/load_directives.h"
#include "models/syntax/spelling.h"

enum {
    MAX_WARNINGS = 10 /* in one file */
};

struct indicator {
    const char *name;
    uint32_t arity;
};

/* They name predicates, and call none. */
static const struct indicator declarations[] = {
    {"discontiguous", 1}, {"meta_predicate", 1}, {"mode", 1},    {"module_transparent", 1},
    {"multifile", 1},     {"public", 1},         {"require", 1}, {"table", 1},
};

static const struct indicator changes[] = {
    {"abolish", 1},
    {"abolish", 2},
    {"assert", 1},
    {"assert", 2},
    {"asserta", 1},
    {"asserta", 2},
    {"assertz", 1},
    {"assertz", 2},
    {"retract", 1},
    {"retractall", 1},
    {"erase", 1},
    {"qcompile", 1},
    {"compile_aux_clauses", 1},
};

static bool is_among(const struct directive *directive, const struct cell *term,
                     const struct indicator *indicators, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (is(directive, term, indicators[i].name, indicators[i].arity)) {
            return true;
        }
    }
    return false;
}

void skip_goal(struct directive *directive, const struct cell *goal)
{
    if (!is_among(directive, goal, declarations, COUNT_OF(declarations))) {
        VECTOR_PUSH(
            directive->skipped,
            (struct skipped_goal){knowledge_base_keep_term(directive->base, goal), directive->at});
    }
}

/* Any part of a term may be a goal, as in forall/2, so every part is looked at. `seen` has the
 * functors that lead to no change, and those that this search has met. */
static const struct cell *find_change(const struct directive *directive, const struct cell *goal,
                                      struct number_map *seen)
{
    const struct cell *change = NULL;
    term_vector pending = {0};
    VECTOR_PUSH(pending, goal);
    while (!change && pending.count > 0) {
        const struct cell *term = VECTOR_POP(pending);
        for (const struct cell *cell = term; !change && cell < term_next(term); cell++) {
            if (cell_is_variable(cell) || cell->symbol == SYMBOL_LIST ||
                number_map_get(seen, cell->symbol) != NO_ITEM) {
                continue;
            }
            *number_map_at(seen, cell->symbol) = 0;
            const struct predicate *called = knowledge_base_find(directive->base, cell->symbol);
            for (size_t i = 0; called && called->has_rules && i < called->clauses.count; i++) {
                const struct cell *clause = called->clauses.items[i].term;
                if (clause_is_rule(clause)) {
                    VECTOR_PUSH(pending, term_next(clause + 1));
                }
            }
            if (is_among(directive, cell, changes, COUNT_OF(changes)) ||
                is_load_goal(directive, cell)) {
                change = cell;
            }
        }
    }
    VECTOR_FREE(pending);
    return change;
}

void warn_of_skipped_goals(const struct directive *directive)
{
    struct number_map seen = {0};
    for (size_t i = 0, warned = 0; i < directive->skipped.count && warned <= MAX_WARNINGS; i++) {
        const struct skipped_goal *goal = &directive->skipped.items[i];
        const struct cell *change = find_change(directive, goal->term, &seen);
        if (!change) {
            continue;
        }
        number_map_free(&seen);
        text_buffer name = {0};
        spell_indicator(knowledge_base_symbols(directive->base), change->symbol, &name);
        source_warn(directive->source, goal->at,
                    "directive skipped: loading runs no goal, so %s changes no clauses%s",
                    text_terminate(&name),
                    warned++ == MAX_WARNINGS ? "; later ones in this file get no warning" : "");
        VECTOR_FREE(name);
    }
    number_map_free(&seen);
}
