#include "gammawalk/tui/widgets/entries.h"

#include "gammawalk/core/base/memory.h"

#include <string.h>

enum { NAME_COLUMNS = 8 };

/* How soon an entry goes when rows are short: the lower, the sooner. */
static uint32_t worth(const gw_entries *entries, size_t index)
{
    const gw_entry_kind kind = entries->items[index].kind;
    bool after_result = false;
    for (size_t i = 0; i < index; i++) {
        after_result |= entries->items[i].kind == GW_ENTRY_RESULT;
    }
    return entries->items[index].marked   ? 5
           : kind == GW_ENTRY_DETAIL      ? 0
           : after_result                 ? 1
           : kind == GW_ENTRY_LABELS      ? 2
           : kind == GW_ENTRY_PROVISIONAL ? 1
           : kind == GW_ENTRY_PLAIN       ? 3
                                          : 4;
}

/* Marks the entries to leave out, so that the others fit. Returns whether they all do. */
static bool choose_entries(bool *hidden, const gw_entries *entries, gw_area values)
{
    int32_t rows = 0;
    for (size_t i = 0; i < entries->count; i++) {
        rows += gw_rows_for(gw_buffer_text(&entries->items[i].value), values.width);
        hidden[i] = false;
    }
    const bool fit = rows <= values.height;
    for (uint32_t level = 0; level < 5; level++) {
        for (size_t i = entries->count; i-- > 0 && rows > values.height;) {
            if (worth(entries, i) == level && (level < 4 || entries->display.marked_parts != 0)) {
                hidden[i] = true;
                rows -= gw_rows_for(gw_buffer_text(&entries->items[i].value), values.width);
            }
        }
    }
    return fit;
}

static gw_role entry_role(const gw_entry *entry)
{
    return entry->marked                         ? GW_ROLE_MARKED
           : entry->kind == GW_ENTRY_RESULT      ? GW_ROLE_STRONG
           : entry->kind == GW_ENTRY_PROVISIONAL ? GW_ROLE_MUTED
                                                 : GW_ROLE_PLAIN;
}

/* The fullest gloss that fits after the value. Where there is room they stand in one column. */
static void draw_gloss(gw_area area, int32_t y, const gw_entry *entry)
{
    enum { GAP = 2, COLUMN = 60 };
    const int32_t least = (int32_t)GW_MIN(entry->value.length, (size_t)area.width) + GAP;
    for (const char *at = entry->gloss; at != NULL && *at != '\0'; at += *at == '|') {
        const int32_t length = (int32_t)strcspn(at, "|");
        const int32_t most = area.width - length - (int32_t)strlen("<- ");
        if (least <= most) {
            gw_drawf(area, GW_MAX(least, GW_MIN(most, COLUMN)), y, GW_ROLE_MUTED, "<- %.*s", length,
                     at);
            return;
        }
        at += length;
    }
}

bool gw_draw_entries(gw_area area, gw_entry_source *source, void *data)
{
    const gw_area names = gw_area_cut_left(&area, NAME_COLUMNS);
    gw_entries entries = {.extras = "press x", .glossed = true};
    bool hidden[GW_COUNT(entries.items)];
    for (int32_t rows = GW_MAX(area.height / 3, 1); rows > 0; rows--) {
        gw_entries_clear(&entries);
        /* Breaking at spaces wastes the end of each line but the last. */
        entries.width = (size_t)GW_MAX(rows * (area.width - 8) + 8, 1);
        source(&entries, data);
        if (choose_entries(hidden, &entries, area)) {
            break;
        }
    }
    int32_t y = 0;
    bool shortened = entries.shortened;
    for (size_t i = 0; i < entries.count; i++) {
        const gw_entry *const entry = &entries.items[i];
        shortened |= hidden[i];
        if (!hidden[i]) {
            gw_draw_text(names, 0, y, entry_role(entry), entry->name);
            draw_gloss(area, y, entry);
            const char *const value = gw_buffer_text(&entry->value);
            y = entry->kind == GW_ENTRY_LABELS && !entry->marked
                    ? gw_draw_wrapped_labels(area, y, value)
                    : gw_draw_wrapped(area, y, entry_role(entry), value);
        }
    }
    gw_entries_clear(&entries);
    return shortened;
}

void gw_draw_gap_hint(gw_area below)
{
    static const char hint[] = " v shows every value in full ";
    const gw_area rule = {below.x, below.y - 1, below.width, 1};
    gw_draw_text(rule, rule.width - (int32_t)strlen(hint), 0, GW_ROLE_MUTED, hint);
}
