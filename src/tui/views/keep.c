#include "keep.h"

#include "gammawalk/explore/report/notes.h"

bool gw_keep_is_due(gw_view *view)
{
    gw_walk_facts *const facts = gw_host_walk_facts(view->host);
    return gw_greedy_is_stuck(&facts->walk, gw_facts_visited(facts));
}

static const gw_bits *taken(gw_view *view)
{
    return gw_facts_visited(gw_host_walk_facts(view->host));
}

static size_t count_starts(gw_view *view)
{
    return gw_gamma_size(gw_host_order(view->host));
}

static void label_start(gw_buffer *out, gw_view *view, uint32_t vertex)
{
    gw_put(out, gw_bits_get(taken(view), vertex) ? "-" : "free");
}

static void choose_start(gw_view *view, uint32_t vertex)
{
    if (gw_host_run(view->host, "keep %u", vertex) && gw_keep_is_due(view)) {
        gw_note_add(&view->host->status, "k keeps it too.");
    }
}

static uint32_t least_free(gw_view *view)
{
    return (uint32_t)gw_bits_find(taken(view), 0, false);
}

static const gw_menu start_menu = {.title = "Keep this cycle, and start the next at vertex",
                                   .first = 1,
                                   .count = count_starts,
                                   .label = label_start,
                                   .choose = choose_start,
                                   .current = least_free};

void gw_keep_by_key(gw_view *view)
{
    gw_host *const host = view->host;
    if (gw_psi_can_add(&gw_host_walk_facts(host)->walk) && least_free(view) <= count_starts(view)) {
        gw_host_open_menu(view, &start_menu);
    } else if (gw_host_run(host, "keep") && gw_host_front_view(host)->kind == &gw_view_walk) {
        gw_host_go_to(host, &gw_view_join);
        gw_host_say(host, "%s", gw_buffer_text(&host->session->note));
    }
}
