/* A census of at least one cycle as a table and as a chart. Both have a row for the greatest span,
 * even if no cycle has it, with the heuristic of core/search/census.h beside it unless the census
 * is plain. */
#ifndef GAMMAWALK_TEXT_FIGURE_CENSUS_EXPORT_H
#define GAMMAWALK_TEXT_FIGURE_CENSUS_EXPORT_H

#include "gammawalk/core/search/census.h"
#include "gammawalk/text/document/scene.h"

enum { GW_BARE_CHART_ROWS = 24 };

/* By increasing span. Shares run from 0 to 1, and a sample has their 95% intervals. */
void gw_census_write_csv(gw_buffer *out, const gw_census *census);

/* Draws a bar for each span, the greatest on top, into an empty scene. A bare chart is as close as
 * a slide needs: past GW_BARE_CHART_ROWS spans, the least of them share one bar. */
void gw_census_draw(gw_scene *out, const gw_census *census, bool bare);

#endif
