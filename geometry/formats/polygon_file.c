#include "geometry/formats/polygon_file.h"

#include "geometry/formats/wkt.h"

bool polygon_parse(Input *input, PolygonReadOptions options, Polygon *polygon, Error *error) {
    *polygon = (Polygon){0};
    input_make_text(input);
    Outline outline = {.input = input};
    bool ok =
        wkt_parse(&outline, error) && outline_to_polygon(&outline, options.monitor, polygon, error);
    outline_free(&outline);
    return ok;
}

bool polygon_read(const char *path, PolygonReadOptions options, Polygon *polygon, Error *error) {
    *polygon = (Polygon){0};
    Input input;
    bool ok = input_read(path, &input, error) && polygon_parse(&input, options, polygon, error);
    input_free(&input);
    return ok;
}
