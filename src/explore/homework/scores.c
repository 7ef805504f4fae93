/* Marking a table of answers, and telling what was taken for what in it. */
#include "table_reader.h"

#include "gammawalk/core/base/memory.h"

/* An ID or an email that the class list lacks finds nobody, so its column is not named. */
static bool finds_students(const gw_table_reader *in, size_t column)
{
    const gw_student_columns *const columns = &in->layout.student;
    bool found = column == columns->name.first || column == columns->name.family;
    for (gw_field field = 0; field < GW_FIELD_NAME; field++) {
        found |= column == columns->of[field] && gw_class_count_with(in->roll.students, field) > 0;
    }
    return found;
}

static void describe_columns(gw_buffer *out, const gw_table_reader *in)
{
    const gw_answer_layout *const layout = &in->layout;
    const gw_csv_row *const row = layout->header != NULL ? layout->header : in->table.rows;
    size_t named = 0;
    gw_putf(out, "In %s, the student is taken from", in->file);
    for (size_t i = 0; i < row->cells.count; i++) {
        if (finds_students(in, i)) {
            gw_put(out, named++ > 0 ? " and " : " ");
            gw_put_column(out, layout, i);
        }
    }
    gw_put(out, named == 0 ? " no column" : "");
    if (layout->question != GW_NO_COLUMN) {
        gw_put(out, "; the question from ");
        gw_put_column(out, layout, layout->question);
        gw_put(out, "; the answer from ");
        gw_put_column(out, layout, layout->answers[0]);
    }
    for (size_t i = 0; layout->question == GW_NO_COLUMN && i < in->scores->worksheet->questions;
         i++) {
        if (layout->answers[i] != GW_NO_COLUMN) {
            gw_putf(out, "; Q%zu from ", i + 1);
            gw_put_column(out, layout, layout->answers[i]);
        }
    }
    gw_put(out,
           layout->is_by_order ? ". The questions are taken in the order of their columns." : ".");
}

static void tell_layout(const gw_table_reader *in, const gw_source *source)
{
    gw_scores *const scores = in->scores;
    describe_columns(&scores->columns, in);
    if (source->guessed) {
        gw_table_tell(in, &scores->notes, NULL,
                      "is not UTF-8, and was read as Windows-1252. If a name or an answer looks "
                      "wrong, save it as UTF-8.");
    }
    if (in->layout.header == NULL && in->layout.question != GW_NO_COLUMN) {
        gw_table_tell(in, &scores->notes, NULL,
                      "has no header, so its columns are taken for student, question and answer.");
    }
    for (size_t i = 0; i < scores->worksheet->questions; i++) {
        if (in->layout.answers[i] == GW_NO_COLUMN) {
            gw_table_tell(in, &scores->problems, NULL,
                          "has no column for question %zu: head one Q%zu, or give --answers.",
                          i + 1, i + 1);
        }
    }
}

/* Without its column a question is not blank, and so nobody's score is final. */
static void leave_unmarked(gw_scores *scores, size_t question)
{
    for (size_t student = 0; student < scores->students.count; student++) {
        gw_marked_answer *const answer = gw_scores_answer(scores, student, question);
        answer->verdict = GW_ANSWER_UNMARKED;
        gw_put(&answer->mark.remark, "The table has no column for it.");
    }
}

/* A column in which nobody is right is more likely the wrong column than a hard question. */
static void tell_failed_column(const gw_table_reader *in, size_t question)
{
    size_t failed = 0;
    size_t right = 0;
    for (size_t student = 0; student < in->scores->students.count; student++) {
        const gw_verdict verdict = gw_scores_answer(in->scores, student, question)->verdict;
        failed += verdict == GW_ANSWER_WRONG || verdict == GW_ANSWER_UNREADABLE;
        right += verdict == GW_ANSWER_RIGHT;
    }
    if (right == 0 && failed > 1) {
        gw_buffer column = {0};
        gw_put_column(&column, &in->layout, in->layout.answers[question]);
        gw_table_tell(in, &in->scores->notes, NULL,
                      "has no right answer to question %zu: all %zu are wrong or unreadable. Check "
                      "that %s holds that question, and that this is the key to these sheets.",
                      question + 1, failed, column.data);
        gw_buffer_clear(&column);
    }
}

static void tell_missing(const gw_table_reader *in, size_t student)
{
    size_t rows = 0;
    for (size_t i = 0; i < in->scores->worksheet->questions; i++) {
        rows += gw_scores_answer(in->scores, student, i)->line != 0;
    }
    if (rows == 0) {
        gw_table_tell(in, &in->scores->notes, NULL,
                      "has no row for the student '%s', who scores 0.",
                      gw_table_name(in, student).text);
    }
}

static void clear_reader(gw_table_reader *in)
{
    for (size_t i = 0; i < in->attempt_count; i++) {
        gw_words_clear(&in->attempts[i].answers);
    }
    gw_free(in->attempts);
    gw_words_clear(&in->told);
    gw_roll_clear(&in->roll);
    gw_csv_clear(&in->table);
}

bool gw_scores_read(gw_scores *out, const gw_worksheet *worksheet, const gw_source *source,
                    const gw_marking_options *options, const gw_job *job, gw_error *error)
{
    gw_table_reader in = {.scores = out, .options = options, .file = gw_source_name(source)};
    out->worksheet = worksheet;
    out->answers = gw_alloc(worksheet->students.count * worksheet->questions, sizeof *out->answers);
    gw_class_copy(&out->students, &worksheet->students);
    gw_roll_init(&in.roll, &worksheet->students);
    bool ok = gw_read_csv(&in.table, source, job, error);
    if (ok && !gw_find_answer_layout(&in.layout, &in.table, worksheet, &in.roll, options, error)) {
        gw_error_prefix(error, "%s: ", in.file);
        ok = false;
    }
    if (ok) {
        tell_layout(&in, source);
    }
    ok = ok && gw_table_gather_attempts(&in, job, error) && gw_table_mark_attempts(&in, job, error);
    for (size_t i = 0; ok && i < worksheet->questions; i++) {
        if (in.layout.answers[i] == GW_NO_COLUMN) {
            leave_unmarked(out, i);
        }
        tell_failed_column(&in, i);
    }
    for (size_t i = 0; ok && i < worksheet->students.count; i++) {
        tell_missing(&in, i);
    }
    clear_reader(&in);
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
    gw_class_clear(&scores->students);
    gw_buffer_clear(&scores->columns);
    gw_words_clear(&scores->problems);
    gw_words_clear(&scores->notes);
    *scores = (gw_scores){0};
}
