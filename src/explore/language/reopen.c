#include "reopen.h"

#include "gammawalk/explore/files/saved.h"
#include "gammawalk/explore/files/state_folder.h"
#include "gammawalk/explore/language/dispatch.h"
#include "gammawalk/explore/language/load.h"

#include <string.h>

const char gw_reopen_mark[] = "\n# reopen ";

void gw_resume_write_state(gw_buffer *out, const gw_state *state)
{
    gw_buffer work = {0};
    gw_saved_write(&work, state);
    gw_state_folder_encode(out, gw_buffer_text(&work));
    gw_buffer_clear(&work);
}

bool gw_resume_read_state(gw_state *out, const char *word, const gw_session *session)
{
    gw_source source = {0};
    gw_chance chance = session->chance;
    gw_error why = {0};
    const bool ok = gw_source_from_bytes(&source, "a kept state", word, strlen(word), &why) &&
                    gw_load_saved(out, &chance, &source, "", session, &why);
    gw_source_clear(&source);
    return ok;
}

bool gw_resume_read_numbers(uint64_t *out, size_t count, const gw_words *words)
{
    bool ok = words->count >= count;
    for (size_t i = 0; ok && i < count; i++) {
        ok = gw_word_number(&out[i], words->items[i], "", NULL);
    }
    return ok;
}

static bool restore_state(gw_session *session, const gw_words *words)
{
    gw_state state = {0};
    const bool ok = words->count == 1 && gw_resume_read_state(&state, words->items[0], session);
    if (ok) {
        gw_session_commit(session, &state);
    }
    gw_state_clear(&state);
    return ok;
}

const gw_restorer gw_state_restorer = {"state", restore_state};

static const gw_restorer *restorer_of(const gw_words *words)
{
    const gw_restorer *const *restorer = gw_restorers;
    while (*restorer != NULL &&
           (words->count == 0 || strcmp(words->items[0], (*restorer)->word) != 0)) {
        restorer++;
    }
    return *restorer;
}

/* Only commands that write nothing are run from a file. Version 1.1.0 brought the pencil back with
 * `answer` and `task`. */
static bool run_command(gw_session *session, gw_words *words, gw_buffer *told, gw_error *error)
{
    enum { LESSON };
    size_t index = 0;
    if (words->count == 0 ||
        !gw_word_choose(&index, words->items[0],
                        "lesson slide tick components massey hint pencil answer task hide", "",
                        NULL) ||
        !gw_dispatch_words(session, words, &(gw_output){0}, error)) {
        return false;
    }
    if (index == LESSON) {
        gw_putf(told, "%s%s%s", gw_buffer_text(&session->note),
                session->note.length > 0 ? "\n" : "", gw_buffer_text(&session->warnings));
    }
    gw_buffer_reset(&session->warnings);
    return true;
}

/* A lesson sets the state of its page. The saved work is put back without a command, since the page
 * would take a command for the reader's own move before it knew that its task is over. */
void gw_reopen(gw_session *session, const char *text, gw_buffer *told)
{
    gw_error why = {.text = "its place was not understood"};
    gw_state work = {0};
    gw_state copy = {0};
    const char *at = strstr(text, gw_reopen_mark);
    const bool has_lines = at != NULL;
    bool ok = true;
    gw_state_copy(&work, &session->state);
    for (; ok && at != NULL; at = strstr(at + 1, gw_reopen_mark)) {
        gw_words words = gw_state_folder_decode_line(at + strlen(gw_reopen_mark));
        const gw_restorer *const restorer = restorer_of(&words);
        if (restorer != NULL) {
            gw_words_remove(&words, 0);
        }
        ok = restorer != NULL ? restorer->restore(session, &words)
                              : run_command(session, &words, told, &why);
        if (restorer != &gw_state_restorer || strstr(at + 1, gw_reopen_mark) == NULL) {
            gw_state_copy(&copy, &work);
            gw_session_commit(session, &copy);
        }
        gw_words_clear(&words);
    }
    if (!ok) {
        gw_putf(told, "The lesson or the pencil did not open again as it was: %s.\n", why.text);
    }
    if (has_lines) { /* now the lesson may see the state */
        gw_dispatch_line(session, "task", &(gw_output){0}, NULL);
    }
    gw_state_clear(&work);
    gw_state_clear(&copy);
}
