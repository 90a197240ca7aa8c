#include "models/clare/deep_levels.h"

#include "models/unify/bindings.h"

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

bool level5_passes(const struct cell *goal, const struct cell *head)
{
    struct bindings bindings = {0};
    struct framed_term left = {goal,
                               bindings_frame(&bindings, cells_variable_span(goal, goal->size))};
    struct framed_term right = {head,
                                bindings_frame(&bindings, cells_variable_span(head, head->size))};
    bool passes = bindings_unify(&bindings, left, right);
    bindings_free(&bindings);
    return passes;
}
