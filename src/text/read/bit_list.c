#include "bit_list.h"

#include "items.h"
#include "numeral.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/registers/sequence.h"
#include "gammawalk/text/escape.h"

#include <string.h>

enum { USUAL_WRAP = 40, MANY_LINES = 8, LONGEST_TO_RECOGNISE = 1 << 20 };

/* The bits so far, and what is needed to tell whether their groups have one reading. */
typedef struct {
    gw_bits *bits;
    gw_items items;
    gw_token first;
    const char *first_wide; /* the first group of several bits */
    const char *first_float;
    const char *second_list; /* the first value that a bracket parts from the one before */
    size_t wides;
    size_t cells;      /* single bits that a comma or a line parts from the value before */
    size_t list_start; /* the bit at which the present brackets began */
    size_t line_ends;  /* between values */
    size_t row_start;  /* the bit at which the present line began */
    size_t row_width;  /* of every line before it, or 0 if they differ */
    bool listed;       /* two values on one line are entries of a list, not just groups */
    bool long_list;    /* some brackets held several bits */
    bool one_list;     /* brackets or positions show that the lines belong together */
    bool zero_led;     /* a group of several bits begins with a 0 */
    bool hex_beyond_one;
} collector;

bool gw_check_bit_count(const gw_parser *parser, size_t length, const char *at)
{
    return length <= GW_BITS_MAX ||
           GW_LIMIT_AT(parser, at, "this goes past %zu bits, the most that can be read",
                       GW_BITS_MAX);
}

static bool check_room(const collector *all, size_t more, const char *at)
{
    return gw_check_bit_count(all->items.parser, all->bits->length + more, at);
}

static inline void tally(collector *all, const char *at, size_t width, uint8_t parted)
{
    const size_t before = all->bits->length - width;
    if (before > 0 && (parted & GW_BY_LINE)) {
        const size_t row = before - all->row_start;
        all->row_width = all->line_ends++ == 0 || row == all->row_width ? row : 0;
        all->row_start = before;
        all->one_list |= all->items.nesting > 0 || all->items.positioned;
    } else if (before > 0) {
        all->listed |= parted != 0 || all->items.nesting > 0;
    }
    all->zero_led |= width > 1 && *at == '0';
    all->cells += width == 1 && parted != 0;
    if (width > 1 && all->wides++ == 0) {
        all->first_wide = at;
    }
    all->long_list |= all->bits->length - all->list_start > 1;
}

static bool refuse_digit(const gw_parser *parser, const char *at, size_t length)
{
    return GW_REFUSE_AT(parser, at, "'%s' is not a bit; %s", gw_excerpt_of_bytes(at, length).text,
                        parser->subject == GW_OF_BITS
                            ? "write only 0s and 1s, or 0x before hexadecimal digits"
                            : "write a polynomial like x^4 + x + 1, 10011 or 0x13");
}

static bool push_binary(collector *all, const gw_token *value)
{
    const char *const end = value->digits + value->digits_length;
    for (const char *at = value->digits; at < end;) {
        const size_t length = gw_bit_run_length(at, end);
        if (length == 0 && gw_is_digit(*at)) {
            return refuse_digit(all->items.parser, at, 1);
        }
        if (!check_room(all, length, value->text)) {
            return false;
        }
        gw_bit_run_pack(all->bits, at, length);
        at += length + (length == 0);
    }
    return true;
}

static bool push_hex(collector *all, const gw_token *value)
{
    for (size_t i = 0; i < value->digits_length; i++) {
        const uint32_t digit = gw_digit_value(value->digits[i]);
        if (digit < 16 && !check_room(all, 4, value->text)) {
            return false;
        }
        for (uint32_t bit = digit < 16 ? 8 : 0; bit > 0; bit /= 2) {
            gw_bits_push(all->bits, (digit & bit) != 0);
        }
    }
    uint64_t number = 0;
    all->hex_beyond_one |= gw_token_value(&number, value) && number > 1;
    return true;
}

/* "0101." is a string that ends a sentence; 10.0 is ten. */
static bool push_decimal(collector *all, const gw_token *value)
{
    const bool full_stop =
        value->length == value->digits_length + 1 && all->items.parser->token.kind == GW_T_END;
    uint64_t number = 0;
    if (full_stop) {
        return push_binary(all, value);
    }
    const char *const plus = memchr(value->text, '+', value->length);
    if (plus != NULL && plus[-1] == 'E' &&
        strspn(value->text, "01.") + 1 == (size_t)(plus - value->text) && plus[1] != '0') {
        return GW_REFUSE_AT(all->items.parser, value->text,
                            "%s looks like bits that a spreadsheet has rounded as a number; format "
                            "the cells as text, and enter the bits again",
                            gw_mention_of(value).text);
    }
    if (value->digits_length > 1 || !gw_token_value(&number, value) || number > 1) {
        return refuse_digit(all->items.parser, value->text, value->length);
    }
    all->first_float = all->first_float != NULL ? all->first_float : value->text;
    gw_bits_push(all->bits, number == 1);
    return check_room(all, 0, value->text);
}

/* A constant such as 0x1f may have lost leading zeros, so several are joined only if they have the
 * same base and length. */
static bool check_like_first(const collector *all, const gw_token *value)
{
    const gw_token *const first = &all->first;
    if (value->kind == first->kind &&
        (value->kind == GW_T_NUMBER || value->digits_length == first->digits_length)) {
        return true;
    }
    return GW_REFUSE_AT(all->items.parser, value->text,
                        "%s is not written like the first value, %s; give every value the same "
                        "base and the same number of digits",
                        gw_mention_of(value).text, gw_mention_of(first).text);
}

static bool push_value(collector *all)
{
    const gw_items *const items = &all->items;
    const gw_token *const value = &items->value;
    const size_t before = all->bits->length;
    if (before == 0) {
        all->first = *value;
    } else if ((items->parted & GW_BY_BRACKET) ||
               (items->depth > 0 && (items->parted & GW_BY_SEMICOLON))) {
        all->second_list = all->second_list != NULL ? all->second_list : value->text;
        all->list_start = before;
    }
    if (!check_like_first(all, value) || !(value->kind == GW_T_HEX ? push_hex(all, value)
                                           : value->decimal        ? push_decimal(all, value)
                                                                   : push_binary(all, value))) {
        return false;
    }
    tally(all, value->text, all->bits->length - before, items->parted);
    return all->second_list == NULL || !all->long_list ||
           GW_REFUSE_AT(items->parser, all->second_list,
                        "a second list begins here; give all the bits in one list%s",
                        items->parser->subject == GW_OF_BITS
                            ? ", or each list a line and use 'sequence --each'"
                            : ", or write a product in terms, like (x + 1)(x^3 + x + 1)");
}

/* Past white space with at most one comma in it, or outside brackets one semicolon. */
static inline const char *past_gap(uint8_t *parted, const char *at, bool outside)
{
    for (*parted = 0;; at++) {
        if (gw_is_line_end(*at)) {
            *parted |= GW_BY_LINE;
        } else if (!(*parted & GW_BY_COMMA) && (*at == ',' || (*at == ';' && outside))) {
            *parted |= GW_BY_COMMA;
        } else if (*at != ' ' && *at != '\t') {
            return at;
        }
    }
}

/* The fast path for the bulk of a large file: runs of bits with plain gaps between them. It leaves
 * the last run to the full grammar, since what follows that run may change its meaning. */
static bool push_plain_runs(collector *all)
{
    gw_parser *const parser = all->items.parser;
    const gw_items *const items = &all->items;
    const char *at = items->value.text + items->value.length;
    if (parser->scanner.decimal_comma || all->second_list != NULL ||
        items->value.kind != GW_T_NUMBER || items->value.digits != items->value.text ||
        (items->depth > 0 && items->brackets[items->depth - 1].call == GW_CALLEE_MODULAR)) {
        return true;
    }
    const char *const from = at;
    uint8_t parted = 0;
    for (const char *run = past_gap(&parted, at, items->depth == 0); run > at;) {
        const size_t length = gw_bit_run_length(run, parser->scanner.end);
        uint8_t next_parted = 0;
        const char *const next = past_gap(&next_parted, run + length, items->depth == 0);
        if (length == 0 || (*next != '0' && *next != '1')) {
            break;
        }
        if (!check_room(all, length, run) || !gw_parser_step(parser)) {
            return false;
        }
        gw_bit_run_pack(all->bits, run, length);
        tally(all, run, length, parted);
        all->items.count++;
        parser->token.text = at = run + length;
        run = next;
        parted = next_parted;
    }
    if (at > from) {
        gw_move_to(parser, at);
    }
    return true;
}

static bool check_groups(const collector *all)
{
    const gw_parser *const parser = all->items.parser;
    const bool constants = all->first.kind == GW_T_HEX && all->items.count > 1;
    if (constants && parser->subject == GW_OF_POLY) {
        return GW_REFUSE_AT(
            parser, all->first.text,
            "there are %zu hexadecimal constants; give one polynomial as one constant",
            all->items.count);
    }
    if (constants && !all->hex_beyond_one) {
        return GW_REFUSE_AT(parser, all->first.text,
                            "each of these constants may be one bit or four bits a digit; write "
                            "the bits as 0s and 1s");
    }
    if (all->wides > 0 && all->first_float != NULL) {
        return GW_REFUSE_AT(parser, all->first_float,
                            "a number with a point stands among strings of bits; remove it, or "
                            "its point");
    }
    if (all->wides > 0 && all->cells > 2 * all->wides) {
        return GW_REFUSE_AT(
            parser, all->first_wide, "'%s' stands among single bits; is a separator missing?",
            gw_excerpt_of_bytes(all->first_wide, strspn(all->first_wide, "01")).text);
    }
    return parser->size == all->bits->length || gw_check_size(parser, all->items.count);
}

static bool is_de_bruijn(const gw_bits *bits, size_t length)
{
    gw_bits head = {0};
    gw_sequence sequence = {0};
    gw_bits_slice(&head, bits, 0, length);
    gw_sequence_recognise(&sequence, &head);
    const bool found = sequence.kind != GW_KIND_OTHER;
    gw_bits_clear(&head);
    gw_sequence_clear(&sequence);
    return found;
}

/* Wrapping leaves lines of one width and a shorter last one, but so may chance. It is believed if
 * the lines are many or wide and the first is not a de Bruijn sequence, or if all of them make one.
 */
static bool is_wrapped(const collector *all)
{
    const size_t length = all->bits->length;
    if (all->row_width <= length - all->row_start) {
        return false;
    }
    if (all->row_width >= USUAL_WRAP || all->line_ends >= MANY_LINES) {
        return all->row_width > LONGEST_TO_RECOGNISE || !is_de_bruijn(all->bits, all->row_width);
    }
    return is_de_bruijn(all->bits, length);
}

/* Wrapped or grouped bits look just like several values, or like a matrix. */
static void note_joined_sequence(const collector *all)
{
    static const char remedy[] = "if each line is a sequence of its own, use 'sequence --each'";
    const gw_parser *const parser = all->items.parser;
    const size_t lines = all->line_ends + 1;
    const size_t length = all->bits->length;
    const bool rows = all->row_width > 1 && all->row_width == length - all->row_start;
    const bool entries = all->wides > 0 && all->listed && all->first.kind == GW_T_NUMBER;
    if (rows && all->one_list) {
        gw_parser_note(parser, "Read %zu rows of %zu bits as one sequence, row after row.", lines,
                       all->row_width);
    } else if (rows) {
        gw_parser_caution(parser, "Read %zu rows of %zu bits as one sequence, row after row; %s.",
                          lines, all->row_width, remedy);
    } else if (lines > 1 && lines < length && !all->one_list && !is_wrapped(all)) {
        gw_parser_caution(parser, "Joined %zu lines into one sequence; %s.", lines, remedy);
    }
    if (entries && parser->outcome->caution.length == 0) {
        gw_parser_caution(parser,
                          "Took the %zu entries for strings of bits, not numbers, and joined them; "
                          "for several sequences, give each a line and use 'sequence --each'.",
                          all->items.count);
    }
}

/* Groups may be a list of factors, unless one begins with a zero. */
static void note_joined_poly(const collector *all)
{
    const gw_parser *const parser = all->items.parser;
    const size_t lines = all->line_ends + 1;
    const bool by_line = lines > 1 && lines < all->bits->length;
    const size_t count = by_line ? lines : all->items.count;
    const char *const parts = by_line ? "lines" : "groups of bits";
    if (!by_line && (all->wides == 0 || count == 1)) {
        return;
    }
    if (all->zero_led && !all->listed && !by_line) {
        gw_parser_note(parser, "Joined %zu %s into one polynomial.", count, parts);
    } else {
        gw_parser_caution(parser,
                          "Joined %zu %s into one polynomial. If they are factors, write "
                          "their product in terms, like (x + 1)(x^3 + x + 1).",
                          count, parts);
    }
}

bool gw_parse_bit_list(gw_bits *out, gw_bit_form *form, gw_parser *parser)
{
    collector all = {.bits = out, .items = {.parser = parser}};
    /* Reserves one bit for each character, so that the list never has to grow. */
    gw_bits_clear(out);
    gw_bits_zeros(out, GW_MIN((size_t)(parser->scanner.end - parser->token.text), GW_BITS_MAX));
    out->length = 0;
    while (gw_items_next(&all.items)) {
        if (all.items.value.kind == GW_T_END) {
            *form = all.first.kind == GW_T_HEX ? GW_AS_HEX
                    : all.wides > 0            ? GW_AS_STRING
                                               : GW_AS_LIST;
            (parser->subject == GW_OF_POLY ? note_joined_poly : note_joined_sequence)(&all);
            return check_groups(&all);
        }
        if (!push_value(&all) || !push_plain_runs(&all)) {
            break;
        }
    }
    return false;
}
