#include "reading.h"

TEST(lines_and_comments_change_nothing)
{
    FILES(bits, {"01101\n", "01101", NULL}, {"011\r\n01\r\n", "01101", "Joined 2 lines"},
          {"011\r01\r", "01101", "Joined 2 lines"},
          {"\n\n  011\n\t01  \n\n", "01101", "Joined 2 lines"}, {"0\n1\n1\n0\n1", "01101", NULL},
          {"0.0\n1.0\n1.\n0.000000000000000000e+00\n1.000000000000000000E+00\n", "01101", NULL},
          {"0,1,1,\n0,1\n", "01101", "Joined 2 lines"}, {"0;1;1;0;1;;\n;;;\n", "01101", NULL},
          {"0\t1\t1\t0\t1", "01101", NULL}, {"\"0\",\"1\",\"1\",\"0\",\"1\"\r\n", "01101", NULL},
          {"sep=;\r\n0;1;1;0;1\r\n", "01101", NULL},
          {",,\n,0,1,1\n,0,1,\n", "01101", "Joined 2 lines"},
          {"# order 4\n011 # first\n// more\n% and\n/* 1\n1 */ 01", "01101", "Joined 2 lines"},
          {"\ufeff01101\r\n\032", "01101", NULL}, {"s =\n  011\n  01", "01101", "Joined 2 lines"},
          {"s = 0\n1\n1\n0\n1", "01101", NULL},
          {"uint8_t s[] = {\n 0, 1, 1, // 0-2\n 0, 1\n};", "01101", NULL},
          {"ans =\n\n Columns 1 through 4\n\n 0 1 1 0\n\n Column 5\n\n 1\n", "01101", NULL},
          {"[0]\n[1]\n[1]\n[0]\n[1]", "01101", NULL},
          {"False\nTrue\nTrue\nFalse\nTrue", "01101", NULL},
          {" [1] 0 1 1\n [4] 0 1", "01101", "positions that R prints"});
    FILES(poly, {"x^4 +\r\n  x\r\n  + 1\r\n", "10011", NULL},
          {"100\n11\n", "10011", "Joined 2 lines"}, {"x^1\\\n0+1;\n", "10000000001", NULL},
          {"(x+1)\n(x+1)", "101", "Joined the lines"}, {"\"x^4 + x + 1\";;;\n", "10011", NULL});
    FILES(walk, {"1\n13\n5\n", "1 13 5", NULL}, {"1 13\n5 10\n", "1 13 5 10", NULL},
          {"1,13\n13,5\n5,10\n", "1 13 5 10", NULL}, {"1,2\n2,3\n3,6\n", "1 2 3 6", NULL});
    FILES(cycles, {"(6, 3,\n 9)\n(4, 7)\n", "(6 3 9)(4 7)", NULL},
          {"6,3,9\n4,7,\n5,,\n", "(6 3 9)(4 7)(5)", "each line for one cycle"},
          {"6;3;9\n4;7\n", "(6 3 9)(4 7)", "each line"}, {"6\n3\n9\n", "(6 3 9)", NULL});
}

TEST(a_title_is_skipped_and_mentioned)
{
    FILES(bits, {"bit\n0\n1\n1\n", "011", "Skipped line 1"},
          {"x\n0\n1\n1\n", "011", "Skipped line 1"},
          {"\"value\"\n0\n1\n1\n", "011", "Skipped line 1"},
          {"Table 1\n0\n1\n1\n", "011", "Skipped line 1"},
          {"My bits\n\"\"\n0\n1\n1\n", "011", "Skipped line 1"},
          {"n = 4\n0\n1\n1\n", "011", "Skipped line 1"},
          {"Run: 1\n0\n1\n1\n", "011", "Skipped line 1"},
          {"seed = 0001\n0\n1\n1\n", "011", "Skipped line 1"},
          {"15 bits of an m-sequence\n0\n1\n1\n", "011", "Skipped line 1"},
          {"Order 10, with 1023 bits\n0\n1\n1\n", "011", "Skipped line 1"},
          {"Export of 2024-01-10 10:30\n0\n1\n1\n", "011", "Skipped line 1"},
          {"The sequence of x^4+x+1\n0\n1\n1\n", "011", "Skipped line 1"},
          {"Title,,,\n,,,\n0\n1\n1\n", "011", "Skipped line 1"},
          {"序列\n0\n1\n1\n", "011", "Skipped line 1"},
          {"b0,b1,b2\n0,1,1", "011", "Skipped line 1"},
          {"ans =\n\n  1×3 logical array\n\n  0  1  1\n", "011", "Skipped line 3"},
          {"Folge für n\n011", "011", "title or header 'Folge für n'"},
          {"# c\nTitle\n=====\n011", "011", "Skipped line 2"},
          {"A \033[2Jtitle]\n011", "011", "A \\x1b[2Jtitle"});
    FILES(poly, {"polynomial\nx^4+x+1\n", "10011", "Skipped line 1"},
          {"f\nx^4+x+1\n", "10011", "Skipped line 1"}, {"F\nx^4+x+1\n", "10011", "Skipped line 1"},
          {"Generator for n = 4\nx^4+x+1\n", "10011", "Skipped line 1"},
          {"x\n10011", "10011", "Skipped line 1"});
    FILES(walk, {"n = 4\n1 13 5", "1 13 5", "Skipped line 1"},
          {"Date: 2024-01-10\n1 13 5", "1 13 5", "Skipped line 1"},
          {"from,to\n1,13\n13,5\n", "1 13 5", "Skipped line 1"});
    FILES(cycles, {"Example 5\n(6,3)(4,7)", "(6 3)(4 7)", "Skipped line 1"});
}

TEST(damaged_data_is_never_a_title)
{
    FILES(bits, {"01O1\n0101\n", "!data.txt, line 1, column", NULL},
          {"O101\n0101\n", "!data.txt, line 1, column", NULL},
          {"0102011\n0101\n", "!data.txt, line 1, column", NULL},
          {"O\n0101\n", "!data.txt, line 1, column", NULL},
          {"l0l0\n0101\n", "!data.txt, line 1, column", NULL},
          {"x01\n0101\n", "!data.txt, line 1, column", NULL},
          {"a0b11\n0101\n", "!data.txt, line 1, column", NULL},
          {"NaN\n0101\n", "!data.txt, line 1, column", NULL},
          {"0101 oops\n0101\n", "!data.txt, line 1, column", NULL},
          {"bits 0110\n0101\n", "!data.txt, line 1, column", NULL},
          {"seq,0,1,1\n0101\n", "!data.txt, line 1, column", NULL},
          {"bits 0 1\n0101\n", "!data.txt, line 1, column", NULL},
          {"?101\n0101\n", "!data.txt, line 1, column", NULL},
          {"2\n0101\n", "!data.txt, line 1, column", NULL},
          {"True\nFoo\nTrue", "!line 2, column 1", NULL}, {"array([\n0, 1", "!never closed", NULL},
          {"0101\ntitle\n0101", "!data.txt, line 2, column 1: 'title'", NULL},
          {"only a title", "!line 1, column 1", NULL});
    FILES(poly, {"oops x^4\n+x+1", "!line 1, column 1", NULL},
          {"1O\n011", "!line 1, column 2", NULL}, {"x^4+x\nx^2+1", "!line 2, column 1", NULL});
    FILES(walk, {"l, 13, 5\n10, 11", "!line 1, column 1", NULL},
          {"x 13\n5 10", "!line 1, column 1", NULL});
    FILES(cycles, {"(6, E, 9)\n(4, 7)", "!line 1, column 5", NULL});
}

TEST(an_index_column_is_left_out)
{
    FILES(bits, {",0\n0,1\n1,0\n2,1\n", "101", "first column for row numbers"},
          {"\t0\n0\t1\n1\t0\n2\t1\n", "101", "first column for row numbers"},
          {"   0\n0  1\n1  0\n2  1\n", "101", "first column for row numbers"},
          {"\"\",\"x\"\n\"1\",1\n\"2\",0\n\"3\",1\n", "101", "first column for row numbers"},
          {"\"x\"\n\"1\" 1\n\"2\" 0\n\"3\" 1\n", "101", "first column for row numbers"},
          {"index;bit\n0;1\n1;0\n2;1\n", "101", "first column for row numbers"},
          {",0\n0,True\n1,False\n2,True\n", "101", "first column for row numbers"},
          {",0,1,2\n0,1,0,1\n", "101", "first column for row numbers"},
          {"\"\",\"V1\",\"V2\",\"V3\"\n\"1\",1,0,1\n", "101", "first column for row numbers"},
          {",bits\n0,101\n", "101", "first column for row numbers"},
          {"0,1,2\n1,0,1\n", "101", "numbers the columns"},
          {"0  1\n1  0\n2  1\nName: bit, dtype: int64\n", "101", "names the type"},
          {"index,0\n0,1\n1,0\n2,1\n", "101", "numbers the columns"},
          {",0,1\n,1,0\n,2,1\n", "101", "first column for row numbers"},
          {"0 1,0\n1 0,0\n2 1,0\n", "101", "commas for decimal points"},
          {"i & bit \\\\\n\\hline\n0 & 1 \\\\\n1 & 0 \\\\\n2 & 1 \\\\\n", "101", "row numbers"},
          {",bit\n,1\n,0\n", "10", "Skipped line 1"},
          {"0,1\n1,0\n2,1\n4,1", "!line 4: this row is numbered '4' where 3 is due", NULL},
          {"0,1\n1,0\n2,1\n3,\n", "!line 4: column 2 has no value", NULL},
          {"0,1\n1,0\n2,1\n3,1,1\n", "!line 4: this row has more", NULL},
          {"a,b\n0,1\n1,1\n", "!this table has 2 columns", NULL});
    FILES(walk, {"step,vertex\n0,1\n1,2\n2,4\n", "1 2 4", "first column for row numbers"});
    FILES(poly, {",poly\n0,x^4+x+1\n", "10011", "first column for row numbers"});
}

TEST(decimal_commas_need_a_sign)
{
    FILES(bits, {"sep=;\n1,0\n0,0\n1,0\n", "101", "commas for decimal points"},
          {"1,0;0,0;1,0\n", "101", "commas for decimal points"},
          {"\"1,0\"\n\"0,0\"\n\"1,0\"\n", "101", "commas for decimal points"},
          {"1,000e+00\n0,000e+00\n1,000e+00\n", "101", "commas for decimal points"},
          {"0;1,0\n1;0,0\n2;1,0\n", "101", "commas for decimal points"},
          {"index;bit\n0;1,0\n1;0,0\n2;1,0\n", "101", "commas for decimal points"},
          {"0,\"1,0\"\n1,\"0,0\"\n2,\"1,0\"\n", "101", "commas for decimal points"},
          {"1,0\n0,0\n1,0\n", "!may be one number with a decimal comma or two values", NULL},
          {"1,0\n0,1\n", "1001", "2 rows of 2 bits"}, {"1,0\n", "10", NULL});
    FILES(walk, {"1,0\n13,0\n5,0\n", "1 13 5", "commas for decimal points"});
}

TEST(a_lost_cell_is_never_skipped)
{
    FILES(bits, {"bit\n#N/A\n0\n1\n", "!line 2, column 1", NULL},
          {"bit\n#DIV/0!\n0\n1\n", "!line 2, column 1", NULL},
          {"bit\nn/a\n0\n1\n", "!line 2, column 1", NULL},
          {"bit\nabout 1\n0\n1\n", "!line 2, column 1", NULL},
          {"bit\nNaN\n0\n1\n", "!line 2, column 1", NULL},
          {"0\n\"\"\n1\n", "!line 2, column 1: this cell is empty", NULL},
          {"0,1,#VALUE!,1\n0", "!line 1, column 5", NULL},
          {"0,1,#,1\n0", "!line 1, column 5", NULL},
          {"index,bit\n0,\n1,0\n2,1\n", "!line 2: column 2 ('bit') has no value", NULL},
          {"index,bit,note\n0,1,ok\n1,0,ok\n", "!choose one with --column", NULL});
    FILES(walk, {"vertex,step\n1,0\n13,1\n5,2\n", "!this table has 2 columns", NULL});
}

TEST(errors_name_file_line_and_column)
{
    FILES(bits, {"0101\n\n 0121\n", "!data.txt, line 3, column 4: '2' is not a bit", NULL},
          {"0101\r\n\r\n 0121\r\n", "!data.txt, line 3, column 4: '2' is not a bit", NULL},
          {"0101\r\r 0121\r", "!data.txt, line 3, column 4: '2' is not a bit", NULL},
          {"\ufeff2", "!line 1, column 1", NULL},
          {"0,1,1\n0,1,,1,0,1\n", "!line 2, column 5: a value is missing", NULL},
          {"0\n1\n10\n1\n0\n", "!line 3, column 1", NULL},
          {"# nothing\n", "!data.txt is empty but for comments", NULL});
    TYPED(bits, {"01\n0x", "!line 2, column 2", NULL});
}

TEST(says_when_lines_may_be_several_values)
{
    FILES(poly, {"10100100011\n11011000101\n", "1010010001111011000101", "Joined 2 lines"});
    FILES(bits, {"1,0,0\n0,1,0\n0,0,1\n", "100010001", "3 rows of 3 bits as one sequence"},
          {"1 0 0\r\n0 1 0 # b\r\n", "100010", "2 rows of 3 bits"},
          {"0010111\n0011101\n", "00101110011101", "2 rows of 7 bits"},
          {"1,0,0\n0,1\n0,0,1\n", "10001001", "--each"},
          {"1,0,0\n0,1,0\n0\n", "1000100", "--each"});
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lines_and_comments_change_nothing),
        cmocka_unit_test(a_title_is_skipped_and_mentioned),
        cmocka_unit_test(damaged_data_is_never_a_title),
        cmocka_unit_test(an_index_column_is_left_out),
        cmocka_unit_test(decimal_commas_need_a_sign),
        cmocka_unit_test(a_lost_cell_is_never_skipped),
        cmocka_unit_test(errors_name_file_line_and_column),
        cmocka_unit_test(says_when_lines_may_be_several_values),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
