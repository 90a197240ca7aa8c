#include "models/clare/search_plan.h"

#include <math.h>

/* The stock microcode's cycles for a verdict, roughly: `kbsim reproduce fs2-rate` measures them. */
enum {
    CLAUSE_CYCLES = 4,
    ARGUMENT_CYCLES = 3,
};

/* The estimates cannot tell closer times apart, and a filter leaves the host free. */
#define FILTER_MAY_TAKE 1.05

/* Times are in nanoseconds. Those of the disk are 0 for a file in memory. */
struct costs {
    const struct machine_state *machine;
    const struct stored_predicate *stored;
    double goal;
    double turn, latency, sector, track_sectors, cylinder_sectors;
    double start, symbol, bus_word, index_word;
    double verdict, candidate, answer;
    double records, record_words, entry_words;
};

static struct costs costs_of(const struct machine_state *machine,
                             const struct stored_predicate *stored, const struct cell *goal)
{
    const struct clare_settings *parameters = machine->parameters;
    const struct clare_parameters *clare = &parameters->clare;
    double records = (double)stored->profile.records;
    double clause_symbols = (double)stored->profile.symbols / fmax(records, 1);
    double fs1_byte = fmax(1e6 / parameters->fs1.kilobytes_per_s, clare->clock_ns);
    double instruction = (double)clare->instruction_ns / clare->issue_width;
    struct costs costs = {
        .machine = machine,
        .stored = stored,
        .track_sectors = 1,
        .cylinder_sectors = 1,
        .start = clare->search_instructions * instruction,
        .symbol = clare->symbol_instructions * instruction,
        .bus_word = (double)clare->bus_clocks * clare->clock_ns,
        .verdict = (CLAUSE_CYCLES + ARGUMENT_CYCLES * (goal->size - 1.0)) * clare->clock_ns,
        .records = records,
        .record_words = (double)stored->file->words.count / fmax(records, 1),
        .entry_words = entry_words(&parameters->fs1),
    };
    costs.index_word = fmax(PIF_WORD_BYTES * fs1_byte, costs.bus_word);
    costs.goal = goal->size * costs.symbol;
    costs.candidate = (clause_symbols + goal->size) * costs.symbol;
    costs.answer = costs.candidate;
    if (is_searched_on_disk(stored)) {
        const struct disk *disk = machine->disk;
        costs.turn = disk_turn_ns(disk);
        costs.sector = disk_sector_ns(disk);
        costs.latency = (double)disk->latency_ns;
        costs.track_sectors = disk->track_sectors;
        costs.cylinder_sectors = (double)disk->track_sectors * disk->heads;
    }
    return costs;
}

/* Reading that many words end to end. Each new cylinder costs a turn. */
static double read_time(const struct costs *costs, double words)
{
    double sectors = words / SECTOR_WORDS;
    return sectors * costs->sector + floor(sectors / costs->cylinder_sectors) * costs->turn;
}

/* When a transfer that the host sets about at `time` reaches a sector of the part. Times here and
 * below count from now. */
static double arrival(const struct costs *costs, enum file_part part, double sector, double time)
{
    time += costs->start;
    if (!is_searched_on_disk(costs->stored)) {
        return time;
    }
    struct disk disk = *costs->machine->disk;
    uint64_t now_ns = costs->machine->now_ns;
    uint64_t end_ns = disk_read(&disk, costs->stored->extents[part].first + (uint64_t)sector,
                                now_ns + (uint64_t)time);
    return (double)(end_ns - now_ns) - costs->sector;
}

/* When the first of `wanted` records that lie at random arrives. Only in a file shorter than a
 * track is there any telling at which angle it lies. */
static double first_arrival(const struct costs *costs, double wanted, double time)
{
    double gap = costs->records * costs->record_words / SECTOR_WORDS / (fmax(wanted, 1) + 1);
    return gap < costs->track_sectors / 2 ? arrival(costs, PART_RECORDS, gap, time)
                                          : time + costs->start + costs->turn / 2 + costs->latency;
}

/* Reading them from there on. Changing heads is free, so the way from one to the next takes their
 * distance modulo a track; the distances are taken to be exponential. */
static double gather_time(const struct costs *costs, double wanted)
{
    double sectors = costs->records * costs->record_words / SECTOR_WORDS;
    if (wanted <= 1) {
        return costs->sector;
    }
    double gap = sectors / (wanted + 1);
    if (costs->turn == 0) {
        return (wanted - 1) * fmin(gap * costs->sector, costs->latency) + costs->sector;
    }
    double way = gap - costs->track_sectors / expm1(costs->track_sectors / gap);
    double seeks = fmin(wanted, floor(sectors / costs->cylinder_sectors));
    return ((wanted - 1) * way + 1) * costs->sector + seeks * costs->turn / 2;
}

/* Handling a filter's hits, at `each` a hit. When it fills, the disk waits whole turns. */
static double drain_time(const struct costs *costs, double hits, double room, double each)
{
    double stops = floor(hits / room);
    double stop = room * each + costs->start + costs->latency;
    if (costs->turn > 0) {
        stop = ceil(stop / costs->turn) * costs->turn;
    }
    return stops * stop + (hits - stops * room) * each;
}

static double fs1_time(const struct costs *costs, double hits)
{
    double words = costs->records * costs->entry_words;
    double set_query = costs->goal + CLARE_FS1_NODES * (costs->entry_words - 1) * costs->bus_word;
    return arrival(costs, PART_INDEX, 0, 2 * costs->goal + set_query) +
           fmax(read_time(costs, words), words * costs->index_word) +
           drain_time(costs, hits, CLARE_FS1_HITS, costs->bus_word + costs->symbol);
}

/* FS2 judging `records`, which the disk takes `disk_time` to deliver, and the host its hits. */
static double fs2_time(const struct costs *costs, double records, double disk_time, double hits,
                       double answers)
{
    double record = fmax(costs->record_words * costs->bus_word, costs->verdict);
    double each = (costs->record_words + 1) * costs->bus_word + costs->candidate +
                  (hits > 0 ? answers / hits * costs->answer : 0);
    return fmax(disk_time, records * record) + drain_time(costs, hits, CLARE_MAX_HITS, each);
}

/* From the arrival of the first record that FS1 has passed. */
static double second_stage_time(const struct costs *costs, const struct forecast *passes,
                                enum search_mode mode)
{
    double gather = gather_time(costs, passes->fs1);
    return mode == SEARCH_BOTH
               ? fs2_time(costs, passes->fs1, gather, passes->both, passes->answers)
               : gather + passes->fs1 * costs->candidate + passes->answers * costs->answer;
}

static double mode_time(const struct costs *costs, const struct forecast *passes,
                        enum search_mode mode)
{
    double whole = read_time(costs, costs->records * costs->record_words);
    double answering = passes->answers * costs->answer;
    double load = (double)costs->machine->load_ns;
    if (mode == SEARCH_SOFTWARE) {
        return arrival(costs, PART_RECORDS, 0, 2 * costs->goal) + whole +
               costs->records * costs->candidate + answering;
    }
    if (mode == SEARCH_FS2) {
        return arrival(costs, PART_RECORDS, 0, 2 * costs->goal + load) +
               fs2_time(costs, costs->records, whole, passes->fs2, passes->answers);
    }
    double ready = fs1_time(costs, passes->fs1) + (mode == SEARCH_BOTH ? load : 0);
    return first_arrival(costs, passes->fs1, ready) + second_stage_time(costs, passes, mode);
}

struct search_plan search_plan_for(const struct machine_state *machine,
                                   const struct stored_predicate *stored, const struct cell *goal,
                                   enum search_mode wanted)
{
    struct costs costs = costs_of(machine, stored, goal);
    struct forecast passes = profile_forecast(&stored->profile, &machine->parameters->fs1, goal);
    struct search_plan best = {.time_ns = INFINITY};
    for (enum search_mode mode = SEARCH_SOFTWARE; mode < SEARCH_MODES; mode++) {
        double time_ns = mode_time(&costs, &passes, mode);
        double to_beat_ns = best.time_ns * (best.mode == SEARCH_SOFTWARE ? FILTER_MAY_TAKE : 1);
        if (wanted == mode || (wanted == SEARCH_AUTO && time_ns < to_beat_ns)) {
            best = (struct search_plan){mode, time_ns, passes.answers};
        }
    }
    best.time_ns += (double)stored->file->long_words * costs.symbol;
    best.answers += (double)stored->file->long_clauses.count;
    return best;
}

enum search_mode search_plan_after_fs1(const struct machine_state *machine,
                                       const struct stored_predicate *stored,
                                       const struct cell *goal, const word_vector *addresses)
{
    struct costs costs = costs_of(machine, stored, goal);
    struct forecast expected = profile_forecast(&stored->profile, &machine->parameters->fs1, goal);
    double hits = (double)addresses->count;
    double scale = expected.fs1 > 0 ? hits / expected.fs1 : 0;
    struct forecast passes = {hits, .both = scale * expected.both,
                              .answers = scale * expected.answers};
    uint32_t sector = addresses->items[0] / SECTOR_WORDS;
    double by_host =
        arrival(&costs, PART_RECORDS, sector, 0) + second_stage_time(&costs, &passes, SEARCH_FS1);
    double by_fs2 = arrival(&costs, PART_RECORDS, sector, (double)machine->load_ns) +
                    second_stage_time(&costs, &passes, SEARCH_BOTH);
    return by_fs2 < by_host ? SEARCH_BOTH : SEARCH_FS1;
}
