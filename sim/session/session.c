#include "sim/session/session.h"

#include <inttypes.h>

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
        checker_forget(session->checker, change->predicate);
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

static bool solve(struct session *session, const struct query *query, struct answer_sink sink,
                  struct error *error)
{
    struct resolution resolution = {
        .base = session->setup.base,
        .joiner = session_joiner(session),
        .limits = session->setup.parameters->solve,
    };
    bool ok = resolve(&resolution, query, sink, error);
    session->setup.statistics->rounds += resolution.rounds;
    return ok;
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
    session_count(session, 1, 0);
    return kind == QUERY_JOIN     ? join_checked(session, query, counter, error)
           : kind == QUERY_SELECT ? select_checked(session, query, counter, error)
                                  : solve(session, query, counter, error);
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
