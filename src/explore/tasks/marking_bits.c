/* Marking a string of bits, and the likely mistakes in labels and in a series. */
#include "marking.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/write.h"

size_t gw_first_difference(const gw_bits *a, const gw_bits *b)
{
    size_t place = 0;
    while (place < GW_MIN(a->length, b->length) && gw_bits_get(a, place) == gw_bits_get(b, place)) {
        place++;
    }
    return place;
}

static bool is_rotation(const gw_bits *given, const gw_bits *bits)
{
    gw_bits turned = {0};
    bool same = false;
    for (size_t i = 0; !same && given->length == bits->length && i < bits->length; i++) {
        gw_bits_rotate(&turned, bits, i);
        same = gw_bits_equal(given, &turned);
    }
    gw_bits_clear(&turned);
    return same;
}

static void diagnose_bits(gw_mark *mark, const gw_asked *asked, const gw_bits *given,
                          const gw_bits *right)
{
    const bool of_labels = gw_asked_is(asked, "labels");
    const bool of_series = gw_asked_is(asked, "series");
    gw_walk_facts facts = {0};
    const bool closed = of_series || (of_labels && gw_asked_cycle(&facts, asked));
    gw_bits reversed = {0};
    gw_bits flipped = {0};
    gw_bits_reverse(&reversed, right);
    for (size_t i = 0; i < right->length; i++) {
        gw_bits_push(&flipped, !gw_bits_get(right, i));
    }
    if (gw_bits_equal(given, &flipped) || (closed && is_rotation(given, &flipped))) {
        gw_mark_slip(mark, "complement",
                     "That is the complement, with 0 and 1 the other way round.%s",
                     of_labels ? " A blue arc is 0, and a red one 1." : "");
    }
    if (closed && is_rotation(given, right)) {
        gw_mark_slip(mark, "start", "That is the right sequence, but from another start%s.",
                     of_labels ? " vertex" : "");
    }
    if (closed && is_rotation(given, &reversed)) {
        gw_mark_slip(mark, of_labels ? "series" : "labels", "%s",
                     of_labels ? "That runs against the arcs. The labels follow them."
                               : "Those are the labels. The series runs the other way.");
    }
    if (gw_bits_equal(given, &reversed)) {
        gw_mark_slip(mark, "reversed", "Those are the right bits, in reverse order.");
    }
    if (closed && of_labels && given->length + 1 == right->length &&
        gw_first_difference(given, right) == given->length) {
        gw_mark_unfinished(mark, "closing-arc", "the arc back to the start counts too");
    }
    gw_walk_facts_clear(&facts);
    gw_bits_clear(&reversed);
    gw_bits_clear(&flipped);
}

void gw_mark_bits(gw_mark *mark, const gw_asked *asked, const gw_bits *given, const gw_bits *right)
{
    mark->right = gw_bits_equal(given, right);
    if (!mark->right && right->length > 1 && right->length >> GW_DIAGNOSED_ORDER_MAX == 0) {
        diagnose_bits(mark, asked, given, right);
    }
    gw_remark_on_place(mark, gw_first_difference(given, right), given->length, right->length,
                       "bit");
    if (gw_mark_is_unexplained(mark) && given->length != right->length && right->length > 1) {
        gw_putf(&mark->remark, " It should have %zu bits, not %zu.", right->length, given->length);
    }
}
