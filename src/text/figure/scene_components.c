/* A table with a row for each factor of F, over the sum of those rows. */
#include "gammawalk/text/figure/scenes.h"

#include "scene_parts.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/document/notation.h"
#include "gammawalk/text/write.h"

#include <math.h>

enum { ROWS_MAX = 12, BITS_MAX = 15, RULE_COLUMNS = 40 };

/* Up to these orders, factors and residues are written as terms, and then as bits. */
enum { FACTOR_TERMS_ORDER_MAX = 6, RESIDUE_TERMS_ORDER_MAX = 4 };

/* In pixels. */
enum { PITCH = 19, ROOMY_ROW = 36, CLOSE_ROW = 28, COLUMN_GAP = 20, VERDICT_WIDTH = 82 };

static const gw_look SILENT_BIT = {"silent bit", 0x8c8c8c, .size = GW_TYPE_LARGE};

typedef struct {
    gw_scene *scene;
    const gw_components *components;
    bool has_rule;
    size_t bits;                         /* in a row */
    double row;                          /* its height */
    double residue_x, bits_x, verdict_x; /* where the columns begin; the first is at 0 */
    gw_buffer text;
} table;

/* The result lasts until the next call. */
static const char *spelt(table *t, uint32_t word, uint32_t terms_order_max)
{
    gw_poly p = {0};
    gw_poly_set_word(&p, word);
    gw_buffer_reset(&t->text);
    gw_put_char(&t->text, '$');
    gw_write_poly(&t->text, &p,
                  t->components->order <= terms_order_max ? GW_POLY_TERMS : GW_POLY_BITS);
    gw_put_char(&t->text, '$');
    gw_bits_clear(&p);
    return t->text.data;
}

static void draw_bits(const table *t, const gw_bits *bits, bool silent, double y)
{
    for (size_t i = 0; i < t->bits; i++) {
        const gw_point at = {t->bits_x + ((double)i + 0.5) * PITCH, y};
        if (silent) {
            gw_scene_text(t->scene, SILENT_BIT, at, GW_AROUND_POINT, "0");
        } else {
            gw_scene_bit(t->scene, at, gw_bits_get(bits, i));
        }
    }
    if (t->bits < t->components->labels.length) {
        gw_scene_text(t->scene, GW_LOOK_TEXT,
                      (gw_point){t->bits_x + (double)t->bits * PITCH + 2, y}, GW_FROM_POINT,
                      GW_SCENE_GAP);
    }
}

static void draw_text(const table *t, gw_look look, double x, double y, const char *text)
{
    gw_scene_text(t->scene, look, (gw_point){x, y}, GW_FROM_POINT, "%s", text);
}

static void draw_component(table *t, const gw_component *component, double y)
{
    const bool silent = component->applied == 0;
    gw_bits bits = {0};
    gw_component_bits(&bits, &component->factor, component->applied, t->bits);
    if (silent) {
        gw_scene_box(
            t->scene, GW_LOOK_HIGHLIGHT,
            (gw_box){{-6, y - t->row / 2 + 1}, {t->verdict_x + VERDICT_WIDTH, y + t->row / 2 - 1}},
            NULL);
    }
    draw_text(t, GW_LOOK_TEXT, 0, y, spelt(t, component->factor.poly, FACTOR_TERMS_ORDER_MAX));
    draw_text(t, GW_LOOK_TEXT, t->residue_x, y,
              spelt(t, component->residue, RESIDUE_TERMS_ORDER_MAX));
    draw_bits(t, &bits, silent, y);
    draw_text(t, silent ? GW_LOOK_STRONG : GW_LOOK_TEXT, t->verdict_x, y,
              component->residue == 0 ? "silent"
              : silent                ? "silenced"
              : t->has_rule           ? "not silent"
                                      : "in $f$");
    gw_bits_clear(&bits);
}

/* Of too many rows, the silent ones get up to half the room. Returns the level after the last. */
static double draw_components(table *t)
{
    const gw_components *const c = t->components;
    size_t silent = 0;
    for (size_t i = 0; i < c->count; i++) {
        silent += c->items[i].applied == 0;
    }
    const size_t rows = c->count <= ROWS_MAX ? c->count : ROWS_MAX - 1;
    const size_t loud_rows = GW_MIN(c->count - silent, rows - GW_MIN(silent, rows / 2));
    size_t room[] = {loud_rows, rows - loud_rows};
    double y = t->row;
    for (size_t i = 0; i < c->count; i++) {
        size_t *const left = &room[c->items[i].applied == 0];
        if (*left > 0) {
            --*left;
            draw_component(t, &c->items[i], y);
            y += t->row;
        }
    }
    if (rows < c->count) {
        gw_scene_text(t->scene, GW_LOOK_QUIET, (gw_point){0, y}, GW_FROM_POINT,
                      "and %zu more factors (%zu silent)", c->count - rows,
                      silent - (rows - loud_rows));
        y += t->row;
    }
    return y;
}

static void write_conclusion(gw_buffer *out, const table *t)
{
    const gw_components *const c = t->components;
    if (!t->has_rule) {
        gw_putf(out, "The factors that are not silent multiply to $f$, so the span is %zu.",
                gw_components_span(c));
        return;
    }
    gw_putf(out, "The labels %s ", gw_components_obey(c) ? "obey" : "do not obey");
    gw_put_poly_formula(out, &c->rule, RULE_COLUMNS);
    gw_put_char(out, '.');
}

static void set_columns(table *t)
{
    double factors = gw_text_extent("factor of F", GW_TYPE_NODE);
    double residues = gw_text_extent("c_H mod it", GW_TYPE_NODE);
    for (size_t i = 0; i < t->components->count; i++) {
        const gw_component *const c = &t->components->items[i];
        factors = fmax(factors, gw_text_extent(spelt(t, c->factor.poly, FACTOR_TERMS_ORDER_MAX),
                                               GW_TYPE_NODE));
        residues = fmax(
            residues, gw_text_extent(spelt(t, c->residue, RESIDUE_TERMS_ORDER_MAX), GW_TYPE_NODE));
    }
    t->residue_x = round(factors) + COLUMN_GAP;
    t->bits_x = t->residue_x + round(residues) + COLUMN_GAP;
    t->verdict_x = t->bits_x +
                   (double)(t->bits + (t->bits < t->components->labels.length)) * PITCH +
                   COLUMN_GAP;
}

void gw_scene_of_components(gw_scene *out, const gw_components *components)
{
    table t = {out, components, !gw_poly_is_one(&components->rule),
               .bits = GW_MIN(components->labels.length, BITS_MAX),
               .row = components->count <= ROWS_MAX / 2 ? ROOMY_ROW : CLOSE_ROW};
    set_columns(&t);
    draw_text(&t, GW_LOOK_QUIET, 0, 0, "factor of $F$");
    draw_text(&t, GW_LOOK_QUIET, t.residue_x, 0, "$c_H$ mod it");
    draw_text(&t, GW_LOOK_QUIET, t.bits_x, 0,
              t.has_rule ? "with the rule applied" : "its register makes");
    const double line = draw_components(&t) - t.row / 2 + 3;
    const double sum = line + ROOMY_ROW / 2.0 + 3;
    gw_scene_line(out, GW_LOOK_RULE, (gw_point){t.bits_x, line},
                  (gw_point){t.verdict_x - COLUMN_GAP, line});
    gw_scene_text(out, GW_LOOK_TEXT, (gw_point){t.bits_x - COLUMN_GAP, sum}, GW_UP_TO_POINT,
                  t.has_rule ? "their sum" : "their sum, the labels");
    draw_bits(&t, &components->applied, gw_components_obey(components), sum);
    gw_buffer_reset(&t.text);
    write_conclusion(&t.text, &t);
    gw_scene_text(out, GW_LOOK_CAPTION,
                  (gw_point){(t.verdict_x + VERDICT_WIDTH) / 2, sum + ROOMY_ROW + 6},
                  GW_AROUND_POINT, "%s", t.text.data);
    gw_put(&out->title, "The labels as a sum of short registers");
    gw_scene_finish(
        out, t.has_rule
                 ? "A rule silences the register of each factor that divides the rule."
                 : "A factor that divides $c_H$ has a register full of zeros, which is silent.");
    gw_buffer_clear(&t.text);
}
