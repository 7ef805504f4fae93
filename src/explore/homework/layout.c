#include "layout.h"

#include "cells.h"
#include "column_choice.h"
#include "times.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/escape.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { TITLE_ROWS_MAX = 30 };

/* A form may give a question several columns, such as "Question 1", "Response 1" and "Question 1
 * [Score]". The one that fits best has the answers. */
typedef enum { NOT_AT_ALL, WITH_MORE_WORDS, BY_ITSELF, AS_ANSWER } fit;

static size_t question_of_kind(const char *text, const gw_worksheet *worksheet)
{
    const gw_exercise_kind *const kind = gw_exercise_kind_named(text, NULL);
    size_t question = GW_NO_QUESTION;
    size_t found = 0;
    for (size_t i = 0; i < worksheet->questions; i++) {
        if (worksheet->kinds[i] == kind) {
            question = i;
            found++;
        }
    }
    return found == 1 ? question : GW_NO_QUESTION;
}

static fit read_question(size_t *question, const char *text, const gw_worksheet *worksheet)
{
    const size_t before = strcspn(text, "0123456789");
    char *const word = gw_duplicate(text, before);
    char *rest = NULL;
    const uint64_t number = strtoull(text + before, &rest, 10);
    const bool as_answer = gw_heading_is(
        word, "|a|answer|response|answer to question|your answer to question|answer q|antwort|"
              "reponse|respuesta|risposta|resposta|antwoord|odpowiedz|svar|vastaus|");
    const bool numbered =
        as_answer || gw_heading_is(word, "||q|question|exercise|ex|problem|task|no|");
    gw_free(word);
    if (!numbered || number == 0 || number > worksheet->questions || isalpha((uint8_t)*rest)) {
        *question = question_of_kind(text, worksheet);
        return *question != GW_NO_QUESTION ? BY_ITSELF : NOT_AT_ALL;
    }
    *question = (size_t)number - 1;
    const char *const aside = strrchr(rest, '[');
    if (gw_heading_is(aside != NULL ? aside : rest, "|score|feedback|points|mark|comment|")) {
        return NOT_AT_ALL;
    }
    if (as_answer || gw_heading_is(rest, "|answer|response|")) {
        return AS_ANSWER;
    }
    if (gw_heading_is(rest, "||0|00|")) {
        return BY_ITSELF;
    }
    return rest[0] != '\0' && isdigit((uint8_t)rest[1]) ? NOT_AT_ALL : WITH_MORE_WORDS;
}

size_t gw_question_named(const char *text, const gw_worksheet *worksheet)
{
    size_t question = 0;
    return read_question(&question, text, worksheet) != NOT_AT_ALL ? question : GW_NO_QUESTION;
}

void gw_put_column(gw_buffer *out, const gw_answer_layout *layout, size_t column)
{
    gw_putf(out, "column %zu", column + 1);
    if (layout->header != NULL) {
        gw_putf(out, " '%s'", gw_excerpt_of(gw_csv_cell(layout->header, column)).text);
    }
}

/* One row, tried as the header of one shape of table. */
typedef struct {
    const gw_csv *table;
    const gw_worksheet *worksheet;
    const gw_roll *roll;
    const gw_marking_options *options;
    gw_answer_layout layout;
    gw_csv_row titles; /* the plain form of the header */
    size_t doubled;    /* a question that has two columns, or GW_NO_QUESTION */
    gw_error why; /* what rules the row out, if there is more to say than that it does not fit */
} trial;

static void begin_trial(trial *at, size_t row)
{
    at->doubled = GW_NO_QUESTION;
    at->why = (gw_error){0};
    at->layout = (gw_answer_layout){
        .header = &at->table->rows[row], .first_row = row + 1, .question = GW_NO_COLUMN};
    for (size_t i = 0; i < GW_QUESTIONS_MAX; i++) {
        at->layout.answers[i] = GW_NO_COLUMN;
    }
    gw_plain_header(&at->titles, at->layout.header);
}

static bool names_a_student(const trial *at, const gw_csv_row *row)
{
    return gw_roll_match(at->roll, row, &at->layout.student).student != GW_NOBODY;
}

/* A row of answers may look like a header. But it names a student, or a row above it does. */
static bool is_among_answers(const trial *at)
{
    const gw_csv_row *const header = at->layout.header;
    bool found = false;
    for (const gw_csv_row *row = at->table->rows; row <= header; row++) {
        found |= 2 * row->cells.count > header->cells.count && names_a_student(at, row);
    }
    return found;
}

static bool find_students(trial *at)
{
    gw_answer_layout *const layout = &at->layout;
    size_t column = 0;
    if (at->options->student == NULL) {
        return gw_roll_find_columns(&layout->student, at->roll, &at->titles,
                                    &at->table->rows[layout->first_row],
                                    at->table->count - layout->first_row, layout->answers,
                                    at->worksheet->questions) &&
               !is_among_answers(at);
    }
    if (!gw_choose_column(&column, layout->header, at->options->student, &at->why)) {
        return false;
    }
    layout->student = gw_student_column(column);
    layout->student.name = gw_name_columns_at(&at->titles, column);
    return !is_among_answers(at);
}

static void set_long_shape(trial *at, size_t question, size_t answer)
{
    at->layout.question = question;
    for (size_t i = 0; i < GW_QUESTIONS_MAX; i++) {
        at->layout.answers[i] = answer;
    }
}

static size_t column_of_questions(const trial *at)
{
    return gw_column_headed(at->layout.header,
                            "|question|questions|q|question number|question no|exercise|problem|");
}

/* The columns student, question and answer. */
static bool has_row_for_each_answer(trial *at)
{
    set_long_shape(at, column_of_questions(at),
                   gw_column_headed(at->layout.header,
                                    "|answer|answers|response|your answer|student answer|"));
    return at->layout.question != GW_NO_COLUMN && at->layout.answers[0] != GW_NO_COLUMN &&
           find_students(at);
}

static void drop_header(trial *at)
{
    at->layout.header = NULL;
    at->layout.first_row = 0;
}

/* A table without a header has the columns of answers.csv. */
static bool has_no_header(trial *at)
{
    const gw_csv_row *const row = at->layout.header;
    set_long_shape(at, 1, 2);
    drop_header(at);
    at->layout.student = gw_student_column(0);
    return row == at->table->rows && row->cells.count <= 3 && names_a_student(at, row) &&
           gw_question_named(gw_csv_cell(row, 1), at->worksheet) != GW_NO_QUESTION;
}

/* Takes the columns whose headings name a question. Returns the number of questions that have one.
 */
static size_t find_numbered(trial *at)
{
    fit best[GW_QUESTIONS_MAX] = {NOT_AT_ALL};
    bool doubled[GW_QUESTIONS_MAX] = {false};
    size_t count = 0;
    for (size_t i = 0; i < at->titles.cells.count; i++) {
        size_t question = 0;
        const fit here = read_question(&question, at->titles.cells.items[i], at->worksheet);
        if (here != NOT_AT_ALL && here >= best[question]) {
            doubled[question] = here == best[question];
            count += best[question] == NOT_AT_ALL;
            best[question] = here;
            at->layout.answers[question] = i;
        }
    }
    for (size_t i = 0; i < GW_QUESTIONS_MAX; i++) {
        at->doubled = doubled[i] ? i : at->doubled;
    }
    return count;
}

/* One column for each question, with its number in the heading. */
static bool has_numbered_columns(trial *at)
{
    return find_numbered(at) == at->worksheet->questions && at->doubled == GW_NO_QUESTION &&
           find_students(at);
}

/* The same for only some of the questions, or with two columns for one. */
static bool has_some_numbered_columns(trial *at)
{
    return find_numbered(at) > 0 && find_students(at);
}

/* Moodle in any language: the same words before each number from 1. If it has the question before
 * each response and the right answer after it, the response is the middle one of three. */
static bool has_series_of_columns(trial *at)
{
    enum { SERIES_MAX = 3 };
    size_t series[SERIES_MAX + 1][GW_QUESTIONS_MAX];
    size_t count = 0;
    gw_buffer heading = {0};
    for (size_t i = 0; i < at->titles.cells.count && count <= SERIES_MAX; i++) {
        const char *const title = at->titles.cells.items[i];
        const size_t words = strcspn(title, "0123456789/");
        bool is_series = words > 0 && strcmp(title + words, "1") == 0;
        for (size_t k = 0; is_series && k < at->worksheet->questions; k++) {
            gw_buffer_reset(&heading);
            gw_putf(&heading, "%.*s%zu", (int32_t)words, title, k + 1);
            series[count][k] = gw_column_titled(&at->titles, gw_buffer_text(&heading));
            is_series = series[count][k] != GW_NO_COLUMN;
        }
        count += is_series;
    }
    gw_buffer_clear(&heading);
    if (count != 1 && count != SERIES_MAX) {
        return false;
    }
    memcpy(at->layout.answers, series[count / 2], at->worksheet->questions * sizeof(size_t));
    return find_students(at);
}

static bool may_hold_answers(const trial *at, size_t column, bool is_from_canvas)
{
    const gw_answer_layout *const layout = &at->layout;
    if (gw_student_columns_have(&layout->student, column)) {
        return false;
    }
    if (is_from_canvas) {
        return gw_canvas_question_prefix(layout->header, column) > 0 &&
               !gw_is_bookkeeping(&at->titles, column);
    }
    return *at->titles.cells.items[column] != '\0' && !gw_is_bookkeeping(&at->titles, column) &&
           !(layout->first_row < at->table->count &&
             gw_is_timestamp(gw_csv_cell(&at->table->rows[layout->first_row], column)));
}

/* A form whose titles are free text: the columns that its system did not add are the questions, in
 * their order, if there are just enough of them. A title such as Q2 must then be in its place. */
static bool has_titled_columns(trial *at)
{
    const bool is_from_canvas = gw_is_from_canvas(at->layout.header);
    size_t count = 0;
    if (!find_students(at)) {
        return false;
    }
    for (size_t i = 0; i < at->titles.cells.count; i++) {
        if (may_hold_answers(at, i, is_from_canvas) && count++ < GW_QUESTIONS_MAX) {
            size_t named = 0;
            at->layout.answers[count - 1] = i;
            if (read_question(&named, at->titles.cells.items[i], at->worksheet) >= BY_ITSELF &&
                named != count - 1) {
                return false;
            }
        }
    }
    at->layout.is_by_order = true;
    return count == at->worksheet->questions ||
           GW_REFUSE(&at->why,
                     "the headings on line %zu do not number the questions, and the columns that "
                     "may hold answers are %zu, not %zu: name the right ones with --answers, by "
                     "heading or number",
                     at->titles.line, count, at->worksheet->questions);
}

/* The columns of --answers: one for each question, or a single one beside a column of questions. */
static bool has_chosen_columns(trial *at)
{
    gw_answer_layout *const layout = &at->layout;
    const size_t questions = at->worksheet->questions;
    size_t count = 0;
    if (!gw_choose_columns(layout->answers, &count, GW_QUESTIONS_MAX, layout->header,
                           at->options->answers, &at->why)) {
        return false;
    }
    if (count == 1 && column_of_questions(at) != GW_NO_COLUMN) {
        set_long_shape(at, column_of_questions(at), layout->answers[0]);
    } else if (count != questions) {
        return GW_REFUSE(&at->why,
                         "--answers must name one column for each question, so %zu and not %zu",
                         questions, count);
    }
    layout->student = gw_student_column(GW_NO_COLUMN);
    if (find_students(at)) {
        return true;
    }
    const bool is_headless =
        layout->header == at->table->rows && names_a_student(at, layout->header);
    if (is_headless) {
        drop_header(at);
    }
    return is_headless;
}

typedef bool shape(trial *at);

static bool try_rows(trial *at, shape *const *shapes, size_t first, size_t end, gw_error *why)
{
    for (; *shapes != NULL; shapes++) {
        for (size_t row = first; row < GW_MIN(end, at->table->count); row++) {
            begin_trial(at, row);
            if ((*shapes)(at)) {
                return true;
            }
            if (why != NULL && at->why.fault != GW_OK) {
                *why = at->why;
            }
        }
    }
    return false;
}

/* The first of the widest rows is most likely the header. So it is tried before the others, and the
 * error is about that row. */
static bool try_shapes(trial *at, shape *const *shapes, gw_error *error)
{
    const gw_csv_row *const rows = at->table->rows;
    size_t widest = 0;
    gw_error why = {0};
    gw_error_set(&why, GW_REFUSED,
                 "no row heads the answers: the columns should be student, question and answer, or "
                 "else student, Q1, Q2 and so on; --student and --answers name others");
    for (size_t row = 0; row < GW_MIN(at->table->count, TITLE_ROWS_MAX); row++) {
        widest = rows[row].cells.count > rows[widest].cells.count ? row : widest;
    }
    return try_rows(at, shapes, widest, widest + 1, &why) ||
           try_rows(at, shapes, 0, TITLE_ROWS_MAX, NULL) || GW_REFUSE(error, "%s", why.text);
}

bool gw_find_answer_layout(gw_answer_layout *out, const gw_csv *table,
                           const gw_worksheet *worksheet, const gw_roll *roll,
                           const gw_marking_options *options, gw_error *error)
{
    static shape *const chosen[] = {has_chosen_columns, NULL};
    static shape *const usual[] = {has_row_for_each_answer,
                                   has_no_header,
                                   has_numbered_columns,
                                   has_series_of_columns,
                                   has_titled_columns,
                                   has_some_numbered_columns,
                                   NULL};
    trial at = {.table = table, .worksheet = worksheet, .roll = roll, .options = options};
    const bool found = try_shapes(&at, options->answers != NULL ? chosen : usual, error);
    gw_words_clear(&at.titles.cells);
    *out = at.layout;
    if (!found) {
        return false;
    }
    return at.doubled == GW_NO_QUESTION ||
           GW_REFUSE(error,
                     "two columns on line %zu are headed as question %zu: rename one, or name the "
                     "columns with --answers",
                     at.titles.line, at.doubled + 1);
}
