#include "gammawalk/explore/teach/lesson_report.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/report/notes.h"
#include "gammawalk/explore/teach/lesson_list.h"
#include "gammawalk/text/wrap.h"

#include <string.h>

/* Of 24 rows, those that are neither the top row, the rule over the text, nor the key bar. */
enum { PAGE_ROWS = 21, VIEW_ROWS = 14, REPORT_ROWS = 9 };

static void put_builtin(gw_json *json, size_t index)
{
    gw_buffer text = {0};
    gw_words names = {0};
    gw_json_open_object(json);
    gw_json_put_text(json, "name", gw_lesson_name(index));
    gw_lesson_write_title(&text, index);
    gw_json_put_text(json, "title", gw_buffer_text(&text));
    gw_buffer_reset(&text);
    gw_lesson_write_names(&text, index);
    gw_words_split(&names, gw_buffer_text(&text));
    if (gw_json_key(json, "aliases")) {
        gw_json_open_array(json);
        for (size_t i = 1; i < names.count; i++) {
            gw_json_text(json, names.items[i]);
        }
        gw_json_close_array(json);
    }
    gw_json_close_object(json);
    gw_words_clear(&names);
    gw_buffer_clear(&text);
}

static void put_entry(gw_json *json, const gw_lesson_entry *entry)
{
    static const char *const groups[] = {"course", "paper", "rest", "files"};
    gw_json_open_object(json);
    gw_json_put_text(json, "name", entry->name);
    gw_json_put_text(json, "title", entry->title);
    gw_json_put_text(json, "group", groups[entry->group]);
    gw_json_put_number(json, "page", entry->page_left != 0 ? entry->page_left : entry->first_page);
    gw_json_put_number(json, "tasks", entry->tasks);
    gw_json_put_number(json, "tasks_done", entry->tasks_done);
    gw_json_put_bool(json, "done", entry->is_done);
    gw_json_put_number(json, "new_pages", entry->new_pages);
    gw_json_close_object(json);
}

static void put_list(gw_json *json, const gw_lesson_list *list)
{
    if (gw_json_key(json, "lessons")) {
        gw_json_open_array(json);
        for (size_t i = 0; i < gw_lesson_count(); i++) {
            put_builtin(json, i);
        }
        gw_json_close_array(json);
    }
    if (gw_json_key(json, "contents")) {
        gw_json_open_array(json);
        for (size_t i = 0; i < list->count; i++) {
            put_entry(json, &list->entries[i]);
        }
        gw_json_close_array(json);
    }
}

static void write_list(gw_report *report, const gw_lesson_list *list)
{
    enum { NAME_WIDTH = 12 };
    gw_buffer title = {0};
    for (size_t i = 0; i < list->count; i++) {
        const gw_lesson_entry *const entry = &list->entries[i];
        if (i == 0 || entry->group != entry[-1].group) {
            gw_putf(report->out, "%s%s\n", i > 0 ? "\n" : "", gw_lesson_group_title(entry->group));
        }
        gw_buffer_reset(&title);
        gw_put(&title, entry->title);
        if (entry->new_pages > 0 ||
            (!entry->is_done && (entry->page_left != 0 || entry->tasks_done > 0))) {
            gw_put(&title, " (");
            gw_lesson_write_progress(&title, entry);
            gw_put(&title, ")");
        }
        const char *const tick = entry->is_done ? "  [x] " : "  [ ] ";
        gw_putf(report->out, "%s%-*s  ", tick, NAME_WIDTH, entry->label);
        gw_put_wrapped(report->out, gw_buffer_text(&title),
                       strlen(tick) + GW_MAX(strlen(entry->label), NAME_WIDTH) + 2,
                       gw_report_width(report));
    }
    gw_buffer_clear(&title);
}

void gw_lesson_report_list(gw_call *call)
{
    gw_lesson_list list = {0};
    gw_lesson_list_make(&list, call->session);
    if (call->report->json != NULL) {
        put_list(call->report->json, &list);
    } else {
        write_list(call->report, &list);
        gw_report_line(call->report,
                       "\nBegin with 'lesson %s'. Add --step to go a page at a time and do its "
                       "tasks. %s'lesson FILE' runs a lesson of your own.",
                       gw_lesson_name(0),
                       gw_lesson_list_next(&list) != NULL
                           ? "'lesson --continue' goes on where you left off. "
                           : "");
    }
    gw_lesson_list_clear(&list);
}

static void put_page_keys(gw_json *json, const gw_lesson_page *page)
{
    gw_json_put_number(json, "page", page->number);
    gw_json_put_text(json, "narration", page->narration);
    gw_json_put_text(json, "commands", page->commands);
    gw_json_put_text(json, "report", page->report);
}

/* A task may name the keys of its picture, which the line shell does not have. */
static const char *const commands_for_keys[] = {
    [GW_SHOW_WALK] = "'step b', 'step r', 'undo', 'start V', 'greedy RULE', 'keep' or 'pencil'",
    [GW_SHOW_JOIN] = "'join' or 'split' with a pair's letter",
    [GW_SHOW_CENSUS] = "'find --span' with a span, to load a cycle",
    [GW_SHOW_CIRCLE] = "'slide' for ] and 'slide -1' for [",
    [GW_SHOW_REGISTER] = "'tick' for ] and 'tick -1' for [",
    [GW_SHOW_ROW] = "'next' for ], 'back' for [, 'step b' or 'step r', and then 'row'",
    [GW_SHOW_COMPONENTS] = "'components --apply' with a product of factors, each in brackets",
    [GW_SHOW_MASSEY] = "'massey --at' with the number of bits to read"};

void gw_lesson_report_page(gw_call *call, const gw_lesson_page *page, const gw_task *task)
{
    gw_report *const report = call->report;
    if (report->json != NULL) {
        gw_json_put_text(report->json, "title", page->title);
        gw_json_put_number(report->json, "page_count", page->count);
        put_page_keys(report->json, page);
        gw_task_report(call, task);
    } else if (gw_report_wants_state(report)) {
        gw_report_line(report, "%s (page %zu of %zu)", page->title, page->number, page->count);
        gw_putf(report->out, "\n%s%s", page->transcript, task == NULL ? "\n" : "");
        gw_task_say_how(call, task);
        if (page->is_goal && !page->is_bare && commands_for_keys[page->view] != NULL) {
            gw_report_line(report, "In place of the explorer's keys, type %s.",
                           commands_for_keys[page->view]);
        }
        gw_report_line(report, "%s, and 'lesson --again' returns to this one.",
                       page->number < page->count ? "'lesson --next' turns the page"
                                                  : "'lesson --back' turns back a page");
    }
}

static bool has_task(const gw_lesson_page *page)
{
    return *page->question != '\0';
}

static void put_page(gw_json *json, const gw_lesson_page *page)
{
    gw_buffer why_not = {0};
    gw_json_open_object(json);
    put_page_keys(json, page);
    if (!has_task(page)) {
        gw_json_put_text(json, "task", NULL);
    } else if (gw_json_key(json, "task")) {
        gw_json_open_object(json);
        gw_json_put_text(json, "kind", page->is_goal ? "goal" : "ask");
        gw_json_put_text(json, "question", page->question);
        gw_json_close_object(json);
    }
    gw_json_put_bool(json, "fits", gw_lesson_page_fits(&why_not, page));
    gw_json_close_object(json);
    gw_buffer_clear(&why_not);
}

static void put_answer(gw_json *json, const gw_lesson_page *page)
{
    if (has_task(page)) {
        gw_json_open_object(json);
        gw_json_put_number(json, "page", page->number);
        gw_json_put_text(json, "answer", *page->answer != '\0' ? page->answer : NULL);
        gw_json_close_object(json);
    }
}

static void put_each_page(gw_json *json, const char *key, const gw_lesson *lesson,
                          void (*put)(gw_json *json, const gw_lesson_page *page))
{
    if (gw_json_key(json, key)) {
        gw_json_open_array(json);
        for (size_t number = 1; number <= gw_lesson_page_count(lesson); number++) {
            const gw_lesson_page page = gw_lesson_page_at(lesson, number);
            put(json, &page);
        }
        gw_json_close_array(json);
    }
}

static void write_answers(gw_buffer *out, const gw_lesson *lesson, size_t first)
{
    const char *heading = "\n--- Answers ---\n";
    gw_buffer text = {0};
    for (size_t number = first; number <= gw_lesson_page_count(lesson); number++) {
        const gw_lesson_page page = gw_lesson_page_at(lesson, number);
        if (*page.answer == '\0' && *page.then == '\0') {
            continue;
        }
        gw_buffer_reset(&text);
        gw_putf(&text, "%s%s", page.is_goal && *page.answer != '\0' ? "gammawalk> " : "",
                page.answer);
        gw_putf(&text, "%s%s", text.length > 0 && *page.then != '\0' ? "\n" : "", page.then);
        gw_putf(out, "%sPage %-4zu", heading, number);
        gw_put_wrapped(out, gw_buffer_text(&text), strlen("Page 123 "), GW_LESSON_WIDTH);
        heading = "";
    }
    gw_buffer_clear(&text);
}

void gw_lesson_report_whole(gw_call *call, const gw_lesson *lesson, size_t first)
{
    const gw_lesson_page opening = gw_lesson_page_at(lesson, first);
    gw_json *const json = call->report->json;
    if (json != NULL) {
        gw_json_put_text(json, "title", opening.title);
        gw_json_put_number(json, "page_count", opening.count);
        gw_json_put_number(json, "first_page", first);
        put_each_page(json, "pages", lesson, put_page);
        put_each_page(json, "answers", lesson, put_answer);
        return;
    }
    gw_report_line(call->report, "%s", opening.title);
    for (size_t number = first; number <= opening.count; number++) {
        gw_putf(call->report->out, "\n--- %zu of %zu ---\n%s", number, opening.count,
                gw_lesson_page_at(lesson, number).transcript);
    }
    write_answers(call->report->out, lesson, first);
}

/* Counts no further than a window could matter. */
static int32_t rows_of(const char *before, const char *text)
{
    enum { ENOUGH = 1000 };
    gw_buffer whole = {0};
    gw_putf(&whole, "%s%s", before, text);
    int32_t rows = 0;
    for (const char *at = gw_buffer_text(&whole); *at != '\0' && rows < ENOUGH; rows++) {
        gw_wrap_line(at, GW_LESSON_WIDTH, &at);
    }
    gw_buffer_clear(&whole);
    return rows;
}

int32_t gw_lesson_picture_rows(const gw_lesson_page *page)
{
    if (page->is_bare || page->view != GW_SHOW_REPORT) {
        return page->is_bare ? 0 : VIEW_ROWS;
    }
    int32_t rows = 1; /* for the command */
    for (const char *at = page->report; *at != '\0' && rows < REPORT_ROWS; rows++) {
        gw_wrap_line(at, GW_LESSON_WIDTH, &at);
    }
    return rows;
}

bool gw_lesson_marked_lines(size_t *first, size_t *last, const gw_lesson_page *page)
{
    *first = SIZE_MAX;
    *last = 0;
    for (size_t i = 0; i < page->quotes->count; i++) {
        const char *const found = strstr(page->report, page->quotes->items[i]);
        size_t line = 0;
        for (const char *at = page->report; found != NULL && *at != '\0'; line++) {
            gw_wrap_line(at, GW_LESSON_WIDTH, &at);
            if (at > found) {
                *first = GW_MIN(*first, line);
                *last = GW_MAX(*last, line);
                break;
            }
        }
    }
    return *first != SIZE_MAX;
}

static void check_rows(gw_buffer *why_not, const char *what, int32_t rows, int32_t room)
{
    if (rows > room) {
        gw_note_add(why_not, "%s %d rows, and there is room for %d.", what, rows, room);
    }
}

bool gw_lesson_page_fits(gw_buffer *why_not, const gw_lesson_page *page)
{
    const size_t before = why_not->length;
    const int32_t field = has_task(page) ? 1 : 0;
    const int32_t room = PAGE_ROWS - gw_lesson_picture_rows(page) - field;
    const int32_t narration = rows_of("", page->narration);
    check_rows(why_not, "The narration takes", narration, room);
    for (size_t i = 0; i < page->hints->count; i++) {
        check_rows(why_not, "The question and a hint take",
                   rows_of("", page->question) + rows_of("Hint 1 of 2: ", page->hints->items[i]),
                   room);
    }
    for (size_t i = 0; i < page->replies->count; i++) {
        check_rows(why_not, "The question and a reply take",
                   rows_of("", page->question) +
                       rows_of("Not right: 1234. ", page->replies->items[i]),
                   room);
    }
    check_rows(why_not, "What follows the task takes", rows_of("Right. ", page->then), room);
    size_t first = 0;
    size_t last = 0;
    const int32_t beside_text = PAGE_ROWS - narration - 2 * field - 1; /* less the command's row */
    if (gw_lesson_marked_lines(&first, &last, page) && rows_of("", page->report) > beside_text) {
        check_rows(why_not, "From the first marked text to the last takes",
                   (int32_t)(last - first) + 1, beside_text - 1);
    }
    return why_not->length == before;
}

void gw_lesson_report_fit(gw_call *call, const gw_lesson *lesson)
{
    const size_t count = gw_lesson_page_count(lesson);
    gw_buffer why_not = {0};
    size_t tasks = 0;
    size_t misfits = 0;
    for (size_t number = 1; number <= count; number++) {
        const gw_lesson_page page = gw_lesson_page_at(lesson, number);
        tasks += has_task(&page);
        gw_buffer_reset(&why_not);
        if (!gw_lesson_page_fits(&why_not, &page)) {
            gw_report_line(call->report, "Page %zu: %s", number, gw_buffer_text(&why_not));
            misfits++;
        }
    }
    gw_buffer_reset(&why_not);
    gw_put_counted(&why_not, count, "page");
    gw_put(&why_not, ", ");
    gw_put_counted(&why_not, tasks, "task");
    gw_report_line(call->report, "%s; %s page fits a window of 80x24.", gw_buffer_text(&why_not),
                   misfits == 0 ? "every" : "not every");
    if (call->report->json != NULL) {
        gw_json_put_bool(call->report->json, "fits", misfits == 0);
    }
    gw_buffer_clear(&why_not);
}
