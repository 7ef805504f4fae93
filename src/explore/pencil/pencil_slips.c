/* The diagnoses that need the line's place in the working. */
#include "pencil_parts.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/report/notes.h"
#include "gammawalk/explore/tasks/answer_text.h"

#include <ctype.h>
#include <stdlib.h>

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
        gw_mark_slip(mark, "unfinished", "Right so far, but %s still goes into that: divide on.",
                     line->divisor.name);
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

/* The mark has the row as numbers with commas between them. */
static void diagnose_row_of_m(gw_mark *mark, gw_pencil *pencil, const gw_pencil_line *line)
{
    const gw_matrix *const m = gw_facts_matrix(gw_exercise_psi(&pencil->subject), GW_AS_SET);
    const size_t row = (size_t)line->is.value;
    char *at = mark->given.data;
    size_t count = 0;
    size_t first_wrong = m->size;
    bool only_signs = true;
    for (; count < m->size && *at != '\0'; count++, at += strspn(at, ", ")) {
        const int64_t given = strtoll(at, &at, 10);
        const int64_t right = gw_matrix_get(m, row, count);
        only_signs &= given == right || given == -right;
        first_wrong = given != right ? GW_MIN(first_wrong, count) : first_wrong;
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

/* The vertices of the pairs that the mark repeats, two by two. False if it has a letter. */
static bool read_ends(gw_vertices *out, const gw_mark *mark)
{
    char *at = mark->given.data;
    for (at += strspn(at, "(), "); isdigit((uint8_t)*at); at += strspn(at, "(), ")) {
        const uint64_t vertex = strtoull(at, &at, 10);
        gw_numbers_push(out, (uint32_t)GW_MIN(vertex, UINT16_MAX));
    }
    return *at == '\0';
}

static void diagnose_pairs(gw_mark *mark, gw_pencil *pencil, const gw_vertices *ends)
{
    const uint32_t size = gw_gamma_size(gw_exercise_order(&pencil->subject));
    const uint32_t *const of = gw_facts_cycles(gw_exercise_psi(&pencil->subject), GW_AS_SET)->of;
    for (size_t i = 0; i + 1 < ends->count; i += 2) {
        const uint32_t r = ends->items[i];
        const uint32_t s = ends->items[i + 1];
        if (r + s != size) {
            gw_mark_slip(mark, "no-pair", "(%u,%u) is no pair: a pair adds up to %u.", r, s, size);
        } else if (r == 0 || s == 0) {
            gw_mark_slip(mark, "no-pair", "%u is in no pair, since 0 is no vertex.", size);
        } else if (of[r] == of[s]) {
            gw_mark_slip(mark, "splits", "(%u,%u) lies within C%u, so it is no edge.", r, s,
                         of[r] + 1);
        }
    }
}

void gw_pencil_diagnose(gw_mark *mark, gw_pencil *pencil, const gw_pencil_line *line,
                        const char *text, const gw_reading *how)
{
    gw_walk_facts *const facts = gw_exercise_facts(&pencil->subject);
    const size_t degree = gw_generator_degree(facts->walk.order);
    gw_bits bits = {0};
    gw_vertices ends = {0};
    uint64_t given = 0;
    if ((line->kind == GW_LINE_REMAINDER || line->kind == GW_LINE_RESIDUE) &&
        gw_read_packed(&given, text, how)) {
        diagnose_remainder(mark, line, given);
    } else if (line->kind == GW_LINE_GENERATOR && mark->slip == NULL) {
        name_arc(mark, pencil,
                 gw_facts_arcs_before_vertex_n(facts) + degree - 1 - (size_t)mark->wrong_at,
                 "That coefficient comes from");
    } else if (line->kind == GW_LINE_LABELS && mark->slip == NULL &&
               gw_answer_bits(&bits, text, how, NULL)) {
        const size_t place = gw_first_difference(&bits, &facts->walk.labels);
        if (place < GW_MIN(bits.length, facts->walk.labels.length)) {
            name_arc(mark, pencil, place, "The bit that differs is the label of");
        }
    } else if (line->kind == GW_LINE_MATRIX) {
        diagnose_row_of_m(mark, pencil, line);
    } else if (line->kind == GW_LINE_PAIRS && read_ends(&ends, mark)) {
        diagnose_pairs(mark, pencil, &ends);
    }
    gw_numbers_clear(&ends);
    gw_bits_clear(&bits);
}
