#include "run_of_powers.h"

#include "gammawalk/core/base/memory.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { KEPT_BEFORE = 3, NEEDED_AFTER = 2 };

/* The step from term i to term i + 1, or 0 unless both are there and are single powers. */
static int64_t step_at(const gw_run_of_powers *run, int64_t i)
{
    if (i < 0 || i + 1 >= run->count || run->powers[i] < 0 || run->powers[i + 1] < 0) {
        return 0;
    }
    return run->powers[i + 1] - run->powers[i];
}

/* The step of the run, or 0 if it is in doubt. A step other than 1 is more often a polynomial cut
 * short, so it must be shown before the dots and be kept by a third term there, if there is one. */
static int64_t clear_step(const gw_run_of_powers *run)
{
    const int64_t last = (int64_t)run->before - 1;
    const int64_t earlier = step_at(run, last - 2);
    const int64_t before = step_at(run, last - 1);
    const int64_t across = step_at(run, last);
    const int64_t after = step_at(run, last + 1);
    const int64_t step = before != 0 ? before : after;
    if (step == 0 || (after != 0 && after != step) || across % step != 0 || across / step < 1) {
        return 0;
    }
    return llabs(step) == 1 || (before != 0 && (earlier == 0 || earlier == step)) ? step : 0;
}

static void keep_last(gw_run_of_powers *run, uint32_t count)
{
    if (run->count > count) {
        memmove(run->powers, run->powers + run->count - count, count * sizeof *run->powers);
        run->count = count;
    }
}

bool gw_run_end(gw_run_of_powers *run, gw_operand *sum, gw_budget *budget)
{
    const char *const at = run->dots;
    if (at == NULL) {
        return true;
    }
    const int64_t step = llabs(clear_step(run));
    if (step == 0) {
        return GW_REFUSE_AT(budget->parser, at,
                            "it is not clear which terms the dots stand for; write them out, or "
                            "show an even run, as in 1 + x + ... + x^14");
    }
    const int64_t from = run->powers[run->before - 1];
    const int64_t to = run->powers[run->before];
    if (step > 1) {
        gw_parser_note(budget->parser,
                       "Took the dots for the powers from x^%" PRId64 " to x^%" PRId64
                       " in steps of %" PRId64 ".",
                       from, to, step);
    }
    run->dots = NULL;
    keep_last(run, run->count - run->before);
    return gw_operand_add_run(sum, (size_t)(GW_MIN(from, to) + step), (size_t)step,
                              (size_t)(llabs(to - from) / step - 1), budget, at);
}

bool gw_run_term(gw_run_of_powers *run, int64_t power, gw_operand *sum, gw_budget *budget)
{
    if (run->dots == NULL) {
        keep_last(run, KEPT_BEFORE - 1);
    }
    run->powers[run->count++] = power;
    return run->count < run->before + NEEDED_AFTER || gw_run_end(run, sum, budget);
}

bool gw_run_dots(gw_run_of_powers *run, const char *at, gw_operand *sum, gw_budget *budget)
{
    if (!gw_run_end(run, sum, budget)) {
        return false;
    }
    run->dots = at;
    run->before = run->count;
    return true;
}
