#include "gammawalk/tui/term/outside.h"

void gw_outside_attach(gw_session *session)
{
    (void)session;
}

void gw_outside_leave(void)
{
}

void gw_outside_forget_keys(void)
{
}

void gw_outside_show_key(gw_shown_key key)
{
    (void)key;
}

char *gw_outside_take_command(void)
{
    return NULL;
}
