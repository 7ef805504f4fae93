#include "busy.h"

#include "frame.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/tui/term/signals.h"

#include <string.h>

/* Work that ends sooner than this shows nothing, and leaves the keys alone. */
enum { LONG_MS = 150, LOOK_EVERY_MS = 30 };

/* False if the program is to end, and may no longer have the terminal. */
static bool obey_signals(bool *repaint)
{
    if (gw_signals_take(GW_SIGNAL_SUSPEND)) {
        gw_terminal_suspend();
        gw_signals_take(GW_SIGNAL_RESUME);
        *repaint = true;
    }
    const bool resumed = gw_signals_take(GW_SIGNAL_RESUME);
    if ((gw_signals_take(GW_SIGNAL_RESIZE) || resumed) && gw_signals_await_foreground()) {
        gw_terminal_refit();
        *repaint = true;
    }
    return gw_signals_ending() == 0;
}

/* At Ctrl-C the terminal drops the output that it has not shown yet, behind the back of ncurses. */
static bool take_interrupt(void)
{
    const bool interrupted = gw_signals_take(GW_SIGNAL_INTERRUPT);
    if (interrupted) {
        gw_terminal_refit();
    }
    return interrupted;
}

void gw_busy_forget_keys(gw_ui *ui)
{
    while (ui->busy.queued > 0) {
        gw_free(ui->busy.queue[--ui->busy.queued].paste);
    }
}

/* False if the key stops the work. */
static bool take_key(gw_ui *ui, gw_key key)
{
    const bool first = ui->busy.queued == 0;
    const bool escape = key.code == GW_KEY_ESCAPE || key.after_escape;
    if (escape) {
        gw_busy_forget_keys(ui);
    }
    if (first && !escape && gw_is_view_number(key.code)) {
        gw_host_go_to(&ui->host, gw_view_kind_at(key.code - '1'));
    }
    /* A view's key is queued too, since arriving there may need a command. Reading goes on when
     * the queue is full, or a key held down would keep Esc from being seen. */
    if (key.code == GW_CONTROL('L')) {
        gw_terminal_refit();
    } else if (key.code == GW_KEY_ESCAPE || key.code == GW_KEY_UNKNOWN ||
               ui->busy.queued == GW_COUNT(ui->busy.queue)) {
        gw_free(key.paste);
    } else {
        key.after_escape = false;
        ui->busy.queue[ui->busy.queued++] = key;
    }
    return !escape && !(first && key.code == 'q');
}

/* Changes of view that have been made already do not count as keys that are waiting. */
static void drop_stale_view_key(gw_ui *ui, gw_key next)
{
    const uint32_t waiting = ui->busy.queued == 1 ? ui->busy.queue[0].code : 0;
    if (gw_is_view_number(waiting) && (next.code == 'q' || gw_is_view_number(next.code))) {
        ui->busy.queued = 0;
    }
}

static bool tick(void *data, const char *what, uint64_t done, uint64_t total)
{
    gw_ui *const ui = data;
    if (gw_signals_ending() != 0 || take_interrupt()) {
        gw_busy_forget_keys(ui);
        return false;
    }
    if (gw_clock_ms() < ui->busy.next_look) {
        return true;
    }
    if (gw_signals_wait(0) == GW_WAIT_CLOSED) {
        gw_signals_hang_up();
    }
    bool repaint = true; /* a frame is drawn below in any case */
    if (!obey_signals(&repaint)) {
        return false;
    }
    gw_key key;
    while (gw_input_read(&key)) {
        drop_stale_view_key(ui, key);
        if (!take_key(ui, key)) {
            return false;
        }
    }
    gw_buffer_reset(&ui->host.progress);
    gw_putf(&ui->host.progress, "Working: %s", what);
    if (total > 0) {
        gw_putf(&ui->host.progress, ", %.0f%%", 100.0 * (double)done / (double)total);
    }
    gw_putf(&ui->host.progress, " (%.0f s). Esc stops it.",
            (double)(gw_clock_ms() - ui->busy.began) / 1000);
    gw_frame_draw(ui);
    ui->busy.next_look = gw_clock_ms() + LOOK_EVERY_MS;
    return true;
}

void gw_busy_begin(gw_ui *ui)
{
    ui->host.session->job.tick = tick;
    ui->host.session->job.data = ui;
    ui->host.busy = true;
    ui->busy.began = gw_clock_ms();
    ui->busy.next_look = ui->busy.began + LONG_MS;
}

void gw_busy_end(gw_ui *ui)
{
    ui->host.session->job.tick = NULL;
    ui->host.busy = false;
    gw_buffer_reset(&ui->host.progress);
    gw_walk_facts_clear(&ui->busy.walk_facts);
    gw_psi_facts_clear(&ui->busy.psi_facts);
}

bool gw_busy_next_key(gw_ui *ui, gw_key *key, bool *repaint)
{
    if (!obey_signals(repaint)) {
        return false;
    }
    if (ui->busy.queued > 0) {
        *key = ui->busy.queue[0];
        memmove(ui->busy.queue, ui->busy.queue + 1, --ui->busy.queued * sizeof *key);
        return true;
    }
    /* The terminal drops unread input at Ctrl-C, so whatever is there now came after it. */
    if (take_interrupt()) {
        *key = (gw_key){.code = GW_KEY_INTERRUPT};
        return true;
    }
    return gw_input_read(key);
}
