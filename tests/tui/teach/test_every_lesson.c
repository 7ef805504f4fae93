/* Plays every built-in lesson in a terminal of 80x24, or only the lesson or the file that
 * $GAMMAWALK_LESSON names. A session of this program's own keeps step with the terminal, and says
 * what each page is to show. */
#include "support/user.h"

#include "gammawalk/explore/pencil/pencil.h"
#include "gammawalk/explore/teach/lesson_report.h"

#include <ctype.h>
#include <stdlib.h>

static gw_session model;
static char place[256];

static gw_lesson_page page_now(void)
{
    return gw_lesson_current(gw_lesson_of(&model));
}

static void require(bool ok, const char *what)
{
    expect(ok, format("%s: %s", place, what));
}

static void see_text(const char *text, const char *what)
{
    char *const words = unwrapped(text);
    require(terminal_wait(&tty, rests_on, words), format("%s in sight: \"%.300s\"", what, words));
    free(words);
}

static bool is_marked(VTermScreenCell cell)
{
    enum { OLIVE = 100 };
    return cell.attrs.reverse && VTERM_COLOR_IS_INDEXED(&cell.fg) && cell.fg.indexed.idx == OLIVE;
}

/* Each run of marked cells, between bars. */
static void write_marked(gw_buffer *out)
{
    gw_put_char(out, '|');
    for (int32_t at = tty.columns; at < (tty.rows - 1) * tty.columns; at++) {
        const VTermScreenCell cell = terminal_cell(&tty, at % tty.columns, at / tty.columns);
        const uint32_t code = GW_MAX(cell.chars[0], ' ');
        if (is_marked(cell)) {
            gw_put(out, code == L'Γ'   ? "Gamma"
                        : code == L'Ψ' ? "Psi"
                        : code > '~'   ? "*"
                                       : format("%c", (char)code));
        } else if (out->data[out->length - 1] != '|') {
            gw_put_char(out, '|');
        }
    }
}

static bool has_number(const char *text, uint32_t number)
{
    for (const char *at = text; *at != '\0'; at++) {
        if (isdigit((uint8_t)*at) && !isdigit((uint8_t)at[-1]) && strtoul(at, NULL, 10) == number) {
            return true;
        }
    }
    return false;
}

static void check_marks(const gw_lesson_page *page)
{
    gw_buffer marked = {0};
    write_marked(&marked);
    for (size_t i = 0; i < page->quotes->count; i++) {
        require(strstr(marked.data, page->quotes->items[i]) != NULL,
                format("\"%s\" to be marked", page->quotes->items[i]));
    }
    for (size_t i = 0; i < page->marks->mark_count; i++) {
        const gw_marked mark = page->marks->marks[i];
        require(mark.to != 0 ? marked.length > 1 : has_number(marked.data, mark.from),
                format("the mark at vertex %u to be in sight", mark.from));
    }
    require(page->marks->marked_parts == 0 || marked.length > 1, "the marked part to be in sight");
    gw_buffer_clear(&marked);
}

/* How often the text has these words by themselves, and not within a longer word or sum. */
static size_t count_whole(const char *text, const char *words)
{
    char *const all = unwrapped(text);
    const size_t length = strlen(words);
    size_t count = 0;
    for (const char *at = strstr(all, words); at != NULL; at = strstr(at + 1, words)) {
        const bool begins =
            at == all || (!isalnum((uint8_t)at[-1]) && strchr("^_+", at[-1]) == NULL &&
                          (at == all + 1 || at[-2] != '+'));
        count += begins && !isalnum((uint8_t)at[length]) && strncmp(at + length, " +", 2) != 0;
    }
    free(all);
    return count;
}

/* The narration may have the answer, among others. A picture or a table may have a small number for
 * another reason, as a vertex, so that counts only beside a word that names a result. */
static bool shows_answer(const gw_lesson_page *page)
{
    static const char *const beside[][2] = {{"span ", ""},     {"period ", ""}, {"degree ", ""},
                                            {"", " spanning"}, {"", " cycles"}, {"", " trees"},
                                            {"answer is ", ""}};
    gw_buffer screen = {0};
    for (int32_t y = 1; y < tty.rows - 1; y++) {
        gw_putf(&screen, "%s\n", terminal_row(&tty, y));
    }
    const bool is_small = strlen(page->answer) <= 2;
    bool shows = false;
    for (size_t i = 0; *page->answer != '\0' && i < (is_small ? GW_COUNT(beside) : 1); i++) {
        const char *const words =
            is_small ? format("%s%s%s", beside[i][0], page->answer, beside[i][1]) : page->answer;
        shows |= count_whole(screen.data, words) > count_whole(page->narration, words);
    }
    gw_buffer_clear(&screen);
    return shows;
}

/* The narration may give way to a reply, but only once the screen is full. */
static void check_no_room_is_wasted(const gw_lesson_page *page)
{
    char *const narration = unwrapped(page->narration);
    for (int32_t y = 1; y < tty.rows - 1 && !shows_words(&tty, narration); y++) {
        require(*terminal_row(&tty, y) != '\0', "no row to be blank while the text is cut");
    }
    free(narration);
}

static void check_nothing_is_given_away(const gw_lesson_page *page, bool has_had_hint)
{
    char *const then = unwrapped(page->then);
    require(*then == '\0' || !shows_words(&tty, then), "what follows the task to wait");
    require(has_had_hint || !shows_answer(page),
            format("the solution \"%s\" to be out of sight", page->answer));
    require(shows_words(&tty, "! hint"), "the task to be open");
    free(then);
}

/* One that can be read as an answer to the open task. */
static const char *wrong_answer(void)
{
    static const char *const tries[] = {"1",  "2",   "3",    "x + 1", "1 2", "yes",
                                        "no", "red", "blue", "a",     "b"};
    const gw_task *const task = gw_task_of(&model);
    const char *found = NULL;
    for (size_t i = 0; i < GW_COUNT(tries) && found == NULL; i++) {
        gw_task draft = {0};
        gw_task_copy(&draft, task);
        const bool is_read = task->source->check(&draft, tries[i], &(gw_reading){0}, &(gw_call){0});
        found = is_read && !draft.mark.right ? tries[i] : NULL;
        gw_task_clear(&draft);
    }
    require(found != NULL, "some answer to be wrong");
    return found;
}

static void try_wrongly(const gw_lesson_page *page)
{
    if (page->is_goal) {
        command("answer 1");
        see_text("This task wants no answer", "the refusal");
    } else {
        press(format(ENTER "%s" ENTER, wrong_answer()));
        see_text("Not right", "the verdict");
    }
    see_text(page->question, "the question");
    check_nothing_is_given_away(page, false);
    check_no_room_is_wasted(page);
}

static void take_hints(const gw_lesson_page *page)
{
    for (size_t i = 0; i < page->hints->count; i++) {
        press("!");
        see_text(format("Hint %zu of %zu:", i + 1, page->hints->count), "the hint");
        see_text(page->hints->items[i], "the hint");
        see_text(page->question, "the question");
        check_nothing_is_given_away(page, true);
        check_no_room_is_wasted(page);
    }
}

/* The terminal is given each line that the model gives away. */
static void work_the_pencil(void)
{
    run(&model, "pencil");
    press("y");
    while (gw_task_is_open(gw_task_of(&model))) {
        press(format(ENTER "%s" ENTER, value(&model, "answer ?", "expected")));
    }
    run(&model, "pencil --stop");
    see_text("Enter close", "the end of the pencil");
    press(ENTER);
}

/* A report opens on top of the page, and is closed again. */
static void type_solution(const char *line)
{
    gw_buffer report = {0};
    assert_true(gw_dispatch_line(&model, line, &(gw_output){.out = &report, .brief = true}, NULL));
    require(gw_task_of(&model)->status == GW_TASK_DONE, "the solution to reach the goal");
    command(line);
    if (report.length > 0 && model.request != GW_WANT_CENSUS) {
        see("Esc close");
        press(ENTER);
    }
    gw_buffer_clear(&report);
}

static void solve(const gw_lesson_page *page)
{
    if (!page->is_goal) {
        press(format(ENTER "%s" ENTER, page->answer));
    } else if (*page->answer != '\0') {
        type_solution(page->answer);
    } else {
        work_the_pencil();
    }
    see_text(page->is_goal ? "Done." : "Right.", "the verdict");
    see_text(page_now().then, "what follows the task");
}

static void play_page(const char *name)
{
    const gw_lesson_page page = page_now();
    gw_buffer why_not = {0};
    snprintf(place, sizeof place, "on page %zu of %s", page.number, name);
    see_text(format("page %zu of %zu", page.number, page.count), "the page's number");
    const bool fits = gw_lesson_page_fits(&why_not, &page);
    require(fits, format("it to fit. %s", gw_buffer_text(&why_not)));
    gw_buffer_clear(&why_not);
    see_text(page.narration, "the narration");
    check_marks(&page);
    if (*page.question != '\0') {
        check_nothing_is_given_away(&page, false);
        try_wrongly(&page);
        take_hints(&page);
        solve(&page);
    }
}

static void play(void **state)
{
    const char *const name = *state;
    gw_session_clear(&model);
    gw_session_init(&model, 1);
    model.in_explorer = true;
    run(&model, format("lesson '%s' --page 1", name));
    explore(format("gammawalk -i lesson '%s' --page 1", name));
    for (play_page(name); page_now().number < page_now().count; play_page(name)) {
        run(&model, "lesson --next");
        press(" ");
    }
    press(" ");
    see_text("That was the last page. Enter", "the list");
    require(shows_words(&tty, "[x]"), "the lesson to be ticked");
    quit();
}

static int leave(void **unused)
{
    gw_session_clear(&model);
    return leave_terminal(unused);
}

int main(void)
{
    const char *const only = getenv("GAMMAWALK_LESSON");
    const size_t count = only != NULL ? 1 : gw_lesson_count();
    struct CMUnitTest *const tests = gw_alloc(count, sizeof *tests);
    for (size_t i = 0; i < count; i++) {
        const char *const name = only != NULL ? only : gw_lesson_name(i);
        tests[i] =
            (struct CMUnitTest){.name = name, .test_func = play, .initial_state = strdup(name)};
    }
    const int failures = _cmocka_run_group_tests("lessons", tests, count, NULL, leave);
    for (size_t i = 0; i < count; i++) {
        free(tests[i].initial_state);
    }
    gw_free(tests);
    return failures;
}
