/* The exercise that finds the rule of a linear register of L cells from 2L bits of its output. */
#include "exercise_given.h"

#include "recurrence.h"
#include "gammawalk/core/gf2/massey.h"
#include "gammawalk/text/document/table.h"

/* A rule of two terms only repeats the first bits. */
enum { TERMS_MIN = 3, PREFIX_ORDER_MAX = 6 };

/* Finds the shortest recurrence of the bits. False unless it is half as long as they are, which
 * makes it the only one, and uses its first cell. */
static bool find_rule(gw_exercise *exercise)
{
    gw_massey massey = {0};
    gw_massey_run(&massey, NULL, &exercise->bits, exercise->bits.length);
    gw_massey_minpoly(&exercise->rule, &massey);
    gw_massey_clear(&massey);
    return 2 * gw_exercise_cells(exercise) == exercise->bits.length &&
           gw_bits_get(&exercise->rule, 0);
}

static void draw_prefix(gw_exercise *exercise, gw_rng *rng)
{
    const size_t cells =
        gw_exercise_order(exercise) + (size_t)gw_rng_below(rng, GW_REGISTER_LENGTHS);
    do {
        gw_random_bits(&exercise->bits, 2 * cells, rng);
    } while (!find_rule(exercise) || gw_bits_weight(&exercise->rule) < TERMS_MIN);
}

static void give_prefix(gw_document *document, gw_exercise *exercise)
{
    const size_t cells = gw_exercise_cells(exercise);
    gw_buffer text = {0};
    gw_write_bits(&text, &exercise->bits);
    gw_document_paragraph(document,
                          "A shift register of %zu cells has a recurrence of this form, in which "
                          "each $c$ is 0 or 1, and $1 + 1 = 0$:",
                          cells);
    gw_document_formula(document, "$s[i+%zu] = c_%zu s[i+%zu] + ... + c_1 s[i+1] + c_0 s[i]$",
                        cells, cells - 1, cells - 1);
    gw_document_formula(document, "$s[0]$ to $s[%zu]$ are #%s#", 2 * cells - 1, text.data);
    gw_buffer_clear(&text);
}

static void ask_prefix(gw_document *document, gw_exercise *exercise)
{
    const size_t cells = gw_exercise_cells(exercise);
    gw_document_paragraph(
        document,
        "What is its characteristic polynomial, $x^%zu + c_%zu x^%zu + ... + c_1 x + c_0$?", cells,
        cells - 1, cells - 1);
}

/* A linear equation: bit k stands for the unknown c_k, and the bit above those for its right side.
 */
static uint64_t equation_at(const gw_exercise *exercise, size_t i)
{
    return gw_bits_word_at(&exercise->bits, i) & ((UINT64_C(2) << gw_exercise_cells(exercise)) - 1);
}

static void put_equation(gw_buffer *out, uint64_t equation, size_t cells)
{
    const char *between = "";
    for (size_t k = 0; k < cells; k++) {
        if ((equation >> k & 1) != 0) {
            gw_putf(out, "%sc_%zu", between, k);
            between = " + ";
        }
    }
    gw_putf(out, " = %u", (uint32_t)(equation >> cells));
}

static void hint_prefix(gw_buffer *out, gw_exercise *exercise, uint32_t index)
{
    const size_t cells = gw_exercise_cells(exercise);
    if (index == 0) {
        gw_putf(out,
                "Put the given bits into the recurrence for each i from 0 to %zu. That makes %zu "
                "equations for the %zu unknowns. Adding two equations removes the unknowns that "
                "they share.",
                cells - 1, cells, cells);
        return;
    }
    gw_put(out, "For i = 0 the equation is ");
    put_equation(out, equation_at(exercise, 0), cells);
    gw_put(out, ", and for i = 1 it is ");
    put_equation(out, equation_at(exercise, 1), cells);
    gw_put_char(out, '.');
}

static bool judge_prefix(gw_mark *mark, const gw_value *given, void *data, gw_error *error)
{
    (void)error;
    const gw_exercise *const exercise = data;
    const size_t cells = gw_exercise_cells(exercise);
    gw_poly reversed = {0};
    gw_poly_reciprocal(&reversed, &exercise->rule);
    mark->right = gw_bits_equal(&given->bits, &exercise->rule);
    if (gw_bits_equal(&given->bits, &reversed)) {
        gw_mark_slip(
            mark, "reciprocal",
            "That is the reciprocal, which some books call the connection polynomial. Here "
            "c_k goes with x^k.");
    }
    if (given->bits.length != cells + 1) {
        gw_mark_slip(mark, "degree", "The register has %zu cells, so the degree is %zu.", cells,
                     cells);
    }
    for (size_t i = cells; given->bits.length == cells + 1 && i < 2 * cells; i++) {
        const bool predicted = gw_predict_bit(&given->bits, &exercise->bits, i);
        if (predicted != gw_bits_get(&exercise->bits, i)) {
            gw_mark_slip(mark, "prediction",
                         "That recurrence makes s[%zu] = %d, but the bit is %d.", i, predicted,
                         !predicted);
        }
    }
    gw_bits_clear(&reversed);
    return true;
}

static void solve_prefix(gw_asked *out, gw_exercise *exercise)
{
    gw_ask_value(out, &(gw_value){.type = GW_TYPE_POLY, .bits = exercise->rule}, &exercise->state);
    out->judge = judge_prefix;
    out->data = exercise;
}

/* Gaussian elimination. The equations are independent, so each keeps an unknown of its own. */
static void work_prefix(gw_document *document, gw_exercise *exercise)
{
    const size_t cells = gw_exercise_cells(exercise);
    uint64_t reduced[GW_GIVEN_BITS_MAX / 2];
    gw_table table = {.columns = "rll"};
    gw_buffer text = {0};
    gw_document_paragraph(document,
                          "Each $i$ gives an equation. Add earlier results to it, to remove "
                          "the first unknown of each.");
    gw_table_row(&table, "$i$\tequation\tadd\tresult");
    for (size_t i = 0; i < cells; i++) {
        reduced[i] = equation_at(exercise, i);
        gw_buffer_reset(&text);
        gw_putf(&text, "%zu\t$", i);
        put_equation(&text, reduced[i], cells);
        gw_put(&text, "$\t");
        const char *between = "";
        for (size_t k = 0; k < i; k++) {
            const uint64_t first_unknown = reduced[k] & (0 - reduced[k]);
            if ((reduced[i] & first_unknown) != 0) {
                reduced[i] ^= reduced[k];
                gw_putf(&text, "%s%zu", between, k);
                between = ", ";
            }
        }
        gw_put(&text, "\t$");
        put_equation(&text, reduced[i], cells);
        gw_table_row(&table, "%s$", text.data);
    }
    gw_document_table(document, &table);
    gw_buffer_reset(&text);
    for (size_t k = 0; k < cells; k++) {
        gw_putf(&text, "%s$c_%zu = %d$", k > 0 ? ", " : "", k, gw_bits_get(&exercise->rule, k));
    }
    gw_document_paragraph(
        document, "From the last result upwards, each gives one more unknown: %s.", text.data);
    gw_buffer_reset(&text);
    gw_put_recurrence(&text, &exercise->rule);
    gw_document_formula(document, "$%s$", text.data);
    gw_buffer_clear(&text);
}

static void write_prefix(gw_buffer *out, gw_exercise *exercise)
{
    gw_put(out, "prefix: ");
    gw_write_bits(out, &exercise->bits);
}

static bool read_prefix(gw_exercise *exercise, const char *text)
{
    return gw_given_take_bits(&exercise->bits, NULL, &text, "prefix: ") && *text == '\0' &&
           find_rule(exercise);
}

const gw_exercise_kind gw_exercise_prefix = {
    .name = "prefix",
    .summary = "a recurrence from its first bits",
    .order_max = PREFIX_ORDER_MAX,
    .hint_count = 2,
    .draw = draw_prefix,
    .give = give_prefix,
    .ask = ask_prefix,
    .hint = hint_prefix,
    .solve = solve_prefix,
    .work = work_prefix,
    .sheet = {.room = 55, .room_per_order = 10, .write = write_prefix, .read = read_prefix},
};
