#include "gammawalk/explore/language/options.h"

#include "gammawalk/core/paper/gamma.h"
#include "gammawalk/text/escape.h"

#include <ctype.h>
#include <string.h>

const char gw_option_names[] = "--json --only= --poly= --full --seed= -n=";
const char gw_poly_style_names[] = "terms bits hex latex";

bool gw_is_option(const char *word)
{
    if (word[0] != '-') {
        return false;
    }
    return word[1] == '-' ? isalpha((uint8_t)word[2]) != 0
                          : isalpha((uint8_t)word[1]) && word[1] != 'x' && word[2] == '\0';
}

/* The entry of `names` that `word` gives, or NULL. `*value` is the value within the word, as in
 * "--seed=7" and "-n5", or NULL. */
static const char *match(const char *word, const char *names, const char **value)
{
    for (const char *name = names; *name != '\0'; name += strspn(name, " ")) {
        const size_t length = strcspn(name, " =+");
        if (strncmp(word, name, length) == 0) {
            const bool joined = length == 2 && name[2] == '=' && isdigit((uint8_t)word[2]);
            *value = NULL;
            if (joined) {
                *value = word + length;
            } else if (word[length] == '=') {
                *value = word + length + 1;
            }
            if (*value != NULL || word[length] == '\0') {
                return name;
            }
        }
        name += strcspn(name, " ");
    }
    return NULL;
}

/* Adds to the value just taken the words that continue it, from `at` up to the next option. A
 * single last word is left alone if the command would otherwise have no argument. */
static void continue_value(gw_words *taken, gw_words *words, size_t at)
{
    if (at == 0 && words->count == 1) {
        return;
    }
    gw_buffer value = {0};
    gw_put(&value, taken->items[taken->count - 1]);
    while (at < words->count && !gw_is_option(words->items[at])) {
        gw_putf(&value, " %s", words->items[at]);
        gw_words_remove(words, at);
    }
    gw_words_remove(taken, taken->count - 1);
    gw_words_push(taken, gw_buffer_text(&value), value.length);
    gw_buffer_clear(&value);
}

bool gw_options_extract(gw_words *taken, gw_words *words, const char *names, gw_error *error)
{
    for (size_t i = 0; i < words->count;) {
        const char *value = NULL;
        const char *const name =
            words->items[i][0] == '-' ? match(words->items[i], names, &value) : NULL;
        if (name == NULL) {
            i++;
            continue;
        }
        const int32_t length = (int32_t)strcspn(name, " =+");
        const bool needs_value = name[length] == '=';
        const bool in_next_word = needs_value && value == NULL;
        const bool takes_text = name[length] == '+';
        if (!needs_value && !takes_text && value != NULL) {
            return GW_FAIL(error, GW_USAGE, "option %.*s takes no value", length, name);
        }
        if (in_next_word && (i + 1 == words->count || gw_is_option(words->items[i + 1]))) {
            return GW_FAIL(error, GW_USAGE, "option %.*s needs a value", length, name);
        }
        if (value == NULL) {
            value = in_next_word ? words->items[i + 1] : "";
        }
        gw_words_push(taken, name, (size_t)length);
        gw_words_push(taken, value, takes_text ? 0 : strlen(value));
        if (takes_text && *value != '\0') {
            memmove(words->items[i], value, strlen(value) + 1);
            continue;
        }
        gw_words_remove(words, i);
        if (in_next_word) {
            gw_words_remove(words, i);
        }
        if (needs_value && name[length + 1] == '+') {
            continue_value(taken, words, i);
        }
    }
    return true;
}

const char *gw_option_value(const gw_words *taken, const char *name)
{
    for (size_t i = taken->count; i >= 2; i -= 2) {
        if (strcmp(taken->items[i - 2], name) == 0) {
            return taken->items[i - 1];
        }
    }
    return NULL;
}

static bool set_values(gw_options *options, const gw_words *taken, gw_error *error)
{
    const char *const only = gw_option_value(taken, "--only");
    const char *const poly = gw_option_value(taken, "--poly");
    const char *const seed = gw_option_value(taken, "--seed");
    const char *const order = gw_option_value(taken, "-n");
    size_t style = options->poly;
    uint64_t n = options->order;
    if (only != NULL && *only == '\0') {
        return GW_REFUSE(error, "no report has the key '%s': --json shows the keys",
                         gw_excerpt_of(only).text);
    }
    if ((poly != NULL &&
         !gw_word_choose(&style, poly, gw_poly_style_names, "style of --poly", error)) ||
        (seed != NULL && !gw_word_number(&options->seed, seed, "the seed", error)) ||
        (order != NULL &&
         !(gw_word_number(&n, order, "the order", error) && gw_gamma_check_order(n, error)))) {
        return false;
    }
    if (only != NULL) {
        options->only = only;
    }
    options->json |= gw_option_value(taken, "--json") != NULL;
    options->full |= gw_option_value(taken, "--full") != NULL;
    options->has_poly |= poly != NULL;
    options->poly = (gw_poly_style)style;
    options->has_seed |= seed != NULL;
    options->order = (uint32_t)n;
    return true;
}

bool gw_options_take(gw_options *options, gw_words *taken, gw_words *words, gw_error *error)
{
    return gw_options_extract(taken, words, gw_option_names, error) &&
           set_values(options, taken, error);
}

bool gw_option_unknown(const char *word, const char *command, const char *names, gw_error *error)
{
    gw_buffer choices = {0};
    gw_buffer advice = {0};
    gw_putf(&choices, "%s%s%s", names, *names != '\0' ? " " : "", gw_option_names);
    for (char *mark = strpbrk(choices.data, "=+"); mark != NULL; mark = strpbrk(mark, "=+")) {
        *mark = ' ';
    }
    gw_put(&advice, "did you mean ");
    if (gw_word_nearest(&advice, word, gw_buffer_text(&choices))) {
        gw_put_char(&advice, '?');
    } else {
        gw_buffer_reset(&advice);
        if (command != NULL) {
            gw_putf(&advice, "see 'help %s'", command);
        } else {
            gw_put(&advice, "see --help");
        }
    }
    gw_error_set(error, GW_USAGE, "unknown option '%s': %s", gw_excerpt_of(word).text,
                 gw_buffer_text(&advice));
    gw_buffer_clear(&choices);
    gw_buffer_clear(&advice);
    return false;
}
