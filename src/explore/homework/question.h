/* An exercise as a question on a sheet. It differs from practice in one way: a vertex or a pair
 * must be given in numbers. A colour or a pair's letter would be right for much of the class. */
#ifndef GAMMAWALK_EXPLORE_HOMEWORK_QUESTION_H
#define GAMMAWALK_EXPLORE_HOMEWORK_QUESTION_H

#include "gammawalk/explore/homework/scores.h"

void gw_question_write(gw_document *document, gw_exercise *exercise);

/* Adds every right answer, each in one spelling. */
void gw_question_answers(gw_words *out, gw_exercise *exercise);

/* Marks the text of a cell. */
gw_verdict gw_question_mark(gw_mark *mark, gw_exercise *exercise, const char *cell);

/* Whether a cell would be right as a vertex in bits, with zeros before it: 10 may have been 0010.
 */
bool gw_question_may_lack_zeros(gw_exercise *exercise, const char *cell);

/* Whether its answer is a polynomial. */
static inline bool gw_wants_poly(const gw_exercise_kind *kind)
{
    return kind == &gw_exercise_generator || kind == &gw_exercise_minpoly;
}

/* Writes what the question gives, as a key keeps it: a word, a colon and vertices.
 *
 *     complement: 1 13 5        greedy, and the walk so far; or double
 *     join 7: 4 7 1 2 / 6 3 ...   pair, a vertex of one that is right, and the cycles of Psi
 *     psi: 4 7 1 2 / 6 3 ...      trees
 *     labels: 1 2 4 7 ...         generator or minpoly, and the cycle; minpoly also has series
 */
void gw_question_write_given(gw_buffer *out, gw_exercise *exercise);

/* The way back. False if the text is no such question. */
bool gw_question_read_given(gw_exercise *out, const gw_exercise_kind *kind, uint32_t order,
                            const char *text);

#endif
