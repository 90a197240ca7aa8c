#include "sim/clare/hardware.h"

#include "sim/kernel/kernel.h"

bool clare_hardware_open(struct clare_hardware *hardware, const struct engine_setup *setup,
                         struct error *error)
{
    *hardware = (struct clare_hardware){clare_settings_of(&setup->parameters),
                                        .supervisor = setup->supervisor};
    const struct clare_settings *parameters = &hardware->parameters;
    struct microprogram *program = setup->microcode
                                       ? microprogram_read(setup->microcode, error)
                                       : microprogram_stock(parameters->clare.level, error);
    if (!program || !tue_timing_measure(parameters, NULL, &hardware->timing, error)) {
        microprogram_free(program);
        return false;
    }
    kernel_restart();
    struct instruments *instruments = setup->supervisor->instruments;
    struct view_setup view = fs2_view(parameters->clare.clock_ns, setup->symbols, program);
    struct decoder *decoder = instruments_decoder(instruments, 0, CLARE_CHANNELS, view.clock_ns);
    hardware->program = program;
    hardware->events = decoder ? clare_events_new(decoder, view.legend) : NULL;
    hardware->bus = vme_bus_new(parameters, SECTION(&setup->parameters, sim),
                                instruments_waveform(instruments, 0, &view));
    hardware->bus.vectors = instruments_vectors(instruments);
    hardware->bus.rows = clare_rows_new(instruments_timeline(instruments));
    hardware->fs1 = (struct fs1_driver){&hardware->bus, .supervisor = setup->supervisor};
    hardware->fs2 = (struct fs2_driver){&hardware->bus, .supervisor = setup->supervisor,
                                        setup->symbols, program, microprogram_level(program)};
    return true;
}

void clare_hardware_close(struct clare_hardware *hardware)
{
    vme_bus_free(&hardware->bus);
    if (hardware->events) {
        clare_events_free(hardware->events);
    }
    microprogram_free(hardware->program);
}

static uint64_t now_ns(const void *context)
{
    return ((const struct clare_hardware *)context)->bus.now_ns;
}

static bool wait_until(void *context, uint64_t time_ns, enum host_wait reason, struct error *error)
{
    static const enum clare_part parts[] = {[WAIT_COMPUTING] = PART_HOST,
                                            [WAIT_FOR_DISK] = PART_HOST_DISK,
                                            [WAIT_FOR_CLIENT] = PART_CLIENTS};
    struct clare_hardware *hardware = context;
    vme_skip_to(&hardware->bus, time_ns);
    clare_rows_add(&hardware->bus.rows, parts[reason], hardware->bus.now_ns, 0);
    kernel_sleep_until(hardware->bus.now_ns);
    return supervisor_poll(hardware->supervisor, hardware->bus.now_ns, error);
}

static void log_selection(void *context, const struct selection_start *selection)
{
    struct clare_hardware *hardware = context;
    if (hardware->events) {
        clare_events_select(hardware->events, selection, hardware->bus.now_ns);
    }
}

struct clare_machine clare_hardware_machine(struct clare_hardware *hardware)
{
    return (struct clare_machine){hardware,       now_ns,        wait_until, log_selection,
                                  &hardware->fs1, fs1_set_query, fs1_search, &hardware->fs2,
                                  fs2_load_ns,    fs2_set_query, fs2_search, fs2_read_hit};
}
