#include "models/disk/disk.h"
#include "testbenches/harness/settings.h"
#include "testbenches/harness/test.h"

#define EAGLE_TURN_NS (60e9 / 3961)
#define MS UINT64_C(1000000)

static struct disk disk_of(enum disk_model model)
{
    struct ue_settings parameters = default_ue_settings();
    parameters.disk.model = model;
    parameters.disk.start_degrees = 0;
    return disk_new(&parameters.disk);
}

static uint64_t read_sectors(struct disk *disk, uint64_t first, uint64_t count, uint64_t now_ns)
{
    for (uint64_t sector = first; sector < first + count; sector++) {
        now_ns = disk_read(disk, sector, now_ns);
    }
    return now_ns;
}

static void assert_turns(uint64_t time_ns, double turns)
{
    assert_in_range(time_ns, (uint64_t)(turns * EAGLE_TURN_NS) - 1,
                    (uint64_t)(turns * EAGLE_TURN_NS) + 1);
}

static void a_cylinder_takes_a_turn_for_each_head(void **state)
{
    (void)state;
    struct disk disk = disk_of(DISK_EAGLE);
    assert_turns(read_sectors(&disk, 0, 20 * 46, 0), 20);
    assert_int_equal(disk.rotation_ns + disk.seek_ns, 0);
}

static void the_next_cylinder_costs_a_seek_and_the_rest_of_that_turn(void **state)
{
    (void)state;
    struct disk disk = disk_of(DISK_EAGLE);
    uint64_t end_ns = read_sectors(&disk, 0, 21 * 46, 0);
    assert_turns(end_ns, 22);
    assert_int_equal(disk.seeks, 1);
    assert_int_equal(disk.seek_ns, 5 * MS);
    assert_int_equal(disk.seek_ns + disk.rotation_ns + disk.transfer_ns, end_ns);
}

static void a_nanosecond_late_is_a_turn_late(void **state)
{
    (void)state;
    struct disk disk = disk_of(DISK_EAGLE);
    uint64_t first_ns = disk_read(&disk, 0, 0);
    assert_turns(disk_read(&disk, 1, first_ns + 1), 1 + 2.0 / 46);
}

static void data_rates_are_the_published_ones(void **state)
{
    (void)state;
    struct disk eagle = disk_of(DISK_EAGLE);
    struct disk micropolis = disk_of(DISK_MICROPOLIS);
    assert_in_range(46 * MS * SECTOR_BYTES / read_sectors(&eagle, 0, 46, 0), 1554, 1555);
    assert_int_equal(17 * MS * SECTOR_BYTES / read_sectors(&micropolis, 0, 17, 0), 522);
}

static void seeks_rise_through_the_three_known_points(void **state)
{
    (void)state;
    struct disk disk = disk_of(DISK_MICROPOLIS);
    assert_int_equal(disk_seek_ns(&disk, 0), 0);
    assert_int_equal(disk_seek_ns(&disk, 1), 6 * MS);
    assert_int_equal(disk_seek_ns(&disk, 1024 / 3), 28 * MS);
    assert_int_equal(disk_seek_ns(&disk, 1023), 62 * MS);
    for (uint32_t distance = 1; distance < disk.cylinders; distance++) {
        assert_true(disk_seek_ns(&disk, distance) > disk_seek_ns(&disk, distance - 1));
    }
}

static void the_first_access_waits_half_a_turn_whenever_it_comes(void **state)
{
    (void)state;
    for (uint64_t now_ns = 0; now_ns < 40 * MS; now_ns += 3 * MS + 1) {
        struct ue_settings parameters = default_ue_settings();
        struct disk disk = disk_new(&parameters.disk);
        assert_turns(read_sectors(&disk, now_ns % 40, 6, now_ns) - now_ns, 0.5 + 6.0 / 46);
    }
}

static void speed_and_geometry_can_be_chosen(void **state)
{
    (void)state;
    struct disk disk =
        disk_new(&(struct disk_parameters){DISK_MICROPOLIS, .rpm = 6000, .cylinders = 2, .heads = 3,
                                           .track_sectors = 10, .seek_percent = 200});
    assert_int_equal(disk_sectors(&disk), 60);
    /* Six tracks of 10 ms, and a seek of 12 ms that costs two turns. */
    assert_int_equal(read_sectors(&disk, 0, 60, 0), 80 * MS);
}

static void an_ssd_has_one_latency_for_each_transfer(void **state)
{
    (void)state;
    struct disk disk = disk_of(DISK_SSD);
    uint64_t end_ns = read_sectors(&disk, 9, 7450, 0);
    assert_int_equal(end_ns, 60000 + 512000);
    assert_in_range(disk_read(&disk, 9 + 7450 + 99, end_ns) - end_ns, 6870, 6873);
    assert_in_range(disk_read(&disk, 0, MS), MS + 60068, MS + 60069);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_cylinder_takes_a_turn_for_each_head),
        cmocka_unit_test(the_next_cylinder_costs_a_seek_and_the_rest_of_that_turn),
        cmocka_unit_test(a_nanosecond_late_is_a_turn_late),
        cmocka_unit_test(the_first_access_waits_half_a_turn_whenever_it_comes),
        cmocka_unit_test(speed_and_geometry_can_be_chosen),
        cmocka_unit_test(an_ssd_has_one_latency_for_each_transfer),
        cmocka_unit_test(data_rates_are_the_published_ones),
        cmocka_unit_test(seeks_rise_through_the_three_known_points),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
