/* Writing walks and what is known of their generators. A `width` is the most columns to use, with
 * "[...]" for what is left out of the middle; each function returns whether nothing was. */
#ifndef GAMMAWALK_TEXT_WRITE_WALK_H
#define GAMMAWALK_TEXT_WRITE_WALK_H

#include "gammawalk/core/paper/generator.h"
#include "gammawalk/core/paper/psi.h"
#include "gammawalk/text/write.h"

/* The width that never leaves anything out. Adding a few columns to it does not overflow. */
#define GW_WHOLE (SIZE_MAX / 4)

/* The first `count` vertices of the path, separated by spaces. */
bool gw_write_vertices(gw_buffer *out, const gw_walk *path, uint32_t count, size_t width);

/* The vertices of cycle `index` of Psi, likewise. */
bool gw_write_psi_cycle(gw_buffer *out, const gw_psi *psi, size_t index, size_t width);

/* The vertices in a set, in increasing order: "3, 6 and 9", or "3, 6, 9 and 20 more". */
void gw_write_vertex_set(gw_buffer *out, const gw_bits *set, size_t most);

/* A vertex three ways: "10 = 1010 = x^3 + x". Here `width` is for the polynomial, which loses
 * its spaces, or is dropped, if it does not fit. */
void gw_write_vertex_forms(gw_buffer *out, uint32_t order, uint32_t vertex, size_t width);

/* The coefficients from the top, with ? for each that is open: "10100?????1". What is left out
 * is chosen so that the latest coefficient fixed from the top stays in sight. A width below 24
 * counts as 24. */
bool gw_write_partial_bits(gw_buffer *out, const gw_partial_poly *p, size_t width);

/* The fixed terms, with ??? for the open ones: "x^10 + x^8 + ??? + 1". Dots there would read as a
 * run of powers. Writes nothing and returns false if they do not fit. */
bool gw_write_partial_terms(gw_buffer *out, const gw_partial_poly *p, size_t width);

/* A decimal count, in full if it has at most `width` (8 or more) digits, else like "1.3e36". */
void gw_write_count(gw_buffer *out, const char *count, size_t width);

#endif
