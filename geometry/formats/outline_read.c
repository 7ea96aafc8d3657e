/* Runs a parser of coordinates, and takes float noise off them. */
#include "geometry/formats/outline.h"

bool outline_read_exactly(Outline *outline, OutlineParser *parse, Polygon *polygon) {
    bool ok = parse(outline) && outline_to_polygon(outline, polygon);
    outline_free(outline);
    return ok;
}

/* An outline that surveys builds no rings, and so owns nothing. */
bool outline_find_grid(Outline start, OutlineParser *parse, SnapResult *result, SnapGrid *grid) {
    SCOPED(snap_survey_free) SnapSurvey survey = {0};
    start.survey = &survey;
    if (!parse(&start))
        return false;
    *result = snap_find_grid(&survey, grid);
    return true;
}

/* A sliver that only noise gave a width has none on the grid. The file is then read as it is. */
static bool read_on_grid(Outline start, OutlineParser *parse, const SnapGrid *grid,
                         Polygon *polygon, Polygon *unsnapped) {
    CoordText step = coord_text(grid->step, grid->decimals);
    Outline snapping = start;
    snapping.grid = grid;
    start.error = &(Error){0};
    if (outline_read_exactly(&snapping, parse, polygon)) {
        monitor_note(start.monitor, NOTE_INFO,
                     "%s: long decimals are within float error of a grid of step %s, and are "
                     "snapped to it; --no-snap reads them exactly",
                     start.input->name, step.text);
        start.monitor = NULL;
        if (unsnapped)
            outline_read_exactly(&start, parse, unsnapped);
        return true;
    }
    if (!outline_read_exactly(&start, parse, polygon))
        return false;
    monitor_note(start.monitor, NOTE_WARNING,
                 "%s: warning: long decimals look like float noise on a grid of step %s, but "
                 "are read exactly, since snapping them fails: %s",
                 start.input->name, step.text, snapping.error->message);
    return true;
}

bool outline_read_snapping(Outline start, OutlineParser *parse, Polygon *polygon,
                           Polygon *unsnapped) {
    Outline outline = start;
    outline.stops_at_long_number = true;
    bool ok = outline_read_exactly(&outline, parse, polygon);
    if (!outline.met_long_number)
        return ok;
    SnapResult result;
    SnapGrid grid;
    if (!outline_find_grid(start, parse, &result, &grid))
        return false;
    if (result == SNAP_FOUND)
        return read_on_grid(start, parse, &grid, polygon, unsnapped);
    ok = outline_read_exactly(&start, parse, polygon);
    if (ok && result == SNAP_NO_GRID)
        monitor_note(start.monitor, NOTE_INFO,
                     "%s: long decimals fit no grid, and are read exactly", start.input->name);
    return ok;
}
