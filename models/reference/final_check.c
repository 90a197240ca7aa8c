#include "models/reference/final_check.h"

#include <inttypes.h>

#include "models/reference/condition.h"
#include "models/reference/formula.h"
#include "models/syntax/writer.h"

struct answer_count {
    uint64_t given, expected;
};

void final_check_free(struct final_check *check)
{
    number_map_free(&check->setup.methods);
    term_set_free(&check->answers);
    VECTOR_FREE(check->counts);
    VECTOR_FREE(check->cells);
}

/* The forest is kept under one more cell, so that it is a term. */
static struct answer_count *count_of(struct final_check *check, const struct cell *answer,
                                     size_t count)
{
    check->cells.count = 0;
    VECTOR_PUSH(check->cells, (struct cell){SYMBOL_NO_BODY, (uint32_t)count + 1});
    cells_append(&check->cells, answer, count);
    uint32_t place = 0;
    if (term_set_add(&check->answers, check->cells.items, &place)) {
        VECTOR_PUSH(check->counts, (struct answer_count){0});
    }
    return &check->counts.items[place];
}

void final_check_accept(struct final_check *check, const struct cell *answer, size_t count)
{
    count_of(check, answer, count)->given++;
}

static bool compare(const struct final_check *check, struct error *error)
{
    struct answer_count total = {0};
    size_t wrong = SIZE_MAX;
    for (size_t i = check->counts.count; i-- > 0;) {
        total.given += check->counts.items[i].given;
        total.expected += check->counts.items[i].expected;
        wrong = check->counts.items[i].given != check->counts.items[i].expected ? i : wrong;
    }
    if (wrong == SIZE_MAX) {
        return true;
    }
    struct answer_count count = check->counts.items[wrong];
    const struct cell *answer = check->answers.terms.items[wrong];
    struct writer *writer = writer_new(knowledge_base_symbols(check->setup.base));
    text_buffer text = {0};
    write_excerpt(writer, answer + 1, answer->size - 1, &text);
    error_set(error, STATUS_CHECK_FAILED,
              "reference check failed at simulated time %" PRIu64 " ns: %s final answer\n"
              "  answer:    %s\n"
              "  Every join was right, but the host made %" PRIu64
              " answers of them and the reference has %" PRIu64 ".",
              check->time_ns,
              count.given < count.expected ? "missing"
              : count.expected == 0        ? "extra"
                                           : "repeated",
              text_terminate(&text), total.given, total.expected);
    VECTOR_FREE(text);
    writer_free(writer);
    return false;
}

/* Each fact is an answer, less its first `skipped` cells. Frees the facts. */
static void expect_all(struct final_check *check, struct derived_relation *facts, uint32_t skipped)
{
    for (size_t i = 0; i < facts->predicate.clauses.count; i++) {
        const struct cell *fact = facts->predicate.clauses.items[i].term;
        count_of(check, fact + skipped, fact->size - skipped)->expected++;
    }
    derived_relation_free(facts);
}

bool final_check_definition(struct final_check *check, const struct cell *definition,
                            struct error *error)
{
    struct derived_relation heads = {0};
    bool ok = formula_evaluate(&check->setup, definition, &heads, error);
    expect_all(check, &heads, 0);
    return ok && compare(check, error);
}

/* Proves the rule holds(G1,...,Gn) :- G1,...,Gn. */
bool final_check_solve(struct final_check *check, const struct query *query, struct error *error)
{
    struct symbols *symbols = knowledge_base_symbols(check->setup.base);
    uint32_t goals = (uint32_t)query->goals.count;
    cell_vector rule = {0};
    VECTOR_PUSH(rule, (struct cell){.symbol = SYMBOL_NECK});
    VECTOR_PUSH(rule, (struct cell){.symbol = symbol_numbered(symbols, "holds", 0, goals)});
    for (uint32_t i = 0; i < goals; i++) {
        cells_append(&rule, query->goals.items[i].term, query->goals.items[i].term->size);
    }
    for (uint32_t i = 0; i < goals; i++) {
        cells_append(&rule, &(struct cell){.symbol = SYMBOL_COMMA}, i + 1 < goals);
        cells_append(&rule, query->goals.items[i].term, query->goals.items[i].term->size);
    }
    cells_measure(symbols, rule.items, rule.count);
    struct predicate rules = {0};
    derived_fact_add(&rules, rule.items);

    struct derived_relation heads = {0};
    bool ok = prove_rules(&check->setup, &rules, &heads, error);
    expect_all(check, &heads, 1);
    VECTOR_FREE(rules.clauses);
    VECTOR_FREE(rule);
    return ok && compare(check, error);
}

/* ---- A join with tests: backtracking, from left to right. */

struct level {
    node_t goal;
    struct unifier_mark mark;
    origin_vector untried; /* a test has one, which stands for running it */
};

static void enter_level(struct final_check *check, struct unifier *unifier, struct level *level,
                        const struct predicate *predicate)
{
    if (predicate) {
        clause_index_search(reference_join_index(check->setup.join, predicate), unifier,
                            level->goal, &level->untried);
    } else {
        VECTOR_PUSH(level->untried, 0);
    }
    level->mark = unifier_mark(unifier);
}

/* Gives the term that stands for the goal in an answer. */
static bool try_next(struct conditions *conditions, struct level *level,
                     const struct predicate *predicate, node_t *term)
{
    struct unifier *unifier = &conditions->unifier;
    uint32_t origin = VECTOR_POP(level->untried);
    unifier_undo(unifier, level->mark);
    if (!predicate) {
        *term = level->goal;
        return test_holds(conditions, level->goal);
    }
    const struct clause *clause = &predicate->clauses.items[origin];
    *term = unifier_add_term(unifier, clause->term,
                             unifier_add_variables(unifier, clause->variable_count));
    return unifier_unify(unifier, level->goal, *term + clause_is_rule(clause->term));
}

bool final_check_join(struct final_check *check, const struct query *query, struct error *error)
{
    const struct goal *goals = query->goals.items;
    size_t count = query->goals.count;
    struct conditions conditions = {.base = check->setup.base};
    struct unifier *unifier = &conditions.unifier;
    struct level *levels = allocate(count, sizeof *levels);
    node_t *terms = allocate(count, sizeof *terms);
    node_t variables = unifier_add_variables(unifier, query->variable_count);
    for (size_t i = 0; i < count; i++) {
        levels[i].goal = unifier_add_term(unifier, goals[i].term, variables);
    }
    cell_vector answer = {0};
    enter_level(check, unifier, levels, goals[0].predicate);
    for (size_t depth = 1; depth > 0;) {
        size_t at = depth - 1;
        if (levels[at].untried.count == 0) {
            VECTOR_FREE(levels[at].untried);
            depth--;
        } else if (!try_next(&conditions, &levels[at], goals[at].predicate, &terms[at])) {
            continue;
        } else if (depth < count) {
            enter_level(check, unifier, &levels[depth], goals[depth].predicate);
            depth++;
        } else if (unifier_instantiate(unifier, terms, count, &answer)) {
            count_of(check, answer.items, answer.count)->expected++;
        }
    }
    VECTOR_FREE(answer);
    free(terms);
    free(levels);
    conditions_free(&conditions);
    return compare(check, error);
}
