#include "geometry/formats/ring_writer.h"
#include "geometry/formats/wkt.h"

void wkt_write(const Polygon *polygon, FILE *stream) {
    static const RingPunctuation between = {.x_and_y = " ",
                                            .two_points = ", ",
                                            .shell_and_hole = "), (",
                                            .two_holes = "), (",
                                            .two_components = ")), ((",
                                            .repeats_first_point = true};
    size_t components = polygon_component_count(polygon);
    if (components == 0) {
        fputs("POLYGON EMPTY\n", stream);
        return;
    }
    fputs(components == 1 ? "POLYGON ((" : "MULTIPOLYGON (((", stream);
    rings_write(polygon, &between, stream);
    fputs(components == 1 ? "))\n" : ")))\n", stream);
}
