/* The top row of the Walk view, which says what has just happened; and the first screen. */
#include "walk.h"

#include "gammawalk/core/base/memory.h"

typedef struct {
    gw_role role;
    bool ends; /* the walk can go no further, so the news fills its row */
    gw_buffer headline;
    gw_buffer reason;
} news;

static void tell_arc(news *n, const gw_walked *walked)
{
    const gw_walk *const walk = &walked->facts->walk;
    const bool label = gw_bits_get(&walk->labels, walk->labels.length - 1);
    gw_putf(&n->headline, "%u ━━> %u", gw_walk_vertex(walk, walk->labels.length - 1),
            gw_walk_end(walk));
    if (gw_shows_dead_end(walked->facts, &walked->display)) {
        n->role = GW_ROLE_ERROR_FILLED;
        gw_put(&n->headline, ": dead end");
        gw_put(&n->reason, "no way on visits every vertex; Backspace goes back");
        return;
    }
    n->role = gw_filled_arc_role(label);
    gw_putf(&n->headline, " %s", gw_gamma_colour(label));
    if (gw_display_shows(&walked->display, GW_PART_LABELS)) {
        gw_putf(&n->reason, "label %d; ", label);
    }
    const gw_bits *const visited = gw_facts_visited(walked->facts);
    const size_t left = visited->length - gw_bits_weight(visited);
    gw_putf(&n->reason, "%zu %s still to visit", left, left == 1 ? "vertex" : "vertices");
}

static void tell(news *n, const gw_walked *walked)
{
    const gw_walk *const walk = &walked->facts->walk;
    if (gw_walk_is_hamiltonian(walk)) {
        *n = (news){.role = GW_ROLE_CHOSEN_FILLED, .ends = true};
        gw_put(&n->headline, "A Hamiltonian cycle!");
        gw_putf(&n->reason, "It visits every vertex once, and comes back to %u.", walk->start);
    } else if (gw_facts_stuck(walked->facts)) {
        *n = (news){.role = GW_ROLE_ERROR_FILLED, .ends = true};
        gw_putf(&n->headline, "Stuck at %u.", gw_walk_end(walk));
        if (gw_display_shows(&walked->display, GW_PART_PAIRS)) {
            gw_putf(&n->reason, "The arc back to %u closes a short cycle. k keeps it.",
                    walk->start);
        } else { /* a lesson has not come to joining yet */
            gw_putf(&n->reason, "The arc back to %u comes before all are visited.", walk->start);
        }
    } else if (walk->labels.length == 0) {
        n->role = GW_ROLE_CURSOR;
        gw_putf(&n->headline, "Start at %u", walk->start);
        gw_put(&n->reason, gw_state_has_kept(walked->state)
                               ? "walk the next cycle, until you are stuck again"
                               : "visit every vertex once, and come back");
    } else {
        tell_arc(n, walked);
    }
}

int32_t gw_walk_draw_news(gw_area area, const gw_walked *walked, bool with_reason)
{
    news n = {0};
    tell(&n, walked);
    gw_draw_across(area, 0, 0, n.ends ? area.width : 0, n.role, ' ');
    int32_t x = gw_drawf(area, 0, 0, n.role, " %s ", gw_buffer_text(&n.headline));
    if ((with_reason || n.ends) && x + 1 + (int32_t)n.reason.length <= area.width) {
        x = gw_draw_text(area, x + 1, 0, n.ends ? n.role : GW_ROLE_PLAIN,
                         gw_buffer_text(&n.reason));
    }
    gw_buffer_clear(&n.headline);
    gw_buffer_clear(&n.reason);
    return n.ends ? area.width : x;
}

void gw_walk_draw_welcome(gw_area banner, gw_area below, uint32_t order)
{
    static const char *const rows[][2] = {
        {"Why", "Write 0 for each blue arrow taken and 1 for each red, and a round trip makes a "
                "keystream for a cipher. How hard is yours to predict?"},
        {"Play", "Press r to take the red arrow, or b the blue one. u takes it back."},
        {"Learn", "New here? Press 5 for the lessons. ? explains the words on any screen."}};
    const int32_t x = gw_draw_text(banner, 0, 0, GW_ROLE_CURSOR, " The game ") + 1;
    if (banner.width >= 76) {
        gw_drawf(banner, x, 0, GW_ROLE_STRONG,
                 "Follow the arrows to visit all %u numbers once, and come back.",
                 gw_gamma_size(order));
    } else {
        gw_draw_text(banner, x, 0, GW_ROLE_STRONG, "Visit every number once, and come back.");
    }
    const gw_area names = gw_area_cut_left(&below, 7);
    int32_t needed[GW_COUNT(rows) + 1] = {0}; /* by each row and those after it */
    for (size_t i = GW_COUNT(rows); i-- > 0;) {
        needed[i] = needed[i + 1] + gw_rows_for(rows[i][1], below.width);
    }
    const bool spaced = needed[0] + (int32_t)GW_COUNT(rows) - 1 <= below.height;
    int32_t y = 0;
    for (size_t i = needed[0] > below.height; i < GW_COUNT(rows); i++) {
        gw_draw_text(names, 0, y, GW_ROLE_STRONG, rows[i][0]);
        y = gw_draw_wrapped(below, y, GW_ROLE_PLAIN, rows[i][1]) + spaced;
    }
}
