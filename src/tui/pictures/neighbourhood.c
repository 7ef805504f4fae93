/* The walk where Gamma_n is too large to draw: the arcs ahead, and a map of the vertices. */
#include "gammawalk/tui/pictures/walked.h"

#include "gammawalk/core/base/memory.h"

enum { SHORTEST_ARC = 3, LONGEST_ARC = 24, DEEPEST = 5, MAP_ROWS_LEAST = 3 };

typedef struct {
    gw_area area;
    const gw_walked *walked;
    int32_t digits;
    int32_t pitch; /* the columns from one vertex to the next */
    int32_t depth;
    int32_t spacing; /* the rows for each leaf */
} tree;

/* Bright are the arcs on offer, or on a closed cycle its own. */
static gw_role role_of(const tree *t, uint32_t from, int32_t level, bool label)
{
    const gw_walk *const walk = &t->walked->facts->walk;
    if (gw_display_marks(&t->walked->display, from, gw_gamma_next(walk->order, from, label))) {
        return GW_ROLE_MARKED;
    }
    if (!gw_walk_is_hamiltonian(walk)) {
        return gw_arc_role(label, level == 0);
    }
    return gw_arc_role(label, gw_walk_vertex(walk, (size_t)level) == from &&
                                  gw_bits_get(&walk->labels, (size_t)level) == label);
}

/* Blue goes straight on, and red drops below all that blue leads to. A walk cannot go on from a
 * visited vertex, so the tree does not; on a closed cycle it is just the graph. */
static void draw_branch(const tree *t, uint32_t vertex, int32_t level, int32_t y)
{
    const gw_walk *const walk = &t->walked->facts->walk;
    const int32_t x = level * t->pitch;
    const int32_t after = gw_picture_vertex(t->area, x, y, t->walked, vertex, t->digits);
    const bool blocked =
        gw_bits_get(gw_facts_visited(t->walked->facts), vertex) && !gw_walk_is_hamiltonian(walk);
    if (level == t->depth || (level > 0 && blocked)) {
        return;
    }
    const int32_t head = x + t->pitch - 1;
    const int32_t below = y + (t->spacing << (t->depth - level - 1));
    const uint32_t blue = gw_gamma_next(walk->order, vertex, GW_BLUE);
    if (blue != 0) {
        gw_draw_across(t->area, after, y, head - after, role_of(t, vertex, level, GW_BLUE), L'─');
        gw_draw_glyph(t->area, head, y, role_of(t, vertex, level, GW_BLUE), '>');
        draw_branch(t, blue, level + 1, y);
    }
    const gw_role red = role_of(t, vertex, level, GW_RED);
    gw_draw_down(t->area, after - 2, y + 1, below - y, red, L'║');
    gw_draw_glyph(t->area, after - 2, below, red, L'╚');
    gw_draw_across(t->area, after - 1, below, head - after + 1, red, L'═');
    gw_draw_glyph(t->area, head, below, red, '>');
    draw_branch(t, gw_gamma_next(walk->order, vertex, GW_RED), level + 1, below);
}

/* Returns the rows that it took. */
static int32_t draw_tree(gw_area area, const gw_walked *walked)
{
    const gw_walk_facts *const facts = walked->facts;
    tree t = {.area = area, .walked = walked, .depth = 1};
    t.digits = (int32_t)GW_MAX(gw_digits(gw_gamma_size(facts->walk.order)), 2);
    const int32_t box = t.digits + 2;
    while (t.depth < DEEPEST && t.depth + 1 < (int32_t)facts->walk.order &&
           2 << t.depth <= area.height &&
           (t.depth + 1) * (box + SHORTEST_ARC) + box <= area.width) {
        t.depth++;
    }
    t.pitch = GW_MIN((area.width - box) / t.depth, box + LONGEST_ARC);
    t.spacing = (2 << t.depth) - 1 <= area.height ? 2 : 1;
    draw_branch(&t, gw_walk_end(&facts->walk), 0, 0);
    return t.spacing * ((1 << t.depth) - 1) + 1;
}

static size_t visited_among(const gw_bits *visited, size_t first, size_t count)
{
    size_t total = 0;
    for (size_t done = 0; done < count; done += 64) {
        const uint64_t word = gw_bits_word_at(visited, first + done);
        total += (size_t)__builtin_popcountll(word << (64 - GW_MIN(count - done, 64)));
    }
    return total;
}

/* The vertices in increasing order, row by row, a power of two of them to a cell. */
static void draw_map(gw_area area, gw_walk_facts *facts)
{
    static const wchar_t shades[] = L"·░▒▓█";
    const gw_bits *const visited = gw_facts_visited(facts);
    size_t columns = 8;
    while (2 * columns <= (size_t)area.width && 2 * columns <= visited->length) {
        columns *= 2;
    }
    size_t each = 1;
    while (visited->length > each * columns * (size_t)(area.height - 1)) {
        each *= 2;
    }
    int32_t x = gw_drawf(area, 0, 0, GW_ROLE_MUTED,
                         "%s%zu per cell: ", area.width >= 42 ? "all vertices, " : "", each);
    x = gw_draw_text(area, x, 0, GW_ROLE_PLAIN, "█");
    x = gw_draw_text(area, x, 0, GW_ROLE_MUTED, " visited");
    if (x + 8 <= area.width) {
        gw_draw_text(area, gw_draw_text(area, x + 2, 0, GW_ROLE_CHOSEN, "@"), 0, GW_ROLE_MUTED,
                     " here");
    }
    for (size_t cell = 0; cell < visited->length / each; cell++) {
        const size_t room = each - (cell == 0); /* 0 is not a vertex */
        const size_t count = visited_among(visited, cell * each, each) - (cell == 0);
        const size_t shade = count == 0 ? 0 : count >= room ? 4 : 1 + 3 * count / room;
        const bool here = gw_walk_end(&facts->walk) / each == cell;
        gw_draw_glyph(area, (int32_t)(cell % columns), 1 + (int32_t)(cell / columns),
                      here        ? GW_ROLE_CHOSEN
                      : count > 0 ? GW_ROLE_PLAIN
                                  : GW_ROLE_MUTED,
                      here        ? '@'
                      : room == 0 ? ' '
                                  : (uint32_t)shades[shade]);
    }
}

void gw_picture_neighbourhood(gw_area area, const gw_walked *walked)
{
    gw_walk_facts *const facts = walked->facts;
    gw_area room = area;
    gw_area_cut_bottom(&room, GW_MAX(MAP_ROWS_LEAST, area.height / 5));
    gw_area_cut_top(&area, draw_tree(room, walked));
    gw_area_cut_top(&area, area.height > MAP_ROWS_LEAST);
    if (gw_walk_is_hamiltonian(&facts->walk)) {
        gw_draw_text(area, 0, 0, GW_ROLE_MUTED, "Every vertex is visited.");
    } else if (area.height >= 2) {
        draw_map(area, facts);
    }
}
