#include "sim/ue/channel.h"

void channel_open(struct channel *channel, struct disk_system *disks, uint32_t port, uint32_t rank)
{
    *channel = (struct channel){
        .disks = disks,
        .rank = rank,
        .front = page_unframed(disks->memory),
        .back = page_unframed(disks->memory),
    };
    port_open(&channel->port, disks->memory, port);
}

void channel_close(struct channel *channel)
{
    kernel_process_close(&channel->port.process);
    page_release(channel->port.memory, channel->front);
    page_release(channel->port.memory, channel->back);
    VECTOR_FREE(channel->unwritten);
}

static bool can_turn(const struct channel *channel)
{
    return channel->is_waiting && !channel->port.process.is_busy;
}

static void swap_buffers(struct channel *channel)
{
    struct page *front = channel->front;
    channel->front = channel->back;
    channel->back = front;
    channel->is_waiting = false;
}

static void await_port(struct channel *channel)
{
    kernel_process_wait(&channel->port.process);
    kernel_take_turn(kernel_now(), channel->rank);
}

static void await_disk(struct channel *channel, struct disk_request request)
{
    uint64_t asked_ns = kernel_now();
    disk_system_transfer(channel->disks, request, channel->rank);
    channel->disk_ns += kernel_now() - asked_ns;
}

static void ask_for_page(struct channel *channel)
{
    size_t left = channel->span.count - channel->pages_asked;
    if (left == 0) {
        return;
    }
    struct page *const *pages = channel->span.pages + channel->pages_asked;
    if (pages[0]->place == PAGE_ON_DISK && channel->pages_asked >= channel->pages_staged) {
        size_t count = pages_in_one_transfer(channel->port.memory, pages, left);
        await_disk(channel, (struct disk_request){pages, count, TRANSFER_READ});
        channel->pages_staged = channel->pages_asked + count;
    }
    channel->pages_asked++;
    port_transfer(&channel->port, TRANSFER_READ, pages[0], channel->back);
}

void input_begin(struct channel *channel, struct page_span span)
{
    channel->span = span;
    channel->pages_staged = channel->pages_asked = channel->pages_taken = 0;
    channel->has_ended = false;
    channel->is_waiting = true;
    ask_for_page(channel);
}

void input_turn(struct channel *channel)
{
    if (!can_turn(channel)) {
        return;
    }
    swap_buffers(channel);
    size_t page = channel->pages_taken++;
    channel->has_ended = page == channel->span.count;
    channel->cursor = page == 0 ? channel->span.start : 0;
    if (channel->has_ended) {
        channel->front->words[0] = word_mark(UE_MARK_END, 0);
        channel->front->count = 1;
    } else if (page + 1 == channel->span.count) {
        channel->front->count = channel->span.end;
    }
    ask_for_page(channel);
}

void input_finish(struct channel *channel)
{
    await_port(channel);
    channel->cursor = channel->front->count = 0;
    channel->is_waiting = false;
}

void output_begin(struct channel *channel, struct page_sink sink)
{
    channel->sink = sink;
    channel->front->count = 0;
    channel->is_waiting = channel->front_ends_run = channel->written_ends_run = false;
    channel->pages_out = 0;
}

static bool spill(struct channel *channel, struct error *error)
{
    struct disk_request request = {channel->unwritten.items, channel->unwritten.count,
                                   TRANSFER_WRITE};
    channel->unwritten.count = 0;
    if (!pages_give_home(channel->port.memory, request.pages, request.count, error)) {
        return false;
    }
    await_disk(channel, request);
    return true;
}

static bool hand_over(struct channel *channel, struct error *error)
{
    struct page *page = channel->written;
    bool ends_run = channel->written_ends_run;
    bool spills = page && page->place == PAGE_UNWRITTEN && channel->sink.keeps_pages;
    channel->written = NULL;
    channel->written_ends_run = false;
    if ((page || ends_run) && !channel->sink.take(channel->sink.context, page, ends_run, error)) {
        return false;
    }
    if (spills) {
        VECTOR_PUSH(channel->unwritten, page);
    }
    return !spills || channel->unwritten.count < channel->port.memory->disk_space.extent_pages ||
           spill(channel, error);
}

bool output_turn(struct channel *channel, struct error *error)
{
    if (!can_turn(channel)) {
        return true;
    }
    if (error->status != STATUS_OK || !hand_over(channel, error)) {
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
        channel->pages_out++;
        port_transfer(&channel->port, TRANSFER_WRITE, channel->back, channel->written);
    }
    return true;
}

void output_finish(struct channel *channel, struct error *error)
{
    await_port(channel);
    output_turn(channel, error);
    await_port(channel);
    if (error->status == STATUS_OK && hand_over(channel, error) && channel->unwritten.count > 0) {
        spill(channel, error);
    }
    channel->unwritten.count = 0;
    if (channel->written) {
        page_release(channel->port.memory, channel->written);
        channel->written = NULL;
    }
}
