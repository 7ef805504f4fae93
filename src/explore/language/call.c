#include "gammawalk/explore/language/call.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/files/atomic_file.h"
#include "gammawalk/explore/language/command.h"
#include "gammawalk/text/escape.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

const char *gw_call_option(const gw_call *call, const char *name)
{
    for (size_t i = 0; i < call->options.count && call->asked != NULL; i += 2) {
        call->asked[i / 2] |= strcmp(call->options.items[i], name) == 0;
    }
    return gw_option_value(&call->options, name);
}

bool gw_call_one_option(gw_call *call, size_t *chosen, const char *const *names, size_t count)
{
    *chosen = count;
    for (size_t i = 0; i < count; i++) {
        if (gw_call_option(call, names[i]) == NULL) {
            continue;
        }
        if (*chosen < count) {
            return GW_FAIL(call->error, GW_USAGE, "give %s or %s, not both", names[*chosen],
                           names[i]);
        }
        *chosen = i;
    }
    return true;
}

bool gw_call_usage(gw_call *call, const char *problem)
{
    const gw_command *const command = call->command;
    return GW_FAIL(call->error, GW_USAGE, "%s: write '%s%s%s', as in '%s'", problem, command->name,
                   *command->arguments != '\0' ? " " : "", command->arguments, command->example);
}

bool gw_call_expect(gw_call *call, size_t least, size_t most)
{
    if (call->words.count < least) {
        return gw_call_usage(call, "an argument is missing");
    }
    if (call->words.count <= most) {
        return true;
    }
    gw_error problem = {0};
    gw_error_set(&problem, GW_USAGE, "'%s' is one argument too many",
                 gw_excerpt_of(call->words.items[most]).text);
    return gw_call_usage(call, problem.text);
}

bool gw_call_vertex(gw_call *call, uint32_t *vertex, const char *word)
{
    uint64_t number = 0;
    const bool ok = gw_word_number(&number, word, "a vertex", call->error) &&
                    gw_gamma_check_vertex(gw_call_order(call), number, call->error);
    *vertex = (uint32_t)number;
    return ok;
}

bool gw_call_adopt_order(gw_call *call, uint32_t order, const char *what)
{
    if (order == gw_call_order(call)) {
        return true;
    }
    if (call->order_is_fixed) {
        return GW_REFUSE(call->error, "%s has order %u, but -n says %u: leave -n out", what, order,
                         gw_call_order(call));
    }
    if (!gw_session_check_order(call->session, order, call->error)) {
        return false;
    }
    gw_state_reset(call->state, order);
    return true;
}

gw_rng *gw_call_rng(gw_call *call)
{
    call->chance.used = true;
    call->chance.told = false;
    return &call->chance.rng;
}

gw_walk_facts *gw_call_walk_facts(gw_call *call)
{
    return gw_report_walk_facts(call->report);
}

gw_psi_facts *gw_call_psi_facts(gw_call *call)
{
    if (!gw_state_has_psi(call->state)) {
        gw_error_set(call->error, GW_REFUSED,
                     "there is no Psi yet: set one first, as with 'psi --random'%s",
                     gw_call_order(call) == 4 ? " or 'psi --starts 6 4 14' (Example 5)" : "");
    }
    return gw_report_psi_facts(call->report);
}

/* The prompt and scripts have no shell to do this for them. */
static char *expand_home(const char *word)
{
    const char *const home = getenv("HOME");
    const bool expands = home != NULL && strncmp(word, "~/", 2) == 0;
    gw_buffer path = {0};
    gw_putf(&path, "%s%s", expands ? home : "", word + expands);
    char *const copy = gw_duplicate(gw_buffer_text(&path), path.length);
    gw_buffer_clear(&path);
    return copy;
}

char *gw_call_input_path(gw_call *call, const char *word)
{
    const gw_session *const session = call->session;
    if (strcmp(word, "-") == 0 && !session->may_read_stdin) {
        gw_error_set(call->error, GW_REFUSED, "standard input ('-') is not free here: name a file");
        return NULL;
    }
    if (!session->may_read_files) {
        gw_error_set(call->error, GW_REFUSED, "files cannot be read here");
        return NULL;
    }
    if (session->folder != NULL && word[0] != '/') {
        gw_buffer beside = {0};
        gw_putf(&beside, "%s/%s", session->folder, word);
        if (access(beside.data, F_OK) == 0) {
            return beside.data;
        }
        gw_buffer_clear(&beside);
    }
    return expand_home(word);
}

bool gw_call_write(gw_call *call, const char *word, bool (*write)(gw_buffer *out, gw_call *call))
{
    if (strcmp(word, "-") == 0) {
        call->report->output.brief = true; /* nothing may follow the file */
        return write(call->report->out, call);
    }
    if (!call->session->may_write) {
        return GW_REFUSE(call->error, "a loaded file or a lesson cannot write files, such as '%s'",
                         gw_excerpt_of_path(word).text);
    }
    char *const path = expand_home(word);
    gw_atomic_file *const file = gw_stage_file(&call->staged, path, call->error);
    const bool ok = file != NULL && write(&file->out, call);
    if (ok) {
        gw_putf(&call->report->note, "Wrote %s%s.", gw_excerpt_of_path(word).text,
                file->replaces ? ", in place of the file of that name" : "");
    }
    if (ok && call->report->json != NULL) {
        gw_json_put_text(call->report->json, "file", word);
    }
    gw_free(path);
    return ok;
}

/* Adds each of the lines that fits whole. An error has no final full stop. */
static void add_sentences(gw_error *error, const char *lines)
{
    for (size_t length = 0; *lines != '\0'; lines += length + (lines[length] != '\0')) {
        length = strcspn(lines, "\n");
        const size_t used = strlen(error->text);
        if (length > 1 && lines[length - 1] == '.' && used > 0 &&
            used + length + 2 < sizeof error->text) {
            gw_error_set(error, error->fault, "%s%s %.*s", error->text,
                         error->text[used - 1] == '?' ? "" : ".", (int32_t)length - 1, lines);
        }
    }
}

/* An option that the command never asked about has changed nothing. */
static void note_idle_options(gw_call *call, const bool *asked)
{
    for (size_t i = 0; i < call->options.count; i += 2) {
        if (!asked[i / 2]) {
            gw_putf(&call->report->warnings, "%s has no effect here: see 'help %s'.\n",
                    call->options.items[i], call->command->name);
        }
    }
}

bool gw_call_run(gw_call *call)
{
    gw_error *const error = call->error;
    call->asked = gw_alloc(call->options.count / 2 + 1, sizeof *call->asked);
    const bool ok = call->command->run(call);
    if (ok && (call->report->text || call->report->json != NULL)) {
        note_idle_options(call, call->asked);
    } else if (!ok && error != NULL && (error->fault == GW_REFUSED || error->fault == GW_LIMIT)) {
        add_sentences(error,
                      gw_report_wants_state(call->report) ? gw_buffer_text(&call->cautions) : "");
        add_sentences(error, gw_buffer_text(&call->report->warnings));
        add_sentences(error, gw_buffer_text(&call->understood));
    }
    gw_buffer_clear(&call->cautions);
    gw_buffer_clear(&call->understood);
    gw_free(call->asked);
    call->asked = NULL;
    return ok;
}
