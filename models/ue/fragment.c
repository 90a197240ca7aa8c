#include "models/ue/fragment.h"

fragment_vector fragments_cut(const struct relation *relation, uint64_t slots)
{
    fragment_vector fragments = {0};
    for (uint32_t first = 0, end; first < relation->places.count; first = end) {
        end = relation_cut(relation, first, slots);
        VECTOR_PUSH(fragments, (struct fragment){.first = first, .unsorted = first, .end = end});
    }
    return fragments;
}

void fragments_free(fragment_vector *fragments, struct page_memory *memory)
{
    for (size_t i = 0; i < fragments->count; i++) {
        struct fragment *fragment = &fragments->items[i];
        for (size_t depth = 0; depth < fragment->by_depth.count; depth++) {
            run_vector *runs = &fragment->by_depth.items[depth];
            for (size_t n = 0; n < runs->count; n++) {
                pages_release(memory, &runs->items[n].pages);
            }
            VECTOR_FREE(*runs);
        }
        VECTOR_FREE(fragment->by_depth);
        for (size_t page = 0; page < fragment->index.count; page++) {
            VECTOR_FREE(fragment->index.items[page]);
        }
        VECTOR_FREE(fragment->index);
    }
    VECTOR_FREE(*fragments);
}

void fragment_add_run(struct fragment *fragment, struct run run)
{
    while (fragment->by_depth.count <= run.merges) {
        VECTOR_PUSH(fragment->by_depth, (run_vector){0});
    }
    VECTOR_PUSH(fragment->by_depth.items[run.merges], run);
    fragment->runs++;
}

static bool has_all_its_runs(const struct fragment *fragment)
{
    return fragment->unsorted == fragment->end && fragment->jobs == 0;
}

size_t fragment_merge_depth(const struct fragment *fragment)
{
    size_t wanted = has_all_its_runs(fragment) ? 1 : 2;
    for (size_t depth = 0; fragment->runs >= 2 && depth < fragment->by_depth.count; depth++) {
        if (fragment->by_depth.items[depth].count >= wanted) {
            return depth;
        }
    }
    return NO_MERGE;
}

void fragment_take_runs(struct fragment *fragment, struct run runs[2])
{
    run_vector *depth = fragment->by_depth.items + fragment_merge_depth(fragment);
    for (int taken = 0; taken < 2; taken++) {
        while (depth->count == 0) {
            depth++;
        }
        runs[taken] = VECTOR_POP(*depth);
    }
    fragment->runs -= 2;
}

bool fragment_is_sorted(const struct fragment *fragment)
{
    return has_all_its_runs(fragment) && fragment->runs < 2;
}

struct page_span fragment_run(const struct fragment *fragment)
{
    return fragment->runs ? pages_span(&VECTOR_LAST(fragment->by_depth).items[0].pages)
                          : (struct page_span){0};
}
