/* Telling a capture, which is any stretch of a register's output, from one whole period. */
#ifndef GAMMAWALK_CORE_REGISTERS_CAPTURE_H
#define GAMMAWALK_CORE_REGISTERS_CAPTURE_H

#include "gammawalk/core/base/bits.h"
#include "gammawalk/core/base/job.h"

/* Only this many bits are searched for a register, so its span is at most half as great. The rest
 * are checked against it, up to the first that differs. */
enum { GW_CAPTURE_SAMPLE = 4096 };

/* The span of a linear register that makes all the bits but does not go on to repeat them; 0 if
 * there is none. It must fit with so many bits to spare that chance does as well less than once in
 * a thousand times, and must not just end in a constant run. Fails with GW_STOPPED. */
bool gw_capture_span(size_t *span, const gw_bits *bits, const gw_job *job, gw_error *error);

#endif
