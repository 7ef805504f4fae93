/* Command lines made from the table of commands, so that a test of all commands cannot leave a new
 * one out. Many of the lines are refused, which is part of their use. */
#ifndef GAMMAWALK_TESTS_COMMANDS_H
#define GAMMAWALK_TESTS_COMMANDS_H

#include "gammawalk/explore/language/command.h"

/* Adds lines for one command: its bare name, its example, both with each option that takes no
 * value, and the name with each word that Tab offers and with a few other arguments. */
void command_lines(gw_words *out, const gw_command *command, gw_session *session);

/* One such line of any command, in which some small numbers may be changed. It lasts as text from
 * `format` does. */
const char *random_command(gw_rng *rng, gw_session *session);

#endif
