#include "sim/clare/engine.h"

#include "models/clare/join.h"
#include "sim/clare/client_statistics.h"
#include "sim/clare/report.h"
#include "sim/kernel/process.h"

/* Something for the host to do in its kernel process. */
struct job {
    enum {
        JOB_QUERY,
        JOB_CHARGE,
        JOB_TAKE_REQUEST,
        JOB_IDLE,
        JOB_REWRITE,
    } kind;
    const struct query *query;
    struct answer_sink sink;
    uint64_t until_ns;
    const struct change *change;
};

struct clare_system {
    struct clare_hardware hardware;
    struct clare_host host;
    struct clare_statistics statistics;
    struct client_log clients;

    struct kernel_process process;
    struct job job;
    struct error *error;
    bool job_ok;
};

static bool perform(struct clare_host *host, const struct job *job, struct error *error)
{
    switch (job->kind) {
    case JOB_QUERY:
        return clare_join(host, job->query, job->sink, error);
    case JOB_CHARGE:
        return host_charge_pending(host, error);
    case JOB_TAKE_REQUEST:
        return host_take_request(host, error);
    case JOB_IDLE:
        return host_idle_until(host, job->until_ns, error);
    default:
        return host_rewrite(host, job->change, error);
    }
}

static void serve_job(void *owner)
{
    struct clare_system *system = owner;
    system->job_ok = perform(&system->host, &system->job, system->error);
}

static void *open_machine(const struct engine_setup *setup, struct error *error)
{
    struct clare_system *system = allocate(1, sizeof *system);
    struct clare_hardware *hardware = &system->hardware;
    if (!clare_hardware_open(hardware, setup, error)) {
        free(system);
        return NULL;
    }
    system->host = host_new(&hardware->parameters, setup->symbols, clare_hardware_machine(hardware),
                            setup->microcode != NULL);
    if (system->host.disk.is_present) {
        timeline_watch_disk(instruments_timeline(setup->supervisor->instruments),
                            &system->host.disk.disk, 0);
    }
    kernel_process_open(&system->process, "host", serve_job, system);
    return system;
}

static bool submit(struct clare_system *system, struct job job, struct error *error)
{
    system->job = job;
    system->error = error;
    kernel_process_request(&system->process);
    kernel_run();
    return system->job_ok;
}

/* A join of one goal is a selection, and keeps clause order. */
static bool answer_query(void *state, const struct query *query, struct answer_sink sink,
                         struct error *error)
{
    return submit(state, (struct job){JOB_QUERY, .query = query, .sink = sink}, error);
}

static bool charge_symbols(void *state, uint64_t symbols, struct error *error)
{
    ((struct clare_system *)state)->host.pending_symbols += symbols;
    return submit(state, (struct job){.kind = JOB_CHARGE}, error);
}

static void forget(void *state, const struct predicate *predicate)
{
    catalogue_forget(&((struct clare_system *)state)->host.catalogue, predicate);
}

static bool update(void *state, const struct change *change, struct error *error)
{
    return submit(state, (struct job){JOB_REWRITE, .change = change}, error);
}

static uint64_t now_ns(const void *state)
{
    return ((const struct clare_system *)state)->hardware.bus.now_ns;
}

static bool idle_until(void *state, uint64_t time_ns, struct error *error)
{
    return submit(state, (struct job){JOB_IDLE, .until_ns = time_ns}, error);
}

static bool take_request(void *state, struct error *error)
{
    return submit(state, (struct job){.kind = JOB_TAKE_REQUEST}, error);
}

static bool serve_clients(void *state, const struct client_period *period, struct error *error)
{
    return clients_serve(period, (struct clare_server){state, now_ns, idle_until, take_request},
                         &((struct clare_system *)state)->clients, error);
}

static void collect(void *state, struct run_statistics *run, json_t *object)
{
    struct clare_system *system = state;
    const struct clare_host *host = &system->host;
    system->statistics = clare_statistics_gather(host, &system->hardware);
    run->candidates = host->counts.candidates;
    run->unifications = host->counts.candidates + host->counts.join_pairs;
    run->software_fallbacks = host->counts.long_clauses;
    run->sim_time_ns = kernel_now();
    run->cycles = system->hardware.bus.cycles;
    clare_statistics_add(object, &system->statistics);
    client_log_collect(&system->clients, host->symbols, object);
}

static void report(const void *state, FILE *to)
{
    const struct clare_system *system = state;
    clare_report(&system->statistics, &system->hardware, to);
    client_log_report(&system->clients, system->host.symbols, to);
}

static void close_machine(void *state)
{
    struct clare_system *system = state;
    kernel_process_close(&system->process);
    host_free(&system->host);
    clare_hardware_close(&system->hardware);
    VECTOR_FREE(system->clients.records);
    free(system);
}

const struct engine clare_engine = {
    .name = "clare",
    .parameters =
        "clare. fs1. tue. sim. disk.model disk.eagle_ disk.micropolis_ disk.ssd_ disk.rpm "
        "disk.cylinders disk.heads disk.track_sectors disk.seek_percent disk.start_degrees",
    .log_channels = CLARE_CHANNELS,
    .open = open_machine,
    .join = answer_query,
    .select = answer_query,
    .forget = forget,
    .update = update,
    .charge_symbols = charge_symbols,
    .serve_clients = serve_clients,
    .now_ns = now_ns,
    .collect = collect,
    .report = report,
    .describe_method = clare_describe_method,
    .close = close_machine,
    .statistics = clare_statistic_groups,
};
