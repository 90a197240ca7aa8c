#include "sim/software/engines.h"

#include "models/query/clause_order.h"
#include "models/software/executor.h"
#include "sim/software/statistics.h"

struct software {
    const char *name;
    struct executor executor;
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
    software->executor.context = (struct index_context){
        setup->engine->method, &SECTION(&setup->parameters, index), setup->symbols,
        .poll_context = setup->supervisor, .poll = poll_supervisor};
    return software;
}

static struct executor *executor_of(void *state)
{
    return &((struct software *)state)->executor;
}

static bool join_goals(void *state, const struct query *query, struct answer_sink sink,
                       struct error *error)
{
    struct executor *executor = executor_of(state);
    return poll_supervisor(executor->context.poll_context, error) &&
           executor_join(executor, query, sink, error);
}

static bool select_clauses(void *state, const struct query *query, struct answer_sink sink,
                           struct error *error)
{
    struct clause_order order = {0};
    bool ok =
        join_goals(state, query, (struct answer_sink){&order, .take = clause_order_take}, error);
    clause_order_sort(&order);
    ok = ok && clause_order_deliver(&order, sink, error);
    clause_order_free(&order);
    return ok;
}

static void forget(void *state, const struct predicate *predicate)
{
    executor_forget(executor_of(state), predicate);
}

static bool update(void *state, const struct change *change, struct error *error)
{
    (void)error;
    executor_update(executor_of(state), change);
    return true;
}

static bool charge_symbols(void *state, uint64_t symbols, struct error *error)
{
    (void)symbols;
    return poll_supervisor(executor_of(state)->context.poll_context, error);
}

static uint64_t now_ns(const void *state)
{
    (void)state;
    return 0;
}

static void collect(void *state, struct run_statistics *run, json_t *object)
{
    struct executor *executor = executor_of(state);
    struct index_counts *counts = &executor->context.counts;
    executor_count_storage(executor);
    run->candidates = counts->candidates;
    software_statistics_add(object, counts);
}

static void report(const void *state, FILE *to)
{
    const struct software *software = state;
    software_report(software->name, &software->executor.context.counts, to);
}

static void close_software(void *state)
{
    executor_free(executor_of(state));
    free(state);
}

#define SOFTWARE_ENGINE(stem, engine_name)                                                         \
    const struct engine stem##_engine = {(engine_name),                                            \
                                         &stem##_method,                                           \
                                         .open = open_software,                                    \
                                         .join = join_goals,                                       \
                                         .select = select_clauses,                                 \
                                         .forget = forget,                                         \
                                         .update = update,                                         \
                                         .charge_symbols = charge_symbols,                         \
                                         .now_ns = now_ns,                                         \
                                         .collect = collect,                                       \
                                         .report = report,                                         \
                                         .close = close_software,                                  \
                                         .statistics = software_statistic_groups}

SOFTWARE_ENGINE(nested, "nested");
SOFTWARE_ENGINE(sort, "sort");
SOFTWARE_ENGINE(trie, "trie");
SOFTWARE_ENGINE(lattice, "lattice");
SOFTWARE_ENGINE(lattice_up, "lattice-up");
SOFTWARE_ENGINE(prefix_net, "prefix-net");
SOFTWARE_ENGINE(outline, "outline");
SOFTWARE_ENGINE(hash, "hash");
