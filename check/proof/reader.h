/* The lines of a proof: a letter and then integers. A lemma has no letter. Linear time.
 * The first failure is final: no line follows it, not even the end. So a check only has to report
 * a fault here, and a proof is accepted only if its reader reaches LINE_END. */
#ifndef CHECK_PROOF_READER_H
#define CHECK_PROOF_READER_H

#include "base/monitor.h"
#include "base/scan.h"
#include "geometry/primitives.h"

#define PROOF_FORMAT "1"

enum { LINE_END = 0, LINE_LEMMA = '0', LINE_BROKEN = '!' };

typedef struct {
    const char *name;
    Lines lines;
    const Monitor *monitor;
    Error *error;
    char kind; /* of the current line */
    CoordList numbers;
    unsigned polls;
} ProofReader;

/* It stands before the first line. */
ProofReader proof_reader(const Input *proof, const Monitor *monitor, Error *error);

static inline void proof_reader_free(ProofReader *reader) {
    array_free(&reader->numbers);
}

/* Reads "p proof FORMAT CLAIM", moves to the next line, and returns the claim. */
Span proof_read_header(ProofReader *reader);

/* Moves to the next line that is no comment. If that is malformed, or the monitor has stopped, it
 * fills the error, and `kind` is LINE_BROKEN from then on. */
void proof_advance(ProofReader *reader);

/* Call it for each piece of work. False after a failure, and fails once the monitor has stopped. */
bool proof_goes_on(ProofReader *reader);

/* Fail at the current line, unless an error stands already. */
bool proof_is_wrong(ProofReader *reader, const char *reason);
bool proof_is_malformed(ProofReader *reader, const char *reason);
bool proof_is_too_large(ProofReader *reader);

/* Fails with the error that a callee has just written, and names the file in it. */
bool proof_adopt_error(ProofReader *reader);

/* Whether the line is of this kind. It is malformed unless it then has `count` numbers. */
bool proof_line_is(ProofReader *reader, char kind, size_t count);

/* Whether number `place` of the line is from 1 to `count`. `index` counts from 0. */
bool proof_index(ProofReader *reader, size_t place, size_t count, uint32_t *index);

#endif
