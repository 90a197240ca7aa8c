#include "sim/sweep/progress.h"

#include <unistd.h>

#include "models/support/figures.h"

void progress_begin(struct progress *progress, const struct state *state, const word_list *points)
{
    *progress =
        (struct progress){.state = state, .has_ended = allocate(points->count, sizeof(bool))};
    for (size_t i = 0; i < points->count; i++) {
        if (state_keep_if_done(state, points->items[i])) {
            progress->kept++;
        } else {
            words_add(&progress->points, "%s", points->items[i]);
        }
    }
    progress->supervisor = supervisor_new(&progress->none);
    progress->supervisor.shows_progress = false; /* its line is about one simulation */
    supervisor_catch_signals();
}

void progress_end(struct progress *progress)
{
    supervisor_clear_line(&progress->supervisor);
    words_free(&progress->points);
    free(progress->has_ended);
}

static void describe(const json_t *record, text_buffer *text)
{
    const json_t *statistics = json_object_get(record, "statistics");
    if (record_status(record) != STATUS_OK) {
        text_append_string(text, "FAILED: ");
        append_stored(text, json_object_get(record, "error"));
        return;
    }
    text_append_string(text, figure_of(statistics_get(statistics, "answers"), "answer").text);
    uint64_t time_ns = statistics_get(statistics, "sim_time_ns");
    if (time_ns > 0) {
        text_format(text, " in %s", figure_time(time_ns).text);
    }
}

void progress_look(struct progress *progress, size_t point)
{
    const char *name = progress->points.items[point];
    json_t *record = progress->has_ended[point] ? NULL : state_read_point(progress->state, name);
    if (!record) {
        return;
    }
    progress->has_ended[point] = true;
    progress->ended++;
    text_buffer outcome = {0};
    describe(record, &outcome);
    supervisor_clear_line(&progress->supervisor);
    fprintf(stderr, "[%zu/%zu] %s: %s\n", progress->kept + progress->ended,
            progress->kept + progress->points.count, name, text_terminate(&outcome));
    VECTOR_FREE(outcome);
    json_decref(record);
}

bool progress_poll(struct progress *progress, struct error *error)
{
    struct supervisor *supervisor = &progress->supervisor;
    unsigned now_s = (unsigned)supervisor_host_statistics(supervisor).wall_s;
    if (now_s > progress->shown_s && isatty(STDERR_FILENO)) {
        progress->shown_s = now_s;
        supervisor_clear_line(supervisor);
        supervisor->line_is_up = true;
        fprintf(stderr, "%u s: %s to go", now_s, figure_of(progress_left(progress), "point").text);
    }
    return supervisor_poll(supervisor, 0, error);
}
