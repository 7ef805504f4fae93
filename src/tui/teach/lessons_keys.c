/* The keys of the Lessons view: when each applies, and what it does. */
#include "lessons.h"

#include "pencil.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/language/resume.h"
#include "gammawalk/explore/pencil/pencil.h"
#include "gammawalk/tui/views/stepping.h"

#include <string.h>

static gw_task *task_of(const gw_view *view)
{
    return gw_task_of(view->host->session);
}

static bool off_list(gw_view *view)
{
    return !gw_lessons_on_list(view);
}

static bool off_page(gw_view *view)
{
    return !gw_lessons_on_page(view);
}

/* Practice or the pencil. */
static bool on_exercise(gw_view *view)
{
    return off_list(view) && off_page(view);
}

static bool has_task(gw_view *view)
{
    return gw_task_is_open(task_of(view)) && !gw_lessons_show_working(view);
}

static bool asks(gw_view *view)
{
    return has_task(view) && !task_of(view)->is_goal;
}

static bool asks_for(gw_view *view, gw_value_type type)
{
    return asks(view) && gw_form_has(&task_of(view)->form, type);
}

static bool asks_yes_or_no(gw_view *view)
{
    return asks_for(view, GW_TYPE_YES_NO);
}

static bool asks_for_move(gw_view *view)
{
    return asks_for(view, GW_TYPE_STUCK);
}

static bool asks_for_numbers(gw_view *view)
{
    return asks_for(view, GW_TYPE_NUMBER);
}

static bool asks_for_choice(gw_view *view)
{
    return asks(view) && gw_form_is_choice(&task_of(view)->form);
}

static bool asks_exercise(gw_view *view)
{
    return on_exercise(view) && has_task(view);
}

static bool exercise_is_over(gw_view *view)
{
    return on_exercise(view) && !gw_task_is_open(task_of(view)) && !gw_lessons_show_working(view);
}

static bool reads_page(gw_view *view)
{
    return gw_lessons_on_page(view) && !has_task(view);
}

static bool has_no_goal(gw_view *view)
{
    return gw_lessons_on_page(view) && (!has_task(view) || asks(view));
}

static bool is_cut(gw_view *view)
{
    return off_list(view) && gw_lessons_state_of(view)->screen.is_cut;
}

static bool shows_circle(gw_view *view)
{
    return gw_lessons_picture(view) == &gw_view_circle;
}

static bool shows_register(gw_view *view)
{
    return gw_lessons_picture(view) == &gw_view_register;
}

/* Runs a command whose last word may hold blanks and semicolons. */
static bool run_on(gw_host *host, const char *command, const char *word)
{
    const char *const quote = strchr(word, '\'') == NULL  ? "'"
                              : strchr(word, '"') == NULL ? "\""
                                                          : "";
    return gw_host_run(host, "%s %s%s%s", command, quote, word, quote);
}

static void open_item(gw_view *view, uint32_t code)
{
    gw_contents *const contents = gw_lessons_contents(view);
    const gw_lesson_entry *const entry = gw_contents_chosen(contents);
    if (entry == NULL) {
        const bool practises = contents->cursor == contents->lessons.count + GW_ITEM_PRACTICE;
        gw_host_run(view->host, practises ? "practice" : "pencil");
        return;
    }
    gw_session *const session = view->host->session;
    if (code == GW_KEY_ENTER && gw_resume_is_at(session, entry->name, entry->page_left) &&
        gw_resume_load(session, true, NULL) && gw_lesson_of(session) != NULL) {
        gw_host_run(view->host, "task"); /* which brings the views up to date */
        gw_host_say(view->host, "This is where you left off.");
        return;
    }
    char command[48] = "lesson --continue";
    if (code != GW_KEY_ENTER) {
        snprintf(command, sizeof command, "lesson --page %zu", entry->first_page);
    }
    char *const name = gw_duplicate(entry->name, strlen(entry->name)); /* the list may be remade */
    run_on(view->host, command, name);
    gw_free(name);
}

/* Back on the list the cursor is on the lesson that was left, or after its last page on the next.
 */
static void leave_lesson(gw_view *view, bool is_finished)
{
    const size_t number = gw_lessons_page(view).number;
    if (!gw_host_run(view->host, is_finished ? "lesson --finish" : "lesson --stop")) {
        return;
    }
    gw_lessons_state_of(view)->contents.is_current = false;
    gw_contents *const contents = gw_lessons_contents(view);
    const gw_lesson_entry *entry = gw_contents_chosen(contents);
    if (entry == NULL || !entry->is_of_latest || number < entry->first_page ||
        number > entry->last_page) {
        entry = gw_lesson_list_latest(&contents->lessons);
    }
    const bool has_next = entry != NULL && entry->group != GW_GROUP_FILES &&
                          entry + 1 < contents->lessons.entries + contents->lessons.count;
    if (entry != NULL) {
        contents->cursor = (size_t)(entry - contents->lessons.entries) + (is_finished && has_next);
    }
    if (is_finished && has_next) {
        const bool ends_course =
            entry->group == GW_GROUP_COURSE && entry[1].group != GW_GROUP_COURSE;
        gw_host_say(view->host, "That was the last page. Enter begins %s",
                    ends_course ? "the paper's own results, and m chooses some practice."
                                : "the next lesson.");
    } else if (is_finished && entry != NULL && entry->task_left != 0) {
        gw_host_say(view->host, "That was the last page. Enter opens page %zu, which is not done.",
                    entry->task_left);
    } else if (is_finished) {
        gw_host_say(view->host, "That was the last page. Enter begins the lesson again.");
    } else if (entry != NULL) {
        gw_host_say(view->host,
                    "The lesson is closed, and Enter goes on at page %zu. The other views "
                    "go on from its state.",
                    number);
    }
}

static void next_page(gw_view *view)
{
    if (gw_lessons_page(view).number < gw_lessons_page(view).count) {
        gw_host_run(view->host, "lesson --next");
    } else {
        leave_lesson(view, true);
    }
}

static void close_lesson(gw_view *view)
{
    leave_lesson(view, false);
}

static void close_exercise(gw_view *view)
{
    gw_host_run(view->host, gw_lessons_serve(view, &gw_pencil_attachment) ? "pencil --stop"
                                                                          : "practice --stop");
}

static void close_working(gw_view *view)
{
    gw_page_screen *const screen = &gw_lessons_state_of(view)->screen;
    screen->shows_working = false;
    screen->pager.top = 0;
}

/* An answer that could not be read comes back to be mended, and need not be typed again. */
static void take_answer(gw_view *view, const char *text)
{
    text += strspn(text, " ");
    if (!run_on(view->host, "answer", text) &&
        gw_task_wants_answer(gw_task_of(view->host->session))) {
        gw_host_open_field(view, text, take_answer);
    }
}

void gw_lessons_open_field(gw_view *view, uint32_t code)
{
    const char first[] = {(char)(code == GW_KEY_ENTER || code == GW_KEY_PASTE ? 0 : code), '\0'};
    gw_host_open_field(view, first, take_answer);
}

static void give_hint(gw_view *view)
{
    if (task_of(view)->offers_solution) {
        gw_host_close_field(view->host);
    }
    gw_host_run(view->host, task_of(view)->offers_solution ? "answer ?" : "hint");
}

static void show_text(gw_view *view)
{
    const gw_lesson_page page =
        gw_lessons_on_page(view) ? gw_lessons_page(view) : (gw_lesson_page){0};
    gw_buffer text = {0};
    gw_page_screen_write(&text, view->host, gw_lessons_on_page(view) ? &page : NULL);
    gw_host_clear_status(view->host);
    gw_host_open_report(view->host, "All the text", &text);
}

/* The rows below the main rank give way to those of the view on the page. */
const gw_binding gw_lessons_keys[] = {
    {GW_RANK_MAIN, GW_KEY_ENTER, 0, "Enter", "after the working, go on", "Enter go on",
     .act = close_working, .when = gw_lessons_show_working},
    {GW_RANK_MAIN, GW_KEY_ENTER, 0, "Enter", "type your answer; a digit, x or ( begins it too",
     "Enter answer", .act_on = gw_lessons_open_field, .when = asks},
    {GW_RANK_MAIN, '0', '9', .act_on = gw_lessons_open_field, .when = asks},
    {GW_RANK_MAIN, 'x', .act_on = gw_lessons_open_field, .when = asks},
    {GW_RANK_MAIN, '(', .act_on = gw_lessons_open_field, .when = asks},
    /* Where the field offers certain words, their first letters begin it too. */
    {GW_RANK_MAIN, 'y', .act_on = gw_lessons_open_field, .when = asks_yes_or_no},
    {GW_RANK_MAIN, 'n', .act_on = gw_lessons_open_field, .when = asks_yes_or_no},
    {GW_RANK_MAIN, 'b', .act_on = gw_lessons_open_field, .when = asks_for_move},
    {GW_RANK_MAIN, 'r', .act_on = gw_lessons_open_field, .when = asks_for_move},
    {GW_RANK_MAIN, 's', .act_on = gw_lessons_open_field, .when = asks_for_move},
    {GW_RANK_MAIN, '-', .act_on = gw_lessons_open_field, .when = asks_for_numbers},
    {GW_RANK_MAIN, 'a', 'a' + GW_CHOICES_MAX - 1, .act_on = gw_lessons_open_field,
     .when = asks_for_choice},
    {GW_RANK_MAIN, GW_KEY_PASTE, .act_on = gw_lessons_open_field, .when = asks},
    {GW_RANK_MAIN, '!', 0, "!", "a hint; after the last, the solution", "! hint", .act = give_hint,
     .when = has_task},
    {GW_RANK_MAIN, 'T', 0, "T", "all the text, where the window cannot hold it", .act = show_text,
     .when = is_cut},
    /* By themselves these pictures name Right and Left, which here turn the pages. */
    {GW_RANK_MAIN, ']', .bar = "] slide", .command = "slide", .when = shows_circle},
    {GW_RANK_MAIN, ']', .bar = "] tick", .command = "tick", .when = shows_register},
    {GW_RANK_MAIN, ' ', 0, "Space, Right", "the next page", "Space next", .act = next_page,
     .when = gw_lessons_on_page},
    {GW_RANK_MAIN, GW_KEY_RIGHT, .act = next_page, .when = gw_lessons_on_page},
    /* While a goal is open, the keys that reach it need the room in the bar. */
    {GW_RANK_MAIN, GW_KEY_LEFT, .bar = "Left back", .command = "lesson --back",
     .when = has_no_goal},
    {GW_RANK_MAIN, GW_KEY_ESCAPE, .bar = "Esc leave", .act = close_lesson, .when = has_no_goal},
    {GW_RANK_MAIN, GW_KEY_LEFT, 0, "Left", "the page before", .command = "lesson --back",
     .when = gw_lessons_on_page},
    {GW_RANK_MAIN, GW_KEY_ESCAPE, 0, "Esc", "leave the lesson, keeping its state",
     .act = close_lesson, .when = gw_lessons_on_page},
    {GW_RANK_MAIN, '.', 0, ".", "come back to this page after trying things",
     .command = "lesson --again", .when = gw_lessons_on_page},
    {GW_RANK_MAIN, GW_KEY_ENTER, 0, "Enter", "begin the lesson, or go on with it", "Enter begin",
     .act_on = open_item, .when = gw_lessons_on_list},
    {GW_RANK_MAIN, '.', 0, ".", "begin the lesson again from its first page", .act_on = open_item,
     .when = gw_lessons_on_list},
    {GW_RANK_MAIN, GW_KEY_UP, GW_KEY_DOWN, "Up, Down", "choose a lesson", "Up/Down choose",
     .act_on = gw_view_move_by_key, .when = gw_lessons_on_list},
    {GW_RANK_MAIN, 'p', 0, "p", "begin practice", "p practice", .command = "practice",
     .when = gw_lessons_on_list},
    {GW_RANK_MAIN, 'y', 0, "y", "check your own working with the pencil", "y pencil",
     .command = "pencil", .when = gw_lessons_on_list},
    {GW_RANK_MAIN, 'm', 0, "m", "choose the kind of exercise, or the order",
     .menu = &gw_menu_practice, .when = gw_lessons_on_list},
    {GW_RANK_MAIN, 's', 0, "s", "show your progress, save a copy, or add one", "s progress",
     .menu = &gw_menu_progress, .when = gw_lessons_on_list},
    {GW_RANK_MAIN, GW_KEY_ENTER, .bar = "Enter close", .act = close_exercise,
     .when = exercise_is_over},
    {GW_RANK_MAIN, GW_KEY_ESCAPE, 0, "Esc", "end the practice, or put the pencil down", "Esc end",
     .act = close_exercise, .when = on_exercise},
    {GW_RANK_USUAL, 'g', 0, "g", "give up, and see the working", "g give up", .command = "answer ?",
     .when = asks_exercise},
    {GW_RANK_USUAL, GW_KEY_RIGHT, 0, "Right", "skip this question", "Right skip",
     .command = "task --skip", .when = asks_exercise},
    {GW_RANK_USUAL, GW_KEY_UP, GW_KEY_DOWN, "Up, Down", "scroll", .act_on = gw_view_move_by_key,
     .when = off_list},
    {GW_RANK_USUAL, GW_KEY_ENTER, .act = next_page, .when = reads_page},
    {GW_RANK_USUAL, 'y', .command = "pencil", .when = gw_lessons_on_page},
    {GW_KEYS_TO_EITHER_END, .when = off_page},
    {0}};
