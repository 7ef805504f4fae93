/* The exercise that fills the gaps in a de Bruijn sequence. Its gaps can always be filled one at a
 * time, each because the other bit would repeat a window. So it has just one solution. */
#include "exercise_given.h"

#include "gammawalk/core/search/sample.h"
#include "gammawalk/text/document/table.h"

enum { WINDOW_ORDER_MAX = 6 };

/* Why a gap has its bit: the other would make the window at `start` the same as that at `twin`. */
typedef struct {
    size_t gap;
    size_t start;
    size_t twin;
    uint32_t window;
} deduction;

/* A circle of at most 64 bits. Bit i of each word is about place i. */
typedef struct {
    uint32_t order;
    size_t length;
    uint64_t bits;
    uint64_t gaps;
} puzzle;

static puzzle puzzle_of(const gw_exercise *exercise)
{
    return (puzzle){.order = gw_exercise_order(exercise),
                    .length = exercise->bits.length,
                    .bits = gw_bits_word_at(&exercise->bits, 0),
                    .gaps = gw_bits_word_at(&exercise->gaps, 0)};
}

/* The bits of a word from `start` round the circle, with the first of them highest. */
static uint32_t window_at(const puzzle *p, uint64_t word, size_t start)
{
    uint32_t window = 0;
    for (size_t i = start; i < start + p->order; i++) {
        window = 2 * window + (uint32_t)(word >> (i % p->length) & 1);
    }
    return window;
}

/* Finds two windows without gaps that are the same. It takes `start` from the `count` places that
 * begin at `first`. */
static bool find_repeat(deduction *out, const puzzle *p, size_t first, size_t count)
{
    for (size_t i = first; i < first + count; i++) {
        out->start = i % p->length;
        out->window = window_at(p, p->bits, out->start);
        for (out->twin = 0; window_at(p, p->gaps, out->start) == 0 && out->twin < p->length;
             out->twin++) {
            if (out->twin != out->start && window_at(p, p->bits, out->twin) == out->window &&
                window_at(p, p->gaps, out->twin) == 0) {
                return true;
            }
        }
    }
    return false;
}

/* Fills the first gap that can be filled, if there is one. */
static bool deduce(deduction *out, puzzle *p)
{
    for (out->gap = 0; out->gap < p->length; out->gap++) {
        const uint64_t place = UINT64_C(1) << out->gap;
        const puzzle other = {p->order, p->length, p->bits ^ place, p->gaps & ~place};
        if ((p->gaps & place) != 0 &&
            find_repeat(out, &other, out->gap + p->length + 1 - p->order, p->order)) {
            p->gaps = other.gaps;
            return true;
        }
    }
    return false;
}

static bool can_be_solved(puzzle p)
{
    deduction step;
    while (deduce(&step, &p)) {
    }
    return p.gaps == 0;
}

/* A de Bruijn sequence is the labels of a Hamiltonian cycle, with a 0 added to their longest run of
 * zeros. */
static void draw_sequence(gw_bits *out, uint32_t order, gw_rng *rng)
{
    gw_walk cycle = {0};
    gw_walk_begin(&cycle, order, 1);
    gw_sample_finish(&cycle, rng, NULL, NULL);
    size_t first = 0;
    do {
        gw_bits_rotate(out, &cycle.labels, first++);
    } while (gw_bits_find(out, 0, true) != order - 1);
    gw_bits_push(out, false);
    gw_bits_copy(&cycle.labels, out);
    gw_bits_rotate(out, &cycle.labels, (size_t)gw_rng_below(rng, out->length));
    gw_walk_clear(&cycle);
}

/* The answer begins with a 1, so that a spreadsheet has no zeros to drop. */
static void draw_window(gw_exercise *exercise, gw_rng *rng)
{
    const uint32_t order = gw_exercise_order(exercise);
    const size_t wanted = 2 * (size_t)order - (order > GW_ORDER_MIN ? 2 : 3);
    gw_bits *const gaps = &exercise->gaps;
    do {
        draw_sequence(&exercise->bits, order, rng);
        gw_bits_zeros(gaps, exercise->bits.length);
        for (size_t tries = 0; tries < gaps->length && gw_bits_weight(gaps) < wanted; tries++) {
            const size_t place = (size_t)gw_rng_below(rng, gaps->length);
            gw_bits_set(gaps, place, true);
            gw_bits_set(gaps, place, can_be_solved(puzzle_of(exercise)));
        }
    } while (gw_bits_weight(gaps) < wanted ||
             !gw_bits_get(&exercise->bits, gw_bits_find(gaps, 0, true)));
}

static void put_puzzle(gw_buffer *out, const gw_exercise *exercise)
{
    for (size_t i = 0; i < exercise->bits.length; i++) {
        gw_put(out, gw_bits_get(&exercise->gaps, i)   ? "?"
                    : gw_bits_get(&exercise->bits, i) ? "1"
                                                      : "0");
    }
}

static void give_window(gw_document *document, gw_exercise *exercise)
{
    const uint32_t order = gw_exercise_order(exercise);
    gw_buffer text = {0};
    put_puzzle(&text, exercise);
    gw_document_paragraph(
        document,
        "These %zu bits stand in a circle, so the first follows the last. Each "
        "string of %u bits occurs exactly once as a window of %u neighbours: they "
        "are a de Bruijn sequence.",
        exercise->bits.length, order, order);
    gw_document_formula(document, "#%s#", text.data);
    gw_buffer_clear(&text);
}

static void ask_window(gw_document *document, gw_exercise *exercise)
{
    gw_document_paragraph(document, "What are the %zu missing bits, from left to right?",
                          gw_bits_weight(&exercise->gaps));
}

static void hint_window(gw_buffer *out, gw_exercise *exercise, uint32_t index)
{
    puzzle p = puzzle_of(exercise);
    deduction step;
    if (index == 0) {
        gw_put(out, "List the windows that have no gap. Then look for a window with one gap, where "
                    "one of the two bits would repeat a window on your list.");
        return;
    }
    deduce(&step, &p);
    gw_putf(out, "Count the places from 1. A %d at place %zu would make the window ",
            !gw_bits_get(&exercise->bits, step.gap), step.gap + 1);
    gw_write_binary(out, step.window, p.order);
    gw_putf(out, " begin at both place %zu and place %zu.", step.start + 1, step.twin + 1);
}

/* An answer may also be the whole sequence. */
static bool judge_window(gw_mark *mark, const gw_value *given, void *data, gw_error *error)
{
    (void)error;
    const gw_exercise *const exercise = data;
    const size_t missing = gw_bits_weight(&exercise->gaps);
    const bool is_whole = given->bits.length == exercise->bits.length;
    const puzzle right = puzzle_of(exercise);
    if (!is_whole && given->bits.length != missing) {
        gw_mark_slip(mark, "length", "It should have %zu bits, one for each gap, not %zu.", missing,
                     given->bits.length);
        return true;
    }
    puzzle filled = {.order = right.order, .length = right.length};
    for (size_t i = 0, taken = 0; i < right.length; i++) {
        const bool is_given = is_whole || gw_bits_get(&exercise->gaps, i);
        const bool bit =
            is_given ? gw_bits_get(&given->bits, taken++) : gw_bits_get(&exercise->bits, i);
        filled.bits |= (uint64_t)bit << i;
    }
    deduction repeat;
    mark->right = filled.bits == right.bits;
    if (((filled.bits ^ right.bits) & ~right.gaps) != 0) {
        gw_mark_slip(mark, "given", "That changes a bit that the question gives.");
    } else if (find_repeat(&repeat, &filled, 0, filled.length)) {
        gw_buffer window = {0};
        gw_write_binary(&window, repeat.window, filled.order);
        gw_mark_slip(mark, "repeat", "With those bits, the window %s occurs more than once.",
                     window.data);
        gw_buffer_clear(&window);
    }
    return true;
}

static void solve_window(gw_asked *out, gw_exercise *exercise)
{
    gw_value right = {.type = GW_TYPE_BITS};
    for (size_t i = 0; i < exercise->bits.length; i++) {
        if (gw_bits_get(&exercise->gaps, i)) {
            gw_bits_push(&right.bits, gw_bits_get(&exercise->bits, i));
        }
    }
    gw_ask_value(out, &right, &exercise->state);
    out->judge = judge_window;
    out->data = exercise;
    gw_value_clear(&right);
}

static void work_window(gw_document *document, gw_exercise *exercise)
{
    puzzle p = puzzle_of(exercise);
    gw_table table = {.columns = "rrlll"};
    gw_buffer text = {0};
    gw_document_paragraph(document,
                          "Count the places from 1. At each gap in turn, one of the two bits "
                          "would make a window occur twice.");
    gw_table_row(&table, "gap\tbit\twould repeat\tat places\tso it is");
    for (deduction step; deduce(&step, &p);) {
        const bool bit = gw_bits_get(&exercise->bits, step.gap);
        gw_buffer_reset(&text);
        gw_write_binary(&text, step.window, p.order);
        gw_table_row(&table, "%zu\t%d\t#%s#\t%zu, %zu\t%d", step.gap + 1, !bit, text.data,
                     step.start + 1, step.twin + 1, bit);
    }
    gw_document_table(document, &table);
    gw_buffer_reset(&text);
    gw_write_bits(&text, &exercise->bits);
    gw_document_formula(document, "the sequence: #%s#", text.data);
    gw_buffer_clear(&text);
}

/* "window: ", the bits with ? for each gap, a slash, and all the bits. */
static void write_window(gw_buffer *out, gw_exercise *exercise)
{
    gw_put(out, "window: ");
    put_puzzle(out, exercise);
    gw_put(out, " / ");
    gw_write_bits(out, &exercise->bits);
}

static bool read_window(gw_exercise *exercise, const char *text)
{
    gw_bits shown = {0};
    bool ok = gw_given_take_bits(&shown, &exercise->gaps, &text, "window: ") &&
              gw_given_take_bits(&exercise->bits, NULL, &text, " / ") && *text == '\0' &&
              shown.length == exercise->bits.length &&
              shown.length == (size_t)1 << gw_exercise_order(exercise);
    if (ok) {
        const puzzle p = puzzle_of(exercise);
        const puzzle whole = {.order = p.order, .length = p.length, .bits = p.bits};
        deduction repeat;
        ok = p.gaps != 0 && (p.bits & ~p.gaps) == gw_bits_word_at(&shown, 0) &&
             !find_repeat(&repeat, &whole, 0, p.length) && can_be_solved(p);
    }
    gw_bits_clear(&shown);
    return ok;
}

const gw_exercise_kind gw_exercise_window = {
    .name = "window",
    .summary = "the gaps in a de Bruijn sequence",
    .order_max = WINDOW_ORDER_MAX,
    .hint_count = 2,
    .draw = draw_window,
    .give = give_window,
    .ask = ask_window,
    .hint = hint_window,
    .solve = solve_window,
    .work = work_window,
    .sheet = {.room = 35, .room_per_order = 20, .write = write_window, .read = read_window},
};
