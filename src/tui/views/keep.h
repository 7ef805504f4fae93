/* The key that keeps a short cycle as one of Psi, which the Walk and Join views share. */
#ifndef GAMMAWALK_TUI_VIEWS_KEEP_H
#define GAMMAWALK_TUI_VIEWS_KEEP_H

#include "gammawalk/tui/views/host.h"

/* Whether the walk is stuck, and so has closed a short cycle. */
bool gw_keep_is_due(gw_view *view);

/* Asks where the next cycle is to start. If no vertex is left for it, Join opens on Psi. */
void gw_keep_by_key(gw_view *view);

#endif
