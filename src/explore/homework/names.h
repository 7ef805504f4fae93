/* Finding a student by a name, however a keyboard or a form has spelt it. */
#ifndef GAMMAWALK_EXPLORE_HOMEWORK_NAMES_H
#define GAMMAWALK_EXPLORE_HOMEWORK_NAMES_H

#include "gammawalk/text/words.h"

#define GW_NOBODY SIZE_MAX

/* Writes a text so that these make no difference: case, Unicode's normal forms, spacing, and the
 * zeros before a number. */
void gw_put_folded(gw_buffer *out, const char *text);

/* The words of a text in lower case, without accents or punctuation. */
void gw_plain_words(gw_words *out, const char *text);

/* Whether a student has only a number for a name. */
bool gw_is_numbered(const char *name);

/* Whether a text has the form of an email address. */
bool gw_is_address(const char *text);

/* A zeroed struct has no names. */
typedef struct {
    gw_words folded;
    gw_words loose;
    gw_words doubled; /* loose, but with two vowels for one, as in Mueller */
} gw_name_index;

void gw_names_add(gw_name_index *index, const char *name);
void gw_names_clear(gw_name_index *index);

/* The place of the name that is the same once folded, or GW_NOBODY. */
size_t gw_names_find(const gw_name_index *index, const char *name);

/* The place of the only name with the same plain words in any order, or GW_NOBODY. */
size_t gw_names_find_loosely(const gw_name_index *index, const char *name);

#endif
