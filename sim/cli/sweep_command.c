#include "sim/cli/command.h"

#include <unistd.h>

#include "models/support/figures.h"
#include "models/support/output_file.h"
#include "sim/cli/sweep_job.h"
#include "sim/kernel/workers.h"
#include "sim/sweep/local.h"
#include "sim/sweep/plot.h"
#include "sim/sweep/slurm.h"

#define DEFAULT_OUTPUT "sweep.csv"

struct sweep {
    struct options options; /* with the CSV and the plot filled in */
    bool plot_was_asked_for;
    text_buffer default_plot;
    struct plot_request plot;
    size_t at_once; /* 0 unless --jobs gives it */
    struct grid grid;
    word_list names;
    struct state state;
};

static bool read_grid(struct sweep *sweep, struct error *error)
{
    const struct options *options = &sweep->options;
    if (options->sweep.varied.count == 0 && !options->engine) {
        return error_set(error, STATUS_BAD_INPUT,
                         "sweep needs something to vary, such as --vary ue.elements=1,2,4,8 or "
                         "--engine ue,clare");
    }
    bool ok = true;
    for (size_t i = 0; ok && i < options->sweep.varied.count; i++) {
        ok = grid_add_axis(&sweep->grid, options->sweep.varied.items[i], "--vary", error);
    }
    if (ok && options->engine) {
        text_buffer axis = {0};
        text_format(&axis, ENGINE_KEY "=%s", options->engine);
        ok = grid_add_axis(&sweep->grid, text_terminate(&axis), "--engine", error);
        VECTOR_FREE(axis);
    }
    return ok;
}

static bool read_settings(struct sweep *sweep, struct error *error)
{
    struct sweep_options *options = &sweep->options.sweep;
    if (options->jobs) {
        sweep->at_once = strtoul(options->jobs, NULL, 10);
        if (sweep->at_once == 0 || options->jobs[strspn(options->jobs, "0123456789")]) {
            return error_set(error, STATUS_BAD_INPUT, "--jobs: '%s' is not a number from 1 up",
                             options->jobs);
        }
        sweep->at_once = sweep->at_once < MAX_POINTS ? sweep->at_once : MAX_POINTS;
    }
    if (options->slurm_options.count > 0 && !options->slurm) {
        return error_set(error, STATUS_BAD_INPUT, "--slurm-option needs --slurm");
    }
    sweep->plot_was_asked_for =
        options->plot || options->statistic || options->plot_kind || options->plot_log;
    if (!options->plot) {
        size_t stem =
            strlen(options->output) - (has_ending(options->output, ".csv") ? strlen(".csv") : 0);
        text_format(&sweep->default_plot, "%.*s.png", (int)stem, options->output);
        options->plot = text_terminate(&sweep->default_plot);
    }
    sweep->plot = (struct plot_request){options->plot, options->plot_kind, options->statistic,
                                        options->plot_log};
    return plot_check(&sweep->plot, error) && options_check_outputs(&sweep->options, error);
}

static bool run_points(struct sweep *sweep, struct error *error)
{
    const struct sweep_options *options = &sweep->options.sweep;
    struct progress progress;
    progress_begin(&progress, &sweep->state, &sweep->names);
    size_t left = progress_left(&progress);
    size_t at_once = sweep->at_once > 0 ? sweep->at_once : workers_cores();
    at_once = at_once < left ? at_once : left;
    fputs(figure_of(sweep->names.count, "point").text, stderr);
    if (progress.kept > 0) {
        fprintf(stderr, ", %s done before", figure_count(progress.kept).text);
    }
    if (left > 0 && !options->slurm) {
        fprintf(stderr, "; running %zu at a time", at_once);
    }
    fputs(".\n", stderr);
    bool ok = left == 0 || (options->slurm ? slurm_run(&progress, &options->slurm_options,
                                                       options->restart, sweep->at_once, error)
                                           : local_run(&progress, at_once, error));
    progress_end(&progress);
    return ok;
}

/* The results are safe by now, so a plot that nobody asked for cannot fail the sweep. */
static void draw(const struct sweep *sweep, const struct table *table, struct error *error)
{
    const struct sweep_options *options = &sweep->options.sweep;
    struct error trouble = {0};
    if (plot_draw(&sweep->state, &sweep->grid, table, &sweep->plot, &trouble)) {
        fprintf(stderr, "Wrote %s.\n", options->plot);
    } else if (sweep->plot_was_asked_for && table->failed == 0) {
        error_set(error, trouble.status, "%s was not drawn: %s", options->plot, trouble.message);
    } else {
        fprintf(stderr, "warning: %s was not drawn: %s\n", options->plot, trouble.message);
    }
    error_clear(&trouble);
}

/* Also after an interruption, for the points that had ended. */
static bool write_results(const struct sweep *sweep, struct error *error)
{
    const char *csv = sweep->options.sweep.output;
    struct table table =
        table_read(&sweep->state, &sweep->grid, &sweep->names, &sweep->options.parameters);
    size_t points = sweep->names.count;
    if (table.of_other_builds > 0) {
        fprintf(stderr,
                "warning: another build of kbsim ran %s; the column kbsim tells which, and "
                "--restart runs them again\n",
                figure_of(table.of_other_builds, "point").text);
    }
    bool was_written = table_write_csv(&table, csv, error);
    if (was_written) {
        fprintf(stderr, "Wrote %s.\n", csv);
    }
    if (error->status != STATUS_OK) {
        error_add_note(error,
                       "%zu of %zu points are done, and kept for when the sweep is run again.",
                       table.done, points);
    } else if (table.done > 0) {
        draw(sweep, &table, error);
    }
    if (table.failed > 0) {
        error_set(error, table.worst,
                  "%zu of %zu points failed; the column error of %s says why, and the same command "
                  "tries them again",
                  table.failed, points, csv);
    }
    table_free(&table);
    return error->status == STATUS_OK;
}

static bool run_sweep(struct sweep *sweep, struct error *error)
{
    const struct sweep_options *options = &sweep->options.sweep;
    json_t *job = read_settings(sweep, error) && read_grid(sweep, error)
                      ? sweep_job_read(&sweep->options, &sweep->grid, error)
                      : NULL;
    if (!job || !state_claim(&sweep->state, options->output, job, options->restart, error)) {
        return false;
    }
    if (options->restart) {
        unlink(options->plot); /* it shows what was discarded, and there may be no new one */
    }
    sweep->names = grid_names(&sweep->grid);
    run_points(sweep, error);
    return write_results(sweep, error);
}

/* A point that fails has still been run and recorded, so the task goes on to its next. */
static bool run_one_point(struct sweep *sweep, struct error *error)
{
    const struct options *options = &sweep->options;
    if (options->operands.count > 0 || options->sweep.varied.count > 0) {
        return error_set(error, STATUS_BAD_INPUT,
                         "--point takes the job from the sweep's folder; give only --output");
    }
    if (!state_open(&sweep->state, options->sweep.output, error)) {
        return false;
    }
    words_add(&sweep->names, "%s", options->sweep.point);
    struct progress progress;
    progress_begin(&progress, &sweep->state, &sweep->names);
    bool ok = local_run(&progress, 1, error);
    progress_end(&progress);
    return ok;
}

bool sweep_command(const struct options *options, struct error *error)
{
    struct sweep sweep = {.options = *options};
    if (!options->sweep.output) {
        sweep.options.sweep.output = DEFAULT_OUTPUT;
    }
    bool ok = options->sweep.point ? run_one_point(&sweep, error) : run_sweep(&sweep, error);
    state_close(&sweep.state);
    words_free(&sweep.names);
    grid_free(&sweep.grid);
    VECTOR_FREE(sweep.default_plot);
    return ok;
}
