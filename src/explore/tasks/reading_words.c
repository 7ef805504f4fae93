/* The words of an answer that claim nothing, and those that could turn its meaning round. */
#include "reading.h"

#include "gammawalk/text/utf8.h"

#include <ctype.h>
#include <strings.h>

/* None of these denies, bounds or doubts a value, so they may stand before it or after it. */
static const char harmless[] =
    "the my our it its it's this that that's there there's we so thus hence therefore then either "
    "is are equals equal be has have get gets got found find exactly answer answers result "
    "solution value final of for in with by via along from to goes go leads next minimal "
    "characteristic canonical connection polynomial generator c_h gcd greatest common divisor "
    "remainder span linear complexity degree period length cells stages number count total "
    "spanning tree trees ways g_psi psi label labels bit bits sequence series state output window "
    "vertex vertices pair pairs arc arcs edge edges cycle cycles hamiltonian walk rule row choice "
    "option";

/* Alone, the first word of these would be a value: a pair's letter, or a number. */
static const char *const harmless_openings[] = {"i got ", "i get ", "i found ", "one answer "};

/* These occur only within a name. */
static const char name_words[] =
    "deg det mod bmod minpoly gamma tau lc mathcal mathbf mathrm text frac left right";

/* Those of computer algebra and of LaTeX that stand within a value. */
static const char notation_words[] =
    "mod gf poly array dtype uint int order vector list one true false left right cdot times oplus "
    "dots ldots cdots mathbf mathrm mathtt texttt text to rightarrow mapsto circ quad qquad frac";

static const char hedges[] = "not no non never neither nor isn't except but other unless maybe "
                             "perhaps probably possibly and";

enum { FIRST_WIDE = 0xff01, LAST_WIDE = 0xff5e };

void gw_put_plain_characters(gw_buffer *out, const char *text)
{
    static const struct {
        uint32_t code;
        char plain;
    } others[] = {{0xa0, ' '},    {0x202f, ' '},  {0x3000, ' '}, {0x3002, '.'},
                  {0x2018, '\''}, {0x2019, '\''}, {0x201c, '"'}, {0x201d, '"'}};
    for (const char *at = text; *at != '\0';) {
        uint32_t code = 0;
        const size_t size = gw_utf8_decode(&code, at, strnlen(at, GW_UTF8_MAX));
        uint32_t plain =
            size > 0 && code >= FIRST_WIDE && code <= LAST_WIDE ? code - FIRST_WIDE + '!' : 0;
        for (size_t i = 0; size > 0 && i < sizeof others / sizeof others[0]; i++) {
            plain = code == others[i].code ? (uint8_t)others[i].plain : plain;
        }
        gw_put_char(out, (char)(plain != 0 ? plain : (uint8_t)*at));
        at += plain != 0 ? size : 1;
    }
}

static bool is_one_of(char c, const char *characters)
{
    return c != '\0' && strchr(characters, c) != NULL;
}

/* isalpha follows the locale, in which a byte of UTF-8 may be a letter. */
static bool is_letter(char c)
{
    return (uint8_t)c < 0x80 && isalpha((uint8_t)c);
}

size_t gw_piece_word(gw_piece piece)
{
    const char *at = piece.at;
    while (at < piece.end && (is_letter(*at) || (at > piece.at && is_one_of(*at, "_'") &&
                                                 at + 1 < piece.end && is_letter(at[1])))) {
        at++;
    }
    return (size_t)(at - piece.at);
}

bool gw_piece_is(gw_piece piece, const char *words)
{
    const size_t length = (size_t)(piece.end - piece.at);
    for (const char *at = words; *at != '\0'; at += strspn(at, " ")) {
        if (strcspn(at, " ") == length && strncasecmp(at, piece.at, length) == 0) {
            return true;
        }
        at += strcspn(at, " ");
    }
    return false;
}

/* The key's own name is harmless too, as in "the discrepancy is 4". */
static bool is_harmless(gw_piece word, const gw_asked *asked)
{
    return gw_piece_is(word, harmless) || (word.end - word.at > 1 && gw_piece_is(word, asked->key));
}

gw_piece gw_piece_trimmed(gw_piece piece, const gw_asked *asked)
{
    const char *const after = gw_form_has(&asked->form, GW_TYPE_PARTIAL) ? " ,;!" : " ,;!?";
    while (piece.at < piece.end) {
        const size_t length = (size_t)(piece.end - piece.at);
        const char last = piece.end[-1];
        if (is_one_of(*piece.at, " ,")) {
            piece.at++;
        } else if (is_one_of(last, after) ||
                   (last == '.' && (length == 1 || piece.end[-2] != '.'))) {
            piece.end--;
        } else if (length > 1 && is_one_of(last, "\"'") &&
                   memchr(piece.at, last, length - 1) == piece.at &&
                   memchr(piece.at + 1, last, length - 2) == NULL) {
            piece = (gw_piece){piece.at + 1, piece.end - 1};
        } else {
            break;
        }
    }
    return piece;
}

gw_piece gw_piece_after_harmless(gw_piece piece, const gw_asked *asked)
{
    for (size_t i = 0; i < sizeof harmless_openings / sizeof harmless_openings[0]; i++) {
        const size_t length = strlen(harmless_openings[i]) - 1;
        if (length <= (size_t)(piece.end - piece.at) &&
            strncasecmp(piece.at, harmless_openings[i], length + 1) == 0) {
            return gw_piece_trimmed((gw_piece){piece.at + length, piece.end}, asked);
        }
    }
    const char *const rest = piece.at + gw_piece_word(piece);
    const bool stands_alone = rest == piece.end || is_one_of(*rest, " ,(:=");
    return stands_alone && is_harmless((gw_piece){piece.at, rest}, asked)
               ? gw_piece_trimmed((gw_piece){rest, piece.end}, asked)
               : piece;
}

static gw_piece before_harmless(gw_piece piece, const gw_asked *asked)
{
    const char *word = piece.end;
    while (word > piece.at && word[-1] != ' ') {
        word--;
    }
    return is_harmless((gw_piece){word, piece.end}, asked)
               ? gw_piece_trimmed((gw_piece){piece.at, word}, asked)
               : piece;
}

gw_piece gw_piece_stripped(gw_piece piece, const gw_asked *asked)
{
    gw_piece shorter = gw_piece_trimmed(piece, asked);
    do {
        piece = shorter;
        shorter = before_harmless(gw_piece_after_harmless(piece, asked), asked);
    } while (shorter.end - shorter.at < piece.end - piece.at);
    return piece;
}

/* The size of the Greek letter or the subscript digit at `at`, or 0. */
static size_t symbol_size(const char *at, const char *end)
{
    uint32_t code = 0;
    const size_t size = gw_utf8_decode(&code, at, (size_t)(end - at));
    return (code >= 0x391 && code <= 0x3c9) || (code >= 0x2080 && code <= 0x2089) ? size : 0;
}

bool gw_piece_is_name(gw_piece piece, const gw_asked *asked)
{
    bool has_word = false;
    for (const char *at = piece.at; at < piece.end;) {
        gw_piece word = {at, at};
        while (word.end < piece.end && is_letter(*word.end)) {
            word.end++;
        }
        const size_t whole = gw_piece_word((gw_piece){at, piece.end});
        size_t size = symbol_size(at, piece.end);
        if (is_harmless((gw_piece){at, at + whole}, asked)) {
            size = whole;
        } else if (word.end == at + 1 || gw_piece_is(word, name_words) ||
                   is_harmless(word, asked)) {
            size = (size_t)(word.end - at);
        }
        has_word |= size > 0;
        const bool is_subscript = isdigit((uint8_t)*at) && at > piece.at &&
                                  (isalnum((uint8_t)at[-1]) || is_one_of(at[-1], "_{"));
        if (size == 0 && !is_subscript && !is_one_of(*at, " _{}()*^/,|\\")) {
            return false;
        }
        at += size > 0 ? size : 1;
    }
    /* Some languages write "is not equal to" as /= or ^=. */
    return has_word && !is_one_of(piece.end[-1], "/^\\");
}

bool gw_piece_is_hedged(gw_piece piece)
{
    for (const char *at = piece.at; at < piece.end;) {
        const size_t length = gw_piece_word((gw_piece){at, piece.end});
        if (gw_piece_is((gw_piece){at, at + length}, hedges) || is_one_of(*at, "!=<>~/,;?") ||
            gw_begins(at, "\u2260") > 0 || gw_begins(at, "\u00ac") > 0) {
            return true;
        }
        at += length > 0 ? length : 1;
    }
    return false;
}

static bool is_comment_or_relation(const char *at, const char *text)
{
    return is_one_of(*at, "#%<") || gw_begins(at, "//") > 0 || gw_begins(at, "/*") > 0 ||
           gw_begins(at, "!=") > 0 || (*at == '>' && (at == text || at[-1] != '-')) ||
           (gw_begins(at, "--") > 0 && at[2] != '>');
}

/* A feedback rule has words and signs of its own, such as "not", which its reader obeys. */
bool gw_is_plain_notation(const char *text, gw_value_type type)
{
    for (const char *at = text; *at != '\0';) {
        gw_piece word = {at, at};
        while (isdigit((uint8_t)*at) ? isalnum((uint8_t)*word.end) : is_letter(*word.end)) {
            word.end++;
        }
        const size_t length = (size_t)(word.end - at);
        const bool is_known = length < 2 || isdigit((uint8_t)*at) ||
                              gw_piece_is(word, notation_words) ||
                              (type == GW_TYPE_BITS && strspn(at, "ABCDEF") == length);
        if (is_comment_or_relation(at, text) ||
            (type != GW_TYPE_RULE && (!is_known || is_one_of(*at, "~!")))) {
            return false;
        }
        at += length > 0 ? length : 1;
    }
    return true;
}
