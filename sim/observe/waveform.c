#include "sim/observe/waveform.h"

#include <inttypes.h>
#include <stdio.h>

#include "models/support/figures.h"
#include "sim/observe/signals.h"

struct waveform {
    struct waveform_file *file;
    struct signals signals;
    VECTOR(struct observer) observers;
    text_buffer line; /* so far */
    bool file_covers, file_has_begun;
};

struct waveform *waveform_new(struct waveform_file *file)
{
    struct waveform *waveform = allocate(1, sizeof *waveform);
    waveform->file = file;
    return waveform;
}

void waveform_free(struct waveform *waveform)
{
    signals_free(&waveform->signals);
    VECTOR_FREE(waveform->observers);
    VECTOR_FREE(waveform->line);
    free(waveform);
}

struct signals *waveform_signals(struct waveform *waveform)
{
    return &waveform->signals;
}

void waveform_observe(struct waveform *waveform, struct observer observer)
{
    VECTOR_PUSH(waveform->observers, observer);
}

const char *waveform_needed_signal(const struct waveform *waveform, size_t n)
{
    const struct signals *signals = &waveform->signals;
    return !waveform->file && n < signals->all.count ? signals->all.items[n]->name : NULL;
}

static bool wants(const struct waveform *waveform, struct observer observer, uint64_t time_ns)
{
    return observer.wants ? observer.wants(observer.context, time_ns) : waveform->file_covers;
}

bool waveform_covers(struct waveform *waveform, uint64_t time_ns)
{
    waveform->file_covers = waveform->file && waveform_file_covers(waveform->file, time_ns);
    bool covers = waveform->file_covers;
    for (size_t i = 0; !covers && i < waveform->observers.count; i++) {
        covers = wants(waveform, waveform->observers.items[i], time_ns);
    }
    return covers;
}

static void take_line(struct waveform *waveform, const char *line)
{
    struct vcd_line parsed = vcd_line_parse(line);
    bool is_sample = parsed.kind == VCD_TIME || parsed.kind == VCD_CHANGE;
    bool passes =
        is_sample ? waveform->file_covers && waveform->file_has_begun : waveform->file != NULL;
    signals_take(&waveform->signals, parsed, passes && waveform_file_take(waveform->file, line));
}

void waveform_write(struct waveform *waveform, const char *text, size_t length)
{
    const char *end = text + length;
    for (const char *newline; (newline = memchr(text, '\n', (size_t)(end - text)));) {
        text_append(&waveform->line, text, (size_t)(newline - text));
        take_line(waveform, text_terminate(&waveform->line));
        waveform->line.count = 0;
        text = newline + 1;
    }
    text_append(&waveform->line, text, (size_t)(end - text));
}

static void write_to_file(void *file, const char *line)
{
    waveform_file_take(file, line);
}

void waveform_end_sample(struct waveform *waveform, uint64_t time_ns)
{
    /* An observer may have started the stream earlier, so the file's first values come from here.
     */
    if (waveform->file_covers && !waveform->file_has_begun) {
        char time[FIGURE_SIZE];
        snprintf(time, sizeof time, "#%" PRIu64, time_ns);
        write_to_file(waveform->file, time);
        signals_dump(&waveform->signals, write_to_file, waveform->file);
        waveform->file_has_begun = true;
    }
    for (size_t i = 0; i < waveform->observers.count; i++) {
        struct observer observer = waveform->observers.items[i];
        if (wants(waveform, observer, time_ns)) {
            observer.look(observer.context, time_ns);
        }
    }
}
