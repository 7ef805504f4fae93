/* Cofactors, against FLINT's determinant of the whole minor. */
#include "gammawalk/core/base/matrix.h"
#include "gammawalk/core/base/memory.h"
#include "support/check.h"

#include <flint/fmpz.h>
#include <flint/fmpz_mat.h>

static char *plain_cofactor(const gw_matrix *m)
{
    const slong size = (slong)m->size - 1;
    fmpz_mat_t minor;
    fmpz_t determinant;
    fmpz_mat_init(minor, size, size);
    fmpz_init(determinant);
    for (slong i = 0; i < size * size; i++) {
        fmpz_set_si(fmpz_mat_entry(minor, i / size, i % size),
                    gw_matrix_get(m, i / size + 1, i % size + 1));
    }
    fmpz_mat_det(determinant, minor);
    char *const text = gw_alloc(fmpz_sizeinbase(determinant, 10) + 2, 1);
    fmpz_get_str(text, 10, determinant);
    fmpz_clear(determinant);
    fmpz_mat_clear(minor);
    return text;
}

TEST(sparse_and_dense_cofactors_have_the_right_value_and_sign)
{
    gw_rng rng = gw_rng_seeded(1);
    size_t negative = 0;
    for (size_t round = 0; round < 400; round++) {
        gw_matrix m = {0};
        gw_matrix_zeros(&m, 1 + round % 40);
        const size_t entries = m.size * (2 + gw_rng_below(&rng, 12));
        for (size_t i = 0; i < entries; i++) {
            m.entries[gw_rng_below(&rng, m.size * m.size)] = (int32_t)gw_rng_below(&rng, 5) - 2;
        }
        char *const fast = gw_matrix_cofactor(&m);
        char *const plain = plain_cofactor(&m);
        assert_string_equal(fast, plain);
        negative += plain[0] == '-';
        gw_free(fast);
        gw_free(plain);
        gw_matrix_clear(&m);
    }
    assert_between(negative, 80, 200);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(sparse_and_dense_cofactors_have_the_right_value_and_sign)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
