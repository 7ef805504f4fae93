/* What the files of the Walk view share: walk.c draws it, and walk_keys.c has its keys. */
#ifndef GAMMAWALK_TUI_VIEWS_WALK_H
#define GAMMAWALK_TUI_VIEWS_WALK_H

#include "gammawalk/tui/views/host.h"

typedef struct {
    gw_list vertices;
    bool browsing; /* the list's cursor has left the vertex where the walk stands */
} gw_walk_state;

extern const gw_binding gw_walk_keys[];

#endif
