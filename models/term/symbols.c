/* An array of symbols, found through an open-addressed hash table that is at most half full. */
#include "term/symbols.h"

#include <string.h>
#include <xxhash.h>

#include "support/allocate.h"
#include "term/arena.h"

enum {
    FIRST_SLOT_COUNT = 256 /* a power of two */
};

struct entry {
    const char *text;
    uint32_t length;
    uint32_t arity;
    uint32_t hash;
    enum symbol_kind kind;
};

struct symbols {
    VECTOR(struct entry) entries;
    symbol_t *slots; /* SYMBOL_ABSENT where empty */
    size_t slot_count;
    struct arena texts;
};

static struct entry make_key(enum symbol_kind kind, const char *text, size_t length, uint32_t arity)
{
    uint64_t seed = (uint64_t)kind << 32 | arity;
    return (struct entry){.text = text,
                          .length = (uint32_t)length,
                          .arity = arity,
                          .hash = (uint32_t)XXH3_64bits_withSeed(text, length, seed),
                          .kind = kind};
}

static bool entries_equal(const struct entry *a, const struct entry *b)
{
    return a->hash == b->hash && a->kind == b->kind && a->arity == b->arity &&
           a->length == b->length && memcmp(a->text, b->text, a->length) == 0;
}

/* The slot that holds the key, or the empty one where it belongs. */
static symbol_t *find_slot(const struct symbols *symbols, const struct entry *key)
{
    for (size_t probe = key->hash;; probe++) {
        symbol_t *slot = &symbols->slots[probe & (symbols->slot_count - 1)];
        if (*slot == SYMBOL_ABSENT || entries_equal(&symbols->entries.items[*slot], key)) {
            return slot;
        }
    }
}

static void resize_slots(struct symbols *symbols, size_t slot_count)
{
    free(symbols->slots);
    symbols->slots = allocate(slot_count, sizeof(symbol_t));
    symbols->slot_count = slot_count;
    for (size_t i = 0; i < slot_count; i++) {
        symbols->slots[i] = SYMBOL_ABSENT;
    }
    for (symbol_t symbol = 0; symbol < symbols->entries.count; symbol++) {
        *find_slot(symbols, &symbols->entries.items[symbol]) = symbol;
    }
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
    arena_free(&symbols->texts);
    free(symbols->slots);
    free(symbols);
}

size_t symbols_count(const struct symbols *symbols)
{
    return symbols->entries.count;
}

symbol_t symbol_intern(struct symbols *symbols, enum symbol_kind kind, const char *text,
                       size_t length, uint32_t arity)
{
    struct entry entry = make_key(kind, text, length, arity);
    symbol_t *slot = find_slot(symbols, &entry);
    if (*slot != SYMBOL_ABSENT) {
        return *slot;
    }
    symbol_t symbol = (symbol_t)symbols->entries.count;
    *slot = symbol;
    entry.text = memcpy(arena_allocate(&symbols->texts, length + 1), text, length);
    VECTOR_PUSH(symbols->entries, entry);
    if (symbols->entries.count * 2 > symbols->slot_count) {
        resize_slots(symbols, symbols->slot_count * 2);
    }
    return symbol;
}

symbol_t symbol_find(const struct symbols *symbols, enum symbol_kind kind, const char *text,
                     size_t length, uint32_t arity)
{
    struct entry key = make_key(kind, text, length, arity);
    return *find_slot(symbols, &key);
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
    return symbols->entries.items[symbol].arity;
}

const char *symbol_text(const struct symbols *symbols, symbol_t symbol, size_t *length)
{
    const struct entry *entry = &symbols->entries.items[symbol];
    if (length) {
        *length = entry->length;
    }
    return entry->text;
}
