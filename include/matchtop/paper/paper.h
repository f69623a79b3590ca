/* The results of Ashlagi, Nikzad and Strack, "Matching in Dynamic Imbalanced Markets", computed
 * afresh and set beside the values that the paper gives. */
#ifndef MATCHTOP_PAPER_PAPER_H
#define MATCHTOP_PAPER_PAPER_H

#include "matchtop/experiment/sweep.h"
#include "matchtop/figures/curves.h"
#include "matchtop/report/report.h"

#define REGISTRY_RATES 7
#define REGISTRY_POLICIES 5
#define PAPER_MOST_DRAWS 16

typedef struct {
    Estimate of[REGISTRY_RATES][REGISTRY_POLICIES][GROUP_COUNT][MEASURE_COUNT];
} RegistryRuns;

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
    Figure figure;
} Paper;

typedef struct {
    const char *name, *title;
    bool uses_pool;
    void (*compute)(Paper *paper);
} PaperItem;

/* Ends in one without a name. */
extern const PaperItem PAPER_ITEMS[];

/* For items. `theirs` is NAN where the paper gives no number; `remark` may be NULL. */
void Paper_row(Paper *paper, Label setting, Label quantity, double theirs, Estimate ours,
               const char *remark);
void Paper_note(Paper *paper, const char *format, ...) PRINTF_LIKE(2);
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

#endif
