#include "models/ue/result_reader.h"

#include <inttypes.h>

#include "models/ue/word.h"

struct result_reader result_reader_new(struct join_task *task)
{
    const struct relation *kept = task->kept;
    return (struct result_reader){
        .task = task,
        .part =
            kept ? relation_new(kept->memory, kept->symbols, kept->attributes, kept->origin_count)
                 : (struct relation){0},
    };
}

static bool finish_result(struct result_reader *reader, struct error *error)
{
    struct join_task *task = reader->task;
    cell_vector *cells = &reader->cells;
    if (reader->ids_seen == 0) {
        return true;
    }
    if (reader->ids_seen != 2 || cells_measure(task->inputs[0]->symbols, cells->items,
                                               cells->count) != task->step->result_attributes) {
        return error_set(error, STATUS_CHECK_FAILED,
                         "the engine's result for left tuple %" PRIu32 " is not %" PRIu32
                         " whole terms and a partner",
                         reader->ids[0], task->step->result_attributes);
    }
    size_t count = cells->count;
    const uint32_t *origins = pair_origins(task, reader->ids);
    reader->ids_seen = 0;
    cells->count = 0;
    task->counts->unified++;
    return task->kept ? relation_enter(&reader->part, reader->place, count, origins, error)
                      : task->sink.take(task->sink.context, cells->items, count, origins, error);
}

static bool is_known_symbol(const struct symbols *symbols, uint32_t word)
{
    if (word_is_variable(word)) {
        return word < word_variable(UE_VARIABLE_LIMIT);
    }
    return word_is_symbol(word) && word_symbol(word) < symbols_count(symbols) &&
           word_arity(word) == symbol_arity(symbols, word_symbol(word));
}

static bool read_word(struct result_reader *reader, uint32_t word, struct tuple_place place,
                      struct error *error)
{
    const struct join_task *task = reader->task;
    if (reader->ids_seen > 0 && is_known_symbol(task->inputs[0]->symbols, word) &&
        reader->cells.count < MAX_TERM_SYMBOLS) {
        VECTOR_PUSH(reader->cells, cell_from_word(word));
        return true;
    }
    if (word_is_tuple(word) && word_value(word) < task->inputs[0]->places.count) {
        bool ok = finish_result(reader, error);
        reader->ids[0] = word_value(word);
        reader->ids_seen = 1;
        reader->place = place;
        return ok;
    }
    if (reader->ids_seen == 1 && word_is_mark(word, UE_MARK_PARTNER) &&
        word_value(word) < task->inputs[1]->places.count) {
        reader->ids[reader->ids_seen++] = word_value(word);
        return true;
    }
    return error_set(error, STATUS_CHECK_FAILED,
                     "the engine put the word 0x%08" PRIx32 " in a result, where it has no meaning",
                     word);
}

bool result_reader_take(void *context, struct page *page, bool ends_run, struct error *error)
{
    struct result_reader *reader = context;
    bool ok = true;
    if (page) {
        struct tuple_place place = {.page = (uint32_t)reader->part.pages.count};
        for (; ok && place.offset < page->count; place.offset++) {
            ok = read_word(reader, page->words[place.offset], place, error);
        }
        if (reader->task->kept) {
            VECTOR_PUSH(reader->part.pages, page);
        } else {
            page_release(reader->task->inputs[0]->memory, page);
        }
    }
    return ok && (!ends_run || finish_result(reader, error));
}

bool result_reader_deliver(struct result_reader *reader, struct error *error)
{
    return !reader->task->kept || relation_absorb(reader->task->kept, &reader->part, error);
}

void result_reader_free(struct result_reader *reader)
{
    relation_free(&reader->part);
    VECTOR_FREE(reader->cells);
}
