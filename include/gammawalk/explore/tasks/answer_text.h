/* Reading the text of an answer, for those that mark more than gw_mark_value does. */
#ifndef GAMMAWALK_EXPLORE_TASKS_ANSWER_TEXT_H
#define GAMMAWALK_EXPLORE_TASKS_ANSWER_TEXT_H

#include "gammawalk/text/read/read.h"

#include <string.h>

#define GW_DIGITS "0123456789"

static inline bool gw_is_made_of(const char *text, const char *characters)
{
    return *text != '\0' && text[strspn(text, characters)] == '\0';
}

bool gw_answer_poly(gw_poly *out, const char *text, const gw_reading *how, gw_error *error);
bool gw_answer_bits(gw_bits *out, const char *text, const gw_reading *how, gw_error *error);
bool gw_answer_vertices(gw_vertices *out, const char *text, const gw_reading *how, gw_error *error);

/* The first place, from 0, at which two strings differ, or else the length of the shorter. */
size_t gw_first_difference(const gw_bits *a, const gw_bits *b);

#endif
