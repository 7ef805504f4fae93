/* Putting a student's attempts in order, by a column of times or of numbers. */
#ifndef GAMMAWALK_EXPLORE_HOMEWORK_TIMES_H
#define GAMMAWALK_EXPLORE_HOMEWORK_TIMES_H

#include "gammawalk/text/read/csv.h"

/* The two ways to read a date such as 3/4/2026. */
enum { GW_DAY_FIRST, GW_MONTH_FIRST, GW_DATE_READINGS };

typedef struct {
    size_t column;
    bool allows[GW_DATE_READINGS]; /* no cell of the column rules this reading out */
} gw_time_column;

gw_time_column gw_time_column_of(const gw_csv_row *rows, size_t count, size_t column);

/* Whether a text has both a date and a time of day. */
bool gw_is_timestamp(const char *text);

typedef enum {
    GW_TIME_EARLIER,
    GW_TIME_LATER,
    GW_TIME_UNKNOWN,  /* the two are the same, or one cannot be read */
    GW_TIME_AMBIGUOUS /* it depends on whether the day or the month comes first */
} gw_time_order;

/* How row `a` stands to row `b`. */
gw_time_order gw_compare_times(const gw_time_column *by, const gw_csv_row *a, const gw_csv_row *b);

#endif
