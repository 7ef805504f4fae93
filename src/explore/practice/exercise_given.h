/* For the kinds whose question gives a walk or a Psi: the way in which a homework key keeps those.
 *
 *     complement: 1 13 5           a word, a colon and a walk
 *     psi: 4 7 1 2 / 6 3 ...       a word, a colon and the cycles of Psi
 */
#ifndef GAMMAWALK_EXPLORE_PRACTICE_EXERCISE_GIVEN_H
#define GAMMAWALK_EXPLORE_PRACTICE_EXERCISE_GIVEN_H

#include "gammawalk/explore/practice/exercise.h"

/* Writes the word, and then the exercise's Psi if it has one, or else its walk. */
void gw_given_write(gw_buffer *out, const char *word, gw_exercise *exercise);

/* These set the exercise's state from what follows the colon. The walk must be a Hamiltonian cycle
 * exactly if `is_cycle`. */
bool gw_given_read_walk(gw_exercise *exercise, const char *text, bool is_cycle);
bool gw_given_read_psi(gw_exercise *exercise, const char *text);

#endif
