/* The run of exercises: posing them, the verdicts and the score. Each command builds the whole
 * next gw_practice, and stages it. */
#include "gammawalk/explore/language/command.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/teach/practice.h"
#include "gammawalk/explore/teach/practice_exercise.h"

#include <string.h>

enum { PAGE_WIDTH = 78, REDRAWS = 4 };

static const gw_exercise_kind *const kinds[] = {&gw_exercise_greedy, &gw_exercise_pair,
                                                &gw_exercise_trees, &gw_exercise_generator,
                                                &gw_exercise_minpoly};

struct gw_practice {
    const gw_exercise_kind *only; /* NULL to mix them */
    gw_exercise exercise;
    gw_buffer question;
    gw_buffer earlier;
    gw_buffer verdict;
    gw_buffer working;
    bool was_right;
    uint32_t answered;
    uint32_t right;
};

gw_practice_page gw_practice_current(const gw_practice *practice)
{
    return (gw_practice_page){.question = gw_buffer_text(&practice->question),
                              .earlier = gw_buffer_text(&practice->earlier),
                              .verdict = gw_buffer_text(&practice->verdict),
                              .working = gw_buffer_text(&practice->working),
                              .was_right = practice->was_right,
                              .answered = practice->answered,
                              .right = practice->right};
}

static void release(void *data)
{
    gw_practice *const practice = data;
    gw_exercise_clear(&practice->exercise);
    gw_buffer_clear(&practice->question);
    gw_buffer_clear(&practice->earlier);
    gw_buffer_clear(&practice->verdict);
    gw_buffer_clear(&practice->working);
    gw_free(practice);
}

const gw_attachment_kind gw_practice_attachment = {.release = release};

static void suggest_exercises(gw_buffer *out, gw_session *session)
{
    (void)session;
    for (size_t i = 0; i < GW_COUNT(kinds); i++) {
        gw_putf(out, "%s%s", i > 0 ? " " : "", kinds[i]->name);
    }
}

static gw_document page_in(gw_buffer *out, const gw_call *call)
{
    return gw_document_plain(out, GW_MIN(gw_report_width(call->report), PAGE_WIDTH), 0);
}

/* The practice that follows the session's, with its score and no exercise yet. */
static gw_practice *sequel(const gw_call *call, const gw_exercise_kind *only)
{
    const gw_practice *const last = gw_practice_of(call->session);
    gw_practice *const next = gw_alloc(1, sizeof *next);
    next->only = only;
    next->answered = last != NULL ? last->answered : 0;
    next->right = last != NULL ? last->right : 0;
    return next;
}

/* Any kind that suits the order, and another than the last if there is a choice. */
static const gw_exercise_kind *draw_kind(gw_rng *rng, uint32_t order, const gw_practice *last)
{
    const gw_exercise_kind *fitting[GW_COUNT(kinds)];
    size_t count = 0;
    for (size_t i = 0; i < GW_COUNT(kinds); i++) {
        if (order <= kinds[i]->order_max && (last == NULL || kinds[i] != last->exercise.kind)) {
            fitting[count++] = kinds[i];
        }
    }
    return count > 0 ? fitting[gw_rng_below(rng, count)] : &gw_exercise_greedy;
}

/* The same state, or the same cycle from another start. */
static bool is_alike(const gw_state *a, const gw_state *b)
{
    gw_walk first = {0};
    gw_walk second = {0};
    gw_state_walk(&first, a);
    gw_state_walk(&second, b);
    if (gw_walk_is_hamiltonian(&first) && first.order == second.order) {
        gw_cycle_restart(&first, second.start);
    }
    const bool alike = gw_walk_equal(&first, &second) && gw_psi_equal(&a->psi, &b->psi);
    gw_walk_clear(&first);
    gw_walk_clear(&second);
    return alike;
}

/* If the user's order has outgrown the kind, the exercise is at the kind's greatest. */
static void pose(gw_practice *next, gw_call *call)
{
    const gw_practice *const last = gw_practice_of(call->session);
    gw_rng *const rng = gw_call_rng(call);
    const gw_exercise_kind *const kind =
        next->only != NULL ? next->only : draw_kind(rng, gw_call_order(call), last);
    gw_exercise *const exercise = &next->exercise;
    for (size_t i = 0; i < REDRAWS; i++) {
        gw_exercise_clear(exercise);
        gw_buffer_reset(&next->question);
        gw_state_reset(&exercise->state, GW_MIN(gw_call_order(call), kind->order_max));
        exercise->kind = kind;
        kind->draw(exercise, rng);
        gw_document page = page_in(&next->question, call);
        kind->ask(&page, exercise);
        if (last == NULL || !is_alike(&exercise->state, &last->exercise.state)) {
            return;
        }
    }
}

static void put_score(gw_json *json, const gw_practice *practice)
{
    gw_json_put_number(json, "answered", practice != NULL ? practice->answered : 0);
    gw_json_put_number(json, "right", practice != NULL ? practice->right : 0);
}

static void report_question(gw_call *call, const gw_practice *practice)
{
    const gw_exercise *const exercise = &practice->exercise;
    if (call->report->json != NULL) {
        put_score(call->report->json, practice);
        gw_json_put_number(call->report->json, "order", gw_exercise_order(exercise));
        gw_json_put_text(call->report->json, "kind", exercise->kind->name);
        gw_json_put_text(call->report->json, "question", gw_buffer_text(&practice->question));
    } else if (gw_report_wants_state(call->report)) {
        gw_document page = page_in(call->report->out, call);
        gw_document_heading(&page, 1, "Exercise %u: %s", practice->answered + 1,
                            exercise->kind->name);
        gw_putf(call->report->out, "\n%s", gw_buffer_text(&practice->question));
    }
}

/* `next` is NULL to end the practice. */
static bool install(gw_call *call, gw_practice *next)
{
    gw_stage_attachment(&call->staged, &gw_practice_attachment, next);
    call->request = next != NULL ? GW_WANT_REPLY : GW_CARRY_ON;
    return true;
}

static bool stop(gw_call *call)
{
    const gw_practice *const last = gw_practice_of(call->session);
    if (!gw_call_expect(call, 0, 0)) {
        return false;
    }
    if (call->report->json != NULL) {
        put_score(call->report->json, last);
    }
    if (last == NULL) {
        gw_put(&call->report->note, "No practice was under way.");
    } else {
        gw_putf(&call->report->note, "Practice is over: %u of %u right.", last->right,
                last->answered);
    }
    return install(call, NULL);
}

static bool read_kind(const gw_exercise_kind **kind, gw_call *call)
{
    gw_buffer names = {0};
    size_t index = 0;
    suggest_exercises(&names, NULL);
    const bool known = gw_word_choose(&index, call->words.items[0], gw_buffer_text(&names),
                                      "kind of exercise", call->error);
    gw_buffer_clear(&names);
    if (!known) {
        return false;
    }
    *kind = kinds[index];
    return gw_call_order(call) <= (*kind)->order_max ||
           GW_FAIL(call->error, GW_LIMIT,
                   "'%s' exercises are work for a pencil only up to n = %u, and here n = %u: "
                   "choose a lower order, or 'practice greedy'",
                   (*kind)->name, (*kind)->order_max, gw_call_order(call));
}

static void say_how_to_answer(gw_call *call, bool mixed)
{
    gw_buffer left_out = {0};
    for (size_t i = 0; mixed && i < GW_COUNT(kinds); i++) {
        if (gw_call_order(call) > kinds[i]->order_max) {
            gw_putf(&left_out, "%s%s (up to n = %u)", left_out.length > 0 ? ", " : "",
                    kinds[i]->name, kinds[i]->order_max);
        }
    }
    if (left_out.length > 0) {
        gw_putf(&call->report->note, "Too long for a pencil at this order: %s.",
                gw_buffer_text(&left_out));
    }
    if (gw_report_wants_state(call->report)) {
        gw_put_char(call->report->out, '\n');
        gw_report_line(call->report,
                       "Type your answer, or ? for the working. 'practice --stop' ends.");
    }
    gw_buffer_clear(&left_out);
}

static bool run_practice(gw_call *call)
{
    const gw_exercise_kind *only = NULL;
    if (gw_call_option(call, "--stop") != NULL) {
        return stop(call);
    }
    if (!gw_call_expect(call, 0, 1) || (call->words.count > 0 && !read_kind(&only, call))) {
        return false;
    }
    gw_practice *const next = sequel(call, only);
    pose(next, call);
    report_question(call, next);
    say_how_to_answer(call, only == NULL);
    return install(call, next);
}

const gw_command gw_command_practice = {
    .name = "practice",
    .arguments = "[KIND]",
    .summary = "pose exercises at this order",
    .details = "Reply with 'answer'. A wrong answer brings the working. The kinds are:",
    .example = "practice minpoly",
    .options = "--stop",
    .run = run_practice,
    .suggest = suggest_exercises,
    .flags = GW_NOT_IN_SCRIPTS,
};

static void write_working(gw_buffer *out, gw_exercise *exercise, const gw_call *call)
{
    gw_document page = page_in(out, call);
    gw_working working = {.document = &page,
                          .state = &exercise->state,
                          .facts = gw_exercise_facts(exercise),
                          .psi = gw_exercise_psi(exercise),
                          .is_example = true};
    gw_working_explain(&working, exercise->kind->topic);
}

static void judge(gw_practice *next, gw_call *call, const gw_mark *mark, bool gave_up)
{
    gw_exercise *const exercise = &gw_practice_of(call->session)->exercise;
    gw_document page = page_in(&next->verdict, call);
    gw_put(&next->earlier, gw_buffer_text(&gw_practice_of(call->session)->question));
    next->answered++;
    next->right += mark->right;
    next->was_right = mark->right;
    if (mark->right) {
        gw_document_paragraph(&page, "Right.");
        return;
    }
    gw_buffer expected = {0};
    exercise->kind->solve(&expected, exercise, GW_POLY_TERMS);
    gw_document_paragraph(&page, "%s%s%s%s answer is $%s$.", gave_up ? "" : "Not right. ",
                          gw_buffer_text(&mark->remark), mark->slip != NULL ? " " : "",
                          exercise->kind == &gw_exercise_pair ? "One" : "The",
                          gw_buffer_text(&expected));
    gw_buffer_clear(&expected);
    write_working(&next->working, exercise, call);
}

static void report_verdict(gw_call *call, const gw_practice *next, const gw_mark *mark)
{
    gw_json *const json = call->report->json;
    if (json != NULL) {
        gw_exercise *const exercise = &gw_practice_of(call->session)->exercise;
        gw_buffer expected = {0};
        exercise->kind->solve(&expected, exercise, json->poly);
        gw_json_put_bool(json, "correct", mark->right);
        gw_json_put_text(json, "expected", gw_buffer_text(&expected));
        gw_json_put_text(json, "slip", mark->slip);
        gw_json_put_text(json, "verdict", gw_buffer_text(&next->verdict));
        gw_json_put_text(json, "working", mark->right ? NULL : gw_buffer_text(&next->working));
        gw_buffer_clear(&expected);
    } else if (gw_report_wants_state(call->report)) {
        /* The verdict follows the working, which may fill more than a screen. */
        if (!mark->right) {
            gw_putf(call->report->out, "\n%s\n", gw_buffer_text(&next->working));
        }
        gw_putf(call->report->out, "%sScore: %u of %u.\n\n", gw_buffer_text(&next->verdict),
                next->right, next->answered);
    }
}

static bool run_answer(gw_call *call)
{
    gw_practice *const last = gw_practice_of(call->session);
    if (last == NULL) {
        return GW_REFUSE(call->error, "no exercise is waiting: 'practice' poses one");
    }
    const bool gave_up = call->words.count == 1 && strcmp(call->words.items[0], "?") == 0;
    gw_mark mark = {0};
    const bool ok = gw_call_expect(call, 1, SIZE_MAX) &&
                    (gave_up || last->exercise.kind->mark(&mark, &last->exercise, call));
    if (ok) {
        const bool seed_was_told = call->chance.told;
        gw_practice *const next = sequel(call, last->only);
        judge(next, call, &mark, gave_up);
        report_verdict(call, next, &mark);
        pose(next, call);
        call->chance.told = seed_was_told; /* once is enough for a run of exercises */
        report_question(call, next);
        install(call, next);
    }
    gw_mark_clear(&mark);
    return ok;
}

const gw_command gw_command_answer = {
    .name = "answer",
    .arguments = "TEXT",
    .summary = "answer the exercise",
    .details = "Write a polynomial in any way that 'generator' reads. 'answer ?' gives up.",
    .example = "answer x^4+x+1",
    .options = "--ascending --descending",
    .run = run_answer,
    .flags = GW_NOT_IN_SCRIPTS,
};
