#include "support/run.h"
#include "support/tools.h"

#include "gammawalk/text/document/document.h"
#include "gammawalk/text/figure/figure.h"
#include "gammawalk/text/utf8.h"

static void check_text(const char *text, const char *expected, bool spelt)
{
    gw_buffer out = {0};
    assert_int_equal(gw_put_latex_text(&out, text), spelt);
    assert_string_equal(gw_buffer_text(&out), expected);
    gw_buffer_clear(&out);
}

TEST(a_name_stays_text)
{
    check_text("Zoë O'Neil-Łącka", "Zoë O'Neil-Łącka", true);
    check_text("R&D 5%\n\\x", "R\\&D 5\\% \\texttt{\\symbol{92}}x", true);
    check_text("[a--b", "{[\\kern0pt}a{-\\kern0pt}-b", true);
    check_text("Jose\xcc\x81 e\xcc\x82\xcc\x83", "Jos\\'{e} \\~{\\^{e}}", true);
    check_text("ễ", "\\letter{ễ}{1EC5}{\\~{\\^{e}}}", true);
    check_text("Ưỹ", "\\letter{Ư}{01AF}{\\horn{U}}\\letter{ỹ}{1EF9}{\\~{y}}", true);
    check_text("đ", "\\letter{đ}{0111}{[U+0111]}", true);
    check_text("李", "\\letter{李}{674E}{[U+674E]}", false);
    check_text("a\xff", "a?", false);
}

/* Each character of the Latin, Greek and Cyrillic alphabets, and the usual punctuation. */
static void put_alphabets(gw_buffer *out)
{
    for (uint32_t code = 1; code < 0x2030; code = code == 0x45f ? 0x1e00 : code + 1) {
        char text[GW_UTF8_MAX + 1] = "";
        gw_utf8_encode(text, code);
        gw_put_latex_text(out, text);
        gw_put(out, "\n");
    }
}

TEST(a_document_takes_any_text_and_a_figure)
{
    gw_buffer out = {0};
    gw_figure figure = {0};
    gw_document document = gw_document_latex(&out, NULL);
    gw_put(&out, "\\section{");
    gw_put_latex_text(&out, "Nguyễn Thị Hương, Þórður");
    gw_put(&out, "}\n");
    put_alphabets(&out);
    assert_true(gw_figure_of_walk(&figure, &(gw_walk){.order = 5, .start = 31},
                                  (gw_figure_options){.bare = true}, NULL));
    gw_document_open_block(&document, GW_BLOCK_OTHER);
    gw_figure_write_tikz(&out, &figure);
    gw_document_end(&document);
    scratch_file("names.tex", gw_buffer_text(&out));
    gw_figure_clear(&figure);
    gw_buffer_clear(&out);
    for (size_t i = 0; i < LATEX_ENGINES; i++) {
        assert_true(compile_latex(latex_engines[i], "names.tex") > 0);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_name_stays_text),
        cmocka_unit_test(a_document_takes_any_text_and_a_figure),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
