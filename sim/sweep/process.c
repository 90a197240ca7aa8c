#include "sim/sweep/process.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

void words_add(word_list *words, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *word = text_from_list(format, arguments);
    va_end(arguments);
    VECTOR_RESERVE(*words, words->count + 2);
    words->items[words->count++] = word;
    words->items[words->count] = NULL; /* for exec */
}

void words_free(word_list *words)
{
    for (size_t i = 0; i < words->count; i++) {
        free(words->items[i]);
    }
    VECTOR_FREE(*words);
}

char *process_own_path(void)
{
    char *path = allocate(PATH_MAX + 1, 1);
    return readlink(OWN_PROGRAM, path, PATH_MAX) > 0
               ? path
               : memcpy(path, OWN_PROGRAM, sizeof OWN_PROGRAM);
}

static _Noreturn void become(const struct process *process, char **words, pid_t parent)
{
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    int nothing = open("/dev/null", O_RDONLY);
    if (getppid() == parent && nothing >= 0 && dup2(process->output_file, STDOUT_FILENO) >= 0 &&
        dup2(process->message_file, STDERR_FILENO) >= 0 && dup2(nothing, STDIN_FILENO) >= 0) {
        if (strcmp(words[0], OWN_PROGRAM) == 0) {
            /* By name, for `top`. That fails if the file was replaced, but the link still works. */
            words[0] = process_own_path();
            execv(words[0], words);
            execv(OWN_PROGRAM, words);
        } else {
            execvp(words[0], words);
        }
    }
    int cause = errno;
    fprintf(stderr, "cannot run %s: %s\n", words[0], strerror(cause));
    _exit(cause == ENOENT ? EXIT_NOT_FOUND : STATUS_LIMIT);
}

bool process_start(struct process *process, const word_list *words, struct error *error)
{
    signal(SIGCHLD, SIG_DFL); /* if a caller left it ignored, no exit status would be kept */
    *process = (struct process){.output_file = memfd_create("output", MFD_CLOEXEC),
                                .message_file = memfd_create("messages", MFD_CLOEXEC)};
    pid_t parent = getpid();
    pid_t id = process->output_file < 0 || process->message_file < 0 ? -1 : fork();
    if (id == 0) {
        become(process, words->items, parent);
    }
    if (id < 0) {
        error_set(error, STATUS_LIMIT, "cannot start a process: %s", strerror(errno));
        close(process->output_file);
        close(process->message_file);
        return false;
    }
    process->id = id;
    return true;
}

static void take_text(int file, text_buffer *text)
{
    for (ssize_t length = 1; length > 0;) {
        VECTOR_RESERVE(*text, text->count + BUFSIZ);
        length = pread(file, text->items + text->count, BUFSIZ, (off_t)text->count);
        text->count += length > 0 ? (size_t)length : 0;
    }
    text_terminate(text);
    close(file);
}

static bool collect(struct process *process, int flags)
{
    int status = 0;
    if (TEMP_FAILURE_RETRY(waitpid(process->id, &status, flags)) == 0) {
        return false;
    }
    process->id = 0;
    process->exit_status = WIFEXITED(status) ? WEXITSTATUS(status) : 0;
    process->signal = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
    take_text(process->output_file, &process->output);
    take_text(process->message_file, &process->messages);
    text_buffer *messages = &process->messages;
    while (messages->count > 0 && VECTOR_LAST(*messages) == '\n') {
        messages->items[--messages->count] = '\0';
    }
    return true;
}

bool process_has_ended(struct process *process)
{
    return collect(process, WNOHANG);
}

bool process_run(struct process *process, word_list *words, struct error *error)
{
    bool ok = process_start(process, words, error) && collect(process, 0);
    words_free(words);
    return ok;
}

void process_free(struct process *process)
{
    if (process->id > 0) {
        kill(process->id, SIGKILL);
        collect(process, 0);
    }
    VECTOR_FREE(process->output);
    VECTOR_FREE(process->messages);
}

void pause_ms(unsigned milliseconds)
{
    nanosleep(&(struct timespec){milliseconds / 1000, milliseconds % 1000 * 1000000L}, NULL);
}
