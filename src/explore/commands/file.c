/* Saving and loading. */
#include "gammawalk/explore/language/command.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/files/saved.h"
#include "gammawalk/explore/language/load.h"
#include "gammawalk/explore/report/notes.h"
#include "gammawalk/text/escape.h"

static bool write_state(gw_buffer *out, gw_call *call)
{
    gw_saved_write(out, call->state);
    return true;
}

static bool run_save(gw_call *call)
{
    if (!gw_call_expect(call, 1, 1)) {
        return false;
    }
    return (call->report->json == NULL || gw_report_state(call->report)) &&
           gw_call_write(call, call->words.items[0], write_state);
}

const gw_command gw_command_save = {
    .name = "save",
    .arguments = "FILE",
    .summary = "save the state as a script",
    .details =
        "The file is a list of commands that you can read and edit. The FILE - is standard output.",
    .example = "save work.gw",
    .options = "",
    .run = run_save,
    .flags = GW_TAKES_FILE,
};

static bool run_load(gw_call *call)
{
    char *const path =
        gw_call_expect(call, 1, 1) ? gw_call_input_path(call, call->words.items[0]) : NULL;
    gw_source source = {0};
    gw_state loaded = {0};
    const bool ok =
        path != NULL && gw_source_from_file(&source, path, call->job, call->error) &&
        gw_load_saved(&loaded, &call->chance, &source, path, call->session, call->error) &&
        gw_call_adopt_order(call, loaded.route.order, "this file");
    gw_source_clear(&source);
    gw_free(path);
    if (ok) {
        gw_state_copy(call->state, &loaded);
        gw_note_add(&call->report->note, "Loaded %s.",
                    gw_excerpt_of_path(call->words.items[0]).text);
    }
    gw_state_clear(&loaded);
    return ok && gw_report_state(call->report);
}

const gw_command gw_command_load = {
    .name = "load",
    .arguments = "FILE",
    .summary = "restore a saved state",
    .details = "A damaged file changes nothing. A loaded file cannot write other files.",
    .example = "load work.gw",
    .options = "",
    .run = run_load,
    .shows = GW_SHOW_WALK,
    .flags = GW_TAKES_FILE,
};
