/* Quotes and comments. */
#include "matchtop/io/ini.h"
#include "unit.h"

static bool note(void *context, const IniEntry *entry, Error *error) {
    (void)error;
    Sentence_add(context, "<%s>", entry->key ? entry->value : entry->section);
    if (entry->key)
        Sentence_add(context, "<%s>", Ini_plain_value(entry));
    return true;
}

TEST(a_value_as_free_text_and_as_a_plain_one) {
    static const char *const LINES[][2] = {
        {"[one] ; a, b = [c]", "<one>"},
        {"[ two ] # c", "<two>"},
        {"k = a #b ; c", "<a #b><a>"},
        {"k = \"a ; b #c\" ; d", "<a ; b #c><a ; b #c>"},
        {"k = 'a ; #b' # c", "<'a ; #b' # c><a ; #b>"},
        {"k = \"a\"; and so on", "<\"a\"; and so on><\"a\"; and so on>"},
        {"k = \"a\" or \"b\" ; c", "<\"a\" or \"b\"><\"a\" or \"b\">"},
        {"k = 'Tis so ; it's a comment", "<'Tis so><'Tis so>"},
        {"k = #102030", "<#102030><#102030>"},
        {"k =; c", "<><>"},
        {"k = 'a'", "<a><a>"},
        {"k=#1;2#3\t; c", "<#1;2#3><#1;2#3>"},
    };
    for (size_t i = 0; i < COUNT_OF(LINES); i++) {
        Sentence found = {""};
        Error error;
        Label line = Label_of("%s", LINES[i][0]);
        assert_true(Ini_parse("f", line.text, note, &found, &error));
        assert_string_equal(found.text, LINES[i][1]);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_value_as_free_text_and_as_a_plain_one),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
