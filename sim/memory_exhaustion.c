#include "memory_exhaustion.h"

#include <gmp.h>
#include <jansson.h>

#include "bridge/kernel.h"
#include "support/allocate.h"

static void *resize_block(void *block, size_t old_bytes, size_t bytes)
{
    (void)old_bytes;
    block = realloc(block, bytes ? bytes : 1);
    if (!block) {
        out_of_memory();
    }
    return block;
}

static void *new_block(size_t bytes)
{
    return resize_block(NULL, 0, bytes);
}

void memory_exhaustion_catch(void)
{
    mp_set_memory_functions(new_block, resize_block, NULL);
    json_set_alloc_funcs(new_block, free);
    kernel_on_exhaustion(out_of_memory);
}
