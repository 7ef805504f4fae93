/* From the program's ASCII to LaTeX: characters, formulas and tables.
 * markup.h describes the spelling that is read. */
#ifndef GAMMAWALK_TEXT_DOCUMENT_LATEX_H
#define GAMMAWALK_TEXT_DOCUMENT_LATEX_H

#include "gammawalk/text/buffer.h"

/* What gw_put_latex_text needs in the preamble. */
extern const char gw_latex_text_preamble[];

/* A character of prose, escaped if it means something to LaTeX. */
void gw_latex_put_character(gw_buffer *out, char c);

/* A formula without markup around it, such as Gamma_4, between $ signs. */
void gw_latex_put_formula(gw_buffer *out, const char *text, size_t length);

/* A table that is written a row at a time. A row is LaTeX, with a tab between its cells. */
typedef struct {
    gw_buffer *out;
    const char *environment;
    bool framed;          /* by a rule above and a rule below */
    bool repeats_heading; /* on each page, which needs the environment longtable */
    size_t column_count;  /* set by gw_latex_table_open */
} gw_latex_table;

/* `columns` is the environment's argument, such as "llr". */
void gw_latex_table_open(gw_latex_table *table, const char *columns, const char *heading);

/* A row without a tab is a remark across all columns. */
void gw_latex_table_row(const gw_latex_table *table, const char *row);

void gw_latex_table_close(const gw_latex_table *table);

#endif
