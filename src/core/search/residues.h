/* The minimal polynomial of a cycle's labels in a few table look-ups, for small orders.
 *
 * By Theorem 20 it is the product of those irreducible factors of F that leave the labels a residue
 * other than zero. The residues are linear in the labels, so each byte of labels is one look-up.
 * Packed side by side, they take as many words as the labels do.
 */
#ifndef GAMMAWALK_CORE_SEARCH_RESIDUES_H
#define GAMMAWALK_CORE_SEARCH_RESIDUES_H

#include "gammawalk/core/base/job.h"
#include "gammawalk/core/gf2/factor_table.h"

enum {
    GW_RESIDUES_ORDER_MAX = 8,
    GW_RESIDUES_WORDS_MAX = 4,
    GW_RESIDUES_FACTORS_MAX = 34 /* those of F at order 8 */
};

/* A divisor of F is known by its key: the sum of the marks of its factors. */
typedef struct {
    uint32_t words; /* that hold N labels */
    uint32_t factor_count;
    gw_factor factors[GW_RESIDUES_FACTORS_MAX]; /* from the greatest down */
    uint64_t marks[GW_RESIDUES_FACTORS_MAX];    /* one bit for each */
    uint64_t tops[GW_RESIDUES_WORDS_MAX];       /* the highest bit of each residue */
    uint64_t *table; /* the residues of each value of each byte of labels */
} gw_residues;

/* Past GW_RESIDUES_ORDER_MAX there are no tables, and only gw_residues_span may be used. */
void gw_residues_init(gw_residues *out, uint32_t order);
void gw_residues_clear(gw_residues *residues);

/* gw_period_span of a cycle's labels, from the tables if there are any. */
bool gw_residues_span(size_t *span, const gw_residues *residues, const gw_bits *labels,
                      const gw_job *job, gw_error *error);

/* The keys of the minimal polynomials of `count` cycles, whose labels follow one another, each in
 * `words` words as in a gw_bits. */
void gw_residues_keys(uint64_t *keys, const gw_residues *residues, const uint64_t *labels,
                      size_t count);

uint32_t gw_residues_degree(const gw_residues *residues, uint64_t key);
void gw_residues_poly(gw_poly *out, const gw_residues *residues, uint64_t key);

/* The key of gcd(p, F). */
uint64_t gw_residues_key_of(const gw_residues *residues, const gw_poly *p);

/* The key of the reciprocal, which is the minimal polynomial of the labels reversed. */
uint64_t gw_residues_reciprocal(const gw_residues *residues, uint64_t key);

#endif
