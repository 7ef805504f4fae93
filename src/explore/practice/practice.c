/* The run of exercises: choosing the next, and the score. Each step stages a whole new gw_practice.
 */
#include "gammawalk/explore/practice/practice.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/tasks/keys.h"
#include "gammawalk/explore/tasks/progress.h"

enum { REDRAWS = 4, UNBROKEN = 400 };

static void release(void *data)
{
    gw_practice *const practice = data;
    gw_exercise_clear(&practice->exercise);
    gw_task_clear(&practice->task);
    gw_free(practice);
}

static gw_task *task_of(void *data)
{
    return &((gw_practice *)data)->task;
}

/* The exercise has a state of its own, but the user could load the same cycle and look. */
static uint32_t telling_parts(const void *data)
{
    return ((const gw_practice *)data)->telling_parts;
}

const gw_attachment_kind gw_practice_attachment = {
    .release = release, .telling_parts = telling_parts, .task = task_of};

static gw_exercise *exercise_of(const gw_task *task)
{
    return &((gw_practice *)task->data)->exercise;
}

static gw_document page_in(gw_buffer *out, const gw_call *call)
{
    return gw_document_plain(out, gw_task_width(call), 0);
}

static bool check(gw_task *task, const char *text, const gw_reading *how, gw_call *call)
{
    return gw_exercise_mark(&task->mark, exercise_of(task), text, how, call->error);
}

static bool solve(gw_solution *out, const gw_task *task, gw_poly_style style, gw_call *call)
{
    gw_exercise *const exercise = exercise_of(task);
    gw_document page = page_in(&out->working, call);
    gw_exercise_write_solution(&out->value, exercise, style);
    out->is_one_of_several = exercise->kind->solve_all != NULL;
    if (exercise->kind->outline != NULL) {
        exercise->kind->outline(&page, exercise);
    }
    gw_exercise_working(&page, exercise, NULL);
    return true;
}

static bool hint(gw_buffer *out, const gw_task *task, uint32_t index, gw_call *call)
{
    (void)call;
    exercise_of(task)->kind->hint(out, exercise_of(task), index);
    return true;
}

static void put_score(gw_json *json, const gw_practice *practice)
{
    gw_json_put_number(json, "answered", practice != NULL ? practice->answered : 0);
    gw_json_put_number(json, "right", practice != NULL ? practice->right : 0);
}

/* Scripts get the question as a worksheet has it, with C_1 for C1. */
static void put_question(const gw_task *task, gw_call *call)
{
    gw_buffer text = {0};
    gw_document page = page_in(&text, call);
    page.keeps_subscripts = true;
    gw_exercise_question(&page, exercise_of(task));
    gw_json_put_text(call->report->json, "question", gw_buffer_text(&text));
    gw_buffer_clear(&text);
}

static void report(const gw_task *task, gw_call *call)
{
    const gw_practice *const practice = task->data;
    const gw_exercise *const exercise = &practice->exercise;
    gw_json *const json = call->report->json;
    if (json != NULL) {
        put_score(json, practice);
        gw_json_put_number(json, "order", gw_exercise_order(exercise));
        gw_json_put_text(json, "kind", exercise->kind->name);
        put_question(task, call);
        return;
    }
    gw_document page = page_in(call->report->out, call);
    gw_document_heading(&page, 1, "Exercise %u: %s%s", practice->answered + 1, exercise->kind->name,
                        practice->is_review ? " again" : "");
    gw_put_char(call->report->out, '\n');
}

static gw_task *follow(const gw_task *task, gw_call *call);

static const gw_task_source source = {.stop = "practice --stop",
                                      .clears_answer = true,
                                      .check = check,
                                      .solve = solve,
                                      .hint = hint,
                                      .report = report,
                                      .follow = follow};

static bool suits_mix(const gw_exercise_kind *kind, uint32_t order)
{
    return kind->is_in_mix && order <= kind->order_max;
}

/* Any kind of the mix that suits the order, and another than the last if there is a choice. With
 * `owed` it is one that went wrong. NULL if there is none. */
static const gw_exercise_kind *draw_kind(gw_rng *rng, uint32_t order, const gw_practice *last,
                                         const bool *owed)
{
    const gw_exercise_kind *fitting[GW_EXERCISE_KINDS_MAX];
    size_t count = 0;
    for (size_t i = 0; i < gw_exercise_kind_count(); i++) {
        const gw_exercise_kind *const kind = gw_exercise_kind_at(i);
        if (suits_mix(kind, order) && (last == NULL || kind != last->exercise.kind) &&
            (owed == NULL || owed[i])) {
            fitting[count++] = kind;
        }
    }
    return count > 0 ? fitting[gw_rng_below(rng, count)] : NULL;
}

/* The kinds stand in the order of the paper, the easiest first. NULL once all have been met. */
static const gw_exercise_kind *first_unmet(const gw_session *session, uint32_t order,
                                           const gw_practice *last)
{
    size_t i = 0;
    while (last != NULL && gw_exercise_kind_at(i++) != last->exercise.kind) {
    }
    for (; i < gw_exercise_kind_count(); i++) {
        const gw_exercise_kind *const kind = gw_exercise_kind_at(i);
        const bool was_met = gw_progress_score(session, kind->name).answered > 0;
        if (suits_mix(kind, order) && !was_met) {
            return kind;
        }
    }
    return NULL;
}

/* Every second exercise at most is a review, so the other kinds still come. */
static const gw_exercise_kind *choose_kind(gw_practice *next, const gw_practice *last,
                                           uint32_t order, gw_call *call)
{
    gw_rng *const rng = gw_call_rng(call);
    const gw_exercise_kind *kind = next->plan.only;
    if (kind == NULL && next->plan.reviews && (last == NULL || !last->is_review)) {
        kind = draw_kind(rng, order, last, next->went_wrong);
        next->is_review = kind != NULL;
    }
    if (kind == NULL && next->plan.reviews && call->session->in_explorer) {
        kind = first_unmet(call->session, order, last);
    }
    kind = kind != NULL ? kind : draw_kind(rng, order, last, NULL);
    return kind != NULL ? kind : &gw_exercise_greedy;
}

/* If the user's order has outgrown the kind, the exercise is at the kind's greatest. */
static void pose(gw_practice *next, gw_call *call)
{
    const gw_practice *const last = gw_practice_of(call->session);
    const uint32_t order = next->plan.order != 0 ? next->plan.order : gw_call_order(call);
    gw_rng *const rng = gw_call_rng(call);
    const gw_exercise_kind *const kind = choose_kind(next, last, order, call);
    for (size_t i = 0; i < REDRAWS; i++) {
        gw_exercise_draw(&next->exercise, kind, GW_MIN(order, kind->order_max), rng);
        if (last == NULL || !gw_exercise_is_like(&next->exercise, &last->exercise)) {
            break;
        }
    }
    gw_asked asked = {0};
    kind->solve(&asked, &next->exercise);
    next->telling_parts = gw_key_telling_parts(asked.key, 0);
    next->task = (gw_task){.source = &source,
                           .data = next,
                           .form = asked.form,
                           .hint_count = kind->hint_count,
                           .try_limit = next->plan.tries};
    gw_asked_clear(&asked);
    gw_document page = page_in(&next->task.question, call);
    gw_document line = gw_document_plain(&next->task.brief, UNBROKEN, 0);
    gw_exercise_question(&page, &next->exercise);
    (kind->ask_briefly != NULL ? kind->ask_briefly : kind->ask)(&line, &next->exercise);
}

/* Stages the practice that follows the session's, with its score and no exercise yet. */
static gw_practice *stage_sequel(gw_call *call, const gw_practice_plan *plan)
{
    const gw_practice *const last = gw_practice_of(call->session);
    gw_practice *const next = gw_alloc(1, sizeof *next);
    next->plan = *plan;
    next->answered = last != NULL ? last->answered : 0;
    next->right = last != NULL ? last->right : 0;
    next->unaided = last != NULL ? last->unaided : 0;
    for (size_t i = 0; i < gw_exercise_kind_count(); i++) {
        next->went_wrong[i] =
            last != NULL
                ? last->went_wrong[i]
                : gw_progress_score(call->session, gw_exercise_kind_at(i)->name).wrong_lately > 0;
    }
    gw_stage_attachment(&call->staged, &gw_practice_attachment, next);
    return next;
}

/* An exercise counts as right whenever it was met, but its kind comes back unless that was at the
 * first try and unaided. */
static void score(gw_practice *next, const gw_task *task, gw_call *call)
{
    const bool right = task->status == GW_TASK_DONE;
    const bool at_once = right && task->tries == 1 && task->hints_given == 0 &&
                         !((const gw_practice *)task->data)->was_checked;
    next->answered++;
    next->right += right;
    next->unaided += at_once;
    gw_progress_stage_score(call, exercise_of(task)->kind->name, at_once);
    for (size_t i = 0; i < gw_exercise_kind_count(); i++) {
        if (gw_exercise_kind_at(i) == exercise_of(task)->kind) {
            next->went_wrong[i] = !at_once;
        }
    }
    if (gw_report_wants_state(call->report)) {
        gw_putf(call->report->out, "Score: %u of %u.\n", next->right, next->answered);
    }
}

static gw_task *follow(const gw_task *task, gw_call *call)
{
    if (gw_task_is_open(task)) {
        return NULL;
    }
    const bool seed_was_told = call->chance.told;
    gw_practice *const next = stage_sequel(call, &((const gw_practice *)task->data)->plan);
    if (task->status != GW_TASK_SKIPPED || task->tries > 0) {
        score(next, task, call);
    }
    pose(next, call);
    call->chance.told = seed_was_told; /* once is enough for a run of exercises */
    return &next->task;
}

void gw_practice_write_score(gw_buffer *out, const gw_practice *practice)
{
    gw_putf(out, "%u of %u right", practice->right, practice->answered);
    if (practice->unaided < practice->right) {
        gw_putf(out, ", %u unaided", practice->unaided);
    }
}

void gw_practice_begin(gw_call *call, const gw_practice_plan *plan)
{
    gw_practice *const next = stage_sequel(call, plan);
    pose(next, call);
    gw_task_report(call, &next->task);
    gw_task_say_how(call, &next->task);
}

static void set_checked(gw_session *session, void *unused)
{
    (void)unused;
    gw_practice_of(session)->was_checked = true;
}

void gw_practice_stage_checked(gw_call *call)
{
    gw_stage_change(&call->staged, set_checked, NULL, NULL);
}

void gw_practice_end(gw_call *call)
{
    const gw_practice *const last = gw_practice_of(call->session);
    if (call->report->json != NULL) {
        put_score(call->report->json, last);
    }
    if (last == NULL) {
        gw_put(&call->report->note, "No practice was under way.");
    } else {
        gw_put(&call->report->note, "Practice is over: ");
        gw_practice_write_score(&call->report->note, last);
        gw_put_char(&call->report->note, '.');
    }
    gw_stage_attachment(&call->staged, &gw_practice_attachment, NULL);
}
