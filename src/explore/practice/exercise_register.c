/* The exercise that runs a linear register. */
#include "exercise_given.h"

#include "recurrence.h"

enum { TAPS_MAX = 4, BITS_ASKED = 10, REGISTER_ORDER_MAX = 8 };

static void run_register(gw_exercise *exercise)
{
    for (size_t i = 0; i < BITS_ASKED; i++) {
        gw_bits_push(&exercise->bits,
                     gw_predict_bit(&exercise->rule, &exercise->bits, exercise->bits.length));
    }
}

/* Such bits could be continued by eye. */
static bool repeats_at_once(const gw_exercise *exercise)
{
    const size_t cells = gw_exercise_cells(exercise);
    bool repeats = false;
    for (size_t period = 1; period <= cells; period++) {
        repeats |= gw_bits_same_run(&exercise->bits, 0, period, cells);
    }
    return repeats;
}

/* The answer begins with a 1, so that a spreadsheet has no zeros to drop. */
static void draw_register(gw_exercise *exercise, gw_rng *rng)
{
    const size_t cells =
        gw_exercise_order(exercise) + 1 + (size_t)gw_rng_below(rng, GW_REGISTER_LENGTHS);
    size_t taps = 0;
    do {
        gw_random_bits(&exercise->rule, cells, rng);
        gw_bits_set(&exercise->rule, 0, true);
        taps = gw_bits_weight(&exercise->rule);
        gw_bits_push(&exercise->rule, true);
        gw_random_bits(&exercise->bits, cells, rng);
        run_register(exercise);
    } while (taps < 2 || taps > TAPS_MAX || repeats_at_once(exercise) ||
             !gw_bits_get(&exercise->bits, cells));
}

static void give_register(gw_document *document, gw_exercise *exercise)
{
    const size_t cells = gw_exercise_cells(exercise);
    gw_buffer text = {0};
    gw_document_paragraph(
        document,
        "A shift register of %zu cells makes the bits $s[0]$, $s[1]$, $s[2]$ and so "
        "on by this recurrence, in which $1 + 1 = 0$:",
        cells);
    gw_put_recurrence(&text, &exercise->rule);
    gw_document_formula(document, "$%s$", text.data);
    gw_buffer_reset(&text);
    gw_write_bit_range(&text, &exercise->bits, 0, cells);
    gw_document_formula(document, "$s[0]$ to $s[%zu]$ are #%s#", cells - 1, text.data);
    gw_buffer_clear(&text);
}

static void ask_register(gw_document *document, gw_exercise *exercise)
{
    gw_document_paragraph(document, "What are the next %d bits, $s[%zu]$ to $s[%zu]$?", BITS_ASKED,
                          gw_exercise_cells(exercise), exercise->bits.length - 1);
}

/* The sum that gives the bit at `place`: as its terms, such as "s[3] + s[0]", or as their values.
 */
static void put_sum(gw_buffer *out, const gw_exercise *exercise, size_t place, bool as_values)
{
    const size_t first = place - gw_exercise_cells(exercise);
    const char *between = "";
    for (size_t i = place; i-- > first;) {
        if (gw_bits_get(&exercise->rule, i - first)) {
            gw_putf(out, as_values ? "%s%zu" : "%ss[%zu]", between,
                    as_values ? (size_t)gw_bits_get(&exercise->bits, i) : i);
            between = " + ";
        }
    }
}

static void put_step(gw_buffer *out, const gw_exercise *exercise, size_t place)
{
    gw_putf(out, "s[%zu] = ", place);
    put_sum(out, exercise, place, false);
    gw_put(out, " = ");
    put_sum(out, exercise, place, true);
    gw_putf(out, " = %d", gw_bits_get(&exercise->bits, place));
}

static void hint_register(gw_buffer *out, gw_exercise *exercise, uint32_t index)
{
    const size_t cells = gw_exercise_cells(exercise);
    if (index == 0) {
        gw_putf(
            out,
            "Number the given bits from 0, on the left. With i = 0 the recurrence says s[%zu] = ",
            cells);
        put_sum(out, exercise, cells, false);
        gw_put(out, ". Write that bit down, and go on with i = 1.");
        return;
    }
    gw_put(out, "The first two steps are ");
    put_step(out, exercise, cells);
    gw_put(out, " and ");
    put_step(out, exercise, cells + 1);
    gw_put_char(out, '.');
}

/* An answer may repeat the given bits before the new ones. */
static bool judge_register(gw_mark *mark, const gw_value *given, void *data, gw_error *error)
{
    (void)error;
    const gw_exercise *const exercise = data;
    const size_t cells = gw_exercise_cells(exercise);
    const size_t first = given->bits.length == exercise->bits.length ? 0 : cells;
    gw_bits right = {0};
    gw_bits_slice(&right, &exercise->bits, first, exercise->bits.length - first);
    const size_t place = gw_first_difference(&given->bits, &right);
    mark->right = gw_bits_equal(&given->bits, &right);
    if (given->bits.length == BITS_ASKED &&
        gw_first_difference(&given->bits, &exercise->bits) == BITS_ASKED) {
        gw_mark_slip(mark, "start",
                     "That begins at s[0]. The question asks for the bits from s[%zu] on.", cells);
    }
    if (given->bits.length != right.length) {
        gw_mark_slip(mark, "length", "It should have %d bits, not %zu.", BITS_ASKED,
                     given->bits.length);
    }
    gw_mark_slip(mark, "step", "The first wrong bit is s[%zu].", first + place);
    gw_bits_clear(&right);
    return true;
}

static void solve_register(gw_asked *out, gw_exercise *exercise)
{
    gw_value right = {.type = GW_TYPE_BITS};
    gw_bits_slice(&right.bits, &exercise->bits, gw_exercise_cells(exercise), BITS_ASKED);
    gw_ask_value(out, &right, &exercise->state);
    out->judge = judge_register;
    out->data = exercise;
    gw_value_clear(&right);
}

static void work_register(gw_document *document, gw_exercise *exercise)
{
    gw_buffer step = {0};
    gw_document_paragraph(document, "Each step moves the recurrence one place to the right.");
    for (size_t place = gw_exercise_cells(exercise); place < exercise->bits.length; place++) {
        gw_buffer_reset(&step);
        put_step(&step, exercise, place);
        gw_document_formula(document, "$%s$", step.data);
    }
    gw_buffer_clear(&step);
}

/* "register: ", the coefficients of the polynomial from x^0, a slash, and the first bits. */
static void write_register(gw_buffer *out, gw_exercise *exercise)
{
    gw_put(out, "register: ");
    gw_write_bits(out, &exercise->rule);
    gw_put(out, " / ");
    gw_write_bit_range(out, &exercise->bits, 0, gw_exercise_cells(exercise));
}

static bool read_register(gw_exercise *exercise, const char *text)
{
    const bool ok = gw_given_take_bits(&exercise->rule, NULL, &text, "register: ") &&
                    gw_given_take_bits(&exercise->bits, NULL, &text, " / ") && *text == '\0' &&
                    exercise->bits.length == gw_exercise_cells(exercise) &&
                    gw_bits_get(&exercise->rule, 0) &&
                    gw_bits_get(&exercise->rule, gw_exercise_cells(exercise));
    if (ok) {
        run_register(exercise);
    }
    return ok;
}

const gw_exercise_kind gw_exercise_register = {
    .name = "register",
    .summary = "the next bits of a shift register",
    .order_max = REGISTER_ORDER_MAX,
    .hint_count = 2,
    .draw = draw_register,
    .give = give_register,
    .ask = ask_register,
    .hint = hint_register,
    .solve = solve_register,
    .work = work_register,
    .sheet = {.room = 35, .write = write_register, .read = read_register},
};
