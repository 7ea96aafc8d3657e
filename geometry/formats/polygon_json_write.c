#include "base/json_writer.h"
#include "geometry/formats/polygon_json.h"
#include "geometry/formats/ring_writer.h"

void geojson_write(const Polygon *polygon, FILE *stream) {
    static const RingPunctuation between = {.x_and_y = ",",
                                            .two_points = "],[",
                                            .shell_and_hole = "]],\n[[",
                                            .two_holes = "]],\n[[",
                                            .two_components = "]]],\n[[[",
                                            .repeats_first_point = true};
    size_t components = polygon_component_count(polygon);
    fprintf(stream, "{\"type\": \"%s\", \"coordinates\": [",
            components == 1 ? "Polygon" : "MultiPolygon");
    if (components > 0) {
        fputs(components == 1 ? "\n[[" : "\n[[[", stream);
        rings_write(polygon, &between, stream);
        fputs(components == 1 ? "]]\n" : "]]]\n", stream);
    }
    fputs("]}\n", stream);
}

bool cgshop_write(const Polygon *polygon, const char *name, FILE *stream, Error *error) {
    static const RingPunctuation between = {.x_and_y = ",\"y\":",
                                            .two_points = "},{\"x\":",
                                            .shell_and_hole = "}],\n  \"holes\": [[{\"x\":",
                                            .two_holes = "}],\n[{\"x\":"};
    size_t components = polygon_component_count(polygon);
    if (components != 1)
        return error_set(error, STATUS_BAD_INPUT,
                         "a CG:SHOP instance is one connected polygon, but this has %zu components",
                         components);
    JsonWriter json = {.stream = stream, .broken_depth = 1};
    json_open(&json, NULL, '{');
    json_put_text(&json, "type", "CGSHOP2023_Instance");
    json_put_text(&json, "name", name);
    json_put_count(&json, "n", polygon->points.count);
    json_put_raw(&json, "outer_boundary", "[{\"x\":");
    bool has_holes = rings_write(polygon, &between, stream);
    fputs(has_holes ? "}]]" : "}],\n  \"holes\": []", stream);
    json_close(&json, '}');
    return true;
}
