/* The five views. To add one, write its file and give it a row in view.c. */
#ifndef GAMMAWALK_TUI_VIEWS_VIEW_H
#define GAMMAWALK_TUI_VIEWS_VIEW_H

#include "gammawalk/tui/ui.h"

/* Where a key applies. A lesson's page has its own keys and those of the view that it holds. */
typedef enum {
    GW_IN_WALK = 1 << 0,
    GW_IN_JOIN = 1 << 1,
    GW_IN_ALGEBRA = 1 << 2,
    GW_IN_CENSUS = 1 << 3,
    GW_IN_LESSON_LIST = 1 << 4,
    GW_IN_LESSON = 1 << 5,
    GW_IN_PRACTICE = 1 << 6,
    GW_IN_ALL = (1 << 7) - 1
} gw_context;

typedef struct {
    const char *name;
    const char *guide; /* how to read it, for the help */
    uint32_t (*contexts)(gw_ui *ui);
    /* Before a frame: runs whatever commands the view needs. May be NULL. */
    void (*prepare)(gw_ui *ui);
    /* The area takes in the rows of the status, which gw_view_draw_status draws. */
    void (*draw)(gw_ui *ui, gw_area area);
    void (*summarise)(gw_buffer *out, gw_ui *ui); /* for the top right corner */
    void (*move)(gw_ui *ui, gw_motion motion);
    /* On arriving, and after the state has changed. Either may be NULL. */
    void (*enter)(gw_ui *ui);
    void (*changed)(gw_ui *ui, const gw_state *before);
} gw_view;

extern const gw_view gw_view_walk, gw_view_join, gw_view_algebra, gw_view_census, gw_view_lessons;

const gw_view *gw_view_at(gw_view_id id);
void gw_view_switch(gw_ui *ui, gw_view_id id);

/* Cuts the rows for the status off the bottom of the area, and draws it there; or `hint`, if there
 * is no status. A status too long for the usual rows gets more. */
void gw_view_draw_status(gw_ui *ui, gw_area *area, const char *hint);

/* The views without their status, for a lesson to hold. */
void gw_walk_draw_panes(gw_ui *ui, gw_area area);
void gw_join_draw_panes(gw_ui *ui, gw_area area);
void gw_census_draw_chart(gw_ui *ui, gw_area area);

/* What keys do within a view. */
void gw_walk_look_at(gw_ui *ui, uint32_t vertex);
void gw_walk_play(gw_ui *ui);
void gw_walk_play_on(gw_ui *ui);
int32_t gw_walk_play_delay(const gw_ui *ui);
void gw_join_flip(gw_ui *ui);
void gw_join_skip(gw_ui *ui, bool forward);
void gw_join_look_at(gw_ui *ui, uint32_t pair);
void gw_join_compute_extras(gw_ui *ui);
void gw_join_forget_extras(gw_join_extras *extras);
void gw_algebra_turn(gw_ui *ui, bool forward);
void gw_census_load(gw_ui *ui);
void gw_lessons_open(gw_ui *ui);
void gw_lessons_next(gw_ui *ui);
void gw_lessons_answer(gw_ui *ui);

#endif
