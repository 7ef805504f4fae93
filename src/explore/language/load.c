#include "gammawalk/explore/language/load.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/files/saved.h"
#include "gammawalk/explore/files/script.h"
#include "gammawalk/explore/language/dispatch.h"

static bool check_header(gw_script *script, gw_error *error)
{
    const uint64_t version = gw_script_next_command(script) ? gw_script_version(script) : 0;
    if (version == 0) {
        return GW_REFUSE(error, "this is not saved work: its first line should be 'gammawalk %d'",
                         GW_FORMAT_VERSION);
    }
    return gw_script_check_version(version, error);
}

static bool run_commands(gw_script *script, gw_session *scratch, gw_error *error)
{
    bool any = false;
    while (gw_script_next_command(script)) {
        if (gw_script_take_frame(script)) {
            continue;
        }
        if (!gw_job_tick(&scratch->job, "loading", 0, 0, error) ||
            !gw_dispatch_line(scratch, gw_buffer_text(&script->command), &(gw_output){0}, error)) {
            return false;
        }
        any = true;
    }
    if (!any) {
        return GW_REFUSE(error, "the file stops here, before any command: it has been cut short");
    }
    return gw_script_check_end(script, error);
}

bool gw_load_saved(gw_state *out, gw_chance *chance, const gw_source *source, const char *path,
                   const gw_session *parent, gw_error *error)
{
    gw_script script = gw_script_of(source->text);
    gw_session scratch;
    gw_error why = {0};
    char *const folder = gw_script_folder(path);
    bool ok = gw_session_init_scratch(&scratch, parent, error);
    scratch.folder = folder;
    scratch.chance = *chance;
    ok = ok && ((check_header(&script, &why) && run_commands(&script, &scratch, &why)) ||
                gw_script_fail(error, &why, source->name, script.began));
    if (ok) {
        gw_state_copy(out, &scratch.state);
        *chance = scratch.chance;
    }
    gw_session_clear(&scratch);
    gw_script_clear(&script);
    gw_free(folder);
    return ok;
}
