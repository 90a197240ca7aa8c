#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "models/support/allocate.h"
#include "testbenches/harness/test.h"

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

static void large_blocks_are_advised_wherever_they_lie(void **state)
{
    (void)state;
    if (access("/sys/kernel/mm/transparent_hugepage", F_OK) != 0) {
        skip();
    }
    VECTOR(char) vector = {0};
    for (size_t bytes = 1 << 20; bytes <= 1 << 28; bytes *= 4) {
        char *block = allocate(bytes, 1);
        VECTOR_RESERVE(vector, bytes);
        assert_true(is_advised(block + bytes - 1));
        assert_true(is_advised(vector.items + bytes - 1));
        free(block);
    }
    VECTOR_FREE(vector);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(large_blocks_are_advised_wherever_they_lie),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
