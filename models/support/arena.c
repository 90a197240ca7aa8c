#include "models/support/arena.h"

#include <string.h>

enum {
    ALIGNMENT = 8,
    /* A chunk is as large as all that came before it, so a small arena stays small. */
    LEAST_CHUNK_BYTES = 1 << 8,
    CHUNK_BYTES = 1 << 16,
    /* A larger block gets a chunk to itself, so that at most this much of a chunk is wasted. */
    MAX_SHARED_BYTES = CHUNK_BYTES / 8,
};

static char *add_chunk(struct arena *arena, size_t size)
{
    char *chunk = allocate_large(size, 1);
    VECTOR_PUSH(arena->chunks, chunk);
    return chunk;
}

void *arena_allocate(struct arena *arena, size_t size)
{
    size = (size + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    arena->used += size;
    if (size > MAX_SHARED_BYTES) {
        return add_chunk(arena, size);
    }
    if (!arena->next || size > arena->room) {
        size_t bytes = arena->used < CHUNK_BYTES ? arena->used : CHUNK_BYTES;
        arena->room = bytes > LEAST_CHUNK_BYTES ? bytes : LEAST_CHUNK_BYTES;
        arena->next = add_chunk(arena, arena->room);
    }
    char *block = arena->next;
    arena->next += size;
    arena->room -= size;
    return block;
}

void *arena_copy(struct arena *arena, const void *bytes, size_t size)
{
    return memcpy(arena_allocate(arena, size), bytes, size);
}

void arena_free(struct arena *arena)
{
    for (size_t i = 0; i < arena->chunks.count; i++) {
        deallocate(arena->chunks.items[i]);
    }
    VECTOR_FREE(arena->chunks);
    *arena = (struct arena){0};
}
