#include "clare/clare_engine.h"

#include "clare/clare_report.h"
#include "server.h"

struct clare_machine {
    struct microprogram *program;
    struct tue_timing timing;
    struct retrieval retrieval;
    struct clare_statistics statistics;

    struct server host;
    const struct goal *goal; /* its request; NULL only to spend time on `symbols` */
    uint64_t symbols;
    struct answer_sink sink;
    struct error *error;
    bool query_ok;
};

static void answer_query(void *owner)
{
    struct clare_machine *machine = owner;
    machine->query_ok =
        machine->goal
            ? retrieval_select(&machine->retrieval, machine->goal, machine->sink, machine->error)
            : retrieval_charge(&machine->retrieval, machine->symbols, machine->error);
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
    server_open(&machine->host, "host", answer_query, machine);
    return machine;
}

static bool submit(struct clare_machine *machine, struct error *error)
{
    machine->error = error;
    server_request(&machine->host);
    kernel_run();
    return machine->query_ok;
}

static bool charge_symbols(void *state, uint64_t symbols, struct error *error)
{
    struct clare_machine *machine = state;
    machine->goal = NULL;
    machine->symbols = symbols;
    return submit(machine, error);
}

static void forget(void *state, const struct predicate *predicate)
{
    retrieval_forget(&((struct clare_machine *)state)->retrieval, predicate);
}

static bool select_clauses(void *state, const struct query *query, struct answer_sink sink,
                           struct error *error)
{
    struct clare_machine *machine = state;
    machine->goal = &query->goals.items[0];
    machine->sink = sink;
    return submit(machine, error);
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
}

static void report(const void *state, FILE *to)
{
    const struct clare_machine *machine = state;
    clare_report(&machine->statistics, &machine->retrieval, to);
}

static void close_machine(void *state)
{
    struct clare_machine *machine = state;
    server_close(&machine->host);
    retrieval_close(&machine->retrieval);
    microprogram_free(machine->program);
    free(machine);
}

const struct engine clare_engine = {
    .name = "clare",
    .open = open_machine,
    .select = select_clauses,
    .forget = forget,
    .charge = charge_symbols,
    .now_ns = now_ns,
    .collect = collect,
    .report = report,
    .close = close_machine,
    .statistics = clare_statistic_groups,
};
