/* The markup of a document's text, which is ASCII and never the user's:
 *
 *     $x^12 + c_H mod F$   mathematics, spelt as in every message of the program
 *     #0110?#              bits, in a fixed-width font
 *     `finish`             a command
 *
 * Within mathematics, ^ and _ take a number, a letter or a group in round brackets; e[i+1] is
 * a place in a sequence, and x1 a register's cell; f* is a reciprocal and any other * a product;
 * -> is an arrow, and ... a row of dots.
 */
#ifndef GAMMAWALK_TEXT_DOCUMENT_MARKUP_H
#define GAMMAWALK_TEXT_DOCUMENT_MARKUP_H

#include "gammawalk/text/buffer.h"

/* The columns that `length` bytes of markup take as plain text. */
size_t gw_markup_columns(const char *text, size_t length);

/* As plain text in lines of at most `width` columns, each with its newline. The first is indented
 * by `first` columns and the others by `rest`. Short formulas are not broken. */
void gw_markup_plain(gw_buffer *out, const char *text, size_t first, size_t rest, size_t width);

/* As LaTeX; latex.c has the translation. */
void gw_markup_latex(gw_buffer *out, const char *text);

/* The same for a slide or a cell, where a row of bits must be able to break more often. */
void gw_markup_latex_narrow(gw_buffer *out, const char *text);

#endif
