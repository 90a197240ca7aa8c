#include <stdio.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "models/support/arena.h"
#include "models/support/huge_pages.h"
#include "models/support/text.h"
#include "testbenches/harness/test.h"

enum {
    MB = 1 << 20
};

/* Whether the kernel lists the advice among the flags of the mapping that holds the address. */
static bool is_advised(const void *address)
{
    FILE *mappings = fopen("/proc/self/smaps", "r");
    assert_non_null(mappings);
    char line[BUFSIZ];
    bool is_inside = false;
    bool has_flag = false;
    while (mappings && fgets(line, sizeof line, mappings)) {
        char *rest;
        uintptr_t start = strtoul(line, &rest, 16);
        if (*rest == '-') {
            is_inside =
                (uintptr_t)address >= start && (uintptr_t)address < strtoul(rest + 1, NULL, 16);
        }
        has_flag |= is_inside && strstr(line, "VmFlags:") && strstr(line, " hg");
    }
    assert_true(mappings && fclose(mappings) == 0);
    return has_flag;
}

static size_t mapped_bytes(void)
{
    FILE *sizes = fopen("/proc/self/statm", "r");
    char line[BUFSIZ];
    bool is_read = sizes && fgets(line, sizeof line, sizes);
    assert_true(sizes && fclose(sizes) == 0 && is_read);
    return strtoul(line, NULL, 10) * (size_t)getpagesize();
}

static void skip_under_a_sanitizer(void)
{
    if (!USES_HUGE_PAGES) {
        skip();
    }
}

static void large_blocks_are_advised_wherever_they_lie(void **state)
{
    (void)state;
    skip_under_a_sanitizer();
    if (access("/sys/kernel/mm/transparent_hugepage", F_OK) != 0) {
        skip();
    }
    VECTOR(uint32_t) vector = {0};
    struct arena arena = {0};
    for (size_t bytes = 1 << 14; bytes <= 1 << 28; bytes *= 4) {
        VECTOR_RESERVE(vector, bytes / sizeof *vector.items);
        assert_true(is_advised((char *)vector.items + bytes - 1));
        assert_true(is_advised((char *)arena_allocate(&arena, bytes) + bytes - 1));
        arena_free(&arena);
    }
    VECTOR_FREE(vector);
}

typedef VECTOR(uint32_t) words;

static void assert_filled(const words *vector, uint32_t mark)
{
    for (size_t i = 0; i < vector->count; i++) {
        if (vector->items[i] != mark) {
            fail_msg("word %zu of block %u was overwritten", i, mark);
        }
    }
}

static void blocks_keep_their_contents_and_start_as_zeros(void **state)
{
    (void)state;
    enum {
        BLOCKS = 100,
        STEPS = 2000,
        SIZE_BITS = 19
    };
    struct random random = random_seeded();
    words blocks[BLOCKS] = {0};
    for (int step = 0; step < STEPS; step++) {
        uint32_t mark = random_below(&random, BLOCKS);
        words *block = &blocks[mark];
        size_t count = 1 + random_below(&random, 2U << random_below(&random, SIZE_BITS));
        assert_filled(block, mark);
        if (random_below(&random, 2)) {
            VECTOR_FREE(*block);
            *block = (words){allocate_large(count, sizeof mark), count, count};
            assert_filled(block, 0);
            block->count = 0;
        }
        while (block->count < count) {
            VECTOR_PUSH(*block, mark);
        }
    }
    for (uint32_t mark = 0; mark < BLOCKS; mark++) {
        assert_filled(&blocks[mark], mark);
        VECTOR_FREE(blocks[mark]);
    }
}

static void freed_memory_is_used_again_or_unmapped(void **state)
{
    (void)state;
    skip_under_a_sanitizer();
    char *first = huge_block_take(MB);
    char *second = huge_block_take(MB);
    assert_ptr_equal(second, first + MB);
    assert_false(huge_block_extend(first, MB + 1));
    assert_true(huge_block_release(second));
    assert_true(huge_block_extend(first, MB + 1));
    assert_true(huge_block_release(first));
    assert_ptr_equal(huge_block_take((size_t)2 * MB), first);
    assert_true(huge_block_release(first));

    size_t before = mapped_bytes();
    void *blocks[64];
    for (size_t i = 0; i < COUNT_OF(blocks); i++) {
        blocks[i] = huge_block_take((size_t)5 * MB);
    }
    assert_true(mapped_bytes() > before + (size_t)256 * MB);
    for (size_t i = 0; i < COUNT_OF(blocks); i++) {
        assert_true(huge_block_release(blocks[i]));
    }
    assert_true(mapped_bytes() < before + (size_t)40 * MB);
}

static void long_text_can_be_given_to_free(void **state)
{
    (void)state;
    text_buffer text = {0};
    VECTOR_RESERVE(text, MB);
    assert_false(is_huge_block(text.items));
    free(text.items);
}

/* In a child, which runs out of regions while there is still room for a block. */
static void malloc_serves_when_no_region_fits(void **state)
{
    (void)state;
    skip_under_a_sanitizer();
    rlim_t limit = mapped_bytes() + (size_t)4 * MB;
    pid_t child = fork();
    if (child == 0) {
        setrlimit(RLIMIT_AS, &(struct rlimit){limit, limit});
        while (is_huge_block(allocate_large(MB, 1))) {
        }
        _exit(0);
    }
    int status = 0;
    assert_int_equal(waitpid(child, &status, 0), child);
    assert_int_equal(status, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(large_blocks_are_advised_wherever_they_lie),
        cmocka_unit_test(blocks_keep_their_contents_and_start_as_zeros),
        cmocka_unit_test(freed_memory_is_used_again_or_unmapped),
        cmocka_unit_test(long_text_can_be_given_to_free),
        cmocka_unit_test(malloc_serves_when_no_region_fits),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
