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
        parameters.clare.sector_gap_bytes = trial % 4 < 2 ? 0 : 100;
        struct disk_stream steady = disk_stream_new(&parameters);
        struct disk_stream halting = steady;
        double delay_ns = (double)read_file(&halting, &random) - (double)read_file(&steady, NULL);
        assert_int_equal(steady.turns_lost, 0);
        assert_true(fabs(delay_ns - (double)halting.turns_lost * 60e9 / steady.disk.rpm) < 3);
    }
}

static void expect_burst(enum disk_model model, double published_bytes_per_s)
{
    struct clare_settings parameters = default_clare_settings();
    parameters.disk.model = model;
    struct disk_stream even = disk_stream_new(&parameters);
    parameters.clare.sector_gap_bytes = 100;
    struct disk_stream bursting = disk_stream_new(&parameters);
    uint64_t first_ns = disk_stream_word(&bursting, 0, 0);
    uint64_t last_ns = disk_stream_word(&bursting, SECTOR_WORDS - 1, first_ns);
    double bytes_per_s = (SECTOR_BYTES - PIF_WORD_BYTES) * 1e9 / (double)(last_ns - first_ns);
    assert_true(fabs(bytes_per_s / published_bytes_per_s - 1) < 0.002);
    assert_int_equal(last_ns, disk_stream_word(&even, SECTOR_WORDS - 1, 0));
}

static void a_gap_gives_the_peak_rate_and_the_same_average(void **state)
{
    (void)state;
    expect_burst(DISK_EAGLE, 1859e3);
    expect_burst(DISK_MICROPOLIS, 625e3);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lost_turns_account_for_all_the_delay),
        cmocka_unit_test(a_gap_gives_the_peak_rate_and_the_same_average),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
