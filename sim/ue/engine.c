#include "sim/ue/engine.h"

#include "models/query/clause_order.h"
#include "models/support/figures.h"
#include "models/ue/control_processor.h"
#include "models/ue/memory_bits.h"
#include "sim/ue/hardware.h"
#include "sim/ue/report.h"

/* What the program asks of the control processor. */
struct request {
    const struct query *query;
    struct answer_sink sink;
    const struct change *change; /* with neither, it only spends time */
    uint64_t symbols;
    struct error *error;
};

struct ue_system {
    struct ue_hardware hardware;
    struct control_processor processor;
    struct kernel_process process;
    struct request request;
    struct error failure; /* it may have left jobs half done, so every later request gets it too */
    struct ue_statistics statistics;
};

static void serve_request(void *owner)
{
    struct ue_system *system = owner;
    const struct request *request = &system->request;
    if (request->query) {
        control_processor_join(&system->processor, request->query, request->sink, request->error);
    } else if (request->change) {
        control_processor_update(&system->processor, request->change, request->error);
    } else {
        charge_instructions(&system->processor.context,
                            request->symbols * system->hardware.parameters.cp.symbol_instructions,
                            request->error);
    }
}

static bool copy_failure(const struct error *from, struct error *to)
{
    return from->status == STATUS_OK || error_set(to, from->status, "%s", from->message);
}

static bool submit(struct ue_system *system, struct request request)
{
    if (!copy_failure(&system->failure, request.error)) {
        return false;
    }
    system->request = request;
    kernel_process_request(&system->process);
    kernel_run();
    if (system->process.is_busy) {
        error_set(request.error, STATUS_CHECK_FAILED,
                  "the control processor waits at %s for something that cannot come",
                  figure_time(kernel_now()).text);
    }
    return copy_failure(request.error, &system->failure);
}

static void *open_machine(const struct engine_setup *setup, struct error *error)
{
    if (setup->microcode) {
        error_set(error, STATUS_BAD_INPUT, "--microcode is for the clare engine");
        return NULL;
    }
    struct ue_system *system = allocate(1, sizeof *system);
    if (!ue_hardware_open(&system->hardware, setup, error)) {
        free(system);
        return NULL;
    }
    struct ue_hardware *hardware = &system->hardware;
    system->processor = control_processor_new(&hardware->parameters, setup->symbols,
                                              &hardware->memory, ue_hardware_machine(hardware));
    kernel_process_open(&system->process, "control_processor", serve_request, system);
    return system;
}

static bool join_goals(void *state, const struct query *query, struct answer_sink sink,
                       struct error *error)
{
    return submit(state, (struct request){.query = query, .sink = sink, .error = error});
}

static bool charge_symbols(void *state, uint64_t symbols, struct error *error)
{
    return submit(state, (struct request){.symbols = symbols, .error = error});
}

/* The engine gives its results in the order of their keys, so the control processor sorts them. */
static bool select_clauses(void *state, const struct query *query, struct answer_sink sink,
                           struct error *error)
{
    struct clause_order order = {0};
    bool ok =
        join_goals(state, query, (struct answer_sink){&order, .take = clause_order_take}, error) &&
        charge_symbols(state, clause_order_sort(&order), error) &&
        clause_order_deliver(&order, sink, error);
    clause_order_free(&order);
    return ok;
}

static void forget(void *state, const struct predicate *predicate)
{
    control_processor_forget(&((struct ue_system *)state)->processor, predicate);
}

static bool update(void *state, const struct change *change, struct error *error)
{
    return submit(state, (struct request){.change = change, .error = error});
}

static uint64_t now_ns(const void *state)
{
    (void)state;
    return kernel_now();
}

static void collect(void *state, struct run_statistics *run, json_t *object)
{
    struct ue_system *system = state;
    struct ue_statistics *statistics = &system->statistics;
    statistics->control = system->processor.context.counts;
    const struct ue_hardware *hardware = &system->hardware;
    uint64_t job_ns = engine_pool_job_ns(&hardware->pool);
    statistics->memory = hardware->memory;
    /* With no job running, the control processor either computes or waits for a disk. */
    statistics->time.control_processor_ns = hardware->processor_alone_ns;
    statistics->time.disk_ns = kernel_now() - job_ns - hardware->processor_alone_ns;
    ue_statistics_add_engines(statistics, hardware->drivers, job_ns);
    ue_statistics_add_disks(statistics, &hardware->disks);
    statistics->processor_ns = hardware->processor_ns;
    statistics->doubled = ue_hardware_what_if(hardware);

    run->candidates = statistics->control.joins.candidates;
    run->unifications = run->candidates + statistics->control.restrictions.candidates;
    statistics->memory_bits =
        hardware->parameters.ue.engines * engine_memory_bits(&hardware->parameters.ue);
    run->software_fallbacks =
        statistics->control.fallback_tuples + statistics->control.fallback_pairs;
    run->sim_time_ns = kernel_now();
    run->cycles = statistics->cycles;
    ue_statistics_add(object, statistics);
}

static void report(const void *state, FILE *to)
{
    const struct ue_system *system = state;
    ue_report(&system->statistics, &system->hardware.parameters, to);
}

static void close_machine(void *state)
{
    struct ue_system *system = state;
    kernel_process_close(&system->process);
    control_processor_free(&system->processor);
    ue_hardware_close(&system->hardware);
    error_clear(&system->failure);
    free(system);
}

const struct engine ue_engine = {
    .name = "ue",
    .parameters = "ue. memory. disk. cp. sim.",
    .log_channels = UE_RTL_CHANNELS | CHANNEL(PAGE),
    .open = open_machine,
    .join = join_goals,
    .select = select_clauses,
    .forget = forget,
    .update = update,
    .charge_symbols = charge_symbols,
    .now_ns = now_ns,
    .collect = collect,
    .report = report,
    .close = close_machine,
    .statistics = ue_statistic_groups,
};
