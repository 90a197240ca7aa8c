#include "sim/clare/tue_timing.h"

#include "firmware/microprogram.h"
#include "models/clare/pif.h"
#include "sim/clare/delay_cell_check.h"
#include "sim/kernel/tue_rtl.h"

#define NEVER UINT64_MAX
#define WORD(tag, content) ((tag) << CLARE_TAG_SHIFT | (content))

enum {
    /* What each operation is to find equal on both sides. */
    VALUE = WORD(CLARE_TAG_ATOM, 1),
    PARKED_DB = WORD(CLARE_TAG_ATOM, 2),
    PARKED_QUERY = WORD(CLARE_TAG_ATOM, 3),
    DB_A = WORD(CLARE_TAG_VARIABLE, 4),
    DB_B = WORD(CLARE_TAG_VARIABLE, 5),
    FIRST_DB_A = DB_A | WORD(CLARE_TAG_FIRST, 0),
    QUERY_X = WORD(CLARE_TAG_VARIABLE | CLARE_TAG_OF_QUERY, 6),

    /* In the Query Memory. */
    WORD_ADDRESS = 1,
    PARKED_ADDRESS = 2,
    CELL_ADDRESS = CLARE_QUERY_CELLS,
};

static const char *const atoms[] = {"none", "a", "idle_db", "idle_query"};

struct view_setup tue_timing_view(uint32_t clock_ns)
{
    return table1_view(clock_ns, atoms, COUNT_OF(atoms));
}

struct stimulus {
    uint32_t buffer;
    uint32_t cell;     /* what the query's variable holds, or 0 */
    uint32_t chain[3]; /* in the DB Memory each is bound to the next, until a 0 */
};

static const struct stimulus stimuli[CLARE_OPERATIONS] = {
    [MATCH] = {.buffer = VALUE},
    [DB_STORE] = {.buffer = FIRST_DB_A},
    [QUERY_STORE] = {.buffer = VALUE},
    [DB_FETCH] = {.buffer = DB_A, .chain = {DB_A, VALUE}},
    [QUERY_FETCH] = {.buffer = VALUE, .cell = DB_A, .chain = {DB_A, VALUE}},
    [DB_CROSS_BOUND_FETCH] = {.buffer = DB_A, .chain = {DB_A, QUERY_X, VALUE}},
    [QUERY_CROSS_BOUND_FETCH] = {.buffer = VALUE, .cell = DB_A, .chain = {DB_A, DB_B, VALUE}},
};

struct bench {
    struct tue_rtl *rtl;
    const struct microprogram *program;
    uint64_t period_ns, next_edge_ns;
    uint64_t stops[CLARE_STOPS];
    struct cycle_timing cycle; /* the last one run */
    bool is_measuring;
};

/* Returns the time of the next event. */
static uint64_t observe(struct bench *bench, const struct tue_inputs *in, uint64_t now_ns)
{
    uint64_t stops[CLARE_STOPS];
    uint64_t next_ns = tue_rtl_evaluate(bench->rtl, in, now_ns, stops);
    for (size_t i = 0; i < CLARE_STOPS; i++) {
        if (stops[i] != bench->stops[i]) {
            bench->stops[i] = stops[i];
            bench->cycle.arrival_ns[i] = now_ns - bench->cycle.edge_ns;
            struct stop_history *history = &bench->cycle.history[i];
            history->count += history->count < MAX_STOP_CHANGES; /* the last is always kept */
            history->changes[history->count - 1].after_ns = bench->cycle.arrival_ns[i];
            history->changes[history->count - 1].value = stops[i];
        }
    }
    return next_ns;
}

/* From a rising edge until all has settled. If that takes more than a period, edges are left out.
 */
static void run_cycle(struct bench *bench, struct tue_inputs in)
{
    uint64_t edge_ns = bench->next_edge_ns;
    uint64_t fall_ns = edge_ns + bench->period_ns / 2;
    bench->cycle = (struct cycle_timing){.edge_ns = edge_ns};
    for (size_t i = 0; i < CLARE_STOPS; i++) {
        bench->cycle.arrival_ns[i] = NEVER;
        bench->cycle.history[i].before = bench->stops[i];
    }
    in.measuring = bench->is_measuring;
    for (uint64_t now_ns = edge_ns; now_ns != NO_EVENT;) {
        in.clock = now_ns < fall_ns;
        uint64_t event_ns = observe(bench, &in, now_ns);
        bench->next_edge_ns = (now_ns / bench->period_ns + 1) * bench->period_ns;
        now_ns = in.clock && fall_ns < event_ns ? fall_ns : event_ns;
    }
}

static const uint64_t *first_use(const struct bench *bench, enum operation operation)
{
    const uint64_t *word = bench->program->words;
    while (bits_get(*word, BITS(OPERATION, CONTINUES)) != operation + 1) {
        word++;
    }
    return word;
}

static void run_instruction(struct bench *bench, uint64_t instruction, uint32_t buffer)
{
    bool takes_cell = bits_get(instruction, BITS(QUERY, ADDRESS)) == CLARE_QUERY_FROM_CELL;
    run_cycle(bench, (struct tue_inputs){.instruction = instruction,
                                         .query_address = takes_cell ? CELL_ADDRESS : WORD_ADDRESS,
                                         .buffer = buffer});
}

static void write_query(struct bench *bench, uint32_t address, uint32_t word)
{
    run_cycle(bench,
              (struct tue_inputs){.host_write = true, .query_address = address, .buffer = word});
}

/* The second cycle's edge loads the registers, and the operation's edge then changes none. */
static void park(struct bench *bench)
{
    uint64_t loads = bits_mask(BITS(LOAD_REG1, WRITE_DB));
    for (int i = 0; i < 2; i++) {
        run_cycle(bench, (struct tue_inputs){.instruction = microinstruction_default() | loads,
                                             .query_address = PARKED_ADDRESS,
                                             .buffer = PARKED_DB});
    }
}

static void prepare(struct bench *bench, const struct stimulus *stimulus)
{
    run_cycle(bench, (struct tue_inputs){.clear = true});
    write_query(bench, PARKED_ADDRESS, PARKED_QUERY);
    if (stimulus->cell) {
        run_instruction(bench, *first_use(bench, QUERY_STORE), stimulus->cell);
    }
    for (size_t i = 1; i < COUNT_OF(stimulus->chain) && stimulus->chain[i]; i++) {
        write_query(bench, WORD_ADDRESS, stimulus->chain[i]);
        run_instruction(bench, *first_use(bench, DB_STORE), stimulus->chain[i - 1]);
    }
    write_query(bench, WORD_ADDRESS, VALUE);
    park(bench);
}

static uint64_t latest_arrival(const struct cycle_timing *cycle, const struct route_stops *routes)
{
    uint64_t latest_ns = 0;
    for (const struct route_stops *route = routes; route < routes + ROUTES; route++) {
        for (uint32_t i = 0; i < route->count; i++) {
            uint64_t arrival_ns = cycle->arrival_ns[route->stops[i]];
            latest_ns = arrival_ns > latest_ns ? arrival_ns : latest_ns;
        }
    }
    return latest_ns;
}

static bool continues(uint64_t instruction)
{
    return bits_get(instruction, BITS(CONTINUES, SPARE));
}

/* A store has worked if the matching fetch finds its word. */
static bool has_worked(struct bench *bench, enum operation operation)
{
    if (operation == DB_STORE || operation == QUERY_STORE) {
        const uint64_t *word = first_use(bench, operation == DB_STORE ? DB_FETCH : QUERY_FETCH);
        do {
            run_instruction(bench, *word, stimuli[operation].buffer);
        } while (continues(*word++));
    }
    return bench->stops[CLARE_STOP_HIT];
}

static bool measure(struct bench *bench, enum operation operation, struct tue_timing *timing,
                    struct error *error)
{
    struct operation_timing *result = &timing->operations[operation];
    const char *name = operations[operation].name;
    const uint64_t *word = first_use(bench, operation);
    prepare(bench, &stimuli[operation]);
    bench->is_measuring = true;
    do {
        run_instruction(bench, *word, stimuli[operation].buffer);
        uint64_t settled_ns =
            latest_arrival(&bench->cycle, tue_routes[operation][result->microcycles]);
        if (settled_ns == NEVER) {
            return error_set(error, STATUS_CHECK_FAILED,
                             "in the timing simulation, a stop on a route of %s did not move",
                             name);
        }
        bench->cycle.settled_ns = settled_ns;
        result->cycles[result->microcycles++] = bench->cycle;
        result->total_ns += settled_ns;
        if (settled_ns > timing->longest_cycle_ns) {
            timing->longest_cycle_ns = settled_ns;
        }
    } while (continues(*word++));
    bench->is_measuring = false;
    return has_worked(bench, operation) ||
           error_set(error, STATUS_CHECK_FAILED,
                     "in the timing simulation, %s gave the wrong result", name);
}

bool tue_timing_measure(const struct clare_settings *parameters, struct waveform *waveform,
                        struct tue_timing *timing, struct error *error)
{
    if (!delay_cell_check(error)) {
        return false;
    }
    const struct tue_parameters *tue = &parameters->tue;
    const uint32_t delays_ns[CLARE_PARTS] = {
        [CLARE_PART_BUFFER] = tue->buffer_ns,
        [CLARE_PART_SELECTOR] = tue->selector_ns,
        [CLARE_PART_REGISTER] = tue->register_ns,
        [CLARE_PART_COMPARATOR] = tue->comparator_ns,
        [CLARE_PART_QUERY_READ] = tue->query_memory_read_ns,
        [CLARE_PART_QUERY_WRITE] = tue->query_memory_write_ns,
        [CLARE_PART_DB_READ] = tue->db_memory_read_ns,
        [CLARE_PART_DB_WRITE] = tue->db_memory_write_ns,
        [CLARE_PART_PORT_B_SELECTOR] = tue->port_b_selector_ns,
        [CLARE_PART_PORT_A_REGISTER] = tue->port_a_register_ns,
    };
    struct microprogram *program = microprogram_stock(STOCK_LEVELS, error);
    struct bench bench = {
        .rtl = tue_rtl_new(delays_ns, waveform),
        .program = program,
        .period_ns = parameters->clare.clock_ns,
    };
    *timing = (struct tue_timing){0};
    bool ok = program != NULL;
    for (int operation = 0; ok && operation < CLARE_OPERATIONS; operation++) {
        ok = measure(&bench, (enum operation)operation, timing, error);
    }
    run_cycle(&bench, (struct tue_inputs){0}); /* so that the waveform shows the last result */
    tue_rtl_free(bench.rtl);
    microprogram_free(program);
    return ok;
}
