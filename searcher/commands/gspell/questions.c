#include "searcher/commands/gspell/questions.h"

#include "common/base/digits.h"
#include "common/base/strings.h"
#include "common/cli/display.h"
#include "common/os/cli/terminal.h"
#include "searcher/commands/gspell/report.h"

gs_status questions_open(questions *talk, gs_error *error) {
    talk->screen = is_terminal(STANDARD_ERROR) ? STANDARD_ERROR : STANDARD_OUTPUT;
    if (!is_terminal(talk->screen) ||
        reader_open(keyboard_path(), NULL, &talk->answers, NULL) != GS_OK)
        return fail(error, GS_ERROR_INPUT,
                    "--interactive needs a terminal to ask at; without one, look at --fix --diff");
    return GS_OK;
}

static void forget_typed(questions *talk) {
    while (talk->typed.count > 0)
        free((char *)talk->typed.items[--talk->typed.count].word);
}

void questions_close(questions *talk) {
    reader_close(talk->answers);
    word_table_free(&talk->accepted);
    forget_typed(talk);
    vec_free(&talk->typed);
}

typedef struct {
    session *work;
    questions *talk;
    gs_finding *finding;
    gs_syntax syntax;
    span line_before;
    const gs_suggestion *sure; /* what --fix alone would put there, or NULL */
    output shown;              /* with the next question */
    gs_error *error;
} question;

/* The end of the input quits. */
static gs_status ask(question *asked, span *answer) {
    output *const shown = &asked->shown;
    text_line line;
    if (shown->out_of_memory)
        return fail_memory(asked->error);
    asked->talk->has_quit = true; /* also if the terminal is gone */
    if (!file_write(asked->talk->screen, shown->text.items, shown->text.count))
        return fail_errno(asked->error, "cannot write to the terminal");
    shown->text.count = 0;
    TRY(reader_next(asked->talk->answers, &line, asked->error));
    asked->talk->has_quit = line.text.bytes == NULL;
    *answer = line.text.bytes != NULL ? span_trim(line.text) : span_of("");
    if (line.text.bytes == NULL)
        (void)file_write(asked->talk->screen, "\n", 1);
    return GS_OK;
}

static bool may_be_accepted(const gs_finding *finding) {
    return finding->kind != GS_FINDING_REPEATED;
}

static void put_choices(question *asked) {
    const gs_finding *const finding = asked->finding;
    output *const shown = &asked->shown;
    for (size_t i = 0; i < finding->suggestion_count; i++) {
        put_format(shown, "  %zu) ", i + 1);
        (void)put_shown(shown, (span){finding->suggestions[i].word, finding->suggestions[i].length},
                        true);
    }
    put_format(shown, "%s%st to type another, s or Enter to skip, %sq to quit: ",
               finding->suggestion_count > 0 ? "\n" : "",
               finding->suggestion_count > 0 ? "A number to take it, " : "",
               may_be_accepted(finding) ? "a to accept the word for good, " : "");
}

/* A string in code may have begun on an earlier line. */
static bool may_be_between_apostrophes(const question *asked) {
    const span before = asked->line_before;
    for (size_t at = 0; at < before.length; at++)
        if (before.bytes[at] == '\'' && (at == 0 || before.bytes[at - 1] == '='))
            return true;
    return asked->syntax == GS_SYNTAX_CODE || asked->syntax == GS_SYNTAX_NOTEBOOK;
}

/* Says why, if it cannot. */
static bool can_stand_in_file(question *asked, span text) {
    bool can = true;
    for (size_t at = 0; can && at < text.length;) {
        uint32_t letter = 0;
        at += utf8_decode(text.bytes + at, text.length - at, &letter);
        can = !letter_is_control(letter) &&
              (asked->syntax == GS_SYNTAX_PLAIN ||
               (letter != '"' && letter != '\\' &&
                (letter != '\'' || !may_be_between_apostrophes(asked))));
    }
    can = can || (asked->sure != NULL && span_equals(text, asked->sure->word));
    put_text(&asked->shown, can ? ""
                                : "A quote, a backslash or a control code could break the file "
                                  "here; use an editor for that.\n");
    return can;
}

static gs_status take_typed(question *asked, span text, bool *is_settled) {
    if (text.length == 0) {
        put_text(&asked->shown, "Write in its place: ");
        TRY(ask(asked, &text));
    }
    if (text.length == 0 || !can_stand_in_file(asked, text))
        return GS_OK;
    /* There is room for one for each finding, so the earlier ones stay where they are. */
    gs_suggestion *const typed = &asked->talk->typed.items[asked->talk->typed.count];
    *typed =
        (gs_suggestion){.word = string_of_bytes(text.bytes, text.length), .length = text.length};
    if (typed->word == NULL)
        return fail_memory(asked->error);
    asked->talk->typed.count++;
    asked->finding->fix = typed;
    *is_settled = true;
    return GS_OK;
}

static gs_status accept_word(question *asked, bool *is_settled) {
    const span word = {asked->finding->word, asked->finding->word_length};
    gs_error cause;
    const gs_status status = personal_keep(&asked->work->personal, NULL, word, &cause);
    if (status == GS_ERROR_MEMORY ||
        (status == GS_OK && !word_table_add(&asked->talk->accepted, word, &(uint32_t){0})))
        return fail_memory(asked->error);
    if (status != GS_OK)
        report("%s", cause.message);
    *is_settled = status == GS_OK;
    return GS_OK;
}

static gs_status obey(question *asked, span answer, bool *is_settled) {
    gs_finding *const finding = asked->finding;
    const bool is_one_letter = answer.length == 1 || (answer.length > 1 && answer.bytes[1] == ' ');
    const int key = answer.length == 0 ? 's' : is_one_letter ? ascii_lower(answer.bytes[0]) : 0;
    const uint64_t number = key == 'y' ? 1
                            : count_digits(answer.bytes, answer.length) == answer.length
                                ? digits_value(answer.bytes, answer.length)
                                : 0;
    if (key == 't')
        return take_typed(asked, span_trim(span_from(answer, 1)), is_settled);
    if (key == 'a' && answer.length == 1 && may_be_accepted(finding))
        return accept_word(asked, is_settled);
    if (number >= 1 && number <= finding->suggestion_count &&
        can_stand_in_file(asked, span_of(finding->suggestions[number - 1].word)))
        finding->fix = &finding->suggestions[number - 1];
    asked->talk->has_quit |= key == 'q';
    *is_settled = finding->fix != NULL || key == 's' || key == 'n';
    return GS_OK;
}

static gs_status settle(question *asked) {
    for (bool is_settled = false; !is_settled && !asked->talk->has_quit;) {
        span answer;
        put_choices(asked);
        TRY(ask(asked, &answer));
        TRY(obey(asked, answer, &is_settled));
    }
    return GS_OK;
}

gs_status ask_about_findings(session *work, piece *lines, gs_syntax syntax, gs_error *error) {
    questions *const talk = work->questions;
    question asked = {work, talk, .syntax = syntax, .error = error};
    text_place place = {0};
    size_t kept = 0;
    forget_typed(talk);
    gs_status status = vec_reserve(&talk->typed, lines->own.count) ? GS_OK : fail_memory(error);
    for (size_t i = 0; status == GS_OK && i < lines->own.count && !talk->has_quit; i++) {
        gs_finding *const finding = asked.finding = &lines->own.items[i];
        asked.sure = finding->fix;
        finding->fix = NULL;
        if (finding_spans_lines(lines->text.items, finding)) { /* it gets a note */
            lines->own.items[kept++] = *finding;
            continue;
        }
        if (word_table_find(&talk->accepted, (span){finding->word, finding->word_length}) !=
                NO_NUMBER ||
            (status = place_advance(&place, lines, finding->offset, error)) != GS_OK)
            continue;
        const size_t line_start = lines->starts.items[place.line];
        asked.line_before = (span){lines->text.items + line_start, finding->offset - line_start};
        put_text(&asked.shown, "\n");
        put_finding_in_line(&asked.shown, work->settings, lines, finding, &place);
        status = settle(&asked);
        if (finding->fix != NULL)
            lines->own.items[kept++] = *finding;
    }
    lines->count = lines->own.count = kept;
    vec_free(&asked.shown.text);
    return status;
}
