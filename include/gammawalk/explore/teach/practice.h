/* Seeded exercises. They have a state of their own, and leave the user's alone. */
#ifndef GAMMAWALK_EXPLORE_TEACH_PRACTICE_H
#define GAMMAWALK_EXPLORE_TEACH_PRACTICE_H

#include "gammawalk/explore/state/session.h"

typedef struct gw_practice gw_practice;

/* How a session holds the practice that is under way. */
extern const gw_attachment_kind gw_practice_attachment;

/* All text is safe to print, and in lines of at most 78 columns. */
typedef struct {
    const char *question; /* with all that is needed to answer it */
    const char *earlier;  /* the question before it, or empty */
    const char *verdict;  /* on the last answer, or empty */
    const char *working;  /* for the last exercise if the answer was wrong, or empty */
    bool was_right;
    uint32_t answered;
    uint32_t right;
} gw_practice_page;

/* The practice that is under way in the session, or NULL. */
static inline gw_practice *gw_practice_of(const gw_session *session)
{
    return gw_session_attached(session, &gw_practice_attachment);
}

/* Valid until the next command. */
gw_practice_page gw_practice_current(const gw_practice *practice);

#endif
