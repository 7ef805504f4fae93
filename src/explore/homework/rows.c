/* Reading a table of answers row by row: whose each row is, and what it answers. */
#include "table_reader.h"

#include "cells.h"
#include "gammawalk/core/base/memory.h"

#include <ctype.h>
#include <string.h>

static bool is_first_meeting(gw_table_reader *in, const char *name)
{
    for (size_t i = 0; i < in->told.count; i++) {
        if (strcmp(in->told.items[i], name) == 0) {
            return false;
        }
    }
    if (in->told.count < GW_CLASS_MAX) {
        gw_words_push(&in->told, name, strlen(name));
    }
    return true;
}

static void tell_unknown(gw_table_reader *in, const gw_csv_row *row, const char *name)
{
    gw_scores *const scores = in->scores;
    if (gw_is_test_student(gw_csv_cell(row, 0))) {
        gw_table_tell(in, &scores->notes, row, "the test student of Canvas is not marked.");
    } else if (*name == '\0') {
        gw_table_tell(in, &scores->problems, row,
                      "this row names no student, so it is not marked.");
    } else if (gw_class_has_namesakes(&scores->students, name)) {
        gw_table_tell(in, &scores->problems, row,
                      "several students are called '%s', and this row has no ID or email that "
                      "tells which it is, so it is not marked.",
                      gw_excerpt_of(name).text);
    } else if (is_first_meeting(in, name)) {
        gw_table_tell(in, &scores->problems, row,
                      "the student '%s' is unknown to the key, and is not marked.",
                      gw_excerpt_of(name).text);
    }
}

static size_t find_student(gw_table_reader *in, const gw_csv_row *row)
{
    const gw_student_columns *const columns = &in->layout.student;
    const gw_match match = gw_roll_match(&in->roll, row, columns);
    gw_words *const notes = &in->scores->notes;
    gw_buffer text = {0};
    gw_student_in_row(&text, row, columns);
    const char *const name = gw_buffer_text(&text);
    if (match.student == GW_NOBODY) {
        tell_unknown(in, row, name);
    } else if (match.rival != GW_NOBODY) {
        gw_table_tell(in, notes, row,
                      "this row names both '%s' and '%s'. It is marked for the first, since an ID "
                      "counts before an email, and an email before a name.",
                      gw_table_name(in, match.student).text, gw_table_name(in, match.rival).text);
    } else if (match.has_other_id) {
        gw_table_tell(in, notes, row, "'%s' is taken for '%s', although the ID '%s' is not theirs.",
                      gw_excerpt_of(name).text, gw_table_name(in, match.student).text,
                      gw_excerpt_of(gw_cell_text(row, columns->of[GW_FIELD_ID])).text);
    } else if (match.is_loose && is_first_meeting(in, name)) {
        gw_table_tell(in, notes, row, "'%s' is taken for '%s'.", gw_excerpt_of(name).text,
                      gw_table_name(in, match.student).text);
    }
    gw_buffer_clear(&text);
    return match.student;
}

static gw_attempt *add_attempt(gw_table_reader *in, const gw_csv_row *row, size_t student,
                               size_t question)
{
    in->attempts = gw_reserve(in->attempts, &in->attempt_capacity, in->attempt_count + 1,
                              sizeof *in->attempts);
    in->attempts[in->attempt_count] =
        (gw_attempt){.row = row, .student = student, .question = question};
    return &in->attempts[in->attempt_count++];
}

static void tell_too_long(const gw_table_reader *in, const gw_csv_row *row)
{
    gw_table_tell(
        in, &in->scores->problems, row,
        "this row has more cells than the header: put quotes round an answer with a comma.");
}

/* An editor leaves the comma of (1,14) without quotes, so that the last cell comes in pieces. */
static size_t put_last_cell(gw_buffer *out, const gw_csv_row *row, size_t column)
{
    while (isdigit((uint8_t)*gw_csv_cell(row, ++column))) {
        gw_put_char(out, ',');
        gw_put(out, gw_csv_cell(row, column));
    }
    return column;
}

static void take_one_answer(gw_table_reader *in, const gw_csv_row *row, size_t student)
{
    const gw_answer_layout *const layout = &in->layout;
    const char *const named = gw_csv_cell(row, layout->question);
    const size_t question = gw_question_named(named, in->scores->worksheet);
    const size_t column = layout->answers[0];
    const size_t width = layout->header != NULL ? layout->header->cells.count : column + 1;
    gw_buffer text = {0};
    gw_put(&text, gw_cell_text(row, column));
    if (column + 1 == width && in->table.separator == ',' &&
        put_last_cell(&text, row, column) > width) {
        gw_table_tell(in, &in->scores->notes, row, "the last cells are read as one answer, '%s'.",
                      gw_excerpt_of(text.data).text);
    } else if (column + 1 < width && row->cells.count > width) {
        tell_too_long(in, row);
    }
    if (question == GW_NO_QUESTION) {
        gw_table_tell(in, &in->scores->problems, row,
                      "'%s' is not a question from 1 to %zu, so this row is not marked.",
                      gw_excerpt_of(named).text, in->scores->worksheet->questions);
    } else {
        gw_words_push(&add_attempt(in, row, student, question)->answers, gw_buffer_text(&text),
                      text.length);
    }
    gw_buffer_clear(&text);
}

static void take_all_answers(gw_table_reader *in, const gw_csv_row *row, size_t student)
{
    gw_attempt *const attempt = add_attempt(in, row, student, 0);
    if (in->layout.header != NULL && row->cells.count > in->layout.header->cells.count) {
        tell_too_long(in, row);
    }
    for (size_t i = 0; i < in->scores->worksheet->questions; i++) {
        const char *const text = gw_cell_text(row, in->layout.answers[i]);
        gw_words_push(&attempt->answers, text, strlen(text));
    }
}

/* Tables that were pasted together have the header more than once. */
static bool repeats_header(const gw_csv_row *row, const gw_csv_row *header)
{
    bool same = header != NULL;
    for (size_t i = 0; same && i < header->cells.count; i++) {
        const char *const text = gw_csv_cell(row, i);
        same = strcmp(text + gw_begins(text, "\xef\xbb\xbf"), header->cells.items[i]) == 0;
    }
    return same;
}

bool gw_table_gather_attempts(gw_table_reader *in, const gw_job *job, gw_error *error)
{
    const gw_csv_row *const header = in->layout.header;
    size_t columns[GW_FIELDS];
    for (gw_field field = 0; field < GW_FIELDS; field++) {
        columns[field] = header != NULL ? gw_field_column(header, field) : GW_NO_COLUMN;
    }
    for (size_t i = in->layout.first_row; i < in->table.count; i++) {
        const gw_csv_row *const row = &in->table.rows[i];
        const size_t student = repeats_header(row, header) ? GW_NOBODY : find_student(in, row);
        /* A gradebook can use an ID or an email that the class list did not have. */
        for (gw_field field = 0; student != GW_NOBODY && field < GW_FIELDS; field++) {
            const char *const text = gw_cell_text(row, columns[field]);
            gw_class_fill(&in->scores->students, student, field, gw_is_rounded(text) ? "" : text);
        }
        if (student != GW_NOBODY) {
            (in->layout.question != GW_NO_COLUMN ? take_one_answer : take_all_answers)(in, row,
                                                                                       student);
        }
        if (!gw_job_tick(job, "reading the answers", i, in->table.count, error)) {
            return false;
        }
    }
    return true;
}
