#include "models/query/definition.h"

#include "models/query/input.h"
#include "models/query/projection.h"
#include "models/syntax/spelling.h"
#include "models/term/knowledge_base.h"

/* The whole formula, or a disjunction within it. */
struct part {
    const struct cell *formula;
    cell_vector head;   /* a disjunction's has the variables that it shares with the rest */
    size_t first_inner; /* the disjunctions directly within it, in order, start at this part */
    struct derived_relation relation;
};

struct evaluation {
    struct knowledge_base *base;
    struct joiner joiner;
    struct resolution *resolution;
    const struct cell *definition;
    uint32_t variable_count;
    VECTOR(struct part) parts; /* each before those within it */
};

/* The clauses of one predicate as tuples, for one goal clause(Head, Body). It lies where they do:
 * on the disk, or else in memory, where the host is charged for copying them. */
struct meta_relation {
    cell_vector goal; /* the head's arguments, then the body */
    struct derived_relation relation;
};

/* One conjunction. */
struct branch {
    struct query query;
    struct meta_relation *metas; /* room for one to each goal */
    size_t meta_count;
    term_vector calls; /* the arguments of its calls */
};

static bool is_disjunction(const struct evaluation *evaluation, const struct cell *term)
{
    return term_is(knowledge_base_symbols(evaluation->base), term, ";", 2);
}

static bool is_operator(const struct evaluation *evaluation, const struct cell *goal,
                        const char *name, uint32_t arity)
{
    return term_is(knowledge_base_symbols(evaluation->base), goal, name, arity) &&
           !knowledge_base_find(evaluation->base, goal->symbol);
}

static term_vector branches_of(const struct evaluation *evaluation, const struct cell *formula)
{
    term_vector branches = {0};
    for (const struct cell *cell = formula; cell < term_next(formula);) {
        if (is_disjunction(evaluation, cell)) {
            cell++;
        } else {
            VECTOR_PUSH(branches, cell);
            cell = term_next(cell);
        }
    }
    return branches;
}

static cell_vector head_for(const struct evaluation *evaluation, const struct cell *disjunction)
{
    enum {
        INSIDE = 1,
        OUTSIDE = 2
    };
    const struct cell *definition = evaluation->definition;
    uint8_t *seen = allocate(evaluation->variable_count, sizeof *seen);
    for (const struct cell *cell = definition; cell < term_next(definition); cell++) {
        if (cell_is_variable(cell)) {
            seen[cell_variable(cell)] |=
                cell > disjunction && cell < term_next(disjunction) ? INSIDE : OUTSIDE;
        }
    }
    cell_vector head = {0};
    VECTOR_PUSH(head, (struct cell){0});
    for (uint32_t variable = 0; variable < evaluation->variable_count; variable++) {
        if (seen[variable] == (INSIDE | OUTSIDE)) {
            VECTOR_PUSH(head, (struct cell){CELL_VARIABLE | variable, 1});
        }
    }
    free(seen);
    uint32_t size = (uint32_t)head.count;
    head.items[0] = (struct cell){symbol_numbered(knowledge_base_symbols(evaluation->base), "or",
                                                  (uint32_t)evaluation->parts.count, size - 1),
                                  size};
    return head;
}

static bool check_goal(const struct evaluation *evaluation, const struct cell *goal,
                       struct error *error)
{
    if (is_operator(evaluation, goal, "call", 1)) {
        return true; /* its goals are known only once the others have been joined */
    }
    if (is_operator(evaluation, goal, "clause", 2)) {
        bool is_defined = goal_predicate(evaluation->base, goal + 1, error) != NULL;
        if (!is_defined) {
            error_add_place(error, "the head in clause/2");
        }
        return is_defined;
    }
    const struct predicate *predicate = goal_predicate(evaluation->base, goal, error);
    if (!predicate || !predicate->has_rules) {
        return predicate != NULL;
    }
    text_buffer name = {0};
    spell_indicator(knowledge_base_symbols(evaluation->base), predicate->functor, &name);
    error_set(error, STATUS_BAD_INPUT,
              "%s has rules, whose bodies := would lose; use join or solve", text_terminate(&name));
    error_add_note(error, "In a formula, call(Goal) proves it and clause(Goal, Body) lists it.");
    VECTOR_FREE(name);
    return false;
}

/* Lists the parts, and finds any goal that is not a relation before the first join is made. */
static bool find_parts(struct evaluation *evaluation, struct error *error)
{
    bool ok = true;
    for (size_t n = 0; ok && n < evaluation->parts.count; n++) {
        evaluation->parts.items[n].first_inner = evaluation->parts.count;
        term_vector branches = branches_of(evaluation, evaluation->parts.items[n].formula);
        term_vector goals = {0};
        for (size_t i = 0; i < branches.count; i++) {
            term_conjuncts(branches.items[i], &goals);
        }
        for (size_t i = 0; ok && i < goals.count; i++) {
            if (is_disjunction(evaluation, goals.items[i])) {
                struct part inner = {goals.items[i], .head = head_for(evaluation, goals.items[i])};
                VECTOR_PUSH(evaluation->parts, inner);
            } else {
                ok = check_goal(evaluation, goals.items[i], error);
            }
        }
        VECTOR_FREE(branches);
        VECTOR_FREE(goals);
    }
    return ok;
}

/* Replaces `tuple` with functor(the head's arguments, body). */
static void flatten_clause(symbol_t functor, const struct cell *head, const struct cell *body,
                           cell_vector *tuple)
{
    tuple->count = 0;
    VECTOR_PUSH(*tuple, (struct cell){functor, head->size + body->size});
    cells_append(tuple, head + 1, head->size - 1);
    cells_append(tuple, body, body->size);
}

static struct goal add_meta_relation(const struct evaluation *evaluation, struct branch *branch,
                                     const struct cell *head, struct error *error)
{
    struct symbols *symbols = knowledge_base_symbols(evaluation->base);
    const struct predicate *stored = knowledge_base_find(evaluation->base, head->symbol);
    const struct cell truth = {symbol_intern(symbols, SYMBOL_NAME, "true", strlen("true"), 0), 1};
    symbol_t functor = symbol_numbered(symbols, "clauses", (uint32_t)branch->meta_count,
                                       symbol_arity(symbols, head->symbol) + 1);
    struct meta_relation *meta = &branch->metas[branch->meta_count++];
    meta->relation.predicate =
        (struct predicate){.functor = functor, .is_derived = stored->is_derived};
    for (size_t i = 0; i < stored->clauses.count; i++) {
        const struct cell *clause = stored->clauses.items[i].term;
        flatten_clause(functor, clause_head(clause),
                       clause_is_rule(clause) ? term_next(clause_head(clause)) : &truth,
                       &meta->goal);
        derived_relation_add(&meta->relation, meta->goal.items, error);
    }
    flatten_clause(functor, head, term_next(head), &meta->goal);
    return (struct goal){meta->goal.items, &meta->relation.predicate};
}

static struct branch read_branch(const struct evaluation *evaluation, const struct cell *formula,
                                 size_t *next_inner, struct error *error)
{
    term_vector goals = {0};
    term_conjuncts(formula, &goals);
    struct branch branch = {.query.variable_count = evaluation->variable_count,
                            .metas = allocate(goals.count, sizeof *branch.metas)};
    for (size_t i = 0; i < goals.count; i++) {
        const struct cell *term = goals.items[i];
        struct goal goal = {term, knowledge_base_find(evaluation->base, term->symbol)};
        if (is_operator(evaluation, term, "call", 1)) {
            VECTOR_PUSH(branch.calls, term + 1);
            continue;
        }
        if (is_disjunction(evaluation, term)) {
            const struct part *inner = &evaluation->parts.items[(*next_inner)++];
            goal = (struct goal){inner->head.items, &inner->relation.predicate};
        } else if (is_operator(evaluation, term, "clause", 2)) {
            goal = add_meta_relation(evaluation, &branch, term + 1, error);
        }
        VECTOR_PUSH(branch.query.goals, goal);
    }
    VECTOR_FREE(goals);
    return branch;
}

static void branch_free(const struct joiner *joiner, struct branch *branch)
{
    for (size_t i = 0; i < branch->meta_count; i++) {
        joiner->forget(joiner->context, &branch->metas[i].relation.predicate);
        derived_relation_free(&branch->metas[i].relation);
        VECTOR_FREE(branch->metas[i].goal);
    }
    free(branch->metas);
    VECTOR_FREE(branch->query.goals);
    VECTOR_FREE(branch->calls);
}

static bool project(const struct evaluation *evaluation, const struct branch *branch,
                    struct cell *head, struct derived_relation *result, struct error *error)
{
    const struct joiner *joiner = &evaluation->joiner;
    if (branch->query.goals.count == 0) {
        return derived_relation_add(result, head, error);
    }
    uint64_t copied = 0;
    for (size_t i = 0; i < branch->meta_count; i++) {
        const struct derived_relation *meta = &branch->metas[i].relation;
        copied += meta->predicate.is_derived ? meta->terms.symbols : 0;
    }
    struct projection projection = {knowledge_base_symbols(evaluation->base), *joiner, head, result,
                                    derived_relation_add};
    return (copied == 0 || joiner->charge_symbols(joiner->context, copied, error)) &&
           projection_join(&projection, &branch->query, error);
}

/* The other goals make a set of rules, Head:-Calls, which are then proved in one search. */
static bool prove_calls(const struct evaluation *evaluation, const struct branch *branch,
                        struct part *part, struct error *error)
{
    cell_vector rule = {0};
    VECTOR_PUSH(rule, (struct cell){.symbol = SYMBOL_NECK});
    cells_append(&rule, part->head.items, part->head.count);
    for (size_t i = 0; i < branch->calls.count; i++) {
        if (i + 1 < branch->calls.count) {
            VECTOR_PUSH(rule, (struct cell){.symbol = SYMBOL_COMMA});
        }
        cells_append(&rule, branch->calls.items[i], branch->calls.items[i]->size);
    }
    cells_measure(knowledge_base_symbols(evaluation->base), rule.items, rule.count);

    struct derived_relation rules = {0};
    bool ok = project(evaluation, branch, rule.items, &rules, error) &&
              resolve_rules(evaluation->resolution, &rules.predicate, &part->relation, error);
    derived_relation_free(&rules);
    VECTOR_FREE(rule);
    return ok;
}

static bool join_branch(const struct evaluation *evaluation, struct part *part,
                        const struct cell *formula, size_t *next_inner, struct error *error)
{
    struct branch branch = read_branch(evaluation, formula, next_inner, error);
    bool ok = branch.calls.count > 0
                  ? prove_calls(evaluation, &branch, part, error)
                  : project(evaluation, &branch, part->head.items, &part->relation, error);
    branch_free(&evaluation->joiner, &branch);
    return ok;
}

static bool evaluate_part(struct evaluation *evaluation, struct part *part, struct error *error)
{
    part->relation.predicate =
        (struct predicate){.functor = part->head.items[0].symbol, .is_derived = true};
    term_vector branches = branches_of(evaluation, part->formula);
    size_t next_inner = part->first_inner;
    bool ok = true;
    for (size_t i = 0; ok && i < branches.count; i++) {
        ok = join_branch(evaluation, part, branches.items[i], &next_inner, error);
    }
    VECTOR_FREE(branches);
    return ok;
}

bool definition_evaluate(struct resolution *resolution, const struct cell *definition,
                         uint32_t variable_count, struct derived_relation *result,
                         struct error *error)
{
    struct joiner joiner = resolution->joiner;
    struct evaluation evaluation = {resolution->program.base, joiner, resolution, definition,
                                    .variable_count = variable_count};
    const struct cell *head = definition + 1;
    struct part whole = {.formula = term_next(head)};
    cells_append(&whole.head, head, head->size);
    VECTOR_PUSH(evaluation.parts, whole);

    bool ok = find_parts(&evaluation, error);
    for (size_t n = evaluation.parts.count; ok && n-- > 0;) {
        ok = evaluate_part(&evaluation, &evaluation.parts.items[n], error);
    }

    *result = evaluation.parts.items[0].relation;
    for (size_t n = 0; n < evaluation.parts.count; n++) {
        struct part *part = &evaluation.parts.items[n];
        if (n > 0) {
            joiner.forget(joiner.context, &part->relation.predicate);
            derived_relation_free(&part->relation);
        }
        VECTOR_FREE(part->head);
    }
    VECTOR_FREE(evaluation.parts);
    return ok;
}
