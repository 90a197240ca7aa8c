#include "models/query/call_graph.h"

#include <inttypes.h>

#include "models/query/control.h"

struct call {
    uint32_t callee;
    bool is_last; /* no goal follows it in its rule */
    bool is_negated;
};

/* A procedure, with its marks for Tarjan's search for the sets that call each other. */
struct vertex {
    VECTOR(struct call) calls;
    bool has_tests, has_bad_goal, has_variable_goal;
    size_t next_call;
    uint32_t visit, lowest; /* from 1 */
    uint32_t component;     /* the visit of its first member; 0 while that is open */
};

struct call_graph {
    struct program *program;
    struct error *error; /* NULL if a goal that cannot be run is only to be noted */
    struct vertex query;
    VECTOR(struct vertex) vertices; /* by procedure */
    uint32_t visits;
    item_vector closed; /* the vertices, as their components were completed: callees first */
};

static const struct cell *later_of(const struct cell *a, const struct cell *b)
{
    return a > b ? a : b;
}

static bool refuse_goal(const struct call_graph *graph, const struct cell *goal)
{
    return program_require(graph->program, goal, graph->error) &&
           refuse_condition(knowledge_base_symbols(graph->program->base), goal, graph->error);
}

static bool read_body(const struct call_graph *graph, const struct cell *body,
                      struct vertex *caller)
{
    struct program *program = graph->program;
    const struct cell *followed_end = body;  /* the goals before this have another after them */
    const struct cell *condition_end = body; /* those before this are in a condition */
    const struct cell *negation_end = body;  /* and those before this are negated */
    for (const struct cell *goal = body; goal < term_next(body);) {
        enum built_in kind = built_in_of(program->base, goal->symbol);
        if (kind == BUILT_IN_AND) {
            followed_end = later_of(followed_end, term_next(goal + 1));
        } else if (kind == BUILT_IN_IF) {
            condition_end = later_of(condition_end, term_next(goal + 1));
            caller->has_tests = true;
        } else if (kind == BUILT_IN_NOT) {
            negation_end = later_of(negation_end, term_next(goal));
            caller->has_tests = true;
        } else if (kind == BUILT_IN_OR || built_in_is_test(kind)) {
            caller->has_tests |= kind > BUILT_IN_UNIFY;
        } else if (program_find(program, goal) && goal >= condition_end) {
            VECTOR_PUSH(caller->calls,
                        (struct call){number_map_get(&program->numbers, goal->symbol),
                                      goal >= followed_end, goal < negation_end});
        } else if (graph->error) {
            return refuse_goal(graph, goal);
        } else {
            caller->has_bad_goal = true;
            caller->has_variable_goal |= cell_is_variable(goal);
        }
        goal = built_in_is_control(kind) ? goal + 1 : term_next(goal);
    }
    return true;
}

static bool read_rules(const struct call_graph *graph, const struct predicate *predicate,
                       struct vertex *caller)
{
    for (size_t i = 0; predicate->has_rules && i < predicate->clauses.count; i++) {
        const struct clause *clause = &predicate->clauses.items[i];
        if (clause_is_rule(clause->term) &&
            !read_body(graph, term_next(clause_head(clause->term)), caller)) {
            error_add_place(graph->error, "%s:%" PRIu32, clause->file, clause->line);
            return false;
        }
    }
    return true;
}

static void find_components(struct call_graph *graph, uint32_t start)
{
    struct vertex *vertices = graph->vertices.items;
    item_vector path = {0};
    item_vector open = {0};
    VECTOR_PUSH(path, start);
    while (path.count > 0) {
        struct vertex *vertex = &vertices[VECTOR_LAST(path)];
        if (vertex->visit == 0) {
            vertex->visit = vertex->lowest = ++graph->visits;
            VECTOR_PUSH(open, VECTOR_LAST(path));
        }
        if (vertex->next_call == vertex->calls.count) {
            path.count--;
            while (vertex->lowest == vertex->visit && vertex->component == 0 && open.count > 0) {
                VECTOR_PUSH(graph->closed, VECTOR_LAST(open));
                vertices[VECTOR_POP(open)].component = vertex->visit;
            }
            continue;
        }
        uint32_t callee = vertex->calls.items[vertex->next_call].callee;
        if (vertices[callee].visit == 0) {
            VECTOR_PUSH(path, callee); /* and then come back to this call */
            continue;
        }
        if (vertices[callee].component == 0 && vertices[callee].lowest < vertex->lowest) {
            vertex->lowest = vertices[callee].lowest;
        }
        vertex->next_call++;
    }
    VECTOR_FREE(path);
    VECTOR_FREE(open);
}

/* Once the query's calls are read: reads all rules, and closes the vertices that it reaches. */
static bool read_procedures(struct call_graph *graph)
{
    for (size_t i = 0; i < graph->program->procedures.count; i++) {
        VECTOR_PUSH(graph->vertices, (struct vertex){0});
        if (!read_rules(graph, graph->program->procedures.items[i]->predicate,
                        &VECTOR_LAST(graph->vertices))) {
            return false;
        }
    }
    for (size_t i = 0; i < graph->query.calls.count; i++) {
        uint32_t callee = graph->query.calls.items[i].callee;
        if (graph->vertices.items[callee].visit == 0) {
            find_components(graph, callee);
        }
    }
    return true;
}

static void call_graph_free(struct call_graph *graph)
{
    for (size_t i = 0; i < graph->vertices.count; i++) {
        VECTOR_FREE(graph->vertices.items[i].calls);
    }
    VECTOR_FREE(graph->vertices);
    VECTOR_FREE(graph->query.calls);
    VECTOR_FREE(graph->closed);
}

static bool is_recursive(const struct call_graph *graph, const struct vertex *caller,
                         struct call call)
{
    return graph->vertices.items[call.callee].component == caller->component;
}

bool call_graph_survey(struct program *program, const struct cell *body, const char *place,
                       struct error *error)
{
    struct call_graph graph = {program, .error = error};
    bool ok = read_body(&graph, body, &graph.query);
    if (!ok) {
        error_add_place(error, "%s", place);
    }
    ok = ok && read_procedures(&graph);
    for (size_t i = 0; i < graph.closed.count; i++) {
        const struct vertex *caller = &graph.vertices.items[graph.closed.items[i]];
        for (size_t n = 0; n < caller->calls.count; n++) {
            struct call call = caller->calls.items[n];
            program->procedures.items[call.callee]->nests |=
                !call.is_last && is_recursive(&graph, caller, call);
        }
    }
    call_graph_free(&graph);
    return ok;
}

/* ---- call/1 */

/* Those that it calls are classified, unless they call it too. */
static void classify(const struct call_graph *graph, uint32_t height)
{
    struct procedure *const *procedures = graph->program->procedures.items;
    const struct vertex *vertex = &graph->vertices.items[graph->closed.items[height]];
    struct procedure *procedure = procedures[graph->closed.items[height]];
    procedure->height = height;
    procedure->is_in_graph = procedure->predicate->has_rules && !procedure->predicate->is_tabled;
    procedure->may_not_end = vertex->has_bad_goal;
    procedure->has_tests = vertex->has_tests;
    for (size_t i = 0; i < vertex->calls.count; i++) {
        struct call call = vertex->calls.items[i];
        bool recurses = is_recursive(graph, vertex, call);
        procedure->is_in_graph &= !recurses;
        procedure->may_not_end |= recurses || procedures[call.callee]->may_not_end;
        procedure->has_tests |= procedures[call.callee]->has_tests;
    }
}

static void leave_out_unseen(const struct call_graph *graph, const struct vertex *caller,
                             bool is_in_graph)
{
    for (size_t i = 0; i < caller->calls.count; i++) {
        struct call call = caller->calls.items[i];
        graph->program->procedures.items[call.callee]->is_in_graph &=
            is_in_graph && !call.is_negated;
    }
}

bool call_graph_classify(struct program *program, const struct predicate *rules, uint64_t *work)
{
    struct call_graph graph = {.program = program};
    for (size_t i = 0; i < rules->clauses.count; i++) {
        read_body(&graph, term_next(clause_head(rules->clauses.items[i].term)), &graph.query);
    }
    read_procedures(&graph);
    for (uint32_t height = 0; height < graph.closed.count; height++) {
        classify(&graph, height);
    }
    leave_out_unseen(&graph, &graph.query, true);
    *work += graph.query.calls.count;
    bool has_variable_goal = graph.query.has_variable_goal;
    bool has_nodes = false;
    for (size_t i = graph.closed.count; i-- > 0;) {
        const struct vertex *vertex = &graph.vertices.items[graph.closed.items[i]];
        bool is_in_graph = program->procedures.items[graph.closed.items[i]]->is_in_graph;
        leave_out_unseen(&graph, vertex, is_in_graph);
        has_variable_goal |= vertex->has_variable_goal;
        has_nodes |= is_in_graph;
        *work += vertex->calls.count;
    }
    call_graph_free(&graph);
    return has_nodes && !has_variable_goal;
}
