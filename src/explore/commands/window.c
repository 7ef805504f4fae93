/* Stepping: the window round its circle, and the register from tick to tick. */
#include "gammawalk/explore/language/command.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/language/call_values.h"
#include "gammawalk/explore/report/notes.h"
#include "gammawalk/explore/report/report_stepping.h"
#include "gammawalk/text/escape.h"

/* The one argument, which may have a sign; 1 if there is none. */
static bool read_steps(gw_call *call, int64_t *steps)
{
    if (!gw_call_expect(call, 0, 1)) {
        return false;
    }
    const char *const word = call->words.count > 0 ? call->words.items[0] : "1";
    const bool has_sign = (word[0] == '-' || word[0] == '+') && word[1] != '\0';
    uint64_t size = 0;
    const bool ok = gw_word_number(&size, word + has_sign, "the number of steps", call->error) &&
                    (size <= GW_BITS_MAX ||
                     GW_FAIL(call->error, GW_LIMIT, "%s is too many steps: the most is %zu",
                             gw_excerpt_of(word).text, GW_BITS_MAX));
    *steps = ok ? (word[0] == '-' ? -1 : 1) * (int64_t)size : 0;
    return ok;
}

/* The window is as narrow as it can be if every place is to look different. */
static bool read_circle(gw_call *call, gw_circle *circle)
{
    const bool ok = gw_call_sequence(call, &circle->bits, 0);
    gw_walk_copy(&circle->walk, &gw_call_walk_facts(call)->walk);
    circle->typed = true;
    circle->width = 1;
    while (circle->width < GW_ORDER_MAX && (size_t)1 << circle->width < circle->bits.length) {
        circle->width++;
    }
    return ok;
}

/* A circle that the command may go on changing, and that the session gets if all goes well. */
static gw_circle *stage_circle(gw_call *call)
{
    gw_circle *const circle = gw_alloc(1, sizeof *circle);
    gw_stage_attachment(&call->staged, &gw_circle_attachment, circle);
    return circle;
}

/* The cycle's own circle shows the labels, and its register can show f as well. */
static bool check_task(gw_call *call, bool typed)
{
    return typed || call->report->json != NULL ||
           !gw_display_withholds_stepping(&call->report->display) ||
           GW_REFUSE(call->error,
                     "this would give away what the open task asks: finish or end that task first");
}

static bool check_circle(gw_call *call, const gw_circle *circle)
{
    return check_task(call, circle->typed) &&
           (circle->bits.length > 0 ||
            GW_REFUSE(call->error,
                      "the walk is not a cycle yet, so its labels make no circle: 'finish' "
                      "it, or give bits, as in 'window 00010111'"));
}

static bool run_window(gw_call *call)
{
    gw_circle *const circle = stage_circle(call);
    const bool typed = call->words.count > 0 || gw_call_option(call, "--file") != NULL;
    if (gw_call_option(call, "--cycle") != NULL) {
        if (typed) {
            return GW_FAIL(call->error, GW_USAGE, "give bits or --cycle, not both");
        }
        gw_circle_of_walk(circle, call->state, gw_call_walk_facts(call));
    } else if (!typed) {
        gw_circle_current(circle, call->session, call->state, gw_call_walk_facts(call));
    } else if (!read_circle(call, circle)) {
        return false;
    }
    const uint32_t widest = gw_session_greatest_order(call->session);
    uint64_t width = circle->width;
    uint64_t at = 0;
    if (!check_circle(call, circle) ||
        !gw_call_count(call, &width, "--width", 1,
                       GW_MIN(GW_MAX(circle->bits.length, width), widest)) ||
        !gw_call_count(call, &at, "--at", 0, circle->bits.length - 1)) {
        return false;
    }
    circle->width = (uint32_t)width;
    circle->slid = gw_call_option(call, "--at") != NULL ? (int64_t)at : circle->slid;
    gw_report_circle(call->report, circle);
    return true;
}

const gw_command gw_command_window = {
    .name = "window",
    .arguments = "[BITS]",
    .summary = "put bits on a circle, under a window",
    .details =
        "Without BITS it shows the last circle again, or at first the labels of the current cycle. "
        "'slide' moves the window."
        "\n  --width K         the number of bits in the window"
        "\n  --at I            the place of the window, counted from 0"
        "\n  --cycle           put the labels of the current cycle on the circle" GW_HELP_BITS,
    .example = "window 00010111",
    .options = "--width= --at= --cycle " GW_READS_BITS,
    .run = run_window,
    .shows = GW_SHOW_CIRCLE,
};

static bool run_slide(gw_call *call)
{
    gw_circle *const circle = stage_circle(call);
    int64_t steps = 0;
    gw_circle_current(circle, call->session, call->state, gw_call_walk_facts(call));
    if (!read_steps(call, &steps) || !check_circle(call, circle)) {
        return false;
    }
    circle->slid += steps;
    gw_report_circle(call->report, circle);
    return true;
}

const gw_command gw_command_slide = {
    .name = "slide",
    .arguments = "[K]",
    .summary = "slide the window K places round its circle",
    .details = "K is 1 if it is left out, and may be negative. The circle is that of 'window'.",
    .example = "slide 3",
    .options = "",
    .run = run_slide,
    .shows = GW_SHOW_CIRCLE,
};

static bool choose_register(gw_call *call, gw_running *running)
{
    gw_walk_facts *const facts = gw_call_walk_facts(call);
    const bool shows_taps =
        call->report->json != NULL || gw_display_shows_taps(&call->report->display);
    const bool nonlinear = gw_call_option(call, "--nonlinear") != NULL;
    bool ok = true;
    if (nonlinear || gw_call_option(call, "--cycle") != NULL) {
        ok = gw_running_of_walk(running, facts, nonlinear || !shows_taps, call->job, call->error);
        running->wants_feedback = nonlinear;
    } else {
        ok = gw_running_current(running, call->session, facts, shows_taps, call->job, call->error);
    }
    return ok && check_task(call, running->typed) &&
           (running->kind != GW_RUNS_NOTHING ||
            GW_REFUSE(call->error, "there is no register to run yet: 'finish' the walk, or "
                                   "give one, as in 'register x^4+x+1'"));
}

static bool run_tick(gw_call *call)
{
    gw_running *const running = gw_alloc(1, sizeof *running);
    int64_t steps = 0;
    gw_stage_attachment(&call->staged, &gw_running_attachment, running);
    if (!read_steps(call, &steps) || !choose_register(call, running)) {
        return false;
    }
    const int64_t ticks = (int64_t)gw_register_ticks(&running->reg) + steps;
    if (ticks > (int64_t)GW_BITS_MAX) {
        return GW_FAIL(call->error, GW_LIMIT, "a register runs for at most %zu ticks", GW_BITS_MAX);
    }
    if (steps < 0 && ticks <= 0) {
        gw_note_add(&call->report->note, "The register is at its start.");
    }
    if (!gw_register_run(&running->reg, (size_t)GW_MAX(ticks, 0), call->job, call->error)) {
        return false;
    }
    gw_report_running(call->report, running);
    return true;
}

const gw_command gw_command_tick = {
    .name = "tick",
    .arguments = "[K]",
    .summary = "run the register for K ticks",
    .details = "K is 1 if it is left out, and may be 0 or negative. It runs the register of the "
               "last 'register' command. If there was none, or another cycle has been loaded "
               "since, it runs the shortest linear register for the labels."
               "\n  --cycle           run the shortest linear register for the labels"
               "\n  --nonlinear       run the register of only n cells for the labels",
    .example = "tick 4",
    .options = "--cycle --nonlinear",
    .run = run_tick,
    .shows = GW_SHOW_REGISTER,
};
