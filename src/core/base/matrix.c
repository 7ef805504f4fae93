#include "gammawalk/core/base/matrix.h"

#include "gammawalk/core/base/memory.h"

#include <flint/fmpz.h>
#include <flint/fmpz_mat.h>

void gw_matrix_zeros(gw_matrix *out, size_t size)
{
    gw_matrix_clear(out);
    out->entries = gw_alloc(size * size, sizeof *out->entries);
    out->size = size;
}

void gw_matrix_clear(gw_matrix *m)
{
    gw_free(m->entries);
    *m = (gw_matrix){0};
}

void gw_matrix_add_arc(gw_matrix *m, size_t from, size_t to)
{
    m->entries[from * m->size + from]++;
    m->entries[from * m->size + to]--;
}

/* A row above `size` with 1 or -1 in this column, if the column has few entries there; or -1. */
static slong unit_in_sparse_column(const fmpz_mat_t a, slong size, slong column)
{
    enum { FEW = 8 };
    slong found = -1;
    slong entries = 0;
    for (slong row = 0; row < size && entries <= FEW; row++) {
        entries += !fmpz_is_zero(fmpz_mat_entry(a, row, column));
        found = fmpz_is_pm1(fmpz_mat_entry(a, row, column)) ? row : found;
    }
    return entries <= FEW ? found : -1;
}

/* Clears the unit's column with it, and moves both to the last row and column of those in use.
 * Returns the sign by which the determinant differs from that of the rest. */
static int32_t eliminate(fmpz_mat_t a, slong size, slong row, slong column)
{
    const slong last = size - 1;
    const int32_t unit = fmpz_sgn(fmpz_mat_entry(a, row, column));
    for (slong i = 0; i < size; i++) {
        fmpz_swap(fmpz_mat_entry(a, i, column), fmpz_mat_entry(a, i, last));
    }
    for (slong k = 0; k < size; k++) {
        fmpz_swap(fmpz_mat_entry(a, row, k), fmpz_mat_entry(a, last, k));
    }
    for (slong i = 0; i < last; i++) {
        fmpz *const times = fmpz_mat_entry(a, i, last);
        fmpz_mul_si(times, times, unit);
        for (slong k = 0; k < last && !fmpz_is_zero(times); k++) {
            fmpz_submul(fmpz_mat_entry(a, i, k), times, fmpz_mat_entry(a, last, k));
        }
    }
    return (row == last) == (column == last) ? unit : -unit;
}

/* The matrices that count completions have three entries a row. Units can take most of their rows
 * out without a division, which leaves FLINT's dense method a much smaller matrix. */
static void find_determinant(fmpz_t out, fmpz_mat_t a)
{
    slong size = fmpz_mat_nrows(a);
    int32_t sign = 1;
    for (slong column = size - 1; column >= 0 && size > 1; column--) {
        const slong row = unit_in_sparse_column(a, size, column);
        if (row >= 0) {
            sign *= eliminate(a, size--, row, column);
        }
    }
    fmpz_mat_t rest;
    fmpz_mat_window_init(rest, a, 0, 0, size, size);
    fmpz_mat_det(out, rest); /* 1 for the 0 by 0 matrix */
    fmpz_mat_window_clear(rest);
    fmpz_mul_si(out, out, sign);
}

char *gw_matrix_cofactor(const gw_matrix *m)
{
    const slong size = (slong)m->size - 1;
    fmpz_mat_t minor;
    fmpz_t determinant;
    fmpz_mat_init(minor, size, size);
    fmpz_init(determinant);
    for (slong i = 0; i < size; i++) {
        for (slong k = 0; k < size; k++) {
            fmpz_set_si(fmpz_mat_entry(minor, i, k),
                        gw_matrix_get(m, (size_t)i + 1, (size_t)k + 1));
        }
    }
    find_determinant(determinant, minor);

    /* Room for the digits, a sign and the NUL. We allocate it ourselves, so that gw_free may
     * release it. */
    char *const text = gw_alloc(fmpz_sizeinbase(determinant, 10) + 2, 1);
    fmpz_get_str(text, 10, determinant);
    fmpz_clear(determinant);
    fmpz_mat_clear(minor);
    return text;
}
