#include "api/call.h"

#include <errno.h>
#include <string.h>

static const double CALLBACK_INTERVAL_SECONDS = 0.1;

/* The size of cnf2poly_options in the first release that had it. */
enum { FIRST_OPTIONS_SIZE = offsetof(cnf2poly_options, max_side) + sizeof(const char *) };

typedef struct {
    cnf2poly_options options; /* whole, whichever release the caller was built against */
    double next_progress, next_poll;
    volatile sig_atomic_t is_cancelled;
    ApiWork *work;
    ApiCall *call;
} Run;

const char *cnf2poly_version(void) {
    return CNF2POLY_VERSION;
}

static void hand_over(const Error *inner, cnf2poly_error *error) {
    error->status = (int)inner->status;
    size_t used = 0;
    for (const char *letter = inner->option; letter && *letter; letter++)
        error->message[used++] = (char)(*letter == '-' ? '_' : *letter);
    if (used)
        error->message[used++] = ' ';
    size_t room = sizeof error->message - used;
    snprintf(error->message + used, room, "%.*s", (int)room - 1, inner->message);
}

static bool is_due(double *next) {
    double now = monitor_now();
    if (now < *next)
        return false;
    *next = now + CALLBACK_INTERVAL_SECONDS;
    return true;
}

static void pass_on_note(void *context, NoteKind kind, const char *text) {
    Run *run = context;
    const cnf2poly_options *options = &run->options;
    if (kind == NOTE_WARNING || kind == NOTE_INFO)
        options->notify(options->context, kind == NOTE_INFO ? CNF2POLY_INFO : CNF2POLY_WARNING,
                        text);
    else if (kind == NOTE_PROGRESS && is_due(&run->next_progress))
        options->notify(options->context, CNF2POLY_PROGRESS, text);
}

static void ask_if_cancelled(void *context) {
    Run *run = context;
    if (!run->is_cancelled && is_due(&run->next_poll))
        run->is_cancelled = run->options.cancelled(run->options.context);
}

/* An older caller's struct is shorter, and a newer one's may be longer while it asks for nothing
 * that this release would ignore. */
static bool copy_options(const cnf2poly_options *given, cnf2poly_options *options, Error *error) {
    if (given->size < FIRST_OPTIONS_SIZE)
        return error_set(error, STATUS_BAD_INPUT,
                         "set the size of the options to sizeof(cnf2poly_options)");
    for (size_t i = sizeof *options; i < given->size; i++)
        if (((const unsigned char *)given)[i] != 0)
            return error_set(error, STATUS_BAD_INPUT,
                             "an option is set that needs a later cnf2poly than " CNF2POLY_VERSION);
    memcpy(options, given, given->size < sizeof *options ? given->size : sizeof *options);
    return true;
}

static bool start_job(void *context, Error *error) {
    Run *run = context;
    ApiCall *call = run->call;
    cnf2poly_options *options = &run->options;
    if (call->options && !copy_options(call->options, options, error))
        return false;
    Monitor monitor = {
        .listen = options->notify ? pass_on_note : NULL,
        .poll = options->cancelled ? ask_if_cancelled : NULL,
        .context = run,
        .deadline = options->seconds > 0 ? monitor_now() + options->seconds : 0,
        .interrupted = &run->is_cancelled,
    };
    call->job = (Job){.monitor = &monitor,
                      .kit = options->kit,
                      .crossover = options->crossover,
                      .strict = options->strict,
                      .inside = options->inside,
                      .invert = options->invert,
                      .no_snap = options->no_snap,
                      .sides = options->sides,
                      .max_side = options->max_side,
                      .proof = options->proof};
    if (options->engine && !engine_from_name(options->engine, &call->job.engine, error))
        return false;
    return run->work(call, error) && (!call->stream || api_flush(call->stream, error));
}

bool api_call(ApiWork *work, ApiCall *call, cnf2poly_error *error) {
    Error inner;
    if (memory_guard(start_job, &(Run){.work = work, .call = call}, &inner))
        return true;
    if (error)
        hand_over(&inner, error);
    return false;
}

void *api_make(ApiWork *work, ApiCall *call, cnf2poly_error *error) {
    return api_call(work, call, error) ? call->made : NULL;
}

Source api_source(const cnf2poly_source *source, const char *unnamed) {
    if (source->name)
        return (Source){source->name, source->bytes, source->size};
    return (Source){unnamed, source->bytes ? source->bytes : "", source->size};
}

bool api_flush(FILE *stream, Error *error) {
    return (fflush(stream) == 0 && !ferror(stream)) ||
           error_set(error, STATUS_BAD_INPUT, "cannot write: %s", strerror(errno));
}

cnf2poly_cover *api_cover_of(Solution *solution, Units units) {
    cnf2poly_cover cover = {*solution, units, solution_is_optimal(solution)};
    *solution = (Solution){0};
    return memory_copy(&cover, 1, sizeof cover);
}

const Polygon *api_reading_for(const cnf2poly_polygon *polygon, const cnf2poly_cover *cover,
                               Error *error) {
    const Polygon *reading =
        problem_reading_for(&polygon->problem, &cover->solution.cover, cover->units.decimals);
    if (!reading)
        error_write(error, STATUS_CHECK_FAILED, NULL, 0, "the cover belongs to another polygon");
    return reading;
}
