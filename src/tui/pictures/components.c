/* The components: a line for each factor of F, with the sum of their bits underneath. */
#include "gammawalk/tui/pictures/algebra.h"

#include "gammawalk/core/base/memory.h"

#include <string.h>

enum {
    BOX_COLUMNS = 5,
    VERDICT_COLUMNS = sizeof "silent: in d" - 1,
    GAP = 2,
    LEAST_BITS = 31, /* that the columns make room for, where there are so many */
    FRAME_ROWS = 3,  /* the heading, the line and the sum */
    WORDS_ROWS = 6,
    LEAST_LIST_ROWS = 4
};

typedef enum { SPACED_TERMS, CLOSE_TERMS, COEFFICIENTS } notation;

typedef struct {
    const gw_components *components;
    const gw_display *display;
    notation notation;
    int32_t pitch; /* the columns for each bit */
    bool has_roots;

    /* Where each column begins. */
    int32_t residue_at, roots_at, bits_at, verdict_at;
    size_t bits; /* how many are drawn */
} table;

static const char FACTOR_HEADING[] = "factor of F";
static const char RESIDUE_HEADING[] = "c_H mod it";
static const char ROOTS_HEADING[] = "roots j";

static bool has_residues(const table *t)
{
    return gw_display_shows(t->display, GW_PART_GENERATOR);
}

static gw_buffer text_of(uint32_t word, notation how)
{
    gw_poly p = {0};
    gw_buffer text = {0};
    gw_buffer close = {0};
    gw_poly_set_word(&p, word);
    gw_write_poly(&text, &p, how == COEFFICIENTS ? GW_POLY_BITS : GW_POLY_TERMS);
    for (const char *at = text.data; *at != '\0'; at++) {
        gw_put_bytes(&close, at, *at != ' ' || how == SPACED_TERMS);
    }
    gw_bits_clear(&p);
    gw_buffer_clear(&text);
    return close;
}

static int32_t widen(int32_t columns, gw_buffer text)
{
    columns = GW_MAX(columns, (int32_t)text.length);
    gw_buffer_clear(&text);
    return columns;
}

/* Places the columns. Returns whether enough of the bits fit. */
static bool place_columns(table *t, int32_t width)
{
    const gw_components *const components = t->components;
    int32_t factors = (int32_t)strlen(FACTOR_HEADING);
    int32_t residues = (int32_t)strlen(RESIDUE_HEADING);
    int32_t roots = (int32_t)strlen(ROOTS_HEADING);
    for (size_t i = 0; i < components->count && factors + residues + roots < width; i++) {
        const gw_component *const component = &components->items[i];
        factors = widen(factors, text_of(component->factor.poly, t->notation));
        residues = widen(residues, text_of(component->residue, t->notation));
        if (t->has_roots) {
            gw_buffer text = {0};
            gw_phrase_roots(&text, &component->factor, components->order);
            roots = widen(roots, text);
        }
    }
    t->roots_at = BOX_COLUMNS + factors + GAP;
    t->residue_at = t->roots_at + (t->has_roots ? roots + GAP : 0);
    t->bits_at = t->residue_at + (has_residues(t) ? residues + GAP : 0);
    const int32_t room = (width - t->bits_at - GAP - VERDICT_COLUMNS - 1) / t->pitch + 1;
    t->bits = GW_MIN((size_t)GW_MAX(room, 4), components->labels.length);
    t->verdict_at = t->bits_at + ((int32_t)t->bits - 1) * t->pitch + 1 + GAP;
    return t->bits >= GW_MIN(components->labels.length, LEAST_BITS);
}

/* The most readable form that fits. The roots give way first, unless a lesson speaks of them. */
static table lay_out(const gw_components *components, const gw_display *display, int32_t width)
{
    static const table forms[] = {{.notation = SPACED_TERMS, .pitch = 2, .has_roots = true},
                                  {.notation = CLOSE_TERMS, .pitch = 2, .has_roots = true},
                                  {.notation = SPACED_TERMS, .pitch = 2},
                                  {.notation = CLOSE_TERMS, .pitch = 2},
                                  {.notation = CLOSE_TERMS, .pitch = 1},
                                  {.notation = COEFFICIENTS, .pitch = 1}};
    table t = {0};
    bool fits = false;
    for (size_t i = 0; i < GW_COUNT(forms) && !fits; i++) {
        t = forms[i];
        t.components = components;
        t.display = display;
        t.has_roots = (t.has_roots || (display->marked_parts & GW_PART_ROOTS) != 0) &&
                      gw_display_shows(display, GW_PART_ROOTS);
        fits = place_columns(&t, width);
    }
    return t;
}

/* Dots stand in the last cells if the bits go on. */
static void draw_bits(const table *t, gw_area line, const gw_bits *bits, gw_role zero, gw_role one)
{
    for (size_t i = 0; i < t->bits; i++) {
        const bool goes_on = t->bits < t->components->labels.length && i + 3 >= t->bits;
        const bool bit = gw_bits_get(bits, i);
        gw_draw_glyph(line, t->bits_at + (int32_t)i * t->pitch, 0,
                      goes_on ? GW_ROLE_MUTED
                      : bit   ? one
                              : zero,
                      goes_on ? '.' : (uint32_t)'0' + bit);
    }
}

static void draw_cell(gw_area line, int32_t x, gw_role role, gw_buffer text)
{
    gw_draw_text(line, x, 0, role, gw_buffer_text(&text));
    gw_buffer_clear(&text);
}

static void draw_component(const table *t, gw_area line, const gw_component *component,
                           bool is_chosen)
{
    const bool is_silent = component->applied == 0;
    const gw_role role = is_silent ? GW_ROLE_MUTED : GW_ROLE_PLAIN;
    const gw_role of_factor = is_chosen            ? GW_ROLE_CURSOR
                              : component->in_rule ? GW_ROLE_CHOSEN
                                                   : GW_ROLE_PLAIN;
    gw_drawf(line, 0, 0, of_factor, "%c[%c] ", is_chosen ? '>' : ' ',
             component->in_rule ? 'x' : ' ');
    draw_cell(line, BOX_COLUMNS, of_factor, text_of(component->factor.poly, t->notation));
    if (t->has_roots) {
        gw_buffer roots = {0};
        gw_phrase_roots(&roots, &component->factor, t->components->order);
        draw_cell(line, t->roots_at, GW_ROLE_PLAIN, roots);
    }
    if (has_residues(t)) {
        draw_cell(line, t->residue_at, component->residue == 0 ? GW_ROLE_STRONG : GW_ROLE_PLAIN,
                  text_of(component->residue, t->notation));
    }
    gw_bits bits = {0};
    gw_component_bits(&bits, &component->factor, component->applied, t->bits);
    draw_bits(t, line, &bits, role, GW_ROLE_STRONG);
    gw_draw_text(line, t->verdict_at, 0, is_silent ? GW_ROLE_CHOSEN : GW_ROLE_PLAIN,
                 gw_component_verdict(t->components, component, t->display));
    gw_bits_clear(&bits);
}

static void draw_heading(const table *t, gw_area line)
{
    gw_draw_text(line, BOX_COLUMNS, 0, GW_ROLE_MUTED, FACTOR_HEADING);
    if (t->has_roots) {
        gw_draw_text(line, t->roots_at, 0,
                     gw_unless_marked(GW_ROLE_MUTED, t->display, GW_PART_ROOTS), ROOTS_HEADING);
    }
    if (has_residues(t)) {
        gw_draw_text(line, t->residue_at, 0,
                     gw_unless_marked(GW_ROLE_MUTED, t->display, GW_PART_GCD), RESIDUE_HEADING);
    }
    gw_draw_text(
        line, t->bits_at, 0, gw_unless_marked(GW_ROLE_MUTED, t->display, GW_PART_COMPONENTS),
        gw_poly_is_one(&t->components->rule) ? "its register makes" : "with the rule applied");
}

static void draw_sum(const table *t, gw_area area)
{
    const gw_components *const components = t->components;
    gw_draw_across(gw_area_cut_top(&area, 1), t->bits_at, 0, t->verdict_at - GAP - t->bits_at,
                   GW_ROLE_MUTED, L'─');
    gw_draw_text(area, BOX_COLUMNS, 0, GW_ROLE_PLAIN, "their sum");
    if (gw_poly_is_one(&components->rule)) {
        draw_bits(t, area, &components->labels, GW_ROLE_BLUE, GW_ROLE_RED);
        gw_draw_text(area, t->verdict_at, 0,
                     gw_unless_marked(GW_ROLE_STRONG, t->display, GW_PART_LABELS), "the labels");
        return;
    }
    const bool obeys = gw_components_obey(components);
    draw_bits(t, area, &components->applied, obeys ? GW_ROLE_CHOSEN : GW_ROLE_PLAIN, GW_ROLE_ERROR);
    gw_draw_text(area, t->verdict_at, 0, obeys ? GW_ROLE_CHOSEN_FILLED : GW_ROLE_ERROR,
                 obeys ? " rule works " : "rule fails");
}

/* Draws the text and cuts its rows off the area, if all of it fits. */
static void draw_words(gw_area *area, gw_role role, gw_buffer *text)
{
    if (gw_rows_for(gw_buffer_text(text), area->width) <= area->height) {
        gw_area_cut_top(area, gw_draw_wrapped(*area, 0, role, gw_buffer_text(text)));
    }
    gw_buffer_clear(text);
}

static void draw_all_words(const table *t, gw_area area, const gw_component *chosen)
{
    const gw_components *const components = t->components;
    gw_buffer text = {0};
    gw_area_cut_top(&area, area.height >= WORDS_ROWS - 1);
    if (!gw_poly_is_one(&components->rule)) {
        gw_put(&text, "Rule: ");
        gw_phrase_rule(&text, components, (size_t)area.width - text.length);
        draw_words(&area, GW_ROLE_STRONG, &text);
    }
    gw_phrase_components(&text, components, t->display);
    draw_words(&area, GW_ROLE_PLAIN, &text);
    if (gw_display_shows(t->display, GW_PART_ROOTS)) {
        text = text_of(chosen->factor.poly, SPACED_TERMS);
        gw_put(&text, " has the roots alpha^j for j = ");
        gw_phrase_roots(&text, &chosen->factor, components->order);
        gw_put_char(&text, '.');
        draw_words(&area, GW_ROLE_MUTED, &text);
        gw_phrase_alpha(&text, components->order);
        draw_words(&area, GW_ROLE_MUTED, &text);
    }
}

int32_t gw_picture_components_rows(const gw_components *components)
{
    return FRAME_ROWS + (int32_t)components->count + WORDS_ROWS;
}

void gw_picture_components(gw_area area, const gw_components *components, gw_list *list,
                           const gw_display *display)
{
    if (!gw_display_shows_components(display)) {
        gw_buffer text = {0};
        gw_phrase_components(&text, components, display);
        draw_words(&area, GW_ROLE_PLAIN, &text);
        return;
    }
    const int32_t count = (int32_t)components->count;
    const int32_t room = area.height - FRAME_ROWS;
    const int32_t rows =
        count <= room - 2 ? count
                          : GW_MIN(GW_MIN(count, room), GW_MAX(room - WORDS_ROWS, LEAST_LIST_ROWS));
    const table t = lay_out(components, display, area.width - (rows < count ? GAP : 0));
    draw_heading(&t, gw_area_cut_top(&area, 1));
    const gw_area lines = gw_area_cut_top(&area, rows);
    const size_t end = gw_list_fit(list, components->count, rows);
    for (size_t i = list->top; i < end; i++) {
        const gw_area line = {lines.x, lines.y + (int32_t)(i - list->top), lines.width, 1};
        draw_component(&t, line, &components->items[i], i == list->cursor);
    }
    gw_list_draw_marks(list, components->count, lines);
    if (rows < count) {
        gw_drawf(area, BOX_COLUMNS, 0, GW_ROLE_MUTED, "%zu to %zu of %d", list->top + 1, end,
                 count);
    }
    draw_sum(&t, gw_area_cut_top(&area, 2));
    draw_all_words(&t, area, &components->items[list->cursor]);
}
