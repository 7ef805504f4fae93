/* Reading a table of answers row by row, and marking them. */
#include "question.h"

#include "layout.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/escape.h"

#include <ctype.h>
#include <string.h>

typedef struct {
    gw_scores *scores;
    const char *file;
    char separator;
    gw_name_index names;
    gw_answer_layout layout;
    gw_words strangers; /* the spellings of names that have been remarked on */
    size_t line;        /* of the row in hand */
} reader;

/* Adds a sentence about the row in hand, or about the whole table if there is none. */
GW_PRINTF(3, 4)
static void tell(const reader *in, gw_words *list, const char *format, ...)
{
    gw_buffer text = {0};
    va_list arguments;
    gw_put(&text, in->file);
    if (in->line > 0) {
        gw_putf(&text, ", line %zu:", in->line);
    }
    gw_put_char(&text, ' ');
    va_start(arguments, format);
    gw_vputf(&text, format, arguments);
    va_end(arguments);
    gw_words_push(list, text.data, text.length);
    gw_buffer_clear(&text);
}

static gw_excerpt name_of(const reader *in, size_t student)
{
    return gw_excerpt_of(in->scores->worksheet->students.items[student]);
}

static bool is_first_meeting(reader *in, const char *name)
{
    for (size_t i = 0; i < in->strangers.count; i++) {
        if (strcmp(in->strangers.items[i], name) == 0) {
            return false;
        }
    }
    if (in->strangers.count < GW_CLASS_MAX) {
        gw_words_push(&in->strangers, name, strlen(name));
    }
    return true;
}

static size_t find_student(reader *in, const char *name)
{
    size_t student = gw_names_find(&in->names, name);
    if (student != GW_NOBODY) {
        return student;
    }
    student = gw_names_find_loosely(&in->names, name);
    if (*name == '\0') {
        tell(in, &in->scores->problems, "this row names no student, so it is not marked.");
    } else if (!is_first_meeting(in, name)) {
        return student;
    } else if (student == GW_NOBODY) {
        tell(in, &in->scores->problems,
             "the student '%s' is unknown to the key, and is not marked.",
             gw_excerpt_of(name).text);
    } else {
        tell(in, &in->scores->notes, "'%s' is taken for '%s'.", gw_excerpt_of(name).text,
             name_of(in, student).text);
    }
    return student;
}

static void mark_answer(reader *in, size_t student, size_t question, const char *text)
{
    gw_marked_answer *const answer = gw_scores_answer(in->scores, student, question);
    gw_exercise *const exercise = gw_worksheet_exercise(in->scores->worksheet, student, question);
    answer->line = in->line;
    answer->text = gw_duplicate(text, strlen(text));
    answer->verdict = gw_question_mark(&answer->mark, exercise, text);
    if (answer->verdict == GW_ANSWER_WRONG && gw_question_may_lack_zeros(exercise, text)) {
        tell(in, &in->scores->notes,
             "%s, for question %zu of '%s', is marked wrong. If it was a vertex in bits, and a "
             "spreadsheet has dropped its leading zeros, it was right.",
             text, question + 1, name_of(in, student).text);
    }
    if (answer->verdict == GW_ANSWER_UNMARKED) {
        tell(in, &in->scores->problems,
             "'%s', for question %zu of '%s', is not marked. %s Format the column as text, and "
             "type it again.",
             gw_excerpt_of(text).text, question + 1, name_of(in, student).text,
             gw_buffer_text(&answer->mark.remark));
    }
}

/* Which of two different answers counts is the lecturer's to say. Returns whether they differ. */
static bool repeat_answer(const reader *in, size_t student, size_t question, const char *text)
{
    gw_marked_answer *const answer = gw_scores_answer(in->scores, student, question);
    const bool differs = strcmp(answer->text, text) != 0;
    if (differs) {
        answer->verdict = GW_ANSWER_UNMARKED;
        gw_mark_reset(&answer->mark);
        gw_putf(&answer->mark.remark, "Lines %zu and %zu give different answers.", answer->line,
                in->line);
    }
    return differs;
}

static void tell_too_long(const reader *in)
{
    tell(in, &in->scores->problems,
         "this row has more cells than the header: put quotes round an answer with a comma.");
}

/* An editor leaves the comma of (1,14) without quotes, so that the last cell comes in pieces. */
static size_t put_last_cell(gw_buffer *out, const reader *in, const gw_csv_row *row, size_t column)
{
    while (isdigit((uint8_t)*gw_csv_cell(row, ++column))) {
        gw_put_char(out, in->separator);
        gw_put(out, gw_csv_cell(row, column));
    }
    return column;
}

static void take_answer(reader *in, const gw_csv_row *row, size_t student)
{
    const gw_answer_layout *const layout = &in->layout;
    const char *const named = gw_csv_cell(row, layout->question);
    const size_t question = gw_question_named(named, in->scores->worksheet);
    const size_t width = layout->header != NULL ? layout->header->cells.count : layout->answer + 1;
    gw_buffer text = {0};
    gw_put(&text, gw_cell_text(row, layout->answer));
    if (layout->answer + 1 == width && in->separator == ',' &&
        put_last_cell(&text, in, row, layout->answer) > width) {
        tell(in, &in->scores->notes, "the last cells are read as one answer, '%s'.",
             gw_excerpt_of(text.data).text);
    } else if (layout->answer + 1 < width && row->cells.count > width) {
        tell_too_long(in);
    }
    if (question == GW_NO_QUESTION) {
        tell(in, &in->scores->problems,
             "'%s' is no question from 1 to %zu, so this row is not marked.",
             gw_excerpt_of(named).text, in->scores->worksheet->questions);
    } else if (gw_scores_answer(in->scores, student, question)->line == 0) {
        mark_answer(in, student, question, gw_buffer_text(&text));
    } else {
        const bool differs = repeat_answer(in, student, question, gw_buffer_text(&text));
        tell(in, &in->scores->problems,
             "question %zu of '%s' is repeated from line %zu%s: remove one row.", question + 1,
             name_of(in, student).text, gw_scores_answer(in->scores, student, question)->line,
             differs ? " with another answer, and is not marked" : ", and counts once");
    }
    gw_buffer_clear(&text);
}

static void take_student(reader *in, const gw_csv_row *row, size_t student)
{
    const size_t earlier = gw_scores_answer(in->scores, student, 0)->line;
    bool differs = false;
    if (row->cells.count > in->layout.header->cells.count) {
        tell_too_long(in);
    }
    for (size_t i = 0; i < in->scores->worksheet->questions; i++) {
        const char *const text = gw_cell_text(row, in->layout.answers[i]);
        if (earlier == 0) {
            mark_answer(in, student, i, text);
        } else {
            differs |= repeat_answer(in, student, i, text);
        }
    }
    if (earlier != 0) {
        tell(in, &in->scores->problems, "'%s' is repeated from line %zu, and %s: remove one row.",
             name_of(in, student).text, earlier,
             differs ? "the answers that differ are not marked" : "counts once");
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

static void take_row(reader *in, const gw_csv_row *row)
{
    gw_buffer name = {0};
    in->line = row->line;
    gw_name_in_row(&name, row, in->layout.name);
    const size_t student = repeats_header(row, in->layout.header)
                               ? GW_NOBODY
                               : find_student(in, gw_buffer_text(&name));
    if (student != GW_NOBODY) {
        (in->layout.answer != GW_NO_COLUMN ? take_answer : take_student)(in, row, student);
    }
    in->line = 0;
    gw_buffer_clear(&name);
}

static void tell_layout(const reader *in, const gw_source *source)
{
    const gw_answer_layout *const layout = &in->layout;
    if (source->guessed) {
        tell(in, &in->scores->notes,
             "is not UTF-8, and was read as Windows-1252. If a name or an answer looks wrong, save "
             "it as UTF-8.");
    }
    if (layout->header == NULL) {
        tell(in, &in->scores->notes,
             "has no header, so its columns are taken for student, question and answer.");
    }
    for (size_t i = 0; layout->answer == GW_NO_COLUMN && i < in->scores->worksheet->questions;
         i++) {
        if (layout->answers[i] == GW_NO_COLUMN) {
            tell(in, &in->scores->problems, "has no column for question %zu: head one Q%zu.", i + 1,
                 i + 1);
        }
    }
}

static void tell_missing(const reader *in)
{
    const gw_worksheet *const worksheet = in->scores->worksheet;
    for (size_t student = 0; student < worksheet->students.count; student++) {
        size_t rows = 0;
        for (size_t i = 0; i < worksheet->questions; i++) {
            rows += gw_scores_answer(in->scores, student, i)->line != 0;
        }
        if (rows == 0) {
            tell(in, &in->scores->notes, "has no row for the student '%s', who scores 0.",
                 name_of(in, student).text);
        }
    }
}

bool gw_scores_read(gw_scores *out, const gw_worksheet *worksheet, const gw_source *source,
                    const gw_job *job, gw_error *error)
{
    reader in = {.scores = out, .file = gw_source_name(source)};
    gw_csv table = {0};
    out->worksheet = worksheet;
    out->answers = gw_alloc(worksheet->students.count * worksheet->questions, sizeof *out->answers);
    for (size_t i = 0; i < worksheet->students.count; i++) {
        gw_names_add(&in.names, worksheet->students.items[i]);
    }
    bool ok = gw_read_csv(&table, source, job, error);
    if (ok && !gw_find_answer_layout(&in.layout, &table, worksheet, &in.names, error)) {
        gw_error_prefix(error, "%s: ", in.file);
        ok = false;
    }
    if (ok) {
        in.separator = table.separator;
        tell_layout(&in, source);
    }
    for (size_t i = in.layout.first_row; ok && i < table.count; i++) {
        take_row(&in, &table.rows[i]);
        ok = gw_job_tick(job, "marking", i, table.count, error);
    }
    if (ok) {
        tell_missing(&in);
    }
    gw_csv_clear(&table);
    gw_names_clear(&in.names);
    gw_words_clear(&in.strangers);
    return ok;
}

void gw_scores_clear(gw_scores *scores)
{
    const gw_worksheet *const worksheet = scores->worksheet;
    for (size_t i = 0; worksheet != NULL && i < worksheet->students.count * worksheet->questions;
         i++) {
        gw_free(scores->answers[i].text);
        gw_mark_clear(&scores->answers[i].mark);
    }
    gw_free(scores->answers);
    gw_words_clear(&scores->problems);
    gw_words_clear(&scores->notes);
    *scores = (gw_scores){0};
}
