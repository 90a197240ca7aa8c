/* The file of --log: one line for each event, in order of time.
 *
 * Events do not arrive in that order, because an engine runs ahead of the disks, and because a line
 * may name words that have yet to go by. So lines are held until their time is released.
 */
#ifndef KBSIM_SIM_OBSERVE_EVENT_LOG_H
#define KBSIM_SIM_OBSERVE_EVENT_LOG_H

#include "models/support/error.h"
#include "models/support/text.h"

/* Stands for all of a machine's engines. */
#define EVERY_MODEL UINT32_MAX

struct event_log_options {
    const char *path;
    uint64_t from_ns, to_ns;
    const char *channels; /* names separated by commas; NULL for all */
    uint32_t model;       /* the engine that is logged, or EVERY_MODEL */
};

enum log_channel {
    LOG_JOB,
    LOG_PAGE,
    LOG_PAIR,
    LOG_ELEMENT,
    LOG_QUERY,
    LOG_MODE,
    LOG_CLAUSE,
    LOG_MICRO,
    LOG_BINDING,
    LOG_VERDICT,
    LOG_RESULT,
    LOG_CHANNELS,
};

typedef uint32_t channel_set;
#define CHANNEL(name) (UINT32_C(1) << LOG_##name)

struct event {
    text_buffer text;
    bool is_unfinished; /* while this is set, it holds back all later lines */
    uint64_t time_ns, number;
    enum log_channel channel;
};

struct event_log;

/* `offered` are the channels of the engine, whose name is for the message if another is asked for.
 */
struct event_log *event_log_open(const struct event_log_options *options, const char *engine,
                                 channel_set offered, struct error *error);

struct event_reader {
    void *context;
    void (*take)(void *context, uint64_t time_ns, const char *channel, const char *text);
};

/* A log with no file, which hands on its events in order. */
struct event_log *event_log_to_reader(uint64_t from_ns, uint64_t to_ns, channel_set channels,
                                      struct event_reader reader);

bool event_log_wants_any(const struct event_log *log, channel_set channels);
bool event_log_has_ended(const struct event_log *log, uint64_t time_ns);

/* NULL if the channel or the time is not wanted. The event lasts until it is released. */
__attribute__((format(printf, 4, 5))) struct event *event_log_add(struct event_log *log,
                                                                  uint64_t time_ns,
                                                                  enum log_channel channel,
                                                                  const char *format, ...);

/* No event before this time is still to come. */
void event_log_release(struct event_log *log, uint64_t time_ns);

/* False once a write has failed. */
bool event_log_check(const struct event_log *log, struct error *error);

/* Leaves no file unless `keeps`. */
bool event_log_close(struct event_log *log, bool keeps, struct error *error);

#endif
