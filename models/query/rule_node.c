#include "models/query/rule_node.h"

#include "models/unify/substitution.h"

bool search_unfolds(const struct goal_search *search, const struct procedure *procedure,
                    const struct cell *goal)
{
    if (!search->graph || !procedure->is_in_graph) {
        return false;
    }
    /* Only a table stops a goal with no variables at its first proof. */
    return search->is_drawing || !procedure->may_not_end ||
           cells_variable_span(goal, goal->size) > 0;
}

const struct cell *search_rule_node(struct goal_search *search, struct procedure *procedure,
                                    uint32_t number, const struct cell *clause)
{
    if (!search->graph || !procedure->is_in_graph ||
        (!search->is_drawing && search->graph->common.nodes.count == 0)) {
        return NULL;
    }
    if (search->is_drawing) {
        number = procedure_rule_number(procedure, number);
    }
    cell_vector *node = &search->node;
    node->count = 0;
    VECTOR_PUSH(*node, (struct cell){search->graph->node, RULE_NODE_HEAD + clause->size - 1});
    VECTOR_PUSH(*node, (struct cell){symbol_numbered(search->symbols, "number", number, 0), 1});
    VECTOR_PUSH(*node, (struct cell){procedure_place(procedure, number, search->symbols), 1});
    cells_append(node, clause + 1, clause->size - 1);
    node->items[RULE_NODE_HEAD].symbol = procedure->predicate->functor;
    return search->is_drawing || rule_graph_cover(search->graph, node->items) ? node->items : NULL;
}

bool search_is_rule_node(const struct goal_search *search, const struct cell *goal)
{
    return search->graph && goal->symbol == search->graph->node;
}

uint32_t search_copy_rule_node(struct goal_search *search, const struct cell *node, cell_vector *to)
{
    struct rule_graph *graph = search->graph;
    const struct cell *general = node;
    if (!search->is_drawing &&
        procedure_is_pure(program_find(search->program, node + RULE_NODE_HEAD))) {
        general = rule_graph_cover(graph, node);
    }
    search->goal.count = 0;
    cells_append(&search->goal, general, general->size);
    cells_number_variables(search->goal.items, search->goal.count);
    substitution_match(search->goal.items, node, &graph->values);

    const struct cell *head = search->goal.items + RULE_NODE_HEAD;
    uint32_t arity = cells_variable_span(head, head->size);
    for (uint32_t i = 0; i < arity; i++) {
        cells_append(to, graph->values.items[i], graph->values.items[i]->size);
    }
    return arity;
}

const struct cell *search_skeleton(struct goal_search *search, const struct cell *body)
{
    cell_vector *skeleton = &search->node;
    skeleton->count = 0;
    for (const struct cell *goal = body; goal < term_next(body);) {
        enum built_in kind = tester_kind(&search->control.tester, goal);
        if (built_in_is_control(kind) && kind != BUILT_IN_NOT) {
            VECTOR_PUSH(*skeleton,
                        (struct cell){.symbol = kind == BUILT_IN_OR ? goal->symbol : SYMBOL_COMMA});
            goal++;
            continue;
        }
        const struct procedure *procedure = program_find(search->program, goal);
        struct cell note[] = {{search->control.note, 2}, {SYMBOL_NIL, 1}};
        if (procedure && procedure->is_in_graph) {
            VECTOR_PUSH(*skeleton, (struct cell){.symbol = SYMBOL_COMMA});
            cells_append(skeleton, goal, goal->size);
            note[1].symbol = symbol_numbered(search->symbols, "number", search->goal_nodes++, 0);
        }
        cells_append(skeleton, note, COUNT_OF(note));
        goal = term_next(goal);
    }
    cells_measure(search->symbols, skeleton->items, skeleton->count);
    search->uncharged += skeleton->count;
    return skeleton->items;
}
