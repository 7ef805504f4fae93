#include "gammawalk/text/document/census_table.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/document/notation.h"
#include "gammawalk/text/write.h"

#include <inttypes.h>
#include <string.h>

gw_census_row gw_census_row_at(const gw_census *census, size_t index)
{
    const uint32_t greatest = gw_census_greatest_span(census);
    const gw_span_count entry =
        index < census->span_count ? census->spans[index] : (gw_span_count){greatest, 0};
    const double share = gw_census_share(census, entry.count);
    return (gw_census_row){.span = entry.span,
                           .count = entry.count,
                           .share = share,
                           .interval = census->exact
                                           ? (gw_interval){share, share}
                                           : gw_census_interval(entry.count, census->total),
                           .greatest = entry.span == greatest};
}

static int32_t span_columns(const gw_census *census)
{
    return (int32_t)GW_MAX(gw_digits(gw_census_greatest_span(census)), strlen("span"));
}

int32_t gw_census_count_columns(const gw_census *census)
{
    return (int32_t)GW_MAX(gw_digits(census->total), strlen("cycles"));
}

void gw_census_write_heading(gw_buffer *out, const gw_census *census)
{
    gw_putf(out, "%*s  %*s  %7s", span_columns(census), "span", gw_census_count_columns(census),
            "cycles", "share");
    if (!census->exact) {
        gw_putf(out, "  %18s", "95% interval");
    }
}

void gw_census_write_row(gw_buffer *out, const gw_census *census, size_t index)
{
    const gw_census_row row = gw_census_row_at(census, index);
    gw_putf(out, "%*u  %*" PRIu64 "  %7s", span_columns(census), row.span,
            gw_census_count_columns(census), row.count, gw_percent_of(row.share).text);
    if (!census->exact) {
        gw_putf(out, "  %7s to %7s", gw_percent_of(row.interval.low).text,
                gw_percent_of(row.interval.high).text);
    }
}

void gw_census_write_members(gw_buffer *out, const gw_census *census, gw_census_owner owner)
{
    static const struct {
        const char *noun;
        const char *of[3];
    } words[] = {
        [GW_FAMILY_COMPLETIONS] = {"completion",
                                   {" of this walk", " of an earlier walk", " of a walk"}},
        [GW_FAMILY_TREES] = {"way",
                             {" to finish joining from here",
                              " to finish joining from an earlier point",
                              " to finish joining Psi"}},
        [GW_FAMILY_NEIGHBOURS] = {"neighbour",
                                  {" of this cycle", " of an earlier cycle", " of a cycle"}},
        [GW_FAMILY_ALL] = {"Hamiltonian cycle", {"", "", ""}}};
    gw_put(out, !census->exact ? "" : census->total > 1 ? "all " : "the ");
    gw_put_counted(out, census->total, words[census->family.kind].noun);
    gw_put(out, words[census->family.kind].of[owner]);
}
