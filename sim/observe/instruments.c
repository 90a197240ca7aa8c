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
    struct replay *replay;
    struct vectors *vectors;
    struct writer *writer;   /* with the decoders */
    struct waveform *traced; /* the one that goes to the file */
    VECTOR(struct decoder *) decoders;
    struct waveform *next_model; /* what the decoders of the model about to be made watch */
    uint32_t models;
};

static bool check_engine(const struct instrument_setup *setup, struct error *error)
{
    const char *lack = setup->trace->path   ? "waveform; --trace"
                       : setup->log->path   ? "events; --log"
                       : setup->replay.path ? "clock to step; --replay"
                       : setup->vectors     ? "pins; --vectors"
                                            : "parts that work side by side (its report says where "
                                              "the time went); --timeline";
    return !setup->engine || setup->channels ||
           error_set(error, STATUS_BAD_INPUT,
                     "the %s engine is software, and has no %s needs --engine ue or clare",
                     setup->engine, lack);
}

static bool open_files(struct instruments *instruments, struct error *error)
{
    const struct instrument_setup *setup = &instruments->setup;
    if (setup->replay.path) {
        instruments->replay = replay_open(&setup->replay, setup->channels, error);
        if (!instruments->replay) {
            return false;
        }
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
        instruments->log = event_log_open(setup->log, setup->engine, setup->channels, error);
        return instruments->log != NULL;
    }
    return true;
}

bool instruments_open(struct instruments **instruments, const struct instrument_setup *setup,
                      struct error *error)
{
    *instruments = NULL;
    if (!setup->trace->path && !setup->log->path && !setup->timeline && !setup->replay.path &&
        !setup->vectors) {
        return true;
    }
    *instruments = allocate(1, sizeof **instruments);
    (*instruments)->setup = *setup;
    return check_engine(setup, error) && open_files(*instruments, error);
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

/* It goes before `next`, and watches the same waveform. */
static struct decoder *add_decoder(struct instruments *instruments, uint32_t model,
                                   struct event_log *log, uint32_t clock_ns, struct decoder *next)
{
    if (!instruments->next_model) {
        struct waveform *traced = traced_waveform(instruments, model);
        instruments->next_model = traced ? traced : waveform_new(NULL);
    }
    if (!instruments->writer) {
        instruments->writer = writer_new(instruments->setup.symbols);
    }
    struct decoder *decoder = allocate(1, sizeof *decoder);
    *decoder =
        (struct decoder){log, instruments->next_model, instruments->writer, clock_ns, .next = next};
    VECTOR_PUSH(instruments->decoders, decoder);
    return decoder;
}

/* A replay has events of its own, because it has its own window and names for variables. */
struct decoder *instruments_decoder(struct instruments *instruments, uint32_t model,
                                    channel_set channels, uint32_t clock_ns)
{
    struct decoder *first = NULL;
    if (instruments && instruments->replay && model == instruments->setup.replay.model) {
        first = add_decoder(instruments, model, replay_log(instruments->replay), clock_ns, first);
        first->replay = instruments->replay;
        first->source_names = instruments->setup.source_names;
    }
    struct event_log *log = instruments_log(instruments, model);
    if (log && event_log_wants_any(log, channels)) {
        first = add_decoder(instruments, model, log, clock_ns, first);
    }
    return first;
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
    if (!instruments) {
        return true;
    }
    const struct instrument_setup *setup = &instruments->setup;
    bool ok = check_model(instruments, "trace", setup->trace->model, error) &&
              check_model(instruments, "log", setup->log->model, error) &&
              check_model(instruments, "replay", setup->replay.model, error) &&
              (!instruments->file || waveform_file_check(instruments->file, error)) &&
              (!instruments->log || event_log_check(instruments->log, error)) &&
              (!instruments->replay || replay_check(instruments->replay, error)) &&
              (!instruments->vectors || vectors_check(instruments->vectors, error));
    for (size_t i = 0; ok && i < instruments->decoders.count; i++) {
        ok = decoder_check(instruments->decoders.items[i], error);
    }
    return ok;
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
    if (instruments->replay && !replay_close(instruments->replay, keeps && !was_refused, error)) {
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
        struct decoder *decoder = instruments->decoders.items[i];
        if (!decoder->next && decoder->waveform != instruments->traced) {
            waveform_free(decoder->waveform);
        }
        free(decoder);
    }
    if (instruments->traced) {
        waveform_free(instruments->traced);
    }
    VECTOR_FREE(instruments->decoders);
    writer_free(instruments->writer);
    free(instruments);
    return ok;
}
