/* Marking an answer: it is compared with the right value as mathematics, in any spelling that the
 * readers take, and a wrong one gets a diagnosis that does not give the right one away. Lessons,
 * practice, the pencil and worksheets all mark through this. It needs no session.
 */
#ifndef GAMMAWALK_EXPLORE_TASKS_ANSWER_H
#define GAMMAWALK_EXPLORE_TASKS_ANSWER_H

#include "gammawalk/explore/state/state.h"
#include "gammawalk/text/read/read.h"

/* A zeroed struct is ready for any function that marks. Both texts are plain, on one line, and safe
 * to print. */
typedef struct {
    bool right;
    const char *slip; /* the name of a likely mistake that gives this answer, or NULL */
    int64_t wrong_at; /* the highest power that differs; -1 unless it is a wrong polynomial */
    gw_buffer given;  /* the answer in the notation it was typed in, to be repeated back */
    gw_buffer remark; /* the diagnosis in whole sentences; empty if there is none */
} gw_mark;

/* Marks `text` as the value of a JSON key or path. `expected` is what --only prints for that key,
 * with polynomials in any style but LaTeX. `state` is what it was asked of; it gives F its meaning
 * and serves the diagnoses, and may be NULL. Fails if `text` cannot be read as such a value. */
bool gw_mark_value(gw_mark *mark, const char *key, const char *expected, const gw_state *state,
                   const char *text, const gw_reading *how, gw_error *error);

/* Writes `expected` as a reader would give it, such as "yes" for true, in a form that gw_mark_value
 * finds right. */
void gw_answer_write(gw_buffer *out, const char *key, const char *expected);

/* What sort of answer the key wants, such as "a polynomial" or "yes or no". */
const char *gw_answer_form(const char *key, const char *expected);

/* For a marker of one's own: begins a mark that is wrong and says nothing. */
void gw_mark_reset(gw_mark *mark);

/* Records a mistake, unless the answer is right or another explains it already. */
void gw_mark_slip(gw_mark *mark, const char *slip, const char *format, ...) GW_PRINTF(3, 4);

void gw_mark_copy(gw_mark *out, const gw_mark *mark);
void gw_mark_clear(gw_mark *mark);

#endif
