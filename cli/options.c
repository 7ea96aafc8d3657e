#include "cli/options.h"

#include <inttypes.h>
#include <string.h>

#include "base/scan.h"

/* Also finds the value that is attached to the word, if any. */
static const Option *find_option(const OptionList *known, const char *word, const char **value) {
    bool is_long = word[1] == '-';
    size_t length = strcspn(word + 2, "=");
    for (size_t i = 0; i < known->count; i++) {
        const Option *option = known->items[i];
        if (is_long && strlen(option->name) == length &&
            strncmp(option->name, word + 2, length) == 0) {
            *value = word[2 + length] ? word + 3 + length : NULL;
            return option;
        }
        if (!is_long && option->letter == word[1] && (option->value || !word[2])) {
            *value = word[2] ? word + 2 : NULL;
            return option;
        }
    }
    return NULL;
}

bool arguments_parse(const OptionList *known, char **words, size_t count, Arguments *arguments,
                     Error *error) {
    bool options_ended = false;
    for (size_t i = 0; i < count; i++) {
        const char *word = words[i];
        if (options_ended || word[0] != '-' || !word[1]) {
            array_push(&arguments->operands, word);
            continue;
        }
        if (strcmp(word, "--") == 0) {
            options_ended = true;
            continue;
        }
        const char *value = NULL;
        const Option *option = find_option(known, word, &value);
        if (!option)
            return error_set(error, STATUS_BAD_INPUT, "unknown option '%s'", word);
        if (value && !option->value)
            return error_set(error, STATUS_BAD_INPUT, "--%s takes no value", option->name);
        if (!value && option->value) {
            if (++i == count)
                return error_set(error, STATUS_BAD_INPUT, "%s needs a value: %s", word,
                                 option->value);
            value = words[i];
        }
        array_push(&arguments->given, (GivenOption){option, value ? value : ""});
    }
    return true;
}

const char *arguments_text(const Arguments *arguments, const Option *option,
                           const char *otherwise) {
    for (size_t i = arguments->given.count; i-- > 0;)
        if (arguments->given.items[i].option == option)
            return arguments->given.items[i].value;
    return otherwise;
}

bool arguments_have(const Arguments *arguments, const Option *option) {
    return arguments_text(arguments, option, NULL) != NULL;
}

bool arguments_integer(const Arguments *arguments, const Option *option, int64_t low, int64_t high,
                       int64_t *value, Error *error) {
    const char *text = arguments_text(arguments, option, NULL);
    if (!text)
        return true;
    if (span_integer(span_of(text), value) == INTEGER_OK && low <= *value && *value <= high)
        return true;
    return error_set(error, STATUS_BAD_INPUT,
                     "--%s needs a whole number from %" PRId64 " to %" PRId64 ", not '%s'",
                     option->name, low, high, text);
}

void arguments_free(Arguments *arguments) {
    array_free(&arguments->operands);
    array_free(&arguments->given);
}
