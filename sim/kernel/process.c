#include "sim/kernel/process.h"

static void serve_until_closed(void *context)
{
    struct kernel_process *process = context;
    while (!process->is_closing) {
        if (process->is_busy) {
            process->serve(process->owner);
            process->is_busy = false;
            kernel_notify(process->done);
        } else {
            kernel_await(process->requested);
        }
    }
}

void kernel_process_open(struct kernel_process *process, const char *name, void (*serve)(void *),
                         void *owner)
{
    *process = (struct kernel_process){
        .serve = serve,
        .owner = owner,
        .requested = kernel_event_new(),
        .done = kernel_event_new(),
    };
    kernel_spawn(name, serve_until_closed, process);
}

void kernel_process_close(struct kernel_process *process)
{
    process->is_closing = true;
    kernel_notify(process->requested);
    kernel_run();
    kernel_event_free(process->requested);
    kernel_event_free(process->done);
}

void kernel_process_request(struct kernel_process *process)
{
    process->is_busy = true;
    kernel_notify(process->requested);
}

void kernel_process_wait(struct kernel_process *process)
{
    while (process->is_busy) {
        kernel_await(process->done);
    }
}
