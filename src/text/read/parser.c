#include "parser.h"

#include "numeral.h"
#include "gammawalk/text/escape.h"

#include <inttypes.h>
#include <string.h>

enum {
    STEPS_PER_TICK = 1 << 16,
    PARTS_MAX = 25000000, /* more than there are distinct terms in the largest file */
    NOTES_ROOM = 2000
};

gw_parser gw_parser_at(const char *at, gw_subject subject, const gw_source *source,
                       const gw_reading *how, gw_outcome *outcome)
{
    gw_parser parser = {.source = source, .how = how, .outcome = outcome, .subject = subject};
    parser.scanner = gw_scanner_over(at, source->length - (size_t)(at - source->text));
    parser.scanner.value_digits = gw_is_formula(subject)  ? NULL
                                  : subject == GW_OF_BITS ? "01"
                                                          : "0123456789";
    gw_advance(&parser);
    return parser;
}

void gw_advance(gw_parser *parser)
{
    gw_scan(&parser->token, &parser->scanner);
}

void gw_restart(gw_parser *parser)
{
    parser->scanner.quoted = false;
    gw_move_to(parser, parser->scanner.begin);
    while (parser->margin && gw_is_separator(&parser->token)) {
        gw_advance(parser);
    }
}

void gw_move_to(gw_parser *parser, const char *place)
{
    parser->scanner.at = place;
    gw_advance(parser);
}

gw_token gw_peek(const gw_parser *parser)
{
    gw_scanner scanner = parser->scanner;
    gw_token token;
    gw_scan(&token, &scanner);
    return token;
}

bool gw_take_kind(gw_parser *parser, gw_token_kind kind)
{
    if (parser->token.kind != kind) {
        return false;
    }
    gw_advance(parser);
    return true;
}

bool gw_take(gw_parser *parser, const char *phrase)
{
    if (*parser->token.text != *phrase) {
        return false;
    }
    gw_parser ahead = *parser;
    gw_scanner pattern = gw_scanner_over(phrase, strlen(phrase));
    gw_token wanted;
    for (gw_scan(&wanted, &pattern); wanted.kind != GW_T_END; gw_scan(&wanted, &pattern)) {
        /* "2." ends a sentence as often as it is a float. */
        const gw_token *const found = &ahead.token;
        const size_t point = found->decimal && found->length == found->digits_length + 1;
        if (found->length - point != wanted.length ||
            memcmp(found->text, wanted.text, wanted.length) != 0) {
            return false;
        }
        gw_advance(&ahead);
    }
    *parser = ahead;
    return true;
}

bool gw_take_any(gw_parser *parser, const char *const *phrases)
{
    while (*phrases != NULL && !gw_take(parser, *phrases)) {
        phrases++;
    }
    return *phrases != NULL;
}

bool gw_take_among(gw_parser *parser, const char *spellings)
{
    return gw_token_among(&parser->token, spellings) && gw_take_kind(parser, parser->token.kind);
}

bool gw_take_identifier(gw_parser *parser)
{
    const size_t length = gw_identifier_length(parser->token.text);
    if (length > 0) {
        gw_move_to(parser, parser->token.text + length);
    }
    return length > 0;
}

bool gw_take_word(gw_parser *parser, const char *words)
{
    const char *const at = parser->token.text;
    return gw_is_among(at, gw_identifier_length(at), words) && gw_take_identifier(parser);
}

bool gw_take_size(gw_parser *parser)
{
    uint64_t size = 0;
    if (!gw_token_value(&size, &parser->token)) {
        return false;
    }
    /* A 1 is the other side of a single row or column. */
    if (size != 1 && parser->size_at != NULL) {
        return false;
    }
    if (size != 1) {
        parser->size_at = parser->token.text;
        parser->size = size;
    }
    gw_advance(parser);
    return true;
}

bool gw_check_size(const gw_parser *parser, size_t count)
{
    return parser->size_at == NULL || parser->size == count ||
           GW_REFUSE_AT(parser, parser->size_at,
                        "this says %" PRIu64 " values, but the list has %zu; is it complete?",
                        parser->size, count);
}

bool gw_check_depth(const gw_parser *parser, uint32_t depth)
{
    return depth < GW_BRACKETS_MAX ||
           GW_LIMIT_AT(parser, parser->token.text, "brackets may be at most %d deep",
                       GW_BRACKETS_MAX);
}

bool gw_take_close(gw_parser *parser, const gw_token *open)
{
    const gw_token *const found = &parser->token;
    if (found->kind == GW_T_END) {
        return GW_REFUSE_AT(parser, open->text, "this %s is never closed; is the text cut short?",
                            gw_mention_of(open).text);
    }
    if (found->kind != GW_T_CLOSE) {
        return gw_refuse_token(parser);
    }
    if (found->shape != open->shape) {
        return GW_REFUSE_AT(parser, found->text, "%s does not match the %s at %s",
                            gw_mention_of(found).text, gw_mention_of(open).text,
                            gw_place_of(parser->source, open->text).text);
    }
    gw_advance(parser);
    return true;
}

bool gw_parser_tick(const gw_parser *parser)
{
    return gw_job_tick(parser->how->job, "reading",
                       (uint64_t)(parser->token.text - parser->source->text),
                       parser->source->length, &parser->outcome->error);
}

bool gw_parser_step(gw_parser *parser)
{
    return ++parser->steps % STEPS_PER_TICK != 0 || gw_parser_tick(parser);
}

bool gw_count_part(gw_parser *parser)
{
    if (++parser->parts > PARTS_MAX) {
        return GW_LIMIT_AT(
            parser, parser->token.text,
            "this goes past the limit of %d terms and brackets; write plain bits or numbers",
            PARTS_MAX);
    }
    return gw_parser_step(parser);
}

size_t gw_line_of(const gw_source *source, const char *at)
{
    size_t line = 1;
    for (const char *c = source->text; c < at; c++) {
        line += *c == '\n' || (*c == '\r' && c[1] != '\n');
    }
    return line;
}

gw_text_place gw_place_of(const gw_source *source, const char *at)
{
    size_t column = 1;
    for (const char *c = at; c > source->text && !gw_is_line_end(c[-1]); c--) {
        column += !gw_utf8_continues(c[-1]);
    }
    gw_text_place place;
    if (source->name == NULL && strpbrk(source->text, "\r\n") == NULL) {
        snprintf(place.text, sizeof place.text, "column %zu", column);
    } else {
        snprintf(place.text, sizeof place.text, "line %zu, column %zu", gw_line_of(source, at),
                 column);
    }
    return place;
}

void gw_parser_error(const gw_parser *parser, gw_fault fault, const char *at, const char *format,
                     ...)
{
    gw_buffer cause = {0};
    va_list arguments;
    va_start(arguments, format);
    gw_vputf(&cause, format, arguments);
    va_end(arguments);
    const char *const name = parser->source->name;
    gw_error_set(&parser->outcome->error, fault, "%s%s%s: %s", name != NULL ? name : "",
                 name != NULL ? ", " : "", gw_place_of(parser->source, at).text,
                 gw_buffer_text(&cause));
    parser->outcome->failed_at = at;
    gw_buffer_clear(&cause);
}

gw_mention gw_mention_of(const gw_token *token)
{
    gw_mention mention = {"an apostrophe"};
    if (*token->text == '\'') {
        return mention;
    }
    uint32_t code = 0;
    char number[16] = "";
    /* The number tells a character from the ASCII one that it looks like. */
    if (token->length > 1 && gw_utf8_decode(&code, token->text, token->length) == token->length) {
        snprintf(number, sizeof number, " (U+%04" PRIX32 ")", code);
    }
    snprintf(mention.text, sizeof mention.text, "%s'%s'%s",
             token->kind == GW_T_LETTER ? "the letter " : "",
             gw_excerpt_of_bytes(token->text, token->length).text, number);
    return mention;
}

/* What to say of a token that would be right under some option, or NULL. */
static const char *bits_remedy(const gw_parser *parser)
{
    const gw_token *const token = &parser->token;
    if (gw_at_final_dots(parser)) {
        return "stands for bits left out; give one whole period, or use 'sequence --prefix', which "
               "reads the bits as a beginning";
    }
    if (parser->how->signs) {
        return token->kind == GW_T_DOTS
                   ? NULL
                   : "is not a sign; with --signs write only +1 and -1, such as 1, 1, -1";
    }
    if (token->kind == GW_T_MINUS || token->kind == GW_T_PLUS) {
        return "does not belong here in a sequence; write only 0s and 1s, or add --signs to read "
               "+1 as 0 and -1 as 1";
    }
    if (gw_token_among(token, ":") || gw_begins(token->text + (*token->text == '\''), "\\x")) {
        return "does not belong here in a sequence; of a dump give just the bytes, such as FF 48 "
               "0E, or read the raw file with 'sequence --bytes'";
    }
    const bool lettered = token->kind == GW_T_WORD || token->kind == GW_T_LETTER;
    return lettered && strspn(token->text, "abcdefABCDEF") >= token->length
               ? "does not belong here in a sequence; write only 0s and 1s, or 0x before "
                 "hexadecimal digits"
               : NULL;
}

bool gw_at_final_dots(const gw_parser *parser)
{
    gw_parser ahead = *parser;
    if (!gw_take_kind(&ahead, GW_T_DOTS)) {
        return false;
    }
    for (uint32_t count = 0; count < GW_BRACKETS_MAX && (ahead.token.kind == GW_T_CLOSE ||
                                                         gw_token_among(&ahead.token, ", ; ."));
         count++) {
        gw_advance(&ahead);
    }
    return ahead.token.kind == GW_T_END;
}

bool gw_refuse_token(const gw_parser *parser)
{
    static const struct {
        const char *whole;
        const char *parts;
        const char *right;
    } subjects[] = {
        [GW_OF_BITS] = {"sequence", "bits", "write only 0s and 1s, such as 0010111"},
        [GW_OF_POLY] = {"polynomial", "terms", "write it like x^4 + x + 1, 10011 or 0x13"},
        [GW_OF_WALK] = {"walk", "vertices", "write its vertices as numbers, such as 1, 13, 5"},
        [GW_OF_CYCLES] = {"product of cycles", "vertices", "write it like (1, 2, 4, 7)(3, 6, 11)"},
        [GW_OF_RULE] =
            {"feedback rule", "terms",
             "write it like x0 + x1 + x1*x2, s[i+4] = s[i+1] + s[i], x^4 + x + 1 or --taps 4,3"},
        [GW_OF_TAPS] = {"list of taps", "taps", "write it like 7,4 for s[i] = s[i-7] + s[i-4]"},
    };
    const gw_token *const token = &parser->token;
    const char *const whole = subjects[parser->subject].whole;
    const char *const right = subjects[parser->subject].right;
    if (token->kind == GW_T_END) {
        const char *last = token->text;
        while (last > parser->source->text && (uint8_t)last[-1] <= ' ') {
            last--;
        }
        return GW_REFUSE_AT(parser, last, "the text ends before the %s is complete; %s", whole,
                            right);
    }
    if (gw_begins(token->text, "\"\"")) {
        return GW_REFUSE_AT(parser, token->text, "this cell is empty; fill it, or remove its row");
    }
    if (parser->subject == GW_OF_BITS && bits_remedy(parser) != NULL) {
        return GW_REFUSE_AT(parser, token->text, "%s %s", gw_mention_of(token).text,
                            bits_remedy(parser));
    }
    if (parser->subject == GW_OF_POLY && gw_is_separator(token)) {
        return GW_REFUSE_AT(
            parser, token->text,
            "%s does not belong here in a polynomial; write a product like (x + 1)(x^2 + x + 1)",
            gw_mention_of(token).text);
    }
    if (token->kind == GW_T_GAP || token->kind == GW_T_DOTS) {
        return GW_REFUSE_AT(parser, token->text, "%s stands for %s left out; give the whole %s",
                            gw_mention_of(token).text, subjects[parser->subject].parts, whole);
    }
    return GW_REFUSE_AT(parser, token->text, "%s does not belong here in a %s; %s",
                        gw_mention_of(token).text, whole, right);
}

void gw_parser_note(const gw_parser *parser, const char *format, ...)
{
    gw_buffer *const notes = &parser->outcome->notes;
    if (notes->length >= NOTES_ROOM) {
        return;
    }
    gw_buffer note = {0};
    va_list arguments;
    va_start(arguments, format);
    gw_vputf(&note, format, arguments);
    va_end(arguments);
    if (strstr(gw_buffer_text(notes), gw_buffer_text(&note)) == NULL) {
        gw_putf(notes, "%s\n", gw_buffer_text(&note));
    }
    gw_buffer_clear(&note);
}

void gw_parser_caution(const gw_parser *parser, const char *format, ...)
{
    gw_buffer *const caution = &parser->outcome->caution;
    gw_buffer_reset(caution);
    va_list arguments;
    va_start(arguments, format);
    gw_vputf(caution, format, arguments);
    va_end(arguments);
    gw_put_char(caution, '\n');
}

void gw_forget_notes_from(const gw_parser *parser, size_t length)
{
    gw_buffer_reset(&parser->outcome->caution);
    gw_buffer *const notes = &parser->outcome->notes;
    if (notes->length > length) {
        notes->length = length;
        notes->data[length] = '\0';
    }
}
