/* Reading a file of commands line by line: what saved work and lessons have in common. */
#ifndef GAMMAWALK_EXPLORE_FILES_SCRIPT_H
#define GAMMAWALK_EXPLORE_FILES_SCRIPT_H

#include "gammawalk/text/buffer.h"

typedef struct {
    const char *at;    /* the start of a line */
    size_t line;       /* its number */
    size_t began;      /* the line on which `command` began */
    gw_buffer command; /* with the lines that continue it, and without comments */
    bool open;         /* a "begin" waits for its "end" */
} gw_script;

gw_script gw_script_of(const char *text);
void gw_script_clear(gw_script *script);

/* The line at hand, after the blanks that begin it. */
const char *gw_script_peek(const gw_script *script);

/* Whether that line is blank or a comment. */
bool gw_script_is_idle(const gw_script *script);

void gw_script_skip_line(gw_script *script);

/* Reads the next command, and stops at the line after it. False at the end of the text. */
bool gw_script_next_command(gw_script *script);

/* The format version, if the command is a line such as "gammawalk 1"; otherwise 0. */
uint64_t gw_script_version(const gw_script *script);

/* Refuses a version that is newer than this program. */
bool gw_script_check_version(uint64_t version, gw_error *error);

/* `save` puts its commands between "begin" and "end", so that a file cut short is noticed. Whether
 * the command is the one of these that is due, in which case it has now been dealt with. */
bool gw_script_take_frame(gw_script *script);

/* Refuses a text that has ended between the two. */
bool gw_script_check_end(const gw_script *script, gw_error *error);

/* Passes on what went wrong in a script as a refusal that names the file and the line, unless the
 * user stopped the work. Always false. */
bool gw_script_fail(gw_error *error, const gw_error *why, const char *name, size_t line);

/* The folder of the script at `path`, or NULL for the current one. Release it with gw_free. */
char *gw_script_folder(const char *path);

#endif
