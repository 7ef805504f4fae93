/* A short list of named values, each fitted to a width, for a report or a view to lay out. */
#ifndef GAMMAWALK_EXPLORE_REPORT_ENTRIES_H
#define GAMMAWALK_EXPLORE_REPORT_ENTRIES_H

#include "gammawalk/core/base/job.h"
#include "gammawalk/explore/state/display.h"
#include "gammawalk/text/write_walk.h"

typedef enum {
    GW_ENTRY_PLAIN,
    GW_ENTRY_LABELS,      /* 0s and 1s that stand for blue and red */
    GW_ENTRY_RESULT,      /* the line that the others lead to */
    GW_ENTRY_PROVISIONAL, /* may change as the walk goes on */
    GW_ENTRY_DETAIL       /* the first to go when there is little room */
} gw_entry_kind;

typedef struct {
    const char *name;
    gw_entry_kind kind;
    bool marked;
    const char *gloss; /* what it is in plain words, for a view with room to spare; or NULL */
    gw_buffer value;
} gw_entry;

/* Set the first six members and zero the rest. */
typedef struct {
    size_t width; /* for each value; GW_WHOLE leaves nothing out */
    gw_poly_style poly;
    const char *extras; /* how to ask for what is past the live limits, as in "press x" */
    const gw_job *job;
    gw_display display;
    bool glossed; /* the glosses will be shown */

    gw_entry items[16];
    size_t count;
    bool shortened;    /* some value has a gap */
    gw_buffer dropped; /* takes the text of a hidden entry */
    bool is_dropping;  /* the latest entry was hidden */
} gw_entries;

/* Adds an entry, and returns the buffer for its value. */
gw_buffer *gw_entries_add(gw_entries *entries, const char *name, gw_entry_kind kind);

/* The same for a value that these parts hold. This is where a value is hidden: if the display hides
 * one of the parts, there is no entry, and whatever is written for it is dropped. */
gw_buffer *gw_entries_add_part(gw_entries *entries, uint32_t parts, const char *name,
                               gw_entry_kind kind);

/* Makes the latest entry stand out if the display marks one of these parts. */
void gw_entries_mark(gw_entries *entries, uint32_t parts);

/* Gives the latest entry its gloss. Shorter ones may follow in the text, each after a '|'. */
void gw_entries_gloss(gw_entries *entries, const char *gloss);

static inline bool gw_entries_show(const gw_entries *entries, gw_part part)
{
    return gw_display_shows(&entries->display, part);
}

/* Takes note of whether the latest value was written whole. */
void gw_entries_note_gap(gw_entries *entries, bool is_whole);

/* Removes the entries, and keeps the settings. */
void gw_entries_clear(gw_entries *entries);

/* The columns left for a value, leaving `reserved` for what is to follow; never very few. */
size_t gw_entries_room(const gw_entries *entries, const gw_buffer *value, size_t reserved);

/* Adds a polynomial or bits to a value, leaving `reserved` columns for what is to follow. */
void gw_entries_put_poly(gw_entries *entries, gw_buffer *value, const gw_poly *p, size_t reserved);
void gw_entries_put_bits(gw_entries *entries, gw_buffer *value, const gw_bits *bits,
                         size_t reserved);

/* Adds an entry whose whole value is a polynomial. */
static inline void gw_entries_add_poly(gw_entries *entries, const char *name, gw_entry_kind kind,
                                       const gw_poly *p)
{
    gw_entries_put_poly(entries, gw_entries_add(entries, name, kind), p, 0);
}

#endif
