#include "instruments.h"

#include <inttypes.h>

#include "bridge/kernel.h"
#include "host/ue_word.h"
#include "log/ue_events.h"
#include "output/figures.h"
#include "output/waveform_file.h"
#include "term/writer.h"
#include "views/view.h"

/* One model. */
struct watched {
    struct waveform *waveform;
    struct watcher watcher;
    struct ue_events *ue_events;
};

struct instruments {
    struct instrument_setup setup;
    struct waveform_file *file;
    struct view *view;
    struct event_log *log;
    struct writer *writer; /* with the log */
    struct watched models[MAX_ENGINES];
    struct clare_events *clare_events;
    bool has_hardware;
};

static bool open_files(struct instruments *instruments, struct error *error)
{
    const struct instrument_setup *setup = &instruments->setup;
    channel_set channels = !setup->engine                        ? 0
                           : strcmp(setup->engine, "ue") == 0    ? UE_RTL_CHANNELS | CHANNEL(PAGE)
                           : strcmp(setup->engine, "clare") == 0 ? CLARE_CHANNELS
                                                                 : 0;
    if (setup->engine && !channels) {
        return error_set(error, STATUS_BAD_INPUT,
                         "the %s engine is software, and has no %s needs --engine ue or clare",
                         setup->engine, setup->trace->path ? "waveform; --trace" : "events; --log");
    }
    if (setup->trace->path) {
        instruments->file = waveform_file_open(setup->trace, error);
        if (!instruments->file) {
            return false;
        }
    }
    if (setup->log->path) {
        instruments->writer = writer_new(setup->symbols);
        instruments->log = event_log_open(setup->log, setup->engine, channels, error);
        return instruments->log != NULL;
    }
    return true;
}

bool instruments_open(struct instruments **instruments, const struct instrument_setup *setup,
                      struct error *error)
{
    *instruments = NULL;
    if (!setup->trace->path && !setup->log->path) {
        return true;
    }
    *instruments = allocate(1, sizeof **instruments);
    (*instruments)->setup = *setup;
    return open_files(*instruments, error);
}

/* Only model 0 has the file. One that has neither that nor events to log gets no waveform. */
static struct watched *watch(struct instruments *instruments, uint32_t number,
                             const struct view_setup *view, channel_set channels)
{
    struct watched *model = &instruments->models[number];
    struct waveform_file *file = number == 0 ? instruments->file : NULL;
    bool logs = instruments->log && event_log_wants_any(instruments->log, channels);
    instruments->has_hardware = true;
    if (file || logs) {
        model->waveform = waveform_new(file);
    }
    if (logs) {
        model->watcher = (struct watcher){instruments->log, view->legend, instruments->writer,
                                          .clock_ns = view->clock_ns};
    }
    return model;
}

/* Last, so that the signals which the log cannot do without are told from the view's. */
static struct waveform *add_view(struct instruments *instruments, struct watched *model,
                                 const struct view_setup *view)
{
    if (instruments->file && model == instruments->models) {
        instruments->view = view_new(view, model->waveform);
    }
    return model->waveform;
}

struct waveform *instruments_watch_engine(struct instruments *instruments, uint32_t engine)
{
    if (!instruments) {
        return NULL;
    }
    const struct parameters *parameters = instruments->setup.parameters;
    struct view_setup view = {VIEW_UE,
                              parameters->ue.elements,
                              parameters->ue.clock_ns,
                              {.symbols = instruments->setup.symbols}};
    struct watched *model = watch(instruments, engine, &view, UE_RTL_CHANNELS);
    if (model->watcher.log) {
        model->ue_events =
            ue_events_new(&model->watcher, model->waveform, engine, parameters->ue.engines > 1);
    }
    return add_view(instruments, model, &view);
}

struct waveform *instruments_watch_clare(struct instruments *instruments,
                                         const struct microprogram *program)
{
    if (!instruments) {
        return NULL;
    }
    struct view_setup view = {VIEW_FS2,
                              1,
                              instruments->setup.parameters->clare.clock_ns,
                              {instruments->setup.symbols, .program = program}};
    struct watched *model = watch(instruments, 0, &view, CLARE_CHANNELS);
    if (model->watcher.log) {
        instruments->clare_events = clare_events_new(&model->watcher, model->waveform);
    }
    return add_view(instruments, model, &view);
}

struct waveform *instruments_watch_bench(struct instruments *instruments, struct legend legend)
{
    if (!instruments) {
        return NULL;
    }
    struct view_setup view = {VIEW_TABLE1, 1, instruments->setup.parameters->clare.clock_ns,
                              legend};
    return add_view(instruments, watch(instruments, 0, &view, 0), &view);
}

void instruments_note_page(struct instruments *instruments, uint32_t port,
                           enum transfer_direction direction, const struct page *page,
                           uint64_t done_ns)
{
    static const char *const channels[ENGINE_PORTS] = {"left", "right", "output"};
    struct event_log *log = instruments ? instruments->log : NULL;
    struct event *event = log ? event_log_add(log, kernel_now(), LOG_PAGE, "%s", "") : NULL;
    if (!event) {
        return;
    }
    uint32_t engines = instruments->setup.parameters->ue.engines;
    if (port >= engines * ENGINE_PORTS) {
        text_format(&event->text, "disk %" PRIu32, port - engines * ENGINE_PORTS);
    } else if (engines > 1) {
        text_format(&event->text, "engine %" PRIu32 " %s channel", port / ENGINE_PORTS,
                    channels[port % ENGINE_PORTS]);
    } else {
        text_format(&event->text, "%s channel", channels[port]);
    }
    uint64_t tuples = 0;
    for (uint32_t i = 0; i < page->count; i++) {
        tuples += word_is_tuple(page->words[i]);
    }
    text_format(&event->text, " %s the page memory: %s with %s, until %" PRIu64 " ns",
                direction == TRANSFER_READ ? "reads from" : "writes to",
                figure_of(page->count, "word").text, figure_of(tuples, "tuple").text, done_ns);
    event_log_release(log, kernel_now());
}

void instruments_note_selection(struct instruments *instruments,
                                const struct selection_start *selection)
{
    if (instruments && instruments->clare_events) {
        clare_events_select(instruments->clare_events, selection);
    }
}

bool instruments_check(const struct instruments *instruments, struct error *error)
{
    return !instruments || ((!instruments->file || waveform_file_check(instruments->file, error)) &&
                            (!instruments->log || event_log_check(instruments->log, error)) &&
                            watcher_check(&instruments->models[0].watcher, error));
}

bool instruments_close(struct instruments *instruments, bool keeps, struct error *error)
{
    if (!instruments) {
        return true;
    }
    bool was_refused = !instruments->has_hardware || (error->status == STATUS_BAD_INPUT &&
                                                      !instruments_check(instruments, error));
    bool ok = !instruments->log || event_log_close(instruments->log, keeps && !was_refused, error);
    if (instruments->file && waveform_file_close(instruments->file, keeps, error)) {
        view_save(instruments->view, instruments->setup.trace->path);
    } else if (instruments->file) {
        ok = false;
    }
    if (instruments->view) {
        view_free(instruments->view);
    }
    for (struct watched *model = instruments->models; model < instruments->models + MAX_ENGINES;
         model++) {
        if (model->ue_events) {
            ue_events_free(model->ue_events);
        }
        if (model->waveform) {
            waveform_free(model->waveform);
        }
    }
    free(instruments->clare_events);
    writer_free(instruments->writer);
    free(instruments);
    return ok;
}
