#include "matchtop/ui/terminal/sequence.h"

#include <string.h>

#include "matchtop/base/letters.h"
#include "matchtop/base/memory.h"
#include "matchtop/ui/terminal/reply.h"

void KeyCodes_add(KeyCodes *codes, const char *bytes, Key key) {
    if (!*bytes || strlen(bytes) >= sizeof codes->items->bytes || codes->count == MOST_KEY_CODES)
        return;
    KeyCode *code = &codes->items[codes->count++];
    memcpy(code->bytes, bytes, strlen(bytes) + 1);
    code->key = key;
}

Key KeyCodes_find(const KeyCodes *codes, const char *bytes) {
    for (size_t i = 0; i < codes->count; i++)
        if (Text_same(codes->items[i].bytes, bytes))
            return codes->items[i].key;
    return KEYS_NONE;
}

enum { MOST_NUMBERS = 3, LARGEST_NUMBER = 99999 };

/* As in "1;2D". */
typedef struct {
    int numbers[MOST_NUMBERS];
    int count;
    char final; /* 0 if it has another shape */
} Parameters;

static Parameters parameters_of(const char *text) {
    Parameters found = {.count = Letter_is_digit(*text)};
    for (; found.count > 0 && (Letter_is_digit(*text) || *text == ';'); text++) {
        int *number = &found.numbers[found.count - 1];
        if (*text == ';' ? found.count++ == MOST_NUMBERS : *number > LARGEST_NUMBER)
            return (Parameters){.count = 0};
        if (*text != ';')
            *number = 10 * *number + (*text - '0');
    }
    if (*text && !text[1])
        found.final = *text;
    return found;
}

static Input mouse(int code, int column, int row) {
    enum { LEFT_BUTTON = 0, SHIFT_ALT_CONTROL = 28, WHEEL_UP = 64, WHEEL_DOWN };
    const int button = code & ~SHIFT_ALT_CONTROL;
    const Key key = button == LEFT_BUTTON  ? KEYS_CLICK
                    : button == WHEEL_UP   ? KEYS_WHEEL_UP
                    : button == WHEEL_DOWN ? KEYS_WHEEL_DOWN
                                           : KEYS_NONE;
    return key != KEYS_NONE && column > 0 && row > 0 ? (Input){key, column - 1, row - 1}
                                                     : Input_of(KEYS_NONE);
}

Input Sequence_x10_mouse(const uint8_t report[3]) {
    return mouse(report[0] - ' ', report[1] - ' ', report[2] - ' ');
}

static Key key_by_letter(char final) {
    static const char LETTERS[] = "ABCDHFZPQRSE";
    static const Key KEYS[] = {KEYS_UP,      KEYS_DOWN,    KEYS_RIGHT,    KEYS_LEFT,
                               KEYS_HOME,    KEYS_END,     KEYS_BACK_TAB, KEYS_F1,
                               KEYS_UNKNOWN, KEYS_UNKNOWN, KEYS_UNKNOWN,  KEYS_UNKNOWN};
    const char *found = final ? strchr(LETTERS, final) : NULL;
    return found ? KEYS[found - LETTERS] : KEYS_NONE;
}

static Key key_by_number(int number) {
    enum { F20 = 34, PASTE_START = 200, PASTE_END };
    static const Key KEYS[] = {
        [1] = KEYS_HOME,      [3] = KEYS_DELETE, [4] = KEYS_END, [5] = KEYS_PAGE_UP,
        [6] = KEYS_PAGE_DOWN, [7] = KEYS_HOME,   [8] = KEYS_END, [11] = KEYS_F1};
    if (number == PASTE_START || number == PASTE_END)
        return number == PASTE_START ? KEYS_PASTE_START : KEYS_PASTE_END;
    if (number < (int)COUNT_OF(KEYS) && KEYS[number] != KEYS_NONE)
        return KEYS[number];
    return number > 0 && number <= F20 ? KEYS_UNKNOWN : KEYS_NONE;
}

static Key key_of_keypad(char final) {
    static const char LETTERS[] = "jklmnopqrstuvwxyXMI";
    static const char KEYS[] = "*+,-./0123456789=\n\t";
    const char *found = final ? strchr(LETTERS, final) : NULL;
    return found ? (Key)KEYS[found - LETTERS] : key_by_letter(final);
}

/* `modifiers` is one more than their bits; 0 stands for none too. */
static Key modified(Key key, int modifiers) {
    enum { SHIFT = 1, ALT = 2 };
    const int bits = modifiers > 0 ? modifiers - 1 : 0;
    if (key == KEYS_NONE || bits == 0)
        return key;
    if (bits == SHIFT && (key == KEYS_LEFT || key == KEYS_RIGHT))
        return key == KEYS_LEFT ? KEYS_SHIFT_LEFT : KEYS_SHIFT_RIGHT;
    /* The keypad's signs and digits take Shift on some keyboards. */
    if (bits == SHIFT && (key < KEYS_LEFT || key == KEYS_BACK_TAB))
        return key;
    return bits & ALT ? KEYS_NONE : KEYS_UNKNOWN;
}

static Input control_sequence(const char *text) {
    if (*text == '[') /* the Linux console's F1 to F5 */
        return Input_of(text[1] == 'A' ? KEYS_F1 : KEYS_UNKNOWN);
    if (Text_same(text, "c") || Text_same(text, "d")) /* rxvt's */
        return Input_of(*text == 'd' ? KEYS_SHIFT_LEFT : KEYS_SHIFT_RIGHT);
    const Parameters given = parameters_of(text + (*text == '<'));
    const int *numbers = given.numbers;
    if (*text == '<' || given.count == MOST_NUMBERS)
        return *text == '<' && given.final == 'M' ? mouse(numbers[0], numbers[1], numbers[2])
                                                  : Input_of(KEYS_NONE);
    if (given.final == 'R' && given.count == 2)
        return (Input){KEYS_CURSOR_PLACE, numbers[1] - 1, numbers[0] - 1};
    const Key key = given.final == '~' ? key_by_number(numbers[0])
                    : numbers[0] <= 1  ? key_by_letter(given.final)
                                       : KEYS_NONE;
    return Input_of(modified(key, numbers[1]));
}

Input Sequence_meaning(const char *text) {
    const Input reply = Reply_meaning(text);
    if (reply.key != KEYS_NONE)
        return reply;
    if (*text == '[')
        return control_sequence(text + 1);
    if (*text != 'O')
        return Input_of(KEYS_NONE);
    const Parameters given = parameters_of(text + 1);
    return Input_of(modified(key_of_keypad(given.final), given.numbers[given.count > 1]));
}
