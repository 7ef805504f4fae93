/* The lines that the pencil asks for, and their right values. */
#include "pencil_parts.h"

#include "gammawalk/core/gf2/division.h"
#include "gammawalk/explore/tasks/keys.h"
#include "gammawalk/text/words.h"
#include "gammawalk/text/write.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static uint64_t packed_of(const gw_poly *p)
{
    return gw_bits_word_at(p, 0);
}

/* A line's long division, part of the way through. */
typedef struct {
    uint64_t left;
    uint64_t quotient;
    size_t steps;
} packed_division;

static packed_division divide(const gw_pencil_line *line, size_t most_steps)
{
    gw_poly dividend = {0};
    gw_poly divisor = {0};
    gw_poly_set_word(&dividend, line->dividend.value);
    gw_poly_set_word(&divisor, line->divisor.value);
    gw_division division = gw_division_begin(&dividend, &divisor);
    while (division.steps < most_steps && gw_division_step(&division)) {
    }
    const packed_division done = {packed_of(&division.left), packed_of(&division.quotient),
                                  division.steps};
    gw_division_clear(&division);
    gw_bits_clear(&dividend);
    gw_bits_clear(&divisor);
    return done;
}

uint64_t gw_line_left_after(const gw_pencil_line *line, size_t steps)
{
    return divide(line, steps).left;
}

size_t gw_line_steps(const gw_pencil_line *line)
{
    return divide(line, SIZE_MAX).steps;
}

uint64_t gw_line_quotient(const gw_pencil_line *line)
{
    return divide(line, SIZE_MAX).quotient;
}

/* A number other than 0 is the name's subscript. */
static gw_named named(const char *name, size_t number, uint64_t value)
{
    gw_named result = {.value = value};
    (void)snprintf(result.name, sizeof result.name, number > 0 ? "%s_%zu" : "%s", name, number);
    return result;
}

static gw_pencil_line *add(gw_pencil_page *page, gw_pencil_line_kind kind, gw_named is)
{
    page->lines[page->count] = (gw_pencil_line){.kind = kind, .is = is};
    return &page->lines[page->count++];
}

/* Adds a line whose value comes from a long division. */
static void add_division(gw_pencil_page *page, gw_pencil_line_kind kind, gw_named is,
                         gw_named dividend, gw_named divisor)
{
    gw_pencil_line *const line = add(page, kind, is);
    line->dividend = dividend;
    line->divisor = divisor;
}

static void add_euclid(gw_pencil_page *page, gw_named dividend, gw_named divisor)
{
    gw_euclid euclid = {0};
    gw_poly_set_word(&euclid.dividend, dividend.value);
    gw_poly_set_word(&euclid.divisor, divisor.value);
    while (gw_euclid_step(&euclid)) {
        const gw_named remainder = named("r", euclid.steps, packed_of(&euclid.divisor));
        add_division(page, GW_LINE_REMAINDER, remainder, dividend, divisor);
        dividend = divisor;
        divisor = remainder;
    }
    gw_euclid_clear(&euclid);
}

static void add_residues(gw_pencil_page *page, gw_named all_ones, gw_named c)
{
    gw_poly p = {0};
    gw_factors all = {0};
    gw_poly_set_word(&p, all_ones.value);
    gw_poly_factor(&all, &p);
    for (size_t i = 0; i < all.count; i++) {
        gw_poly_set_word(&p, c.value);
        gw_poly_divrem(NULL, &p, &p, &all.factors[i]);
        add_division(page, GW_LINE_RESIDUE, named("m", i + 1, packed_of(&p)), c,
                     named("p", i + 1, packed_of(&all.factors[i])));
    }
    gw_factors_clear(&all);
    gw_bits_clear(&p);
}

static void lay_cycle(gw_pencil_page *page, gw_walk_facts *facts)
{
    const gw_pencil_goal goal = page->plan.goal;
    const gw_minpolys *const found = gw_facts_minpolys(facts, NULL, NULL);
    const gw_named all_ones = named("F", 0, (UINT64_C(1) << gw_gamma_size(facts->walk.order)) - 1);
    const gw_named c = named("c_H", 0, packed_of(&gw_facts_canonical(facts)->values));
    const gw_named d = named("d", 0, packed_of(&found->d));
    add(page, GW_LINE_LABELS, named("labels", 0, packed_of(&facts->walk.labels)));
    add(page, GW_LINE_GENERATOR, c);
    if (goal == GW_PENCIL_GENERATOR) {
        return;
    }
    for (; goal != GW_PENCIL_SPAN && page->hand < page->count; page->hand++) {
        page->lines[page->hand].status = GW_LINE_PREMISE;
    }
    (page->plan.by_factors ? add_residues : add_euclid)(page, all_ones, c);
    add(page, GW_LINE_GCD, d);
    if (goal != GW_PENCIL_GCD) {
        /* Nobody divides by 1 in columns. */
        add_division(page, GW_LINE_MINPOLY, named("f", 0, packed_of(&found->f)), all_ones,
                     named("d", 0, d.value == 1 ? 0 : d.value));
    }
    if (goal == GW_PENCIL_SPAN) {
        add(page, GW_LINE_SPAN, named("span", 0, found->f.length - 1));
    }
}

static void lay_trees(gw_pencil_page *page, gw_psi_facts *facts)
{
    add(page, GW_LINE_PAIRS, named("pairs", 0, 0));
    for (size_t i = 0; i < facts->psi.starts.count; i++) {
        add(page, GW_LINE_MATRIX, named("M", i + 1, i));
    }
    add(page, GW_LINE_TREES,
        named("count", 0, strtoull(gw_facts_trees(facts, GW_AS_SET), NULL, 10)));
}

void gw_pencil_lay_lines(gw_pencil *pencil)
{
    if (pencil->page.plan.goal == GW_PENCIL_TREES) {
        lay_trees(&pencil->page, gw_exercise_psi(&pencil->subject));
    } else {
        lay_cycle(&pencil->page, gw_exercise_facts(&pencil->subject));
    }
}

void gw_pencil_seek_waiting(gw_pencil_page *page)
{
    while (page->hand < page->count && page->lines[page->hand].status != GW_LINE_WAITING) {
        page->hand++;
    }
}

size_t gw_pencil_first_of(const gw_pencil_page *page, gw_pencil_line_kind kind)
{
    size_t index = 0;
    while (index < page->count && page->lines[index].kind != kind) {
        index++;
    }
    return index;
}

void gw_pencil_settle(gw_pencil_page *page, size_t index, gw_pencil_line_status status)
{
    if (index < page->hand) {
        return;
    }
    for (size_t i = page->hand; i < index; i++) {
        if (page->lines[i].status == GW_LINE_WAITING) {
            const bool takes_no_work = page->lines[i].divisor.value == 1;
            page->lines[i].status = takes_no_work ? GW_LINE_PREMISE : GW_LINE_SHOWN;
        }
    }
    page->lines[index].status = status;
    gw_pencil_seek_waiting(page);
    page->is_open = false;
    page->steps = 0;
    page->has_slip = false;
}

/* Only the letters and digits count, and not an "(x)" after them: r_{2}(x) is R2. */
static void put_plain_name(gw_buffer *out, const char *name, size_t length)
{
    for (size_t i = 0; i < length && gw_begins(name + i, "(x)") == 0; i++) {
        if (strchr(" _{}$", name[i]) == NULL) {
            gw_put_char(out, (char)tolower((uint8_t)name[i]));
        }
    }
}

size_t gw_pencil_find(const gw_pencil_page *page, const char *name, size_t length)
{
    gw_buffer wanted = {0};
    gw_buffer own = {0};
    size_t index = 0;
    put_plain_name(&wanted, name, length);
    for (; index < page->count; index++) {
        gw_buffer_reset(&own);
        put_plain_name(&own, page->lines[index].is.name, strlen(page->lines[index].is.name));
        if (strcmp(gw_buffer_text(&own), gw_buffer_text(&wanted)) == 0) {
            break;
        }
    }
    gw_buffer_clear(&wanted);
    gw_buffer_clear(&own);
    return index;
}

void gw_write_packed(gw_buffer *out, uint64_t word, gw_poly_style style)
{
    gw_poly p = {0};
    gw_poly_set_word(&p, word);
    gw_write_poly(out, &p, style);
    gw_bits_clear(&p);
}

static void find_value(gw_value *out, gw_pencil *pencil, const gw_pencil_line *line)
{
    gw_psi_facts *const psi = gw_exercise_psi(&pencil->subject);
    gw_value_begin(out, gw_line_is_poly(line) ? GW_TYPE_POLY : GW_TYPE_LIST);
    if (gw_line_is_poly(line)) {
        gw_poly_set_word(&out->bits, line->is.value);
    } else if (line->kind == GW_LINE_LABELS) {
        gw_value_set_bits(out, GW_TYPE_BITS, &gw_exercise_facts(&pencil->subject)->walk.labels);
    } else if (line->kind == GW_LINE_PAIRS) {
        for (uint32_t i = 0; i < gw_facts_pairs(psi)->edges; i++) {
            const gw_pair pair = gw_facts_pair(psi, i);
            gw_value *const item = gw_value_add(out);
            gw_value_set_ends(item, GW_TYPE_PAIR, pair.r, pair.s);
            gw_put(&item->text, pair.name.text);
        }
    } else if (line->kind == GW_LINE_MATRIX) {
        const gw_matrix *const m = gw_facts_matrix(psi, GW_AS_SET);
        for (size_t k = 0; k < m->size; k++) {
            gw_value_set_number(gw_value_add(out), GW_TYPE_NUMBER,
                                gw_matrix_get(m, (size_t)line->is.value, k));
        }
    } else {
        gw_value_set_number(out, GW_TYPE_NUMBER, (int64_t)line->is.value);
    }
}

void gw_pencil_ask(gw_asked *out, gw_pencil *pencil, const gw_pencil_line *line)
{
    static const char *const keys[] = {[GW_LINE_LABELS] = "labels",
                                       [GW_LINE_GENERATOR] = "generator",
                                       [GW_LINE_REMAINDER] = "remainder",
                                       [GW_LINE_RESIDUE] = "remainder",
                                       [GW_LINE_GCD] = "gcd",
                                       [GW_LINE_MINPOLY] = "minpoly",
                                       [GW_LINE_SPAN] = "span",
                                       [GW_LINE_PAIRS] = "pairs",
                                       [GW_LINE_MATRIX] = "matrix_row",
                                       [GW_LINE_TREES] = "trees"};
    gw_value right = {0};
    find_value(&right, pencil, line);
    gw_ask_key(out, keys[line->kind], &right, &pencil->subject.state);
    gw_value_clear(&right);
}

void gw_pencil_write_value(gw_buffer *out, gw_pencil *pencil, const gw_pencil_line *line,
                           gw_poly_style style)
{
    gw_value right = {0};
    find_value(&right, pencil, line);
    gw_value_write(out, &right, style);
    gw_value_clear(&right);
}
