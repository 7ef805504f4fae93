/* The files are saved work. What else there is to keep stands in comments after their end:
 *
 *     # kept from a pipe
 *     # reopen lesson graph --page=3@84696351@...
 *     # reopen hint
 */
#include "gammawalk/explore/language/resume.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/files/atomic_file.h"
#include "gammawalk/explore/files/saved.h"
#include "gammawalk/explore/files/state_folder.h"
#include "gammawalk/explore/language/dispatch.h"
#include "gammawalk/text/escape.h"

#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "reopen.h"

enum { EARLIER_KEPT = 9, TAIL_BYTES = 32768 };

static const char last_file[] = "last.gw";

/* Work never takes the place of weightier work. */
typedef enum { ONE_KEY, ONE_PIPED_CHANGE, PIPED, REAL } weight;

static const struct {
    const char *mark;
    const char *file; /* for when it cannot be the last */
} slight[] = {[ONE_KEY] = {"\n# kept from a single key\n", "one-key.gw"},
              [ONE_PIPED_CHANGE] = {"\n# kept from a single piped change\n", "piped.gw"},
              [PIPED] = {"\n# kept from a pipe\n", "piped.gw"}};

typedef struct {
    size_t moves; /* commands that changed the state or turned a page */
    size_t done;  /* the place in the history after the last */
    size_t count;
    bool was_typed; /* one of them, and not made by a key */
    bool is_resumed;
    bool had_bookmark; /* when it was resumed */
    weight resumed;
    bool is_stored;        /* no command has run since the work was last kept */
    gw_buffer stored_tail; /* the end of that file, by which to know it again */
} watch;

static void count_move(void *data, gw_session *session, gw_buffer *text)
{
    (void)text;
    watch *const w = data;
    const bool moved =
        session->history.done != w->done || session->history.count != w->count ||
        (session->request == GW_WANT_REPLY && gw_session_task_source(session) != NULL);
    w->moves += moved;
    w->is_stored = false;
    w->was_typed |= moved && (session->has_had_command || !session->in_explorer);
    session->has_had_command = false;
    w->done = session->history.done;
    w->count = session->history.count;
}

static void release_watch(void *data)
{
    watch *const w = data;
    gw_buffer_clear(&w->stored_tail);
    gw_free(w);
}

static const gw_attachment_kind watching = {.release = release_watch, .after_command = count_move};

void gw_resume_watch(gw_session *session)
{
    watch *const w = gw_alloc(1, sizeof *w);
    *w = (watch){.done = session->history.done, .count = session->history.count};
    gw_session_attach(session, &watching, w);
}

static gw_buffer bookmark_of(const gw_session *session)
{
    gw_buffer commands = {0};
    for (size_t i = 0; i < session->attachment_count; i++) {
        if (session->attachments[i].kind->bookmark != NULL) {
            session->attachments[i].kind->bookmark(session->attachments[i].data, session,
                                                   &commands);
        }
    }
    return commands;
}

static bool has_bookmark(const gw_session *session)
{
    gw_buffer bookmark = bookmark_of(session);
    const bool has = bookmark.length > 0;
    gw_buffer_clear(&bookmark);
    return has;
}

/* Counts from the session as it is now, which has this weight already. */
static void watch_from_here(gw_session *session, weight heft)
{
    gw_resume_watch(session);
    watch *const w = gw_session_attached(session, &watching);
    w->is_resumed = true;
    w->had_bookmark = has_bookmark(session);
    w->resumed = heft;
}

void gw_resume_disown(gw_session *session)
{
    watch_from_here(session, ONE_KEY);
    session->has_had_command = false;
}

static bool is_untouched(const gw_session *session)
{
    const watch *const w = gw_session_attached(session, &watching);
    if (w != NULL && w->is_resumed) {
        return w->moves == 0 && has_bookmark(session) == w->had_bookmark;
    }
    gw_state fresh = {0};
    gw_state_reset(&fresh, GW_FIRST_ORDER);
    const bool same = gw_state_equal(&fresh, &session->state);
    gw_state_clear(&fresh);
    return same && session->history.count == 0 && !has_bookmark(session);
}

static weight weight_of(const gw_session *session)
{
    const watch *const w = gw_session_attached(session, &watching);
    if (w == NULL) {
        return REAL;
    }
    /* A key and its undo are as slight as the key alone. */
    const bool is_slight = w->moves <= 1 || (w->moves == 2 && session->history.done == 0 &&
                                             session->history.count == 1);
    const weight own = !session->is_interactive     ? (is_slight ? ONE_PIPED_CHANGE : PIPED)
                       : is_slight && !w->was_typed ? ONE_KEY
                                                    : REAL;
    return w->is_resumed ? GW_MAX(own, w->resumed) : own;
}

/* False if there is no such file. */
static bool read_tail(gw_buffer *out, const char *path)
{
    FILE *const file = fopen(path, "r");
    if (file == NULL) {
        return access(path, F_OK) == 0;
    }
    char bytes[TAIL_BYTES];
    if (fseek(file, -TAIL_BYTES, SEEK_END) != 0) {
        rewind(file);
    }
    gw_put_bytes(out, bytes, fread(bytes, 1, sizeof bytes, file));
    fclose(file);
    return true;
}

static weight weight_in(const gw_buffer *tail)
{
    weight found = ONE_KEY;
    while (found < REAL && strstr(gw_buffer_text(tail), slight[found].mark) == NULL) {
        found++;
    }
    return found;
}

static void write_work(gw_buffer *out, const gw_session *session, weight heft)
{
    gw_buffer bookmark = bookmark_of(session);
    gw_put(&bookmark, session->hides_answers ? "hide on\n" : "");
    gw_saved_write(out, &session->state);
    gw_put(out, heft != REAL ? slight[heft].mark + 1 : "");
    for (const char *at = gw_buffer_text(&bookmark); *at != '\0'; at += strcspn(at, "\n") + 1) {
        gw_putf(out, "%s%.*s\n", gw_reopen_mark + 1, (int)strcspn(at, "\n"), at);
    }
    gw_buffer_clear(&bookmark);
}

static gw_buffer earlier_path(uint32_t number)
{
    char name[32];
    gw_buffer path = {0};
    snprintf(name, sizeof name, "earlier-%u.gw", number);
    gw_state_folder_path(&path, name, false);
    return path;
}

/* The file gets a second name where it can, so that there is no moment without it. */
static void keep_as_earlier(const char *path)
{
    if (access(path, F_OK) != 0) {
        return;
    }
    gw_buffer older = earlier_path(EARLIER_KEPT);
    for (uint32_t number = EARLIER_KEPT - 1; number > 0; number--) {
        gw_buffer newer = earlier_path(number);
        rename(newer.data, older.data);
        gw_buffer_clear(&older);
        older = newer;
    }
    if (link(path, older.data) != 0) {
        rename(path, older.data);
    }
    gw_buffer_clear(&older);
}

static bool write_file(const char *path, const gw_session *session, weight heft, bool keeps_old,
                       gw_error *error)
{
    gw_atomic_file file;
    if (!gw_atomic_open(&file, path, error)) {
        return false;
    }
    write_work(&file.out, session, heft);
    const bool ok = gw_atomic_sync(&file, error);
    if (ok && keeps_old) {
        keep_as_earlier(path);
    }
    return gw_atomic_close(&file, ok, error);
}

bool gw_resume_store(const gw_session *session, gw_error *error)
{
    watch *const w = gw_session_attached(session, &watching);
    if (is_untouched(session) || (w != NULL && w->is_stored)) {
        return true;
    }
    const weight heft = weight_of(session);
    const gw_folder_lock lock = gw_state_folder_lock(true, true);
    gw_buffer path = {0};
    gw_buffer tail = {0};
    bool ok = gw_state_folder_path(&path, last_file, true) ||
              GW_REFUSE(error, "neither XDG_STATE_HOME nor HOME is set");
    const weight old = ok && read_tail(&tail, path.data) ? weight_in(&tail) : ONE_KEY;
    if (old > heft) {
        gw_buffer_reset(&path);
        gw_state_folder_path(&path, slight[heft].file, false);
    }
    const bool is_own = w != NULL && w->stored_tail.length > 0 &&
                        strcmp(w->stored_tail.data, gw_buffer_text(&tail)) == 0;
    ok = ok && write_file(path.data, session, heft, old <= heft && !is_own, error);
    if (!ok) {
        gw_error_prefix(error, "the state was not kept for --resume: ");
    } else if (w != NULL) {
        w->is_stored = true;
        gw_buffer_reset(&w->stored_tail);
        read_tail(&w->stored_tail, path.data);
    }
    gw_state_folder_unlock(lock);
    gw_buffer_clear(&tail);
    gw_buffer_clear(&path);
    return ok;
}

bool gw_resume_store_in(const gw_session *session, const char *path, gw_error *error)
{
    return write_file(path, session, weight_of(session), false, error);
}

bool gw_resume_has_work(void)
{
    gw_buffer path = {0};
    const bool has = gw_state_folder_path(&path, last_file, false) && access(path.data, F_OK) == 0;
    gw_buffer_clear(&path);
    return has;
}

static bool load(gw_session *session, const char *path, gw_error *error)
{
    gw_words words = {0};
    gw_words_push(&words, "load", strlen("load"));
    gw_words_push(&words, path, strlen(path));
    return gw_dispatch_words(session, &words, &(gw_output){0}, error);
}

static void tell_of_later_work(gw_session *session, const char *last)
{
    gw_buffer path = {0};
    struct stat resumed;
    struct stat other;
    gw_state_folder_path(&path, slight[PIPED].file, false);
    if (stat(last, &resumed) == 0 && stat(path.data, &other) == 0 &&
        other.st_mtime >= resumed.st_mtime) {
        gw_putf(&session->warnings, "A piped shell has ended since: 'load %s' has its state.\n",
                gw_excerpt_of_path(path.data).text);
    }
    gw_buffer_clear(&path);
}

/* For when the last work does not load. Returns false. */
static bool point_to_earlier_work(gw_error *error)
{
    gw_buffer path = earlier_path(1);
    if (error != NULL && error->fault != GW_STOPPED && access(gw_buffer_text(&path), F_OK) == 0) {
        const gw_error why = *error;
        gw_error_set(error, why.fault, "%s; 'load %s' has the work before it", why.text,
                     gw_excerpt_of_path(path.data).text);
    }
    gw_buffer_clear(&path);
    return false;
}

bool gw_resume_load(gw_session *session, bool reopens, gw_error *error)
{
    return gw_resume_load_from(session, NULL, reopens, error);
}

bool gw_resume_load_from(gw_session *session, const char *file, bool reopens, gw_error *error)
{
    if (file == NULL && !gw_resume_has_work()) {
        return GW_REFUSE(error, "there is nothing to resume: the explorer and the shell keep "
                                "their state when they end");
    }
    gw_buffer path = {0};
    gw_buffer tail = {0};
    if (file != NULL) {
        gw_put(&path, file);
    } else {
        gw_state_folder_path(&path, last_file, false);
    }
    read_tail(&tail, path.data);
    const bool ok =
        load(session, path.data, error) || (file == NULL && point_to_earlier_work(error));
    if (ok && reopens) {
        gw_buffer told = {0};
        gw_reopen(session, gw_buffer_text(&tail), &told);
        gw_put(&session->warnings, gw_buffer_text(&told));
        gw_buffer_clear(&told);
        tell_of_later_work(session, path.data);
    }
    if (ok) {
        session->request = GW_CARRY_ON;
        gw_buffer_reset(&session->note);
        gw_put(&session->note, "This is where you left off.");
        watch_from_here(session, weight_in(&tail));
    }
    gw_buffer_clear(&tail);
    gw_buffer_clear(&path);
    return ok;
}

bool gw_resume_is_at(const gw_session *session, const char *lesson, size_t page)
{
    const watch *const w = gw_session_attached(session, &watching);
    gw_buffer path = {0};
    gw_buffer tail = {0};
    gw_buffer line = {0};
    gw_putf(&line, "%slesson ", gw_reopen_mark);
    gw_state_folder_encode(&line, lesson);
    gw_putf(&line, " --page=%zu@", page);
    const bool is_there = w != NULL && w->moves == 0 && !w->is_resumed &&
                          gw_state_folder_path(&path, last_file, false) &&
                          read_tail(&tail, path.data) &&
                          strstr(gw_buffer_text(&tail), line.data) != NULL;
    gw_buffer_clear(&line);
    gw_buffer_clear(&tail);
    gw_buffer_clear(&path);
    return is_there;
}
