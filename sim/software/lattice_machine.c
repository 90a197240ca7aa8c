#include "sim/software/lattice_machine.h"

#include "models/support/arithmetic.h"
#include "models/support/chains.h"
#include "sim/kernel/process.h"

/* An extraction engine, or one of the pool. */
struct unit {
    struct lattice_machine *machine;
    struct kernel_process process;
    uint32_t number;
};

struct lattice_machine {
    struct lattice_parameters parameters;
    uint64_t word_ns;
    struct machine_counts *counts;
    struct unit extractors[2], *pool;
    struct kernel_process generator;
    struct kernel_event *node_ready;
    item_vector idle; /* of the pool */

    const struct join_trace *trace; /* of the join in progress */
    uint32_t ready_nodes[2];
    item_vector queue; /* of pairs, from `next` on */
    size_t next;
    uint64_t output_free_ns;
};

static void work_for(uint64_t time_ns, uint64_t *account_ns)
{
    *account_ns += time_ns;
    kernel_sleep_until(kernel_now() + time_ns);
}

/* The nodes come at an even pace. */
static void extract(void *owner)
{
    const struct unit *unit = owner;
    struct lattice_machine *machine = unit->machine;
    const struct traced_order *order = &machine->trace->orders[unit->number];
    uint32_t *ready = &machine->ready_nodes[unit->number];
    for (uint64_t words = 0; *ready < order->nodes;) {
        uint32_t nodes = order->is_extracted && order->words > 0 ? *ready + 1 : order->nodes;
        uint64_t more = (uint64_t)((wide_t)order->words * nodes / order->nodes) - words;
        work_for(more * machine->word_ns, &machine->counts->extraction_ns);
        words += more;
        *ready = nodes;
        kernel_notify(machine->node_ready);
    }
}

static void queue_pair(struct lattice_machine *machine, uint32_t pair)
{
    VECTOR_PUSH(machine->queue, pair);
    if (machine->idle.count > 0) {
        kernel_process_request(&machine->pool[VECTOR_POP(machine->idle)].process);
    }
}

static void await_node(struct lattice_machine *machine, int side, uint32_t node)
{
    while (machine->ready_nodes[side] <= node) {
        kernel_await(machine->node_ready);
    }
}

static void generate_pairs(void *owner)
{
    struct lattice_machine *machine = owner;
    const struct join_trace *trace = machine->trace;
    for (size_t i = 0; i < trace->first_pairs.count; i++) {
        const struct traced_first_pair *first = &trace->first_pairs.items[i];
        await_node(machine, 0, first->nodes[0]);
        await_node(machine, 1, first->nodes[1]);
        work_for((first->search_steps + 1) * machine->word_ns, &machine->counts->generator_ns);
        queue_pair(machine, first->pair);
    }
    work_for(trace->search_steps * machine->word_ns, &machine->counts->generator_ns);
}

/* The engine waits its turn at the output, and then for its own words. */
static void write_results(struct lattice_machine *machine, uint64_t words)
{
    uint64_t time_ns = words * machine->word_ns;
    machine->counts->output_ns += time_ns;
    machine->output_free_ns = greatest_of(machine->output_free_ns, kernel_now()) + time_ns;
    kernel_sleep_until(machine->output_free_ns);
}

static void serve_queue(void *owner)
{
    const struct unit *unit = owner;
    struct lattice_machine *machine = unit->machine;
    const struct traced_pair *pairs = machine->trace->pairs.items;
    while (machine->next < machine->queue.count) {
        uint32_t number = machine->queue.items[machine->next++];
        const struct traced_pair *pair = &pairs[number];
        uint64_t cycles = divide_up(
            (uint64_t)pair->symbols * machine->parameters.cycles_per_hundred_symbols, 100);
        machine->counts->pairs++;
        machine->counts->symbols += pair->symbols;
        work_for(greatest_of(cycles, 1) * machine->parameters.clock_ns, &machine->counts->pool_ns);
        for (uint32_t lower = number + 1; lower < pair->end; lower = pairs[lower].end) {
            queue_pair(machine, lower);
        }
        if (pair->result_words > 0) {
            write_results(machine, pair->result_words);
        }
    }
    VECTOR_PUSH(machine->idle, unit->number);
}

static void open_unit(struct lattice_machine *machine, struct unit *unit, uint32_t number,
                      const char *name, void (*serve)(void *))
{
    *unit = (struct unit){machine, .number = number};
    kernel_process_open(&unit->process, name, serve, unit);
}

struct lattice_machine *lattice_machine_open(const struct lattice_parameters *parameters,
                                             struct machine_counts *counts)
{
    struct lattice_machine *machine = allocate(1, sizeof *machine);
    kernel_restart();
    *machine = (struct lattice_machine){
        .parameters = *parameters,
        .word_ns = parameters->word_ns ? parameters->word_ns : parameters->clock_ns,
        .counts = counts,
        .pool = allocate(parameters->processors, sizeof *machine->pool),
        .node_ready = kernel_event_new(),
    };
    counts->processors = parameters->processors;
    for (uint32_t side = 0; side < 2; side++) {
        open_unit(machine, &machine->extractors[side], side, "extraction_engine", extract);
    }
    kernel_process_open(&machine->generator, "pair_generator", generate_pairs, machine);
    for (uint32_t i = 0; i < parameters->processors; i++) {
        open_unit(machine, &machine->pool[i], i, "lattice_engine", serve_queue);
        VECTOR_PUSH(machine->idle, i);
    }
    return machine;
}

void lattice_machine_close(struct lattice_machine *machine)
{
    for (uint32_t i = 0; i < machine->parameters.processors; i++) {
        kernel_process_close(&machine->pool[i].process);
    }
    kernel_process_close(&machine->generator);
    for (int side = 0; side < 2; side++) {
        kernel_process_close(&machine->extractors[side].process);
    }
    kernel_event_free(machine->node_ready);
    VECTOR_FREE(machine->idle);
    VECTOR_FREE(machine->queue);
    free(machine->pool);
    free(machine);
}

uint64_t lattice_machine_run(void *state, const struct join_trace *trace)
{
    struct lattice_machine *machine = state;
    uint64_t start_ns = kernel_now();
    machine->trace = trace;
    machine->queue.count = machine->next = 0;
    for (int side = 0; side < 2; side++) {
        machine->ready_nodes[side] = 0;
        kernel_process_request(&machine->extractors[side].process);
    }
    kernel_process_request(&machine->generator);
    kernel_run();
    return kernel_now() - start_ns;
}
