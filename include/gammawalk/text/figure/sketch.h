/* A document's small drawings: in characters for plain text, and as scenes for LaTeX. */
#ifndef GAMMAWALK_TEXT_FIGURE_SKETCH_H
#define GAMMAWALK_TEXT_FIGURE_SKETCH_H

#include "gammawalk/core/gf2/poly.h"
#include "gammawalk/text/document/document.h"

/* The shift register of a characteristic polynomial with a constant term and a degree of at least
 * 2, loaded with the first of `bits`. Returns false if "[...]" stands for some of its cells. */
bool gw_sketch_register(gw_document *document, const gw_poly *p, const gw_bits *bits);

/* A register with more cells than there are places is drawn with a gap in the middle. This is the
 * cell at a place, or SIZE_MAX within the gap. */
size_t gw_sketch_cell_at(size_t place, size_t places, size_t cells);

/* A linear complexity profile, as gw_berlekamp_massey gives it, beside the line of slope 1/2.
 * There is at least one span. */
void gw_sketch_profile(gw_document *document, const uint32_t *spans, size_t count);

/* The autocorrelation of a modified de Bruijn sequence, as gw_measure_autocorrelation gives it,
 * about the -1 of an m-sequence; with a sentence on how to read it. */
void gw_sketch_autocorrelation(gw_document *document, const int32_t *values, size_t count);

#endif
