#include "support/plain.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    gw_walk walk;
    uint8_t *seen;
    void (*visit)(const gw_walk *cycle, void *data);
    void *data;
} search;

static uint32_t successor(uint32_t order, uint32_t vertex, int label)
{
    const uint32_t doubled = 2 * vertex % (1U << order);
    return label ? (1U << order) - 1 - doubled : doubled;
}

static size_t search_from(search *s, uint32_t at)
{
    const size_t arcs = s->walk.labels.length;
    const bool last = arcs + 2 == (size_t)1 << s->walk.order;
    size_t found = 0;
    for (int label = 0; label < 2; label++) {
        const uint32_t to = successor(s->walk.order, at, label);
        if (last ? to != s->walk.start : s->seen[to]) {
            continue;
        }
        gw_bits_push(&s->walk.labels, label);
        if (!last) {
            s->seen[to] = 1;
            found += search_from(s, to);
            s->seen[to] = 0;
        } else if (found++, s->visit != NULL) {
            s->visit(&s->walk, s->data);
        }
        gw_bits_resize(&s->walk.labels, arcs);
    }
    return found;
}

size_t plain_completions(const gw_walk *walk, void (*visit)(const gw_walk *cycle, void *data),
                         void *data)
{
    search s = {.seen = calloc((size_t)1 << walk->order, 1), .visit = visit, .data = data};
    gw_walk_copy(&s.walk, walk);
    gw_bits_resize(&s.walk.labels, gw_walk_size(walk) - 1);
    uint32_t at = walk->start;
    s.seen[0] = s.seen[at] = 1;
    for (size_t i = 0; i < s.walk.labels.length; i++) {
        at = successor(walk->order, at, gw_bits_get(&walk->labels, i));
        s.seen[at] = 1;
    }
    const size_t found = search_from(&s, at);
    free(s.seen);
    gw_walk_clear(&s.walk);
    return found;
}

/* Subtracts F, whose `size` coefficients are all 1, from wherever the degree is too high. */
static void reduce(uint8_t *p, size_t length, size_t size)
{
    for (size_t top = length; top >= size; top--) {
        for (size_t i = top - size; i < top && p[top - 1]; i++) {
            p[i] ^= 1;
        }
    }
}

uint32_t *plain_walk_of(const gw_poly *g, uint32_t order, size_t count)
{
    const size_t size = ((size_t)1 << order) - 1;
    uint8_t *p = calloc(g->length + size + 1, 1);
    uint32_t *vertices = calloc(count, sizeof *vertices);
    for (size_t i = 0; i < g->length; i++) {
        p[i] = gw_bits_get(g, i);
    }
    reduce(p, g->length, size);
    for (size_t i = 0; i < count; i++) {
        for (uint32_t bit = 0; bit < order; bit++) {
            vertices[i] = 2 * vertices[i] + p[order - 1 - bit];
        }
        memmove(p + 1, p, size);
        p[0] = 0;
        reduce(p, size, size);
    }
    free(p);
    return vertices;
}

gw_poly plain_minpoly(const gw_bits *period, size_t length)
{
    uint8_t *memory = calloc(4, length + 1);
    uint8_t *s = memory;
    uint8_t *c = s + length + 1;
    uint8_t *b = c + length + 1;
    uint8_t *t = b + length + 1;
    size_t span = 0;
    size_t shift = 1;
    c[0] = b[0] = 1;
    for (size_t i = 0; i < length; i++, shift++) {
        s[i] = gw_bits_get(period, i % period->length);
        uint8_t wrong = 0;
        for (size_t k = 0; k <= span; k++) {
            wrong ^= c[k] & s[i - k];
        }
        if (wrong) {
            memcpy(t, c, length + 1);
            for (size_t k = shift; k <= i + 1; k++) {
                c[k] ^= b[k - shift];
            }
            if (2 * span <= i) {
                memcpy(b, t, length + 1);
                span = i + 1 - span;
                shift = 0;
            }
        }
    }
    gw_poly minpoly = {0};
    for (size_t k = 0; k <= span; k++) {
        gw_bits_push(&minpoly, c[span - k]);
    }
    free(memory);
    return minpoly;
}

gw_walk random_walk(gw_rng *rng, uint32_t order, size_t arcs)
{
    gw_walk walk = {.order = order, .start = 1 + gw_rng_below(rng, gw_gamma_size(order))};
    gw_bits visited = {0};
    gw_walk_visited(&visited, &walk);
    for (size_t i = 0; i < arcs; i++) {
        const bool label = gw_rng_next(rng) & 1;
        if (!gw_walk_step(&walk, &visited, label, NULL)) {
            gw_walk_step(&walk, &visited, !label, NULL);
        }
    }
    gw_bits_clear(&visited);
    return walk;
}
