/* The scores as text, JSON and CSV. */
#include "gammawalk/explore/homework/scores.h"

#include "cells.h"
#include "names.h"
#include "gammawalk/text/escape.h"
#include "gammawalk/text/wrap.h"

#include <string.h>

enum { REVIEW_BYTES_MAX = 400 };

static const char *const VERDICTS[] = {[GW_ANSWER_BLANK] = "blank",
                                       [GW_ANSWER_UNMARKED] = "unmarked",
                                       [GW_ANSWER_UNREADABLE] = "unreadable",
                                       [GW_ANSWER_WRONG] = "wrong",
                                       [GW_ANSWER_RIGHT] = "right"};

size_t gw_scores_count(const gw_scores *scores, size_t student, gw_verdict verdict)
{
    size_t count = 0;
    for (size_t i = 0; i < scores->worksheet->questions; i++) {
        count += gw_scores_answer(scores, student, i)->verdict == verdict;
    }
    return count;
}

static void put_expected(gw_buffer *out, const gw_scores *scores, size_t student, size_t question)
{
    gw_exercise *const exercise = gw_worksheet_exercise(scores->worksheet, student, question);
    gw_exercise_write_solution(out, exercise, GW_POLY_TERMS);
}

/* Says what became of an answer that is not right. */
static void put_slip(gw_buffer *out, const gw_scores *scores, size_t student, size_t question)
{
    const gw_marked_answer *const answer = gw_scores_answer(scores, student, question);
    const gw_exercise_kind *const kind = scores->worksheet->kinds[question];
    const gw_mark *const mark = &answer->mark;
    gw_putf(out, "Q%zu (%s): ", question + 1, kind->name);
    if (answer->verdict == GW_ANSWER_BLANK) {
        gw_put(out, "blank.");
        return;
    }
    if (answer->verdict == GW_ANSWER_UNMARKED) {
        gw_put(out, "not marked.");
    } else if (answer->verdict == GW_ANSWER_UNREADABLE) {
        gw_putf(out, "'%s' cannot be read.", gw_excerpt_of(answer->text).text);
    } else {
        gw_putf(out, "%s is wrong.", gw_buffer_text(&mark->given));
    }
    gw_putf(out, "%s%s %s answer is ", mark->remark.length > 0 ? " " : "",
            gw_buffer_text(&mark->remark), kind->solve_all != NULL ? "One" : "The");
    put_expected(out, scores, student, question);
    gw_put_char(out, '.');
}

void gw_scores_write_slips(gw_buffer *out, const gw_scores *scores, size_t student)
{
    const char *between = "";
    for (size_t i = 0; i < scores->worksheet->questions; i++) {
        if (gw_scores_answer(scores, student, i)->verdict != GW_ANSWER_RIGHT) {
            gw_put(out, between);
            put_slip(out, scores, student, i);
            between = " ";
        }
    }
}

void gw_scores_list_review(gw_words *out, const gw_scores *scores)
{
    gw_buffer text = {0};
    for (size_t student = 0; student < scores->students.count; student++) {
        const char *const name = gw_class_name(&scores->students, student);
        for (size_t i = 0; i < scores->worksheet->questions; i++) {
            const gw_marked_answer *const answer = gw_scores_answer(scores, student, i);
            if (answer->verdict != GW_ANSWER_UNREADABLE) {
                continue;
            }
            gw_buffer_reset(&text);
            gw_putf(&text, "To review: Q%zu of '%s', on line %zu. '", i + 1,
                    gw_excerpt_of(name).text, answer->line);
            gw_put_escaped(&text, answer->text, strnlen(answer->text, REVIEW_BYTES_MAX));
            gw_put(&text, strlen(answer->text) > REVIEW_BYTES_MAX ? "..." : "");
            gw_put(&text, "' cannot be read, and has no point. A right answer is ");
            put_expected(&text, scores, student, i);
            gw_put_char(&text, '.');
            gw_words_push(out, text.data, text.length);
        }
    }
    gw_buffer_clear(&text);
}

static void put_review(gw_report *report, const gw_scores *scores)
{
    gw_words lines = {0};
    gw_scores_list_review(&lines, scores);
    for (size_t i = 0; i < lines.count; i++) {
        gw_report_line(report, "%s", lines.items[i]);
    }
    gw_put(report->out, lines.count > 0 ? "\n" : "");
    gw_words_clear(&lines);
}

static void put_student(gw_report *report, const gw_scores *scores, size_t student)
{
    const size_t questions = scores->worksheet->questions;
    const int32_t digits = (int32_t)gw_digits(questions);
    const size_t indent = 2 * (size_t)digits + strlen("/  ");
    const char *const name = gw_class_name(&scores->worksheet->students, student);
    const bool all_blank = gw_scores_count(scores, student, GW_ANSWER_BLANK) == questions;
    gw_buffer slip = {0};
    gw_putf(report->out, "%*zu/%zu  %s", digits, gw_scores_count(scores, student, GW_ANSWER_RIGHT),
            questions, gw_is_numbered(name) ? "Student " : "");
    gw_put_escaped(report->out, name, strlen(name));
    gw_put(report->out, all_blank ? " (no answers)\n" : "\n");
    for (size_t i = 0; !all_blank && i < questions; i++) {
        if (gw_scores_answer(scores, student, i)->verdict != GW_ANSWER_RIGHT) {
            gw_buffer_reset(&slip);
            put_slip(&slip, scores, student, i);
            gw_put_repeated(report->out, " ", indent);
            gw_put_wrapped(report->out, gw_buffer_text(&slip), indent, gw_report_width(report));
        }
    }
    gw_buffer_clear(&slip);
}

static void put_summary(gw_report *report, const gw_scores *scores)
{
    const size_t students = scores->worksheet->students.count;
    gw_buffer text = {0};
    for (size_t i = 0; i < scores->worksheet->questions; i++) {
        size_t right = 0;
        for (size_t student = 0; student < students; student++) {
            right += gw_scores_answer(scores, student, i)->verdict == GW_ANSWER_RIGHT;
        }
        gw_putf(&text, "%s%zu in Q%zu", i > 0 ? ", " : "", right, i + 1);
    }
    gw_put_char(report->out, '\n');
    gw_report_line(report, "Right answers in a class of %zu: %s.", students, gw_buffer_text(&text));
    gw_buffer_clear(&text);
}

static void put_answer_keys(gw_json *json, const gw_scores *scores, size_t student, size_t question)
{
    const gw_marked_answer *const answer = gw_scores_answer(scores, student, question);
    const gw_mark *const mark = &answer->mark;
    gw_buffer expected = {0};
    put_expected(&expected, scores, student, question);
    gw_json_open_object(json);
    gw_json_put_number(json, "question", question + 1);
    gw_json_put_text(json, "kind", scores->worksheet->kinds[question]->name);
    gw_json_put_text(json, "answer", answer->text);
    gw_json_put_text(json, "verdict", VERDICTS[answer->verdict]);
    gw_json_put_text(json, "expected", gw_buffer_text(&expected));
    gw_json_put_text(json, "slip", mark->slip);
    gw_json_put_text(json, "diagnosis", mark->remark.length > 0 ? mark->remark.data : NULL);
    gw_json_close_object(json);
    gw_buffer_clear(&expected);
}

static void put_student_keys(gw_json *json, const gw_scores *scores, size_t student)
{
    gw_json_open_object(json);
    gw_json_put_text(json, "student", gw_class_name(&scores->worksheet->students, student));
    gw_json_put_number(json, "right", gw_scores_count(scores, student, GW_ANSWER_RIGHT));
    gw_json_put_number(json, "total", scores->worksheet->questions);
    gw_json_put_number(json, "unmarked", gw_scores_count(scores, student, GW_ANSWER_UNMARKED));
    if (gw_json_key(json, "answers")) {
        gw_json_open_array(json);
        for (size_t i = 0; i < scores->worksheet->questions; i++) {
            put_answer_keys(json, scores, student, i);
        }
        gw_json_close_array(json);
    }
    gw_json_close_object(json);
}

static void put_review_keys(gw_json *json, const gw_scores *scores)
{
    gw_json_open_array(json);
    for (size_t student = 0; student < scores->students.count; student++) {
        for (size_t i = 0; i < scores->worksheet->questions; i++) {
            const gw_marked_answer *const answer = gw_scores_answer(scores, student, i);
            if (answer->verdict == GW_ANSWER_UNREADABLE) {
                gw_json_open_object(json);
                gw_json_put_text(json, "student", gw_class_name(&scores->students, student));
                gw_json_put_number(json, "question", i + 1);
                gw_json_put_text(json, "answer", answer->text);
                gw_json_close_object(json);
            }
        }
    }
    gw_json_close_array(json);
}

static void put_keys(gw_json *json, const gw_scores *scores)
{
    if (gw_json_key(json, "review")) {
        put_review_keys(json, scores);
    }
    if (gw_json_key(json, "students")) {
        gw_json_open_array(json);
        for (size_t i = 0; i < scores->worksheet->students.count; i++) {
            put_student_keys(json, scores, i);
        }
        gw_json_close_array(json);
    }
    if (gw_json_key(json, "problems")) {
        gw_json_open_array(json);
        for (size_t i = 0; i < scores->problems.count; i++) {
            gw_json_text(json, scores->problems.items[i]);
        }
        gw_json_close_array(json);
    }
}

void gw_report_scores(gw_report *report, const gw_scores *scores)
{
    if (report->json != NULL) {
        put_keys(report->json, scores);
    } else if (report->text) {
        put_review(report, scores);
        for (size_t i = 0; i < scores->worksheet->students.count; i++) {
            put_student(report, scores, i);
        }
        put_summary(report, scores);
    }
}

static void put_row(gw_buffer *out, const gw_scores *scores, size_t student)
{
    const char *const name = gw_class_name(&scores->worksheet->students, student);
    gw_buffer text = {0};
    gw_put_shown_cell(out, name);
    gw_putf(out, ",%zu,%zu,", gw_scores_count(scores, student, GW_ANSWER_RIGHT),
            scores->worksheet->questions);
    for (size_t i = 0; i < scores->worksheet->questions; i++) {
        const gw_verdict verdict = gw_scores_answer(scores, student, i)->verdict;
        gw_put(out, verdict == GW_ANSWER_RIGHT ? "1," : verdict == GW_ANSWER_UNMARKED ? "," : "0,");
    }
    gw_scores_write_slips(&text, scores, student);
    gw_put_text_cell(out, gw_buffer_text(&text));
    gw_put_char(out, '\n');
    gw_buffer_clear(&text);
}

void gw_scores_write_csv(gw_buffer *out, const gw_scores *scores)
{
    gw_cells_begin(out, &scores->worksheet->students);
    gw_put(out, "student,right,total,");
    for (size_t i = 0; i < scores->worksheet->questions; i++) {
        gw_putf(out, "q%zu,", i + 1);
    }
    gw_put(out, "diagnosis\n");
    for (size_t i = 0; i < scores->worksheet->students.count; i++) {
        put_row(out, scores, i);
    }
}
