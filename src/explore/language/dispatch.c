#include "gammawalk/explore/language/dispatch.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/language/command.h"
#include "gammawalk/explore/report/notes.h"

#include <errno.h>

/* Options may stand before the command too, so then look for the first word that names one. */
static bool take_command(gw_call *call)
{
    gw_words *const words = &call->words;
    size_t at = 0;
    if (words->count == 0) {
        return GW_FAIL(call->error, GW_USAGE, "the options need a command: 'help' lists them");
    }
    if (words->items[0][0] == '-') {
        while (at < words->count && gw_command_named(words->items[at]) == NULL) {
            at++;
        }
        if (at == words->count) {
            return gw_option_unknown(words->items[0], NULL, "", call->error);
        }
    }
    call->command = gw_command_lookup(words->items[at], call->error);
    gw_words_remove(words, at);
    return call->command != NULL;
}

static bool parse(gw_call *call, gw_words *shared_options)
{
    if (!gw_options_take(&call->report->output.options, shared_options, &call->words,
                         call->error) ||
        !take_command(call)) {
        return false;
    }
    const gw_command *const command = call->command;
    call->shown = command->shows;
    if (!gw_options_extract(&call->options, &call->words, command->options, call->error)) {
        return false;
    }
    for (size_t i = 0; i < call->words.count; i++) {
        if (gw_is_option(call->words.items[i])) {
            return gw_option_unknown(call->words.items[i], command->name, command->options,
                                     call->error);
        }
    }
    return call->session->depth == 0 || !(command->flags & GW_NOT_IN_SCRIPTS) ||
           GW_REFUSE(call->error, "'%s' cannot stand in a file or a lesson", command->name);
}

/* Once a task is open, any command that changes the state could reach its goal for the reader. */
static bool check_link(const gw_call *call)
{
    const char *const name = call->command->name;
    if (!call->session->runs_link) {
        return true;
    }
    if (!gw_command_is_for_links(call->command)) {
        return GW_REFUSE(call->error,
                         "a link may not run '%s'. It may only set a state, and open a lesson, "
                         "practice or the pencil",
                         name);
    }
    return gw_session_task_source(call->session) == NULL ||
           GW_REFUSE(call->error,
                     "a link must end once it has opened a lesson, practice or the pencil, but "
                     "this one goes on with '%s'",
                     name);
}

static bool apply_options(gw_call *call)
{
    const gw_options *const options = &call->report->output.options;
    if (options->has_seed) {
        call->chance = gw_chance_seeded(options->seed);
    }
    if (options->order != 0) {
        if (!gw_call_adopt_order(call, options->order, "this command")) {
            return false;
        }
        call->order_is_fixed = true;
    }
    return true;
}

/* Any command that loads a route can cost the kept cycles, so it is said here for them all. */
static bool run_command(gw_call *call)
{
    const bool ok = gw_call_run(call);
    if (ok && call->history_move == 0 && gw_state_has_kept(&call->session->state) &&
        !gw_state_has_kept(call->state) && !gw_state_has_psi(call->state)) {
        gw_note_add(&call->report->note, "The kept cycles are given up; undo brings them back.");
    }
    return ok;
}

static bool run_for_json(gw_call *call)
{
    const gw_options *const options = &call->report->output.options;
    gw_json json;
    gw_buffer text = {.limit = GW_FILE_MAX};
    gw_json_begin(&json, call->report->output.out, options->has_poly ? options->poly : GW_POLY_BITS,
                  options->only, !options->json);
    json.value = call->report->output.value;
    call->report->json = &json;
    call->report->out = &text;
    bool ok = run_command(call);
    if (ok && text.failure != 0) {
        ok = GW_FAIL(call->error, GW_LIMIT, "this text is too long for JSON: leave --json out");
    }
    if (ok) {
        gw_report_close_json(call->report, &call->chance);
    }
    ok = gw_json_end(&json, ok ? call->error : NULL) && ok;
    gw_buffer_clear(&text);
    call->report->json = NULL;
    call->report->out = NULL;
    return ok;
}

static bool run(gw_call *call)
{
    gw_buffer *const out = call->report->output.out;
    if (out == NULL || (call->command->flags & GW_HAS_NO_REPORT)) {
        gw_buffer nowhere = {.failure = ENOSPC};
        call->report->out = &nowhere;
        const bool ok = run_command(call);
        call->report->out = NULL;
        return ok;
    }
    bool ok = false;
    if (gw_options_want_json(&call->report->output.options)) {
        ok = run_for_json(call);
        call->shown = GW_SHOW_REPORT;
    } else {
        call->report->out = out;
        call->report->text = true;
        ok = run_command(call);
        if (ok) {
            gw_report_close_text(call->report, &call->chance);
        }
    }
    return ok;
}

static void swap_buffers(gw_buffer *a, gw_buffer *b)
{
    const gw_buffer kept = *a;
    *a = *b;
    *b = kept;
}

/* The one place where a command changes anything. */
static bool commit(gw_session *session, gw_call *call)
{
    if (!gw_staged_apply_files(&call->staged, call->error)) {
        return false;
    }
    if (call->history_move == 0) {
        gw_session_commit(session, call->state);
    } else {
        gw_state_swap(&session->state, call->state);
        session->history.done += (size_t)call->history_move;
    }
    session->chance = call->chance;
    session->order_is_fixed &= call->order_is_fixed;
    session->request = call->request;
    session->shown = call->shown;
    swap_buffers(&session->note, &call->report->note);
    swap_buffers(&session->warnings, &call->report->warnings);
    gw_staged_apply_changes(&call->staged, session);
    return true;
}

static void tell_attachments(gw_session *session, const gw_report *report)
{
    for (size_t i = 0; i < session->attachment_count; i++) {
        const gw_attachment *const attachment = &session->attachments[i];
        if (attachment->kind->after_command != NULL) {
            attachment->kind->after_command(attachment->data, session,
                                            gw_report_wants_state(report) ? report->out : NULL);
        }
    }
}

bool gw_dispatch_words(gw_session *session, gw_words *words, const gw_output *output,
                       gw_error *error)
{
    if (words->count == 0) {
        return true;
    }
    gw_state draft = {0};
    gw_words shared_options = {0};
    gw_report report = {.session = session,
                        .state = &draft,
                        .walk_facts = &session->walk_facts,
                        .psi_facts = &session->psi_facts,
                        .job = &session->job,
                        .error = error,
                        .output = *output,
                        .display = gw_session_display(session)};
    gw_call call = {.words = *words,
                    .session = session,
                    .report = &report,
                    .job = &session->job,
                    .error = error,
                    .state = &draft,
                    .chance = session->chance,
                    .order_is_fixed = session->order_is_fixed};
    *words = (gw_words){0};
    gw_state_copy(&draft, &session->state);
    gw_buffer *const out = output->out;
    const size_t before = out == NULL || out->stream != NULL ? 0 : out->length;
    const bool ok = parse(&call, &shared_options) && check_link(&call) && apply_options(&call) &&
                    run(&call) && commit(session, &call);
    session->fell_short = ok && call.fell_short;
    if (ok) {
        tell_attachments(session, &report);
    } else if (out != NULL && out->length > before) { /* half a report helps nobody */
        out->length = before;
        out->data[before] = '\0';
    }
    gw_staged_clear(&call.staged);
    gw_state_clear(&draft);
    gw_words_clear(&shared_options);
    gw_words_clear(&call.words);
    gw_words_clear(&call.options);
    gw_buffer_clear(&report.note);
    gw_buffer_clear(&report.warnings);
    return ok && !call.fell_short;
}

/* Splits off the next command that has any words. */
static const char *next_command(gw_words *words, const char *line)
{
    while (words->count == 0 && *line != '\0') {
        line = gw_words_split(words, line);
    }
    return line;
}

bool gw_dispatch_line(gw_session *session, const char *line, const gw_output *output,
                      gw_error *error)
{
    gw_output silent = *output;
    silent.out = NULL;
    gw_words words = {0};
    gw_words following = {0};
    gw_buffer warnings = {0};
    bool ok = true;
    session->request = GW_CARRY_ON;
    line = next_command(&following, line);
    while (ok && following.count > 0 && session->request != GW_WANT_QUIT) {
        words = following;
        following = (gw_words){0};
        line = next_command(&following, line);
        const gw_command *const next =
            following.count > 0 ? gw_command_named(following.items[0]) : NULL;
        const bool last =
            following.count == 0 || (next != NULL && (next->flags & GW_HAS_NO_REPORT));
        ok = gw_dispatch_words(session, &words, last ? output : &silent, error);
        gw_put(&warnings, ok || session->fell_short ? gw_buffer_text(&session->warnings) : "");
    }
    swap_buffers(&session->warnings, &warnings);
    gw_buffer_clear(&warnings);
    gw_words_clear(&following);
    return ok;
}
