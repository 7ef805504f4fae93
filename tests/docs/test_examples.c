/* Runs every example in the manual, the README and docs/ through the program that GAMMAWALK names,
 * and compares what it prints.
 *
 * An example is a line "$ COMMAND" that calls gammawalk, within a literal display or a code fence.
 * The lines up to the next "$ " or the end of the block are its output. The examples of one
 * document run in order in one folder, so a later one may read what an earlier one wrote.
 */
#include "support/run.h"

#include "gammawalk/core/base/memory.h"

#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

typedef struct {
    const char *name;
    bool is_roff;
    char *folder;
    bool in_block;
    size_t indent; /* of the fence, as within a list */
    size_t line;
    size_t began; /* the line of `command` */
    gw_buffer command;
    gw_buffer expected;
    size_t count;
    gw_buffer mismatches;
} document;

static bool starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

/* Writes what the escape at `at` prints, and returns its length. */
static size_t put_roff_escape(gw_buffer *out, const char *at, const document *doc)
{
    static const char *const escapes[][2] = {
        {"\\-", "-"},   {"\\&", ""},     {"\\e", "\\"},   {"\\ ", " "},     {"\\~", " "},
        {"\\(aq", "'"}, {"\\(dq", "\""}, {"\\(ha", "^"},  {"\\(ti", "~"},   {"\\(ga", "`"},
        {"\\(ba", "|"}, {"\\(rs", "\\"}, {"\\[aq]", "'"}, {"\\[dq]", "\""}, {"\\[ha]", "^"},
        {"\\fB", ""},   {"\\fI", ""},    {"\\fR", ""},    {"\\fP", ""},     {"\\%", ""}};
    for (size_t i = 0; i < GW_COUNT(escapes); i++) {
        if (starts_with(at, escapes[i][0])) {
            gw_put(out, escapes[i][1]);
            return strlen(escapes[i][0]);
        }
    }
    fail_msg("%s, line %zu: this test does not know the escape in %s", doc->name, doc->line, at);
    return 1;
}

static void put_as_printed(gw_buffer *out, const char *line, const document *doc)
{
    for (const char *at = line + GW_MIN(doc->indent, strspn(line, " ")); *at != '\0';) {
        if (doc->is_roff && *at == '\\') {
            at += put_roff_escape(out, at, doc);
        } else {
            gw_put_char(out, *at++);
        }
    }
    gw_put_char(out, '\n');
}

/* As a word of its own, unlike "cd gammawalk" or "man 7 gammawalk". */
static bool calls_gammawalk(const char *command)
{
    for (const char *at = command; *at != '\0'; at += strcspn(at, "|;&(")) {
        at += strspn(at, "|;&( \\\n");
        if (starts_with(at, "gammawalk") && strchr(" \n", at[strlen("gammawalk")]) != NULL) {
            return true;
        }
    }
    return false;
}

/* Release it with free. */
static char *output_of(const document *doc)
{
    setenv("EXAMPLE", gw_buffer_text(&doc->command), 1);
    setenv("EXAMPLE_FOLDER", doc->folder, 1);
    setenv("EXAMPLE_OUTPUT", scratch_path("output"), 1);
    /* Examples of refusals fail, so the status tells nothing. */
    assert_int_not_equal(system("cd \"$EXAMPLE_FOLDER\" && XDG_STATE_HOME=\"$PWD/state\" "
                                "sh -c \"$EXAMPLE\" </dev/null >\"$EXAMPLE_OUTPUT\" 2>&1"),
                         -1);
    return read_file(scratch_path("output"));
}

static void finish_example(document *doc)
{
    if (calls_gammawalk(gw_buffer_text(&doc->command))) {
        char *const actual = output_of(doc);
        if (strcmp(actual, gw_buffer_text(&doc->expected)) != 0) {
            gw_putf(&doc->mismatches, "%s, line %zu: $ %sis said to print\n%sbut prints\n%s\n",
                    doc->name, doc->began, gw_buffer_text(&doc->command),
                    gw_buffer_text(&doc->expected), actual);
        }
        free(actual);
        doc->count++;
    }
    gw_buffer_reset(&doc->command);
    gw_buffer_reset(&doc->expected);
}

static bool is_border(const document *doc, const char *line)
{
    if (!doc->is_roff) {
        return starts_with(line + strspn(line, " "), "```");
    }
    return doc->in_block ? starts_with(line, ".Ed") || starts_with(line, ".EE")
                         : starts_with(line, ".Bd -literal") || starts_with(line, ".EX");
}

static void take_block_line(document *doc, const char *line)
{
    const gw_buffer *const command = &doc->command;
    gw_buffer printed = {0};
    put_as_printed(&printed, line, doc);
    const char *const text = gw_buffer_text(&printed);
    if (starts_with(text, "$ ")) {
        finish_example(doc);
        doc->began = doc->line;
        gw_put(&doc->command, text + 2);
    } else if (command->length >= 2 && command->data[command->length - 2] == '\\') {
        gw_put(&doc->command, text);
    } else {
        gw_put(&doc->expected, text);
    }
    gw_buffer_clear(&printed);
}

static void take_line(document *doc, const char *line)
{
    doc->line++;
    if (is_border(doc, line)) {
        finish_example(doc);
        doc->in_block = !doc->in_block;
        doc->indent = strspn(line, " ");
    } else if (doc->in_block) {
        take_block_line(doc, line);
    }
}

/* Returns the number of examples, and adds an account of each wrong one to `mismatches`. */
static size_t run_examples(gw_buffer *mismatches, const char *path)
{
    static size_t documents;
    char *const name = strdup(path);
    char *const text = read_file(name);
    document doc = {.name = name,
                    .is_roff = strcmp(strrchr(name, '.'), ".md") != 0,
                    .folder = strdup(scratch_path(format("document%zu", documents++))),
                    .mismatches = *mismatches};
    assert_int_equal(mkdir(doc.folder, 0700), 0);
    for (char *line = text; *line != '\0';) {
        char *const end = line + strcspn(line, "\n");
        char *const next = end + (*end != '\0');
        *end = '\0';
        take_line(&doc, line);
        line = next;
    }
    assert_false(doc.in_block);
    *mismatches = doc.mismatches;
    gw_buffer_clear(&doc.command);
    gw_buffer_clear(&doc.expected);
    free(doc.folder);
    free(text);
    free(name);
    return doc.count;
}

static size_t check_document(const char *path)
{
    gw_buffer mismatches = {0};
    const size_t count = run_examples(&mismatches, path);
    const size_t wrong = mismatches.length;
    fputs(gw_buffer_text(&mismatches), stderr);
    gw_buffer_clear(&mismatches);
    assert_int_equal(wrong, 0);
    return count;
}

TEST(tutorial)
{
    assert_true(check_document(source_path("man/gammawalk.7")) > 0);
}

TEST(reference)
{
    check_document(source_path("man/gammawalk.1"));
}

TEST(readme)
{
    check_document(source_path("README.md"));
}

TEST(docs)
{
    glob_t pages;
    assert_int_equal(glob(source_path("docs/*.md"), 0, NULL, &pages), 0);
    for (size_t i = 0; i < pages.gl_pathc; i++) {
        check_document(pages.gl_pathv[i]);
    }
    globfree(&pages);
}

TEST(wrong_examples_are_noticed)
{
    static const char markdown[] = "$ gammawalk outside a block\n"
                                   "  ```console\n"
                                   "  $ cd gammawalk\n"
                                   "  $ echo 110 | gammawalk sequence \\\n"
                                   "      --file - --only span\n"
                                   "  2\n"
                                   "  $ gammawalk sequence 110 --only span\n"
                                   "  3\n"
                                   "  ```\n";
    static const char roff[] = ".EX\n"
                               "$ gammawalk \\-c \\(aqstart 99\\(aq\n"
                               ".EE\n";
    gw_buffer mismatches = {0};
    assert_int_equal(run_examples(&mismatches, scratch_file("wrong.md", markdown)), 2);
    assert_lacks(gw_buffer_text(&mismatches), "line 4");
    assert_contains(gw_buffer_text(&mismatches), "line 7");
    assert_int_equal(run_examples(&mismatches, scratch_file("wrong.1", roff)), 1);
    assert_contains(gw_buffer_text(&mismatches), "'start 99'\nis said to print\nbut prints\ngamma");
    gw_buffer_clear(&mismatches);
}

static int put_program_on_path(void **unused)
{
    (void)unused;
    const char *const named = getenv("GAMMAWALK");
    char *const program = named != NULL ? realpath(named, NULL) : NULL;
    if (program == NULL) {
        print_error("Set GAMMAWALK to the path of the program.\n");
        return -1;
    }
    const char *const path = getenv("PATH");
    const bool ok =
        mkdir(scratch_path("bin"), 0700) == 0 &&
        symlink(program, scratch_path("bin/gammawalk")) == 0 &&
        setenv("PATH", format("%s:%s", scratch_path("bin"), path != NULL ? path : "/bin"), 1) == 0;
    free(program);
    return ok ? 0 : -1;
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(wrong_examples_are_noticed),
        cmocka_unit_test(tutorial),
        cmocka_unit_test(reference),
        cmocka_unit_test(readme),
        cmocka_unit_test(docs),
    };
    return cmocka_run_group_tests(tests, put_program_on_path, NULL);
}
