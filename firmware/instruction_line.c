/* One line of settings becomes one microinstruction, or several if it names a long operation. */
#include "firmware/assembly.h"

struct draft {
    uint64_t word;
    uint64_t set;        /* the bits that a setting has chosen */
    struct token target; /* of to= */
};

static bool is_set(const struct draft *draft, struct bits bits)
{
    return (draft->set & bits_mask(bits)) != 0;
}

static void put(struct draft *draft, struct bits bits, uint32_t value)
{
    draft->word = (draft->word & ~bits_mask(bits)) | (uint64_t)value << bits.low;
    draft->set |= bits_mask(bits);
}

static bool put_once(struct assembly *assembly, struct draft *draft, struct token setting,
                     struct bits bits, uint32_t value)
{
    if (is_set(draft, bits)) {
        return assembly_fail(assembly, setting,
                             "sets a field that this line, or its operation, has set already");
    }
    put(draft, bits, value);
    return true;
}

static bool read_number(struct assembly *assembly, const struct field *field, struct token text,
                        uint32_t *value)
{
    uint32_t most = bits_get(UINT64_MAX, field->bits);
    return (token_number(text, value) && *value <= most) ||
           assembly_fail(assembly, text, "is no value for %s, which takes a %s from 0 to %u",
                         field->name, field->form == FORM_LABEL ? "label or a number" : "number",
                         most);
}

static bool read_value(struct assembly *assembly, const struct field *field, struct token text,
                       uint32_t *value)
{
    const struct named_value *named = token_value(text, field->values);
    if (named) {
        uint32_t negation = 1U << (CLARE_FIELD_NEGATE - CLARE_FIELD_CONDITION);
        *value = named->value | (field->form == FORM_NEGATED_CHOICE ? negation : 0);
        return true;
    }
    switch (field->form) {
    case FORM_TABLE:
        return assembly_find_table(assembly, text, value);
    case FORM_LABEL:
        return token_is_name(text) || read_number(assembly, field, text, value);
    case FORM_NUMBER:
        return read_number(assembly, field, text, value);
    default:
        return assembly_fail_choice(assembly, text, field->name, field->values);
    }
}

static bool set_field(struct assembly *assembly, struct draft *draft, const struct field *field,
                      struct token setting, struct token text)
{
    if (field->form == FORM_FLAG) {
        return text.at ? assembly_fail(assembly, setting, "is a flag, and takes no value")
                       : put_once(assembly, draft, setting, field->bits, 1);
    }
    if (text.length == 0) {
        return assembly_fail(assembly, setting, "needs a value: write %s=VALUE, with no blanks",
                             field->name);
    }
    if (field->form == FORM_LABEL) {
        draft->target = text;
    }
    uint32_t value = 0;
    return read_value(assembly, field, text, &value) &&
           put_once(assembly, draft, setting, field->bits, value);
}

static const struct operation_definition *find_operation(struct token name)
{
    for (size_t i = 0; i < CLARE_OPERATIONS; i++) {
        if (token_is(name, operations[i].name)) {
            return &operations[i];
        }
    }
    return NULL;
}

static bool apply_setting(struct assembly *assembly, struct draft *draft, struct token setting)
{
    for (uint32_t code = 0; code < SEQUENCER_INSTRUCTIONS; code++) {
        if (token_is(setting, sequencer_instructions[code].name)) {
            return put_once(assembly, draft, setting, BITS(SEQUENCER, CONDITION), code);
        }
    }
    struct token text = setting;
    struct token name = token_split(&text, '=');
    for (const struct field *field = microinstruction_fields; field->name; field++) {
        if (token_is(name, field->name)) {
            return set_field(assembly, draft, field, setting, text);
        }
    }
    return assembly_fail(assembly, setting,
                         find_operation(setting)
                             ? "is an operation, which must come first on its line"
                             : "is not an operation, a sequencer instruction or a field");
}

static bool apply_settings(struct assembly *assembly, struct draft *draft, const char *at)
{
    for (struct token setting; (setting = token_next(&at)).length > 0;) {
        if (!apply_setting(assembly, draft, setting)) {
            return false;
        }
    }
    return true;
}

/* A setting that the sequencer would ignore, or the lack of one that it needs, is always a slip. */
static bool check_sequencing(struct assembly *assembly, const struct draft *draft)
{
    uint32_t code = bits_get(draft->word, BITS(SEQUENCER, CONDITION));
    const struct sequencer_instruction *instruction = &sequencer_instructions[code];
    bool needs_target = instruction->branches || code == CLARE_SEQUENCER_LDCT;
    const char *fault = NULL;
    if (!instruction->tests && is_set(draft, BITS(CONDITION, MAP))) {
        fault = "tests no condition";
    } else if (instruction->maps != is_set(draft, BITS(MAP, QUERY))) {
        fault = instruction->maps ? "needs map=TABLE" : "takes no map=";
    } else if (code != CLARE_SEQUENCER_PUSH && needs_target != is_set(draft, BITS(BRANCH, SEL1))) {
        fault = needs_target ? "needs to=" : "takes no to=";
    }
    return !fault || assembly_fail(assembly, assembly->last_instruction,
                                   "starts a line whose sequencer instruction, %s, %s",
                                   instruction->name, fault);
}

static bool emit(struct assembly *assembly, const struct draft *draft)
{
    struct microprogram *program = assembly->program;
    struct token first = assembly->last_instruction;
    if (program->count == CLARE_STORE_WORDS) {
        return assembly_fail(assembly, first,
                             "does not fit: the control store holds %d microinstructions",
                             CLARE_STORE_WORDS);
    }
    if (draft->target.at) {
        uint32_t code = bits_get(draft->word, BITS(SEQUENCER, CONDITION));
        VECTOR_PUSH(assembly->branches, (struct branch){program->count, draft->target,
                                                        !sequencer_instructions[code].branches});
    }
    program->lines[program->count] = source_locate(assembly->source, first.at).line;
    program->words[program->count++] = draft->word;
    return check_sequencing(assembly, draft);
}

/* Emits all of its cycles but the last, which it leaves in `draft` for the rest of the line. */
static bool begin_operation(struct assembly *assembly, const struct operation_definition *operation,
                            struct draft *draft)
{
    for (const char *const *cycle = operation->cycles;; cycle++) {
        *draft = (struct draft){.word = microinstruction_default()};
        put(draft, BITS(OPERATION, CONTINUES), (uint32_t)(operation - operations) + 1);
        put(draft, BITS(CONTINUES, SPARE), cycle[1] != NULL);
        bool ok = apply_settings(assembly, draft, *cycle);
        if (!ok || !cycle[1]) {
            return ok;
        }
        if (!emit(assembly, draft)) {
            return false;
        }
    }
}

bool assemble_instruction(struct assembly *assembly, const char *at)
{
    const char *rest = at;
    assembly->last_instruction = token_next(&rest);
    const struct operation_definition *operation = find_operation(assembly->last_instruction);
    struct draft draft = {.word = microinstruction_default()};
    return (!operation || begin_operation(assembly, operation, &draft)) &&
           apply_settings(assembly, &draft, operation ? rest : at) && emit(assembly, &draft);
}
