#include "cli/options.h"

#include <getopt.h>
#include <math.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

#include "cli/config_file.h"

#define DIGITS "0123456789"

enum {
    OPTION_HELP = 'h',
    OPTION_QUERY = 'q',
    OPTION_QUERIES = 256,
    OPTION_ENGINE,
    OPTION_COUNT,
    OPTION_NO_CHECK,
    OPTION_SET,
    OPTION_CONFIG,
    OPTION_MICROCODE,
    OPTION_STATS,
    OPTION_TRACE,
    OPTION_TRACE_FROM,
    OPTION_TRACE_TO,
    OPTION_TRACE_SCOPE,
    OPTION_LOG,
    OPTION_LOG_FROM,
    OPTION_LOG_TO,
    OPTION_LOG_CHANNELS,
};

static const struct {
    struct option option;
    unsigned group; /* 0 if every command takes it */
} known[] = {
    {{"help", no_argument, NULL, OPTION_HELP}, 0},
    {{"query", required_argument, NULL, OPTION_QUERY}, TAKES_QUERIES},
    {{"queries", required_argument, NULL, OPTION_QUERIES}, TAKES_QUERIES},
    {{"engine", required_argument, NULL, OPTION_ENGINE}, TAKES_ENGINE},
    {{"count", no_argument, NULL, OPTION_COUNT}, TAKES_ENGINE},
    {{"no-check", no_argument, NULL, OPTION_NO_CHECK}, TAKES_ENGINE},
    {{"set", required_argument, NULL, OPTION_SET}, TAKES_PARAMETERS},
    {{"config", required_argument, NULL, OPTION_CONFIG}, TAKES_PARAMETERS},
    {{"microcode", required_argument, NULL, OPTION_MICROCODE}, TAKES_MICROCODE},
    {{"stats", required_argument, NULL, OPTION_STATS}, TAKES_OUTPUTS},
    {{"trace", required_argument, NULL, OPTION_TRACE}, TAKES_OUTPUTS},
    {{"trace-from", required_argument, NULL, OPTION_TRACE_FROM}, TAKES_OUTPUTS},
    {{"trace-to", required_argument, NULL, OPTION_TRACE_TO}, TAKES_OUTPUTS},
    {{"trace-scope", required_argument, NULL, OPTION_TRACE_SCOPE}, TAKES_OUTPUTS},
    {{"log", required_argument, NULL, OPTION_LOG}, TAKES_OUTPUTS},
    {{"log-from", required_argument, NULL, OPTION_LOG_FROM}, TAKES_OUTPUTS},
    {{"log-to", required_argument, NULL, OPTION_LOG_TO}, TAKES_OUTPUTS},
    {{"log-channels", required_argument, NULL, OPTION_LOG_CHANNELS}, TAKES_OUTPUTS},
};

bool parse_time(const char *text, uint64_t *time_ns)
{
    static const struct {
        const char *name;
        double ns;
    } units[] = {{"ns", 1}, {"us", 1e3}, {"µs", 1e3}, {"ms", 1e6}, {"s", 1e9}};

    const char *unit = text + strspn(text, DIGITS);
    if (unit == text) {
        return false;
    }
    if (*unit == '.') {
        unit += 1 + strspn(unit + 1, DIGITS);
    }
    double number = strtod(text, NULL);
    unit += strspn(unit, " ");
    for (size_t i = 0; i < COUNT_OF(units); i++) {
        bool matches = strcmp(unit, units[i].name) == 0 || (number == 0 && !*unit);
        if (matches && number * units[i].ns < (double)INT64_MAX) {
            *time_ns = (uint64_t)llround(number * units[i].ns);
            return true;
        }
    }
    return false;
}

static bool take_time(const char *name, uint64_t *time_ns, struct error *error)
{
    return parse_time(optarg, time_ns) ||
           error_set(error, STATUS_BAD_INPUT,
                     "--%s: '%s' is not a time; write a number and ns, us, ms or s", name, optarg);
}

static bool take_once(const char *name, const char **value, struct error *error)
{
    if (*value) {
        return error_set(error, STATUS_BAD_INPUT, "--%s is given twice", name);
    }
    *value = optarg;
    return *optarg || error_set(error, STATUS_BAD_INPUT, "--%s is empty", name);
}

static bool take_option(const struct option *option, struct options *options, struct error *error)
{
    switch (option->val) {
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
    case OPTION_LOG:
        optarg = strcmp(optarg, "-") == 0 ? "/dev/stdout" : optarg;
        return take_once(option->name, &options->log.path, error);
    case OPTION_LOG_CHANNELS:
        return take_once(option->name, &options->log.channels, error);
    case OPTION_LOG_FROM:
        return take_time(option->name, &options->log.from_ns, error);
    case OPTION_LOG_TO:
        return take_time(option->name, &options->log.to_ns, error);
    case OPTION_SET:
        VECTOR_PUSH(options->settings, optarg);
        return true;
    case OPTION_CONFIG:
        VECTOR_PUSH(options->config_files, optarg);
        return true;
    default:
        options->help |= option->val == OPTION_HELP;
        options->count |= option->val == OPTION_COUNT;
        options->no_check |= option->val == OPTION_NO_CHECK;
        return true;
    }
}

/* getopt_long() takes any unique abbreviation, which a later release's options could break. */
static bool is_spelled_out(const char *argument, const char *name)
{
    return argument[1] != '-' || strcspn(argument + 2, "=") == strlen(name);
}

static bool read_arguments(int argc, char **argv, unsigned groups, struct options *options,
                           struct error *error)
{
    struct option table[COUNT_OF(known) + 1] = {0};
    size_t count = 0;
    for (size_t i = 0; i < COUNT_OF(known); i++) {
        if ((known[i].group & ~groups) == 0) {
            table[count++] = known[i].option;
        }
    }
    optind = 0;
    for (int at = 1, code; (code = getopt_long(argc, argv, "-:hq:", table, NULL)) != -1;
         at = optind) {
        const struct option *option = table;
        while (option->name && option->val != code) {
            option++;
        }
        if (code == 1) {
            VECTOR_PUSH(options->operands, optarg);
        } else if (code == ':') {
            return error_set(error, STATUS_BAD_INPUT, "%s needs a value", argv[at]);
        } else if (!option->name || !is_spelled_out(argv[at], option->name)) {
            return error_set(error, STATUS_BAD_INPUT, "%s has no option %s; see `kbsim --help`",
                             argv[0], argv[at]);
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
    char *key = memcpy(allocate(length + 1, 1), setting, length);
    bool ok = parameters_set(parameters, key, equals + 1, "--set", error);
    free(key);
    return ok;
}

static bool resolve_parameters(struct options *options, struct error *error)
{
    bool ok = true;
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
    return trace->from_ns <= trace->to_ns ||
           error_set(error, STATUS_BAD_INPUT, "--trace-from is later than --trace-to");
}

static bool check_log(const struct event_log_options *log, struct error *error)
{
    if (!log->path && (log->channels || log->from_ns > 0 || log->to_ns < UINT64_MAX)) {
        return error_set(error, STATUS_BAD_INPUT,
                         "--log-from, --log-to and --log-channels need --log FILE");
    }
    return log->from_ns <= log->to_ns ||
           error_set(error, STATUS_BAD_INPUT, "--log-from is later than --log-to");
}

static bool is_same_file(const char *a, const char *b)
{
    struct stat first;
    struct stat second;
    if (!a || !b) {
        return false;
    }
    if (stat(a, &first) != 0 || stat(b, &second) != 0) {
        return strcmp(a, b) == 0;
    }
    return S_ISREG(first.st_mode) && first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

static bool refuse_overwriting(const char *path, struct error *error)
{
    return error_set(error, STATUS_BAD_INPUT,
                     "writing %s would overwrite another of this command's files", path);
}

bool options_spare_file(const struct options *options, const char *path, struct error *error)
{
    return !(is_same_file(path, options->stats_file) || is_same_file(path, options->trace.path) ||
             is_same_file(path, options->log.path)) ||
           refuse_overwriting(path, error);
}

static bool check_outputs(const struct options *options, struct error *error)
{
    const argument_vector *lists[] = {&options->operands, &options->config_files};
    const char *written[] = {options->stats_file, options->trace.path, options->log.path};
    for (size_t i = 0; i < COUNT_OF(written); i++) {
        if (is_same_file(written[i], written[(i + 1) % COUNT_OF(written)])) {
            return refuse_overwriting(written[i], error);
        }
    }
    bool ok = options_spare_file(options, options->queries_file, error) &&
              options_spare_file(options, options->microcode, error);
    for (size_t list = 0; list < COUNT_OF(lists); list++) {
        for (size_t i = 0; ok && i < lists[list]->count; i++) {
            ok = options_spare_file(options, lists[list]->items[i], error);
        }
    }
    return ok;
}

static bool is_dash(const char *path)
{
    return path && strcmp(path, "-") == 0;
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
    *options = (struct options){
        .trace.to_ns = UINT64_MAX, .log.to_ns = UINT64_MAX, .parameters = parameters_default()};
    return read_arguments(argc, argv, groups, options, error) &&
           check_trace(&options->trace, error) && check_log(&options->log, error) &&
           check_outputs(options, error) && check_standard_input(options, error) &&
           resolve_parameters(options, error);
}

void options_free(struct options *options)
{
    VECTOR_FREE(options->operands);
    VECTOR_FREE(options->config_files);
    VECTOR_FREE(options->settings);
}
