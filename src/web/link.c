#include "link.h"

#include "gammawalk/explore/files/saved.h"
#include "gammawalk/explore/files/script.h"
#include "gammawalk/explore/files/state_folder.h"
#include "gammawalk/explore/language/command.h"
#include "gammawalk/explore/teach/lesson.h"

#include <string.h>

/* The first command of a bookmark opens the attachment. Its other lines hold the user's own work.
 * There are no words if it has no command. */
static gw_words opening_command(const gw_attachment_kind *kind, const gw_session *session)
{
    const void *const data = gw_session_attached(session, kind);
    gw_buffer bookmark = {0};
    gw_words words = {0};
    if (data != NULL && kind->bookmark != NULL) {
        kind->bookmark(data, session, &bookmark);
    }
    for (const char *at = gw_buffer_text(&bookmark); *at != '\0'; at += strcspn(at, "\n") + 1) {
        words = gw_state_folder_decode_line(at);
        if (words.count > 0 && gw_command_named(words.items[0]) != NULL) {
            break;
        }
        gw_words_clear(&words);
    }
    gw_buffer_clear(&bookmark);
    return words;
}

static bool is_file(const char *word)
{
    return word[0] == '/';
}

void gw_link_write_lesson_file(gw_buffer *out, const gw_session *session)
{
    gw_words words = opening_command(&gw_lesson_attachment, session);
    for (size_t i = 0; i < words.count; i++) {
        gw_put(out, is_file(words.items[i]) ? words.items[i] : "");
    }
    gw_words_clear(&words);
}

/* The commands of saved work, without its first line and its frame. */
static void write_state(gw_buffer *out, const gw_state *state)
{
    gw_buffer saved = {0};
    gw_saved_write(&saved, state);
    gw_script script = gw_script_of(gw_buffer_text(&saved));
    gw_script_next_command(&script);
    while (gw_script_next_command(&script)) {
        if (!gw_script_take_frame(&script)) {
            gw_words words = {0};
            gw_words_split(&words, gw_buffer_text(&script.command));
            gw_put(out, out->length > 0 ? ";" : "");
            gw_words_join(out, &words, 0);
            gw_words_clear(&words);
        }
    }
    gw_script_clear(&script);
    gw_buffer_clear(&saved);
}

gw_link gw_link_to(const gw_session *session)
{
    gw_link link = {0};
    if (gw_lesson_is_in_front(session)) { /* its page sets the state */
        gw_link_write_lesson_file(&link.lesson_file, session);
    } else {
        gw_put(&link.commands, session->hides_answers ? "hide on" : "");
        write_state(&link.commands, &session->state);
    }
    const gw_attachment *const source = gw_session_task_source(session);
    gw_words words = source != NULL ? opening_command(source->kind, session) : (gw_words){0};
    for (size_t i = 0; i < words.count; i++) {
        const char *const word = words.items[i];
        gw_put(&link.commands, i > 0 ? " " : link.commands.length > 0 ? ";" : "");
        if (is_file(word)) {
            gw_putf(&link.commands, "\"./%s\"", strrchr(word, '/') + 1);
        } else {
            gw_put(&link.commands, word);
        }
    }
    gw_words_clear(&words);
    return link;
}

void gw_link_clear(gw_link *link)
{
    gw_buffer_clear(&link->commands);
    gw_buffer_clear(&link->lesson_file);
}
