/* What the user has done in lessons and practice, kept from run to run in the state folder.
 *
 * Each change is made at once, under a lock, to the file as it is then, so several copies of the
 * program lose nothing. A damaged file is set aside. If the file is of a newer format or cannot be
 * written, progress lasts only for this run. A copy that keeps the lock is not waited for. Each of
 * these is told once, in the session's warnings.
 *
 * A lesson is known by its name if it is built in, and otherwise by its absolute path. */
#ifndef GAMMAWALK_EXPLORE_TASKS_PROGRESS_H
#define GAMMAWALK_EXPLORE_TASKS_PROGRESS_H

#include "gammawalk/explore/language/call.h"
#include "gammawalk/explore/tasks/fingerprint.h"

/* Until this is called a session has done nothing, and keeps nothing. It reads no file yet. */
void gw_progress_begin(gw_session *session);

/* Reads the file now, and adds any trouble with it to the session's warnings. The explorer is about
 * to cover what was printed before it, so for that the earlier trouble is added too. */
void gw_progress_check(gw_session *session);

/* Takes in what other copies of the program have done since the file was last read. */
void gw_progress_refresh(const gw_session *session);

/* Where to go on in a lesson. The page is 0 if it is not under way. */
typedef struct {
    size_t page;
    gw_fingerprint print; /* by which the page is found again after the lesson has been edited */
    const char *own; /* as saved work, the state that the page went on from; or NULL. It lasts until
                        the next call. */
} gw_bookmark;

gw_bookmark gw_progress_place(const gw_session *session, const char *lesson);
void gw_progress_set_place(gw_session *session, const char *lesson, gw_bookmark place);

/* A lesson as it is now. */
typedef struct {
    const char *name;
    const gw_fingerprint *pages;
    size_t page_count;
} gw_lesson_prints;

/* A page is done when its task is, or once it has been seen if it has none. Returns whether each
 * page is; release that with gw_free. */
bool *gw_progress_pages_done(const gw_session *session, gw_lesson_prints lesson);

/* Whether the lesson has a tick with this first part, even if its page is gone. */
bool gw_progress_has_tick(const gw_session *session, const char *lesson, uint32_t first);

/* Ticks the page of this index, unless that is `page_count`. It also brings the fingerprints of the
 * other ticks up to date, so that they follow the lesson through one edit after another. */
void gw_progress_set_done(gw_session *session, gw_lesson_prints lesson, size_t index);

/* Adds the lessons that have been opened, the latest last. */
void gw_progress_lessons(gw_words *out, const gw_session *session);

/* For one kind of exercise. */
typedef struct {
    uint32_t answered;
    uint32_t right;
    uint32_t wrong_lately; /* since the last right answer */
} gw_score;

gw_score gw_progress_score(const gw_session *session, const char *kind);
void gw_progress_stage_score(gw_call *call, const char *kind, bool right);

#endif
