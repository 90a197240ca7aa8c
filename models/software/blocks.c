#include "models/software/blocks.h"

void blocks_free(struct blocks *blocks)
{
    VECTOR_FREE(blocks->orbits);
    VECTOR_FREE(blocks->first_occurrences);
    VECTOR_FREE(blocks->pending);
}

bool blocks_compare(struct blocks *blocks, const struct cell *first, const struct cell *second,
                    contact_vector *contacts)
{
    blocks->terms[0] = first;
    blocks->terms[1] = second;
    for (uint32_t i = 0, k = 0; i < first->size; blocks->steps++) {
        if (cell_is_variable(&first[i]) || cell_is_variable(&second[k])) {
            VECTOR_PUSH(*contacts, (struct contact){{i, k}});
            i += first[i].size;
            k += second[k].size;
        } else if (first[i++].symbol != second[k++].symbol) {
            return false;
        }
    }
    return true;
}

void blocks_lift(struct blocks *blocks, const struct cell *fixed, const struct cell *general,
                 contact_vector *contacts, size_t start, size_t end)
{
    blocks->terms[0] = fixed;
    blocks->terms[1] = general;
    size_t old = start;
    for (uint32_t i = 0, k = 0; i < fixed->size; blocks->steps++) {
        while (old < end && contacts->items[old].offsets[0] < i) {
            old++; /* it lay below a variable of the more general term */
        }
        bool survives = old < end && contacts->items[old].offsets[0] == i;
        if (survives || cell_is_variable(&general[k])) {
            VECTOR_PUSH(*contacts, (struct contact){{i, k}});
            i += fixed[i].size;
            k += general[k].size;
        } else {
            i++;
            k++;
        }
    }
}

static struct framed_term term_at(const struct blocks *blocks, uint32_t cell,
                                  const uint32_t frames[2])
{
    uint32_t first_size = blocks->terms[0]->size;
    return cell < first_size
               ? (struct framed_term){blocks->terms[0] + cell, frames[0]}
               : (struct framed_term){blocks->terms[1] + (cell - first_size), frames[1]};
}

static const struct cell *cell_at(const struct blocks *blocks, uint32_t cell)
{
    return term_at(blocks, cell, (uint32_t[2]){0}).cell;
}

uint32_t blocks_root(struct blocks *blocks, uint32_t cell)
{
    uint32_t *orbits = blocks->orbits.items;
    while (orbits[cell] != cell) {
        cell = orbits[cell] = orbits[orbits[cell]];
    }
    return cell;
}

/* Rule i: the positions of one variable are in one orbit. */
static void start_orbits(struct blocks *blocks, const struct cell *term)
{
    blocks->first_occurrences.count = 0;
    for (const struct cell *cell = term; cell < term_next(term); cell++) {
        uint32_t orbit = (uint32_t)blocks->orbits.count;
        if (cell_is_variable(cell)) {
            uint32_t *first = item_at(&blocks->first_occurrences, cell_variable(cell));
            orbit = *first = *first == NO_ITEM ? orbit : *first;
        }
        VECTOR_PUSH(blocks->orbits, orbit);
    }
    blocks->steps += term->size;
}

/* Rule ii: if two positions are in one orbit, so are the like positions below them. */
static bool join_orbits(struct blocks *blocks, uint32_t a, uint32_t b)
{
    const struct cell *first = cell_at(blocks, a);
    const struct cell *second = cell_at(blocks, b);
    if (a == b || cell_is_variable(first)) {
        blocks->orbits.items[a] = b;
        return true;
    }
    blocks->orbits.items[b] = a;
    if (first->symbol != second->symbol) {
        return cell_is_variable(second);
    }
    for (uint32_t i = 1, k = 1; i < first->size; i += first[i].size, k += second[k].size) {
        VECTOR_PUSH(blocks->pending, a + i);
        VECTOR_PUSH(blocks->pending, b + k);
    }
    return true;
}

bool blocks_find_orbits(struct blocks *blocks, const struct contact *contacts, size_t count)
{
    blocks->orbits.count = blocks->pending.count = 0;
    start_orbits(blocks, blocks->terms[0]);
    start_orbits(blocks, blocks->terms[1]);
    for (size_t i = 0; i < count; i++) {
        VECTOR_PUSH(blocks->pending, contacts[i].offsets[0]);
        VECTOR_PUSH(blocks->pending, blocks->terms[0]->size + contacts[i].offsets[1]);
    }
    bool ok = true;
    for (; ok && blocks->pending.count > 0; blocks->steps++) {
        uint32_t a = blocks_root(blocks, VECTOR_POP(blocks->pending));
        ok = join_orbits(blocks, a, blocks_root(blocks, VECTOR_POP(blocks->pending)));
    }
    return ok;
}

void blocks_bind(struct blocks *blocks, struct bindings *bindings, const uint32_t frames[2])
{
    for (uint32_t cell = 0; cell < blocks->orbits.count; cell++) {
        struct framed_term variable = term_at(blocks, cell, frames);
        if (!cell_is_variable(variable.cell) || bindings->slots.items[slot_number(variable)].cell) {
            continue;
        }
        struct framed_term root = term_at(blocks, blocks_root(blocks, cell), frames);
        if (!cell_is_variable(root.cell) || slot_number(root) != slot_number(variable)) {
            bindings_bind(bindings, variable, root);
        }
    }
}
