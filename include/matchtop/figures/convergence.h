/* Charts of the live market closing in on theory. */
#ifndef MATCHTOP_FIGURES_CONVERGENCE_H
#define MATCHTOP_FIGURES_CONVERGENCE_H

#include "matchtop/figures/timeline.h"
#include "matchtop/theory/chain.h"

/* Pool sizes since the last change against the mean path, for one type or, with TYPE_COUNT, both.
 */
Chart *Convergence_path(Figure *figure, const LiveRun *live, Type type);
Chart *Convergence_estimate(Figure *figure, const LiveRun *live, Type type, Measure measure,
                            const Prediction *theory);
Chart *Convergence_size_law(Figure *figure, const LiveRun *live, Type type, const SizeLaw *exact,
                            int most_bars);
Chart *Convergence_cdfs(Figure *figure, const LiveRun *live, Type type, const Prediction *theory);

#endif
