#include "clare/clare_engine.h"

#include "clare/clare_join.h"
#include "clare/clare_report.h"
#include "clare/client_log.h"
#include "clare/host_work.h"
#include "server.h"

/* Something for the host to do in its kernel process. */
struct job {
    enum {
        JOB_QUERY,
        JOB_COMPUTE,
        JOB_IDLE,
        JOB_REWRITE,
    } kind;
    const struct query *query;
    struct answer_sink sink;
    uint64_t instructions, until_ns;
    const struct predicate *predicate;
    size_t unchanged, old_count;
};

struct clare_machine {
    struct microprogram *program;
    struct tue_timing timing;
    struct retrieval retrieval;
    struct clare_statistics statistics;
    struct client_log clients;

    struct server host;
    struct job job;
    struct error *error;
    bool job_ok;
};

static bool perform(struct retrieval *retrieval, const struct job *job, struct error *error)
{
    switch (job->kind) {
    case JOB_QUERY:
        return clare_join(retrieval, job->query, job->sink, error);
    case JOB_COMPUTE:
        return host_compute(retrieval, job->instructions, error);
    case JOB_IDLE:
        return host_idle_until(retrieval, job->until_ns, error);
    default:
        return host_rewrite(retrieval, job->predicate, job->unchanged, job->old_count, error);
    }
}

static void serve_job(void *owner)
{
    struct clare_machine *machine = owner;
    machine->job_ok = perform(&machine->retrieval, &machine->job, machine->error);
}

static void *open_machine(const struct engine_setup *setup, struct error *error)
{
    struct clare_machine *machine = allocate(1, sizeof *machine);
    machine->program = setup->microcode ? microprogram_read(setup->microcode, error)
                                        : microprogram_stock(setup->parameters->clare.level, error);
    if (!machine->program ||
        !tue_timing_measure(setup->parameters, NULL, &machine->timing, error)) {
        microprogram_free(machine->program);
        free(machine);
        return NULL;
    }
    kernel_restart();
    retrieval_open(&machine->retrieval, setup, machine->program);
    server_open(&machine->host, "host", serve_job, machine);
    return machine;
}

static bool submit(struct clare_machine *machine, struct job job, struct error *error)
{
    machine->job = job;
    machine->error = error;
    server_request(&machine->host);
    kernel_run();
    return machine->job_ok;
}

/* A join of one goal is a selection, and keeps clause order. */
static bool answer_query(void *state, const struct query *query, struct answer_sink sink,
                         struct error *error)
{
    return submit(state, (struct job){JOB_QUERY, .query = query, .sink = sink}, error);
}

static bool charge_symbols(void *state, uint64_t symbols, struct error *error)
{
    host_handle(&((struct clare_machine *)state)->retrieval, symbols);
    return submit(state, (struct job){.kind = JOB_COMPUTE}, error);
}

static void forget(void *state, const struct predicate *predicate)
{
    catalogue_forget(&((struct clare_machine *)state)->retrieval.catalogue, predicate);
}

bool clare_rewrite(void *state, const struct predicate *predicate, size_t unchanged,
                   size_t old_count, struct error *error)
{
    struct job job = {JOB_REWRITE, .predicate = predicate, .unchanged = unchanged,
                      .old_count = old_count};
    return submit(state, job, error);
}

static bool update(void *state, const struct change *change, struct error *error)
{
    size_t unchanged = change->was_deleted ? 0 : change->old_count;
    while (unchanged < change->old_count && !change->was_deleted[unchanged]) {
        unchanged++;
    }
    return clare_rewrite(state, change->predicate, unchanged, change->old_count, error);
}

struct client_log *clare_client_log(void *state)
{
    return &((struct clare_machine *)state)->clients;
}

bool clare_idle_until(void *state, uint64_t time_ns, struct error *error)
{
    return submit(state, (struct job){JOB_IDLE, .until_ns = time_ns}, error);
}

bool clare_take_request(void *state, struct error *error)
{
    struct clare_machine *machine = state;
    uint32_t instructions = machine->retrieval.setup.parameters->clare.request_instructions;
    return submit(machine, (struct job){JOB_COMPUTE, .instructions = instructions}, error);
}

static uint64_t now_ns(const void *state)
{
    return ((const struct clare_machine *)state)->retrieval.bus.now_ns;
}

static void collect(void *state, struct run_statistics *run, json_t *object)
{
    struct clare_machine *machine = state;
    struct retrieval *retrieval = &machine->retrieval;
    machine->statistics = clare_statistics_gather(retrieval, &machine->timing);
    run->candidates = retrieval->unification.candidates;
    run->software_fallbacks = retrieval->counts.long_clauses;
    run->sim_time_ns = kernel_now();
    run->cycles = retrieval->bus.cycles;
    clare_statistics_add(object, &machine->statistics);
    client_log_collect(&machine->clients, retrieval->setup.symbols, object);
}

static void report(const void *state, FILE *to)
{
    const struct clare_machine *machine = state;
    clare_report(&machine->statistics, &machine->retrieval, to);
    client_log_report(&machine->clients, machine->retrieval.setup.symbols, to);
}

static void close_machine(void *state)
{
    struct clare_machine *machine = state;
    server_close(&machine->host);
    retrieval_close(&machine->retrieval);
    VECTOR_FREE(machine->clients.records);
    microprogram_free(machine->program);
    free(machine);
}

const struct engine clare_engine = {
    .name = "clare",
    .open = open_machine,
    .join = answer_query,
    .select = answer_query,
    .forget = forget,
    .update = update,
    .charge = charge_symbols,
    .now_ns = now_ns,
    .collect = collect,
    .report = report,
    .close = close_machine,
    .statistics = clare_statistic_groups,
};
