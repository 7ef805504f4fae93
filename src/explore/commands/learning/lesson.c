/* Opening a lesson, and turning its pages. */
#include "gammawalk/explore/language/command.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/teach/lesson_list.h"
#include "gammawalk/explore/teach/lesson_report.h"
#include "gammawalk/text/escape.h"

#include <ctype.h>
#include <string.h>
#include <unistd.h>

/* Those from NEXT to FINISH are for the lesson that is open. */
typedef enum { STEP, CONTINUE, CHECK, NEXT, BACK, AGAIN, STOP, FINISH, NO_OPTION } action;

static const char *const option_names[] = {"--step", "--continue", "--check", "--next",
                                           "--back", "--again",    "--stop",  "--finish"};

static void suggest_lessons(gw_buffer *out, gw_session *session)
{
    (void)session;
    for (size_t i = 0; i < gw_lesson_count(); i++) {
        gw_put(out, i > 0 ? " " : "");
        gw_lesson_write_names(out, i);
    }
}

static void refuse_name(gw_call *call, const char *name)
{
    gw_buffer advice = {0};
    gw_put(&advice, "did you mean '");
    const bool near = gw_lesson_write_nearest(&advice, name);
    gw_put(&advice, "'?");
    gw_error_set(call->error, GW_REFUSED, "there is no lesson or file '%s': %s",
                 gw_excerpt_of(name).text,
                 near ? gw_buffer_text(&advice) : "'lesson' lists the lessons");
    gw_buffer_clear(&advice);
}

/* A file runs to its end at once, so that a mistake on its last page does not wait for the class.
 */
static gw_lesson *load_file(gw_call *call, const char *path)
{
    gw_source source = {0};
    gw_lesson *lesson =
        gw_source_from_file(&source, path, call->job, call->error)
            ? gw_lesson_new(source.text, source.name, path, call->report->output.options.full,
                            call->session, call->error)
            : NULL;
    gw_source_clear(&source);
    if (lesson != NULL &&
        !gw_lesson_run_to(lesson, gw_lesson_page_count(lesson), call->job, call->error)) {
        gw_lesson_free(lesson);
        lesson = NULL;
    }
    return lesson;
}

static gw_lesson *load_named(gw_call *call, const char *name)
{
    size_t index = 0;
    if (gw_lesson_find(&index, name)) {
        return gw_lesson_new(gw_lesson_text(index), gw_lesson_name(index), NULL,
                             call->report->output.options.full, call->session, call->error);
    }
    if (call->words.count > 1) {
        refuse_name(call, name);
        return NULL;
    }
    char *const path = gw_call_input_path(call, name);
    const bool looks_like_file = strpbrk(name, "./") != NULL || strcmp(name, "-") == 0;
    gw_lesson *lesson = NULL;
    if (path != NULL && !looks_like_file && access(path, F_OK) != 0) {
        refuse_name(call, name);
    } else if (path != NULL) {
        lesson = load_file(call, path);
    }
    gw_free(path);
    return lesson;
}

/* The words are run together, so that "lesson Example 5" finds example5. Without any, the name is
 * that of the lesson to go on with. */
static bool read_name(gw_buffer *name, gw_call *call)
{
    for (size_t i = 0; i < call->words.count; i++) {
        gw_put(name, call->words.items[i]);
    }
    char *const space = name->length > 0 ? strchr(name->data, ' ') : NULL;
    if (space != NULL && access(name->data, F_OK) != 0 && strpbrk(name->data, "./") == NULL) {
        memmove(space, space + 1, strlen(space));
    }
    if (call->words.count > 0) {
        return true;
    }
    gw_lesson_list list = {0};
    gw_lesson_list_make(&list, call->session);
    const gw_lesson_entry *const next = gw_lesson_list_next(&list);
    gw_put(name, next != NULL ? next->name : "");
    gw_lesson_list_clear(&list);
    return name->length > 0 ||
           GW_REFUSE(call->error, "no lesson is under way: begin one, as with 'lesson %s --step'",
                     gw_lesson_name(0));
}

/* Reads --page, if it was given: a number, or the name of a page. */
static bool read_page(size_t *number, const gw_lesson *lesson, gw_call *call)
{
    const char *const word = gw_call_option(call, "--page");
    uint64_t given = 0;
    if (word == NULL) {
        return true;
    }
    bool is_gone = false;
    if (!isdigit((uint8_t)*word) || !gw_word_number(&given, word, "", NULL)) {
        given = gw_lesson_page_named(lesson, word);
        given = given != 0 ? given : gw_lesson_page_marked(lesson, word, &is_gone);
    }
    if (is_gone) {
        gw_put(&call->report->note, "The page that you left has been changed or taken out since.");
    }
    *number = (size_t)given;
    return (given >= 1 && given <= gw_lesson_page_count(lesson)) ||
           GW_REFUSE(call->error, "this lesson has no page '%s': its pages are 1 to %zu",
                     gw_excerpt_of(word).text, gw_lesson_page_count(lesson));
}

static bool finish_report(gw_call *call, const gw_lesson_page *page)
{
    if (page->census != NULL) {
        gw_stage_census(&call->staged, page->census);
    }
    return call->report->json == NULL || gw_report_state(call->report);
}

static bool go_to(gw_call *call, gw_lesson *lesson, size_t number)
{
    gw_lesson_page page;
    const gw_task *task = NULL;
    if (!gw_lesson_turn(&page, &task, lesson, number, call)) {
        return false;
    }
    gw_lesson_report_page(call, &page, task);
    call->request = GW_WANT_REPLY;
    return finish_report(call, &page);
}

/* It leaves the state of the last page. */
static bool print_whole(gw_call *call, gw_lesson *lesson, size_t first)
{
    const gw_lesson_page last = gw_lesson_page_at(lesson, gw_lesson_page_count(lesson));
    gw_state_copy(call->state, last.state);
    call->order_is_fixed = false;
    gw_lesson_report_whole(call, lesson, first);
    return finish_report(call, &last);
}

static bool open_lesson(gw_call *call, gw_lesson *lesson, const char *name, action what)
{
    const size_t named = gw_lesson_page_named(lesson, name);
    const size_t left = gw_lesson_page_left(lesson, named, call->session);
    const size_t due = left != 0 ? left : gw_lesson_task_left(lesson, named, call->session);
    size_t number = what == CONTINUE && due != 0 ? due : GW_MAX(named, 1);
    if (!read_page(&number, lesson, call) || !go_to(call, lesson, number)) {
        return false;
    }
    if (left > number && gw_call_option(call, "--page") == NULL) {
        gw_putf(&call->report->note, "You had reached page %zu: '%slesson --page %zu' goes there.",
                left, call->session->in_explorer ? ":" : "", left);
    }
    return true;
}

static bool begin(gw_call *call, action what)
{
    const bool by_pages =
        what == STEP || what == CONTINUE ||
        (what != CHECK && (call->session->in_explorer || gw_call_option(call, "--page") != NULL));
    gw_buffer text = {0};
    gw_lesson *const lesson =
        read_name(&text, call) ? load_named(call, gw_buffer_text(&text)) : NULL;
    const char *const name = gw_buffer_text(&text);
    bool ok = lesson != NULL;
    if (ok && by_pages) {
        ok = open_lesson(call, lesson, name, what);
    } else if (ok) {
        ok = gw_lesson_run_to(lesson, gw_lesson_page_count(lesson), call->job, call->error) &&
             (what == CHECK ||
              print_whole(call, lesson, GW_MAX(gw_lesson_page_named(lesson, name), 1)));
    }
    gw_put(&call->report->warnings, ok ? gw_lesson_notes(lesson) : "");
    if (ok && what == CHECK) {
        gw_lesson_report_fit(call, lesson);
    }
    if (ok && by_pages) {
        gw_stage_attachment(&call->staged, &gw_lesson_attachment, lesson);
    } else {
        gw_lesson_free(lesson);
    }
    gw_buffer_clear(&text);
    return ok;
}

static bool turn(gw_call *call, action what)
{
    gw_lesson *const lesson = gw_lesson_of(call->session);
    if (lesson == NULL) {
        return GW_REFUSE(call->error, "no lesson is open: open one, as with 'lesson %s --step'",
                         gw_lesson_name(0));
    }
    if (what == FINISH) {
        gw_lesson_stage_finish(&call->staged);
    }
    if (what == STOP || what == FINISH) {
        gw_put(&call->report->note, "The lesson is closed. You can go on from its state.");
        gw_stage_attachment(&call->staged, &gw_lesson_attachment, NULL);
        return call->report->json == NULL || gw_report_state(call->report);
    }
    const gw_lesson_page page = gw_lesson_current(lesson);
    size_t number = page.number + (what == NEXT) - (what == BACK);
    if (number < 1 || number > page.count) {
        gw_putf(&call->report->note, "This is the lesson's %s page.",
                number < 1 ? "first" : "last");
        number = page.number;
    }
    return read_page(&number, lesson, call) && go_to(call, lesson, number);
}

static bool run_lesson(gw_call *call)
{
    size_t chosen = 0;
    if (!gw_call_one_option(call, &chosen, option_names, GW_COUNT(option_names))) {
        return false;
    }
    const action what = (action)chosen;
    if (what >= NEXT && what <= FINISH) {
        return (call->words.count == 0 ||
                GW_FAIL(call->error, GW_USAGE, "%s is for the lesson that is open: give it no name",
                        option_names[what])) &&
               turn(call, what);
    }
    if (call->words.count > 0 || what != NO_OPTION) {
        return gw_call_expect(call, what == CONTINUE ? 0 : 1, 2) && begin(call, what);
    }
    if (gw_call_option(call, "--page") != NULL) {
        return turn(call, AGAIN);
    }
    if (!call->session->in_explorer || call->report->json != NULL ||
        gw_session_task_source(call->session) != NULL) {
        gw_lesson_report_list(call);
    } else {
        call->request = GW_WANT_REPLY; /* the Lessons view has the list */
    }
    return true;
}

const gw_command gw_command_lesson = {
    .name = "lesson",
    .arguments = "[NAME|FILE]",
    .summary = "take a lesson, or list them",
    .details = "Each result, example, table and figure of the paper has a lesson, such as example5."
               "\n  --step            go through the lesson a page at a time"
               "\n  --next            turn to the next page"
               "\n  --back            turn to the page before"
               "\n  --again           set up this page again"
               "\n  --page K          turn to page K"
               "\n  --stop            close the lesson, and keep your place"
               "\n  --continue        go on where you left off"
               "\n  --finish          close the lesson, and forget your place"
               "\n  --check           say whether every page fits a window of 80x24",
    .example = "lesson graph",
    .options = "--step --next --back --again --stop --page= --continue --finish --check",
    .run = run_lesson,
    .suggest = suggest_lessons,
    .flags = GW_TAKES_FILE | GW_NOT_IN_SCRIPTS,
};
