/* The complementary pairs (r, s), r + s = N, of a cover. Those across two cycles are the edges of
 * the multigraph G_Psi (Section 4.2).
 *
 * The edges come first, with r in C_i and s in C_k for i < k, ordered by k - i, then i, then the
 * place of r in C_i. Naming them a, b, ..., z, aa, ... gives the letters of Figure 3. The pairs
 * within one cycle follow, in the order of that cycle, and take the next letters.
 */
#ifndef GAMMAWALK_CORE_PAPER_PAIRS_H
#define GAMMAWALK_CORE_PAPER_PAIRS_H

#include "gammawalk/core/paper/cover.h"

/* A zeroed struct has no pairs. */
typedef struct {
    uint32_t *r;
    uint32_t count; /* 2^(n-1) - 1 */
    uint32_t edges;
} gw_pairs;

/* Fails with GW_STOPPED, leaving none. */
bool gw_pairs_list(gw_pairs *out, const gw_cover *cover, const gw_cycles *cycles, const gw_job *job,
                   gw_error *error);
void gw_pairs_clear(gw_pairs *pairs);

/* The index of the pair that holds `vertex`, which is not N. */
uint32_t gw_pairs_find(const gw_pairs *pairs, uint32_t vertex);

typedef struct {
    char text[8];
} gw_pair_name;

gw_pair_name gw_pair_name_of(uint32_t index);

/* The index that a name of lower-case letters stands for, or GW_NOWHERE if it is not such a name.
 */
uint32_t gw_pair_index_of(const char *name);

#endif
