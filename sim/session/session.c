#include "sim/session/session.h"

#include <inttypes.h>

#include "models/query/built_ins.h"
#include "models/query/definition.h"
#include "models/query/tested_join.h"
#include "models/reference/final_check.h"

bool session_open(struct session *session, struct session_setup setup, struct error *error)
{
    struct symbols *symbols = knowledge_base_symbols(setup.base);
    *session = (struct session){setup, .checker = setup.is_checked ? checker_new(symbols) : NULL};
    session->state = setup.engine->open(
        &(struct engine_setup){setup.engine, parameters_sections(setup.parameters), symbols,
                               setup.supervisor, setup.microcode},
        error);
    return session->state && supervisor_poll(setup.supervisor, 0, error);
}

void session_close(struct session *session)
{
    if (session->state) {
        session->setup.engine->close(session->state);
    }
    checker_free(session->checker);
}

struct checked_query {
    struct session *session;
    struct answer_sink sink;
    bool is_ordered;
    uint32_t next_clause;
};

static bool check_answer(void *context, const struct answer *answer, struct error *error)
{
    struct checked_query *checked = context;
    struct session *session = checked->session;
    uint64_t now_ns = session->setup.engine->now_ns(session->state);
    if (!checker_accept(session->checker, answer, now_ns, error)) {
        return false;
    }
    if (checked->is_ordered && answer->origins[0] < checked->next_clause) {
        return error_set(error, STATUS_CHECK_FAILED,
                         "clause %" PRIu32 " was selected after clause %" PRIu32 ", at %" PRIu64
                         " ns",
                         answer->origins[0] + 1, checked->next_clause, now_ns);
    }
    checked->next_clause = answer->origins[0] + 1;
    session->setup.statistics->joined_and_checked++;
    return checked->sink.take(checked->sink.context, answer, error);
}

static bool run_checked(struct checked_query *checked, engine_query *run, const struct query *query,
                        struct error *error)
{
    struct session *session = checked->session;
    if (!session->checker) {
        return run(session->state, query, checked->sink, error);
    }
    checker_begin(session->checker, query);
    return run(session->state, query, (struct answer_sink){checked, .take = check_answer}, error) &&
           checker_finish(session->checker, session->setup.engine->now_ns(session->state), error);
}

static bool join_checked(void *context, const struct query *query, struct answer_sink sink,
                         struct error *error)
{
    struct checked_query checked = {.session = context, .sink = sink};
    return run_checked(&checked, checked.session->setup.engine->join, query, error);
}

static bool select_checked(void *context, const struct query *query, struct answer_sink sink,
                           struct error *error)
{
    struct checked_query checked = {.session = context, .sink = sink, .is_ordered = true};
    return run_checked(&checked, checked.session->setup.engine->select, query, error);
}

static void forget(void *context, const struct predicate *predicate)
{
    struct session *session = context;
    session->setup.engine->forget(session->state, predicate);
    if (session->checker) {
        checker_forget(session->checker, predicate);
    }
}

static bool update(void *context, const struct change *change, struct error *error)
{
    struct session *session = context;
    if (session->checker) {
        reference_join_follow(checker_join(session->checker), change->predicate, change->unchanged);
    }
    return session->setup.engine->update(session->state, change, error);
}

static bool charge_symbols(void *context, uint64_t symbols, struct error *error)
{
    struct session *session = context;
    return session->setup.engine->charge_symbols(session->state, symbols, error);
}

struct joiner session_joiner(struct session *session)
{
    return (struct joiner){session, join_checked, select_checked, forget, update, charge_symbols};
}

/* Answers that the host makes from the engine's joins, and the check of them. */
struct host_work {
    struct session *session;
    struct answer_sink sink;
    struct resolution resolution;
    struct final_check check;
};

static struct host_work begin_work(struct session *session, struct answer_sink sink)
{
    return (struct host_work){session, sink,
                              .resolution = {.program.base = session->setup.base,
                                             .joiner = session_joiner(session),
                                             .limits = session->setup.parameters->solve}};
}

static bool keep_for_check(void *context, const struct answer *answer, struct error *error)
{
    struct host_work *work = context;
    final_check_accept(&work->check, answer->cells, answer->cell_count);
    return work->sink.take(work->sink.context, answer, error);
}

/* The reference tables what the host came to table, so that its own search ends too. */
static struct final_check *prepare_check(struct host_work *work)
{
    enum {
        /* Its resolvents are counted more often than the host's goal lists, and are larger. */
        WORK_FACTOR = 8
    };
    struct session *session = work->session;
    struct proof_setup *setup = &work->check.setup;
    *setup = (struct proof_setup){session->setup.base, checker_join(session->checker),
                                  .max_symbols =
                                      WORK_FACTOR * solve_work_limit(&work->resolution.limits)};
    const struct program *program = &work->resolution.program;
    for (size_t i = 0; i < program->procedures.count; i++) {
        const struct procedure *procedure = program->procedures.items[i];
        *number_map_at(&setup->methods, procedure->predicate->functor) =
            procedure->is_generalised ? PROVE_BY_GENERAL_TABLE
            : procedure->is_tabled    ? PROVE_BY_TABLE
                                      : PROVE_BY_CLAUSES;
    }
    work->check.time_ns = session->setup.engine->now_ns(session->state);
    return &work->check;
}

static void end_work(struct host_work *work)
{
    struct run_statistics *statistics = work->session->setup.statistics;
    statistics->rounds += work->resolution.rounds;
    statistics->tables += work->resolution.tables;
    statistics->materialised += work->resolution.materialised;
    statistics->built_ins += work->resolution.tests;
    resolution_free(&work->resolution);
    final_check_free(&work->check);
}

static bool answer_with_host(struct session *session, enum query_kind kind,
                             const struct query *query, struct answer_sink sink,
                             struct error *error)
{
    struct host_work work = begin_work(session, sink);
    struct resolution *resolution = &work.resolution;
    if (session->checker) {
        sink = (struct answer_sink){&work, .take = keep_for_check};
    }
    bool ok = kind == QUERY_SOLVE ? resolve(resolution, query, sink, error)
                                  : tested_join(session->setup.base, &resolution->joiner, query,
                                                sink, &resolution->tests, error);
    if (ok && session->checker) {
        ok = kind == QUERY_SOLVE ? final_check_solve(prepare_check(&work), query, error)
                                 : final_check_join(prepare_check(&work), query, error);
    }
    end_work(&work);
    return ok;
}

bool session_evaluate(struct session *session, const struct cell *definition,
                      uint32_t variable_count, struct derived_relation *result, struct error *error)
{
    struct host_work work = begin_work(session, (struct answer_sink){0});
    bool ok = definition_evaluate(&work.resolution, definition, variable_count, result, error);
    if (ok && session->checker) {
        for (size_t i = 0; i < result->predicate.clauses.count; i++) {
            const struct cell *fact = result->predicate.clauses.items[i].term;
            final_check_accept(&work.check, fact, fact->size);
        }
        ok = final_check_definition(prepare_check(&work), definition, error);
    }
    end_work(&work);
    return ok;
}

bool session_update(struct session *session, const struct script *script,
                    const struct statement *statement, struct error *error)
{
    struct update step = {session->setup.base, session_joiner(session), script, statement};
    if (statement->kind != STATEMENT_DEFINE) {
        return update_apply(&step, error);
    }
    struct derived_relation result = {0};
    bool ok =
        update_may_define(&step, error) &&
        session_evaluate(session, statement->operand, statement->variable_count, &result, error);
    if (ok) {
        update_define(&step, &result.predicate);
    }
    derived_relation_free(&result);
    return ok;
}

bool session_check_query(const struct knowledge_base *base, enum query_kind kind,
                         const struct query *query, struct error *error)
{
    return kind == QUERY_SOLVE || query_check_built_ins(base, query, kind == QUERY_JOIN, error);
}

void session_count(const struct session *session, uint64_t queries, uint64_t answers)
{
    session->setup.statistics->queries += queries;
    session->setup.statistics->answers += answers;
    session->setup.statistics->checked += session->checker ? answers : 0;
}

struct counted_query {
    struct session *session;
    struct answer_sink sink;
};

static bool count_answer(void *context, const struct answer *answer, struct error *error)
{
    const struct counted_query *counted = context;
    session_count(counted->session, 0, 1);
    return !counted->sink.take || counted->sink.take(counted->sink.context, answer, error);
}

bool session_answer(struct session *session, enum query_kind kind, const struct query *query,
                    struct answer_sink sink, struct error *error)
{
    struct counted_query counted = {session, sink};
    struct answer_sink counter = {
        &counted, count_answer,
        sink.take || session->checker ? NULL : &session->setup.statistics->answers};
    if (!session_check_query(session->setup.base, kind, query, error)) {
        return false;
    }
    session_count(session, 1, 0);
    return kind == QUERY_SOLVE || query_has_built_ins(query)
               ? answer_with_host(session, kind, query, counter, error)
           : kind == QUERY_JOIN ? join_checked(session, query, counter, error)
                                : select_checked(session, query, counter, error);
}

bool session_serve_clients(struct session *session, struct client_period period,
                           struct error *error)
{
    period.base = session->setup.base;
    period.joiner = session_joiner(session);
    period.is_checked = session->checker != NULL;
    return session->setup.engine->serve_clients(session->state, &period, error);
}

json_t *session_collect(struct session *session)
{
    json_t *object = json_pack("{ss}", "engine", session->setup.engine->name);
    json_t *own = json_object();
    session->setup.engine->collect(session->state, session->setup.statistics, own);
    statistics_add_config(object, session->setup.parameters);
    statistics_add(object, "", run_statistics_table, session->setup.statistics);
    json_object_update_new(object, own);
    return object;
}
