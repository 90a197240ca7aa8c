#include "session.h"

#include <inttypes.h>

#include "algebra/resolution.h"

bool session_open(struct session *session, const struct engine *engine, struct engine_setup setup,
                  struct knowledge_base *base, bool checks, struct run_statistics *statistics,
                  struct error *error)
{
    *session = (struct session){
        .engine = engine,
        .setup = setup,
        .base = base,
        .checker = checks ? checker_new(setup.symbols) : NULL,
        .statistics = statistics,
    };
    session->state = engine->open(&session->setup, error);
    return session->state && supervisor_poll(setup.supervisor, 0, error);
}

void session_close(struct session *session)
{
    if (session->state) {
        session->engine->close(session->state);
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
    uint64_t now_ns = session->engine->now_ns(session->state);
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
    session->statistics->joined_and_checked++;
    return checked->sink.take(checked->sink.context, answer, error);
}

static bool run_checked(struct checked_query *checked, engine_query *run, const struct query *query,
                        struct error *error)
{
    struct session *session = checked->session;
    if (!run) {
        return error_set(error, STATUS_BAD_INPUT,
                         "the %s engine cannot %s; choose another --engine", session->engine->name,
                         checked->is_ordered ? "select" : "join");
    }
    if (!session->checker) {
        return run(session->state, query, checked->sink, error);
    }
    checker_begin(session->checker, query);
    return run(session->state, query, (struct answer_sink){checked, check_answer}, error) &&
           checker_finish(session->checker, session->engine->now_ns(session->state), error);
}

bool session_join(struct session *session, const struct query *query, struct answer_sink sink,
                  struct error *error)
{
    struct checked_query checked = {.session = session, .sink = sink};
    return run_checked(&checked, session->engine->join, query, error);
}

bool session_select(struct session *session, const struct query *query, struct answer_sink sink,
                    struct error *error)
{
    struct checked_query checked = {.session = session, .sink = sink, .is_ordered = true};
    return run_checked(&checked, session->engine->select, query, error);
}

static bool join_for_joiner(void *session, const struct query *query, struct answer_sink sink,
                            struct error *error)
{
    return session_join(session, query, sink, error);
}

static bool select_for_joiner(void *session, const struct query *query, struct answer_sink sink,
                              struct error *error)
{
    return session_select(session, query, sink, error);
}

static void forget(void *context, const struct predicate *predicate)
{
    struct session *session = context;
    session->engine->forget(session->state, predicate);
    if (session->checker) {
        checker_forget(session->checker, predicate);
    }
}

static bool update(void *context, const struct change *change, struct error *error)
{
    struct session *session = context;
    if (!session->engine->update) {
        forget(session, change->predicate);
        return true;
    }
    if (session->checker) {
        checker_forget(session->checker, change->predicate);
    }
    return session->engine->update(session->state, change, error);
}

static bool charge(void *context, uint64_t symbols, struct error *error)
{
    struct session *session = context;
    return session->engine->charge(session->state, symbols, error);
}

struct joiner session_joiner(struct session *session)
{
    return (struct joiner){session, join_for_joiner, select_for_joiner, forget, update, charge};
}

bool session_solve(struct session *session, const struct query *query, struct answer_sink sink,
                   struct error *error)
{
    struct resolution resolution = {
        .base = session->base,
        .joiner = session_joiner(session),
        .max_rounds = session->setup.parameters->solve.max_rounds,
        .max_symbols = session->setup.parameters->solve.max_symbols,
    };
    bool ok = resolve(&resolution, query, sink, error);
    session->statistics->rounds += resolution.rounds;
    return ok;
}

json_t *session_collect(struct session *session)
{
    json_t *object = json_pack("{ss}", "engine", session->engine->name);
    json_t *own = json_object();
    session->engine->collect(session->state, session->statistics, own);
    statistics_add_config(object, session->setup.parameters);
    statistics_add(object, "", run_statistics_table, session->statistics);
    json_object_update_new(object, own);
    return object;
}
