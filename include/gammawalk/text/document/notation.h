/* Typesetting the names in a plain ASCII sentence, for figures: Psi, and a name with a subscript,
 * such as Gamma_4, G_Psi or C_12. A subscript is a number, a letter or Psi. Spaces or punctuation
 * set each name apart. A formula stands between two $ signs, and is spelt as in a document
 * (src/text/document/markup.h). */
#ifndef GAMMAWALK_TEXT_DOCUMENT_NOTATION_H
#define GAMMAWALK_TEXT_DOCUMENT_NOTATION_H

#include "gammawalk/core/paper/cover.h"
#include "gammawalk/text/buffer.h"

typedef enum {
    GW_IN_LATEX,
    GW_IN_SVG,
    GW_IN_SVG_TITLE, /* which cannot be typeset */
    GW_IN_DOT        /* within an HTML-like label */
} gw_markup;

/* Whatever else has a meaning in the markup is escaped. */
void gw_put_notation(gw_buffer *out, const char *text, gw_markup markup);

/* A generous guess at the width of such a text, since the reader's machine chooses the font. */
double gw_text_extent(const char *text, uint32_t size);

/* "(4, 7, 1, 2)": the cycle of the cover from `start`, as the paper writes it. */
void gw_put_cycle(gw_buffer *out, const gw_cover *cover, uint32_t start);

/* `value`, which is not negative, with from 1 to 9 decimals after a point, in any locale. */
void gw_put_decimal(gw_buffer *out, double value, uint32_t decimals);

typedef struct {
    char text[16];
} gw_percent;

/* A share from 0 to 1, as "62.50%". Rounding never makes "some" look like "none", or "most" like
 * "all": those are "<0.01%" and ">99.99%". */
gw_percent gw_percent_of(double share);

#endif
