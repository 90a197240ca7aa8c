/* Puts the libraries' large objects on huge pages. SystemC fills an array of 3 MB as it is loaded,
 * which on small pages is half of a short run. A Verilated model is an aligned object of 1 MB. */
#include <cstdlib>
#include <new>

extern "C" {
#include "models/support/allocate.h"
#include "models/support/huge_pages.h"
}

#if USES_HUGE_PAGES

void *operator new[](std::size_t bytes)
{
    void *block = huge_block_take(bytes);
    return block ? block : operator new(bytes);
}

void operator delete[](void *block) noexcept
{
    if (!huge_block_release(block)) {
        operator delete(block);
    }
}

void operator delete[](void *block, std::size_t /* bytes */) noexcept
{
    operator delete[](block);
}

void *operator new(std::size_t bytes, std::align_val_t alignment)
{
    auto boundary = static_cast<std::size_t>(alignment);
    void *block = boundary <= HUGE_BLOCK_ALIGNMENT ? huge_block_take(bytes) : nullptr;
    block = block ? block : std::aligned_alloc(boundary, (bytes / boundary + 1) * boundary);
    if (!block) {
        out_of_memory();
    }
    return block;
}

void operator delete(void *block, std::align_val_t /* alignment */) noexcept
{
    deallocate(block);
}

void operator delete(void *block, std::size_t /* bytes */,
                     std::align_val_t /* alignment */) noexcept
{
    deallocate(block);
}

#endif
