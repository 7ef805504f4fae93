/* The two things that the user steps through beside the state: a window on a circle of bits, and a
 * running register. Each is an attachment of the session, outside the undo history.
 *
 * One that was made from the walk lasts until the walk changes. One that was typed lasts until the
 * walk becomes another Hamiltonian cycle. After that the walk's own takes its place, from the
 * start. Zeroed structs are empty, and an output must be initialised.
 */
#ifndef GAMMAWALK_EXPLORE_STATE_STEPPING_H
#define GAMMAWALK_EXPLORE_STATE_STEPPING_H

#include "gammawalk/core/registers/register.h"
#include "gammawalk/explore/state/session.h"

/* Whether one that was made while the walk was `then` has lasted. */
bool gw_stepping_lasts(bool typed, const gw_walk *then, const gw_walk *now);

typedef struct {
    gw_bits bits; /* none if the walk is not a cycle */
    uint32_t width;
    int64_t slid; /* from place 0; backwards if negative */
    bool typed;
    gw_walk walk; /* as it was when this was made */
} gw_circle;

extern const gw_attachment_kind gw_circle_attachment;

/* The labels of the route if that is a Hamiltonian cycle, or else of the walk if one more arc
 * closes it. `facts` are those of the state. */
void gw_circle_of_walk(gw_circle *out, const gw_state *state, const gw_walk_facts *facts);

/* The session's circle if it still lasts, or else the walk's. */
void gw_circle_current(gw_circle *out, const gw_session *session, const gw_state *state,
                       const gw_walk_facts *facts);

/* The place of the window's first bit. */
size_t gw_circle_place(const gw_circle *circle);

void gw_circle_clear(gw_circle *circle);

typedef enum {
    GW_RUNS_NOTHING,
    GW_RUNS_RULE,     /* a typed rule */
    GW_RUNS_PREFIX,   /* the shortest linear register that begins with the known bits */
    GW_RUNS_PERIOD,   /* the shortest linear register that repeats them */
    GW_RUNS_FEEDBACK, /* the n cells that make a cycle's labels, linear or not */
} gw_running_kind;

typedef struct {
    gw_running_kind kind;
    gw_register reg;
    gw_bits target; /* the bits that it is meant to make, if any */
    size_t known;   /* how many of them it was found from; it predicts the others */
    bool typed;
    bool wants_feedback; /* the user chose GW_RUNS_FEEDBACK for the walk's register */
    gw_walk walk;        /* as it was when this was made */
} gw_running;

extern const gw_attachment_kind gw_running_attachment;

/* The shortest linear register of a cycle gives its f and its span away. */
static inline bool gw_display_shows_taps(const gw_display *display)
{
    return gw_display_shows(display, GW_PART_MINPOLY) && gw_display_shows(display, GW_PART_SPANS);
}

/* The walk's register: the shortest linear one for its labels, or with `feedback` the one of n
 * cells, which only a Hamiltonian cycle has. Fails only when stopped. */
bool gw_running_of_walk(gw_running *out, gw_walk_facts *facts, bool feedback, const gw_job *job,
                        gw_error *error);

/* The session's register if it still lasts, or else the walk's; and for the walk the one of n cells
 * unless `shows_taps`. Fails only when stopped. */
bool gw_running_current(gw_running *out, const gw_session *session, gw_walk_facts *facts,
                        bool shows_taps, const gw_job *job, gw_error *error);

/* Whether the target has a bit at this place, as one that repeats always has; and that bit. */
bool gw_running_target(bool *bit, const gw_running *running, size_t place);

/* How many of the bits made so far differ from the target. */
size_t gw_running_wrong(const gw_running *running);

void gw_running_clear(gw_running *running);

#endif
