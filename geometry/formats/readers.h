/* The formats that polygon_file.c chooses among, apart from WKT. Each has a test of
 * whether an input has it, and a parser for inputs that pass. The test of a table also finds its
 * layout, which the parser gets in its outline or raster. All take linear time. */
#ifndef GEOMETRY_FORMATS_READERS_H
#define GEOMETRY_FORMATS_READERS_H

#include "geometry/formats/raster.h"
#include "geometry/formats/table.h"

/* PNG of any colour type. */
bool png_file_begins(const Input *input);
bool png_file_parse(Raster *raster);

/* PBM, PGM and PPM: P1 to P3 as text, and P4 to P6 as bytes. */
bool netpbm_is_binary(const Input *input);
bool netpbm_is_text(const Input *input);
bool netpbm_parse(Raster *raster);

/* The .map files of the Moving AI pathfinding benchmarks. Passable cells are marked. */
bool grid_map_begins(const Input *input);
bool grid_map_parse(Raster *raster);

/* Pictures typed as text. The test also passes one with a fault, if it is no list of vertices. */
bool text_picture_begins(const Input *input);
bool text_picture_parse(Raster *raster);

/* Matrices of three or more columns. The first test passes only masks, and no nested list whose
 * first two columns go round a square. The second passes any integers. */
bool mask_find(const Input *input, TableLayout *table);
bool matrix_find(const Input *input, TableLayout *table);
bool matrix_parse(Raster *raster);

/* Tables with a column of WKT or hex WKB; neither plain WKT, nor JSON whose strings hold WKT. The
 * first parser takes the polygons of every column. The second takes only those of the column that
 * the header names as geometry, if there is one. */
bool geometry_table_find(const Input *input, TableLayout *table);
bool geometry_table_parse(Outline *outline);
bool geometry_table_parse_named_column(Outline *outline);

/* Nested lists of points, as Python prints them; neither one vertex to a line, nor JSON with
 * strings or objects. */
bool point_list_begins(const Input *input);
bool point_list_parse(Outline *outline);

/* GeoJSON, instances of the CG:SHOP 2023 challenge and bare arrays of points, in any number. */
bool polygon_json_begins(const Input *input);
bool polygon_json_parse(Outline *outline);

/* Tables with a rectangle in each row, which would pass for vertices. They are refused. */
bool rectangle_table_find(const Input *input, TableLayout *table);
bool rectangle_table_refuse(Outline *outline);

/* Tables of vertices. Any text passes the test, and the parser says what is wrong with it. */
bool vertex_list_find(const Input *input, TableLayout *table);
bool vertex_list_parse(Outline *outline);

/* After any name such as np.array, or any "name =", at the front of a text that ends in NUL. */
const char *python_skip_name(const char *at);
const char *python_skip_assignment(const char *text);

#endif
