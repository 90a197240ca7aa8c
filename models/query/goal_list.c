#include "models/query/goal_list.h"

struct goal_list goal_list_new(struct symbols *symbols)
{
    return (struct goal_list){.at = symbol_numbered(symbols, "at", 0, 2)};
}

void goal_list_read(struct goal_list *list, const struct cell *attributes)
{
    for (const struct cell *rest = attributes; rest->symbol == SYMBOL_LIST;
         rest = term_next(rest + 1)) {
        const struct cell *goal = rest + 1;
        VECTOR_PUSH(list->goals, goal->symbol == list->at
                                     ? (struct listed_goal){goal + 2, goal[1].symbol}
                                     : (struct listed_goal){goal, NO_PLACE});
    }
    list->instance = term_next(attributes);
}

static uint32_t written_size(struct listed_goal goal)
{
    return goal.term->size + (goal.place == NO_PLACE ? 0 : 2);
}

void goal_list_write(const struct goal_list *list, size_t first, cell_vector *tuple)
{
    uint32_t size = 1;
    for (size_t i = first; i < list->goals.count; i++) {
        size += 1 + written_size(list->goals.items[i]);
    }
    for (size_t i = first; i < list->goals.count; i++) {
        struct listed_goal goal = list->goals.items[i];
        VECTOR_PUSH(*tuple, (struct cell){SYMBOL_LIST, size});
        if (goal.place != NO_PLACE) {
            VECTOR_PUSH(*tuple, (struct cell){list->at, written_size(goal)});
            VECTOR_PUSH(*tuple, (struct cell){goal.place, 1});
        }
        cells_append(tuple, goal.term, goal.term->size);
        size -= 1 + written_size(goal);
    }
    VECTOR_PUSH(*tuple, (struct cell){SYMBOL_NIL, 1});
    cells_append(tuple, list->instance, list->instance->size);
}
