/* Help on the commands, straight from their table. */
#include "gammawalk/explore/language/command.h"

#include <string.h>

static void put_command(gw_json *json, const gw_command *command)
{
    gw_json_put_text(json, "name", command->name);
    gw_json_put_text(json, "arguments", command->arguments);
    gw_json_put_text(json, "summary", command->summary);
    gw_json_put_text(json, "example", command->example);
}

static void list_commands(gw_call *call)
{
    enum { FORM_WIDTH = 32 };
    if (call->report->json == NULL) {
        for (size_t i = 0; i < gw_command_count(); i++) {
            const gw_command *const command = gw_command_at(i);
            gw_putf(call->report->out, "%s %-*s%s\n", command->name,
                    FORM_WIDTH - (int32_t)strlen(command->name), command->arguments,
                    command->summary);
        }
        gw_report_line(call->report,
                       "'help COMMAND' says more. Any command takes --json, --only KEY, --full, "
                       "--poly STYLE, --seed S and -n N.");
    } else if (gw_json_key(call->report->json, "commands")) {
        gw_json_open_array(call->report->json);
        for (size_t i = 0; i < gw_command_count(); i++) {
            gw_json_open_object(call->report->json);
            put_command(call->report->json, gw_command_at(i));
            gw_json_close_object(call->report->json);
        }
        gw_json_close_array(call->report->json);
    }
}

static void describe_command(gw_call *call, const gw_command *command)
{
    gw_buffer details = {0};
    gw_put(&details, command->details);
    /* Details that end in a colon lead up to the choices. */
    if (command->details[details.length - 1] == ':') {
        gw_put_char(&details, ' ');
        command->suggest(&details, NULL);
    }
    if (call->report->json != NULL) {
        put_command(call->report->json, command);
        gw_json_put_text(call->report->json, "details", gw_buffer_text(&details));
    } else {
        gw_report_line(call->report, "%s%s%s: %s.\n%s\nExample: %s", command->name,
                       *command->arguments != '\0' ? " " : "", command->arguments, command->summary,
                       gw_buffer_text(&details), command->example);
    }
    gw_buffer_clear(&details);
}

static bool run_help(gw_call *call)
{
    if (!gw_call_expect(call, 0, 1)) {
        return false;
    }
    if (call->words.count == 0) {
        list_commands(call);
        return true;
    }
    const gw_command *const command = gw_command_lookup(call->words.items[0], call->error);
    if (command != NULL) {
        describe_command(call, command);
    }
    return command != NULL;
}

const gw_command gw_command_help = {
    .name = "help",
    .arguments = "[COMMAND]",
    .summary = "list the commands, or describe one",
    .details = "'man gammawalk' is the reference, and 'man 7 gammawalk' teaches the mathematics.",
    .example = "help psi",
    .options = "",
    .run = run_help,
    .suggest = gw_suggest_commands,
};
