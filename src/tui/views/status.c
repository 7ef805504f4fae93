/* The status: the rows under a view that say what has just happened. */
#include "gammawalk/tui/views/host.h"

#include "gammawalk/core/base/memory.h"

#include <ctype.h>
#include <string.h>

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

void gw_status_draw(const gw_host *host, gw_area *area, const char *hint)
{
    enum { USUAL_ROWS = 2 };
    const bool busy = host->busy && host->progress.length > 0;
    const char *const message = busy                      ? gw_buffer_text(&host->progress)
                                : host->status.length > 0 ? gw_buffer_text(&host->status)
                                                          : hint;
    char *const text = gw_duplicate(message, strlen(message));
    break_at_sentence(text, area->width - 2);
    const int32_t rows = GW_MIN(gw_rows_for(text, area->width - 2), area->height / 2);
    const gw_area status = gw_area_inside(gw_area_cut_bottom(area, GW_MAX(rows, USUAL_ROWS)));
    const gw_role role = busy                    ? GW_ROLE_STRONG
                         : host->status_is_error ? GW_ROLE_ERROR
                                                 : GW_ROLE_PLAIN;
    gw_draw_wrapped(status, status.height - rows, role, text);
    gw_free(text);
}
