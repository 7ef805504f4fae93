#include "gammawalk/explore/report/glossary.h"

#include "gammawalk/text/wrap.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

enum { NAME_COLUMNS = 14 };

/* The size of the first spelling in a list, and moving past it. */
static size_t next_spelling(const char **list)
{
    const size_t length = strcspn(*list, "|");
    *list += length + ((*list)[length] != '\0');
    return length;
}

/* A symbol such as f or F keeps its case, and a word need not. */
static bool same_letters(const char *a, const char *b, size_t length)
{
    return (length < 4 ? strncmp(a, b, length) : strncasecmp(a, b, length)) == 0;
}

static bool is_wordy(char c)
{
    return isalnum((uint8_t)c) || c == '_';
}

/* A spelling that ends in an underscore, as "r_" does, takes any index. */
static bool uses(const char *text, const char *spelling, size_t length)
{
    const bool open = !isalnum((uint8_t)spelling[length - 1]);
    for (const char *at = text; *at != '\0'; at++) {
        if ((at == text || !is_wordy(at[-1]) || !is_wordy(*spelling)) &&
            same_letters(at, spelling, length) &&
            (open || !is_wordy(at[length + (length > 2 && at[length] == 's')]))) {
            return true;
        }
    }
    return false;
}

/* A lone small letter may be a key or a pair, so only the term's other spellings count for it. */
static bool is_used(const gw_glossary_term *term, const char *text)
{
    bool used = (strlen(term->name) > 1 || isupper((uint8_t)term->name[0])) &&
                uses(text, term->name, strlen(term->name));
    for (const char *list = term->spellings; !used && *list != '\0';) {
        const char *const spelling = list;
        used = uses(text, spelling, next_spelling(&list));
    }
    return used;
}

static bool is_spelt(const gw_glossary_term *term, const char *name)
{
    const size_t length = strlen(name);
    for (const char *list = term->spellings; *list != '\0';) {
        const char *const spelling = list;
        if (next_spelling(&list) == length && strncasecmp(spelling, name, length) == 0) {
            return true;
        }
    }
    const size_t own = strlen(term->name);
    return strncasecmp(name, term->name, own) == 0 &&
           (length == own || (own > 2 && strcasecmp(name + own, "s") == 0));
}

const gw_glossary_term *gw_glossary_find(const char *name)
{
    const gw_glossary_term *found = NULL;
    for (const gw_glossary_term *term = gw_glossary; term->name != NULL; term++) {
        if (strcmp(term->name, name) == 0) {
            return term;
        }
        found = found == NULL && is_spelt(term, name) ? term : found;
    }
    return found;
}

void gw_glossary_write(gw_buffer *out, const char *text, size_t width)
{
    for (const gw_glossary_term *term = gw_glossary; term->name != NULL; term++) {
        if (text == NULL || is_used(term, text)) {
            const bool fits = strlen(term->name) + 2 <= NAME_COLUMNS;
            gw_putf(out, "%s%s", term->name, fits ? "" : "\n");
            gw_put_repeated(out, " ", NAME_COLUMNS - (fits ? strlen(term->name) : 0));
            gw_put_wrapped(out, term->meaning, NAME_COLUMNS, width);
        }
    }
}
