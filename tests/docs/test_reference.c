/* gammawalk(1) has an entry for every command, option and key, and for nothing else. */
#include "manual.h"

#include "gammawalk/explore/language/command.h"
#include "gammawalk/tui/views/stepping.h"
#include "tui/keys.h"

/* The tag of the entry after `*at`, which moves to it; or NULL. */
static const char *next_tag(const char **at)
{
    const char *const entry = strstr(*at, "\n.TP\n");
    if (entry == NULL) {
        return NULL;
    }
    *at = entry + strlen("\n.TP\n");
    return format("%.*s", (int)strcspn(*at, "\n"), *at);
}

static void assert_names_options(const char *text, const char *names)
{
    for (const char *option; (option = next_option(&names)) != NULL;) {
        if (!has_word(text, option)) {
            fail_msg("%s is missing from %.40s", option, text);
        }
    }
}

/* An option that says how a value is written may stand in the table under INPUT instead. */
static void assert_has_entry(const char *text, const char *input, const gw_command *command)
{
    const char *const tag = format(".TP\n%s%s%s\n", command->name,
                                   *command->arguments != '\0' ? " " : "", command->arguments);
    assert_contains(text, tag);
    const char *const from = strstr(text, tag);
    const char *const to = strstr(from, "\n.TP");
    gw_buffer entry = {0};
    gw_put_bytes(&entry, from, to != NULL ? (size_t)(to - from) : strlen(from));
    const char *at = GW_READS_RULE " " GW_READS_BITS;
    for (const char *option; (option = next_option(&at)) != NULL;) {
        assert_true(has_word(input, option));
        gw_putf(&entry, " %s", option);
    }
    assert_names_options(gw_buffer_text(&entry), command->options);
    gw_buffer_clear(&entry);
}

TEST(every_command_has_an_entry_with_its_options)
{
    char *text = manual_section("COMMANDS");
    char *input = manual_section("INPUT");
    for (size_t i = 0; i < gw_command_count(); i++) {
        assert_has_entry(text, input, gw_command_at(i));
    }
    free(input);
    const char *at = text;
    for (const char *tag = next_tag(&at); tag != NULL; tag = next_tag(&at)) {
        assert_non_null(gw_command_named(format("%.*s", (int)strcspn(tag, " "), tag)));
    }
    free(text);
}

TEST(help_has_the_same_groups_and_a_line_for_each_option)
{
    char *text = manual_section("COMMANDS");
    const char *at = text;
    for (size_t i = 0; i < gw_command_count(); i++) {
        const gw_command *command = gw_command_at(i);
        if (gw_command_heading(i) != NULL) {
            assert_contains(at, format("\n.SS %s\n.TP\n%s", gw_command_heading(i), command->name));
        }
        const char *tag = next_tag(&at);
        assert_true(tag != NULL && strncmp(tag, command->name, strlen(command->name)) == 0);
        const char *const help = run(NULL, format("help %s", command->name));
        const char *names = command->options;
        for (const char *option; (option = next_option(&names)) != NULL;) {
            assert_contains(help, format("\n  %s ", option));
        }
    }
    free(text);
}

TEST(every_shared_option_has_an_entry)
{
    char *text = manual_section("OPTIONS");
    assert_names_options(text, gw_option_names);
    free(text);
}

static const char *entry_of(const gw_binding *row)
{
    return format("\n%s\t%s\n", row->name, row->help);
}

/* Like those of stepping.h, these have no tab of their own: another view holds them. */
extern const gw_view_kind gw_view_pencil, gw_view_practice;

enum { TABLES = GW_VIEWS + 8 };

/* The table of each view, of those without a tab, and last the one for everywhere. */
static const gw_binding *table_at(size_t index)
{
    const gw_binding *const others[] = {
        gw_view_circle.keys, gw_view_register.keys, gw_view_row.keys,      gw_view_components.keys,
        gw_view_massey.keys, gw_view_pencil.keys,   gw_view_practice.keys, gw_keys_everywhere};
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
    char *text = manual_section("KEYS");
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
    char *rest = NULL;
    for (const char *line = strtok_r(text, "\n", &rest); line != NULL;
         line = strtok_r(NULL, "\n", &rest)) {
        if (strchr(line, '\t') != NULL) {
            assert_contains(gw_buffer_text(&named), format("\n%s\n", line));
        }
    }
    gw_buffer_clear(&named);
    free(text);
}

TEST(both_manuals_have_the_version_of_the_program)
{
    char *page = read_file(source_path("man/gammawalk.1"));
    assert_contains(page, " \"gammawalk " PACKAGE_VERSION "\" ");
    free(page);
    page = read_file(source_path("man/gammawalk.7"));
    assert_contains(page, "\n.Os gammawalk " PACKAGE_VERSION "\n");
    free(page);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_command_has_an_entry_with_its_options),
        cmocka_unit_test(help_has_the_same_groups_and_a_line_for_each_option),
        cmocka_unit_test(every_shared_option_has_an_entry),
        cmocka_unit_test(every_key_has_an_entry_in_the_words_of_the_help),
        cmocka_unit_test(both_manuals_have_the_version_of_the_program),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
