/* Finds the gadgets of a kit, and their roles. */
#include "gadgets/kit.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "base/asset.h"
#include "base/folder.h"
#include "geometry/pose.h"

static const char extension[] = ".gadget";

void gadget_list_free(GadgetList *gadgets) {
    for (size_t i = 0; i < gadgets->count; i++)
        gadget_free(&gadgets->items[i]);
    array_free(gadgets);
}

/* The tests parse every asset, so this does not fail. */
static Gadget parse_asset(const char *path, const char *text) {
    SCOPED(input_free) Input input = input_from_string(path, text);
    Gadget gadget;
    Error error;
    if (!gadget_parse(&input, &gadget, &error))
        abort();
    return gadget;
}

/* The gadget of that name in the paper's kit, or an empty one. */
static Gadget built_in_named(const char *name) {
    SCRATCH char *path = memory_format("gadgets/%s%s", name, extension);
    const char *text = asset_find(path);
    return text ? parse_asset(path, text) : (Gadget){0};
}

Gadget gadget_built_in(Role role) {
    return built_in_named(role_name(role));
}

void gadget_settle_role(Gadget *gadget) {
    if (gadget->role != ROLE_NONE)
        return;
    /* A new shape, which has another size, may be named like a paper's junction or the crossover.
     */
    SCOPED(gadget_free) Gadget namesake = built_in_named(gadget->name);
    if (role_is_corridor_part(namesake.role) ||
        (namesake.width == gadget->width && namesake.height == gadget->height))
        gadget->role = namesake.role;
    else if (strcasestr(gadget->name, role_name(ROLE_JUNCTION)))
        gadget->role = ROLE_JUNCTION;
}

/* Whether the turned and mirrored `part` lies on blocks and ports of `gadget`. */
static bool fits_when_posed(const Gadget *part, Pose pose, const Gadget *gadget) {
    Rect from = pose_rect(pose, rects_hull(&part->body)), to = rects_hull(&gadget->body);
    pose.shift = (Point){to.x0 - from.x0, to.y0 - from.y0};
    for (Coord y = 0; y < part->height; y++)
        for (Coord x = 0; x < part->width; x++) {
            Rect block = pose_rect(pose, (Rect){x, y, x + 1, y + 1});
            char wanted = gadget_mark(part, (Point){x, y});
            char found = gadget_mark(gadget, (Point){block.x0, block.y0});
            if ((wanted == '#') != (found == '#') || (wanted == '.') != (found == '.'))
                return false;
        }
    return true;
}

bool corridor_part_check(const Gadget *gadget, Error *error) {
    SCOPED(gadget_free) Gadget part = gadget_built_in(gadget->role);
    bool is_as_large = part.port_count == gadget->port_count &&
                       gadget_block_count(&part) == gadget_block_count(gadget);
    for (int pose = 0; is_as_large && pose < 8; pose++)
        if (fits_when_posed(&part, (Pose){.mirrored = pose % 2, .turns = pose / 2}, gadget))
            return true;
    return error_set(error, STATUS_CHECK_FAILED,
                     "differs from the built-in %s, whose shape every kit shares",
                     role_name(gadget->role));
}

/* The paper's kit lies in gadgets/ with the corridor parts, and each other one in a subfolder.
 * The crossover lies there too, but is not the paper's. */
static bool read_built_in(const char *kit, GadgetList *gadgets) {
    if (strchr(kit, '/'))
        return false;
    SCRATCH char *folder =
        strcmp(kit, "paper") == 0 ? memory_format("gadgets/") : memory_format("gadgets/%s/", kit);
    size_t length = strlen(folder);
    for (const Asset *asset = assets; asset->path; asset++)
        if (strncmp(asset->path, folder, length) == 0 && !strchr(asset->path + length, '/') &&
            strcmp(asset->path, "gadgets/crossover.gadget") != 0)
            array_push(gadgets, parse_asset(asset->path, asset->text));
    return gadgets->count > 0;
}

bool kit_exists(const char *name) {
    struct stat status;
    if (stat(name, &status) == 0)
        return S_ISDIR(status.st_mode);
    SCOPED(gadget_list_free) GadgetList gadgets = {0};
    return read_built_in(name, &gadgets);
}

static bool is_gadget_file(const char *name) {
    size_t length = strlen(name), suffix = strlen(extension);
    return name[0] != '.' && length > suffix && strcasecmp(name + length - suffix, extension) == 0;
}

static bool read_folder(const char *name, GadgetList *gadgets, Error *error) {
    SCRATCH char *prefix = memory_format("%s%s", name, *basename(name) ? "/" : "");
    SCOPED(names_free) NameList paths = {0};
    int cause = folder_list(name, is_gadget_file, prefix, &paths);
    if (cause)
        return error_at(error, name, 0,
                        "%s; a kit is paper, compact, 1988 or a folder of .gadget files",
                        strerror(cause));
    for (size_t i = 0; i < paths.count; i++) {
        Gadget gadget;
        if (!gadget_read(paths.items[i], &gadget, error))
            return false;
        array_push(gadgets, gadget);
    }
    return paths.count > 0 || error_at(error, name, 0, "the folder has no .gadget files");
}

/* Gadgets with three ports and no role are junctions, unless the kit is complete without them. */
static void settle_roles(GadgetList *gadgets) {
    bool has_pattern[2] = {false, false};
    for (size_t i = 0; i < gadgets->count; i++) {
        gadget_settle_role(&gadgets->items[i]);
        if (role_is_junction(gadgets->items[i].role))
            has_pattern[gadget_has_one_colour(&gadgets->items[i])] = true;
    }
    bool is_complete = has_pattern[0] && has_pattern[1];
    for (size_t i = 0; !is_complete && i < gadgets->count; i++)
        if (gadgets->items[i].role == ROLE_NONE && gadgets->items[i].port_count == 3)
            gadgets->items[i].role = ROLE_JUNCTION;
}

bool kit_files_read(const char *kit, GadgetList *gadgets, Error *error) {
    *gadgets = (GadgetList){0};
    if (!read_built_in(kit, gadgets) && !read_folder(kit, gadgets, error))
        return false;
    settle_roles(gadgets);
    return true;
}
