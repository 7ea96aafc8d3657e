#include "geometry/formats/snap.h"

enum {
    /* The tolerance is the largest number over 2 to these powers: 256 units in the last place of a
     * double, which sums and 15 printed digits need, and 2 in that of a single. */
    DOUBLE_BITS = 44,
    SINGLE_BITS = 22,
    /* A step is at least so many tolerances, so that a number is seldom near a line by chance. */
    MARGIN = 1000,
    /* The steps that the narrowest gap between two coordinates may have. */
    MOST_STEPS_IN_GAP = 4096,
    /* The errors of a fitted origin and step, and of rounding both, add up to fewer tolerances. */
    FITTED_TOLERANCES = 8,
    KEY_BITS = 61
};

static Count magnitude(Count value) {
    return value < 0 ? -value : value;
}

/* 10^-decimals. */
static Coord unit_of(int decimals) {
    Coord unit = 1;
    for (int i = decimals; i < DECIMALS_LIMIT; i++)
        unit *= 10;
    return unit;
}

static Count rounded_quotient(Count dividend, Count divisor) {
    assert(divisor > 0);
    return (dividend + (dividend < 0 ? -divisor : divisor) / 2) / divisor;
}

void snap_survey_add(SnapSurvey *survey, Axis axis, Count value, const Decimal *exact) {
    int decimals = exact ? exact->decimals : DECIMALS_LIMIT + 1;
    if (decimals > survey->most_decimals)
        survey->most_decimals = decimals;
    if (magnitude(value) > survey->largest)
        survey->largest = magnitude(value);
    if (!survey->samples[axis].count || array_last(&survey->samples[axis]).value != value)
        array_push(&survey->samples[axis],
                   (SnapSample){.value = value, .is_long = !exact || snap_is_long(*exact)});
}

void snap_survey_free(SnapSurvey *survey) {
    for (Axis axis = AXIS_X; axis < AXES; axis++)
        array_free(&survey->samples[axis]);
}

static bool has_rounded_numbers(const SnapSurvey *survey) {
    return survey->most_decimals > DECIMALS_LIMIT;
}

static Count tolerance_of(const SnapSurvey *survey, int bits) {
    return (survey->largest >> bits) + has_rounded_numbers(survey);
}

static bool can_hold(const SnapSurvey *survey, int decimals) {
    return decimals <= DECIMALS_LIMIT && survey->largest <= (Count)COORD_LIMIT * unit_of(decimals);
}

static Count nearest_line(const SnapGrid *grid, Coord unit, Axis axis, Count value) {
    Count steps =
        rounded_quotient(value - (Count)grid->origin[axis] * unit, (Count)grid->step * unit);
    return grid->origin[axis] + steps * grid->step;
}

Decimal snap_to_grid(const SnapGrid *grid, Axis axis, Count value) {
    Decimal line = {(Coord)nearest_line(grid, unit_of(grid->decimals), axis, value),
                    grid->decimals};
    for (; line.decimals > 0 && line.digits % 10 == 0; line.decimals--)
        line.digits /= 10;
    return line;
}

/* The coarsest of 1, 0.1, 0.01 and so on that the long numbers are near and the short ones on. */
static SnapResult find_decimal_grid(const SnapSurvey *survey, Count tolerance, SnapGrid *grid) {
    *grid = (SnapGrid){.step = 1};
    Coord unit = unit_of(0);
    if (unit < MARGIN * tolerance || survey->largest < MARGIN * tolerance)
        return SNAP_NO_GRID;
    bool moves = has_rounded_numbers(survey);
    for (Axis axis = AXIS_X; axis < AXES; axis++) {
        for (size_t i = 0; i < survey->samples[axis].count; i++) {
            SnapSample sample = survey->samples[axis].items[i];
            Count miss;
            while ((miss = magnitude(sample.value - rounded_quotient(sample.value, unit) * unit)) >
                   (sample.is_long ? tolerance : 0)) {
                grid->decimals++;
                unit /= 10;
                if (unit < MARGIN * tolerance)
                    return SNAP_NO_GRID;
            }
            moves = moves || miss > 0;
        }
    }
    return moves ? SNAP_FOUND : SNAP_NEEDLESS;
}

static bool has_single_precision(const SnapSurvey *survey) {
    double tolerance = (double)tolerance_of(survey, DOUBLE_BITS), one = (double)unit_of(0);
    for (Axis axis = AXIS_X; axis < AXES; axis++) {
        for (size_t i = 0; i < survey->samples[axis].count; i++) {
            double value = (double)survey->samples[axis].items[i].value;
            double miss = (double)(float)(value / one) * one - value;
            if (miss > tolerance || miss < -tolerance)
                return false;
        }
    }
    return true;
}

static bool is_exactly_on_grid(const SnapSurvey *survey, Count least_step) {
    if (!can_hold(survey, survey->most_decimals))
        return false;
    Count step = 0;
    for (Axis axis = AXIS_X; axis < AXES; axis++) {
        const SnapSample *samples = survey->samples[axis].items;
        for (size_t i = 1; i < survey->samples[axis].count; i++) {
            for (Count rest = magnitude(samples[i].value - samples[0].value); rest > 0;) {
                Count remainder = step % rest;
                step = rest;
                rest = remainder;
            }
            if (step > 0 && step < least_step)
                return false;
        }
    }
    return true;
}

/* Sorts the samples by keys that drop the low `shift` bits, and gives in that unit the distinct
 * gaps between neighbours that are more than noise, from the narrowest. */
static CoordList sorted_gaps(SnapSurvey *survey, int shift, Count tolerance) {
    CoordList gaps = {0};
    for (Axis axis = AXIS_X; axis < AXES; axis++) {
        SnapSample *samples = survey->samples[axis].items;
        size_t count = survey->samples[axis].count;
        for (size_t i = 0; i < count; i++)
            samples[i].key = (int64_t)(samples[i].value >> shift);
        sort_by_key(samples, count, sizeof *samples, offsetof(SnapSample, key));
        for (size_t i = 1; i < count; i++)
            if (samples[i].value - samples[i - 1].value > 2 * tolerance)
                array_push(&gaps, samples[i].key - samples[i - 1].key);
    }
    sort_by_key(gaps.items, gaps.count, sizeof *gaps.items, 0);
    size_t distinct = 0;
    for (size_t i = 0; i < gaps.count; i++)
        if (i == 0 || gaps.items[i] != gaps.items[distinct - 1])
            gaps.items[distinct++] = gaps.items[i];
    gaps.count = distinct;
    return gaps;
}

/* The step if the narrowest gap has `parts` of them and every gap a whole number; else 0. Each gap
 * measures the step more finely for the next. More parts mean more tries, so they must fit better.
 */
static double step_of_gaps(const CoordList *gaps, int parts, double tolerance) {
    double steps = parts, step = (double)gaps->items[0] / steps;
    if (step < MARGIN * tolerance)
        return 0;
    for (size_t i = 1; i < gaps->count; i++) {
        double gap = (double)gaps->items[i];
        double more_steps = (double)(int64_t)(gap / step + 0.5);
        double miss = gap > more_steps * step ? gap - more_steps * step : more_steps * step - gap;
        if (miss > 2 * tolerance * (1 + more_steps / steps) || miss * parts * MARGIN > step)
            return 0;
        steps = more_steps;
        step = gap / steps;
    }
    return step;
}

/* 0 if there is none. Sorts the samples. */
static Count estimate_step(SnapSurvey *survey, Count tolerance) {
    int shift = 0;
    while (survey->largest >> shift >> KEY_BITS)
        shift++;
    SCRATCH CoordList gaps = sorted_gaps(survey, shift, tolerance);
    double step = 0;
    for (int parts = 1; gaps.count && step == 0 && parts <= MOST_STEPS_IN_GAP; parts++) {
        stop_point();
        step = step_of_gaps(&gaps, parts, (double)coord_max((Coord)(tolerance >> shift), 1));
    }
    return (Count)step << shift;
}

/* The number with the fewest decimals within `slack`, or else with the most that can be held. */
static Decimal simplest_near(const SnapSurvey *survey, Count value, Count slack) {
    for (int decimals = 0;; decimals++) {
        Count digits = rounded_quotient(value, unit_of(decimals));
        if (magnitude(digits * unit_of(decimals) - value) <= slack ||
            !can_hold(survey, decimals + 1))
            return (Decimal){(Coord)digits, decimals};
    }
}

/* Measured across both axes, whose samples are sorted. */
static Decimal fitted_step(const SnapSurvey *survey, Count estimate, Count tolerance) {
    Count length = 0, steps = 0;
    for (Axis axis = AXIS_X; axis < AXES; axis++) {
        const SnapSample *samples = survey->samples[axis].items;
        for (size_t i = 1; i < survey->samples[axis].count; i++) {
            length += samples[i].value - samples[i - 1].value;
            steps += rounded_quotient(samples[i].value - samples[i - 1].value, estimate);
        }
    }
    return simplest_near(survey, rounded_quotient(length, steps), 2 * tolerance / steps);
}

/* A short number if there is one, so that it stays as it is. */
static Decimal fitted_origin(const SnapSurvey *survey, Axis axis, Count tolerance) {
    const SnapSample *samples = survey->samples[axis].items;
    for (size_t i = 0; i < survey->samples[axis].count; i++)
        if (!samples[i].is_long)
            return simplest_near(survey, samples[i].value, 0);
    return simplest_near(survey, samples[0].value, tolerance);
}

/* Whether all the sorted samples are near lines, and no two short ones near the same. */
static bool fits_grid(const SnapSurvey *survey, const SnapGrid *grid, Count tolerance) {
    Coord unit = unit_of(grid->decimals);
    for (Axis axis = AXIS_X; axis < AXES; axis++) {
        const SnapSample *last_short = NULL;
        for (size_t i = 0; i < survey->samples[axis].count; i++) {
            const SnapSample *sample = &survey->samples[axis].items[i];
            Count line = nearest_line(grid, unit, axis, sample->value);
            if (magnitude(line) > COORD_LIMIT || magnitude(line * unit - sample->value) > tolerance)
                return false;
            if (sample->is_long)
                continue;
            if (last_short && last_short->value != sample->value &&
                sample->value - last_short->value <= 2 * tolerance)
                return false;
            last_short = sample;
        }
    }
    return true;
}

/* Any origin and step, such as the 1/3600 of a degree of a height map. */
static bool fit_grid(SnapSurvey *survey, Count tolerance, SnapGrid *grid) {
    Count estimate = estimate_step(survey, tolerance);
    if (estimate == 0)
        return false;
    Decimal step = fitted_step(survey, estimate, tolerance);
    Decimal x = fitted_origin(survey, AXIS_X, tolerance);
    Decimal y = fitted_origin(survey, AXIS_Y, tolerance);
    grid->decimals = (int)coord_max(step.decimals, coord_max(x.decimals, y.decimals));
    return step.digits > 0 && decimal_to_coord(step, grid->decimals, &grid->step) &&
           decimal_to_coord(x, grid->decimals, &grid->origin[AXIS_X]) &&
           decimal_to_coord(y, grid->decimals, &grid->origin[AXIS_Y]) &&
           fits_grid(survey, grid, FITTED_TOLERANCES * tolerance);
}

SnapResult snap_find_grid(SnapSurvey *survey, SnapGrid *grid) {
    if (!survey->samples[AXIS_X].count || !survey->samples[AXIS_Y].count)
        return SNAP_NEEDLESS;
    SnapResult result = find_decimal_grid(survey, tolerance_of(survey, DOUBLE_BITS), grid);
    if (result != SNAP_NO_GRID)
        return result;
    stop_point();
    bool is_single = has_single_precision(survey);
    Count tolerance = tolerance_of(survey, is_single ? SINGLE_BITS : DOUBLE_BITS);
    if (is_exactly_on_grid(survey, MARGIN * tolerance))
        return SNAP_NEEDLESS;
    if (is_single && find_decimal_grid(survey, tolerance, grid) == SNAP_FOUND)
        return SNAP_FOUND;
    return fit_grid(survey, tolerance, grid) ? SNAP_FOUND : SNAP_NO_GRID;
}
