/* The file of --replay: one HTML page that holds a frame for each clock, and the events among them.
 *
 * A frame is a set of named fields of text, which a machine fills in from its signals. The page's
 * script, in traces/replay/, only puts each field where a drawing names it.
 */
#ifndef KBSIM_SIM_OBSERVE_REPLAY_H
#define KBSIM_SIM_OBSERVE_REPLAY_H

#include "sim/observe/event_log.h"

struct replay_options {
    const char *path;
    uint64_t from_ns, to_ns;
    uint32_t model;    /* the engine that is replayed */
    const char *title; /* or NULL */
};

/* It stands for {{name}} in the page. A list of these ends with a NULL name. */
struct page_part {
    const char *name;
    const unsigned char *text;
};

struct replay_layout {
    const struct page_part *parts; /* one of them is "machine" */
    uint32_t clock_ns;
    uint32_t copies;       /* of the layout's template */
    const char *never_ran; /* what to say if there was no clock to record */
};

struct replay;

struct replay *replay_open(const struct replay_options *options, channel_set channels,
                           struct error *error);

/* Where the machine's events go. Those that fall on a frame are kept. */
struct event_log *replay_log(const struct replay *replay);

void replay_set_layout(struct replay *replay, struct replay_layout layout);

/* False if the clock with this rising edge is not wanted. Otherwise every field starts empty. */
bool replay_begin_frame(struct replay *replay, uint64_t edge_ns);
void replay_end_frame(struct replay *replay);

/* Is put before the names that follow, until the next call or frame. */
void replay_set_scope(struct replay *replay, const char *scope);

/* For a data-text or a data-list, whose items each end with a newline. It lasts for the frame. */
text_buffer *replay_text(struct replay *replay, const char *name);

/* For a data-state. The style sheet knows the states. */
void replay_set_state(struct replay *replay, const char *name, const char *state);

static inline void replay_light(struct replay *replay, const char *name, bool is_lit)
{
    if (is_lit) {
        replay_set_state(replay, name, "lit");
    }
}

/* False once the window has turned out too long. */
bool replay_check(const struct replay *replay, struct error *error);

/* Leaves no file unless `keeps`. */
bool replay_close(struct replay *replay, bool keeps, struct error *error);

#endif
