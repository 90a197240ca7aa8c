#include "sim/ue/driver.h"

#include <inttypes.h>

#include "models/support/figures.h"
#include "models/term/linearise.h"

enum {
    RESET_CLOCKS = 3,
    POLL_CYCLES = 1 << 12, /* a few milliseconds of the host's time */
    CYCLES_AT_A_TIME = 32, /* between two reports of progress to the kernel's thread */
};

static void tick(struct driver *driver)
{
    uint32_t period_ns = driver->parameters->ue.clock_ns;
    ue_rtl_clock(driver->rtl, &driver->in, &driver->out, driver->now_ns, period_ns);
    driver->now_ns += period_ns;
}

static void write_register(struct driver *driver, uint32_t address, uint32_t data)
{
    driver->in = (struct ue_inputs){
        .register_write = true,
        .register_address = address,
        .register_data = data,
    };
    job_vectors_note(&driver->vectors, JOB_REGISTERS, (uint64_t)address << 32 | data);
    tick(driver);
    driver->in.register_write = false;
}

static void reset(struct driver *driver)
{
    const struct ue_settings *parameters = driver->parameters;
    driver->in = (struct ue_inputs){.reset = true};
    for (int i = 0; i < RESET_CLOCKS; i++) {
        tick(driver);
    }
    write_register(driver, UE_REGISTER_LEVEL_ORDER, parameters->ue.order == ORDER_LEVEL);
    write_register(driver, UE_REGISTER_NETWORK, parameters->ue.topology == TOPOLOGY_NETWORK);
    write_register(driver, UE_REGISTER_ELEMENTS, parameters->ue.elements);
    write_register(driver, UE_REGISTER_STRING_WORDS, parameters->ue.string_words);
    write_register(driver, UE_REGISTER_WINDOW_WORDS, parameters->ue.stack_words);
    if (parameters->ue.pair_slots < UE_PAIR_SLOTS) {
        write_register(driver, UE_REGISTER_PAIR_SLOTS, parameters->ue.pair_slots);
    }
    driver->was_reset = true;
}

/* The clock goes on from its next edge in the kernel's time. */
static void resume_clock(struct driver *driver)
{
    uint64_t period_ns = driver->parameters->ue.clock_ns;
    driver->now_ns = (kernel_now() + period_ns - 1) / period_ns * period_ns;
}

/* Brings all but the waits for the page memory up to date. In kernel time. */
static void account_for_time(struct driver *driver)
{
    struct job_times *times = &driver->times;
    times->engine_ns = driver->working_cycles * driver->parameters->ue.clock_ns;
    times->disk_ns = driver->inputs[0].disk_ns + driver->inputs[1].disk_ns + driver->output.disk_ns;
    engine_rows_advance(&driver->rows, *times, kernel_now());
}

static void note_ports(struct driver *driver)
{
    channel_note_port(&driver->inputs[0]);
    channel_note_port(&driver->inputs[1]);
    channel_note_port(&driver->output);
}

static void describe_tuples(struct driver *driver, const struct channel_tuples *tuples)
{
    const struct operand *operand = tuples->operand;
    write_register(driver, UE_REGISTER_SORT_STAGES, tuples->sort_stages);
    write_register(driver, UE_REGISTER_FIRST_ID, tuples->first_id);
    write_register(driver, UE_REGISTER_ATTRIBUTES, operand->attributes);
    write_register(driver, UE_REGISTER_SELECTED, (uint32_t)operand->selection.count);
    for (uint32_t i = 0; i < operand->selection.count; i++) {
        write_register(driver, UE_REGISTER_SELECTION + i, operand->selection.items[i]);
    }
}

static void start_job(struct driver *driver)
{
    const struct ue_job *job = driver->job;
    uint64_t asked_ns = kernel_now();
    resume_clock(driver);
    if (!driver->was_reset) {
        reset(driver);
    }
    if (job->tuples[0].operand) {
        describe_tuples(driver, &job->tuples[0]);
    }
    if (job->tuples[1].operand) {
        write_register(driver, UE_REGISTER_SIDE, 1);
        describe_tuples(driver, &job->tuples[1]);
        write_register(driver, UE_REGISTER_SIDE, 0);
    }
    if (job->kind == UE_JOB_SORT_JOIN && driver->parameters->ue.sorters == 2) {
        write_register(driver, UE_REGISTER_SORTERS, job->tuples[1].operand ? 2 : 1);
    }
    write_register(driver, UE_REGISTER_KEYS, job->keys);
    write_register(driver, UE_REGISTER_KEEP_KEYS, job->keep_keys[0] + 2U * job->keep_keys[1]);
    write_register(driver, UE_REGISTER_WINDOW_BASE, job->pass * driver->parameters->ue.stack_words);
    write_register(driver, UE_REGISTER_START, job->kind);
    driver->times.setup_ns += driver->now_ns - asked_ns;

    kernel_take_turn(driver->now_ns, driver->rank);
    input_begin(&driver->inputs[0], job->inputs[0]);
    if (job->kind != UE_JOB_SORT) {
        input_begin(&driver->inputs[1], job->inputs[1]);
    }
    output_begin(&driver->output, job->output);
    account_for_time(driver);
    note_ports(driver);
    resume_clock(driver);
}

static bool wants_turn(const struct driver *driver)
{
    uint64_t now_ns = driver->now_ns;
    return driver->pool->sim.lockstep || channel_wants_turn(&driver->inputs[0], now_ns) ||
           channel_wants_turn(&driver->inputs[1], now_ns) ||
           channel_wants_turn(&driver->output, now_ns);
}

static bool turn_buffers(struct driver *driver)
{
    kernel_take_turn(driver->now_ns, driver->rank);
    input_turn(&driver->inputs[0]);
    input_turn(&driver->inputs[1]);
    bool ok = output_turn(&driver->output, driver->error);
    account_for_time(driver);
    note_ports(driver);
    resume_clock(driver);
    if (driver->output.pages_out >= driver->job->pages_out + PAGES_AT_A_TIME) {
        driver->job->pages_out = driver->output.pages_out;
        kernel_notify(driver->pool->changed);
    }
    return ok && driver->error->status == STATUS_OK; /* another engine may have failed */
}

/* Sets the pins for the next clock and does the host's half of each handshake that its edge will
 * complete. Returns whether there is any. */
static bool exchange_words(struct driver *driver)
{
    bool moved = false;
    for (int side = 0; side < 2; side++) {
        struct channel *input = &driver->inputs[side];
        driver->in.in_valid[side] = input_has_word(input);
        if (driver->in.in_valid[side]) {
            driver->in.in[side] = input->front->words[input->cursor];
            if (driver->out.in_ready[side]) {
                job_vectors_note(&driver->vectors, side ? JOB_RIGHT : JOB_LEFT,
                                 driver->in.in[side]);
                input_advance(input);
                moved = true;
            }
        }
    }
    driver->in.out_ready = !driver->output.is_waiting;
    if (driver->in.out_ready && driver->out.out_valid) {
        job_vectors_note(&driver->vectors, JOB_OUT, driver->out.out);
        output_put(&driver->output, driver->out.out);
        moved = true;
    }
    if (driver->out.fallback_valid) {
        job_vectors_note(&driver->vectors, JOB_FALLBACK, driver->out.fallback);
        VECTOR_PUSH(driver->job->fallbacks, driver->out.fallback);
    }
    return moved;
}

static bool has_failed(const struct driver *driver)
{
    return driver->out.broke_assertion || driver->quiet_cycles > driver->pool->sim.watchdog_cycles;
}

/* A stretch ends when anything is needed of the kernel's thread. */
static bool advance(void *owner, uint64_t *reached_ns)
{
    struct driver *driver = owner;
    bool goes_on = true;
    for (int cycles = 0; goes_on && cycles < CYCLES_AT_A_TIME; cycles++) {
        bool awaits_port = driver->inputs[0].is_waiting || driver->inputs[1].is_waiting ||
                           driver->output.is_waiting;
        bool moved = exchange_words(driver);
        driver->working_cycles += !awaits_port || driver->out.active;
        driver->quiet_cycles =
            moved || awaits_port || driver->out.settled ? 0 : driver->quiet_cycles + 1;
        tick(driver);
        goes_on = ++driver->cycles % POLL_CYCLES != 0 && driver->out.busy && !has_failed(driver) &&
                  !wants_turn(driver);
    }
    *reached_ns = driver->now_ns;
    return goes_on;
}

static bool report_failure(struct driver *driver)
{
    kernel_take_turn(driver->now_ns, driver->rank);
    if (driver->out.broke_assertion) {
        return error_set(driver->error, STATUS_CHECK_FAILED,
                         "the engine broke the assertion above at %" PRIu64 " ns", driver->now_ns);
    }
    return error_set(driver->error, STATUS_CHECK_FAILED,
                     "the engine has hung: no word in or out and no pair settled in the %s "
                     "before %" PRIu64 " ns (sim.watchdog_cycles)",
                     figure_of(driver->quiet_cycles, "cycle").text, driver->now_ns);
}

static bool step_until_done(struct driver *driver)
{
    struct engine_pool *pool = driver->pool;
    driver->quiet_cycles = 0;
    while (driver->out.busy) {
        if (wants_turn(driver) && !turn_buffers(driver)) {
            return false;
        }
        workers_run(pool->jobs > 1 ? pool->workers : NULL, &driver->stretch, driver->now_ns);
        if (has_failed(driver)) {
            return report_failure(driver);
        }
        if (driver->cycles % POLL_CYCLES == 0 &&
            !supervisor_poll(pool->supervisor, driver->now_ns, driver->error)) {
            return false;
        }
    }
    return true;
}

static uint64_t total_ns(const struct job_times *times)
{
    return times->setup_ns + times->disk_ns + times->memory_ns + times->engine_ns;
}

/* The most time that one of the channels has spent on its port since the last call. */
static uint64_t take_port_time(struct driver *driver)
{
    uint64_t most_ns = 0;
    struct port *ports[] = {&driver->inputs[0].port, &driver->inputs[1].port, &driver->output.port};
    for (size_t i = 0; i < COUNT_OF(ports); i++) {
        most_ns = greatest_of(most_ns, ports[i]->busy_ns);
        ports[i]->busy_ns = 0;
    }
    return most_ns;
}

/* The engine and its busiest port work at once, so speeding either up helps only until the other
 * is the limit. */
static void estimate_savings(struct driver *driver, struct job_times before)
{
    const struct job_times *times = &driver->times;
    const struct memory_parameters *memory = &driver->parameters->memory;
    uint64_t engine_ns = times->engine_ns - before.engine_ns;
    uint64_t waiting_ns = times->memory_ns - before.memory_ns;
    uint64_t running_ns = engine_ns + waiting_ns;
    uint64_t port_ns = least_of(take_port_time(driver), running_ns);
    bool has_one_clock = memory->word_ns == 0 && memory->latency_ns == 0;
    struct what_if saved = {{
        [MACHINE_DISK] = (times->disk_ns - before.disk_ns) / 2,
        [MACHINE_MEMORY] = greatest_of(waiting_ns / 2, least_of(waiting_ns, port_ns / 2)),
        [MACHINE_ENGINE] =
            (times->setup_ns - before.setup_ns) / 2 +
            (has_one_clock ? running_ns / 2 : least_of(engine_ns / 2, running_ns - port_ns)),
    }};
    what_if_spend(&driver->what_if, total_ns(times) - total_ns(&before), saved);
}

static void run_job(void *owner)
{
    struct driver *driver = owner;
    struct job_times *times = &driver->times;
    uint64_t origin_ns = kernel_now() - total_ns(times);
    struct job_times before = *times;
    start_job(driver);
    step_until_done(driver);

    kernel_take_turn(driver->now_ns, driver->rank);
    output_finish(&driver->output, driver->error);
    input_finish(&driver->inputs[0]);
    input_finish(&driver->inputs[1]);

    account_for_time(driver);
    times->memory_ns += kernel_now() - origin_ns - total_ns(times);
    estimate_savings(driver, before);
    uint32_t counters = UE_COUNTERS + UE_COUNTERS_PER_SORTER * (driver->parameters->ue.sorters - 1);
    for (uint32_t counter = 0; counter < counters; counter++) {
        driver->counters[counter] += ue_rtl_counter(driver->rtl, counter);
    }
    driver->job->pairs = ue_rtl_counter(driver->rtl, UE_COUNTER_PAIRS);
    driver->job->pages_out = driver->output.pages_out;
    driver->job->another_pass = driver->out.another_pass;
    driver->job->is_done = true;
    job_vectors_write(&driver->vectors, driver->out.another_pass);
    engine_rows_end_job(&driver->rows, driver->job);

    struct engine_pool *pool = driver->pool;
    if (--pool->jobs == 0) {
        pool->job_ns += kernel_now() - pool->since_ns;
    }
    kernel_notify(pool->changed);
}

uint64_t engine_pool_job_ns(const struct engine_pool *pool)
{
    return pool->job_ns + (pool->jobs > 0 ? kernel_now() - pool->since_ns : 0);
}

void driver_open(struct driver *driver, struct engine_pool *pool, uint32_t engine)
{
    const struct ue_parameters *ue = &pool->parameters->ue;
    struct instruments *instruments = pool->supervisor->instruments;
    struct view_setup view = ue_view(ue, pool->symbols);
    struct decoder *decoder =
        instruments_decoder(instruments, engine, UE_RTL_CHANNELS, ue->clock_ns);
    *driver = (struct driver){.pool = pool, .parameters = pool->parameters, .rank = 1 + engine};
    driver->vectors.to = instruments_vectors(instruments);
    driver->events = decoder ? ue_events_new(decoder, view.legend, engine, ue) : NULL;
    driver->rows = engine_rows_new(instruments_timeline(instruments), pool->rows.run, engine,
                                   ue->engines == 1);
    struct waveform *waveform = instruments_waveform(instruments, engine, &view);
    pool->is_watched |= waveform != NULL;
    driver->rtl = ue_rtl_new((struct ue_needs){waveform, ue->topology == TOPOLOGY_NETWORK,
                                               ue->sorters == 2, pool->sim.power_up_seed});
    driver->stretch = (struct stretch){advance, driver, .rank = driver->rank};
    kernel_process_open(&driver->process, "engine", run_job, driver);
    struct channel *channels[ENGINE_PORTS] = {&driver->inputs[0], &driver->inputs[1],
                                              &driver->output};
    for (uint32_t i = 0; i < ENGINE_PORTS; i++) {
        channel_open(channels[i], pool->disks, engine * ENGINE_PORTS + i, driver->rank);
    }
}

void driver_close(struct driver *driver)
{
    kernel_process_close(&driver->process);
    channel_close(&driver->inputs[0]);
    channel_close(&driver->inputs[1]);
    channel_close(&driver->output);
    ue_rtl_free(driver->rtl);
    if (driver->events) {
        ue_events_free(driver->events);
    }
}

void driver_start(struct driver *driver, struct ue_job *job, struct error *error)
{
    if (driver->pool->jobs++ == 0) {
        driver->pool->since_ns = kernel_now();
        run_row_add_wait(driver->pool->rows.run, kernel_now());
    }
    engine_rows_start_job(&driver->rows, kernel_now());
    if (driver->events) {
        ue_events_expect_job(driver->events, job);
    }
    driver->jobs++;
    driver->job = job;
    driver->error = error;
    kernel_process_request(&driver->process);
}
