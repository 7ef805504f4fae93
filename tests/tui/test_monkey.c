/* Random keys, commands, pastes, junk and window sizes, none of which may make the explorer crash,
 * hang or leak. GAMMAWALK_MONKEY_KEYS sets how many, with a whole command or paste counted as one,
 * and GAMMAWALK_MONKEY_SEED which. The seed fixes the input, but not when it lands in long work.
 *
 * The monkey may well save files. It never types '/', '.' or '~', so every name that it can make
 * is within its scratch folder. */
#include "support/user.h"

#include "gammawalk/explore/language/command.h"
#include "gammawalk/text/escape.h"
#include "gammawalk/tui/views/binding.h"
#include "gammawalk/tui/views/stepping.h"

#include <inttypes.h>
#include <time.h>

enum { KEYS_PER_RUN = 1000, COLUMNS_MAX = 200, ROWS_MAX = 60 };

#define PICK(items) ((items)[gw_rng_below(&rng, GW_COUNT(items))])

static gw_rng rng;
static gw_buffer story; /* of this run */

static const char *const keys[] = {
    ENTER,  ENTER,  ENTER,  ENTER,  ESC,    ESC,    ESC,     TAB,        BACK_TAB,  UP,
    UP,     DOWN,   DOWN,   DOWN,   LEFT,   RIGHT,  HOME,    END,        PAGE_UP,   PAGE_DOWN,
    DELETE, F1,     CTRL_L, CTRL_R, CTRL_U, CTRL_D, "\001",  "\013",     "\027",    "\031",
    "\037", "\024", "\007", "\b",   "é",    "漢",   "\033b", "\033\177", BACKSPACE, "\033[15;2~"};

/* The commonest keys, those that work everywhere, and those of the views that a lesson holds. */
static const char letters[] = "bbbbrrrr     uuUnHvwo:?!!adesx112233445506789";

static const char *const commands[] = {"order 3",
                                       "order 4",
                                       "order 4",
                                       "order 5",
                                       "order 7",
                                       "order 13; random",
                                       "random; back 5",
                                       "greedy double 5",
                                       "psi --starts 6 4 14",
                                       "psi --lfsr x^6+1",
                                       "psi --random",
                                       "join --random",
                                       "split 5",
                                       "generator x^10+x^8+x^5+x+1",
                                       "sequence 0001011",
                                       "sequence 011 --prefix",
                                       "construct lfsr x^5+x^2+1",
                                       "explain gcd",
                                       "graph 3",
                                       "show --json",
                                       "census --sample 50",
                                       "census --sample 100000000",
                                       "find --span 12",
                                       "lesson example5",
                                       "lesson table1",
                                       "lesson greedy",
                                       "lesson --again",
                                       "practice",
                                       "answer x^4+x+1",
                                       "export svg graph figure",
                                       "save kept",
                                       "load kept",
                                       "help psi",
                                       "walk 15 1 7",
                                       "start 2; greedy complement; keep",
                                       "register x0+x1+x2+x1*x2",
                                       "register --prefix 01011110",
                                       "window --cycle",
                                       "tick -3 --nonlinear",
                                       "order 4; random; pencil",
                                       "psi --random; pencil trees",
                                       "answer ?",
                                       "answer 1011",
                                       "task --skip",
                                       "lesson cipher",
                                       "lesson joining",
                                       "lesson byhand",
                                       "census --of neighbours",
                                       "step \"r"};

static uint64_t setting(const char *name, uint64_t usual)
{
    const char *const text = getenv(name);
    return text != NULL ? strtoull(text, NULL, 10) : usual;
}

/* Any bytes but those of paths and those that the terminal turns into signals. */
static const char *junk(uint64_t most)
{
    static char bytes[200];
    const size_t length = 1 + gw_rng_below(&rng, GW_MIN(most, sizeof bytes - 1));
    for (size_t i = 0; i < length; i++) {
        do {
            bytes[i] = (char)gw_rng_below(&rng, 256);
        } while (strchr("/.~" CTRL_C CTRL_Z "\034\023", bytes[i]) != NULL);
    }
    bytes[length] = '\0';
    return bytes;
}

static void tell(const char *text)
{
    gw_put_escaped(&story, text, strlen(text));
    gw_put_char(&story, ' ');
}

static void type(const char *text)
{
    tell(text);
    terminal_send(&tty, text, strlen(text));
}

/* A printable key from the table of any view. */
static char key_of_a_view(void)
{
    const uint64_t index = gw_rng_below(&rng, GW_VIEWS + 2);
    const gw_binding *const rows = (index < GW_VIEWS    ? gw_view_kind_at(index)
                                    : index == GW_VIEWS ? &gw_view_circle
                                                        : &gw_view_register)
                                       ->keys;
    size_t count = 0;
    while (rows[count].first != 0) {
        count++;
    }
    const gw_binding *const row = &rows[gw_rng_below(&rng, count)];
    const uint64_t code =
        row->first + gw_rng_below(&rng, GW_MAX(row->first, row->last) - row->first + 1);
    return (char)(code < ' ' || code >= '~' || code == '/' || code == '.' ? ' ' : code);
}

/* Any command of the table: its example, or its bare name if the example names a file. */
static const char *any_command(void)
{
    const gw_command *const chosen = gw_command_at(gw_rng_below(&rng, gw_command_count()));
    if (strcmp(chosen->name, "quit") == 0 || strcmp(chosen->name, "shell") == 0 ||
        gw_rng_below(&rng, 2)) {
        return PICK(commands);
    }
    return strpbrk(chosen->example, "/.~") == NULL && gw_rng_below(&rng, 4) > 0 ? chosen->example
                                                                                : chosen->name;
}

/* At Ctrl-C and Ctrl-Z the kernel drops output that nobody has read, which may be the program's
 * last words. A real terminal reads all the time, so catch up first. */
static void type_signal(const char *key)
{
    while (tty.state == JOB_RUNNING && terminal_listen(&tty, 5)) {
    }
    type(key);
}

static void resize_at_random(void)
{
    static const int32_t sizes[][2] = {
        {80, 24}, {80, 24}, {56, 15}, {120, 40}, {COLUMNS_MAX, ROWS_MAX}, {1, 1}};
    const int32_t *const usual = PICK(sizes);
    const bool odd = gw_rng_below(&rng, 2);
    const int32_t columns = odd ? 1 + (int32_t)gw_rng_below(&rng, 180) : usual[0];
    const int32_t rows = odd ? 1 + (int32_t)gw_rng_below(&rng, 55) : usual[1];
    tell(format("<%dx%d>", columns, rows));
    terminal_claim_size(&tty, columns, rows);
}

static bool is_not_running(terminal *t, const void *unused)
{
    (void)unused;
    return t->state != JOB_RUNNING;
}

static void act(void)
{
    const uint64_t roll = gw_rng_below(&rng, 1000);
    if (roll < 250) {
        type(format("%c", key_of_a_view()));
    } else if (roll < 530) {
        type(format("%c", letters[gw_rng_below(&rng, strlen(letters))]));
    } else if (roll < 870) {
        type(PICK(keys));
    } else if (roll < 930) {
        type(format(":%s%s", any_command(), roll < 920 ? ENTER : ""));
    } else if (roll < 955) {
        type(junk(6));
    } else if (roll < 970) {
        const char *const text = roll < 962 ? junk(200) : PICK(commands);
        type(format("\033[200~%s\033[201~", text));
    } else if (roll < 995) {
        resize_at_random();
    } else if (roll < 998) {
        type_signal(CTRL_Z);
        await(is_not_running, NULL, "Ctrl-Z to stop it");
        if (tty.state == JOB_STOPPED) {
            terminal_continue(&tty, true);
        }
    } else {
        type_signal(CTRL_C);
    }
}

/* Long work is let run for a moment, and then stopped, lest it swallow most of the keys. */
static bool has_caught_up(terminal *t, const void *since)
{
    if (!terminal_input_is_read(t, NULL) ||
        strstr(terminal_row(t, t->rows - 1), "Esc stop") == NULL) {
        return terminal_input_is_read(t, NULL);
    }
    return time(NULL) > *(const time_t *)since && terminal_send(t, ESC, 1);
}

/* Each Ctrl-C closes one thing, and the last the program. Ctrl-D is for the line shell. */
static bool gives_in(terminal *t, const void *unused)
{
    if (t->state == JOB_RUNNING && !terminal_listen(t, 50)) {
        terminal_send(t, t->alternate_screen ? CTRL_C : CTRL_D, 1);
    }
    return is_not_running(t, unused);
}

/* Until it has quit, by chance or after `most` keys. Only then does a leak show. */
static uint64_t run_once(uint64_t most)
{
    uint64_t count = 0;
    gw_buffer_reset(&story);
    launch_sized(format("gammawalk --seed %" PRIu64, gw_rng_below(&rng, 1000)), COLUMNS_MAX,
                 ROWS_MAX);
    see("? help");
    terminal_claim_size(&tty, 80, 24);
    for (; count < most && tty.state != JOB_ENDED; count++) {
        act();
        const time_t now = time(NULL);
        expect(terminal_wait(&tty, has_caught_up, &now) || tty.state == JOB_ENDED,
               "the keys to be read");
    }
    await(gives_in, NULL, "Ctrl-C to end it");
    see_exit(0);
    gw_buffer_reset(&story);
    return count;
}

TEST(no_input_breaks_the_explorer)
{
    const uint64_t total = setting("GAMMAWALK_MONKEY_KEYS", 3000);
    rng = gw_rng_stream(setting("GAMMAWALK_MONKEY_SEED", 1), 0);
    new_home();
    for (uint64_t done = 0; done < total;) {
        done += run_once(GW_MIN(total - done, KEYS_PER_RUN));
    }
}

static int tell_story(void **state)
{
    if (story.length > 0) {
        fprintf(stderr, "The keys of the run that failed: %s\n", story.data);
    }
    return leave_terminal(state);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_input_breaks_the_explorer),
    };
    return cmocka_run_group_tests(tests, NULL, tell_story);
}
