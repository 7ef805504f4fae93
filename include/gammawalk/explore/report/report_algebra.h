/* The row, the components and Berlekamp-Massey, in words and in JSON. The pictures share the words.
 * Each phrase leaves out what the display hides, and so may write nothing. */
#ifndef GAMMAWALK_EXPLORE_REPORT_REPORT_ALGEBRA_H
#define GAMMAWALK_EXPLORE_REPORT_REPORT_ALGEBRA_H

#include "gammawalk/core/gf2/massey.h"
#include "gammawalk/explore/report/report.h"
#include "gammawalk/explore/state/algebra.h"

/* The row at the route's position, and the arc that led to it. A zeroed struct is empty. */
typedef struct {
    uint32_t order;
    size_t arcs;
    gw_bits fallen; /* the labels of those arcs */
    gw_row before;  /* these two are empty before the first arc */
    gw_row shifted;
    gw_row now;
} gw_row_move;

void gw_row_move_of(gw_row_move *out, const gw_state *state);
void gw_row_move_clear(gw_row_move *move);

/* "g", "x g" or "x^3 g". */
void gw_phrase_row_name(gw_buffer *out, size_t arcs);

/* What the last arc did to the row, in a sentence. */
void gw_phrase_row_shift(gw_buffer *out, const gw_row_move *move, const gw_display *display);

/* That the row is c_H, or is hidden, or which bit falls off next. */
void gw_phrase_row_outlook(gw_buffer *out, const gw_row_move *move, const gw_display *display);

void gw_report_row(gw_report *report);

/* What stands beside a component that is shown: "silent: in d", "in f", "silenced" or "not silent".
 */
const char *gw_component_verdict(const gw_components *components, const gw_component *component,
                                 const gw_display *display);

/* The exponents of a factor's roots: "1, 2, 4, 8". */
void gw_phrase_roots(gw_buffer *out, const gw_factor *factor, uint32_t order);

/* What alpha is, in a sentence. */
void gw_phrase_alpha(gw_buffer *out, uint32_t order);

/* The rule and its degree, within `width` columns if that can be done: as a product of factors of F
 * if it is one, and multiplied out. Returns false if it has a gap. */
bool gw_phrase_rule(gw_buffer *out, const gw_components *components, size_t width);

/* What the components show: the span, or with a rule whether the labels obey it, and why. */
void gw_phrase_components(gw_buffer *out, const gw_components *components,
                          const gw_display *display);

/* Which components of a Hamiltonian cycle are silent. */
void gw_entries_of_silence(gw_entries *entries, const gw_walk *cycle);

/* For a state whose components exist. `rule` may be NULL. */
void gw_report_components(gw_report *report, const gw_poly *rule);

/* Berlekamp-Massey at a feed's place. A zeroed struct is empty. */
typedef struct {
    gw_massey run;
    gw_correction correction; /* of the last bit read, if that was mispredicted */
    gw_poly minpoly;
} gw_massey_move;

void gw_massey_move_of(gw_massey_move *out, const gw_feed *feed);
void gw_massey_move_clear(gw_massey_move *move);

/* Fails if the feed has no bits, or if they are labels that the display hides. */
bool gw_feed_check(const gw_feed *feed, const gw_display *display, gw_error *error);

/* "Berlekamp-Massey on two periods of the labels". */
void gw_phrase_feed(gw_buffer *out, const gw_feed *feed);

/* What happened at the last bit read, in a sentence or two. */
void gw_phrase_massey_step(gw_buffer *out, const gw_massey_move *move, const gw_display *display);

/* The correction, the rule that results, and its span. */
void gw_entries_of_massey(gw_entries *entries, const gw_massey_move *move);

void gw_report_massey(gw_report *report, const gw_feed *feed);

#endif
