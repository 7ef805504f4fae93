/* The dispatcher, a line at a time. Beyond surviving, a refused command must change nothing, all
 * output must be safe to show, and whatever state comes of it must save and load. */
#include "reader.h"
#include "gammawalk/explore/files/saved.h"
#include "gammawalk/explore/language/dispatch.h"
#include "gammawalk/explore/language/load.h"

/* Larger orders and longer work only slow the search down. */
enum { ORDER_MAX = 9, TICKS_MAX = 50 };

static bool tick(void *data, const char *what, uint64_t done, uint64_t total)
{
    (void)what;
    (void)done;
    (void)total;
    return ++*(uint32_t *)data < TICKS_MAX;
}

static void require_safe_lines(const char *text)
{
    while (*text != '\0') {
        const size_t length = strcspn(text, "\n");
        require_safe(text, length);
        text += length + (text[length] != '\0');
    }
}

static void require_round_trip(const gw_session *session)
{
    gw_buffer text = {0};
    gw_source source = {0};
    gw_state loaded = {0};
    gw_session parent;
    gw_session_init(&parent, 1);
    gw_saved_write(&text, &session->state);
    REQUIRE(gw_source_from_bytes(&source, "saved", text.data, text.length, NULL));
    REQUIRE(gw_load_saved(&loaded, &parent.chance, &source, "saved", &parent, NULL));
    REQUIRE(gw_state_equal(&loaded, &session->state));
    gw_buffer_clear(&text);
    gw_source_clear(&source);
    gw_state_clear(&loaded);
    gw_session_clear(&parent);
}

static void run_command(gw_session *session, gw_words *words)
{
    gw_buffer out = {.limit = 1 << 16};
    gw_error error = {0};
    gw_state before = {0};
    gw_state_copy(&before, &session->state);
    if (gw_dispatch_words(session, words, &(gw_output){.out = &out}, &error)) {
        require_safe_lines(out.failure == 0 ? gw_buffer_text(&out) : "");
    } else {
        REQUIRE(error.fault != GW_OK && error.text[0] != '\0');
        require_safe(error.text, strlen(error.text));
        REQUIRE(gw_state_equal(&before, &session->state));
    }
    gw_buffer_clear(&out);
    gw_state_clear(&before);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char *const text = strndup((const char *)data, size);
    uint32_t ticks = 0;
    gw_session session;
    gw_session_init(&session, 1);
    session.may_write = session.may_read_stdin = session.may_read_files = false;
    session.greatest_order = ORDER_MAX;
    session.job = (gw_job){.tick = tick, .data = &ticks, .threads = 1};
    for (const char *line = text; *line != '\0';) {
        gw_words words = {0};
        line = gw_words_split(&words, line);
        ticks = 0;
        run_command(&session, &words);
        gw_words_clear(&words);
    }
    require_round_trip(&session);
    gw_session_clear(&session);
    free(text);
    return 0;
}
