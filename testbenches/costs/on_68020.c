/* Built for a 68020 and run under QEMU. It runs one query with each software method and with each
 * machine's host, and prints their steps. counter_plugin.c counts the instructions.
 * usage: on_68020 < IMAGE, as write_image.c writes it */
#include <inttypes.h>
#include <string.h>

#include "models/clare/join.h"
#include "models/software/executor.h"
#include "models/software/step_costs.h"
#include "models/ue/fallback.h"
#include "models/ue/stored_relation.h"

enum {
    IMAGE_WORDS = 1 << 22,
    MAX_NESTED_PAIRS = 2000000, /* more would only take longer */
};

static uint32_t image[IMAGE_WORDS];
static const uint32_t *next_word = image;
static struct error error;
static volatile bool is_counting;

static __attribute__((noinline)) void start_counting(void)
{
    is_counting = true;
}

static __attribute__((noinline)) void stop_counting(void)
{
    is_counting = false;
}

static void require(bool ok)
{
    if (!ok) {
        fprintf(stderr, "on_68020: %s\n", error.message ? error.message : "the image is bad");
        exit(EXIT_FAILURE);
    }
}

static const struct cell *read_term(void)
{
    const struct cell *term = (const struct cell *)next_word;
    next_word = (const uint32_t *)term_next(term);
    return term;
}

static void read_symbols(struct symbols *symbols)
{
    for (uint32_t symbol = 0, count = *next_word++; symbol < count; symbol++) {
        uint32_t length = next_word[2];
        require(symbol_intern(symbols, next_word[0], (const char *)(next_word + 3), length,
                              next_word[1]) == symbol);
        next_word += 3 + divide_up(length, sizeof(uint32_t));
    }
}

static struct query read_query(struct knowledge_base *base)
{
    struct query query = {.variable_count = *next_word++};
    for (uint32_t goals = *next_word++; goals > 0; goals--) {
        const struct cell *goal = read_term();
        bool is_new = !knowledge_base_find(base, goal->symbol);
        for (uint32_t clauses = *next_word++; clauses > 0; clauses--) {
            struct clause clause = {.variable_count = *next_word++};
            clause.term = read_term();
            if (is_new) {
                knowledge_base_add(base, clause);
            }
        }
        VECTOR_PUSH(query.goals, (struct goal){goal, knowledge_base_find(base, goal->symbol)});
    }
    return query;
}

static void set_defaults(const struct parameter *table, void *section)
{
    for (; table->key; table++) {
        memcpy((char *)section + table->offset, &table->standard, sizeof table->standard);
    }
}

/* Delivering an answer is free on every engine. The linker puts this in answer_builder_take()'s
 * place. */
bool deliver_tuple(void *context, const struct cell *cells, size_t count, const uint32_t *origins,
                   struct error *failure) __asm__("__wrap_answer_builder_take");
bool deliver_tuple(void *context, const struct cell *cells, size_t count, const uint32_t *origins,
                   struct error *failure)
{
    (void)context, (void)cells, (void)count, (void)origins, (void)failure;
    return true;
}

static bool deliver_answer(void *context, const struct answer *answer, struct error *failure)
{
    (void)context, (void)answer, (void)failure;
    return true;
}

static void run_method(const char *name, const struct index_method *method,
                       const struct symbols *symbols, const struct query *query)
{
    struct index_parameters parameters;
    set_defaults(index_parameter_table, &parameters);
    struct lattice_parameters lattice;
    set_defaults(lattice_parameter_table, &lattice);
    struct executor executor = {.context = {method, &parameters, symbols, &lattice}};
    start_counting();
    require(executor_join(&executor, query, (struct answer_sink){.take = deliver_answer}, &error));
    stop_counting();
    uint64_t steps[STEP_KINDS];
    steps_by_kind(&executor.context.counts, steps);
    fputs(name, stdout);
    for (int kind = 0; kind < STEP_KINDS; kind++) {
        printf(" %" PRIu64, steps[kind]);
    }
    putchar('\n');
    executor_free(&executor);
}

/* ---- The hosts, on machines in which no time passes. Each prints the symbols that it charged. */

static uint64_t no_time(const void *context)
{
    (void)context;
    return 0;
}

static uint64_t no_load(const struct fs2_driver *fs2)
{
    (void)fs2;
    return 0;
}

static bool no_wait(void *context, uint64_t amount, struct error *failure)
{
    (void)context, (void)amount, (void)failure;
    return true;
}

static bool no_host_wait(void *context, uint64_t time_ns, enum host_wait reason,
                         struct error *failure)
{
    (void)reason;
    return no_wait(context, time_ns, failure);
}

static void no_log(void *context, const struct selection_start *selection)
{
    (void)context, (void)selection;
}

static void run_clare_host(struct symbols *symbols, const struct query *query)
{
    struct clare_settings settings = {.disk.model = DISK_NONE};
    set_defaults(clare_parameter_table, &settings.clare);
    set_defaults(fs1_parameter_table, &settings.fs1);
    settings.clare.mode = SEARCH_SOFTWARE;
    settings.clare.join = JOIN_IN_HOST;
    settings.clare.symbol_instructions = 1;
    struct clare_machine machine = {.now_ns = no_time,
                                    .wait_until = no_host_wait,
                                    .log_selection = no_log,
                                    .fs2_load_ns = no_load};
    struct clare_host host = host_new(&settings, symbols, machine, false);
    for (size_t i = 0; i < query->goals.count; i++) {
        require(catalogue_find(&host.catalogue, query->goals.items[i].predicate, &error));
    }
    start_counting();
    require(clare_join(&host, query, (struct answer_sink){.take = deliver_answer}, &error));
    stop_counting();
    printf("clare %" PRIu64 "\n", host.counts.instructions);
    host_free(&host);
}

/* The first step of the plan, as if the engine had refused every left tuple. */
static void run_control_processor(const struct symbols *symbols, const struct query *query)
{
    start_counting();
    struct plan plan = plan_query(symbols, query);
    stop_counting();
    printf("plan %zu\n", query->goals.count);
    const struct plan_goal *goals = plan.goals.items;
    if (!goals[0].is_restricted && goals[1].is_restricted) {
        return;
    }
    struct ue_settings settings = {.disk.model = DISK_NONE, .cp.symbol_instructions = 1};
    set_defaults(ue_parameter_table, &settings.ue);
    set_defaults(memory_parameter_table, &settings.memory);
    struct page_memory memory;
    require(page_memory_open(&memory, &settings, &error));
    struct stored_relation sides[2];
    for (int side = 0; side < 2 - goals[0].is_restricted; side++) {
        sides[side] = stored_relation_new(&memory, symbols, goals[side].predicate);
        require(
            stored_relation_append(&sides[side], 0, goals[side].predicate->clauses.count, &error));
    }
    if (goals[0].is_restricted) {
        sides[1].relation =
            relation_new(&memory, symbols, goals[0].restriction.operands[1].attributes, 0);
        require(relation_append(&sides[1].relation, goals[0].pattern.items, goals[0].pattern.count,
                                NULL, &error));
    }
    struct join_context context = {&settings, .machine.compute = no_wait};
    struct join_task task = {&context,
                             goals[0].is_restricted ? &goals[0].restriction : &goals[1].join,
                             {&sides[0].relation, &sides[1].relation},
                             .counts = &context.counts.joins,
                             .sink.take = deliver_tuple};
    for (uint32_t id = 0; id < sides[0].relation.places.count; id++) {
        VECTOR_PUSH(task.rejected[0], id);
    }
    start_counting();
    require(fallback_join(&task, &error));
    stop_counting();
    printf("ue %" PRIu64 "\n", context.counts.instructions);
}

int main(void)
{
    require(fread(image, sizeof *image, IMAGE_WORDS, stdin) < IMAGE_WORDS);
    struct knowledge_base *base = knowledge_base_new(stderr);
    struct symbols *symbols = knowledge_base_symbols(base);
    read_symbols(symbols);
    struct query query = read_query(base);

    require(query.goals.count > 0);
    const struct goal *goals = query.goals.items;
    if (query.goals.count == 1 ||
        (uint64_t)goals[0].predicate->clauses.count * goals[1].predicate->clauses.count <=
            MAX_NESTED_PAIRS) {
        run_method("nested", &nested_method, symbols, &query);
    }
    run_method("sort", &sort_method, symbols, &query);
    run_method("trie", &trie_method, symbols, &query);
    run_method("lattice", &lattice_method, symbols, &query);
    run_method("lattice-up", &lattice_up_method, symbols, &query);
    run_method("prefix-net", &prefix_net_method, symbols, &query);
    run_method("outline", &outline_method, symbols, &query);
    run_method("hash", &hash_method, symbols, &query);
    run_clare_host(symbols, &query);
    run_control_processor(symbols, &query);
    return EXIT_SUCCESS;
}
