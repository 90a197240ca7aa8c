#include "sim/ue/timeline.h"

#include <inttypes.h>

#include "generated/ue_defs.h"

/* Of the run's row and, but for the last, of an engine's. */
enum {
    PART_ENGINE,
    PART_MEMORY,
    PART_DISK,
    PART_PROCESSOR,
    PART_JOBS,
};

struct processor_rows processor_rows_new(struct timeline *timeline)
{
    static const struct activity parts[] = {
        [PART_ENGINE] = {"engine", COLOUR_ENGINE, NULL},
        [PART_MEMORY] = {"page memory", COLOUR_MEMORY, NULL},
        [PART_DISK] = {"disk", COLOUR_DISK, NULL},
        [PART_PROCESSOR] = {"control processor", COLOUR_PROCESSOR, NULL},
        [PART_JOBS] = {"jobs", COLOUR_ENGINE, NULL},
        {0},
    };
    static const struct activity computing[] = {{"computing", COLOUR_PROCESSOR, NULL}, {0}};
    struct timeline_row *run = timeline_new_row(timeline, parts, "run");
    return (struct processor_rows){run, timeline_new_row(timeline, computing, "control processor")};
}

void run_row_add_wait(struct timeline_row *run, uint64_t until_ns)
{
    timeline_extend(run, PART_DISK, until_ns);
}

void processor_rows_add(struct processor_rows rows, uint64_t start_ns, uint64_t end_ns,
                        uint64_t alone_ns)
{
    timeline_add(rows.processor, (struct slice){start_ns, .end_ns = end_ns});
    if (alone_ns > 0) {
        run_row_add_wait(rows.run, end_ns - alone_ns);
        timeline_extend(rows.run, PART_PROCESSOR, end_ns);
    }
}

struct engine_rows engine_rows_new(struct timeline *timeline, struct timeline_row *run,
                                   uint32_t engine, bool is_only_engine)
{
    static const struct activity jobs[] = {
        [UE_JOB_SORT] = {"sort", "#8fc1e8", "pages_out"},
        [UE_JOB_MERGE] = {"merge", "#2aa6a0", "pages_out"},
        [UE_JOB_JOIN] = {"join", "#17497a", "pairs"},
        [UE_JOB_SORT_JOIN] = {"sort and join", COLOUR_ENGINE, "pairs"},
        {0},
    };
    static const struct activity states[] = {
        [PART_ENGINE] = {"working", COLOUR_ENGINE, NULL},
        [PART_MEMORY] = {"waiting for a port", COLOUR_MEMORY, NULL},
        [PART_DISK] = {"waiting for a disk", COLOUR_DISK, NULL},
        [PART_PROCESSOR] = {"being set up", COLOUR_PROCESSOR, NULL},
        {0},
    };
    struct engine_rows rows = {run, .is_only_engine = is_only_engine};
    rows.jobs = timeline_new_row(timeline, jobs, "engine %" PRIu32 " jobs", engine);
    rows.states = timeline_new_row(timeline, states, "engine %" PRIu32, engine);
    return rows;
}

void engine_rows_start_job(struct engine_rows *rows, uint64_t now_ns)
{
    rows->job_start_ns = rows->recorded_ns = now_ns;
}

/* Engines overlap, so with several the run's row says only that there were jobs. */
static void add_state(struct engine_rows *rows, uint32_t part, uint64_t length_ns)
{
    uint64_t end_ns = rows->recorded_ns + length_ns;
    timeline_add(rows->states, (struct slice){rows->recorded_ns, end_ns, .activity = part});
    timeline_extend(rows->run, rows->is_only_engine ? part : PART_JOBS, end_ns);
    rows->recorded_ns = end_ns;
}

/* Between two meetings the parts are laid out in the order in which they mostly come. */
void engine_rows_advance(struct engine_rows *rows, struct job_times times, uint64_t now_ns)
{
    if (!rows->states) {
        return;
    }
    uint64_t disk_ns = times.disk_ns - rows->recorded.disk_ns;
    add_state(rows, PART_PROCESSOR, times.setup_ns - rows->recorded.setup_ns);
    add_state(rows, PART_ENGINE, times.engine_ns - rows->recorded.engine_ns);
    add_state(rows, PART_MEMORY, now_ns - disk_ns - rows->recorded_ns);
    add_state(rows, PART_DISK, disk_ns);
    rows->recorded = times;
}

void engine_rows_end_job(struct engine_rows *rows, const struct ue_job *job)
{
    bool joins = job->kind == UE_JOB_JOIN || job->kind == UE_JOB_SORT_JOIN;
    timeline_add(rows->jobs, (struct slice){rows->job_start_ns, rows->recorded_ns,
                                            joins ? job->pairs : job->pages_out, job->kind});
}

struct timeline_row *port_row_new(struct timeline *timeline, uint32_t port, uint32_t engines)
{
    static const char *const channels[ENGINE_PORTS] = {"left", "right", "output"};
    static const struct activity directions[] = {
        [TRANSFER_READ] = {"read", COLOUR_MEMORY, "words"},
        [TRANSFER_WRITE] = {"write", "#c75b9b", "words"},
        {0},
    };
    uint32_t engine = port / ENGINE_PORTS;
    return engine < engines ? timeline_new_row(timeline, directions, "engine %" PRIu32 " %s port",
                                               engine, channels[port % ENGINE_PORTS])
                            : timeline_new_row(timeline, directions, "disk %" PRIu32 " port",
                                               port - engines * ENGINE_PORTS);
}
