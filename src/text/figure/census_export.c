#include "gammawalk/text/figure/census_export.h"

#include "gammawalk/text/document/census_table.h"
#include "gammawalk/text/document/notation.h"
#include "gammawalk/text/figure/svg.h"

#include <inttypes.h>
#include <math.h>

enum { SHARE_DECIMALS = 9 };

/* The chart, in pixels: the edges of its columns from the left, then its heights. */
enum {
    SPAN_END = 100,
    BARS_START = 112,
    BARS_END = 592,
    COUNT_END = 696,
    SHARE_END = 786,
    INTERVAL_END = 950
};
enum { MARGIN = 24, HEADINGS_Y = 104, ROWS_TOP = 120, ROW = 24, BAR = 16, FOOT = 64, TYPE = 14 };
enum { BAR_COLOUR = 0x8fb0ea, GREATEST_COLOUR = 0x4f80dc, GRID_COLOUR = 0xdddddd, TICKS = 10 };

static size_t row_count(const gw_census *census)
{
    return census->span_count + (gw_census_greatest(census) == 0);
}

static void put_share_field(gw_buffer *out, double share)
{
    gw_put_decimal(out, share, SHARE_DECIMALS);
    gw_put_char(out, ',');
}

void gw_census_write_csv(gw_buffer *out, const gw_census *census)
{
    gw_putf(out, "span,count,share,%sheuristic_share\n",
            census->exact ? "" : "share_low_95,share_high_95,");
    for (size_t i = 0; i < row_count(census); i++) {
        const gw_census_row row = gw_census_row_at(census, i);
        gw_putf(out, "%u,%" PRIu64 ",", row.span, row.count);
        put_share_field(out, row.share);
        if (!census->exact) {
            put_share_field(out, row.interval.low);
            put_share_field(out, row.interval.high);
        }
        if (row.greatest) {
            gw_put_decimal(out, gw_span_heuristic(census->order), SHARE_DECIMALS);
        }
        gw_put_char(out, '\n');
    }
}

typedef struct {
    gw_buffer *out;
    const gw_census *census;
    uint32_t ticks; /* the axis ends at so many tenths */
    double bottom;  /* of the rows */
    gw_buffer text; /* being put together */
} chart;

static void put_percent(gw_buffer *out, double share)
{
    gw_put(out, gw_percent_of(share).text);
}

/* Draws the text put together so far, and empties it. */
static void draw_text(chart *c, double x, double y, gw_type type)
{
    gw_svg_text(c->out, (gw_point){x, y}, type, gw_buffer_text(&c->text));
    gw_buffer_reset(&c->text);
}

static double x_of(const chart *c, double share)
{
    return round(BARS_START + share * TICKS / c->ticks * (BARS_END - BARS_START));
}

static uint32_t ticks_needed(const gw_census *census)
{
    double most = gw_span_heuristic(census->order);
    for (size_t i = 0; i < census->span_count; i++) {
        most = fmax(most, gw_census_row_at(census, i).interval.high);
    }
    return (uint32_t)fmin(TICKS, ceil(most * TICKS));
}

static void draw_summary(chart *c)
{
    const gw_census *const census = c->census;
    const gw_type plain = {TYPE + 2, GW_INK, GW_FROM_POINT, false};
    gw_put(&c->text, census->exact ? "Spans of all " : "Spans in a uniform sample of ");
    gw_put_counted(&c->text, census->total, "Hamiltonian cycle");
    gw_putf(&c->text, " of Gamma_%u", census->order);
    draw_text(c, MARGIN, 32, (gw_type){20, GW_INK, GW_FROM_POINT, false});
    gw_putf(&c->text, "The greatest span, %u, has a share of ", gw_span_greatest(census->order));
    put_percent(&c->text, gw_census_share(census, gw_census_greatest(census)));
    gw_put(&c->text, ". A heuristic, not a theorem, gives ");
    put_percent(&c->text, gw_span_heuristic(census->order));
    gw_put(&c->text, ".");
    draw_text(c, MARGIN, 64, plain);
}

static void draw_axes(chart *c)
{
    const gw_type heading = {TYPE, GW_INK, GW_UP_TO_POINT, true};
    const gw_type centred = {TYPE, GW_INK, GW_AROUND_POINT, false};
    gw_svg_text(c->out, (gw_point){SPAN_END, HEADINGS_Y}, heading, "span");
    gw_svg_text(c->out, (gw_point){COUNT_END, HEADINGS_Y}, heading, "cycles");
    gw_svg_text(c->out, (gw_point){SHARE_END, HEADINGS_Y}, heading, "share");
    if (!c->census->exact) {
        gw_svg_text(c->out, (gw_point){INTERVAL_END, HEADINGS_Y}, heading, "95% interval");
    }
    for (uint32_t tick = 0; tick <= c->ticks; tick++) {
        const double x = x_of(c, (double)tick / TICKS);
        gw_svg_box(c->out, (gw_box){{x, ROWS_TOP}, {x + 1, c->bottom + 4}}, GRID_COLOUR);
        gw_putf(&c->text, "%u%%", tick * 100 / TICKS);
        draw_text(c, x, c->bottom + 16, centred);
    }
    gw_svg_text(c->out, (gw_point){(BARS_START + BARS_END) / 2.0, c->bottom + 40}, centred,
                c->census->exact ? "share of the cycles"
                                 : "share of the sample, with 95% intervals");
}

static void draw_interval(chart *c, gw_interval interval, double y)
{
    gw_putf(c->out,
            "<path d=\"M%.0f %.0f v10 m0 -5 H%.0f m0 -5 v10\" fill=\"none\" stroke=\"#%06x\" "
            "stroke-width=\"1.5\"/>\n",
            x_of(c, interval.low), y - 5, x_of(c, interval.high), (uint32_t)GW_INK);
    put_percent(&c->text, interval.low);
    gw_put(&c->text, " to ");
    put_percent(&c->text, interval.high);
}

static void draw_row(chart *c, gw_census_row row, double y)
{
    const gw_type type = {TYPE, GW_INK, GW_UP_TO_POINT, row.greatest};
    /* Even the rarest span gets a bar one pixel long. */
    const double end = fmax(x_of(c, row.share), BARS_START + (row.count > 0));
    gw_svg_box(c->out, (gw_box){{BARS_START, y - BAR / 2.0}, {end, y + BAR / 2.0}},
               row.greatest ? GREATEST_COLOUR : BAR_COLOUR);
    gw_put_number(&c->text, row.span);
    draw_text(c, SPAN_END, y, type);
    gw_put_number(&c->text, row.count);
    draw_text(c, COUNT_END, y, type);
    put_percent(&c->text, row.share);
    draw_text(c, SHARE_END, y, type);
    if (!c->census->exact) {
        draw_interval(c, row.interval, y);
        draw_text(c, INTERVAL_END, y, (gw_type){TYPE, GW_INK, GW_UP_TO_POINT, false});
    }
}

static void draw_heuristic(chart *c)
{
    const double x = x_of(c, gw_span_heuristic(c->census->order));
    gw_svg_box(c->out, (gw_box){{x - 1, ROWS_TOP - 6}, {x + 1, ROWS_TOP + ROW}}, GW_INK_RED);
    gw_svg_text(c->out, (gw_point){x, HEADINGS_Y},
                (gw_type){TYPE, GW_INK_RED, GW_AROUND_POINT, false}, "heuristic");
}

void gw_census_write_svg(gw_buffer *out, const gw_census *census)
{
    const size_t rows = row_count(census);
    chart c = {.out = out,
               .census = census,
               .ticks = ticks_needed(census),
               .bottom = ROWS_TOP + (double)rows * ROW};
    const gw_point corner = {(census->exact ? SHARE_END : INTERVAL_END) + MARGIN, c.bottom + FOOT};
    gw_svg_open(out, (gw_box){{0, 0}, corner}, "Hamiltonian cycles by span");
    draw_summary(&c);
    draw_axes(&c);
    for (size_t i = 0; i < rows; i++) {
        draw_row(&c, gw_census_row_at(census, i), c.bottom - ((double)i + 0.5) * ROW);
    }
    draw_heuristic(&c);
    gw_svg_close(out);
    gw_buffer_clear(&c.text);
}
