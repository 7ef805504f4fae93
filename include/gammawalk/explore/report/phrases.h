/* The words for the state that the text reports and the views share. */
#ifndef GAMMAWALK_EXPLORE_REPORT_PHRASES_H
#define GAMMAWALK_EXPLORE_REPORT_PHRASES_H

#include "gammawalk/explore/report/entries.h"
#include "gammawalk/explore/state/psi_facts.h"
#include "gammawalk/explore/state/walk_facts.h"

/* The walk, its labels, its generator and its minimal polynomial, as far as they are known
 * and the entries' display shows them. `state`, unless NULL, adds the route ahead. Fails only when
 * stopped. */
bool gw_entries_of_walk(gw_entries *entries, gw_walk_facts *facts, const gw_state *state,
                        gw_error *error);

/* Its two halves: the vertices and the labels, and what follows from them. */
void gw_entries_of_path(gw_entries *entries, const gw_walk_facts *facts, const gw_state *state);
bool gw_entries_of_algebra(gw_entries *entries, gw_walk_facts *facts, gw_error *error);

/* The way out of a dead end: "go back 3 arcs, to 13". */
void gw_phrase_way_back(gw_buffer *out, const gw_walk *walk);

/* The display as it applies to this walk. One that goes round kept cycles is not meant to become
 * Hamiltonian, so nothing is said of that. */
static inline gw_display gw_display_for_walk(const gw_walk_facts *facts, gw_display display)
{
    display.hidden |= facts->kept.starts.count > 0 ? GW_PARTS_ANSWERS : 0;
    return display;
}

/* Whether the walk is to be called a dead end. A stuck one is, whatever the display hides. */
bool gw_shows_dead_end(gw_walk_facts *facts, const gw_display *display);

/* What lies beyond an arc on offer: "3 cycles", "dead end", "visited". Nothing if that is hidden.
 */
void gw_phrase_offer(gw_buffer *out, const gw_offer *offer, const gw_display *display,
                     size_t digits);

/* A vertex in the forms that are shown: "10 = 1010 = x^3 + x". `width` is for the polynomial. */
void gw_phrase_vertex(gw_buffer *out, uint32_t order, uint32_t vertex, const gw_display *display,
                      size_t width);

/* The vertices with an arc into this one: "5 and 13". */
void gw_phrase_predecessors(gw_buffer *out, uint32_t order, uint32_t vertex);

/* "2 cycles, 1 join to go". */
void gw_phrase_joins_left(gw_buffer *out, gw_psi_facts *facts);

/* The name of cycle `index` of now: "C1+C2", or "D1" and so on once a cycle has been split. */
void gw_phrase_cycle_name(gw_buffer *out, gw_psi_facts *facts, size_t index, size_t width);

/* The cycles on which a pair lies: "C1 C2", or "in C1"; or those named D after a split. */
void gw_phrase_pair_place(gw_buffer *out, gw_psi_facts *facts, const gw_pair *pair);

/* What flipping the pair would do: "span 4", "3 cycles", "splits". The span is computed only with
 * `with_span`. Fails only when stopped. */
bool gw_phrase_pair_effect(gw_buffer *out, gw_psi_facts *facts, const gw_pair *pair, bool with_span,
                           const gw_job *job, gw_error *error);

/* The letters of the pairs flipped so far, "b, c", or their number if there are many. */
void gw_phrase_flips(gw_buffer *out, gw_psi_facts *facts);

/* The columns that the widest entry of M takes. */
uint32_t gw_matrix_columns(const gw_matrix *m);

/* "8 spanning trees, 3 of them with pair b", with counts of at most `digits` digits. */
void gw_phrase_trees(gw_buffer *out, gw_psi_facts *facts, size_t digits);

#endif
