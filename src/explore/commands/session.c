/* Looking at the state, hiding its answers, moving through its history, and leaving. */
#include "gammawalk/explore/language/command.h"

#include "psi_part.h"
#include "gammawalk/explore/report/notes.h"

static bool run_show(gw_call *call)
{
    if (!gw_call_expect(call, 0, 0)) {
        return false;
    }
    if (gw_call_option(call, "--cycles") != NULL || gw_call_option(call, "--pairs") != NULL) {
        return gw_show_psi_part(call);
    }
    gw_walk_facts *const facts = gw_call_walk_facts(call);
    call->report->extras = gw_call_option(call, "--extras") != NULL;
    if (call->report->extras) {
        if (!gw_facts_compute_extras(facts, call->chance.seed, call->job, call->error)) {
            return false;
        }
        if (facts->completion_spans.order != 0 && !facts->completion_spans.exact) {
            gw_call_rng(call); /* a sample, so its seed is to be reported */
        }
    }
    call->report->output.brief = false;
    return gw_report_state(call->report);
}

const gw_command gw_command_show = {
    .name = "show",
    .arguments = "",
    .summary = "report the state",
    .details = "It reports the walk, or Psi while there are cycles to join. --full writes long "
               "values in full."
               "\n  --extras          also compute the slow results"
               "\n  --cycles 1,3      give the slow results for just these cycles of Psi"
               "\n  --pairs a-g       give the slow results for just these pairs",
    .example = "show",
    .options = "--extras --cycles= --pairs=",
    .run = run_show,
    .shows = GW_SHOW_WALK,
};

static void toggle_answers(gw_session *session, void *unused)
{
    (void)unused;
    session->hides_answers = !session->hides_answers;
}

static bool run_hide(gw_call *call)
{
    gw_session wished = *call->session;
    size_t choice = wished.hides_answers;
    if (!gw_call_expect(call, 0, 1) ||
        (call->words.count == 1 &&
         !gw_word_choose(&choice, call->words.items[0], "on off", "the setting", call->error))) {
        return false;
    }
    wished.hides_answers = choice == 0;
    if (wished.hides_answers != call->session->hides_answers) {
        gw_stage_change(&call->staged, toggle_answers, NULL, NULL);
    }
    call->report->display = gw_session_display(&wished);
    if (wished.hides_answers) {
        gw_note_add(&call->report->note,
                    "The answers are hidden: counts, dead ends, polynomials and spans. %s shows "
                    "them again.",
                    call->report->output.brief ? "H" : "'hide off'");
    } else if ((call->report->display.hidden & GW_PARTS_ANSWERS) != 0) {
        gw_note_add(&call->report->note,
                    "The answers are shown, but for those that the open lesson or task hides.");
    } else {
        gw_note_add(&call->report->note, "The answers are shown.");
    }
    if (call->report->json != NULL) {
        gw_json_put_bool(call->report->json, "hidden", wished.hides_answers);
        return true;
    }
    return gw_report_state(call->report);
}

static void suggest_settings(gw_buffer *out, gw_session *session)
{
    (void)session;
    gw_put(out, "on off");
}

const gw_command gw_command_hide = {
    .name = "hide",
    .arguments = "[on|off]",
    .summary = "hide the answers, or show them again",
    .details =
        "It hides the counts of cycles and trees, the dead ends, c_H, d, f, f*, the spans, the row "
        "and the components. That holds in every view and text report, but not in JSON.",
    .example = "hide",
    .options = "",
    .run = run_hide,
    .suggest = suggest_settings,
    .flags = GW_NOT_IN_SCRIPTS,
};

static bool run_undo(gw_call *call)
{
    if (!gw_call_expect(call, 0, 0)) {
        return false;
    }
    gw_state_copy(call->state, &call->session->state); /* whatever -n did to the draft */
    if (!gw_history_earlier(call->state, &call->session->history)) {
        return GW_REFUSE(call->error, "there is nothing to undo");
    }
    call->history_move = -1;
    gw_note_add(&call->report->note, "Undone.");
    return gw_report_state(call->report);
}

const gw_command gw_command_undo = {
    .name = "undo",
    .arguments = "",
    .summary = "take back the last change",
    .details = "Any command that changed the order, the walk or Psi can be undone.",
    .example = "undo",
    .options = "",
    .run = run_undo,
    .shows = GW_SHOW_WALK,
};

static bool run_redo(gw_call *call)
{
    if (!gw_call_expect(call, 0, 0)) {
        return false;
    }
    gw_state_copy(call->state, &call->session->state);
    if (!gw_history_later(call->state, &call->session->history)) {
        return GW_REFUSE(call->error, "there is nothing to redo");
    }
    call->history_move = 1;
    gw_note_add(&call->report->note, "Redone.");
    return gw_report_state(call->report);
}

const gw_command gw_command_redo = {
    .name = "redo",
    .arguments = "",
    .summary = "make an undone change again",
    .details = "After any new change, there is nothing left to redo.",
    .example = "redo",
    .options = "",
    .run = run_redo,
    .shows = GW_SHOW_WALK,
};

static bool run_shell(gw_call *call)
{
    call->request = GW_WANT_SHELL;
    return gw_call_expect(call, 0, 0);
}

const gw_command gw_command_shell = {
    .name = "shell",
    .arguments = "",
    .summary = "read commands line by line",
    .details =
        "The shell suits screen readers and pipes. Tab completes, and 'quit' or Ctrl-D ends it.",
    .example = "shell",
    .options = "",
    .run = run_shell,
    .flags = GW_NOT_IN_SCRIPTS | GW_HAS_NO_REPORT,
};

static bool run_quit(gw_call *call)
{
    call->request = GW_WANT_QUIT;
    return gw_call_expect(call, 0, 0);
}

const gw_command gw_command_quit = {
    .name = "quit",
    .arguments = "",
    .summary = "leave",
    .details = "The state is kept, and 'gammawalk --resume' brings it back.",
    .example = "quit",
    .options = "",
    .run = run_quit,
    .flags = GW_NOT_IN_SCRIPTS | GW_HAS_NO_REPORT,
};
