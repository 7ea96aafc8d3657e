#include "base/array.h"
#include "tests/support/reading.h"
#include "tests/support/test.h"

TEST(every_table_of_a_box_gives_the_box) {
    static const char *const tables[] = {
        "0 0\n4.5 0\n4.5 2\n0 2",
        "  0\t 0\r\n\r\n4.5\t\t0\r\n\t4.5  2\r\n0 2 # last\r\n0 0\r\n\r\n",
        "0,0\n4.5, 0\n4.5,\t2,\n0,2,,\n,,\n",
        "########\n# a box\n4\n(0, 0),\n(4.5, 0),\n(4.5 2);\n(0, 2)\n",
        "Plan of room 12\n\n\"X\",\"Y\"\n\"0\",\"0\"\n\"4,5\",\"0\"\n\"4.5\",\"2\"\n0,2\n",
        "sep=;\nx;y\n0;0\n4,5;0\n4,50;2\n;\n0;2\n",
        "name,y,x,z\na,0,0,\n\"b, c\",0,4.5,1\n,2,4.5,1\nd,2,0,1\n",
        ",x,y\n0,0,0\n1,4.5,0\n2,4.5,2\n3,0,2\n",
        ";x;y\n0;0;0\n1;4.5;0\n2;4.5;2\n3;0;2\n",
        "east\tnorth\n0\t0\n4,5\t0\n4,5\t2\n0\t2\n",
        "[0, 0]\n[4.5, 0],\n[4.5 2]\n[0,2]\n",
        "[(0, 0),\n (4.5, 0),\n (4.5, 2),\n (0, 2)]\n",
        "#,x,y\n#1,0,0\n%2,4.5,0\n# a remark\n--,4.5,2\n//,0,2\n",
        "name,x,y\na|b;c,0,0\nroom #2,4.5,0\n\"two\nlines, \"\"b\"\"\",4.5,2\n5\" pipe,0,2 # end\n",
        "n;x;y\n; 0; 0\n; 4,5; 0\n; a remark\n; 4,5; 2\n; 0; 2\n",
        "# x y\n0 0\n#hole 1\n4.5 0\n# 9 9\n4.5 2\n0 2\n",
        ".0 0\n4.5 0\n4.5 2\n0 2",
    };
    for (size_t i = 0; i < LENGTH_OF(tables); i++)
        check_reads_as(tables[i], "POLYGON ((0 0, 4.5 0, 4.5 2, 0 2, 0 0))");
}

TEST(every_kind_of_table_has_the_same_titles_comments_and_rules) {
    static const char *const tables[][2] = {{"x,y", "0,0\n3,0\n%s3,1\n0,1\n"},
                                            {"east,north", "0,0\n3,0\n%s3,1\n0,1\n"},
                                            {",a,b,c", "p,0,0,0\n%sq,1,1,1\n"},
                                            {"id,wkt", "%s1,POLYGON ((0 0, 3 0, 3 1, 0 1))\n"}};
    static const char *const titles[] = {"", "a\nb\nc\nd\ne\nf\ng\n", "Floor 3 2024\n\n# by me\n"};
    static const char *const asides[] = {"",     "# a, b\n",  "; b\n",
                                         ",,\n", "---+---\n", "(2 rows)\n"};
    for (size_t i = 0; i < LENGTH_OF(tables) * LENGTH_OF(titles); i++) {
        const char *const *table = tables[i % LENGTH_OF(tables)];
        for (size_t k = 0; k < LENGTH_OF(asides); k++) {
            SCRATCH char *rows = memory_format(table[1], asides[k]);
            SCRATCH char *text =
                memory_format("%s%s\n%s", titles[i / LENGTH_OF(tables)], table[0], rows);
            check_reads_as(text, "POLYGON ((0 0, 3 0, 3 1, 0 1, 0 0))");
            check_noted(text, NULL);
        }
    }
}

TEST(a_title_may_follow_the_header_or_look_like_a_row_of_other_values) {
    static const char *const texts[] = {"x,y\nground floor plan\n0,0\n3,0\n3,1\n0,1\n",
                                        ",0,1,2\nmy plan\n0,0,0,0\n1,1,1,1\n",
                                        ",a,b,c\n\nRoom 12\np,0,0,0\nq,1,1,1\n",
                                        "size 30 40\n0 0 0\n1 1 1\n", "size,30,40\n0,0,0\n1,1,1\n"};
    for (size_t i = 0; i < LENGTH_OF(texts); i++)
        check_reads_as(texts[i], "POLYGON ((0 0, 3 0, 3 1, 0 1, 0 0))");
    check_refused("O 1 1\n1 1 1\n1 1 1\n", STATUS_BAD_INPUT, "in:1: column 1 has 'O'");
    check_refused("id,x,y\nRoom A,0\nb,3,0\nc,3,1\nd,0,1\n", STATUS_BAD_INPUT, "in:2: ");
    check_refused("x,y\nnil,nil\n0,0\n3,0\n3,1\n0,1\n", STATUS_BAD_INPUT, "in:2: ");
}

TEST(the_sizes_of_rectangles_are_known_in_any_spelling) {
    const char *rows = "0,0,4,2\n4,0,1,1\n4,2,1,1\n0,2,1,1\n";
    static const char *const headers[] = {"x,y,boxWidth,boxHeight", "x,y,box-w,box-h",
                                          "xMin,yMin,xMax,yMax", "x,y,WIDTH/m,HEIGHT/m"};
    for (size_t i = 0; i < LENGTH_OF(headers); i++) {
        SCRATCH char *text = memory_format("%s\n%s", headers[i], rows);
        check_refused(text, STATUS_BAD_INPUT, "make each row a rectangle");
    }
    SCRATCH char *sized = memory_format("x,y,sizeX,sizeY\n%s", rows);
    check_noted(sized, "what may be the size of a rectangle");
}

TEST(further_rings_are_holes) {
    const char *framed = "POLYGON ((0 0, 3 0, 3 3, 0 3, 0 0), (2 1, 1 1, 1 2, 2 2, 2 1))";
    check_reads_as("0 0\n3 0\n3 3\n0 3\n\n1 1\n2 1\n2 2\n1 2\n", framed);
    check_reads_as("0 0\n3 0\n3 3\n0 3\n0 0\n1 1\n2 1\n2 2\n1 2\n1 1\n", framed);
    check_reads_as("4 6\n0 6\n0 0\n6 0\n6 4\n4 4\n\n2 4\n2 2\n1 2\n1 4\n",
                   "POLYGON ((0 0, 6 0, 6 4, 4 4, 4 6, 0 6, 0 0), (2 2, 1 2, 1 4, 2 4, 2 2))");
}

TEST(rows_in_doubt_get_a_warning) {
    static const char *const cases[][2] = {
        {"x,y\n0,0\n4,0\n#9,9\n4,2\n0,2\n", "in:4: warning: this line is skipped as a comment"},
        {"id,x,y\n#1,0,0\n#2,,\n#3,4,0\n#4,4,2\n#5,0,2\n", "in:3: warning: this line is skipped"},
        {"O,0\n0,0\n4,0\n4,2\n0,2\n", "in:1: warning: this line is skipped"},
        {"id,x,y\n# a,0,0\nb,4,0\nc,4,2\nd,0,2\n", "in:2: warning: this line is read as a row"},
        {"0;0\n1.250;0\n1.250;2\n0;2\n", "in:2: warning: the point in this number"},
        {"x,y,side\n0,0,1\n4,0,1\n4,2,1\n0,2,1\n", "in:1: warning: what may be the size"},
        {"[[0, 0, 4, 2], [9, 0, 4, 2], [9, 9, 4, 2], [0, 9, 4, 2]]", "what may be the size"},
        {"[{\"x\":0,\"y\":0,\"width\":4},{\"x\":9,\"y\":0},{\"x\":9,\"y\":9},{\"x\":0,\"y\":9}]",
         "what may be the size"},
        {"x,y,height\n0,0,1\n4,0,1\n4,2,1\n0,2,1\n", NULL},
        {"BMW plant: width 4 x height 2\n0,0\n4,0\n4,2\n0,2\n", NULL},
        {"0;0\n1.250;0\n1.250;0.5\n0;0.5\n", NULL},
        {"# size: 4, 2\n0,0\n1.250,0\n1.250,2\n0,2\n", NULL},
    };
    for (size_t i = 0; i < LENGTH_OF(cases); i++)
        check_noted(cases[i][0], cases[i][1]);
}

TEST(doubtful_tables_are_refused_with_the_cause) {
    static const char *const cases[][2] = {
        {"0 0\n4 0\n3 2\n0 2\n", "in:3: the edge from (4, 0) to (3, 2) is slanted"},
        {"0 0\n4 0\n4\n0 2\n", "in:3: expected a vertex 'x y', found '4'"},
        {"0 0\n4 O\n", "in:2: 'O' is not a number"},
        {"1,0,0\n2,4.5,0\n", "in:1: '1,0,0' has more columns than x and y"},
        {"1,0,0\n4,0\n4,2\n", "in:1: '1,0,0' has more columns than x and y"},
        {"1,0,0\n2,4,0\n", "each vertex a line, under a header such as 'id,x,y'"},
        {"Rooms\nX;Y;Width (m);Height (m)\n0;0;4;2\n", "in:2: the columns 'X;Y;Width (m);"},
        {"id,x,y,w,h\na,0,0,4,2\n", "make each row a rectangle"},
        {"xmin ymin xmax ymax\n0 0 4 2\n", "make each row a rectangle"},
        {"x,y,x2,y2\n0,0,4,2\n", "make each row a rectangle"},
        {"left,top,box_width,box_height\n0,0,1,1\n1,0,1,1\n", "make each row a rectangle"},
        {"0 0 4 0 4 2 0 2", "give each vertex a line"},
        {"0,0\n4,0\n#N/A,#N/A\n4,2\n0,2\n", "in:3: '#N/A' is not a number"},
        {"id,x,y\n#1,0,0\n#2,NaN,0\n", "in:3: 'NaN' is not a number"},
        {"#REF!;0\n0;0\n4;0\n4;2\n0;2\n", "in:1: '#REF!' is not a number"},
        {"0;0\n4,5\n", "in:2: expected a vertex"},
        {"0;0\n1.250;0\n1.250;2,5\n0;2,5\n", "in:2: the point in '1.250' seems to mark thousands"},
        {"x;y;m\n0;0;0,5\n1.250;0\n1.250;2\n0;2\n", "since '0,5' has a decimal comma"},
        {"0;0\n1.250.000;0\n", "without separators of thousands"},
        {"x,y\n0,0\n4,5,0\n", "in:3: expected the columns of the header"},
        {"x;y\n0;0\n1,250;0\n", "in:3: the comma in '1,250' may mark decimals or thousands"},
        {"0;0\n1.250,5;0\n", "without separators of thousands"},
        {"0,0\n(4),0\n", "in:2: '(4)' is not a number"},
        {"6\n0 0\n4 0\n4 2\n0 2\n", "in:1: this line announces 6 vertices, but 4 follow"},
        {"x,y\n", "holds no vertices"},
        {"Dear reader,\nhello\n", "in:1: expected a polygon as WKT, GeoJSON"},
        {"p cnf 1 1\n1 0\n", "this is a formula"},
        {"c note\np cover 1 1\nr 0 0 1 1 1\n", "this is a cover"},
        {"P7\nWIDTH 1\n", "convert it to PNG or PBM"},
        {"\xFF\xD8\xFF\xE0", "this is a JPEG picture"},
    };
    for (size_t i = 0; i < LENGTH_OF(cases); i++)
        check_refused(cases[i][0], STATUS_BAD_INPUT, cases[i][1]);
}
