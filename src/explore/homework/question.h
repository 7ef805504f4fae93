/* An exercise as a question on a sheet. It differs from practice in one way: a vertex or a pair
 * must be given in numbers. A colour or a pair's letter would be right for much of the class. */
#ifndef GAMMAWALK_EXPLORE_HOMEWORK_QUESTION_H
#define GAMMAWALK_EXPLORE_HOMEWORK_QUESTION_H

#include "gammawalk/explore/homework/scores.h"

void gw_question_write(gw_document *document, gw_exercise *exercise);

/* Makes the list of every right answer. */
void gw_question_answers(gw_value *out, gw_exercise *exercise);

/* Marks the text of a cell. */
gw_verdict gw_question_mark(gw_mark *mark, gw_exercise *exercise, const char *cell);

/* Whether a cell would be right as a vertex in bits, with zeros before it: 10 may have been 0010.
 */
bool gw_question_may_lack_zeros(gw_exercise *exercise, const char *cell);

#endif
