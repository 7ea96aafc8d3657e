/* Finds the grid that coordinates had before they went through floating point. Linear in a
 * radix sort of the numbers.
 *
 * Steps of 1, 0.1, 0.01 and so on are tried first, and then only long numbers move. Otherwise a
 * step and an origin are fitted. A step such as 1/3600 is rounded to a decimal, so that any number
 * may then move by a few tolerances.
 *
 * Floating point only proposes a grid. Whether every number is near it is decided in integers. */
#ifndef GEOMETRY_FORMATS_SNAP_H
#define GEOMETRY_FORMATS_SNAP_H

#include "geometry/decimal.h"

typedef enum { AXIS_X, AXIS_Y, AXES } Axis;

/* A Count here is a number times 10^DECIMALS_LIMIT, as decimal_scan_rounded gives it. */
typedef struct {
    Count value;
    int64_t key; /* for sorting */
    bool is_long;
} SnapSample;

/* The numbers of a file. Start zeroed, and end with snap_survey_free. */
typedef struct {
    ARRAY(SnapSample) samples[AXES];
    Count largest; /* in magnitude */
    int most_decimals;
} SnapSurvey;

/* The lines at origin + k step, times 10^-decimals. */
typedef struct {
    Coord origin[AXES], step;
    int decimals;
} SnapGrid;

typedef enum {
    SNAP_NEEDLESS, /* the numbers lie exactly on a coarse grid */
    SNAP_FOUND,
    SNAP_NO_GRID
} SnapResult;

/* Whether a number has a fraction and more than 12 digits, so that it may end in noise. */
static inline bool snap_is_long(Decimal value) {
    return value.decimals > 12 ||
           (value.decimals > 0 && coord_abs(value.digits) >= INT64_C(1000000000000));
}

/* `exact` is the same number, or NULL if no Decimal holds it. */
void snap_survey_add(SnapSurvey *survey, Axis axis, Count value, const Decimal *exact);
void snap_survey_free(SnapSurvey *survey);

/* Reorders the samples. */
SnapResult snap_find_grid(SnapSurvey *survey, SnapGrid *grid);

/* The line that is nearest to a number of the survey. */
Decimal snap_to_grid(const SnapGrid *grid, Axis axis, Count value);

#endif
