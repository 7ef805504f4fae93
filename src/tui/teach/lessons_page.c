/* A picture, and under a rule the narration, the question, what was said to the reader, and the
 * answer field. The text follows the picture at once. When rows are short the narration gives way,
 * and the question never does. */
#include "lessons.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/practice/practice.h"
#include "gammawalk/explore/report/notes.h"
#include "gammawalk/explore/teach/lesson_report.h"
#include "gammawalk/text/wrap.h"

#include <string.h>

enum { TEXT_COLUMNS = 110, SPARE_ROWS = 2, TASK_PICTURE_ROWS = 8 };

/* In the order in which they stand. */
typedef enum { LEAD, QUESTION, REPLY, THEN, STATUS, BLOCKS } block_name;

typedef struct {
    gw_buffer text;
    gw_role role;
    int32_t wanted; /* rows */
    int32_t rows;
} block;

typedef struct {
    const gw_task *task; /* may be NULL */
    block blocks[BLOCKS];
    bool has_field;        /* a last row, for the answer or for what to do next */
    bool reply_is_earlier; /* it was to the task before, and so stands above the question */
} panel;

static void write_question(panel *p, const gw_lesson_page *page, bool has_picture)
{
    gw_buffer *const question = &p->blocks[QUESTION].text;
    if (page != NULL) {
        const size_t lead = (size_t)(page->question - page->narration);
        gw_put_bytes(&p->blocks[LEAD].text, page->narration, lead);
        gw_put(question, page->question);
    } else if (p->task != NULL) {
        gw_put(question,
               gw_buffer_text(has_picture && p->task->brief.length > 0 ? &p->task->brief
                                                                       : &p->task->question));
    }
    p->blocks[QUESTION].role =
        page != NULL && gw_task_is_open(p->task) ? GW_ROLE_STRONG : GW_ROLE_PLAIN;
}

static void write_reply(panel *p, const gw_lesson_page *page)
{
    const gw_task *const task = p->task;
    block *const reply = &p->blocks[REPLY];
    if (task->was_hinted) {
        gw_putf(&reply->text, "Hint %u of %u: %s", task->hints_given, task->hint_count,
                gw_buffer_text(&task->hint));
        return;
    }
    if (p->reply_is_earlier && task->reply.working.length > 0) {
        return; /* it stood above the working, and here would read as the new question's answer */
    }
    gw_put(&reply->text, p->reply_is_earlier ? "Previous question: " : "");
    gw_put(&reply->text, gw_buffer_text(&task->reply.verdict));
    reply->role = task->reply.tone == GW_REPLY_RIGHT   ? GW_ROLE_CHOSEN
                  : task->reply.tone == GW_REPLY_WRONG ? GW_ROLE_ERROR
                                                       : GW_ROLE_PLAIN;
    if (page != NULL && task->status == GW_TASK_DONE && *page->then != '\0') {
        gw_note_add(&reply->text, "%s", page->then);
    } else if (page != NULL && task->status == GW_TASK_GIVEN_AWAY) {
        gw_put(&p->blocks[THEN].text, page->then);
    }
}

static void write_status(panel *p, const gw_host *host)
{
    block *const status = &p->blocks[STATUS];
    const bool is_busy = host->busy && host->progress.length > 0;
    const char *const text = gw_buffer_text(is_busy ? &host->progress : &host->status);
    if (is_busy || !host->status_is_of_goal) { /* the verdict says it */
        gw_put(&status->text, text);
    }
    status->role = is_busy ? GW_ROLE_STRONG : host->status_is_error ? GW_ROLE_ERROR : GW_ROLE_PLAIN;
}

static panel panel_of(const gw_host *host, const gw_lesson_page *page, bool has_picture)
{
    panel p = {.task = gw_task_of(host->session)};
    p.reply_is_earlier = gw_task_is_open(p.task) && p.task->reply.verdict.length > 0 &&
                         p.task->tries == 0 && !p.task->offers_solution && !p.task->was_hinted;
    gw_put(&p.blocks[QUESTION].text,
           p.reply_is_earlier && p.task->reply.working.length == 0 ? "Next: " : "");
    write_question(&p, page, has_picture);
    if (p.task != NULL) {
        write_reply(&p, page);
    }
    write_status(&p, host);
    p.has_field =
        gw_task_wants_answer(p.task) || (p.task != NULL && p.blocks[STATUS].text.length == 0);
    return p;
}

static void clear_panel(panel *p)
{
    for (size_t i = 0; i < BLOCKS; i++) {
        gw_buffer_clear(&p->blocks[i].text);
    }
}

void gw_page_screen_write(gw_buffer *out, const gw_host *host, const gw_lesson_page *page)
{
    panel p = panel_of(host, page, false);
    for (size_t i = 0; i < BLOCKS; i++) {
        if (p.blocks[i].text.length > 0) {
            gw_put(out, out->length > 0 ? "\n" : "");
            gw_put_wrapped(out, gw_buffer_text(&p.blocks[i].text), 0, 0);
        }
    }
    clear_panel(&p);
}

/* Where no picture needs the rows, blank ones part the paragraphs. */
static void space_out(panel *p, int32_t width, int32_t room)
{
    gw_buffer spaced = {0};
    gw_buffer *const lead = &p->blocks[LEAD].text;
    const char *const question = gw_buffer_text(&p->blocks[QUESTION].text);
    gw_lesson_put_spaced(&spaced, gw_buffer_text(lead));
    gw_put(&spaced, lead->length > 0 && *question != '\0' ? "\n" : "");
    if (gw_rows_for(gw_buffer_text(&spaced), width) + gw_rows_for(question, width) <= room) {
        gw_buffer_reset(lead);
        gw_put(lead, gw_buffer_text(&spaced));
    }
    gw_buffer_clear(&spaced);
}

static int32_t rows_wanted(const panel *p)
{
    int32_t wanted = p->has_field;
    for (size_t i = 0; i < BLOCKS; i++) {
        wanted += p->blocks[i].wanted;
    }
    return wanted;
}

/* The number of blank rows of the area from row y on. */
static int32_t blank_run(gw_area area, int32_t y)
{
    int32_t count = 0;
    while (y + count < area.height && gw_terminal_row_is_blank(area.y + y + count)) {
        count++;
    }
    return count;
}

/* Takes blank rows out of a picture that has been drawn, and returns the rows that it is left with.
 * One blank row stays in each gap, unless the text needs that too: it lacks `short_by` rows. */
static int32_t close_up(gw_area area, int32_t short_by)
{
    const int32_t wanted = area.height - short_by;
    for (int32_t kept = 1; kept >= 0; kept--) {
        for (int32_t y = area.height - 1; y >= 0; y--) {
            if (blank_run(area, y) > kept && (kept > 0 || area.height > wanted)) {
                gw_terminal_remove_row(area.y + y, area.y + area.height);
                area.height--;
            }
        }
    }
    return area.height;
}

/* The least rows under the rule. The picture keeps `picture_rows`, unless what must be seen needs
 * them.
 */
static int32_t measure(panel *p, gw_area area, int32_t width, int32_t picture_rows, bool is_page)
{
    for (size_t i = 0; i < BLOCKS; i++) {
        p->blocks[i].wanted = gw_rows_for(gw_buffer_text(&p->blocks[i].text), width);
    }
    const int32_t wanted = rows_wanted(p);
    const int32_t text = p->blocks[LEAD].wanted + p->blocks[QUESTION].wanted;
    const int32_t question = gw_task_is_open(p->task) ? p->blocks[QUESTION].wanted : 0;
    const int32_t essential = wanted - text + question;
    const int32_t opening = text + (p->task != NULL);
    const int32_t room = area.height - 1;
    /* Rows to spare keep the picture still while messages come and go. */
    const int32_t steady = text + (p->task != NULL || room > 26 ? SPARE_ROWS : is_page);
    int32_t rows = GW_MIN(GW_MAX(wanted, steady), room - picture_rows);
    rows = GW_MAX(rows, GW_MIN(opening, room / 2 + 1));
    return GW_MIN(GW_MAX(rows, GW_MIN(essential, room - room / 4)), room);
}

/* Returns whether some block is cut short. */
static bool share_rows(panel *p, int32_t rows)
{
    static const block_name while_open[] = {QUESTION, REPLY, STATUS, THEN, LEAD};
    static const block_name afterwards[] = {STATUS, REPLY, THEN, QUESTION, LEAD};
    const bool is_open = gw_task_is_open(p->task);
    bool is_cut = false;
    rows -= p->has_field;
    for (size_t i = 0; i < BLOCKS; i++) {
        block *const b = &p->blocks[(is_open ? while_open : afterwards)[i]];
        const bool leaves_a_row =
            is_open && i == 0 && rows > 1 && p->blocks[REPLY].wanted + p->blocks[STATUS].wanted > 0;
        b->rows = GW_MAX(GW_MIN(b->wanted, rows - leaves_a_row), 0);
        rows -= b->rows;
        is_cut |= b->rows < b->wanted;
    }
    return is_cut;
}

static void draw_block(const block *b, gw_area *area)
{
    const gw_area place = gw_area_cut_top(area, b->rows);
    const char *const text = gw_buffer_text(&b->text);
    const bool is_verdict = b->role == GW_ROLE_CHOSEN;
    gw_draw_wrapped(place, 0, is_verdict ? GW_ROLE_PLAIN : b->role, text);
    if (is_verdict) {
        gw_draw_bytes(place, 0, 0, b->role, text, strcspn(text, ".") + 1);
    }
}

/* Most letters are keys, and so cannot open the field as a digit does. */
static bool may_be_word(const gw_form *form)
{
    return gw_form_has(form, GW_TYPE_WORD) ||
           (gw_form_has(form, GW_TYPE_LETTER) && form->depth > 0);
}

static void draw_field(const gw_task *task, gw_host *host, gw_area row)
{
    const char *const label = task->label.length > 0 ? gw_buffer_text(&task->label) : "Answer:";
    gw_area_cut_left(&row, gw_draw_text(row, 0, 0, GW_ROLE_STRONG, label) + 1);
    if (!gw_host_place_field(host, row)) {
        gw_draw_text(row, 0, 0, GW_ROLE_STRONG, "_");
        gw_drawf(row, 3, 0, GW_ROLE_MUTED,
                 may_be_word(&task->form) ? "press Enter and type %s%s" : "type %s, then Enter%s",
                 gw_form_name(&task->form), task->tries > 0 ? "; ! gives a hint" : "");
    }
}

static void draw_last_row(const gw_task *task, gw_host *host, gw_area row,
                          const gw_lesson_page *page)
{
    if (gw_task_wants_answer(task)) {
        draw_field(task, host, row);
    } else {
        gw_draw_text(row, 0, 0, GW_ROLE_MUTED,
                     gw_task_is_open(task) ? "Your turn: this page notices when you have done it."
                     : page == NULL        ? "Enter closes this."
                     : page->number < page->count
                         ? "Space turns the page."
                         : "That was the last page. Space leads to the list.");
    }
}

static void write_title(gw_buffer *out, const gw_host *host, const gw_lesson_page *page,
                        const gw_view *picture, int32_t width)
{
    const gw_task *const task = gw_task_of(host->session);
    const bool is_trying = task != NULL && task->is_goal;
    const gw_practice *const practice = gw_practice_of(host->session);
    if (practice != NULL && task == &practice->task) {
        gw_putf(out, "Exercise %u: %s", practice->answered + 1, practice->exercise.kind->name);
    } else if (page == NULL) {
        gw_put(out, picture != NULL ? picture->kind->name : "");
    } else if (gw_lesson_has_left_start(gw_lesson_of(host->session))) {
        gw_put(out, "You have left this page's start; . returns to it");
    } else if (!gw_state_equal(page->state, gw_host_state(host))) {
        gw_putf(out, "%s; . %s this page", is_trying ? page->title : "Your own try",
                is_trying ? "resets" : "comes back to");
    } else {
        gw_put(out, page->title);
        if (gw_task_is_open(task) &&
            gw_lesson_was_done(gw_lesson_of(host->session), host->session)) {
            gw_put(out, "  [x] you have done this task");
        } else if (task == NULL && gw_host_display(host).hidden == 0 && *page->commands != '\0' &&
                   picture != NULL && strlen(page->commands) + out->length + 24 < (size_t)width) {
            gw_putf(out, "; this page ran :%s", page->commands);
        }
    }
}

static void draw_rule(const gw_page_screen *screen, const gw_host *host, gw_area row,
                      const gw_lesson_page *page, const gw_view *picture)
{
    static const char more[] = " T: all the text ";
    gw_buffer title = {0};
    write_title(&title, host, page, picture, row.width);
    gw_draw_rule(row, 0, gw_buffer_text(&title));
    if (screen->is_cut) {
        gw_draw_text(row, row.width - (int32_t)sizeof more, 0, GW_ROLE_STRONG, more);
    }
    gw_buffer_clear(&title);
}

static void mark_line(const gw_words *quotes, const char *line, size_t length, gw_area row)
{
    char *const text = gw_duplicate(line, length);
    for (size_t i = 0; i < quotes->count; i++) {
        const char *const found = strstr(text, quotes->items[i]);
        if (found != NULL) {
            gw_draw_text(row, (int32_t)gw_text_columns(text, (size_t)(found - text)), 0,
                         GW_ROLE_MARKED, quotes->items[i]);
        }
    }
    gw_free(text);
}

/* The line of the pager that holds this line of the report, which a narrow window wraps again. */
static size_t line_in_pager(const gw_pager *pager, const char *report, size_t line)
{
    const char *at = report;
    for (size_t i = 0; i < line; i++) {
        gw_wrap_line(at, GW_LESSON_WIDTH, &at);
    }
    size_t index = 0;
    while (index + 1 < pager->count && pager->lines[index + 1] <= (size_t)(at - report)) {
        index++;
    }
    return index;
}

static void scroll_to_marks(gw_pager *pager, const gw_lesson_page *page)
{
    size_t first = 0;
    size_t last = 0;
    if (gw_lesson_marked_lines(&first, &last, page)) {
        first = line_in_pager(pager, page->report, first);
        last = line_in_pager(pager, page->report, last);
        const size_t spare = pager->page - GW_MIN(pager->page, last - first + 1);
        pager->top = last < pager->page ? 0 : first - GW_MIN(first, (spare + 1) / 2);
    }
}

static void draw_text(gw_pager *pager, const char *text, gw_area area)
{
    if (strcmp(gw_buffer_text(&pager->text), text) != 0) {
        gw_buffer copy = {0};
        gw_put(&copy, text);
        gw_pager_take(pager, &copy);
    }
    gw_pager_draw(pager, area);
}

static void draw_report(gw_page_screen *screen, const gw_lesson_page *page, gw_area area)
{
    gw_pager *const pager = &screen->pager;
    gw_drawf(gw_area_cut_top(&area, 1), 1, 0, GW_ROLE_STRONG, "%s%s",
             *page->commands != '\0' ? "This page ran :" : "", page->commands);
    area = gw_area_inside(area);
    if (page->quotes->count > 0) { /* in one column, so that the marks can be placed */
        area.width = GW_MIN(area.width, GW_LESSON_WIDTH);
    }
    if (screen->seeks_marks) {
        draw_text(pager, page->report, area);
        scroll_to_marks(pager, page);
        for (int32_t y = 0; y < area.height; y++) {
            gw_draw_across(area, 0, y, area.width, GW_ROLE_PLAIN, ' ');
        }
    }
    draw_text(pager, page->report, area);
    for (size_t i = pager->top; i < GW_MIN(pager->top + pager->page, pager->count); i++) {
        const char *const line = gw_buffer_text(&pager->text) + pager->lines[i];
        const char *rest = NULL;
        mark_line(page->quotes, line, gw_wrap_line(line, (size_t)pager->wrapped_at, &rest),
                  (gw_area){area.x, area.y + (int32_t)(i - pager->top), area.width, 1});
    }
}

/* The verdict comes first, and the working after it. A new question waits until that has been read.
 */
static void draw_working(gw_page_screen *screen, gw_host *host, gw_area area,
                         const gw_lesson_page *page)
{
    const gw_reply *const reply = &gw_task_of(host->session)->reply;
    const gw_role role = reply->tone == GW_REPLY_WRONG ? GW_ROLE_ERROR : GW_ROLE_STRONG;
    gw_status_draw(host, &area, "Down shows more of the working. Enter goes on.");
    gw_area_cut_top(
        &area, gw_draw_wrapped(gw_area_inside(area), 0, role, gw_buffer_text(&reply->verdict)));
    gw_draw_rule(gw_area_cut_top(&area, 1), 0, page != NULL ? page->title : "The working");
    gw_buffer text = {0};
    gw_putf(&text, "%s\nThe question was:\n", gw_buffer_text(&reply->working));
    gw_put_wrapped(&text, gw_buffer_text(&reply->question), 0, GW_LESSON_WIDTH);
    draw_text(&screen->pager, gw_buffer_text(&text), gw_area_inside(area));
    gw_buffer_clear(&text);
}

void gw_page_screen_draw(gw_page_screen *screen, gw_host *host, gw_area area,
                         const gw_lesson_page *page, gw_view *picture)
{
    if (screen->shows_working) {
        draw_working(screen, host, area, page);
        return;
    }
    const bool is_bare = page != NULL && page->is_bare;
    const int32_t width = GW_MIN(area.width - 2, TEXT_COLUMNS);
    panel p = panel_of(host, page, picture != NULL);
    if (is_bare) {
        space_out(&p, width, area.height - 1 - SPARE_ROWS - 1);
    }
    const int32_t least =
        measure(&p, area, width, page != NULL ? gw_lesson_picture_rows(page) : TASK_PICTURE_ROWS,
                page != NULL);
    gw_area below = area;
    if (!is_bare) {
        gw_area_cut_bottom(&area, least + 1);
        if (picture != NULL) {
            picture->kind->draw(picture, area);
        } else if (page != NULL) {
            draw_report(screen, page, area);
        }
        gw_area_cut_top(&below, close_up(area, rows_wanted(&p) - least));
    }
    const int32_t rows = GW_MIN(GW_MAX(least, rows_wanted(&p)), below.height - 1);
    screen->is_cut = share_rows(&p, rows);
    below.height = rows + 1;
    draw_rule(screen, host, gw_area_cut_top(&below, 1), page, picture);
    below = (gw_area){below.x + 1, below.y, width, below.height};
    if (p.has_field) {
        draw_last_row(p.task, host, gw_area_cut_bottom(&below, 1), page);
    }
    for (size_t i = 0; i < BLOCKS; i++) {
        const bool swaps = p.reply_is_earlier && (i == QUESTION || i == REPLY);
        draw_block(&p.blocks[swaps ? QUESTION + REPLY - i : i], &below);
    }
    clear_panel(&p);
}
