/* Running out of memory, in our code or inside FLINT, GMP or Jansson. None of those can recover, so
 * the program ends: with the terminal restored, a message, and status 1. */
#ifndef GAMMAWALK_CLI_MEMORY_GUARD_H
#define GAMMAWALK_CLI_MEMORY_GUARD_H

#include "gammawalk/explore/state/session.h"

/* Must come before anything is allocated. */
void gw_memory_guard_install(void);

/* From now on this session's state is kept for --resume too. A command works on a draft, so that
 * state is whole wherever memory runs out. NULL ends this. */
void gw_memory_guard_keep(const gw_session *session);

#endif
