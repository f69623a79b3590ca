#include "matchtop/base/number.h"

#include <errno.h>
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#define DIGITS "0123456789"

static bool may_group_thousands(const char *text, const char *comma) {
    const char *first = text + strspn(text, "+-");
    return *first != '0' && comma > first && comma - first <= 3 && strspn(comma + 1, DIGITS) == 3 &&
           !comma[4];
}

bool Number_parse(const char *text, double *value, Error *error) {
    Label copy = Label_of("%s", text);
    char *number = Text_trim(copy.text);
    if (!*number)
        return Error_input(error, "the value is empty; give a number such as 1.5");
    char *comma = strchr(number, ',');
    if (comma && may_group_thousands(number, comma))
        return Error_input(
            error, "'%s' is ambiguous; use a point for decimals and nothing between thousands",
            number);
    if (comma)
        *comma = '.';
    char *end = NULL;
    errno = 0;
    const double parsed = strtod(number, &end);
    if (strlen(text) >= sizeof copy.text || number[strspn(number, DIGITS "+-.eE")] || *end)
        return Error_input(error, "'%.40s' is not a number; give one such as 1.5", text);
    if (errno == ERANGE)
        return Error_input(error, "'%.40s' is too %s a number", text,
                           isinf(parsed) ? "large" : "small");
    *value = parsed + 0.0; /* turns -0 into 0 */
    return true;
}

bool Number_parse_whole(const char *text, uint64_t least, uint64_t most, uint64_t *value,
                        Error *error) {
    uint64_t whole = 0;
    bool valid = false;
    double parsed = 0;
    if (*text && !text[strspn(text, DIGITS)]) {
        errno = 0;
        whole = strtoull(text, NULL, 10);
        valid = errno == 0;
    } else if (Number_parse(text, &parsed, error) && parsed >= 0 && parsed <= 0x1p53 &&
               parsed == floor(parsed)) {
        whole = (uint64_t)parsed;
        valid = true;
    }
    if (!valid || whole < least || whole > most)
        return Error_input(error, "'%.40s' is not a whole number from %" PRIu64 " to %" PRIu64,
                           text, least, most);
    *value = whole;
    return true;
}

Label Number_exact(double value) {
    for (int digits = 15; digits < 17; digits++) {
        const Label label = Label_of("%.*g", digits, value);
        if (strtod(label.text, NULL) == value)
            return label;
    }
    return Label_of("%.17g", value);
}

Label Number_grouped(double value, int decimals) {
    if (!isfinite(value))
        return Label_of(NUMBER_MISSING);
    if (fabs(value) >= 1e18 || decimals > 12)
        return Label_of("%.3g", value);
    const Label plain = Label_of("%.*f", decimals, fabs(value));
    const size_t whole_digits = strspn(plain.text, DIGITS);
    Label grouped = {""};
    char *out = grouped.text;
    if (value < 0 && strpbrk(plain.text, "123456789"))
        *out++ = '-';
    for (size_t i = 0; plain.text[i]; i++) {
        if (i > 0 && i < whole_digits && (whole_digits - i) % 3 == 0)
            *out++ = ',';
        *out++ = plain.text[i];
    }
    return grouped;
}

Label Number_counted(double count, const char *noun) {
    const Label number = Number_grouped(count, 0);
    return Label_of("%.30s %s%s", number.text, noun, Text_same(number.text, "1") ? "" : "s");
}

Label Number_day(double moment) {
    return Number_grouped(floor(moment), 0);
}

Label Number_brief(double value) {
    const double size = fabs(value);
    if (size < 0.0005)
        return Label_of("0");
    return Number_grouped(value, size >= 99.95 ? 0 : size >= 9.995 ? 1 : size >= 0.0995 ? 2 : 3);
}

Label Number_percent(double share) {
    if (isnan(share))
        return Label_of(NUMBER_MISSING);
    return Label_of("%s%%", Number_grouped(100 * share, share >= 0.9995 ? 0 : 1).text);
}

double Number_round(double value, int digits) {
    return strtod(Label_of("%.*g", digits, value).text, NULL);
}

double Number_round_step(double value) {
    const double power = pow(10, floor(log10(value)));
    const double leading = value / power * (1 - 1e-9);
    return power * (leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10);
}
