#include "gammawalk/explore/homework/folder.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/escape.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
#include <utf8proc.h>

enum { FILE_NAME_BYTES_MAX = 80 };

static const char SINGLE_SHEETS[] = "sheets";

const char *const gw_homework_names[GW_HOMEWORK_FILES] = {"sheets.tex", "key-short.tex", "key.tex",
                                                          "key.csv", "answers.csv"};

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

/* It never replaces a file, since a slip could name the answers or the key. */
gw_buffer *gw_homework_table_output(gw_call *call)
{
    const char *const word = gw_call_option(call, "--to");
    if (word == NULL || strcmp(word, "-") == 0) {
        call->report->output.brief = true; /* nothing may follow the table */
        return call->report->out;
    }
    struct stat status;
    char *const path = gw_call_input_path(call, word);
    const bool is_free =
        path != NULL &&
        (call->session->may_write ||
         GW_REFUSE(call->error, "a loaded file or a lesson cannot write files")) &&
        (lstat(path, &status) != 0 ||
         GW_REFUSE(call->error, "%s exists already: name another file, or remove this one",
                   gw_excerpt_of_path(path).text));
    gw_atomic_file *const file = is_free ? gw_stage_file(&call->staged, path, call->error) : NULL;
    gw_free(path);
    if (file != NULL) {
        gw_putf(&call->report->note, "Wrote %s.", gw_excerpt_of_path(word).text);
    }
    return file != NULL ? &file->out : NULL;
}

static char *path_in(const char *folder, const char *name)
{
    gw_buffer path = {0};
    gw_putf(&path, "%s%s%s", folder, folder[strlen(folder) - 1] == '/' ? "" : "/", name);
    return path.data;
}

char *gw_homework_path(const char *folder, size_t file)
{
    return path_in(folder, gw_homework_names[file]);
}

static bool check_absent(const char *folder, const char *name, gw_error *error)
{
    struct stat status;
    char *const path = path_in(folder, name);
    const bool ok = lstat(path, &status) != 0 ||
                    GW_REFUSE(error,
                              "%s exists already, and homework is never overwritten: name another "
                              "folder, or remove this one",
                              gw_excerpt_of_path(path).text);
    gw_free(path);
    return ok;
}

bool gw_homework_check_unused(const char *folder, bool is_split, gw_error *error)
{
    bool ok = true;
    for (size_t file = GW_HOMEWORK_FILES; ok && file-- > 0;) {
        ok = check_absent(folder, gw_homework_names[file], error);
    }
    return ok && (!is_split || check_absent(folder, SINGLE_SHEETS, error));
}

static void keep_made(gw_session *session, void *made)
{
    (void)session;
    gw_words_clear(made);
    gw_free(made);
}

static void remove_made(void *data)
{
    const gw_words *const made = data;
    for (size_t i = made->count; i-- > 0;) {
        remove(made->items[i]);
    }
    keep_made(NULL, data);
}

/* Makes the folder and any above it, and adds those that are new to `made`. */
static bool make_folder(gw_call *call, const char *folder, gw_words *made)
{
    bool ok = true;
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

/* As in 07-Émile-Borel.tex. Only the letters and digits of the name are kept. */
static void put_sheet_name(gw_buffer *out, const gw_class *students, size_t student)
{
    const size_t limit = out->length + FILE_NAME_BYTES_MAX;
    const char *between = "-";
    gw_putf(out, "%0*zu", (int32_t)gw_digits(students->count), student + 1);
    for (const char *at = gw_class_name(students, student); *at != '\0' && out->length < limit;) {
        uint32_t code = 0;
        const size_t size = gw_utf8_decode(&code, at, strlen(at));
        const char category = *utf8proc_category_string((utf8proc_int32_t)code);
        const bool is_kept = size > 0 && strchr("LMN", category) != NULL;
        if (is_kept) {
            gw_put(out, between);
            gw_put_bytes(out, at, size);
        }
        between = is_kept ? "" : "-";
        at += GW_MAX(size, 1);
    }
    gw_put(out, ".tex");
}

/* A staged file stays open, and a system may allow fewer open files than a class has students. So
 * these are written at once, into a new folder, and are added to `made`. */
static bool write_single_sheets(gw_call *call, const char *folder, const gw_worksheet *worksheet,
                                gw_words *made)
{
    char *const inner = path_in(folder, SINGLE_SHEETS);
    gw_buffer path = {0};
    bool ok = make_folder(call, inner, made);
    for (size_t student = 0; ok && student < worksheet->students.count; student++) {
        gw_atomic_file file;
        gw_buffer_reset(&path);
        gw_putf(&path, "%s/", inner);
        put_sheet_name(&path, &worksheet->students, student);
        ok = gw_atomic_open(&file, path.data, call->error) &&
             gw_atomic_close(&file,
                             gw_worksheet_write_sheets(&file.out, worksheet, student, 1, call->job,
                                                       call->error),
                             call->error);
        if (ok) {
            gw_words_push(made, path.data, path.length);
        }
    }
    gw_buffer_clear(&path);
    gw_free(inner);
    return ok;
}

bool gw_homework_stage(gw_call *call, const char *folder, const gw_worksheet *worksheet,
                       bool is_split)
{
    gw_buffer *out[GW_HOMEWORK_FILES] = {NULL};
    gw_words *const made = gw_alloc(1, sizeof *made); /* removed unless the command succeeds */
    gw_stage_change(&call->staged, keep_made, remove_made, made);
    if (!make_folder(call, folder, made)) {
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
    gw_worksheet_write_answers(out[GW_FILE_SHORT_KEY], worksheet);
    return gw_worksheet_write_sheets(out[GW_FILE_SHEETS], worksheet, 0, worksheet->students.count,
                                     call->job, call->error) &&
           gw_worksheet_write_working(out[GW_FILE_WORKING], worksheet, call->job, call->error) &&
           (!is_split || write_single_sheets(call, folder, worksheet, made));
}
