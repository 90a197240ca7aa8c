#include "models/query/control.h"

#include "models/syntax/spelling.h"

/* What is left to do is a chain of these. A choice keeps the chain to go back to. */
struct control_step {
    struct listed_goal goal; /* no term in the step that ends a condition */
    uint32_t next;           /* or NO_ITEM, or FAILURE */
    uint32_t choices_kept;   /* by the end of a condition */
    bool is_in_condition;
};

struct control_choice {
    uint32_t step;
    struct bindings_mark mark;
};

#define FAILURE (NO_ITEM - 1)

struct control control_new(const struct knowledge_base *base, symbol_t note, goal_list_taker *take,
                           void *context)
{
    return (struct control){tester_new(base), note, context, take,
                            .result = goal_list_new(knowledge_base_symbols(base))};
}

void control_free(struct control *control)
{
    tester_free(&control->tester);
    VECTOR_FREE(control->steps);
    VECTOR_FREE(control->choices);
    VECTOR_FREE(control->cells);
    VECTOR_FREE(control->result.goals);
}

bool refuse_condition(const struct symbols *symbols, const struct cell *goal, struct error *error)
{
    text_buffer name = {0};
    if (cell_is_variable(goal)) {
        text_append_string(&name, "a variable");
    } else {
        spell_indicator(symbols, goal->symbol, &name);
    }
    error_set(error, STATUS_BAD_INPUT,
              "%s stands in the condition of an if-then-else, which takes only built-in tests: a "
              "join has no first answer to commit to. Write (If, Then ; \\+ If, Else)",
              text_terminate(&name));
    VECTOR_FREE(name);
    return false;
}

static uint32_t add_step(struct control *control, struct control_step step)
{
    VECTOR_PUSH(control->steps, step);
    return (uint32_t)control->steps.count - 1;
}

/* A step for one of the goals within that of `whole`, with the same steps after it. */
static uint32_t add_part(struct control *control, struct control_step whole,
                         const struct cell *part)
{
    whole.goal.term = part;
    return add_step(control, whole);
}

static void add_choice(struct control *control, uint32_t step)
{
    VECTOR_PUSH(control->choices,
                (struct control_choice){step, bindings_mark(&control->tester.bindings)});
}

static uint32_t add_condition(struct control *control, struct listed_goal condition, uint32_t then,
                              uint32_t otherwise)
{
    uint32_t end =
        add_step(control, (struct control_step){.next = then,
                                                .choices_kept = (uint32_t)control->choices.count});
    add_choice(control, otherwise);
    return add_step(control, (struct control_step){condition, end, .is_in_condition = true});
}

/* Returns the first of the steps that take the place of a control construct. */
static uint32_t expand(struct control *control, struct control_step step, enum built_in kind)
{
    const struct cell *first = step.goal.term + 1;
    if (kind == BUILT_IN_NOT) {
        return add_condition(control, (struct listed_goal){first, step.goal.place}, FAILURE,
                             step.next);
    }
    uint32_t second = add_part(control, step, term_next(first));
    if (kind == BUILT_IN_AND) {
        step.next = second;
    } else if (kind == BUILT_IN_IF) {
        return add_condition(control, (struct listed_goal){first, step.goal.place}, second,
                             FAILURE);
    } else if (tester_kind(&control->tester, first) == BUILT_IN_IF) {
        return add_condition(control, (struct listed_goal){first + 1, step.goal.place},
                             add_part(control, step, term_next(first + 1)), second);
    } else {
        add_choice(control, second);
    }
    return add_part(control, step, first);
}

static bool has_only_tests(struct tester *tester, const struct cell *goal)
{
    for (const struct cell *cell = goal; cell < term_next(goal);) {
        enum built_in kind = tester_kind(tester, cell);
        if (!built_in_is_control(kind) && !built_in_is_test(kind)) {
            return false;
        }
        cell = built_in_is_control(kind) ? cell + 1 : term_next(cell);
    }
    return true;
}

/* Outside a condition, `true` and `=` are relations like any other. */
static bool needs_engine(struct control *control, struct control_step step, enum built_in kind)
{
    if (kind == BUILT_IN_TRUE || kind == BUILT_IN_UNIFY) {
        return !step.is_in_condition;
    }
    if (kind == BUILT_IN_NOT) {
        return !step.is_in_condition && !has_only_tests(&control->tester, step.goal.term);
    }
    return !built_in_is_control(kind) && !built_in_is_test(kind);
}

/* Hands over the goals from this step on, with the bindings applied. */
static bool hand_over(struct control *control, uint32_t first, const struct cell *instance,
                      struct error *error)
{
    struct goal_list *result = &control->result;
    result->goals.count = 0;
    bindings_begin_instance(&control->tester.bindings, &control->cells);
    for (uint32_t at = first; at != NO_ITEM; at = control->steps.items[at].next) {
        VECTOR_PUSH(result->goals, control->steps.items[at].goal);
        if (!tester_apply(&control->tester, VECTOR_LAST(result->goals).term, &control->cells,
                          error)) {
            return false;
        }
    }
    if (!tester_apply(&control->tester, instance, &control->cells, error)) {
        return false;
    }
    result->instance = control->cells.items;
    for (size_t i = 0; i < result->goals.count; i++) {
        result->goals.items[i].term = result->instance;
        result->instance = term_next(result->instance);
    }
    return control->take(control->context, result, error);
}

/* Takes the step `*at`, and moves on to the next or to FAILURE. */
static bool take_step(struct control *control, uint32_t *at, const struct cell *instance,
                      struct error *error)
{
    struct tester *tester = &control->tester;
    uint32_t current = *at;
    *at = FAILURE;
    if (current == NO_ITEM) {
        return hand_over(control, current, instance, error);
    }
    struct control_step step = control->steps.items[current];
    if (!step.goal.term || step.goal.term->symbol == control->note) {
        control->choices.count = step.goal.term ? control->choices.count : step.choices_kept;
        *at = step.next;
        return true;
    }
    step.goal.term =
        bindings_resolve(&tester->bindings, (struct framed_term){step.goal.term, 0}).cell;
    enum built_in kind = tester_kind(tester, step.goal.term);
    bool ok = true;
    if (needs_engine(control, step, kind)) {
        if (!step.is_in_condition) {
            return hand_over(control, current, instance, error);
        }
        ok = refuse_condition(tester->calculator.symbols, step.goal.term, error);
    } else if (built_in_is_control(kind)) {
        tester->symbols++;
        *at = expand(control, step, kind);
    } else {
        bool holds = false;
        ok = tester_run(tester, step.goal.term, &holds, error);
        *at = holds ? step.next : FAILURE;
    }
    if (!ok) {
        error_add_place(error, "%s",
                        symbol_text(tester->calculator.symbols, step.goal.place, NULL));
    }
    return ok;
}

static uint32_t widen_span(uint32_t span, const struct cell *term)
{
    uint32_t own = cells_variable_span(term, term->size);
    return own > span ? own : span;
}

bool control_run(struct control *control, struct goal_list *list, struct error *error)
{
    if (list->goals.count == 0 || (list->goals.items[0].place == NO_PLACE &&
                                   list->goals.items[0].term->symbol != control->note)) {
        return control->take(control->context, list, error);
    }
    control->steps.count = control->choices.count = 0;
    uint32_t span = widen_span(0, list->instance);
    uint32_t at = NO_ITEM;
    for (size_t i = list->goals.count; i-- > 0;) {
        span = widen_span(span, list->goals.items[i].term);
        at = add_step(control, (struct control_step){list->goals.items[i], .next = at});
    }
    tester_begin(&control->tester, span);
    bool ok = true;
    while (ok && (at != FAILURE || control->choices.count > 0)) {
        if (at == FAILURE) {
            struct control_choice choice = VECTOR_POP(control->choices);
            bindings_undo(&control->tester.bindings, choice.mark);
            at = choice.step;
        } else {
            ok = take_step(control, &at, list->instance, error);
        }
    }
    return ok;
}
