#include "gammawalk/core/search/census.h"

#include "gammawalk/core/base/memory.h"

#include <math.h>

/* The family borrows the walk. */
static gw_family completions_of(const gw_walk *walk)
{
    return (gw_family){.kind = walk->labels.length > 0 ? GW_FAMILY_COMPLETIONS : GW_FAMILY_ALL,
                       .walk = *walk};
}

bool gw_census_exact(gw_census *out, const gw_walk *walk, const gw_job *job, gw_error *error)
{
    const gw_family completions = completions_of(walk);
    return gw_enumerate_check(walk, error) &&
           gw_census_take(out, &completions, (gw_census_plan){0}, job, error);
}

bool gw_census_sample(gw_census *out, const gw_walk *walk, uint64_t k, uint64_t seed,
                      const gw_job *job, gw_error *error)
{
    const gw_family completions = completions_of(walk);
    return gw_census_take(out, &completions, (gw_census_plan){.draws = k, .seed = seed}, job,
                          error);
}

void gw_census_copy(gw_census *out, const gw_census *census)
{
    gw_census_clear(out);
    *out = *census;
    out->family = (gw_family){0};
    gw_family_copy(&out->family, &census->family);
    out->listed = gw_alloc(census->span_count, sizeof *out->listed);
    out->spans = gw_alloc(census->span_count, sizeof *out->spans);
    out->minpolys = gw_alloc(census->minpoly_count, sizeof *out->minpolys);
    for (size_t i = 0; i < census->span_count; i++) {
        out->spans[i] = census->spans[i];
        gw_bits_copy(&out->listed[i], &census->listed[i]);
    }
    for (size_t i = 0; i < census->minpoly_count; i++) {
        out->minpolys[i].count = census->minpolys[i].count;
        gw_bits_copy(&out->minpolys[i].minpoly, &census->minpolys[i].minpoly);
    }
}

void gw_census_clear(gw_census *census)
{
    for (size_t i = 0; i < census->minpoly_count; i++) {
        gw_bits_clear(&census->minpolys[i].minpoly);
    }
    for (size_t i = 0; i < census->span_count; i++) {
        gw_bits_clear(&census->listed[i]);
    }
    gw_family_clear(&census->family);
    gw_free(census->listed);
    gw_free(census->minpolys);
    gw_free(census->spans);
    *census = (gw_census){0};
}

size_t gw_census_row_of(const gw_census *census, uint32_t span)
{
    size_t row = 0;
    while (row < census->span_count && census->spans[row].span != span) {
        row++;
    }
    return row;
}

uint64_t gw_census_count(const gw_census *census, uint32_t span)
{
    const size_t row = gw_census_row_of(census, span);
    return row < census->span_count ? census->spans[row].count : 0;
}

size_t gw_census_listed_max(uint32_t order)
{
    enum { MOST = 2048, LEAST = 4, VERTICES = 1 << 18 };
    return GW_MIN(GW_MAX((size_t)VERTICES >> order, LEAST), MOST);
}

size_t gw_census_listed(const gw_census *census, size_t row)
{
    return census->listed[row].length / gw_gamma_size(census->order);
}

void gw_census_cycle(gw_walk *out, const gw_census *census, size_t row, size_t index)
{
    const size_t size = gw_gamma_size(census->order);
    gw_walk_begin(out, census->order, census->family.walk.start);
    gw_bits_slice(&out->labels, &census->listed[row], index * size, size);
}

uint64_t gw_census_greatest(const gw_census *census)
{
    return gw_census_count(census, gw_census_greatest_span(census));
}

gw_interval gw_census_interval(uint64_t count, uint64_t total)
{
    const double z = 1.959963984540054; /* 2.5% of a normal distribution lies above this */
    const double hits = (double)count;
    const double draws = (double)total;
    const double centre = (hits + z * z / 2) / (draws + z * z);
    const double radius = z * sqrt(hits * (draws - hits) / draws + z * z / 4) / (draws + z * z);
    /* For a share of 0 or 1, rounding must not leave the share outside its own interval. */
    return (gw_interval){count == 0 ? 0 : centre - radius, count == total ? 1 : centre + radius};
}

double gw_span_heuristic(uint32_t order)
{
    double log_share = 0;
    for (uint32_t degree = 2; degree <= order; degree++) {
        log_share += gw_span_factor_count(order, degree) * log1p(-1.0 / (UINT32_C(1) << degree));
    }
    return exp(log_share);
}
