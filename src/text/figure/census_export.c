#include "gammawalk/text/figure/census_export.h"

#include "tikz.h"
#include "gammawalk/text/document/census_table.h"
#include "gammawalk/text/document/fitting.h"
#include "gammawalk/text/document/notation.h"
#include "gammawalk/text/write_walk.h"

#include <inttypes.h>
#include <math.h>

enum { SHARE_DECIMALS = 9, WALK_COLUMNS = 64 };

/* The chart, in pixels: the edges of its columns from the left, and the height of a row. */
typedef struct {
    double span_end, bars_start, bars_end, count_end, share_end, interval_end, row;
} layout;

static const layout WHOLE = {100, 112, 592, 696, 786, 950, 24};
static const layout BARE = {104, 114, 384, 474, 548, 706, 24};

enum { MARGIN = 24, HEADINGS_Y = 104, ROWS_TOP = 120, TYPE = 15 };
enum { BARE_ROWS_HEIGHT = 17 * GW_BARE_CHART_ROWS };
enum { BAR_COLOUR = 0x8fb0ea, GREATEST_COLOUR = 0x4f80dc, GRID_COLOUR = 0xdddddd, TICKS = 10 };

static size_t row_count(const gw_census *census)
{
    return census->span_count + (gw_census_greatest(census) == 0);
}

static void put_share_field(gw_buffer *out, double share)
{
    gw_put_char(out, ',');
    gw_put_decimal(out, share, SHARE_DECIMALS);
}

void gw_census_write_csv(gw_buffer *out, const gw_census *census)
{
    gw_putf(out, "span,count,share%s%s\n", census->exact ? "" : ",share_low_95,share_high_95",
            census->plain ? "" : ",heuristic_share");
    for (size_t i = 0; i < row_count(census); i++) {
        const gw_census_row row = gw_census_row_at(census, i);
        gw_putf(out, "%u,%" PRIu64, row.span, row.count);
        put_share_field(out, row.share);
        if (!census->exact) {
            put_share_field(out, row.interval.low);
            put_share_field(out, row.interval.high);
        }
        if (!census->plain && row.greatest) {
            put_share_field(out, gw_span_heuristic(census->order));
        } else if (!census->plain) {
            gw_put_char(out, ',');
        }
        gw_put_char(out, '\n');
    }
}

typedef struct {
    gw_buffer *out;
    const gw_census *census;
    void (*draw_box)(gw_buffer *out, gw_box box, uint32_t colour);
    void (*draw_text)(gw_buffer *out, gw_point at, gw_type type, const char *text);
    bool bare;
    layout at;
    size_t gathered; /* the rows of the census that the lowest bar has besides its own */
    uint32_t ticks;  /* the axis ends at so many tenths */
    double bottom;   /* of the rows */
    gw_buffer text;  /* being put together */
} chart;

static void put_percent(gw_buffer *out, double share)
{
    gw_put(out, gw_percent_of(share).text);
}

/* Draws the text put together so far, and empties it. */
static void draw_text(chart *c, double x, double y, gw_type type)
{
    c->draw_text(c->out, (gw_point){x, y}, type, gw_buffer_text(&c->text));
    gw_buffer_reset(&c->text);
}

static double x_of(const chart *c, double share)
{
    return round(c->at.bars_start + share * TICKS / c->ticks * (c->at.bars_end - c->at.bars_start));
}

static uint32_t ticks_needed(const gw_census *census)
{
    double most = census->plain ? 0 : gw_span_heuristic(census->order);
    for (size_t i = 0; i < census->span_count; i++) {
        most = fmax(most, gw_census_row_at(census, i).interval.high);
    }
    return (uint32_t)fmin(TICKS, ceil(most * TICKS));
}

static void draw_summary(chart *c)
{
    const gw_census *const census = c->census;
    const gw_type plain = {TYPE, GW_INK, GW_FROM_POINT, false};
    const gw_family *const family = &census->family;
    gw_putf(&c->text, "%s %s ", census->plain ? "De Bruijn spans" : "Spans",
            census->exact ? "of" : "in a uniform sample of");
    gw_census_write_members(&c->text, census, GW_OF_SOME);
    gw_putf(&c->text, " %s Gamma_%u", family->kind == GW_FAMILY_ALL ? "of" : "in", census->order);
    draw_text(c, MARGIN, 32, (gw_type){20, GW_INK, GW_FROM_POINT, false});
    const bool has_walk =
        family->kind == GW_FAMILY_COMPLETIONS || family->kind == GW_FAMILY_NEIGHBOURS;
    if (has_walk) {
        gw_put(&c->text, family->kind == GW_FAMILY_COMPLETIONS ? "The walk: " : "The cycle: ");
        gw_write_vertices(&c->text, &family->walk, gw_walk_size(&family->walk), WALK_COLUMNS);
        draw_text(c, MARGIN, 57, plain);
    }
    gw_putf(&c->text, "The greatest span, %u, has a share of ", gw_census_greatest_span(census));
    put_percent(&c->text, gw_census_share(census, gw_census_greatest(census)));
    if (!census->plain) {
        gw_put(&c->text, ". A heuristic, not a theorem, gives ");
        put_percent(&c->text, gw_span_heuristic(census->order));
    }
    gw_put(&c->text, ".");
    draw_text(c, MARGIN, has_walk ? 78 : 64, plain);
}

static void draw_axes(chart *c)
{
    const gw_type heading = {TYPE, GW_INK, GW_UP_TO_POINT, true};
    const gw_type centred = {TYPE, GW_INK, GW_AROUND_POINT, false};
    c->draw_text(c->out, (gw_point){c->at.span_end, HEADINGS_Y}, heading, "span");
    c->draw_text(c->out, (gw_point){c->at.count_end, HEADINGS_Y}, heading, "cycles");
    c->draw_text(c->out, (gw_point){c->at.share_end, HEADINGS_Y}, heading, "share");
    if (!c->census->exact) {
        c->draw_text(c->out, (gw_point){c->at.interval_end, HEADINGS_Y}, heading, "95% interval");
    }
    for (uint32_t tick = 0; tick <= c->ticks; tick++) {
        const double x = x_of(c, (double)tick / TICKS);
        c->draw_box(c->out, (gw_box){{x, ROWS_TOP}, {x + 1, c->bottom + 4}}, GRID_COLOUR);
        if (tick % 2 == 0 || c->ticks <= TICKS / 2 || !c->bare) {
            gw_putf(&c->text, "%u%%", tick * 100 / TICKS);
            draw_text(c, x, c->bottom + 16, centred);
        }
    }
    c->draw_text(
        c->out, (gw_point){(c->at.bars_start + c->at.bars_end) / 2.0, c->bottom + 36}, centred,
        c->census->exact ? "share of the cycles" : "share of the sample, with 95% intervals");
}

static void draw_interval(chart *c, gw_interval interval, double y)
{
    const double low = x_of(c, interval.low);
    const double high = x_of(c, interval.high);
    c->draw_box(c->out, (gw_box){{low, y - 1}, {high, y + 1}}, GW_INK);
    c->draw_box(c->out, (gw_box){{low, y - 5}, {low + 1, y + 5}}, GW_INK);
    c->draw_box(c->out, (gw_box){{high, y - 5}, {high + 1, y + 5}}, GW_INK);
    put_percent(&c->text, interval.low);
    gw_put(&c->text, " to ");
    put_percent(&c->text, interval.high);
}

/* The row at `index`, with those before it if it is the lowest that is drawn. */
static gw_census_row row_at(const chart *c, size_t index)
{
    gw_census_row row = gw_census_row_at(c->census, index);
    for (size_t i = 0; index == c->gathered && i < index; i++) {
        row.count += gw_census_row_at(c->census, i).count;
        row.share = gw_census_share(c->census, row.count);
        row.interval = gw_census_interval(row.count, c->census->total);
    }
    return row;
}

static void draw_row(chart *c, size_t index)
{
    const gw_census_row row = row_at(c, index);
    const double y = round(c->bottom - ((double)(index - c->gathered) + 0.5) * c->at.row);
    const gw_type type = {TYPE, GW_INK, GW_UP_TO_POINT, row.greatest};
    /* Even the rarest span gets a bar one pixel long. */
    const double end = fmax(x_of(c, row.share), c->at.bars_start + (row.count > 0));
    c->draw_box(
        c->out,
        (gw_box){{c->at.bars_start, y - round(c->at.row / 3)}, {end, y + round(c->at.row / 3)}},
        row.greatest ? GREATEST_COLOUR : BAR_COLOUR);
    gw_putf(&c->text, "%s%u", index > 0 && index == c->gathered ? "up to " : "", row.span);
    draw_text(c, c->at.span_end, y, type);
    gw_put_number(&c->text, row.count);
    draw_text(c, c->at.count_end, y, type);
    put_percent(&c->text, row.share);
    draw_text(c, c->at.share_end, y, type);
    if (!c->census->exact) {
        draw_interval(c, row.interval, y);
        draw_text(c, c->at.interval_end, y, (gw_type){TYPE, GW_INK, GW_UP_TO_POINT, false});
    }
}

static void draw_heuristic(chart *c)
{
    const double x = x_of(c, gw_span_heuristic(c->census->order));
    c->draw_box(c->out, (gw_box){{x - 1, ROWS_TOP - 6}, {x + 1, ROWS_TOP + c->at.row}}, GW_INK_RED);
    c->draw_text(c->out, (gw_point){x, HEADINGS_Y},
                 (gw_type){TYPE, GW_INK_RED, GW_AROUND_POINT, false}, "heuristic");
}

/* Completes a chart that has its census and knows whether it is bare. Returns the room it takes. */
static gw_box lay_out(chart *c)
{
    const size_t all = row_count(c->census);
    c->gathered = c->bare && all > GW_BARE_CHART_ROWS ? all - GW_BARE_CHART_ROWS : 0;
    const double rows = (double)(all - c->gathered);
    c->at = c->bare ? BARE : WHOLE;
    c->at.row = c->bare ? fmin(c->at.row, floor(BARE_ROWS_HEIGHT / rows)) : c->at.row;
    c->ticks = ticks_needed(c->census);
    c->bottom = ROWS_TOP + rows * c->at.row;
    const gw_point corner = {c->census->exact ? c->at.share_end : c->at.interval_end,
                             c->bottom + 46};
    if (!c->bare) {
        return (gw_box){{0, 0}, {corner.x + MARGIN, corner.y + MARGIN}};
    }
    gw_putf(&c->text, "%s%4u", c->gathered > 0 ? "up to " : "", gw_census_greatest_span(c->census));
    const double spans = 0.6 * TYPE * (double)c->text.length;
    gw_buffer_reset(&c->text);
    return (gw_box){{c->at.span_end - spans, HEADINGS_Y - 10}, {corner.x + 2, corner.y}};
}

static void draw_chart(chart *c)
{
    if (!c->bare) {
        draw_summary(c);
    }
    draw_axes(c);
    for (size_t i = c->gathered; i < row_count(c->census); i++) {
        draw_row(c, i);
    }
    if (!c->census->plain) {
        draw_heuristic(c);
    }
    gw_buffer_clear(&c->text);
}

void gw_census_write_svg(gw_buffer *out, const gw_census *census, bool bare)
{
    chart c = {out, census, gw_svg_box, gw_svg_text, .bare = bare};
    gw_svg_open(out, lay_out(&c), "Hamiltonian cycles by span");
    draw_chart(&c);
    gw_svg_close(out);
}

void gw_census_write_tikz(gw_buffer *out, const gw_census *census, bool bare)
{
    chart c = {out, census, gw_tikz_box, gw_tikz_text, .bare = bare};
    gw_fitting_open(out, bare ? GW_FIT_BOX : GW_FIT_PAGE, NULL);
    gw_tikz_open(out);
    gw_tikz_view(out, lay_out(&c));
    draw_chart(&c);
    gw_tikz_close(out);
    gw_fitting_close(out, bare ? GW_FIT_BOX : GW_FIT_PAGE);
}
