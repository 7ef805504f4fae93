#include "gammawalk/text/figure/census_export.h"

#include "scene_parts.h"
#include "gammawalk/text/document/census_table.h"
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

enum { MARGIN = 24, HEADINGS_Y = 104, ROWS_TOP = 120, TICKS = 10 };
enum { BARE_ROWS_HEIGHT = 17 * GW_BARE_CHART_ROWS };

static const gw_look BOLD = {"heading", GW_INK, .size = GW_TYPE_SMALL, .bold = true};
static const gw_look BAR = {"span bar", .fill = 0x8fb0ea};
static const gw_look GREATEST_BAR = {"greatest bar", .fill = 0x4f80dc};
static const gw_look GRID = {"grid line", 0xdddddd, .width = 1};
static const gw_look HEURISTIC = {"heuristic", GW_INK_RED, .width = 2, .size = GW_TYPE_SMALL};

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
    gw_scene *scene;
    const gw_census *census;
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
static void draw_text(chart *c, double x, double y, gw_look look, gw_anchor anchor)
{
    gw_scene_text(c->scene, look, (gw_point){x, y}, anchor, "%s", gw_buffer_text(&c->text));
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

static void write_title(gw_buffer *title, const gw_census *census)
{
    gw_putf(title, "%s %s ", census->plain ? "De Bruijn spans" : "Spans",
            census->exact ? "of" : "in a uniform sample of");
    gw_census_write_members(title, census, GW_OF_SOME);
    gw_putf(title, " %s Gamma_%u", census->family.kind == GW_FAMILY_ALL ? "of" : "in",
            census->order);
}

static void draw_summary(chart *c)
{
    const gw_census *const census = c->census;
    const gw_family *const family = &census->family;
    const bool has_walk =
        family->kind == GW_FAMILY_COMPLETIONS || family->kind == GW_FAMILY_NEIGHBOURS;
    if (has_walk) {
        gw_put(&c->text, family->kind == GW_FAMILY_COMPLETIONS ? "The walk: " : "The cycle: ");
        gw_write_vertices(&c->text, &family->walk, gw_walk_size(&family->walk), WALK_COLUMNS);
        draw_text(c, MARGIN, 50, GW_LOOK_SMALL, GW_FROM_POINT);
    }
    gw_putf(&c->text, "The greatest span, %u, has a share of ", gw_census_greatest_span(census));
    put_percent(&c->text, gw_census_share(census, gw_census_greatest(census)));
    if (!census->plain) {
        gw_put(&c->text, ". A heuristic, not a theorem, gives ");
        put_percent(&c->text, gw_span_heuristic(census->order));
    }
    gw_put(&c->text, ".");
    draw_text(c, MARGIN, 72, GW_LOOK_SMALL, GW_FROM_POINT);
}

static void draw_axes(chart *c)
{
    gw_scene_text(c->scene, BOLD, (gw_point){c->at.span_end, HEADINGS_Y}, GW_UP_TO_POINT, "span");
    gw_scene_text(c->scene, BOLD, (gw_point){c->at.count_end, HEADINGS_Y}, GW_UP_TO_POINT,
                  "cycles");
    gw_scene_text(c->scene, BOLD, (gw_point){c->at.share_end, HEADINGS_Y}, GW_UP_TO_POINT, "share");
    if (!c->census->exact) {
        gw_scene_text(c->scene, BOLD, (gw_point){c->at.interval_end, HEADINGS_Y}, GW_UP_TO_POINT,
                      "95%% interval");
    }
    for (uint32_t tick = 0; tick <= c->ticks; tick++) {
        const double x = x_of(c, (double)tick / TICKS);
        gw_scene_line(c->scene, GRID, (gw_point){x, ROWS_TOP}, (gw_point){x, c->bottom + 4});
        if (tick % 2 == 0 || c->ticks <= TICKS / 2 || !c->scene->bare) {
            gw_putf(&c->text, "%u%%", tick * 100 / TICKS);
            draw_text(c, x, c->bottom + 16, GW_LOOK_SMALL, GW_AROUND_POINT);
        }
    }
    gw_put(&c->text,
           c->census->exact ? "share of the cycles" : "share of the sample, with 95% intervals");
    draw_text(c, (c->at.bars_start + c->at.bars_end) / 2, c->bottom + 36, GW_LOOK_SMALL,
              GW_AROUND_POINT);
}

static void draw_interval(chart *c, gw_interval interval, double y)
{
    const double low = x_of(c, interval.low);
    const double high = x_of(c, interval.high);
    gw_scene_line(c->scene, GW_LOOK_RULE, (gw_point){low, y}, (gw_point){high, y});
    gw_scene_line(c->scene, GW_LOOK_RULE, (gw_point){low, y - 5}, (gw_point){low, y + 5});
    gw_scene_line(c->scene, GW_LOOK_RULE, (gw_point){high, y - 5}, (gw_point){high, y + 5});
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
    const gw_look look = row.greatest ? BOLD : GW_LOOK_SMALL;
    /* Even the rarest span gets a bar one pixel long. */
    const double end = fmax(x_of(c, row.share), c->at.bars_start + (row.count > 0));
    const double half = round(c->at.row / 3);
    gw_scene_box(c->scene, row.greatest ? GREATEST_BAR : BAR,
                 (gw_box){{c->at.bars_start, y - half}, {end, y + half}}, NULL);
    gw_putf(&c->text, "%s%u", index > 0 && index == c->gathered ? "up to " : "", row.span);
    draw_text(c, c->at.span_end, y, look, GW_UP_TO_POINT);
    gw_put_number(&c->text, row.count);
    draw_text(c, c->at.count_end, y, look, GW_UP_TO_POINT);
    put_percent(&c->text, row.share);
    draw_text(c, c->at.share_end, y, look, GW_UP_TO_POINT);
    if (!c->census->exact) {
        draw_interval(c, row.interval, y);
        draw_text(c, c->at.interval_end, y, GW_LOOK_SMALL, GW_UP_TO_POINT);
    }
}

static void draw_heuristic(chart *c)
{
    const double x = x_of(c, gw_span_heuristic(c->census->order));
    gw_scene_line(c->scene, HEURISTIC, (gw_point){x, ROWS_TOP - 6},
                  (gw_point){x, ROWS_TOP + c->at.row});
    gw_scene_text(c->scene, HEURISTIC, (gw_point){x, HEADINGS_Y}, GW_AROUND_POINT, "heuristic");
}

void gw_census_draw(gw_scene *out, const gw_census *census, bool bare)
{
    const size_t all = row_count(census);
    chart c = {.scene = out,
               .census = census,
               .at = bare ? BARE : WHOLE,
               .gathered = bare && all > GW_BARE_CHART_ROWS ? all - GW_BARE_CHART_ROWS : 0,
               .ticks = ticks_needed(census)};
    const double rows = (double)(all - c.gathered);
    c.at.row = bare ? fmin(c.at.row, floor(BARE_ROWS_HEIGHT / rows)) : c.at.row;
    c.bottom = ROWS_TOP + rows * c.at.row;
    out->bare = bare;
    write_title(&out->title, census);
    if (!bare) {
        draw_summary(&c);
    }
    draw_axes(&c);
    for (size_t i = c.gathered; i < all; i++) {
        draw_row(&c, i);
    }
    if (!census->plain) {
        draw_heuristic(&c);
    }
    gw_scene_finish(out, "");
    gw_buffer_clear(&c.text);
}
