#include "server.h"

static void serve_until_closed(void *context)
{
    struct server *server = context;
    while (!server->is_closing) {
        if (server->is_busy) {
            server->serve(server->owner);
            server->is_busy = false;
            kernel_notify(server->done);
        } else {
            kernel_await(server->requested);
        }
    }
}

void server_open(struct server *server, const char *name, void (*serve)(void *), void *owner)
{
    *server = (struct server){
        .serve = serve,
        .owner = owner,
        .requested = kernel_event_new(),
        .done = kernel_event_new(),
    };
    kernel_spawn(name, serve_until_closed, server);
}

void server_close(struct server *server)
{
    server->is_closing = true;
    kernel_notify(server->requested);
    kernel_run();
    kernel_event_free(server->requested);
    kernel_event_free(server->done);
}

void server_request(struct server *server)
{
    server->is_busy = true;
    kernel_notify(server->requested);
}

void server_wait(struct server *server)
{
    while (server->is_busy) {
        kernel_await(server->done);
    }
}
