/* The key as a table, with a row for each question of each student. Every row stands alone, so the
 * rows and the columns may be sorted. Marking rebuilds the question from `given`, which like `seed`
 * and `format` begins with a word, so that no spreadsheet takes it for a number.
 *
 * Format 2 adds the kinds that are not in the mix, the column `title`, and a column for each field
 * of FIELDS that some student has. A key that needs none of these is written in format 1. */
#include "question.h"

#include "cells.h"
#include "headings.h"
#include "names.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/escape.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { FORMAT_VERSION = 2 };
enum { STUDENT, QUESTION, ANSWER, KIND, ORDER, GIVEN, FORMAT, COLUMNS };

static const char FORMAT_WORD[] = "gammawalk ";

/* The word before an ID keeps a spreadsheet from dropping its zeros or rounding it. */
static const struct {
    gw_field field;
    const char *heading;
    const char *word;
} FIELDS[] = {{GW_FIELD_ID, "id", "id "},
              {GW_FIELD_EMAIL, "email", ""},
              {GW_FIELD_LOGIN, "login", "login "},
              {GW_FIELD_CANVAS_ID, "canvas_id", "id "},
              {GW_FIELD_SECTION, "section", "section "}};

static const char TITLE_WORD[] = "title ";

static void put_further_cell(gw_buffer *out, const char *word, const char *text)
{
    gw_buffer cell = {0};
    gw_putf(&cell, "%s%s", *text != '\0' ? word : "", text);
    gw_put_char(out, ',');
    gw_put_text_cell(out, gw_buffer_text(&cell));
    gw_buffer_clear(&cell);
}

/* The cells that format 2 adds to a student's row, or for GW_NOBODY their headings. */
static void put_further_cells(gw_buffer *out, const gw_worksheet *worksheet, size_t student)
{
    const gw_class *const students = &worksheet->students;
    for (size_t i = 0; i < GW_COUNT(FIELDS); i++) {
        if (gw_class_count_with(students, FIELDS[i].field) == 0) {
            continue;
        }
        if (student == GW_NOBODY) {
            put_further_cell(out, "", FIELDS[i].heading);
        } else {
            put_further_cell(out, FIELDS[i].word,
                             gw_class_field(students, student, FIELDS[i].field));
        }
    }
    if (worksheet->title != NULL && student == GW_NOBODY) {
        put_further_cell(out, "", "title");
    } else if (worksheet->title != NULL) {
        put_further_cell(out, TITLE_WORD, worksheet->title);
    }
}

void gw_worksheet_write_key(gw_buffer *out, const gw_worksheet *worksheet)
{
    gw_buffer answer = {0};
    gw_buffer further = {0};
    put_further_cells(&further, worksheet, GW_NOBODY);
    bool fits_format_1 = further.length == 0;
    for (size_t i = 0; i < worksheet->questions; i++) {
        fits_format_1 &= worksheet->kinds[i]->is_in_mix;
    }
    gw_cells_begin(out, &worksheet->students);
    gw_putf(out, "student,question,answer,kind,order,given,seed,format%s\n",
            gw_buffer_text(&further));
    for (size_t student = 0; student < worksheet->students.count; student++) {
        gw_buffer_reset(&further);
        put_further_cells(&further, worksheet, student);
        for (size_t i = 0; i < worksheet->questions; i++) {
            gw_exercise *const exercise = gw_worksheet_exercise(worksheet, student, i);
            gw_buffer_reset(&answer);
            gw_exercise_write_solution(&answer, exercise, GW_POLY_TERMS);
            gw_put_text_cell(out, gw_class_name(&worksheet->students, student));
            gw_putf(out, ",%zu,", i + 1);
            gw_put_text_cell(out, gw_buffer_text(&answer));
            gw_putf(out, ",%s,%u,", exercise->kind->name, worksheet->order);
            exercise->kind->sheet.write(out, exercise);
            gw_putf(out, ",seed %" PRIu64 ",%s%d%s\n", worksheet->seed, FORMAT_WORD,
                    fits_format_1 ? 1 : FORMAT_VERSION, gw_buffer_text(&further));
        }
    }
    gw_buffer_clear(&answer);
    gw_buffer_clear(&further);
}

void gw_worksheet_write_blanks(gw_buffer *out, const gw_worksheet *worksheet)
{
    gw_cells_begin(out, &worksheet->students);
    gw_put(out, "student,question,answer\n");
    for (size_t student = 0; student < worksheet->students.count; student++) {
        for (size_t i = 0; i < worksheet->questions; i++) {
            gw_put_text_cell(out, gw_class_name(&worksheet->students, student));
            gw_putf(out, ",%zu,\n", i + 1);
        }
    }
}

typedef struct {
    gw_worksheet *worksheet;
    gw_name_index index;
    size_t columns[COLUMNS];
    size_t field_columns[GW_COUNT(FIELDS)]; /* like the next, GW_NO_COLUMN if there is none */
    size_t title_column;
    const gw_csv_row *row; /* the one in hand */
    gw_error *error;
} key_reader;

static const char *cell(const key_reader *key, size_t column)
{
    return gw_cell_text(key->row, key->columns[column]);
}

/* 0 unless the cell is a whole number. */
static uint64_t number_in(const char *text)
{
    gw_buffer plain = {0};
    uint64_t number = 0;
    gw_put_unformatted(&plain, text, false);
    const bool ok = gw_word_number(&number, gw_buffer_text(&plain), "it", NULL);
    gw_buffer_clear(&plain);
    return ok ? number : 0;
}

static bool refuse_cell(const key_reader *key, size_t column, const char *what)
{
    return GW_REFUSE(key->error,
                     "'%s' is not a valid %s: the key has been changed, so restore it, or make it "
                     "again from its seed",
                     gw_excerpt_of(cell(key, column)).text, what);
}

static bool is_header(key_reader *key, const gw_csv_row *row)
{
    static const char *const headings[COLUMNS] = {"|student|", "|question|", "|answer|", "|kind|",
                                                  "|order|",   "|given|",    "|format|"};
    bool all = true;
    for (size_t i = 0; i < COLUMNS; i++) {
        key->columns[i] = gw_column_headed(row, headings[i]);
        all &= key->columns[i] != GW_NO_COLUMN;
    }
    for (size_t i = 0; i < GW_COUNT(FIELDS); i++) {
        key->field_columns[i] = gw_column_titled(row, FIELDS[i].heading);
    }
    key->title_column = gw_column_titled(row, "title");
    return all;
}

static bool check_format(const key_reader *key)
{
    const size_t word = gw_begins(cell(key, FORMAT), FORMAT_WORD);
    const uint64_t version = word > 0 ? number_in(cell(key, FORMAT) + word) : 0;
    if (version > FORMAT_VERSION) {
        return GW_REFUSE(key->error,
                         "this key has format %" PRIu64 ", and needs a later release of gammawalk",
                         version);
    }
    return version > 0 || refuse_cell(key, FORMAT, "format");
}

static const char *further_cell(const key_reader *key, size_t column, const char *word)
{
    const char *const text = gw_cell_text(key->row, column);
    return text + gw_begins(text, word);
}

static void add_student(key_reader *key, const char *name)
{
    gw_worksheet *const worksheet = key->worksheet;
    const size_t student = gw_class_add(&worksheet->students, name);
    const char *const title = further_cell(key, key->title_column, TITLE_WORD);
    gw_names_add(&key->index, name);
    for (size_t i = 0; i < GW_COUNT(FIELDS); i++) {
        gw_class_fill(&worksheet->students, student, FIELDS[i].field,
                      further_cell(key, key->field_columns[i], FIELDS[i].word));
    }
    if (worksheet->title == NULL && *title != '\0') {
        worksheet->title = gw_duplicate(title, strlen(title));
    }
}

/* A key of format 1 has an ID or an email only for a student who shares their name, and has it in
 * brackets after that name. */
static void identify_namesakes(gw_class *students)
{
    for (size_t i = 0; i < students->count; i++) {
        const char *const name = gw_class_name(students, i);
        const char *const bracket = strrchr(name, '(');
        char *const shared = gw_duplicate(name, bracket != NULL ? (size_t)(bracket - name) : 0);
        char *const id = gw_duplicate(name + strlen(shared), strcspn(name + strlen(shared), ")"));
        if (*shared != '\0' && gw_class_has_namesakes(students, shared)) {
            gw_class_fill(students, i, gw_is_address(id) ? GW_FIELD_EMAIL : GW_FIELD_ID, id + 1);
        }
        gw_free(shared);
        gw_free(id);
    }
}

/* The first pass finds the students, the order, and the kind of each question. */
static bool survey_row(key_reader *key)
{
    gw_worksheet *const worksheet = key->worksheet;
    const uint64_t question = number_in(cell(key, QUESTION));
    const uint64_t order = number_in(cell(key, ORDER));
    const gw_exercise_kind *const kind = gw_exercise_kind_named(cell(key, KIND), NULL);
    const char *const name = cell(key, STUDENT);
    if (!check_format(key)) {
        return false;
    }
    if (question == 0 || question > GW_QUESTIONS_MAX) {
        return refuse_cell(key, QUESTION, "number of a question");
    }
    const gw_exercise_kind **const known = &worksheet->kinds[question - 1];
    if (kind == NULL || (*known != NULL && *known != kind)) {
        return refuse_cell(key, KIND, "kind for this question");
    }
    if (order < GW_ORDER_MIN || order > GW_MIN(kind->order_max, GW_WORKSHEET_ORDER_MAX) ||
        (worksheet->order != 0 && order != worksheet->order)) {
        return refuse_cell(key, ORDER, "order for these sheets");
    }
    *known = kind;
    worksheet->order = (uint32_t)order;
    worksheet->questions = GW_MAX(worksheet->questions, (size_t)question);
    if (gw_names_find(&key->index, name) == GW_NOBODY) {
        add_student(key, name);
    }
    if (worksheet->students.count > GW_CLASS_MAX) {
        return GW_FAIL(key->error, GW_LIMIT, "a class has at most %d students", GW_CLASS_MAX);
    }
    return gw_names_find(&key->index, name) != GW_NOBODY || refuse_cell(key, STUDENT, "name");
}

/* A spreadsheet may have spoilt the key's own answer, which does no harm. But one that is plainly
 * wrong means that somebody has changed it, and expects that to count. */
static bool read_row(key_reader *key)
{
    gw_worksheet *const worksheet = key->worksheet;
    const size_t question = (size_t)number_in(cell(key, QUESTION)) - 1;
    gw_exercise *const exercise =
        gw_worksheet_exercise(worksheet, gw_names_find(&key->index, cell(key, STUDENT)), question);
    if (exercise->kind != NULL) {
        return GW_REFUSE(key->error, "question %zu of '%s' is in the key twice: remove one row",
                         question + 1, gw_excerpt_of(cell(key, STUDENT)).text);
    }
    exercise->kind = worksheet->kinds[question];
    gw_state_reset(&exercise->state, worksheet->order);
    if (!exercise->kind->sheet.read(exercise, cell(key, GIVEN))) {
        return refuse_cell(key, GIVEN, "question of this kind and order");
    }
    gw_mark mark = {0};
    const bool fits = gw_question_mark(&mark, exercise, cell(key, ANSWER)) != GW_ANSWER_WRONG;
    gw_mark_clear(&mark);
    return fits || refuse_cell(key, ANSWER, "answer to this question");
}

static bool each_row(key_reader *key, bool (*take)(key_reader *key), const gw_csv *table,
                     size_t first, const char *name, const gw_job *job)
{
    for (size_t i = first; i < table->count; i++) {
        key->row = &table->rows[i];
        if (!take(key)) {
            gw_error_prefix(key->error, "%s, line %zu: ", name, key->row->line);
            return false;
        }
        if (!gw_job_tick(job, "reading the key", i, table->count, key->error)) {
            return false;
        }
    }
    return true;
}

static bool check_whole(const gw_worksheet *worksheet, const char *name, gw_error *error)
{
    for (size_t student = 0; student < worksheet->students.count; student++) {
        for (size_t i = 0; i < worksheet->questions; i++) {
            if (gw_worksheet_exercise(worksheet, student, i)->kind == NULL) {
                return GW_REFUSE(error,
                                 "%s lacks question %zu of '%s': restore the key, or make it again "
                                 "from its seed",
                                 name, i + 1,
                                 gw_excerpt_of(gw_class_name(&worksheet->students, student)).text);
            }
        }
    }
    return true;
}

bool gw_worksheet_read_key(gw_worksheet *out, const gw_source *source, const gw_job *job,
                           gw_error *error)
{
    const char *const name = gw_source_name(source);
    key_reader key = {.worksheet = out, .error = error};
    gw_csv table = {0};
    size_t header = 0;
    bool ok = gw_read_csv(&table, source, job, error);
    while (ok && header < table.count && !is_header(&key, &table.rows[header])) {
        header++;
    }
    ok = ok &&
         (header + 1 < table.count ||
          GW_REFUSE(error,
                    "%s is not a key from 'worksheet': that has rows below the headings student, "
                    "question, answer, kind, order, given and format",
                    name)) &&
         each_row(&key, survey_row, &table, header + 1, name, job);
    bool has_fields = false;
    for (size_t i = 0; i < GW_COUNT(FIELDS); i++) {
        has_fields |= key.field_columns[i] != GW_NO_COLUMN;
    }
    if (ok && !has_fields) {
        identify_namesakes(&out->students);
    }
    if (ok) {
        out->exercises = gw_alloc(out->students.count * out->questions, sizeof *out->exercises);
        ok = each_row(&key, read_row, &table, header + 1, name, job) &&
             check_whole(out, name, error);
    }
    gw_csv_clear(&table);
    gw_names_clear(&key.index);
    return ok;
}
