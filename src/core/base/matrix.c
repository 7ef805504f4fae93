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
    fmpz_mat_det(determinant, minor); /* 1 for the 0 by 0 matrix */

    /* Room for the digits, a sign and the NUL. We allocate it ourselves, so that gw_free may
     * release it. */
    char *const text = gw_alloc(fmpz_sizeinbase(determinant, 10) + 2, 1);
    fmpz_get_str(text, 10, determinant);
    fmpz_clear(determinant);
    fmpz_mat_clear(minor);
    return text;
}
