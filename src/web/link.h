/* The commands of a link that leads someone else to where a session is. They carry no answers. */
#ifndef GAMMAWALK_WEB_LINK_H
#define GAMMAWALK_WEB_LINK_H

#include "gammawalk/explore/state/session.h"

typedef struct {
    gw_buffer commands;
    gw_buffer lesson_file; /* to be carried with them, which name it without its folder; or empty */
} gw_link;

gw_link gw_link_to(const gw_session *session);
void gw_link_clear(gw_link *link);

/* Writes the path of the open lesson's file, if there is one. */
void gw_link_write_lesson_file(gw_buffer *out, const gw_session *session);

#endif
