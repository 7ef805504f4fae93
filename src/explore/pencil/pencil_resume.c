/* An unfinished working from one run to the next, as a line for explore/language/resume.h:
 *
 *     pencil-sheet 1 4 0 1 2 2223000 0000000 STATE
 *
 * The numbers are those of `enum field`. Then come a digit for the status of each line, the same
 * for the other way to d, and the cycle or the Psi as saved work. */
#include "pencil_parts.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/language/resume.h"

#include <string.h>

enum field { IS_OUT, GOAL, BY_FACTORS, IS_OPEN, STEPS, NUMBERS };
enum { STATUSES = NUMBERS, OTHER_WAY, SUBJECT, WORDS };

/* Practice is not resumed, so neither is the working of one of its exercises. The
 * command that comes first is for a link, which takes nothing else. */
void gw_pencil_bookmark(const void *data, const gw_session *session, gw_buffer *commands)
{
    static const char *const goals[] = {" generator", " gcd", " minpoly", " trees", ""};
    const gw_pencil *const pencil = data;
    const gw_pencil_page *const page = &pencil->page;
    if (gw_pencil_is_complete(page) || page->plan.of_exercise) {
        return;
    }
    if (data == gw_pencil_of(session) && gw_pencil_is_about(pencil, &session->state)) {
        gw_putf(commands, "pencil%s%s\n", goals[page->plan.goal],
                page->plan.by_factors ? " --factors" : "");
    }
    gw_putf(commands, "%s %d %d %d %d %zu ", gw_pencil_restorer.word, data == gw_pencil_of(session),
            (int32_t)page->plan.goal, page->plan.by_factors, page->is_open, page->steps);
    for (size_t i = 0; i < page->count; i++) {
        gw_put_number(commands, page->lines[i].status);
    }
    gw_put_char(commands, ' ');
    for (size_t i = 0; i < GW_LINES_MAX; i++) {
        gw_put_number(commands, page->other_way[i]);
    }
    gw_put_char(commands, ' ');
    gw_resume_write_state(commands, &pencil->subject.state);
    gw_put_char(commands, '\n');
}

static bool is_statuses(const char *digits, size_t count)
{
    return strlen(digits) == count && strspn(digits, "0123") == count;
}

static bool read_lines(gw_pencil_page *page, char *const *words, const uint64_t *numbers)
{
    if (!is_statuses(words[STATUSES], page->count) ||
        !is_statuses(words[OTHER_WAY], GW_LINES_MAX)) {
        return false;
    }
    for (size_t i = 0; i < GW_LINES_MAX; i++) {
        page->other_way[i] = (gw_pencil_line_status)(words[OTHER_WAY][i] - '0');
    }
    for (size_t i = 0; i < page->count; i++) {
        page->lines[i].status = (gw_pencil_line_status)(words[STATUSES][i] - '0');
    }
    gw_pencil_seek_waiting(page);
    if (gw_pencil_is_complete(page)) {
        return false;
    }
    const gw_pencil_line *const line = &page->lines[page->hand];
    page->is_open = numbers[IS_OPEN] != 0;
    page->steps = (size_t)numbers[STEPS];
    return numbers[STEPS] <= (gw_line_divides(line) ? gw_line_steps(line) : GW_LINES_MAX);
}

static bool restore(gw_session *session, const gw_words *words)
{
    uint64_t numbers[NUMBERS] = {0};
    gw_state subject = {0};
    bool ok = words->count == WORDS && gw_resume_read_numbers(numbers, NUMBERS, words) &&
              numbers[GOAL] < GW_PENCIL_ANY &&
              gw_resume_read_state(&subject, words->items[SUBJECT], session);
    gw_pencil *const pencil = gw_alloc(1, sizeof *pencil);
    pencil->page.plan = (gw_pencil_plan){.goal = (gw_pencil_goal)numbers[GOAL],
                                         .by_factors = numbers[BY_FACTORS] != 0};
    ok = ok && gw_pencil_can_take(&pencil->page.plan, &subject);
    if (ok) {
        gw_pencil_take_subject(pencil, &subject);
        ok = read_lines(&pencil->page, words->items, numbers);
    }
    if (ok) {
        gw_pencil_pose(pencil);
        gw_session_attach(session, numbers[IS_OUT] ? &gw_pencil_attachment : &gw_pencil_put_away,
                          pencil);
    } else {
        gw_pencil_attachment.release(pencil);
    }
    gw_state_clear(&subject);
    return ok;
}

const gw_restorer gw_pencil_restorer = {"pencil-sheet", restore};
