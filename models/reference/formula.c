/* A disjunction that stands in a conjunction is made a relation first, from the innermost out. */
#include "models/reference/formula.h"

#include <string.h>

#include "models/reference/matcher.h"

/* What stands in for a disjunction, or for clause/2. */
struct stand_in {
    cell_vector term;
    struct derived_relation relation;
};

struct reading {
    const struct proof_setup *setup;
    struct symbols *symbols;
    const struct cell *definition;
    VECTOR(struct stand_in *) stand_ins;
    struct number_map numbers; /* of those, by their goals' offsets */
    struct matcher matcher;
    cell_vector cells;
};

static bool is_operator(const struct reading *reading, const struct cell *goal, const char *name,
                        uint32_t arity)
{
    return term_is(reading->symbols, goal, name, arity) &&
           !knowledge_base_find(reading->setup->base, goal->symbol);
}

static struct stand_in *add_stand_in(struct reading *reading, const struct cell *goal,
                                     const cell_vector *arguments, uint32_t arity)
{
    uint32_t number = (uint32_t)reading->stand_ins.count;
    struct stand_in *stand_in = allocate(1, sizeof *stand_in);
    symbol_t functor = symbol_numbered(reading->symbols, "stand_in", number, arity);
    stand_in->relation.predicate.functor = functor;
    VECTOR_PUSH(stand_in->term, (struct cell){functor, (uint32_t)arguments->count + 1});
    cells_append(&stand_in->term, arguments->items, arguments->count);
    VECTOR_PUSH(reading->stand_ins, stand_in);
    *number_map_at(&reading->numbers, (uint64_t)(goal - reading->definition)) = number;
    return stand_in;
}

/* Its tuples are whole clauses, with `true` for the body of a fact. */
static void list_clauses(struct reading *reading, const struct cell *goal)
{
    const struct predicate *predicate = knowledge_base_find(reading->setup->base, goal[1].symbol);
    cell_vector *cells = &reading->cells;
    cells->count = 0;
    cells_append(cells, goal + 1, goal->size - 1);
    struct derived_relation *relation = &add_stand_in(reading, goal, cells, 2)->relation;
    struct cell truth = {symbol_intern(reading->symbols, SYMBOL_NAME, "true", strlen("true"), 0),
                         1};
    for (size_t i = 0; i < predicate->clauses.count; i++) {
        const struct cell *clause = predicate->clauses.items[i].term;
        bool is_rule = clause_is_rule(clause);
        cells->count = 0;
        VECTOR_PUSH(*cells, (struct cell){relation->predicate.functor,
                                          is_rule ? clause->size : clause->size + 2});
        cells_append(cells, clause + is_rule, clause->size - is_rule);
        cells_append(cells, &truth, !is_rule);
        derived_relation_add(relation, cells->items, NULL);
    }
}

/* Adds the instances of `pattern` under the query's answers. */
static bool project(struct reading *reading, const struct query *query, const struct cell *pattern,
                    struct derived_relation *instances, struct error *error)
{
    struct matcher *matcher = &reading->matcher;
    matcher_begin(matcher, query);
    node_t term = unifier_add_term(&matcher->unifier, pattern, 0); /* the variables come first */
    matcher->unmatched = unifier_mark(&matcher->unifier);
    const uint32_t no_origin = 0;
    const uint32_t *origins = &no_origin;
    if (query->goals.count > 0) {
        reference_join_begin(reading->setup->join, query);
        origins = reference_join_next(reading->setup->join);
    }
    for (; origins;
         origins = query->goals.count ? reference_join_next(reading->setup->join) : NULL) {
        matcher_match_all(matcher, origins);
        if (!unifier_instantiate(&matcher->unifier, &term, 1, &reading->cells)) {
            return refuse_large_result(error);
        }
        derived_relation_add(instances, reading->cells.items, error);
    }
    return true;
}

static bool read_conjunction(struct reading *reading, const struct cell *conjunction,
                             const struct cell *head, struct derived_relation *heads,
                             struct error *error)
{
    term_vector goals = {0};
    term_conjuncts(conjunction, &goals);
    const struct cell *definition = reading->definition;
    struct query query = {.variable_count = cells_variable_span(definition, definition->size)};
    cell_vector rule = {0};
    VECTOR_PUSH(rule, (struct cell){.symbol = SYMBOL_NECK});
    cells_append(&rule, head, head->size);
    for (size_t i = 0; i < goals.count; i++) {
        const struct cell *goal = goals.items[i];
        if (is_operator(reading, goal, "clause", 2)) {
            list_clauses(reading, goal);
        }
        uint32_t number = number_map_get(&reading->numbers, (uint64_t)(goal - definition));
        if (is_operator(reading, goal, "call", 1)) {
            VECTOR_PUSH(rule, (struct cell){.symbol = SYMBOL_COMMA});
            cells_append(&rule, goal + 1, goal->size - 1);
        } else if (number < reading->stand_ins.count) {
            const struct stand_in *stand_in = reading->stand_ins.items[number];
            VECTOR_PUSH(query.goals,
                        (struct goal){stand_in->term.items, &stand_in->relation.predicate});
        } else {
            VECTOR_PUSH(query.goals, (struct goal){goal, knowledge_base_find(reading->setup->base,
                                                                             goal->symbol)});
        }
    }
    VECTOR_PUSH(rule, (struct cell){.symbol = symbol_intern(reading->symbols, SYMBOL_NAME, "true",
                                                            strlen("true"), 0)});
    cells_measure(reading->symbols, rule.items, rule.count);

    struct derived_relation rules = {0};
    bool ok = query.goals.count == goals.count
                  ? project(reading, &query, head, heads, error)
                  : project(reading, &query, rule.items, &rules, error) &&
                        prove_rules(reading->setup, &rules.predicate, heads, error);
    derived_relation_free(&rules);
    VECTOR_FREE(rule);
    VECTOR_FREE(query.goals);
    VECTOR_FREE(goals);
    return ok;
}

static bool is_disjunction(const struct reading *reading, const struct cell *term)
{
    return term_is(reading->symbols, term, ";", 2);
}

static bool read_union(struct reading *reading, const struct cell *formula, const struct cell *head,
                       struct derived_relation *heads, struct error *error)
{
    bool ok = true;
    for (const struct cell *at = formula; ok && at < term_next(formula);) {
        ok = is_disjunction(reading, at) || read_conjunction(reading, at, head, heads, error);
        at += is_disjunction(reading, at) ? 1 : at->size;
    }
    return ok;
}

/* Its stand-in has the variables that occur both inside it and outside. */
static bool read_inner(struct reading *reading, const struct cell *disjunction, struct error *error)
{
    const struct cell *definition = reading->definition;
    struct number_map inside = {0};
    for (const struct cell *at = disjunction; at < term_next(disjunction); at++) {
        *number_map_at(&inside, at->symbol) = cell_is_variable(at);
    }
    cell_vector shared = {0};
    for (const struct cell *at = definition; at < term_next(definition);
         at += at == disjunction ? at->size : 1) {
        if (number_map_get(&inside, at->symbol) == 1) {
            *number_map_at(&inside, at->symbol) = 0;
            VECTOR_PUSH(shared, *at);
        }
    }
    struct stand_in *stand_in = add_stand_in(reading, disjunction, &shared, (uint32_t)shared.count);
    number_map_free(&inside);
    VECTOR_FREE(shared);
    return read_union(reading, disjunction, stand_in->term.items, &stand_in->relation, error);
}

/* The disjunctions that are goals of conjunctions, each before those within it. */
static term_vector inner_disjunctions(const struct reading *reading, const struct cell *formula)
{
    term_vector found = {0};
    term_vector pending = {0};
    VECTOR_PUSH(pending, formula);
    while (pending.count > 0) {
        const struct cell *term = VECTOR_POP(pending);
        if (term->symbol != SYMBOL_COMMA && !is_disjunction(reading, term)) {
            continue;
        }
        for (const struct cell *part = term + 1; part < term_next(term); part = term_next(part)) {
            if (term->symbol == SYMBOL_COMMA && is_disjunction(reading, part)) {
                VECTOR_PUSH(found, part);
            }
            VECTOR_PUSH(pending, part);
        }
    }
    VECTOR_FREE(pending);
    return found;
}

bool formula_evaluate(const struct proof_setup *setup, const struct cell *definition,
                      struct derived_relation *heads, struct error *error)
{
    struct reading reading = {setup, knowledge_base_symbols(setup->base), .definition = definition};
    const struct cell *formula = term_next(definition + 1);
    term_vector inner = inner_disjunctions(&reading, formula);
    bool ok = true;
    while (ok && inner.count > 0) {
        ok = read_inner(&reading, VECTOR_POP(inner), error);
    }
    ok = ok && read_union(&reading, formula, definition + 1, heads, error);

    for (size_t i = 0; i < reading.stand_ins.count; i++) {
        struct stand_in *stand_in = reading.stand_ins.items[i];
        reference_join_forget(setup->join, &stand_in->relation.predicate);
        derived_relation_free(&stand_in->relation);
        VECTOR_FREE(stand_in->term);
        free(stand_in);
    }
    VECTOR_FREE(reading.stand_ins);
    number_map_free(&reading.numbers);
    matcher_free(&reading.matcher);
    VECTOR_FREE(reading.cells);
    VECTOR_FREE(inner);
    return ok;
}
