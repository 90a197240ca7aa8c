#include "sim/cli/completion.h"

#include "sim/cli/command_table.h"
#include "sim/kernel/engine.h"
#include "sim/reproduce/reproduction_table.h"
#include "sim/session/presets.h"

enum {
    MAX_NUMBERS_OFFERED = 16 /* of a wider range, only the default is */
};

/* What has been typed: the part that is settled, and after it the part to complete. */
struct word {
    const char *start, *open;
};

static void offer(struct word word, const char *before, const char *name, const char *after)
{
    text_buffer text = {0};
    text_format(&text, "%s%s%s", before, name, after);
    if (strncmp(text_terminate(&text), word.open, strlen(word.open)) == 0) {
        printf("%.*s%s\n", (int)(word.open - word.start), word.start, text.items);
    }
    VECTOR_FREE(text);
}

static struct word whole(const char *text)
{
    return (struct word){text, text};
}

static struct word last_of_list(const char *text)
{
    const char *comma = strrchr(text, ',');
    return (struct word){text, comma ? comma + 1 : text};
}

static void offer_values(const struct parameter *parameter, struct word word)
{
    for (size_t i = 0; parameter->choices && parameter->choices[i]; i++) {
        offer(word, "", parameter->choices[i], "");
    }
    bool is_narrow = parameter->most - parameter->least < MAX_NUMBERS_OFFERED;
    uint64_t last = is_narrow ? parameter->most : parameter->standard;
    for (uint64_t value = is_narrow ? parameter->least : last; !parameter->choices && value <= last;
         value++) {
        char digits[PARAMETER_TEXT_SIZE];
        snprintf(digits, sizeof digits, "%u", (unsigned)value);
        offer(word, "", digits, "");
    }
}

static void offer_settings(const char *text)
{
    size_t length = strcspn(text, "=");
    for (const struct parameter *next = parameter_after(NULL); next; next = parameter_after(next)) {
        if (!text[length]) {
            offer(whole(text), "", next->key, "=");
        } else if (strlen(next->key) == length && strncmp(next->key, text, length) == 0) {
            offer_values(next, last_of_list(text + length + 1));
        }
    }
}

static void offer_reproductions(const char *text)
{
    for (const struct reproduction *next = reproductions; next->name; next++) {
        offer(whole(text), "", next->name, "");
    }
}

static void offer_commands(const char *text, bool only_jobs)
{
    for (const struct command *command = commands; command->name; command++) {
        if (!only_jobs || command->input != INPUT_OTHER) {
            offer(whole(text), "", command->name, "");
        }
    }
}

static void offer_kind(enum completion kind, const char *text)
{
    puts(kind == COMPLETE_FILE ? "files" : "words");
    if (kind == COMPLETE_SETTING) {
        offer_settings(text);
    } else if (kind == COMPLETE_REPRODUCTION) {
        offer_reproductions(text);
    } else if (kind == COMPLETE_JOB) {
        offer_commands(text, true);
    }
    for (size_t i = 0; kind == COMPLETE_ENGINE && engines[i]; i++) {
        offer(last_of_list(text), "", engines[i]->name, "");
    }
    for (size_t i = 0; kind == COMPLETE_PRESET && presets[i].name; i++) {
        offer(whole(text), "", presets[i].name, "");
    }
    for (size_t i = 0; kind == COMPLETE_STATISTIC && run_statistics_table[i].key; i++) {
        offer(whole(text), "", run_statistics_table[i].key, "");
    }
}

/* The option that the word spells, up to any `=`, if it takes a value. */
static const struct option_entry *option_with_value(const char *word)
{
    for (const struct option_entry *option = option_table; *word == '-' && option->name; option++) {
        size_t length = strlen(option->name);
        bool matches = word[1] == '-' ? strcspn(word + 2, "=") == length &&
                                            strncmp(word + 2, option->name, length) == 0
                                      : word[1] == (int)option->code && !word[2];
        if (matches && option->value) {
            return option;
        }
    }
    return NULL;
}

static void complete_argument(const struct command *command, int count, char **words)
{
    const struct option_entry *awaited = NULL;
    bool has_operand = false;
    for (int i = 0; i < count - 1; i++) {
        has_operand |= !awaited && *words[i] != '-';
        awaited = awaited || strchr(words[i], '=') ? NULL : option_with_value(words[i]);
    }
    const char *text = words[count - 1];
    const char *equals = strchr(text, '=');
    if (awaited) {
        offer_kind(awaited->completion, text);
    } else if (equals && option_with_value(text)) {
        offer_kind(option_with_value(text)->completion, equals + 1);
    } else if (*text == '-' || command->completion == COMPLETE_NOTHING) {
        puts("words");
        for (const struct option_entry *option = option_table; option->name; option++) {
            if (command_offers(command, option)) {
                offer(whole(text), "--", option->name, "");
            }
        }
    } else {
        bool is_past_job = command->completion == COMPLETE_JOB && has_operand;
        offer_kind(is_past_job ? COMPLETE_FILE : command->completion, text);
    }
}

void complete(int count, char **words)
{
    const struct command *command = count > 1 ? command_find(words[0]) : NULL;
    if (command) {
        complete_argument(command, count - 1, words + 1);
        return;
    }
    puts("words");
    if (count == 1 && *words[0] == '-') {
        offer(whole(words[0]), "--", "help", "");
        offer(whole(words[0]), "--", "version", "");
    } else if (count == 1 || (count == 2 && strcmp(words[0], "help") == 0)) {
        offer_commands(words[count - 1], false);
    }
}
