/* Writing a register's feedback. Each function leaves terms out, with "[...]", to keep near `width`
 * columns, and returns whether all are there. What is written whole, gw_read_rule reads back. */
#ifndef GAMMAWALK_TEXT_WRITE_REGISTER_H
#define GAMMAWALK_TEXT_WRITE_REGISTER_H

#include "gammawalk/core/registers/register.h"
#include "gammawalk/text/buffer.h"

/* "x0 + x1 + x2 + x1*x2". */
bool gw_write_feedback(gw_buffer *out, const gw_register *r, size_t width);

/* "0 + 1 + 1 + 1*1": the same with the bits that the cells held once `ticks` were out. */
bool gw_write_feedback_sum(gw_buffer *out, const gw_register *r, size_t ticks, size_t width);

/* "s[i+4] = s[i+2] + s[i+1] + s[i] + s[i+1]*s[i+2]". */
bool gw_write_recurrence(gw_buffer *out, const gw_register *r, size_t width);

#endif
