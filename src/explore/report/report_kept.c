#include "gammawalk/explore/report/report_kept.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/report/notes.h"

void gw_note_short_cycle(gw_buffer *out, const gw_walk *walk)
{
    gw_note_add(out, "%u -> %u closes a short cycle, through %u of the %u vertices.",
                gw_walk_end(walk), walk->start, gw_walk_size(walk), gw_gamma_size(walk->order));
}

void gw_entries_of_kept(gw_entries *entries, const gw_psi *kept)
{
    enum { CYCLE_COLUMNS_LEAST = 30, FRAME_COLUMNS = 7 };
    const size_t count = kept->starts.count;
    if (count == 0) {
        return;
    }
    gw_buffer *const value = gw_entries_add(entries, "kept", GW_ENTRY_PLAIN);
    for (size_t i = 0; i < count; i++) {
        const size_t room = entries->width - GW_MIN(value->length, entries->width);
        if (i > 0 && room < CYCLE_COLUMNS_LEAST) {
            gw_putf(value, " [...] %zu more", count - i);
            entries->shortened = true;
            break;
        }
        gw_putf(value, "%sC%zu (", i > 0 ? " " : "", i + 1);
        entries->shortened |= !gw_write_psi_cycle(
            value, kept, i, GW_MAX(room / (count - i), CYCLE_COLUMNS_LEAST) - FRAME_COLUMNS);
        gw_put_char(value, ')');
    }
}

bool gw_report_kept_key(gw_report *report)
{
    const gw_psi *const kept = &report->state->kept;
    if (kept->starts.count == 0 || !gw_json_key(report->json, "kept")) {
        return true;
    }
    gw_walk path = {0};
    bool ok = true;
    gw_json_open_array(report->json);
    for (size_t i = 0; ok && i < kept->starts.count; i++) {
        ok = gw_cover_path(&path, &kept->cover, kept->starts.items[i], report->job, report->error);
        if (ok) {
            gw_report_vertices(report->json, &path, (uint32_t)path.labels.length);
        }
    }
    gw_json_close_array(report->json);
    gw_walk_clear(&path);
    return ok;
}
