#include "sim/observe/timeline/timeline.h"

#include <inttypes.h>

#include "models/support/arithmetic.h"
#include "models/support/output_file.h"
#include "sim/observe/timeline/formats.h"

/* Shared equally by the rows. It keeps a Trace Event file under 10 MB. */
enum {
    MAX_SLICES = 60000
};

static const struct format {
    const char *ending;
    void (*write)(const struct timeline_contents *contents, FILE *to);
} formats[] = {
    {".json", write_trace_events},
    {".csv", write_utilisation_csv},
    {".svg", write_utilisation_svg},
};

struct timeline {
    const struct format *format;
    struct output_file file;
    struct timeline_contents contents;
};

struct timeline *timeline_open(const char *path, const char *engine, struct error *error)
{
    for (const struct format *format = formats; format < formats + COUNT_OF(formats); format++) {
        if (has_ending(path, format->ending)) {
            struct timeline *timeline = allocate(1, sizeof *timeline);
            *timeline = (struct timeline){format, .contents.engine = engine};
            if (!output_file_open(&timeline->file, path, error)) {
                free(timeline);
                return NULL;
            }
            return timeline;
        }
    }
    error_set(error, STATUS_BAD_INPUT,
              "--timeline %s: the name must end in .json (for Perfetto), .csv or .svg", path);
    return NULL;
}

struct timeline_row *timeline_new_row(struct timeline *timeline, const struct activity *activities,
                                      const char *format, ...)
{
    if (!timeline) {
        return NULL;
    }
    struct timeline_row *row = allocate(1, sizeof *row);
    va_list arguments;
    va_start(arguments, format);
    *row = (struct timeline_row){text_from_list(format, arguments), .activities = activities};
    va_end(arguments);
    while (activities[row->activity_count].name) {
        row->activity_count++;
    }
    struct timeline_contents *contents = &timeline->contents;
    VECTOR_PUSH(contents->rows, row);
    for (size_t i = 0; i < contents->rows.count; i++) {
        contents->rows.items[i]->max_slices = MAX_SLICES / contents->rows.count;
    }
    return row;
}

enum {
    TRANSFER,
    ROTATION,
    SEEK,
};

static void add_access(void *row, const struct disk_access *access)
{
    timeline_add(row, (struct slice){access->seek_ns, access->rotation_ns, .activity = SEEK});
    timeline_add(row,
                 (struct slice){access->rotation_ns, access->transfer_ns, .activity = ROTATION});
    timeline_add(row, (struct slice){access->transfer_ns, access->end_ns, .activity = TRANSFER});
}

void timeline_watch_disk(struct timeline *timeline, struct disk *disk, uint32_t number)
{
    static const struct activity activities[] = {
        [TRANSFER] = {"transfer", COLOUR_DISK, NULL},
        [ROTATION] = {"rotation", "#f0c594", NULL},
        [SEEK] = {"seek", "#8a4b0f", NULL},
        {0},
    };
    if (timeline) {
        disk->watcher = (struct disk_watcher){
            disk, add_access, timeline_new_row(timeline, activities, "disk %" PRIu32, number)};
    }
}

static void finish(struct timeline_contents *contents)
{
    for (size_t i = 0; i < contents->rows.count; i++) {
        contents->end_ns = greatest_of(contents->end_ns, contents->rows.items[i]->end_ns);
    }
    contents->interval_ns = timeline_interval_ns(contents->end_ns);
    contents->intervals = divide_up(contents->end_ns, contents->interval_ns);
    for (size_t i = 0; i < contents->rows.count; i++) {
        timeline_row_finish(contents->rows.items[i], contents->end_ns);
    }
}

bool timeline_close(struct timeline *timeline, bool keeps, struct error *error)
{
    struct timeline_contents *contents = &timeline->contents;
    if (keeps) {
        finish(contents);
        timeline->format->write(contents, timeline->file.stream);
    }
    bool ok = keeps && output_file_commit(&timeline->file, error);
    output_file_discard(&timeline->file);
    for (size_t i = 0; i < contents->rows.count; i++) {
        timeline_row_free(contents->rows.items[i]);
    }
    VECTOR_FREE(contents->rows);
    free(timeline);
    return ok;
}
