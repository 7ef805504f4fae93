/* The way in which a homework key keeps a walk, a Psi or the bits that a question gives.
 *
 *     complement: 1 13 5           a word, a colon and a walk
 *     psi: 4 7 1 2 / 6 3 ...       a word, a colon and the cycles of Psi
 *     prefix: 10011010             a word, a colon and bits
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

enum { GW_GIVEN_BITS_MAX = 64 };

/* Reads `before` and then from 2 to GW_GIVEN_BITS_MAX bits, and moves `text` past them. If `gaps`
 * is not NULL, a ? is read as a 0 in `out` and a 1 in `gaps`. */
bool gw_given_take_bits(gw_bits *out, gw_bits *gaps, const char **text, const char *before);

#endif
