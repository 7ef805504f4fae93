/* Square integer matrices and their exact cofactors, which count spanning trees and completions. */
#ifndef GAMMAWALK_CORE_BASE_MATRIX_H
#define GAMMAWALK_CORE_BASE_MATRIX_H

#include <stddef.h>
#include <stdint.h>

/* A zeroed struct is the 0 by 0 matrix. */
typedef struct {
    size_t size;
    int32_t *entries; /* row by row */
} gw_matrix;

static inline int32_t gw_matrix_get(const gw_matrix *m, size_t row, size_t column)
{
    return m->entries[row * m->size + column];
}

void gw_matrix_zeros(gw_matrix *out, size_t size);
void gw_matrix_clear(gw_matrix *m);

/* Counts one arc in a Laplacian: 1 more on the diagonal, and 1 less at (from, to). */
void gw_matrix_add_arc(gw_matrix *m, size_t from, size_t to);

/* The determinant without the first row and column, in decimal. The size is at least 1.
 * Release the text with gw_free. */
char *gw_matrix_cofactor(const gw_matrix *m);

#endif
