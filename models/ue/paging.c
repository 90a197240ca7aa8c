#include "models/ue/paging.h"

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
