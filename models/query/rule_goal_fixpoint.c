/* Runs a rule-goal graph. A rule node is one join on the engine. After the first round it is joined
 * again only with the facts that the round before found, so no round repeats an earlier one. */
#include "models/query/projection.h"
#include "models/query/rule_goal_graph.h"
#include "models/term/knowledge_base.h"

#define NO_GOAL SIZE_MAX

struct fixpoint {
    struct rule_goal_graph *graph;
    struct derived_relation *result;
    struct arena recent_facts;

    const struct rule_node *rule; /* being joined */
    cell_vector term;             /* its copy, with the goals renamed to their nodes' relations */
    term_vector goals;
    struct query query;
};

static bool deliver(void *context, struct cell *head, struct error *error)
{
    struct fixpoint *fixpoint = context;
    const struct rule_node *rule = fixpoint->rule;
    bool ok = rule->users.count > 0 || derived_relation_add(fixpoint->result, head, error);
    for (size_t i = 0; ok && i < rule->users.count; i++) {
        ok = goal_node_add(fixpoint->graph, rule->users.items[i], head, error);
    }
    return ok;
}

/* False if the goal has nothing to join. */
static bool ask_goal(struct fixpoint *fixpoint, size_t index, bool takes_recent)
{
    struct body_goal goal = fixpoint->rule->body.items[index];
    const struct predicate *relation = !goal.node     ? goal.stored
                                       : takes_recent ? &goal.node->recent
                                                      : &goal.node->known;
    const struct cell *term = fixpoint->goals.items[index];
    fixpoint->term.items[term - fixpoint->term.items].symbol = relation->functor;
    VECTOR_PUSH(fixpoint->query.goals, (struct goal){term, relation});
    return relation->clauses.count > 0;
}

/* The goal that takes the recent facts is joined first, since it has the fewest. */
static bool join_rule(struct fixpoint *fixpoint, const struct rule_node *rule, size_t recent_goal,
                      struct error *error)
{
    fixpoint->rule = rule;
    fixpoint->term.count = fixpoint->goals.count = fixpoint->query.goals.count = 0;
    fixpoint->query.variable_count = rule->variable_count;
    cells_append(&fixpoint->term, rule->term, rule->term->size);
    const struct cell *head = clause_head(fixpoint->term.items);
    term_conjuncts(term_next(head), &fixpoint->goals);

    bool may_hold = recent_goal == NO_GOAL || ask_goal(fixpoint, recent_goal, true);
    for (size_t i = 0; may_hold && i < rule->body.count; i++) {
        may_hold = i == recent_goal || ask_goal(fixpoint, i, false);
    }
    struct projection projection = {knowledge_base_symbols(fixpoint->graph->base),
                                    fixpoint->graph->joiner, head, fixpoint, deliver};
    return !may_hold || projection_join(&projection, &fixpoint->query, error);
}

static void promote_facts(struct fixpoint *fixpoint, struct goal_node *node)
{
    const struct joiner *joiner = &fixpoint->graph->joiner;
    if (node->recent.clauses.count > 0) {
        joiner->forget(joiner->context, &node->recent);
    }
    if (node->found.clauses.count > 0) {
        joiner->forget(joiner->context, &node->known);
    }
    node->recent.clauses.count = 0;
    for (size_t i = 0; i < node->found.clauses.count; i++) {
        struct clause fact = node->found.clauses.items[i];
        VECTOR_PUSH(node->known.clauses, fact);
        struct cell *copy =
            arena_copy(&fixpoint->recent_facts, fact.term, fact.term->size * sizeof *copy);
        copy->symbol = node->recent.functor;
        fact.term = copy;
        VECTOR_PUSH(node->recent.clauses, fact);
    }
    node->found.clauses.count = 0;
}

/* False if the last round found nothing. */
static bool begin_round(struct fixpoint *fixpoint)
{
    struct arena spent = fixpoint->recent_facts;
    fixpoint->recent_facts = (struct arena){0};
    for (size_t i = 0; i < fixpoint->graph->goals.count; i++) {
        promote_facts(fixpoint, fixpoint->graph->goals.items[i]);
    }
    arena_free(&spent);
    return fixpoint->recent_facts.used > 0;
}

static bool join_with_recent(struct fixpoint *fixpoint, const struct rule_node *rule,
                             struct error *error)
{
    bool ok = true;
    for (size_t i = 0; ok && i < rule->body.count; i++) {
        const struct goal_node *node = rule->body.items[i].node;
        ok = !node || node->recent.clauses.count == 0 || join_rule(fixpoint, rule, i, error);
    }
    return ok;
}

bool rule_goal_graph_run(struct rule_goal_graph *graph, struct derived_relation *result,
                         struct error *error)
{
    struct fixpoint fixpoint = {.graph = graph, .result = result};
    struct rule_node **rules = graph->rules.items;
    bool ok = true;
    for (size_t i = graph->query_rules; ok && i < graph->rules.count; i++) {
        ok = join_rule(&fixpoint, rules[i], NO_GOAL, error);
    }
    while (ok && begin_round(&fixpoint)) {
        for (size_t i = graph->query_rules; ok && i < graph->rules.count; i++) {
            ok = join_with_recent(&fixpoint, rules[i], error);
        }
    }
    for (size_t i = 0; ok && i < graph->query_rules; i++) {
        ok = join_rule(&fixpoint, rules[i], NO_GOAL, error);
    }
    arena_free(&fixpoint.recent_facts);
    VECTOR_FREE(fixpoint.term);
    VECTOR_FREE(fixpoint.goals);
    VECTOR_FREE(fixpoint.query.goals);
    return ok;
}
