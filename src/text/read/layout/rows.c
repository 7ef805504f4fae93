#include "rows.h"

#include "cell.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/utf8.h"
#include "../blank.h"

#include <string.h>

enum { ROWS_TO_JUDGE = 64, LONGEST_OF_LINES = 400 };

static const char NO_BREAK_SPACE[] = "\u00a0";

static gw_table_cell trimmed(const char *begin, const char *end)
{
    while (begin < end && (*begin == ' ' || *begin == '\t' || gw_begins(begin, NO_BREAK_SPACE))) {
        begin += *begin == *NO_BREAK_SPACE ? 2 : 1;
    }
    while (end > begin && (end[-1] == ' ' || end[-1] == '\t' ||
                           (end - begin >= 2 && gw_begins(end - 2, NO_BREAK_SPACE)))) {
        end -= end[-1] == NO_BREAK_SPACE[1] ? 2 : 1;
    }
    return (gw_table_cell){.text = begin, .length = (size_t)(end - begin)};
}

/* Excel's ="0011", which keeps leading zeros, is a quoted cell too. */
static size_t opening_quote(const char *at)
{
    return gw_begins(at, "\"") + gw_begins(at, "=\"");
}

gw_table_cell gw_cell_between(const char *begin, const char *end)
{
    gw_table_cell cell = trimmed(begin, end);
    const size_t open = opening_quote(cell.text);
    if (open > 0 && cell.length > open && cell.text[cell.length - 1] == '"') {
        cell = trimmed(cell.text + open, cell.text + cell.length - 1);
        cell.quoted = true;
    }
    return cell;
}

void gw_put_cell(gw_buffer *out, gw_table_cell cell)
{
    for (size_t i = 0; i < cell.length; i++) {
        gw_put_char(out, cell.text[i]);
        i += cell.quoted && gw_begins(cell.text + i, "\"\"");
    }
}

/* Just past the quote that closes a cell whose text begins at `text`; or NULL. Among data a stray
 * quote must not swallow the lines below, so a cell of several lines is short and ends properly. */
static const char *past_quoted(const gw_rows *rows, const char *text)
{
    bool lines = false;
    for (const char *at = text; *at != '\0'; at += 1 + (*at == '"')) {
        lines |= gw_is_line_end(*at);
        if (rows->of_data && lines && at - text > LONGEST_OF_LINES) {
            break;
        }
        if (*at == '"' && at[1] != '"') {
            const bool ends = at[1] == rows->separator || at[1] == '\0' || gw_is_line_end(at[1]);
            return !rows->of_data || !lines || ends ? at + 1 : NULL;
        }
    }
    return NULL;
}

/* Adds the cell that begins at `at`, and returns its end. The last cell that a row has room for
 * takes all that is left of it. */
static const char *take_cell(gw_rows *rows, const char *at)
{
    const char stops[] = {
        '\r', '\n', (char)(rows->count + 1 < GW_CELLS_IN_ROW_MAX ? rows->separator : 0), '\0'};
    at += strspn(at, " ");
    const char *end = at;
    if (opening_quote(at) > 0 && rows->unclosed == NULL) {
        const char *const past = past_quoted(rows, at + opening_quote(at));
        rows->unclosed = past == NULL ? at : NULL;
        end = past == NULL ? at : past;
    }
    end += strcspn(end, stops);
    rows->cells = gw_reserve(rows->cells, &rows->capacity, rows->count + 1, sizeof *rows->cells);
    /* The last cell of a row in LaTeX ends at the row's \\. */
    const char *last = rows->separator == '&' ? at : end;
    while (last < end && !gw_begins(last, "\\\\")) {
        last++;
    }
    rows->cells[rows->count++] = gw_cell_between(at, last);
    return end;
}

static size_t count_line_ends(const char *begin, const char *end)
{
    size_t count = 0;
    for (const char *at = begin; at < end; at++) {
        count += *at == '\n' || (*at == '\r' && at[1] != '\n');
    }
    return count;
}

static const char *past_line_end(const char *end)
{
    return end + (gw_begins(end, "\r\n") > 0 ? 2 : *end != '\0');
}

static void take_line(gw_rows *rows)
{
    const char *const begin = rows->at;
    rows->line = rows->next_line;
    rows->count = 0;
    rows->unclosed = NULL;
    /* A table in Markdown has a bar before its first cell. */
    const char *end = take_cell(rows, begin + (rows->separator == '|' && *begin == '|'));
    while (*end == rows->separator) {
        end = take_cell(rows, end + 1);
        const gw_table_cell last = rows->cells[rows->count - 1];
        if (rows->separator == ' ' && gw_is_among(last.text, last.length, "# % //")) {
            rows->count--;
            end += strcspn(end, "\r\n");
        }
    }
    rows->written = rows->count - (rows->separator == '|' && end > begin && end[-1] == '|');
    while (rows->count > 0 && rows->cells[rows->count - 1].length == 0) {
        rows->count--;
    }
    rows->whole = (gw_table_cell){.text = begin, .length = (size_t)(end - begin)};
    rows->at = past_line_end(end);
    rows->next_line +=
        count_line_ends(memchr(begin, '"', rows->whole.length) != NULL ? begin : end, rows->at);
}

/* The length of the #, % or // that begins a text, unless a space follows it; or 0. */
static size_t tight_mark(const char *text)
{
    const size_t length = *text == '#' || *text == '%' ? 1 : gw_begins(text, "//");
    return length > 0 && (uint8_t)text[length] > ' ' ? length : 0;
}

bool gw_has_tight_mark(const char *text)
{
    const char *at = strpbrk(text, "#%/");
    while (at != NULL && tight_mark(at) == 0) {
        at = strpbrk(at + 1, "#%/");
    }
    return at != NULL;
}

/* Where the next line ends, if it holds only what the tokenizer passes over, such as a comment or
 * LaTeX's \hline; otherwise NULL. */
static const char *end_of_comment(gw_rows *rows)
{
    const char first = rows->at[strspn(rows->at, " \t\"")];
    if (first == '\0' || strchr("#%/(\\", first) == NULL) {
        return NULL;
    }
    gw_scanner scanner = gw_scanner_over(rows->at, (size_t)(rows->end - rows->at));
    scanner.unclosed = rows->unclosed_comments;
    size_t length = 0;
    while (!gw_is_line_end(*scanner.at) && (length = gw_blank_length(&scanner, true)) > 0) {
        scanner.at += length;
    }
    rows->unclosed_comments = scanner.unclosed;
    return *scanner.at == '\0' || gw_is_line_end(*scanner.at) ? scanner.at : NULL;
}

/* Whether the line in hand, which begins like a comment, has the shape of a row all the same: it is
 * as wide as the table, and is numbered like #1, or holds bits, or is a header that begins with #.
 * While the width is being settled it is 0, and any will do. */
static bool has_shape_of_row(const gw_rows *rows)
{
    const gw_table_cell first = {.text = rows->cells[0].text + rows->mark,
                                 .length = rows->cells[0].length - rows->mark};
    bool fits = rows->separator != ' ' && (first.length == 0 || gw_is_digit(*first.text));
    for (size_t i = 0; i < rows->count && !fits; i++) {
        fits = gw_holds_bits(i == 0 ? first : rows->cells[i]);
    }
    return fits && rows->written > 1 && (rows->width == 0 || rows->written == rows->width);
}

/* A fence, or a line of dashes or the like, as below a header. */
static bool is_ruling(const gw_rows *rows)
{
    const char *const text = rows->whole.text + strspn(rows->whole.text, " \t\"");
    const size_t length = rows->whole.length - (size_t)(text - rows->whole.text);
    return gw_begins(text, "```") || (length >= 3 && strspn(text, "-=*_|:,; \t") >= length &&
                                      (!rows->signed_values || strspn(text, "-,; \t") < length));
}

/* Takes the next line of data, and says whether it is a row. */
static bool take_data_line(gw_rows *rows)
{
    const char *const begin = rows->at;
    const char *const comment_end = end_of_comment(rows);
    take_line(rows);
    const gw_table_cell first = gw_rows_cell(rows, 0);
    rows->mark = comment_end != NULL ? GW_MIN(tight_mark(first.text), first.length) : 0;
    if (comment_end != NULL && gw_begins(begin, "#\t") &&
        gw_column_named(rows, rows->name) != GW_NO_COLUMN) {
        return true;
    }
    if (comment_end == NULL || (rows->mark > 0 && has_shape_of_row(rows))) {
        return rows->count > 0 && !is_ruling(rows);
    }
    if (rows->mark > 0 && gw_is_digit(first.text[rows->mark]) && rows->doubtful_line == 0) {
        rows->doubtful_line = rows->line;
    }
    rows->at = past_line_end(comment_end);
    rows->next_line = rows->line + count_line_ends(begin, rows->at);
    return false;
}

bool gw_rows_next(gw_rows *rows)
{
    while (*rows->at != '\0') {
        if (!rows->of_data) {
            take_line(rows);
        }
        if (rows->of_data ? take_data_line(rows) : rows->count > 0) {
            return true;
        }
    }
    rows->count = 0;
    return false;
}

gw_rows gw_rows_fork(const gw_rows *rows)
{
    return (gw_rows){.at = rows->at,
                     .end = rows->end,
                     .next_line = rows->next_line,
                     .declared = rows->declared,
                     .unclosed_comments = rows->unclosed_comments,
                     .of_data = rows->of_data,
                     .signed_values = rows->signed_values,
                     .name = rows->name,
                     .separator = rows->separator,
                     .width = rows->width};
}

size_t gw_rows_indent_of(const gw_rows *row, gw_table_cell cell)
{
    const char *const begin = row->whole.text;
    return cell.text > begin ? gw_utf8_count(begin, (size_t)(cell.text - begin)) : 0;
}

void gw_rows_clear(gw_rows *rows)
{
    gw_free(rows->cells);
    *rows = (gw_rows){0};
}

/* Whether the row is like 2;1,0: something else parts two of its numbers, and each of its commas
 * could be a decimal point. */
static bool has_only_decimal_commas(const gw_rows *row)
{
    const char *const text = row->whole.text;
    bool parted = false;
    for (size_t i = 0; i < row->whole.length; i++) {
        if (text[i] == ',' && (i == 0 || !gw_is_digit(text[i - 1]) || !gw_is_digit(text[i + 1]))) {
            return false;
        }
        parted |= i > 0 &&
                  (text[i] == ';' || text[i] == '\t' || text[i] == '|' || text[i] == '&') &&
                  gw_is_digit(text[i + 1 + strspn(text + i + 1, " \"")]);
    }
    return parted;
}

/* How many of the first rows have the commonest number of cells above one, which `width` gets. */
static size_t agreement(size_t *width, const gw_rows *start, char separator)
{
    gw_rows rows = gw_rows_fork(start);
    size_t widths[ROWS_TO_JUDGE];
    size_t count = 0;
    size_t most = 0;
    rows.separator = separator;
    rows.width = 0;
    *width = 1;
    while (count < ROWS_TO_JUDGE && gw_rows_next(&rows)) {
        const char *const end = rows.whole.text + rows.whole.length;
        const bool padded = !rows.of_data && end[-1] == separator;
        const bool is_one_cell =
            rows.of_data && separator == ',' && rows.count > 1 && has_only_decimal_commas(&rows);
        widths[count++] = is_one_cell ? 1 : GW_MAX(rows.count, padded ? 2U : 1U);
        size_t alike = 0;
        for (size_t i = 0; i < count; i++) {
            alike += widths[i] == widths[count - 1] && widths[i] > 1;
        }
        *width = alike >= most && alike > 0 ? widths[count - 1] : *width;
        most = GW_MAX(most, alike);
    }
    gw_rows_clear(&rows);
    return separator == ' ' && 2 * most <= count ? 0 : most;
}

/* Whether one of the first rows is like "2 1,0": a row's number and a value with a decimal comma.
 */
static bool has_spaced_decimals(const gw_rows *start)
{
    gw_rows rows = gw_rows_fork(start);
    bool found = false;
    rows.separator = ' ';
    for (size_t count = 0; count < ROWS_TO_JUDGE && !found && gw_rows_next(&rows); count++) {
        uint64_t number = 0;
        found = rows.count == 2 && rows.cells[0].length == 1 &&
                gw_row_number(&number, rows.cells[0]) &&
                memchr(rows.cells[1].text, ',', rows.cells[1].length) != NULL &&
                (number == 2 ? gw_holds_value(rows.cells[1])
                             : number == 1 && count > 0 && gw_cell_number(&number, rows.cells[1]));
    }
    gw_rows_clear(&rows);
    return found;
}

void gw_rows_begin(gw_rows *rows, const gw_source *source, bool of_data)
{
    const char *const text = source->text != NULL ? source->text : "";
    *rows = (gw_rows){.at = text,
                      .end = text + source->length,
                      .next_line = 1,
                      .of_data = of_data,
                      .separator = ',',
                      .width = 1};
    const char *const declared = text + (*text == '"');
    if (gw_begins(declared, "sep=") && declared[4] != '\0' &&
        strchr(",;\t|", declared[4]) != NULL) {
        rows->separator = declared[4];
        rows->declared = true;
        take_line(rows);
        agreement(&rows->width, rows, rows->separator);
        return;
    }
    if (source->separator != 0 &&
        (!of_data || agreement(&rows->width, rows, source->separator) > 0)) {
        rows->separator = source->separator;
        rows->declared = true;
        return;
    }
    size_t best = 0;
    for (const char *choice = of_data ? "\t;&,| " : "\t;,|"; *choice != '\0'; choice++) {
        size_t width = 0;
        const size_t score = agreement(&width, rows, *choice);
        /* Spaces stand within many cells, so they part them only if nothing else comes near. */
        if (score > (*choice != ' ' ? best : has_spaced_decimals(rows) ? 0 : 2 * best)) {
            best = score;
            rows->separator = *choice;
            rows->width = width;
        }
    }
}
