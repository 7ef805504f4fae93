/* The pencil as a source of tasks: going from line to line. Each step stages a whole new gw_pencil.
 */
#include "pencil_parts.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/escape.h"

#include <string.h>

const char gw_pencil_goal_names[] = "generator gcd minpoly trees";

static void release(void *data)
{
    gw_pencil *const pencil = data;
    gw_exercise_clear(&pencil->subject);
    gw_task_clear(&pencil->task);
    gw_free(pencil);
}

static uint32_t telling_parts(const void *data)
{
    const gw_pencil_page *const page = &((const gw_pencil *)data)->page;
    if (gw_pencil_is_complete(page)) {
        return 0;
    }
    const gw_pencil_line_kind kind = page->lines[page->hand].kind;
    return GW_PARTS_ANSWERS | (kind == GW_LINE_LABELS ? GW_PART_LABELS : 0) |
           (kind == GW_LINE_PAIRS ? GW_PART_PAIRS | GW_PART_G_PSI : 0) |
           (kind == GW_LINE_PAIRS || kind == GW_LINE_MATRIX ? GW_PART_MATRIX : 0);
}

static gw_task *task_of(void *data)
{
    return &((gw_pencil *)data)->task;
}

const gw_attachment_kind gw_pencil_attachment = {.release = release,
                                                 .telling_parts = telling_parts,
                                                 .task = task_of,
                                                 .bookmark = gw_pencil_bookmark};

const gw_attachment_kind gw_pencil_put_away = {.release = release, .bookmark = gw_pencil_bookmark};

gw_pencil *gw_pencil_stage(gw_call *call, const gw_attachment_kind *kind)
{
    gw_pencil *const next = gw_alloc(1, sizeof *next);
    gw_stage_attachment(&call->staged,
                        kind == &gw_pencil_put_away ? &gw_pencil_attachment : &gw_pencil_put_away,
                        NULL);
    gw_stage_attachment(&call->staged, kind, next);
    return next;
}

static gw_pencil *stage_copy(gw_call *call, const gw_attachment_kind *kind)
{
    const gw_pencil *const last = gw_pencil_of(call->session);
    gw_pencil *const next = gw_pencil_stage(call, kind);
    gw_exercise_copy(&next->subject, &last->subject);
    next->page = last->page;
    return next;
}

/* The answer is marked on the next pencil, which `follow` then finds in the task. */
static bool check(gw_task *task, const char *text, const gw_reading *how, gw_call *call)
{
    task->data = stage_copy(call, &gw_pencil_attachment);
    return gw_pencil_mark(task, task->data, text, how, call);
}

static bool solve(gw_solution *out, const gw_task *task, gw_poly_style style, gw_call *call)
{
    gw_pencil *const pencil = task->data;
    const gw_pencil_page *const page = &pencil->page;
    if (task->step == GW_ROW_OF_DIVISION) {
        gw_write_packed(&out->value, gw_line_left_after(&page->lines[page->hand], page->steps),
                        style);
        return true;
    }
    gw_pencil_write_value(&out->value, pencil, &page->lines[task->step], style);
    if (task->step == page->hand && page->lines[page->hand].kind == GW_LINE_TREES) {
        gw_document document = gw_document_plain(&out->working, gw_task_width(call), 0);
        gw_exercise_working(&document, &pencil->subject, NULL);
    } else if (task->step == page->hand) {
        gw_pencil_write_steps(&out->working, pencil, gw_task_width(call));
    }
    return true;
}

/* What the hint lays out is left to `follow`, so this gives it on a copy of the page. */
static bool hint(gw_buffer *out, const gw_task *task, uint32_t index, gw_call *call)
{
    gw_pencil *const pencil = task->data;
    gw_pencil_page page = pencil->page;
    (void)call;
    gw_pencil_give_hint(out, &page, &pencil->subject, index);
    return true;
}

static void put_lines(gw_json *json, gw_pencil *pencil)
{
    static const char *const statuses[] = {
        [GW_LINE_PREMISE] = "given", [GW_LINE_RIGHT] = "right", [GW_LINE_SHOWN] = "shown"};
    gw_buffer value = {0};
    gw_json_open_array(json);
    for (size_t i = 0; i < pencil->page.hand; i++) {
        const gw_pencil_line *const line = &pencil->page.lines[i];
        gw_buffer_reset(&value);
        gw_pencil_write_value(&value, pencil, line, json->poly);
        gw_json_open_object(json);
        gw_json_put_text(json, "name", line->is.name);
        gw_json_put_text(json, "value", gw_buffer_text(&value));
        gw_json_put_text(json, "status", statuses[line->status]);
        gw_json_close_object(json);
    }
    gw_json_close_array(json);
    gw_buffer_clear(&value);
}

static void report(const gw_task *task, gw_call *call)
{
    gw_pencil *const pencil = task->data;
    gw_json *const json = call->report->json;
    gw_sheet sheet = {0};
    gw_pencil_sheet(&sheet, pencil, gw_task_width(call));
    if (json == NULL) {
        /* An open division needs none of what stands above it. */
        gw_putf(call->report->out, "%s\n", sheet.text.data + sheet.division_at);
        if (sheet.division_at == 0 && task->tries == 0 && !gw_pencil_is_complete(&pencil->page) &&
            gw_pencil_first_of(&pencil->page, GW_LINE_REMAINDER) == pencil->page.hand) {
            gw_report_line(call->report,
                           "('pencil --factors' takes a shorter way, by the factors of F.)");
        }
    } else {
        gw_json_put_number(json, "order", gw_exercise_order(&pencil->subject));
        gw_json_put_text(json, "line", gw_pencil_in_hand(pencil));
        if (gw_json_key(json, "lines")) {
            put_lines(json, pencil);
        }
        gw_json_put_text(json, "sheet", gw_buffer_text(&sheet.text));
    }
    gw_sheet_clear(&sheet);
}

static gw_task *follow(const gw_task *task, gw_call *call);

static const gw_task_source source = {.stop = "pencil --stop",
                                      .check = check,
                                      .solve = solve,
                                      .hint = hint,
                                      .report = report,
                                      .follow = follow};

/* Words the task for the page as it is. Its tries and hints stay as they are. */
static void word_task(gw_pencil *pencil)
{
    const gw_pencil_page *const page = &pencil->page;
    gw_task *const task = &pencil->task;
    task->source = &source;
    task->data = pencil;
    task->step = (uint32_t)page->hand;
    gw_buffer_reset(&task->question);
    gw_buffer_reset(&task->label);
    gw_pencil_write_question(&task->question, pencil);
    if (!gw_pencil_is_complete(page)) {
        const gw_pencil_line *const line = &page->lines[page->hand];
        const bool is_row = page->is_open && page->steps < gw_line_steps(line);
        gw_putf(&task->label, "%s =", is_row ? "row" : line->is.name);
        gw_asked asked = {0};
        gw_pencil_ask(&asked, pencil, line);
        task->form = asked.form;
        gw_asked_clear(&asked);
    }
}

void gw_pencil_pose(gw_pencil *pencil)
{
    gw_task_clear(&pencil->task);
    word_task(pencil);
    pencil->task.hint_count = gw_pencil_hint_count(&pencil->page);
}

static gw_task *follow(const gw_task *task, gw_call *call)
{
    const gw_pencil_page *const before = &gw_pencil_of(call->session)->page;
    const bool was_answered = task->data != gw_pencil_of(call->session);
    gw_pencil *const next = was_answered ? task->data : stage_copy(call, &gw_pencil_attachment);
    const bool has_moved = next->page.hand != before->hand || next->page.steps != before->steps;
    if (task->was_hinted) {
        gw_buffer unused = {0};
        gw_pencil_give_hint(&unused, &next->page, &next->subject, task->hints_given - 1);
        gw_buffer_clear(&unused);
    } else if (!was_answered && !gw_task_is_open(task)) {
        gw_pencil_settle(&next->page, next->page.hand, GW_LINE_SHOWN);
    }
    if (gw_pencil_is_complete(&next->page) || (gw_task_is_open(task) && !has_moved)) {
        gw_task_copy(&next->task, task);
        word_task(next);
        next->task.status = gw_task_is_open(task) && gw_pencil_is_complete(&next->page)
                                ? GW_TASK_DONE
                                : task->status;
    } else {
        gw_pencil_pose(next);
    }
    const bool shows_more =
        (was_answered && next->page.has_slip) || has_moved || next->page.is_open != before->is_open;
    if (gw_task_is_open(task) && shows_more && gw_report_wants_state(call->report)) {
        gw_put_char(call->report->out, '\n');
        gw_task_report(call, &next->task);
    }
    return &next->task;
}

bool gw_pencil_open_line(gw_call *call, const char *name)
{
    const gw_pencil *const last = gw_pencil_of(call->session);
    if (last == NULL) {
        return GW_REFUSE(call->error, "no working is under way: 'pencil' begins one");
    }
    const gw_pencil_page *const page = &last->page;
    const size_t index = name != NULL ? gw_pencil_find(page, name, strlen(name)) : page->hand;
    if (index == page->count || index > page->hand) {
        return name == NULL
                   ? GW_REFUSE(call->error,
                               "the working is complete: name a line, as in 'pencil --open r_1'")
                   : GW_REFUSE(call->error, "the working so far has no line '%s'",
                               gw_excerpt_of(name).text);
    }
    if (!gw_line_divides(&page->lines[index])) {
        return GW_REFUSE(call->error, "the line '%s' takes no long division",
                         page->lines[index].is.name);
    }
    gw_pencil *const next = stage_copy(call, &gw_pencil_attachment);
    next->page.steps = index == page->hand ? page->steps : 0;
    next->page.lines[index].status = GW_LINE_WAITING;
    next->page.hand = index;
    next->page.is_open = true;
    next->page.has_slip = false;
    gw_pencil_pose(next);
    gw_task_report(call, &next->task);
    return true;
}

void gw_pencil_end(gw_call *call)
{
    if (gw_pencil_of(call->session) == NULL) {
        gw_put(&call->report->note, "No working was under way.");
    } else if (gw_pencil_is_complete(&stage_copy(call, &gw_pencil_put_away)->page)) {
        gw_put(&call->report->note, "The pencil is put away.");
    } else {
        gw_put(&call->report->note,
               "The pencil is put away. Taken up again, it goes on from the same line.");
    }
}

const gw_pencil_plan *gw_pencil_plan_of(const gw_pencil *pencil)
{
    return &pencil->page.plan;
}

gw_exercise *gw_pencil_picture(gw_pencil *pencil)
{
    return pencil->page.hand == 0 && pencil->page.plan.goal != GW_PENCIL_TREES ? &pencil->subject
                                                                               : NULL;
}

const char *gw_pencil_in_hand(const gw_pencil *pencil)
{
    return gw_pencil_is_complete(&pencil->page) ? NULL
                                                : pencil->page.lines[pencil->page.hand].is.name;
}

bool gw_pencil_asks_for_f(const gw_pencil *pencil)
{
    return !gw_pencil_is_complete(&pencil->page) &&
           pencil->page.lines[pencil->page.hand].kind == GW_LINE_MINPOLY;
}

bool gw_pencil_can_open(const gw_pencil *pencil)
{
    const gw_pencil_page *const page = &pencil->page;
    return !gw_pencil_is_complete(page) && !page->is_open &&
           gw_line_divides(&page->lines[page->hand]);
}

const char *gw_pencil_division(gw_buffer *out, const gw_pencil *pencil, size_t index)
{
    const gw_pencil_page *const page = &pencil->page;
    for (size_t i = 0, met = 0; i < GW_MIN(page->hand + 1, page->count); i++) {
        const gw_pencil_line *const line = &page->lines[i];
        if (gw_line_divides(line) && met++ == index) {
            if (out != NULL) {
                gw_putf(out, "%s divided by %s", line->dividend.name, line->divisor.name);
            }
            return line->is.name;
        }
    }
    return NULL;
}
