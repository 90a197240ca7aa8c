/* Fits a cost to each kind of step, and tries the costs on workloads that the fit has not seen.
 * A line of input is `fit` or `try`, a workload, an engine, its steps by kind, and its
 * instructions. usage: fit [FILE]. With a file, it writes the new costs there and judges those, not
 * kbsim's. */
#include <inttypes.h>
#include <math.h>
#include <string.h>

#include "models/software/step_costs.h"

enum {
    NAME_SIZE = 32,
    MAX_ENGINES = 8,
    SWEEPS = 20000,
    TOLERANCE_PERCENT = 25,
};

/* These are the executor's and the unifier's work, which is the same code under every method. */
static const bool is_shared[STEP_KINDS] = {
    [STEP_JOIN] = true,          [STEP_ROW] = true,        [STEP_TUPLE_CELL] = true,
    [STEP_COMPILED_CELL] = true, [STEP_FAST_UNIFY] = true, [STEP_RESULT_CELL] = true,
    [STEP_COPIED_CELL] = true,
};

struct sample {
    bool is_fitted;
    char workload[NAME_SIZE];
    size_t engine;
    double steps[STEP_KINDS], instructions;
    double miss; /* of the costs so far, as a share of the instructions */
};

static VECTOR(struct sample) samples;
static char engines[MAX_ENGINES][NAME_SIZE];
static double costs[MAX_ENGINES][STEP_KINDS];

static size_t engine_number(const char *name)
{
    size_t engine = 0;
    while (engine + 1 < MAX_ENGINES && *engines[engine] && strcmp(engines[engine], name) != 0) {
        engine++;
    }
    snprintf(engines[engine], NAME_SIZE, "%s", name);
    return engine;
}

static void read_samples(void)
{
    char *line = NULL;
    for (size_t size = 0; getline(&line, &size, stdin) > 0;) {
        char *rest;
        struct sample sample = {strcmp(strtok_r(line, " ", &rest), "fit") == 0, .miss = -1};
        snprintf(sample.workload, NAME_SIZE, "%s", strtok_r(NULL, " ", &rest));
        sample.engine = engine_number(strtok_r(NULL, " ", &rest));
        for (int kind = 0; kind < STEP_KINDS; kind++) {
            sample.steps[kind] = strtod(rest, &rest);
        }
        sample.instructions = strtod(rest, NULL);
        VECTOR_PUSH(samples, sample);
    }
    free(line);
}

static double weight(const struct sample *sample, size_t engine, int kind)
{
    bool counts = sample->is_fitted && (is_shared[kind] || sample->engine == engine);
    return counts ? sample->steps[kind] / sample->instructions : 0;
}

/* Moves one cost to where the squares of the relative misses are least, but not below 0. */
static void adjust(size_t engine, int kind)
{
    double slope = 0;
    double curvature = 0;
    for (const struct sample *at = samples.items; at < samples.items + samples.count; at++) {
        slope += weight(at, engine, kind) * at->miss;
        curvature += weight(at, engine, kind) * weight(at, engine, kind);
    }
    double change = curvature > 0 ? fmax(-slope / curvature, -costs[engine][kind]) : 0;
    for (struct sample *at = samples.items; at < samples.items + samples.count; at++) {
        at->miss += weight(at, engine, kind) * change;
    }
    for (size_t each = 0; each < MAX_ENGINES; each++) {
        costs[each][kind] += each == engine || is_shared[kind] ? change : 0;
    }
}

static void fit(void)
{
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
        for (int kind = 0; kind < STEP_KINDS; kind++) {
            for (size_t engine = 0; engine < (is_shared[kind] ? 1 : MAX_ENGINES); engine++) {
                adjust(engine, kind);
            }
        }
    }
}

static bool write_costs(const char *path)
{
    FILE *file = fopen(path, "w");
    if (!file) {
        perror(path);
        return false;
    }
    fputs("/* `make fit-costs UPDATE=1` writes this. The columns are as enum step_kind. */\n",
          file);
    for (size_t engine = 0; engine < MAX_ENGINES; engine++) {
        fprintf(file, "{\"%s\",\n {", engines[engine]);
        for (int kind = 0; kind < STEP_KINDS; kind++) {
            costs[engine][kind] = round(costs[engine][kind] * 10) / 10;
            fprintf(file, "%.0f%s", costs[engine][kind] * 10,
                    kind + 1 < STEP_KINDS ? ", " : "}},\n");
        }
    }
    return fclose(file) == 0;
}

static void take_built_in_costs(void)
{
    for (size_t engine = 0; engine < MAX_ENGINES; engine++) {
        for (int kind = 0; kind < STEP_KINDS; kind++) {
            costs[engine][kind] = step_costs_of(engines[engine])->tenths[kind] / 10.0;
        }
    }
}

static double miss_percent(const struct sample *sample)
{
    double predicted = 0;
    for (int kind = 0; kind < STEP_KINDS; kind++) {
        predicted += sample->steps[kind] * costs[sample->engine][kind];
    }
    return 100 * (predicted / sample->instructions - 1);
}

/* Returns the worst miss. */
static double print_misses(bool fitted)
{
    double worst = 0;
    const char *workload = "";
    printf("\nThe estimate's miss, in percent, on workloads that the fit %s\n%-16s",
           fitted ? "was made on" : "has not seen", "");
    for (size_t engine = 0; engine < MAX_ENGINES; engine++) {
        printf("%11s", engines[engine]);
    }
    for (const struct sample *at = samples.items; at < samples.items + samples.count; at++) {
        if (at->is_fitted != fitted) {
            continue;
        }
        if (strcmp(at->workload, workload) != 0) {
            workload = at->workload;
            printf("\n%-16s%*s", workload, 11 * (int)at->engine, "");
        }
        printf("%+11.1f", miss_percent(at));
        worst = fmax(worst, fabs(miss_percent(at)));
    }
    printf("\nThe worst is %.1f%%.\n", worst);
    return worst;
}

int main(int argc, char **argv)
{
    read_samples();
    if (argc > 1) {
        fit();
        if (!write_costs(argv[1])) {
            return EXIT_FAILURE;
        }
    } else {
        take_built_in_costs();
    }
    print_misses(true);
    return samples.count > 0 && print_misses(false) <= TOLERANCE_PERCENT ? EXIT_SUCCESS
                                                                         : EXIT_FAILURE;
}
