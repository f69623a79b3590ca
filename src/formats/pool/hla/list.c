#include "matchtop/formats/pool/hla/list.h"

#include <stdlib.h>
#include <string.h>

#include "matchtop/base/letters.h"
#include "matchtop/base/memory.h"
#include "matchtop/formats/pool/hla/words.h"

#define SEPARATORS " \t\n,;|/\\+&=@~^()[]{}<>'\""

typedef struct {
    HlaColumn column;
    HlaTaker taker;
    HlaPrefix prefix;  /* that a bare number takes */
    HlaName held;      /* the last name, which what follows may still change */
    const char *locus; /* a word such as DR, until a number follows it */
    const char *last_word;
    char separator; /* the last before this word, other than a space */
    bool in_remark, after_mfi, has_begun;
} Scanner;

static void release(Scanner *scanner) {
    if (scanner->held.locus != LOCUS_NONE)
        scanner->taker.take(scanner->taker.context, scanner->held,
                            HlaName_spell(scanner->held).text);
    if (scanner->locus)
        scanner->taker.take(scanner->taker.context, (HlaName){.locus = LOCUS_NONE}, scanner->locus);
    scanner->held.locus = LOCUS_NONE;
    scanner->locus = NULL;
}

static void hold(Scanner *scanner, HlaName name) {
    release(scanner);
    scanner->held = name;
    scanner->has_begun = true;
    scanner->after_mfi = false;
}

static const char *skip_label(const char *word) {
    static const char *const LABELS[] = {"ANTI", "HLA"};
    for (size_t i = 0; i < COUNT_OF(LABELS); i++)
        if (Text_starts(word, LABELS[i]))
            word += strlen(LABELS[i]) + strspn(word + strlen(LABELS[i]), "-_:");
    return word;
}

static bool is_end_of_name(const char *rest) {
    return !*rest || (*rest == ':' && !rest[strspn(rest, ":.0123456789")]);
}

/* A word may hold several, as in A1-B8-DR3. With no scanner it only checks. */
static bool take_names(Scanner *scanner, const char *word) {
    HlaPrefix prefix;
    HlaName name;
    do {
        word = skip_label(word);
        if (!HlaName_take(&word, &prefix, &name))
            return false;
        if (scanner) {
            hold(scanner, name);
            scanner->prefix = prefix;
        }
        if (*word && strchr("-_.", *word) && Letter_is_alpha(word[1]))
            word++;
    } while (!is_end_of_name(word));
    return true;
}

static bool is_mfi(const Scanner *scanner, const char *word, size_t digits) {
    if (scanner->after_mfi || (scanner->separator && strchr("=@<>", scanner->separator)) ||
        *word == ':')
        return true;
    if (word[digits] == ':' || *word == '0' || *word == '*' || !scanner->has_begun)
        return false;
    if (digits == 3)
        return scanner->prefix.locus != LOCUS_DP && !Text_same(word, "103") &&
               !(scanner->separator == '/' && scanner->held.second);
    /* Only the likes of A*0201 are followed by the likes of 2402. */
    return digits > 4 || word[digits] == '.' ||
           (digits == 4 &&
            !(scanner->separator && scanner->held.second && !strchr(scanner->last_word, ':')));
}

/* The 2 of A1,2; or a number that only remarks on the name before. */
static bool take_number(Scanner *scanner, const char *word) {
    const size_t digits = strspn(word, "0123456789");
    const HlaName held = scanner->held;
    if (scanner->prefix.locus == LOCUS_NONE || !Letter_is_digit(word[strspn(word, "*:")]))
        return false;
    if (!scanner->locus && is_mfi(scanner, word, digits))
        return true;
    if (scanner->prefix.locus == LOCUS_DR && digits == 1 && strchr("1345", *word) &&
        (word[1] == '*' || (scanner->prefix.antigen && !held.first && *word != '1')))
        return take_names(scanner, Label_of("DRB%.40s", word).text);
    /* A spreadsheet drops the zero of 0201. */
    const bool lost_zero = digits == 3 && !word[3] && !scanner->has_begun && !scanner->locus &&
                           !Text_same(word, "103") &&
                           (scanner->prefix.locus != LOCUS_DP || Text_same(word + 1, "01"));
    const Label number = Label_of("%s%.90s", lost_zero ? "0" : "", word);
    HlaName name;
    const char *rest = number.text;
    if (!HlaName_take_number(&rest, scanner->prefix, &name) || !is_end_of_name(rest))
        return scanner->in_remark;
    if (scanner->in_remark && !scanner->locus && !name.second) {
        if (HlaName_refines(name, held))
            scanner->held = name;
        return true;
    }
    if (scanner->separator == '/' && held.locus != LOCUS_NONE && held.second && !name.second &&
        *word != '*')
        name = HlaName_sibling(held, (uint16_t)strtoul(word, NULL, 10));
    scanner->locus = NULL;
    hold(scanner, name);
    return true;
}

static bool take_locus(Scanner *scanner, const char *word) {
    const char *rest = skip_label(word);
    HlaPrefix prefix;
    if (!HlaPrefix_take(&rest, &prefix) || rest[strspn(rest, "*:-")])
        return false;
    release(scanner);
    scanner->prefix = prefix;
    /* With no number, "A" may be a name of the user's own, but "A:" is an empty list. */
    scanner->locus = word;
    return true;
}

static bool take_answer(Scanner *scanner, const char *word) {
    static const char *const YES[] = {"1",        "Y", "YES", "TRUE",    "POS",
                                      "POSITIVE", "P", "X",   "PRESENT", NULL};
    static const char *const NO[] = {"0", "00", "N", "X", "XX", NULL};
    const HlaColumn column = scanner->column;
    if (column.antigen && HlaWord_is_among(word, YES) && !scanner->has_begun) {
        hold(scanner, (HlaName){.locus = column.prefix.locus, .antigen = column.antigen});
        return true;
    }
    return column.prefix.locus != LOCUS_NONE && HlaWord_is_among(word, NO);
}

static bool take_word(Scanner *scanner, const char *word, Error *error) {
    const bool positive = Text_same(word, "POS") || Text_same(word, "POSITIVE");
    if (take_answer(scanner, word) || take_number(scanner, word) ||
        (positive && scanner->has_begun))
        return true;
    if (positive || HlaWord_means_untyped(word))
        return Error_input(error, "which stands for no typing, so compatibility cannot be told; "
                                  "fill it in, or leave the row out");
    if (scanner->column.prefix.locus != LOCUS_NONE && Letter_is_digit(*word) && !scanner->has_begun)
        return Error_input(error, "which a spreadsheet may have made a time or a date of; format "
                                  "the column as text, and type it again");
    if (scanner->locus && strchr(scanner->locus, ':'))
        scanner->locus = NULL;
    if (take_names(NULL, word)) {
        take_names(scanner, word);
        if (Text_same(scanner->last_word, "NO") && !scanner->separator)
            scanner->held.locus = LOCUS_NONE;
        return true;
    }
    if (take_locus(scanner, word))
        return true;
    /* As in "Bw4 negative". */
    if (Text_starts(word, "NEG") && HlaWord_means_nothing(word) &&
        (!scanner->separator || scanner->in_remark))
        scanner->held.locus = LOCUS_NONE;
    scanner->after_mfi |= Text_starts(word, "MFI");
    if (HlaWord_means_nothing(skip_label(word)) || Text_starts(word, "MFI") || scanner->in_remark)
        return true;
    release(scanner);
    scanner->prefix = scanner->column.prefix;
    scanner->taker.take(scanner->taker.context, (HlaName){.locus = LOCUS_NONE}, word);
    return true;
}

static void take_separator(Scanner *scanner, char separator) {
    if (separator == '(' || separator == '[')
        scanner->in_remark |= scanner->held.locus != LOCUS_NONE && !scanner->separator;
    else if (separator == ')' || separator == ']')
        scanner->in_remark = false;
    if (separator != ' ')
        scanner->separator = separator;
}

bool HlaList_read(const char *cell, HlaColumn column, HlaTaker taker, Error *error) {
    Scanner scanner = {.column = column, .taker = taker, .prefix = column.prefix, .last_word = ""};
    char *text = HlaWords_tidied(column.antigen && Text_same(cell, "+") ? "yes" : cell);
    bool valid = true;
    for (char *word = text; valid && *word;) {
        size_t length = strcspn(word, SEPARATORS);
        const char separator = word[length];
        char *next = word + length + (separator != '\0');
        while (length && word[length - 1] == '.')
            length--;
        word[length] = '\0';
        /* A colon alone comes before an MFI, as in {'A2': 5400}. */
        if (Text_same(word, ":")) {
            scanner.separator = '=';
        } else if (length) {
            valid = take_word(&scanner, word, error);
            scanner.last_word = word;
            scanner.separator = '\0';
        }
        take_separator(&scanner, separator);
        word = next;
    }
    if (scanner.locus && strchr(scanner.locus, ':'))
        scanner.locus = NULL;
    release(&scanner);
    free(text);
    return valid;
}

typedef struct {
    size_t hla, others;
} Count;

static void count_name(void *context, HlaName name, const char *text) {
    (void)text;
    Count *count = context;
    ++*(name.locus == LOCUS_NONE ? &count->others : &count->hla);
}

bool HlaList_is_pure(const char *cell) {
    Count count = {0, 0};
    Error no_matter;
    return HlaList_read(cell, (HlaColumn){.antigen = 0}, (HlaTaker){count_name, &count},
                        &no_matter) &&
           count.hla && !count.others;
}
