#include "models/query/rule_goal_graph.h"

#include <inttypes.h>

#include "models/query/input.h"
#include "models/term/knowledge_base.h"
#include "models/unify/substitution.h"

typedef VECTOR(struct rule_node *) rule_stack;

/* A goal node as the engine's selection fills it. */
struct expansion {
    struct rule_goal_graph *graph;
    const struct predicate *stored;
    struct goal_node *node;
    size_t clauses;
    cell_vector only_head; /* if there is just one clause */
};

static bool is_within_limit(const struct rule_goal_graph *graph, struct error *error)
{
    return graph->facts.symbols + graph->arena.used / sizeof(struct cell) <= MAX_GRAPH_SYMBOLS ||
           error_set(error, STATUS_LIMIT,
                     "call has reached no fixpoint within the limit of %" PRIu32 " symbols",
                     MAX_GRAPH_SYMBOLS);
}

bool goal_node_add(struct rule_goal_graph *graph, struct goal_node *node, struct cell *fact,
                   struct error *error)
{
    struct clause added;
    fact->symbol = node->known.functor;
    if (term_set_add(&graph->facts, fact, &added)) {
        VECTOR_PUSH(node->found.clauses, added);
    }
    return is_within_limit(graph, error);
}

static const struct cell *keep_cells(struct rule_goal_graph *graph)
{
    return arena_copy(&graph->arena, graph->cells.items, graph->cells.count * sizeof(struct cell));
}

/* Leaves in `cells` a key that covers another only if their tags are equal. */
static void make_key(struct rule_goal_graph *graph, uint32_t tag, const struct cell *term)
{
    graph->cells.count = 0;
    VECTOR_PUSH(graph->cells, (struct cell){SYMBOL_COMMA, term->size + 2});
    VECTOR_PUSH(graph->cells, (struct cell){tag, 1});
    cells_append(&graph->cells, term, term->size);
    cells_number_variables(graph->cells.items, graph->cells.count);
}

/* The number of a key that covers the one in `cells`, or NO_ITEM. */
static uint32_t find_cover(struct rule_goal_graph *graph, struct term_cover *cover)
{
    outline_set_search(&cover->outlines, graph->cells.items, MAY_BE_MORE_GENERAL);
    for (size_t i = 0; i < cover->outlines.found.count; i++) {
        uint32_t number = cover->outlines.found.items[i];
        if (substitution_match(cover->keys.items[number], graph->cells.items, &graph->terms)) {
            graph->shared++;
            return number;
        }
    }
    return NO_ITEM;
}

/* Adds the key in `cells`, and returns a lasting copy of its term. */
static const struct cell *add_cover(struct rule_goal_graph *graph, struct term_cover *cover)
{
    const struct cell *key = keep_cells(graph);
    outline_set_add(&cover->outlines, (uint32_t)cover->keys.count, key);
    VECTOR_PUSH(cover->keys, key);
    return key + 2;
}

/* Takes the rule from `cells`. */
static void set_rule(struct rule_goal_graph *graph, struct rule_node *rule)
{
    rule->variable_count = cells_number_variables(graph->cells.items, graph->cells.count);
    rule->term = keep_cells(graph);
}

static struct rule_node *add_rule(struct rule_goal_graph *graph, const struct cell *term)
{
    struct rule_node *rule = allocate(1, sizeof *rule);
    graph->cells.count = 0;
    cells_append(&graph->cells, term, term->size);
    set_rule(graph, rule);
    VECTOR_PUSH(graph->rules, rule);
    return rule;
}

static bool take_clause(void *context, const struct answer *answer, struct error *error)
{
    struct expansion *expansion = context;
    struct rule_goal_graph *graph = expansion->graph;
    const struct cell *head = clause_head(answer->cells);
    if (expansion->clauses++ == 0) {
        cells_append(&expansion->only_head, head, head->size);
    }
    make_key(graph, answer->origins[0], head);
    if (!clause_is_rule(answer->cells)) {
        return goal_node_add(graph, expansion->node, graph->cells.items + 2, error);
    }
    uint32_t number = find_cover(graph, &graph->rule_cover);
    if (number == NO_ITEM) {
        number = (uint32_t)graph->rule_cover.keys.count;
        add_cover(graph, &graph->rule_cover);
        add_rule(graph, answer->cells)->source =
            &expansion->stored->clauses.items[answer->origins[0]];
    }
    VECTOR_PUSH(graph->rules.items[graph->query_rules + number]->users, expansion->node);
    return is_within_limit(graph, error);
}

/* Such a goal could grow for ever without becoming an instance of an earlier one. */
static bool outgrows_caller(const struct cell *goal, const struct goal_node *caller)
{
    while (caller && caller->pattern->symbol != goal->symbol) {
        caller = caller->caller;
    }
    return caller && goal->size > caller->pattern->size;
}

/* Frees all the arguments of the key in `cells`. */
static void generalise_key(struct rule_goal_graph *graph)
{
    uint32_t arity =
        symbol_arity(knowledge_base_symbols(graph->base), graph->cells.items[2].symbol);
    graph->cells.items[0].size = arity + 3;
    graph->cells.items[2].size = arity + 1;
    graph->cells.count = 3;
    for (uint32_t variable = 0; variable < arity; variable++) {
        VECTOR_PUSH(graph->cells, (struct cell){CELL_VARIABLE | variable, 1});
    }
}

/* Makes a node for the key in `cells`, and has the engine select its clauses. */
static bool add_goal(struct expansion *expansion, const struct goal_node *caller,
                     struct error *error)
{
    struct rule_goal_graph *graph = expansion->graph;
    struct symbols *symbols = knowledge_base_symbols(graph->base);
    uint32_t arity = symbol_arity(symbols, expansion->stored->functor);
    uint32_t number = (uint32_t)graph->goals.count;
    struct query query = {.variable_count =
                              cells_number_variables(graph->cells.items, graph->cells.count)};
    struct goal_node *node = expansion->node = allocate(1, sizeof *node);
    *node = (struct goal_node){
        .pattern = add_cover(graph, &graph->goal_cover),
        .caller = caller,
        .known = {.functor = symbol_numbered(symbols, "known", number, arity), .is_derived = true},
        .recent = {.functor = symbol_numbered(symbols, "recent", number, arity),
                   .is_derived = true},
    };
    VECTOR_PUSH(graph->goals, node);
    VECTOR_PUSH(query.goals, (struct goal){node->pattern, expansion->stored});
    bool ok = graph->joiner.select(graph->joiner.context, &query,
                                   (struct answer_sink){expansion, .take = take_clause}, error);
    VECTOR_FREE(query.goals);
    return ok && is_within_limit(graph, error);
}

/* Every answer to the goal is an instance of `head`, so the whole rule may as well be. */
static bool pass_bindings_on(struct rule_goal_graph *graph, struct rule_node *rule,
                             const struct cell *goal, const struct cell *head, struct error *error)
{
    struct bindings *bindings = &graph->bindings;
    struct bindings_mark mark = bindings_mark(bindings);
    uint32_t frame = bindings_frame(bindings, rule->variable_count);
    struct framed_term only = {head, bindings_frame(bindings, head->size)};
    bool ok = true;
    if (bindings_unify_finitely(bindings, (struct framed_term){goal, frame}, only)) {
        bindings_begin_instance(bindings, &graph->cells);
        ok = bindings_apply(bindings, (struct framed_term){rule->term, frame}, rule->term->size,
                            &graph->cells, error);
        if (ok) {
            set_rule(graph, rule);
        }
    }
    bindings_undo(bindings, mark);
    return ok;
}

/* Finds or makes the node of the rule's next goal. */
static bool expand_goal(struct rule_goal_graph *graph, struct rule_node *rule,
                        const struct cell *goal, const struct predicate *stored,
                        struct error *error)
{
    const struct goal_node *caller = rule->users.count ? rule->users.items[0] : NULL;
    make_key(graph, 0, goal);
    uint32_t number = find_cover(graph, &graph->goal_cover);
    if (number == NO_ITEM && outgrows_caller(goal, caller)) {
        generalise_key(graph);
        number = find_cover(graph, &graph->goal_cover);
    }
    if (number != NO_ITEM) {
        VECTOR_PUSH(rule->body, (struct body_goal){stored, graph->goals.items[number]});
        return true;
    }
    struct expansion expansion = {.graph = graph, .stored = stored};
    bool ok = add_goal(&expansion, caller, error) &&
              (expansion.clauses != 1 ||
               pass_bindings_on(graph, rule, goal, expansion.only_head.items, error));
    VECTOR_PUSH(rule->body, (struct body_goal){stored, expansion.node});
    VECTOR_FREE(expansion.only_head);
    return ok;
}

static bool refuse_goal(const struct rule_node *rule, struct error *error)
{
    if (rule->source) {
        error_add_place(error, "%s:%" PRIu32, rule->source->file, rule->source->line);
    } else {
        error_add_place(error, "call");
    }
    return false;
}

/* Goes on with the rule on top, up to its next goal that has rules, or to its end. */
static bool advance(struct rule_goal_graph *graph, rule_stack *stack, struct error *error)
{
    struct rule_node *rule = VECTOR_LAST(*stack);
    graph->terms.count = 0;
    term_conjuncts(term_next(clause_head(rule->term)), &graph->terms);
    while (rule->body.count < graph->terms.count) {
        const struct cell *goal = graph->terms.items[rule->body.count];
        const struct predicate *stored = goal_predicate(graph->base, goal, error);
        if (!stored) {
            return refuse_goal(rule, error);
        }
        if (stored->has_rules) {
            return expand_goal(graph, rule, goal, stored, error);
        }
        VECTOR_PUSH(rule->body, (struct body_goal){stored, NULL});
    }
    stack->count--;
    return true;
}

bool rule_goal_graph_build(struct rule_goal_graph *graph, struct knowledge_base *base,
                           struct joiner joiner, const struct predicate *rules, struct error *error)
{
    *graph = (struct rule_goal_graph){
        .base = base,
        .joiner = joiner,
        .query_rules = rules->clauses.count,
        .goal_cover.outlines = outline_set_new(UNLIMITED, UNLIMITED),
        .rule_cover.outlines = outline_set_new(UNLIMITED, UNLIMITED),
    };
    for (size_t i = 0; i < rules->clauses.count; i++) {
        add_rule(graph, rules->clauses.items[i].term);
    }
    rule_stack stack = {0};
    bool ok = true;
    for (size_t stacked = 0; ok;) {
        for (size_t i = graph->rules.count; i > stacked; i--) {
            VECTOR_PUSH(stack, graph->rules.items[i - 1]);
        }
        stacked = graph->rules.count;
        if (stack.count == 0) {
            break;
        }
        ok = advance(graph, &stack, error);
    }
    VECTOR_FREE(stack);
    return ok;
}

static void term_cover_free(struct term_cover *cover)
{
    outline_set_free(&cover->outlines);
    VECTOR_FREE(cover->keys);
}

void rule_goal_graph_free(struct rule_goal_graph *graph)
{
    for (size_t i = 0; i < graph->goals.count; i++) {
        struct goal_node *node = graph->goals.items[i];
        graph->joiner.forget(graph->joiner.context, &node->known);
        graph->joiner.forget(graph->joiner.context, &node->recent);
        VECTOR_FREE(node->known.clauses);
        VECTOR_FREE(node->recent.clauses);
        VECTOR_FREE(node->found.clauses);
        free(node);
    }
    for (size_t i = 0; i < graph->rules.count; i++) {
        VECTOR_FREE(graph->rules.items[i]->body);
        VECTOR_FREE(graph->rules.items[i]->users);
        free(graph->rules.items[i]);
    }
    VECTOR_FREE(graph->goals);
    VECTOR_FREE(graph->rules);
    term_cover_free(&graph->goal_cover);
    term_cover_free(&graph->rule_cover);
    arena_free(&graph->arena);
    term_set_free(&graph->facts);
    bindings_free(&graph->bindings);
    VECTOR_FREE(graph->terms);
    VECTOR_FREE(graph->cells);
}
