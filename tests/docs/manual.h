/* Reading gammawalk(1), for the tests that hold it to the program. */
#ifndef GAMMAWALK_TESTS_MANUAL_H
#define GAMMAWALK_TESTS_MANUAL_H

#include "support/run.h"

#include <stdlib.h>
#include <string.h>

/* One section of the page, without roff's escapes. Each row of a table is one line, with tabs
 * between its cells. Release it with free. */
static inline char *manual_section(const char *name)
{
    char *page = read_file(source_path("man/gammawalk.1"));
    const char *from = strstr(page, format("\n.SH %s\n", name));
    const char *to = from != NULL ? strstr(from + 1, "\n.SH ") : NULL;
    assert_non_null(to);
    size_t length = 0;
    bool in_cell = false;
    for (; from < to; from++) {
        if (strncmp(from, "T{\n", 3) == 0 || strncmp(from, "\nT}", 3) == 0) {
            in_cell = *from == 'T';
            from += 2;
        } else if (*from == '\n' && in_cell) {
            page[length++] = ' ';
        } else if (*from != '\\') {
            page[length++] = *from;
        } else if (from[1] == 'f' || from[1] == '&') {
            from += from[1] == 'f' ? 2 : 1;
        }
    }
    page[length++] = '\n';
    page[length] = '\0';
    return page;
}

/* Whether `word` stands in `text`, and not just as part of a longer name or option. */
static inline bool has_word(const char *text, const char *word)
{
    static const char letters[] = "abcdefghijklmnopqrstuvwxyz_-";
    for (const char *at = strstr(text, word); at != NULL; at = strstr(at + 1, word)) {
        if ((at == text || strspn(at - 1, letters) == 0) &&
            strspn(at + strlen(word), letters) == 0) {
            return true;
        }
    }
    return false;
}

/* The option at `*at` in a list like gw_option_names, which it passes; NULL at the end. */
static inline const char *next_option(const char **at)
{
    const char *const option = *at + strspn(*at, " =+");
    const int length = (int)strcspn(option, " =+");
    *at = option + length;
    return length > 0 ? format("%.*s", length, option) : NULL;
}

#endif
