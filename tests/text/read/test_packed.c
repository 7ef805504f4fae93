/* Workbooks and zip files, which the tests make with libzip. */
#include "support/run.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/read/csv.h"

#include <stdlib.h>
#include <string.h>
#include <zip.h>

/* Writes a zip of the files in a list of paths and texts, which ends in NULL. */
static const char *zip_of(const char *name, const char *const *files)
{
    zip_t *const zip = zip_open(scratch_path(name), ZIP_CREATE | ZIP_TRUNCATE, NULL);
    for (; *files != NULL; files += 2) {
        zip_source_t *const bytes = zip_source_buffer(zip, files[1], strlen(files[1]), 0);
        assert_true(zip_file_add(zip, files[0], bytes, 0) >= 0);
    }
    assert_int_equal(zip_close(zip), 0);
    return scratch_path(name);
}

/* A hidden sheet and an empty one come before that of these rows. The styles are a plain number, a
 * date, a date of the user's own, four digits, and a number with a unit. */
static const char *workbook_of(const char *rows)
{
    gw_buffer sheet = {0};
    gw_putf(&sheet, "<worksheet><sheetData>%s</sheetData></worksheet>", rows);
    const char *const path = zip_of(
        "book.xlsx",
        (const char *[]){
            "xl/workbook.xml",
            ("<x:workbook xmlns:x='x' xmlns:r='r'><x:sheets><x:sheet name='Old' state='hidden' "
             "r:id='a'/><x:sheet name='Empty' r:id='b'/><x:sheet name='Form' r:id='c'/></x:sheets>"
             "</x:workbook>"),
            "xl/_rels/workbook.xml.rels",
            ("<Relationships><Relationship Id='c' Type='t/worksheet' Target='/xl/one.xml'/>"
             "<Relationship Id='a' Type='t/worksheet' Target='gone.xml'/>"
             "<Relationship Id='b' Type='t/worksheet' Target='two.xml'/>"
             "<Relationship Id='d' Type='t/sharedStrings' Target='strings.xml'/>"
             "<Relationship Id='e' Type='t/styles' Target='styles.xml'/></Relationships>"),
            "xl/strings.xml",
            ("<sst><si><t>Søren</t></si><si><r><t>(1,</t></r><r><t>14)</t></r><rPh><t>no</t></rPh>"
             "</si><si/></sst>"),
            "xl/styles.xml",
            ("<styleSheet><numFmts><numFmt numFmtId='164' formatCode='[$-409]d/m/yy h:mm'/>"
             "<numFmt numFmtId='165' formatCode='0000'/><numFmt numFmtId='166' "
             "formatCode='[Red]0\" days\"'/></numFmts><cellStyleXfs><xf numFmtId='14'/>"
             "</cellStyleXfs><cellXfs><xf numFmtId='0'/><xf numFmtId='16'/><xf numFmtId='164'/>"
             "<xf numFmtId='165'/><xf numFmtId='166'/></cellXfs></styleSheet>"),
            "xl/two.xml", "<worksheet><sheetData/></worksheet>", "xl/one.xml", sheet.data, NULL});
    gw_buffer_clear(&sheet);
    return path;
}

/* Each row as its line and its cells, with bars between them; or the error. */
static const char *cells_of(const char *path)
{
    gw_source source = {0};
    gw_csv table = {0};
    gw_buffer out = {0};
    gw_error error = {0};
    const bool ok = gw_source_from_file(&source, path, NULL, &error) &&
                    gw_read_csv(&table, &source, NULL, &error);
    for (size_t i = 0; i < table.count; i++) {
        gw_putf(&out, "%s%zu", i > 0 ? " " : "", table.rows[i].line);
        for (size_t k = 0; k < table.rows[i].cells.count; k++) {
            gw_putf(&out, "|%s", table.rows[i].cells.items[k]);
        }
    }
    const char *const result = format("%s", ok ? gw_buffer_text(&out) : error.text);
    gw_buffer_clear(&out);
    gw_csv_clear(&table);
    gw_source_clear(&source);
    return result;
}

TEST(a_cell_reads_as_the_user_saw_it)
{
    static const char *const cases[][2] = {
        {"t='s'><v>0</v>", "Søren"},
        {"t='s'><v>1</v>", "(1,14)"},
        {"t='inlineStr'><is><t>a; \"b\" &amp;_x000D_\nc_x005F_x0041_</t></is>",
         "a; \"b\" &  c_x0041_"},
        {"t='str'><f>A1</f><v>x^4</v>", "x^4"},
        {"t='e'><f>x^4</f><v>#NAME?</v>", "#NAME?"},
        {"t='b'><v>1</v>", "TRUE"},
        {"><v>8.0</v>", "8"},
        {"><v>100</v>", "100"},
        {"><v>0</v>", "0"},
        {"><v>-3.5</v>", "-3.5"},
        {"><v>1.0100111001E10</v>", "10100111001"},
        {"><v>1010011100110110</v>", "1.01001110011011E+15"},
        {"s='1'><v>46093</v>", "2026-03-12"},
        {"s='2'><v>46093.378472222219</v>", "2026-03-12 09:05:00"},
        {"s='2'><v>0.5</v>", "12:00:00"},
        {"s='3'><v>11</v>", "0011"},
        {"s='4'><v>11</v>", "11"},
    };
    for (size_t i = 0; i < GW_COUNT(cases); i++) {
        const char *const cells =
            cells_of(workbook_of(format("<row><c %s</c></row>", cases[i][0])));
        assert_string_equal(cells + strlen("1|"), cases[i][1]);
    }
}

TEST(cells_keep_their_rows_and_columns)
{
    assert_string_equal(
        cells_of(workbook_of("<row r='3'><c r='B3' t='str'><v>a;b</v></c><c r='C3' s='1'/>"
                             "<c r='D3'><v>2</v></c></row><row><c t='str'><v>c;d</v></c></row>")),
        "3||a;b||2 4|c;d");
}

TEST(any_command_takes_a_workbook)
{
    const char *const path =
        workbook_of("<row><c t='str'><v>name</v></c><c t='str'><v>bits</v></c></row><row><c "
                    "t='s'><v>0</v></c><c t='str'><v>000100110101111</v></c></row>");
    assert_string_equal(value(NULL, format("sequence --file %s --column bits", path), "span"), "4");
    assert_contains(refusal(NULL, format("sequence --file %s --column no", path), GW_REFUSED),
                    "book.xlsx (sheet 'Form')");
}

TEST(a_zip_gives_its_only_file)
{
    assert_string_equal(cells_of(zip_of("one.zip", (const char *[]){"__MACOSX/._a", "x", "d/a.csv",
                                                                    "\xef\xbb\xbfx;y\n", NULL})),
                        "1|x|y");
    assert_contains(cells_of(zip_of("two.zip", (const char *[]){"a.csv", "x", "b.csv", "y", NULL})),
                    "holds 2 files, such as 'a.csv' and 'b.csv'");
    zip_t *const zip = zip_open(scratch_path("outer.zip"), ZIP_CREATE, NULL);
    zip_file_add(zip, "a.xlsx",
                 zip_source_file(zip, workbook_of("<row><c><v>7</v></c></row>"), 0, 0), 0);
    assert_int_equal(zip_close(zip), 0);
    assert_string_equal(cells_of(scratch_path("outer.zip")), "1|7");
}

TEST(what_cannot_be_read_is_named)
{
    assert_contains(cells_of(scratch_file("cut.xlsx", "PK\3\4\5\6")), "its end is missing");
    assert_contains(cells_of(scratch_file("old.xls", "\xd0\xcf\x11\xe0\xa1")), "an old format");
    assert_contains(cells_of(zip_of("a.ods", (const char *[]){"content.xml", "<a/>", NULL})),
                    "save it as CSV or as .xlsx");
    assert_contains(cells_of(workbook_of("")), "is empty");
    assert_contains(cells_of(workbook_of("<row>")), "damaged in its part 'xl/one.xml'");
    assert_contains(cells_of(workbook_of("<row><c t='s'><v>3</v></c></row>")), "is missing");
    assert_contains(
        cells_of(workbook_of("<row><c r='B1'><v>3</v></c><c r='A1'><v>3</v></c></row>")),
        "out of order");
    assert_contains(cells_of(zip_of("type.xlsx", (const char *[]){"xl/workbook.xml",
                                                                  "<!DOCTYPE a []><a/>", NULL})),
                    "damaged in its part 'xl/workbook.xml'");
}

/* The size of the first file stands 24 bytes into the directory, and its top byte is the fourth. */
TEST(the_limit_applies_to_what_is_unpacked)
{
    char bytes[512];
    FILE *const file = fopen(zip_of("large.zip", (const char *[]){"a.csv", "x", NULL}), "rb");
    const size_t length = fread(bytes, 1, sizeof bytes, file);
    char *const directory = memmem(bytes, length, "PK\1\2", 4);
    gw_source source = {0};
    gw_error error = {0};
    fclose(file);
    assert_non_null(directory);
    directory[24 + 3] = 0x20;
    assert_false(gw_source_from_bytes(&source, "f", bytes, length, &error));
    assert_int_equal(error.fault, GW_LIMIT);
    assert_contains(error.text, "unpacks to more than 256 MiB");
    gw_source_clear(&source);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_cell_reads_as_the_user_saw_it),
        cmocka_unit_test(cells_keep_their_rows_and_columns),
        cmocka_unit_test(any_command_takes_a_workbook),
        cmocka_unit_test(a_zip_gives_its_only_file),
        cmocka_unit_test(what_cannot_be_read_is_named),
        cmocka_unit_test(the_limit_applies_to_what_is_unpacked),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
