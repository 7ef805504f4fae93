/* The window on the circle and the running register, in words and in JSON. The views share the
 * words. None of them says what the register's next bit will be, since a task may ask for it. */
#ifndef GAMMAWALK_EXPLORE_REPORT_REPORT_STEPPING_H
#define GAMMAWALK_EXPLORE_REPORT_REPORT_STEPPING_H

#include "gammawalk/core/registers/windows.h"
#include "gammawalk/explore/report/report.h"
#include "gammawalk/explore/state/stepping.h"

/* "8 bits on a circle". */
void gw_phrase_circle(gw_buffer *out, const gw_circle *circle, const gw_display *display);

/* The vertex that the window stands for; 0 if there is none, or it is hidden. */
uint32_t gw_circle_vertex(const gw_circle *circle, const gw_display *display);

/* The bits, the window, its vertex, and the windows seen, left and missing. */
void gw_entries_of_circle(gw_entries *entries, const gw_circle *circle, const gw_windows *windows,
                          const gw_display *display);

/* With a note on the window, or on the whole circle once it has been seen. */
void gw_report_circle(gw_report *report, const gw_circle *circle);

/* "The shortest linear register that makes the labels: 14 cells". */
void gw_phrase_register(gw_buffer *out, const gw_running *running, const gw_display *display);

/* "x0 + x1 = 1 + 0 = ?", within `width` columns. Returns false if it has a gap. */
bool gw_phrase_next_bit(gw_buffer *out, const gw_register *r, size_t width);

/* What a tick does to a Galois register from which this bit goes out. */
void gw_phrase_galois_tick(gw_buffer *out, bool bit);

/* What the bits that it is meant to make are called; NULL if there are none, or they are hidden. */
const char *gw_running_target_name(const gw_running *running, const gw_display *display);

/* With a note on the last tick. */
void gw_report_running(gw_report *report, const gw_running *running);

#endif
