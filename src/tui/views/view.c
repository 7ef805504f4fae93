#include "gammawalk/tui/views/view.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/tui/views/binding.h"
#include "gammawalk/tui/views/host.h"
#include "gammawalk/tui/views/stepping.h"

#define ADDRESS_OF(name) &gw_view_##name,

const gw_view_kind *gw_view_kind_at(size_t index)
{
    static const gw_view_kind *const kinds[] = {GW_EACH_VIEW(ADDRESS_OF)};
    return kinds[index];
}

const gw_view_kind *gw_view_showing(gw_shown shown)
{
    static const gw_view_kind *const kinds[GW_SHOWN_COUNT] = {
        [GW_SHOW_WALK] = &gw_view_walk,
        [GW_SHOW_JOIN] = &gw_view_join,
        [GW_SHOW_CENSUS] = &gw_view_census,
        [GW_SHOW_CIRCLE] = &gw_view_circle,
        [GW_SHOW_REGISTER] = &gw_view_register,
        [GW_SHOW_ROW] = &gw_view_row,
        [GW_SHOW_COMPONENTS] = &gw_view_components,
        [GW_SHOW_MASSEY] = &gw_view_massey};
    return kinds[shown];
}

gw_view *gw_view_create(const gw_view_kind *kind, gw_host *host)
{
    gw_view *const view = gw_alloc(1, sizeof *view);
    *view = (gw_view){.kind = kind, .host = host, .state = gw_alloc(1, kind->state_size)};
    return view;
}

void gw_view_destroy(gw_view *view)
{
    if (view->kind->destroy != NULL) {
        view->kind->destroy(view);
    }
    gw_free(view->state);
    gw_free(view);
}

void gw_view_draw(gw_view *view, gw_area area)
{
    if (view->kind->hint != NULL) {
        gw_buffer hint = {0};
        if (view->host->status.length == 0) {
            view->kind->hint(&hint, view);
        }
        gw_status_draw(view->host, &area, gw_buffer_text(&hint));
        gw_buffer_clear(&hint);
    }
    view->kind->draw(view, area);
}

void gw_view_move_by_key(gw_view *view, uint32_t code)
{
    gw_motion motion;
    if (gw_motion_of_key(&motion, code)) {
        view->kind->move(view, motion);
    }
}
