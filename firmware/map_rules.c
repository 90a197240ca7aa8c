/* `map TABLES KINDS KINDS LABEL` lines, and the Map ROM that they add up to. */
#include "firmware/assembly.h"

bool assembly_find_table(struct assembly *assembly, struct token name, uint32_t *table)
{
    struct microprogram *program = assembly->program;
    for (*table = 0; *table < program->tables; ++*table) {
        if (token_is(name, program->table_names[*table])) {
            return true;
        }
    }
    if (!token_is_name(name)) {
        return assembly_fail(assembly, name, "cannot name a table");
    }
    if (program->tables == CLARE_MAP_TABLES) {
        return assembly_fail(assembly, name, "is one table too many: the Map ROM holds %d",
                             CLARE_MAP_TABLES);
    }
    assembly->table_names[*table] = name;
    program->table_names[*table] = text_copy(name.at, name.length);
    program->tables++;
    return true;
}

static bool read_tables(struct assembly *assembly, struct token list, uint32_t *set)
{
    while (list.at) {
        uint32_t table;
        if (!assembly_find_table(assembly, token_split(&list, ','), &table)) {
            return false;
        }
        *set |= 1U << table;
    }
    return true;
}

static bool read_kinds(struct assembly *assembly, struct token list, uint32_t *set)
{
    while (list.at) {
        struct token name = token_split(&list, ',');
        const struct named_value *kinds = token_value(name, kind_sets);
        if (!kinds) {
            return assembly_fail_choice(assembly, name, "a kind", kind_sets);
        }
        *set |= kinds->value;
    }
    return true;
}

bool assemble_map_rule(struct assembly *assembly, struct token keyword, const char *at)
{
    struct token tables = token_next(&at);
    struct token db_kinds = token_next(&at);
    struct token query_kinds = token_next(&at);
    struct map_rule rule = {.target = token_next(&at)};
    if (rule.target.length == 0 || token_next(&at).length > 0) {
        return assembly_fail(assembly, keyword,
                             "takes four things: tables, the database's kinds, the query's kinds "
                             "and a label");
    }
    bool ok = read_tables(assembly, tables, &rule.tables) &&
              read_kinds(assembly, db_kinds, &rule.db_kinds) &&
              read_kinds(assembly, query_kinds, &rule.query_kinds);
    VECTOR_PUSH(assembly->rules, rule);
    return ok;
}

static bool resolve_entry(struct assembly *assembly, uint32_t table, uint32_t db, uint32_t query)
{
    for (size_t i = 0; i < assembly->rules.count; i++) {
        const struct map_rule *rule = &assembly->rules.items[i];
        if (rule->tables >> table & rule->db_kinds >> db & rule->query_kinds >> query & 1) {
            return assembly_find_label(assembly, rule->target,
                                       &assembly->program->map[table][map_entry(db, query)]);
        }
    }
    return assembly_fail(assembly, assembly->table_names[table],
                         "is a table with no `map` line for %s against %s", kind_sets[db].name,
                         kind_sets[query].name);
}

bool resolve_map(struct assembly *assembly)
{
    bool ok = true;
    for (size_t i = 0; ok && i < assembly->rules.count; i++) {
        uint32_t address; /* even a rule that earlier ones hide must name a label */
        ok = assembly_find_label(assembly, assembly->rules.items[i].target, &address);
    }
    for (uint32_t table = 0; table < assembly->program->tables; table++) {
        for (uint32_t pair = 0; ok && pair < CLARE_KINDS * CLARE_KINDS; pair++) {
            ok = resolve_entry(assembly, table, pair / CLARE_KINDS, pair % CLARE_KINDS);
        }
    }
    return ok;
}
