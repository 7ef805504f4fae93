/* What the grammars of the readers share: a current token, and errors that name their place. */
#ifndef GAMMAWALK_TEXT_READ_PARSER_H
#define GAMMAWALK_TEXT_READ_PARSER_H

#include "token.h"
#include "gammawalk/text/read/read.h"

enum { GW_BRACKETS_MAX = 64, GW_LOOKAHEAD_MAX = 1 << 18 /* tokens */ };

/* What a text is meant to hold. */
typedef enum {
    GW_OF_BITS,
    GW_OF_POLY,
    GW_OF_WALK,
    GW_OF_CYCLES,
    GW_OF_RULE,
    GW_OF_TAPS
} gw_subject;

static inline bool gw_is_formula(gw_subject subject)
{
    return subject == GW_OF_POLY || subject == GW_OF_RULE;
}

static inline bool gw_holds_vertices(gw_subject subject)
{
    return subject == GW_OF_WALK || subject == GW_OF_CYCLES;
}

/* One attempt at a text. A grammar fills it through its parser, and through any copy of that. */
typedef struct {
    gw_error error;
    const char *failed_at;
    gw_buffer notes;
    gw_buffer caution; /* see gw_reading */
} gw_outcome;

/* Copy it to look ahead, and copy it back to go back. */
typedef struct {
    gw_token token;
    gw_scanner scanner; /* just past the token */
    const gw_source *source;
    const gw_reading *how;
    gw_outcome *outcome;
    gw_subject subject;
    const char *field;   /* where the text gave GF(2) a name, or NULL */
    const char *ring;    /* the same for its polynomials or vectors */
    const char *size_at; /* where the text stated how many values it has, or NULL */
    uint64_t size;
    uint32_t steps;
    uint32_t parts;
    bool margin; /* each line begins with empty cells */
} gw_parser;

/* A parser whose current token is the first at or after `at`, where a line of the source begins. */
gw_parser gw_parser_at(const char *at, gw_subject subject, const gw_source *source,
                       const gw_reading *how, gw_outcome *outcome);

void gw_advance(gw_parser *parser);

/* Goes back to the first token, after a change to the scanner's settings. */
void gw_restart(gw_parser *parser);

/* Goes on from `place`. */
void gw_move_to(gw_parser *parser, const char *place);

/* The token after the current one. */
gw_token gw_peek(const gw_parser *parser);

/* Each passes what it names if that comes next, and says whether it did. A phrase is matched token
 * by token, so its spacing is free; gw_take_any has a list of them that ends in NULL. */
bool gw_take_kind(gw_parser *parser, gw_token_kind kind);
bool gw_take(gw_parser *parser, const char *phrase);
bool gw_take_any(gw_parser *parser, const char *const *phrases);

/* Passes one token, if it is among `spellings`, which single spaces divide. */
bool gw_take_among(gw_parser *parser, const char *spellings);

/* Passes an identifier such as np.uint8: any, or one of `words`, which single spaces divide. */
bool gw_take_identifier(gw_parser *parser);
bool gw_take_word(gw_parser *parser, const char *words);

/* Passes a number that tells how many values there are, and keeps it for gw_check_size. */
bool gw_take_size(gw_parser *parser);

/* Fails if the text stated another number of values than `count`. */
bool gw_check_size(const gw_parser *parser, size_t count);

/* Fails unless there is room for another bracket within `depth` open ones. */
bool gw_check_depth(const gw_parser *parser, uint32_t depth);

/* Passes the bracket that closes `open`, or fails. */
bool gw_take_close(gw_parser *parser, const gw_token *open);

/* Call once for each item read: now and then it ticks the job. */
bool gw_parser_step(gw_parser *parser);
bool gw_parser_tick(const gw_parser *parser);

/* A step for a term, a factor or a bracket. These are slow to read, so their number is limited. */
bool gw_count_part(gw_parser *parser);

/* "line 3, column 14", or "column 14" in a typed line. */
typedef struct {
    char text[64];
} gw_text_place;

gw_text_place gw_place_of(const gw_source *source, const char *at);
size_t gw_line_of(const gw_source *source, const char *at);

/* Sets the error, with the file and the place of `at` before it. */
void gw_parser_error(const gw_parser *parser, gw_fault fault, const char *at, const char *format,
                     ...) GW_PRINTF(4, 5);

#define GW_REFUSE_AT(parser, at, ...) (gw_parser_error(parser, GW_REFUSED, at, __VA_ARGS__), false)
#define GW_LIMIT_AT(parser, at, ...) (gw_parser_error(parser, GW_LIMIT, at, __VA_ARGS__), false)

/* Whether dots come next, with only closing brackets and punctuation after them. */
bool gw_at_final_dots(const gw_parser *parser);

/* Refuses the current token, saying what the subject looks like. Always false. */
bool gw_refuse_token(const gw_parser *parser);

/* A token as a message shows it: 'x^', the letter 'O'. */
typedef struct {
    char text[160];
} gw_mention;

gw_mention gw_mention_of(const gw_token *token);

/* Adds a sentence to the notes, unless it is there already or they are many. */
void gw_parser_note(const gw_parser *parser, const char *format, ...) GW_PRINTF(2, 3);

/* Tells the caller how the text is written, if the reading asks. */
static inline void gw_tell_notation(const gw_parser *parser, gw_notation notation)
{
    if (parser->how->notation != NULL) {
        *parser->how->notation = notation;
    }
}

/* Sets the note that must be seen first. */
void gw_parser_caution(const gw_parser *parser, const char *format, ...) GW_PRINTF(2, 3);

/* Keeps only the first `length` bytes of the notes, and no caution, after a failed attempt. */
void gw_forget_notes_from(const gw_parser *parser, size_t length);

#endif
