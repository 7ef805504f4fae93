/* Telling a title or a header from data. To skip damaged data would change the result unseen, while
 * to refuse a title costs the user one edit, so in doubt a line is data. */
#ifndef GAMMAWALK_TEXT_READ_LAYOUT_TITLE_H
#define GAMMAWALK_TEXT_READ_LAYOUT_TITLE_H

#include "../parser.h"

typedef struct {
    const char *begin;
    const char *end;
    size_t cells;     /* that hold something; 0 if no line was skipped */
    bool is_title;    /* it holds words, and nothing like data */
    bool is_setting;  /* a title such as "n = 4", which a grammar would take for a named value */
    bool names_index; /* its first cell is empty or says "index", and another follows */
} gw_title;

/* Judges the line at which the parser stands. */
gw_title gw_title_at(const gw_parser *parser);

#endif
