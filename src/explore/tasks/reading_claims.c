/* Finding all that an answer claims. It is made of alternatives, with "or" between them. Each is a
 * chain of names and values, with "=" or "is" between them, and may end in a remark. */
#include "reading.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/escape.h"
#include "gammawalk/text/utf8.h"

#include <ctype.h>
#include <stdlib.h>

enum { LONGEST_ANSWER = 20000 };

typedef struct {
    gw_claims *claims;
    const gw_asked *asked;
    const char *text; /* the whole answer */
    gw_reading how;
    gw_error why; /* set only if a reader can say what is wrong */
} reader;

void gw_claims_clear(gw_claims *claims)
{
    gw_value_clear(&claims->values);
    gw_buffer_clear(&claims->typed);
    for (size_t i = 0; i < GW_REMARKS; i++) {
        gw_numbers_clear(&claims->remarks[i]);
    }
}

static bool wants(const reader *r, gw_value_type type)
{
    return gw_form_has(&r->asked->form, type);
}

static bool is_empty(gw_piece piece)
{
    return piece.at >= piece.end;
}

/* The first of these signs or words that stands outside brackets; an empty piece at the end if
 * there is none. */
static gw_piece find_joint(gw_piece piece, const char *signs, const char *words)
{
    size_t depth = 0;
    for (const char *at = piece.at; at < piece.end;) {
        const gw_piece word = {at, at + gw_piece_word((gw_piece){at, piece.end})};
        if (depth == 0 && (strchr(signs, *at) != NULL || gw_piece_is(word, words))) {
            return (gw_piece){at, GW_MAX(word.end, at + 1)};
        }
        depth += strchr("([{", *at) != NULL;
        depth -= depth > 0 && strchr(")]}", *at) != NULL;
        at = GW_MAX(word.end, at + 1);
    }
    return (gw_piece){piece.end, piece.end};
}

/* Takes over the value. */
static void add_claim(reader *r, gw_value *value, gw_piece piece)
{
    *gw_value_add(&r->claims->values) = *value;
    *value = (gw_value){0};
    gw_buffer_reset(&r->claims->typed);
    gw_put_bytes(&r->claims->typed, piece.at, (size_t)(piece.end - piece.at));
}

/* A letter goes first, since the pair x would otherwise be read as the vertex x. */
static bool read_any_type(gw_value *out, reader *r, const char *text)
{
    bool ok = wants(r, GW_TYPE_LETTER) && gw_read_single(out, GW_TYPE_LETTER, text, &r->how, NULL);
    for (gw_value_type type = GW_TYPE_NUMBER; !ok && type < GW_TYPE_LIST; type++) {
        ok = wants(r, type) && gw_read_single(out, type, text, &r->how, &r->why);
    }
    return ok;
}

/* Reads the whole piece as one value of the form. Blanks take the place of the text before it, so
 * that a reader's error has the right column. A reading that fails leaves no notes. */
static bool read_value(reader *r, gw_piece piece)
{
    gw_buffer *const notes = r->how.notes;
    gw_buffer own_notes = {0};
    gw_buffer text = {0};
    gw_value value = {0};
    gw_put_repeated(&text, " ", gw_utf8_count(r->text, (size_t)(piece.at - r->text)));
    gw_put_bytes(&text, piece.at, (size_t)(piece.end - piece.at));
    r->how.notes = &own_notes;
    const bool ok = !is_empty(piece) && (r->asked->form.depth > 0
                                             ? gw_read_list(&value, &r->asked->form,
                                                            gw_buffer_text(&text), &r->how, &r->why)
                                             : read_any_type(&value, r, gw_buffer_text(&text)));
    r->how.notes = notes;
    if (ok) {
        add_claim(r, &value, piece);
    }
    if (ok && notes != NULL) {
        gw_put(notes, gw_buffer_text(&own_notes));
    }
    gw_value_clear(&value);
    gw_buffer_clear(&text);
    gw_buffer_clear(&own_notes);
    return ok;
}

/* Where a value may be said twice: "8 (eight)", "b (11,4)", and for an arc "red to 9" or "9 red".
 * False if the piece has no such two halves. */
static bool split_in_two(gw_piece *halves, const reader *r, gw_piece piece)
{
    static const char colours[] = "blue red";
    const char *cut = piece.end - 1;
    while (cut > piece.at && *cut != (piece.end[-1] == ')' ? '(' : ' ')) {
        cut--;
    }
    const gw_piece first_word = {piece.at, piece.at + gw_piece_word(piece)};
    if (wants(r, GW_TYPE_LABEL) && gw_piece_is(first_word, colours)) {
        halves[0] = first_word;
        halves[1] = (gw_piece){first_word.end, piece.end};
        return true;
    }
    halves[0] = (gw_piece){piece.at, cut};
    halves[1] = (gw_piece){cut + 1, piece.end - (*cut == '(')};
    return cut > piece.at &&
           (*cut == '(' ? cut[-1] == ' '
                        : wants(r, GW_TYPE_LABEL) && gw_piece_is(halves[1], colours));
}

static bool read_claim(reader *r, gw_piece piece)
{
    gw_piece halves[2];
    if (read_value(r, piece)) {
        return true;
    }
    const gw_error why = r->why;
    const bool ok = r->asked->form.depth == 0 && !is_empty(piece) &&
                    split_in_two(halves, r, piece) &&
                    read_value(r, gw_piece_stripped(halves[0], r->asked)) &&
                    read_value(r, gw_piece_stripped(halves[1], r->asked));
    r->why = why;
    return ok;
}

/* The working that may stand before a number, as in "3*3 - 1 = 8". */
static bool read_working(reader *r, gw_piece piece)
{
    char *const text = gw_duplicate(piece.at, (size_t)(piece.end - piece.at));
    gw_value value = {.type = wants(r, GW_TYPE_NUMBER) ? GW_TYPE_NUMBER : GW_TYPE_VERTEX};
    const bool ok =
        r->asked->form.depth == 0 && wants(r, value.type) && gw_read_sum(&value.number, text);
    if (ok) {
        add_claim(r, &value, piece);
    }
    gw_free(text);
    return ok;
}

/* A letter may be a value as well as a name. F is taken for a name only at the head of a chain,
 * where it is most likely an f that a phone has capitalised. */
static bool is_name(const reader *r, gw_piece piece, bool is_first)
{
    const size_t word = gw_piece_word(piece);
    const bool is_letter = word == 1 && piece.at + 1 == piece.end;
    const bool is_in_x = word == 1 && *piece.at == 'x';
    const bool is_value = (is_letter && wants(r, GW_TYPE_LETTER)) ||
                          (is_in_x && wants(r, GW_TYPE_POLY)) ||
                          (is_letter && *piece.at == 'F' && wants(r, GW_TYPE_POLY) && !is_first);
    return !is_value && gw_piece_is_name(piece, r->asked);
}

/* Takes a run of these characters off the end of the piece, and returns it. */
static gw_piece take_last(gw_piece *piece, const char *characters)
{
    const char *const end = piece->end;
    while (piece->end > piece->at && strchr(characters, tolower((uint8_t)piece->end[-1])) != NULL) {
        piece->end--;
    }
    return (gw_piece){piece->end, end};
}

/* In "t != 3" the "!" is not the end of a sentence. */
static bool is_negated(gw_piece before_joint)
{
    const gw_piece signs = take_last(&before_joint, " ,;.?!");
    return memchr(signs.at, '!', (size_t)(signs.end - signs.at)) != NULL;
}

static bool read_chain(reader *r, gw_piece chain)
{
    const size_t before = r->claims->values.count;
    for (const char *at = chain.at; at < chain.end;) {
        const gw_piece joint = find_joint((gw_piece){at, chain.end}, "=:", "is are equals has");
        const gw_piece link = gw_piece_stripped((gw_piece){at, joint.at}, r->asked);
        const bool is_last =
            is_empty(gw_piece_stripped((gw_piece){joint.end, chain.end}, r->asked));
        const bool needs_value = is_last && r->claims->values.count == before;
        if (!is_empty(joint) && is_negated((gw_piece){at, joint.at})) {
            return false;
        }
        if (!is_empty(link) && (needs_value || !is_name(r, link, at == chain.at)) &&
            !read_claim(r, link) && (is_last || !read_working(r, link))) {
            return false;
        }
        at = joint.end;
    }
    bool has_value = false;
    for (size_t i = before; i < r->claims->values.count; i++) {
        has_value |= (GW_TYPE_SET(r->claims->values.items[i].type) & r->asked->form.extras) == 0;
    }
    return has_value;
}

/* The words with which a remark on the value of this form may begin or end, and its subject. */
static bool is_remark_word(gw_remark *subject, const reader *r, gw_piece word)
{
    *subject = gw_piece_is(word, "span")         ? GW_REMARK_SPAN
               : gw_piece_is(word, "degree deg") ? GW_REMARK_DEGREE
                                                 : GW_REMARK_LENGTH;
    return *subject == GW_REMARK_LENGTH ? wants(r, GW_TYPE_BITS) && gw_piece_is(word, "length")
                                        : wants(r, GW_TYPE_POLY);
}

/* Takes "degree 4", "span = 4" or ", 15 bits" off the end of the piece, if it stands there. */
static bool take_remark(reader *r, gw_piece *piece)
{
    static const char letters[] = "abcdefghijklmnopqrstuvwxyz";
    enum { DIGITS_MAX = 9 };
    gw_piece rest = *piece;
    gw_remark subject = GW_REMARK_LENGTH;
    const gw_piece unit = take_last(&rest, letters);
    take_last(&rest, " ");
    const gw_piece number = take_last(&rest, GW_DIGITS);
    take_last(&rest, " =:");
    bool found = !is_empty(number) && number.end - number.at <= DIGITS_MAX;
    if (is_empty(unit)) {
        found = found && is_remark_word(&subject, r, take_last(&rest, letters));
    } else {
        found = found && wants(r, GW_TYPE_BITS) && gw_piece_is(unit, "bits") && !is_empty(rest) &&
                rest.end[-1] == '(';
    }
    if (found) {
        gw_numbers_push(&r->claims->remarks[subject], (uint32_t)strtoul(number.at, NULL, 10));
        take_last(&rest, " ,;");
        *piece = rest;
    }
    return found;
}

/* Takes the remarks off the end, with any brackets round them. False if those do not match. */
static bool take_remarks(reader *r, gw_piece *piece)
{
    gw_piece rest = gw_piece_trimmed(*piece, r->asked);
    const bool is_bracketed = !is_empty(rest) && rest.end[-1] == ')';
    bool has_remark = false;
    rest.end -= is_bracketed;
    while (r->asked->form.depth == 0 && take_remark(r, &rest)) {
        has_remark = true;
    }
    const bool matches = !is_bracketed || (!is_empty(rest) && rest.end[-1] == '(');
    if (has_remark) {
        *piece = (gw_piece){rest.at, rest.end - (is_bracketed && matches)};
    }
    return !has_remark || matches;
}

/* The right word may itself be one that counts as harmless, so this stops as soon as that is left.
 * With `must_be_right` it takes no other word. */
static bool read_word(reader *r, gw_piece piece, bool must_be_right)
{
    gw_value word = {0};
    bool is_right = false;
    gw_piece shorter = piece;
    do {
        piece = shorter;
        gw_put_bytes(&gw_value_begin(&word, GW_TYPE_WORD)->text, piece.at,
                     (size_t)(piece.end - piece.at));
        is_right = gw_value_equal(&word, &r->asked->right, false);
        shorter = gw_piece_trimmed(piece, r->asked);
        if (shorter.at == piece.at && shorter.end == piece.end && !is_empty(piece)) {
            shorter = strchr("=:", *piece.at) != NULL ? (gw_piece){piece.at + 1, piece.end}
                                                      : gw_piece_after_harmless(piece, r->asked);
        }
    } while (!is_right && !is_empty(shorter) && shorter.end - shorter.at < piece.end - piece.at);
    const bool is_one_word = gw_piece_word(piece) == (size_t)(piece.end - piece.at);
    const bool ok = is_right || (!must_be_right && !is_empty(gw_piece_trimmed(piece, r->asked)) &&
                                 (is_one_word || !gw_piece_is_hedged(piece)));
    if (ok) {
        add_claim(r, &word, piece);
    }
    gw_value_clear(&word);
    return ok;
}

/* A feedback rule has its own "=" and "or". */
static bool read_rule(reader *r, gw_piece whole)
{
    const gw_piece joint = find_joint(whole, ":", "is");
    const gw_piece name = gw_piece_stripped((gw_piece){whole.at, joint.at}, r->asked);
    const bool is_named = !is_empty(joint) && (is_empty(name) || gw_piece_is_name(name, r->asked));
    return read_value(
        r, gw_piece_stripped((gw_piece){is_named ? joint.end : whole.at, whole.end}, r->asked));
}

static bool read_alternatives(reader *r, gw_piece whole)
{
    const bool is_word = wants(r, GW_TYPE_WORD) && r->asked->form.depth == 0;
    if (wants(r, GW_TYPE_RULE)) {
        return read_rule(r, whole);
    }
    if (is_word && read_word(r, whole, true)) {
        return true;
    }
    gw_piece joint = {whole.at, whole.at};
    bool ok = true;
    do {
        const char *const at = joint.end;
        joint = find_joint((gw_piece){at, whole.end}, "", "or");
        gw_piece piece = {at, joint.at};
        r->claims->has_alternatives |= !is_empty(joint);
        ok = is_word ? read_word(r, piece, false) : take_remarks(r, &piece) && read_chain(r, piece);
    } while (ok && !is_empty(joint));
    return ok;
}

/* Blanks out line ends, LaTeX's dollars, and the names in a pair such as "r = 2, s = 13". A phone
 * capitalises the first x of a polynomial. */
static void tidy(char *text, const reader *r)
{
    const bool has_x = wants(r, GW_TYPE_POLY) || wants(r, GW_TYPE_VERTEX) || wants(r, GW_TYPE_RULE);
    for (char *at = text; *at != '\0'; at++) {
        const size_t gap = strchr("rs", *at) != NULL ? 1 + strspn(at + 1, " ") : 0;
        if (strchr("\t\r\n$", *at) != NULL) {
            *at = ' ';
        } else if (*at == 'X' && has_x) {
            *at = 'x';
        } else if (wants(r, GW_TYPE_PAIR) && gap > 0 && at[gap] == '=' &&
                   (at == text || strchr(" ,;(", at[-1]) != NULL)) {
            memset(at, ' ', gap + 1);
        }
    }
}

bool gw_read_claims(gw_claims *out, const gw_asked *asked, const char *text, const gw_reading *how,
                    gw_error *error)
{
    if (strlen(text) > LONGEST_ANSWER) {
        return GW_REFUSE(error, "that is far too long for an answer");
    }
    gw_buffer plain = {0};
    gw_put(&plain, " "); /* so that there is a text to tidy, however short the answer */
    gw_put_plain_characters(&plain, text);
    reader r = {.claims = out, .asked = asked, .text = plain.data + 1, .how = *how};
    r.how.order =
        asked->right.type == GW_TYPE_RULE ? asked->right.rule.stages : asked->state->route.order;
    tidy(plain.data + 1, &r);
    out->values.type = GW_TYPE_LIST;
    const bool ok = read_alternatives(&r, (gw_piece){r.text, plain.data + plain.length});
    if (!ok && r.why.fault != GW_OK) {
        gw_error_set(error, r.why.fault, "%s", r.why.text);
    } else if (!ok) {
        gw_error_set(error, GW_REFUSED,
                     "'%s' cannot be read as an answer: give %s, and nothing else",
                     gw_excerpt_of(text).text, gw_form_name(&asked->form));
    }
    gw_buffer_clear(&plain);
    return ok;
}
