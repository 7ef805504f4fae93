/* The JSON section of gammawalk(1) has every key that a command gives, under that command, and no
 * other. Commands are run and their reports walked. Nothing escapes by not being run: every command
 * and option must be, and every key that the sources name must turn up.
 *
 * A table serves the commands that its heading, or a sentence "From ...", names. A row begins with
 * keys or paths. After them {a, b} names the keys within, and {a: b} says that those are data.
 */
#include "manual.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/language/command.h"

#include <ftw.h>
#include <jansson.h>
#include <regex.h>
#include <unistd.h>

/* Each command's example from `help` is tried in each of these states. */
static const char *const states[] = {"order 4",
                                     "step r r r; back",
                                     "random",
                                     "random; undo",
                                     "greedy complement 6",
                                     "greedy complement 6; keep 4",
                                     "psi --starts 6 4 14",
                                     "psi --starts 6 4 14; join b; undo",
                                     "psi --starts 6 4 14; join b c",
                                     "psi --starts 6 4 14; join b; save work.gw; order 4",
                                     "practice minpoly",
                                     "pencil gcd",
                                     "lesson task.lesson --step"};

/* These must succeed. The last command of each line reports. */
static const char *const lines[] = {
    "graph",
    "greedy double --all",
    "greedy complement 6; keep 4; keep 14; keep",
    "psi --random",
    "psi --lfsr x^4+1",
    "random; psi --route",
    "psi --switches 1111111 from 1 3 5 8",
    "psi --starts 6 4 14; join --random",
    "psi --starts 6 4 14; join b; flip c",
    "psi --starts 6 4 14; join b; trees --left",
    "psi --starts 6 4 14; join b; show --cycles 1 --pairs a-e",
    "psi --starts 6 4 14; show --extras",
    "sequence 0x09af --brief",
    "sequence 0000100110101111000",
    "sequence 0000000",
    "sequence 0010111 --prefix",
    "sequence --bytes --file names.txt",
    "sequence --each --file lines.txt",
    "register x^4+1 --state 0011 --length 9",
    "register x1*x2",
    "register x^4+x+1 --state 0x3 --galois --output-right --skip 2 --states --brief",
    "register x^4+x+1 --state 0001 --expect 00011110",
    "register --repeat 0010111",
    "register --prefix 0010111001 --known 7",
    "register --prefix 0010111001 --known 7; tick 8",
    "random; tick --cycle --nonlinear",
    "random; window --cycle --width 3 --at 2",
    "poly x^5+x+1 --gcd x^3+1",
    "random; components",
    "random; massey --cycle",
    "census --sample 5",
    "census --plain",
    "random; census --of neighbours --span 14",
    "find --span 5",
    "find --minpoly x^4+x+1 --all",
    "find -n 7 --span 126 --effort 2",
    "find -n 7 --span 14",
    "find -n 7 --span 35",
    "lesson",
    "lesson task.lesson",
    "lesson task.lesson --check",
    "lesson task.lesson --step --page 2",
    "lesson task.lesson --step; lesson --next",
    "lesson task.lesson --step; lesson --next; lesson --back",
    "lesson task.lesson --step; lesson --again",
    "lesson task.lesson --step; lesson --stop",
    "lesson task.lesson --step; lesson --next; lesson --finish",
    "lesson task.lesson --continue",
    "practice --order 5 --tries 2 --review",
    "practice; practice --stop",
    "practice; task --skip",
    "practice; answer ?",
    "practice minpoly; pencil --exercise",
    "pencil --fresh --factors",
    "pencil gcd --euclid",
    "pencil gcd; pencil --open",
    "pencil; answer ?",
    "pencil; pencil --stop",
    "worksheet class --names names.txt --kinds pair,trees --title Week --split",
    "mark class answers.csv --csv --to marks.csv",
    "progress",
    "progress --save ada.json --name Ada",
    "progress --load ada.json",
    "progress --class ada.json --csv --to progress.csv",
    "mark class unclear.csv --gradebook canvas --attempt best --student 1 --answers 2,3",
    "random; export tikz graph - --bare --steps",
    "export dot - --unmarked",
    "export svg graph - --layout screen",
    "psi --starts 6 4 14; join b; export csv trees - --left",
    "export csv census - --of completions --plain --sample 5",
    "random; export latex working - --topic gcd",
    "save -",
    "help",
    "help span",
    "help glossary",
};

static const char *const files[][2] = {
    {"task.lesson", "# Which span?\nrandom\nask span\nhint Divide.\n\n# Psi.\npsi --random\n"},
    {"names.txt", "Ada\nEmmy\n"},
    {"unclear.csv", "student,Q1,Q2\nAda,1,not 2\n"},
    {"answers.csv", "student,Q1,Q2\nAda,1,2\n"},
    {"lines.txt", "first,0010111\nsecond,0012\n"}};

/* A key that the manual has. */
typedef struct {
    char path[64];
    const char *commands; /* the text that names them, or NULL for any */
    bool holds_data;
    bool was_given;
} entry;

static struct {
    char *section;
    entry entries[512];
    size_t count;
    gw_buffer given; /* every key met, with spaces between */
    gw_buffer faults;
} held;

static entry *add_entry(const char *path, const char *commands)
{
    assert_true(held.count < GW_COUNT(held.entries));
    entry *const added = &held.entries[held.count++];
    snprintf(added->path, sizeof added->path, "%s", path);
    added->commands = commands;
    return added;
}

static void read_row(char *keys, char *meaning, const char *commands)
{
    char *rest = NULL;
    entry *last = add_entry(strtok_r(keys, ", ", &rest), commands);
    for (const char *key; (key = strtok_r(NULL, ", ", &rest)) != NULL;) {
        last = add_entry(key, commands);
    }
    char *const within = strchr(meaning, '{');
    if (within == NULL) {
        return;
    }
    within[strcspn(within, "}")] = '\0';
    last->holds_data = strchr(within, ':') != NULL;
    for (const char *key = strtok_r(within, "{, ", &rest); key != NULL && !last->holds_data;
         key = strtok_r(NULL, ", ", &rest)) {
        add_entry(format("%s.%s", last->path, key), commands);
    }
}

static void read_manual(void)
{
    held.section = manual_section("JSON");
    for (char *part = strstr(held.section, "\n.SS "); part != NULL;) {
        char *const table = strstr(part, "\n.TS\n");
        char *const end = strstr(part, "\n.TE\n");
        assert_true(table != NULL && end > table);
        *table = *end = '\0';
        const char *commands = strstr(part, "\nFrom ");
        if (commands == NULL && strstr(part, ".SS Any report") == NULL) {
            part[1 + strcspn(part + 1, "\n")] = '\0';
            commands = part;
        }
        char *rest = NULL;
        for (char *row = strtok_r(table + 1, "\n", &rest); row != NULL;
             row = strtok_r(NULL, "\n", &rest)) {
            char *const tab = strchr(row, '\t');
            if (tab != NULL) {
                *tab = '\0';
                read_row(row, tab + 1, commands);
            }
        }
        part = strstr(end + 1, "\n.SS ");
    }
}

/* Ticks the entries for this key, and returns one of them or NULL. */
static const entry *tick_entries(const char *command, const char *path)
{
    const entry *found = NULL;
    for (entry *e = held.entries; e < held.entries + held.count; e++) {
        if (strcmp(e->path, path) == 0 && (e->commands == NULL || has_word(e->commands, command))) {
            e->was_given = true;
            found = e;
        }
    }
    return found;
}

static void add_fault(const char *fault)
{
    if (strstr(gw_buffer_text(&held.faults), fault) == NULL) {
        gw_putf(&held.faults, "%s\n", fault);
    }
}

static void walk_value(json_t *value, const char *command, const char *prefix)
{
    for (size_t i = 0; i < json_array_size(value); i++) {
        walk_value(json_array_get(value, i), command, prefix);
    }
    for (void *at = json_object_iter(value); at != NULL; at = json_object_iter_next(value, at)) {
        const char *const key = json_object_iter_key(at);
        const entry *const found = tick_entries(command, format("%s%s", prefix, key));
        if (!has_word(gw_buffer_text(&held.given), key)) {
            gw_putf(&held.given, "%s ", key);
        }
        if (found == NULL) {
            add_fault(format("'%s' gives %s%s, which the manual lacks", command, prefix, key));
        } else if (strcmp(found->path, "modified") == 0) { /* a whole walk report */
            walk_value(json_object_iter_value(at), "walk", "");
        } else if (!found->holds_data) {
            char longer[sizeof found->path + 1];
            snprintf(longer, sizeof longer, "%s.", found->path);
            walk_value(json_object_iter_value(at), command, longer);
        }
    }
}

/* Walks the report of the line's last command, if there is one. Adds that command to `ran` then. */
static bool try_line(gw_buffer *ran, const char *line, gw_error *error)
{
    const char *const last = strrchr(line, ';') != NULL ? strrchr(line, ';') + 2 : line;
    const gw_command *const command =
        gw_command_named(format("%.*s", (int)strcspn(last, " "), last));
    gw_buffer report = {0};
    gw_session session;
    gw_session_init(&session, 1);
    session.chance.drawn = true;
    gw_dispatch_line(&session, line, &(gw_output){.out = &report, .options.json = true}, error);
    json_t *const root = json_loads(gw_buffer_text(&report), JSON_REJECT_DUPLICATES, NULL);
    const bool reported = report.length > 0;
    if (reported && root == NULL) {
        add_fault(format("'%s' gives no JSON, or a key twice", line));
    }
    if (reported) {
        walk_value(root, command->name, "");
        gw_putf(ran, "\n%s ", last);
    }
    json_decref(root);
    gw_session_clear(&session);
    gw_buffer_clear(&report);
    return reported;
}

/* The options that only say how a value is written need no run of their own. */
static void check_was_run(const gw_command *command, const char *ran)
{
    gw_buffer own = {0};
    for (const char *at = ran; (at = strstr(at, format("\n%s ", command->name))) != NULL; at++) {
        gw_put_bytes(&own, at, 1 + strcspn(at + 1, "\n"));
    }
    if (own.length == 0) {
        add_fault(format("add a line for '%s' to this test", command->name));
    }
    const char *at = command->options;
    for (const char *option; (option = next_option(&at)) != NULL;) {
        if (!has_word(gw_buffer_text(&own), option) &&
            !has_word(GW_READS_RULE " " GW_READS_BITS, option)) {
            add_fault(format("add a line for '%s %s' to this test", command->name, option));
        }
    }
    gw_buffer_clear(&own);
}

static void run_commands(void)
{
    gw_buffer ran = {0};
    for (size_t i = 0; i < GW_COUNT(lines); i++) {
        gw_error error = {0};
        if (!try_line(&ran, lines[i], &error)) {
            add_fault(format("'%s' failed: %s", lines[i], error.text));
        }
    }
    for (size_t i = 0; i < gw_command_count(); i++) {
        const gw_command *const command = gw_command_at(i);
        if (command->flags & GW_HAS_NO_REPORT) {
            continue;
        }
        for (size_t k = 0; k < GW_COUNT(states); k++) {
            char line[256];
            snprintf(line, sizeof line, "%s; %s", states[k], command->example);
            try_line(&ran, line, &(gw_error){0});
        }
        check_was_run(command, gw_buffer_text(&ran));
    }
    gw_buffer_clear(&ran);
}

static int check_source(const char *path, const struct stat *status, int kind, struct FTW *place)
{
    (void)status;
    (void)place;
    if (kind != FTW_F || strcmp(path + strlen(path) - 2, ".c") != 0) {
        return 0;
    }
    regex_t call;
    regmatch_t match[3];
    char *const text = read_file(path);
    assert_int_equal(
        regcomp(&call, "^gw_json_(key|put_[a-z]+)\\([^,]*,[ \n]*\"([^\"]*)\"", REG_EXTENDED), 0);
    for (const char *at = text; (at = strstr(at, "gw_json_")) != NULL; at++) {
        if (regexec(&call, at, GW_COUNT(match), match, 0) == 0) {
            const char *const key =
                format("%.*s", (int)(match[2].rm_eo - match[2].rm_so), at + match[2].rm_so);
            if (!has_word(gw_buffer_text(&held.given), key)) {
                add_fault(format("%s writes %s: add a line that gives it to this test", path, key));
            }
        }
    }
    regfree(&call);
    free(text);
    return 0;
}

TEST(the_manual_has_every_key_and_no_other)
{
    char *const sources = realpath(source_path("src"), NULL);
    assert_non_null(sources);
    read_manual();
    for (size_t i = 0; i < GW_COUNT(files); i++) {
        scratch_file(files[i][0], files[i][1]);
    }
    assert_int_equal(chdir(scratch_path(".")), 0);
    run_commands();
    for (const entry *e = held.entries; e < held.entries + held.count; e++) {
        if (!e->was_given) {
            add_fault(format("the manual has %s, which no command of its table gave", e->path));
        }
    }
    assert_int_equal(nftw(sources, check_source, 16, FTW_PHYS), 0);
    fputs(gw_buffer_text(&held.faults), stderr);
    assert_int_equal(held.faults.length, 0);
    gw_buffer_clear(&held.given);
    free(held.section);
    free(sources);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(the_manual_has_every_key_and_no_other)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
