#include "models/syntax/foreign.h"

#include <regex.h>

#include "models/syntax/prolog/libraries.h"

enum {
    SAMPLE_BYTES = 8192 /* of a file's start, and of a line */
};

static bool is_token(const struct token *token, const char *text)
{
    return token->at && (size_t)(token->end - token->at) == strlen(text) &&
           strncmp(token->at, text, strlen(text)) == 0;
}

/* As word processors make them. Returns the first in the token, or 0. */
static int32_t curly_quote_in(const struct source *source, const struct token *token)
{
    bool is_plain = token->at && token->kind == TOKEN_NAME;
    for (const char *at = token->at; is_plain && at < token->end;) {
        int32_t character = source_decode(source, &at);
        if (character >= L'\u2018' && character <= L'\u201F') {
            return character;
        }
    }
    return 0;
}

static bool is_dict(const struct token *previous, const struct token *found)
{
    if (!previous->at || previous->end != found->at) {
        return false;
    }
    if (is_token(found, "{")) {
        return previous->kind == TOKEN_VARIABLE || previous->kind == TOKEN_NAME;
    }
    return is_token(found, ".") && (previous->kind == TOKEN_VARIABLE || is_token(previous, "}"));
}

void advise_on_tokens(const struct source *source, const struct token *previous,
                      const struct token *found, text_buffer *advice)
{
    int32_t quote = curly_quote_in(source, previous);
    quote = quote ? quote : curly_quote_in(source, found);
    const char *library = found->kind == TOKEN_NAME
                              ? library_of_operator(found->at, (size_t)(found->end - found->at))
                              : NULL;
    if (quote) {
        text_append_string(advice, "; ");
        text_append_character(advice, quote);
        text_format(advice, " is a curly quote (U+%04X): write a straight ' or \"",
                    (unsigned)quote);
    } else if (is_dict(previous, found)) {
        text_append_string(advice,
                           "; kbsim does not read SWI-Prolog's dicts: write a compound term "
                           "or a list of pairs");
    } else if (is_token(found, "..")) {
        text_append_string(advice, "; kbsim does not read answer-set programs: write a fact for "
                                   "each value of a range, or for a domain use library(clpfd)");
    } else if (is_token(found, "::")) {
        text_append_string(advice, "; kbsim does not read ProbLog's probabilities: remove each "
                                   "`P::`, or make P an argument");
    } else if (library) {
        text_format(advice, "; it is an operator after `:- use_module(library(%s)).`", library);
    } else if (is_token(found, ".")) {
        text_append_string(advice, "; a full stop needs a space or a new line after it");
    }
}

/* The patterns are POSIX's extended ones, in which ^ and $ match at each line. */
static const struct format {
    const char *name;  /* of the file */
    const char *start; /* its first lines */
    const char *fault; /* the line at fault */
    const char *advice;
} formats[] = {
    {"\\.(ttl|n3)(\\.gz)?$", "^(@prefix|@base|PREFIX|BASE)[ \t]+[^ \t]*[ \t]*<", NULL,
     "This looks like RDF in Turtle, which kbsim does not read. Convert each triple to a fact, "
     "rdf(S,P,O), or to a row of rdf.facts with tabs between the three."},
    {"\\.n[tq](\\.gz)?$", "^(<[^ >]+>|_:[^ \t]+)[ \t]+<[^ >]+>[ \t]", NULL,
     "This looks like RDF in N-Triples, which kbsim does not read. Convert each triple to a fact, "
     "rdf(S,P,O), or to a row of rdf.facts with tabs between the three."},
    {NULL, "^[ \t]*\\.(decl|type|input|output|comp|pragma)[ \t]", NULL,
     "This looks like Souffle's Datalog, which kbsim does not read. Write the rules as Prolog, "
     "with "
     "capitals for variables and no declarations; its NAME.facts files load as they are."},
    {"\\.(jsonl?|xml|rdf|owl)(\\.gz)?$", "^<\\?xml |^[[ \t]*\\{[ \t]*\"[^\"]*\"[ \t]*:", NULL,
     "This looks like JSON or XML, which kbsim does not read. Convert it to Prolog facts."},
    {"\\.(lp|asp)(\\.gz)?$", "^#(show|const|minimize|maximize|program)[ .{]",
     "(:-|,)[ \t]*not[ \t]+[a-z]|^[0-9 ]*\\{.*[:;].*\\}",
     "This looks like an answer-set program, which kbsim does not read. Keep its facts and plain "
     "rules, and write \\+ for not."},
};

static const char table_advice[] =
    "This looks like a table in CSV or TSV. kbsim reads one from a file called NAME.facts, with "
    "tabs between the fields and no heading.";

static bool matches(const char *pattern, const char *text, size_t length)
{
    regex_t compiled;
    if (!pattern || regcomp(&compiled, pattern, REG_EXTENDED | REG_NEWLINE | REG_NOSUB) != 0) {
        return false;
    }
    char *sample = text_copy(text, length < SAMPLE_BYTES ? length : SAMPLE_BYTES);
    bool found = regexec(&compiled, sample, 0, NULL, 0) == 0;
    free(sample);
    regfree(&compiled);
    return found;
}

/* Its first two lines have a separator in common, and no line nearby is like a clause. */
static bool starts_like_table(const char *text)
{
    const char *comment_end = strncmp(text, "/*", 2) == 0 ? strstr(text, "*/") : NULL;
    text = comment_end ? comment_end + 2 : text;
    const char *second = strchrnul(text, '\n');
    size_t length = (size_t)(strchrnul(second + (*second == '\n'), '\n') - text);
    return matches(",.*\n.*,|;.*\n.*;|[^\t]\t.*\n.*[^\t]\t", text, length) &&
           !matches("^[ \t]*([a-z][A-Za-z0-9_]*\\(|%)|:-|-->|[])]\\.[ \t]*$", text,
                    strnlen(text, SAMPLE_BYTES));
}

const char *advise_on_file(const struct source *source, const char *at)
{
    const char *text = source->text.items;
    const char *line = at;
    while (line > text && line[-1] != '\n') {
        line--;
    }
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        if (matches(formats[i].name, source->name, strlen(source->name)) ||
            matches(formats[i].start, text, source->text.count) ||
            matches(formats[i].fault, line, strcspn(line, "\n"))) {
            return formats[i].advice;
        }
    }
    bool is_table = matches("\\.[ct]sv(\\.gz)?$", source->name, strlen(source->name)) ||
                    starts_like_table(text);
    return is_table ? table_advice : NULL;
}
