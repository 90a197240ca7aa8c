#include "models/clare/clients.h"

#include <inttypes.h>

#include "models/clare/lock_table.h"
#include "models/query/input.h"
#include "models/support/heap.h"
#include "models/support/number_map.h"

struct client {
    VECTOR(struct request) requests;
    struct transaction transaction; /* starts after the last request once they are all done */
    uint64_t age;                   /* its place among the transactions begun; 0 between two */
    uint64_t sent_ns;               /* when its next request is sent */
    uint64_t blocked_ns;            /* since when it has waited for a lock, if it does */
};

struct service {
    const struct client_period *period;
    struct clare_server server;
    struct client_log *log;
    VECTOR(struct client) clients;
    struct number_map numbers; /* of the clients, by name */
    heap queue;                /* those that have sent a request, and wait for no lock */
    struct lock_table *locks;
    struct replay *replay; /* NULL if nothing is checked */
    uint64_t start_ns, begun;
    struct error *error;
};

static uint64_t now_ns(const struct service *service)
{
    return service->server.now_ns(service->server.context);
}

static bool fail_at(const struct service *service, const struct statement *statement)
{
    error_add_place(service->error, "%s:%" PRIu32, service->period->script->name, statement->line);
    return false;
}

/* NULL if it has none left. */
static struct request *next_request(const struct client *client)
{
    struct request *next = client->transaction.requests + client->transaction.done;
    return next < client->requests.items + client->requests.count ? next : NULL;
}

static uint32_t number_of(const struct service *service, const struct client *client)
{
    return (uint32_t)(client - service->clients.items);
}

/* Of two requests sent at one time, the earlier in the script is served first. */
static void enqueue(struct service *service, const struct client *client)
{
    ptrdiff_t place = next_request(client)->statement - service->period->script->statements.items;
    heap_push(&service->queue,
              (struct heap_entry){client->sent_ns, (uint32_t)place, number_of(service, client)});
}

/* A client waits for one reply before it sends its next request. */
static void send_next(struct service *service, struct client *client)
{
    struct request *request = next_request(client);
    if (request) {
        uint64_t due_ns = service->start_ns + request->statement->time_ns;
        client->sent_ns = due_ns > now_ns(service) ? due_ns : now_ns(service);
        if (request->record->attempts++ == 0) {
            request->record->issued_ns = client->sent_ns;
        }
        enqueue(service, client);
    }
}

/* ---- Setting up */

static struct client *client_named(struct service *service, symbol_t name)
{
    uint32_t *number = number_map_at(&service->numbers, name);
    if (*number == NO_ITEM) {
        *number = (uint32_t)service->clients.count;
        VECTOR_PUSH(service->clients, (struct client){0});
    }
    return &service->clients.items[*number];
}

static bool add_request(struct service *service, const struct statement *statement)
{
    struct client *client = client_named(service, statement->client);
    VECTOR_PUSH(service->log->records, (struct request_record){.statement = *statement});
    VECTOR_PUSH(client->requests,
                (struct request){statement, .record = &VECTOR_LAST(service->log->records)});
    if (!statement->operand) {
        return true;
    }
    struct query *query = &VECTOR_LAST(client->requests).query;
    const struct cell *head = clause_head(statement->operand);
    if (!goal_predicate(service->period->base, head, service->error) ||
        !query_from_term(service->period->base, head, statement->variable_count, query,
                         service->error)) {
        return fail_at(service, statement);
    }
    if (service->replay) {
        replay_adopt(service->replay, query->goals.items[0].predicate);
    }
    return true;
}

static bool set_up(struct service *service)
{
    const struct client_period *period = service->period;
    const struct statement *statements = period->script->statements.items;
    /* Whether a predicate is known must not hang on which request comes first. */
    for (size_t i = period->first; i < period->end; i++) {
        if (statements[i].kind == STATEMENT_INSERT) {
            knowledge_base_declare(service->period->base,
                                   clause_head(statements[i].operand)->symbol);
        }
    }
    /* The requests point at their records, which therefore must not move. */
    VECTOR_RESERVE(service->log->records,
                   service->log->records.count + period->end - period->first);
    bool ok = true;
    for (size_t i = period->first; ok && i < period->end; i++) {
        ok = add_request(service, &statements[i]);
    }
    service->locks = lock_table_new(service->clients.count);
    for (size_t i = 0; i < service->clients.count; i++) {
        struct client *client = &service->clients.items[i];
        client->transaction.requests = client->requests.items;
        send_next(service, client);
    }
    return ok;
}

static void tear_down(struct service *service)
{
    for (size_t i = 0; i < service->clients.count; i++) {
        struct client *client = &service->clients.items[i];
        transaction_clear(&client->transaction);
        for (size_t n = 0; n < client->requests.count; n++) {
            VECTOR_FREE(client->requests.items[n].query.goals);
        }
        VECTOR_FREE(client->requests);
    }
    VECTOR_FREE(service->clients);
    number_map_free(&service->numbers);
    VECTOR_FREE(service->queue);
    lock_table_free(service->locks);
    replay_free(service->replay);
}

/* ---- Locks */

static void end_wait(const struct service *service, const struct client *client)
{
    next_request(client)->record->lock_wait_ns += now_ns(service) - client->blocked_ns;
}

static void release_locks(struct service *service, const struct client *owner)
{
    owner_vector granted = {0};
    lock_release_all(service->locks, number_of(service, owner), &granted);
    for (size_t i = 0; i < granted.count; i++) {
        end_wait(service, &service->clients.items[granted.items[i]]);
        enqueue(service, &service->clients.items[granted.items[i]]);
    }
    VECTOR_FREE(granted);
}

static bool run_again(struct service *service, struct client *victim)
{
    service->log->deadlocks++;
    if (!transaction_roll_back(&victim->transaction, service->period, service->error)) {
        return fail_at(service, next_request(victim)->statement);
    }
    end_wait(service, victim);
    release_locks(service, victim);
    transaction_clear(&victim->transaction);
    send_next(service, victim);
    return true;
}

/* A new cycle can only pass through the client that has just begun to wait, but several may. */
static bool block(struct service *service, struct client *client)
{
    client->blocked_ns = now_ns(service);
    owner_vector cycle = {0};
    bool ok = true;
    while (ok && lock_find_deadlock(service->locks, number_of(service, client), &cycle)) {
        struct client *youngest = client;
        for (size_t i = 0; i < cycle.count; i++) {
            struct client *other = &service->clients.items[cycle.items[i]];
            youngest = other->age > youngest->age ? other : youngest;
        }
        ok = run_again(service, youngest);
    }
    VECTOR_FREE(cycle);
    return ok;
}

static const struct predicate *predicate_of(const struct request *request)
{
    return request->query.goals.count ? request->query.goals.items[0].predicate : NULL;
}

/* A transaction that runs again has shown what it goes on to change, and locks that exclusively
 * from the start. Otherwise n clients that read and then write would deadlock n(n-1)/2 times. */
static enum lock_mode mode_for(const struct client *client, const struct request *request)
{
    const struct request *end = client->requests.items + client->requests.count;
    for (const struct request *sent = request; sent < end && sent->record->attempts > 0; sent++) {
        if (predicate_of(sent) == predicate_of(request) &&
            sent->statement->kind != STATEMENT_SELECT) {
            return LOCK_EXCLUSIVE;
        }
    }
    return LOCK_SHARED;
}

static bool takes_lock(struct service *service, const struct client *client,
                       const struct request *request)
{
    return !predicate_of(request) ||
           lock_acquire(service->locks, number_of(service, client), predicate_of(request)->functor,
                        mode_for(client, request));
}

/* ---- Serving */

static bool deliver(const struct service *service, const struct transaction *transaction)
{
    const struct client_period *period = service->period;
    const struct request *last = &transaction->requests[transaction->done - 1];
    bool ok = period->take_end(period->context, last->statement, service->error);
    for (const struct request *request = transaction->requests; ok && request <= last; request++) {
        ok = request->statement->kind != STATEMENT_SELECT ||
             period->take_selection(period->context, &request->query, &request->answers,
                                    service->error);
    }
    return ok;
}

static bool end_transaction(struct service *service, struct client *client, bool commits)
{
    const struct client_period *period = service->period;
    struct transaction *transaction = &client->transaction;
    ++*(commits ? &service->log->commits : &service->log->aborts);
    if (commits && service->replay) {
        if (!transaction_replay(transaction, service->replay, period->script, service->error)) {
            return false;
        }
        service->log->replayed++;
    }
    bool ok = deliver(service, transaction);
    struct request *after = transaction->requests + transaction->done;
    release_locks(service, client);
    transaction_clear(transaction);
    transaction->requests = after;
    client->age = 0;
    return ok;
}

static bool serve(struct service *service, struct client *client)
{
    struct request *request = next_request(client);
    if (!service->server.idle_until(service->server.context, client->sent_ns, service->error)) {
        return fail_at(service, request->statement);
    }
    client->age = client->age ? client->age : ++service->begun;
    if (!takes_lock(service, client, request)) {
        return block(service, client);
    }
    uint64_t start_ns = now_ns(service);
    if (!service->server.take_request(service->server.context, service->error) ||
        !transaction_step(&client->transaction, service->period, service->error)) {
        return fail_at(service, request->statement);
    }
    request->record->service_ns += now_ns(service) - start_ns;
    request->record->latency_ns = now_ns(service) - request->record->issued_ns;

    enum statement_kind kind = request->statement->kind;
    bool is_alone = client->transaction.requests->statement->kind != STATEMENT_BEGIN;
    bool ends = is_alone || kind == STATEMENT_COMMIT || kind == STATEMENT_ABORT;
    bool ok = !ends || end_transaction(service, client, kind != STATEMENT_ABORT);
    send_next(service, client);
    return ok;
}

static bool check_end(const struct service *service)
{
    for (size_t i = 0; i < service->clients.count; i++) {
        const struct request *request = next_request(&service->clients.items[i]);
        if (request) {
            error_set(
                service->error, STATUS_CHECK_FAILED,
                "the server has hung: this request waits for a lock that no one will release");
            return fail_at(service, request->statement);
        }
    }
    return !service->replay || replay_finish(service->replay, service->error) ||
           fail_at(service, &service->period->script->statements.items[service->period->end - 1]);
}

bool clients_serve(const struct client_period *period, struct clare_server server,
                   struct client_log *log, struct error *error)
{
    struct service service = {
        .period = period,
        .server = server,
        .log = log,
        .replay = period->is_checked ? replay_new(knowledge_base_symbols(period->base)) : NULL,
        .error = error,
    };
    service.start_ns = now_ns(&service);
    bool ok = set_up(&service);
    while (ok && service.queue.count > 0) {
        ok = serve(&service, &service.clients.items[heap_pop(&service.queue)]);
    }
    ok = ok && check_end(&service);
    service.log->time_ns += now_ns(&service) - service.start_ns;
    tear_down(&service);
    return ok;
}
