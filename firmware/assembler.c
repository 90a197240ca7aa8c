/* The assembler's one pass over the lines, and then its labels. docs/microcode.md has the language.
 */
#include "firmware/assembly.h"

/* Each word of an operation gets the whole line. */
static void keep_text(struct microprogram *program, uint32_t first, const char *line)
{
    for (uint32_t address = first; address < program->count; address++) {
        text_buffer text = {0};
        const char *at = line;
        for (struct token token; (token = token_next(&at)).length > 0;) {
            text_format(&text, "%s%.*s", text.count ? " " : "", (int)token.length, token.at);
        }
        program->texts[address] = text_terminate(&text);
    }
}

static bool assemble_line(struct assembly *assembly, const char *at)
{
    const char *rest = at;
    struct token after_colon = token_next(&rest);
    struct token first = token_split(&after_colon, ':');
    if (after_colon.at) {
        if (!assembly_define_label(assembly, first)) {
            return false;
        }
        rest = at = after_colon.at;
        first = token_next(&rest);
    }
    if (token_is(first, "map")) {
        return assemble_map_rule(assembly, first, rest);
    }
    uint32_t address = assembly->program->count;
    bool ok = first.length == 0 || assemble_instruction(assembly, at);
    keep_text(assembly->program, address, at);
    return ok;
}

static bool resolve_branch(struct assembly *assembly, const struct branch *branch)
{
    uint32_t target;
    if (token_number(branch->target, &target)) {
        return branch->is_count || target < assembly->program->count ||
               assembly_fail(assembly, branch->target, "is an address past the program's end");
    }
    if (!assembly_find_label(assembly, branch->target, &target)) {
        return false;
    }
    assembly->program->words[branch->address] |= (uint64_t)target << CLARE_FIELD_BRANCH;
    return true;
}

static bool finish(struct assembly *assembly)
{
    const struct microprogram *program = assembly->program;
    if (program->count == 0) {
        return source_fail(assembly->source, assembly->source->text.items, assembly->error,
                           STATUS_BAD_INPUT, "there is no microinstruction in this file");
    }
    for (size_t i = 0; i < assembly->branches.count; i++) {
        if (!resolve_branch(assembly, &assembly->branches.items[i])) {
            return false;
        }
    }
    return resolve_map(assembly) &&
           (!microinstruction_can_continue(program->words[program->count - 1]) ||
            assembly_fail(assembly, assembly->last_instruction,
                          "starts the last instruction, which can run off the program's end"));
}

struct microprogram *microprogram_assemble(struct source *source, struct error *error)
{
    struct assembly assembly = {
        .source = source,
        .error = error,
        .program = allocate(1, sizeof *assembly.program),
        .labels = symbols_new(),
    };
    assembly.program->name = source->name;
    assembly.program->source = text_copy(source->text.items, source->text.count);
    bool ok = true;
    for (const char *at = source->text.items; ok && *at; at += *at == '\n') {
        ok = assemble_line(&assembly, at);
        at += strcspn(at, "\n");
    }
    if (!ok || !finish(&assembly)) {
        microprogram_free(assembly.program);
        assembly.program = NULL;
    }
    symbols_free(assembly.labels);
    VECTOR_FREE(assembly.addresses);
    VECTOR_FREE(assembly.branches);
    VECTOR_FREE(assembly.rules);
    return assembly.program;
}

struct microprogram *microprogram_read(const char *path, struct error *error)
{
    struct source source;
    struct microprogram *program = NULL;
    if (source_open_file(&source, path, stderr, error)) {
        program = microprogram_assemble(&source, error);
    }
    source_close(&source);
    return program;
}

void microprogram_free(struct microprogram *program)
{
    for (uint32_t table = 0; program && table < program->tables; table++) {
        free(program->table_names[table]);
    }
    for (uint32_t address = 0; program && address < CLARE_STORE_WORDS; address++) {
        free(program->texts[address]);
        free(program->labels[address]);
    }
    free(program ? program->source : NULL);
    free(program);
}
