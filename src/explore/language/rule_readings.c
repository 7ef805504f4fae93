#include "rule_readings.h"

#include "gammawalk/core/base/memory.h"

#include <string.h>

typedef struct {
    gw_rule_readings *out;
    const gw_input *in;
    const gw_typed_state *state;
    gw_reading how;
    gw_notation notation;
    gw_buffer notes; /* of the latest reader */
} lister;

static const char CHARACTERISTIC[] =
    "It is the characteristic polynomial, in which x^k stands for the bit s[i+k]";
static const char CONNECTION[] =
    "It is the connection (feedback) polynomial, in which x^k taps the bit k ticks back";

static const gw_reading *afresh(lister *all)
{
    gw_buffer_reset(&all->notes);
    return &all->how;
}

static bool is_same(const gw_rule *a, const gw_rule *b)
{
    return a->stages == b->stages && a->terms.count == b->terms.count &&
           (a->terms.count == 0 ||
            memcmp(a->terms.items, b->terms.items, a->terms.count * sizeof *a->terms.items) == 0);
}

static void add(lister *all, const gw_rule *rule, const char *meaning)
{
    gw_rule_readings *const out = all->out;
    gw_bits state = {0};
    bool wanted = gw_typed_state_fit(&state, all->state, rule->stages);
    gw_bits_clear(&state);
    for (size_t i = 0; i < out->count; i++) {
        wanted &= !is_same(&out->items[i].rule, rule);
    }
    if (wanted) {
        out->items = gw_reserve(out->items, &out->capacity, out->count + 1, sizeof *out->items);
        gw_rule_reading *const reading = &out->items[out->count++];
        *reading = (gw_rule_reading){.rule.stages = rule->stages, .meaning = meaning};
        gw_terms_copy(&reading->rule.terms, &rule->terms);
        gw_put(&reading->notes, gw_buffer_text(&all->notes));
    }
}

/* Adds a characteristic polynomial, and then its reciprocal. */
static void add_both_ways(lister *all, const gw_poly *p, const char *meaning, const char *other)
{
    gw_rule rule = {0};
    gw_poly reciprocal = {0};
    gw_poly_reciprocal(&reciprocal, p);
    if (p->length > 1 && p->length - 1 <= GW_RULE_STAGES_MAX) {
        gw_rule_from_poly(&rule, p);
        add(all, &rule, meaning);
    }
    if (reciprocal.length == p->length && rule.stages > 0) {
        gw_rule_from_poly(&rule, &reciprocal);
        add(all, &rule, other);
    }
    gw_rule_clear(&rule);
    gw_bits_clear(&reciprocal);
}

/* The text as one form of gw_read_rule has it; and if that is linear, the reciprocal. */
static void add_form(lister *all, gw_rule_form form)
{
    static const char *const by_form[][2] = {
        [GW_RULE_AS_WRITTEN] = {CHARACTERISTIC, CONNECTION},
        [GW_RULE_TAPS] = {CONNECTION, CHARACTERISTIC},
        [GW_RULE_OCTAL] = {"It is the characteristic polynomial in octal",
                           "It is the connection (feedback) polynomial in octal"},
        [GW_RULE_KOOPMAN] = {"It is a mask of the taps, as in Koopman's tables: the connection "
                             "polynomial without its 1",
                             "It is the characteristic polynomial in hexadecimal, without its 1"}};
    static const char *const by_notation[][2] = {
        [GW_WRITTEN_AS_TAPS] =
            {"The numbers are taps, counted from 1 at the cell where the new bit enters",
             "The numbers are the powers in the characteristic polynomial"},
        [GW_WRITTEN_AS_RECURRENCE] = {"The rule is as written", "The rule runs backwards in time"},
        [GW_WRITTEN_AS_FUNCTION] = {"The cells are numbered from the output cell, as written"},
        [GW_WRITTEN_AS_INDICES] = {"The cells are numbered from 0 at the output cell"}};
    gw_rule rule = {0};
    gw_poly p = {0};
    if (gw_read_rule(&rule, &all->in->source, form, afresh(all), NULL)) {
        const char *const *const meanings =
            all->notation >= GW_WRITTEN_AS_TAPS ? by_notation[all->notation] : by_form[form];
        add(all, &rule, meanings[0]);
        if (gw_rule_is_linear(&rule) && meanings[1] != NULL) {
            gw_rule_poly(&p, &rule);
            add_both_ways(all, &p, meanings[0], meanings[1]);
        }
    }
    gw_rule_clear(&rule);
    gw_bits_clear(&p);
}

/* This also takes x4 + x1 + x0 for a polynomial, which the reader of rules does not. */
static void add_polynomial(lister *all)
{
    gw_poly p = {0};
    gw_reading how = *afresh(all);
    const bool unknown = how.direction == GW_DIRECTION_UNKNOWN;
    how.direction = unknown ? GW_DESCENDING : how.direction;
    if (gw_read_poly(&p, &all->in->source, &how, NULL)) {
        add_both_ways(all, &p, CHARACTERISTIC, CONNECTION);
    }
    gw_bits_clear(&p);
}

/* A list of coefficients, one for each cell, to which a 1 must be added at one end. */
static void add_coefficients_for(lister *all, const gw_bits *written)
{
    gw_poly p = {0};
    gw_bits_reverse(&p, written);
    gw_bits_push(&p, true);
    add_both_ways(all, &p,
                  "The coefficients lack their leading 1, and begin with that of the newest bit, "
                  "as c_1 to c_n of a connection polynomial do",
                  "The coefficients are those of the characteristic polynomial from x up, without "
                  "its constant 1");
    gw_bits_copy(&p, written);
    gw_bits_push(&p, true);
    add_both_ways(all, &p,
                  "The coefficients lack their leading 1, and begin with that of the oldest bit, "
                  "as c_0 to c_(n-1) of a recurrence do",
                  "The coefficients are those of the characteristic polynomial from the top down, "
                  "without its constant 1");
    gw_bits_clear(&p);
}

/* In hexadecimal they may be as many as the state's bits, or begin at their first 1. */
static void add_coefficients(lister *all)
{
    gw_typed_state written = {.number = true};
    gw_bits fitted = {0};
    if (gw_read_bits(&written.bits, &all->in->source, afresh(all), NULL) &&
        written.bits.length <= GW_RULE_STAGES_MAX) {
        const size_t length = written.bits.length;
        const size_t others[] = {all->state->bits.length,
                                 length - gw_bits_find(&written.bits, 0, true)};
        add_coefficients_for(all, &written.bits);
        for (size_t i = 0; i < GW_COUNT(others) && strpbrk(all->in->source.text, "xX") != NULL;
             i++) {
            if (others[i] <= GW_RULE_STAGES_MAX &&
                gw_typed_state_fit(&fitted, &written, (uint32_t)others[i])) {
                add_coefficients_for(all, &fitted);
            }
        }
    }
    gw_bits_clear(&written.bits);
    gw_bits_clear(&fitted);
}

/* The term's variables, numbered from the other end of this many stages. */
static uint64_t mirrored(uint64_t term, uint32_t stages)
{
    uint64_t result = 0;
    for (; term != 0; term &= term - 1) {
        result |= UINT64_C(1) << (stages - 1 - (uint32_t)__builtin_ctzll(term));
    }
    return result;
}

/* A sum in which x_k is the cell that the source calls k + `first`. The cells may be numbered from
 * either end. There are as many as the highest number needs, or as the state has bits. */
static void add_numbered(lister *all, const gw_terms *sum, uint32_t first)
{
    static const char *const meanings[][2] = {
        {"The cells are numbered from 0 at the cell where the new bit enters",
         "The cells are numbered from 0 at the output cell"},
        {"The cells are numbered from 1 at the cell where the new bit enters",
         "The cells are numbered from 1 at the output cell"}};
    const uint64_t variables = gw_terms_variables(sum);
    const size_t least = variables == 0 ? 1 : 64 - (size_t)__builtin_clzll(variables);
    const size_t sizes[] = {least, all->state->bits.length};
    gw_rule rule = {0};
    for (size_t i = 0; i < 2 * GW_COUNT(sizes); i++) {
        const bool from_output = i % 2 == 1;
        if (sizes[i / 2] < least || sizes[i / 2] > GW_RULE_STAGES_MAX) {
            continue;
        }
        rule.stages = (uint32_t)sizes[i / 2];
        rule.terms.count = 0;
        for (size_t k = 0; k < sum->count; k++) {
            gw_terms_push(&rule.terms,
                          from_output ? sum->items[k] : mirrored(sum->items[k], rule.stages));
        }
        gw_terms_tidy(&rule.terms);
        add(all, &rule, meanings[first][from_output]);
    }
    gw_rule_clear(&rule);
}

/* A list of different numbers, as the cells that are added up. */
static void add_tapped_cells(lister *all)
{
    gw_vertices numbers = {0};
    gw_terms sum = {0};
    gw_reading how = *afresh(all);
    how.order = GW_ORDER_MAX;
    const bool read = gw_read_vertices(&numbers, &all->in->source, &how, NULL) && numbers.count > 1;
    for (uint32_t first = 2; read && first-- > 0;) {
        uint64_t cells = 0;
        sum.count = 0;
        for (size_t i = 0; i < numbers.count && numbers.items[i] - first < GW_RULE_STAGES_MAX;
             i++) {
            gw_terms_push(&sum, UINT64_C(1) << (numbers.items[i] - first));
            cells |= sum.items[i];
        }
        if ((size_t)__builtin_popcountll(cells) == numbers.count) {
            add_numbered(all, &sum, first);
        }
    }
    gw_numbers_clear(&numbers);
    gw_terms_clear(&sum);
}

/* A function of numbered cells. In code such as q[0] <= q[6] ^ q[5], it follows the last =. */
static void add_function(lister *all, gw_rule_form form)
{
    const char *const equals = strrchr(all->in->source.text, '=');
    gw_source source = {0};
    gw_rule rule = {0};
    gw_reading how = *afresh(all);
    how.order = GW_RULE_STAGES_MAX;
    gw_source_from_text(&source, equals != NULL ? equals + 1 : all->in->source.text);
    if (gw_read_rule(&rule, &source, form, &how, NULL) && all->notation >= GW_WRITTEN_AS_FUNCTION &&
        gw_terms_variables(&rule.terms) != 0) {
        add_numbered(all, &rule.terms, 0);
        if (gw_terms_variables(&rule.terms) % 2 == 0) {
            for (size_t i = 0; i < rule.terms.count; i++) {
                rule.terms.items[i] /= 2;
            }
            add_numbered(all, &rule.terms, 1);
        }
    }
    gw_rule_clear(&rule);
    gw_source_clear(&source);
}

/* Tables of taps for hardware often assume XNOR gates, so that the zero state is not stuck. */
static void add_xnor_twins(lister *all)
{
    gw_rule twin = {0};
    for (size_t i = 0, count = all->out->count; i < count; i++) {
        const gw_rule_reading *const plain = &all->out->items[i];
        const size_t before = all->out->count;
        if (gw_rule_is_linear(&plain->rule)) {
            twin.stages = plain->rule.stages;
            gw_terms_copy(&twin.terms, &plain->rule.terms);
            gw_terms_push(&twin.terms, 0);
            gw_terms_tidy(&twin.terms);
            gw_buffer_reset(&all->notes);
            gw_put(&all->notes, gw_buffer_text(&plain->notes));
            add(all, &twin, plain->meaning);
        }
        if (all->out->count > before) {
            all->out->items[before].xnor = true;
        }
    }
    gw_rule_clear(&twin);
}

void gw_rule_readings_list(gw_rule_readings *out, const gw_input *in, const gw_typed_state *state)
{
    lister all = {.out = out, .in = in, .state = state};
    all.how = (gw_reading){.order = in->how.order,
                           .direction = in->how.direction,
                           .job = in->how.job,
                           .notation = &all.notation,
                           .notes = &all.notes};
    add_form(&all, in->form);
    if (in->form == GW_RULE_AS_WRITTEN || in->form == GW_RULE_TAPS) {
        add_polynomial(&all);
        add_form(&all, GW_RULE_TAPS);
        add_function(&all, GW_RULE_FUNCTION);
        add_function(&all, GW_RULE_AS_WRITTEN);
        add_tapped_cells(&all);
        add_form(&all, GW_RULE_OCTAL);
        add_form(&all, GW_RULE_KOOPMAN);
    }
    add_coefficients(&all);
    add_xnor_twins(&all);
    gw_buffer_clear(&all.notes);
}

void gw_rule_readings_clear(gw_rule_readings *readings)
{
    for (size_t i = 0; i < readings->count; i++) {
        gw_rule_clear(&readings->items[i].rule);
        gw_buffer_clear(&readings->items[i].notes);
    }
    gw_free(readings->items);
    *readings = (gw_rule_readings){0};
}
