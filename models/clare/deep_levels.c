#include "clare/deep_levels.h"

bool level4_passes(const struct cell *goal, const struct cell *head)
{
    for (const struct cell *end = term_next(goal); goal < end;) {
        if (cell_is_variable(goal) || cell_is_variable(head)) {
            goal = term_next(goal);
            head = term_next(head);
        } else if (goal++->symbol != head++->symbol) {
            return false;
        }
    }
    return true;
}

/* The two terms end to end, with each cell in a class of cells that must be equal. */
struct classes {
    cell_vector cells;
    VECTOR(uint32_t) parents;
    VECTOR(uint32_t) equations; /* pairs of cells */
};

static void add_term(struct classes *classes, const struct cell *term)
{
    uint32_t base = (uint32_t)classes->cells.count;
    cells_append(&classes->cells, term, term->size);
    for (uint32_t i = 0; i < term->size; i++) {
        uint32_t first = cell_is_variable(&term[i]) ? 0 : i;
        while (term[first].symbol != term[i].symbol) {
            first++;
        }
        VECTOR_PUSH(classes->parents, base + first);
    }
}

static uint32_t pop_class(struct classes *classes)
{
    uint32_t cell = VECTOR_POP(classes->equations);
    while (classes->parents.items[cell] != cell) {
        cell = classes->parents.items[cell];
    }
    return cell;
}

/* Classes are merged before their arguments are looked at, so cyclic bindings do no harm. */
static bool solve_equation(struct classes *classes)
{
    const struct cell *cells = classes->cells.items;
    uint32_t a = pop_class(classes);
    uint32_t b = pop_class(classes);
    if (cell_is_variable(&cells[b])) {
        classes->parents.items[b] = a;
        return true;
    }
    classes->parents.items[a] = b;
    if (a == b || cell_is_variable(&cells[a])) {
        return true;
    }
    if (cells[a].symbol != cells[b].symbol) {
        return false;
    }
    for (uint32_t left = a + 1, right = b + 1; left < a + cells[a].size;) {
        VECTOR_PUSH(classes->equations, left);
        VECTOR_PUSH(classes->equations, right);
        left += cells[left].size;
        right += cells[right].size;
    }
    return true;
}

bool level5_passes(const struct cell *goal, const struct cell *head)
{
    struct classes classes = {0};
    add_term(&classes, goal);
    add_term(&classes, head);
    VECTOR_PUSH(classes.equations, 0);
    VECTOR_PUSH(classes.equations, goal->size);
    bool passes = true;
    while (passes && classes.equations.count > 0) {
        passes = solve_equation(&classes);
    }
    VECTOR_FREE(classes.cells);
    VECTOR_FREE(classes.parents);
    VECTOR_FREE(classes.equations);
    return passes;
}
