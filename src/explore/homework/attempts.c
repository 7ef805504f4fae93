/* Choosing the attempt that counts among those of one student, and marking it. */
#include "table_reader.h"

#include "question.h"
#include "times.h"
#include "gammawalk/core/base/memory.h"

#include <stdlib.h>
#include <string.h>

enum { ORDER_COLUMNS_MAX = GW_ORDER_HEADINGS + 2 };

/* The columns that put attempts in order, the surest first. */
typedef struct {
    gw_time_column columns[ORDER_COLUMNS_MAX];
    size_t count;
} ordering;

/* The attempts of one student at the same questions, in the order of their rows. */
typedef struct {
    const gw_attempt *items;
    size_t count;
} attempt_group;

/* After the columns with a known heading come any others that begin with a date and a time. */
static ordering find_ordering(const gw_table_reader *in)
{
    const gw_csv_row *const rows = &in->table.rows[in->layout.first_row];
    const size_t count = in->table.count - in->layout.first_row;
    ordering found = {0};
    for (size_t i = 0; in->layout.header != NULL && i < GW_ORDER_HEADINGS; i++) {
        const size_t column = gw_column_headed(in->layout.header, gw_order_headings[i]);
        found.columns[found.count++] = gw_time_column_of(rows, count, column);
    }
    for (size_t i = 0; count > 0 && i < rows->cells.count && found.count < ORDER_COLUMNS_MAX; i++) {
        if (gw_is_timestamp(rows->cells.items[i])) {
            found.columns[found.count++] = gw_time_column_of(rows, count, i);
        }
    }
    return found;
}

static gw_time_order compare_attempts(const ordering *by, const gw_attempt *a, const gw_attempt *b)
{
    gw_time_order order = GW_TIME_UNKNOWN;
    for (size_t i = 0; order == GW_TIME_UNKNOWN && i < by->count; i++) {
        order = gw_compare_times(&by->columns[i], a->row, b->row);
    }
    return order;
}

static bool have_same_answers(const gw_attempt *a, const gw_attempt *b)
{
    bool same = true;
    for (size_t i = 0; i < a->answers.count; i++) {
        same &= strcmp(a->answers.items[i], b->answers.items[i]) == 0;
    }
    return same;
}

/* The place of the attempt that stands in the `wanted` order to every other with different answers.
 * If there is none it returns the group's count, and sets `doubt` to what the table says instead.
 */
static size_t find_extreme(attempt_group group, const ordering *by, gw_time_order wanted,
                           gw_time_order *doubt)
{
    const gw_attempt *found = group.items;
    for (size_t i = 1; i < group.count; i++) {
        found = compare_attempts(by, &group.items[i], found) == wanted ? &group.items[i] : found;
    }
    for (size_t i = 0; i < group.count; i++) {
        *doubt = compare_attempts(by, found, &group.items[i]);
        if (*doubt != wanted && !have_same_answers(found, &group.items[i])) {
            return group.count;
        }
    }
    return (size_t)(found - group.items);
}

static gw_exercise *exercise_of(const gw_table_reader *in, const gw_attempt *attempt, size_t i)
{
    return gw_worksheet_exercise(in->scores->worksheet, attempt->student, attempt->question + i);
}

/* Among attempts with the most right answers, it takes the one with most left to review. */
static size_t find_best(const gw_table_reader *in, attempt_group group)
{
    const gw_attempt *best = group.items;
    size_t most = 0;
    gw_mark mark = {0};
    for (const gw_attempt *attempt = group.items; attempt < group.items + group.count; attempt++) {
        size_t worth = 0;
        for (size_t i = 0; i < attempt->answers.count; i++) {
            const gw_verdict verdict =
                gw_question_mark(&mark, exercise_of(in, attempt, i), attempt->answers.items[i]);
            worth += verdict == GW_ANSWER_RIGHT ? GW_QUESTIONS_MAX + 1 : 0;
            worth += verdict == GW_ANSWER_UNREADABLE || verdict == GW_ANSWER_UNMARKED;
        }
        best = worth > most ? attempt : best;
        most = GW_MAX(most, worth);
    }
    gw_mark_clear(&mark);
    return (size_t)(best - group.items);
}

static void mark_attempt(const gw_table_reader *in, const gw_attempt *attempt)
{
    const gw_excerpt name = gw_table_name(in, attempt->student);
    for (size_t i = 0; i < attempt->answers.count; i++) {
        const size_t question = attempt->question + i;
        const char *const text = attempt->answers.items[i];
        gw_marked_answer *const answer = gw_scores_answer(in->scores, attempt->student, question);
        answer->line = attempt->row->line;
        answer->text = gw_duplicate(text, strlen(text));
        answer->verdict = gw_question_mark(&answer->mark, exercise_of(in, attempt, i), text);
        if (answer->verdict == GW_ANSWER_WRONG &&
            gw_question_may_lack_zeros(exercise_of(in, attempt, i), text)) {
            gw_table_tell(in, &in->scores->notes, attempt->row,
                          "%s, for question %zu of '%s', is marked wrong. If it was a vertex in "
                          "bits, and a spreadsheet has dropped its leading zeros, it was right.",
                          text, question + 1, name.text);
        }
        if (answer->verdict == GW_ANSWER_UNMARKED) {
            gw_table_tell(in, &in->scores->problems, attempt->row,
                          "'%s', for question %zu of '%s', is not marked. %s Format the column as "
                          "text, and type it again.",
                          gw_excerpt_of(text).text, question + 1, name.text,
                          gw_buffer_text(&answer->mark.remark));
        }
    }
}

/* Takes the mark from each answer of the first attempt that a later one gives differently. */
static void mark_repeat(const gw_table_reader *in, const gw_attempt *first,
                        const gw_attempt *repeat, const char *advice)
{
    const bool differs = !have_same_answers(first, repeat);
    for (size_t i = 0; i < first->answers.count; i++) {
        gw_marked_answer *const answer =
            gw_scores_answer(in->scores, first->student, first->question + i);
        if (strcmp(first->answers.items[i], repeat->answers.items[i]) != 0) {
            answer->verdict = GW_ANSWER_UNMARKED;
            gw_mark_reset(&answer->mark);
            gw_putf(&answer->mark.remark, "Lines %zu and %zu give different answers.",
                    first->row->line, repeat->row->line);
        }
    }
    if (in->layout.question != GW_NO_COLUMN) {
        gw_table_tell(in, &in->scores->problems, repeat->row,
                      "question %zu of '%s' is repeated from line %zu%s: %s.", first->question + 1,
                      gw_table_name(in, first->student).text, first->row->line,
                      differs ? " with another answer, and is not marked" : ", and counts once",
                      advice);
    } else {
        gw_table_tell(in, &in->scores->problems, repeat->row,
                      "'%s' is repeated from line %zu, and %s: %s.",
                      gw_table_name(in, first->student).text, first->row->line,
                      differs ? "the answers that differ are not marked" : "counts once", advice);
    }
}

static void mark_group(const gw_table_reader *in, attempt_group group, const ordering *by)
{
    const gw_attempt_rule rule = in->options->attempt;
    const char *advice = "remove one row, or give --attempt first, last or best";
    size_t chosen = group.count;
    if (group.count == 1) {
        mark_attempt(in, group.items);
        return;
    }
    if (rule == GW_ATTEMPT_BEST) {
        chosen = find_best(in, group);
    } else if (rule != GW_ATTEMPT_UNCHOSEN) {
        gw_time_order doubt = GW_TIME_UNKNOWN;
        chosen = find_extreme(group, by, rule == GW_ATTEMPT_FIRST ? GW_TIME_EARLIER : GW_TIME_LATER,
                              &doubt);
        advice = doubt == GW_TIME_AMBIGUOUS
                     ? "their dates may have the day or the month first, so remove one row"
                     : "no time or number of an attempt tells which came first, so remove one row";
    }
    if (chosen < group.count) {
        mark_attempt(in, &group.items[chosen]);
        gw_table_tell(in, &in->scores->notes, group.items[chosen].row,
                      "this is the one that counts among %zu attempts of '%s'.", group.count,
                      gw_table_name(in, group.items->student).text);
        return;
    }
    mark_attempt(in, group.items);
    for (size_t i = 1; i < group.count; i++) {
        mark_repeat(in, group.items, &group.items[i], advice);
    }
}

static bool is_blank(const gw_attempt *attempt)
{
    bool blank = true;
    for (size_t i = 0; i < attempt->answers.count; i++) {
        blank &= *attempt->answers.items[i] == '\0';
    }
    return blank;
}

/* By student, then by question, and then by line, with the blank attempts last. */
static int compare_places(const void *first, const void *second)
{
    const gw_attempt *const a = first;
    const gw_attempt *const b = second;
    const size_t keys[][2] = {{a->student, b->student},
                              {a->question, b->question},
                              {is_blank(a), is_blank(b)},
                              {a->row->line, b->row->line}};
    size_t i = 0;
    while (i + 1 < GW_COUNT(keys) && keys[i][0] == keys[i][1]) {
        i++;
    }
    return (keys[i][0] > keys[i][1]) - (keys[i][0] < keys[i][1]);
}

bool gw_table_mark_attempts(gw_table_reader *in, const gw_job *job, gw_error *error)
{
    const gw_attempt_rule rule = in->options->attempt;
    const ordering by =
        rule == GW_ATTEMPT_FIRST || rule == GW_ATTEMPT_LAST ? find_ordering(in) : (ordering){0};
    if (in->attempt_count > 1) {
        qsort(in->attempts, in->attempt_count, sizeof *in->attempts, compare_places);
    }
    for (size_t i = 0; i < in->attempt_count;) {
        attempt_group group = {.items = &in->attempts[i], .count = 1};
        while (++i < in->attempt_count && in->attempts[i].student == group.items->student &&
               in->attempts[i].question == group.items->question) {
            group.count += !is_blank(&in->attempts[i]);
        }
        mark_group(in, group, &by);
        if (!gw_job_tick(job, "marking", i, in->attempt_count, error)) {
            return false;
        }
    }
    return true;
}
