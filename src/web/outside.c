/* Stands in for tui/term/outside.c, and serves the page's requests about the session. */
#include "gammawalk/tui/term/outside.h"

#include "browser.h"
#include "exports.h"
#include "link.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/files/script.h"
#include "gammawalk/explore/language/resume.h"
#include "gammawalk/text/read/source.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

int main(int argc, char **argv);

/* Joining a Psi, which needs the most, takes about 12 bytes for each vertex. */
enum { BYTES_PER_VERTEX = 16 };

/* The page keeps this folder for the tab alone. */
static char tab_work[] = "/tab/work.gw";

static gw_session *attached;
static char *command;

void gw_page_run(const char *link, bool resumes, bool wants_shell)
{
    gw_words words = {0};
    gw_words_split(&words, "gammawalk");
    if (link != NULL) {
        gw_words_split(&words, "--link");
        gw_words_push(&words, link, strlen(link));
    } else if (resumes && access(tab_work, F_OK) == 0) {
        gw_words_split(&words, "--resume-from");
        gw_words_split(&words, tab_work);
    } else if (resumes && gw_resume_has_work()) {
        gw_words_split(&words, "--resume");
    }
    gw_words_split(&words, wants_shell && link == NULL ? "shell" : "");
    const int status = main((int)words.count, words.items);
    gw_words_clear(&words);
    exit(status); /* a value that is returned after a sleep is lost */
}

static bool has_memory_for(uint32_t order)
{
    void *volatile room = malloc((size_t)BYTES_PER_VERTEX << order);
    const bool has = room != NULL;
    free(room);
    return has;
}

void gw_outside_attach(gw_session *session)
{
    attached = session;
    session->has_memory_for = has_memory_for;
}

void gw_outside_leave(void)
{
    gw_page_keep_work();
}

void gw_outside_forget_keys(void)
{
    gw_browser_forget_keys();
}

void gw_outside_show_key(gw_shown_key key)
{
    gw_browser_show_key(key.x, key.y, key.width, key.name, key.meaning);
}

void gw_page_give_command(const char *line)
{
    gw_free(command);
    command = gw_duplicate(line, strlen(line));
}

char *gw_outside_take_command(void)
{
    char *const taken = command;
    command = NULL;
    return taken;
}

/* The files are in memory, so these writes cannot fail. The page says if it cannot store them. */
void gw_page_keep_work(void)
{
    gw_resume_store(attached, NULL);
    gw_resume_store_in(attached, tab_work, NULL);
}

void gw_page_make_link(void)
{
    gw_link link = gw_link_to(attached);
    gw_browser_take_link(gw_buffer_text(&link.commands), link.lesson_file.data);
    gw_link_clear(&link);
}

const char *gw_page_lesson_file(void)
{
    static gw_buffer path;
    gw_buffer_reset(&path);
    gw_link_write_lesson_file(&path, attached);
    return gw_buffer_text(&path);
}

static bool begins_as_saved_work(const char *path)
{
    gw_source source = {0};
    gw_script script =
        gw_script_of(gw_source_from_file(&source, path, NULL, NULL) ? source.text : "");
    const bool begins = gw_script_next_command(&script) && gw_script_version(&script) != 0;
    gw_script_clear(&script);
    gw_source_clear(&source);
    return begins;
}

/* An editor or a browser may have added .txt to the name. */
const char *gw_page_opener_of(const char *path)
{
    if (strstr(path, ".lesson") != NULL) {
        return "lesson";
    }
    return strstr(path, ".gw") != NULL || begins_as_saved_work(path) ? "load" : NULL;
}
