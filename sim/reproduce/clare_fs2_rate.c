/* The paper divides a byte by its slowest operation, gets 4.25 MB/s, and concludes that FS2 outruns
 * either disk. This runs it: from a source that is as fast as FS2 can take, and from both disks. */
#include "models/disk/disk.h"
#include "models/support/figures.h"
#include "sim/clare/engine.h"
#include "sim/reproduce/claim.h"
#include "sim/reproduce/experiment.h"

enum {
    FACTS = 8000,
    LONG_CLAUSES = 100,
    WIDEST = 127, /* arguments in a record */
    LINKS = 42,   /* a chain takes two arguments a link; this length leaves the most walking */
    DISKS = 2,
    PAPER_WORST_BYTES_PER_S = 4250000,
};

static void repeat(text_buffer *text, const char *piece, int times)
{
    for (int i = 0; i < times; i++) {
        text_append_string(text, piece);
    }
}

/* As WordNet's hypernyms are. */
static void pairs_of_integers(text_buffer *program)
{
    for (int i = 0; i < FACTS; i++) {
        text_format(program, "hyp(%d,%d).\n", 100000000 + i, 100000000 + i / 8);
    }
}

static void make_facts(text_buffer *program, text_buffer *query)
{
    pairs_of_integers(program);
    text_append_string(query, "hyp(X,100000500)");
}

static void make_all_hits(text_buffer *program, text_buffer *query)
{
    pairs_of_integers(program);
    text_append_string(query, "hyp(X,Y)");
}

static void make_rules(text_buffer *program, text_buffer *query)
{
    for (int i = 0; i < FACTS / 4; i++) {
        text_format(program, "r(f(X,k%d),[X,Y|T],n%d) :- s(X,Y), t(T).\n", i % 4, i % 125);
    }
    text_append_string(query, "r(f(A,k1),[b,A],n7)");
}

static void make_shortest(text_buffer *program, text_buffer *query)
{
    repeat(program, "p(a).\n", FACTS);
    text_append_string(query, "p(b)");
}

/* Every word but the last needs a fetch through two links. */
static void make_cross_bound(text_buffer *program, text_buffer *query)
{
    for (int i = 0; i < LONG_CLAUSES; i++) {
        text_append_string(program, "p(A,B,B,");
        repeat(program, "a,", WIDEST - 5);
        text_append_string(program, "A,b).\n");
    }
    text_append_string(query, "p(Y,X,Y,");
    repeat(query, "X,", WIDEST - 4);
    text_append_string(query, "X)");
}

/* Binds Y0 to Y1, Y1 to Y2 and so on, then walks the whole chain for each remaining argument. */
static void make_chains(text_buffer *program, text_buffer *query)
{
    for (int i = 0; i < LONG_CLAUSES; i++) {
        text_append_string(program, "p(");
        repeat(program, "_,", LINKS);
        repeat(program, "A,", WIDEST - LINKS - 1);
        text_append_string(program, "A).\n");
    }
    text_append_string(query, "p(");
    for (int i = 0; i < 2 * LINKS; i++) {
        text_format(query, "Y%d,", i % LINKS);
    }
    repeat(query, "a,", WIDEST - 2 * LINKS - 1);
    text_append_string(query, "b)");
}

/* The Double Buffer leaves a clause only as long as the next one takes to arrive. */
static void make_uneven(text_buffer *program, text_buffer *query)
{
    for (int i = 0; i < LONG_CLAUSES; i++) {
        text_append_string(program, "p([");
        repeat(program, "a,", 30);
        text_append_string(program, "b]).\np(c).\n");
    }
    text_append_string(query, "p([");
    repeat(query, "a,", 30);
    text_append_string(query, "a])");
}

static const struct workload {
    const char *name, *meaning;
    void (*make)(text_buffer *program, text_buffer *query);
} workloads[] = {
    {"facts", "typical: two integers, as in WordNet, and one of them asked for", make_facts},
    {"rules", "typical: a structure, a list and shared variables in the head", make_rules},
    {"shortest", "the most clauses in a byte", make_shortest},
    {"cross_bound", "the paper's worst case: QUERY_CROSS_BOUND_FETCH on nearly every word",
     make_cross_bound},
    {"chains", "worse: a chain of 42 bindings, walked for a third of the arguments", make_chains},
    {"uneven", "a long clause that fails at its end, then a short one", make_uneven},
    {"all_hits", "the facts again, with a query that every one answers", make_all_hits},
};

static const char *const disk_keys[DISKS] = {
    [DISK_EAGLE] = "eagle", [DISK_MICROPOLIS] = "micropolis"};

struct rate {
    uint64_t bytes, clauses, busy_cycles, overruns, turns_lost;
    double search_bytes_per_s;
};

static bool measure(const struct reproduction_context *context, const struct workload *workload,
                    enum disk_model disk, struct rate *rate, struct error *error)
{
    struct parameters parameters = *context->parameters;
    parameters.clare.mode = SEARCH_FS2;
    parameters.disk.model = disk;
    if (disk == DISK_NONE) {
        parameters.clare.bus_clocks = 1;
    }
    text_buffer program = {0};
    text_buffer query = {0};
    workload->make(&program, &query);
    struct experiment experiment = {
        &clare_engine,          QUERY_SELECT, &parameters, text_terminate(&program),
        text_terminate(&query), NULL};
    json_t *statistics = experiment_run(&experiment, context, error);
    VECTOR_FREE(program);
    VECTOR_FREE(query);
    if (!statistics) {
        return false;
    }
    *rate = (struct rate){
        .bytes = statistics_get(statistics, "units.fs2.bytes"),
        .clauses = statistics_get(statistics, "units.fs2.clauses"),
        .busy_cycles = statistics_get(statistics, "units.fs2.busy"),
        .overruns = statistics_get(statistics, "units.fs2.overruns"),
        .turns_lost = statistics_get(statistics, "disk.turns_lost"),
    };
    rate->search_bytes_per_s =
        1e9 * (double)rate->bytes / (double)statistics_get(statistics, "time.search_ns");
    json_decref(statistics);
    return true;
}

static double track_bytes_per_s(const struct reproduction_context *context, enum disk_model model)
{
    struct parameters parameters = *context->parameters;
    parameters.disk.model = model;
    struct disk disk = disk_new(&parameters.disk);
    return SECTOR_BYTES * 1e9 / disk_sector_ns(&disk);
}

/* Counts in `kept_up` the disks on which no turn was lost. */
static bool run_workload(struct reproduction_context *context, const struct workload *workload,
                         size_t kept_up[DISKS], struct error *error)
{
    struct rate rate;
    if (!measure(context, workload, DISK_NONE, &rate, error)) {
        return false;
    }
    text_format(context->page, "%-12s%7.1f%8.1f%9.2f", workload->name,
                (double)rate.bytes / (double)rate.clauses,
                (double)rate.busy_cycles / (double)rate.clauses, rate.search_bytes_per_s / 1e6);
    json_t *row = json_pack("{sI sI sI sI}", "clauses", (json_int_t)rate.clauses, "bytes",
                            (json_int_t)rate.bytes, "busy_cycles", (json_int_t)rate.busy_cycles,
                            "bytes_per_s", (json_int_t)rate.search_bytes_per_s);
    json_object_set_new(context->statistics, workload->name, row);
    for (int disk = 0; disk < DISKS; disk++) {
        if (!measure(context, workload, (enum disk_model)disk, &rate, error)) {
            return false;
        }
        text_format(context->page, "%14s%12s", figure_count(rate.overruns).text,
                    figure_count(rate.turns_lost).text);
        json_object_set_new(row, disk_keys[disk],
                            json_pack("{sI sI}", "overruns", (json_int_t)rate.overruns,
                                      "turns_lost", (json_int_t)rate.turns_lost));
        kept_up[disk] += rate.turns_lost == 0;
    }
    text_append_string(context->page, "\n");
    return true;
}

static void judge_worst_case(struct reproduction_context *context)
{
    uint64_t bytes_per_s = statistics_get(context->statistics, "cross_bound.bytes_per_s");
    char measured[FIGURE_SIZE];
    snprintf(measured, sizeof measured, "%.2f MB/s", (double)bytes_per_s / 1e6);
    judge_claim(context,
                (struct claim){"FS2 filters 4.25 MB/s in the paper's worst case", "3.24 MB/s",
                               "The paper counts one operation's delay. A word takes ten whole "
                               "clocks, with its first fetch and the dispatching."},
                bytes_per_s >= PAPER_WORST_BYTES_PER_S, measured);
    text_format(&context->summary, "%s in the paper's worst case; ", measured);
}

bool reproduce_fs2_rate(struct reproduction_context *context, struct error *error)
{
    text_buffer *page = context->page;
    text_format(page,
                "The paper estimates 4.25 MB/s at worst, against a disk of about 2 MB/s. Within a "
                "track, the\nEagle delivers %.3f MB/s and the Micropolis %.3f MB/s. FS2's rate is "
                "what it sustains at %.4g MHz\nwith all its microcode, from a source that offers a "
                "word on every clock.\n\n",
                track_bytes_per_s(context, DISK_EAGLE) / 1e6,
                track_bytes_per_s(context, DISK_MICROPOLIS) / 1e6,
                1e3 / context->parameters->clare.clock_ns);
    text_format(page, "%27s%9s%26s%26s\n%-12s%7s%8s%9s", "each clause", "FS2", "on the Eagle",
                "on the Micropolis", "workload", "bytes", "cycles", "MB/s");
    repeat(page, "      overruns  turns lost", DISKS);
    text_append_string(page, "\n");

    size_t kept_up[DISKS] = {0};
    for (size_t i = 0; i < COUNT_OF(workloads); i++) {
        if (!run_workload(context, &workloads[i], kept_up, error)) {
            return false;
        }
    }
    text_append_string(page, "\n");
    for (size_t i = 0; i < COUNT_OF(workloads); i++) {
        text_format(page, "%-13s%s\n", workloads[i].name, workloads[i].meaning);
    }
    text_append_string(page, "\n");
    judge_worst_case(context);
    text_format(&context->summary,
                "it keeps up with the Eagle on %zu of %zu workloads, and the Micropolis on %zu",
                kept_up[DISK_EAGLE], COUNT_OF(workloads), kept_up[DISK_MICROPOLIS]);
    return true;
}
