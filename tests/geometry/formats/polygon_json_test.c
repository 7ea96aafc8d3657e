#include "geometry/formats/readers.h"

#include <string.h>

#include "tests/support/reading.h"
#include "tests/support/test.h"

#define SHELL "[[0,0],[3,0],[3,3],[0,3],[0,0]]"
#define HOLE "[[1,1,7],[2,1,7],[2,2,7],[1,2,7]]"
#define GEOMETRY "{\"coordinates\": [" SHELL ", " HOLE "], \"type\": \"Polygon\"}"
#define FEATURE                                                                                    \
    "{\"properties\": {\"type\": \"]}\\\"\\\\\", \"a\": [NaN, true, {}]}, \"type\": \"Feature\", " \
    "\"geometry\": " GEOMETRY "}"

TEST(every_wrapping_gives_the_same_polygon) {
    static const char *const texts[] = {
        GEOMETRY,
        FEATURE,
        "[" FEATURE "]",
        "{\"wkt\":\t\"SRID=1;POLYGON ((0 0, 1 0, 1 1, 0 1))\"\n, \"type\": \"Feature\", "
        "\"geometry\": " GEOMETRY "}",
        "{\"type\":\"Feature\",\"geometry\":null}\n" FEATURE "\n",
        "{ \"type\" : \"FeatureCollection\" , \"features\" : [ " FEATURE " ] }",
        "{\"type\":\"GeometryCollection\",\"geometries\":[" GEOMETRY "]}",
        "{\"type\":\"MultiPolygon\",\"coordinates\":[[ ],[" SHELL "," HOLE "]]}",
        "[" SHELL "," HOLE "]",
        "{\"holes\": [" HOLE
        "], \"type\": \"CGSHOP2023_Instance\", \"outer_boundary\": [{\"x\": 0, "
        "\"y\": 0}, {\"y\": 0, \"x\": 3.0}, {\"x\": \"3\", \"y\": 3e0}, {\"x\": 0, \"y\": 3}]}",
    };
    for (size_t i = 0; i < LENGTH_OF(texts); i++)
        check_reads_as(texts[i], "POLYGON ((0 0, 3 0, 3 3, 0 3, 0 0), (2 1, 1 1, 1 2, 2 2, 2 1))");
}

TEST(json_numbers_are_not_rounded_to_binary) {
    check_reads_as(
        "[[0.1,0],[9007199254740993.1,0],[9007199254740993.1,0.3],[0.1,0.3]]",
        "POLYGON ((0.1 0, 9007199254740993.1 0, 9007199254740993.1 0.3, 0.1 0.3, 0.1 0))");
}

TEST(json_errors_name_the_line) {
    static const char *const cases[][2] = {
        {"{\"type\": \"Polygon\",\n\"coordinates\": [[[0,0],\n[1,1]]]}", "in:3: the edge from"},
        {"{\"type\": \"Polygon\",\n\"coordinates\": [[[0,0]", "in:2: expected ',' or ']', but"},
        {"{\"type\": \"Polygon\"}", "with \"coordinates\""},
        {"{\"type\": \"Polygon\", \"coordinates\": " SHELL "}", "expected a point with x and y"},
        {"{\"type\": \"Polygon\", \"coordinates\": [[]]}", "a ring has no vertices"},
        {"{\"type\": \"Point\", \"coordinates\": [0, 0]}", "holds points, but no polygon"},
        {"{\"type\": \"LineString\"}", "the type \"LineString\" is not a Polygon"},
        {"{\"outer_boundary\": [{\"x\": null, \"y\": 0}]}", "'null' is not a number"},
        {"{\"outer_boundary\": 5}", "expected an array"},
        {"{\"format\": 1}", "this JSON is no polygon"},
        {"{'type': 'Polygon'}", "expected a name in double quotes"},
        {"{\"type\n", "lacks its closing quote"},
        {"[[\"0\",0],]", "expected a JSON value"},
    };
    for (size_t i = 0; i < LENGTH_OF(cases); i++)
        check_refused(cases[i][0], STATUS_BAD_INPUT, cases[i][1]);
    char deep[NESTING_LIMIT + 2] = {0};
    memset(deep, '[', NESTING_LIMIT + 1);
    check_refused(deep, STATUS_LIMIT, "nested deeper");
}
