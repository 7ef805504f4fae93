/* The event loop. It sleeps in poll, so an idle explorer uses no CPU. */
#include "gammawalk/tui/explorer.h"

#include "busy.h"
#include "frame.h"
#include "keys.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/tui/term/editor.h"
#include "gammawalk/tui/term/outside.h"
#include "gammawalk/tui/term/signals.h"

enum {
    FRAME_EVERY_MS = 50, /* while keys keep coming */
    EMPTY_READS_MAX = 100
};

bool gw_explorer_is_possible(gw_error *error)
{
    return gw_terminal_is_usable(error);
}

void gw_explorer_restore(void)
{
    gw_terminal_close();
}

static void take_key(gw_ui *ui, const gw_key *key)
{
    const bool was_playing = ui->play.view != NULL;
    ui->play.view = NULL;
    if (key->code == GW_KEY_PASTE && ui->mode == GW_MODE_VIEW) {
        gw_keys_press(ui, key->code); /* a view may open a field for it */
    }
    if (key->code == GW_CONTROL('L')) {
        gw_terminal_refit();
    } else if (ui->mode == GW_MODE_PROMPT) {
        gw_ui_prompt_key(ui, key);
    } else if (key->code == GW_KEY_PASTE) {
        gw_host_say(&ui->host,
                    "Pasted text is not run as keys. Press : and type a command, such as "
                    "'sequence', and paste there.");
    } else if (ui->mode == GW_MODE_MENU) {
        gw_ui_menu_key(ui, key->code);
    } else if (ui->mode == GW_MODE_PAGER) {
        gw_ui_report_key(ui, key->code);
    } else if (!was_playing ||
               (key->code != 'p' && key->code != ' ' && key->code != GW_KEY_ESCAPE)) {
        gw_keys_press(ui, key->code);
    }
}

static void take_event(gw_ui *ui, gw_key *key)
{
    if (key->after_escape) {
        if (ui->mode == GW_MODE_PROMPT && gw_editor_alt(key->code)) {
            return;
        }
        take_key(ui, &(gw_key){.code = GW_KEY_ESCAPE});
    }
    take_key(ui, key);
    gw_free(key->paste);
}

/* It runs as if it had been typed at the prompt, whatever was open. False if there is none. */
static bool take_outside_command(gw_ui *ui)
{
    char *const line = gw_outside_take_command();
    if (line == NULL) {
        return false;
    }
    if (ui->mode == GW_MODE_PROMPT) {
        gw_editor_close();
    }
    ui->mode = GW_MODE_VIEW;
    ui->play.view = NULL;
    ui->host.session->has_had_command = true;
    gw_host_run_typed(&ui->host, line);
    gw_free(line);
    return true;
}

static bool goes_on(const gw_ui *ui)
{
    return ui->host.session->request == GW_CARRY_ON && gw_signals_ending() == 0;
}

static void prepare_view(gw_ui *ui)
{
    gw_view *const view = gw_host_front_view(&ui->host);
    if (view->kind->prepare != NULL && ui->mode == GW_MODE_VIEW && goes_on(ui)) {
        view->kind->prepare(view);
    }
}

static void run_loop(gw_ui *ui)
{
    bool repaint = true;
    int64_t drawn = gw_clock_ms();
    int64_t next_play = 0;
    uint32_t empty_reads = 0;
    prepare_view(ui);
    while (goes_on(ui)) {
        gw_key key;
        repaint |= take_outside_command(ui);
        const bool pressed = gw_busy_next_key(ui, &key, &repaint);
        if (pressed) {
            take_event(ui, &key);
            next_play = gw_clock_ms() + ui->play.interval;
            empty_reads = 0;
        } else if (ui->play.view != NULL && goes_on(ui) && gw_clock_ms() >= next_play) {
            next_play = gw_clock_ms() + ui->play.interval;
            ui->play.view = ui->play.step(ui->play.view) ? ui->play.view : NULL;
            repaint = true;
        }
        repaint |= pressed;
        if (repaint) {
            prepare_view(ui);
        }
        if (repaint && goes_on(ui) && (!pressed || gw_clock_ms() >= drawn + FRAME_EVERY_MS)) {
            gw_frame_draw(ui);
            drawn = gw_clock_ms();
            repaint = false;
        } else if (!pressed) {
            const int64_t delay = ui->play.view != NULL ? GW_MAX(next_play - gw_clock_ms(), 0) : -1;
            const gw_wait_result result = gw_signals_wait((int32_t)delay);
            /* On some systems a closed terminal is always ready, and never has a key. */
            empty_reads += result == GW_WAIT_INPUT;
            if (result == GW_WAIT_CLOSED || empty_reads > EMPTY_READS_MAX) {
                gw_signals_hang_up();
            }
        }
    }
}

bool gw_explorer_run(gw_session *session, const gw_explorer_settings *settings, const char *report,
                     gw_error *error)
{
    gw_signals_install();
    gw_editor_init(session);
    if (!gw_terminal_open(settings->ascii, settings->colour, error)) {
        return false;
    }
    const gw_job job = session->job;
    const bool has_report = *report != '\0' && session->request != GW_WANT_CENSUS;
    session->may_read_stdin = false;
    session->job.tick = NULL;
    gw_ui *const ui = gw_ui_create(session, settings);
    if (has_report) {
        gw_buffer text = {0};
        gw_put(&text, report);
        gw_host_open_report(&ui->host, "Report", &text);
    }
    run_loop(ui);
    if (ui->mode == GW_MODE_PROMPT) {
        gw_editor_close();
    }
    gw_terminal_close();
    gw_outside_forget_keys();
    gw_ui_destroy(ui);
    session->job = job;
    return true;
}
