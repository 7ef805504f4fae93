/* The one tokenizer behind every reader. It folds the spellings of a symbol (ASCII, Unicode, LaTeX)
 * into one kind, and never fails: what it does not know is a token of kind GW_T_OTHER.
 */
#ifndef GAMMAWALK_TEXT_READ_TOKEN_H
#define GAMMAWALK_TEXT_READ_TOKEN_H

#include "gammawalk/text/words.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef enum {
    GW_T_END,
    GW_T_NUMBER,  /* 13, 0101_1100, 1.0e+00 */
    GW_T_HEX,     /* 0x523U, 12'h523, 16^^523 */
    GW_T_BINARY,  /* 0b101, 3'b101, 2^^101 */
    GW_T_RAISED,  /* superscript digits */
    GW_T_LETTER,  /* one letter of any alphabet, \alpha, Sage's xbar, Magma's $.1 */
    GW_T_WORD,    /* two or more letters */
    GW_T_COMMAND, /* a LaTeX command that has no other kind */
    GW_T_OPEN,
    GW_T_FONT, /* \mathbf{ and the like: a brace that groups nothing */
    GW_T_CLOSE,
    GW_T_COMMA,
    GW_T_SEMICOLON,
    GW_T_PLUS,
    GW_T_MINUS,
    GW_T_TIMES,
    GW_T_SLASH,
    GW_T_CARET,
    GW_T_ARROW,
    GW_T_CIRCLE,
    GW_T_BAR,
    GW_T_DOTS,
    GW_T_GAP,    /* [...], where text/write.h left something out */
    GW_T_EQUALS, /* also := and <- and a colon */
    GW_T_OTHER
} gw_token_kind;

typedef struct {
    const char *text;
    size_t length;
    /* Of a number: its digits before any point, with the separators among them. */
    const char *digits;
    size_t digits_length;
    gw_token_kind kind;
    char shape;    /* of a bracket: one of ( [ { < */
    bool spaced;   /* something blank comes before it */
    bool new_line; /* no token comes before it on its line */
    bool decimal;  /* a number with a point or an exponent */
} gw_token;

/* A place in a text that ends in a NUL and holds no other. Copy it to look ahead. */
typedef struct {
    const char *begin;
    const char *at;
    const char *end;
    /* The digits of the values, in a text that can hold no division; NULL if it can. */
    const char *value_digits;
    bool decimal_comma; /* 1,0 is one number */
    bool logic;         /* the text is a formula in bits, so & is a token */
    bool tilde_negates; /* ~ is a token, and not LaTeX's space */
    bool quoted;        /* within single quotes */
    uint8_t unclosed;   /* the kinds of block comment that the rest of the text never closes */
} gw_scanner;

gw_scanner gw_scanner_over(const char *text, size_t length);
void gw_scan(gw_token *out, gw_scanner *scanner);

static inline bool gw_is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static inline bool gw_is_letter(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

static inline bool gw_is_line_end(char c)
{
    return c == '\n' || c == '\r';
}

/* What parts the cells of a table. */
static inline bool gw_is_separator(const gw_token *token)
{
    return token->kind == GW_T_COMMA || token->kind == GW_T_SEMICOLON;
}

/* Whether `length` bytes are one of `words`, which single spaces divide. */
bool gw_is_among(const char *text, size_t length, const char *words);

static inline bool gw_token_among(const gw_token *token, const char *words)
{
    return gw_is_among(token->text, token->length, words);
}

/* The length of the LaTeX command of letters that begins here, with its backslash; or 0. */
size_t gw_command_length(const char *text);

/* The length of the identifier, such as np.uint8, that begins here; or 0. */
size_t gw_identifier_length(const char *text);

/* The same for the subscript of x_1, x_{1}, Maple's x[1] or Singular's x(1). */
size_t gw_subscript_length(const char *at);

#endif
