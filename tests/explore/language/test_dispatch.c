/* A command changes everything or nothing, and attachments hear of it afterwards. */
#include "gammawalk/explore/language/staged.h"
#include "support/run.h"

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

typedef struct {
    int heard;
    int released;
    uint32_t position;
} listener;

static void listen_in(void *data, gw_session *session, gw_buffer *text)
{
    listener *const l = data;
    l->heard++;
    l->position = session->state.route.position;
    if (text != NULL) {
        gw_put(text, "Heard.\n");
    }
}

static void let_go(void *data)
{
    ((listener *)data)->released++;
}

static const gw_attachment_kind listening = {.release = let_go, .after_command = listen_in};

TEST(an_attachment_hears_of_each_command_that_is_applied)
{
    listener l = {0};
    gw_session session;
    gw_session_init(&session, 1);
    gw_session_attach(&session, &listening, &l);
    assert_contains(run(&session, "step r; step r"), "Heard.");
    assert_int_equal(l.heard, 2);
    assert_int_equal(l.position, 2);
    refusal(&session, "step r --only nothing", GW_REFUSED);
    assert_int_equal(l.heard, 2);
    assert_string_equal(value(&session, "show", "labels"), "11");
    gw_session_clear(&session);
    assert_int_equal(l.released, 1);
}

TEST(a_staged_attachment_replaces_the_old_one_only_when_applied)
{
    listener old = {0};
    listener dropped = {0};
    listener next = {0};
    gw_staged staged = {0};
    gw_session session;
    gw_session_init(&session, 1);
    gw_session_attach(&session, &listening, &old);
    gw_stage_attachment(&staged, &listening, &dropped);
    gw_staged_clear(&staged);
    assert_int_equal(dropped.released, 1);
    assert_ptr_equal(gw_session_attached(&session, &listening), &old);
    gw_stage_attachment(&staged, &listening, &next);
    gw_staged_apply_changes(&staged, &session);
    assert_int_equal(old.released, 1);
    assert_ptr_equal(gw_session_attached(&session, &listening), &next);
    gw_session_clear(&session);
}

TEST(a_refused_command_writes_nothing_to_a_pipe)
{
    char text[200] = "";
    assert_int_equal(mkfifo(scratch_path("pipe"), 0600), 0);
    const int reader = open(scratch_path("pipe"), O_RDONLY | O_NONBLOCK);
    refusal(NULL, format("save %s --only nothing", scratch_path("pipe")), GW_REFUSED);
    assert_int_equal(read(reader, text, sizeof text - 1), 0);
    run(NULL, format("save %s", scratch_path("pipe")));
    assert_true(read(reader, text, sizeof text - 1) > 0);
    assert_contains(text, "order 4");
    close(reader);
}

TEST(a_key_may_be_of_any_length)
{
    char ones[64] = "";
    memset(ones, '1', 63);
    assert_string_equal(run(NULL, format("-n 6 census --only minpolys.%s", ones)), "33441564\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_attachment_hears_of_each_command_that_is_applied),
        cmocka_unit_test(a_staged_attachment_replaces_the_old_one_only_when_applied),
        cmocka_unit_test(a_refused_command_writes_nothing_to_a_pipe),
        cmocka_unit_test(a_key_may_be_of_any_length),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
