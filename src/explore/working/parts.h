/* What the files of explore/working share: the sections that topics are made of, and the way in
 * which they quote values and shorten tables. */
#ifndef GAMMAWALK_EXPLORE_WORKING_PARTS_H
#define GAMMAWALK_EXPLORE_WORKING_PARTS_H

#include "gammawalk/explore/working/division_rows.h"
#include "gammawalk/explore/working/working.h"
#include "gammawalk/text/document/table.h"

/* A section begins with its heading. It fails only when stopped. */
typedef bool gw_section(gw_working *w);

gw_section gw_working_summary, gw_working_arc, gw_working_greedy, gw_working_labels,
    gw_working_generator, gw_working_powers, gw_working_series, gw_working_euclid,
    gw_working_factors, gw_working_minpoly, gw_working_register, gw_working_feedback,
    gw_working_profile, gw_working_measures, gw_working_join, gw_working_trees, gw_working_witness,
    gw_working_fraction, gw_working_shifts, gw_working_windows, gw_working_differences;

static inline const gw_walk *gw_working_walk(const gw_working *w)
{
    return &w->facts->walk;
}

static inline uint32_t gw_working_order(const gw_working *w)
{
    return w->state->route.order;
}

static inline uint32_t gw_working_size(const gw_working *w)
{
    return gw_gamma_size(gw_working_order(w));
}

static inline bool gw_working_is_closed(const gw_working *w)
{
    return gw_walk_is_hamiltonian(gw_working_walk(w));
}

static inline bool gw_working_shows(const gw_working *w, gw_part part)
{
    return gw_display_shows(&w->display, part);
}

/* An empty buffer, and a formatted text. Like the texts below, they are freed by gw_working_clear.
 */
gw_buffer *gw_working_piece(gw_working *w);
const char *gw_working_format(gw_working *w, const char *format, ...) GW_PRINTF(2, 3);

/* A paragraph that is the same for every state, and that a document of many workings needs once. */
void gw_working_theory(gw_working *w, const char *format, ...) GW_PRINTF(2, 3);

/* Values as text, with "[...]" in those that are long. A term or a polynomial goes between $ signs,
 * bits and coefficients between # signs, and vertices in prose. */
const char *gw_working_term(gw_working *w, size_t power);
const char *gw_working_poly(gw_working *w, const gw_poly *p);
const char *gw_working_bits(gw_working *w, const gw_bits *bits);
const char *gw_working_binary(gw_working *w, uint32_t value);
/* The coefficients from the top, within `width` columns. */
const char *gw_working_coefficients(gw_working *w, const gw_poly *p, size_t width);
const char *gw_working_vertices(gw_working *w, const gw_walk *path, uint32_t count);

/* Bits for a row of a table, which shares the window with its number and `others` more columns. */
const char *gw_working_row(gw_working *w, const gw_bits *bits, size_t others);

/* The columns that those values may take. */
size_t gw_working_value_width(const gw_working *w);

/* The index of the row to show after row `i` of `count`. In a long table it skips the middle rows,
 * and adds a remark that says how many. */
size_t gw_working_next_row(gw_working *w, gw_table *table, size_t i, size_t count);

/* Says what to type to get a Hamiltonian cycle, or a Psi. `what` needs it, as in "The gcd". */
void gw_working_needs_cycle(gw_working *w, const char *what);
void gw_working_needs_psi(gw_working *w, const char *what);

/* Whether a table that works each of its N rows from the one before can be made: that takes a
 * Hamiltonian cycle of a small order. If not, it says why. */
bool gw_working_can_tabulate(gw_working *w, const char *what);

/* A long division, laid out in columns. The divisor is not zero, nor longer than the dividend. */
void gw_working_long_division(gw_working *w, gw_named_poly dividend, gw_named_poly divisor);

/* The same for the division of F. */
void gw_working_divide(gw_working *w, const gw_poly *divisor, const char *name);

/* The table of Euclid's quotients and remainders. Returns whether it reaches the remainder 0, which
 * for very long polynomials it does not. */
bool gw_working_euclid_table(gw_working *w, const gw_poly *dividend, const gw_poly *divisor);

/* Lays out Euclid's long divisions, apart from the first `skipped` of them. */
void gw_working_euclid_divisions(gw_working *w, gw_named_poly dividend, gw_named_poly divisor,
                                 size_t skipped);

void gw_working_clear(gw_working *w);

#endif
