/* The rows of a census of at least one cycle, for every table and chart that shows it. */
#ifndef GAMMAWALK_TEXT_DOCUMENT_CENSUS_TABLE_H
#define GAMMAWALK_TEXT_DOCUMENT_CENSUS_TABLE_H

#include "gammawalk/core/search/census.h"
#include "gammawalk/text/buffer.h"

typedef struct {
    uint32_t span;
    uint64_t count;
    double share;
    gw_interval interval; /* 95%, for the share; in an exact census both ends are the share */
    bool greatest;        /* as gw_census_greatest_span */
} gw_census_row;

/* Rows go by increasing span. The index census->span_count gives an empty row for the greatest
 * span, for a table that shows it even when no cycle has it. */
gw_census_row gw_census_row_at(const gw_census *census, size_t index);

/* The width of the column "cycles" in the lines below. */
int32_t gw_census_count_columns(const gw_census *census);

/* The lines of a plain table, all of one width and without a newline: span, cycles, share and, for
 * a sample, the interval. */
void gw_census_write_heading(gw_buffer *out, const gw_census *census);
void gw_census_write_row(gw_buffer *out, const gw_census *census, size_t index);

/* Whose family it is: "this walk", "an earlier walk" or "a walk". */
typedef enum { GW_OF_NOW, GW_OF_EARLIER, GW_OF_SOME } gw_census_owner;

/* What was counted: "all 16 Hamiltonian cycles", or for a sample "100 neighbours of this cycle". */
void gw_census_write_members(gw_buffer *out, const gw_census *census, gw_census_owner owner);

#endif
