/* Keeping the answer to a page's `ask` out of sight. Where the value is one of the parts that views
 * and reports can leave out, they do. Otherwise the page shows its commands and nothing of what
 * they gave. */
#include "lesson_page.h"

#include "gammawalk/core/base/memory.h"

#include <ctype.h>
#include <string.h>

enum {
    OF_THE_SPAN = GW_PART_GCD | GW_PART_MINPOLY | GW_PART_SERIES | GW_PART_SPANS,
    /* A shorter answer may well be in a report for another reason, as a vertex is. */
    TELLING_LENGTH = 5
};

/* The part that holds the value of a key, and those from which it could be read off. */
static const struct {
    const char *keys;
    uint32_t holds;
    uint32_t tells;
} secrets[] = {
    {"span spans greatest_span de_bruijn_span", GW_PART_SPANS, OF_THE_SPAN},
    {"minpoly minpolys factors witness", GW_PART_MINPOLY, OF_THE_SPAN},
    {"series_minpoly connection", GW_PART_SERIES, OF_THE_SPAN},
    {"series", GW_PART_SERIES, 0},
    {"gcd", GW_PART_GCD, OF_THE_SPAN},
    {"generator g", GW_PART_GENERATOR, GW_PART_GCD},
    {"labels", GW_PART_LABELS, GW_PART_SERIES},
    {"walk", GW_PART_WALK, 0},
    {"completions", GW_PART_COUNTS, 0},
    {"dead_end", GW_PART_DEAD_ENDS, GW_PART_COUNTS},
    {"trees trees_left", GW_PART_TREES, 0},
    {"matrix", GW_PART_MATRIX, 0},
};

/* A path is looked up word by word. */
uint32_t gw_lesson_telling_parts(const char *query, uint32_t revealed)
{
    uint32_t parts = 0;
    const char *const end = query + gw_lesson_key_length(query);
    for (const char *at = query; at < end; at += strcspn(at, ". \t") + 1) {
        char *const key = gw_duplicate(at, strcspn(at, ". \t"));
        size_t index = 0;
        for (size_t i = 0; i < GW_COUNT(secrets); i++) {
            if (gw_word_choose(&index, key, secrets[i].keys, "", NULL)) {
                parts |= secrets[i].holds | (secrets[i].tells & ~revealed);
            }
        }
        gw_free(key);
    }
    return parts;
}

/* The words of a text, with one space before each and after the last. A mark that ends a word, or a
 * bracket, parts words too. */
static gw_buffer words_of(const char *text)
{
    gw_buffer words = {0};
    gw_put_char(&words, ' ');
    for (const char *at = text; *at != '\0'; at++) {
        if (strchr(" \n,;:()[]", *at) == NULL && (*at != '.' || isdigit((uint8_t)at[1]))) {
            gw_put_char(&words, *at);
        } else if (words.data[words.length - 1] != ' ') {
            gw_put_char(&words, ' ');
        }
    }
    gw_put(&words, words.data[words.length - 1] != ' ' ? " " : "");
    return words;
}

/* Some terms of a longer sum do not count. */
static bool has_answer(const char *report, const gw_page *page)
{
    gw_buffer text = words_of(report);
    gw_buffer answer = words_of(gw_buffer_text(&page->answer));
    const char *at = strstr(text.data, answer.data);
    while (at != NULL && ((at > text.data && at[-1] == '+') || at[answer.length] == '+')) {
        at = strstr(at + 1, answer.data);
    }
    const bool found = at != NULL;
    gw_buffer_clear(&answer);
    gw_buffer_clear(&text);
    return found;
}

static bool ends_with(const char *text, const char *end)
{
    return strlen(text) >= strlen(end) && strcmp(text + strlen(text) - strlen(end), end) == 0;
}

/* A value `of` some other command is not among what the page shows. */
static bool asks_of_what_is_shown(const gw_page *page)
{
    if (gw_page_line(page->plan, GW_LINE_ASK) == NULL || page->last == NULL) {
        return false;
    }
    const char *const of = strstr(gw_page_query(page), " of ");
    const char *const command = of != NULL ? of + strlen(" of ") : NULL;
    return command == NULL || strcmp(command, "show") == 0 || ends_with(page->last->line, command);
}

void gw_page_choose_withheld(gw_page *page)
{
    if (!asks_of_what_is_shown(page)) {
        return;
    }
    const bool is_chosen =
        gw_page_line(page->plan, GW_LINE_PICTURE) != NULL || page->quotes.count > 0;
    const gw_shown shown = page->last->shown;
    const bool is_of_state = shown == GW_SHOW_WALK || shown == GW_SHOW_JOIN;
    const bool tells = gw_lesson_telling_parts(gw_page_query(page), 0) == 0 ||
                       (!is_of_state && has_answer(gw_buffer_text(page->reports[0]), page));
    page->withholds_view = tells && !is_chosen;
    page->withholds_report =
        tells && !(is_chosen && page->view == GW_SHOW_REPORT && !page->is_bare);
}

bool gw_page_is_told_by(const gw_page *page, const char *report)
{
    return asks_of_what_is_shown(page) && page->answer.length >= TELLING_LENGTH &&
           gw_lesson_telling_parts(gw_page_query(page), 0) == 0 && has_answer(report, page);
}
