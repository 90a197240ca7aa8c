#include "models/support/number_map.h"

#include <stdbool.h>

#include "models/support/allocate.h"

enum {
    FIRST_CAPACITY = 16 /* a power of two */
};

struct map_entry {
    uint64_t key;
    uint32_t value;
    bool is_used;
};

static struct map_entry *entry_of(const struct number_map *map, uint64_t key)
{
    size_t mask = map->capacity - 1;
    size_t i = number_mix(key) & mask;
    while (map->entries[i].is_used && map->entries[i].key != key) {
        i = (i + 1) & mask;
    }
    return &map->entries[i];
}

static void double_capacity(struct number_map *map)
{
    struct number_map old = *map;
    map->capacity = old.capacity ? 2 * old.capacity : FIRST_CAPACITY;
    map->entries = allocate_large(map->capacity, sizeof *map->entries);
    for (size_t i = 0; i < old.capacity; i++) {
        if (old.entries[i].is_used) {
            *entry_of(map, old.entries[i].key) = old.entries[i];
        }
    }
    deallocate(old.entries);
}

uint32_t number_map_get(const struct number_map *map, uint64_t key)
{
    const struct map_entry *entry = map->count ? entry_of(map, key) : NULL;
    return entry && entry->is_used ? entry->value : NO_ITEM;
}

uint32_t *number_map_at(struct number_map *map, uint64_t key)
{
    if (2 * map->count >= map->capacity) {
        double_capacity(map);
    }
    struct map_entry *entry = entry_of(map, key);
    if (!entry->is_used) {
        *entry = (struct map_entry){key, NO_ITEM, true};
        map->count++;
    }
    return &entry->value;
}

void number_map_free(struct number_map *map)
{
    deallocate(map->entries);
    *map = (struct number_map){0};
}
