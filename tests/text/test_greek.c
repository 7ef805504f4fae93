/* Gamma and Psi as letters, and what must stay as it is. */
#include "gammawalk/text/greek.h"
#include "support/check.h"

#include <string.h>

static void check(const char *text, const char *typed, const char *expected)
{
    gw_buffer out = {0};
    gw_put_greek(&out, text, strlen(text), typed);
    assert_string_equal(gw_buffer_text(&out), expected);
    gw_buffer_clear(&out);
}

TEST(the_names_become_letters)
{
    check("Gamma_4: Psi, G_Psi (Psi's) and Gamma_n.\n", "", "Γ_4: Ψ, G_Ψ (Ψ's) and Γ_n.\n");
    check("", "", "");
    check("Psi", "", "Ψ");
}

TEST(longer_words_and_commands_stay)
{
    const char *const text = "gammawalk Gammawalk psi Psion MyPsi Psi2 Psié Gamm";
    check(text, "", text);
}

TEST(columns_stay_aligned)
{
    check("Psi     C1 C2\nG_Psi   Gamma_4  x\nwalk    1 2 3 4  x\n", "",
          "Ψ       C1 C2\nG_Ψ     Γ_4      x\nwalk    1 2 3 4  x\n");
    check("In Gamma_4\n==========\n----\n", "", "In Γ_4\n======\n----\n");
}

TEST(the_users_own_text_stays)
{
    const char *const text = "Psi.gw Gamma_4.svg out/Psi Psi/a 'Gamma_4' \"Psi\" ~Psi";
    check(text, "", text);
    check("Skipped 'my Psi and Gamma runs', but Psi's is Psi.", "",
          "Skipped 'my Psi and Gamma runs', but Ψ's is Ψ.");
    check("Wrote Psi. Gamma_4 has G_Psi.", "save Psi", "Wrote Psi. Γ_4 has G_Ψ.");
    check("Loaded my Psi notes.", "load 'my Psi notes'", "Loaded my Psi notes.");
    check("Gamma_4: wrote Gamma_4.gw.", "save Gamma_4.gw", "Γ_4: wrote Gamma_4.gw.");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_names_become_letters),
        cmocka_unit_test(longer_words_and_commands_stay),
        cmocka_unit_test(columns_stay_aligned),
        cmocka_unit_test(the_users_own_text_stays),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
