/* Charts of measures against a parameter. */
#ifndef MATCHTOP_FIGURES_CURVES_H
#define MATCHTOP_FIGURES_CURVES_H

#include "matchtop/experiment/what_if.h"
#include "matchtop/figures/marks.h"

/* "T (days)". */
Label Curves_axis_title(Param param);
Chart *Curves_chart(Figure *figure, Param param, Group group, Measure measure);
/* Fits both axes; x is logarithmic if it spans more than a factor of 30. */
void Curves_fit(Chart *chart, Measure measure);
/* A dotted series in the policy's colour. Only a chart's first is in the legend. */
Series *Curves_theory_series(Chart *chart, Policy policy);
Chart *Curves_what_if(Figure *figure, const WhatIf *what_if, Group group, Measure measure);
#endif
