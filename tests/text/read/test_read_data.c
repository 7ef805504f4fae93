/* Bits as instruments and spreadsheets give them: in columns, on lines, as bytes and as signs. */
#include "reading.h"

#define WITH(option, read, ...)                                                                    \
    check_typed(read, (gw_reading){option}, LISTED(example, __VA_ARGS__))

static bool put_line(void *data, const gw_bit_line *line)
{
    gw_buffer *const out = data;
    gw_putf(out, "%s%s%s", out->length > 0 ? " " : "", line->name != NULL ? line->name : "",
            line->name != NULL ? "=" : "");
    if (line->bits != NULL) {
        gw_write_bits(out, line->bits);
    } else {
        gw_putf(out, "?%zu", line->number);
    }
    return true;
}

/* Writes name=bits for each line, or ? and the number of one that cannot be read. */
static bool lines(gw_buffer *out, const gw_source *source, const gw_reading *how, gw_error *error)
{
    return gw_read_lines(put_line, out, source, how, error);
}

TEST(the_only_column_of_bits_needs_no_option)
{
    FILES(bits, {"bit,note\n0,ok\n1,ok\n1,ok\n", "011", "column 1 ('bit')"},
          {"note;t;bit\nok;0,5;0\nok;1,5;1,0\n\"a;b\";2,5;1\n", "011", "column 3 ('bit')"},
          {"Capture 3\n\nTime [s],Channel 0\n0.000,0\n0.001,1\n0.002,1\n", "011", "Skipped line 3"},
          {"time,bit\n,0\n5,1\n10,1\n", "011", "column 2"},
          {"bit,index\n0,0\n1,1\n1,2\n", "011", "column 1"},
          {"bit\ttime\n0\t0\n1\t10\n1\t100\n", "011", "column 1"},
          {"index,bit,note\n0,False,a\n1,True,b\n2,True,c\n", "011", "column 2"},
          {"0.5 0\n1.5 1\n2.5 1\n", "011", "Read column 2,"},
          {"name,bits\nfirst,011\n", "011", "column 2"});
    FILES(bits, {"t,bit,valid\n0,0,1\n5,1,1\n9,1,1\n", "!column 2 ('bit') and in column 3", NULL},
          {"t,bit,valid\n0,0,1\n5,x,1\n9,1,1\n", "!--column", NULL},
          {"name,bits,valid\na,0011,1\nb,0101,1\n", "!--column", NULL},
          {"a,b\n1,0\n0,1\n", "!--column", NULL},
          {"time,bit\n0,0\n5,x\n10,1\n15,1\n", "!line 3, column 3: the letter 'x'", NULL},
          {"time,bit\n0,#N/A\n5,0\n10,1\n15,1\n", "!line 2: column 2 ('bit') has no value", NULL},
          {"time,bit\n0,0\n5,\n10,1\n15,1\n", "!line 3: column 2 ('bit') has no value", NULL},
          {"5,3\n10,1\n15,1\n20,0\n", "!line 1, column 3", NULL},
          {"name,bits\nfirst,0010111\nsecond,110\n", "!--each", NULL});
}

TEST(a_column_is_chosen_by_name_or_number)
{
    WITH(.column = "bit", bits, {"time,bit,valid\n0,0,1\n5,1,1\n10,1,1", "011", "Skipped line 1"},
         {"Log\r\n\r\n\"a\";\"Bit\"\r\n1;\"0\"\r\n0;\"1\"\r\n", "01", "Skipped line 3"},
         {"a bit\n1 0\n0 1\n", "01", ""},
         {"| a | bit |\n|---|---|\n| 1 | 0 |\n| 0 | 1 |\n", "01", ""}, {"bit\n0\n1\n", "01", ""},
         {"a,b\n1,0\n", "!no column 'bit'", NULL}, {"1,0\n0,1\n", "!no header", NULL},
         {"a,bit\n", "!no rows", NULL}, {"a,bit\n1,oops\n0,1\n", "!line 2, column 3", NULL});
    WITH(.column = "2", bits, {"0,0,1\n5,1,1\n7,1,1\n", "011", NULL},
         {"a,b\n1,0\n0,1\n", "01", "Skipped line 1"}, {"0,1,2\n1,0,1\n0,1,1\n", "01", "Skipped"},
         {"0\n1\n", "!columns go from 1 to 1", NULL});
    WITH(.column = "0", bits, {"0,1\n1,1\n", "!columns go from 1 to 2", NULL});
}

TEST(each_line_may_have_a_name)
{
    FILES(
        lines, {"011\r\n\r\n# two\r\n0 1 0\r\n[1, 1]\r\n0,0,1\r\n", "011 010 11 001", NULL},
        {"name,bits\nfirst,011\n\"a, \"\"b\"\"\",10\n", "first=011 a, \"b\"=10", "Skipped line 1"},
        {"bits;id;note\n0011;11;a\n0101;12;b\n", "11=0011 12=0101", ""},
        {",name,bits\n0,a,011\n1,b,110\n", "a=011 b=110", ""},
        {"1,0011\n2,0101\n", "1=0011 2=0101", NULL}, {"1 0011\n2 0101\n", "1=0011 2=0101", NULL},
        {"001 0111\n1 00 1\n", "0010111 1001", NULL},
        {"a 011\nb: 0,1\nc = [1 0]\nd\t0x3\n", "a=011 b=01 c=10 d=0011", "From line 4"},
        {"prefer one 000 111\nrun 1 0011\nlist 0, 1, 1\nb,0,1\n",
         "prefer one=000111 run 1=0011 list=011 b=01", NULL},
        {"k FF 48\n0E:0F\n", "k=1111111101001000 0000111000001111", "bytes"},
        {"key = FF 48;\n[FF, 48]\n", "key=1111111101001000 1111111101001000", "bytes"},
        {"first 0 1 1\nsecond 1 0\n", "first=011 second=10", NULL},
        {"Run 1 of 2 at 10:30\n```\n\"two\nlines\",011\nb,?\n```\n", "two\nlines=011 b=?5",
         "Skipped line 1"},
        {"name,b1,b2\na,0,1\nb,1,0\n", "a=01 b=10", ""},
        {"name,seed,bits\na,001,0111\nb,010,110\n", "!--column", NULL},
        {"Nothing here\n", "!holds no sequence", NULL});
    WITH(.column = "bits", lines, {"seed,bits,name\n001,0111,a\n010,110,b\n", "a=0111 b=110", ""});
}

TEST(a_bad_line_does_not_end_the_reading)
{
    FILES(lines, {"01x1\n011\n0120\n\"01\nword\n110\n", "?1 011 ?3 01 ?5 110", "no partner"},
          {"name,bits\na,oops\nb,\nc,011\nd,110\n", "a=?2 ?3 c=011 d=110", ""},
          {"01O1 0111\n0120 0111\n#N/A\n011\n", "?1 ?2 ?3 011", NULL});
}

TEST(a_title_is_the_same_for_one_sequence_and_for_each_line)
{
    static const char *const titles[] = {"Run 3 of 4 5",
                                         "Table 1",
                                         "n = 4",
                                         "Record,1400",
                                         "Order 10, with 1023 bits",
                                         "Suite de la classe",
                                         "Export of 2024-01-10 10:30",
                                         "ans = 1x7"};
    static const char *const damaged[] = {"01O1", "run 01x1", "NaN", "bits 0 1 ?", "#N/A"};
    gw_buffer text = {0};
    for (size_t i = 0; i < GW_COUNT(titles); i++) {
        gw_buffer_reset(&text);
        gw_putf(&text, "%s\n0010111\n", titles[i]);
        FILES(bits, {text.data, "0010111", "Skipped line 1"});
        FILES(lines, {text.data, "0010111", "Skipped line 1"});
    }
    for (size_t i = 0; i < GW_COUNT(damaged); i++) {
        gw_buffer result = {0};
        gw_source source = {0};
        gw_buffer_reset(&text);
        gw_putf(&text, "%s\n0010111\n", damaged[i]);
        FILES(bits, {text.data, "!line 1", NULL});
        gw_source_from_text(&source, text.data);
        assert_true(lines(&result, &source, &(gw_reading){0}, NULL));
        assert_contains(result.data, "?1 0010111");
        gw_source_clear(&source);
        gw_buffer_clear(&result);
    }
    gw_buffer_clear(&text);
}

TEST(a_line_with_the_shape_of_a_row_is_a_row)
{
    static const char note[] = "Line 2 begins like a comment but has the shape of a row";
    WITH(.column = "bit", bits, {"id,bit\n#1,1\n#2,0\n3,1\n4,1\n5,0", "10110", note},
         {"id;bit\n%a;1\nb;0\n", "10", note}, {"id bit\n#a 1\nb 0\nc 0\n", "100", note},
         {"id,bit\n# 1,1\n2,0\n#some words, too\n3,1\n", "01", ""},
         {"id,bit\n#1,\n2,0\n", "!line 2: column 2 ('bit') has no value", NULL},
         {"#,bit\n1,1\n2,0\n", "10", ""});
    FILES(bits, {"id,bit\n#1,1\n#2,0\n3,1\n4,1\n5,0", "10110", note},
          {"id,bit\n#7,1\n#9,0\n#4,1\n", "101", note},
          {"0,1,1\n#1,0,1\n1,1,1\n", "!line 2: the mark that begins this row", NULL},
          {"0\n#1\n1\n", "01", "Took line 2 for a comment"}, {"#bits\n0\n1\n", "01", NULL});
    FILES(lines, {"name,bits\n#1,011\nb,110\n", "#1=011 b=110", note},
          {"a 011\n#2 110\n", "a=011 #2=110", note},
          {"011\n#110\n", "011", "line 2 for a comment"});
    FILES(walk, {"step,vertex\n#1,1\n#2,13\n#3,5\n", "1 13 5", note});
}

TEST(the_size_that_matlab_prints_must_fit)
{
    WITH(.signs = true, bits, {"ans = 4\u00d71\n\n -1\n 1\n -1\n -1\n", "1011", "gives the size"},
         {"ans = 4x1\n\n -1\n 1\n -1\n -1\n", "1011", "gives the size"},
         {"s =\n 1x3 int8 row vector\n 1 1 -1\n", "001", "gives the size"},
         {"ans = 4x1\n -1\n 1\n", "!this says 4 values, but the list has 2", NULL});
    FILES(bits, {"1x1\n0101\n", "!line 1, column 2", NULL},
          {"n = 4\nx\n0\n1\n", "01", "Skipped line 2"});
}

TEST(pairs_of_hexadecimal_digits_are_bytes)
{
    SPELLINGS(bits, "1111111101001000", "for bytes", "FF 48", "ff:48", "FF-48", "[FF, 48]",
              "key = FF 48;", "Dump\nFF\n48");
    TYPED(bits, {"10 0E", "0001000000001110", "for bytes"}, {"10 01", "1001", NULL},
          {"48 12", "!0x before", NULL}, {"FF480E", "!0x before", NULL},
          {"FF 48 0G C0", "!column 7: a byte", NULL}, {"[FF 48", "!never closed", NULL});
    FILES(bits, {"FF 4G 0E\n9A 0D 70\n", "!line 1", NULL},
          {"12 48 0G\n9A 0D 70\n", "!line 1", NULL});
    WITH(.lsb_first = true, bits, {"0x01C0", "1000000000000011", "low bit first"},
         {"{0x01, 0xC0}", "1000000000000011", "low bit"}, {"01 C0", "1000000000000011", "low bit"},
         {"0b00000001", "10000000", "low bit"}, {"0x1C0", "!whole bytes", NULL});
}

TEST(signs_are_bits_on_request)
{
    WITH(.signs = true, bits, {"[1, 1, -1]", "001", NULL}, {"+1 +1 \u22121", "001", NULL},
         {"array([ 1.,  1., -1.])", "001", NULL}, {"+ + -", "001", NULL}, {"++-", "001", NULL},
         {"chip\n1\n1\n-1\n", "001", ""}, {"t,v\n0,1\n1,1\n2,-1\n", "001", ""},
         {"v;t\n1;0,5\n1;1,5\n-1;2,5\n", "001", ""},
         {"1 0 -1", "!column 3: '0' is not a sign", NULL}, {"1 -2", "!not a sign", NULL});
    WITH(.signs = true, lines, {"a,1,-1\n+-+\n---\n", "a=01 010 111", NULL});
    TYPED(bits, {"[1, 1, -1]", "!--signs", NULL}, {"++-", "!--signs", NULL});
}

TEST(dots_end_a_prefix_or_continue_a_line)
{
    WITH(.prefix = true, bits, {"0101...", "0101", NULL}, {"0101 \\ldots", "0101", NULL},
         {"$s = (0, 1, 0, 1, \\dots)$.", "0101", NULL}, {"0 1 0 1 \u2026", "0101", NULL},
         {"0F 0E ...", "0000111100001110", ""}, {"01 ... 01", "!left out", NULL},
         {"...", "!left out", NULL});
    TYPED(bits, {"0101...", "!--prefix", NULL}, {"(0, 1, ...)", "!--prefix", NULL});
    FILES(bits, {"s = [0 0 1 0 ...\n     1 1 1];\n", "0010111", "MATLAB"},
          {"s = ...\n [0, 1, ... % more\n 1, 0];\n", "0110", "MATLAB"},
          {"[0 1\n ...\n 1 0]\n", "!left out", NULL}, {"0 1 ...\n1 0\n", "!left out", NULL});
}

TEST(a_table_may_stand_in_one_pair_of_quotes)
{
    FILES(bits, {"\"bit\n0\n1\n1\n\"", "011", "'bit'"}, {"'0;1,0\n1;0,0\n2;1,0\n'\n", "101", ""},
          {"\"\"\"\nindex,bit\n0,0\n1,1\n2,1\"\"\"\n", "011", "row numbers"},
          {"\u201cRun A\n1,0\n2,0\n3,1\n\u201d", "001", "row numbers"},
          {"\"bit\n0\n2\n\"", "!line 3, column 1", NULL}, {"\"01\"\n\"10\"", "0110", ""});
    FILES(walk, {"`1, 1\n2, 13\n3, 5\n`", "1 13 5", "row numbers"});
    FILES(poly, {"\"Step,poly\n1,x^4+x+1\n\"", "10011", "row numbers"});
    FILES(lines, {"\"a,0011\nb,0101\n\"\n", "a=0011 b=0101", ""});
}

TEST(a_header_may_name_the_index_and_number_the_data)
{
    FILES(bits, {"Smith, J.\nNr,0\n1,1\n2,0\n3,1\n", "101", "numbers the columns"},
          {"Record Length,1400\nStep,0\n0,1\n1,0\n", "10", "numbers the columns"},
          {"No.;0\n1;1\n2;1\n3;0\n", "110", "numbers the columns"},
          {"#,0\n1,1\n2,1\n3,0\n", "110", "numbers the columns"},
          {"time,0\n0.0,1\n0.5,1\n1.5,0\n", "110", "numbers the columns"},
          {"name,0\nAnn,1\nBob,1\nCy,0\n", "110", "numbers the columns"},
          {"index,0,note\n0,1,ok\n1,1,ok\n2,0,ok\n", "110", "numbers the columns"});
    FILES(bits,
          {"Bits, as measured, today\nNo.,bit,note\n1,1,ok\n2,0,ok\n3,1,ok\n", "101", "'bit'"},
          {"Lab 2, group B\nname,bit\nAnn,1\nBob,0\n", "10", "'bit'"});
    WITH(.column = "bit", bits, {"#\tbit\n0\t1\n1\t0\n", "10", "header"},
         {"Lab 2, group B\n#\tbit\n0\t1\n#\tlater\n1\t0\n", "10", "header"});
    FILES(walk, {"Bits, as measured, today\nStep,0\n1,1\n2,13\n3,5", "1 13 5", "row numbers"},
          {"No.,vertex\n0,1\n1,13\n", "1 13", "row numbers"});
}

TEST(decimal_commas_never_part_the_cells)
{
    FILES(bits, {"0;1,0\n1;0,0\n", "10", "decimal"}, {"1\t1,0\n2\t0,0\n", "10", "decimal"},
          {"0 1,0\n1 0,0\n", "10", "decimal"}, {"\"0\",\"1,0\"\n\"1\",\"0,0\"\n", "10", "decimal"},
          {"1,0 \\\\\n0,0 \\\\\n", "10", "decimal"}, {"0,True\n1,False\n", "10", "row numbers"},
          {"1;1,0\n1;0,0\n", "1110", "decimal"},
          {"Order 10, with 1023 bits\n1;0,0\n2;1,0\n3;0,0\n", "010", "decimal"},
          {"Homework 3, Ann Lee\n1 & 0,0 \\\\\n2 & 0,0 \\\\\n3 & 1,0 \\\\\n", "001", "decimal"},
          {"\"0\"|\"0,0\"\n\"1\"|\"0,0\"\n\"2\"|\"1,0\"\n", "001", "decimal"});
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_only_column_of_bits_needs_no_option),
        cmocka_unit_test(a_column_is_chosen_by_name_or_number),
        cmocka_unit_test(each_line_may_have_a_name),
        cmocka_unit_test(a_bad_line_does_not_end_the_reading),
        cmocka_unit_test(a_title_is_the_same_for_one_sequence_and_for_each_line),
        cmocka_unit_test(a_line_with_the_shape_of_a_row_is_a_row),
        cmocka_unit_test(the_size_that_matlab_prints_must_fit),
        cmocka_unit_test(pairs_of_hexadecimal_digits_are_bytes),
        cmocka_unit_test(signs_are_bits_on_request),
        cmocka_unit_test(dots_end_a_prefix_or_continue_a_line),
        cmocka_unit_test(a_table_may_stand_in_one_pair_of_quotes),
        cmocka_unit_test(a_header_may_name_the_index_and_number_the_data),
        cmocka_unit_test(decimal_commas_never_part_the_cells),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
