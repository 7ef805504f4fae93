#include "gammawalk/explore/language/command.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/escape.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

#define READS_POLY "--file= --ascending --descending"

static void suggest_arcs(gw_buffer *out, gw_session *session)
{
    (void)session;
    gw_put(out, "blue red");
}

static void suggest_exports(gw_buffer *out, gw_session *session)
{
    (void)session;
    gw_put(out, "dot tikz svg latex csv graph psi trees working census");
}

static const gw_command commands[] = {
    {"order", gw_cmd_order, "N", "start afresh in Gamma_N",
     "N goes from 3 to 26, and in the explorer to 20. The walk begins at the last vertex, 2^N - 1.",
     "order 5", "", NULL, 0},
    {"graph", gw_cmd_graph, "[V]", "list the arcs, of all vertices or of V",
     "The blue arc (label 0) goes from A to 2A mod 2^n, and the red arc (label 1) to 2^n - 1 minus "
     "that.",
     "graph 10", "", NULL, 0},
    {"start", gw_cmd_start, "V", "begin a new walk at vertex V",
     "From the last vertex, 2^n - 1, each arc fixes one more coefficient of c_H.", "start 1", "",
     NULL, 0},
    {"walk", gw_cmd_walk, "V...", "set a partial or whole walk",
     "Give vertices or arcs, or a file of them with --file F. A walk through exactly the vertices "
     "1 to 2^k - 1 sets the order to k, and is closed at once.",
     "walk 15 1 13 5", "--file=", NULL, 0},
    {"step", gw_cmd_step, "ARC...", "take arcs: blue red, b r, or 0110",
     "An arc to a visited vertex is refused. An arc into a dead end is allowed.", "step r r r b",
     "", suggest_arcs, 0},
    {"next", gw_cmd_next, "[K]", "go K arcs on along the route",
     "Every cycle that is made or loaded becomes the route. This stops at its end.", "next 3", "",
     NULL, 0},
    {"back", gw_cmd_back, "[K]", "go K arcs back along the route",
     "The route ahead is kept until you step off it. This stops at its start.", "back 3", "", NULL,
     0},
    {"undo", gw_cmd_undo, "", "take back the last change",
     "Any command that changed the order, the walk or Psi can be undone.", "undo", "", NULL, 0},
    {"redo", gw_cmd_redo, "", "make an undone change again",
     "A new change forgets what could have been redone.", "redo", "", NULL, 0},
    {"greedy", gw_cmd_greedy, "complement|double [V]", "run Algorithm 1 or 2",
     "It runs from V, or from the walk's start, until it is stuck or the cycle closes. With --all "
     "it lists the starts that give a Hamiltonian cycle.",
     "greedy complement 1", "--all", gw_suggest_rules, 0},
    {"finish", gw_cmd_finish, "", "complete this walk at random",
     "Every Hamiltonian cycle that extends the walk has the same chance.", "finish", "", NULL, 0},
    {"random", gw_cmd_random, "", "draw a Hamiltonian cycle at random",
     "Every cycle has the same chance. --seed S makes the choice repeatable.", "random", "", NULL,
     0},
    {"psi", gw_cmd_psi, "CYCLES", "set Psi, the cycles to be joined",
     "Write the cycles in brackets, or give --file F. Or else: --starts V... follows Prefer "
     "Complement from each start; --random does so from random starts; --lfsr POLY takes the "
     "cycles of a register; --route takes the closed route, to be split; --switches BITS from V... "
     "is how "
     "'save' writes a large Psi.",
     "psi --starts 6 4 14", "--starts+ --random --lfsr+ --route --switches " READS_POLY, NULL, 0},
    {"join", gw_cmd_join, "PAIR...", "join two cycles at a pair",
     "A pair is a letter, or either of its vertices. With --random, a uniform spanning tree joins "
     "all that is left.",
     "join b c", "--random", gw_suggest_joins, 0},
    {"split", gw_cmd_split, "PAIR...", "cut one cycle in two at a pair",
     "Both vertices of the pair must lie on one cycle. Unless Psi still has cycles to join, a "
     "closed route is the cycle that is cut.",
     "split 5", "", gw_suggest_splits, 0},
    {"flip", gw_cmd_flip, "PAIR...", "join or split, whichever the pair does",
     "It exchanges the predecessors of the pair's two vertices.", "flip b", "", gw_suggest_joins,
     0},
    {"trees", gw_cmd_trees, "", "list the spanning trees of G_Psi",
     "Each gives a Hamiltonian cycle, as in Table 4. At most 100000 are listed.", "trees", "", NULL,
     0},
    {"generator", gw_cmd_generator, "POLY", "load the walk W_g of a polynomial",
     "The walk stops before its first repeat or zero. A list of coefficients needs --ascending or "
     "--descending. --file F reads a file.",
     "generator x^10+x^8+x^5+x+1", READS_POLY, NULL, 0},
    {"sequence", gw_cmd_sequence, "BITS", "span and minimal polynomial of any bits",
     "The bits are one period, or with --prefix only a beginning. A de Bruijn sequence, modified "
     "or not, is loaded as the labels of a cycle. --file F reads a file, - being standard input; "
     "with "
     "--bytes the file is raw, top bit first. --brief leaves the cycle out of the report.",
     "sequence 000100110101111", "--file= --prefix --bytes --brief", NULL, 0},
    {"series", gw_cmd_series, "BITS", "load the cycle whose series this is",
     "The series c_H/F, which Table 2 prints, is the labels reversed, up to rotation. --file F "
     "reads a file.",
     "series 101001101111000", "--file=", NULL, 0},
    {"construct", gw_cmd_construct, "NAME", "load a classic construction",
     "'construct lfsr POLY' loads the m-sequence of a primitive polynomial. The other names are:",
     "construct granddaddy", READS_POLY, gw_suggest_constructions, 0},
    {"show", gw_cmd_show, "", "report the state",
     "--full leaves nothing out of long values. --extras computes what is too slow to come "
     "unasked.",
     "show", "--extras", NULL, 0},
    {"explain", gw_cmd_explain, "[TOPIC]", "show the working, as by hand",
     "It works through the current state step by step. The topics are:", "explain gcd", "",
     gw_suggest_topics, 0},
    {"census", gw_cmd_census, "[--sample K]", "count the cycles of each span",
     "Exact up to n = 6, where --full lists every minimal polynomial. With --sample K it draws K "
     "cycles, at any order, and gives shares with 95% intervals.",
     "census", "--sample=", NULL, 0},
    {"find", gw_cmd_find, "--span L | --minpoly POLY", "find a cycle with such labels",
     "The search is exhaustive up to n = 6, where --all lists every such cycle. Beyond that it "
     "samples.",
     "find --span 12", "--span= --minpoly+ --all " READS_POLY, NULL, 0},
    {"lesson", gw_cmd_lesson, "[NAME|FILE]", "take a guided tour, or list them",
     "Each example, table and figure of the paper has one, such as example5 or table4. With --step "
     "it goes a page at a time, by --next, --back, --again and --stop.",
     "lesson graph", "--step --next --back --again --stop", gw_suggest_lessons,
     GW_TAKES_FILE | GW_NOT_IN_SCRIPTS},
    {"practice", gw_cmd_practice, "[KIND]", "pose exercises at this order",
     "Reply with 'answer'. A wrong answer brings the working. The kinds are:", "practice minpoly",
     "--stop", gw_suggest_exercises, GW_NOT_IN_SCRIPTS},
    {"answer", gw_cmd_answer, "TEXT", "answer the exercise",
     "Write a polynomial in any way that 'generator' reads. 'answer ?' gives up.", "answer x^4+x+1",
     "--ascending --descending", NULL, GW_NOT_IN_SCRIPTS},
    {"export", gw_cmd_export, "FORMAT [WHAT] FILE", "write a figure or a table",
     "FORMAT is dot, tikz, svg, latex or csv. WHAT is graph (the default), psi, trees, working or "
     "census. The FILE - is standard output.",
     "export svg graph walk.svg", "", suggest_exports, GW_TAKES_FILE},
    {"save", gw_cmd_save, "FILE", "save the state as a script",
     "The file is a list of commands that you can read and edit. The FILE - is standard output.",
     "save work.gw", "", NULL, GW_TAKES_FILE},
    {"load", gw_cmd_load, "FILE", "restore a saved state",
     "A file that is damaged changes nothing, and no file can write others.", "load work.gw", "",
     NULL, GW_TAKES_FILE},
    {"shell", gw_cmd_shell, "", "read commands line by line",
     "The shell suits screen readers and pipes. Tab completes, and 'quit' or Ctrl-D ends it.",
     "shell", "", NULL, GW_NOT_IN_SCRIPTS | GW_HAS_NO_REPORT},
    {"help", gw_cmd_help, "[COMMAND]", "list the commands, or describe one",
     "'man gammawalk' is the reference, and 'man 7 gammawalk' teaches the mathematics.", "help psi",
     "", gw_suggest_commands, 0},
    {"quit", gw_cmd_quit, "", "leave",
     "The state is kept, and 'gammawalk --resume' brings it back.", "quit", "", NULL,
     GW_NOT_IN_SCRIPTS | GW_HAS_NO_REPORT},
};

size_t gw_command_count(void)
{
    return GW_COUNT(commands);
}

const gw_command *gw_command_at(size_t index)
{
    return &commands[index];
}

const gw_command *gw_command_named(const char *name)
{
    for (size_t i = 0; i < GW_COUNT(commands); i++) {
        if (strcasecmp(commands[i].name, name) == 0) {
            return &commands[i];
        }
    }
    return NULL;
}

void gw_suggest_commands(gw_buffer *out, gw_session *session)
{
    (void)session;
    for (size_t i = 0; i < GW_COUNT(commands); i++) {
        gw_putf(out, "%s ", commands[i].name);
    }
}

/* The command for a word that is no slip of the finger, but a fair guess; or "". */
static const char *guess_at(const char *word)
{
    static const char *const guesses[][2] = {
        {"exit", "quit"},     {"q", "quit"},          {"r", "step r"},  {"b", "step b"},
        {"red", "step red"},  {"blue", "step blue"},  {"n", "order"},   {"minpoly", "sequence"},
        {"span", "sequence"}, {"gcd", "explain gcd"}, {"open", "load"}, {"?", "help"},
        {"man", "help"}};
    for (size_t i = 0; i < GW_COUNT(guesses); i++) {
        if (strcasecmp(word, guesses[i][0]) == 0) {
            return guesses[i][1];
        }
    }
    const size_t bits = strspn(word, "01");
    if (bits > 2 && word[bits] == '\0') {
        return "sequence";
    }
    if (isdigit((uint8_t)word[0])) {
        return "walk";
    }
    return strncmp(word, "n=", 2) == 0 ? "order" : "";
}

const gw_command *gw_command_find(const char *name, gw_error *error)
{
    const gw_command *const command = gw_command_named(name);
    if (command != NULL) {
        return command;
    }
    gw_buffer names = {0};
    gw_buffer nearest = {0};
    gw_suggest_commands(&names, NULL);
    gw_put(&nearest, guess_at(name));
    if (nearest.length == 0) {
        gw_word_nearest(&nearest, name, gw_buffer_text(&names));
    }
    if (nearest.length > 0) {
        gw_error_set(error, GW_USAGE, "unknown command '%s': did you mean '%s'?",
                     gw_excerpt_of(name).text, gw_buffer_text(&nearest));
    } else {
        gw_error_set(error, GW_USAGE, "unknown command '%s': 'help' lists the commands",
                     gw_excerpt_of(name).text);
    }
    gw_buffer_clear(&names);
    gw_buffer_clear(&nearest);
    return NULL;
}
