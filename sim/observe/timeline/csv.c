/* A line for each interval, with the share of it that each activity of each row took. */
#include "sim/observe/timeline/formats.h"

#include <ctype.h>
#include <inttypes.h>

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
    if (part_ns == 0 || part_ns == whole_ns) { /* as most are, so they are spared fprintf() */
        putc_unlocked(',', to);
        putc_unlocked(part_ns ? '1' : '0', to);
    } else {
        fprintf(to, ",%.6f", (double)part_ns / (double)whole_ns);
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
