#include "models/ue/kept_runs.h"

#include <string.h>

/* All its pages, or only those that have frames. */
static uint64_t count_pages(const struct sorted_relation *sorted, bool in_memory)
{
    uint64_t count = 0;
    for (size_t i = 0; i < sorted->fragments.count; i++) {
        struct page_span run = fragment_run(&sorted->fragments.items[i]);
        for (size_t n = 0; n < run.count; n++) {
            count += !in_memory || run.pages[n]->place == PAGE_IN_MEMORY;
        }
    }
    return count;
}

static void sorted_relation_free(struct sorted_relation *sorted)
{
    fragments_free(&sorted->fragments, sorted->relation->memory);
    VECTOR_FREE(sorted->selection);
    VECTOR_FREE(sorted->rejected);
}

static struct sorted_relation take_out(kept_runs *kept, size_t place)
{
    struct sorted_relation sorted = kept->items[place];
    kept->count--;
    memmove(kept->items + place, kept->items + place + 1, (kept->count - place) * sizeof sorted);
    sorted.relation->memory->spare_frames -= count_pages(&sorted, true);
    return sorted;
}

static void drop(kept_runs *kept, size_t place)
{
    struct sorted_relation sorted = take_out(kept, place);
    sorted_relation_free(&sorted);
}

static void drop_oldest(void *kept)
{
    drop(kept, 0);
}

/* The count, if none has the same relation and attributes. */
static size_t place_of(const kept_runs *kept, const struct sorted_relation *sought)
{
    size_t place = 0;
    for (; place < kept->count; place++) {
        const struct sorted_relation *sorted = &kept->items[place];
        size_t count = sorted->selection.count;
        if (sorted->relation == sought->relation && sorted->keys == sought->keys &&
            count == sought->selection.count &&
            (count == 0 || memcmp(sorted->selection.items, sought->selection.items,
                                  count * sizeof(uint32_t)) == 0)) {
            break;
        }
    }
    return place;
}

bool kept_runs_take(kept_runs *kept, const struct relation *relation, const struct join_step *step,
                    int side, struct sorted_relation *sorted)
{
    *sorted = (struct sorted_relation){relation, .keys = step->keys};
    for (size_t i = 0; i < step->operands[side].selection.count; i++) {
        VECTOR_PUSH(sorted->selection, step->operands[side].selection.items[i]);
    }
    size_t place = place_of(kept, sorted);
    if (place == kept->count) {
        return false;
    }
    sorted_relation_free(sorted);
    *sorted = take_out(kept, place);
    return true;
}

void kept_runs_put(kept_runs *kept, struct sorted_relation sorted)
{
    struct page_memory *memory = sorted.relation->memory;
    if (place_of(kept, &sorted) < kept->count) { /* from the other side of the same join */
        drop(kept, place_of(kept, &sorted));
    }
    if (count_pages(&sorted, true) < count_pages(&sorted, false)) {
        fragments_free(&sorted.fragments, memory);
    }
    memory->spare_frames += count_pages(&sorted, true);
    memory->free_spare = drop_oldest;
    memory->spare_owner = kept;
    VECTOR_PUSH(*kept, sorted);
}

void kept_runs_forget(kept_runs *kept, const struct relation *relation)
{
    for (size_t i = kept->count; i-- > 0;) {
        if (kept->items[i].relation == relation) {
            drop(kept, i);
        }
    }
}
