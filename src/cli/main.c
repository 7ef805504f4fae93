/* Chooses the front end: one report, the explorer, or the line shell. */
#include "memory_guard.h"
#include "shell.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/files/script.h"
#include "gammawalk/explore/language/call.h"
#include "gammawalk/explore/language/command.h"
#include "gammawalk/explore/language/resume.h"
#include "gammawalk/explore/tasks/progress.h"
#include "gammawalk/explore/teach/lesson.h"
#include "gammawalk/explore/teach/lesson_list.h"
#include "gammawalk/tui/explorer.h"
#include "gammawalk/tui/term/outside.h"
#include "gammawalk/tui/term/signals.h"

#include <locale.h>
#include <signal.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

/* Short enough to read out in class, and exact in any JSON reader. */
static uint64_t draw_seed(void)
{
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now);
    gw_rng rng = gw_rng_stream((uint64_t)now.tv_sec * 1000000000 + (uint64_t)now.tv_nsec,
                               (uint64_t)getpid());
    return gw_rng_below(&rng, 1000000000);
}

static int32_t print_information(gw_console *console, const gw_arguments *arguments)
{
    const gw_words *const words = &arguments->command;
    const gw_command *const command = words->count > 0 ? gw_command_named(words->items[0]) : NULL;
    if (arguments->help && command != NULL) {
        char line[32];
        snprintf(line, sizeof line, "help %s", command->name);
        return gw_console_run_line(console, line);
    }
    if (arguments->completes) {
        gw_arguments_write_completions(&console->out, console->session,
                                       gw_buffer_text(&arguments->to_complete));
    } else if (arguments->help) {
        gw_arguments_write_help(&console->out);
    } else {
        gw_put(&console->out, "gammawalk " PACKAGE_VERSION "\n");
    }
    return gw_console_flush(console);
}

/* A lesson hides what it has not taught, so it stays closed for a command that only wants a report.
 */
static bool wants_lesson(const gw_arguments *arguments, bool wants_explorer)
{
    const gw_words *const words = &arguments->command;
    const gw_command *const command = words->count > 0 ? gw_command_named(words->items[0]) : NULL;
    return wants_explorer || arguments->has_script ||
           (command != NULL && (command->flags & GW_NOT_IN_SCRIPTS));
}

/* Applies --resume and -n. */
static bool prepare(gw_session *session, const gw_arguments *arguments, bool wants_explorer,
                    gw_error *error)
{
    const uint32_t order = arguments->options.order;
    gw_resume_watch(session);
    const char *const from = arguments->resume_from.length > 0 ? arguments->resume_from.data : NULL;
    if (arguments->resume &&
        !gw_resume_load_from(session, from, wants_lesson(arguments, wants_explorer), error)) {
        return false;
    }
    if (order == 0) {
        return true;
    }
    if (arguments->resume && order != session->state.route.order) {
        return GW_REFUSE(error, "the state to resume has order %u, but -n says %u: leave -n out",
                         session->state.route.order, order);
    }
    if (!gw_session_check_order(session, order, error)) {
        return false;
    }
    if (!arguments->resume) {
        gw_state_reset(&session->state, order);
    }
    session->order_is_fixed = true;
    return true;
}

static void tell_warnings(gw_session *session)
{
    fputs(gw_buffer_text(&session->warnings), stderr);
    gw_buffer_reset(&session->warnings);
}

static void tell_of_lesson(const gw_session *session)
{
    if (gw_lesson_of(session) != NULL && session->request != GW_WANT_REPLY) {
        const gw_lesson_page page = gw_lesson_current(gw_lesson_of(session));
        fprintf(stderr, "Open at page %zu of %zu: %s. 'lesson --again' shows the page.\n",
                page.number, page.count, page.title);
    }
}

/* For the explorer's first screen. */
static void offer_to_go_on(gw_session *session)
{
    gw_lesson_list list = {0};
    gw_lesson_list_make(&list, session);
    const gw_lesson_entry *const next = gw_lesson_list_next(&list);
    if (next != NULL) {
        gw_putf(&session->note, "To go on with your lessons, press 5 and then Enter: %s",
                next->title);
        gw_putf(&session->note, ", page %zu of %zu.", GW_MAX(next->page_left, next->first_page),
                next->page_count);
    }
    gw_lesson_list_clear(&list);
}

/* Only once all the commands have run is it known that none of them drew on the seed. */
static void tell_of_idle_seed(const gw_chance *chance)
{
    if (chance->idle && !chance->drawn && !chance->used) {
        gw_buffer note = {0};
        gw_put_idle_seed(&note, chance->seed);
        fputs(gw_buffer_text(&note), stderr);
        gw_buffer_clear(&note);
    }
}

/* What the link sets up is not the user's work, until the user goes on from it. */
static int32_t run_link(gw_console *console, const gw_arguments *arguments)
{
    gw_session *const session = console->session;
    char *const folder = gw_script_folder(arguments->link.data);
    session->folder = folder;
    session->runs_link = true;
    session->may_read_stdin = false;
    const int32_t status = gw_console_run_line(console, gw_buffer_text(&arguments->script));
    session->runs_link = false;
    session->folder = NULL;
    gw_free(folder);
    gw_resume_disown(session);
    return status;
}

static int32_t run_commands(gw_console *console, gw_arguments *arguments)
{
    const int32_t status =
        arguments->link.length > 0 ? run_link(console, arguments)
        : arguments->has_script ? gw_console_run_line(console, gw_buffer_text(&arguments->script))
        : arguments->command.count > 0 ? gw_console_run_words(console, &arguments->command)
                                       : GW_EXIT_ANSWERED;
    console->session->order_is_fixed = false;
    if (status == GW_EXIT_ANSWERED && !arguments->interactive) {
        tell_of_idle_seed(&console->session->chance);
    }
    return status;
}

/* The commands' report waits in memory, for the explorer to show. */
static int32_t run_explorer(gw_console *console, gw_arguments *arguments)
{
    gw_session *const session = console->session;
    const gw_output usual = console->output;
    gw_buffer report = {.limit = GW_FILE_MAX / 4};
    console->output.out = &report;
    console->output.brief = true;
    console->output.colour = false;
    int32_t status = run_commands(console, arguments);
    console->output = usual;
    if (status == GW_EXIT_ANSWERED && session->request != GW_WANT_QUIT &&
        session->request != GW_WANT_SHELL) {
        gw_words_join(&arguments->script, &arguments->command, 0); /* one of the two is empty */
        const gw_explorer_settings settings = {.ascii = arguments->ascii,
                                               .colour = gw_console_wants_colour(arguments->colour),
                                               .options = usual.options,
                                               .typed = gw_buffer_text(&arguments->script)};
        gw_error error = {0};
        gw_progress_check(session);
        gw_memory_guard_keep(session);
        if (!gw_explorer_run(session, &settings, gw_buffer_text(&report), &error)) {
            status = gw_console_complain(&error);
        }
    }
    session->in_explorer = false;
    gw_buffer_clear(&report);
    return status;
}

static int32_t run(gw_console *console, gw_arguments *arguments)
{
    gw_session *const session = console->session;
    const bool has_commands = arguments->has_script || arguments->command.count > 0;
    const bool wants_data = arguments->resume && gw_options_want_json(&arguments->options);
    const bool wants_explorer = arguments->interactive || !(has_commands || wants_data);
    gw_error why_not = {0};
    gw_error error = {0};
    session->in_explorer = wants_explorer && gw_explorer_is_possible(&why_not);
    session->is_interactive =
        session->in_explorer || (!arguments->has_script && isatty(STDIN_FILENO));
    if (!prepare(session, arguments, wants_explorer, &error)) {
        return gw_console_complain(&error);
    }
    session->has_had_command = has_commands;
    if (!session->in_explorer || has_commands) {
        tell_warnings(session);
    } else if (gw_session_task_source(session) != NULL) {
        session->request = GW_WANT_REPLY;
    } else if (!arguments->resume) {
        offer_to_go_on(session);
    }
    if (!has_commands && !wants_explorer) {
        gw_words_push(&arguments->command, "show", strlen("show"));
    }
    const bool explored = session->in_explorer;
    int32_t status = explored ? run_explorer(console, arguments) : run_commands(console, arguments);
    if (status != GW_EXIT_ANSWERED) {
        return status;
    }
    const bool falls_back = wants_explorer && !explored && session->request != GW_WANT_QUIT;
    const bool shell = falls_back || session->request == GW_WANT_SHELL ||
                       (!explored && session->request == GW_WANT_REPLY);
    if (falls_back) {
        fprintf(stderr, "gammawalk: %s, so this is the line shell\n", why_not.text);
    }
    if (shell && gw_signals_ending() == 0) {
        gw_progress_check(session);
        tell_warnings(session);
        if (arguments->resume && !explored) {
            tell_of_lesson(session);
        }
        gw_memory_guard_keep(session);
        status = gw_shell_run(console);
    }
    if (shell || explored) {
        if (!gw_resume_store(session, &error)) {
            gw_console_complain(&error); /* the work asked for was done, so the status stands */
        }
        gw_outside_leave();
    }
    return status;
}

int main(int argc, char **argv)
{
    gw_memory_guard_install();
    setlocale(LC_CTYPE, "");
    /* A closed pipe and a file past its size limit become failed writes, which are handled. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);

    gw_arguments arguments = {0};
    gw_error error = {0};
    int32_t status = GW_EXIT_ANSWERED;
    if (gw_arguments_parse(&arguments, argc, argv, &error)) {
        gw_session session;
        gw_console console;
        gw_session_init(&session,
                        arguments.options.has_seed ? arguments.options.seed : draw_seed());
        session.chance.drawn = !arguments.options.has_seed;
        gw_progress_begin(&session);
        gw_outside_attach(&session);
        gw_console_init(&console, &session, &arguments);
        status = arguments.help || arguments.version || arguments.completes
                     ? print_information(&console, &arguments)
                     : run(&console, &arguments);
        gw_memory_guard_keep(NULL);
        gw_buffer_clear(&console.out);
        gw_session_clear(&session);
    } else {
        status = gw_console_complain(&error);
    }
    gw_arguments_clear(&arguments);

    /* Whoever sent a signal should see that it was obeyed. */
    if (gw_signals_ending() != 0) {
        signal(gw_signals_ending(), SIG_DFL);
        raise(gw_signals_ending());
    }
    return status;
}
