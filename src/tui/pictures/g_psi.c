/* G_Psi with its cycles in a row, and its edges as bridges above and below them. */
#include "gammawalk/tui/pictures/g_psi.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/tui/pictures/badge.h"

#include <string.h>

enum {
    NODES_MAX = 10,
    BRIDGES_MAX = NODES_MAX * (NODES_MAX - 1) / 2,
    LEAST_GAP = 3,
    WIDEST_PITCH = 44
};

/* One edge, or all the edges between two cycles. */
typedef struct {
    uint32_t ends[2]; /* the left cycle, and the right */
    int32_t edges;
    gw_pair pair; /* if it is a single edge; else `r` is 0 */
    bool chosen;
    bool marked;
    bool below;
    int32_t level; /* rows from the cycles */
} bridge;

typedef struct {
    gw_psi_facts *facts;
    gw_stage stage;
    const gw_matrix *m;
    const uint32_t *of;
    const gw_pair *marked;
    bridge bridges[BRIDGES_MAX];
    size_t count;
    int32_t levels[2]; /* above, and below */
    int32_t box;       /* the columns of a cycle */
    int32_t pitch;
    int32_t spare;
    int32_t stretch; /* the rows for each level */
} plan;

static char letter(const plan *p)
{
    return p->stage == GW_AS_SET ? 'C' : 'D';
}

static uint32_t badge_of(const plan *p, size_t node)
{
    return gw_facts_badge(p->facts, gw_facts_cycles(p->facts, p->stage)->starts.items[node]);
}

static bool connects(const plan *p, const bridge *b, uint32_t r)
{
    const uint32_t one = p->of[r];
    const uint32_t other = p->of[gw_gamma_size(p->facts->cover.order) - r];
    return GW_MIN(one, other) == b->ends[0] && GW_MAX(one, other) == b->ends[1];
}

static bool list_single_edges(plan *p)
{
    size_t edges = 0;
    for (size_t i = 0; i < p->m->size; i++) {
        edges += (size_t)gw_matrix_get(p->m, i, i);
    }
    p->count = 0;
    for (uint32_t i = 0; edges <= 2 * BRIDGES_MAX && 2 * p->count < edges; i++) {
        const gw_pair pair = gw_facts_pair(p->facts, i);
        const uint32_t one = p->of[pair.r];
        const uint32_t other = p->of[pair.s];
        if (one != other) {
            p->bridges[p->count++] = (bridge){.ends = {GW_MIN(one, other), GW_MAX(one, other)},
                                              .edges = 1,
                                              .pair = pair,
                                              .chosen = pair.flipped && p->stage == GW_AS_SET,
                                              .marked = pair.r == p->marked->r};
        }
    }
    return edges <= 2 * BRIDGES_MAX;
}

static bool holds_a_flip(const plan *p, const bridge *b)
{
    const gw_bits *const now = &p->facts->cover.switches;
    for (size_t word = 0; word < gw_words_for(now->length) && p->stage == GW_AS_SET; word++) {
        uint64_t flips = now->words[word] ^ p->facts->psi.cover.switches.words[word];
        for (; flips != 0; flips &= flips - 1) {
            if (connects(p, b, 2 * (uint32_t)(64 * word + (size_t)__builtin_ctzll(flips)))) {
                return true;
            }
        }
    }
    return false;
}

static void list_bundles(plan *p)
{
    p->count = 0;
    for (uint32_t left = 0; left < p->m->size; left++) {
        for (uint32_t right = left + 1; right < p->m->size; right++) {
            bridge b = {.ends = {left, right}, .edges = -gw_matrix_get(p->m, left, right)};
            if (b.edges > 0) {
                b.chosen = holds_a_flip(p, &b);
                b.marked = p->marked->r != 0 && connects(p, &b, p->marked->r);
                p->bridges[p->count++] = b;
            }
        }
    }
}

/* Short bridges first, each on the side where it can lie lower, over all that it overlaps. */
static void stack_bridges(plan *p)
{
    int32_t heights[2][NODES_MAX] = {{0}}; /* over the gap after each cycle */
    p->levels[0] = p->levels[1] = 0;
    for (uint32_t length = 1; length < p->m->size; length++) {
        for (bridge *b = p->bridges; b < p->bridges + p->count; b++) {
            int32_t tops[2] = {0};
            if (b->ends[1] - b->ends[0] != length) {
                continue;
            }
            for (uint32_t gap = b->ends[0]; gap < b->ends[1]; gap++) {
                tops[0] = GW_MAX(tops[0], heights[0][gap]);
                tops[1] = GW_MAX(tops[1], heights[1][gap]);
            }
            b->below = tops[1] < tops[0];
            b->level = tops[b->below] + 1;
            p->levels[b->below] = GW_MAX(p->levels[b->below], b->level);
            for (uint32_t gap = b->ends[0]; gap < b->ends[1]; gap++) {
                heights[b->below][gap] = b->level;
            }
        }
    }
}

/* How many bridges leave the same cycle the same way, on this side, at lower levels. Each has a
 * column of its own there, the lowest outermost, so that they nest. */
static int32_t foot_rank(const plan *p, const bridge *b, size_t end)
{
    int32_t rank = 0;
    for (const bridge *other = p->bridges; other < p->bridges + p->count; other++) {
        rank +=
            other->below == b->below && other->ends[end] == b->ends[end] && other->level < b->level;
    }
    return rank;
}

static bool fit(plan *p, gw_area area)
{
    stack_bridges(p);
    int32_t feet[2][NODES_MAX] = {{0}};
    p->box = p->m->size < 10 ? 4 : 5;
    for (const bridge *b = p->bridges; b < p->bridges + p->count; b++) {
        for (size_t end = 0; end < 2; end++) {
            const int32_t needed = ++feet[b->below][b->ends[end]];
            p->box = GW_MAX(p->box, needed);
        }
    }
    const int32_t gaps = GW_MAX((int32_t)p->m->size - 1, 1);
    p->box += (area.width - p->box - 2) / gaps - p->box - 2 >= 12 ? 2 : 0;
    p->pitch = GW_MIN((area.width - p->box) / gaps, WIDEST_PITCH);
    /* A tall window spreads the bridges out. */
    const int32_t levels = GW_MAX(p->levels[0] + p->levels[1], 1);
    p->stretch = GW_MAX(GW_MIN((area.height - p->spare - 1) / levels, 2), 1);
    return p->pitch >= p->box + LEAST_GAP && p->levels[0] + p->levels[1] < area.height;
}

/* The label goes in the first gap, where no other bridge's foot can cross it. */
static void draw_label(gw_area area, const plan *p, const bridge *b, int32_t y, gw_role role)
{
    const int32_t room = p->pitch - p->box;
    gw_buffer text = {0};
    if (b->pair.r != 0) {
        gw_putf(&text, " %s (%u,%u) ", b->pair.name.text, b->pair.r, b->pair.s);
    } else {
        gw_putf(&text, " %d pair%s ", b->edges, b->edges == 1 ? "" : "s");
    }
    if ((int32_t)text.length > room) { /* only the first word */
        text.length = 1 + strcspn(text.data + 1, " ") + 1;
    }
    const bool padded = (int32_t)text.length <= room;
    const int32_t length = (int32_t)text.length - (padded ? 0 : 2);
    gw_draw_bytes(area, (int32_t)b->ends[0] * p->pitch + p->box + (room - length) / 2, y,
                  b->marked ? GW_ROLE_CURSOR : role, text.data + !padded, (size_t)length);
    gw_buffer_clear(&text);
}

static void draw_bridge(gw_area area, const plan *p, const bridge *b)
{
    const wchar_t *const strokes = b->chosen ? L"━┃┏┓┗┛" : L"─│┌┐└┘";
    const uint32_t badge = badge_of(p, b->ends[0]);
    const gw_role role = b->chosen                          ? gw_badge_role(badge, false)
                         : b->marked                        ? GW_ROLE_STRONG
                         : badge == badge_of(p, b->ends[1]) ? GW_ROLE_MUTED
                                                            : GW_ROLE_PLAIN;
    const int32_t row = p->stretch * p->levels[0];
    const int32_t rise = p->stretch * b->level;
    const int32_t y = b->below ? row + rise : row - rise;
    const int32_t feet[] = {(int32_t)b->ends[0] * p->pitch + p->box - 1 - foot_rank(p, b, 0),
                            (int32_t)b->ends[1] * p->pitch + foot_rank(p, b, 1)};
    gw_draw_across(area, feet[0], y, feet[1] - feet[0], role, (uint32_t)strokes[0]);
    for (size_t end = 0; end < 2; end++) {
        gw_draw_down(area, feet[end], GW_MIN(y, row) + 1, rise - 1, role, (uint32_t)strokes[1]);
        gw_draw_glyph(area, feet[end], y, role, (uint32_t)strokes[2 + 2U * b->below + end]);
    }
    draw_label(area, p, b, y, role);
}

/* Returns the rows that it took. */
static int32_t draw_graph(gw_area area, const plan *p)
{
    gw_area_cut_left(&area, (area.width - p->pitch * ((int32_t)p->m->size - 1) - p->box) / 2);
    for (int32_t level = 1; level <= GW_MAX(p->levels[0], p->levels[1]); level++) {
        for (const bridge *b = p->bridges; b < p->bridges + p->count; b++) {
            if (b->level == level) {
                draw_bridge(area, p, b);
            }
        }
    }
    for (int32_t i = 0; i < (int32_t)p->m->size; i++) {
        const int32_t name = 1 + (int32_t)gw_digits((uint64_t)i + 1);
        const int32_t left = (p->box - 2 - name) / 2;
        const uint32_t badge = badge_of(p, (size_t)i);
        const bool in_rings =
            p->marked->r != 0 && (badge == gw_facts_badge(p->facts, p->marked->r) ||
                                  badge == gw_facts_badge(p->facts, p->marked->s));
        gw_drawf(area, i * p->pitch, p->stretch * p->levels[0], gw_badge_role(badge, in_rings),
                 "%c%*s%c%d%*s%c", gw_badge_brackets(badge)[0], left, "", letter(p), i + 1,
                 p->box - 2 - name - left, "", gw_badge_brackets(badge)[1]);
    }
    return p->stretch * (p->levels[0] + p->levels[1]) + 1;
}

int32_t gw_picture_node(gw_area area, int32_t x, int32_t y, gw_psi_facts *facts, uint32_t vertex,
                        bool lit)
{
    const plan p = {.stage = gw_facts_graph_stage(facts)};
    const uint32_t badge = gw_facts_badge(facts, vertex);
    return gw_drawf(area, x, y, gw_badge_role(badge, lit), "%c%c%u%c", gw_badge_brackets(badge)[0],
                    letter(&p), gw_facts_cycles(facts, p.stage)->of[vertex] + 1,
                    gw_badge_brackets(badge)[1]);
}

/* Too many cycles to draw: each with its neighbours, beginning near the marked pair. */
static int32_t draw_list(gw_area area, const plan *p)
{
    const uint32_t *const starts = gw_facts_cycles(p->facts, p->stage)->starts.items;
    const size_t marked = p->marked->r != 0 ? p->of[p->marked->r] : 0;
    const size_t rows = GW_MIN((size_t)GW_MAX(area.height - 1, 0), p->m->size);
    const size_t first = GW_MIN(marked - GW_MIN(marked, rows / 2), p->m->size - rows);
    gw_drawf(area, 0, 0, GW_ROLE_MUTED, "%zu cycles: neighbours (pairs)", p->m->size);
    gw_buffer text = {0};
    for (size_t i = first; i < first + rows; i++) {
        gw_buffer_reset(&text);
        for (size_t k = 0; k < p->m->size && (int32_t)text.length <= area.width; k++) {
            if (k != i && gw_matrix_get(p->m, i, k) != 0) {
                gw_putf(&text, " %c%zu (%d)", letter(p), k + 1, -gw_matrix_get(p->m, i, k));
            }
        }
        const int32_t y = 1 + (int32_t)(i - first);
        gw_picture_node(area, 0, y, p->facts, starts[i], p->marked->r != 0 && i == marked);
        gw_draw_text(area, (int32_t)gw_digits(p->m->size) + 3, y, GW_ROLE_PLAIN,
                     gw_buffer_text(&text));
    }
    gw_buffer_clear(&text);
    return GW_MIN(1 + (int32_t)rows, area.height);
}

int32_t gw_picture_g_psi(gw_area area, gw_psi_facts *facts, const gw_pair *marked, int32_t spare)
{
    plan p = {
        .facts = facts, .marked = marked, .stage = gw_facts_graph_stage(facts), .spare = spare};
    p.m = gw_facts_matrix(facts, p.stage);
    p.of = gw_facts_cycles(facts, p.stage)->of;
    if (p.m == NULL) {
        return 0;
    }
    bool drawn = p.m->size <= NODES_MAX && list_single_edges(&p) && fit(&p, area);
    if (!drawn && p.m->size <= NODES_MAX) {
        list_bundles(&p);
        drawn = fit(&p, area);
    }
    if (drawn) {
        return draw_graph(area, &p);
    }
    gw_area_cut_bottom(&area, GW_MIN(spare, area.height > 4 ? 2 : 0));
    return draw_list(area, &p);
}
