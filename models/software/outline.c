/* The outline filter: unifies the pairs whose outlines are compatible. */
#include "models/software/method.h"
#include "models/unify/outline_set.h"

struct outline_index {
    struct index_context *context;
    struct outline_set set;
};

static void *create(struct index_context *context, uint32_t keys)
{
    (void)keys;
    struct outline_index *index = allocate(1, sizeof *index);
    index->context = context;
    index->set =
        outline_set_new(context->parameters->outline_arity, context->parameters->outline_depth);
    return index;
}

static void destroy(void *index)
{
    outline_set_free(&((struct outline_index *)index)->set);
    free(index);
}

static void insert(void *index, uint32_t row, const struct cell *key)
{
    struct outline_index *outlines = index;
    outlines->context->counts.build_steps += outline_set_add(&outlines->set, row, key);
}

static void remove_row(void *index, uint32_t row)
{
    outline_set_remove(&((struct outline_index *)index)->set, row);
}

static bool search(struct pairing *pairing, uint32_t probing)
{
    struct outline_set *set = &((struct outline_index *)pairing->tables[STORED]->index)->set;
    pairing->context->counts.search_steps +=
        outline_set_search(set, pairing_key(pairing, PROBING, probing), MAY_UNIFY);
    bool ok = true;
    for (size_t i = 0; ok && i < set->found.count; i++) {
        ok = pairing_try(pairing, probing, set->found.items[i]);
    }
    return ok;
}

static bool outline_join(struct pairing *pairing)
{
    return pairing_index(pairing, STORED) && pairing_probe_each(pairing, search);
}

const struct index_method outline_method = {create, insert, remove_row, destroy,
                                            .join = outline_join};
