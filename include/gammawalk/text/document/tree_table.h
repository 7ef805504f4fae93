/* The spanning trees of G_Psi as a table like the paper's Table 4: each tree's pairs, the cycle
 * that they give, its labels, and the minimal polynomial f and the span of those labels. */
#ifndef GAMMAWALK_TEXT_DOCUMENT_TREE_TABLE_H
#define GAMMAWALK_TEXT_DOCUMENT_TREE_TABLE_H

#include "gammawalk/core/paper/trees.h"
#include "gammawalk/text/write.h"

/* Past this order one row is taller than a page. */
enum { GW_LATEX_TABLE_ORDER_MAX = 8 };

/* A bare file has at most this many trees at n = 5, and half as many at each further order. */
enum { GW_BARE_TREES_MAX = 128 };

typedef struct {
    const gw_cover *psi;
    const gw_cycles *cycles;
    const gw_pairs *pairs;
    const char *count;   /* of the trees, in decimal; NULL if they are not counted */
    gw_poly_style style; /* of the polynomials in CSV */
    const gw_job *job;
    bool left; /* the cycles are those of now, and some "edges" may lie within one */
} gw_tree_table;

typedef struct {
    const gw_numbers *pairs; /* their indices */
    const gw_walk *cycle;
    const gw_poly *f;
} gw_tree_row;

/* Returns false to end the listing. */
typedef bool gw_tree_row_visitor(void *data, const gw_tree_row *row);

/* Visits the rows of a table whose count passes gw_trees_check_listable. Fails with GW_STOPPED. */
bool gw_tree_table_each(const gw_tree_table *table, gw_tree_row_visitor *visit, void *data,
                        gw_error *error);

/* The letters of the pairs with these indices. */
void gw_write_pair_names(gw_buffer *out, const gw_numbers *pairs, const char *separator);

/* The next three fail with GW_LIMIT before they write anything, or with GW_STOPPED. */

/* A whole document. A long table breaks over pages. */
bool gw_tree_table_write_latex(gw_buffer *out, const gw_tree_table *table, gw_error *error);

/* A bare file (fitting.h). Up to n = 4 it is a table that one slide holds. Beyond that no slide is
 * wide enough for a row, so each tree gets a few lines, over as many slides as they need. */
bool gw_tree_table_write_bare(gw_buffer *out, const gw_tree_table *table, gw_error *error);

/* A spreadsheet takes bits for a number, even in quotes, and drops leading zeros and late digits.
 * So the last column repeats the labels after "0b", which it keeps as text. */
bool gw_tree_table_write_csv(gw_buffer *out, const gw_tree_table *table, gw_error *error);

#endif
