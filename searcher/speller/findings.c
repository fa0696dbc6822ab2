/* gs_speller_find: text -> stretches -> suspects -> verdicts -> findings. */
#include "common/base/digits.h"
#include "common/base/options.h"
#include "searcher/speller/check/notices.h"
#include "searcher/speller/check/suspects.h"
#include "searcher/speller/classify/doubts.h"
#include "searcher/speller/classify/judge.h"
#include "searcher/speller/classify/language.h"
#include "searcher/speller/context/reading.h"

enum { LONGEST_OPENING = 1000 };

/* A context model gets so many from a full search, unless a word is as near as this. */
enum { FULL_CHOICES = 4 };
static const double plain_distance = 0.25;

typedef struct {
    gs_speller *speller;
    document_state *document;
    gs_find_options options;
    size_t start; /* of the caller's piece, in the text that is scanned */
    bool weighs;
    bool reads_context;
} finding_job;

static gs_status scan_piece(finding_job *job, span piece, gs_error *error) {
    document_state *const document = job->document;
    span text = piece;
    job->start = document->opening.count;
    if (job->start > 0) {
        document->joined.count = 0;
        if (!chars_append(&document->joined, document->opening.items, job->start) ||
            !chars_append(&document->joined, piece.bytes, piece.length))
            return fail_memory(error);
        text = (span){document->joined.items, document->joined.count};
    }
    scan *const found = &document->found;
    TRY(document_scan(&document->kind, &job->options, text, found, error));
    document->ignored.count = 0;
    marks_apply(found, job->start, &document->marks, &document->ignored);
    bool ok = !found->out_of_memory;
    document->has_ignored = document->has_ignored || document->ignored.count > 0;
    for (size_t i = 0; ok && i < document->ignored.count; i++)
        ok = tally_add(&document->tally, document->ignored.items[i], TO_BE_IGNORED);
    document->is_tallied = false;
    return ok && (!job->weighs || document_tally_piece(document, job->start)) ? GS_OK
                                                                              : fail_memory(error);
}

static bool keep_for_next_piece(document_state *document) {
    const span text = document->found.text;
    const size_t open_at = document->found.open_at;
    const span half = last_broken_half(text);
    document->opening.count = document->half.count = 0;
    return chars_append(&document->half, half.bytes, half.length) &&
           (open_at == ALL_CLOSED ||
            (chars_append(&document->opening, text.bytes + open_at,
                          MIN(find_line_end(text, open_at) - open_at, LONGEST_OPENING)) &&
             chars_append(&document->opening, "\n", 1)));
}

/* A dictionary may hold any sign, and most of them mean something in some syntax. */
static bool fits_markup(const gs_suggestion *fix, const stretch *part) {
    for (size_t at = 0; at < fix->length; at++)
        if ((unsigned char)fix->word[at] < 0x80 && !is_ascii_alnum(fix->word[at]) &&
            !is_among(fix->word[at], (part->flags & NO_APOSTROPHE) != 0 ? " -" : " -'"))
            return false;
    return true;
}

static bool has_digit(span word) {
    while (word.length > 0 && !is_digit(word.bytes[0]))
        word = span_from(word, 1);
    return word.length > 0;
}

static bool may_change(const finding_job *job, const stretch *part, size_t length,
                       const surroundings *around, const gs_suggestion *fix) {
    const stretch_kind last_changed =
        (job->options.flags & GS_FIND_STRINGS) != 0 ? STRETCH_STRING : STRETCH_COMMENT;
    return job->options.fixing != GS_FIX_NONE && !around->is_name && part->kind <= last_changed &&
           (part->kind == STRETCH_PROSE || !around->stands_alone) && (part->flags & FROZEN) == 0 &&
           ((part->flags & NO_LONGER) == 0 || fix->length <= length) &&
           job->document->kind.may_change && !job->document->is_left_to_its_language &&
           (kind_has(&job->document->kind, UNMARKED) || fits_markup(fix, part));
}

static const gs_suggestion *fix_for(const finding_job *job, const suspect *one,
                                    slip_verdict verdict, const surroundings *around) {
    const stretch *const part = &job->document->found.stretches.items[one->stretch];
    const gs_suggestion *const first = suspect_suggestion(job->document, one);
    if (first == NULL || one->is_broken ||
        !may_change(job, part, one->end - one->start, around, first))
        return NULL;
    if (verdict == SLIP_SURE)
        return first;
    return job->options.fixing == GS_FIX_EAGER &&
                   (one->reading.count > 0
                        ? one->reading.margin > 0 && (job->speller->modes.reads_scans ||
                                                      !has_digit(suspect_word(job->document, one)))
                        : one->nearest != NULL && one->nearest->signs.is_near)
               ? first
               : NULL;
}

/* A full search is for an editor's single words, and for the hard slips of plain text. */
static gs_status answer_to_report(const finding_job *job, const suspect *one, bool is_fixed,
                                  const memo_answer **answer, gs_error *error) {
    const span word = suspect_word(job->document, one);
    const size_t most = MAX(job->options.suggestions, job->reads_context ? NEAR_SUGGESTIONS : 0);
    *answer = NULL;
    TRY(speller_prepare(job->speller, error));
    if (job->speller->costs.has_many_rules && most <= NEAR_SUGGESTIONS &&
        (job->options.flags & GS_FIND_ALONE) == 0)
        TRY(speller_answer(job->speller, word, NEAREST_ONLY, answer, error));
    if (*answer != NULL && (*answer)->count == 0 && one->nearest != NULL)
        *answer = one->nearest;
    if (*answer == NULL ||
        (kind_has(&job->document->kind, UNMARKED) && (job->options.flags & GS_FIND_IN_BULK) == 0 &&
         !(*answer)->signs.is_settled && !is_fixed && (*answer)->signs.shape == CASE_LOWER))
        TRY(speller_answer(job->speller, word, most, answer, error));
    return GS_OK;
}

static gs_status suggest_for(const finding_job *job, const suspect *one, gs_finding *finding,
                             gs_error *error) {
    const memo_answer *answer = NULL;
    if (one->reading.count == 0)
        TRY(answer_to_report(job, one, finding->fix != NULL, &answer, error));
    finding->suggestions =
        answer != NULL ? answer->suggestions : suspect_suggestion(job->document, one);
    finding->suggestion_count =
        MIN(answer != NULL ? answer->count : one->reading.count, job->options.suggestions);
    return GS_OK;
}

static bool is_full_report(const finding_job *job) {
    return (job->options.flags & GS_FIND_LIKELY) == 0;
}

/* Some slips are so common that the vocabulary takes them for jargon. */
static bool may_pass_for_jargon(const finding_job *job, const suspect *one) {
    enum { SHORTEST = 5 };
    return is_full_report(job) && kind_has(&job->document->kind, SLIPS_ONLY) &&
           one->end - one->start >= SHORTEST && suspect_is_in_sentence(job->document, one);
}

/* Spares the search for a word that is no slip, whatever is near it. */
static gs_status weigh_suspect(finding_job *job, suspect *one, gs_error *error) {
    gs_speller *const speller = job->speller;
    const span word = suspect_word(job->document, one);
    if (job->options.fixing == GS_FIX_EAGER)
        return speller_answer(speller, word, job->reads_context ? NEAREST_ONLY : 1, &one->nearest,
                              error);
    const stretch_kind kind = job->document->found.stretches.items[one->stretch].kind;
    if (word_spelling(word, MAX_WORD_LETTERS, &speller->typed, NULL) == GS_OK) {
        const letter_run letters = {speller->typed.items, speller->typed.count};
        if ((slip_is_ruled_out(speller, letters) && !may_pass_for_jargon(job, one)) ||
            (kind == STRETCH_NAMES && slip_is_ruled_out_of_name(speller, letters)))
            return GS_OK;
    }
    TRY(speller_answer(speller, word, NEAREST_ONLY, &one->nearest, error));
    if (kind != STRETCH_COMMENT || one->nearest == NULL || one->nearest->count > 0 ||
        one->nearest->signs.is_settled || one->nearest->signs.shape != CASE_LOWER)
        return GS_OK;
    /* Without a suggestion, a hard slip in a comment would go unreported. */
    const word_use use = tally_find(&job->document->tally, word);
    return use.in_prose > 1 || use.in_code > 0
               ? GS_OK
               : speller_answer(speller, word, 1, &one->nearest, error);
}

static slip_verdict least_to_report(const finding_job *job, const suspect *one) {
    const bool is_in_code =
        kind_has(&job->document->kind, SLIPS_ONLY) &&
        job->document->found.stretches.items[one->stretch].kind != STRETCH_PROSE;
    return (job->options.flags & GS_FIND_LIKELY) != 0 ? SLIP_LIKELY
           : is_in_code                               ? SLIP_POSSIBLE
                                                      : SLIP_NONE;
}

static gs_status choose_choices(finding_job *job, size_t place, gs_error *error) {
    document_state *const document = job->document;
    suspect *const one = &document->suspects.items[place];
    const slip_verdict least = least_to_report(job, one);
    one->choices = one->nearest;
    if (job->options.fixing == GS_FIX_NONE && job->options.suggestions > 0 &&
        (least == SLIP_NONE || suspect_judge(job->speller, place, &(surroundings){0}) >= least))
        return answer_to_report(job, one, false, &one->choices, error);
    if ((job->options.fixing != GS_FIX_EAGER &&
         document_carelessness(document, one->is_slip) < CARELESS) ||
        (one->nearest != NULL && one->nearest->signs.is_settled && one->nearest->count > 0 &&
         one->nearest->suggestions->distance <= scaled_cost(&job->speller->costs, plain_distance)))
        return GS_OK;
    TRY(speller_answer(job->speller, suspect_word(document, one), FULL_CHOICES, &one->choices,
                       error));
    one->nearest = one->choices;
    return GS_OK;
}

static gs_status read_in_context(finding_job *job, gs_error *error) {
    document_state *const document = job->document;
    suspect *const all = document->suspects.items;
    for (size_t i = 0; job->weighs && i < document->suspects.count; i++) {
        all[i].is_slip = suspect_judge(job->speller, i, &(surroundings){0}) >= SLIP_LIKELY;
        document->slips += all[i].is_slip;
        document->unknown_words += !all[i].is_right;
    }
    for (size_t i = 0; i < document->suspects.count; i++) {
        TRY(heed_stopper(&job->options, error));
        if (!all[i].is_right &&
            document->found.stretches.items[all[i].stretch].kind <= STRETCH_STRING)
            TRY(choose_choices(job, i, error));
    }
    return context_read_document(job->speller, job->start, &job->options, error);
}

static gs_status add_finding(finding_job *job, size_t place, gs_error *error) {
    document_state *const document = job->document;
    const suspect *const one = &document->suspects.items[place];
    surroundings around = {0};
    const slip_verdict verdict =
        one->is_misplaced ? SLIP_SURE : suspect_judge(job->speller, place, &around);
    const span word = suspect_word(document, one);
    gs_finding finding = {.kind = one->is_misplaced ? GS_FINDING_CONTEXT
                                  : one->is_right   ? GS_FINDING_RIGHT
                                                    : GS_FINDING_UNKNOWN,
                          .offset = one->start - job->start,
                          .length = one->end - one->start,
                          .word = word.bytes,
                          .word_length = word.length,
                          .fix = fix_for(job, one, verdict, &around)};
    if (!one->is_right && verdict < least_to_report(job, one) && finding.fix == NULL &&
        !(is_full_report(job) && suspect_is_doubtful(job->speller, one)))
        return GS_OK;
    if (finding.kind != GS_FINDING_RIGHT && job->options.suggestions > 0)
        TRY(suggest_for(job, one, &finding, error));
    return vec_push(&document->findings, finding) ? GS_OK : fail_memory(error);
}

static gs_status add_notice(finding_job *job, const notice *one, gs_error *error) {
    document_state *const document = job->document;
    const memo_answer *const answer = one->answer;
    const gs_suggestion *const first = answer->count > 0 ? answer->suggestions : NULL;
    const surroundings around = surroundings_of(
        stretch_text(&document->found, one->part), false,
        text_between(document->found.text, one->start, MIN(one->end, one->part->end)));
    const bool is_fixed = first != NULL && first->safe && !one->is_frozen &&
                          may_change(job, one->part, one->end - one->start, &around, first);
    const gs_finding finding = {one->kind,
                                one->start - job->start,
                                one->end - one->start,
                                answer->word.bytes,
                                answer->word.length,
                                first,
                                MIN(answer->count, job->options.suggestions),
                                is_fixed ? first : NULL};
    return vec_push(&document->findings, finding) ? GS_OK : fail_memory(error);
}

/* A notice takes the place of any suspect that it overlaps. */
static gs_status add_findings(finding_job *job, gs_error *error) {
    const document_state *const document = job->document;
    const notice *const notices = document->notices.items;
    const bool has_slips = !document->is_left_to_its_language || is_full_report(job);
    size_t next = 0;
    for (size_t i = 0; has_slips && i < document->suspects.count; i++) {
        const suspect *const one = &document->suspects.items[i];
        TRY(heed_stopper(&job->options, error));
        for (; next < document->notices.count && notices[next].start < one->end; next++)
            TRY(add_notice(job, &notices[next], error));
        if (next == 0 || notices[next - 1].end <= one->start)
            TRY(add_finding(job, i, error));
    }
    for (; next < document->notices.count; next++)
        TRY(add_notice(job, &notices[next], error));
    return GS_OK;
}

static gs_status check_language(finding_job *job, gs_error *error) {
    bool *const is_other = &job->document->is_left_to_its_language;
    if (job->options.note_other_language == NULL || *is_other)
        return GS_OK;
    TRY(document_judge_language(job->speller, job->start, is_other, error));
    if (*is_other)
        job->options.note_other_language(
            job->options.context, job->options.fixing != GS_FIX_NONE
                                      ? "this seems to be in another language, so it is not changed"
                                      : "this seems to be in another language");
    return GS_OK;
}

/* A word that is written with an escape, or across two strings, is only reported. */
static void trace_findings(document_state *document) {
    const decoded_text *const decoded = &document->found.decoded;
    for (size_t i = 0; decoded->runs.count > 0 && i < document->findings.count; i++) {
        gs_finding *const finding = &document->findings.items[i];
        if (!decoded_trace(decoded, &finding->offset, &finding->length))
            finding->fix = NULL;
    }
}

static gs_status find_in_piece(finding_job *job, span piece, gs_error *error) {
    document_state *const document = job->document;
    const size_t earlier_words = document->tally.prose_words;
    TRY(heed_stopper(&job->options, error));
    TRY(scan_piece(job, piece, error));
    TRY(suspects_collect(job->speller, job->start, &job->options, error));
    for (suspect *one = document->suspects.items;
         job->weighs && one < document->suspects.items + document->suspects.count; one++) {
        TRY(heed_stopper(&job->options, error));
        if (!one->is_right)
            TRY(weigh_suspect(job, one, error));
    }
    document->is_foreign =
        job->weighs && document_is_foreign(document, document->tally.prose_words - earlier_words);
    TRY(check_language(job, error));
    if (job->reads_context)
        TRY(read_in_context(job, error));
    TRY(notices_collect(job->speller, job->start, job->options.flags, error));
    TRY(add_findings(job, error));
    trace_findings(document);
    return keep_for_next_piece(document) ? GS_OK : fail_memory(error);
}

gs_status gs_speller_find(gs_speller *speller, const char *text, size_t length,
                          const gs_find_options *options, const gs_finding **findings,
                          size_t *count, gs_error *error) {
    *findings = NULL;
    *count = 0;
    document_state *const document = &speller->document;
    finding_job job = {speller, document, GS_FIND_OPTIONS_INIT, 0, false, false};
    TRY(options_read(&job.options, sizeof job.options, options, error));
    const uint32_t flags = job.options.flags;
    if (gs_syntax_name(job.options.syntax) == NULL || (unsigned)job.options.fixing > GS_FIX_EAGER ||
        flags >= 2 * GS_FIND_STRINGS)
        return fail(error, GS_ERROR_INPUT,
                    "the options have an unknown syntax, way of fixing or flag");
    if (length > MAX_DOCUMENT_BYTES)
        return fail(error, GS_ERROR_LIMIT, "the text is longer than the limit of %d MiB",
                    MAX_DOCUMENT_BYTES >> 20);
    const span piece = {length > 0 ? text : "", length};
    if ((flags & GS_FIND_CONTINUED) == 0 || document->kind.row == NULL) {
        document->kind = document_kind_of(&job.options, piece);
        document->marks = (mark_state){0};
        document->has_ignored = document->is_left_to_its_language = false;
        document->opening.count = document->half.count = 0;
        document->unknown_words = document->slips = 0;
        tally_clear(&document->tally);
    }
    job.weighs = job.options.fixing != GS_FIX_NONE || (flags & GS_FIND_LIKELY) != 0 ||
                 kind_has(&document->kind, SLIPS_ONLY);
    /* A list of the wrong words has no use for it. */
    job.reads_context = speller_reads_context(speller) &&
                        ((flags & GS_FIND_ALONE) == 0 || job.options.suggestions > 0);
    document->findings.count = 0;
    TRY(speller_open(speller, error));
    if (!vec_reserve(&document->suspects, 1))
        return fail_memory(error);
    TRY(find_in_piece(&job, piece, error));
    *findings = document->findings.items;
    *count = document->findings.count;
    return GS_OK;
}
