/* A terminal's bytes as keys, however they are split. */
#include <string.h>

#include "matchtop/stats/random.h"
#include "matchtop/ui/terminal/decoder.h"
#include "unit.h"

/* A decoder on a made-up clock, and the names of what it has given. */
typedef struct {
    Decoder decoder;
    int waited;
    Sentence given;
} Bench;

static void write_down(void *context, Input input) {
    static const char *const OTHERS[] = {"interrupt", "suspend",    "unknown", "undo",
                                         "split",     "(",          ")",       "click",
                                         "wheel-up",  "wheel-down", "place",   "background"};
    Sentence *given = &((Bench *)context)->given;
    if (input.key > KEYS_BACKGROUND) /* test_abilities has those */
        return;
    Sentence_add(given, "%s%s", given->text[0] ? " " : "",
                 input.key >= KEYS_INTERRUPT ? OTHERS[input.key - KEYS_INTERRUPT]
                 : input.key == TEXT_INVALID ? "invalid"
                                             : Key_name(input.key).text);
    if (input.key >= KEYS_CLICK)
        Sentence_add(given, "@%x,%x", (unsigned)input.x, (unsigned)input.y);
}

static void set_up(Bench *bench) {
    *bench = (Bench){.decoder = {.escape_milliseconds = 25, .take = write_down, .context = bench}};
}

static void pass(Bench *bench, int milliseconds) {
    bench->waited += milliseconds;
    for (int patience; (patience = Decoder_patience(&bench->decoder)) != DECODER_NO_HURRY &&
                       patience < bench->waited;) {
        bench->waited -= patience;
        Decoder_time_out(&bench->decoder);
    }
}

static void feed(Bench *bench, char byte) {
    Decoder_feed(&bench->decoder, (uint8_t)byte);
    bench->waited = 0;
}

/* {60} is a pause of that many milliseconds. */
static const char *play(Bench *bench, const char *script) {
    while (*script) {
        char *end = NULL;
        if (*script == '{')
            pass(bench, (int)strtol(script + 1, &end, 10));
        else
            feed(bench, *script);
        script = end ? end + 1 : script + 1;
    }
    return bench->given.text;
}

typedef struct {
    const char *bytes, *meaning;
} Case;

static void assert_cases(const Case *cases, size_t count) {
    for (const Case *one = cases; one < cases + count; one++) {
        Bench bench;
        set_up(&bench);
        if (!Text_same(play(&bench, one->bytes), one->meaning))
            fail_msg("case %td gave \"%s\", not \"%s\"", one - cases, bench.given.text,
                     one->meaning);
    }
}

static const Case WHOLE[] = {
    {"g", "g"},
    {"λ", "λ"},
    {"漢", "漢"},
    {"😀", "😀"},
    {"\r", "Enter"},
    {"\b", "Backspace"},
    {"\025", "Ctrl-U"},
    {"\033OD", "←"},
    {"\033[B", "↓"},
    {"\033[1;2D", "Shift-←"},
    {"\033[c", "Shift-→"},
    {"\033[Z", "Shift-Tab"},
    {"\033OP", "F1"},
    {"\033[[A", "F1"},
    {"\033[11~", "F1"},
    {"\033[6~", "PgDn"},
    {"\033[5~", "PgUp"},
    {"\033[H", "Home"},
    {"\033[1~", "Home"},
    {"\033[7~", "Home"},
    {"\033OF", "End"},
    {"\033[4~", "End"},
    {"\033[3~", "Delete"},
    {"\033Oq", "1"},
    {"\033On", "."},
    {"\033Ou", "5"},
    {"\033Op", "0"},
    {"\033Oy", "9"},
    {"\033Ol", ","},
    {"\033Om", "-"},
    {"\033O2k", "+"},
    {"\033OM", "Enter"},
    {"\033[15~", "unknown"},
    {"\033[1;5D", "unknown"},
    {"\033[[E", "unknown"},
    {"\033[<0;7;4M", "click@6,3"},
    {"\033[<16;300;4M", "click@12b,3"},
    {"\033[<64;5;3M", "wheel-up@4,2"},
    {"\033[<65;6;3M", "wheel-down@5,2"},
    {"\033[M rs", "click@51,52"},
    {"\033[M \xC3\x9B", "click@a2,7a"},
    {"\033[2;3R", "place@2,1"},
    {"\033]11;rgb:1e1e/1e1e/2e2e\033\\", "background@1e1e2e,0"},
    {"\033]11;rgb:f/0/c\a", "background@ff00cc,0"},
};

/* Releases and movements, replies, and the keys of protocols that were not asked for. */
static const char *const NOT_KEYS[] = {
    "\033[<0;7;4m",
    "\033[<35;7;4M",
    "\033[<2;7;4M",
    "\033[M#qe",
    "\033[32;7;4M",
    "\033]10;rgb:eeee/eeee/eeee\033\\",
    "\033]52;c;cmVzZQ==\a",
    "\033]2;Über rests\r\n\033\\",
    "\033_Gi=31;EBADF:bad request\033\\",
    "\033P>|xterm(379) quirks\033\\",
    "\033P1$r0;1m\033\\",
    "\033[?62;4;22c",
    "\033[>41;379;0c",
    "\033[?2004;1$y",
    "\033[4;600;800t",
    "\033[0n",
    "\033[I",
    "\033[O",
    "\033[113;5u",
    "\033[27;5;114~",
    "\033[1;3D",
    "\033[3$",
    "\033[201~",
    "\033[1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1A",
    "\033[99999999999999999999~",
    "\x9B?62c",
    "\302\23510;rgb:e/e/e\302\234",
    "\2201$rq\234",
};

TEST(each_key_report_and_reply_is_one_input) {
    assert_cases(WHOLE, COUNT_OF(WHOLE));
}

TEST(esc_just_before_a_reply_is_the_key) {
    static const Case CASES[] = {
        {"\033\033[2;3R", "Esc place@2,1"},
        {"\033\033\033[2;3R", "Esc Esc place@2,1"},
        {"\033{30}\033[2;3R", "Esc place@2,1"},
        {"\033]11;rgb:f/0/c\033\\\033[2;3R", "background@ff00cc,0 place@2,1"}};
    assert_cases(CASES, COUNT_OF(CASES));
}

TEST(alt_and_a_key_is_nothing) {
    for (int key = ' '; key <= '~'; key++) {
        Bench bench;
        set_up(&bench);
        feed(&bench, '\033');
        feed(&bench, (char)key);
        assert_string_equal(play(&bench, "{3000}q"), "q");
    }
    static const Case CASES[] = {
        {"\033r\033к\033\rq", "q"},
        {"\033\033[Dq", "q"},
        {"\033P{100}q{500}", "q"},
        {"\033X{100}\033[A", "↑"},
        {"\033^rests\033\\\033Xrests\033\\q", "q"},
        {"\033_{100}rests\033\\q", "q"},
        {"\033]lrests\033\\q", "q"},
    };
    assert_cases(CASES, COUNT_OF(CASES));
}

TEST(esc_alone_is_at_once_and_the_keys_after_it_work) {
    static const Case CASES[] = {
        {"\033{24}", ""},
        {"\033{26}", "Esc"},
        {"\033\033{26}", "Esc Esc"},
        {"\033{60}D", "Esc D"},
        {"\033{60}[{500}", "Esc ["},
        {"\033{200}]{200}]", "Esc ] ]"},
        {"\033{200}[{200}q", "Esc [ q"},
        {"\033{200}[{200}\033[A", "Esc [ ↑"},
        {"\033{3000}[D", "Esc [ D"},
        {"\033{60}\033[D", "Esc ←"},
    };
    assert_cases(CASES, COUNT_OF(CASES));
}

TEST(the_tail_of_a_split_key_never_acts_and_escdelay_joins_it) {
    static const Case CASES[] = {
        {"\033{60}OD", "Esc undo split"},     {"\033{1500}[D", "Esc undo split"},
        {"\033{60}[{60}D", "Esc undo split"}, {"\033O{900}D", "←"},
        {"\033[1;{4000}2D", "Shift-←"},
    };
    assert_cases(CASES, COUNT_OF(CASES));
    Bench bench;
    set_up(&bench);
    bench.decoder.escape_milliseconds = 100;
    assert_string_equal(play(&bench, "\033{60}OD\033{101}"), "← Esc");
}

TEST(a_paste_is_text_however_long_it_stalls) {
    static const Case CASES[] = {
        {"\033[200~q{600000}r\033[201~q", "( q r ) q"},
        {"\033[200~2\t5\033[201~", "( 2 invalid 5 )"},
        {"\033[200~\n1\r\n2\r\n\033[201~", "( 1 invalid 2 )"},
        {"\033[200~\033[A\025\177\033[201~", "( invalid invalid invalid )"},
        {"\033[200~a\033]b\033[201~q", "( a invalid ) q"},
        {"\033[200~a\033\033[201~q", "( a ) q"},
        {"\033[200~a\033[M\033[201~q", "( a ) q"},
        {"\033[200~a\033{100}[1mq\033[201~", "( a invalid q )"},
        {"\033{60}[200~q\033{900}[201~q", "Esc undo ( q ) q"},
        {"\033[200~a{900}\033{900}q", "( a ) q"},
    };
    assert_cases(CASES, COUNT_OF(CASES));
}

TEST(what_is_broken_off_costs_no_later_key) {
    static const Case CASES[] = {
        {"\xE9q", "invalid q"},         {"\xA9\xFFq", "invalid invalid q"},
        {"\xED\xA0\x80q", "invalid q"}, {"\033[1;\033[A", "↑"},
        {"\033[1\r", "Enter"},          {"\033]11;r{6000}q", "q"},
        {"\033]11;r\033{900}q", "q"},   {"\033]11;r\033[A", "↑"},
        {"\033]11;r\032", "Ctrl-Z"},
    };
    assert_cases(CASES, COUNT_OF(CASES));
}

TEST(nothing_swallows_ctrl_c) {
    for (const char *const *bytes =
             (const char *const[]){"\033]1\003", "\033[200~\003", "\033\003", NULL};
         *bytes; bytes++) {
        Bench bench;
        set_up(&bench);
        bench.decoder.interrupt = 3;
        assert_non_null(strstr(play(&bench, *bytes), "interrupt"));
    }
}

TEST(the_terminals_own_description_comes_first) {
    Bench bench;
    set_up(&bench);
    KeyCodes_add(&bench.decoder.codes, "\033Ol", '+');
    KeyCodes_add(&bench.decoder.codes, "\033D", KEYS_LEFT);
    KeyCodes_add(&bench.decoder.codes, "\033[M", KEYS_F1);
    KeyCodes_add(&bench.decoder.codes, "\013", KEYS_UP);
    assert_string_equal(play(&bench, "\033Ol\033D\033[M\013q"), "+ ← F1 ↑ q");
}

static void feed_with_pauses(Bench *bench, Random *random, const char *bytes, uint32_t longest) {
    for (; *bytes; bytes++) {
        feed(bench, *bytes);
        if (bytes[1] && Random_below(random, 3) == 0)
            pass(bench, (int)Random_below(random, longest));
    }
}

TEST(any_stream_means_the_same_in_any_pieces_within_escdelay) {
    Random random = Random_seeded(1, STREAM_SUBSETS);
    for (int trial = 0; trial < 2000; trial++) {
        Bench bench;
        Sentence expected = {""};
        set_up(&bench);
        bench.decoder.escape_milliseconds = 1500;
        for (int item = 0; item < 10; item++) {
            const Case *key = &WHOLE[Random_below(&random, COUNT_OF(WHOLE))];
            feed_with_pauses(&bench, &random, NOT_KEYS[Random_below(&random, COUNT_OF(NOT_KEYS))],
                             1500);
            feed_with_pauses(&bench, &random, key->bytes, 1500);
            Sentence_add(&expected, "%s%s", item ? " " : "", key->meaning);
        }
        assert_string_equal(bench.given.text, expected.text);
    }
}

TEST(however_slowly_it_comes_what_is_not_a_key_gives_at_most_an_esc_that_is_taken_back) {
    Random random = Random_seeded(2, STREAM_SUBSETS);
    for (size_t trial = 0; trial < 200 * COUNT_OF(NOT_KEYS); trial++) {
        Bench bench;
        set_up(&bench);
        feed_with_pauses(&bench, &random, NOT_KEYS[trial % COUNT_OF(NOT_KEYS)], 400);
        const char *given = play(&bench, "q");
        assert_string_equal(given + (Text_starts(given, "Esc undo ") ? 9 : 0), "q");
    }
}

TEST(after_any_bytes_esc_and_a_pause_bring_the_keys_back) {
    static const char BYTES[] = "\033\033\033[[O]P_M<;~2001\\\a\xC3\x9C\x9Bq";
    Random random = Random_seeded(3, STREAM_SUBSETS);
    for (int trial = 0; trial < 5000; trial++) {
        Bench bench;
        set_up(&bench);
        play(&bench, trial % 2 ? "\033[200~" : "");
        for (uint32_t left = Random_below(&random, 20); left > 0; left--)
            feed(&bench, BYTES[Random_below(&random, sizeof BYTES - 1)]);
        play(&bench, "{9000}\033{500}");
        bench.given.text[0] = '\0';
        assert_string_equal(play(&bench, "\033[A"), "↑");
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_key_report_and_reply_is_one_input),
        cmocka_unit_test(esc_just_before_a_reply_is_the_key),
        cmocka_unit_test(alt_and_a_key_is_nothing),
        cmocka_unit_test(esc_alone_is_at_once_and_the_keys_after_it_work),
        cmocka_unit_test(the_tail_of_a_split_key_never_acts_and_escdelay_joins_it),
        cmocka_unit_test(a_paste_is_text_however_long_it_stalls),
        cmocka_unit_test(what_is_broken_off_costs_no_later_key),
        cmocka_unit_test(nothing_swallows_ctrl_c),
        cmocka_unit_test(the_terminals_own_description_comes_first),
        cmocka_unit_test(any_stream_means_the_same_in_any_pieces_within_escdelay),
        cmocka_unit_test(
            however_slowly_it_comes_what_is_not_a_key_gives_at_most_an_esc_that_is_taken_back),
        cmocka_unit_test(after_any_bytes_esc_and_a_pause_bring_the_keys_back),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
