#include "ue/ue_engine.h"

#include "host/control_processor.h"
#include "ue/disk_system.h"
#include "ue/driver.h"
#include "ue/ue_report.h"

struct ue_machine {
    struct engine_setup setup;
    struct page_memory memory;
    struct disk_system disk_system;
    struct driver driver;
    struct control_processor processor;
    struct ue_statistics statistics;

    struct server processor_server;
    const struct query *query; /* its request */
    struct answer_sink sink;
    struct error *error;
    bool query_ok;
};

static bool compute(void *context, uint64_t instructions, struct error *error)
{
    struct ue_machine *machine = context;
    uint64_t duration_ns = instructions * machine->setup.parameters->cp.instruction_ns;
    machine->statistics.time.control_processor_ns += duration_ns;
    kernel_sleep_until(kernel_now() + duration_ns);
    return supervisor_poll(machine->setup.supervisor, kernel_now(), error);
}

static bool read_disk(void *context, uint64_t first_sector, uint64_t sectors,
                      const page_list *pages, struct error *error)
{
    struct ue_machine *machine = context;
    uint64_t start_ns = kernel_now();
    bool ok = disk_system_read(&machine->disk_system, first_sector, sectors, pages, error);
    machine->statistics.time.disk_ns += kernel_now() - start_ns;
    return ok;
}

static bool run_job(void *context, struct ue_job *job, struct error *error)
{
    return driver_run(&((struct ue_machine *)context)->driver, job, error);
}

static void answer_query(void *owner)
{
    struct ue_machine *machine = owner;
    machine->query_ok =
        control_processor_join(&machine->processor, machine->query, machine->sink, machine->error);
}

static void *open_machine(const struct engine_setup *setup, struct error *error)
{
    if (setup->microcode) {
        error_set(error, STATUS_BAD_INPUT, "--microcode is for the clare engine");
        return NULL;
    }
    kernel_restart();
    struct ue_machine *machine = allocate(1, sizeof *machine);
    machine->setup = *setup;
    machine->memory = page_memory_new(setup->parameters);
    disk_system_open(&machine->disk_system, setup->parameters, &machine->memory);
    driver_open(&machine->driver, setup->parameters, &machine->memory, setup->supervisor);
    machine->processor =
        control_processor_new(setup->parameters, setup->symbols, &machine->memory,
                              (struct machine){machine, compute, read_disk, run_job});
    server_open(&machine->processor_server, "control_processor", answer_query, machine);
    return machine;
}

static bool join(void *state, const struct query *query, struct answer_sink sink,
                 struct error *error)
{
    struct ue_machine *machine = state;
    machine->query = query;
    machine->sink = sink;
    machine->error = error;
    server_request(&machine->processor_server);
    kernel_run();
    return machine->query_ok;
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
    const struct driver *driver = &machine->driver;
    statistics->control = machine->processor.context.counts;
    statistics->disk = machine->disk_system.disk;
    statistics->memory = machine->memory;
    statistics->time.control_processor_ns += driver->setup_ns;
    statistics->time.memory_ns = driver->memory_ns;
    statistics->time.engine_ns = driver->engine_ns;
    ue_statistics_set_units(statistics, driver->counters, driver->cycles,
                            machine->setup.parameters->ue.elements);

    run->candidates = statistics->control.joins.candidates;
    run->software_fallbacks =
        statistics->control.fallback_tuples + statistics->control.fallback_pairs;
    run->sim_time_ns = kernel_now();
    run->cycles = driver->cycles;
    ue_statistics_add(object, statistics);
}

static void report(const void *state, FILE *to)
{
    const struct ue_machine *machine = state;
    ue_report(&machine->statistics, machine->setup.parameters, to);
}

static void close_machine(void *state)
{
    struct ue_machine *machine = state;
    server_close(&machine->processor_server);
    control_processor_free(&machine->processor);
    driver_close(&machine->driver);
    disk_system_close(&machine->disk_system);
    free(machine);
}

const struct engine ue_engine = {
    .name = "ue",
    .open = open_machine,
    .join = join,
    .now_ns = now_ns,
    .collect = collect,
    .report = report,
    .close = close_machine,
    .statistics = ue_statistic_groups,
};
