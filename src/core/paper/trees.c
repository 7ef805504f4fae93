#include "gammawalk/core/paper/trees.h"

char *gw_trees_count(const gw_matrix *m)
{
    return gw_matrix_cofactor(m);
}

void gw_trees_matrix_by_edges(gw_matrix *out, uint32_t order, const gw_cycles *cycles)
{
    const uint32_t size = gw_gamma_size(order);
    gw_matrix_zeros(out, cycles->starts.count);
    for (uint32_t r = 1; r < size; r++) {
        const uint32_t i = cycles->of[r];
        const uint32_t k = cycles->of[size - r];
        if (i != k) {
            gw_matrix_add_arc(out, i, k); /* 1 more at (i, i), and 1 less at (i, k) */
        }
    }
}

/* Counts each pair once, with no branch in the long loop, and makes M from the counts. */
void gw_trees_matrix(gw_matrix *out, uint32_t order, const gw_cycles *cycles)
{
    const uint32_t size = gw_gamma_size(order);
    const size_t count = cycles->starts.count;
    gw_matrix_zeros(out, count);
    int32_t *const m = out->entries;
    for (uint32_t r = 1; r <= size / 2 && count > 1; r++) {
        m[cycles->of[r] * count + cycles->of[size - r]]++;
    }
    for (size_t i = 0; i < count; i++) {
        m[i * count + i] = 0;
        for (size_t k = 0; k < i; k++) {
            const int32_t edges = m[i * count + k] + m[k * count + i];
            m[i * count + k] = m[k * count + i] = -edges;
            m[i * count + i] += edges;
            m[k * count + k] += edges;
        }
    }
}
