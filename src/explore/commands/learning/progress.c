/* What the reader has done: showing it, saving and merging a copy, and the copies of a class. */
#include "gammawalk/explore/language/command.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/homework/class_progress.h"
#include "gammawalk/explore/homework/folder.h"
#include "gammawalk/explore/tasks/progress.h"
#include "gammawalk/explore/teach/lesson_list.h"
#include "gammawalk/text/escape.h"
#include "gammawalk/text/wrap.h"

#include <string.h>
#include <time.h>

enum { LABEL_COLUMNS = 14 };

/* Makes the list of lessons, and adds up what has been done. It leaves the name and the date. */
static gw_progress_summary sum_up(gw_lesson_list *lessons, const gw_session *session)
{
    gw_progress_summary summary = {0};
    gw_lesson_list_make(lessons, session);
    for (size_t i = 0; i < lessons->count; i++) {
        const gw_lesson_entry *const entry = &lessons->entries[i];
        summary.lessons_done += entry->is_lesson && entry->is_done;
        summary.tasks_done += entry->is_lesson ? (uint32_t)entry->tasks_done : 0;
    }
    for (size_t i = 0; i < gw_exercise_kind_count(); i++) {
        const gw_score score = gw_progress_score(session, gw_exercise_kind_at(i)->name);
        summary.exercises += score.answered;
        summary.exercises_right += score.right;
    }
    return summary;
}

static void put_lesson_keys(gw_json *json, const gw_lesson_list *lessons)
{
    gw_json_open_array(json);
    for (size_t i = 0; i < lessons->count; i++) {
        const gw_lesson_entry *const entry = &lessons->entries[i];
        if (entry->is_lesson) {
            gw_json_open_object(json);
            gw_json_put_text(json, "name", entry->name);
            gw_json_put_number(json, "tasks", entry->tasks);
            gw_json_put_number(json, "tasks_done", entry->tasks_done);
            gw_json_put_bool(json, "done", entry->is_done);
            gw_json_close_object(json);
        }
    }
    gw_json_close_array(json);
}

static void put_score_keys(gw_json *json, const gw_session *session)
{
    gw_json_open_array(json);
    for (size_t i = 0; i < gw_exercise_kind_count(); i++) {
        const gw_score score = gw_progress_score(session, gw_exercise_kind_at(i)->name);
        gw_json_open_object(json);
        gw_json_put_text(json, "kind", gw_exercise_kind_at(i)->name);
        gw_json_put_number(json, "answered", score.answered);
        gw_json_put_number(json, "right", score.right);
        gw_json_close_object(json);
    }
    gw_json_close_array(json);
}

static void put_label(gw_buffer *out, const char *label)
{
    const size_t columns = gw_text_columns(label, strlen(label));
    gw_putf(out, "  %s ", label);
    gw_put_repeated(out, " ", LABEL_COLUMNS - GW_MIN(columns, LABEL_COLUMNS));
}

/* It lists only the lessons that have been begun, and the kinds that have been practised. */
static void put_text(gw_report *report, const gw_lesson_list *lessons,
                     const gw_progress_summary *summary, const gw_session *session)
{
    size_t count = 0;
    size_t tasks = 0;
    for (size_t i = 0; i < lessons->count; i++) {
        count += lessons->entries[i].is_lesson;
        tasks += lessons->entries[i].is_lesson ? lessons->entries[i].tasks : 0;
    }
    gw_report_line(report, "Lessons: %u of %zu are done, and %u of their %zu tasks.",
                   summary->lessons_done, count, summary->tasks_done, tasks);
    for (size_t i = 0; i < lessons->count; i++) {
        const gw_lesson_entry *const entry = &lessons->entries[i];
        if (entry->is_lesson && (entry->is_done || entry->tasks_done > 0 || entry->page_left > 0)) {
            put_label(report->out, entry->label);
            gw_put(report->out, entry->is_done ? "done: " : "");
            gw_lesson_write_progress(report->out, entry);
            gw_put_char(report->out, '\n');
        }
    }
    gw_report_line(report,
                   "Practice: %u of %u exercises were right at the first try, without help.",
                   summary->exercises_right, summary->exercises);
    for (size_t i = 0; i < gw_exercise_kind_count(); i++) {
        const gw_score score = gw_progress_score(session, gw_exercise_kind_at(i)->name);
        if (score.answered > 0) {
            put_label(report->out, gw_exercise_kind_at(i)->name);
            gw_putf(report->out, "%u of %u\n", score.right, score.answered);
        }
    }
    gw_report_line(report, "To hand this in: progress --save FILE --name 'YOUR NAME'");
}

static bool show(gw_call *call)
{
    gw_json *const json = call->report->json;
    gw_lesson_list lessons = {0};
    const gw_progress_summary summary = sum_up(&lessons, call->session);
    if (json != NULL && gw_json_key(json, "lessons")) {
        put_lesson_keys(json, &lessons);
    }
    if (json != NULL && gw_json_key(json, "scores")) {
        put_score_keys(json, call->session);
    }
    if (json == NULL && call->report->text) {
        put_text(call->report, &lessons, &summary, call->session);
    }
    gw_lesson_list_clear(&lessons);
    return true;
}

static bool write_copy(gw_buffer *out, gw_call *call)
{
    const char *const name = gw_call_option(call, "--name");
    const time_t now = time(NULL);
    struct tm today = {0};
    char date[32];
    gw_lesson_list lessons = {0};
    gw_buffer student = {0};
    gw_progress_summary summary = sum_up(&lessons, call->session);
    localtime_r(&now, &today);
    strftime(date, sizeof date, "%Y-%m-%d", &today);
    gw_put_escaped(&student, name, strlen(name));
    summary.student = student.data;
    summary.date = date;
    gw_progress_write_copy(out, call->session, &summary);
    gw_buffer_clear(&student);
    gw_lesson_list_clear(&lessons);
    return true;
}

static bool save(gw_call *call)
{
    const char *const name = gw_call_option(call, "--name");
    if (name == NULL || name[strspn(name, " ")] == '\0') {
        return GW_FAIL(call->error, GW_USAGE,
                       "a copy says whose it is: add your name, as in --name 'Emmy Noether'");
    }
    if (call->words.count > 0) {
        return GW_FAIL(call->error, GW_USAGE,
                       "'%s' is left over: put quotes round a name of several words",
                       gw_excerpt_of(call->words.items[0]).text);
    }
    return gw_call_write(call, gw_call_option(call, "--save"), write_copy);
}

static bool load(gw_call *call)
{
    gw_source source = {0};
    size_t changed = 0;
    const bool ok = gw_homework_read_file(&source, call, gw_call_option(call, "--load")) &&
                    gw_progress_stage_merge(call, &source, &changed);
    if (ok && changed > 0) {
        gw_putf(&call->report->note, "Added the progress in %s to yours. 'progress' shows it all.",
                source.name);
    } else if (ok) {
        gw_putf(&call->report->note, "You have all the progress in %s already.", source.name);
    }
    gw_source_clear(&source);
    return ok;
}

static bool report_class(gw_call *call, const gw_class_progress *table)
{
    gw_report *const report = call->report;
    const bool as_table = gw_call_option(call, "--csv") != NULL;
    if (as_table) {
        gw_buffer *const out = gw_homework_table_output(call);
        if (out == NULL) {
            return false;
        }
        gw_class_progress_write_csv(out, table);
    }
    if (report->json != NULL || !as_table) {
        gw_report_class_progress(report, table);
    }
    for (size_t i = 0; i < table->problems.count; i++) {
        gw_putf(&report->warnings, "Left out: %s.\n", table->problems.items[i]);
    }
    if (table->problems.count > 0) {
        gw_error_set(call->error, GW_REFUSED, "%zu of the %zu files could not be read",
                     table->problems.count, table->problems.count + table->count);
        call->fell_short = true;
    }
    return true;
}

static bool show_class(gw_call *call)
{
    gw_class_progress table = {0};
    bool ok = call->words.count > 0 ||
              gw_call_usage(call, "--class needs the files that were handed in, or their folder");
    for (size_t i = 0; ok && i < call->words.count; i++) {
        char *const path = gw_call_input_path(call, call->words.items[i]);
        ok = path != NULL && gw_class_progress_add(&table, path, call->job, call->error);
        gw_free(path);
    }
    if (ok && table.count == 0) {
        ok = GW_REFUSE(call->error, "%s",
                       table.problems.count > 0 ? table.problems.items[0]
                                                : "there are no files there");
    }
    ok = ok && report_class(call, &table);
    gw_class_progress_clear(&table);
    return ok;
}

static bool run_progress(gw_call *call)
{
    enum { SAVE, LOAD, CLASS, SHOW };
    static const char *const options[] = {
        [SAVE] = "--save", [LOAD] = "--load", [CLASS] = "--class"};
    size_t chosen = 0;
    if (!gw_call_one_option(call, &chosen, options, GW_COUNT(options))) {
        return false;
    }
    if (chosen == SAVE || chosen == CLASS) {
        return chosen == SAVE ? save(call) : show_class(call);
    }
    if (call->words.count > 0) {
        return gw_call_usage(call, "only --class takes further files");
    }
    return chosen == LOAD ? load(call) : show(call);
}

const gw_command gw_command_progress = {
    .name = "progress",
    .arguments = "[FILE...]",
    .summary = "show, hand in or merge what you have done",
    .details = "It shows the lessons and tasks that you have done, and your scores in practice."
               "\n  --save FILE       write a dated copy, to hand in or to take elsewhere"
               "\n  --name NAME       your name, which --save needs"
               "\n  --load FILE       add such a copy to your progress here"
               "\n  --class FILE...   give a row for each copy, or each copy in a folder"
               "\n  --csv             print those rows for a spreadsheet"
               "\n  --to FILE         write that table to a new file",
    .example = "progress --save ada.json --name Ada",
    .options = "--save= --name= --load= --class --csv --to=",
    .run = run_progress,
    .flags = GW_TAKES_FILE | GW_NOT_IN_SCRIPTS,
};
