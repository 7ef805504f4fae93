/* Reading the text of an answer. reading_claims.c finds all that it claims, reading_words.c knows
 * the words and names that claim nothing, and reading_values.c, reading_lists.c and reading_sums.c
 * read one claim. */
#ifndef GAMMAWALK_EXPLORE_TASKS_READING_H
#define GAMMAWALK_EXPLORE_TASKS_READING_H

#include "gammawalk/explore/tasks/answer.h"
#include "gammawalk/text/words.h"

#include <string.h>

#define GW_DIGITS "0123456789"

static inline bool gw_is_made_of(const char *text, const char *characters)
{
    return *text != '\0' && text[strspn(text, characters)] == '\0';
}

/* What a remark such as "(degree 4)" can be about. */
typedef enum { GW_REMARK_DEGREE, GW_REMARK_SPAN, GW_REMARK_LENGTH, GW_REMARKS } gw_remark;

/* All that an answer claims. A zeroed struct is empty. */
typedef struct {
    gw_value values; /* a list of at least one; each of them is claimed to be the right value */
    bool has_alternatives;
    gw_buffer typed;                /* the last value, as it was typed */
    gw_numbers remarks[GW_REMARKS]; /* the numbers that it gives for each */
} gw_claims;

bool gw_read_claims(gw_claims *out, const gw_asked *asked, const char *text, const gw_reading *how,
                    gw_error *error);
void gw_claims_clear(gw_claims *claims);

/* Some of a text, from `at` to just before `end`. */
typedef struct {
    const char *at;
    const char *end;
} gw_piece;

/* The length of the word with which the piece begins, such as "it's" or "c_H"; 0 for none. */
size_t gw_piece_word(gw_piece piece);

/* Whether the piece is one of `words`, in any case. They are separated by spaces. */
bool gw_piece_is(gw_piece piece, const char *words);

/* The piece without the blanks, quotes and punctuation around it. */
gw_piece gw_piece_trimmed(gw_piece piece, const gw_asked *asked);

/* The same without its first word, if that is harmless; and without all such words at both ends. */
gw_piece gw_piece_after_harmless(gw_piece piece, const gw_asked *asked);
gw_piece gw_piece_stripped(gw_piece piece, const gw_asked *asked);

/* Whether the piece names a value without stating one, as "f(x)" and "c_H mod r_1" do. */
bool gw_piece_is_name(gw_piece piece, const gw_asked *asked);

/* Whether text meant as a word has a negation or a hedge in it. */
bool gw_piece_is_hedged(gw_piece piece);

/* Whether text for one of the readers holds notation alone. The readers pass over comments, prompts
 * and titles, but in an answer those could say "not". */
bool gw_is_plain_notation(const char *text, gw_value_type type);

/* These read one value, or one list, and set the error only if a reader can say what is wrong. */
bool gw_read_single(gw_value *out, gw_value_type type, const char *text, const gw_reading *how,
                    gw_error *error);
bool gw_read_list(gw_value *out, const gw_form *form, const char *text, const gw_reading *how,
                  gw_error *error);

/* Reads a list of vertices in any notation of gw_read_vertices. */
bool gw_read_vertex_list(gw_value *out, const char *text, const gw_reading *how);

/* Works out arithmetic on whole numbers, such as "3*3 - 1" or "2*11 mod 16". */
bool gw_read_sum(int64_t *out, const char *text);

#endif
