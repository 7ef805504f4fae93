#include "support/run.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/read/source.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <unistd.h>

static const char *data_path(void)
{
    return scratch_path("data");
}

static void write_file(const char *bytes, size_t length)
{
    unlink(data_path());
    FILE *const file = fopen(data_path(), "wb");
    assert_non_null(file);
    assert_int_equal(fwrite(bytes, 1, length, file), length);
    assert_int_equal(fclose(file), 0);
}

static void assert_decodes(const char *bytes, size_t length, const char *text)
{
    gw_source source = {0};
    write_file(bytes, length);
    assert_true(gw_source_from_file(&source, data_path(), NULL, NULL));
    assert_string_equal(source.text, text);
    assert_int_equal(source.length, strlen(text));
    assert_string_equal(source.name, data_path());
    gw_source_clear(&source);
}

#define DECODES(bytes, text) assert_decodes(bytes, sizeof(bytes) - 1, text)

static void assert_refused(const char *name, const gw_job *job, gw_fault fault, const char *part)
{
    gw_source source = {0};
    gw_error error = {0};
    assert_false(gw_source_from_file(&source, name, job, &error));
    assert_contains(error.text, part);
    assert_int_equal(error.fault, fault);
    gw_source_clear(&source);
}

TEST(decodes_every_usual_encoding)
{
    DECODES("x²\r\n", "x²\r\n");
    DECODES("\xef\xbb\xbfx²", "x²");
    DECODES("\xff\xfex\0\xb2\0\x12\x22", "x²−");
    DECODES("\xfe\xff\0x\0\xb2\x22\x12", "x²−");
    DECODES("x\0\xb2\0\x12\x22", "x²−");
    DECODES("\0x\0\xb2\x22\x12", "x²−");
    DECODES("\xff\xfe\x35\xd8\x65\xdc", "𝑥");
    DECODES("\xff\xfe\x35\xd8x\0y", "\ufffdx\ufffd");
    DECODES("\xff\xfe\0\0x\0\0\0", "x");
    DECODES("f\xfcr x\xb2 \x96 \x85", "für x² – …");
    DECODES("x\r\n\x1a", "x\r\n");
    DECODES("\xff\xfex\0\x1a", "x");
}

TEST(says_what_is_wrong_with_a_file)
{
    assert_refused(scratch_path("."), NULL, GW_REFUSED, "is a directory");
    assert_refused("no\x1bwhere", NULL, GW_REFUSED, "cannot read no\\x1bwhere: ");
    assert_refused("", NULL, GW_REFUSED, "name is empty");
    write_file("", 0);
    assert_refused(data_path(), NULL, GW_REFUSED, "data is empty");
    write_file("\xef\xbb\xbf", 3);
    assert_refused(data_path(), NULL, GW_REFUSED, "data is empty");
    write_file("\x89PNG\r\n\x1a\n\0\0\0\rIHDR", 16);
    assert_refused(data_path(), NULL, GW_REFUSED, "binary data");
    write_file("\x07\x7c\xb5\x31", 4);
    assert_refused(data_path(), NULL, GW_REFUSED, "binary data");
}

TEST(a_file_or_stream_past_the_limit_is_refused)
{
    write_file("", 0);
    assert_int_equal(truncate(data_path(), (off_t)GW_FILE_MAX + 1), 0);
    assert_refused(data_path(), NULL, GW_LIMIT, "longer than 256 MiB");
    gw_bits bits = {0};
    gw_error error = {0};
    assert_false(gw_read_raw_file(&bits, "/dev/zero", NULL, &error));
    assert_contains(error.text, "longer than 8 MiB");
}

TEST(a_raw_file_gives_the_top_bit_first)
{
    gw_bits bits = {0};
    write_file("\x07\x7c\xb5\x31\0\xff\x80\x01\x1a", 9);
    assert_true(gw_read_raw_file(&bits, data_path(), NULL, NULL));
    assert_bits(&bits, "00000111011111001011010100110001"
                       "0000000011111111100000000000000100011010");
    write_file("", 0);
    assert_false(gw_read_raw_file(&bits, data_path(), NULL, NULL));
    gw_bits_clear(&bits);
}

TEST(standard_input_may_be_a_long_pipe)
{
    enum { LENGTH = 3000000 };
    int ends[2];
    const int kept = dup(STDIN_FILENO);
    assert_int_equal(pipe(ends), 0);
    if (fork() == 0) {
        FILE *const stream = fdopen(ends[1], "w");
        for (size_t i = 0; i < LENGTH; i++) {
            fputc('a' + (int)(i % 23), stream);
        }
        _exit(fclose(stream));
    }
    dup2(ends[0], STDIN_FILENO);
    close(ends[0]);
    close(ends[1]);
    gw_source source = {0};
    assert_true(gw_source_from_file(&source, "-", NULL, NULL));
    assert_string_equal(source.name, "standard input");
    assert_int_equal(source.length, LENGTH);
    size_t wrong = 0;
    for (size_t i = 0; i < LENGTH; i++) {
        wrong += source.text[i] != 'a' + (int)(i % 23);
    }
    assert_int_equal(wrong, 0);
    gw_source_clear(&source);
    dup2(kept, STDIN_FILENO);
    close(kept);
}

static volatile sig_atomic_t signals;

static void count_signal(int number)
{
    (void)number;
    signals++;
}

static bool until_third_signal(void *data, const char *what, uint64_t done, uint64_t total)
{
    (void)data, (void)what, (void)done, (void)total;
    return signals < 3;
}

TEST(a_blocked_read_outlasts_signals_until_the_job_stops_it)
{
    const struct sigaction action = {.sa_handler = count_signal, .sa_flags = SA_RESTART};
    const struct itimerval often = {{.tv_usec = 5000}, {.tv_usec = 5000}};
    unlink(data_path());
    assert_int_equal(mkfifo(data_path(), 0600), 0);
    assert_int_equal(sigaction(SIGALRM, &action, NULL), 0);
    setitimer(ITIMER_REAL, &often, NULL);
    assert_refused(data_path(), &(gw_job){.tick = until_third_signal}, GW_STOPPED, "stopped");
    setitimer(ITIMER_REAL, &(struct itimerval){0}, NULL);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(decodes_every_usual_encoding),
        cmocka_unit_test(says_what_is_wrong_with_a_file),
        cmocka_unit_test(a_file_or_stream_past_the_limit_is_refused),
        cmocka_unit_test(a_raw_file_gives_the_top_bit_first),
        cmocka_unit_test(standard_input_may_be_a_long_pipe),
        cmocka_unit_test(a_blocked_read_outlasts_signals_until_the_job_stops_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
