/* Reading a class list. */
#include "gammawalk/explore/homework/class.h"

#include "cells.h"
#include "headings.h"
#include "names.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/base/numbers.h"
#include "gammawalk/text/escape.h"
#include "gammawalk/text/wrap.h"

#include <string.h>

enum { TITLE_ROWS_MAX = 20, NAME_BYTES_MAX = 8 * GW_NAME_COLUMNS_MAX };

typedef struct {
    gw_class *students;
    gw_name_index index;
    gw_numbers lines;
    const gw_source *source;
    gw_buffer *notes;
    size_t columns[GW_FIELDS]; /* of each field but the name */
    bool told_encoding;
} class_list;

/* The row of the header, or else the number of rows. */
static size_t find_header(gw_name_columns *best, const gw_csv *table)
{
    for (size_t row = 0; row < GW_MIN(table->count, TITLE_ROWS_MAX); row++) {
        for (size_t i = 0; i < table->rows[row].cells.count; i++) {
            const gw_name_columns here = gw_name_columns_at(&table->rows[row], i);
            *best = here.rank > best->rank ? here : *best;
        }
        if (best->rank > 0) {
            return row;
        }
    }
    return table->count;
}

static bool check_name(const class_list *list, const char *name, gw_error *error)
{
    const gw_excerpt shown = gw_excerpt_of(name);
    const size_t length = strlen(name);
    gw_words words = {0};
    gw_plain_words(&words, name);
    const bool has_letters = words.count > 0;
    gw_words_clear(&words);
    if (!has_letters) {
        return GW_REFUSE(error, "'%s' is not a name: each student needs one, or a number",
                         shown.text);
    }
    if (list->students->count == GW_CLASS_MAX) {
        return GW_FAIL(error, GW_LIMIT, "a class has at most %d students: divide the list",
                       GW_CLASS_MAX);
    }
    if (length > NAME_BYTES_MAX || gw_text_columns(name, length) > GW_NAME_COLUMNS_MAX) {
        return GW_REFUSE(error, "'%s' is too long for a name, which has at most %d characters",
                         shown.text, GW_NAME_COLUMNS_MAX);
    }
    if (strstr(name, "\ufffd") != NULL) {
        return GW_REFUSE(error, "a letter of '%s' is lost: save the list as UTF-8", shown.text);
    }
    const size_t twin = gw_names_find(&list->index, name);
    return twin >= list->lines.count ||
           GW_REFUSE(error, "'%s' is on line %u too: tell the two apart, as by a number",
                     shown.text, list->lines.items[twin]);
}

static bool add_name(class_list *list, gw_buffer *name, size_t line, gw_error *error)
{
    bool ascii = true;
    for (size_t i = 0; i < name->length; i++) {
        ascii &= (uint8_t)name->data[i] < 0x80;
        name->data[i] = (char)((uint8_t)name->data[i] < ' ' ? ' ' : name->data[i]);
    }
    const char *const text = gw_buffer_text(name);
    if (!check_name(list, text, error)) {
        gw_error_prefix(error, "%s, line %zu: ", gw_source_name(list->source), line);
        return false;
    }
    if (list->source->guessed && !ascii && !list->told_encoding) {
        gw_putf(list->notes,
                "%s is not UTF-8, and was read as Windows-1252, which makes line %zu '%s'. If that "
                "is wrong, save the list as UTF-8 and make the sheets again.\n",
                gw_source_name(list->source), line, gw_excerpt_of(text).text);
        list->told_encoding = true;
    }
    gw_class_add(list->students, text);
    gw_names_add(&list->index, text);
    gw_numbers_push(&list->lines, (uint32_t)line);
    return true;
}

/* Without a header the whole line is the name, as in "Noether, Emmy". */
static void whole_row(gw_buffer *out, const gw_csv_row *row, char separator)
{
    gw_buffer_reset(out);
    for (size_t i = 0; i < row->cells.count; i++) {
        gw_put(out, out->length == 0 ? "" : separator == ',' ? ", " : " ");
        gw_put(out, gw_cell_text(row, i));
    }
}

/* The names that more than one row has. */
static void find_namesakes(gw_name_index *out, const gw_csv *table, size_t header,
                           gw_name_columns columns)
{
    gw_name_index seen = {0};
    gw_buffer name = {0};
    for (size_t i = header + 1; i < GW_MIN(table->count, header + 1 + GW_CLASS_MAX); i++) {
        gw_name_in_row(&name, &table->rows[i], columns);
        const char *const text = gw_buffer_text(&name);
        gw_names_add(gw_names_find(&seen, text) == GW_NOBODY ? &seen : out, text);
    }
    gw_names_clear(&seen);
    gw_buffer_clear(&name);
}

/* Tells a student from another of the same name, by the row's number or address. */
static void add_identifier(const class_list *list, gw_buffer *name, const gw_csv_row *header,
                           const gw_csv_row *row)
{
    const char *identifier = gw_cell_text(
        row, gw_column_headed(header, "|id|number|student id|student number|student no|"
                                      "id number|username|email|e mail|email address|"));
    for (gw_field field = 0; *identifier == '\0' && field < GW_FIELD_NAME; field++) {
        identifier = gw_cell_text(row, list->columns[field]);
    }
    if (name->length > 0 && *identifier != '\0' && strcmp(identifier, name->data) != 0) {
        gw_putf(name, " (%s)", identifier);
        gw_putf(list->notes, "Line %zu shares its name with another, so that student is '%s'.\n",
                row->line, gw_excerpt_of(name->data).text);
    }
}

/* The first column whose first row has an email address, for a heading that is not known. */
static size_t column_of_addresses(const gw_csv_row *row)
{
    for (size_t i = 0; i < row->cells.count; i++) {
        if (gw_is_address(row->cells.items[i])) {
            return i;
        }
    }
    return GW_NO_COLUMN;
}

static void find_fields(class_list *list, const gw_csv *table, size_t header)
{
    size_t *const columns = list->columns;
    for (gw_field field = 0; field < GW_FIELDS; field++) {
        columns[field] =
            header < table->count ? gw_field_column(&table->rows[header], field) : GW_NO_COLUMN;
    }
    if (header + 1 >= table->count) {
        return;
    }
    if (columns[GW_FIELD_ID] == GW_NO_COLUMN && !gw_is_from_canvas(&table->rows[header])) {
        columns[GW_FIELD_ID] = gw_number_column(&table->rows[header]);
    }
    if (columns[GW_FIELD_EMAIL] == GW_NO_COLUMN && columns[GW_FIELD_LOGIN] == GW_NO_COLUMN) {
        columns[GW_FIELD_EMAIL] = column_of_addresses(&table->rows[header + 1]);
    }
}

/* Gives the last student the fields of their row. An ID that a spreadsheet has rounded, or that
 * another student has too, would give someone the wrong marks. */
static void add_fields(class_list *list, const gw_csv_row *row)
{
    const size_t student = list->students->count - 1;
    gw_buffer plain = {0};
    for (gw_field field = 0; field < GW_FIELDS; field++) {
        gw_buffer_reset(&plain);
        gw_put_unformatted(&plain, gw_cell_text(row, list->columns[field]), false);
        const char *const text = gw_buffer_text(&plain);
        if (field < GW_FIELD_NAME && gw_is_rounded(text)) {
            gw_putf(list->notes,
                    "On line %zu a spreadsheet has rounded an ID to '%s', so it is not kept.\n",
                    row->line, gw_excerpt_of(text).text);
            continue;
        }
        for (size_t i = 0; field < GW_FIELD_NAME && *text != '\0' && i < student; i++) {
            if (strcmp(gw_class_field(list->students, i, field), text) == 0) {
                gw_putf(list->notes,
                        "Lines %u and %zu both have '%s', so it will identify neither student.\n",
                        list->lines.items[i], row->line, gw_excerpt_of(text).text);
                break;
            }
        }
        gw_class_fill(list->students, student, field, text);
    }
    gw_buffer_clear(&plain);
}

/* A gradebook from Canvas has rows about its assignments, and a test student. */
static bool is_row_of_canvas(const class_list *list, const char *name, const gw_csv_row *row)
{
    const bool has_id = *gw_cell_text(row, list->columns[GW_FIELD_CANVAS_ID]) != '\0';
    if (gw_is_test_student(name)) {
        gw_putf(list->notes, "Line %zu is the test student of Canvas, who gets no sheet.\n",
                row->line);
        return true;
    }
    return gw_heading_is(name, "|points possible|") || (*name == '\0' && !has_id);
}

static bool add_rows(class_list *list, const gw_csv *table, gw_error *error)
{
    gw_name_columns columns = {0};
    gw_buffer name = {0};
    const size_t header = find_header(&columns, table);
    const bool headed = header < table->count;
    const bool has_columns = headed && table->rows[header].cells.count > 1;
    if (has_columns || (headed && header > 0)) {
        gw_name_in_row(&name, &table->rows[header], columns);
        gw_putf(list->notes, "The names are those below '%s', on line %zu of %s.\n",
                gw_excerpt_of(gw_buffer_text(&name)).text, table->rows[header].line,
                gw_source_name(list->source));
    }
    if (!headed && table->count > 0 && table->rows[0].cells.count > 1) {
        whole_row(&name, &table->rows[0], table->separator);
        gw_putf(list->notes,
                "No column of %s is headed Student or Name, so each whole line is a name, such as "
                "'%s'.\n",
                gw_source_name(list->source), gw_excerpt_of(gw_buffer_text(&name)).text);
    }
    gw_name_index namesakes = {0};
    if (has_columns) {
        find_namesakes(&namesakes, table, header, columns);
    }
    const bool is_from_canvas = headed && gw_is_from_canvas(&table->rows[header]);
    bool ok = true;
    find_fields(list, table, header);
    for (size_t i = headed ? header + 1 : 0; ok && i < table->count; i++) {
        if (has_columns) {
            gw_name_in_row(&name, &table->rows[i], columns);
        } else {
            whole_row(&name, &table->rows[i], table->separator);
        }
        if (is_from_canvas && is_row_of_canvas(list, gw_buffer_text(&name), &table->rows[i])) {
            continue;
        }
        if (gw_names_find(&namesakes, gw_buffer_text(&name)) != GW_NOBODY) {
            add_identifier(list, &name, &table->rows[header], &table->rows[i]);
        }
        ok = add_name(list, &name, table->rows[i].line, error);
        if (ok) {
            add_fields(list, &table->rows[i]);
        }
    }
    gw_names_clear(&namesakes);
    gw_buffer_clear(&name);
    return ok;
}

bool gw_read_class(gw_class *students, const gw_source *source, gw_buffer *notes, gw_error *error)
{
    class_list list = {.students = students, .source = source, .notes = notes};
    gw_csv table = {0};
    const bool ok =
        gw_read_csv(&table, source, NULL, error) && add_rows(&list, &table, error) &&
        (students->count > 0 ||
         GW_REFUSE(error, "%s has no names: give one on each line", gw_source_name(source)));
    gw_csv_clear(&table);
    gw_names_clear(&list.index);
    gw_numbers_clear(&list.lines);
    return ok;
}
