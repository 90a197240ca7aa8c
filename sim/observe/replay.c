#include "sim/observe/replay.h"

#include <inttypes.h>

#include "models/support/figures.h"
#include "models/support/output_file.h"
#include "models/term/symbols.h"

/* Forty minutes at the page's usual speed, and about 10 MB if the engine is busy throughout. */
enum {
    MAX_FRAMES = 10000
};

struct field {
    const char *name;
    text_buffer text, shown; /* in this frame, and in the last */
};

struct replay {
    struct replay_options options;
    struct replay_layout layout;
    struct output_file file;
    struct event_log *log;

    struct symbols *names;
    VECTOR(struct field *) by_name, fields;
    text_buffer name; /* the scope, and then scratch */
    size_t scope_length;

    uint64_t first_ns, last_ns; /* of all the clocks, in the window or not; 0 before the first */
    VECTOR(uint64_t) edges_ns;
    bool is_too_long;
    text_buffer frames, events; /* the items of two JSON arrays */
};

/* With `<` escaped, no text can end the script element that holds it. */
static void append_json_string(text_buffer *json, const char *text, size_t length)
{
    VECTOR_PUSH(*json, '"');
    for (size_t i = 0; i < length; i++) {
        unsigned char byte = (unsigned char)text[i];
        if (byte == '\n') {
            text_append_string(json, "\\n");
        } else if (byte < ' ' || byte == '"' || byte == '\\' || byte == '<') {
            text_format(json, "\\u%04x", byte);
        } else {
            VECTOR_PUSH(*json, text[i]);
        }
    }
    VECTOR_PUSH(*json, '"');
}

static int compare_times(const void *left, const void *right)
{
    uint64_t a = *(const uint64_t *)left;
    uint64_t b = *(const uint64_t *)right;
    return (a > b) - (a < b);
}

static void take_event(void *context, uint64_t time_ns, const char *channel, const char *text)
{
    struct replay *replay = context;
    const uint64_t *edge = replay->edges_ns.count == 0
                               ? NULL
                               : bsearch(&time_ns, replay->edges_ns.items, replay->edges_ns.count,
                                         sizeof time_ns, compare_times);
    if (edge) {
        text_format(&replay->events, "%s\n[%td,\"%s\",", replay->events.count ? "," : "",
                    edge - replay->edges_ns.items, channel);
        append_json_string(&replay->events, text, strlen(text));
        text_append_string(&replay->events, "]");
    }
}

struct replay *replay_open(const struct replay_options *options, channel_set channels,
                           struct error *error)
{
    if (!has_ending(options->path, ".html") && !has_ending(options->path, ".htm")) {
        error_set(error, STATUS_BAD_INPUT,
                  "--replay %s: a replay is a web page, so its name must end in .html",
                  options->path);
        return NULL;
    }
    struct replay *replay = allocate(1, sizeof *replay);
    if (!output_file_open(&replay->file, options->path, error)) {
        free(replay);
        return NULL;
    }
    replay->options = *options;
    replay->names = symbols_new();
    replay->log = event_log_to_reader(options->from_ns, options->to_ns, channels,
                                      (struct event_reader){replay, take_event});
    return replay;
}

struct event_log *replay_log(const struct replay *replay)
{
    return replay->log;
}

void replay_set_layout(struct replay *replay, struct replay_layout layout)
{
    replay->layout = layout;
}

bool replay_begin_frame(struct replay *replay, uint64_t edge_ns)
{
    replay->first_ns = replay->first_ns ? replay->first_ns : edge_ns;
    replay->last_ns = edge_ns;
    if (edge_ns < replay->options.from_ns || edge_ns > replay->options.to_ns) {
        return false;
    }
    if (replay->edges_ns.count == MAX_FRAMES) {
        replay->is_too_long = true;
        return false;
    }
    VECTOR_PUSH(replay->edges_ns, edge_ns);
    replay->scope_length = 0;
    return true;
}

/* A frame holds only the fields that have changed. */
void replay_end_frame(struct replay *replay)
{
    text_buffer *json = &replay->frames;
    text_format(json, "%s\n[%" PRIu64 ",{", json->count ? "," : "", VECTOR_LAST(replay->edges_ns));
    for (size_t i = 0; i < replay->fields.count; i++) {
        struct field *field = replay->fields.items[i];
        text_buffer text = field->text;
        if (text.count != field->shown.count ||
            (text.count > 0 && memcmp(text.items, field->shown.items, text.count) != 0)) {
            text_format(json, "%s\"%s\":", VECTOR_LAST(*json) == '{' ? "" : ",", field->name);
            append_json_string(json, text.items, text.count);
            field->text = field->shown;
            field->shown = text;
        }
        field->text.count = 0;
    }
    text_append_string(json, "}]");
}

void replay_set_scope(struct replay *replay, const char *scope)
{
    replay->name.count = 0;
    text_format(&replay->name, "%s", scope);
    replay->scope_length = replay->name.count;
}

static text_buffer *find_field(struct replay *replay, const char *name, const char *ending)
{
    replay->name.count = replay->scope_length;
    text_append_string(&replay->name, name);
    text_append_string(&replay->name, ending);
    symbol_t number =
        symbol_intern(replay->names, SYMBOL_NAME, replay->name.items, replay->name.count, 0);
    while (replay->by_name.count <= number) {
        VECTOR_PUSH(replay->by_name, NULL);
    }
    struct field **field = &replay->by_name.items[number];
    if (!*field) {
        *field = allocate(1, sizeof **field);
        (*field)->name = symbol_text(replay->names, number, NULL);
        VECTOR_PUSH(replay->fields, *field);
    }
    return &(*field)->text;
}

text_buffer *replay_text(struct replay *replay, const char *name)
{
    return find_field(replay, name, "");
}

void replay_set_state(struct replay *replay, const char *name, const char *state)
{
    text_buffer *text = find_field(replay, name, ":is");
    text->count = 0;
    text_append_string(text, state);
}

bool replay_check(const struct replay *replay, struct error *error)
{
    return !replay->is_too_long ||
           error_set(error, STATUS_LIMIT,
                     "--replay: a replay holds at most %s clocks, and this one has more.\n"
                     "For the first of them, add --replay-from %" PRIu64 "ns --replay-to %" PRIu64
                     "ns.\nTo choose another window, look at the run with --timeline or --log.",
                     figure_count(MAX_FRAMES).text, replay->edges_ns.items[0],
                     VECTOR_LAST(replay->edges_ns));
}

static char *why_empty(const struct replay *replay)
{
    if (replay->edges_ns.count > 0) {
        return text_from("%s", "");
    }
    if (replay->last_ns == 0 && replay->options.to_ns == UINT64_MAX) {
        return text_from("%s", replay->layout.never_ran);
    }
    return replay->last_ns == 0 || replay->first_ns > replay->options.to_ns
               ? text_from("the hardware had not started by %s; --timeline shows when it runs",
                           figure_time(replay->options.to_ns).text)
               : text_from("the hardware ran from %s, but not in this window; --timeline shows "
                           "when it runs",
                           figure_time(replay->first_ns).text);
}

static void write_run(const struct replay *replay, const char *notice, FILE *to)
{
    const char *title = replay->options.title ? replay->options.title : "";
    text_buffer head = {0};
    text_append_string(&head, "{\"title\":");
    append_json_string(&head, title, strlen(title));
    text_append_string(&head, ",\"notice\":");
    append_json_string(&head, notice, strlen(notice));
    fprintf(to,
            "%s,\"clockNs\":%" PRIu32 ",\"copies\":%" PRIu32
            ",\"frames\":[%.*s],\"events\":[%.*s]}",
            text_terminate(&head), replay->layout.clock_ns, replay->layout.copies,
            (int)replay->frames.count, replay->frames.count ? replay->frames.items : "",
            (int)replay->events.count, replay->events.count ? replay->events.items : "");
    VECTOR_FREE(head);
}

static const unsigned char page[] = {
#include "generated/traces/replay/page.html.inc"
    0};
static const unsigned char style[] = {
#include "generated/traces/replay/replay.css.inc"
    0};
static const unsigned char script[] = {
#include "generated/traces/replay/replay.js.inc"
    0};

static const char *find_part(const struct page_part *part, const char *name, size_t length)
{
    while (part->name && (strlen(part->name) != length || memcmp(part->name, name, length) != 0)) {
        part++;
    }
    return (const char *)part->text;
}

/* The run's data is never searched for parts, since it holds the user's text. */
static void write_page(const struct replay *replay, const char *notice, FILE *to)
{
    static const struct page_part own[] = {{"style", style}, {"script", script}, {0}};
    string_vector rests = {0};
    VECTOR_PUSH(rests, (const char *)page);
    while (rests.count > 0) {
        const char *text = VECTOR_POP(rests);
        const char *opening = strstr(text, "{{");
        fwrite(text, 1, opening ? (size_t)(opening - text) : strlen(text), to);
        if (opening) {
            const char *name = opening + strlen("{{");
            size_t length = strcspn(name, "}");
            const char *part = find_part(own, name, length);
            part = part ? part : find_part(replay->layout.parts, name, length);
            VECTOR_PUSH(rests, name + length + strlen("}}"));
            if (part) {
                VECTOR_PUSH(rests, part);
            } else {
                write_run(replay, notice, to);
            }
        }
    }
    VECTOR_FREE(rests);
}

static bool save(struct replay *replay, struct error *error)
{
    char *notice = why_empty(replay);
    write_page(replay, notice, replay->file.stream);
    bool ok = output_file_commit(&replay->file, error);
    if (ok && *notice) {
        fprintf(stderr, "kbsim: warning: %s has no clocks: %s\n", replay->options.path, notice);
    } else if (ok) {
        fprintf(stderr, "%-14s%s; open %s in a web browser\n", "Replay",
                figure_of(replay->edges_ns.count, "clock").text, replay->options.path);
    }
    free(notice);
    return ok;
}

bool replay_close(struct replay *replay, bool keeps, struct error *error)
{
    event_log_close(replay->log, false, error);
    bool ok = keeps && replay_check(replay, error) && save(replay, error);
    output_file_discard(&replay->file);
    for (size_t i = 0; i < replay->fields.count; i++) {
        VECTOR_FREE(replay->fields.items[i]->text);
        VECTOR_FREE(replay->fields.items[i]->shown);
        free(replay->fields.items[i]);
    }
    symbols_free(replay->names);
    VECTOR_FREE(replay->by_name);
    VECTOR_FREE(replay->fields);
    VECTOR_FREE(replay->name);
    VECTOR_FREE(replay->edges_ns);
    VECTOR_FREE(replay->frames);
    VECTOR_FREE(replay->events);
    free(replay);
    return ok;
}
