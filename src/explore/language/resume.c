#include "gammawalk/explore/language/resume.h"

#include "gammawalk/explore/files/atomic_file.h"
#include "gammawalk/explore/files/saved.h"
#include "gammawalk/explore/files/state_folder.h"
#include "gammawalk/explore/language/dispatch.h"

#include <string.h>
#include <unistd.h>

static const char state_file[] = "last.gw";

static bool is_untouched(const gw_session *session)
{
    gw_state fresh = {0};
    gw_state_reset(&fresh, GW_FIRST_ORDER);
    const bool same = gw_state_equal(&fresh, &session->state);
    gw_state_clear(&fresh);
    return same && session->history.count == 0;
}

bool gw_resume_store(const gw_session *session, gw_error *error)
{
    if (is_untouched(session)) {
        return true;
    }
    gw_buffer path = {0};
    gw_atomic_file file;
    bool ok = gw_state_folder_path(&path, state_file, true) ||
              GW_REFUSE(error, "neither XDG_STATE_HOME nor HOME is set");
    ok = ok && gw_atomic_open(&file, path.data, error);
    if (ok) {
        gw_saved_write(&file.out, &session->state);
        ok = gw_atomic_close(&file, true, error);
    }
    if (!ok) {
        gw_error_prefix(error, "the state was not kept for --resume: ");
    }
    gw_buffer_clear(&path);
    return ok;
}

bool gw_resume_load(gw_session *session, gw_error *error)
{
    gw_buffer path = {0};
    bool ok = (gw_state_folder_path(&path, state_file, false) && access(path.data, F_OK) == 0) ||
              GW_REFUSE(error, "there is nothing to resume: the explorer and the shell keep their "
                               "state when they end");
    if (ok) {
        gw_words words = {0};
        gw_words_push(&words, "load", strlen("load"));
        gw_words_push(&words, path.data, path.length);
        ok = gw_dispatch_words(session, &words, &(gw_output){0}, error);
    }
    if (ok) {
        gw_buffer_reset(&session->note);
        gw_put(&session->note, "This is where you left off.");
    }
    gw_buffer_clear(&path);
    return ok;
}
