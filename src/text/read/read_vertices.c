/* Walks and products of cycles. Both are numbers in groups: arcs for one, cycles for the other. */
#include "gammawalk/text/read/read.h"

#include "items.h"
#include "layout.h"
#include "numeral.h"
#include "preamble.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/paper/gamma.h"

#include <inttypes.h>
#include <string.h>

enum { NARROWEST_STRING = 3 };

/* The numbers of a text, with how each is parted from the one before. */
typedef struct {
    gw_numbers *values;
    uint8_t *parted;
    size_t capacity;
    uint8_t any;      /* the flags seen between any two values */
    bool spaced;      /* some two have nothing but space between them */
    uint32_t nesting; /* how deep in brackets they all stand */
    size_t width;     /* of the n-strings that they are written as, or 0 */
    gw_parser start;
} numbers;

/* The width of a token such as 0101, or 0 for any other. A full stop may follow it. */
static size_t string_width(const gw_token *token)
{
    const size_t width = gw_bit_run_length(token->text, token->text + token->length);
    return token->length == width + token->decimal ? width : 0;
}

/* The common width of the values if they are n-strings, and otherwise 0. They stay decimal where
 * that can be meant: 100 and 101 are vertices from Gamma_7 on. */
static size_t width_of_strings(gw_parser parser)
{
    const uint32_t order = parser.how->order;
    const uint64_t largest = gw_gamma_check_order(order, NULL) ? gw_gamma_size(order) : 0;
    gw_items items = {.parser = &parser};
    size_t width = 0;
    bool decimal = true;
    while (gw_items_next(&items) && items.value.kind != GW_T_END) {
        uint64_t value = 0;
        width = items.count == 1 ? string_width(&items.value) : width;
        if (width < NARROWEST_STRING || width > GW_ORDER_MAX ||
            string_width(&items.value) != width) {
            return 0;
        }
        decimal = decimal && *items.value.text != '0' && gw_token_value(&value, &items.value) &&
                  value <= largest;
    }
    return decimal ? 0 : width;
}

static bool push_number(numbers *all, const gw_items *items)
{
    gw_token written = items->value;
    if (all->width > 0) {
        written.kind = GW_T_BINARY;
        written.decimal = false;
    }
    const gw_token *const token = &written;
    const uint32_t largest = gw_gamma_size(GW_ORDER_MAX);
    uint64_t value = 0;
    if (!gw_token_value(&value, token) || memchr(token->text, '_', token->length) != NULL) {
        return GW_REFUSE_AT(items->parser, token->text,
                            "%s is not a vertex; vertices are whole numbers, such as 13",
                            gw_mention_of(token).text);
    }
    if (value > largest) {
        return GW_REFUSE_AT(items->parser, token->text,
                            "%s is not a vertex; even Gamma_%d ends at %" PRIu32,
                            gw_mention_of(token).text, GW_ORDER_MAX, largest);
    }
    const size_t count = all->values->count;
    if (count > largest) {
        return GW_LIMIT_AT(items->parser, token->text,
                           "this goes past the %" PRIu32 " vertices of Gamma_%d, the largest graph",
                           largest, GW_ORDER_MAX);
    }
    if (count > 0 && items->nesting != all->nesting) {
        return GW_REFUSE_AT(
            items->parser, token->text,
            "%s stands in %s brackets than the first vertex; is a bracket misplaced?",
            gw_mention_of(token).text, items->nesting < all->nesting ? "fewer" : "more");
    }
    all->parted = gw_reserve(all->parted, &all->capacity, count + 1, 1);
    all->parted[count] = count > 0 ? items->parted : 0;
    all->any |= all->parted[count];
    all->spaced |= count > 0 && items->parted == 0;
    all->nesting = items->nesting;
    gw_numbers_push(all->values, (uint32_t)value);
    return true;
}

static bool read_numbers(numbers *all, gw_parser *parser)
{
    if (!gw_pass_preamble(parser)) {
        return false;
    }
    all->start = *parser;
    all->width = width_of_strings(*parser);
    if (parser->outcome->error.fault == GW_STOPPED) {
        return false;
    }
    if (all->width > 0) {
        gw_parser_note(parser, "Read the vertices as strings of %zu bits, the top bit first.",
                       all->width);
    }
    all->values->count = 0;
    gw_items items = {.parser = parser};
    while (gw_items_next(&items)) {
        if (items.value.kind == GW_T_END) {
            return gw_check_size(parser, items.count);
        }
        if (!push_number(all, &items)) {
            break;
        }
    }
    return false;
}

/* Only an error needs a number's place, so it is found by reading again. */
static const char *place_of_number(const numbers *all, size_t index)
{
    gw_parser parser = all->start;
    const gw_reading unstoppable = {0};
    parser.how = &unstoppable;
    gw_items items = {.parser = &parser};
    while (gw_items_next(&items) && items.count <= index) {
    }
    return items.value.text;
}

/* Whether the flags `by` come before every second number, and before no other. */
static bool in_pairs(const numbers *all, uint8_t by)
{
    const size_t count = all->values->count;
    for (size_t i = 1; i < count; i++) {
        if (((all->parted[i] & by) != 0) != (i % 2 == 0)) {
            return false;
        }
    }
    return count >= 4 && count % 2 == 0;
}

static bool arrows_in_pairs(const numbers *all)
{
    for (size_t i = 1; i < all->values->count; i++) {
        if (((all->parted[i] & GW_BY_ARROW) != 0) != (i % 2 == 1)) {
            return false;
        }
    }
    return all->values->count >= 4 && all->values->count % 2 == 0;
}

static bool join_arcs(const numbers *all)
{
    uint32_t *const items = all->values->items;
    for (size_t i = 2; i < all->values->count; i += 2) {
        if (items[i] != items[i / 2]) {
            return GW_REFUSE_AT(&all->start, place_of_number(all, i),
                                "the arc (%" PRIu32 ", %" PRIu32 ") does not begin at %" PRIu32
                                ", where the one before it ends",
                                items[i], items[i + 1], items[i / 2]);
        }
        items[i / 2 + 1] = items[i + 1];
    }
    all->values->count = all->values->count / 2 + 1;
    return true;
}

static bool shape_walk(const numbers *all)
{
    const uint32_t *const items = all->values->items;
    /* Bare pairs may be a wrapped list, unless the second begins where the first ends. */
    if (in_pairs(all, GW_BY_BRACKET) || arrows_in_pairs(all) ||
        ((in_pairs(all, GW_BY_LINE) || in_pairs(all, GW_BY_SEMICOLON) ||
          in_pairs(all, GW_BY_COMMA)) &&
         items[1] == items[2])) {
        return join_arcs(all);
    }
    /* Brackets may hold the whole walk, or each vertex. */
    for (size_t i = 1; i < all->values->count && (all->any & GW_BY_BRACKET); i++) {
        if (!(all->parted[i] & GW_BY_BRACKET)) {
            size_t second = 1;
            while (!(all->parted[second] & GW_BY_BRACKET)) {
                second++;
            }
            return GW_REFUSE_AT(&all->start, place_of_number(all, second),
                                "a second list begins here, but not every list is an arc; give "
                                "one list of vertices, or arcs such as (1, 13), (13, 5)");
        }
    }
    return true;
}

static bool parse_walk(void *out, gw_parser *parser)
{
    numbers all = {.values = out};
    const bool done = read_numbers(&all, parser) && shape_walk(&all);
    gw_free(all.parted);
    return done;
}

bool gw_read_vertices(gw_vertices *out, const gw_source *source, const gw_reading *how,
                      gw_error *error)
{
    return gw_read_laid_out(out, parse_walk, GW_OF_WALK, source, how, error);
}

/* Which separators end a cycle, as GW_BY_ flags. Brackets always do. Another kind does only if a
 * weaker kind parts the vertices, as the semicolon in "1, 2; 3, 4". */
static uint8_t cycle_breaks(const numbers *all)
{
    if (all->any & (GW_BY_BRACKET | GW_BY_CIRCLE)) {
        return GW_BY_BRACKET | GW_BY_CIRCLE;
    }
    bool by_semicolon = false;
    bool by_comma = false;
    for (size_t i = 1; i < all->values->count; i++) {
        by_semicolon |= all->parted[i] == GW_BY_SEMICOLON;
        by_comma |= all->parted[i] == GW_BY_COMMA;
    }
    const bool by_arrow = (all->any & GW_BY_ARROW) != 0;
    if ((all->any & GW_BY_SEMICOLON) && (by_comma || by_arrow || all->spaced)) {
        return by_semicolon ? GW_BY_SEMICOLON : GW_BY_LINE;
    }
    if (by_arrow && by_comma) {
        return GW_BY_COMMA;
    }
    const bool rows = by_semicolon || by_comma || by_arrow || all->spaced;
    return rows && all->nesting == 0 ? GW_BY_LINE : 0;
}

/* Cuts the numbers into cycles, without the first vertex that one may repeat at its end. */
static void shape_cycles(gw_numbers *lengths, const numbers *all)
{
    const uint8_t breaks = cycle_breaks(all);
    uint32_t *const items = all->values->items;
    const size_t count = all->values->count;
    size_t kept = 0;
    lengths->count = 0;
    for (size_t from = 0, to = 1; to <= count; to++) {
        if (to == count || (all->parted[to] & breaks)) {
            const size_t length = to - from - (to - from > 1 && items[from] == items[to - 1]);
            memmove(items + kept, items + from, length * sizeof *items);
            gw_numbers_push(lengths, (uint32_t)length);
            kept += length;
            from = to;
        }
    }
    all->values->count = kept;
    if (breaks == GW_BY_LINE && lengths->count > 1) {
        gw_parser_note(&all->start, "Took each line for one cycle.");
    }
}

/* Sage and SymPy take Permutation([2, 3, 1]) for the images of the points in turn. */
static bool check_not_images(gw_parser parser)
{
    const char *const at = parser.token.text;
    return !gw_take_word(&parser, "Permutation Perm PermutationGroupElement") ||
           !gw_take(&parser, "([") || parser.token.kind != GW_T_NUMBER ||
           GW_REFUSE_AT(
               &parser, at,
               "this may list images, not a cycle; write cycles like (1, 2, 4, 7)(3, 6, 11)");
}

static bool parse_cycles(void *out, gw_parser *parser)
{
    gw_cycle_list *const cycles = out;
    numbers all = {.values = &cycles->vertices};
    const bool done = read_numbers(&all, parser) && check_not_images(all.start);
    if (done) {
        shape_cycles(&cycles->lengths, &all);
    }
    gw_free(all.parted);
    return done;
}

bool gw_read_cycles(gw_cycle_list *out, const gw_source *source, const gw_reading *how,
                    gw_error *error)
{
    return gw_read_laid_out(out, parse_cycles, GW_OF_CYCLES, source, how, error);
}
