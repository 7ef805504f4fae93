#include "gammawalk/text/write_walk.h"

#include "gammawalk/core/base/memory.h"

#include <string.h>

static void write_vertex_range(gw_buffer *out, const gw_walk *path, uint32_t from, uint32_t to)
{
    if (from == to) { /* the path may have no vertex there */
        return;
    }
    uint32_t at = gw_walk_vertex(path, from);
    for (uint32_t i = from; i < to && out->failure == 0; i++) {
        if (i > from) {
            at = gw_gamma_next(path->order, at, gw_bits_get(&path->labels, i - 1));
            gw_put_char(out, ' ');
        }
        gw_put_number(out, at);
    }
}

/* How many of the first or the last of `count` vertices fit, with a space for each. */
static uint32_t vertices_that_fit(const gw_walk *path, uint32_t count, bool last, size_t width)
{
    size_t used = 0;
    for (uint32_t i = 0; i < count; i++) {
        used += 1 + gw_digits(gw_walk_vertex(path, last ? count - 1 - i : i));
        if (used > width) {
            return i;
        }
    }
    return count;
}

bool gw_write_vertices(gw_buffer *out, const gw_walk *path, uint32_t count, size_t width)
{
    if (width >= GW_WHOLE || vertices_that_fit(path, count, false, width + 1) == count) {
        write_vertex_range(out, path, 0, count);
        return true;
    }
    /* The end of a walk has the latest steps, so it gets more room. */
    const size_t room = width - GW_MIN(width, strlen(GW_GAP));
    const uint32_t head = vertices_that_fit(path, count, false, room / 3);
    const uint32_t tail = vertices_that_fit(path, count, true, room - room / 3);
    write_vertex_range(out, path, 0, head);
    gw_putf(out, "%s%s ", head > 0 ? " " : "", GW_GAP);
    write_vertex_range(out, path, count - tail, count);
    return false;
}

bool gw_write_psi_cycle(gw_buffer *out, const gw_psi *psi, size_t index, size_t width)
{
    gw_walk path = {0};
    gw_cover_path(&path, &psi->cover, psi->starts.items[index], NULL, NULL);
    const bool whole = gw_write_vertices(out, &path, (uint32_t)path.labels.length, width);
    gw_walk_clear(&path);
    return whole;
}

void gw_write_vertex_set(gw_buffer *out, const gw_bits *set, size_t most)
{
    const size_t count = gw_bits_weight(set);
    const size_t named = GW_MIN(count, most);
    size_t vertex = 0;
    for (size_t i = 0; i < named; i++) {
        vertex = gw_bits_find(set, vertex + 1, true);
        gw_putf(out, "%s%zu", i == 0 ? "" : i + 1 == count ? " and " : ", ", vertex);
    }
    if (named < count) {
        gw_putf(out, " and %zu more", count - named);
    }
}

void gw_write_vertex_forms(gw_buffer *out, uint32_t order, uint32_t vertex, size_t width)
{
    gw_poly p = {0};
    gw_buffer terms = {0};
    gw_poly_set_word(&p, vertex);
    if (vertex == 1) {
        gw_put(&terms, "x^0"); /* a plain 1 would look like the number again */
    } else {
        gw_write_poly(&terms, &p, GW_POLY_TERMS);
    }
    gw_putf(out, "%u = ", vertex);
    gw_write_binary(out, vertex, order);
    const bool tight = terms.length > width;
    if (terms.length - 2 * (gw_bits_weight(&p) - 1) <= width) {
        gw_put(out, " = ");
        for (const char *at = gw_buffer_text(&terms); *at != '\0'; at++) {
            gw_put_bytes(out, at, !tight || *at != ' ');
        }
    }
    gw_bits_clear(&p);
    gw_buffer_clear(&terms);
}

/* `count` coefficients, beginning `from` places below the top. */
static void write_coefficients(gw_buffer *out, const gw_partial_poly *p, size_t from, size_t count)
{
    for (size_t i = from; i < from + count; i++) {
        const size_t power = p->values.length - 1 - i;
        gw_put_char(out, "01?"[gw_partial_fixed(p, power) ? gw_bits_get(&p->values, power) : 2]);
    }
}

bool gw_write_partial_bits(gw_buffer *out, const gw_partial_poly *p, size_t width)
{
    const size_t length = p->values.length;
    const size_t columns = GW_MAX(width, 24);
    if (length <= columns) {
        write_coefficients(out, p, 0, length);
        return true;
    }
    const size_t room = columns - 2 * strlen(GW_GAP);
    const size_t end = room / 6;
    const size_t middle = room - 2 * end;
    /* Keeps in sight the last coefficient fixed from the top, and three open ones after it. With
     * none open, the top is shown. */
    const size_t front = gw_partial_open(p) == 0 ? 0 : GW_MIN(p->top + 3, length);
    if (front <= end + middle + strlen(GW_GAP) || front + end + strlen(GW_GAP) >= length) {
        const size_t head =
            front <= end + middle + strlen(GW_GAP) ? end + middle + strlen(GW_GAP) : end;
        const size_t tail = room + strlen(GW_GAP) - head;
        write_coefficients(out, p, 0, head);
        gw_put(out, GW_GAP);
        write_coefficients(out, p, length - tail, tail);
        return false;
    }
    write_coefficients(out, p, 0, end);
    gw_put(out, GW_GAP);
    write_coefficients(out, p, front - middle, middle);
    gw_put(out, GW_GAP);
    write_coefficients(out, p, length - end, end);
    return false;
}

bool gw_write_partial_terms(gw_buffer *out, const gw_partial_poly *p, size_t width)
{
    gw_buffer terms = {.limit = GW_MAX(width, 1)};
    for (size_t power = p->values.length; power-- > 0 && terms.failure == 0;) {
        if (gw_partial_fixed(p, power) && !gw_bits_get(&p->values, power)) {
            continue;
        }
        gw_put(&terms, terms.length > 0 ? " + " : "");
        if (gw_partial_fixed(p, power)) {
            gw_write_term(&terms, power, GW_POLY_TERMS);
        } else {
            gw_put(&terms, "???");
            power = p->bottom;
        }
    }
    const bool fits = terms.failure == 0;
    gw_put(out, fits ? gw_buffer_text(&terms) : "");
    gw_buffer_clear(&terms);
    return fits;
}

void gw_write_count(gw_buffer *out, const char *count, size_t width)
{
    const size_t digits = strlen(count);
    if (digits <= width) {
        gw_put(out, count);
        return;
    }
    const int32_t leading = 100 * (count[0] - '0') + 10 * (count[1] - '0') + (count[2] - '0');
    const int32_t rounded = (leading + 5) / 10;
    const bool carried = rounded == 100;
    gw_putf(out, "%d.%de%zu", carried ? 1 : rounded / 10, rounded % 10, digits - 1 + carried);
}
