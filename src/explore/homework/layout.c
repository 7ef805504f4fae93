#include "layout.h"

#include "gammawalk/core/base/memory.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { TITLE_ROWS_MAX = 30, ROWS_TO_JUDGE = 100, COLUMNS_MAX = 256 };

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
    const bool as_answer = gw_heading_is(word, "|a|answer|response|answer to question|answer q|");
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

typedef struct {
    const gw_csv *table;
    const gw_worksheet *worksheet;
    const gw_name_index *names;
    gw_answer_layout layout;
    size_t doubled; /* a question that has two columns, or GW_NO_QUESTION */
} trial;

/* Any column may hold small numbers, so they count as names only under a heading that says so. */
static size_t names_known(const trial *at, gw_name_columns columns)
{
    gw_buffer name = {0};
    size_t known = 0;
    const size_t end = GW_MIN(at->table->count, at->layout.first_row + ROWS_TO_JUDGE);
    for (size_t i = at->layout.first_row; i < end; i++) {
        gw_name_in_row(&name, &at->table->rows[i], columns);
        const char *const text = gw_buffer_text(&name);
        known += (columns.rank > 0 || text[strspn(text, "0123456789.")] != '\0') &&
                 gw_names_find_loosely(at->names, text) != GW_NOBODY;
    }
    gw_buffer_clear(&name);
    return known;
}

/* Takes the column headed "student" if it names any of the class. Otherwise it takes the one that
 * names most, and among equals the best heading. */
static bool find_names(trial *at)
{
    const gw_csv_row *const header = at->layout.header;
    size_t most = 0;
    for (size_t i = 0; i < GW_MIN(header->cells.count, COLUMNS_MAX); i++) {
        const gw_name_columns here = gw_name_columns_at(header, i);
        const size_t known = names_known(at, here);
        if (known > 0 && here.rank == GW_HEADED_STUDENT) {
            at->layout.name = here;
            return true;
        }
        if (known > most || (known == most && here.rank > at->layout.name.rank)) {
            most = known;
            at->layout.name = here;
        }
    }
    return most > 0 || at->layout.name.rank > 0;
}

static void begin_trial(trial *at, size_t row)
{
    at->doubled = GW_NO_QUESTION;
    at->layout = (gw_answer_layout){.header = &at->table->rows[row],
                                    .first_row = row + 1,
                                    .question = GW_NO_COLUMN,
                                    .answer = GW_NO_COLUMN};
}

static bool heads_answers(trial *at, size_t row)
{
    begin_trial(at, row);
    gw_answer_layout *const layout = &at->layout;
    layout->question = gw_column_headed(
        layout->header, "|question|questions|q|question number|question no|exercise|problem|");
    layout->answer =
        gw_column_headed(layout->header, "|answer|answers|response|your answer|student answer|");
    return layout->question != GW_NO_COLUMN && layout->answer != GW_NO_COLUMN && find_names(at);
}

/* A table without a header has the columns of answers.csv. */
static bool is_an_answer(trial *at, size_t row)
{
    const gw_csv_row *const cells = &at->table->rows[row];
    at->doubled = GW_NO_QUESTION;
    at->layout = (gw_answer_layout){
        .first_row = row, .name = {.family = GW_NO_COLUMN}, .question = 1, .answer = 2};
    return row == 0 && cells->cells.count <= 3 &&
           gw_names_find(at->names, gw_cell_text(cells, 0)) != GW_NOBODY &&
           gw_question_named(gw_csv_cell(cells, 1), at->worksheet) != GW_NO_QUESTION;
}

static bool heads_students(trial *at, size_t row)
{
    fit best[GW_QUESTIONS_MAX] = {NOT_AT_ALL};
    bool doubled[GW_QUESTIONS_MAX] = {false};
    bool any = false;
    begin_trial(at, row);
    const gw_words *const cells = &at->layout.header->cells;
    for (size_t i = 0; i < GW_QUESTIONS_MAX; i++) {
        at->layout.answers[i] = GW_NO_COLUMN;
    }
    for (size_t i = 0; i < cells->count; i++) {
        size_t question = 0;
        const fit here = read_question(&question, cells->items[i], at->worksheet);
        if (here != NOT_AT_ALL && here >= best[question]) {
            doubled[question] = here == best[question];
            best[question] = here;
            at->layout.answers[question] = i;
            any = true;
        }
    }
    for (size_t i = 0; i < GW_QUESTIONS_MAX; i++) {
        at->doubled = doubled[i] ? i : at->doubled;
    }
    /* A row of answers may look like such a header, but it names a student. */
    return any && find_names(at) &&
           gw_names_find(at->names, gw_cell_text(at->layout.header, at->layout.name.first)) ==
               GW_NOBODY;
}

bool gw_find_answer_layout(gw_answer_layout *out, const gw_csv *table,
                           const gw_worksheet *worksheet, const gw_name_index *names,
                           gw_error *error)
{
    static bool (*const shapes[])(trial *, size_t) = {heads_answers, is_an_answer, heads_students};
    trial at = {.table = table, .worksheet = worksheet, .names = names};
    for (size_t shape = 0; shape < GW_COUNT(shapes); shape++) {
        for (size_t row = 0; row < GW_MIN(table->count, TITLE_ROWS_MAX); row++) {
            if (shapes[shape](&at, row)) {
                *out = at.layout;
                return at.doubled == GW_NO_QUESTION ||
                       GW_REFUSE(error,
                                 "two columns on line %zu are headed as question %zu: rename one",
                                 table->rows[row].line, at.doubled + 1);
            }
        }
    }
    return GW_REFUSE(error, "no row heads the answers: the columns should be student, question and "
                            "answer, or else student, Q1, Q2 and so on");
}
