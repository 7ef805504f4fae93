/* The commands that serve the open task, whether a lesson, practice or the pencil has set it. */
#include "gammawalk/explore/language/command.h"

#include "gammawalk/explore/pencil/pencil.h"
#include "gammawalk/explore/tasks/task.h"
#include "gammawalk/explore/teach/lesson.h"

#include <string.h>

const gw_restorer *const gw_restorers[] = {&gw_state_restorer, &gw_lesson_task_restorer,
                                           &gw_pencil_restorer, NULL};

static bool run_task(gw_call *call)
{
    if (!gw_call_expect(call, 0, 0)) {
        return false;
    }
    if (gw_call_option(call, "--skip") != NULL) {
        return gw_task_skip(call);
    }
    const gw_task *const task = gw_task_of(call->session);
    gw_task_report(call, task);
    gw_task_say_how(call, task);
    if (task == NULL) {
        gw_put(&call->report->note, "No task is open. Lessons, practice and the pencil set them.");
    } else if (!gw_task_is_open(task)) {
        gw_put(&call->report->note, task->status == GW_TASK_DONE      ? "This task is done."
                                    : task->status == GW_TASK_SKIPPED ? "This task was skipped."
                                                                      : "Its solution was given.");
    }
    return true;
}

const gw_command gw_command_task = {
    .name = "task",
    .arguments = "",
    .summary = "show the open task, or skip it",
    .details =
        "A lesson's page, an exercise or the pencil sets a task. A task either asks for a value, "
        "which you give with 'answer', or sets a goal, which you may reach with any commands."
        "\n  --skip            skip the task",
    .example = "task",
    .options = "--skip",
    .run = run_task,
    .flags = GW_NOT_IN_SCRIPTS,
};

static bool run_answer(gw_call *call)
{
    if (gw_task_is_open(gw_task_of(call->session)) && !gw_call_expect(call, 1, SIZE_MAX)) {
        return false;
    }
    gw_buffer text = {0};
    gw_words_join(&text, &call->words, 0);
    const bool ok = strcmp(gw_buffer_text(&text), "?") == 0
                        ? gw_task_give_away(call)
                        : gw_task_answer(call, gw_buffer_text(&text));
    gw_buffer_clear(&text);
    return ok;
}

const gw_command gw_command_answer = {
    .name = "answer",
    .arguments = "TEXT",
    .summary = "answer the open task",
    .details = "Give the value, and claim nothing else. Write a polynomial in any way that "
               "'generator' reads, and a choice by its letter. A wrong answer gets a diagnosis and "
               "another try. 'answer ?' gives the solution." GW_HELP_COEFFICIENTS,
    .example = "answer x^4+x+1",
    .options = "--ascending --descending",
    .run = run_answer,
    .flags = GW_NOT_IN_SCRIPTS,
};

static bool run_hint(gw_call *call)
{
    return gw_call_expect(call, 0, 0) && gw_task_hint(call);
}

const gw_command gw_command_hint = {
    .name = "hint",
    .arguments = "",
    .summary = "give the open task's next hint",
    .details = "Hints come one at a time. After the last, 'answer ?' gives the solution.",
    .example = "hint",
    .options = "",
    .run = run_hint,
    .flags = GW_NOT_IN_SCRIPTS,
};
