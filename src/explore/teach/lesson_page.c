/* What every step in running a page needs: its context, its commands and its lines. */
#include "lesson_page.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/language/dispatch.h"

#include <string.h>

enum { REPORT_MIB = 4 };

static void clear_parts(gw_page *page)
{
    gw_buffer *const texts[] = {&page->narration, &page->commands,  &page->transcript,
                                &page->redone[0], &page->redone[1], &page->answer,
                                &page->working,   &page->then};
    for (size_t i = 0; i < GW_COUNT(texts); i++) {
        gw_buffer_clear(texts[i]);
    }
    gw_snapshot_clear(&page->snapshot);
    gw_rerun_clear(&page->rerun);
    gw_state_clear(&page->own_start);
    gw_found_clear(&page->found);
    gw_asked_clear(&page->asked);
    gw_value_clear(&page->mistakes);
    gw_words_clear(&page->choices);
    gw_words_clear(&page->quotes);
    gw_words_clear(&page->goals);
    gw_words_clear(&page->hints);
    gw_words_clear(&page->missteps);
    gw_words_clear(&page->replies);
}

void gw_page_clear(gw_page *page)
{
    if (page->solved != NULL) {
        clear_parts(page->solved);
        gw_free(page->solved);
    }
    clear_parts(page);
    *page = (gw_page){0};
}

gw_context gw_page_context(const gw_page *page, const gw_lesson *lesson)
{
    return (gw_context){.parent = &lesson->scratch,
                        .now = &page->snapshot,
                        .last = page->last,
                        .hidden = page->hidden | page->task_hides,
                        .style = GW_POLY_TERMS,
                        .refuses_null = page->is_own};
}

static bool report_on(gw_buffer *out, gw_session *session, const char *line, bool full,
                      gw_error *error)
{
    const gw_output output = {.out = out, .options = {.full = full}, .width = GW_LESSON_WIDTH};
    out->limit = (size_t)REPORT_MIB << 20;
    return gw_dispatch_line(session, line, &output, error) &&
           (out->failure == 0 ||
            GW_REFUSE(error, "a report in a lesson has at most %d MiB, and this one has more",
                      REPORT_MIB));
}

bool gw_page_capture(gw_buffer *out, const char *line, const gw_context *context, bool full,
                     gw_error *error)
{
    gw_session copy;
    const bool ok =
        gw_lesson_scratch(&copy, context, error) && report_on(out, &copy, line, full, error);
    gw_session_clear(&copy);
    return ok;
}

bool gw_page_run_commands(gw_page *page, gw_page_run *run, const char *line)
{
    gw_rerun *const rerun = &page->rerun;
    page->census = page->census == &rerun->census ? NULL : page->census;
    gw_rerun_clear(rerun);
    rerun->line = line;
    rerun->hidden = page->hidden | page->task_hides;
    gw_snapshot_take(&rerun->before, run->session);
    gw_lesson_hide(run->session, rerun->hidden);
    if (!report_on(&rerun->report, run->session, line, run->lesson->full, run->error)) {
        return false;
    }
    page->last = rerun;
    page->view = rerun->shown = run->session->shown;
    page->is_bare = false;
    if (run->session->request == GW_WANT_CENSUS) {
        gw_census_copy(&rerun->census, &run->session->census);
        page->census = &rerun->census;
    }
    gw_put(&page->commands, page->commands.length > 0 ? "; " : "");
    gw_lesson_put_text(&page->commands, line, strlen(line));
    return true;
}

bool gw_page_begin_line(gw_page_run *run, const gw_lesson_line *line)
{
    run->line = line;
    return gw_job_tick(&run->lesson->scratch.job, "running the lesson", 0, 0, run->error);
}

bool gw_page_each(gw_page_run *run, gw_line_kind kind, bool (*obey)(gw_page_run *run))
{
    const gw_page_plan *const plan = run->page->plan;
    for (size_t i = 0; i < plan->count; i++) {
        if (plan->lines[i].kind == kind &&
            !(gw_page_begin_line(run, &plan->lines[i]) && obey(run))) {
            return false;
        }
    }
    return true;
}
