/* The pencil: the working of a cycle or of Psi, asked for a line at a time. Each line is a task.
 * Until the last is settled, the answers are hidden everywhere. It works on its own copy of the
 * state, so walking elsewhere meanwhile does not disturb it. */
#ifndef GAMMAWALK_EXPLORE_PENCIL_PENCIL_H
#define GAMMAWALK_EXPLORE_PENCIL_PENCIL_H

#include "gammawalk/explore/language/resume.h"
#include "gammawalk/explore/practice/exercise.h"
#include "gammawalk/explore/tasks/task.h"

/* Up to here F fits a line of the screen, and a determinant a sheet of paper. */
enum { GW_PENCIL_ORDER_MAX = 6, GW_PENCIL_CYCLES_MAX = 8 };

typedef enum {
    GW_PENCIL_GENERATOR, /* the labels, then c_H */
    GW_PENCIL_GCD,       /* from c_H to d */
    GW_PENCIL_MINPOLY,   /* from c_H to f */
    GW_PENCIL_TREES,     /* the pairs, the rows of M, the number of trees */
    /* These have no name. */
    GW_PENCIL_SPAN, /* the whole way, from the labels */
    GW_PENCIL_ANY   /* that, or the trees if there is a Psi and no cycle */
} gw_pencil_goal;

/* The goals' names in that order, separated by spaces. */
extern const char gw_pencil_goal_names[];

typedef struct {
    gw_pencil_goal goal;
    bool by_factors;   /* d comes from c_H mod each factor of F, and not from Euclid */
    bool names_method; /* the user chose between those two */
    bool fresh;        /* draw a cycle or a Psi, even if there is one */
    bool of_exercise;  /* work on that of the open exercise instead */
} gw_pencil_plan;

typedef struct gw_pencil gw_pencil;

extern const gw_attachment_kind gw_pencil_attachment;
extern const gw_restorer gw_pencil_restorer;

/* The pencil that is out in the session, or NULL. */
static inline gw_pencil *gw_pencil_of(const gw_session *session)
{
    return gw_session_attached(session, &gw_pencil_attachment);
}

typedef enum {
    GW_PENCIL_UNFINISHED,        /* or it is not about the cycle or the Psi that the session has */
    GW_PENCIL_ON_SOMETHING_ELSE, /* a Psi for a cycle or the other way round, or a lower order */
    GW_PENCIL_WITH_GAPS,         /* it filled in some of the results, or stops short of them */
    GW_PENCIL_OWN_WORK /* the user gave c_H, d, f and the span; or the pairs, M and the count */
} gw_pencil_outcome;

/* How far the session's pencil answers a task that was set on this state. */
gw_pencil_outcome gw_pencil_outcome_for(const gw_session *session, const gw_state *set);

/* These stage the change and report it. Beginning the same working again keeps the lines that are
 * settled. gw_pencil_open_line goes back to the line of this name, or stays on the one in hand for
 * NULL, and opens its long division. */
bool gw_pencil_begin(gw_call *call, const gw_pencil_plan *plan);
bool gw_pencil_open_line(gw_call *call, const char *name);
void gw_pencil_end(gw_call *call);

/* What follows is for the view. */

const gw_pencil_plan *gw_pencil_plan_of(const gw_pencil *pencil);

/* The cycle while its labels are the line in hand, and otherwise NULL. */
gw_exercise *gw_pencil_picture(gw_pencil *pencil);

/* The name of the line in hand, or NULL once all are settled. */
const char *gw_pencil_in_hand(const gw_pencil *pencil);

bool gw_pencil_asks_for_f(const gw_pencil *pencil);

/* Whether the line in hand has a long division that is not yet open. */
bool gw_pencil_can_open(const gw_pencil *pencil);

/* Of the lines so far that have a long division, the name of this one, or NULL past the last. It
 * writes the division to `out`, unless that is NULL. */
const char *gw_pencil_division(gw_buffer *out, const gw_pencil *pencil, size_t index);

typedef enum {
    GW_INK_PLAIN = 'p',
    GW_INK_QUIET = 'q',
    GW_INK_STRONG = 's',
    GW_INK_RIGHT = 'r',
    GW_INK_WRONG = 'w',
    GW_INK_LABEL = 'l'
} gw_ink;

/* The working so far, in ASCII. The line in hand is at the bottom. A zeroed struct is empty. */
typedef struct {
    gw_buffer text;
    gw_buffer inks;     /* a gw_ink for each byte of the text */
    size_t division_at; /* where in the text the open long division begins; 0 if none is open */
} gw_sheet;

void gw_pencil_sheet(gw_sheet *out, gw_pencil *pencil, size_t width);
void gw_sheet_clear(gw_sheet *sheet);

#endif
