/* From a zip file or a workbook to the text within it. The code is in packed/. */
#ifndef GAMMAWALK_TEXT_READ_UNPACK_H
#define GAMMAWALK_TEXT_READ_UNPACK_H

#include "gammawalk/text/read/source.h"

/* If the bytes of a source are a zip of one file, replaces them by that file's. If they are a
 * workbook, or that file is, replaces them by a sheet as CSV. Any other bytes stay. */
bool gw_source_unpack(gw_source *source, const gw_job *job, gw_error *error);

#endif
