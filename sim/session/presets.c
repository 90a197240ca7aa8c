#include "sim/session/presets.h"

#include <string.h>

#include "models/support/nearest_name.h"

#define ASSUMPTION "assumption"
#define ON_68020 "kbsim's own code, counted on a 68020 by `make fit-costs`"
#define SUN_3 "a Sun-3/160, a 68020 at 16.67 MHz, by its Dhrystones"
#define ON_ECP5 "what `make place-ecp5` reaches on an ECP5-85F"
#define ESTIMATE "estimate: a 68020's instructions, four in a nanosecond"
#define AS_ICOT_ENGINE "assumption: the same as ICOT's engine"
#define FITS_CLOCK "assumption: the paper's delay, scaled with the clock"

static const struct preset_setting period[] = {
    {"ue.clock_ns", "200", "the cycle of ICOT's PSI"},
    {"memory.word_ns", "800", "ICOT's Mu-X, with 5 MB/s a port"},
    {"disk.model", "eagle", "the disk of Wong and Williams"},
    {"cp.instruction_ns", "500", SUN_3},
    {"cp.goal_instructions", "4400", ON_68020},
    {"cp.symbol_instructions", "100", ON_68020},
    {"clare.sector_gap_bytes", "100", "the Eagle's published peak rate, 1.859 MB/s"},
    {"clare.instruction_ns", "500", SUN_3},
    {"clare.symbol_instructions", "185", ON_68020},
    {"clare.small_module_bytes", "2048", "assumption: the paper keeps small modules in memory"},
    {"lattice.clock_ns", "200", AS_ICOT_ENGINE},
    {"lattice.word_ns", "800", AS_ICOT_ENGINE},
    {0},
};

static const struct preset_setting today[] = {
    {"ue.elements", "4", ON_ECP5},
    {"ue.clock_ns", "23", ON_ECP5},
    {"ue.sort_stages", "9", ON_ECP5},
    {"ue.stack_words", "4096", ON_ECP5},
    {"ue.string_words", "256", ON_ECP5},
    {"memory.megabytes", "1024", ASSUMPTION},
    {"memory.page_words", "1024", ASSUMPTION},
    {"memory.latency_ns", "100", ASSUMPTION},
    {"disk.model", "ssd", ASSUMPTION},
    {"cp.instruction_ns", "1", ESTIMATE},
    {"cp.issue_width", "4", ESTIMATE},
    {"cp.goal_instructions", "4400", ON_68020},
    {"cp.symbol_instructions", "100", ON_68020},
    {"clare.clock_ns", "22", ON_ECP5},
    {"clare.instruction_ns", "1", ESTIMATE},
    {"clare.issue_width", "4", ESTIMATE},
    {"clare.symbol_instructions", "185", ON_68020},
    {"fs1.kilobytes_per_s", "45454", "a byte in each clock"},
    {"tue.buffer_ns", "3", FITS_CLOCK},
    {"tue.selector_ns", "3", FITS_CLOCK},
    {"tue.register_ns", "3", FITS_CLOCK},
    {"tue.comparator_ns", "5", FITS_CLOCK},
    {"tue.query_memory_read_ns", "6", FITS_CLOCK},
    {"tue.query_memory_write_ns", "6", FITS_CLOCK},
    {"tue.db_memory_read_ns", "4", FITS_CLOCK},
    {"tue.db_memory_write_ns", "3", FITS_CLOCK},
    {"lattice.clock_ns", "23", AS_ICOT_ENGINE},
    {0},
};

const struct preset presets[] = {
    {"period", "Both machines, built from parts of the late 1980s",
     "parts of the late 1980s; `kbsim config --preset period` gives the sources", period},
    {"today", "Both machines on an FPGA, with a present-day processor and a solid-state disk",
     "the processor's times are estimates, and no FPGA board has run this", today},
    {0},
};

const struct preset *preset_find(const char *name, struct error *error)
{
    struct nearest_name nearest = {.typed = name};
    text_buffer names = {0};
    const struct preset *preset = presets;
    for (; preset->name && strcmp(preset->name, name) != 0; preset++) {
        text_format(&names, "%s%s", names.count ? ", " : "", preset->name);
        nearest_consider(&nearest, preset->name);
    }
    if (!preset->name) {
        error_set(error, STATUS_BAD_INPUT, "--preset: there is no preset '%s'; choose from: %s",
                  name, text_terminate(&names));
        nearest_suggest(&nearest, "", error);
    }
    VECTOR_FREE(names);
    return preset->name ? preset : NULL;
}

bool preset_apply(const struct preset *preset, struct parameters *parameters, struct error *error)
{
    bool ok = true;
    for (const struct preset_setting *next = preset->settings; ok && next->key; next++) {
        ok = parameters_set(parameters, next->key, next->value, "--preset", error);
    }
    return ok;
}

const char *preset_source(const struct preset *preset, const char *key, const char *value)
{
    for (const struct preset_setting *next = preset->settings; next->key; next++) {
        if (strcmp(next->key, key) == 0 && strcmp(next->value, value) == 0) {
            return next->source;
        }
    }
    return NULL;
}
