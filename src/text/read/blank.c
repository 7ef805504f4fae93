#include "blank.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/utf8.h"

#include <string.h>

enum { LONGEST_ASIDE = 80 };

static char before(const gw_scanner *scanner)
{
    return (char)(scanner->at > scanner->begin ? scanner->at[-1] : '\n');
}

/* A spreadsheet's mark for a failed cell, such as #N/A or #DIV/0!, or a mark in place of a value.
 */
static bool is_failed_cell(const gw_scanner *scanner, size_t mark)
{
    const char *const after = scanner->at + mark;
    const size_t length = *scanner->at == '#' ? strspn(after, "ABCDEFGHIJKLMNOPQRSTUVWXYZ/0") : 0;
    if (length >= 2 && (after[length] == '!' || after[length] == '?' ||
                        gw_is_among(after, length, "N/A NV N/D N/B"))) {
        return true;
    }
    const char last = before(scanner);
    return ((last == ',' || last == ';') && gw_is_digit(*after)) ||
           ((*after == ',' || *after == ';') && gw_is_digit(after[1]));
}

/* Whether the text after % or // can be neither an operand nor more of the data. */
static bool is_remark(const gw_scanner *scanner, const char *words)
{
    if (*words == '\0' || gw_is_line_end(*words)) {
        return true;
    }
    if (scanner->value_digits == NULL) {
        const size_t count = strspn(words, "0123456789");
        words += count > 0 && words[count] == ' ' && gw_is_letter(words[count + 1]) &&
                         gw_is_letter(words[count + 2])
                     ? count + 1
                     : 0;
        return gw_is_letter(words[0]) && gw_is_letter(words[1 + (words[1] == ' ')]) &&
               words[gw_identifier_length(words)] != '(';
    }
    const char *at = words;
    for (; *at != '\0' && !gw_is_line_end(*at); at++) {
        if (strchr(scanner->value_digits, *at) == NULL && strchr(" \t,;()[]->", *at) == NULL) {
            return true;
        }
    }
    return false;
}

/* The length of the comment that begins here, or 0. It must not swallow data: 01#01 is a mistake,
 * and in x^9 % (x+1) or x^9 // (x+1) the mark is an operator. So a comment stands apart from the
 * text before it, and after % or // comes something that cannot be an operand. */
static size_t line_comment(const gw_scanner *scanner, size_t mark, bool new_line)
{
    const char *const at = scanner->at;
    const char *words = at + mark;
    while (words - at < LONGEST_ASIDE && *words != '\0' && strchr(" \t%/", *words) != NULL) {
        words++;
    }
    if (*at == '%' && gw_is_digit(*words) && gw_begins(words + strspn(words, "0123456789"), " =")) {
        return 0; /* as in "%1 =", PARI's name for a result */
    }
    if (is_failed_cell(scanner, mark) || gw_begins(at, "#define ")) {
        return 0;
    }
    const char *last = at;
    while (last > scanner->begin && (last[-1] == ' ' || last[-1] == '\t')) {
        last--;
    }
    const bool after_separator = last > scanner->begin && strchr(",;[{", last[-1]) != NULL;
    const bool apart = last < at || strchr(")]}$\"", before(scanner)) != NULL;
    const bool comment =
        new_line || after_separator || (apart && (*at == '#' || is_remark(scanner, words)));
    return comment ? strcspn(at, "\r\n") : 0;
}

/* A search that has failed is not repeated, or many openings would take quadratic time. */
static size_t block_comment(gw_scanner *scanner, const char *close)
{
    const uint8_t kind = close[1] == '/' ? 1 : 2;
    const char *const found = scanner->unclosed & kind ? NULL : strstr(scanner->at + 2, close);
    scanner->unclosed |= found == NULL ? kind : 0;
    return found != NULL ? (size_t)(found - scanner->at) + 2 : 0;
}

/* The length of a short {argument}, or 0. */
static size_t argument(const char *at)
{
    const char *const close = *at == '{' ? memchr(at, '}', strnlen(at, LONGEST_ASIDE)) : NULL;
    return close != NULL ? (size_t)(close - at) + 1 : 0;
}

static size_t latex_blank(const char *at)
{
    size_t length = gw_command_length(at);
    if (length == 0) {
        if (at[1] == '\0' || gw_is_line_end(at[1])) {
            return 1;
        }
        return strchr("\\,;:! \t()[]", at[1]) != NULL ? 2 : 0;
    }
    if (gw_is_among(at + 1, length - 1, "begin end label tag hspace")) {
        const size_t first = argument(at + length);
        const bool columns = gw_begins(at, "\\begin{array}") || gw_begins(at, "\\begin{tabular}");
        return first == 0 ? 0 : length + first + (columns ? argument(at + length + first) : 0);
    }
    if (gw_is_among(at + 1, length - 1, "left right")) {
        return length + (at[length] == '.');
    }
    if (gw_is_among(at + 1, length - 1, "displaystyle textstyle")) {
        return at[length] == '{' ? 0 : length;
    }
    return gw_is_among(at + 1, length - 1,
                       "quad qquad enspace thinspace big Big bigg Bigg bigl bigr Bigl Bigr biggl "
                       "biggr Biggl Biggr notag nonumber allowbreak newline hline limits bf tt rm")
               ? length
               : 0;
}

static uint32_t code_at(const char *text, size_t *size)
{
    uint32_t code = 0;
    *size = gw_utf8_decode(&code, text, GW_MAX(strnlen(text, GW_UTF8_MAX), 1));
    return code;
}

gw_quote gw_quote_at(const char *text)
{
    size_t size = 0;
    const uint32_t code = code_at(text, &size);
    if (code == '\'' || (code >= 0x2018 && code <= 0x201b)) {
        return GW_SINGLE_QUOTE;
    }
    if (code == '"' || (code >= 0x201c && code <= 0x201f) || code == 0xab || code == 0xbb) {
        return GW_DOUBLE_QUOTE;
    }
    return code == '`' ? GW_BACKQUOTE : code == '$' ? GW_DOLLAR : GW_NO_QUOTE;
}

/* Whether a number, a letter, an index, a bracket or a prime ends just before the scanner. In b'01'
 * the letter is Python's prefix. */
static bool follows_value(const gw_scanner *scanner, const char *after)
{
    const char *last = scanner->at - (scanner->at > scanner->begin);
    while (last > scanner->begin && gw_utf8_continues(*last)) {
        last--;
    }
    if (last == scanner->at || (uint8_t)*last < 0x80) {
        const char c = before(scanner);
        return gw_is_digit(c) || strchr(")]}'", c) != NULL ||
               (gw_is_letter(c) && !gw_is_digit(*after));
    }
    size_t size = 0;
    const gw_character_kind kind = gw_character_kind_of(code_at(last, &size));
    return scanner->logic && kind != GW_CHARACTER_SPACE && gw_quote_at(last) != GW_DOUBLE_QUOTE;
}

/* An apostrophe that follows a value and closes nothing is a prime or a transpose. In a formula in
 * bits, only the last one closes the quotation. */
static size_t single_quote(gw_scanner *scanner, size_t size)
{
    const char *const after = scanner->at + size;
    const bool closes =
        scanner->quoted &&
        (!scanner->logic || strchr("\r\n#", after[strspn(after, " ,;.)]")]) != NULL);
    if (follows_value(scanner, after) && !closes) {
        return 0;
    }
    scanner->quoted = !scanner->quoted;
    return size;
}

static size_t unicode_blank(gw_scanner *scanner)
{
    size_t size = 0;
    const gw_character_kind kind = gw_character_kind_of(code_at(scanner->at, &size));
    const gw_quote quote = gw_quote_at(scanner->at);
    if (quote == GW_SINGLE_QUOTE) {
        return single_quote(scanner, size);
    }
    return kind == GW_CHARACTER_SPACE || kind == GW_CHARACTER_INVISIBLE || quote != GW_NO_QUOTE
               ? size
               : 0;
}

/* In a formula in bits & is a product, except where LaTeX aligns lines: beside = or +, or at either
 * end of a line. */
static bool aligns(const gw_scanner *scanner, bool new_line)
{
    const char *last = scanner->at;
    while (last > scanner->begin && last[-1] == ' ') {
        last--;
    }
    const char *const next = scanner->at + 1 + strspn(scanner->at + 1, " ");
    return new_line || strchr("=+\\", last[-1]) != NULL || strchr("=+\r\n", *next) != NULL ||
           gw_begins(next, "\\oplus") || gw_begins(next, "\\\\");
}

/* A CSV file of one column writes an empty cell as "", which tells it from a blank line. */
static bool is_empty_cell(const gw_scanner *scanner)
{
    const char *const at = scanner->at;
    if (!gw_begins(at, "\"\"") || !gw_is_line_end(before(scanner)) || !gw_is_line_end(at[2])) {
        return false;
    }
    const char *const below = at + 3 + gw_begins(at + 2, "\r\n") / 2;
    return gw_is_digit(below[*below == '"']);
}

size_t gw_blank_length(gw_scanner *scanner, bool new_line)
{
    const char *const at = scanner->at;
    switch (*at) {
    case ' ':
    case '\t':
        return at[1] == *at ? strspn(at, " \t") : 1;
    case '\n':
    case '\r':
        return gw_is_line_end(at[1]) ? strspn(at, "\r\n \t") : 1;
    case '\f':
    case '\v':
        return 1;
    case '&':
        return !scanner->logic || aligns(scanner, new_line);
    case '~':
        return !scanner->tilde_negates;
    case '$':
    case '"':
    case '`':
        return !gw_begins(at, "$.1") && !is_empty_cell(scanner) &&
               !(gw_is_digit(before(scanner)) && gw_is_digit(at[1]));
    case '\'':
        return single_quote(scanner, 1);
    case '#':
    case '%':
        return line_comment(scanner, 1, new_line);
    case '/':
        return at[1] == '/'   ? line_comment(scanner, 2, new_line)
               : at[1] == '*' ? block_comment(scanner, "*/")
                              : 0;
    case '(':
        return gw_begins(at, "(* ") ? block_comment(scanner, "*)") : 0;
    case '\\':
        return latex_blank(at);
    default:
        return (uint8_t)*at >= 0x80 ? unicode_blank(scanner) : 0;
    }
}

bool gw_skip_blank(gw_scanner *scanner)
{
    bool new_line = scanner->at == scanner->begin;
    for (size_t length = 0; (length = gw_blank_length(scanner, new_line)) > 0;
         scanner->at += length) {
        new_line |= gw_is_line_end(*scanner->at);
    }
    return new_line;
}
