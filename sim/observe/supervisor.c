#include "sim/observe/supervisor.h"

#include <signal.h>
#include <sys/resource.h>
#include <time.h>
#include <unistd.h>

#include "models/support/allocate.h"
#include "models/support/figures.h"

#define FIRST_PROGRESS_S 1.0
#define PROGRESS_PERIOD_S 0.25
#define CLEAR_LINE "\r\033[K"

/* A signal handler has no other place to write. */
static volatile sig_atomic_t caught_signal;

static double wall_clock_s(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

struct supervisor supervisor_new(const struct run_statistics *run)
{
    double now = wall_clock_s();
    return (struct supervisor){
        .run = run,
        .started_s = now,
        .next_progress_s = now + FIRST_PROGRESS_S,
        .shows_progress = isatty(STDERR_FILENO),
    };
}

static void note_signal(int number)
{
    caught_signal = number;
}

void supervisor_catch_signals(void)
{
    static const int numbers[] = {SIGINT, SIGTERM, SIGHUP, SIGPIPE};
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        struct sigaction action;
        sigaction(numbers[i], NULL, &action);
        if (action.sa_handler != SIG_IGN) { /* as under nohup */
            /* Only a person presses twice on purpose; `timeout` sends its signal twice. */
            bool twice_kills = numbers[i] == SIGINT && isatty(STDERR_FILENO);
            action = (struct sigaction){
                .sa_handler = note_signal,
                .sa_flags = (int)(SA_RESTART | (twice_kills ? SA_RESETHAND : 0)),
            };
            sigaction(numbers[i], &action, NULL);
        }
    }
}

bool supervisor_reader_left(void)
{
    return caught_signal == SIGPIPE;
}

void supervisor_pass_on_signal(void)
{
    if (caught_signal) {
        signal(caught_signal, SIG_DFL);
        raise(caught_signal);
    }
}

static void show_progress(struct supervisor *supervisor, uint64_t time_ns)
{
    double now = wall_clock_s();
    if (now < supervisor->next_progress_s) {
        return;
    }
    supervisor->next_progress_s = now + PROGRESS_PERIOD_S;
    supervisor->line_is_up = true;
    fprintf(stderr, CLEAR_LINE "%.0f s: ", now - supervisor->started_s);
    if (time_ns > 0) {
        fprintf(stderr, "%s simulated, ", figure_time(time_ns).text);
    }
    fputs(figure_of(supervisor->run->answers, "answer").text, stderr);
}

bool supervisor_poll(struct supervisor *supervisor, uint64_t time_ns, struct error *error)
{
    if (caught_signal) {
        return time_ns == 0
                   ? error_set(error, STATUS_INTERRUPTED, "interrupted")
                   : error_set(error, STATUS_INTERRUPTED, "interrupted at %s of simulated time",
                               figure_time(time_ns).text);
    }
    if (supervisor->shows_progress) {
        show_progress(supervisor, time_ns);
    }
    return instruments_check(supervisor->instruments, error);
}

void supervisor_clear_line(struct supervisor *supervisor)
{
    if (supervisor->line_is_up) {
        fputs(CLEAR_LINE, stderr);
        supervisor->line_is_up = false;
    }
}

struct host_statistics supervisor_host_statistics(const struct supervisor *supervisor)
{
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    double wall_s = wall_clock_s() - supervisor->started_s;
    return (struct host_statistics){
        .wall_s = wall_s,
        .peak_memory_bytes = (uint64_t)usage.ru_maxrss * 1024,
        .cycles_per_s = (uint64_t)((double)supervisor->run->cycles / wall_s),
    };
}
