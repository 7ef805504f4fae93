/* The Lessons view: the list, a lesson's page beside a live view, or an exercise. */
#include "gammawalk/tui/views/view.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/teach/lesson.h"
#include "gammawalk/explore/teach/practice.h"
#include "gammawalk/tui/widgets/prompt.h"

#include <string.h>

enum { NARRATION_ROWS = 4, NARRATION_COLUMNS = 110 };

static gw_context showing(const gw_ui *ui)
{
    const gw_session *const session = ui->session;
    if (gw_practice_of(session) != NULL &&
        (ui->lessons.practising || gw_lesson_of(session) == NULL)) {
        return GW_IN_PRACTICE;
    }
    return gw_lesson_of(session) != NULL ? GW_IN_LESSON : GW_IN_LESSON_LIST;
}

/* The live view on the lesson's page, or NULL. */
static const gw_view *held_view(const gw_ui *ui)
{
    static const gw_view *const views[] = {[GW_SHOW_WALK] = &gw_view_walk,
                                           [GW_SHOW_JOIN] = &gw_view_join,
                                           [GW_SHOW_CENSUS] = &gw_view_census,
                                           [GW_SHOW_REPORT] = NULL};
    return showing(ui) == GW_IN_LESSON ? views[gw_lesson_current(gw_lesson_of(ui->session)).view]
                                       : NULL;
}

/* Practice is the last item of the list. */
static size_t item_count(void)
{
    return gw_lesson_count() + 1;
}

static void draw_list(gw_ui *ui, gw_area area)
{
    gw_list *const list = &ui->lessons.names;
    gw_view_draw_status(
        ui, &area,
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
            gw_putf(&title, "Exercises at n = %u, checked, with the working", gw_ui_order(ui));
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

static void draw_text(gw_ui *ui, gw_area area, gw_buffer *text)
{
    gw_pager_take(&ui->lessons.text, text);
    gw_pager_draw(&ui->lessons.text, gw_area_inside(area));
}

/* What the user's own keys have to say takes the narration's place, where there is no room for
 * both. */
static void draw_narration(gw_ui *ui, gw_area *area, const gw_lesson_page *page)
{
    const bool wandered = !gw_state_equal(page->state, &ui->session->state);
    const bool has_status =
        ui->status_is_error || ui->busy.active || (wandered && ui->status.length > 0);
    const int32_t width = GW_MIN(area->width - 2, NARRATION_COLUMNS);
    const int32_t rows =
        GW_MIN(GW_MAX(gw_rows_for(page->narration, width), NARRATION_ROWS), area->height / 2);
    const bool roomy = area->height >= 27;
    if (roomy) {
        gw_area strip = gw_area_cut_bottom(area, 2);
        if (has_status) {
            gw_view_draw_status(ui, &strip, "");
        }
    }
    gw_area panel = gw_area_cut_bottom(area, rows + 1);
    gw_buffer title = {0};
    gw_put(&title, wandered ? "Your own try; . comes back to this page" : page->title);
    if (!wandered && *page->commands != '\0' && held_view(ui) != NULL &&
        strlen(page->commands) + title.length + 8 < (size_t)panel.width) {
        gw_putf(&title, "  :%s", page->commands);
    }
    gw_draw_rule(gw_area_cut_top(&panel, 1), 0, gw_buffer_text(&title));
    gw_buffer_clear(&title);
    panel = (gw_area){panel.x + 1, panel.y, width, panel.height};
    if (has_status && !roomy) {
        gw_draw_wrapped(panel, 0, ui->status_is_error ? GW_ROLE_ERROR : GW_ROLE_PLAIN,
                        gw_buffer_text(ui->busy.active ? &ui->busy.progress : &ui->status));
    } else {
        gw_draw_wrapped(panel, 0, GW_ROLE_PLAIN, page->narration);
    }
}

static void draw_page(gw_ui *ui, gw_area area)
{
    const gw_lesson_page page = gw_lesson_current(gw_lesson_of(ui->session));
    draw_narration(ui, &area, &page);
    if (page.view == GW_SHOW_WALK) {
        gw_walk_draw_panes(ui, area);
    } else if (page.view == GW_SHOW_JOIN) {
        gw_join_draw_panes(ui, area);
    } else if (page.view == GW_SHOW_CENSUS) {
        gw_census_draw_chart(ui, area);
    } else {
        gw_buffer text = {0};
        gw_drawf(gw_area_cut_top(&area, 1), 1, 0, GW_ROLE_STRONG, "%s%s",
                 *page.commands != '\0' ? ":" : "", page.commands);
        gw_put(&text, page.report);
        draw_text(ui, area, &text);
    }
}

static bool is_reviewing(const gw_ui *ui)
{
    return *gw_practice_current(gw_practice_of(ui->session)).working != '\0' &&
           !ui->lessons.reviewed;
}

/* After a wrong answer the working has the screen, until Enter brings the next exercise. */
static void draw_exercise(gw_ui *ui, gw_area area)
{
    const gw_practice_page page = gw_practice_current(gw_practice_of(ui->session));
    const bool reviewing = is_reviewing(ui);
    gw_buffer text = {0};
    gw_view_draw_status(ui, &area,
                        reviewing
                            ? "Down shows more of the working. Enter goes on to the next exercise."
                            : "Work it out with a pencil, then press Enter and type your answer.");
    if (*page.verdict != '\0' && (reviewing || page.was_right)) {
        const gw_role role = page.was_right ? GW_ROLE_CHOSEN : GW_ROLE_ERROR;
        gw_area_cut_top(&area, gw_draw_wrapped(gw_area_inside(area), 0, role, page.verdict));
    }
    gw_putf(&text, "Exercise %u", page.answered + !reviewing);
    gw_draw_rule(gw_area_cut_top(&area, 1), 0, text.data);
    gw_buffer_reset(&text);
    gw_putf(&text, "%s\n%s", reviewing ? page.earlier : page.question,
            reviewing ? page.working : "");
    draw_text(ui, area, &text);
}

void gw_lessons_answer(gw_ui *ui)
{
    if (is_reviewing(ui)) {
        ui->lessons.reviewed = true;
        ui->lessons.text.top = 0;
        return;
    }
    gw_prompt_open(ui, "answer ");
}

/* After the last page comes the list, at the next lesson. */
void gw_lessons_next(gw_ui *ui)
{
    const gw_lesson_page page = gw_lesson_current(gw_lesson_of(ui->session));
    if (page.number < page.count) {
        gw_ui_run(ui, "lesson --next");
        return;
    }
    gw_buffer title = {0};
    for (size_t i = 0; i < gw_lesson_count(); i++) {
        gw_buffer_reset(&title);
        gw_lesson_write_title(&title, i);
        ui->lessons.names.cursor =
            strcmp(gw_buffer_text(&title), page.title) == 0 ? i + 1 : ui->lessons.names.cursor;
    }
    gw_buffer_clear(&title);
    if (gw_ui_run(ui, "lesson --stop")) {
        gw_ui_say(ui,
                  "That was the last page. Enter begins the next lesson, and 1 goes on from here.");
    }
}

static void draw(gw_ui *ui, gw_area area)
{
    if (showing(ui) == GW_IN_PRACTICE) {
        draw_exercise(ui, area);
    } else if (showing(ui) == GW_IN_LESSON) {
        draw_page(ui, area);
    } else {
        draw_list(ui, area);
    }
}

static void summarise(gw_buffer *out, gw_ui *ui)
{
    if (showing(ui) == GW_IN_PRACTICE) {
        const gw_practice_page page = gw_practice_current(gw_practice_of(ui->session));
        gw_putf(out, "%u of %u right", page.right, page.answered);
    } else if (showing(ui) == GW_IN_LESSON) {
        const gw_lesson_page page = gw_lesson_current(gw_lesson_of(ui->session));
        gw_putf(out, "page %zu of %zu", page.number, page.count);
    }
}

static void move(gw_ui *ui, gw_motion motion)
{
    if (held_view(ui) != NULL) {
        held_view(ui)->move(ui, motion);
    } else if (showing(ui) == GW_IN_LESSON_LIST) {
        gw_list_move(&ui->lessons.names, item_count(), motion);
    } else {
        gw_pager_move(&ui->lessons.text, motion);
    }
}

void gw_lessons_open(gw_ui *ui)
{
    const size_t item = ui->lessons.names.cursor;
    if (item < gw_lesson_count()) {
        gw_ui_run(ui, "lesson %s", gw_lesson_name(item));
    } else {
        gw_ui_run(ui, "practice");
    }
}

static uint32_t contexts(gw_ui *ui)
{
    return showing(ui) | (held_view(ui) != NULL ? held_view(ui)->contexts(ui) : 0);
}

const gw_view gw_view_lessons = {
    .name = "Lessons",
    .guide =
        "A lesson is a row of pages. Each sets up the state that it speaks of, and the view above "
        "its words is live: take arcs, join pairs, or go to another view and return with 5. The "
        "key . puts the page's state back.\n\n"
        "Every example, table and figure of the paper has a lesson by its number. Practice poses "
        "exercises at the current order, and shows the working after a wrong answer.",
    .contexts = contexts,
    .draw = draw,
    .summarise = summarise,
    .move = move};
