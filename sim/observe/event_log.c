#include "sim/observe/event_log.h"

#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <stdarg.h>

#include "models/support/output_file.h"

static const char *const channel_names[LOG_CHANNELS] = {
    [LOG_JOB] = "job",         [LOG_PAGE] = "page",     [LOG_PAIR] = "pair",
    [LOG_ELEMENT] = "element", [LOG_QUERY] = "query",   [LOG_MODE] = "mode",
    [LOG_CLAUSE] = "clause",   [LOG_MICRO] = "micro",   [LOG_BINDING] = "binding",
    [LOG_VERDICT] = "verdict", [LOG_RESULT] = "result",
};

struct event_log {
    struct event_log_options options;
    channel_set channels;
    struct output_file file;
    struct event_reader reader; /* if there is no file */
    VECTOR(struct event *) held;
    uint64_t events, released_ns;
    int failure; /* an errno value */
};

/* Empty if none of those offered has the name. */
static channel_set find_channel(const char *name, size_t length, channel_set offered)
{
    for (int channel = 0; channel < LOG_CHANNELS; channel++) {
        if (strlen(channel_names[channel]) == length &&
            memcmp(channel_names[channel], name, length) == 0) {
            return offered & 1U << channel;
        }
    }
    return 0;
}

static void refuse_channel(const char *name, size_t length, const char *engine, channel_set offered,
                           struct error *error)
{
    text_buffer names = {0};
    for (int channel = 0; channel < LOG_CHANNELS; channel++) {
        if (offered >> channel & 1) {
            text_format(&names, "%s%s", names.count ? ", " : "", channel_names[channel]);
        }
    }
    error_set(error, STATUS_BAD_INPUT,
              "--log-channels: the %s engine has no channel '%.*s'; choose from: %s", engine,
              (int)length, name, text_terminate(&names));
    VECTOR_FREE(names);
}

struct event_log *event_log_open(const struct event_log_options *options, const char *engine,
                                 channel_set offered, struct error *error)
{
    channel_set channels = options->channels ? 0 : offered;
    for (const char *next = options->channels; next; next = strchr(next, ',')) {
        next += strspn(next, ", ");
        size_t length = strcspn(next, ",");
        channel_set channel = find_channel(next, length, offered);
        if (!channel) {
            refuse_channel(next, length, engine, offered, error);
            return NULL;
        }
        channels |= channel;
    }
    struct event_log *log = allocate(1, sizeof *log);
    log->options = *options;
    log->channels = channels;
    if (!output_file_open(&log->file, options->path, error)) {
        free(log);
        return NULL;
    }
    return log;
}

struct event_log *event_log_to_reader(uint64_t from_ns, uint64_t to_ns, channel_set channels,
                                      struct event_reader reader)
{
    struct event_log *log = allocate(1, sizeof *log);
    *log = (struct event_log){{.from_ns = from_ns, .to_ns = to_ns}, channels, .reader = reader};
    return log;
}

bool event_log_wants_any(const struct event_log *log, channel_set channels)
{
    return (log->channels & channels) != 0;
}

bool event_log_has_ended(const struct event_log *log, uint64_t time_ns)
{
    return time_ns > log->options.to_ns;
}

struct event *event_log_add(struct event_log *log, uint64_t time_ns, enum log_channel channel,
                            const char *format, ...)
{
    if (!event_log_wants_any(log, 1U << channel) || time_ns < log->options.from_ns ||
        event_log_has_ended(log, time_ns)) {
        return NULL;
    }
    struct event *event = allocate(1, sizeof *event);
    *event = (struct event){.time_ns = time_ns, .number = log->events++, .channel = channel};
    va_list arguments;
    va_start(arguments, format);
    text_format_list(&event->text, format, arguments);
    va_end(arguments);
    VECTOR_PUSH(log->held, event);
    return event;
}

static int compare_events(const void *left, const void *right)
{
    const struct event *a = *(struct event *const *)left;
    const struct event *b = *(struct event *const *)right;
    if (a->time_ns != b->time_ns) {
        return a->time_ns < b->time_ns ? -1 : 1;
    }
    return a->number < b->number ? -1 : 1;
}

static void write_event(struct event_log *log, struct event *event)
{
    for (char *at = text_terminate(&event->text); *at; at++) {
        if (iscntrl((unsigned char)*at)) { /* of a file's name */
            *at = '?';
        }
    }
    text_append_string(&event->text, event->is_unfinished ? " ..." : "");
    const char *channel = channel_names[event->channel];
    const char *text = text_terminate(&event->text);
    if (!log->file.stream) {
        log->reader.take(log->reader.context, event->time_ns, channel, text);
    } else if (!log->failure && fprintf(log->file.stream, "%10" PRIu64 " ns  %-8s %s\n",
                                        event->time_ns, channel, text) < 0) {
        log->failure = errno;
    }
    VECTOR_FREE(event->text);
    free(event);
}

static void write_until(struct event_log *log, uint64_t time_ns, bool waits_for_unfinished)
{
    struct event **held = log->held.items;
    if (log->held.count == 0) {
        return;
    }
    qsort(held, log->held.count, VECTOR_ITEM_SIZE(log->held), compare_events);
    /* A file that is written directly may be the answers' too, and neither may split a line. */
    bool is_shared = log->file.stream && !log->file.temporary;
    if (is_shared) {
        fflush(stdout);
    }
    size_t done = 0;
    while (done < log->held.count && held[done]->time_ns < time_ns &&
           !(waits_for_unfinished && held[done]->is_unfinished)) {
        write_event(log, held[done++]);
    }
    if (is_shared && fflush(log->file.stream) != 0 && !log->failure) {
        log->failure = errno;
    }
    log->held.count -= done;
    memmove(held, held + done, log->held.count * VECTOR_ITEM_SIZE(log->held));
}

void event_log_release(struct event_log *log, uint64_t time_ns)
{
    if (time_ns > log->released_ns) {
        log->released_ns = time_ns;
        write_until(log, time_ns, true);
    }
}

bool event_log_check(const struct event_log *log, struct error *error)
{
    return !log->failure || cannot_write(log->options.path, log->failure, error);
}

bool event_log_close(struct event_log *log, bool keeps, struct error *error)
{
    write_until(log, UINT64_MAX, false);
    bool ok = keeps && event_log_check(log, error) && output_file_commit(&log->file, error);
    if (ok && log->events == 0 && error->status == STATUS_OK) {
        fprintf(stderr, "kbsim: warning: %s is empty: no event fell on its channels in its time\n",
                log->options.path);
    }
    output_file_discard(&log->file);
    VECTOR_FREE(log->held);
    free(log);
    return ok;
}
