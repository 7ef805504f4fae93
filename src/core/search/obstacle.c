#include "gammawalk/core/search/obstacle.h"

#include "gammawalk/core/gf2/primitive.h"
#include "gammawalk/core/paper/spans.h"

enum { FACTORED_DEGREE_MAX = 512 };

void gw_obstacle_of_span(gw_obstacle *out, uint32_t order, uint64_t span)
{
    gw_obstacle_clear(out);
    if (span < order) {
        out->kind = GW_OBSTACLE_SPAN_LOW;
    } else if (span > gw_span_greatest(order)) {
        out->kind = GW_OBSTACLE_SPAN_HIGH;
    } else if (!gw_span_is_sum(order, span)) {
        out->kind = GW_OBSTACLE_SPAN_SUM;
    } else if (span > order && 4 * span <= 5 * order) {
        out->kind = GW_OBSTACLE_SPAN_GAP;
    }
}

/* Names the factor that keeps f from dividing F. */
static void blame_factor(gw_obstacle *out, uint32_t order, const gw_poly *f)
{
    out->kind = GW_OBSTACLE_NO_DIVISOR;
    if (gw_poly_degree(f) > FACTORED_DEGREE_MAX) {
        return;
    }
    gw_factors list = {0};
    gw_poly_factor(&list, f);
    for (size_t i = 0; out->kind == GW_OBSTACLE_NO_DIVISOR && i < list.count; i++) {
        const uint32_t degree = (uint32_t)gw_poly_degree(&list.factors[i]);
        const bool foreign = gw_span_factor_count(order, degree) == 0;
        if (foreign || list.powers[i] > 1) {
            out->kind = foreign ? GW_OBSTACLE_FOREIGN : GW_OBSTACLE_REPEATED;
            gw_bits_swap(&out->factor, &list.factors[i]);
        }
    }
    gw_factors_clear(&list);
}

/* For an f without the factor x + 1, dividing F is the same as dividing x^N + 1. */
static bool test_period(gw_obstacle *out, uint32_t order, const gw_poly *f, const gw_job *job,
                        gw_error *error)
{
    uint64_t period = 0;
    if (!gw_poly_order(&period, f, gw_gamma_size(order), job, error)) {
        return false;
    }
    if (period == 0) {
        blame_factor(out, order, f);
    } else if (period != gw_gamma_size(order)) {
        out->kind = GW_OBSTACLE_PERIOD;
        out->period = (uint32_t)period;
    }
    return true;
}

bool gw_obstacle_of_minpoly(gw_obstacle *out, uint32_t order, const gw_poly *f, const gw_job *job,
                            gw_error *error)
{
    gw_obstacle_of_span(out, order, f->length - 1);
    if (gw_poly_is_one(f) || out->kind == GW_OBSTACLE_SPAN_HIGH) {
        return true;
    }
    if (!gw_bits_get(f, 0) || gw_bits_weight(f) % 2 == 0) {
        out->kind = GW_OBSTACLE_FOREIGN;
        gw_poly_set_word(&out->factor, 2U + gw_bits_get(f, 0));
        return true;
    }
    if (out->kind == GW_OBSTACLE_SPAN_SUM) {
        blame_factor(out, order, f);
        return true;
    }
    return gw_poly_degree(f) > GW_OBSTACLE_DEGREE_MAX || test_period(out, order, f, job, error);
}

void gw_obstacle_clear(gw_obstacle *obstacle)
{
    gw_bits_clear(&obstacle->factor);
    *obstacle = (gw_obstacle){0};
}
