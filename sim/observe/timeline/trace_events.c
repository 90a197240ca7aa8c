/* The Trace Event format, which Perfetto reads. A row is a thread. Times are in microseconds. There
 * is no displayTimeUnit, because some releases of Perfetto take that for the unit of the times. */
#include "sim/observe/timeline/formats.h"

#include <inttypes.h>

#include "models/support/text.h"

enum {
    NS_DIGITS = 3, /* of a microsecond */
    NUMBER_SIZE = 24,
};

/* printf() is slow enough to show in a run with small pages, which has many slices. */
static void append_number(text_buffer *text, uint64_t number, int decimals)
{
    char digits[NUMBER_SIZE];
    size_t first = NUMBER_SIZE;
    for (int place = 0; number > 0 || place <= decimals; place++, number /= 10) {
        if (place == decimals && decimals > 0) {
            digits[--first] = '.';
        }
        digits[--first] = (char)('0' + number % 10);
    }
    text_append(text, digits + first, NUMBER_SIZE - first);
}

static void append_slice(text_buffer *text, size_t thread, const char *name, const char *counted,
                         struct slice slice)
{
    text_append_string(text, ",\n{\"name\":\"");
    text_append_string(text, name);
    text_append_string(text, "\",\"ph\":\"X\",\"pid\":1,\"tid\":");
    append_number(text, thread, 0);
    text_append_string(text, ",\"ts\":");
    append_number(text, slice.start_ns, NS_DIGITS);
    text_append_string(text, ",\"dur\":");
    append_number(text, slice.end_ns - slice.start_ns, NS_DIGITS);
    if (counted) {
        text_append_string(text, ",\"args\":{\"");
        text_append_string(text, counted);
        text_append_string(text, "\":");
        append_number(text, slice.count, 0);
        text_append_string(text, "}");
    }
    text_append_string(text, "}");
}

static void append_slices(text_buffer *text, size_t thread, const struct timeline_row *row)
{
    for (size_t i = 0; i < row->slices.count; i++) {
        const struct activity *activity = &row->activities[row->slices.items[i].activity];
        append_slice(text, thread, activity->name, activity->counted, row->slices.items[i]);
    }
}

/* Each activity gets one slice in an interval, as long as all its own were together. */
static void append_summary(text_buffer *text, size_t thread, const struct timeline_row *row)
{
    for (size_t i = 0; i < row->intervals.count; i++) {
        struct slice slice = {.start_ns = i * row->interval_ns};
        for (uint32_t activity = 0; activity < row->activity_count; activity++) {
            slice.end_ns = slice.start_ns + row->intervals.items[i].ns[activity];
            if (slice.end_ns > slice.start_ns) {
                append_slice(text, thread, row->activities[activity].name, NULL, slice);
            }
            slice.start_ns = slice.end_ns;
        }
    }
}

void write_trace_events(const struct timeline_contents *contents, FILE *to)
{
    text_buffer text = {0};
    text_format(
        &text,
        "{\"otherData\":{\"interval_ns\":%" PRIu64 "},\"traceEvents\":[\n"
        "{\"name\":\"process_name\",\"ph\":\"M\",\"pid\":1,\"args\":{\"name\":\"kbsim %s\"}}",
        contents->interval_ns, contents->engine);
    for (size_t thread = 1; thread <= contents->rows.count; thread++) {
        const struct timeline_row *row = contents->rows.items[thread - 1];
        text_format(&text,
                    ",\n{\"name\":\"thread_name\",\"ph\":\"M\",\"pid\":1,\"tid\":%zu,"
                    "\"args\":{\"name\":\"%s%s\"}}"
                    ",\n{\"name\":\"thread_sort_index\",\"ph\":\"M\",\"pid\":1,\"tid\":%zu,"
                    "\"args\":{\"sort_index\":%zu}}",
                    thread, row->name, row->is_summarised ? " (by interval)" : "", thread, thread);
        (row->is_summarised ? append_summary : append_slices)(&text, thread, row);
    }
    text_append_string(&text, "\n]}\n");
    fwrite(text.items, 1, text.count, to);
    VECTOR_FREE(text);
}
