#include "sim/observe/view.h"

#include <errno.h>
#include <sys/stat.h>

#include "models/support/arithmetic.h"
#include "models/support/output_file.h"
#include "models/support/text.h"
#include "sim/observe/save_file.h"
#include "sim/observe/sealed_file.h"

#define FOLDER_ENDING ".gtkwave"
#define NEVER UINT64_MAX

enum {
    MAX_UNLISTED_ROWS = 60,
    LETTER_PIXELS = 8,
    LEAST_LETTERS = 5,
};

struct view {
    struct view_setup setup;
    struct signals *signals;
    struct layout layout;
    shown_rows shown;
    VECTOR(struct translation *) translations;
    uint64_t first_ns, cue_ns;
};

static bool is_in_file(const struct view_row *row)
{
    bool is_there = row->value.signal->is_in_file;
    for (uint32_t i = 0; i < row->gate_count; i++) {
        is_there = is_there && row->gates[i].signal->is_in_file;
    }
    return is_there;
}

static struct translation *find_translation(struct view *view, const struct view_row *row,
                                            uint32_t width)
{
    text_buffer name = {0};
    text_format(&name, "%s-%u+%u.txt", row->kind, width, row->gate_count);
    for (size_t i = 0; i < view->translations.count; i++) {
        if (strcmp(view->translations.items[i]->file_name, text_terminate(&name)) == 0) {
            VECTOR_FREE(name);
            return view->translations.items[i];
        }
    }
    struct translation *translation = allocate(1, sizeof *translation);
    *translation = (struct translation){text_terminate(&name), row->kind, width,
                                        .gate_count = row->gate_count};
    VECTOR_PUSH(view->translations, translation);
    return translation;
}

static void show(struct view *view, struct view_row row)
{
    const struct row_kind *kind = row_kind_find(&view->setup.legend, row.kind);
    struct shown_row shown = {.row = row};
    shown.width = kind && kind->width ? kind->width : row.value.signal->net->width;
    if (!kind || kind->spell) {
        shown.translation = find_translation(view, &row, shown.width);
    }
    VECTOR_PUSH(view->shown, shown);
}

/* A scope can lie below all that the layout lists. Its own signals are then better than none. */
static void choose_rows(struct view *view)
{
    for (size_t i = 0; i < view->layout.rows.count; i++) {
        const struct view_row *row = &view->layout.rows.items[i];
        if (!row->is_cue && is_in_file(row)) {
            show(view, *row);
        }
    }
    bool is_bare = view->shown.count == 0;
    for (size_t i = 0; is_bare && i < view->signals->all.count; i++) {
        const struct signal *signal = view->signals->all.items[i];
        const char *dot = strrchr(signal->name, '.');
        if (signal->is_in_file && dot && view->shown.count < MAX_UNLISTED_ROWS) {
            show(view, (struct view_row){"Scope", dot + 1, "hex", .value = {.signal = signal}});
        }
    }
}

static void note_value(struct view *view, struct shown_row *shown)
{
    const struct view_row *row = &shown->row;
    uint64_t changes = row->value.signal->net->changes;
    uint64_t gates = 0;
    for (uint32_t i = 0; i < row->gate_count; i++) {
        changes += row->gates[i].signal->net->changes;
        gates = gates << 1 | signal_bits(row->gates[i].signal, row->gates[i].field, 1);
    }
    if (changes != shown->changes) {
        shown->changes = changes;
        uint64_t own =
            signal_bits(row->value.signal, row->value.field * shown->width, shown->width);
        translation_note(shown->translation, &view->setup.legend, gates << shown->width | own);
    }
}

static void look(void *context, uint64_t time_ns)
{
    struct view *view = context;
    if (view->first_ns == NEVER) {
        view->first_ns = time_ns;
        choose_rows(view);
    }
    for (size_t i = 0; view->cue_ns == NEVER && i < view->layout.rows.count; i++) {
        const struct view_row *row = &view->layout.rows.items[i];
        /* The first values are from before the reset. */
        if (row->is_cue && time_ns > view->first_ns && signal_value(row->value.signal)) {
            view->cue_ns = time_ns;
        }
    }
    for (size_t i = 0; i < view->shown.count; i++) {
        if (view->shown.items[i].translation) {
            note_value(view, &view->shown.items[i]);
        }
    }
}

struct view *view_new(const struct view_setup *setup, struct waveform *waveform)
{
    struct view *view = allocate(1, sizeof *view);
    *view = (struct view){*setup, waveform_signals(waveform), .first_ns = NEVER, .cue_ns = NEVER};
    view->layout = layout_read(setup->layout, setup->copies, view->signals);
    waveform_observe(waveform, (struct observer){view, NULL, look});
    return view;
}

void view_free(struct view *view)
{
    for (size_t i = 0; i < view->translations.count; i++) {
        translation_free(view->translations.items[i]);
        free(view->translations.items[i]);
    }
    VECTOR_FREE(view->translations);
    VECTOR_FREE(view->shown);
    layout_free(&view->layout);
    free(view);
}

static bool save_in(const char *folder, const char *name, const char *comment, text_buffer *text,
                    struct error *error)
{
    text_buffer path = {0};
    text_format(&path, "%s/%s", folder, name);
    bool ok = sealed_file_write(text_terminate(&path), comment, text, error);
    VECTOR_FREE(path);
    return ok;
}

static uint32_t clock_pixels(const struct view *view)
{
    if (view->setup.clock_pixels != FITTED_PIXELS) {
        return view->setup.clock_pixels;
    }
    uint64_t letters = LEAST_LETTERS;
    for (size_t i = 0; i < view->translations.count; i++) {
        letters = greatest_of(letters, view->translations.items[i]->longest_symbol);
    }
    return (uint32_t)least_of(letters * LETTER_PIXELS, WORD_PIXELS);
}

static bool save_files(struct view *view, const char *folder, struct error *error)
{
    bool ok =
        mkdir(folder, ACCESSPERMS) == 0 || errno == EEXIST || cannot_write(folder, errno, error);
    for (size_t i = 0; ok && i < view->translations.count; i++) {
        struct translation *translation = view->translations.items[i];
        ok = save_in(folder, translation->file_name, "#", &translation->lines, error);
    }
    text_buffer text = {0};
    save_file_write(&view->shown, view->cue_ns == NEVER ? view->first_ns : view->cue_ns,
                    view->setup.clock_ns, clock_pixels(view), &text);
    ok = ok && save_in(folder, SAVE_FILE_NAME, "[*]", &text, error);
    VECTOR_FREE(text);
    return ok;
}

static void print_argument(const char *path, const char *ending)
{
    text_buffer word = {0};
    text_buffer quoted = {0};
    text_format(&word, "%s%s%s", *path == '-' ? "./" : "", path, ending);
    append_shell_word(&quoted, text_terminate(&word));
    fprintf(stderr, " %s", text_terminate(&quoted));
    VECTOR_FREE(word);
    VECTOR_FREE(quoted);
}

void view_save(struct view *view, const char *waveform_path)
{
    struct stat status;
    if (view->first_ns == NEVER || stat(waveform_path, &status) != 0 || !S_ISREG(status.st_mode)) {
        return; /* there is nothing for GTKWave to open */
    }
    text_buffer folder = {0};
    text_format(&folder, "%s" FOLDER_ENDING, waveform_path);
    struct error error = {0};
    bool has_view = save_files(view, text_terminate(&folder), &error);
    if (!has_view) {
        fprintf(stderr, "kbsim: warning: the waveform has no view: %s\n", error.message);
    }
    fprintf(stderr, "%-14sgtkwave", "Waveform");
    print_argument(waveform_path, "");
    if (has_view) {
        print_argument(folder.items, "/" SAVE_FILE_NAME);
    }
    fputc('\n', stderr);
    VECTOR_FREE(folder);
    error_clear(&error);
}
