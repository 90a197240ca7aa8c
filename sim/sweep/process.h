/* Other processes, with what they print kept in memory. No shell stands between. */
#ifndef KBSIM_SIM_SWEEP_PROCESS_H
#define KBSIM_SIM_SWEEP_PROCESS_H

#include <sys/types.h>

#include "models/support/error.h"
#include "models/support/text.h"

#define OWN_PROGRAM "/proc/self/exe"

enum {
    EXIT_NOT_FOUND = 127 /* as a shell has it */
};

/* Starts as {0}. Owns its words. */
typedef VECTOR(char *) word_list;

__attribute__((format(printf, 2, 3))) void words_add(word_list *words, const char *format, ...);
void words_free(word_list *words);

/* Starts as {0}. It dies with this process, however that ends. */
struct process {
    pid_t id; /* 0 unless it is running */
    int output_file, message_file;

    /* Once it has ended: */
    int exit_status, signal;
    text_buffer output, messages; /* standard output and error; a NUL follows each */
};

/* The first word is OWN_PROGRAM or a program on the PATH. Standard input is empty. */
bool process_start(struct process *process, const word_list *words, struct error *error);
bool process_has_ended(struct process *process);

/* Starts it, frees the words, and waits. */
bool process_run(struct process *process, word_list *words, struct error *error);

static inline bool process_succeeded(const struct process *process)
{
    return process->exit_status == 0 && process->signal == 0;
}

/* Kills it if it is still running. */
void process_free(struct process *process);

/* The caller frees it. */
char *process_own_path(void);

void pause_ms(unsigned milliseconds);

#endif
