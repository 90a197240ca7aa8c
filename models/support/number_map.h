/* A hash table from 64-bit keys to 32-bit numbers. */
#ifndef KBSIM_MODELS_SUPPORT_NUMBER_MAP_H
#define KBSIM_MODELS_SUPPORT_NUMBER_MAP_H

#include <stddef.h>
#include <stdint.h>

/* No row, node or link. */
#define NO_ITEM UINT32_MAX

/* Starts as {0}. */
struct number_map {
    struct map_entry *entries; /* open addressing, at most half full */
    size_t capacity, count;
};

static inline uint64_t number_pair(uint32_t high, uint32_t low)
{
    return (uint64_t)high << 32 | low;
}

/* One-to-one, and every bit of the result depends on every bit of the number. */
static inline uint64_t number_mix(uint64_t number)
{
    number = (number ^ number >> 32) * UINT64_C(0x9E3779B97F4A7C15);
    number = (number ^ number >> 29) * UINT64_C(0xBF58476D1CE4E5B9);
    return number ^ number >> 32;
}

/* NO_ITEM if the key is absent. */
uint32_t number_map_get(const struct number_map *map, uint64_t key);

/* The key's value, which starts as NO_ITEM. The pointer lasts until the next call. */
uint32_t *number_map_at(struct number_map *map, uint64_t key);

/* Leaves the map empty and ready for use. */
void number_map_free(struct number_map *map);

#endif
