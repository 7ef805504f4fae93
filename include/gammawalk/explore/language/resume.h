/* --resume: the work with which the explorer or the shell last ended, and the lesson or the pencil
 * that was open.
 *
 * No run destroys the work of another. A run of a single key, or a shell that was fed by a pipe,
 * takes the place only of work as slight as its own, and is otherwise kept in a file beside it.
 * Work that is replaced is kept too, for the next few times. gammawalk(1) names the files. */
#ifndef GAMMAWALK_EXPLORE_LANGUAGE_RESUME_H
#define GAMMAWALK_EXPLORE_LANGUAGE_RESUME_H

#include "gammawalk/explore/state/session.h"

/* Begins to count what the user does in the session. */
void gw_resume_watch(gw_session *session);

/* Counts anew from here: what the session holds now is not the user's own work. */
void gw_resume_disown(gw_session *session);

/* Keeps the work for --resume. A session in which nothing was done keeps nothing. A session that
 * keeps its work again replaces what it kept before. */
bool gw_resume_store(const gw_session *session, gw_error *error);

/* Writes the work to a file of the caller's choice, for --resume-from, even if nothing was done. */
bool gw_resume_store_in(const gw_session *session, const char *path, gw_error *error);

/* Whether any work has been kept for --resume. */
bool gw_resume_has_work(void);

/* Loads it again, and with `reopens` its lesson too. The session's note says so, and where any
 * later work is. A lesson that no longer opens is only a warning. */
bool gw_resume_load(gw_session *session, bool reopens, gw_error *error);

/* The same from a file of gw_resume_store_in; NULL stands for the work kept for --resume. */
bool gw_resume_load_from(gw_session *session, const char *file, bool reopens, gw_error *error);

/* An attachment's bookmark is lines of two sorts: commands, and lines that put back what no command
 * can. Each of those begins with the word of a restorer, which gets the words after that. It
 * returns false if they make no sense. The state is that of the saved work again after every line.
 */
typedef struct {
    const char *word;
    bool (*restore)(gw_session *session, const gw_words *words);
} gw_restorer;

/* Sets another state, for the next line alone. Its one word is from gw_resume_write_state. */
extern const gw_restorer gw_state_restorer;

/* All the restorers, with NULL after the last. explore/commands/learning/task.c lists them. */
extern const gw_restorer *const gw_restorers[];

/* For restorers: a state as one word, and the numbers with which their words begin. */
void gw_resume_write_state(gw_buffer *out, const gw_state *state);
bool gw_resume_read_state(gw_state *out, const char *word, const gw_session *session);
bool gw_resume_read_numbers(uint64_t *out, size_t count, const gw_words *words);

/* Whether nothing has been done in this run, and the kept work was left on this page of this
 * lesson. */
bool gw_resume_is_at(const gw_session *session, const char *lesson, size_t page);

#endif
