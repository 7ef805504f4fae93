/* Marking a list: of single values, of pairs or arcs, of cycles, or of lists. */
#include "marking.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/escape.h"

/* A letter stands for the pair of that name, if that is among the right ones. */
static void take_pairs_for_letters(gw_value *given, const gw_value *right)
{
    for (size_t i = 0; i < given->count; i++) {
        gw_value *const item = &given->items[i];
        for (size_t k = 0; item->type == GW_TYPE_LETTER && k < right->count; k++) {
            if (strcmp(gw_buffer_text(&right->items[k].text), gw_buffer_text(&item->text)) == 0) {
                gw_value_copy(item, &right->items[k]);
            }
        }
    }
}

static void compare_in_any_order(gw_mark *mark, const gw_value *given, const gw_value *right)
{
    for (size_t i = 0; i < given->count; i++) {
        const size_t allowed = gw_value_occurrences(right, &given->items[i], false);
        if (gw_value_occurrences(given, &given->items[i], false) > allowed) {
            gw_buffer item = {0};
            gw_value_write(&item, &given->items[i], GW_POLY_TERMS);
            gw_putf(&mark->remark, "%s %s.", gw_excerpt_of(gw_buffer_text(&item)).text,
                    allowed == 0 ? "does not belong" : "is there too often");
            gw_buffer_clear(&item);
            return;
        }
    }
    mark->right = given->count == right->count;
    if (!mark->right && given->count > 0) {
        gw_mark_unfinished(mark, NULL, "there is more");
    }
}

static void compare_in_order(gw_mark *mark, const gw_asked *asked, const gw_value *given)
{
    const gw_value *const right = &asked->right;
    const bool is_walk = gw_form_has(&asked->form, GW_TYPE_VERTEX) && asked->form.depth == 1;
    size_t place = 0;
    while (place < GW_MIN(given->count, right->count) &&
           gw_value_equal(&given->items[place], &right->items[place], true)) {
        place++;
    }
    mark->right = place == given->count && place == right->count;
    for (size_t first = 0; is_walk && first < right->count; first++) {
        if (gw_value_is_turned(given, right, first, false)) {
            gw_mark_slip(mark, "start", "Those are the right vertices, but from another start.");
        } else if (gw_value_is_turned(given, right, first, true)) {
            gw_mark_slip(mark, "reversed", "Those are the right vertices, but against the arcs.");
        }
    }
    gw_remark_on_place(mark, place, given->count, right->count, is_walk ? "vertex" : "value");
}

/* The ends of the two arcs out of a vertex, or of the two into it. */
static void diagnose_neighbours(gw_mark *mark, const gw_asked *asked, const gw_value *given)
{
    const gw_value *const right = &asked->right;
    if (!gw_form_has(&asked->form, GW_TYPE_VERTEX) || given->count > 2) {
        return;
    }
    if (right->count != 2) {
        if (given->count == 1) {
            gw_diagnose_vertex(mark, asked, (uint64_t)given->items[0].number);
        }
        return;
    }
    const uint64_t ends[2] = {(uint64_t)right->items[0].number, (uint64_t)right->items[1].number};
    for (size_t i = 0; i < given->count; i++) {
        const gw_value *const other = &given->items[given->count - 1 - i];
        if (gw_value_occurrences(right, &given->items[i], false) == 0) {
            gw_diagnose_neighbour(mark, asked, (uint64_t)given->items[i].number, ends,
                                  gw_value_occurrences(right, other, false) > 0);
        }
    }
}

void gw_mark_list(gw_mark *mark, const gw_asked *asked, const gw_value *given)
{
    gw_value items = {0};
    gw_value_copy(&items, given);
    take_pairs_for_letters(&items, &asked->right);
    if (asked->form.is_ordered) {
        compare_in_order(mark, asked, &items);
    } else {
        compare_in_any_order(mark, &items, &asked->right);
        diagnose_neighbours(mark, asked, &items);
    }
    gw_value_clear(&items);
}
