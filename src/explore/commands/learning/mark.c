/* Marking the answers to a homework. */
#include "gammawalk/explore/language/command.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/homework/folder.h"
#include "gammawalk/explore/homework/scores.h"

#include <libgen.h>
#include <string.h>

static bool read_in_folder(gw_source *out, gw_call *call, const char *folder, size_t file)
{
    char *const path = gw_homework_path(folder, file);
    const bool ok = gw_source_from_file(out, path, call->job, call->error);
    gw_free(path);
    return ok;
}

static void fall_short(gw_call *call, size_t problems)
{
    gw_error_set(
        call->error, GW_REFUSED,
        "the scores are not final, with %zu problem%s to put right in the table of answers",
        problems, problems == 1 ? "" : "s");
    call->fell_short = true;
}

/* The lecturer's choices for one run of `mark`. */
typedef struct {
    gw_marking_options options;
    enum { AS_CSV, AS_GRADEBOOK, AS_REPORT } form;
    gw_gradebook gradebook;
} mark_plan;

static bool read_plan(mark_plan *plan, gw_call *call)
{
    static const char *const forms[] = {[AS_CSV] = "--csv", [AS_GRADEBOOK] = "--gradebook"};
    const char *const attempt = gw_call_option(call, "--attempt");
    const char *const gradebook = gw_call_option(call, "--gradebook");
    size_t form = 0;
    size_t rule = 0;
    size_t system = 0;
    const bool ok = gw_call_one_option(call, &form, forms, GW_COUNT(forms)) &&
                    (attempt == NULL ||
                     gw_word_choose(&rule, attempt, "first last best", "attempt", call->error)) &&
                    (gradebook == NULL ||
                     gw_word_choose(&system, gradebook, "moodle canvas", "gradebook", call->error));
    *plan = (mark_plan){.options = {.student = gw_call_option(call, "--student"),
                                    .answers = gw_call_option(call, "--answers"),
                                    .attempt = attempt != NULL
                                                   ? (gw_attempt_rule)(GW_ATTEMPT_FIRST + rule)
                                                   : GW_ATTEMPT_UNCHOSEN},
                        .form = (uint32_t)form,
                        .gradebook = (gw_gradebook)system};
    return ok;
}

/* The assignment has the homework's title, or else the name of its folder. */
static bool write_gradebook(gw_buffer *out, gw_call *call, const gw_scores *scores,
                            gw_gradebook system, const char *folder)
{
    char *const path = gw_duplicate(folder, strlen(folder));
    const char *const base = basename(path);
    const char *const name = base[strspn(base, "./")] != '\0' ? base : "Homework";
    const char *const title = scores->worksheet->title;
    const bool ok = gw_scores_write_gradebook(out, scores, system, title != NULL ? title : name,
                                              &call->report->warnings, call->error);
    gw_free(path);
    return ok;
}

/* The explorer would put warnings in its status line, which has no room for these. So a report in
 * words holds them itself. */
static void tell(gw_report *report, const mark_plan *plan, const char *sentence)
{
    if (report->text && report->json == NULL && plan->form == AS_REPORT) {
        gw_report_line(report, "%s", sentence);
    } else {
        gw_putf(&report->warnings, "%s\n", sentence);
    }
}

static void tell_all(gw_report *report, const mark_plan *plan, const gw_words *sentences)
{
    for (size_t i = 0; i < sentences->count; i++) {
        tell(report, plan, sentences->items[i]);
    }
}

static bool report_marks(gw_call *call, const gw_scores *scores, const mark_plan *plan,
                         const char *folder)
{
    gw_report *const report = call->report;
    if (plan->form != AS_REPORT) {
        gw_words review = {0};
        gw_scores_list_review(&review, scores);
        tell_all(report, plan, &review);
        gw_words_clear(&review);
    }
    if (report->json != NULL || plan->form == AS_REPORT) {
        gw_report_scores(report, scores);
    }
    tell(report, plan, gw_buffer_text(&scores->columns));
    tell_all(report, plan, &scores->notes);
    tell_all(report, plan, &scores->problems);
    gw_buffer *const out = plan->form != AS_REPORT ? gw_homework_table_output(call) : report->out;
    if (out == NULL || (plan->form == AS_GRADEBOOK &&
                        !write_gradebook(out, call, scores, plan->gradebook, folder))) {
        return false;
    }
    if (plan->form == AS_CSV) {
        gw_scores_write_csv(out, scores);
    }
    if (scores->problems.count > 0) {
        fall_short(call, scores->problems.count);
    }
    return true;
}

static bool run_mark(gw_call *call)
{
    gw_worksheet worksheet = {0};
    gw_scores scores = {0};
    gw_source key = {0};
    gw_source answers = {0};
    mark_plan plan = {0};
    char *const folder =
        gw_call_expect(call, 1, 2) && read_plan(&plan, call) ? gw_homework_folder(call) : NULL;
    bool ok = folder != NULL && read_in_folder(&key, call, folder, GW_FILE_KEY) &&
              gw_worksheet_read_key(&worksheet, &key, call->job, call->error) &&
              (call->words.count > 1 ? gw_homework_read_file(&answers, call, call->words.items[1])
                                     : read_in_folder(&answers, call, folder, GW_FILE_ANSWERS)) &&
              gw_scores_read(&scores, &worksheet, &answers, &plan.options, call->job, call->error);
    if (ok && key.guessed) {
        gw_putf(&call->report->warnings,
                "%s is not UTF-8, and was read as Windows-1252. If a name looks wrong, save it as "
                "UTF-8.\n",
                key.name);
    }
    ok = ok && report_marks(call, &scores, &plan, folder);
    gw_scores_clear(&scores);
    gw_worksheet_clear(&worksheet);
    gw_source_clear(&key);
    gw_source_clear(&answers);
    gw_free(folder);
    return ok;
}

const gw_command gw_command_mark = {
    .name = "mark",
    .arguments = "DIR [FILE]",
    .summary = "mark the answers to a worksheet",
    .details = "It marks DIR's answers.csv, or FILE, against DIR's key.csv. FILE may be a download "
               "from Moodle, Canvas, Google Forms or Microsoft Forms, as CSV, .xlsx or a zip. "
               "Answers that cannot be read are listed first, for review. Each student's score and "
               "mistakes follow. If a student is unknown, a row is repeated, or a spreadsheet has "
               "spoilt an answer, the command says so and fails after its report."
               "\n  --csv             print the scores as a table"
               "\n  --gradebook NAME  print a table that moodle or canvas imports"
               "\n  --to FILE         write either table to a new file"
               "\n  --attempt WHICH   count each student's first, last or best attempt"
               "\n  --student COLUMN  the column of the students, by heading or number"
               "\n  --answers LIST    the columns of the answers, with commas between them",
    .example = "mark week3",
    .options = "--csv --to= --gradebook= --attempt= --student= --answers=",
    .run = run_mark,
    .flags = GW_TAKES_FILE | GW_NOT_IN_SCRIPTS,
};
