#include "models/support/heap.h"
#include "testbenches/harness/test.h"

static void the_least_key_comes_first_and_ties_are_broken(void **state)
{
    (void)state;
    enum {
        ITEMS = 2000
    };
    struct random random = random_seeded();
    heap entries = {0};
    uint32_t keys[ITEMS];
    bool is_held[ITEMS] = {false};
    for (uint32_t pushed = 0; pushed < ITEMS || entries.count > 0;) {
        if (pushed < ITEMS && (entries.count == 0 || random_percent(&random, 60))) {
            keys[pushed] = random_below(&random, 50);
            is_held[pushed] = true;
            heap_push(&entries, (struct heap_entry){keys[pushed], pushed, pushed});
            pushed++;
            continue;
        }
        uint32_t least = ITEMS;
        for (uint32_t i = 0; i < pushed; i++) {
            least = is_held[i] && (least == ITEMS || keys[i] < keys[least]) ? i : least;
        }
        uint32_t popped = heap_pop(&entries);
        assert_int_equal(popped, least);
        is_held[popped] = false;
    }
    VECTOR_FREE(entries);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_least_key_comes_first_and_ties_are_broken),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
