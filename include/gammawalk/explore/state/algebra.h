/* What the three pictures of the algebra show of a session: the row, the components with the rule
 * that the user tries on them, and the bits that are fed to Berlekamp-Massey.
 *
 * The rule and the feed are attachments, outside the undo history. The rule lasts until the order
 * changes, and the feed lasts as the circle of stepping.h does. Zeroed structs are empty, and an
 * output must be initialised.
 */
#ifndef GAMMAWALK_EXPLORE_STATE_ALGEBRA_H
#define GAMMAWALK_EXPLORE_STATE_ALGEBRA_H

#include "gammawalk/core/paper/components.h"
#include "gammawalk/core/paper/row.h"
#include "gammawalk/explore/state/session.h"

/* The row after so many arcs of the route. The arcs ahead count as known. */
void gw_row_of_state(gw_row *out, const gw_state *state, size_t arcs);

/* The row is a generator, and the labels can be read from it. */
static inline bool gw_display_shows_row(const gw_display *display)
{
    return gw_display_shows(display, GW_PART_GENERATOR | GW_PART_LABELS);
}

typedef struct {
    gw_poly rule;
    uint32_t order; /* as it was when the rule was given */
} gw_trial;

extern const gw_attachment_kind gw_trial_attachment;

/* The session's rule if it still lasts at this order, or else NULL. */
const gw_poly *gw_trial_rule(const gw_session *session, uint32_t order);

/* Fails unless the route is a Hamiltonian cycle of an order up to GW_COMPONENTS_ORDER_MAX. */
bool gw_components_exist(const gw_state *state, gw_error *error);

/* The components of such a route, with the rule applied unless that is NULL. It computes only what
 * `out` does not hold already. */
void gw_components_of_state(gw_components *out, const gw_state *state, const gw_poly *rule);

/* The components sum to the labels. */
static inline bool gw_display_shows_components(const gw_display *display)
{
    return gw_display_shows(display, GW_PART_COMPONENTS | GW_PART_LABELS);
}

/* The most bits that `massey` steps through, and the most that a feed keeps for a profile. */
enum { GW_MASSEY_BITS_MAX = 4096, GW_FEED_BITS_MAX = 1 << 17 };

typedef struct {
    gw_bits bits;  /* the first of them, up to GW_FEED_BITS_MAX */
    size_t length; /* of them all */
    size_t period; /* if they are two periods, the length of one; otherwise 0 */
    size_t at;     /* how many Berlekamp-Massey has read */
    bool typed;
    gw_walk walk; /* as it was when this was made */
} gw_feed;

extern const gw_attachment_kind gw_feed_attachment;

/* How many of its bits `massey` steps through. */
static inline size_t gw_feed_steps(const gw_feed *feed)
{
    return feed->length < GW_MASSEY_BITS_MAX ? feed->length : GW_MASSEY_BITS_MAX;
}

/* These make a feed that has been read to its last step. The first takes bits that the user gave
 * while this was the walk, and a period twice over. The second takes two periods of the route's
 * labels if that is a Hamiltonian cycle, and otherwise the labels walked so far. */
void gw_feed_of_bits(gw_feed *out, const gw_bits *bits, bool is_period, const gw_walk *walk);
void gw_feed_of_walk(gw_feed *out, const gw_state *state, const gw_walk *walk);

/* The session's feed if it still lasts, or else the walk's. `walk` is that of the state. */
void gw_feed_current(gw_feed *out, const gw_session *session, const gw_state *state,
                     const gw_walk *walk);

void gw_feed_clear(gw_feed *feed);

#endif
