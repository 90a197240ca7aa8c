/* Prints docs/reference.md from the tables of parameters and statistics. */
#include "sim/session/presets.h"
#include "sim/software/engines.h"
#include "sim/software/statistics.h"

static void print_parameters(void)
{
    struct parameters standard = parameters_default();
    puts("## Parameters\n\n"
         "Set one with `--set KEY=VALUE`, or many with `--config FILE`. `kbsim config` prints such "
         "a "
         "file.\nA number may carry its unit, as in `ue.clock_ns=0.2us`.\n\n"
         "| Key | Default | Range | Source of the default | Meaning |\n|---|---|---|---|---|");
    for (const struct parameter *next = parameter_after(NULL); next; next = parameter_after(next)) {
        char value[PARAMETER_TEXT_SIZE];
        char range[PARAMETER_TEXT_SIZE];
        parameter_value_text(next, &standard, value);
        parameter_range_text(next, range);
        printf("| `%s` | %s | %s | %s | %s |\n", next->key, value, range, next->source,
               next->meaning);
    }
}

static void print_presets(void)
{
    for (const struct preset *preset = presets; preset->name; preset++) {
        printf("\n### `--preset %s`\n\n%s. The other parameters keep their defaults.\n\n"
               "| Key | Value | Source |\n|---|---|---|\n",
               preset->name, preset->meaning);
        for (const struct preset_setting *next = preset->settings; next->key; next++) {
            printf("| `%s` | %s | %s |\n", next->key, next->value, next->source);
        }
    }
}

static void print_statistics(const char *prefix, const struct statistic *table)
{
    for (const struct statistic *next = table; next->key; next++) {
        printf("| `%s%s` | %s | %s |\n", prefix, next->key, next->unit, next->meaning);
    }
}

static void print_groups(const struct statistic_group *groups)
{
    for (const struct statistic_group *group = groups; group->table; group++) {
        print_statistics(group->prefix, group->table);
    }
}

int main(void)
{
    static const char heading[] = "| Key | Unit | Meaning |\n|---|---|---|";
    puts("# Parameters and statistics\n\n"
         "`make docs` writes this page from the tables in the code.\n");
    print_parameters();
    print_presets();
    puts("\n## Statistics\n\n"
         "`--stats FILE` writes one JSON object; a dot in a key below stands for nesting. "
         "Everything outside\n`host` is the same on every run.\n");
    puts(heading);
    puts("| `engine` | | The engine's name |\n"
         "| `config` | | Every parameter as resolved, under its key, dots included |\n"
         "| `version` | | The release of kbsim |\n"
         "| `inputs[].path` | | Each file that was read, also one that another loaded |\n"
         "| `inputs[].size` | bytes | As it is stored, so before unpacking |\n"
         "| `inputs[].digest` | | The 64-bit XXH3 hash of those bytes. It and `size` are null for "
         "a `--config` or `--microcode` from a stream |");
    print_statistics("", run_statistics_table);
    puts("| `host.wall_s` | s | The whole command, on this computer |");
    print_statistics("host.", host_statistics_table);

    for (const struct engine *const *engine = engines; *engine; engine++) {
        if (!engine_is_software(*engine)) {
            printf("\n### Of the `%s` engine\n\n%s\n", (*engine)->name, heading);
            print_groups((*engine)->statistics);
        }
    }
    printf("\n### Of the software engines\n\n%s\n", heading);
    print_groups(software_statistic_groups);
    return fflush(stdout) == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
