#include "gammawalk/tui/views/view.h"

#include "gammawalk/core/base/memory.h"

#include <ctype.h>
#include <string.h>

const gw_view *gw_view_at(gw_view_id id)
{
    static const gw_view *const views[GW_VIEWS] = {[GW_VIEW_WALK] = &gw_view_walk,
                                                   [GW_VIEW_JOIN] = &gw_view_join,
                                                   [GW_VIEW_ALGEBRA] = &gw_view_algebra,
                                                   [GW_VIEW_CENSUS] = &gw_view_census,
                                                   [GW_VIEW_LESSONS] = &gw_view_lessons};
    return views[id];
}

void gw_view_switch(gw_ui *ui, gw_view_id id)
{
    ui->view = id;
    gw_ui_say(ui, "%s", "");
    if (gw_view_at(id)->enter != NULL && !ui->busy.active) {
        gw_view_at(id)->enter(ui);
    }
}

/* Two rows read best if the break falls between sentences. */
static void break_at_sentence(char *text, int32_t width)
{
    const int32_t length = (int32_t)strlen(text);
    for (int32_t at = GW_MIN(width, length - 1);
         length > width && at > 0 && length - at - 1 <= width; at--) {
        if (text[at] == ' ' && text[at - 1] == '.' && !islower((uint8_t)text[at + 1])) {
            text[at] = '\n';
            return;
        }
    }
}

void gw_view_draw_status(gw_ui *ui, gw_area *area, const char *hint)
{
    enum { USUAL_ROWS = 2 };
    const bool busy = ui->busy.active && ui->busy.progress.length > 0;
    const char *const message = busy                    ? gw_buffer_text(&ui->busy.progress)
                                : ui->status.length > 0 ? gw_buffer_text(&ui->status)
                                                        : hint;
    char *const text = gw_duplicate(message, strlen(message));
    break_at_sentence(text, area->width - 2);
    const int32_t rows = GW_MIN(gw_rows_for(text, area->width - 2), area->height / 2);
    const gw_area status = gw_area_inside(gw_area_cut_bottom(area, GW_MAX(rows, USUAL_ROWS)));
    const gw_role role = busy                  ? GW_ROLE_STRONG
                         : ui->status_is_error ? GW_ROLE_ERROR
                                               : GW_ROLE_PLAIN;
    gw_draw_wrapped(status, status.height - rows, role, text);
    gw_free(text);
}
