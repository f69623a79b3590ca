#include "matchtop/paper/paper.h"

#include <assert.h>
#include <inttypes.h>
#include <stdarg.h>

#include "matchtop/experiment/sweep.h"

const PaperItem PAPER_ITEMS[] = {
    {"limits", "Large-market limits, and batching's bounds", false, Paper_limits},
    {"stylized", "The stylized table, at one and at two arrivals a day", false, Paper_stylized},
    {"distributions", "Waiting times are exponential", false, Paper_distributions},
    {"sensitivity", "Sensitivity to m, λ and T", false, Paper_sensitivity},
    {"loss-ratio", "Loss against the omniscient matching", false, Paper_loss_ratio},
    {"smm", "Static pools: SMM and FWP", true, Paper_smm},
    {"registry", "The registry table, with T = 7, 30 and 60", true, Paper_registry},
    {"demand", "Over- and under-demanded pairs", true, Paper_demand},
    {"pairs", "Greedy against patient, pair by pair", true, Paper_pairs},
    {"headline", "Greedy, monthly batching and patient, for H and for E", false, Paper_headline},
    {"summary", "A verdict on each claim, on one screen", true, NULL},
    {NULL, NULL, false, NULL},
};

void Paper_row(Paper *paper, Label setting, Label quantity, double theirs, Estimate ours,
               const char *remark) {
    Table *table = &paper->report.results;
    Table_add_row(table);
    Table_text(table, "item", paper->item);
    Table_text(table, "case", setting.text);
    Table_text(table, "quantity", quantity.text);
    Table_number(table, "paper", theirs);
    Table_estimate(table, "ours", ours);
    Table_number(table, "difference", ours.value - theirs);
    Table_text(table, "remark", remark ? remark : "");
}

void Paper_note(Paper *paper, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const Sentence note = Sentence_of_list(format, arguments);
    va_end(arguments);
    Report_note(&paper->report, Sentence_of("%s: %s", paper->item, note.text).text);
}

void Paper_formula_rows(Paper *paper, Label setting, const SweepPoint *point,
                        const Summary *summary) {
    const Prediction formula = Prediction_large_market(&point->scenario.params, summary->policy);
    for (Group group = GROUP_HARD; group <= GROUP_EASY; group++)
        for (Measure measure = MEASURE_MATCH_RATE; measure <= MEASURE_WAITING_TIME; measure++)
            Paper_row(paper, setting, Paper_quantity(group, measure), formula.of[group][measure],
                      summary->estimates[group][measure], TheoryKind_name(formula.kind));
}

Slide *Paper_slide(Paper *paper, const char *format, ...) {
    Slide *slide = Deck_add(&paper->deck);
    va_list arguments;
    va_start(arguments, format);
    Slide_say_above(slide, VOICE_TITLE, INK_TEXT, Sentence_of_list(format, arguments).text);
    va_end(arguments);
    slide->foot =
        Sentence_of("matchtop paper %s, seed %" PRIu64 ", 95%% intervals. After " PAPER_CITATION,
                    paper->item, paper->seed);
    return slide;
}

void Paper_explain(Slide *slide, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    Slide_say_above(slide, VOICE_TEXT, INK_DIM, Sentence_of_list(format, arguments).text);
    va_end(arguments);
}

Claim *Paper_claim(Paper *paper, Claim claim) {
    assert(paper->claim_count < PAPER_MOST_CLAIMS);
    claim.item = paper->item;
    paper->claims[paper->claim_count] = claim;
    return &paper->claims[paper->claim_count++];
}

Estimate Paper_in_unit(Estimate estimate, Measure measure) {
    return (Estimate){MEASURES[measure].scale * estimate.value,
                      MEASURES[measure].scale * estimate.ci95};
}

bool Paper_run(Paper *paper, SweepPoint *points, size_t count, size_t replications,
               bool omniscient) {
    Sweep sweep = {
        .points = points, .count = count, .replications = replications, .omniscient = omniscient};
    paper->interrupted |= !paper->run_sweep(paper->item, &sweep, paper->threads);
    if (paper->interrupted)
        SweepPoints_free(points, count);
    return !paper->interrupted;
}

Label Paper_quantity(Group group, Measure measure) {
    return Label_of("%s %s", Group_name(group), MEASURES[measure].name);
}

Label Paper_pool_title(const Paper *paper) {
    const Label title = Pool_title(paper->pools[0]);
    return paper->pool_count == 1
               ? title
               : Label_of("%.60s, mean of %zu draws", title.text, paper->pool_count);
}
