/* The matrix M of G_Psi, and the spanning trees that it counts (Theorem 13). */
#include "gammawalk/tui/pictures/g_psi.h"

#include "gammawalk/core/base/memory.h"

#include <string.h>

enum { NAME_COLUMNS = 3, GAP = 3, WORDS_LEAST = 18, WORDS_ROWS = 4 };

/* It says what a spanning tree is good for, if that fits the line. */
static void write_count(gw_buffer *out, gw_psi_facts *facts, int32_t width)
{
    static const char gloss[] = ": ways to join them all";
    if (!gw_facts_trees_are_quick(facts, gw_facts_graph_stage(facts)) ||
        !gw_facts_trees_are_quick(facts, GW_NOW)) {
        gw_put(out, "press x to count the spanning trees");
        return;
    }
    gw_phrase_trees(out, facts, 9);
    if (out->data[out->length - 1] == 's' && facts->flips == 0 &&
        gw_facts_trees(facts, GW_NOW) != NULL && (int32_t)(out->length + strlen(gloss)) <= width) {
        gw_put(out, gloss);
    }
}

/* The fullest account of M that fits, or NULL. */
static const char *meaning_within(gw_area area)
{
    static const char *const meanings[] = {
        ("M counts edges: on its diagonal those at a cycle, elsewhere minus those between two. The "
         "number of trees is any cofactor of M."),
        "M counts edges: at a cycle, or minus those between two; any cofactor counts trees.",
        "M counts edges, and any cofactor of it counts the trees.", "M counts edges."};
    for (size_t i = 0; i < GW_COUNT(meanings); i++) {
        if (gw_rows_for(meanings[i], area.width) <= area.height) {
            return meanings[i];
        }
    }
    return NULL;
}

static void draw_entries(gw_area area, const gw_matrix *m, int32_t pitch, const gw_display *display)
{
    const int32_t size = (int32_t)m->size;
    gw_draw_text(area, 0, (size - 1) / 2, gw_unless_marked(GW_ROLE_STRONG, display, GW_PART_MATRIX),
                 "M =");
    for (int32_t i = 0; i < size * size; i++) {
        gw_drawf(area, NAME_COLUMNS + i % size * pitch, i / size,
                 gw_unless_marked(GW_ROLE_PLAIN, display, GW_PART_MATRIX), "%*d", pitch,
                 m->entries[i]);
    }
}

/* M, with its meaning beside it or else under it. False if they do not fit. */
static bool draw_matrix(gw_area *area, const gw_matrix *m, const gw_display *display)
{
    const int32_t size = (int32_t)m->size;
    if (size > area->height) {
        return false;
    }
    const int32_t pitch = (int32_t)gw_matrix_columns(m) + 1;
    const int32_t columns = NAME_COLUMNS + size * pitch;
    gw_area words = *area;
    if (columns + GAP + WORDS_LEAST <= area->width) {
        gw_area_cut_left(&words, columns + GAP);
        words.height = GW_MIN(words.height, GW_MAX(size, WORDS_ROWS));
    } else {
        gw_area_cut_top(&words, size);
    }
    const char *const meaning = meaning_within(words);
    if (columns > area->width || meaning == NULL) {
        return false;
    }
    draw_entries(*area, m, pitch, display);
    const int32_t end = words.y + gw_draw_wrapped(words, 0, GW_ROLE_MUTED, meaning);
    gw_area_cut_top(area, GW_MAX(size, end - area->y));
    return true;
}

bool gw_picture_matrix(gw_area *area, gw_psi_facts *facts, const gw_display *display)
{
    const gw_matrix *const m = gw_facts_matrix(facts, gw_facts_graph_stage(facts));
    const bool wanted = gw_display_shows(display, GW_PART_MATRIX) && m != NULL && m->size > 1;
    if (gw_display_shows(display, GW_PART_TREES)) {
        gw_buffer count = {0};
        write_count(&count, facts, area->width);
        gw_area_cut_top(
            area, gw_draw_wrapped(*area, 0, gw_unless_marked(GW_ROLE_PLAIN, display, GW_PART_TREES),
                                  gw_buffer_text(&count)));
        gw_area_cut_top(area, wanted && (size_t)area->height > m->size);
        gw_buffer_clear(&count);
    }
    return !wanted || draw_matrix(area, m, display);
}
