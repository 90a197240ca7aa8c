/* The turns counted as lost must be exactly the time by which stopping delays a file's last word.
 */
#include <math.h>

#include "models/clare/disk_stream.h"
#include "testbenches/harness/settings.h"
#include "testbenches/harness/test.h"

enum {
    CYLINDERS = 3,
    MOST_WORDS_BACK = 2 * CLARE_RECORD_WORDS, /* what the Double Buffer can have left unjudged */
    MOST_PAUSE_NS = 40000000,
};

/* With `random`, it stops now and then, most often at the start of a cylinder, and goes back. */
static uint64_t read_file(struct disk_stream *stream, struct random *random)
{
    uint64_t cylinder_words =
        (uint64_t)stream->disk.heads * stream->disk.track_sectors * SECTOR_WORDS;
    uint64_t now_ns = 0;
    disk_stream_open(stream, 0);
    for (uint64_t word = 0; word < CYLINDERS * cylinder_words;) {
        uint64_t read_ns = disk_stream_word(stream, word, now_ns);
        uint32_t odds = word % cylinder_words == 0 ? 2 : 5000;
        if (random && word >= MOST_WORDS_BACK && random_below(random, odds) == 0) {
            disk_stream_stop(stream);
            word -= random_below(random, MOST_WORDS_BACK);
            now_ns += 1 + random_below(random, MOST_PAUSE_NS);
        } else {
            now_ns = read_ns;
            word++;
        }
    }
    return now_ns;
}

static void lost_turns_account_for_all_the_delay(void **state)
{
    (void)state;
    struct random random = random_seeded();
    struct clare_settings parameters = default_clare_settings();
    for (int trial = 0; trial < 40; trial++) {
        parameters.disk.model = trial % 2 ? DISK_EAGLE : DISK_MICROPOLIS;
        struct disk_stream steady = disk_stream_new(&parameters);
        struct disk_stream halting = steady;
        double delay_ns = (double)read_file(&halting, &random) - (double)read_file(&steady, NULL);
        assert_int_equal(steady.turns_lost, 0);
        assert_true(fabs(delay_ns - (double)halting.turns_lost * 60e9 / steady.disk.rpm) < 3);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(lost_turns_account_for_all_the_delay)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
