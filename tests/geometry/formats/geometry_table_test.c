/* Tables of WKT and of hex WKB. */
#include "base/array.h"
#include "tests/support/reading.h"
#include "tests/support/test.h"

#define LEFT "POLYGON ((0 0, 1 0, 1 2, 0 2))"
#define RIGHT "POLYGON ((1 0, 4 0, 4 2, 1 2))"
#define WHOLE "POLYGON ((0 0, 4 0, 4 2, 0 2, 0 0))"

static const char WKB[] =
    "0103000000010000000400000000000000000000000000000000000000000000000000104000000000000000"
    "000000000000001040000000000000004000000000000000000000000000000040";

TEST(a_column_of_polygons_is_read_from_a_table) {
    static const char *const tables[] = {
        "WKT,id\n\"POLYGON ((0 0,4 0,4 2,0 2,0 0))\",1\n",
        ("area (m2),centre,geometry\r\n2,POINT (0.5 1),\"" LEFT "\"\r\n"
         "6,POINT (2.5 1),\"MULTIPOLYGON (((1 0, 4 0, 4 2, 1 2)))\"\r\n0,,POLYGON EMPTY"),
        "a polygon\tSRID=4326;POLYGON ((0 0,4 0,4 2,0 2))\tpolygon",
        "sep=;\nRooms;\n;\nname;shape\n;POLYGON ((0 0,4 0,4 2,0 2))\n;\n",
        " id | st_astext\n----+---\n  1 | POLYGON((0 0,4 0,4 2,0 2,0 0))\n(1 row)\n\n",
        "x,y,geometry\n0,0,POINT (0 0)\n4,0,POINT (4 0)\n4,2,POINT (4 2)\n0,2,POINT (0 2)\n",
        "#1,\"" LEFT "\"\n%2,\"" RIGHT "\"\n",
        "#,wkt\n--,\"" LEFT "\"\n# a remark, \"quoted\n//," RIGHT "\n",
        "\"" LEFT "\",a\n\"" RIGHT "\",b\n",
        LEFT ";a,b\n" RIGHT ";c\n",
        "Polygon (1),\"" LEFT "\"\nTriangle (big),\"" RIGHT "\"\n",
        "note,wkt\n\"see\n" WHOLE ", \"\"old\"\"\",\"" LEFT
        "\"\nb,\"POLYGON ((1 0, 4 0,\n4 2, 1 2))\"",
        "name,wkt\nhall,\"" LEFT "\"\nhall, west,\"" RIGHT "\"\n",
    };
    for (size_t i = 0; i < LENGTH_OF(tables); i++)
        check_reads_as(tables[i], WHOLE);
}

TEST(no_row_is_skipped_in_silence) {
    static const char *const cases[][2] = {
        {"id,wkt\n1,\n2," WHOLE "\n3,NULL\n",
         "in:2: warning: a row or feature has no geometry, and is skipped (2 in all)"},
        {"a,\nb," WHOLE "\n", "in:1: warning: a row or feature has no geometry"},
        {"id,wkt\na,lost\nb," WHOLE "\n", "in:2: warning: a row or feature has no geometry"},
        {"id,wkt\n1,POINT (1 1)\n2," WHOLE "\n", "in:2: warning: a point has no area"},
        {"id,wkt\n1," WHOLE "\n#2,\n", "in:3: warning: this line is skipped as a comment"},
        {"id,wkt\n# 1," WHOLE "\n", "in:2: warning: this line is read as a row"},
        {"id,wkt\n; 1," WHOLE "\n", "in:2: warning: this line is read as a row"},
        {"box,geom\n" LEFT "," WHOLE "\n", "in:2: warning: a polygon outside the column"},
        {"# 1," LEFT "\n2," WHOLE "\n", "in:1: warning: this line is skipped as a comment"},
        {"Rooms,\n# by me, today\nid,wkt\n1," WHOLE "\n,\n", NULL},
    };
    for (size_t i = 0; i < LENGTH_OF(cases); i++) {
        check_reads_as(cases[i][0], WHOLE);
        check_noted(cases[i][0], cases[i][1]);
    }
}

TEST(polygons_in_several_columns_all_count_unless_they_overlap) {
    static const char *const tables[] = {
        "id,geom,annex\n1,\"" LEFT "\",\"" RIGHT "\"\n",
        "west;east\n" LEFT ";\n;" RIGHT "\n",
        "geometry\n" LEFT ", " RIGHT "\n",
    };
    for (size_t i = 0; i < LENGTH_OF(tables); i++) {
        check_reads_as(tables[i], WHOLE);
        check_noted(tables[i], "warning: a polygon in another column is read too");
    }
    check_refused("box,room\n" WHOLE "," LEFT "\n", STATUS_BAD_INPUT, "overlap");
}

TEST(comments_and_serial_numbers_are_no_geometry) {
    static const char *const files[] = {
        "# was: 1," LEFT "\n0 0\n4 0\n4 2\n0 2\n",
        "# wkt, geom\n0,0\n4,0\n4,2\n0,2\n",
        "; was, " LEFT "\n####\n####\n",
        "(0,0) # not (1,1) (2,2)\n(4,0)\n(4,2)\n(0,2)\n",
        "part,room\n000000000312345678," WHOLE "\n",
        "part,x,y\n000000000300000000,0,0\nb,4,0\nc,4,2\nd,0,2\n",
    };
    for (size_t i = 0; i < LENGTH_OF(files); i++)
        check_reads_as(files[i], WHOLE);
}

TEST(damaged_rows_are_refused_with_the_cause) {
    static const char *const cases[][2] = {
        {"id,wkt\n1,POLYGON EMPTY\n2,POLYGN ((0 0))", "in:3: expected a row with a polygon"},
        {"id,wkt\n1,\"POLYGON ((0 0,4 0,3 2))\"", "in:2: the edge from (4, 0) to (3, 2)"},
        {"wkt\nPOLYGON ((0 0,4 0,\n4 2,0 2))", "in:2: this geometry is cut off"},
        {"id,wkt\n1,\"POLYGON ((0 0, 4 0, 4...\"", "in:2: the text is cut off at '...'"},
        {"wkt\n" WHOLE "\n#REF!\n", "in:3: expected a row with a polygon"},
        {"id,wkt\n1," WHOLE "\n2\n", "in:3: expected a row with a polygon"},
        {"id,wkt\n1,\"LINESTRING (0 0, 1 0)\"\n", "a LINESTRING has no area"},
        {"id,wkt\n1,lost\n", "in:2: expected a row with a polygon"},
        {"id,wkt\n1,\n", "in:2: the column of geometry holds no polygon"},
        {"id,geom\n1,010C00000000000000\n", "in:2: a MULTISURFACE is not read"},
        {"id,geom\n1,0103000000FFFFFFFFFFFFFFFF00\n", "in:2: the hex WKB is damaged or cut off"},
        {"0 0\n4 0\n4 2\n0 2\nPOLYGON EMPTY", "in:1: "},
        {"POLYGN ((0 0, 4 0, 4 2, 0 2))\nPOLYGON EMPTY", "in:1: "},
    };
    for (size_t i = 0; i < LENGTH_OF(cases); i++)
        check_refused(cases[i][0], STATUS_BAD_INPUT, cases[i][1]);
}

TEST(hex_wkb_is_read_in_every_dialect) {
    static const char big_endian_with_z[] =
        "00000003eb000000010000000400000000000000000000000000000000401c00000000000040100000000000"
        "000000000000000000401c00000000000040100000000000004000000000000000401c000000000000000000"
        "00000000004000000000000000401c000000000000";
    /* With an SRID: a point, and a multipolygon with Z that is 3 * 0.1 wide. */
    static const char extended_collection[] =
        "0107000020e6100000020000000101000000000000000000f03f000000000000f03f01060000800100000001"
        "030000800100000004000000000000000000000000000000000000000000000000001c40343333333333d33f"
        "00000000000000000000000000001c40343333333333d33f9a9999999999b93f0000000000001c4000000000"
        "000000009a9999999999b93f0000000000001c40";
    static const char *const wrappings[][2] = {
        {"", "\n"}, {"id,geom\n1,", ""}, {" geom\n------\n \\x", "\n(1 row)\n"}, {"\"0x", "\";a"}};
    for (size_t i = 0; i < LENGTH_OF(wrappings); i++) {
        char *text = memory_format("%s%s%s", wrappings[i][0], WKB, wrappings[i][1]);
        check_reads_as(text, WHOLE);
        memory_free(text);
    }
    check_reads_as(big_endian_with_z, WHOLE);
    check_reads_as(extended_collection, "POLYGON ((0 0, 0.3 0, 0.3 0.1, 0 0.1, 0 0))");
}
