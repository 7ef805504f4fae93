/* All the commands, in the order in which help lists them. Each is defined beside its function. */
#include "gammawalk/explore/language/command.h"

#include "gammawalk/core/base/memory.h"

/* clang-format off */
#define COMMANDS(X) \
    X(order) \
    X(graph) \
    X(start) \
    X(walk) \
    X(step) \
    X(next) \
    X(back) \
    X(undo) \
    X(redo) \
    X(greedy) \
    X(finish) \
    X(random) \
    X(keep) \
    X(psi) \
    X(join) \
    X(split) \
    X(flip) \
    X(trees) \
    X(generator) \
    X(sequence) \
    X(series) \
    X(construct) \
    X(register) \
    X(reverse) \
    X(complement) \
    X(measure) \
    X(window) \
    X(slide) \
    X(tick) \
    X(show) \
    X(hide) \
    X(explain) \
    X(census) \
    X(find) \
    X(lesson) \
    X(practice) \
    X(pencil) \
    X(task) \
    X(answer) \
    X(hint) \
    X(worksheet) \
    X(mark) \
    X(export) \
    X(save) \
    X(load) \
    X(shell) \
    X(help) \
    X(quit)
/* clang-format on */

#define DECLARE(name) extern const gw_command gw_command_##name;
#define LIST(name) &gw_command_##name,

COMMANDS(DECLARE)

static const gw_command *const commands[] = {COMMANDS(LIST)};

size_t gw_command_count(void)
{
    return GW_COUNT(commands);
}

const gw_command *gw_command_at(size_t index)
{
    return commands[index];
}
