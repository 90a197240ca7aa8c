#include "sim/observe/instruments.h"

#include <inttypes.h>

#include "models/support/figures.h"
#include "models/syntax/writer.h"

struct instruments {
    struct instrument_setup setup;
    struct waveform_file *file;
    struct view *view;
    struct event_log *log;
    struct timeline *timeline;
    struct vectors *vectors;
    struct writer *writer;   /* with the log */
    struct waveform *traced; /* the one that goes to the file */
    VECTOR(struct decoder *) decoders;
    struct waveform *next_model; /* what the decoders of the model about to be made watch */
    uint32_t models;
};

static bool open_files(struct instruments *instruments, struct error *error)
{
    const struct instrument_setup *setup = &instruments->setup;
    if (setup->engine && !setup->channels) {
        return error_set(error, STATUS_BAD_INPUT,
                         "the %s engine is software, and has no %s needs --engine ue or clare",
                         setup->engine,
                         setup->trace->path ? "waveform; --trace"
                         : setup->log->path ? "events; --log"
                         : setup->timeline  ? "parts that work at the same time (its report says "
                                              "where the time went); --timeline"
                                            : "pins; --vectors");
    }
    if (setup->timeline) {
        instruments->timeline = timeline_open(setup->timeline, setup->engine, error);
        if (!instruments->timeline) {
            return false;
        }
    }
    if (setup->vectors) {
        instruments->vectors = vectors_open(setup->vectors, setup->symbols, error);
        if (!instruments->vectors || !vectors_check(instruments->vectors, error)) {
            return false;
        }
    }
    if (setup->trace->path) {
        instruments->file = waveform_file_open(setup->trace, error);
        if (!instruments->file) {
            return false;
        }
    }
    if (setup->log->path) {
        instruments->writer = writer_new(setup->symbols);
        instruments->log = event_log_open(setup->log, setup->engine, setup->channels, error);
        return instruments->log != NULL;
    }
    return true;
}

bool instruments_open(struct instruments **instruments, const struct instrument_setup *setup,
                      struct error *error)
{
    *instruments = NULL;
    if (!setup->trace->path && !setup->log->path && !setup->timeline && !setup->vectors) {
        return true;
    }
    *instruments = allocate(1, sizeof **instruments);
    (*instruments)->setup = *setup;
    return open_files(*instruments, error);
}

static struct waveform *traced_waveform(struct instruments *instruments, uint32_t model)
{
    if (model != instruments->setup.trace->model || !instruments->file) {
        return NULL;
    }
    instruments->traced =
        instruments->traced ? instruments->traced : waveform_new(instruments->file);
    return instruments->traced;
}

struct decoder *instruments_decoder(struct instruments *instruments, uint32_t model,
                                    channel_set channels, uint32_t clock_ns)
{
    if (!instruments_log(instruments, model) || !event_log_wants_any(instruments->log, channels)) {
        return NULL;
    }
    struct waveform *traced = traced_waveform(instruments, model);
    struct decoder *decoder = allocate(1, sizeof *decoder);
    *decoder = (struct decoder){instruments->log, traced ? traced : waveform_new(NULL),
                                instruments->writer, .clock_ns = clock_ns};
    VECTOR_PUSH(instruments->decoders, decoder);
    instruments->next_model = decoder->waveform;
    return decoder;
}

/* The view comes last, so that the signals which the log cannot do without are told from its own.
 */
struct waveform *instruments_waveform(struct instruments *instruments, uint32_t model,
                                      const struct view_setup *view)
{
    if (!instruments) {
        return NULL;
    }
    struct waveform *decoded = instruments->next_model;
    instruments->next_model = NULL;
    instruments->models = model + 1;
    if (traced_waveform(instruments, model)) {
        instruments->view = view_new(view, instruments->traced);
        return instruments->traced;
    }
    return decoded;
}

struct event_log *instruments_log(const struct instruments *instruments, uint32_t model)
{
    if (!instruments) {
        return NULL;
    }
    uint32_t chosen = instruments->setup.log->model;
    return chosen == model || chosen == EVERY_MODEL || model == EVERY_MODEL ? instruments->log
                                                                            : NULL;
}

struct timeline *instruments_timeline(const struct instruments *instruments)
{
    return instruments ? instruments->timeline : NULL;
}

struct vectors *instruments_vectors(const struct instruments *instruments)
{
    return instruments ? instruments->vectors : NULL;
}

static bool check_model(const struct instruments *instruments, const char *option, uint32_t model,
                        struct error *error)
{
    uint32_t models = instruments->models;
    return models == 0 || model < models || model == EVERY_MODEL ||
           error_set(error, STATUS_BAD_INPUT,
                     "--%s-engine %" PRIu32 ": this machine has %s, numbered from 0", option, model,
                     figure_of(models, "engine").text);
}

bool instruments_check(const struct instruments *instruments, struct error *error)
{
    return !instruments ||
           (check_model(instruments, "trace", instruments->setup.trace->model, error) &&
            check_model(instruments, "log", instruments->setup.log->model, error) &&
            (!instruments->file || waveform_file_check(instruments->file, error)) &&
            (!instruments->log || event_log_check(instruments->log, error)) &&
            (!instruments->vectors || vectors_check(instruments->vectors, error)) &&
            (instruments->decoders.count == 0 ||
             decoder_check(instruments->decoders.items[0], error)));
}

bool instruments_close(struct instruments *instruments, bool keeps, struct error *error)
{
    if (!instruments) {
        return true;
    }
    bool was_refused = instruments->models == 0 || (error->status == STATUS_BAD_INPUT &&
                                                    !instruments_check(instruments, error));
    bool ok = !instruments->log || event_log_close(instruments->log, keeps && !was_refused, error);
    if (instruments->timeline &&
        !timeline_close(instruments->timeline, keeps && !was_refused, error)) {
        ok = false;
    }
    if (instruments->file && waveform_file_close(instruments->file, keeps, error)) {
        view_save(instruments->view, instruments->setup.trace->path);
    } else if (instruments->file) {
        ok = false;
    }
    /* What a failed run put out is nothing to expect. */
    if (instruments->vectors &&
        !vectors_close(instruments->vectors, keeps && error->status == STATUS_OK, error)) {
        ok = false;
    }
    if (instruments->view) {
        view_free(instruments->view);
    }
    for (size_t i = 0; i < instruments->decoders.count; i++) {
        if (instruments->decoders.items[i]->waveform != instruments->traced) {
            waveform_free(instruments->decoders.items[i]->waveform);
        }
        free(instruments->decoders.items[i]);
    }
    if (instruments->traced) {
        waveform_free(instruments->traced);
    }
    VECTOR_FREE(instruments->decoders);
    writer_free(instruments->writer);
    free(instruments);
    return ok;
}
