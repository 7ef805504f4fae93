/* Writing the homework for a class. */
#include "gammawalk/explore/language/command.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/homework/folder.h"
#include "gammawalk/text/escape.h"

#include <string.h>

static bool number_students(gw_class *students, const char *word, gw_error *error)
{
    uint64_t count = 0;
    if (!gw_word_number(&count, word, "the number of students", error)) {
        return false;
    }
    if (count == 0 || count > GW_CLASS_MAX) {
        return GW_FAIL(error, count == 0 ? GW_REFUSED : GW_LIMIT,
                       "a class has from 1 to %d students", GW_CLASS_MAX);
    }
    for (uint32_t i = 1; i <= count; i++) {
        char name[16];
        snprintf(name, sizeof name, "%u", i);
        gw_class_add(students, name);
    }
    return true;
}

static bool read_students(gw_class *students, gw_call *call)
{
    enum { COUNTED, NAMED, NEITHER };
    static const char *const options[] = {"--students", "--names"};
    size_t chosen = 0;
    if (!gw_call_one_option(call, &chosen, options, GW_COUNT(options))) {
        return false;
    }
    if (chosen == NEITHER) {
        return gw_call_usage(call, "give the class with --students K or --names FILE");
    }
    const char *const word = gw_call_option(call, options[chosen]);
    if (chosen == COUNTED) {
        return number_students(students, word, call->error);
    }
    gw_source source = {0};
    const bool ok = gw_homework_read_file(&source, call, word) &&
                    gw_read_class(students, &source, &call->report->warnings, call->error);
    gw_source_clear(&source);
    return ok;
}

static bool add_kind(gw_worksheet *worksheet, const char *word, gw_error *error)
{
    const gw_exercise_kind *const kind = gw_exercise_kind_named(word, error);
    if (kind == NULL) {
        return false;
    }
    if (worksheet->order > kind->order_max) {
        return GW_FAIL(error, GW_LIMIT,
                       "'%s' questions are work for a pencil only up to n = %u, and here n = %u",
                       kind->name, kind->order_max, worksheet->order);
    }
    if (worksheet->questions == GW_QUESTIONS_MAX) {
        return GW_FAIL(error, GW_LIMIT, "a sheet has at most %d questions", GW_QUESTIONS_MAX);
    }
    worksheet->kinds[worksheet->questions++] = kind;
    return true;
}

static bool read_kinds(gw_worksheet *worksheet, gw_call *call)
{
    static const char between[] = ", ";
    const char *const list = gw_call_option(call, "--kinds");
    bool ok = true;
    for (size_t i = 0; list == NULL && i < gw_exercise_kind_count(); i++) {
        gw_error why = {0};
        if (gw_exercise_kind_at(i)->is_in_mix &&
            !add_kind(worksheet, gw_exercise_kind_at(i)->name, &why)) {
            gw_putf(&call->report->warnings, "Left out: %s.\n", why.text);
        }
    }
    for (const char *at = list != NULL ? list + strspn(list, between) : ""; ok && *at != '\0';
         at += strspn(at, between)) {
        char *const word = gw_duplicate(at, strcspn(at, between));
        ok = add_kind(worksheet, word, call->error);
        at += strlen(word);
        gw_free(word);
    }
    return ok && (worksheet->questions > 0 ||
                  GW_FAIL(call->error, GW_USAGE, "--kinds takes a list, as in --kinds pair,trees"));
}

/* The seed that is reported must give these sheets by itself. So a session that has drawn from its
 * seed before goes on with a new one. */
static uint64_t take_seed(gw_call *call)
{
    gw_rng *const rng = gw_call_rng(call);
    if (rng->state != gw_rng_seeded(call->chance.seed).state) {
        call->chance.seed = gw_rng_below(rng, UINT32_MAX);
        *rng = gw_rng_seeded(call->chance.seed);
    }
    gw_rng_next(rng);
    return call->chance.seed;
}

static void warn_of_copying(gw_buffer *out, const gw_worksheet *worksheet,
                            const gw_fairness *fairness, uint32_t fair_order)
{
    const size_t students = worksheet->students.count;
    for (size_t i = 0; i < worksheet->questions; i++) {
        if (fairness->shared[i] > fairness->share) {
            gw_putf(out,
                    "Order %u has too few answers for question %zu (%s): one is right for %zu of "
                    "the %zu students, which is more than a third.\n",
                    worksheet->order, i + 1, worksheet->kinds[i]->name, fairness->shared[i],
                    students);
        }
    }
    if (fairness->alike > 0) {
        gw_putf(out,
                "Order %u has too few exercises to make all the sheets differ: %zu of the %zu are "
                "like an earlier one.\n",
                worksheet->order, fairness->alike, students);
    }
    if (fair_order != 0) {
        gw_putf(out, "Order %u has enough: add -n %u, and name another folder.\n", fair_order,
                fair_order);
    } else {
        gw_put(out, "No higher order has enough for these kinds: change --kinds.\n");
    }
}

static void warn_of_letters(gw_buffer *out, const gw_class *students)
{
    gw_buffer latex = {0};
    size_t count = 0;
    for (size_t i = 0; i < students->count; i++) {
        if (!gw_put_latex_text(&latex, gw_class_name(students, i)) && count++ == 0) {
            gw_putf(out, "LaTeX's font may lack letters of '%s'",
                    gw_excerpt_of(gw_class_name(students, i)).text);
        }
    }
    if (count > 1) {
        gw_put(out, " and ");
        gw_put_counted(out, count - 1, "other name");
    }
    gw_put(out, count > 0
                    ? ", and then prints their codes. lualatex looks for them in other fonts.\n"
                    : "");
    gw_buffer_clear(&latex);
}

static bool is_split(const gw_call *call)
{
    return gw_call_option(call, "--split") != NULL;
}

static void report_worksheet(gw_call *call, const gw_worksheet *worksheet, uint32_t fair_order)
{
    gw_buffer *const note = &call->report->note;
    gw_json *const json = call->report->json;
    gw_put(note, "Wrote ");
    gw_put_counted(note, worksheet->students.count, "sheet");
    gw_put(note, " of ");
    gw_put_counted(note, worksheet->questions, "question");
    gw_putf(note,
            " at order %u in %s. Hand out %s%s, keep %s, %s and %s, and fill in %s for 'mark'.",
            worksheet->order, gw_excerpt_of_path(call->words.items[0]).text,
            gw_homework_names[GW_FILE_SHEETS], is_split(call) ? " or the files in sheets/" : "",
            gw_homework_names[GW_FILE_SHORT_KEY], gw_homework_names[GW_FILE_WORKING],
            gw_homework_names[GW_FILE_KEY], gw_homework_names[GW_FILE_ANSWERS]);
    if (json == NULL) {
        return;
    }
    gw_json_put_number(json, "students", worksheet->students.count);
    gw_json_put_number(json, "questions", worksheet->questions);
    if (gw_json_key(json, "kinds")) {
        gw_json_open_array(json);
        for (size_t i = 0; i < worksheet->questions; i++) {
            gw_json_text(json, worksheet->kinds[i]->name);
        }
        gw_json_close_array(json);
    }
    gw_json_put_bool(json, "fair", fair_order == worksheet->order);
    if (fair_order != 0) {
        gw_json_put_number(json, "fair_order", fair_order);
    } else {
        gw_json_put_text(json, "fair_order", NULL);
    }
}

static bool read_title(gw_worksheet *worksheet, gw_call *call)
{
    enum { TITLE_BYTES_MAX = 240 };
    const char *const title = gw_call_option(call, "--title");
    if (title == NULL) {
        return true;
    }
    gw_buffer shown = {0};
    gw_put_escaped(&shown, title, strlen(title));
    worksheet->title = shown.data;
    return (title[strspn(title, " ")] != '\0' && shown.length <= TITLE_BYTES_MAX) ||
           GW_REFUSE(call->error, "--title takes a text of 1 to %d bytes, as in --title 'Week 3'",
                     TITLE_BYTES_MAX);
}

static bool deal_and_write(gw_call *call, const char *folder, gw_worksheet *worksheet)
{
    gw_fairness fairness = {0};
    uint32_t fair_order = worksheet->order;
    worksheet->seed = take_seed(call);
    if (!gw_worksheet_deal(worksheet, &fairness, call->job, call->error) ||
        !(fairness.is_fair ||
          gw_worksheet_fair_order(&fair_order, worksheet, call->job, call->error)) ||
        !gw_homework_stage(call, folder, worksheet, is_split(call))) {
        return false;
    }
    if (!fairness.is_fair) {
        warn_of_copying(&call->report->warnings, worksheet, &fairness, fair_order);
    }
    warn_of_letters(&call->report->warnings, &worksheet->students);
    report_worksheet(call, worksheet, fair_order);
    return true;
}

static bool run_worksheet(gw_call *call)
{
    gw_worksheet worksheet = {.order = gw_call_order(call)};
    if (!gw_call_expect(call, 1, 1)) {
        return false;
    }
    if (!call->session->may_write) {
        return GW_REFUSE(call->error,
                         "a loaded file or a lesson cannot write files, such as homework");
    }
    if (worksheet.order > GW_WORKSHEET_ORDER_MAX) {
        return GW_FAIL(call->error, GW_LIMIT, "worksheets go up to n = %d, and here n = %u",
                       GW_WORKSHEET_ORDER_MAX, worksheet.order);
    }
    char *const folder = gw_homework_folder(call);
    const bool ok = folder != NULL &&
                    gw_homework_check_unused(folder, is_split(call), call->error) &&
                    read_title(&worksheet, call) && read_students(&worksheet.students, call) &&
                    read_kinds(&worksheet, call) && deal_and_write(call, folder, &worksheet);
    gw_worksheet_clear(&worksheet);
    gw_free(folder);
    return ok;
}

const gw_command gw_command_worksheet = {
    .name = "worksheet",
    .arguments = "DIR",
    .summary = "write homework for a class",
    .details = "It makes a sheet at this order for each of up to 1000 students, and overwrites "
               "nothing. DIR gets sheets.tex, key-short.tex with the answers, key.tex with the "
               "working, key.csv for 'mark', and answers.csv to fill in. The same --seed gives the "
               "same sheets. By default the kinds are greedy, pair, trees, generator and minpoly. "
               "The other kinds are register, prefix and window."
               "\n  --students K      make K numbered sheets"
               "\n  --names FILE      read a class list, with any IDs and emails"
               "\n  --kinds LIST      the questions, as in register,pair,pair"
               "\n  --title TEXT      the heading of each sheet"
               "\n  --split           also write a file for each student, in DIR/sheets",
    .example = "worksheet week3 --students 40",
    .options = "--students= --names= --kinds= --title= --split",
    .run = run_worksheet,
    .flags = GW_TAKES_FILE | GW_NOT_IN_SCRIPTS,
};
