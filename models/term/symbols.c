/* An array of symbols, found through an open-addressed hash table that is at most 3/4 full. */
#include "models/term/symbols.h"

#include <string.h>
#define XXH_INLINE_ALL
#include <xxhash.h>

#include "models/support/allocate.h"
#include "models/support/arena.h"
#include "models/support/text.h"

enum {
    FIRST_SLOT_COUNT = 256, /* a power of two */
    SHORT_TEXT = 10,
    LONG_SYMBOL = UINT8_MAX,
    LARGE_ARITY = UINT8_MAX,
};

struct entry {
    const char *text;
    uint32_t length;
    uint32_t arity;
    enum symbol_kind kind;
};

/* A short symbol whole, or a long one's hash. Most look-ups so touch the slot and nothing else,
 * which matters once the table has outgrown the processor's caches. */
struct summary {
    uint8_t kind_and_length; /* or LONG_SYMBOL */
    uint8_t arity;
    char text[SHORT_TEXT];
};

struct slot {
    symbol_t symbol; /* SYMBOL_ABSENT in an empty slot */
    struct summary summary;
};

struct symbols {
    VECTOR(struct entry) entries;
    VECTOR(uint8_t) arities; /* up to LARGE_ARITY, so that the commonest question stays in cache */
    struct slot *slots;
    size_t slot_count;
    struct arena texts;
};

static struct summary summarise(const struct entry *entry)
{
    struct summary summary = {.kind_and_length = LONG_SYMBOL};
    if (entry->length <= SHORT_TEXT && entry->arity < LARGE_ARITY) {
        summary.kind_and_length = (uint8_t)(entry->kind * (SHORT_TEXT + 1) + entry->length);
        summary.arity = (uint8_t)entry->arity;
        memcpy(summary.text, entry->text, entry->length);
    } else {
        uint64_t seed = (uint64_t)entry->kind << 32 | entry->arity;
        uint64_t hash = XXH3_64bits_withSeed(entry->text, entry->length, seed);
        memcpy(summary.text, &hash, sizeof hash);
    }
    return summary;
}

static bool entries_equal(const struct entry *a, const struct entry *b)
{
    return a->kind == b->kind && a->arity == b->arity && a->length == b->length &&
           memcmp(a->text, b->text, a->length) == 0;
}

/* The slot that holds the key, or the empty one where it belongs. A NULL key is in no slot. */
static struct slot *find_slot(const struct symbols *symbols, const struct entry *key,
                              const struct summary *summary)
{
    for (size_t probe = XXH3_64bits(summary, sizeof *summary);; probe++) {
        struct slot *slot = &symbols->slots[probe & (symbols->slot_count - 1)];
        if (slot->symbol == SYMBOL_ABSENT ||
            (key && memcmp(&slot->summary, summary, sizeof *summary) == 0 &&
             (summary->kind_and_length != LONG_SYMBOL ||
              entries_equal(&symbols->entries.items[slot->symbol], key)))) {
            return slot;
        }
    }
}

static void resize_slots(struct symbols *symbols, size_t slot_count)
{
    struct slot *old = symbols->slots;
    size_t old_count = symbols->slot_count;
    symbols->slots = allocate_large(slot_count, sizeof *symbols->slots);
    symbols->slot_count = slot_count;
    for (size_t i = 0; i < slot_count; i++) {
        symbols->slots[i].symbol = SYMBOL_ABSENT;
    }
    for (size_t i = 0; i < old_count; i++) {
        if (old[i].symbol != SYMBOL_ABSENT) {
            *find_slot(symbols, NULL, &old[i].summary) = old[i];
        }
    }
    deallocate(old);
}

struct symbols *symbols_new(void)
{
    static const struct {
        const char *text;
        enum symbol_kind kind;
        uint32_t arity;
    } predefined[] = {
        [SYMBOL_NIL] = {"[]", SYMBOL_RESERVED, 0},
        [SYMBOL_LIST] = {"[|]", SYMBOL_NAME, 2},
        [SYMBOL_COMMA] = {",", SYMBOL_NAME, 2},
        [SYMBOL_NECK] = {":-", SYMBOL_NAME, 2},
        [SYMBOL_NO_BODY] = {"<no body>", SYMBOL_RESERVED, 0},
    };
    struct symbols *symbols = allocate(1, sizeof *symbols);
    resize_slots(symbols, FIRST_SLOT_COUNT);
    for (size_t i = 0; i < COUNT_OF(predefined); i++) {
        symbol_intern(symbols, predefined[i].kind, predefined[i].text, strlen(predefined[i].text),
                      predefined[i].arity);
    }
    return symbols;
}

void symbols_free(struct symbols *symbols)
{
    if (!symbols) {
        return;
    }
    VECTOR_FREE(symbols->entries);
    VECTOR_FREE(symbols->arities);
    arena_free(&symbols->texts);
    deallocate(symbols->slots);
    free(symbols);
}

size_t symbols_count(const struct symbols *symbols)
{
    return symbols->entries.count;
}

symbol_t symbol_intern(struct symbols *symbols, enum symbol_kind kind, const char *text,
                       size_t length, uint32_t arity)
{
    struct entry entry = {text, (uint32_t)length, arity, kind};
    struct summary summary = summarise(&entry);
    struct slot *slot = find_slot(symbols, &entry, &summary);
    if (slot->symbol != SYMBOL_ABSENT) {
        return slot->symbol;
    }
    symbol_t symbol = (symbol_t)symbols->entries.count;
    *slot = (struct slot){symbol, summary};
    entry.text = memcpy(arena_allocate(&symbols->texts, length + 1), text, length);
    VECTOR_PUSH(symbols->entries, entry);
    VECTOR_PUSH(symbols->arities, arity < LARGE_ARITY ? (uint8_t)arity : LARGE_ARITY);
    if (symbols->entries.count > symbols->slot_count / 4 * 3) {
        resize_slots(symbols, symbols->slot_count * 2);
    }
    return symbol;
}

symbol_t symbol_find(const struct symbols *symbols, enum symbol_kind kind, const char *text,
                     size_t length, uint32_t arity)
{
    struct entry key = {text, (uint32_t)length, arity, kind};
    struct summary summary = summarise(&key);
    return find_slot(symbols, &key, &summary)->symbol;
}

bool symbol_is(const struct symbols *symbols, symbol_t symbol, const char *name, uint32_t arity)
{
    const struct entry *entry = &symbols->entries.items[symbol];
    return entry->kind == SYMBOL_NAME && entry->arity == arity && entry->length == strlen(name) &&
           strcmp(entry->text, name) == 0;
}

enum symbol_kind symbol_kind(const struct symbols *symbols, symbol_t symbol)
{
    return symbols->entries.items[symbol].kind;
}

uint32_t symbol_arity(const struct symbols *symbols, symbol_t symbol)
{
    uint8_t arity = symbols->arities.items[symbol];
    return arity < LARGE_ARITY ? arity : symbols->entries.items[symbol].arity;
}

const char *symbol_text(const struct symbols *symbols, symbol_t symbol, size_t *length)
{
    const struct entry *entry = &symbols->entries.items[symbol];
    if (length) {
        *length = entry->length;
    }
    return entry->text;
}

symbol_t symbol_numbered(struct symbols *symbols, const char *stem, uint32_t number, uint32_t arity)
{
    text_buffer name = {0};
    text_format(&name, "%s_%u", stem, number);
    symbol_t symbol = symbol_intern(symbols, SYMBOL_RESERVED, name.items, name.count, arity);
    VECTOR_FREE(name);
    return symbol;
}
