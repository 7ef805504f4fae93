/* The fingerprints of a lesson's pages, and finding the reader's place by them. */
#include "lesson_plan.h"

#include "gammawalk/core/base/memory.h"

#include <stdlib.h>

static const uint32_t empty_hash = 2166136261U;

/* FNV-1a. */
static uint32_t hash_text(uint32_t hash, const char *text)
{
    for (; *text != '\0'; text++) {
        hash = (hash ^ (uint8_t)*text) * 16777619U;
    }
    return hash;
}

static bool is_work(const gw_lesson_line *line)
{
    return line->kind == GW_LINE_COMMAND || gw_line_is_task(line);
}

static bool sets_state(const gw_lesson_line *line)
{
    return line->kind == GW_LINE_COMMAND || line->kind == GW_LINE_SOLUTION;
}

/* All the lines that version 1.1.0 could have read. */
static bool is_released_line(const gw_lesson_line *line)
{
    return line->kind != GW_LINE_WAS && line->kind != GW_LINE_EDITION;
}

static uint32_t hash_lines(const gw_page_plan *page, bool (*counts)(const gw_lesson_line *line),
                           const char *line_end)
{
    uint32_t hash = empty_hash;
    for (size_t i = 0; i < page->count; i++) {
        if (counts(&page->lines[i])) {
            hash = hash_text(hash_text(hash, page->lines[i].text), line_end);
        }
    }
    return hash;
}

/* The number that the page's `was` line gives, or 0. */
static uint32_t former_number(const gw_page_plan *page)
{
    const gw_lesson_line *const was = gw_page_line(page, GW_LINE_WAS);
    return was != NULL ? (uint32_t)strtoul(was->text, NULL, 10) : 0;
}

/* Whether a page other than this one has the number already. */
static bool is_taken(const gw_lesson_plan *plan, size_t index, uint32_t number)
{
    size_t i = 0;
    while (i < plan->page_count &&
           (i == index || plan->prints[i].parts[GW_PRINT_FIRST] != number)) {
        i++;
    }
    return number != 0 && i < plan->page_count;
}

/* As version 1.1.0 did it, which told pages that are alike apart by their order alone. A page with
 * a `was` line keeps its former number, which no other page may then have. */
static void take_first_part(gw_lesson_plan *plan, size_t index)
{
    const uint32_t work = plan->prints[index].parts[GW_PRINT_WORK];
    const uint32_t former = former_number(&plan->pages[index]);
    uint32_t hash = work;
    while (is_taken(plan, index, hash)) {
        hash = hash_text(hash, "\n");
    }
    hash = former != 0 ? former : hash;
    plan->prints[index].parts[GW_PRINT_FIRST] = hash;
    plan->pages[index].landmark =
        work == empty_hash ? hash_lines(&plan->pages[index], is_released_line, "") : hash;
}

void gw_lesson_plan_take_prints(gw_lesson_plan *plan)
{
    gw_fingerprint *const prints = gw_alloc(plan->page_count, sizeof *prints);
    uint32_t before = empty_hash;
    plan->prints = prints;
    for (size_t i = 0; i < plan->page_count; i++) {
        prints[i].parts[GW_PRINT_FIRST] = former_number(&plan->pages[i]);
    }
    for (size_t i = 0; i < plan->page_count; i++) {
        const uint32_t text = hash_lines(&plan->pages[i], gw_line_is_narration, " ");
        const uint32_t state = hash_lines(&plan->pages[i], sets_state, "\n");
        prints[i].parts[GW_PRINT_WORK] = hash_lines(&plan->pages[i], is_work, "\n");
        prints[i].parts[GW_PRINT_TEXT] = text != empty_hash ? text : 0;
        prints[i].parts[GW_PRINT_BEFORE] = before;
        before = state != empty_hash ? state : before;
        take_first_part(plan, i);
    }
    for (size_t i = 0; i < plan->page_count; i++) {
        uint32_t *const parts = prints[i].parts;
        parts[GW_PRINT_AFTER] = i + 1 < plan->page_count ? prints[i + 1].parts[GW_PRINT_WORK] : 0;
        for (size_t k = 0; k < plan->page_count; k++) {
            parts[GW_PRINT_ALIKE] += prints[k].parts[GW_PRINT_WORK] == parts[GW_PRINT_WORK];
        }
    }
}

gw_bookmark gw_lesson_plan_place(const gw_lesson_plan *plan, size_t number)
{
    gw_bookmark place = {.page = number, .print = plan->prints[number - 1]};
    place.print.parts[GW_PRINT_FIRST] = plan->pages[number - 1].landmark;
    return place;
}

/* The index of the page, or their number. Of pages that fit equally, the one at `near` is taken. */
static size_t index_of(const gw_lesson_plan *plan, const gw_fingerprint *print, size_t near)
{
    size_t index = 0;
    if (gw_fingerprint_is_whole(print)) {
        gw_fingerprints_match(&index, print, 1, plan->prints, plan->page_count);
    }
    const uint32_t landmark = print->parts[GW_PRINT_FIRST];
    while (!gw_fingerprint_is_whole(print) && index < plan->page_count &&
           plan->pages[index].landmark != landmark) {
        index++;
    }
    const gw_bookmark there = gw_lesson_plan_place(plan, near + 1);
    bool is_unmoved = true;
    for (size_t i = 0; i < (gw_fingerprint_is_whole(print) ? GW_PRINT_PARTS : 1); i++) {
        is_unmoved &= there.print.parts[i] == print->parts[i];
    }
    return is_unmoved ? near : index;
}

size_t gw_lesson_plan_find(const gw_lesson_plan *plan, gw_bookmark place, bool *is_gone)
{
    const size_t near = GW_MIN(place.page, plan->page_count);
    if (near == 0) {
        return 0;
    }
    const size_t index = index_of(plan, &place.print, near - 1);
    if (is_gone != NULL) {
        *is_gone = index == plan->page_count;
    }
    return index < plan->page_count ? index + 1 : near;
}

bool gw_lesson_plan_was_finished(const gw_lesson_plan *plan, const gw_session *session,
                                 const char *name)
{
    bool has_all = false;
    for (size_t i = 0; i < plan->count && !has_all; i++) {
        char *at = plan->lines[i].text;
        has_all = plan->lines[i].kind == GW_LINE_EDITION;
        while (has_all && *at != '\0') {
            has_all = gw_progress_has_tick(session, name, (uint32_t)strtoul(at, &at, 10));
        }
    }
    return has_all;
}

size_t gw_lesson_plan_page_to_do(const gw_lesson_plan *plan, const bool *is_done, bool was_finished,
                                 size_t first, size_t last)
{
    size_t left = 0;
    bool has_begun = was_finished;
    for (size_t number = last; number >= first; number--) {
        const bool is_task = gw_page_has_task(&plan->pages[number - 1]);
        has_begun |= is_task && is_done[number - 1];
        left = (is_task || was_finished) && !is_done[number - 1] ? number : left;
    }
    return has_begun ? left : 0;
}
