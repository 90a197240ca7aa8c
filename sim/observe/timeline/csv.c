/* A line for each interval, with the share of it that each activity of each row took. */
#include "sim/observe/timeline/formats.h"

#include <ctype.h>
#include <inttypes.h>

#include "models/support/arithmetic.h"

enum {
    MILLION = 1000000
};

/* As the statistics' keys are spelled. */
static void write_key(const char *name, FILE *to)
{
    for (; *name; name++) {
        fputc(*name == ' ' ? '_' : tolower((unsigned char)*name), to);
    }
}

static void write_heading(const struct timeline_contents *contents, FILE *to)
{
    fputs("start_ns,end_ns", to);
    for (size_t i = 0; i < contents->rows.count; i++) {
        const struct timeline_row *row = contents->rows.items[i];
        for (uint32_t activity = 0; activity < row->activity_count; activity++) {
            fputc(',', to);
            write_key(row->name, to);
            fputc('.', to);
            write_key(row->activities[activity].name, to);
        }
    }
    fputc('\n', to);
}

static void write_share(uint64_t part_ns, uint64_t whole_ns, FILE *to)
{
    uint64_t millionths = (uint64_t)(((wide_t)part_ns * MILLION + whole_ns / 2) / whole_ns);
    if (millionths % MILLION == 0) {
        fputc(',', to);
        fputc(millionths ? '1' : '0', to);
    } else {
        fprintf(to, ",0.%06" PRIu64, millionths);
    }
}

void write_utilisation_csv(const struct timeline_contents *contents, FILE *to)
{
    write_heading(contents, to);
    for (size_t interval = 0; interval < contents->intervals; interval++) {
        uint64_t start_ns = interval * contents->interval_ns;
        uint64_t length_ns = interval_length_ns(contents, interval);
        fprintf(to, "%" PRIu64 ",%" PRIu64, start_ns, start_ns + length_ns);
        for (size_t i = 0; i < contents->rows.count; i++) {
            const struct timeline_row *row = contents->rows.items[i];
            for (uint32_t activity = 0; activity < row->activity_count; activity++) {
                write_share(row->intervals.items[interval].ns[activity], length_ns, to);
            }
        }
        fputc('\n', to);
    }
}
