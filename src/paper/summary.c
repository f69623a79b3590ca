#include "matchtop/paper/summary.h"

#include <inttypes.h>
#include <stdio.h>

#include "matchtop/base/memory.h"
#include "matchtop/base/number.h"

static const Claim *end_of(const Paper *paper) {
    return paper->claims + paper->claim_count;
}

static Label ours_marked(const Claim *claim) {
    return Label_of("%.40s%s", Number_grouped(claim->ours.value, claim->decimals).text,
                    claim->fitted                   ? "*"
                    : claim->ground == GROUND_MODEL ? " "
                                                    : "^");
}

static Sentence footnote(const Paper *paper) {
    bool fitted = false;
    for (const Claim *claim = paper->claims; claim < end_of(paper); claim++)
        fitted |= claim->fitted;
    return Sentence_of(
        "^ On %s%.24s, in place of the paper's private data.%s",
        paper->pool_count > 1 ? "draws of " : "", Pool_title(paper->pools[0]).text,
        fitted ? "\n* The same, and fitted to this very figure, so it confirms nothing." : "");
}

static void write_line(FILE *stream, const char *claim, const char *theirs, const char *ours,
                       const char *verdict) {
    enum { CLAIM_WIDTH = 46, THEIRS_WIDTH = 6, OURS_WIDTH = 8 };
    fprintf(
        stream, "%s%*s%s%*s%s %s\n", claim,
        Number_max(1, CLAIM_WIDTH + THEIRS_WIDTH - (int)(Text_length(claim) + Text_length(theirs))),
        "", theirs, Number_max(1, OURS_WIDTH - (int)Text_length(ours)), "", ours, verdict);
}

char *PaperSummary_text(const Paper *paper) {
    char *text = NULL;
    size_t size = 0;
    FILE *stream = Memory_checked(open_memstream(&text, &size));
    fprintf(stream, "Ashlagi, Nikzad and Strack; limits checked at m = %d; seed %" PRIu64 "\n",
            PAPER_LARGE_M, paper->seed);
    write_line(stream, "claim", "paper", "ours ", "verdict");
    for (const Claim *claim = paper->claims; claim < end_of(paper); claim++)
        write_line(stream, claim->words, Number_grouped(claim->theirs, claim->decimals).text,
                   ours_marked(claim).text, Ruling_name(Claim_ruling(claim)));
    Sentence note = footnote(paper);
    for (char *rest = note.text; rest;) {
        char *line = Text_split(&rest, "\n");
        Text_make_printable(line);
        fprintf(stream, "%s\n", line);
    }
    if (fclose(stream) != 0)
        Memory_exhausted();
    return text;
}

void PaperSummary_add_rows(const Paper *paper, Table *table) {
    static const char *const GROUNDS[] = {"model", "stand-in", "private"};
    for (const Claim *claim = paper->claims; claim < end_of(paper); claim++) {
        Table_add_row(table);
        Table_text(table, "claim", claim->words);
        Table_number(table, "paper", claim->theirs);
        Table_estimate(table, "ours", claim->ours);
        Table_text(table, "verdict", Ruling_name(Claim_ruling(claim)));
        Table_text(table, "fitted", claim->fitted ? "yes" : "no");
        Table_text(table, "ground", GROUNDS[claim->ground]);
        Table_whole(table, "checks", claim->checks);
        Table_whole(table, "checks_met", claim->met);
        Table_text(table, "item", claim->item);
    }
}

void PaperSummary_append_rows(Paper *paper) {
    for (const Claim *claim = paper->claims; claim < end_of(paper); claim++)
        Paper_row(
            paper, Label_of("%s", claim->words), Label_of("verdict"), claim->theirs, claim->ours,
            Label_of("%s%s", Ruling_name(Claim_ruling(claim)), claim->fitted ? ", fitted" : "")
                .text);
}

void PaperSummary_add_slide(Paper *paper) {
    static const Ink INKS[] = {INK_TEXT, INK_BATCHING, INK_WARNING, INK_DIM};
    size_t counts[COUNT_OF(INKS)] = {0};
    for (const Claim *claim = paper->claims; claim < end_of(paper); claim++)
        counts[Claim_ruling(claim)] += claim->ground == GROUND_MODEL;
    Slide *slide =
        Paper_slide(paper, "Of its claims on the model, %zu hold, %zu in part, %zu not",
                    counts[RULING_HOLDS], counts[RULING_IN_PART], counts[RULING_DIFFERS]);
    Slide_say_above(
        slide, VOICE_ROW, INK_DIM,
        Label_of("claim; limits are checked at m = %d\tpaper\tours\tverdict", PAPER_LARGE_M).text);
    for (const Claim *claim = paper->claims; claim < end_of(paper); claim++)
        Slide_say_above(slide, VOICE_ROW, INKS[Claim_ruling(claim)],
                        Sentence_of("%s\t%s\t%s\t%s", claim->words,
                                    Number_grouped(claim->theirs, claim->decimals).text,
                                    ours_marked(claim).text, Ruling_name(Claim_ruling(claim)))
                            .text);
    Sentence note = footnote(paper);
    for (char *rest = note.text; rest;)
        Slide_say_above(slide, VOICE_SMALL, INK_DIM, Text_split(&rest, "\n"));
}
