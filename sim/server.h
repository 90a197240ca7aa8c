/* A kernel process that serves one request at a time: a port, a disk or an engine. */
#ifndef KBSIM_SERVER_H
#define KBSIM_SERVER_H

#include <stdbool.h>

#include "bridge/kernel.h"

/* Must not move between server_open() and server_close(). */
struct server {
    void (*serve)(void *owner); /* returns when the request is done in simulated time */
    void *owner;
    bool is_busy, is_closing;
    struct kernel_event *requested, *done;
};

void server_open(struct server *server, const char *name, void (*serve)(void *), void *owner);

/* From outside the kernel, while the server is not busy. */
void server_close(struct server *server);

/* The request's details are wherever `serve` looks for them. */
void server_request(struct server *server);
void server_wait(struct server *server);

#endif
