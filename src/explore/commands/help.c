/* Help on the commands, straight from their table, and on the terms of the glossary. */
#include "gammawalk/explore/language/command.h"

#include "gammawalk/explore/report/glossary.h"

#include <string.h>
#include <strings.h>

static void put_command(gw_json *json, const gw_command *command)
{
    gw_json_put_text(json, "name", command->name);
    gw_json_put_text(json, "arguments", command->arguments);
    gw_json_put_text(json, "summary", command->summary);
    gw_json_put_text(json, "example", command->example);
}

static void list_commands(gw_call *call)
{
    enum { FORM_WIDTH = 33 };
    if (call->report->json == NULL) {
        for (size_t i = 0; i < gw_command_count(); i++) {
            const gw_command *const command = gw_command_at(i);
            if (gw_command_heading(i) != NULL) {
                gw_putf(call->report->out, "%s\n", gw_command_heading(i));
            }
            gw_putf(call->report->out, "  %s %-*s%s\n", command->name,
                    FORM_WIDTH - (int32_t)strlen(command->name), command->arguments,
                    command->summary);
        }
        gw_report_line(call->report, "\n'help COMMAND' says more, and 'help glossary' explains the "
                                     "words. Any command takes --json, --only KEY, --full, "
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

static void put_term(gw_json *json, const gw_glossary_term *term)
{
    gw_json_put_text(json, "term", term->name);
    gw_json_put_text(json, "meaning", term->meaning);
}

static void list_terms(gw_report *report)
{
    if (report->json == NULL) {
        gw_glossary_write(report->out, NULL, gw_report_width(report));
    } else if (gw_json_key(report->json, "glossary")) {
        gw_json_open_array(report->json);
        for (const gw_glossary_term *term = gw_glossary; term->name != NULL; term++) {
            gw_json_open_object(report->json);
            put_term(report->json, term);
            gw_json_close_object(report->json);
        }
        gw_json_close_array(report->json);
    }
}

/* A word may be both a command and a term. */
static bool describe(gw_call *call, const char *name)
{
    const gw_command *const command = gw_command_named(name);
    const gw_glossary_term *const term = gw_glossary_find(name);
    if (command != NULL) {
        describe_command(call, command);
    }
    if (term != NULL && call->report->json != NULL) {
        put_term(call->report->json, term);
    } else if (term != NULL) {
        gw_report_line(call->report, "%s%s: %s", command != NULL ? "\nIn the glossary, " : "",
                       term->name, term->meaning);
    }
    return command != NULL || term != NULL ||
           (gw_call_expect(call, 0, 1) && gw_command_lookup(name, call->error) != NULL);
}

static bool run_help(gw_call *call)
{
    gw_buffer name = {0};
    gw_words_join(&name, &call->words, 0);
    bool ok = true;
    if (call->words.count == 0) {
        list_commands(call);
    } else if (strcasecmp(gw_buffer_text(&name), "glossary") == 0) {
        list_terms(call->report);
    } else {
        ok = describe(call, gw_buffer_text(&name));
    }
    gw_buffer_clear(&name);
    return ok;
}

static void suggest_subjects(gw_buffer *out, gw_session *session)
{
    gw_suggest_commands(out, session);
    gw_put(out, " glossary");
}

const gw_command gw_command_help = {
    .name = "help",
    .arguments = "[COMMAND|TERM]",
    .summary = "list the commands, or explain a word",
    .details = "'help glossary' explains all the terms. 'man gammawalk' is the reference, and 'man "
               "7 gammawalk' teaches the mathematics.",
    .example = "help psi",
    .options = "",
    .run = run_help,
    .suggest = suggest_subjects,
};
