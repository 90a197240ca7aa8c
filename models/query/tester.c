#include "models/query/tester.h"

#include "models/syntax/writer.h"

struct tester tester_new(const struct knowledge_base *base)
{
    return (struct tester){base, .calculator.symbols = knowledge_base_symbols(base)};
}

void tester_free(struct tester *tester)
{
    bindings_free(&tester->bindings);
    number_map_free(&tester->kinds);
    calculator_free(&tester->calculator);
    arena_free(&tester->results);
    VECTOR_FREE(tester->goal);
}

enum built_in tester_kind(struct tester *tester, const struct cell *goal)
{
    uint32_t *kind = number_map_at(&tester->kinds, goal->symbol);
    if (*kind == NO_ITEM) {
        *kind = built_in_of(tester->base, goal->symbol);
    }
    return (enum built_in) * kind;
}

void tester_begin(struct tester *tester, uint32_t variable_count)
{
    bindings_undo(&tester->bindings, (struct bindings_mark){0});
    bindings_frame(&tester->bindings, variable_count);
    arena_free(&tester->results);
}

bool tester_apply(struct tester *tester, const struct cell *term, cell_vector *forest,
                  struct error *error)
{
    return bindings_apply(&tester->bindings, (struct framed_term){term, 0}, term->size, forest,
                          error);
}

uint64_t tester_take_work(struct tester *tester)
{
    uint64_t work = tester->symbols + tester->bindings.steps;
    tester->symbols = tester->bindings.steps = 0;
    return work;
}

static bool unify(struct tester *tester, const struct cell *a, const struct cell *b)
{
    return bindings_unify_finitely(&tester->bindings, (struct framed_term){a, 0},
                                   (struct framed_term){b, 0});
}

static bool has_type(const struct symbols *symbols, enum built_in type, const struct cell *term)
{
    if (cell_is_variable(term)) {
        return type == BUILT_IN_VAR;
    }
    enum symbol_kind kind = symbol_kind(symbols, term->symbol);
    switch (type) {
    case BUILT_IN_ATOM:
        return kind == SYMBOL_NAME && term->size == 1;
    case BUILT_IN_NUMBER:
        return kind == SYMBOL_INTEGER || kind == SYMBOL_FLOAT;
    case BUILT_IN_INTEGER:
        return kind == SYMBOL_INTEGER;
    case BUILT_IN_FLOAT:
        return kind == SYMBOL_FLOAT;
    case BUILT_IN_STRING:
        return kind == SYMBOL_STRING;
    case BUILT_IN_ATOMIC:
        return term->size == 1;
    case BUILT_IN_COMPOUND:
        return term->size > 1;
    case BUILT_IN_CALLABLE:
        return kind == SYMBOL_NAME || term->size > 1;
    case BUILT_IN_GROUND:
        return cells_variable_span(term, term->size) == 0;
    case BUILT_IN_IS_LIST:
        while (term->symbol == SYMBOL_LIST) {
            term = term_next(term + 1);
        }
        return term->symbol == SYMBOL_NIL;
    default:
        return type == BUILT_IN_NONVAR;
    }
}

static bool is_in_order(enum built_in comparison, int order)
{
    switch (comparison) {
    case BUILT_IN_EQUAL:
        return order == 0;
    case BUILT_IN_LESS:
        return order == -1;
    case BUILT_IN_GREATER:
        return order == 1;
    case BUILT_IN_AT_MOST:
        return order == -1 || order == 0;
    case BUILT_IN_AT_LEAST:
        return order == 1 || order == 0;
    default:
        return order != 0;
    }
}

static bool name_goal(struct tester *tester, struct error *error)
{
    struct writer *writer = writer_new(tester->calculator.symbols);
    text_buffer text = {0};
    write_excerpt(writer, tester->goal.items, tester->goal.count, &text);
    error_add_place(error, "in %s", text_terminate(&text));
    VECTOR_FREE(text);
    writer_free(writer);
    return false;
}

static bool run_arithmetic(struct tester *tester, const struct cell *goal, bool *holds,
                           struct error *error)
{
    enum built_in kind = tester_kind(tester, goal);
    const struct cell *first = tester->goal.items + 1;
    struct number left = {0};
    struct number right = {0};
    if ((kind != BUILT_IN_IS && !calculate(&tester->calculator, first, &left, error)) ||
        !calculate(&tester->calculator, term_next(first), &right, error)) {
        return name_goal(tester, error);
    }
    if (kind == BUILT_IN_IS) {
        struct cell result = {number_symbol(&tester->calculator, right), 1};
        *holds = unify(tester, goal + 1, arena_copy(&tester->results, &result, sizeof result));
    } else {
        *holds = is_in_order(kind, numbers_compare(left, right));
    }
    return true;
}

bool tester_run(struct tester *tester, const struct cell *goal, bool *holds, struct error *error)
{
    enum built_in kind = tester_kind(tester, goal);
    tester->tests++;
    tester->symbols++;
    if (kind == BUILT_IN_TRUE || kind == BUILT_IN_FAIL) {
        *holds = kind == BUILT_IN_TRUE;
        return true;
    }
    if (kind == BUILT_IN_UNIFY || kind == BUILT_IN_NOT_UNIFIABLE) {
        struct bindings_mark mark = bindings_mark(&tester->bindings);
        *holds = unify(tester, goal + 1, term_next(goal + 1)) == (kind == BUILT_IN_UNIFY);
        if (kind == BUILT_IN_NOT_UNIFIABLE) {
            bindings_undo(&tester->bindings, mark);
        }
        return true;
    }
    bindings_begin_instance(&tester->bindings, &tester->goal);
    if (!tester_apply(tester, goal, &tester->goal, error)) {
        return false;
    }
    tester->symbols += tester->goal.count - 1;
    if (kind >= BUILT_IN_IS) {
        return run_arithmetic(tester, goal, holds, error);
    }
    const struct cell *first = tester->goal.items + 1;
    if (kind == BUILT_IN_IDENTICAL || kind == BUILT_IN_NOT_IDENTICAL) {
        const struct cell *second = term_next(first);
        bool is_same =
            first->size == second->size && memcmp(first, second, first->size * sizeof *first) == 0;
        *holds = is_same == (kind == BUILT_IN_IDENTICAL);
    } else {
        *holds = has_type(tester->calculator.symbols, kind, first);
    }
    return true;
}
