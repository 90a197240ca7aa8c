#include "firmware/assembly.h"

static uint32_t *label_address(struct assembly *assembly, struct token name)
{
    symbol_t label = symbol_intern(assembly->labels, SYMBOL_NAME, name.at, name.length, 0);
    while (assembly->addresses.count <= label) {
        VECTOR_PUSH(assembly->addresses, NO_ADDRESS);
    }
    return &assembly->addresses.items[label];
}

bool assembly_define_label(struct assembly *assembly, struct token name)
{
    if (!token_is_name(name)) {
        return assembly_fail(assembly, name,
                             "cannot be a label: use letters, digits and _, and no digit first");
    }
    uint32_t *address = label_address(assembly, name);
    if (*address != NO_ADDRESS) {
        return assembly_fail(assembly, name, "is defined twice");
    }
    struct microprogram *program = assembly->program;
    *address = program->count;
    if (program->count < CLARE_STORE_WORDS) {
        free(program->labels[program->count]);
        program->labels[program->count] = text_copy(name.at, name.length);
    }
    return true;
}

bool assembly_find_label(struct assembly *assembly, struct token label, uint32_t *address)
{
    *address = token_is_name(label) ? *label_address(assembly, label) : NO_ADDRESS;
    if (*address == NO_ADDRESS) {
        return assembly_fail(assembly, label, "is not a label of this program");
    }
    return *address < assembly->program->count ||
           assembly_fail(assembly, label, "is a label with no instruction after it");
}
