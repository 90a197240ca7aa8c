#include "models/support/allocate.h"
#include "models/support/merge_sort.h"
#include "testbenches/harness/test.h"

struct item {
    uint32_t key, place;
};

static int compare_keys(const void *first, const void *second, void *comparisons)
{
    ++*(size_t *)comparisons;
    return (int)((const struct item *)first)->key - (int)((const struct item *)second)->key;
}

static void it_sorts_and_keeps_ties_in_order(void **state)
{
    (void)state;
    struct random random = random_seeded();
    struct item items[100];
    for (uint32_t count = 0; count <= COUNT_OF(items); count++) {
        for (uint32_t i = 0; i < count; i++) {
            items[i] = (struct item){random_below(&random, 10), i};
        }
        size_t comparisons = 0;
        merge_sort(items, count, sizeof *items, compare_keys, &comparisons);
        for (uint32_t i = 1; i < count; i++) {
            assert_true(items[i - 1].key * count + items[i - 1].place <
                        items[i].key * count + items[i].place);
        }
    }
}

/* Sorted input takes the fewest, n/2 at each level; two interleaved halves end with the most. */
static void its_comparisons_are_those_of_a_top_down_merge(void **state)
{
    (void)state;
    struct item items[64];
    for (uint32_t is_interleaved = 0; is_interleaved < 2; is_interleaved++) {
        for (uint32_t i = 0; i < 64; i++) {
            items[i].key = is_interleaved ? i % 32 * 2 + i / 32 : i;
        }
        size_t comparisons = 0;
        merge_sort(items, 64, sizeof *items, compare_keys, &comparisons);
        assert_int_equal(comparisons, 5 * 32 + (is_interleaved ? 63 : 32));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(it_sorts_and_keeps_ties_in_order),
        cmocka_unit_test(its_comparisons_are_those_of_a_top_down_merge),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
