#include "gammawalk/explore/report/entries.h"

#include "gammawalk/core/base/memory.h"

#include <errno.h>

gw_buffer *gw_entries_add(gw_entries *entries, const char *name, gw_entry_kind kind)
{
    gw_entry *const entry = &entries->items[entries->count++];
    entries->is_dropping = false;
    *entry = (gw_entry){.name = name, .kind = kind};
    return &entry->value;
}

gw_buffer *gw_entries_add_part(gw_entries *entries, uint32_t parts, const char *name,
                               gw_entry_kind kind)
{
    if (!gw_display_shows(&entries->display, parts)) {
        entries->is_dropping = true;
        entries->dropped.failure = ECANCELED;
        return &entries->dropped;
    }
    gw_buffer *const value = gw_entries_add(entries, name, kind);
    gw_entries_mark(entries, parts);
    return value;
}

void gw_entries_mark(gw_entries *entries, uint32_t parts)
{
    if (!entries->is_dropping) {
        entries->items[entries->count - 1].marked |= (entries->display.marked_parts & parts) != 0;
    }
}

void gw_entries_gloss(gw_entries *entries, const char *gloss)
{
    if (!entries->is_dropping) {
        entries->items[entries->count - 1].gloss = gloss;
    }
}

void gw_entries_note_gap(gw_entries *entries, bool is_whole)
{
    entries->shortened |= !is_whole && !entries->is_dropping;
}

void gw_entries_clear(gw_entries *entries)
{
    while (entries->count > 0) {
        gw_buffer_clear(&entries->items[--entries->count].value);
    }
    entries->shortened = false;
}

size_t gw_entries_room(const gw_entries *entries, const gw_buffer *value, size_t reserved)
{
    enum { LEAST = 24 };
    const size_t used = value->length + reserved;
    return entries->width >= GW_WHOLE ? GW_WHOLE : GW_MAX(entries->width, used + LEAST) - used;
}

void gw_entries_put_poly(gw_entries *entries, gw_buffer *value, const gw_poly *p, size_t reserved)
{
    if (entries->poly != GW_POLY_TERMS || entries->width >= GW_WHOLE) {
        gw_write_poly(value, p, entries->poly);
        return;
    }
    /* F is easier to take in with dots, even where all its terms would fit. */
    const bool long_run = p->length > 8 && gw_bits_find(p, 0, false) == p->length;
    gw_entries_note_gap(
        entries,
        gw_write_poly_within(value, p, long_run ? 24 : gw_entries_room(entries, value, reserved)));
}

void gw_entries_put_bits(gw_entries *entries, gw_buffer *value, const gw_bits *bits,
                         size_t reserved)
{
    gw_entries_note_gap(
        entries, gw_write_bits_within(value, bits, gw_entries_room(entries, value, reserved)));
}
