/* What the Algebra view takes from the view of the components, which it draws under the row. */
#ifndef GAMMAWALK_TUI_VIEWS_COMPONENTS_H
#define GAMMAWALK_TUI_VIEWS_COMPONENTS_H

#include "gammawalk/tui/views/stepping.h"

/* The rows that the view would like. */
int32_t gw_components_view_rows(gw_view *view);

/* Puts the factor under the cursor into the rule, or takes it out. */
void gw_components_view_toggle(gw_view *view);

#endif
