#include "sim/software/engines.h"

#include "models/query/clause_order.h"
#include "models/software/executor.h"
#include "sim/software/statistics.h"

struct software {
    const char *name;
    struct executor executor;
    struct computer computer;
    struct machine_counts machine;
};

static bool poll_supervisor(void *supervisor, struct error *error)
{
    return supervisor_poll(supervisor, 0, error);
}

static void *open_software(const struct engine_setup *setup, struct error *error)
{
    const char *name = setup->engine->name;
    if (setup->microcode) {
        error_set(
            error, STATUS_BAD_INPUT,
            "the %s engine is software, and has no microcode; --microcode needs --engine clare",
            name);
        return NULL;
    }
    struct software *software = allocate(1, sizeof *software);
    software->name = name;
    software->computer = computer_new(&setup->parameters, name);
    software->executor.context = (struct index_context){setup->engine->method,
                                                        &SECTION(&setup->parameters, index),
                                                        setup->symbols,
                                                        &SECTION(&setup->parameters, lattice),
                                                        .poll_context = setup->supervisor,
                                                        .poll = poll_supervisor};
    struct index_context *context = &software->executor.context;
    if (context->method == &lattice_method && context->lattice->processors > 0) {
        context->machine = lattice_machine_open(context->lattice, &software->machine);
        context->run_machine = lattice_machine_run;
    }
    return software;
}

static struct executor *executor_of(void *state)
{
    return &((struct software *)state)->executor;
}

static struct computer *computer_of(void *state)
{
    return &((struct software *)state)->computer;
}

static bool join_goals(void *state, const struct query *query, struct answer_sink sink,
                       struct error *error)
{
    struct executor *executor = executor_of(state);
    if (!poll_supervisor(executor->context.poll_context, error) ||
        !executor_join(executor, query, sink, error)) {
        return false;
    }
    if (executor->context.machine) {
        computer_time_machine_query(computer_of(state), executor, query->goals.count);
    } else {
        computer_time_query(computer_of(state), executor);
    }
    return true;
}

static bool charge_symbols(void *state, uint64_t symbols, struct error *error)
{
    struct computer *computer = computer_of(state);
    computer_run(computer, symbols * computer->cp.symbol_instructions);
    return poll_supervisor(executor_of(state)->context.poll_context, error);
}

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
    executor_forget(executor_of(state), predicate);
    computer_forget(computer_of(state), predicate);
}

static bool update(void *state, const struct change *change, struct error *error)
{
    (void)error;
    executor_update(executor_of(state), change);
    computer_time_update(computer_of(state), executor_of(state), change);
    return true;
}

static uint64_t now_ns(const void *state)
{
    return ((const struct software *)state)->computer.now_ns;
}

static void collect(void *state, struct run_statistics *run, json_t *object)
{
    struct executor *executor = executor_of(state);
    struct index_counts *counts = &executor->context.counts;
    executor_count_storage(executor);
    run->candidates = run->unifications = counts->candidates;
    run->sim_time_ns = now_ns(state);
    software_statistics_add(object, counts, computer_of(state),
                            &((struct software *)state)->machine);
}

static void report(const void *state, FILE *to)
{
    const struct software *software = state;
    software_report(software->name, &software->executor.context.counts, &software->computer,
                    &software->machine, to);
}

static void close_software(void *state)
{
    if (executor_of(state)->context.machine) {
        lattice_machine_close(executor_of(state)->context.machine);
    }
    executor_free(executor_of(state));
    computer_free(computer_of(state));
    free(state);
}

#define SHARED_PARAMETERS                                                                          \
    "disk. cp.instruction_ns cp.issue_width cp.job_instructions cp.symbol_instructions "           \
    "index.max_candidates "

#define SOFTWARE_ENGINE(stem, engine_name, own_parameters)                                         \
    const struct engine stem##_engine = {(engine_name),                                            \
                                         &stem##_method,                                           \
                                         .parameters = SHARED_PARAMETERS own_parameters,           \
                                         .open = open_software,                                    \
                                         .join = join_goals,                                       \
                                         .select = select_clauses,                                 \
                                         .forget = forget,                                         \
                                         .update = update,                                         \
                                         .charge_symbols = charge_symbols,                         \
                                         .now_ns = now_ns,                                         \
                                         .collect = collect,                                       \
                                         .report = report,                                         \
                                         .describe_method = software_describe_method,              \
                                         .close = close_software,                                  \
                                         .statistics = software_statistic_groups}

SOFTWARE_ENGINE(nested, "nested", "");
SOFTWARE_ENGINE(sort, "sort", "index.order");
SOFTWARE_ENGINE(trie, "trie", "index.trie");
SOFTWARE_ENGINE(lattice, "lattice", "lattice. cp.goal_instructions");
SOFTWARE_ENGINE(lattice_up, "lattice-up", "lattice.tree lattice.permanent");
SOFTWARE_ENGINE(prefix_net, "prefix-net", "index.order");
SOFTWARE_ENGINE(outline, "outline", "index.outline_");
SOFTWARE_ENGINE(hash, "hash", "index.hash_");
