/* An engine's channels. Each has two page buffers: the engine works on the front one while its
 * port fills or empties the back one.
 *
 * The engine runs ahead of the kernel's clock. channel_wants_turn() says when that has to stop:
 * when the front buffer is used up and the port is due to have finished with the back one.
 *
 * Pages that live on a disk move an extent at a time, and the call that needs them waits for it.
 */
#ifndef KBSIM_SIM_UE_CHANNEL_H
#define KBSIM_SIM_UE_CHANNEL_H

#include "models/ue/machine.h"
#include "models/ue/word.h"
#include "sim/ue/disk_system.h"

struct channel {
    struct port port;
    struct disk_system *disks;
    uint32_t rank; /* its engine's */
    struct page *front, *back;
    bool is_waiting;  /* the front buffer is used up */
    uint64_t due_ns;  /* when the port will be done, as the last turn knew it */
    uint64_t disk_ns; /* spent waiting for the disks, in all */

    /* Of an input: */
    struct page_span span;
    size_t pages_staged, pages_asked, pages_taken;
    uint32_t cursor;
    bool has_ended; /* the end mark has been put in the front buffer */

    /* Of the output: */
    struct page_sink sink;
    struct page *written; /* in the memory, or on its way there, and not yet handed to the sink */
    bool front_ends_run, written_ends_run;
    page_list unwritten; /* handed over, and still to go to a disk */
    uint64_t pages_out;
};

void channel_open(struct channel *channel, struct disk_system *disks, uint32_t port, uint32_t rank);
void channel_close(struct channel *channel);

/* In kernel time. Between turns the engine may be on another thread, and cannot ask the port. */
static inline void channel_note_port(struct channel *channel)
{
    channel->due_ns = channel->port.done_ns;
}

static inline bool channel_wants_turn(const struct channel *channel, uint64_t now_ns)
{
    return channel->is_waiting && now_ns >= channel->due_ns;
}

/* An input offers the span's words and then an end mark. */
void input_begin(struct channel *channel, struct page_span span);

/* Swaps the buffers if the front is used up and the port has finished. In kernel time. */
void input_turn(struct channel *channel);

static inline bool input_has_word(const struct channel *channel)
{
    return channel->cursor < channel->front->count;
}

static inline void input_advance(struct channel *channel)
{
    channel->is_waiting = ++channel->cursor == channel->front->count && !channel->has_ended;
}

/* Returns when the port is free. From then on the input offers nothing. */
void input_finish(struct channel *channel);

void output_begin(struct channel *channel, struct page_sink sink);
bool output_turn(struct channel *channel, struct error *error);

/* Returns when the last page is stored. After a failure, what is left is dropped. */
void output_finish(struct channel *channel, struct error *error);

/* An end mark closes the page and is not stored. */
static inline void output_put(struct channel *channel, uint32_t word)
{
    struct page *front = channel->front;
    channel->front_ends_run = word_is_mark(word, UE_MARK_END);
    if (!channel->front_ends_run) {
        front->words[front->count++] = word;
    }
    channel->is_waiting =
        channel->front_ends_run || front->count == channel->port.memory->page_words;
}

#endif
