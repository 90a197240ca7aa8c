/* A kernel process that serves one request at a time: a port, a disk or an engine. */
#ifndef KBSIM_SIM_KERNEL_PROCESS_H
#define KBSIM_SIM_KERNEL_PROCESS_H

#include <stdbool.h>

#include "sim/kernel/kernel.h"

/* Must not move between kernel_process_open() and kernel_process_close(). */
struct kernel_process {
    void (*serve)(void *owner); /* returns when the request is done in simulated time */
    void *owner;
    bool is_busy, is_closing;
    struct kernel_event *requested, *done;
};

void kernel_process_open(struct kernel_process *process, const char *name, void (*serve)(void *),
                         void *owner);

/* From outside the kernel, while the process is not busy. */
void kernel_process_close(struct kernel_process *process);

/* The request's details are wherever `serve` looks for them. */
void kernel_process_request(struct kernel_process *process);
void kernel_process_wait(struct kernel_process *process);

#endif
