/* The assembler's state, shared by the files that read lines, instructions and map rules. */
#ifndef KBSIM_FIRMWARE_ASSEMBLY_H
#define KBSIM_FIRMWARE_ASSEMBLY_H

#include "firmware/microprogram.h"
#include "models/term/symbols.h"

/* A piece of the source. Its length is 0 at the end of a line. */
struct token {
    const char *at;
    size_t length;
};

/* Labels may be used before they are defined, so uses are resolved at the end. */
struct branch {
    uint32_t address;
    struct token target; /* a label or a number */
    bool is_count;       /* and so need not be an address in the program */
};

struct map_rule {
    uint32_t tables, db_kinds, query_kinds; /* sets */
    struct token target;
};

struct assembly {
    struct source *source;
    struct error *error;
    struct microprogram *program;

    struct symbols *labels;
    VECTOR(uint32_t) addresses; /* by label; NO_ADDRESS if it is not defined */
    VECTOR(struct branch) branches;
    VECTOR(struct map_rule) rules;
    struct token table_names[CLARE_MAP_TABLES]; /* each one's first mention */
    struct token last_instruction;
};

#define NO_ADDRESS UINT32_MAX

/* Takes the next blank-separated token of the line, and moves `*at` past it. */
struct token token_next(const char **at);
/* Takes from `*rest` what comes before the first `separator`. `rest->at` is NULL if there is none.
 */
struct token token_split(struct token *rest, char separator);
bool token_is(struct token token, const char *text);
bool token_is_name(struct token token);
/* Decimal, or hexadecimal after 0x. */
bool token_number(struct token token, uint32_t *number);
/* NULL if none of them has that name. */
const struct named_value *token_value(struct token token, const struct named_value *values);

/* "file:line:column: 'token' cause". Returns false. */
__attribute__((format(printf, 3, 4))) bool
assembly_fail(struct assembly *assembly, struct token token, const char *format, ...);
bool assembly_fail_choice(struct assembly *assembly, struct token token, const char *what,
                          const struct named_value *values);

/* For the next instruction. */
bool assembly_define_label(struct assembly *assembly, struct token name);
/* The address of a label that has an instruction. */
bool assembly_find_label(struct assembly *assembly, struct token label, uint32_t *address);
/* Tables are numbered as they are first mentioned. */
bool assembly_find_table(struct assembly *assembly, struct token name, uint32_t *table);

/* Each reads the line from `at` to its end. */
bool assemble_instruction(struct assembly *assembly, const char *at);
bool assemble_map_rule(struct assembly *assembly, struct token keyword, const char *at);

bool resolve_map(struct assembly *assembly);

#endif
