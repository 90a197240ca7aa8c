#include "sim/clare/replay/memories.h"

#include <inttypes.h>

#include "models/clare/pif.h"
#include "sim/clare/legend.h"

#define QUERY_MEMORY "clare.tue.query_memory."
#define DB_MEMORY "clare.tue.db_memory."

void tue_memories_open(struct tue_memories *memories, struct signals *signals)
{
    *memories = (struct tue_memories){
        .query_write = signals_find(signals, QUERY_MEMORY "write_i"),
        .query_address = signals_find(signals, QUERY_MEMORY "address_i"),
        .query_data = signals_find(signals, QUERY_MEMORY "data_i"),
        .cells_written = signals_find(signals, QUERY_MEMORY "written_q"),
        .setting_query = signals_find(signals, "clare.tue.setting_query_i"),
        .db_write = signals_find(signals, DB_MEMORY "write_i"),
        .db_cell = signals_find(signals, DB_MEMORY "write_cell"),
        .db_data = signals_find(signals, DB_MEMORY "write_data"),
        .cells_bound = signals_find(signals, DB_MEMORY "bound_q"),
    };
}

void tue_memories_follow(struct tue_memories *memories)
{
    if (signal_value(memories->query_write)) {
        uint32_t address = signal_value(memories->query_address);
        memories->query[address] = signal_value(memories->query_data);
        if (signal_value(memories->setting_query)) {
            memories->query_length = address + 1;
            memories->has_scratch = false;
        }
        memories->has_scratch |= address == CLARE_QUERY_SCRATCH;
    }
    if (signal_value(memories->db_write)) {
        memories->db[signal_value(memories->db_cell)] = signal_value(memories->db_data);
    }
}

/* That have cells. */
static uint32_t count_variables(const uint32_t *words, size_t count)
{
    uint32_t variables = 0;
    for (size_t i = 0; i < count; i++) {
        variables += pif_is_variable(words[i]) && (pif_tag(words[i]) & CLARE_TAG_FIRST);
    }
    return variables;
}

/* Of the DB Memory's cells, the query's follow the clause's. */
static void write_cell(const struct legend *legend, uint32_t cell, bool is_bound, uint32_t word,
                       text_buffer *list)
{
    name_clare_variable(legend, cell, list);
    text_append_string(list, is_bound ? " = " : ": empty");
    if (is_bound) {
        name_clare_word(legend, word, list);
    }
    text_append_string(list, "\n");
}

static void show_query_memory(const struct tue_memories *memories, struct replay *replay,
                              const struct legend *legend)
{
    uint32_t query_variables = count_variables(memories->query, memories->query_length);
    text_buffer *list = replay_text(replay, "query_memory");
    for (uint32_t address = 0, line = 0; address < CLARE_QUERY_WORDS; address++) {
        bool is_cell = address >= CLARE_QUERY_CELLS;
        uint32_t variable = address % CLARE_VARIABLES;
        bool is_written = is_cell && signal_bits(memories->cells_written, variable, 1);
        if (is_cell ? !is_written && variable >= query_variables
                    : address >= memories->query_length &&
                          !(address == CLARE_QUERY_SCRATCH && memories->has_scratch)) {
            continue;
        }
        text_format(list, "%3" PRIu32 "  ", address);
        if (is_cell) {
            write_cell(legend, CLARE_VARIABLES + variable, is_written, memories->query[address],
                       list);
        } else {
            name_clare_word(legend, memories->query[address], list);
            text_append_string(list, "\n");
        }
        if (address == signal_value(memories->query_address)) {
            text_format(replay_text(replay, "query_line"), "%" PRIu32, line + 1);
        }
        line++;
    }
}

void tue_memories_show(const struct tue_memories *memories, uint32_t clause_variables,
                       struct replay *replay, const struct legend *legend)
{
    show_query_memory(memories, replay, legend);
    text_buffer *list = replay_text(replay, "db_memory");
    for (uint32_t cell = 0; cell < COUNT_OF(memories->db); cell++) {
        bool is_bound = signal_bits(memories->cells_bound, cell, 1);
        /* A query's variable is seldom bound here, so its empty cell would only mislead. */
        if (is_bound || cell < clause_variables) {
            text_format(list, "%3" PRIu32 "  ", cell);
            write_cell(legend, cell, is_bound, memories->db[cell], list);
        }
    }
}
