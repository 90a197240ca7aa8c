#include "sim/cli/options.h"

#include <getopt.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "models/support/nearest_name.h"
#include "models/support/output_file.h"
#include "models/support/quantity.h"
#include "sim/cli/config_file.h"

bool parse_time(const char *text, uint64_t *time_ns)
{
    double number;
    if (!quantity_parse(text, "ns", &number) || number >= (double)INT64_MAX ||
        (number > 0 && !strpbrk(text, "sS"))) {
        return false;
    }
    *time_ns = (uint64_t)llround(number);
    return true;
}

static bool take_time(const char *name, uint64_t *time_ns, struct error *error)
{
    return parse_time(optarg, time_ns) ||
           error_set(error, STATUS_BAD_INPUT,
                     "--%s: '%s' is not a time; write a number and ns, us, ms or s", name, optarg);
}

static bool take_engine_number(const char *name, uint32_t *model, struct error *error)
{
    enum {
        MAX_DIGITS = 9
    };
    size_t digits = strspn(optarg, "0123456789");
    *model = (uint32_t)strtoul(optarg, NULL, 10);
    return (digits > 0 && digits <= MAX_DIGITS && !optarg[digits]) ||
           error_set(error, STATUS_BAD_INPUT, "--%s: '%s' is not an engine's number, such as 0",
                     name, optarg);
}

static bool take_once(const char *name, const char **value, struct error *error)
{
    if (*value) {
        return error_set(error, STATUS_BAD_INPUT, "--%s is given twice", name);
    }
    *value = optarg;
    return *optarg || error_set(error, STATUS_BAD_INPUT, "--%s is empty", name);
}

static bool take_preset(struct options *options, struct error *error)
{
    if (options->preset) {
        return error_set(error, STATUS_BAD_INPUT, "--preset is given twice");
    }
    options->preset = preset_find(optarg, error);
    return options->preset != NULL;
}

static bool take_option(const struct option_entry *option, struct options *options,
                        struct error *error)
{
    switch (option->code) {
    case OPTION_QUERY:
        return take_once(option->name, &options->query, error);
    case OPTION_QUERIES:
        return take_once(option->name, &options->queries_file, error);
    case OPTION_ENGINE:
        return take_once(option->name, &options->engine, error);
    case OPTION_MICROCODE:
        return take_once(option->name, &options->microcode, error);
    case OPTION_STATS:
        optarg = strcmp(optarg, "-") == 0 ? "/dev/stdout" : optarg;
        return take_once(option->name, &options->stats_file, error);
    case OPTION_TRACE:
        return take_once(option->name, &options->trace.path, error);
    case OPTION_TRACE_SCOPE:
        return take_once(option->name, &options->trace.scopes, error);
    case OPTION_TRACE_FROM:
        return take_time(option->name, &options->trace.from_ns, error);
    case OPTION_TRACE_TO:
        return take_time(option->name, &options->trace.to_ns, error);
    case OPTION_TRACE_ENGINE:
        return take_engine_number(option->name, &options->trace.model, error);
    case OPTION_LOG:
        optarg = strcmp(optarg, "-") == 0 ? "/dev/stdout" : optarg;
        return take_once(option->name, &options->log.path, error);
    case OPTION_LOG_CHANNELS:
        return take_once(option->name, &options->log.channels, error);
    case OPTION_LOG_FROM:
        return take_time(option->name, &options->log.from_ns, error);
    case OPTION_LOG_TO:
        return take_time(option->name, &options->log.to_ns, error);
    case OPTION_LOG_ENGINE:
        return take_engine_number(option->name, &options->log.model, error);
    case OPTION_TIMELINE:
        return take_once(option->name, &options->timeline, error);
    case OPTION_REPLAY:
        return take_once(option->name, &options->replay.path, error);
    case OPTION_REPLAY_FROM:
        return take_time(option->name, &options->replay.from_ns, error);
    case OPTION_REPLAY_TO:
        return take_time(option->name, &options->replay.to_ns, error);
    case OPTION_REPLAY_ENGINE:
        return take_engine_number(option->name, &options->replay.model, error);
    case OPTION_VECTORS:
        return take_once(option->name, &options->vectors, error);
    case OPTION_PRESET:
        return take_preset(options, error);
    case OPTION_SET:
        VECTOR_PUSH(options->settings, optarg);
        return true;
    case OPTION_CONFIG:
        VECTOR_PUSH(options->config_files, optarg);
        return true;
    case OPTION_VARY:
        VECTOR_PUSH(options->sweep.varied, optarg);
        return true;
    case OPTION_SLURM_OPTION:
        VECTOR_PUSH(options->sweep.slurm_options, optarg);
        return true;
    case OPTION_OUTPUT:
        return take_once(option->name,
                         option->group == TAKES_SWEEP ? &options->sweep.output : &options->vectors,
                         error);
    case OPTION_PLOT:
        return take_once(option->name, &options->sweep.plot, error);
    case OPTION_PLOT_STATISTIC:
        return take_once(option->name, &options->sweep.statistic, error);
    case OPTION_PLOT_KIND:
        return take_once(option->name, &options->sweep.plot_kind, error);
    case OPTION_JOBS:
        return take_once(option->name, &options->sweep.jobs, error);
    case OPTION_POINT:
        return take_once(option->name, &options->sweep.point, error);
    default:
        options->sweep.restart |= option->code == OPTION_RESTART;
        options->sweep.plot_log |= option->code == OPTION_PLOT_LOG;
        options->sweep.slurm |= option->code == OPTION_SLURM;
        options->help |= option->code == OPTION_HELP;
        options->count |= option->code == OPTION_COUNT;
        options->no_check |= option->code == OPTION_NO_CHECK;
        return true;
    }
}

/* getopt_long() takes any unique abbreviation, which a later release's options could break. */
static bool is_spelled_out(const char *argument, const char *name)
{
    return argument[1] != '-' || strcspn(argument + 2, "=") == strlen(name);
}

/* The options of one command, as getopt_long() takes them. */
struct syntax {
    unsigned groups;
    VECTOR(struct option) names;
    text_buffer letters;
};

static struct syntax syntax_of(unsigned groups)
{
    struct syntax syntax = {.groups = groups};
    text_append_string(&syntax.letters, "-:");
    for (const struct option_entry *option = option_table; option->name; option++) {
        if (!option_is_in(option, groups)) {
            continue;
        }
        VECTOR_PUSH(syntax.names,
                    (struct option){option->name, option->value ? required_argument : no_argument,
                                    NULL, (int)option->code});
        if (option->code < FIRST_LONG_OPTION) {
            text_format(&syntax.letters, "%c%s", option->code, option->value ? ":" : "");
        }
    }
    VECTOR_PUSH(syntax.names, (struct option){0});
    text_terminate(&syntax.letters);
    return syntax;
}

static bool refuse_option(const char *command, const char *argument, const struct syntax *syntax,
                          struct error *error)
{
    const char *name = argument + strspn(argument, "-");
    char *typed = text_copy(name, strcspn(name, "="));
    struct nearest_name nearest = {.typed = typed};
    for (const struct option *option = syntax->names.items; option->name; option++) {
        nearest_consider(&nearest, option->name);
    }
    free(typed);
    error_set(error, STATUS_BAD_INPUT, "%s has no option %s; see `kbsim %s --help`", command,
              argument, command);
    return nearest_suggest(&nearest, "--", error);
}

static bool read_arguments(int argc, char **argv, const struct syntax *syntax,
                           struct options *options, struct error *error)
{
    optind = 0;
    for (int at = 1, code;
         (code = getopt_long(argc, argv, syntax->letters.items, syntax->names.items, NULL)) != -1;
         at = optind) {
        const struct option_entry *option = option_table;
        while (option->name &&
               ((int)option->code != code || !option_is_in(option, syntax->groups))) {
            option++;
        }
        if (code == 1) {
            VECTOR_PUSH(options->operands, optarg);
        } else if (code == ':') {
            return error_set(error, STATUS_BAD_INPUT, "%s needs a value", argv[at]);
        } else if (!option->name || !is_spelled_out(argv[at], option->name)) {
            return refuse_option(argv[0], argv[at], syntax, error);
        } else if (!take_option(option, options, error)) {
            return false;
        }
    }
    for (; optind < argc; optind++) {
        VECTOR_PUSH(options->operands, argv[optind]);
    }
    return true;
}

static bool apply_setting(struct parameters *parameters, const char *setting, struct error *error)
{
    const char *equals = strchr(setting, '=');
    if (!equals) {
        return error_set(error, STATUS_BAD_INPUT, "--set %s: write it as KEY=VALUE", setting);
    }
    size_t length = (size_t)(equals - setting);
    char *key = text_copy(setting, length);
    bool ok = parameters_set(parameters, key, equals + 1, "--set", error);
    free(key);
    return ok;
}

static bool resolve_parameters(struct options *options, struct error *error)
{
    bool ok = !options->preset || preset_apply(options->preset, &options->parameters, error);
    for (size_t i = 0; ok && i < options->config_files.count; i++) {
        ok = config_file_read(options->config_files.items[i], &options->parameters, error);
    }
    for (size_t i = 0; ok && i < options->settings.count; i++) {
        ok = apply_setting(&options->parameters, options->settings.items[i], error);
    }
    return ok;
}

static bool check_trace(const struct waveform_options *trace, struct error *error)
{
    if (!trace->path && (trace->scopes || trace->from_ns > 0 || trace->to_ns < UINT64_MAX)) {
        return error_set(error, STATUS_BAD_INPUT,
                         "--trace-from, --trace-to and --trace-scope need --trace FILE");
    }
    if (!trace->path && trace->model != 0) {
        return error_set(error, STATUS_BAD_INPUT, "--trace-engine needs --trace FILE");
    }
    return trace->from_ns <= trace->to_ns ||
           error_set(error, STATUS_BAD_INPUT, "--trace-from is later than --trace-to");
}

static bool check_log(const struct event_log_options *log, struct error *error)
{
    if (!log->path && (log->channels || log->from_ns > 0 || log->to_ns < UINT64_MAX)) {
        return error_set(error, STATUS_BAD_INPUT,
                         "--log-from, --log-to and --log-channels need --log FILE");
    }
    if (!log->path && log->model != EVERY_MODEL) {
        return error_set(error, STATUS_BAD_INPUT, "--log-engine needs --log FILE");
    }
    return log->from_ns <= log->to_ns ||
           error_set(error, STATUS_BAD_INPUT, "--log-from is later than --log-to");
}

static bool check_replay(const struct replay_options *replay, struct error *error)
{
    if (!replay->path && (replay->model > 0 || replay->from_ns > 0 || replay->to_ns < UINT64_MAX)) {
        return error_set(error, STATUS_BAD_INPUT,
                         "--replay-from, --replay-to and --replay-engine need --replay FILE");
    }
    return replay->from_ns <= replay->to_ns ||
           error_set(error, STATUS_BAD_INPUT, "--replay-from is later than --replay-to");
}

static bool is_dash(const char *path)
{
    return path && strcmp(path, "-") == 0;
}

static bool overwrites(const char *written, const char *other)
{
    return written && other && is_same_file(written, is_dash(other) ? "/dev/stdin" : other);
}

static bool refuse_overwriting(const char *path, struct error *error)
{
    return error_set(error, STATUS_BAD_INPUT,
                     "writing %s would overwrite another of this command's files", path);
}

enum {
    WRITTEN_FILES = 7
};

/* NULL if the command does not write that one. */
static const char *written_file(const struct options *options, size_t n)
{
    const char *paths[WRITTEN_FILES] = {
        options->stats_file,  options->trace.path,   options->log.path,  options->timeline,
        options->replay.path, options->sweep.output, options->sweep.plot};
    return paths[n];
}

bool options_check_input(const struct options *options, const char *path, struct error *error)
{
    for (size_t i = 0; i < WRITTEN_FILES; i++) {
        if (overwrites(written_file(options, i), path)) {
            return refuse_overwriting(path, error);
        }
    }
    return true;
}

bool options_check_loaded_files(const struct options *options, const struct knowledge_base *base,
                                struct error *error)
{
    bool ok = true;
    for (size_t i = 0; ok && knowledge_base_file(base, i); i++) {
        ok = options_check_input(options, knowledge_base_file(base, i)->name, error);
    }
    return ok;
}

bool options_check_outputs(const struct options *options, struct error *error)
{
    const string_vector *lists[] = {&options->operands, &options->config_files};
    for (size_t i = 0; i < WRITTEN_FILES; i++) {
        for (size_t other = 0; other < i; other++) {
            if (overwrites(written_file(options, i), written_file(options, other))) {
                return refuse_overwriting(written_file(options, other), error);
            }
        }
    }
    bool ok = options_check_input(options, options->queries_file, error) &&
              options_check_input(options, options->microcode, error);
    for (size_t list = 0; list < COUNT_OF(lists); list++) {
        for (size_t i = 0; ok && i < lists[list]->count; i++) {
            ok = options_check_input(options, lists[list]->items[i], error);
        }
    }
    return ok;
}

/* A second reader would find standard input empty, and take that for an empty file. */
static bool check_standard_input(const struct options *options, struct error *error)
{
    size_t readers = (size_t)is_dash(options->queries_file) + is_dash(options->microcode);
    for (size_t i = 0; i < options->operands.count; i++) {
        readers += is_dash(options->operands.items[i]);
    }
    for (size_t i = 0; i < options->config_files.count; i++) {
        readers += is_dash(options->config_files.items[i]);
    }
    return readers < 2 || error_set(error, STATUS_BAD_INPUT, "only one input can be -");
}

bool options_parse(int argc, char **argv, unsigned groups, struct options *options,
                   struct error *error)
{
    *options = (struct options){.trace.to_ns = UINT64_MAX,
                                .log = {.to_ns = UINT64_MAX, .model = EVERY_MODEL},
                                .replay.to_ns = UINT64_MAX,
                                .parameters = parameters_default()};
    struct syntax syntax = syntax_of(groups);
    bool ok = read_arguments(argc, argv, &syntax, options, error);
    VECTOR_FREE(syntax.names);
    VECTOR_FREE(syntax.letters);
    return ok && check_trace(&options->trace, error) && check_log(&options->log, error) &&
           check_replay(&options->replay, error) && options_check_outputs(options, error) &&
           check_standard_input(options, error) && resolve_parameters(options, error);
}

void warn_if_unread(const char *option, const char *setting, const struct engine *const *chosen,
                    size_t count, const struct parameters *parameters)
{
    char *key = text_copy(setting, strcspn(setting, "="));
    bool is_read = false;
    for (size_t i = 0; i < count; i++) {
        is_read |= engine_reads(chosen[i], key);
    }
    if (!is_read && count == 1) {
        fprintf(stderr, "kbsim: warning: %s %s has no effect on the %s engine\n", option, key,
                chosen[0]->name);
    } else if (!is_read) {
        fprintf(stderr, "kbsim: warning: %s %s has no effect on any of these engines\n", option,
                key);
    } else if (parameters && strncmp(key, "disk.", strlen("disk.")) == 0 &&
               !disk_reads_parameter(&parameters->disk, key)) {
        fprintf(stderr, "kbsim: warning: %s %s has no effect with this disk.model\n", option, key);
    }
    free(key);
}

void options_warn_of_unread(const struct options *options, const struct engine *const *chosen,
                            size_t count)
{
    for (size_t i = 0; i < options->settings.count; i++) {
        warn_if_unread("--set", options->settings.items[i], chosen, count, &options->parameters);
    }
}

void options_free(struct options *options)
{
    VECTOR_FREE(options->operands);
    VECTOR_FREE(options->config_files);
    VECTOR_FREE(options->settings);
    VECTOR_FREE(options->sweep.varied);
    VECTOR_FREE(options->sweep.slurm_options);
}
