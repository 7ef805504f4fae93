/* The Algebra view: what `explain` says of the current state, a topic at a time. */
#include "gammawalk/tui/views/view.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/language/command.h"

#include <string.h>

/* From this width the working runs in two columns. */
enum { TWO_COLUMNS = 160 };

/* The first topic is `explain` alone. */
static gw_words topics_of(gw_ui *ui)
{
    gw_buffer names = {0};
    gw_words topics = {0};
    gw_put(&names, "overview ");
    gw_suggest_topics(&names, ui->session);
    gw_words_split(&topics, gw_buffer_text(&names));
    gw_buffer_clear(&names);
    return topics;
}

static void prepare(gw_ui *ui)
{
    const int32_t screen = gw_terminal_width();
    const int32_t width = screen >= TWO_COLUMNS ? (screen - 5) / 2 : screen - 2;
    if (ui->algebra.revision == ui->revision && ui->algebra.width == width) {
        return;
    }
    gw_words topics = topics_of(ui);
    gw_buffer line = {0};
    gw_buffer text = {0};
    gw_putf(&line, "explain %s", ui->algebra.topic > 0 ? topics.items[ui->algebra.topic] : "");
    gw_ui_capture(ui, &text, line.data, width);
    gw_pager_take(&ui->algebra.text, &text);
    ui->algebra.revision = ui->revision;
    ui->algebra.width = width;
    gw_words_clear(&topics);
    gw_buffer_clear(&line);
}

/* The topics in a row that scrolls, so that the chosen one and the next are in sight. */
static void draw_topics(gw_ui *ui, gw_area area)
{
    gw_words topics = topics_of(ui);
    const size_t last = GW_MIN(ui->algebra.topic + 1, topics.count - 1);
    size_t first = last + 1;
    for (size_t used = 4;
         first > 0 && used + strlen(topics.items[first - 1]) + 2 <= (size_t)area.width;) {
        used += strlen(topics.items[--first]) + 2;
    }
    int32_t x = gw_draw_text(area, 0, 0, GW_ROLE_MUTED, first > 0 ? " <" : "");
    for (size_t i = first; i < topics.count; i++) {
        if (x + (int32_t)strlen(topics.items[i]) + 2 + (i + 1 < topics.count ? 2 : 0) >
            area.width) {
            gw_draw_text(area, x, 0, GW_ROLE_MUTED, ">");
            break;
        }
        x = gw_drawf(area, x, 0, i == ui->algebra.topic ? GW_ROLE_CURSOR : GW_ROLE_PLAIN, " %s ",
                     topics.items[i]);
    }
    gw_draw_rule(area, 1, "");
    gw_words_clear(&topics);
}

static void draw(gw_ui *ui, gw_area area)
{
    draw_topics(ui, gw_area_cut_top(&area, 2));
    if (ui->status.length > 0 || ui->busy.active) {
        gw_view_draw_status(ui, &area, "");
    }
    gw_pager_draw(&ui->algebra.text, gw_area_inside(area));
}

void gw_algebra_turn(gw_ui *ui, bool forward)
{
    gw_words topics = topics_of(ui);
    ui->algebra.topic = (ui->algebra.topic + (forward ? 1 : topics.count - 1)) % topics.count;
    ui->algebra.revision = 0;
    ui->algebra.text.top = 0;
    gw_words_clear(&topics);
    gw_ui_say(ui, "%s", "");
}

static void summarise(gw_buffer *out, gw_ui *ui)
{
    gw_view_walk.summarise(out, ui);
}

static void move(gw_ui *ui, gw_motion motion)
{
    gw_pager_move(&ui->algebra.text, motion);
}

static uint32_t contexts(gw_ui *ui)
{
    (void)ui;
    return GW_IN_ALGEBRA;
}

const gw_view gw_view_algebra = {
    .name = "Algebra",
    .guide =
        "This is the working for the walk of view 1 and the Psi of view 2, as on a blackboard. "
        "Each step names the result of the paper that it uses, and can be checked with a pencil. "
        "It follows the walk, so you can take arcs from here.\n\n"
        "The command 'explain TOPIC' prints the same text, and 'export latex working FILE' "
        "makes a handout of it.",
    .contexts = contexts,
    .prepare = prepare,
    .draw = draw,
    .summarise = summarise,
    .move = move};
