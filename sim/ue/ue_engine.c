#include "ue/ue_engine.h"

#include "algebra/clause_order.h"
#include "host/control_processor.h"
#include "output/figures.h"
#include "ue/ue_report.h"

/* The control processor looks last, when the disks and engines have all had their turn. */
enum {
    PROCESSOR_RANK = KERNEL_RANKS - 1
};
_Static_assert(MAX_ENGINES + 1 <= PROCESSOR_RANK, "each engine needs a rank of its own");

/* What the program asks of the control processor. */
struct request {
    const struct query *query; /* or NULL, only to spend time */
    struct answer_sink sink;
    uint64_t symbols;
    struct error *error;
};

struct ue_machine {
    const struct parameters *parameters;
    struct page_memory memory;
    struct disk_system disks;
    struct engine_room room;
    struct driver drivers[MAX_ENGINES];
    struct control_processor processor;
    struct server processor_server;
    struct request request;
    struct ue_statistics statistics;
};

/* The time so far in which no engine had a job. */
static uint64_t jobless_ns(const struct ue_machine *machine)
{
    return kernel_now() - engine_room_job_ns(&machine->room);
}

static bool compute(void *context, uint64_t instructions, struct error *error)
{
    struct ue_machine *machine = context;
    uint64_t before_ns = jobless_ns(machine);
    kernel_take_turn(kernel_now() + instructions * machine->parameters->cp.instruction_ns,
                     PROCESSOR_RANK);
    machine->statistics.time.control_processor_ns += jobless_ns(machine) - before_ns;
    return error->status == STATUS_OK &&
           supervisor_poll(machine->room.supervisor, kernel_now(), error);
}

static void transfer(void *context, struct page *const *pages, size_t count,
                     enum transfer_direction direction)
{
    disk_system_transfer(&((struct ue_machine *)context)->disks,
                         (struct disk_request){pages, count, direction}, PROCESSOR_RANK);
}

static void fetch(void *context, struct page *const *arriving, size_t count)
{
    disk_system_ask(&((struct ue_machine *)context)->disks,
                    (struct disk_request){arriving, count, TRANSFER_READ});
}

static void start_job(void *context, uint32_t engine, struct ue_job *job, struct error *error)
{
    driver_start(&((struct ue_machine *)context)->drivers[engine], job, error);
}

static void await_change(void *context)
{
    kernel_await(((struct ue_machine *)context)->room.changed);
    kernel_take_turn(kernel_now(), PROCESSOR_RANK);
}

static void serve_request(void *owner)
{
    struct ue_machine *machine = owner;
    const struct request *request = &machine->request;
    if (request->query) {
        control_processor_join(&machine->processor, request->query, request->sink, request->error);
    } else {
        charge(&machine->processor.context,
               request->symbols * machine->parameters->cp.symbol_instructions, request->error);
    }
}

static bool submit(struct ue_machine *machine, struct request request)
{
    machine->request = request;
    server_request(&machine->processor_server);
    kernel_run();
    if (machine->processor_server.is_busy) {
        return error_set(request.error, STATUS_CHECK_FAILED,
                         "the control processor waits at %s for something that cannot come",
                         figure_time(kernel_now()).text);
    }
    return request.error->status == STATUS_OK;
}

static void watch_ports(struct ue_machine *machine, struct instruments *instruments)
{
    for (uint32_t engine = 0; engine < machine->parameters->ue.engines; engine++) {
        struct driver *driver = &machine->drivers[engine];
        driver->inputs[0].port.instruments = driver->inputs[1].port.instruments = instruments;
        driver->output.port.instruments = instruments;
    }
    for (uint32_t disk = 0; disk < machine->memory.disk_space.disks; disk++) {
        machine->disks.drives[disk].port.instruments = instruments;
    }
}

static void *open_machine(const struct engine_setup *setup, struct error *error)
{
    const struct parameters *parameters = setup->parameters;
    if (setup->microcode) {
        error_set(error, STATUS_BAD_INPUT, "--microcode is for the clare engine");
        return NULL;
    }
    struct ue_machine *machine = allocate(1, sizeof *machine);
    if (!page_memory_open(&machine->memory, parameters, error)) {
        free(machine);
        return NULL;
    }
    kernel_restart();
    machine->parameters = parameters;
    machine->room = (struct engine_room){
        .parameters = parameters,
        .supervisor = setup->supervisor,
        .disks = &machine->disks,
        .changed = kernel_event_new(),
    };
    disk_system_open(&machine->disks, parameters, &machine->memory,
                     parameters->ue.engines * ENGINE_PORTS, machine->room.changed);
    for (uint32_t engine = 0; engine < parameters->ue.engines; engine++) {
        driver_open(&machine->drivers[engine], &machine->room, engine);
    }
    watch_ports(machine, setup->supervisor->instruments);
    machine->processor = control_processor_new(
        parameters, setup->symbols, &machine->memory,
        (struct machine){machine, compute, transfer, fetch, start_job, await_change});
    server_open(&machine->processor_server, "control_processor", serve_request, machine);
    return machine;
}

static bool join(void *state, const struct query *query, struct answer_sink sink,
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
    bool ok = join(state, query, (struct answer_sink){&order, clause_order_take}, error) &&
              charge_symbols(state, clause_order_sort(&order), error) &&
              clause_order_deliver(&order, sink, error);
    clause_order_free(&order);
    return ok;
}

static void forget(void *state, const struct predicate *predicate)
{
    control_processor_forget(&((struct ue_machine *)state)->processor, predicate);
}

static uint64_t now_ns(const void *state)
{
    (void)state;
    return kernel_now();
}

static void collect(void *state, struct run_statistics *run, json_t *object)
{
    struct ue_machine *machine = state;
    struct ue_statistics *statistics = &machine->statistics;
    statistics->control = machine->processor.context.counts;
    statistics->memory = machine->memory;
    /* With no job running, the control processor either computes or waits for a disk. */
    statistics->time.disk_ns = jobless_ns(machine) - statistics->time.control_processor_ns;
    ue_statistics_add_engines(statistics, machine->drivers, engine_room_job_ns(&machine->room));
    ue_statistics_add_disks(statistics, &machine->disks);

    run->candidates = statistics->control.joins.candidates;
    run->software_fallbacks =
        statistics->control.fallback_tuples + statistics->control.fallback_pairs;
    run->sim_time_ns = kernel_now();
    run->cycles = statistics->cycles;
    ue_statistics_add(object, statistics);
}

static void report(const void *state, FILE *to)
{
    const struct ue_machine *machine = state;
    ue_report(&machine->statistics, machine->parameters, to);
}

static void close_machine(void *state)
{
    struct ue_machine *machine = state;
    server_close(&machine->processor_server);
    control_processor_free(&machine->processor);
    for (uint32_t engine = 0; engine < machine->parameters->ue.engines; engine++) {
        driver_close(&machine->drivers[engine]);
    }
    disk_system_close(&machine->disks);
    kernel_event_free(machine->room.changed);
    page_memory_free(&machine->memory);
    free(machine);
}

const struct engine ue_engine = {
    .name = "ue",
    .open = open_machine,
    .join = join,
    .select = select_clauses,
    .forget = forget,
    .charge = charge_symbols,
    .now_ns = now_ns,
    .collect = collect,
    .report = report,
    .close = close_machine,
    .statistics = ue_statistic_groups,
};
