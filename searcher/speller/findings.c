/* gs_speller_find: text -> stretches -> suspects -> verdicts -> findings. */
#include "common/base/options.h"
#include "searcher/speller/slips.h"
#include "searcher/speller/suspects.h"

enum { LONGEST_OPENING = 1000 };

/* Strangers are counted among so many suspects on each side, within so many bytes. */
enum { NEAR_SUSPECTS = 6, NEAR_BYTES = 60, FOREIGN_WORDS = 3 };

typedef struct {
    gs_speller *speller;
    document_state *document;
    gs_find_options options;
    size_t start; /* of the caller's piece, in the text that is scanned */
    bool weighs;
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
    TRY(document_scan(&document->kind, text, found, error));
    document->ignored.count = 0;
    marks_apply(found, &document->is_off, &document->ignored);
    bool ok = !found->out_of_memory;
    document->has_ignored = document->has_ignored || document->ignored.count > 0;
    for (size_t i = 0; ok && i < document->ignored.count; i++)
        ok = tally_add(&document->tally, document->ignored.items[i], TO_BE_IGNORED);
    for (size_t i = 0; ok && job->weighs && i < found->stretches.count; i++) {
        const stretch *const part = &found->stretches.items[i];
        ok = part->start < job->start ||
             tally_add(&document->tally, stretch_text(found, part),
                       part->kind <= STRETCH_STRING ? USED_IN_PROSE : USED_IN_CODE);
    }
    return ok ? GS_OK : fail_memory(error);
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

static span word_of(const document_state *document, const suspect *one) {
    return one->whole != NULL ? one->whole->word
                              : text_between(document->found.text, one->start, one->end);
}

/* Unknown words in small letters, other than jargon. In another language most words are such, and
 * many of them are like no known one. */
typedef struct {
    size_t count;
    float strangeness;
} odd_words;

static void count_if_odd(const document_state *document, const suspect *one, odd_words *odd) {
    const slip_signs *const signs = one->nearest != NULL ? &one->nearest->signs : NULL;
    const bool is_tiny =
        one->end - one->start <= 2 && document->found.text.bytes[one->start] >= 'a';
    if (one->is_right || document->found.stretches.items[one->stretch].kind > STRETCH_STRING ||
        (signs == NULL ? !is_tiny : signs->shape != CASE_LOWER || signs->is_meant))
        return;
    odd->count++;
    odd->strangeness += signs != NULL ? slip_strangeness(signs) : 1;
}

static bool are_mostly_strange(odd_words odd) {
    return 5 * odd.strangeness > 2 * (float)odd.count;
}

static void look_around(const document_state *document, size_t place, slip_setting *setting) {
    const suspect *const all = document->suspects.items;
    size_t first = all[place].start;
    size_t last = all[place].end;
    size_t covered = 0;
    odd_words odd = {0};
    for (size_t i = place - MIN(place, NEAR_SUSPECTS);
         i < MIN(place + NEAR_SUSPECTS + 1, document->suspects.count); i++) {
        if (all[i].end + NEAR_BYTES < all[place].start ||
            all[i].start > all[place].end + NEAR_BYTES || all[i].is_right)
            continue;
        first = MIN(first, all[i].start);
        last = MAX(last, all[i].end);
        covered += all[i].end - all[i].start + 1;
        if (i != place)
            count_if_odd(document, &all[i], &odd);
    }
    setting->strangers_near = odd.strangeness;
    setting->is_among_foreign =
        odd.count >= FOREIGN_WORDS && are_mostly_strange(odd) && 2 * covered > last - first;
    setting->is_in_foreign_text = document->is_foreign;
}

static bool is_foreign(const document_state *document, size_t words) {
    enum { FEWEST_WORDS = 30, ONE_IN = 5 };
    odd_words odd = {0};
    for (size_t i = 0; i < document->suspects.count; i++)
        count_if_odd(document, &document->suspects.items[i], &odd);
    return words >= FEWEST_WORDS && ONE_IN * odd.count > words && are_mostly_strange(odd);
}

static slip_verdict judge(const finding_job *job, size_t place, surroundings *around) {
    const document_state *const document = job->document;
    const suspect *const one = &document->suspects.items[place];
    const stretch *const part = &document->found.stretches.items[one->stretch];
    const memo_answer *const nearest = one->nearest;
    if (nearest == NULL || nearest->count == 0)
        return SLIP_NONE;
    if (part->kind == STRETCH_NAMES)
        return slip_judge_name(&nearest->signs);
    const span word = text_between(document->found.text, one->start, MIN(one->end, part->end));
    const word_use suggested = tally_find(
        &document->tally, (span){nearest->suggestions->word, nearest->suggestions->length});
    const word_use own = tally_find(&document->tally, word_of(document, one));
    *around = surroundings_of(stretch_text(&document->found, part),
                              (part->flags & OPENS_BLOCK) != 0, word);
    slip_setting setting = {
        .around = *around,
        .use = own,
        .suggestion_is_used =
            suggested.in_prose > 0 && suggested.hash != own.hash &&
            !span_holds((span){nearest->suggestions->word, nearest->suggestions->length}, ' ')};
    look_around(document, place, &setting);
    const slip_verdict verdict = slip_judge(job->speller, &nearest->signs, &setting);
    if (part->kind != STRETCH_QUOTED)
        return verdict;
    return verdict != SLIP_NONE || slip_judge_name(&nearest->signs) != SLIP_NONE ? SLIP_POSSIBLE
                                                                                 : SLIP_NONE;
}

/* A dictionary may hold any sign, and most of them mean something in some syntax. */
static bool fits_markup(const gs_suggestion *fix, const stretch *part) {
    for (size_t at = 0; at < fix->length; at++)
        if ((unsigned char)fix->word[at] < 0x80 && !is_ascii_alnum(fix->word[at]) &&
            !is_among(fix->word[at], (part->flags & NO_APOSTROPHE) != 0 ? " -" : " -'"))
            return false;
    return true;
}

static const gs_suggestion *fix_for(const finding_job *job, const suspect *one,
                                    slip_verdict verdict, const surroundings *around) {
    const stretch *const part = &job->document->found.stretches.items[one->stretch];
    const memo_answer *const nearest = one->nearest;
    if (job->options.fixing == GS_FIX_NONE || nearest == NULL || nearest->count == 0 ||
        one->is_broken || around->is_name || part->kind > STRETCH_COMMENT ||
        (part->kind == STRETCH_COMMENT && around->stands_alone) || (part->flags & FROZEN) != 0 ||
        (job->document->kind.syntax != GS_SYNTAX_PLAIN && !fits_markup(nearest->suggestions, part)))
        return NULL;
    return verdict == SLIP_SURE || (job->options.fixing == GS_FIX_EAGER && nearest->signs.is_near)
               ? nearest->suggestions
               : NULL;
}

/* A full search is for an editor's single words, and for the hard slips of plain text. */
static gs_status suggest_for(const finding_job *job, const memo_answer *nearest,
                             gs_finding *finding, gs_error *error) {
    const span word = {finding->word, finding->word_length};
    const size_t most = job->options.suggestions;
    const memo_answer *answer = NULL;
    TRY(speller_prepare(job->speller, error));
    if (job->speller->model.has_many_rules && most <= NEAR_SUGGESTIONS &&
        (job->options.flags & GS_FIND_ALONE) == 0)
        TRY(speller_answer(job->speller, word, NEAREST_ONLY, &answer, error));
    if (answer != NULL && answer->count == 0 && nearest != NULL)
        answer = nearest;
    if (answer == NULL ||
        (job->document->kind.syntax == GS_SYNTAX_PLAIN &&
         (job->options.flags & GS_FIND_IN_BULK) == 0 && !answer->signs.is_settled &&
         finding->fix == NULL && answer->signs.shape == CASE_LOWER))
        TRY(speller_answer(job->speller, word, most, &answer, error));
    if (answer != NULL) {
        finding->suggestions = answer->suggestions;
        finding->suggestion_count = MIN(answer->count, most);
    }
    return GS_OK;
}

/* Spares the search for a word that is no slip, whatever is near it. */
static gs_status weigh_suspect(finding_job *job, suspect *one, gs_error *error) {
    gs_speller *const speller = job->speller;
    const span word = word_of(job->document, one);
    if (job->options.fixing == GS_FIX_EAGER)
        return speller_answer(speller, word, 1, &one->nearest, error);
    const stretch_kind kind = job->document->found.stretches.items[one->stretch].kind;
    if (word_spelling(word, MAX_WORD_LETTERS, &speller->typed, NULL) == GS_OK) {
        const letter_run letters = {speller->typed.items, speller->typed.count};
        if (slip_is_ruled_out(speller, letters) ||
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

static gs_status add_finding(finding_job *job, size_t place, gs_error *error) {
    document_state *const document = job->document;
    const suspect *const one = &document->suspects.items[place];
    surroundings around = {0};
    const slip_verdict verdict = judge(job, place, &around);
    const slip_verdict least = (job->options.flags & GS_FIND_LIKELY) != 0 ? SLIP_LIKELY
                               : document->kind.syntax == GS_SYNTAX_CODE  ? SLIP_POSSIBLE
                                                                          : SLIP_NONE;
    const span word = word_of(document, one);
    gs_finding finding = {.kind = one->is_right ? GS_FINDING_RIGHT : GS_FINDING_UNKNOWN,
                          .offset = one->start - job->start,
                          .length = one->end - one->start,
                          .word = word.bytes,
                          .word_length = word.length,
                          .fix = fix_for(job, one, verdict, &around)};
    if (!one->is_right && verdict < least && finding.fix == NULL)
        return GS_OK;
    if (!one->is_right && job->options.suggestions > 0)
        TRY(suggest_for(job, one->nearest, &finding, error));
    return vec_push(&document->findings, finding) ? GS_OK : fail_memory(error);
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
        job->weighs && is_foreign(document, document->tally.prose_words - earlier_words);
    for (size_t i = 0; i < document->suspects.count; i++) {
        TRY(heed_stopper(&job->options, error));
        TRY(add_finding(job, i, error));
    }
    return keep_for_next_piece(document) ? GS_OK : fail_memory(error);
}

gs_status gs_speller_find(gs_speller *speller, const char *text, size_t length,
                          const gs_find_options *options, const gs_finding **findings,
                          size_t *count, gs_error *error) {
    *findings = NULL;
    *count = 0;
    document_state *const document = &speller->document;
    finding_job job = {speller, document, GS_FIND_OPTIONS_INIT, 0, false};
    TRY(options_read(&job.options, sizeof job.options, options, error));
    const uint32_t flags = job.options.flags;
    if ((unsigned)job.options.syntax > GS_SYNTAX_CODE ||
        (unsigned)job.options.fixing > GS_FIX_EAGER || flags >= 2 * GS_FIND_CONTINUED)
        return fail(error, GS_ERROR_INPUT,
                    "the options have an unknown syntax, way of fixing or flag");
    if (length > MAX_DOCUMENT_BYTES)
        return fail(error, GS_ERROR_LIMIT, "the text is longer than the limit of %d MiB",
                    MAX_DOCUMENT_BYTES >> 20);
    const span piece = {length > 0 ? text : "", length};
    if ((flags & GS_FIND_CONTINUED) == 0 || document->kind.syntax == GS_SYNTAX_AUTO) {
        document->kind = document_kind_of(job.options.syntax, job.options.name, piece,
                                          (flags & GS_FIND_IN_BULK) != 0);
        document->is_off = document->has_ignored = false;
        document->opening.count = document->half.count = 0;
        tally_clear(&document->tally);
    }
    job.weighs = job.options.fixing != GS_FIX_NONE || (flags & GS_FIND_LIKELY) != 0 ||
                 document->kind.syntax == GS_SYNTAX_CODE;
    document->findings.count = 0;
    if (!memo_open(&speller->remembered) || !vec_reserve(&document->suspects, 1))
        return fail_memory(error);
    TRY(find_in_piece(&job, piece, error));
    *findings = document->findings.items;
    *count = document->findings.count;
    return GS_OK;
}

gs_syntax gs_syntax_of(const char *name, const char *text, size_t length, uint32_t flags) {
    return document_kind_of(GS_SYNTAX_AUTO, name, (span){length > 0 ? text : "", length},
                            (flags & GS_FIND_IN_BULK) != 0)
        .syntax;
}
