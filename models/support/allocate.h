/* Allocation that never returns NULL, and a growable array. */
#ifndef KBSIM_MODELS_SUPPORT_ALLOCATE_H
#define KBSIM_MODELS_SUPPORT_ALLOCATE_H

#include <stddef.h>
#include <stdlib.h>

/* Says so and exits with STATUS_LIMIT. */
__attribute__((noreturn)) void out_of_memory(void);

/* Zeroed. */
__attribute__((returns_nonnull)) void *allocate(size_t count, size_t size);

/* The same for a block that may be large, and is then on huge pages. It is not for free(). */
__attribute__((returns_nonnull)) void *allocate_large(size_t count, size_t size);

/* Frees a block from any of these functions. */
void deallocate(void *block);

/* Returns `items` moved to a block of at least `needed` items, and updates `capacity`. It is not
 * for free() either, unless the items are single bytes: text is handed on as a plain string. */
__attribute__((returns_nonnull)) void *grow(void *items, size_t *capacity, size_t needed,
                                            size_t size);

/* Starts as {0}. The macros below evaluate `vector` more than once. */
#define VECTOR(type)                                                                               \
    struct {                                                                                       \
        type *items; /* NOLINT(bugprone-macro-parentheses): a type cannot take them */             \
        size_t count;                                                                              \
        size_t capacity;                                                                           \
    }

#define VECTOR_ITEM_SIZE(vector) sizeof(__typeof__(*(vector).items))

#define VECTOR_RESERVE(vector, needed)                                                             \
    ((vector).items && (size_t)(needed) <= (vector).capacity                                       \
         ? (void)0                                                                                 \
         : (void)((vector).items = grow((vector).items, &(vector).capacity, (needed),              \
                                        VECTOR_ITEM_SIZE(vector))))

/* The item must not read `vector`'s count. */
#define VECTOR_PUSH(vector, ...)                                                                   \
    (VECTOR_RESERVE(vector, (vector).count + 1),                                                   \
     (void)((vector).items[(vector).count++] = (__VA_ARGS__)))

#define VECTOR_POP(vector) ((vector).items[--(vector).count])
#define VECTOR_LAST(vector) ((vector).items[(vector).count - 1])
#define VECTOR_FREE(vector)                                                                        \
    (deallocate((vector).items), (vector).items = NULL,                                            \
     (void)((vector).count = (vector).capacity = 0))

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

#endif
