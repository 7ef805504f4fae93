/* The three pictures of the algebra. Each fills its area from the top. */
#ifndef GAMMAWALK_TUI_PICTURES_ALGEBRA_H
#define GAMMAWALK_TUI_PICTURES_ALGEBRA_H

#include "gammawalk/explore/report/report_algebra.h"
#include "gammawalk/tui/pictures/walked.h"
#include "gammawalk/tui/widgets/scroller.h"

/* The rows that the row makes good use of, if it can have `most`. It needs a few in any case. */
int32_t gw_picture_row_rows(uint32_t order, int32_t most);

/* The row with its last shift, and Gamma_n above or beside it where there is room. */
void gw_picture_row(gw_area area, const gw_walked *walked);

/* The rows that the components would like. */
int32_t gw_picture_components_rows(const gw_components *components);

/* One line for each factor, their sum, and what that shows. The list scrolls to its cursor. */
void gw_picture_components(gw_area area, const gw_components *components, gw_list *list,
                           const gw_display *display);

/* The bits with their predictions, the last step, and the profile so far. There are some bits. */
void gw_picture_massey(gw_area area, const gw_feed *feed, const gw_display *display);

#endif
