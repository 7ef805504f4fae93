/* What the views and the text reports leave out, and what they make stand out. A lesson hides what
 * it has not taught yet and marks what it speaks of; a task hides its answer. JSON is never hidden.
 * A zeroed struct shows everything and marks nothing. */
#ifndef GAMMAWALK_EXPLORE_STATE_DISPLAY_H
#define GAMMAWALK_EXPLORE_STATE_DISPLAY_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef enum {
    GW_PART_WALK = 1 << 0, /* the list of vertices walked */
    GW_PART_LABELS = 1 << 1,
    GW_PART_ARCS = 1 << 2,   /* where the arcs out of a vertex lead, and those into it come from */
    GW_PART_TABLE = 1 << 3,  /* the list of all vertices with their arcs */
    GW_PART_BINARY = 1 << 4, /* a vertex as bits */
    GW_PART_POLYNOMIAL = 1 << 5, /* a vertex as a polynomial */
    GW_PART_COUNTS = 1 << 6,     /* of the Hamiltonian cycles that go on from here */
    GW_PART_DEAD_ENDS = 1 << 7,
    GW_PART_GENERATOR = 1 << 8, /* c_H and g */
    GW_PART_GCD = 1 << 9,       /* d and F */
    GW_PART_MINPOLY = 1 << 10,  /* f */
    GW_PART_SERIES = 1 << 11,   /* the series and f* */
    GW_PART_SPANS = 1 << 12,
    GW_PART_PAIRS = 1 << 13, /* which cycles each pair lies on, and what it would do */
    GW_PART_G_PSI = 1 << 14,
    GW_PART_MATRIX = 1 << 15,     /* M */
    GW_PART_TREES = 1 << 16,      /* their number and their list */
    GW_PART_COMPONENTS = 1 << 17, /* what the register of each factor of F makes */
    GW_PART_ROOTS = 1 << 18,      /* of those factors */
    GW_PARTS_ALL = (1 << 19) - 1,

    /* All that gives a puzzle away. */
    GW_PARTS_ANSWERS = GW_PART_COUNTS | GW_PART_DEAD_ENDS | GW_PART_GENERATOR | GW_PART_GCD |
                       GW_PART_MINPOLY | GW_PART_SERIES | GW_PART_SPANS | GW_PART_TREES |
                       GW_PART_COMPONENTS
} gw_part;

/* The parts' names in that order, separated by spaces. */
extern const char gw_part_names[];

enum { GW_MARKS_MAX = 32 };

/* A vertex, if `to` is 0; otherwise an arc. */
typedef struct {
    uint32_t from;
    uint32_t to;
} gw_marked;

typedef struct {
    uint32_t hidden; /* of gw_part */
    uint32_t asked;  /* those of them that would give away the answer to an open task */
    uint32_t marked_parts;
    gw_marked marks[GW_MARKS_MAX];
    size_t mark_count;
    uint32_t pair; /* a vertex of the pair that Join is to begin on, or 0 */
} gw_display;

/* Whether none of these gw_parts is hidden. */
static inline bool gw_display_shows(const gw_display *display, uint32_t parts)
{
    return (display->hidden & parts) == 0;
}

/* Whether the circle of the cycle's labels, and its register, would give away an open task. */
static inline bool gw_display_withholds_stepping(const gw_display *display)
{
    return (display->asked & (GW_PART_LABELS | GW_PART_MINPOLY | GW_PART_SPANS)) != 0;
}

bool gw_display_marks(const gw_display *display, uint32_t from, uint32_t to);

#endif
