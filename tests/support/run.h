/* Running commands through the dispatcher, as a user would type them. */
#ifndef GAMMAWALK_TESTS_RUN_H
#define GAMMAWALK_TESTS_RUN_H

#include "gammawalk/explore/language/dispatch.h"
#include "support/check.h"

#include <jansson.h>

/* Each returns text that is valid until the next of these calls. A NULL session is a fresh one
 * with seed 1. */

/* The last command's report. The commands must succeed. */
const char *run(gw_session *session, const char *line);

/* One value of its report, as --only prints it but without the newline. */
const char *value(gw_session *session, const char *line, const char *key);

/* The same value with its type. */
void typed_value(gw_value *out, gw_session *session, const char *line, const char *key);

/* The error. A command must fail, with this fault; if it is the only one, the state must stay. */
const char *refusal(gw_session *session, const char *line, gw_fault fault);

/* The report of one command with --json, which must be sound JSON. Release it with json_decref. */
json_t *json_report(gw_session *session, const char *line);

/* Formats into one of a few buffers that take turns. */
const char *format(const char *form, ...) GW_PRINTF(1, 2);

/* The path of `name` in a folder that is removed when the test program ends. */
const char *scratch_path(const char *name);

/* Writes a file there, and returns its path. */
const char *scratch_file(const char *name, const char *text);

/* A whole file. Release it with free. */
char *read_file(const char *path);

/* The path of a file of the source tree, such as "man/gammawalk.1". */
const char *source_path(const char *name);

#endif
