/* The diagnoses that need the line's place in the working. */
#include "pencil_parts.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/report/notes.h"

static uint64_t remainder_of(uint64_t word, const gw_pencil_line *line)
{
    gw_pencil_line other = *line;
    other.dividend.value = word;
    return gw_line_left_after(&other, SIZE_MAX);
}

/* One wrong bit, early in a division, spoils the whole remainder, but in a way that shows its
 * column. With a short divisor that could be chance. */
static void trace_column(gw_mark *mark, const gw_pencil_line *line, uint64_t given)
{
    enum { TELLING_LENGTH = 7 };
    const size_t length = gw_packed_length(line->divisor.value);
    const uint64_t difference = given ^ line->is.value;
    for (size_t power = length - 1;
         length >= TELLING_LENGTH && gw_packed_distance(given, line->is.value) > 1 &&
         power + 1 < gw_packed_length(line->dividend.value);
         power++) {
        if (remainder_of(UINT64_C(1) << power, line) == difference) {
            gw_note_add(&mark->remark,
                        "One wrong bit on the way, under x^%zu, would give just this.", power);
            return;
        }
    }
}

static void diagnose_remainder(gw_mark *mark, const gw_pencil_line *line, uint64_t given)
{
    const bool too_long = gw_packed_length(given) >= gw_packed_length(line->divisor.value);
    if (too_long && remainder_of(given, line) == line->is.value) {
        gw_buffer rest = {0};
        gw_putf(&rest, "%s still goes into that: go on dividing", line->divisor.name);
        gw_mark_unfinished(mark, "unfinished", rest.data);
        gw_buffer_clear(&rest);
    } else if (given > 1 && given == gw_line_quotient(line)) {
        gw_mark_slip(mark, "quotient", "That is the quotient. The remainder is what is left over.");
    } else if (too_long) {
        gw_note_add(&mark->remark, "A remainder is shorter than its divisor, here %s.",
                    line->divisor.name);
    } else if (mark->slip == NULL) {
        trace_column(mark, line, given);
    }
}

/* Names the arc at which the labels, or their running sum, first go wrong. */
static void name_arc(gw_mark *mark, gw_pencil *pencil, size_t arc, const char *role)
{
    const gw_walk *const cycle = &gw_exercise_facts(&pencil->subject)->walk;
    const size_t at = arc % cycle->labels.length;
    gw_note_add(&mark->remark, "%s the arc from %u to %u.", role, gw_walk_vertex(cycle, at),
                gw_walk_vertex(cycle, at + 1));
}

static void diagnose_row_of_m(gw_mark *mark, gw_pencil *pencil, const gw_pencil_line *line)
{
    const gw_matrix *const m = gw_facts_matrix(gw_exercise_psi(&pencil->subject), GW_AS_SET);
    const size_t row = (size_t)line->is.value;
    size_t first_wrong = m->size;
    bool only_signs = true;
    for (size_t k = 0; k < GW_MIN(m->size, mark->value.count); k++) {
        const int64_t given = mark->value.items[k].number;
        const int64_t right = gw_matrix_get(m, row, k);
        only_signs &= given == right || given == -right;
        first_wrong = given != right ? GW_MIN(first_wrong, k) : first_wrong;
    }
    if (first_wrong == m->size) {
        gw_note_add(&mark->remark, "A row has a number for each of the %zu cycles.", m->size);
    } else if (only_signs) {
        gw_mark_slip(mark, "signs",
                     "Mind the signs: plus under C%zu, and minus under the other cycles.", row + 1);
    } else {
        gw_buffer_reset(&mark->remark);
        gw_putf(&mark->remark, "The first difference is under C%zu: count the pairs ",
                first_wrong + 1);
        if (first_wrong == row) {
            gw_put(&mark->remark, "that join it to any other cycle.");
        } else {
            gw_putf(&mark->remark, "that join it to C%zu.", row + 1);
        }
    }
}

static void diagnose_pair(gw_mark *mark, gw_pencil *pencil, uint32_t r, uint32_t s)
{
    const uint32_t size = gw_gamma_size(gw_exercise_order(&pencil->subject));
    const uint32_t *const of = gw_facts_cycles(gw_exercise_psi(&pencil->subject), GW_AS_SET)->of;
    if ((uint64_t)r + s != size) {
        gw_mark_slip(mark, "no-pair", "(%u,%u) is not a pair: a pair adds up to %u.", r, s, size);
    } else if (r == 0 || s == 0) {
        gw_mark_slip(mark, "no-pair", "%u is in no pair, since 0 is not a vertex.", size);
    } else if (of[r] == of[s]) {
        gw_mark_slip(mark, "splits", "(%u,%u) lies within C%u, so it is not an edge.", r, s,
                     of[r] + 1);
    }
}

void gw_pencil_diagnose(gw_mark *mark, gw_pencil *pencil, const gw_pencil_line *line)
{
    gw_walk_facts *const facts = gw_exercise_facts(&pencil->subject);
    const gw_value *const given = &mark->value;
    const size_t degree = gw_generator_degree(facts->walk.order);
    if (given->type == GW_TYPE_NONE) {
        return;
    }
    if ((line->kind == GW_LINE_REMAINDER || line->kind == GW_LINE_RESIDUE) &&
        given->bits.length <= 64) {
        diagnose_remainder(mark, line, gw_bits_word_at(&given->bits, 0));
    } else if (line->kind == GW_LINE_GENERATOR && mark->slip == NULL) {
        name_arc(mark, pencil,
                 gw_facts_arcs_before_vertex_n(facts) + degree - 1 - (size_t)mark->wrong_at,
                 "That coefficient comes from");
    } else if (line->kind == GW_LINE_LABELS && mark->slip == NULL) {
        const size_t place = gw_first_difference(&given->bits, &facts->walk.labels);
        if (place < GW_MIN(given->bits.length, facts->walk.labels.length)) {
            name_arc(mark, pencil, place, "The bit that differs is the label of");
        }
    } else if (line->kind == GW_LINE_MATRIX) {
        diagnose_row_of_m(mark, pencil, line);
    }
    for (size_t i = 0; i < given->count; i++) {
        const gw_value *const pair = &given->items[i];
        if (pair->type == GW_TYPE_PAIR) {
            diagnose_pair(mark, pencil, (uint32_t)pair->items[0].number,
                          (uint32_t)pair->items[1].number);
        }
    }
}
