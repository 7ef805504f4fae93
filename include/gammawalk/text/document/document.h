/* A document that is composed once and comes out as plain text or as LaTeX, block by block. Its
 * text is in the markup that src/text/document/markup.h describes. */
#ifndef GAMMAWALK_TEXT_DOCUMENT_DOCUMENT_H
#define GAMMAWALK_TEXT_DOCUMENT_DOCUMENT_H

#include "gammawalk/text/buffer.h"

/* The least width for plain text, and the columns of fixed-width type on a LaTeX page. */
enum { GW_DOCUMENT_NARROWEST = 38, GW_DOCUMENT_PAGE = 84, GW_DOCUMENT_INDENT = 2 };

typedef enum { GW_BLOCK_NONE, GW_BLOCK_FORMULA, GW_BLOCK_OTHER } gw_block;

typedef struct {
    gw_buffer *out;
    bool latex;
    bool bare;             /* LaTeX to \input, as on a slide */
    bool keeps_subscripts; /* plain text has C_1 for a cycle, as LaTeX does, and not C1 */
    bool goes_on;          /* gw_document_end does nothing, since another part follows */
    size_t width;          /* for prose */
    size_t room;           /* for a table or a picture, after its indent */
    gw_block last;
} gw_document;

/* Prose takes `width` columns, and tables and pictures up to `wide`. */
gw_document gw_document_plain(gw_buffer *out, size_t width, size_t wide);

/* Writes the preamble, and the title unless that is NULL. It needs only LaTeX's required packages
 * and TikZ, and can hold any bare file of fitting.h, such as a figure, as a block. */
gw_document gw_document_latex(gw_buffer *out, const char *title);

/* Begins a bare file (fitting.h), with tables narrow enough for a slide. A heading at its very
 * beginning is left out, since the frame has a title. */
gw_document gw_document_bare(gw_buffer *out);

void gw_document_end(gw_document *document);

/* In plain text a heading has a rule of its own length below it: = for level 1 and - for 2. */
void gw_document_heading(gw_document *document, uint32_t level, const char *format, ...)
    GW_PRINTF(3, 4);

void gw_document_paragraph(gw_document *document, const char *format, ...) GW_PRINTF(2, 3);

/* An indented line. Those that follow one another form one block. */
void gw_document_formula(gw_document *document, const char *format, ...) GW_PRINTF(2, 3);

/* For plain text only: lines without markup, each with its newline and within `room`. */
void gw_document_picture(gw_document *document, const char *lines);

/* The user's text, in UTF-8, for a document of gw_document_latex. Latin letters keep their accents.
 * A character that the font lacks is printed as its code, like [U+674E], and then the result is
 * false. */
bool gw_put_latex_text(gw_buffer *out, const char *text);

/* Writes the blank line before a block, for the tables and sketches that write their own. */
void gw_document_open_block(gw_document *document, gw_block block);

#endif
