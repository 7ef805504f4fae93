#include "roll.h"

#include "cells.h"
#include "gammawalk/core/base/memory.h"

#include <string.h>

/* Any column may hold small numbers, so without a heading an ID must have some digits. */
enum { ROWS_TO_JUDGE = 100, COLUMNS_MAX = 256, ID_DIGITS_MIN = 4 };

void gw_roll_init(gw_roll *roll, const gw_class *students)
{
    *roll = (gw_roll){.students = students};
    for (gw_field field = 0; field <= GW_FIELD_NAME; field++) {
        for (size_t i = 0; i < students->count; i++) {
            gw_names_add(&roll->indexes[field], gw_class_field(students, i, field));
        }
    }
}

void gw_roll_clear(gw_roll *roll)
{
    for (gw_field field = 0; field <= GW_FIELD_NAME; field++) {
        gw_names_clear(&roll->indexes[field]);
    }
}

gw_student_columns gw_student_column(size_t column)
{
    gw_student_columns columns = {.name = {.first = column, .family = GW_NO_COLUMN}};
    for (gw_field field = 0; field < GW_FIELD_NAME; field++) {
        columns.of[field] = column;
    }
    return columns;
}

bool gw_student_columns_have(const gw_student_columns *columns, size_t column)
{
    bool found = column == columns->name.first || column == columns->name.family;
    for (gw_field field = 0; field < GW_FIELD_NAME; field++) {
        found |= column == columns->of[field];
    }
    return found;
}

static size_t find_by(const gw_roll *roll, gw_field field, const char *cell)
{
    gw_buffer text = {0};
    gw_put_unformatted(&text, cell, false);
    const size_t student = gw_names_find(&roll->indexes[field], gw_buffer_text(&text));
    gw_buffer_clear(&text);
    return student;
}

/* A login is often the part of an email address before its @. */
static size_t find_by_mailbox(const gw_roll *roll, const char *text)
{
    const char *const sign = strchr(text, '@');
    char *const mailbox = gw_duplicate(text, sign != NULL ? (size_t)(sign - text) : 0);
    const size_t student = find_by(roll, GW_FIELD_LOGIN, mailbox);
    gw_free(mailbox);
    return student;
}

static void add_finding(gw_match *match, size_t student)
{
    if (match->student == GW_NOBODY) {
        match->student = student;
    } else if (match->rival == GW_NOBODY && student != match->student) {
        match->rival = student;
    }
}

gw_match gw_roll_match(const gw_roll *roll, const gw_csv_row *row,
                       const gw_student_columns *columns)
{
    const gw_name_index *const names = &roll->indexes[GW_FIELD_NAME];
    const char *const id = gw_cell_text(row, columns->of[GW_FIELD_ID]);
    gw_match match = {.student = GW_NOBODY, .rival = GW_NOBODY};
    gw_buffer name = {0};
    for (gw_field field = 0; field < GW_FIELD_NAME; field++) {
        add_finding(&match, find_by(roll, field, gw_cell_text(row, columns->of[field])));
    }
    const bool is_identified = match.student != GW_NOBODY;
    gw_name_in_row(&name, row, columns->name);
    add_finding(&match, gw_names_find(names, gw_buffer_text(&name)));
    match.is_loose = match.student == GW_NOBODY;
    add_finding(&match, gw_names_find_loosely(names, gw_buffer_text(&name)));
    if (match.student == GW_NOBODY) {
        match.student = find_by_mailbox(roll, gw_cell_text(row, columns->of[GW_FIELD_LOGIN]));
    }
    match.has_other_id = !is_identified && match.student != GW_NOBODY && *id != '\0' &&
                         columns->of[GW_FIELD_ID] != columns->name.first &&
                         *gw_class_field(roll->students, match.student, GW_FIELD_ID) != '\0';
    gw_buffer_clear(&name);
    return match;
}

void gw_student_in_row(gw_buffer *out, const gw_csv_row *row, const gw_student_columns *columns)
{
    gw_name_in_row(out, row, columns->name);
    for (gw_field field = GW_FIELD_NAME; out->length == 0 && field-- > 0;) {
        gw_put(out, gw_cell_text(row, columns->of[field]));
    }
}

/* The search for the columns. */
typedef struct {
    const gw_roll *roll;
    const gw_csv_row *header;
    const gw_csv_row *rows;
    size_t count;
    size_t width;
    bool is_left_out[COLUMNS_MAX];
    gw_student_columns found; /* so far */
} search;

/* Small numbers count as names only under a heading that says so. */
static size_t names_known(const search *at, gw_name_columns columns)
{
    gw_buffer name = {0};
    size_t known = 0;
    for (size_t i = 0; i < at->count; i++) {
        gw_name_in_row(&name, &at->rows[i], columns);
        const char *const text = gw_buffer_text(&name);
        known += (columns.rank > 0 || text[strspn(text, "0123456789. ")] != '\0') &&
                 gw_names_find_loosely(&at->roll->indexes[GW_FIELD_NAME], text) != GW_NOBODY;
    }
    gw_buffer_clear(&name);
    return known;
}

/* Takes the column headed "student" if it names any of the class. Otherwise it takes the one that
 * names most, and among equals the best heading. In a language that the headings do not cover, a
 * name may be in two neighbouring columns. */
static void find_names(search *at)
{
    size_t most = 0;
    for (size_t i = 0; i < at->width; i++) {
        const gw_name_columns here = gw_name_columns_at(at->header, i);
        const size_t known = at->is_left_out[i] ? 0 : names_known(at, here);
        if (known > 0 && here.rank == GW_HEADED_STUDENT) {
            at->found.name = here;
            return;
        }
        if (known > most || (known == most && here.rank > at->found.name.rank)) {
            most = known;
            at->found.name = here;
        }
    }
    for (size_t i = 0; most == 0 && i + 1 < at->width; i++) {
        const gw_name_columns both = {.first = i, .family = i + 1};
        most = names_known(at, both);
        at->found.name = most > 0 ? both : at->found.name;
    }
}

/* How well a column without a sure heading fits a field: the rows in which it finds a student. But
 * it is 0 unless those are at least half of what could be found, and the columns that were found
 * before seldom name someone else. */
static size_t evidence_for(const search *at, gw_field field, size_t column, size_t digits_min)
{
    size_t filled = 0;
    size_t agreed = 0;
    size_t disputed = 0;
    for (size_t i = 0; i < at->count; i++) {
        const char *const text = gw_cell_text(&at->rows[i], column);
        const bool is_small = strlen(text) < digits_min && gw_is_numbered(text);
        const size_t student = is_small ? GW_NOBODY : find_by(at->roll, field, text);
        filled += *text != '\0';
        if (student != GW_NOBODY) {
            const size_t other = gw_roll_match(at->roll, &at->rows[i], &at->found).student;
            agreed += other == student || other == GW_NOBODY;
            disputed += other != student && other != GW_NOBODY;
        }
    }
    const size_t possible = GW_MIN(filled, gw_class_count_with(at->roll->students, field));
    return 2 * agreed >= possible && agreed > 4 * disputed ? agreed : 0;
}

/* An email may be headed Username, and a login may be an email address. */
static size_t headed_column(const search *at, gw_field field)
{
    const size_t column = gw_field_column(at->header, field);
    if (column != GW_NO_COLUMN || (field != GW_FIELD_EMAIL && field != GW_FIELD_LOGIN)) {
        return column;
    }
    return gw_field_column(at->header, field == GW_FIELD_EMAIL ? GW_FIELD_LOGIN : GW_FIELD_EMAIL);
}

/* A column that has the field's heading is taken, unless another finds more students. */
static size_t find_field(const search *at, gw_field field)
{
    const size_t number = gw_number_column(at->header);
    size_t best = headed_column(at, field);
    size_t most = 0;
    for (size_t i = 0; i < at->count; i++) {
        most += find_by(at->roll, field, gw_cell_text(&at->rows[i], best)) != GW_NOBODY;
    }
    const bool is_wanted = most < at->count && gw_class_count_with(at->roll->students, field) > 0;
    for (size_t i = 0; is_wanted && i < at->width; i++) {
        const size_t evidence =
            at->is_left_out[i] ? 0 : evidence_for(at, field, i, i == number ? 0 : ID_DIGITS_MIN);
        best = evidence > most ? i : best;
        most = GW_MAX(most, evidence);
    }
    return best;
}

bool gw_roll_find_columns(gw_student_columns *out, const gw_roll *roll, const gw_csv_row *header,
                          const gw_csv_row *rows, size_t count, const size_t *answers,
                          size_t answer_count)
{
    search at = {.roll = roll,
                 .header = header,
                 .rows = rows,
                 .count = GW_MIN(count, ROWS_TO_JUDGE),
                 .width = GW_MIN(header->cells.count, COLUMNS_MAX),
                 .found = gw_student_column(GW_NO_COLUMN)};
    for (size_t i = 0; i <= answer_count; i++) {
        const size_t column = i < answer_count ? answers[i] : gw_counter_column(header);
        if (column < COLUMNS_MAX) {
            at.is_left_out[column] = true;
        }
    }
    find_names(&at);
    bool any = at.found.name.first != GW_NO_COLUMN;
    /* Numbers come last, so that the names and addresses can vouch for them. */
    for (gw_field field = GW_FIELD_NAME; field-- > 0;) {
        at.found.of[field] = find_field(&at, field);
        any |= at.found.of[field] != GW_NO_COLUMN;
    }
    *out = at.found;
    return any;
}
