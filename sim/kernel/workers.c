#include "sim/kernel/workers.h"

#include <inttypes.h>
#include <pthread.h>
#include <sched.h>
#include <signal.h>
#include <stdio.h>
#include <unistd.h>

#include "models/support/allocate.h"
#include "models/support/arithmetic.h"
#include "sim/kernel/kernel.h"

#define THREADS_VARIABLE "OMP_NUM_THREADS"

enum stretch_state {
    ENDED,
    OPEN, /* to any thread */
    TAKEN,
};

enum {
    STACK_BYTES = 1 << 20,
    /* A thread looks for work this often before it sleeps, since waking it outlasts a stretch. */
    LOOKS = 4000,
};

struct workers {
    VECTOR(struct stretch *) stretches;
    VECTOR(pthread_t) threads;
    pthread_mutex_t lock;
    pthread_cond_t has_work;
    atomic_int sleepers;
    atomic_bool is_stopping;
};

size_t workers_cores(void)
{
    cpu_set_t allowed;
    return (size_t)(sched_getaffinity(0, sizeof allowed, &allowed) == 0
                        ? CPU_COUNT(&allowed)
                        : sysconf(_SC_NPROCESSORS_ONLN));
}

size_t workers_allowed(void)
{
    const char *asked = getenv(THREADS_VARIABLE);
    long threads = asked ? strtol(asked, NULL, 10) : 0;
    return threads > 0 ? (size_t)threads : workers_cores();
}

void workers_share(size_t programs)
{
    char threads[sizeof "18446744073709551615"];
    snprintf(threads, sizeof threads, "%" PRIu64,
             greatest_of(1, workers_allowed() / greatest_of(1, programs)));
    setenv(THREADS_VARIABLE, threads, true);
}

/* The kernel waits for the one that is furthest behind. NULL if none is open. */
static struct stretch *earliest_open(const struct workers *workers)
{
    struct stretch *earliest = NULL;
    for (size_t i = 0; i < workers->stretches.count; i++) {
        struct stretch *stretch = workers->stretches.items[i];
        if (stretch->state == OPEN && (!earliest || stretch->reached_ns < earliest->reached_ns)) {
            earliest = stretch;
        }
    }
    return earliest;
}

static struct stretch *take_earliest(const struct workers *workers)
{
    struct stretch *stretch = earliest_open(workers);
    int open = OPEN;
    return stretch && atomic_compare_exchange_strong(&stretch->state, &open, TAKEN) ? stretch
                                                                                    : NULL;
}

static bool advance(struct stretch *stretch)
{
    uint64_t reached_ns;
    bool goes_on = stretch->advance(stretch->owner, &reached_ns);
    atomic_store_explicit(&stretch->reached_ns, reached_ns, memory_order_release);
    return goes_on;
}

static void sleep_until_needed(struct workers *workers)
{
    pthread_mutex_lock(&workers->lock);
    workers->sleepers++;
    while (!workers->is_stopping && !earliest_open(workers)) {
        pthread_cond_wait(&workers->has_work, &workers->lock);
    }
    workers->sleepers--;
    pthread_mutex_unlock(&workers->lock);
}

static void wake_sleepers(struct workers *workers)
{
    if (workers->sleepers > 0) {
        pthread_mutex_lock(&workers->lock);
        pthread_cond_broadcast(&workers->has_work);
        pthread_mutex_unlock(&workers->lock);
    }
}

static void *work(void *context)
{
    struct workers *workers = context;
    for (int looks = 0; !workers->is_stopping; looks++) {
        struct stretch *stretch = take_earliest(workers);
        if (stretch) {
            while (advance(stretch)) {
            }
            stretch->state = ENDED;
            looks = 0;
        } else if (looks < LOOKS) {
            sched_yield();
        } else {
            sleep_until_needed(workers);
            looks = 0;
        }
    }
    return NULL;
}

struct workers *workers_start(size_t threads, struct stretch *const *stretches, size_t count)
{
    if (threads < 2) {
        return NULL;
    }
    struct workers *workers = allocate(1, sizeof *workers);
    pthread_mutex_init(&workers->lock, NULL);
    pthread_cond_init(&workers->has_work, NULL);
    for (size_t i = 0; i < count; i++) {
        VECTOR_PUSH(workers->stretches, stretches[i]);
    }

    /* Signals are for the kernel's thread, and a new thread inherits this mask. */
    sigset_t all;
    sigset_t before;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before);
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, STACK_BYTES);
    pthread_t thread;
    while (workers->threads.count + 1 < threads &&
           pthread_create(&thread, &attributes, work, workers) == 0) {
        VECTOR_PUSH(workers->threads, thread);
    }
    pthread_attr_destroy(&attributes);
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return workers;
}

void workers_stop(struct workers *workers)
{
    if (!workers) {
        return;
    }
    workers->is_stopping = true;
    wake_sleepers(workers);
    for (size_t i = 0; i < workers->threads.count; i++) {
        pthread_join(workers->threads.items[i], NULL);
    }
    pthread_cond_destroy(&workers->has_work);
    pthread_mutex_destroy(&workers->lock);
    VECTOR_FREE(workers->threads);
    VECTOR_FREE(workers->stretches);
    free(workers);
}

/* A few clocks only, because a meeting that falls due may give another thread work. */
static void help(const struct workers *workers)
{
    struct stretch *stretch = take_earliest(workers);
    if (stretch) {
        stretch->state = advance(stretch) ? OPEN : ENDED;
    } else {
        sched_yield();
    }
}

void workers_run(struct workers *workers, struct stretch *stretch, uint64_t start_ns)
{
    if (!workers) {
        while (advance(stretch)) {
        }
        return;
    }
    stretch->reached_ns = start_ns;
    stretch->state = OPEN;
    wake_sleepers(workers);
    while (stretch->state != ENDED) {
        uint64_t reached_ns = stretch->reached_ns;
        if (reached_ns > kernel_now()) {
            kernel_take_turn(reached_ns, stretch->rank);
        } else {
            help(workers);
        }
    }
}
