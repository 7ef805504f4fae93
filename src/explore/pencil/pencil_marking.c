/* Marking the user's working: which line an answer is meant for, and where it first goes wrong. */
#include "pencil_parts.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/report/notes.h"
#include "gammawalk/text/escape.h"
#include "gammawalk/text/words.h"

#include <string.h>

/* One line of an answer being marked. */
typedef struct {
    gw_pencil *pencil;
    gw_pencil_page *page;
    gw_task *task;
    const char *text;
    const gw_reading *how;
    gw_error *error;
    bool is_poly;     /* it can be read as a polynomial that can be packed, */
    uint64_t poly;    /* namely this one */
    bool is_labelled; /* it was typed after the name of the line in hand */
} attempt;

/* A trial reading, which says nothing about how it read. */
static gw_reading quietly(const attempt *a)
{
    gw_reading how = *a->how;
    how.notes = NULL;
    return how;
}

/* A row of a long division, as a line of its own. */
static gw_pencil_line row_of(uint64_t value)
{
    return (gw_pencil_line){.kind = GW_LINE_REMAINDER, .is.value = value};
}

static void read_as_poly(attempt *a)
{
    const gw_reading how = quietly(a);
    const gw_pencil_line any = row_of(0);
    gw_asked asked = {0};
    gw_value given = {0};
    gw_pencil_ask(&asked, a->pencil, &any);
    a->is_poly = gw_read_answer(&given, &asked, a->text, &how, NULL) && given.bits.length <= 64;
    a->poly = a->is_poly ? gw_bits_word_at(&given.bits, 0) : 0;
    gw_value_clear(&given);
    gw_asked_clear(&asked);
}

static bool mark_as(const attempt *a, const gw_pencil_line *line, const gw_reading *how,
                    gw_error *error)
{
    gw_asked asked = {0};
    gw_pencil_ask(&asked, a->pencil, line);
    const bool ok = gw_mark_answer(&a->task->mark, &asked, a->text, how, error);
    gw_asked_clear(&asked);
    return ok;
}

static bool mark_line(const attempt *a, size_t index, const gw_reading *how, gw_error *error)
{
    return mark_as(a, &a->page->lines[index], how, error);
}

/* Keeps a wrong answer for the sheet, which points at its first wrong place. */
static void keep_slip(const attempt *a, bool is_step)
{
    const gw_mark *const mark = &a->task->mark;
    const gw_value *const given = &mark->value;
    a->page->has_slip = (given->type == GW_TYPE_POLY || given->type == GW_TYPE_BITS) &&
                        given->bits.length <= gw_gamma_size(gw_exercise_order(&a->pencil->subject));
    a->page->slip_is_step = is_step;
    a->page->slip_is_unfinished = mark->is_unfinished;
    a->page->slip = a->page->has_slip ? gw_bits_word_at(&given->bits, 0) : 0;
    a->page->slip_length = given->bits.length;
}

static void preface(gw_mark *mark, const char *format, ...) GW_PRINTF(2, 3);

static void preface(gw_mark *mark, const char *format, ...)
{
    gw_buffer remark = {0};
    va_list arguments;
    va_start(arguments, format);
    gw_vputf(&remark, format, arguments);
    va_end(arguments);
    gw_putf(&remark, "%s%s", mark->remark.length > 0 ? " " : "", gw_buffer_text(&mark->remark));
    gw_buffer_clear(&mark->remark);
    mark->remark = remark;
}

/* Whether the text is a row on the way through the division in hand. */
static bool is_unfinished(const attempt *a)
{
    const gw_pencil_line *const line = &a->page->lines[a->page->hand];
    bool found = false;
    if (line->kind == GW_LINE_REMAINDER && line->divisor.value > 1 && a->is_poly) {
        for (size_t steps = 1; steps < gw_line_steps(line); steps++) {
            found |= a->poly == gw_line_left_after(line, steps);
        }
    }
    return found;
}

/* Marks the text as line `index`, and acts on the outcome. */
static bool take_as_line(const attempt *a, size_t index)
{
    gw_mark *const mark = &a->task->mark;
    const size_t hand = a->page->hand;
    const char *const name = a->page->lines[index].is.name;
    if (!mark_line(a, index, a->how, a->error)) {
        return false;
    }
    a->task->step = (uint32_t)index;
    if (mark->right) {
        if (index > hand + (a->page->lines[hand].divisor.value == 1)) {
            preface(mark,
                    "That is the later line %s. The lines from %s on are filled in: check yours "
                    "against them.",
                    name, a->page->lines[hand].is.name);
        }
        if (index > hand && is_unfinished(a)) {
            gw_note_add(&mark->remark, "As %s it would have been a step short.",
                        a->page->lines[hand].is.name);
        }
        gw_pencil_settle(a->page, index, GW_LINE_RIGHT);
        return true;
    }
    gw_pencil_diagnose(mark, a->pencil, &a->page->lines[index]);
    if (index == hand) {
        keep_slip(a, false);
    } else {
        preface(mark, "That was marked as %s.", name);
    }
    if (index > hand) {
        gw_note_add(&mark->remark, "The slip may be earlier: go on with %s.",
                    a->page->lines[hand].is.name);
    }
    return true;
}

/* Marks the text as what is left after `steps` steps of the open division. */
static bool take_as_step(const attempt *a, size_t steps)
{
    gw_mark *const mark = &a->task->mark;
    const gw_pencil_line *const line = &a->page->lines[a->page->hand];
    const uint64_t right = gw_line_left_after(line, steps);
    const size_t shift = gw_packed_length(gw_line_left_after(line, steps - 1)) -
                         gw_packed_length(line->divisor.value);
    const gw_pencil_line row = row_of(right);
    const bool ok = mark_as(a, &row, a->how, a->error);
    a->task->step = GW_ROW_OF_DIVISION;
    if (mark->value.type == GW_TYPE_POLY && a->poly == right >> shift) {
        gw_mark_unfinished(mark, "unfinished", "now bring down the rest of the row");
    }
    if (mark->right) {
        a->page->steps = steps;
    } else {
        keep_slip(a, true);
    }
    return ok;
}

/* The step of the open division that the text gives, or is nearer to than to the line; else 0. */
static size_t step_meant(const attempt *a)
{
    const gw_pencil_line *const line = &a->page->lines[a->page->hand];
    const size_t next = a->page->steps + 1;
    const size_t last = gw_line_steps(line) - (line->kind != GW_LINE_MINPOLY);
    if (!a->page->is_open || !gw_line_divides(line) || next > last || !a->is_poly) {
        return 0;
    }
    for (size_t steps = next; steps <= last; steps++) {
        if (a->poly == gw_line_left_after(line, steps) && (a->poly != 0 || steps == next)) {
            return steps;
        }
    }
    const size_t off_line = gw_packed_distance(a->poly, line->is.value);
    return off_line <= 1 && off_line < gw_packed_distance(a->poly, gw_line_left_after(line, next))
               ? 0
               : next;
}

/* Whether the text could as well be a wrong try at the line in hand: any division may seem to come
 * out even, and the remainders of a factor are few. After the line's own name, so could the
 * quotient, a row on the way, or the remainder with one wrong bit. */
static bool is_likely_slip(const attempt *a)
{
    const gw_pencil_line *const line = &a->page->lines[a->page->hand];
    const uint64_t given = a->poly;
    if (!a->is_poly) {
        return false;
    }
    const bool is_short = gw_packed_length(given) < gw_packed_length(line->divisor.value);
    if (a->is_labelled && line->kind == GW_LINE_REMAINDER && line->divisor.value > 1 &&
        (is_unfinished(a) || given == gw_line_quotient(line) ||
         (is_short && gw_packed_distance(given, line->is.value) == 1))) {
        return true;
    }
    return given == 0 || (line->kind == GW_LINE_RESIDUE && is_short);
}

/* The line that the text is right for, or 0 for none after the one in hand. Euclid's last divisor
 * is also d, so the furthest is taken; but c_H is taken as itself, even where it is d too. */
static size_t later_line(const attempt *a)
{
    const gw_reading how = quietly(a);
    const bool is_decimal = strstr(a->text, "0x") == NULL && strstr(a->text, "0b") == NULL;
    size_t found = 0;
    for (size_t i = a->page->hand + 1; i < a->page->count && !is_likely_slip(a); i++) {
        const gw_pencil_line_kind kind = a->page->lines[i].kind;
        if (kind != GW_LINE_RESIDUE && (kind != GW_LINE_SPAN || is_decimal) &&
            mark_line(a, i, &how, NULL) && a->task->mark.right) {
            found = i;
        }
        if (found > 0 && kind == GW_LINE_GENERATOR) {
            break;
        }
    }
    return found;
}

/* A wrong answer is for the line in hand, unless it cannot be read as that, or is a later line in
 * reverse and far from this one. Then it is for a line of its own length if there is one. */
static size_t line_meant(const attempt *a, bool fits_hand)
{
    const gw_reading how = quietly(a);
    const bool has_slip = fits_hand && a->task->mark.slip != NULL;
    const uint64_t given = a->poly;
    const bool is_near =
        fits_hand && gw_packed_distance(given, a->page->lines[a->page->hand].is.value) <= 2;
    size_t meant = a->page->hand;
    for (size_t i = a->page->count; !has_slip && i-- > a->page->hand + 1;) {
        const gw_pencil_line *const line = &a->page->lines[i];
        const bool is_result = line->kind != GW_LINE_REMAINDER && line->kind != GW_LINE_RESIDUE &&
                               line->kind != GW_LINE_MATRIX;
        if (!is_result || !mark_line(a, i, &how, NULL)) {
            continue;
        }
        const char *const slip = a->task->mark.slip;
        const bool as_long =
            a->is_poly && gw_packed_length(given) == gw_packed_length(line->is.value);
        if (as_long && slip != NULL && strcmp(slip, "reciprocal") == 0 && !is_likely_slip(a) &&
            !is_near) {
            return i;
        }
        meant = !fits_hand && (meant == a->page->hand || as_long) ? i : meant;
    }
    return meant;
}

static bool take_unnamed(const attempt *a)
{
    const gw_reading how = quietly(a);
    const size_t hand = a->page->hand;
    /* A single number is not a row of M, but it may be the count of trees. */
    const bool fits =
        mark_line(a, hand, &how, NULL) &&
        !(a->page->lines[hand].kind == GW_LINE_MATRIX && a->task->mark.value.count == 1);
    if (fits && a->task->mark.right) {
        return take_as_line(a, hand);
    }
    const size_t meant = line_meant(a, fits);
    const size_t steps = step_meant(a);
    const bool is_row = steps > 0 && a->poly == gw_line_left_after(&a->page->lines[hand], steps);
    const size_t later = is_row ? 0 : later_line(a);
    if (later > 0) {
        return take_as_line(a, later);
    }
    return steps > 0 ? take_as_step(a, steps) : take_as_line(a, meant);
}

/* The line whose name stands at the head of the text, before "="; or else `count`. */
static size_t line_named(const gw_pencil_page *page, const char *text)
{
    const size_t length = strcspn(text, "=,");
    return text[length] == '=' ? gw_pencil_find(page, text, length) : page->count;
}

/* "r_2 = c_H mod r_1 = 101" names its line first, and gives its value last. */
static bool take_piece(attempt *a, const char *piece)
{
    const size_t index = line_named(a->page, piece);
    a->text = piece;
    read_as_poly(a);
    a->page->has_slip = false;
    if (index < a->page->count) {
        return take_as_line(a, index);
    }
    return a->page->hand < a->page->count
               ? take_unnamed(a)
               : GW_REFUSE(a->error, "'%s' comes after the last line", gw_excerpt_of(a->text).text);
}

/* The length of the answer's first line. A comma outside brackets ends it before a name, or
 * between two polynomials; a list of coefficients is one polynomial. */
static size_t piece_length(const gw_pencil_page *page, const char *text)
{
    const bool of_polys = page->hand < page->count && gw_line_is_poly(&page->lines[page->hand]);
    size_t depth = 0;
    size_t length = 0;
    size_t marks = 0;
    for (; text[length] != '\0' && text[length] != '\n'; length++) {
        depth += strchr("([{", text[length]) != NULL;
        depth -= depth > 0 && strchr(")]}", text[length]) != NULL;
        if (text[length] == ',' && depth == 0 &&
            ((of_polys && marks > 1) || line_named(page, text + length + 1) < page->count)) {
            break;
        }
        marks = text[length] == ',' ? 0 : marks + (text[length] != ' ');
    }
    return length;
}

bool gw_pencil_mark(gw_task *task, gw_pencil *pencil, const char *text, const gw_reading *how,
                    gw_call *call)
{
    attempt a = {.pencil = pencil,
                 .page = &pencil->page,
                 .task = task,
                 .how = how,
                 .error = call->error,
                 .is_labelled = call->session->in_explorer};
    const size_t first = pencil->page.hand;
    const char *at = text;
    bool ok = true;
    do {
        const size_t length = piece_length(a.page, at);
        char *const piece = gw_duplicate(at, length);
        ok = take_piece(&a, piece);
        gw_free(piece);
        at += length + strspn(at + length, ", \n");
    } while (ok && task->mark.right && *at != '\0');
    if (ok && !task->mark.right && a.page->hand > first && task->step == a.page->hand) {
        preface(&task->mark, "The first wrong line is %s.", a.page->lines[a.page->hand].is.name);
    }
    return ok;
}
