#include "software/software_engines.h"

#include "algebra/clause_order.h"
#include "index/executor.h"
#include "index/generality.h"
#include "software/software_statistics.h"

struct software {
    const char *name;
    struct executor executor;
};

static bool poll_supervisor(void *supervisor, struct error *error)
{
    return supervisor_poll(supervisor, 0, error);
}

static void *open_software(const char *name, const struct index_method *method,
                           const struct engine_setup *setup, struct error *error)
{
    if (setup->microcode) {
        error_set(
            error, STATUS_BAD_INPUT,
            "the %s engine is software, and has no microcode; --microcode needs --engine clare",
            name);
        return NULL;
    }
    struct software *software = allocate(1, sizeof *software);
    software->name = name;
    software->executor.context =
        (struct index_context){method, &setup->parameters->index, setup->symbols,
                               .watcher = setup->supervisor, .poll = poll_supervisor};
    return software;
}

static struct executor *executor_of(void *state)
{
    return &((struct software *)state)->executor;
}

static bool join(void *state, const struct query *query, struct answer_sink sink,
                 struct error *error)
{
    struct executor *executor = executor_of(state);
    return poll_supervisor(executor->context.watcher, error) &&
           executor_join(executor, query, sink, error);
}

static bool select_clauses(void *state, const struct query *query, struct answer_sink sink,
                           struct error *error)
{
    struct clause_order order = {0};
    bool ok = join(state, query, (struct answer_sink){&order, clause_order_take}, error);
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

static bool charge(void *state, uint64_t symbols, struct error *error)
{
    (void)symbols;
    return poll_supervisor(executor_of(state)->context.watcher, error);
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
    bool keeps_orders = executor->context.method->create == generality_create;
    for (size_t i = 0; keeps_orders && i < executor->kept.count; i++) {
        if (executor->kept.items[i].table->index) {
            generality_count_storage(executor->kept.items[i].table->index, counts);
        }
    }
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

bool engine_is_software(const struct engine *engine)
{
    return engine->join == join;
}

#define SOFTWARE_ENGINE(stem, engine_name)                                                         \
    static void *open_##stem(const struct engine_setup *setup, struct error *error)                \
    {                                                                                              \
        return open_software(engine_name, &stem##_method, setup, error);                           \
    }                                                                                              \
    const struct engine stem##_engine = {                                                          \
        .name = (engine_name),                                                                     \
        .open = open_##stem,                                                                       \
        .join = join,                                                                              \
        .select = select_clauses,                                                                  \
        .forget = forget,                                                                          \
        .update = update,                                                                          \
        .charge = charge,                                                                          \
        .now_ns = now_ns,                                                                          \
        .collect = collect,                                                                        \
        .report = report,                                                                          \
        .close = close_software,                                                                   \
        .statistics = software_statistic_groups,                                                   \
    }

SOFTWARE_ENGINE(nested, "nested");
SOFTWARE_ENGINE(sort, "sort");
SOFTWARE_ENGINE(trie, "trie");
SOFTWARE_ENGINE(lattice, "lattice");
SOFTWARE_ENGINE(lattice_up, "lattice-up");
SOFTWARE_ENGINE(prefix_net, "prefix-net");
SOFTWARE_ENGINE(outline, "outline");
SOFTWARE_ENGINE(hash, "hash");
