#include "gammawalk/tui/pictures/trees.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/write_walk.h"

#include <stdlib.h>

/* Up to this order a page of trees is worked out afresh for every frame. */
enum { LISTED_ORDER_MAX = 8, POLY_LEAST = 34, SPAN_COLUMNS = 7 };

typedef struct {
    gw_area area;
    gw_psi_facts *facts;
    const gw_pair *marked;
    const gw_display *display;
    int32_t pair_columns;
    int32_t y;
} table;

static int32_t pair_columns(gw_psi_facts *facts)
{
    const int32_t joins = (int32_t)gw_facts_cycles(facts, GW_NOW)->starts.count - 1;
    const int32_t letters = gw_facts_pairs(facts)->edges > 26 ? 2 : 1;
    return GW_MAX(2 + joins * (letters + 1), 7);
}

int32_t gw_picture_trees_width(gw_psi_facts *facts)
{
    const bool listed = facts->cover.order <= LISTED_ORDER_MAX && gw_facts_only_joined(facts) &&
                        gw_facts_cycles(facts, GW_NOW)->starts.count > 1;
    return listed ? pair_columns(facts) + SPAN_COLUMNS + POLY_LEAST : 0;
}

static bool draw_row(void *data, const gw_tree_row *row)
{
    table *const t = data;
    bool marked = false;
    for (size_t i = 0; i < row->pairs->count; i++) {
        marked |= gw_facts_pairs(t->facts)->r[row->pairs->items[i]] == t->marked->r;
    }
    const gw_role role = marked ? GW_ROLE_STRONG : GW_ROLE_PLAIN;
    gw_buffer text = {0};
    gw_put(&text, marked ? "> " : "  ");
    gw_write_pair_names(&text, row->pairs, " ");
    gw_put_repeated(&text, " ", (size_t)t->pair_columns - text.length);
    if (gw_display_shows(t->display, GW_PART_SPANS)) {
        gw_putf(&text, "%4zu   ", row->f->length - 1);
    }
    if (gw_display_shows(t->display, GW_PART_MINPOLY)) {
        gw_write_poly_within(&text, row->f, (size_t)t->area.width - text.length);
    }
    gw_draw_text(t->area, 0, t->y++, role, gw_buffer_text(&text));
    gw_buffer_clear(&text);
    return t->y < t->area.height;
}

void gw_picture_trees(gw_area area, gw_psi_facts *facts, const gw_pair *marked,
                      const gw_display *display)
{
    const int32_t width = gw_picture_trees_width(facts);
    if (width == 0 || width > area.width || area.height < GW_TREES_ROWS_LEAST) {
        return;
    }
    const gw_tree_table trees = {.psi = &facts->cover,
                                 .cycles = gw_facts_cycles(facts, GW_NOW),
                                 .pairs = gw_facts_pairs(facts),
                                 .count = gw_facts_trees(facts, GW_NOW)};
    const gw_area top = gw_area_cut_top(&area, 1);
    table t = {
        .facts = facts, .marked = marked, .display = display, .pair_columns = pair_columns(facts)};
    gw_drawf(gw_area_cut_top(&area, 1), 0, 0, GW_ROLE_MUTED, "%-*s%s%s", t.pair_columns, "  join",
             gw_display_shows(display, GW_PART_SPANS) ? "span   " : "",
             gw_display_shows(display, GW_PART_MINPOLY) ? "minpoly of the labels" : "");
    gw_buffer title = {0};
    gw_put(&title, "Ways to finish: ");
    if (strtod(trees.count, NULL) > area.height) {
        gw_putf(&title, "the first %d of ", area.height);
    }
    gw_write_count(&title, trees.count, 9);
    gw_draw_rule(top, 0, gw_buffer_text(&title));
    gw_buffer_clear(&title);
    t.area = area;
    gw_tree_table_each(&trees, draw_row, &t, NULL);
}
