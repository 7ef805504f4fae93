/* The Lessons view: the list, a lesson's page under another view, or an exercise. */
#include "gammawalk/tui/views/host.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/teach/lesson.h"
#include "gammawalk/explore/teach/lesson_list.h"
#include "gammawalk/explore/teach/practice.h"

#include <string.h>

enum { NARRATION_ROWS = 4, NARRATION_COLUMNS = 110 };

typedef struct {
    gw_list names;
    gw_pager text;
    bool reviewed;   /* the working for a wrong answer has been read */
    bool practising; /* which to show when both a lesson and practice are under way */
} lessons_state;

typedef enum { THE_LIST, A_PAGE, AN_EXERCISE } screen;

typedef struct {
    const char *question, *earlier, *verdict, *working;
    bool was_right;
    uint32_t answered, right;
} gw_practice_page;

static gw_practice_page gw_practice_current(const gw_practice *practice)
{
    const gw_reply *const reply = &practice->task.reply;
    return (gw_practice_page){gw_buffer_text(&practice->task.question),
                              gw_buffer_text(&reply->question),
                              gw_buffer_text(&reply->verdict),
                              gw_buffer_text(&reply->working),
                              reply->tone == GW_REPLY_RIGHT,
                              practice->answered,
                              practice->right};
}

static screen showing(const gw_view *view)
{
    lessons_state *const state = view->state;
    const gw_session *const session = view->host->session;
    if (gw_practice_of(session) != NULL && (state->practising || gw_lesson_of(session) == NULL)) {
        return AN_EXERCISE;
    }
    return gw_lesson_of(session) != NULL ? A_PAGE : THE_LIST;
}

/* The view that the lesson's page shows, or NULL. */
static gw_view *held_view(gw_view *view)
{
    static const gw_view_kind *const kinds[] = {[GW_SHOW_WALK] = &gw_view_walk,
                                                [GW_SHOW_JOIN] = &gw_view_join,
                                                [GW_SHOW_CENSUS] = &gw_view_census,
                                                [GW_SHOW_REPORT] = NULL};
    const gw_view_kind *const kind =
        showing(view) == A_PAGE ? kinds[gw_lesson_current(gw_lesson_of(view->host->session)).view]
                                : NULL;
    return kind != NULL ? gw_host_view(view->host, kind) : NULL;
}

/* Practice is the last item of the list. */
static size_t item_count(void)
{
    return gw_lesson_count() + 1;
}

static void draw_list(gw_view *view, gw_area area)
{
    lessons_state *const state = view->state;
    gw_list *const list = &state->names;
    gw_status_draw(view->host, &area,
                   "Choose with Up and Down, and press Enter. The first lessons go "
                   "through the paper in order. p poses exercises; ':lesson FILE' runs your own.");
    area = gw_area_inside(area);
    const size_t end = gw_list_fit(list, item_count(), area.height);
    gw_buffer title = {0};
    for (size_t i = list->top; i < end; i++) {
        const bool practice = i == gw_lesson_count();
        const gw_role role = i == list->cursor ? GW_ROLE_CURSOR : GW_ROLE_PLAIN;
        gw_buffer_reset(&title);
        if (practice) {
            gw_putf(&title, "Exercises at n = %u, checked, with the working",
                    gw_host_order(view->host));
        } else {
            gw_lesson_write_title(&title, i);
        }
        gw_draw_across(area, 0, (int32_t)(i - list->top), GW_MIN(area.width, 90) - 1, role, ' ');
        gw_drawf(area, 0, (int32_t)(i - list->top), role, "%c %-12s%s",
                 i == list->cursor ? '>' : ' ', practice ? "practice" : gw_lesson_name(i),
                 gw_buffer_text(&title));
    }
    gw_list_draw_marks(list, item_count(), area);
    gw_buffer_clear(&title);
}

static void draw_text(gw_view *view, gw_area area, gw_buffer *text)
{
    lessons_state *const state = view->state;
    gw_pager_take(&state->text, text);
    gw_pager_draw(&state->text, gw_area_inside(area));
}

/* What the user's own keys have to say takes the narration's place, where there is no room for
 * both. */
static void draw_narration(gw_view *view, gw_area *area, const gw_lesson_page *page)
{
    const bool wandered = !gw_state_equal(page->state, gw_host_state(view->host));
    const bool has_status = view->host->status_is_error || view->host->busy ||
                            (wandered && view->host->status.length > 0);
    const int32_t width = GW_MIN(area->width - 2, NARRATION_COLUMNS);
    const int32_t rows =
        GW_MIN(GW_MAX(gw_rows_for(page->narration, width), NARRATION_ROWS), area->height / 2);
    const bool roomy = area->height >= 27;
    if (roomy) {
        gw_area strip = gw_area_cut_bottom(area, 2);
        if (has_status) {
            gw_status_draw(view->host, &strip, "");
        }
    }
    gw_area panel = gw_area_cut_bottom(area, rows + 1);
    gw_buffer title = {0};
    gw_put(&title, wandered ? "Your own try; . comes back to this page" : page->title);
    if (!wandered && *page->commands != '\0' && held_view(view) != NULL &&
        strlen(page->commands) + title.length + 8 < (size_t)panel.width) {
        gw_putf(&title, "  :%s", page->commands);
    }
    gw_draw_rule(gw_area_cut_top(&panel, 1), 0, gw_buffer_text(&title));
    gw_buffer_clear(&title);
    panel = (gw_area){panel.x + 1, panel.y, width, panel.height};
    if (has_status && !roomy) {
        gw_draw_wrapped(
            panel, 0, view->host->status_is_error ? GW_ROLE_ERROR : GW_ROLE_PLAIN,
            gw_buffer_text(view->host->busy ? &view->host->progress : &view->host->status));
    } else {
        gw_draw_wrapped(panel, 0, GW_ROLE_PLAIN, page->narration);
    }
}

static void draw_page(gw_view *view, gw_area area)
{
    const gw_lesson_page page = gw_lesson_current(gw_lesson_of(view->host->session));
    draw_narration(view, &area, &page);
    gw_view *const held = held_view(view);
    if (held != NULL) {
        held->kind->draw(held, area);
    } else {
        gw_buffer text = {0};
        gw_drawf(gw_area_cut_top(&area, 1), 1, 0, GW_ROLE_STRONG, "%s%s",
                 *page.commands != '\0' ? ":" : "", page.commands);
        gw_put(&text, page.report);
        draw_text(view, area, &text);
    }
}

static bool is_reviewing(const gw_view *view)
{
    lessons_state *const state = view->state;
    return *gw_practice_current(gw_practice_of(view->host->session)).working != '\0' &&
           !state->reviewed;
}

/* After a wrong answer the working has the screen, until Enter brings the next exercise. */
static void draw_exercise(gw_view *view, gw_area area)
{
    const gw_practice_page page = gw_practice_current(gw_practice_of(view->host->session));
    const bool reviewing = is_reviewing(view);
    gw_buffer text = {0};
    gw_status_draw(view->host, &area,
                   reviewing ? "Down shows more of the working. Enter goes on to the next exercise."
                             : "Work it out with a pencil, then press Enter and type your answer.");
    if (*page.verdict != '\0') {
        const gw_role role = page.was_right ? GW_ROLE_CHOSEN : GW_ROLE_ERROR;
        gw_area_cut_top(&area, gw_draw_wrapped(gw_area_inside(area), 0, role, page.verdict));
    }
    gw_putf(&text, "Exercise %u", page.answered + !reviewing);
    gw_draw_rule(gw_area_cut_top(&area, 1), 0, text.data);
    gw_buffer_reset(&text);
    gw_putf(&text, "%s\n%s", reviewing ? page.earlier : page.question,
            reviewing ? page.working : "");
    draw_text(view, area, &text);
}

static void answer(gw_view *view)
{
    lessons_state *const state = view->state;
    if (is_reviewing(view)) {
        state->reviewed = true;
        state->text.top = 0;
        return;
    }
    gw_host_open_prompt(view->host, "answer ");
}

/* After the last page comes the list, at the next lesson. */
static void next_page(gw_view *view)
{
    lessons_state *const state = view->state;
    const gw_lesson_page page = gw_lesson_current(gw_lesson_of(view->host->session));
    if (page.number < page.count) {
        gw_host_run(view->host, "lesson --next");
        return;
    }
    gw_buffer title = {0};
    for (size_t i = 0; i < gw_lesson_count(); i++) {
        gw_buffer_reset(&title);
        gw_lesson_write_title(&title, i);
        state->names.cursor =
            strcmp(gw_buffer_text(&title), page.title) == 0 ? i + 1 : state->names.cursor;
    }
    gw_buffer_clear(&title);
    if (gw_host_run(view->host, "lesson --stop")) {
        gw_host_say(
            view->host,
            "That was the last page. Enter begins the next lesson, and 1 goes on from here.");
    }
}

static void draw(gw_view *view, gw_area area)
{
    if (showing(view) == AN_EXERCISE) {
        draw_exercise(view, area);
    } else if (showing(view) == A_PAGE) {
        draw_page(view, area);
    } else {
        draw_list(view, area);
    }
}

static void summarise(gw_buffer *out, gw_view *view)
{
    if (showing(view) == AN_EXERCISE) {
        const gw_practice_page page = gw_practice_current(gw_practice_of(view->host->session));
        gw_putf(out, "%u of %u right", page.right, page.answered);
    } else if (showing(view) == A_PAGE) {
        const gw_lesson_page page = gw_lesson_current(gw_lesson_of(view->host->session));
        gw_putf(out, "page %zu of %zu", page.number, page.count);
    }
}

static void move(gw_view *view, gw_motion motion)
{
    lessons_state *const state = view->state;
    gw_view *const held = held_view(view);
    if (held != NULL) {
        held->kind->move(held, motion);
    } else if (showing(view) == THE_LIST) {
        gw_list_move(&state->names, item_count(), motion);
    } else {
        gw_pager_move(&state->text, motion);
    }
}

static void open_item(gw_view *view)
{
    lessons_state *const state = view->state;
    const size_t item = state->names.cursor;
    if (item < gw_lesson_count()) {
        gw_host_run(view->host, "lesson %s", gw_lesson_name(item));
    } else {
        gw_host_run(view->host, "practice");
    }
}

static bool take_request(gw_view *view, gw_request request)
{
    lessons_state *const state = view->state;
    if (request != GW_WANT_REPLY) {
        return false;
    }
    state->practising = gw_session_latest_is(view->host->session, &gw_practice_attachment);
    state->reviewed = false;
    state->text.top = 0;
    return true;
}

/* An answer that could not be read comes back to be mended, and need not be typed again. */
static void refused(gw_view *view, const char *line)
{
    if (gw_practice_of(view->host->session) != NULL &&
        strncmp(line, "answer ", strlen("answer ")) == 0) {
        gw_host_open_prompt(view->host, line);
    }
}

static void destroy(gw_view *view)
{
    lessons_state *const state = view->state;
    gw_pager_clear(&state->text);
}

static bool on_list(gw_view *view)
{
    return showing(view) == THE_LIST;
}

static bool on_page(gw_view *view)
{
    return showing(view) == A_PAGE;
}

static bool on_exercise(gw_view *view)
{
    return showing(view) == AN_EXERCISE;
}

static bool off_list(gw_view *view)
{
    return showing(view) != THE_LIST;
}

static bool off_page(gw_view *view)
{
    return showing(view) != A_PAGE;
}

/* The rows below the main rank give way to those of the view on the page. */
static const gw_binding keys[] = {
    {GW_RANK_MAIN, ' ', 0, "Space, Right", "the next page", "Space next", .act = next_page,
     .when = on_page},
    {GW_RANK_MAIN, GW_KEY_RIGHT, .act = next_page, .when = on_page},
    {GW_RANK_MAIN, GW_KEY_LEFT, 0, "Left", "the page before", "Left back",
     .command = "lesson --back", .when = on_page},
    {GW_RANK_MAIN, GW_KEY_ESCAPE, 0, "Esc", "leave the lesson, keeping its state", "Esc leave",
     .command = "lesson --stop", .when = on_page},
    {GW_RANK_MAIN, '.', 0, ".", "come back to this page after trying things", ". this page",
     .command = "lesson --again", .when = on_page},
    {GW_RANK_MAIN, GW_KEY_ENTER, 0, "Enter", "begin the lesson", "Enter begin", .act = open_item,
     .when = on_list},
    {GW_RANK_MAIN, 'p', 0, "p", "begin practice", "p practice", .command = "practice",
     .when = on_list},
    {GW_RANK_MAIN, GW_KEY_ENTER, 0, "Enter", "type your answer; after a wrong one, go on",
     "Enter answer", .act = answer, .when = on_exercise},
    {GW_RANK_MAIN, 'g', 0, "g", "give up, and see the working", "g give up", .command = "answer ?",
     .when = on_exercise},
    {GW_RANK_MAIN, GW_KEY_ESCAPE, 0, "Esc", "end the practice", "Esc end",
     .command = "practice --stop", .when = on_exercise},
    {GW_RANK_MAIN, GW_KEY_UP, GW_KEY_DOWN, "Up, Down", "choose a lesson", "Up/Down choose",
     .act_on = gw_view_move_by_key, .when = on_list},
    {GW_RANK_USUAL, GW_KEY_UP, GW_KEY_DOWN, "Up, Down", "scroll", .act_on = gw_view_move_by_key,
     .when = off_list},
    {GW_RANK_USUAL, GW_KEY_ENTER, .act = next_page, .when = on_page},
    {GW_KEYS_TO_EITHER_END, .when = off_page},
    {0}};

const gw_view_kind gw_view_lessons = {
    .name = "Lessons",
    .guide =
        "A lesson is a row of pages. Each sets up the state that it speaks of, and the view above "
        "its words takes keys: walk, join pairs, or go to another view and return with 5. The "
        "key . puts the page's state back.\n\n"
        "Every example, table and figure of the paper has a lesson by its number. Practice poses "
        "exercises at the current order, and shows the working after a wrong answer.",
    .keys = keys,
    .state_size = sizeof(lessons_state),
    .needs_every_row = true,
    .destroy = destroy,
    .held = held_view,
    .take_request = take_request,
    .refused = refused,
    .draw = draw,
    .summarise = summarise,
    .move = move};
