#include "ue/channel.h"

void channel_open(struct channel *channel, struct page_memory *memory, uint32_t port)
{
    *channel = (struct channel){.front = page_buffer_new(memory), .back = page_buffer_new(memory)};
    port_open(&channel->port, memory, port);
}

void channel_close(struct channel *channel)
{
    server_close(&channel->port.server);
    free(channel->front);
    free(channel->back);
}

static bool can_turn(const struct channel *channel)
{
    return channel->is_waiting && !channel->port.server.is_busy;
}

static void swap_buffers(struct channel *channel)
{
    struct page *front = channel->front;
    channel->front = channel->back;
    channel->back = front;
    channel->is_waiting = false;
}

static void ask_for_page(struct channel *channel)
{
    if (channel->pages_asked < channel->pages->count) {
        port_transfer(&channel->port, TRANSFER_READ, channel->pages->items[channel->pages_asked++],
                      channel->back);
    }
}

void input_begin(struct channel *channel, const page_list *pages)
{
    channel->pages = pages;
    channel->pages_asked = channel->pages_taken = 0;
    channel->cursor = channel->front->count = 0;
    channel->has_ended = false;
    channel->is_waiting = pages != NULL;
    if (pages) {
        ask_for_page(channel);
    }
}

void input_turn(struct channel *channel)
{
    if (!can_turn(channel)) {
        return;
    }
    swap_buffers(channel);
    channel->cursor = 0;
    channel->has_ended = channel->pages_taken++ == channel->pages->count;
    if (channel->has_ended) {
        channel->front->words[0] = word_mark(UE_MARK_END, 0);
        channel->front->count = 1;
    }
    ask_for_page(channel);
}

void output_begin(struct channel *channel, struct page_sink sink)
{
    channel->sink = sink;
    channel->front->count = 0;
    channel->is_waiting = channel->front_ends_run = channel->written_ends_run = false;
}

static bool hand_over(struct channel *channel, struct error *error)
{
    struct page *page = channel->written;
    bool ends_run = channel->written_ends_run;
    channel->written = NULL;
    channel->written_ends_run = false;
    return (!page && !ends_run) || channel->sink.take(channel->sink.context, page, ends_run, error);
}

bool output_turn(struct channel *channel, struct error *error)
{
    if (!can_turn(channel)) {
        return true;
    }
    if (!hand_over(channel, error)) {
        return false;
    }
    swap_buffers(channel);
    channel->front->count = 0;
    channel->written_ends_run = channel->front_ends_run;
    if (channel->back->count > 0) {
        channel->written = page_allocate(channel->port.memory, error);
        if (!channel->written) {
            return false;
        }
        port_transfer(&channel->port, TRANSFER_WRITE, channel->back, channel->written);
    }
    return true;
}

bool output_finish(struct channel *channel, bool deliver, struct error *error)
{
    server_wait(&channel->port.server);
    bool ok = deliver && output_turn(channel, error);
    server_wait(&channel->port.server);
    ok = ok && hand_over(channel, error);
    if (channel->written) {
        page_release(channel->port.memory, channel->written);
        channel->written = NULL;
    }
    return ok;
}
