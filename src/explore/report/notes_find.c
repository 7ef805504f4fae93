#include "gammawalk/explore/report/notes_find.h"

#include "gammawalk/core/lowspan/directed.h"
#include "gammawalk/core/paper/spans.h"
#include "gammawalk/text/write.h"

#include <inttypes.h>

enum { POLY_WIDTH = 60 };

/* What follows "has" or "with". */
static void put_goal(gw_buffer *out, const gw_goal *goal)
{
    if (goal->minpoly == NULL) {
        gw_putf(out, "span %" PRIu64, goal->span);
        return;
    }
    gw_put(out, "labels of minimal polynomial f = ");
    gw_write_poly_within(out, goal->minpoly, POLY_WIDTH);
}

static void put_factor_counts(gw_buffer *out, uint32_t order)
{
    const char *separator = "";
    for (uint32_t degree = 2; degree <= order; degree++) {
        const uint32_t count = gw_span_factor_count(order, degree);
        if (count > 0) {
            gw_putf(out, "%s%u of degree %u",
                    degree == order && *separator != '\0' ? " and " : separator, count, degree);
            separator = ", ";
        }
    }
}

static void put_bad_factor(gw_buffer *out, uint32_t order, const gw_obstacle *obstacle)
{
    gw_put(out, "A minimal polynomial divides F, and f does not: ");
    if (obstacle->kind == GW_OBSTACLE_NO_DIVISOR) {
        gw_put(out, "the division leaves a remainder.");
        return;
    }
    gw_put(out, "it has the factor ");
    gw_write_poly_within(out, &obstacle->factor, POLY_WIDTH);
    if (obstacle->kind == GW_OBSTACLE_REPEATED) {
        gw_put(out, " more than once, and F has no repeated factor.");
    } else {
        gw_putf(
            out,
            ", but every irreducible factor of F has a degree that divides n = %u and exceeds 1.",
            order);
    }
}

static void put_obstacle(gw_buffer *out, uint32_t order, const gw_obstacle *obstacle)
{
    switch (obstacle->kind) {
    case GW_OBSTACLE_SPAN_LOW:
        gw_putf(out,
                "The span, which is the degree of the minimal polynomial, is at least n = %u: a "
                "shorter register has too few states for the period %u.",
                order, gw_gamma_size(order));
        break;
    case GW_OBSTACLE_SPAN_HIGH:
        gw_putf(out, "A minimal polynomial divides F, so its degree, the span, is at most %u.",
                gw_span_greatest(order));
        break;
    case GW_OBSTACLE_SPAN_SUM:
        gw_put(out,
               "The span is a sum of degrees of different irreducible factors of F (Theorem 3), "
               "and F has only ");
        put_factor_counts(out, order);
        gw_put_char(out, '.');
        break;
    case GW_OBSTACLE_SPAN_GAP:
        gw_putf(out,
                "A span other than n = %u is greater than 5n/4, so at least %u: Section 2 of the "
                "paper cites a proof of this.",
                order, 5 * order / 4 + 1);
        break;
    case GW_OBSTACLE_PERIOD:
        gw_putf(out, "The period (order) of f is %u, and Theorem 1 needs 2^n - 1 = %u.",
                obstacle->period, gw_gamma_size(order));
        break;
    default:
        put_bad_factor(out, order, obstacle);
    }
}

/* What an exhaustive search went through. */
static void put_coverage(gw_buffer *out, const gw_goal *goal, const gw_finding *finding)
{
    if (finding->method == GW_FIND_EXHAUSTIVE) {
        gw_putf(out, "The search covered all %" PRIu64 " cycles",
                UINT64_C(1) << (gw_gamma_cycles_exponent(goal->order)));
    } else if (finding->method == GW_FIND_PREFIXES) {
        gw_putf(out, "An exact search extended every possible prefix of %" PRIu64 " labels by f",
                gw_goal_span(goal));
    } else {
        gw_put(out,
               "An exact search covered, up to rotation and decimation, every sequence of the ");
        gw_put_counted(out, finding->polynomials, "possible polynomial");
        gw_put(out, " of that degree");
    }
}

static void put_none(gw_buffer *out, const gw_goal *goal, const gw_finding *finding)
{
    gw_putf(out, "None: no Hamiltonian cycle of Gamma_%u has ", goal->order);
    put_goal(out, goal);
    gw_put(out, ". ");
    if (finding->method == GW_FIND_RULED_OUT) {
        put_obstacle(out, goal->order, &finding->obstacle);
    } else {
        put_coverage(out, goal, finding);
        gw_put(out, ", so this is a proof.");
    }
}

/* Roughly how long an effort takes. */
static void put_duration(gw_buffer *out, uint64_t effort)
{
    static const struct {
        uint64_t seconds;
        const char *name;
    } units[] = {{86400, "day"}, {3600, "hour"}, {60, "minute"}, {1, "second"}};
    const uint64_t seconds = effort * GW_FIND_EFFORT_SECONDS;
    size_t i = 0;
    while (seconds < 2 * units[i].seconds) {
        i++;
    }
    gw_put_counted(out, (seconds + units[i].seconds / 2) / units[i].seconds, units[i].name);
}

static void put_advice(gw_buffer *out, const gw_goal *goal, const gw_finding *finding)
{
    const uint64_t exact = gw_exact_effort(goal);
    const uint64_t reach = gw_directed_reach(goal->order);
    if (finding->method == GW_FIND_DIRECTED) {
        gw_put(out, " Try another --seed, or --effort K for K times the work.");
    } else if (reach > 0) {
        gw_put(out, " The span is too low for the directed search.");
    } else {
        gw_put(out, " Random cycles have spans close to the greatest; for those, try another "
                    "--seed, or --effort K for K times as many.");
    }
    if (exact <= GW_FIND_EFFORT_MAX) {
        gw_putf(out, " An exact search would settle it with --effort %" PRIu64 ", in roughly ",
                exact);
        put_duration(out, exact);
        gw_put(out, " on two cores.");
    }
    if (goal->minpoly != NULL) {
        gw_putf(out, " With --span %" PRIu64 " any polynomial of that degree would do.",
                gw_goal_span(goal));
    } else if (goal->span < reach) {
        gw_putf(out, " Spans from about %" PRIu64 " up are usually found.", reach);
    }
}

static void put_not_found(gw_buffer *out, const gw_goal *goal, const gw_finding *finding)
{
    gw_putf(out, "Not found: %" PRIu64 " random cycles of Gamma_%u%s were tried for ",
            finding->tried, goal->order,
            finding->method == GW_FIND_DIRECTED ? " and a directed search" : "");
    put_goal(out, goal);
    gw_putf(out, ". That proves nothing, as there are 2^%u cycles.",
            gw_gamma_cycles_exponent(goal->order));
    put_advice(out, goal, finding);
}

static void put_found_all(gw_buffer *out, const gw_goal *goal, const gw_finding *finding)
{
    if (goal->any) {
        gw_putf(out, "Found all %" PRIu64 " Hamiltonian cycles of Gamma_%u.", finding->count,
                goal->order);
    } else {
        gw_put(out, "Found ");
        gw_put_counted(out, finding->count, "cycle");
        gw_put(out, " with ");
        put_goal(out, goal);
        gw_putf(out, "; Gamma_%u has no more. ", goal->order);
        put_coverage(out, goal, finding);
        gw_put_char(out, '.');
    }
    gw_put(out, " The route is now the first.");
}

static void put_found(gw_buffer *out, const gw_goal *goal, const gw_finding *finding)
{
    gw_put(out, "Found a cycle with ");
    put_goal(out, goal);
    switch (finding->method) {
    case GW_FIND_REGISTER:
        gw_put(out, ": the m-sequence of a primitive polynomial.");
        break;
    case GW_FIND_RANDOM:
        gw_put(out, ", after trying ");
        gw_put_counted(out, finding->tried, "random cycle");
        gw_put_char(out, '.');
        break;
    case GW_FIND_DIRECTED:
        gw_put(out, ", by a directed search among the ways to reorder pieces of a cycle.");
        break;
    case GW_FIND_EXHAUSTIVE:
        gw_put(out, ", by going through the cycles in turn.");
        break;
    default:
        gw_put(out, ", by an exact search. ");
        if (finding->count == 1) {
            gw_put(out, "It is the only one.");
        } else {
            gw_putf(out, "There are %" PRIu64 ", which --all lists.", finding->count);
        }
    }
}

void gw_note_finding(gw_buffer *out, const gw_goal *goal, const gw_finding *finding, bool all)
{
    if (finding->count > 0) {
        (all ? put_found_all : put_found)(out, goal, finding);
    } else if (gw_find_is_exhaustive(finding->method)) {
        put_none(out, goal, finding);
    } else {
        put_not_found(out, goal, finding);
    }
}
