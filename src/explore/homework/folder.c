#include "gammawalk/explore/homework/folder.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/escape.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

const char *const gw_homework_names[GW_HOMEWORK_FILES] = {"sheets.tex", "key.tex", "key.csv",
                                                          "answers.csv"};

char *gw_homework_folder(gw_call *call)
{
    const char *const word = call->words.items[0];
    if (*word == '\0' || strcmp(word, "-") == 0) {
        gw_call_usage(call, "DIR must name a folder");
        return NULL;
    }
    return gw_call_input_path(call, word);
}

bool gw_homework_read_file(gw_source *out, gw_call *call, const char *word)
{
    char *const path = gw_call_input_path(call, word);
    const bool ok = path != NULL && gw_source_from_file(out, path, call->job, call->error);
    gw_free(path);
    return ok;
}

char *gw_homework_path(const char *folder, size_t file)
{
    gw_buffer path = {0};
    gw_putf(&path, "%s%s%s", folder, folder[strlen(folder) - 1] == '/' ? "" : "/",
            gw_homework_names[file]);
    return path.data;
}

bool gw_homework_check_unused(const char *folder, gw_error *error)
{
    bool ok = true;
    for (size_t file = GW_HOMEWORK_FILES; ok && file-- > 0;) {
        struct stat status;
        char *const path = gw_homework_path(folder, file);
        ok = lstat(path, &status) != 0 ||
             GW_REFUSE(error,
                       "%s exists already, and homework is never overwritten: name another folder, "
                       "or remove this one",
                       gw_excerpt_of_path(path).text);
        gw_free(path);
    }
    return ok;
}

static void keep_folders(gw_session *session, void *made)
{
    (void)session;
    gw_words_clear(made);
    gw_free(made);
}

static void remove_folders(void *data)
{
    const gw_words *const made = data;
    for (size_t i = made->count; i-- > 0;) {
        rmdir(made->items[i]);
    }
    keep_folders(NULL, data);
}

/* Makes the folder and any above it. They go again unless the command succeeds. */
static bool stage_folder(gw_call *call, const char *folder)
{
    gw_words *const made = gw_alloc(1, sizeof *made);
    bool ok = true;
    gw_stage_change(&call->staged, keep_folders, remove_folders, made);
    for (size_t length = 0; ok && folder[length] != '\0';) {
        length += 1 + strcspn(folder + length + 1, "/");
        char *const path = gw_duplicate(folder, length);
        if (mkdir(path, 0777) == 0) {
            gw_words_push(made, path, length);
        } else if (errno != EEXIST) {
            ok = GW_REFUSE(call->error, "cannot make the folder %s: %s",
                           gw_excerpt_of_path(path).text, strerror(errno));
        }
        gw_free(path);
    }
    return ok;
}

bool gw_homework_stage(gw_call *call, const char *folder, const gw_worksheet *worksheet)
{
    gw_buffer *out[GW_HOMEWORK_FILES] = {NULL};
    if (!stage_folder(call, folder)) {
        return false;
    }
    for (size_t i = 0; i < GW_HOMEWORK_FILES; i++) {
        char *const path = gw_homework_path(folder, i);
        gw_atomic_file *const file = gw_stage_file(&call->staged, path, call->error);
        gw_free(path);
        if (file == NULL) {
            return false;
        }
        out[i] = &file->out;
    }
    gw_worksheet_write_key(out[GW_FILE_KEY], worksheet);
    gw_worksheet_write_blanks(out[GW_FILE_ANSWERS], worksheet);
    return gw_worksheet_write_sheets(out[GW_FILE_SHEETS], worksheet, call->job, call->error) &&
           gw_worksheet_write_working(out[GW_FILE_WORKING], worksheet, call->job, call->error);
}
