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
    X(generator) \
    X(series) \
    X(construct) \
    X(reverse) \
    X(complement) \
    X(keep) \
    X(psi) \
    X(join) \
    X(split) \
    X(flip) \
    X(trees) \
    X(sequence) \
    X(register) \
    X(tick) \
    X(window) \
    X(slide) \
    X(xor) \
    X(show) \
    X(hide) \
    X(explain) \
    X(row) \
    X(components) \
    X(massey) \
    X(poly) \
    X(measure) \
    X(census) \
    X(find) \
    X(lesson) \
    X(practice) \
    X(pencil) \
    X(task) \
    X(answer) \
    X(hint) \
    X(progress) \
    X(worksheet) \
    X(mark) \
    X(export) \
    X(save) \
    X(load) \
    X(shell) \
    X(help) \
    X(quit)

/* A link comes from someone else, so it may run only these. None of them writes a file, answers a
 * task or takes in progress. */
#define FOR_LINKS(X) \
    X(order) X(graph) X(start) X(walk) X(step) X(next) X(back) X(undo) X(redo) \
    X(greedy) X(finish) X(random) X(generator) X(series) X(construct) X(reverse) X(complement) \
    X(keep) X(psi) X(join) X(split) X(flip) X(trees) \
    X(sequence) X(register) X(tick) X(window) X(slide) \
    X(show) X(hide) X(explain) X(poly) X(xor) X(measure) X(census) X(find) \
    X(row) X(components) X(massey) \
    X(lesson) X(practice) X(pencil) X(shell) X(help)
/* clang-format on */

#define DECLARE(name) extern const gw_command gw_command_##name;
#define LIST(name) &gw_command_##name,

COMMANDS(DECLARE)

static const gw_command *const commands[] = {COMMANDS(LIST)};
static const gw_command *const for_links[] = {FOR_LINKS(LIST)};

static const struct {
    const char *heading;
    const gw_command *first;
} groups[] = {
    {"Walking", &gw_command_order},      {"Cycles", &gw_command_greedy},
    {"Joining", &gw_command_keep},       {"Sequences", &gw_command_sequence},
    {"Studying", &gw_command_show},      {"Learning", &gw_command_lesson},
    {"Homework", &gw_command_worksheet}, {"Session", &gw_command_export},
};

size_t gw_command_count(void)
{
    return GW_COUNT(commands);
}

const gw_command *gw_command_at(size_t index)
{
    return commands[index];
}

bool gw_command_is_for_links(const gw_command *command)
{
    for (size_t i = 0; i < GW_COUNT(for_links); i++) {
        if (for_links[i] == command) {
            return true;
        }
    }
    return false;
}

const char *gw_command_heading(size_t index)
{
    for (size_t i = 0; i < GW_COUNT(groups); i++) {
        if (groups[i].first == commands[index]) {
            return groups[i].heading;
        }
    }
    return NULL;
}
