/* Ohmori and Tanaka's hash join. The stored rows are grouped by Bid, the nodes of the Tree at which
 * they have a symbol. A probe and a group must agree on the Key, the nodes in both Bids, so each
 * (Bid, Key) has a hash table on those values, and a probe makes one look-up for each group.
 *
 * The paper fills every table at the start, which is exponential in the Tree. Here a table is
 * filled when a probe first needs it. The empty Key, which the paper omits, is needed for
 * variables.
 */
#include "models/software/method.h"
#include "models/software/signature.h"

struct key_table {
    uint32_t key;
    struct number_map buckets;
    chains members;
};

struct member {
    uint32_t row; /* NO_ITEM once deleted */
    struct code_word code;
};

struct group {
    uint32_t bid;
    VECTOR(struct member) members;
    item_vector values; /* of each member in turn, one for each node of the Bid */
    uint32_t width;     /* the number of those nodes */
    VECTOR(struct key_table) tables;
};

struct hash_index {
    struct index_context *context;
    struct signer signer;
    VECTOR(struct group) groups;
    struct number_map groups_by_bid;
    item_vector group_of, member_of; /* by row */
};

static void *create(struct index_context *context, uint32_t keys)
{
    struct hash_index *index = allocate(1, sizeof *index);
    index->context = context;
    index->signer = (struct signer){.parameters = context->parameters, .keys = keys};
    return index;
}

static void destroy(void *state)
{
    struct hash_index *index = state;
    for (size_t i = 0; i < index->groups.count; i++) {
        struct group *group = &index->groups.items[i];
        for (size_t n = 0; n < group->tables.count; n++) {
            number_map_free(&group->tables.items[n].buckets);
            VECTOR_FREE(group->tables.items[n].members);
        }
        VECTOR_FREE(group->tables);
        VECTOR_FREE(group->members);
        VECTOR_FREE(group->values);
    }
    VECTOR_FREE(index->groups);
    VECTOR_FREE(index->signer.queue);
    VECTOR_FREE(index->group_of);
    VECTOR_FREE(index->member_of);
    number_map_free(&index->groups_by_bid);
    free(index);
}

/* `values` has one for each node of the Bid, of which the Key is a part. */
static uint64_t hash_value(const uint32_t *values, uint32_t bid, uint32_t key)
{
    uint64_t hash = 0;
    for (; bid != 0; bid &= bid - 1, values++) {
        if (bid & -bid & key) {
            hash = number_mix(hash) + *values + 1;
        }
    }
    return hash;
}

static uint32_t *bucket_of(struct key_table *table, const struct group *group, uint32_t member)
{
    const uint32_t *values = group->values.items + (size_t)member * group->width;
    return number_map_at(&table->buckets, hash_value(values, group->bid, table->key));
}

static void enter_member(struct hash_index *index, const struct group *group,
                         struct key_table *table, uint32_t member)
{
    chain_push(&table->members, bucket_of(table, group, member), member);
    index->context->counts.build_steps++;
}

static void insert(void *state, uint32_t row, const struct cell *key)
{
    struct hash_index *index = state;
    struct signature signature;
    index->context->counts.build_steps += signature_read(&index->signer, key, &signature);
    uint32_t *number = number_map_at(&index->groups_by_bid, signature.bid);
    if (*number == NO_ITEM) {
        *number = (uint32_t)index->groups.count;
        VECTOR_PUSH(index->groups,
                    (struct group){.bid = signature.bid, .width = signature.value_count});
        VECTOR_RESERVE(VECTOR_LAST(index->groups).values, 1); /* so that it has an address */
    }
    struct group *group = &index->groups.items[*number];
    uint32_t place = (uint32_t)group->members.count;
    *item_at(&index->group_of, row) = *number;
    *item_at(&index->member_of, row) = place;
    VECTOR_PUSH(group->members, (struct member){row, signature.code});
    for (uint32_t i = 0; i < signature.value_count; i++) {
        VECTOR_PUSH(group->values, signature.values[i]);
    }
    for (size_t i = 0; i < group->tables.count; i++) {
        enter_member(index, group, &group->tables.items[i], place);
    }
}

static void remove_row(void *state, uint32_t row)
{
    struct hash_index *index = state;
    struct group *group = &index->groups.items[index->group_of.items[row]];
    uint32_t place = index->member_of.items[row];
    for (size_t i = 0; i < group->tables.count; i++) {
        struct key_table *table = &group->tables.items[i];
        chain_remove(&table->members, bucket_of(table, group, place), place);
    }
    group->members.items[place].row = NO_ITEM;
}

static const struct key_table *table_for(struct hash_index *index, struct group *group,
                                         uint32_t key)
{
    for (size_t i = 0; i < group->tables.count; i++) {
        if (group->tables.items[i].key == key) {
            return &group->tables.items[i];
        }
    }
    VECTOR_PUSH(group->tables, (struct key_table){.key = key});
    for (uint32_t member = 0; member < group->members.count; member++) {
        if (group->members.items[member].row != NO_ITEM) {
            enter_member(index, group, &VECTOR_LAST(group->tables), member);
        }
    }
    return &VECTOR_LAST(group->tables);
}

static bool probe_group(struct pairing *pairing, uint32_t probing, const struct signature *probe,
                        struct group *group)
{
    struct index_counts *counts = &pairing->context->counts;
    uint32_t key = probe->bid & group->bid;
    const struct key_table *table = table_for(pairing->tables[STORED]->index, group, key);
    counts->search_steps++;
    bool ok = true;
    for (uint32_t place =
             number_map_get(&table->buckets, hash_value(probe->values, probe->bid, key));
         ok && place != NO_ITEM; place = chain_next(&table->members, place)) {
        const struct member *member = &group->members.items[place];
        counts->search_steps++;
        if (codes_may_unify(probe->code, member->code)) {
            ok = pairing_try(pairing, probing, member->row);
        } else {
            counts->code_rejections++;
        }
    }
    return ok;
}

static bool search(struct pairing *pairing, uint32_t probing)
{
    struct hash_index *index = pairing->tables[STORED]->index;
    struct signature probe;
    pairing->context->counts.search_steps +=
        signature_read(&index->signer, pairing_key(pairing, PROBING, probing), &probe);
    bool ok = true;
    for (size_t i = 0; ok && i < index->groups.count; i++) {
        ok = probe_group(pairing, probing, &probe, &index->groups.items[i]);
    }
    return ok;
}

static bool hash_join(struct pairing *pairing)
{
    return pairing_index(pairing, STORED) && pairing_probe_each(pairing, search);
}

const struct index_method hash_method = {create, insert, remove_row, destroy, .join = hash_join};
