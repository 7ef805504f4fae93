/* gammawalk(1) has an entry for every command, option and key, and for nothing else. */
#include "gammawalk/explore/language/command.h"
#include "support/run.h"
#include "tui/keys.h"

#include <stdlib.h>
#include <string.h>

/* One section of the page, without roff's escapes. Release it with free. */
static char *section(const char *name)
{
    char *page = read_file(source_path("man/gammawalk.1"));
    const char *from = strstr(page, format("\n.SH %s\n", name));
    const char *to = from != NULL ? strstr(from + 1, "\n.SH ") : NULL;
    assert_non_null(to);
    size_t length = 0;
    for (; from != to; from++) {
        if (*from != '\\') {
            page[length++] = *from;
        } else if (from[1] == 'f' || from[1] == '&') {
            from += from[1] == 'f' ? 2 : 1;
        }
    }
    page[length] = '\0';
    return page;
}

/* The tag of the entry after `at`, or NULL. */
static const char *next_tag(const char **at)
{
    *at = strstr(*at + 1, "\n.TP");
    const char *tag = *at != NULL ? strchr(*at + 1, '\n') + 1 : NULL;
    return tag != NULL ? format("%.*s", (int)strcspn(tag, "\n"), tag) : NULL;
}

static void assert_names_options(const char *text, const char *names)
{
    for (const char *at = names; *at != '\0'; at += strspn(at, " =+")) {
        const int length = (int)strcspn(at, " =+");
        assert_contains(text, format("%.*s", length, at));
        at += length;
    }
}

TEST(every_command_has_an_entry_with_its_options)
{
    char *text = section("COMMANDS");
    for (size_t i = 0; i < gw_command_count(); i++) {
        const gw_command *command = gw_command_at(i);
        const char *tag = format(".TP\n%s%s%s\n", command->name,
                                 *command->arguments != '\0' ? " " : "", command->arguments);
        assert_contains(text, tag);
        assert_names_options(text, command->options);
    }
    const char *at = text;
    for (const char *tag = next_tag(&at); tag != NULL; tag = next_tag(&at)) {
        assert_non_null(gw_command_named(format("%.*s", (int)strcspn(tag, " "), tag)));
    }
    free(text);
}

TEST(every_shared_option_has_an_entry)
{
    char *text = section("OPTIONS");
    assert_names_options(text, gw_option_names);
    free(text);
}

static const char *entry_of(const gw_binding *row)
{
    return format("\n%s\n%s\n", row->name, row->help);
}

/* Only the Lessons view knows these, since only it holds them. */
extern const gw_view_kind gw_view_pencil, gw_view_practice;

enum { TABLES = GW_VIEWS + 3 };

/* The table of each view, of those two, and last the one for everywhere. */
static const gw_binding *table_at(size_t index)
{
    const gw_binding *const others[] = {gw_view_pencil.keys, gw_view_practice.keys,
                                        gw_keys_everywhere};
    return index < GW_VIEWS ? gw_view_kind_at(index)->keys : others[index - GW_VIEWS];
}

static bool takes(const gw_binding *row, uint32_t code)
{
    return code == row->first || (code > row->first && code <= row->last);
}

/* No other row of its table that applies whenever it does has its key, nor one for everywhere. */
static void assert_has_its_key(const gw_binding *row, const gw_binding *table)
{
    for (const gw_binding *other = table; other->first != 0; other++) {
        assert_false(other != row && other->when == row->when && takes(other, row->first));
    }
    for (const gw_binding *other = gw_keys_everywhere; other->first != 0; other++) {
        assert_false(other != row && row->when == NULL && takes(other, row->first));
    }
}

TEST(every_key_has_an_entry_in_the_words_of_the_help)
{
    char *text = section("KEYS");
    gw_buffer named = {0};
    for (size_t i = 0; i < TABLES; i++) {
        for (const gw_binding *row = table_at(i); row->first != 0; row++) {
            assert_int_equal((row->command != NULL) + (row->menu != NULL) + (row->act != NULL) +
                                 (row->act_on != NULL),
                             1);
            assert_has_its_key(row, table_at(i));
            if (row->name != NULL) {
                assert_contains(text, entry_of(row));
                gw_put(&named, entry_of(row));
            }
        }
    }
    for (const char *at = text; next_tag(&at) != NULL;) {
        const char *tag = strchr(at + 1, '\n');
        const char *help = strchr(tag + 1, '\n') + 1;
        const int length = (int)(help - tag) + (int)strcspn(help, "\n");
        assert_contains(gw_buffer_text(&named), format("%.*s\n", length, tag));
    }
    gw_buffer_clear(&named);
    free(text);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_command_has_an_entry_with_its_options),
        cmocka_unit_test(every_shared_option_has_an_entry),
        cmocka_unit_test(every_key_has_an_entry_in_the_words_of_the_help),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
