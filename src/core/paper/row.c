/* The labels from a vertex on, read as a polynomial, are x + 1 times that vertex's row (see
 * generator.h). So the row's first places are the running xor of the labels ahead. All N labels sum
 * to 0, so its last places, from the right, are the running xor of the labels behind. */
#include "gammawalk/core/paper/row.h"

#include "gammawalk/core/base/memory.h"

/* The known labels that come after the first `arcs`. */
static void labels_ahead(gw_bits *out, const gw_walk *walk, const gw_poly *given, size_t arcs)
{
    const size_t size = gw_gamma_size(walk->order);
    if (given != NULL) {
        gw_poly product = {0};
        gw_bits labels = {0};
        gw_poly_add_shifted(&product, given, 0);
        gw_poly_add_shifted(&product, given, 1);
        gw_bits_resize(&product, size);
        gw_bits_reverse(&labels, &product);
        gw_bits_rotate(out, &labels, arcs % size);
        gw_bits_clear(&product);
        gw_bits_clear(&labels);
    } else if (gw_walk_is_hamiltonian(walk)) {
        gw_bits_rotate(out, &walk->labels, arcs % size);
    } else {
        gw_bits_slice(out, &walk->labels, arcs, walk->labels.length - arcs);
    }
}

/* The labels of the first `arcs` and the n labels that lead into the start, the latest first. */
static void labels_behind(gw_bits *out, const gw_walk *walk, size_t arcs)
{
    gw_bits walked = {0};
    gw_bits_slice(&walked, &walk->labels, 0, arcs);
    gw_bits_reverse(out, &walked);
    gw_bits_push_word(out, gw_walk_window(walk->order, walk->start), walk->order);
    gw_bits_clear(&walked);
}

/* Turns labels into as many places as they fix, and pads those to a whole row. Returns the number
 * of places that are fixed. */
static size_t fix_places(gw_bits *labels, size_t places)
{
    const size_t fixed = GW_MIN(labels->length, places);
    gw_bits_resize(labels, fixed);
    gw_bits_running_xor(labels);
    gw_bits_resize(labels, places);
    return fixed;
}

/* Whether two rows differ at any place from `from` up to `to`. */
static bool disagree(const gw_bits *a, const gw_bits *b, size_t from, size_t to)
{
    for (size_t place = from; place < to; place += 64) {
        const uint64_t differing = gw_bits_word_at(a, place) ^ gw_bits_word_at(b, place);
        if (differing << (64 - GW_MIN(to - place, 64)) != 0) {
            return true;
        }
    }
    return false;
}

void gw_row_after(gw_row *out, const gw_walk *walk, const gw_poly *given, size_t arcs)
{
    const size_t places = gw_gamma_size(walk->order) - 1;
    gw_bits behind = {0};
    gw_bits right = {0};
    labels_ahead(&out->places, walk, given, arcs);
    labels_behind(&behind, walk, arcs);
    out->first = fix_places(&out->places, places);
    out->last = fix_places(&behind, places);
    gw_bits_reverse(&right, &behind);

    out->is_contradictory = disagree(&out->places, &right, places - out->last, out->first);
    const size_t from_left = GW_MIN(out->first, places - walk->order);
    gw_bits_resize(&out->places, from_left);
    gw_bits_append(&out->places, &right, from_left, places - from_left);
    out->vertex = gw_walk_vertex(walk, arcs);
    out->is_least =
        gw_walk_is_hamiltonian(walk) && gw_bits_find(&out->places, 0, true) == walk->order - 1;
    gw_bits_clear(&behind);
    gw_bits_clear(&right);
}

void gw_row_clear(gw_row *row)
{
    gw_bits_clear(&row->places);
    *row = (gw_row){0};
}
