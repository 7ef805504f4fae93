#include "support/run.h"

#include <errno.h>
#include <ftw.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static gw_buffer report;
static gw_error error;

static bool dispatch(gw_session *session, const char *line, const char *key)
{
    gw_session fresh;
    gw_session_init(&fresh, 1);
    gw_output output = {.out = &report};
    output.options.only = *key != '\0' ? key : NULL;
    char *copy = strdup(line); /* it may be the last report */
    gw_buffer_reset(&report);
    error = (gw_error){0};
    const bool ok = gw_dispatch_line(session != NULL ? session : &fresh, copy, &output, &error);
    free(copy);
    gw_session_clear(&fresh);
    return ok;
}

const char *value(gw_session *session, const char *line, const char *key)
{
    if (!dispatch(session, line, key)) {
        fail_msg("'%.200s' failed: %s", line, error.text);
    }
    if (key[0] != '\0') {
        report.data[--report.length] = '\0';
    }
    return gw_buffer_text(&report);
}

void typed_value(gw_value *out, gw_session *session, const char *line, const char *key)
{
    gw_output output = {.out = &report, .value = out};
    output.options.only = key;
    if (!gw_dispatch_line(session, line, &output, &error)) {
        fail_msg("'%.200s' failed: %s", line, error.text);
    }
}

const char *run(gw_session *session, const char *line)
{
    return value(session, line, "");
}

json_t *json_report(gw_session *session, const char *line)
{
    json_error_t fault;
    json_t *const root =
        json_loads(run(session, format("%s --json", line)), JSON_REJECT_DUPLICATES, &fault);
    if (root == NULL) {
        fail_msg("'%.200s' gave bad JSON: %s", line, fault.text);
    }
    return root;
}

const char *refusal(gw_session *session, const char *line, gw_fault fault)
{
    gw_state before = {0};
    if (session != NULL) {
        gw_state_copy(&before, &session->state);
    }
    if (dispatch(session, line, "")) {
        fail_msg("'%.200s' should have failed, but gave:\n%s", line, gw_buffer_text(&report));
    }
    if (error.fault != fault) {
        fail_msg("'%.200s' failed with fault %d, not %d: %s", line, error.fault, fault, error.text);
    }
    assert_true(session == NULL || strchr(line, ';') != NULL ||
                gw_state_equal(&before, &session->state));
    gw_state_clear(&before);
    return error.text;
}

const char *format(const char *form, ...)
{
    static gw_buffer buffers[16];
    static size_t turn;
    gw_buffer *buffer = &buffers[turn++ % 16];
    va_list arguments;
    va_start(arguments, form);
    gw_buffer_reset(buffer);
    gw_vputf(buffer, form, arguments);
    va_end(arguments);
    return gw_buffer_text(buffer);
}

static char folder[512];
static pid_t folder_owner;

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *place)
{
    (void)status;
    (void)kind;
    (void)place;
    return remove(path);
}

static void remove_folder(void)
{
    if (getpid() == folder_owner) {
        nftw(folder, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
    }
}

/* Reports quote this path, and tests look for what a report must lack. A name from mkdtemp could
 * hold any of that, such as "16", so this one varies only in a few capitals. */
static void make_folder(void)
{
    static const char letters[] = "JKQVWXYZ";
    for (unsigned number = (unsigned)getpid();; number++) {
        char name[7] = "";
        for (size_t i = 0; i + 1 < sizeof name; i++) {
            name[i] = letters[number >> 3 * i & 7U];
        }
        snprintf(folder, sizeof folder, "%s/gammawalk-test-%s", P_tmpdir, name);
        if (mkdir(folder, 0700) == 0) {
            return;
        }
        assert_int_equal(errno, EEXIST);
    }
}

const char *scratch_path(const char *name)
{
    if (folder[0] == '\0') {
        make_folder();
        folder_owner = getpid();
        atexit(remove_folder);
    }
    return format("%s/%s", folder, name);
}

const char *scratch_file(const char *name, const char *text)
{
    const char *path = scratch_path(name);
    FILE *file = fopen(path, "w");
    assert_non_null(file);
    fputs(text, file);
    assert_int_equal(fclose(file), 0);
    return path;
}

char *read_file(const char *path)
{
    FILE *file = fopen(path, "r");
    if (file == NULL) {
        fail_msg("cannot read %s", path);
        return NULL;
    }
    char *text = NULL;
    size_t size = 0;
    if (getdelim(&text, &size, '\0', file) < 0) {
        free(text);
        text = strdup("");
    }
    fclose(file);
    return text;
}

const char *source_path(const char *name)
{
    const char *root = getenv("GAMMAWALK_SOURCE"); /* set by make check */
    return format("%s/%s", root != NULL ? root : ".", name);
}
