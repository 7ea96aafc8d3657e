/* cnf2poly score DIR ANSWERS */
#include "generate/score.h"

#include <string.h>

#include "cli/cnf2poly/commands.h"

static const Option csv_option = {"csv", 0, NULL, "print a row for each instance as CSV"};
static const Option reduced_option = {
    "reduced", 0, NULL, "the answers are to 'sqcover export --reduced', whatever the suite has"};

/* The verdicts, in the order of the summary. */
static const ScoreVerdict summed[] = {VERDICT_OPTIMAL, VERDICT_ABOVE, VERDICT_OPEN,
                                      VERDICT_INVALID, VERDICT_WRONG, VERDICT_MISSING};

static size_t count_verdicts(const Score *score, ScoreVerdict verdict) {
    size_t count = 0;
    for (size_t i = 0; i < score->judgements.count; i++)
        count += score->judgements.items[i].verdict == verdict;
    return count;
}

static Count optimum_of(const Listed *listed) {
    return listed->lower_bound == listed->upper_bound ? listed->lower_bound : NOT_COUNTED;
}

static CountText count_or(Count count, const char *otherwise) {
    CountText text = count_text(count);
    if (count == NOT_COUNTED)
        snprintf(text.text, sizeof text.text, "%s", otherwise);
    return text;
}

static void put_text_or_null(JsonWriter *json, const char *key, const char *text) {
    if (text)
        json_put_text(json, key, text);
    else
        json_put_raw(json, key, "null");
}

static void print_json(JsonWriter *json, const Score *score) {
    json->broken_depth = 2;
    json_open(json, "instances", '[');
    for (size_t i = 0; i < score->judgements.count; i++) {
        const Listed *listed = &score->listing.instances.items[i];
        const Judgement *judgement = &score->judgements.items[i];
        json_open(json, NULL, '{');
        json_put_text(json, "name", listed->name);
        json_put_raw(json, "squares", count_or(judgement->squares, "null").text);
        json_put_raw(json, "optimum", count_or(optimum_of(listed), "null").text);
        json_put_text(json, "verdict", verdict_name(judgement->verdict));
        json_put_raw(json, "above_by", count_or(judgement->above, "null").text);
        put_text_or_null(json, "file", judgement->file);
        put_text_or_null(json, "reason", judgement->reason);
        json_close(json, '}');
    }
    json_close(json, ']');
    for (size_t i = 0; i < LENGTH_OF(summed); i++)
        json_put_count(json, verdict_name(summed[i]), count_verdicts(score, summed[i]));
}

/* By RFC 4180. `text` may be NULL. */
static void print_field(Report *report, const char *text, const char *end) {
    const char *quote = text && strpbrk(text, ",\"\r\n") ? "\"" : "";
    report_print(report, "%s", quote);
    for (; text && *text; text++)
        report_print(report, "%c%s", *text, *text == '"' ? "\"" : "");
    report_print(report, "%s%s", quote, end);
}

static void print_csv(Report *report, const Score *score) {
    report_print(report, "name,squares,optimum,verdict,above_by,file,reason\n");
    for (size_t i = 0; i < score->judgements.count; i++) {
        const Listed *listed = &score->listing.instances.items[i];
        const Judgement *judgement = &score->judgements.items[i];
        print_field(report, listed->name, ",");
        report_print(report, "%s,%s,%s,%s,", count_or(judgement->squares, "").text,
                     count_or(optimum_of(listed), "").text, verdict_name(judgement->verdict),
                     count_or(judgement->above, "").text);
        print_field(report, judgement->file, ",");
        print_field(report, judgement->reason, "\n");
    }
}

static void print_table(Report *report, const Score *score) {
    int width = (int)strlen("name");
    for (size_t i = 0; i < score->judgements.count; i++)
        width = (int)coord_max(width, (Coord)strlen(score->listing.instances.items[i].name));
    report_print(report, "%-*s %9s %9s  verdict\n", width, "name", "squares", "optimum");
    for (size_t i = 0; i < score->judgements.count; i++) {
        const Listed *listed = &score->listing.instances.items[i];
        const Judgement *judgement = &score->judgements.items[i];
        report_print(
            report, "%-*s %9s %9s  %s", width, listed->name, count_or(judgement->squares, "-").text,
            count_or(optimum_of(listed), "unknown").text, verdict_name(judgement->verdict));
        if (judgement->verdict == VERDICT_ABOVE)
            report_print(report, " by %s%s", optimum_of(listed) == NOT_COUNTED ? "at least " : "",
                         count_text(judgement->above).text);
        if (judgement->reason)
            report_print(report, ": %s", judgement->reason);
        report_print(report, "\n");
    }
    for (size_t i = 0; i < LENGTH_OF(summed); i++)
        report_print(report, "%zu %s%s", count_verdicts(score, summed[i]), verdict_name(summed[i]),
                     i + 1 < LENGTH_OF(summed) ? ", " : "\n");
}

static bool run_score(Call *call, Error *error) {
    const Arguments *arguments = &call->arguments;
    const char *answers = arguments->operands.items[1];
    bool is_csv = arguments_have(arguments, &csv_option);
    if (call->report.is_json && is_csv)
        return error_at(error, "cnf2poly", 0, "give --json or --csv, not both");
    SCOPED(score_free) Score score = {0};
    if (!score_folder(arguments->operands.items[0], answers,
                      arguments_have(arguments, &reduced_option), &call->monitor, &score, error))
        return false;
    if (report_json(&call->report))
        print_json(report_json(&call->report), &score);
    else if (is_csv)
        print_csv(&call->report, &score);
    else
        print_table(&call->report, &score);
    size_t invalid = count_verdicts(&score, VERDICT_INVALID);
    size_t wrong = count_verdicts(&score, VERDICT_WRONG);
    return invalid + wrong == 0 || error_set(error, STATUS_CHECK_FAILED,
                                             "%s: %zu invalid, %zu wrong", answers, invalid, wrong);
}

const Command score_command = {
    .name = "score",
    .operands = "DIR ANSWERS",
    .operand_count = 2,
    .summary =
        "Judges a solver's answers, the files ANSWERS/NAME.*, against the suite that generate "
        "wrote into DIR. The status is 1 if any is invalid or makes a wrong claim.",
    .options = (const Option *const[]){&csv_option, &reduced_option, NULL},
    .examples = "cnf2poly score set answers\n"
                "cnf2poly score set answers --csv > scores.csv\n",
    .run = run_score,
};
