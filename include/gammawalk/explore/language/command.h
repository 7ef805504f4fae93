/* The table of commands, which drives dispatch, completion and help. A test holds the man page to
 * it. To add a command, write its function and give it a row in command.c. */
#ifndef GAMMAWALK_EXPLORE_LANGUAGE_COMMAND_H
#define GAMMAWALK_EXPLORE_LANGUAGE_COMMAND_H

#include "gammawalk/explore/language/call.h"

typedef bool gw_command_function(gw_call *call);

enum {
    GW_TAKES_FILE = 1 << 0, /* Tab completes file names */
    GW_NOT_IN_SCRIPTS = 1 << 1,
    GW_HAS_NO_REPORT = 1 << 2
};

struct gw_command {
    const char *name;
    gw_command_function *run;
    const char *arguments; /* as help shows them */
    const char *summary;   /* at most 44 columns */
    const char *details;   /* a paragraph for `help NAME` */
    const char *example;
    const char *options; /* like gw_option_names */
    /* Writes what Tab may offer as an argument, separated by spaces. May be NULL. */
    void (*suggest)(gw_buffer *out, gw_session *session);
    uint32_t flags;
};

size_t gw_command_count(void);
const gw_command *gw_command_at(size_t index);

/* The command of this name, in any case, or NULL. */
const gw_command *gw_command_named(const char *name);

/* The same, but an unknown name fails with GW_USAGE and a suggestion. */
const gw_command *gw_command_find(const char *name, gw_error *error);

/* cmd_walk.c */
gw_command_function gw_cmd_order, gw_cmd_start, gw_cmd_walk, gw_cmd_step, gw_cmd_next, gw_cmd_back;
/* cmd_cycle.c */
gw_command_function gw_cmd_greedy, gw_cmd_finish, gw_cmd_random, gw_cmd_generator, gw_cmd_construct;
/* cmd_psi.c, cmd_join.c */
gw_command_function gw_cmd_psi, gw_cmd_join, gw_cmd_split, gw_cmd_flip;
/* cmd_sequence.c */
gw_command_function gw_cmd_sequence, gw_cmd_series;
/* cmd_session.c */
gw_command_function gw_cmd_show, gw_cmd_undo, gw_cmd_redo, gw_cmd_shell, gw_cmd_quit;
/* cmd_file.c */
gw_command_function gw_cmd_save, gw_cmd_load;
/* cmd_practice.c */
gw_command_function gw_cmd_practice, gw_cmd_answer;
/* One file each */
gw_command_function gw_cmd_graph, gw_cmd_trees, gw_cmd_explain, gw_cmd_census, gw_cmd_find,
    gw_cmd_lesson, gw_cmd_export, gw_cmd_help;

/* The arguments that depend on a module's own tables or on the state. */
void gw_suggest_rules(gw_buffer *out, gw_session *session);
void gw_suggest_constructions(gw_buffer *out, gw_session *session);
void gw_suggest_joins(gw_buffer *out, gw_session *session);
void gw_suggest_splits(gw_buffer *out, gw_session *session);
void gw_suggest_topics(gw_buffer *out, gw_session *session);
void gw_suggest_lessons(gw_buffer *out, gw_session *session);
void gw_suggest_exercises(gw_buffer *out, gw_session *session);
void gw_suggest_commands(gw_buffer *out, gw_session *session);

#endif
