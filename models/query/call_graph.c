#include "models/query/call_graph.h"

#include <inttypes.h>

#include "models/query/control.h"

struct call {
    uint32_t callee;
    bool is_last; /* no goal follows it in its rule */
};

/* A procedure, with its marks for Tarjan's search for the sets that call each other. */
struct vertex {
    VECTOR(struct call) calls;
    size_t next_call;
    uint32_t visit, lowest; /* from 1 */
    uint32_t component;     /* the visit of its first member; 0 while that is open */
};

static const struct cell *later_of(const struct cell *a, const struct cell *b)
{
    return a > b ? a : b;
}

static bool read_body(struct program *program, const struct cell *body, struct vertex *caller,
                      struct error *error)
{
    const struct cell *followed_end = body;  /* the goals before this have another after them */
    const struct cell *condition_end = body; /* and those before this are in a condition */
    for (const struct cell *goal = body; goal < term_next(body);) {
        enum built_in kind = built_in_of(program->base, goal->symbol);
        if (kind == BUILT_IN_AND) {
            followed_end = later_of(followed_end, term_next(goal + 1));
        } else if (kind == BUILT_IN_IF) {
            condition_end = later_of(condition_end, term_next(goal + 1));
        } else if (!built_in_is_control(kind) && !built_in_is_test(kind)) {
            if (!program_require(program, goal, error)) {
                return false;
            }
            if (goal < condition_end) {
                return refuse_condition(knowledge_base_symbols(program->base), goal, error);
            }
            VECTOR_PUSH(caller->calls,
                        (struct call){number_map_get(&program->numbers, goal->symbol),
                                      goal >= followed_end});
        }
        goal = built_in_is_control(kind) ? goal + 1 : term_next(goal);
    }
    return true;
}

static bool read_rules(struct program *program, const struct predicate *predicate,
                       struct vertex *caller, struct error *error)
{
    for (size_t i = 0; predicate->has_rules && i < predicate->clauses.count; i++) {
        const struct clause *clause = &predicate->clauses.items[i];
        if (clause_is_rule(clause->term) &&
            !read_body(program, term_next(clause_head(clause->term)), caller, error)) {
            error_add_place(error, "%s:%" PRIu32, clause->file, clause->line);
            return false;
        }
    }
    return true;
}

static void find_components(struct vertex *vertices, uint32_t start, uint32_t *visits)
{
    item_vector path = {0};
    item_vector open = {0};
    VECTOR_PUSH(path, start);
    while (path.count > 0) {
        struct vertex *vertex = &vertices[VECTOR_LAST(path)];
        if (vertex->visit == 0) {
            vertex->visit = vertex->lowest = ++*visits;
            VECTOR_PUSH(open, VECTOR_LAST(path));
        }
        if (vertex->next_call == vertex->calls.count) {
            path.count--;
            while (vertex->lowest == vertex->visit && vertex->component == 0 && open.count > 0) {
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

static void mark_nesting(struct program *program, struct vertex *vertices, size_t count)
{
    uint32_t visits = 0;
    for (uint32_t i = 0; i < count; i++) {
        if (vertices[i].visit == 0) {
            find_components(vertices, i, &visits);
        }
        for (size_t n = 0; n < vertices[i].calls.count; n++) {
            struct call call = vertices[i].calls.items[n];
            program->procedures.items[call.callee]->nests |=
                !call.is_last && vertices[call.callee].component == vertices[i].component;
        }
    }
}

bool call_graph_survey(struct program *program, const struct cell *body, const char *place,
                       struct error *error)
{
    struct vertex query = {0};
    bool ok = read_body(program, body, &query, error);
    if (!ok) {
        error_add_place(error, "%s", place);
    }
    VECTOR_FREE(query.calls);

    VECTOR(struct vertex) vertices = {0};
    for (size_t i = 0; ok && i < program->procedures.count; i++) {
        VECTOR_PUSH(vertices, (struct vertex){0});
        ok = read_rules(program, program->procedures.items[i]->predicate, &VECTOR_LAST(vertices),
                        error);
    }
    if (ok) {
        mark_nesting(program, vertices.items, vertices.count);
    }
    for (size_t i = 0; i < vertices.count; i++) {
        VECTOR_FREE(vertices.items[i].calls);
    }
    VECTOR_FREE(vertices);
    return ok;
}
