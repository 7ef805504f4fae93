/* Looking at the state, moving through its history, and leaving. */
#include "gammawalk/explore/language/command.h"

#include "gammawalk/explore/report/notes.h"
#include "gammawalk/explore/report/report.h"

bool gw_cmd_show(gw_call *call)
{
    if (!gw_call_expect(call, 0, 0)) {
        return false;
    }
    if (gw_call_option(call, "--extras") != NULL &&
        !gw_facts_compute_extras(gw_call_walk_facts(call), call->chance.seed, call->job,
                                 call->error)) {
        return false;
    }
    const gw_census *const possible = &call->session->walk_facts.completion_spans;
    if (gw_call_option(call, "--extras") != NULL && possible->order != 0 && !possible->exact) {
        gw_call_rng(call); /* a sample, so its seed is to be reported */
    }
    call->output.brief = false;
    return gw_report_state(call);
}

bool gw_cmd_undo(gw_call *call)
{
    if (!gw_call_expect(call, 0, 0)) {
        return false;
    }
    gw_state_copy(call->state, &call->session->state); /* whatever -n did to the draft */
    if (!gw_history_earlier(call->state, &call->session->history)) {
        return GW_REFUSE(call->error, "there is nothing to undo");
    }
    call->history_move = -1;
    gw_note_add(&call->note, "Undone.");
    return gw_report_state(call);
}

bool gw_cmd_redo(gw_call *call)
{
    if (!gw_call_expect(call, 0, 0)) {
        return false;
    }
    gw_state_copy(call->state, &call->session->state);
    if (!gw_history_later(call->state, &call->session->history)) {
        return GW_REFUSE(call->error, "there is nothing to redo");
    }
    call->history_move = 1;
    gw_note_add(&call->note, "Redone.");
    return gw_report_state(call);
}

bool gw_cmd_shell(gw_call *call)
{
    call->request = GW_WANT_SHELL;
    return gw_call_expect(call, 0, 0);
}

bool gw_cmd_quit(gw_call *call)
{
    call->request = GW_WANT_QUIT;
    return gw_call_expect(call, 0, 0);
}
