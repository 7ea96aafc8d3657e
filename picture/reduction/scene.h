/* What a picture shows, whatever its format: the colour and the label of each part. A scene is
 * made from a reduction, gets its labels placed, and is then rendered or written as data. */
#ifndef PICTURE_REDUCTION_SCENE_H
#define PICTURE_REDUCTION_SCENE_H

#include "picture/pen.h"
#include "picture/reduction/part_index.h"
#include "reduce/reduction.h"

/* Without a cover, each part has the strong tone of its kind. */
typedef enum {
    TONE_LOOP,
    TONE_LOOP_FALSE,
    TONE_ADDED, /* the loop of a variable that is not the user's */
    TONE_ADDED_FALSE,
    TONE_LOOP_EXTRA, /* with a square to spare, it can be true in one place and false in another */
    TONE_WIRE,
    TONE_WIRE_FALSE,
    TONE_JUNCTION,
    TONE_JUNCTION_ADDED, /* of a clause that is split off a longer one */
    TONE_CROSSOVER, /* a crossover gadget, or a junction of a crossover that is made of clauses */
    TONE_JUNCTION_FALSE, /* its squares do not number the junction cost */
    TONE_BRIDGE,
    TONES
} Tone;

typedef struct {
    const char *name;
    const char *fill;
    const char *ink; /* for text on white paper */
} ToneColours;

extern const ToneColours tone_colours[TONES];

enum { LABEL_LINE_LIMIT = 5 };

/* Lines are this many font sizes apart. */
#define LABEL_LINE_HEIGHT 1.15

typedef struct {
    char text[256]; /* lines, with '\n' between them */
} LabelText;

/* Its text is centred in its box. */
typedef struct {
    Part part;
    LabelText text;
    double font_size; /* in blocks */
    Rect box;
    Point leader[2]; /* from the part's boundary to the box; equal if there is no leader */
    bool has_plate;  /* a frame that is a little larger than the box */
} Label;

/* It marks a negated literal, and fills one block beside the wire. */
typedef struct {
    uint32_t wire;
    Point block;
} NegationRing;

/* A crossover that is made of clauses. */
typedef struct {
    uint32_t first_clause, clause_count;
    Polygon outline; /* its first ring runs round its junctions and its inner loops */
} ClauseCrossover;

/* What a valid cover says about each part. */
typedef struct {
    bool *assignment; /* of the planar formula, from the loops */
    bool *has_link;   /* for each wire, whether the cover has its link */
    bool *wire_true;  /* from the wire's link and its loop */
    /* For each part, its squares beyond its share of the target. They add up to the cover's size
     * less the target. A link that lies half in a cap counts for the junction. */
    int64_t *excess[PART_KINDS];
} PartStates;

PartStates part_states_of_cover(const Reduction *reduction, PartIndex *index, const Cover *cover);

/* Borrows the reduction and the cover, and owns the rest. */
typedef struct {
    const Reduction *reduction;
    const Cover *cover;    /* or NULL */
    PartStates states;     /* zeroed without a cover */
    bool is_overview;      /* too large for labels and squares */
    bool labels_all_costs; /* each junction's label ends in its cost, false or not */
    char added_letter;     /* with which the names of added variables begin */
    PartIndex index;
    ARRAY(ClauseCrossover) crossovers; /* the last first */
    ARRAY(Label) labels;               /* these two are empty until labels_place has run */
    ARRAY(NegationRing) rings;
    Rect bounds; /* around the polygon and the labels */
} Scene;

/* The measure to which the limits of picture.h apply. */
size_t scene_size(const Reduction *reduction);

/* Fails with STATUS_LIMIT if the reduction is too large for `format`. */
bool scene_size_check(const Reduction *reduction, size_t limit, const char *format, Error *error);

Scene scene_new(const Reduction *reduction, const Cover *cover, bool is_overview);
void scene_free(Scene *scene);

/* Fills scene->crossovers, and widens scene->bounds to hold them. Part of scene_new. */
void scene_find_crossovers(Scene *scene);

/* The blocks of a crossover gadget, as its picture has them, that show the signal which passes
 * through `port`. The caller frees them. */
RectList crossover_signal_blocks(const Gadget *gadget, int port);

Tone scene_tone(const Scene *scene, Part part);

/* The tone of a junction whose clause is true, which tells where the clause comes from. */
Tone scene_clause_tone(const Scene *scene, size_t clause);

/* What the junction of a false clause takes: one square more, or with the 1988 gates one less. */
static inline int scene_false_junction_cost(const Scene *scene) {
    return scene->reduction->kit.junction_cost + (scene->reduction->kit.negated ? -1 : 1);
}

/* 0 without a cover. */
int64_t scene_excess(const Scene *scene, Part part);

/* The name in a typed formula, else "x3" for the user's variable 3, and "y7" for an added variable
 * 7. That is "#7" if the user's names might be mistaken for it. A negation has "¬" before it. */
LabelText scene_literal_name(const Scene *scene, int literal);

static inline bool label_is_bold(Part part, int64_t excess) {
    return part.kind == PART_LOOP || excess != 0;
}

/* The label of a part with this excess, with at most `per_line` literals on a line. Empty if it has
 * none. */
LabelText scene_label_text(const Scene *scene, Part part, int64_t excess, size_t per_line);

/* Fills scene->rings and scene->labels, and widens scene->bounds to hold them. None covers a part
 * or another one. Where room is short, a label is broken into lines, made smaller, or led away
 * beneath a part of another kind. Only where all that fails is it left out. */
void labels_place(Scene *scene);

/* Ends each line of `text` with a NUL, and returns their number. */
size_t label_split_lines(LabelText *text, const char *lines[LABEL_LINE_LIMIT]);

/* The frame has one page unit to the block. */
void render_scene(const Scene *scene, const Frame *frame, Pen *pen);

typedef enum { SYMBOL_SQUARE, SYMBOL_LINK, SYMBOL_NEGATION, SYMBOL_CROSSOVER } Symbol;

/* A block is `scale` page units long. */
PageStyle symbol_style(Symbol symbol, double scale);

#endif
