#include "sim/observe/waveform_file.h"

#include <errno.h>
#include <string.h>

#include "models/support/figures.h"
#include "models/support/output_file.h"
#include "sim/observe/fst_writer.h"
#include "sim/observe/vcd_filter.h"

struct waveform_file {
    struct waveform_options options;
    struct output_file file;
    struct fst_writer *fst; /* NULL for VCD */
    struct vcd_filter *filter;
    bool has_header, has_samples;
    uint64_t first_ns, last_ns; /* at which the hardware ran */
    int failure;                /* an errno value */
};

static void write_line(void *context, const char *line)
{
    struct waveform_file *waveform = context;
    waveform->has_header = true;
    waveform->has_samples |= *line == '#';
    if (waveform->fst) {
        waveform->failure = fst_writer_take(waveform->fst, line);
    } else if (fputs_unlocked(line, waveform->file.stream) == EOF ||
               putc_unlocked('\n', waveform->file.stream) == EOF) {
        waveform->failure = errno;
    }
}

struct waveform_file *waveform_file_open(const struct waveform_options *options,
                                         struct error *error)
{
    bool is_fst = has_ending(options->path, ".fst");
    if (!is_fst && !has_ending(options->path, ".vcd")) {
        error_set(error, STATUS_BAD_INPUT, "--trace %s: the name must end in .vcd or .fst",
                  options->path);
        return NULL;
    }
    struct waveform_file *waveform = allocate(1, sizeof *waveform);
    waveform->options = *options;
    waveform->first_ns = UINT64_MAX;
    if (!output_file_open(&waveform->file, options->path, error)) {
        free(waveform);
        return NULL;
    }
    waveform->filter = vcd_filter_new(options->scopes, write_line, waveform);
    if (is_fst) {
        waveform->fst = fst_writer_new(waveform->file.stream, waveform->file.temporary != NULL);
    }
    return waveform;
}

bool waveform_file_covers(struct waveform_file *waveform, uint64_t time_ns)
{
    waveform->first_ns = time_ns < waveform->first_ns ? time_ns : waveform->first_ns;
    waveform->last_ns = time_ns;
    return time_ns >= waveform->options.from_ns && time_ns <= waveform->options.to_ns;
}

bool waveform_file_take(struct waveform_file *waveform, const char *line)
{
    return !waveform->failure && vcd_filter_take(waveform->filter, line);
}

bool waveform_file_check(const struct waveform_file *waveform, struct error *error)
{
    if (waveform->failure) {
        return cannot_write(waveform->options.path, waveform->failure, error);
    }
    return vcd_filter_check(waveform->filter, error);
}

static void warn_of_no_values(const struct waveform_file *waveform)
{
    fprintf(stderr, "kbsim: warning: %s has no values: ", waveform->options.path);
    if (waveform->first_ns == UINT64_MAX) {
        fputs("the hardware never ran\n", stderr);
    } else {
        fprintf(stderr, "the hardware ran from %s to %s, and not in the time traced\n",
                figure_time(waveform->first_ns).text, figure_time(waveform->last_ns).text);
    }
}

bool waveform_file_close(struct waveform_file *waveform, bool keeps, struct error *error)
{
    /* With no header, the run was refused before it had any hardware, and has said why. */
    bool ok = keeps && waveform_file_check(waveform, error) && waveform->has_header;
    if (ok && !waveform->has_samples) {
        warn_of_no_values(waveform);
    }
    if (waveform->fst) {
        waveform->failure = ok ? fst_writer_finish(waveform->fst) : waveform->failure;
        fst_writer_free(waveform->fst);
    }
    ok = ok && waveform_file_check(waveform, error) && output_file_commit(&waveform->file, error);
    output_file_discard(&waveform->file);
    vcd_filter_free(waveform->filter);
    free(waveform);
    return ok;
}
