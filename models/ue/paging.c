#include "models/ue/paging.h"

bool fetch_relation(struct join_context *context, const struct relation *relation,
                    struct error *error)
{
    const page_list *pages = &relation->pages;
    const struct cp_parameters *cp = &context->parameters->cp;
    bool ok = true;
    bool has_started = false;
    for (size_t i = 0, count; ok && i < pages->count; i += count) {
        count = pages_in_one_transfer(relation->memory, pages->items + i, pages->count - i);
        if (pages->items[i]->place != PAGE_ON_DISK) {
            continue;
        }
        ok = charge_instructions(
            context, (has_started ? 0 : cp->job_instructions) + count * cp->page_instructions,
            error);
        has_started = true;
        if (!ok || !pages_reserve_frames(relation->memory, pages->items + i, count)) {
            break;
        }
        context->machine.fetch(context->machine.context, pages->items + i, count);
    }
    return ok;
}

bool transfer_pages(struct join_context *context, struct page *const *pages, size_t count,
                    enum transfer_direction direction, struct error *error)
{
    const struct cp_parameters *cp = &context->parameters->cp;
    if (count == 0) {
        return true;
    }
    if (!charge_instructions(context, cp->job_instructions + count * cp->page_instructions,
                             error)) {
        return false;
    }
    context->machine.transfer(context->machine.context, pages, count, direction);
    return true;
}

void await_relation(struct join_context *context, const struct relation *relation)
{
    for (size_t i = 0; i < relation->pages.count; i++) {
        while (relation->pages.items[i]->place == PAGE_ARRIVING) {
            context->machine.await_change(context->machine.context);
        }
    }
}

bool write_unwritten(struct join_context *context, const struct relation *relation,
                     struct error *error)
{
    const page_list *pages = &relation->pages;
    for (size_t i = 0, count; i < pages->count; i += count) {
        count = pages_in_one_transfer(relation->memory, pages->items + i, pages->count - i);
        if (pages->items[i]->place != PAGE_UNWRITTEN) {
            continue;
        }
        if (!pages_give_home(relation->memory, pages->items + i, count, error)) {
            return false;
        }
        context->machine.transfer(context->machine.context, pages->items + i, count,
                                  TRANSFER_WRITE);
    }
    return true;
}

void stage_tuple(struct join_context *context, const struct relation *relation, uint32_t id,
                 const struct page **last_read)
{
    if (id >= WIDE_TUPLE) {
        return;
    }
    struct page_span span = relation_span(relation, id, id + 1);
    for (size_t i = 0; i < span.count; i++) {
        if (span.pages[i]->place == PAGE_ON_DISK && span.pages[i] != *last_read) {
            context->machine.transfer(context->machine.context, span.pages + i, 1, TRANSFER_READ);
            *last_read = span.pages[i];
        }
    }
}
