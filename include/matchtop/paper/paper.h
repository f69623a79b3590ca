/* The results of Ashlagi, Nikzad and Strack, "Matching in Dynamic Imbalanced Markets", computed
 * afresh and set beside the values that the paper gives. */
#ifndef MATCHTOP_PAPER_PAPER_H
#define MATCHTOP_PAPER_PAPER_H

#include "matchtop/chart/deck.h"
#include "matchtop/experiment/sweep.h"
#include "matchtop/figures/curves.h"
#include "matchtop/paper/claim.h"
#include "matchtop/report/report.h"

#define PAPER_CITATION "Ashlagi, Nikzad and Strack, \"Matching in Dynamic Imbalanced Markets\""
#define PAPER_LARGE_M 20 /* at which limits are checked */
#define PAPER_MOST_DRAWS 16
#define PAPER_MOST_CLAIMS 19 /* so that the summary fits one screen */

typedef struct RegistryRuns RegistryRuns;

typedef struct {
    uint64_t seed;
    unsigned threads;
    /* Sweep_run, in whatever way the caller shows progress. */
    bool (*run_sweep)(const char *title, Sweep *sweep, unsigned threads);
    Pool *pools[PAPER_MOST_DRAWS]; /* draws of a built-in pool, or one from a file */
    size_t pool_count;
    RegistryRuns *registry; /* shared by the items that need it; NULL until then */
    const char *item;       /* being computed */
    bool interrupted;
    Report report;
    Deck deck;
    Claim claims[PAPER_MOST_CLAIMS];
    size_t claim_count;
} Paper;

typedef struct {
    const char *name, *title;
    bool uses_pool;
    void (*compute)(Paper *paper); /* NULL for the summary, which needs all the others */
} PaperItem;

/* Ends in one without a name. */
extern const PaperItem PAPER_ITEMS[];

/* For items. `theirs` is NAN where the paper gives no number; `remark` may be NULL. */
void Paper_row(Paper *paper, Label setting, Label quantity, double theirs, Estimate ours,
               const char *remark);
void Paper_note(Paper *paper, const char *format, ...) PRINTF_LIKE(2);
/* Simulated H and E figures beside the paper's formulas. */
void Paper_formula_rows(Paper *paper, Label setting, const SweepPoint *point,
                        const Summary *summary);
/* Its title states the finding, and the line under that the setting. */
Slide *Paper_slide(Paper *paper, const char *format, ...) PRINTF_LIKE(2);
void Paper_explain(Slide *slide, const char *format, ...) PRINTF_LIKE(2);
/* Returns its place in the list, for the checks to be made on. */
Claim *Paper_claim(Paper *paper, Claim claim);
/* In the measure's unit, so a share in percent. */
Estimate Paper_in_unit(Estimate estimate, Measure measure);
/* False if interrupted. Otherwise the points are the caller's to free. */
bool Paper_run(Paper *paper, SweepPoint *points, size_t count, size_t replications,
               bool omniscient);
/* "H match_rate". */
Label Paper_quantity(Group group, Measure measure);
/* Names the pools, and says if they are synthetic. */
Label Paper_pool_title(const Paper *paper);

void Paper_limits(Paper *paper);
void Paper_stylized(Paper *paper);
void Paper_distributions(Paper *paper);
void Paper_sensitivity(Paper *paper);
void Paper_loss_ratio(Paper *paper);
void Paper_smm(Paper *paper);
void Paper_registry(Paper *paper);
void Paper_demand(Paper *paper);
void Paper_pairs(Paper *paper);
void Paper_headline(Paper *paper);

#endif
