#include "sim/sweep/local.h"

#include <signal.h>
#include <unistd.h>

#include "models/support/arithmetic.h"
#include "sim/kernel/workers.h"

#define MESSAGE_START "kbsim: "

enum {
    POLL_MS = 5,
    MAX_MESSAGE_BYTES = 2000,
};

struct slot {
    struct process process;
    size_t point;
};

/* Leaves out the warnings, which the sweep gave when it read the input itself. */
static void explain(struct process *process, struct error *failure)
{
    const char *messages = process->messages.items;
    const char *own = strncmp(messages, MESSAGE_START, strlen(MESSAGE_START)) == 0
                          ? messages
                          : strstr(messages, "\n" MESSAGE_START);
    text_buffer cause = {0};
    if (process->signal) {
        text_format(&cause, "ended by signal %d (%s)%s", process->signal,
                    strsignal(process->signal), *messages ? ": " : "");
    }
    text_append_string(&cause, own ? strchr(own, ' ') + 1 : messages);
    if (cause.count == 0) {
        text_append_string(&cause, "it gave no statistics");
    }
    text_abbreviate(&cause, MAX_MESSAGE_BYTES);
    bool is_own_status = process->exit_status > STATUS_OK && process->exit_status <= STATUS_LIMIT;
    error_set(failure,
              is_own_status                ? (enum status)process->exit_status
              : process->signal == SIGABRT ? STATUS_CHECK_FAILED
                                           : STATUS_LIMIT,
              "%s", text_terminate(&cause));
    VECTOR_FREE(cause);
}

static bool record(struct progress *progress, struct slot *slot, struct error *error)
{
    const struct state *state = progress->state;
    struct process *process = &slot->process;
    struct error failure = {0};
    json_t *statistics = NULL;
    bool input_is_same =
        job_check_inputs(state->job, progress->points.items[slot->point], &failure);
    if (input_is_same && process_succeeded(process)) {
        statistics = json_loads(strchrnul(process->output.items, '{'), 0, NULL);
    }
    if (input_is_same && !statistics) {
        explain(process, &failure);
    }
    bool ok = state_write_point(state, progress->points.items[slot->point], statistics, &failure,
                                error) &&
              (input_is_same || error_set(error, failure.status, "%s", failure.message));
    progress_look(progress, slot->point);
    error_clear(&failure);
    process_free(process);
    return ok;
}

static bool start(const struct progress *progress, struct slot *slot, size_t point,
                  struct error *error)
{
    word_list words = job_command(progress->state->job, progress->points.items[point]);
    slot->point = point;
    bool ok = process_start(&slot->process, &words, error);
    words_free(&words);
    return ok;
}

bool local_run(struct progress *progress, size_t at_once, struct error *error)
{
    workers_share(least_of(at_once, progress_left(progress)));
    struct slot *slots = allocate(at_once, sizeof *slots);
    bool ok = true;
    for (size_t next = 0; ok && progress_left(progress) > 0; pause_ms(POLL_MS)) {
        for (struct slot *slot = slots; ok && slot < slots + at_once; slot++) {
            bool has_ended = slot->process.id != 0 && process_has_ended(&slot->process);
            /* Ctrl-C reaches the points too, and that is no failure of theirs. */
            ok = progress_poll(progress, error) && (!has_ended || record(progress, slot, error));
            if (ok && slot->process.id == 0 && next < progress->points.count) {
                ok = start(progress, slot, next++, error);
            }
        }
    }
    for (size_t i = 0; i < at_once; i++) {
        process_free(&slots[i].process);
    }
    free(slots);
    return ok;
}
