/* Counting the cycles of each span, or drawing a sample of them. */
#include "gammawalk/explore/language/command.h"

#include "gammawalk/explore/report/report_census.h"

#include <inttypes.h>

/* Days of work at the smallest order, and still exact as a JSON number. */
#define SAMPLE_MAX UINT64_C(1000000000000)

static bool count_all(gw_call *call, gw_census *census, const gw_walk *empty)
{
    gw_error why = {0};
    return gw_census_exact(census, empty, call->job, &why) ||
           GW_FAIL(call->error, why.fault, "%s%s", why.text,
                   why.fault == GW_LIMIT ? ": draw some instead, as with 'census --sample 100'"
                                         : "");
}

static bool draw_sample(gw_call *call, gw_census *census, const gw_walk *empty, const char *word)
{
    uint64_t size = 0;
    if (!gw_word_number(&size, word, "the size of the sample", call->error)) {
        return false;
    }
    if (size == 0 || size > SAMPLE_MAX) {
        return GW_FAIL(call->error, size == 0 ? GW_REFUSED : GW_LIMIT,
                       "a sample has from 1 to %" PRIu64 " cycles, not %" PRIu64, SAMPLE_MAX, size);
    }
    return gw_census_sample(census, empty, size, gw_rng_next(gw_call_rng(call)), call->job,
                            call->error);
}

static bool run_census(gw_call *call)
{
    const char *const sample = gw_call_option(call, "--sample");
    const gw_walk empty = {.order = gw_call_order(call),
                           .start = gw_gamma_size(gw_call_order(call))};
    gw_census census = {0};
    if (!gw_call_expect(call, 0, 0) || !(sample != NULL ? draw_sample(call, &census, &empty, sample)
                                                        : count_all(call, &census, &empty))) {
        return false;
    }
    gw_report_census(call->report, &census);
    gw_stage_census(&call->staged, &census);
    gw_census_clear(&census);
    call->request = GW_WANT_CENSUS;
    return true;
}

const gw_command gw_command_census = {
    .name = "census",
    .arguments = "[--sample K]",
    .summary = "count the cycles of each span",
    .details = "Exact up to n = 6, where --full lists every minimal polynomial. With --sample K it "
               "draws K cycles, at any order, and gives shares with 95% intervals.",
    .example = "census",
    .options = "--sample=",
    .run = run_census,
    .shows = GW_SHOW_CENSUS,
};
