/* A text with one sequence on each line, perhaps with a name. */
#include "gammawalk/text/read/read.h"

#include "table.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/escape.h"
#include "../layout.h"
#include "../numeral.h"
#include "../read_bits.h"

#include <stdlib.h>
#include <string.h>

enum { LINES_PER_TICK = 1 << 10, LONGEST_NAME = 200, NOTES_ROOM = 600 };

typedef struct {
    gw_reading how;
    gw_table table;
    gw_rows rows;
    size_t bits_column; /* GW_NO_COLUMN if each line is read for itself */
    size_t name_column;
    size_t count;
    gw_buffer text; /* the stretch being read */
    gw_buffer name;
    gw_buffer notes; /* of the last stretch */
    gw_bits bits;
    gw_error error;
    bool has_column; /* the error begins with one */
} reader;

/* Reads a stretch of the line, which keeps its column. */
static bool read_stretch(reader *in, gw_table_cell cell)
{
    in->has_column = cell.length > 0;
    if (!in->has_column) {
        return GW_REFUSE(&in->error, "the bits are missing");
    }
    gw_buffer_reset(&in->text);
    gw_buffer_reset(&in->notes);
    gw_put_repeated(&in->text, " ", gw_rows_indent_of(&in->rows, cell));
    gw_put_bytes(&in->text, cell.text, cell.length);
    const gw_source stretch = {.text = in->text.data, .length = in->text.length};
    return gw_read_as_it_stands(&in->bits, gw_parse_bits, GW_OF_BITS, &stretch, &in->how,
                                &in->error);
}

/* The first of `marks` outside brackets and quotes, near enough to end a name; or NULL. */
static const char *find_mark(gw_table_cell line, const char *marks)
{
    int32_t depth = 0;
    bool quoted = false;
    for (const char *at = line.text; at < line.text + GW_MIN(line.length, LONGEST_NAME); at++) {
        quoted ^= *at == '"';
        depth += quoted ? 0 : (strchr("([{", *at) != NULL) - (strchr(")]}", *at) != NULL);
        if (depth == 0 && !quoted && strchr(marks, *at) != NULL) {
            return at;
        }
    }
    return NULL;
}

/* A name has a letter that no bit is mistyped as, and is not mostly bits. */
static bool is_name(gw_table_cell cell)
{
    size_t bits = 0;
    bool letters = false;
    for (size_t i = 0; i < cell.length; i++) {
        const char c = cell.text[i];
        bits += c == '0' || c == '1';
        letters |= (gw_is_letter(c) && strchr("OoIl", c) == NULL) || (uint8_t)c >= 0xc3;
    }
    const bool like_bits =
        cell.length > 0 && (*cell.text == '0' || *cell.text == '1') && 2 * bits > cell.length;
    return letters && !like_bits &&
           !gw_is_among(cell.text, cell.length, "True False true false TRUE FALSE");
}

static gw_table_cell after_mark(gw_table_cell line, const char *mark)
{
    const char *const end = line.text + line.length;
    return gw_cell_between(GW_MIN(mark + 1 + (gw_begins(mark, ":=") > 0), end), end);
}

static bool read_named(reader *in, gw_table_cell line, const char *mark)
{
    gw_buffer_reset(&in->name);
    gw_put_cell(&in->name, gw_cell_between(line.text, mark));
    return read_stretch(in, after_mark(line, mark));
}

/* A number before one string of bits. With only a space between them, as between groups of bits,
 * it must be the number of its row. */
static bool is_numbered(const reader *in, gw_table_cell line, const char *mark)
{
    const gw_table_cell rest = after_mark(line, mark);
    const size_t digits = strspn(line.text, "0123456789");
    const size_t dressed = digits + (line.text[digits] == '.' || line.text[digits] == ')');
    if (digits == 0 || line.text + dressed != mark || rest.length < 3 ||
        strspn(rest.text, "01") < rest.length) {
        return false;
    }
    const uint64_t number = strtoull(line.text, NULL, 10);
    return *mark != ' ' || dressed > digits ||
           (digits < rest.length && (digits == 1 || *line.text != '0') && number + 1 >= in->count &&
            number <= in->count);
}

/* Whether the bits begin here, after a name and a space. In "run 1 0010111" the 1 belongs to the
 * name, and in "run 0 1 1" to the bits. */
static bool begins_bits(const char *at)
{
    const size_t digits = strspn(at, "0123456789");
    if (gw_is_letter(*at) || (uint8_t)*at >= 0xc3) {
        return gw_begins_as_bytes(at) || gw_begins(at, "\u2212");
    }
    return *at != ' ' &&
           !(digits > 0 && digits < 3 && at[digits] == ' ' && strspn(at + digits + 1, "01") > 2);
}

/* The space that parts a name from the bits, before `end`; or NULL. */
static const char *find_space(gw_table_cell line, const char *end)
{
    for (const char *at = line.text + 1; at < end && at < line.text + LONGEST_NAME; at++) {
        if (*at == ' ' && begins_bits(at + 1) && is_name(gw_cell_between(line.text, at))) {
            return at;
        }
    }
    return NULL;
}

/* A printed matrix has one bracket more on its first and last rows, as in [[0 1 1] and [1 0 1]]. */
static gw_table_cell without_outer_bracket(gw_table_cell line)
{
    const bool first = line.length > 2 && gw_is_among(line.text, 2, "[[ {{");
    const bool last = line.length > 2 && gw_is_among(line.text + line.length - 2, 2, "]] }}");
    const bool row = strchr("[{", *line.text) != NULL && first != last;
    return row ? gw_cell_between(line.text + first, line.text + line.length - last) : line;
}

/* A name ends at a colon or an equals sign. A comma or a space ends one only if the line cannot be
 * read whole, since those stand between bits too. */
static bool read_free_line(reader *in)
{
    const gw_table_cell last = in->rows.cells[in->rows.count - 1];
    const char *const end = last.text + last.length;
    const gw_table_cell line =
        in->rows.count == 1 ? last : gw_cell_between(in->rows.whole.text, end + (*end == '"'));
    if (in->rows.mark > 0 && in->rows.count > 1) {
        const gw_table_cell name = in->rows.cells[0];
        return read_named(in, line, name.text + name.length + name.quoted);
    }
    const char *const mark = gw_begins_as_bytes(line.text) ? NULL : find_mark(line, ":=,;\t|");
    const char *const gap = mark != NULL ? mark : memchr(line.text, ' ', line.length);
    if (gap != NULL && gap > line.text &&
        (*gap == ':' || *gap == '=' || is_numbered(in, line, gap))) {
        return read_named(in, line, gap);
    }
    const bool whole = read_stretch(in, without_outer_bracket(line));
    if (whole || in->error.fault != GW_REFUSED) {
        return whole;
    }
    const char *const space = find_space(line, mark != NULL ? mark : end);
    const bool listed = mark != NULL && space != NULL && mark[1] == ' ' &&
                        find_mark(after_mark(line, mark), ",;") != NULL;
    if (mark != NULL && !listed) {
        return is_name(gw_cell_between(line.text, mark)) && read_named(in, line, mark);
    }
    return space != NULL && read_named(in, line, space);
}

static bool read_row(reader *in)
{
    const gw_rows *const row = &in->rows;
    gw_buffer_reset(&in->name);
    if (in->table.chosen == GW_NO_COLUMN &&
        (in->bits_column == GW_NO_COLUMN || row->count == 1 ||
         row->count > GW_MAX(row->width, in->table.header.count))) {
        return read_free_line(in);
    }
    gw_put_cell(&in->name, gw_rows_cell(row, in->name_column));
    return read_stretch(in, gw_rows_cell(row, in->bits_column));
}

/* The names are in the column headed so, or else in the first one that does not hold the bits. */
static size_t find_name_column(const reader *in)
{
    const gw_rows *const header = &in->table.header;
    const size_t margin = header->count > 2 && header->cells[0].length == 0;
    for (size_t i = 0; i < header->count; i++) {
        if (i != in->bits_column &&
            gw_is_among(header->cells[i].text, header->cells[i].length, "name Name NAME")) {
            return i;
        }
    }
    return margin + (in->bits_column == margin);
}

static bool choose_columns(reader *in, gw_error *error)
{
    const gw_table *const table = &in->table;
    const bool parted = table->data.width > 1 && table->data.separator != ' ';
    const bool headed = parted && table->header.count >= table->data.width;
    in->bits_column = table->chosen;
    if (table->chosen == GW_NO_COLUMN && headed && table->strings.count > 1) {
        return gw_refuse_columns(table, &table->strings, error);
    }
    if (table->chosen == GW_NO_COLUMN && parted && table->strings.count == 1 &&
        (headed || table->regular)) {
        in->bits_column = table->strings.first;
    }
    in->name_column = find_name_column(in);
    return true;
}

/* Each distinct note is passed on once, with the first line that it is true of. */
static void pass_notes_on(gw_buffer *out, const reader *in)
{
    const char *note = gw_buffer_text(&in->notes);
    for (size_t length = 0; *note != '\0' && out != NULL && out->length < NOTES_ROOM;
         note += length + 1) {
        length = strcspn(note, "\n");
        char *const sentence = gw_duplicate(note, length);
        if (strstr(gw_buffer_text(out), sentence) == NULL) {
            gw_putf(out, "From line %zu: %s\n", in->rows.line, sentence);
        }
        gw_free(sentence);
    }
}

static bool read_rows(reader *in, gw_bit_line_taker *take, void *data, gw_buffer *notes,
                      gw_error *error)
{
    while (gw_rows_next(&in->rows)) {
        in->count++;
        const bool read = read_row(in);
        if (!read && in->error.fault == GW_STOPPED) {
            return GW_FAIL(error, GW_STOPPED, "%s", in->error.text);
        }
        if (read) {
            pass_notes_on(notes, in);
        }
        const gw_bit_line line = {.number = in->rows.line,
                                  .name = in->name.length > 0 ? in->name.data : NULL,
                                  .bits = read ? &in->bits : NULL,
                                  .fault = read ? NULL : in->error.text,
                                  .has_column = !read && in->has_column};
        if (!take(data, &line) ||
            (in->count % LINES_PER_TICK == 0 &&
             !gw_job_tick(in->how.job, "reading", (uint64_t)(in->rows.at - in->table.source->text),
                          in->table.source->length, error))) {
            return false;
        }
    }
    return in->count > 0 ||
           GW_REFUSE(error, "%s holds no sequence; give one on each line, such as 0010111",
                     gw_source_name(in->table.source));
}

bool gw_read_lines(gw_bit_line_taker *take, void *data, const gw_source *source,
                   const gw_reading *how, gw_error *error)
{
    reader in = {.how = *how};
    in.how.notes = &in.notes;
    in.how.cautions = NULL;
    in.table = (gw_table){.source = source, .how = how, .subject = GW_OF_BITS, .named_rows = true};
    bool done = gw_table_open(&in.table, error) && choose_columns(&in, error);
    if (done && how->notes != NULL) {
        gw_table_put_notes(how->notes, &in.table, in.table.heading_count);
    }
    in.rows = gw_rows_fork(&in.table.data);
    done = done && read_rows(&in, take, data, how->notes, error);
    gw_table_clear(&in.table);
    gw_rows_clear(&in.rows);
    gw_buffer_clear(&in.text);
    gw_buffer_clear(&in.name);
    gw_buffer_clear(&in.notes);
    gw_bits_clear(&in.bits);
    return done;
}
