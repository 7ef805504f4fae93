/* Listing lessons, printing one whole, and turning its pages. */
#include "gammawalk/explore/language/command.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/teach/lesson.h"
#include "gammawalk/text/escape.h"

#include <string.h>
#include <unistd.h>

typedef enum { STEP, NEXT, BACK, AGAIN, STOP, NO_OPTION } action;

static const char *const option_names[] = {"--step", "--next", "--back", "--again", "--stop"};

static void suggest_lessons(gw_buffer *out, gw_session *session)
{
    (void)session;
    for (size_t i = 0; i < gw_lesson_count(); i++) {
        gw_putf(out, "%s%s", i > 0 ? " " : "", gw_lesson_names(i));
    }
}

static void put_listed(gw_json *json, size_t index, const char *title)
{
    gw_words names = {0};
    gw_words_split(&names, gw_lesson_names(index));
    gw_json_open_object(json);
    gw_json_put_text(json, "name", gw_lesson_name(index));
    gw_json_put_text(json, "title", title);
    if (gw_json_key(json, "aliases")) {
        gw_json_open_array(json);
        for (size_t i = 1; i < names.count; i++) {
            gw_json_text(json, names.items[i]);
        }
        gw_json_close_array(json);
    }
    gw_json_close_object(json);
    gw_words_clear(&names);
}

static void list_lessons(gw_call *call)
{
    gw_buffer title = {0};
    if (call->report->json != NULL && !gw_json_key(call->report->json, "lessons")) {
        return;
    }
    if (call->report->json != NULL) {
        gw_json_open_array(call->report->json);
    }
    for (size_t i = 0; i < gw_lesson_count(); i++) {
        gw_buffer_reset(&title);
        gw_lesson_write_title(&title, i);
        if (call->report->json != NULL) {
            put_listed(call->report->json, i, gw_buffer_text(&title));
        } else {
            gw_putf(call->report->out, "  %-18s%s\n", gw_lesson_names(i), gw_buffer_text(&title));
        }
    }
    if (call->report->json != NULL) {
        gw_json_close_array(call->report->json);
    } else {
        gw_report_line(call->report,
                       "\nBegin with 'lesson %s'. Add --step to go a page at a time. "
                       "'lesson FILE' runs a lesson of your own.",
                       gw_lesson_name(0));
    }
    gw_buffer_clear(&title);
}

static bool find_builtin(size_t *index, const char *name)
{
    size_t alias = 0;
    for (*index = 0; *index < gw_lesson_count(); ++*index) {
        if (gw_word_choose(&alias, name, gw_lesson_names(*index), "", NULL)) {
            return true;
        }
    }
    return false;
}

static void refuse_name(gw_call *call, const char *name)
{
    gw_buffer names = {0};
    gw_buffer advice = {0};
    suggest_lessons(&names, NULL);
    gw_put(&advice, "did you mean '");
    const bool near = gw_word_nearest(&advice, name, gw_buffer_text(&names));
    gw_put(&advice, "'?");
    gw_error_set(call->error, GW_REFUSED, "there is no lesson or file '%s': %s",
                 gw_excerpt_of(name).text,
                 near ? gw_buffer_text(&advice) : "'lesson' lists the lessons");
    gw_buffer_clear(&advice);
    gw_buffer_clear(&names);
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
    if (find_builtin(&index, name)) {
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

/* The words are run together, so that "lesson Example 5" finds example5. */
static gw_lesson *load(gw_call *call)
{
    gw_buffer name = {0};
    for (size_t i = 0; i < call->words.count; i++) {
        gw_put(&name, call->words.items[i]);
    }
    char *const space = name.length > 0 ? strchr(name.data, ' ') : NULL;
    if (space != NULL && access(name.data, F_OK) != 0 && strpbrk(name.data, "./") == NULL) {
        memmove(space, space + 1, strlen(space));
    }
    gw_lesson *const lesson = load_named(call, gw_buffer_text(&name));
    gw_buffer_clear(&name);
    return lesson;
}

static void put_page_keys(gw_json *json, const gw_lesson_page *page)
{
    gw_json_put_number(json, "page", page->number);
    gw_json_put_text(json, "narration", page->narration);
    gw_json_put_text(json, "commands", page->commands);
    gw_json_put_text(json, "report", page->report);
}

static void report_page(gw_call *call, const gw_lesson_page *page)
{
    if (call->report->json != NULL) {
        gw_json_put_text(call->report->json, "title", page->title);
        gw_json_put_number(call->report->json, "page_count", page->count);
        put_page_keys(call->report->json, page);
    } else if (gw_report_wants_state(call->report)) {
        gw_report_line(call->report, "%s (page %zu of %zu)", page->title, page->number,
                       page->count);
        gw_putf(call->report->out, "\n%s\n", page->transcript);
        gw_report_line(call->report, "%s, and 'lesson --again' returns to this one.",
                       page->number < page->count ? "'lesson --next' turns the page"
                                                  : "'lesson --back' turns back a page");
    }
}

static void report_whole(gw_call *call, const gw_lesson *lesson)
{
    const gw_lesson_page first = gw_lesson_page_at(lesson, 1);
    if (call->report->json == NULL) {
        gw_report_line(call->report, "%s", first.title);
        for (size_t number = 1; number <= first.count; number++) {
            gw_putf(call->report->out, "\n--- %zu of %zu ---\n%s", number, first.count,
                    gw_lesson_page_at(lesson, number).transcript);
        }
        return;
    }
    gw_json_put_text(call->report->json, "title", first.title);
    gw_json_put_number(call->report->json, "page_count", first.count);
    if (gw_json_key(call->report->json, "pages")) {
        gw_json_open_array(call->report->json);
        for (size_t number = 1; number <= first.count; number++) {
            const gw_lesson_page page = gw_lesson_page_at(lesson, number);
            gw_json_open_object(call->report->json);
            put_page_keys(call->report->json, &page);
            gw_json_close_object(call->report->json);
        }
        gw_json_close_array(call->report->json);
    }
}

/* Makes the page's state the draft, and reports the page or else the lesson up to it. */
static bool go_to(gw_call *call, gw_lesson *lesson, size_t number, bool whole)
{
    if (!gw_lesson_run_to(lesson, number, call->job, call->error)) {
        return false;
    }
    const gw_lesson_page page = gw_lesson_page_at(lesson, number);
    gw_state_copy(call->state, page.state);
    call->order_is_fixed = false;
    if (whole) {
        report_whole(call, lesson);
    } else {
        report_page(call, &page);
    }
    if (call->report->json != NULL && !gw_report_state(call->report)) {
        return false;
    }
    if (page.census != NULL) {
        gw_stage_census(&call->staged, page.census);
    }
    if (!whole) {
        gw_lesson_stage_turn(&call->staged, lesson, number);
        call->request = GW_WANT_REPLY;
    }
    return true;
}

static bool begin(gw_call *call, bool by_pages)
{
    gw_lesson *const lesson = load(call);
    const bool ok = lesson != NULL &&
                    go_to(call, lesson, by_pages ? 1 : gw_lesson_page_count(lesson), !by_pages);
    if (ok && by_pages) {
        gw_stage_attachment(&call->staged, &gw_lesson_attachment, lesson);
    } else {
        gw_lesson_free(lesson);
    }
    return ok;
}

static bool turn(gw_call *call, action what)
{
    gw_lesson *const lesson = gw_lesson_of(call->session);
    if (lesson == NULL) {
        return GW_REFUSE(call->error, "no lesson is open: open one, as with 'lesson %s --step'",
                         gw_lesson_name(0));
    }
    if (what == STOP) {
        gw_put(&call->report->note, "The lesson is closed. The state is yours to go on with.");
        gw_stage_attachment(&call->staged, &gw_lesson_attachment, NULL);
        return call->report->json == NULL || gw_report_state(call->report);
    }
    const gw_lesson_page page = gw_lesson_current(lesson);
    const size_t number = page.number + (what == NEXT) - (what == BACK);
    if (number < 1 || number > page.count) {
        gw_putf(&call->report->note, "This is the lesson's %s page.",
                number < 1 ? "first" : "last");
        return go_to(call, lesson, page.number, false);
    }
    return go_to(call, lesson, number, false);
}

static bool run_lesson(gw_call *call)
{
    size_t chosen = 0;
    if (!gw_call_one_option(call, &chosen, option_names, GW_COUNT(option_names))) {
        return false;
    }
    const action what = (action)chosen;
    if (what != STEP && what != NO_OPTION) {
        return (call->words.count == 0 ||
                GW_FAIL(call->error, GW_USAGE, "%s is for the lesson that is open: give it no name",
                        option_names[what])) &&
               turn(call, what);
    }
    if (call->words.count == 0 && what == NO_OPTION) {
        list_lessons(call);
        return true;
    }
    return gw_call_expect(call, 1, 2) && begin(call, what == STEP || call->session->in_explorer);
}

const gw_command gw_command_lesson = {
    .name = "lesson",
    .arguments = "[NAME|FILE]",
    .summary = "take a guided tour, or list them",
    .details = "Each example, table and figure of the paper has one, such as example5 or table4. "
               "With --step it goes a page at a time, by --next, --back, --again and --stop.",
    .example = "lesson graph",
    .options = "--step --next --back --again --stop",
    .run = run_lesson,
    .suggest = suggest_lessons,
    .flags = GW_TAKES_FILE | GW_NOT_IN_SCRIPTS,
};
