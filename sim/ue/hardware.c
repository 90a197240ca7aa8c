#include "sim/ue/hardware.h"

/* The control processor looks last, when the disks and engines have all had their turn. */
enum {
    PROCESSOR_RANK = KERNEL_RANKS - 1
};
_Static_assert(MAX_ENGINES + 1 <= PROCESSOR_RANK, "each engine needs a rank of its own");

static void log_port(struct port *port, const struct engine_pool *pool)
{
    port->log = instruments_log(pool->supervisor->instruments);
    port->engines = pool->parameters->ue.engines;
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
    disk_system_open(&hardware->disks, parameters, &hardware->memory,
                     parameters->ue.engines * ENGINE_PORTS, pool->changed);
    for (uint32_t disk = 0; disk < hardware->memory.disk_space.disks; disk++) {
        log_port(&hardware->disks.drives[disk].port, pool);
    }
    for (uint32_t engine = 0; engine < parameters->ue.engines; engine++) {
        struct driver *driver = &hardware->drivers[engine];
        driver_open(driver, pool, engine);
        log_port(&driver->inputs[0].port, pool);
        log_port(&driver->inputs[1].port, pool);
        log_port(&driver->output.port, pool);
    }
    return true;
}

void ue_hardware_close(struct ue_hardware *hardware)
{
    for (uint32_t engine = 0; engine < hardware->parameters.ue.engines; engine++) {
        driver_close(&hardware->drivers[engine]);
    }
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

static bool compute(void *context, uint64_t instructions, struct error *error)
{
    struct ue_hardware *hardware = context;
    uint64_t before_ns = jobless_ns(hardware);
    kernel_take_turn(kernel_now() + instructions * hardware->parameters.cp.instruction_ns,
                     PROCESSOR_RANK);
    hardware->processor_alone_ns += jobless_ns(hardware) - before_ns;
    return error->status == STATUS_OK &&
           supervisor_poll(hardware->pool.supervisor, kernel_now(), error);
}

static void transfer(void *context, struct page *const *pages, size_t count,
                     enum transfer_direction direction)
{
    disk_system_transfer(&((struct ue_hardware *)context)->disks,
                         (struct disk_request){pages, count, direction}, PROCESSOR_RANK);
}

static void fetch(void *context, struct page *const *arriving, size_t count)
{
    disk_system_ask(&((struct ue_hardware *)context)->disks,
                    (struct disk_request){arriving, count, TRANSFER_READ});
}

static void start_job(void *context, uint32_t engine, struct ue_job *job, struct error *error)
{
    driver_start(&((struct ue_hardware *)context)->drivers[engine], job, error);
}

static void await_change(void *context)
{
    kernel_await(((struct ue_hardware *)context)->pool.changed);
    kernel_take_turn(kernel_now(), PROCESSOR_RANK);
}

struct ue_machine ue_hardware_machine(struct ue_hardware *hardware)
{
    return (struct ue_machine){hardware, compute, transfer, fetch, start_job, await_change};
}
