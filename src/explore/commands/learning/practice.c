/* The commands for working by hand: practice, and the pencil. */
#include "gammawalk/explore/language/command.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/pencil/pencil.h"
#include "gammawalk/explore/practice/practice.h"

enum { TRIES_MAX = 1000 };

static void suggest_exercises(gw_buffer *out, gw_session *session)
{
    (void)session;
    gw_exercise_write_kinds(out);
}

static bool read_order(uint32_t *order, gw_call *call)
{
    const char *const word = gw_call_option(call, "--order");
    uint64_t number = 0;
    const bool ok = word == NULL || (gw_word_number(&number, word, "the order", call->error) &&
                                     gw_session_check_order(call->session, number, call->error));
    *order = (uint32_t)number;
    return ok;
}

static bool read_tries(uint32_t *tries, gw_call *call)
{
    const char *const word = gw_call_option(call, "--tries");
    uint64_t number = call->session->is_interactive ? 0 : 1;
    const bool ok =
        word == NULL || (gw_word_number(&number, word, "the number of tries", call->error) &&
                         ((number >= 1 && number <= TRIES_MAX) ||
                          GW_REFUSE(call->error, "--tries takes from 1 to %d", TRIES_MAX)));
    *tries = (uint32_t)number;
    return ok;
}

static bool read_kind(const gw_exercise_kind **kind, uint32_t order, gw_call *call)
{
    *kind = gw_exercise_kind_named(call->words.items[0], call->error);
    return *kind != NULL &&
           (order <= (*kind)->order_max ||
            GW_FAIL(call->error, GW_LIMIT,
                    "'%s' exercises are work for a pencil only up to n = %u, and here n = %u: "
                    "choose a lower order, or 'practice greedy'",
                    (*kind)->name, (*kind)->order_max, order));
}

static void name_kinds_left_out(gw_buffer *note, uint32_t order)
{
    size_t count = 0;
    for (size_t i = 0; i < gw_exercise_kind_count(); i++) {
        const gw_exercise_kind *const kind = gw_exercise_kind_at(i);
        if (kind->is_in_mix && order > kind->order_max) {
            gw_putf(note, "%s%s (up to n = %u)",
                    count++ > 0 ? ", " : "Too long for a pencil at this order: ", kind->name,
                    kind->order_max);
        }
    }
    gw_put(note, count > 0 ? "." : "");
}

static bool run_practice(gw_call *call)
{
    if (gw_call_option(call, "--stop") != NULL) {
        gw_practice_end(call);
        return gw_call_expect(call, 0, 0);
    }
    gw_practice_plan plan = {0};
    if (!gw_call_expect(call, 0, 1) || !read_order(&plan.order, call) ||
        !read_tries(&plan.tries, call)) {
        return false;
    }
    const uint32_t order = plan.order != 0 ? plan.order : gw_call_order(call);
    if (call->words.count == 0) {
        name_kinds_left_out(&call->report->note, order);
    } else if (!read_kind(&plan.only, order, call)) {
        return false;
    }
    /* A seed that the user gave fixes the exercises, whatever the answers are. */
    plan.reviews = gw_call_option(call, "--review") != NULL || call->chance.drawn;
    gw_practice_begin(call, &plan);
    return true;
}

const gw_command gw_command_practice = {
    .name = "practice",
    .arguments = "[KIND]",
    .summary = "pose exercises at this order",
    .details = "Reply with 'answer'. A wrong answer gets a diagnosis, and at a terminal another "
               "try. A mixed run brings back the kinds that you got wrong."
               "\n  --order N         the order of the exercises; your own order stays"
               "\n  --tries K         allow K tries; from -c or a pipe the default is 1"
               "\n  --review          bring back those kinds even though you gave a seed"
               "\n  --stop            end the practice"
               "\nThe kinds are:",
    .example = "practice minpoly",
    .options = "--order= --tries= --review --stop",
    .run = run_practice,
    .suggest = suggest_exercises,
    .flags = GW_NOT_IN_SCRIPTS,
};

static void suggest_goals(gw_buffer *out, gw_session *session)
{
    (void)session;
    gw_put(out, gw_pencil_goal_names);
}

static bool run_pencil(gw_call *call)
{
    enum { STOP, OPEN, FACTORS, EUCLID };
    static const char *const options[] = {"--stop", "--open", "--factors", "--euclid"};
    size_t option = 0;
    size_t goal = GW_PENCIL_ANY;
    if (!gw_call_one_option(call, &option, options, GW_COUNT(options)) ||
        !gw_call_expect(call, 0, option == STOP ? 0 : 1)) {
        return false;
    }
    const char *const word = call->words.count > 0 ? call->words.items[0] : NULL;
    if (option == STOP) {
        gw_pencil_end(call);
        return true;
    }
    if (option == OPEN) {
        return gw_pencil_open_line(call, word);
    }
    if (word != NULL &&
        !gw_word_choose(&goal, word, gw_pencil_goal_names, "piece of working", call->error)) {
        return false;
    }
    const gw_pencil_plan plan = {.goal = (gw_pencil_goal)goal,
                                 .by_factors = option == FACTORS,
                                 .names_method = option == FACTORS || option == EUCLID,
                                 .fresh = gw_call_option(call, "--fresh") != NULL,
                                 .of_exercise = gw_call_option(call, "--exercise") != NULL};
    if (plan.of_exercise && (plan.fresh || word != NULL)) {
        return GW_FAIL(call->error, GW_USAGE,
                       "--exercise takes both the cycle and the goal from the exercise, so it "
                       "cannot go with %s",
                       plan.fresh ? "--fresh" : word);
    }
    return gw_pencil_begin(call, &plan);
}

const gw_command gw_command_pencil = {
    .name = "pencil",
    .arguments = "[WORKING]",
    .summary = "check your own working, line by line",
    .details =
        "You work out the current cycle or Psi by hand, up to n = 6, while the answers are hidden. "
        "If there is none, it draws one. Give each line with 'answer'; a right later line skips "
        "ahead. 'hint' opens the long division of the current line."
        "\n  --fresh           draw a new cycle or Psi"
        "\n  --exercise        take the cycle or Psi of the open exercise"
        "\n  --factors         find d by reducing c_H mod each factor of F"
        "\n  --euclid          find d by Euclid's algorithm again"
        "\n  --open r_1        open the long division of that line"
        "\n  --stop            put the pencil down"
        "\nWithout WORKING it goes from the labels to the span. The parts of the working are:",
    .example = "pencil gcd",
    .options = "--fresh --exercise --factors --euclid --open --stop",
    .run = run_pencil,
    .suggest = suggest_goals,
    .flags = GW_NOT_IN_SCRIPTS,
};
