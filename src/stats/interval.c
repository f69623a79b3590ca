#include "matchtop/stats/interval.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_statistics_double.h>
#include <math.h>

enum { FEWEST_BATCHES = 5, PREFERRED_BATCH_LENGTH = 12 };

size_t Interval_batch_count(double span, double correlation_time) {
    const double length = span / correlation_time;
    if (length < INTERVAL_SHORTEST_SPAN)
        return 1;
    return (size_t)fmin(INTERVAL_MOST_BATCHES,
                        fmax(FEWEST_BATCHES, length / PREFERRED_BATCH_LENGTH));
}

static Ratio total_of(const Ratio *batches, size_t count) {
    Ratio total = {0, 0};
    for (size_t i = 0; i < count; i++) {
        total.numerator += batches[i].numerator;
        total.denominator += batches[i].denominator;
    }
    return total;
}

static double value_of(Ratio ratio) {
    return ratio.denominator > 0 ? ratio.numerator / ratio.denominator : (double)NAN;
}

/* A batch's contribution to the error of the whole ratio, to first order. */
static double influence(Ratio batch, Ratio total) {
    return (batch.numerator - value_of(total) * batch.denominator) / total.denominator;
}

static double half_width(double variance, size_t count) {
    return count < 2 ? (double)NAN : gsl_cdf_tdist_Pinv(0.975, (double)count - 1) * sqrt(variance);
}

/* With `b` NULL this is the estimate of `a` alone. */
Estimate Interval_paired_difference(const Ratio *a, const Ratio *b, size_t count) {
    const Ratio total_a = total_of(a, count);
    const Ratio total_b = b ? total_of(b, count) : (Ratio){0, 1};
    const double value = value_of(total_a) - value_of(total_b);
    if (isnan(value) || count < 2)
        return (Estimate){value, NAN};
    double squares = 0;
    for (size_t i = 0; i < count; i++) {
        const double residual = influence(a[i], total_a) - (b ? influence(b[i], total_b) : 0);
        squares += residual * residual;
    }
    return (Estimate){value, half_width(squares * (double)count / ((double)count - 1), count)};
}

Estimate Interval_ratio(const Ratio *batches, size_t count) {
    return Interval_paired_difference(batches, NULL, count);
}

Estimate Interval_mean(const double *values, size_t count) {
    const double variance = count < 2 ? 0 : gsl_stats_variance(values, 1, count) / (double)count;
    return (Estimate){gsl_stats_mean(values, 1, count), half_width(variance, count)};
}

double Interval_reach(Estimate mean, size_t count) {
    return mean.ci95 * sqrt((double)count + 1);
}
