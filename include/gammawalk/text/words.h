/* The words of a command line, and matching a word against a list of choices. */
#ifndef GAMMAWALK_TEXT_WORDS_H
#define GAMMAWALK_TEXT_WORDS_H

#include "gammawalk/text/buffer.h"

/* A list that owns its words. A zeroed struct is empty. */
typedef struct {
    char **items;
    size_t count;
    size_t capacity;
} gw_words;

void gw_words_push(gw_words *words, const char *word, size_t length);
void gw_words_remove(gw_words *words, size_t index);
void gw_words_clear(gw_words *words);

/* Adds the words of the first command in `line`, and returns where the next command begins.
 *
 * Blanks separate words. A word may be wrapped in ' or ", or in three or more of either if it holds
 * quotes itself. A # at the start of a word begins a comment. A newline or a semicolon ends the
 * command, but not within brackets; nor does a semicolon before a digit or a bracket, or after a
 * backslash, where it is LaTeX's space. */
const char *gw_words_split(gw_words *words, const char *line);

/* Writes any text, with a line end after it, so that gw_words_split takes it for one word. */
void gw_put_fenced(gw_buffer *out, const char *text, size_t length);

/* Writes the words from `first` on, with a space between them. */
void gw_words_join(gw_buffer *out, const gw_words *words, size_t first);

/* Reads a whole number: 12, 0xc, 0b1100, $12$, or 12 with a full stop.
 * `what` names it for the error, as in "the order". */
bool gw_word_number(uint64_t *out, const char *word, const char *what, gw_error *error);

/* Finds `word`, in any case, among `choices`, which are separated by spaces. Otherwise refuses it
 * as an unknown `what`, suggesting the nearest choice or else listing them all. */
bool gw_word_choose(size_t *index, const char *word, const char *choices, const char *what,
                    gw_error *error);

/* Writes the choice that `word` is most likely a slip for. False if none is near. */
bool gw_word_nearest(gw_buffer *out, const char *word, const char *choices);

/* The length of `prefix` if the text begins with it, and otherwise 0. */
static inline size_t gw_begins(const char *text, const char *prefix)
{
    size_t length = 0;
    while (prefix[length] != '\0' && text[length] == prefix[length]) {
        length++;
    }
    return prefix[length] == '\0' ? length : 0;
}

#endif
