#include "sim/ue/hardware.h"

#include "models/support/arithmetic.h"

/* The control processor looks last, when the disks and engines have all had their turn. */
enum {
    PROCESSOR_RANK = KERNEL_RANKS - 1
};
_Static_assert(MAX_ENGINES + 1 <= PROCESSOR_RANK, "each engine needs a rank of its own");

static void watch_port(struct port *port, const struct engine_pool *pool)
{
    struct instruments *instruments = pool->supervisor->instruments;
    uint32_t engine = port->number / ENGINE_PORTS;
    port->engines = pool->parameters->ue.engines;
    port->log = instruments_log(instruments, engine < port->engines ? engine : EVERY_MODEL);
    port->row = port_row_new(instruments_timeline(instruments), port->number, port->engines);
}

static void start_workers(struct ue_hardware *hardware)
{
    struct engine_pool *pool = &hardware->pool;
    uint32_t engines = hardware->parameters.ue.engines;
    struct stretch *stretches[MAX_ENGINES];
    for (uint32_t engine = 0; engine < engines; engine++) {
        stretches[engine] = &hardware->drivers[engine].stretch;
    }
    /* In lock step a stretch is one clock, which is less than handing it over costs. */
    if (!pool->is_watched && !pool->sim.lockstep) {
        uint64_t threads = pool->sim.threads ? pool->sim.threads : workers_allowed();
        pool->workers = workers_start(least_of(threads, engines), stretches, engines);
    }
}

bool ue_hardware_open(struct ue_hardware *hardware, const struct engine_setup *setup,
                      struct error *error)
{
    *hardware = (struct ue_hardware){.parameters = ue_settings_of(&setup->parameters)};
    const struct ue_settings *parameters = &hardware->parameters;
    if (!page_memory_open(&hardware->memory, parameters, error)) {
        return false;
    }
    kernel_restart();
    struct engine_pool *pool = &hardware->pool;
    *pool = (struct engine_pool){parameters,       SECTION(&setup->parameters, sim),
                                 setup->symbols,   setup->supervisor,
                                 &hardware->disks, .changed = kernel_event_new()};
    struct timeline *timeline = instruments_timeline(setup->supervisor->instruments);
    pool->rows = processor_rows_new(timeline);
    disk_system_open(&hardware->disks, parameters, &hardware->memory,
                     parameters->ue.engines * ENGINE_PORTS, pool->changed);
    for (uint32_t disk = 0; disk < hardware->memory.disk_space.disks; disk++) {
        timeline_watch_disk(timeline, &hardware->disks.drives[disk].disk, disk);
        watch_port(&hardware->disks.drives[disk].port, pool);
    }
    for (uint32_t engine = 0; engine < parameters->ue.engines; engine++) {
        struct driver *driver = &hardware->drivers[engine];
        driver_open(driver, pool, engine);
        watch_port(&driver->inputs[0].port, pool);
        watch_port(&driver->inputs[1].port, pool);
        watch_port(&driver->output.port, pool);
    }
    start_workers(hardware);
    return true;
}

void ue_hardware_close(struct ue_hardware *hardware)
{
    workers_stop(hardware->pool.workers);
    for (uint32_t engine = 0; engine < hardware->parameters.ue.engines; engine++) {
        driver_close(&hardware->drivers[engine]);
    }
    run_row_add_wait(hardware->pool.rows.run, kernel_now());
    job_vectors_write(&hardware->drivers[0].vectors, false); /* the end of the list */
    disk_system_close(&hardware->disks);
    kernel_event_free(hardware->pool.changed);
    page_memory_free(&hardware->memory);
}

/* The time so far in which no engine had a job. */
static uint64_t jobless_ns(const struct ue_hardware *hardware)
{
    return kernel_now() - engine_pool_job_ns(&hardware->pool);
}

static void spend_computing(struct what_if *time, uint64_t time_ns)
{
    what_if_spend(time, time_ns, (struct what_if){{[MACHINE_PROCESSOR] = time_ns / 2}});
}

static bool compute(void *context, uint64_t instructions, struct error *error)
{
    struct ue_hardware *hardware = context;
    uint64_t before_ns = jobless_ns(hardware);
    uint64_t time_ns = cp_time_ns(&hardware->parameters.cp, instructions);
    kernel_take_turn(kernel_now() + time_ns, PROCESSOR_RANK);
    hardware->processor_ns += time_ns;
    spend_computing(&hardware->what_if, time_ns);

    uint64_t alone_ns = jobless_ns(hardware) - before_ns;
    hardware->processor_alone_ns += alone_ns;
    processor_rows_add(hardware->pool.rows, kernel_now() - time_ns, kernel_now(), alone_ns);
    return error->status == STATUS_OK &&
           supervisor_poll(hardware->pool.supervisor, kernel_now(), error);
}

static void transfer(void *context, struct page *const *pages, size_t count,
                     enum transfer_direction direction)
{
    struct ue_hardware *hardware = context;
    uint64_t start_ns = kernel_now();
    disk_system_transfer(&hardware->disks, (struct disk_request){pages, count, direction},
                         PROCESSOR_RANK);
    uint64_t time_ns = kernel_now() - start_ns;
    what_if_spend(&hardware->what_if, time_ns, (struct what_if){{[MACHINE_DISK] = time_ns / 2}});
}

static void fetch(void *context, struct page *const *arriving, size_t count)
{
    struct ue_hardware *hardware = context;
    disk_system_ask(&hardware->disks, (struct disk_request){arriving, count, TRANSFER_READ},
                    hardware->what_if);
}

static void start_job(void *context, uint32_t engine, struct ue_job *job, struct error *error)
{
    struct ue_hardware *hardware = context;
    const struct cp_parameters *cp = &hardware->parameters.cp;
    for (int side = 0; side < 2; side++) {
        const struct page_span *span = &job->inputs[side];
        const struct page *last = span->count > 0 ? span->pages[span->count - 1] : NULL;
        if (last && last->place == PAGE_IN_MEMORY &&
            last->extent < hardware->disks.arrivals.count) {
            /* The job was prepared after its pages had come. */
            struct what_if ready = hardware->disks.arrivals.items[last->extent];
            spend_computing(&ready, cp_time_ns(cp, cp->job_instructions));
            what_if_await(&hardware->what_if, ready);
        }
    }
    hardware->drivers[engine].what_if = hardware->what_if;
    driver_start(&hardware->drivers[engine], job, error);
}

static void end_job(void *context, uint32_t engine)
{
    struct ue_hardware *hardware = context;
    what_if_await(&hardware->what_if, hardware->drivers[engine].what_if);
}

struct what_if ue_hardware_what_if(const struct ue_hardware *hardware)
{
    struct what_if end = hardware->what_if;
    for (uint32_t disk = 0; disk < hardware->memory.disk_space.disks; disk++) {
        what_if_await(&end, hardware->disks.drives[disk].finished);
    }
    return end;
}

static void await_change(void *context)
{
    kernel_await(((struct ue_hardware *)context)->pool.changed);
    kernel_take_turn(kernel_now(), PROCESSOR_RANK);
}

struct ue_machine ue_hardware_machine(struct ue_hardware *hardware)
{
    return (struct ue_machine){hardware, compute,   transfer,    end_job,
                               fetch,    start_job, await_change};
}
