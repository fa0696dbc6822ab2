#include "common/morphology/derivation.h"

static bool names(const morphology *language, const affix *change, uint32_t flag) {
    return change != NULL && run_has(flags_at(language, change->further).flags, flag);
}

static bool prefix_may_stand(const affix *prefix, form_place place) {
    if (place == ALONE)
        return !affix_has(prefix, ONLY_IN_COMPOUNDS);
    return place != AFTER_JOINT || affix_has(prefix, PERMITTED_INSIDE);
}

static bool suffix_may_stand(const morphology *language, const affix *prefix, const affix *suffix,
                             form_place place) {
    if (place == BEFORE_JOINT)
        return affix_has(suffix, PERMITTED_INSIDE);
    if (!affix_has(suffix, ONLY_IN_COMPOUNDS) || place == AT_ANY_JOINT)
        return true;
    /* Such a suffix links two parts, so it ends a compound only if it adds nothing. */
    return place == AFTER_JOINT &&
           (prefix != NULL || morphology_run(language, suffix->add).count == 0);
}

/* Each of a prefix and a suffix must be allowed by the stem or by the other. */
static bool suffix_holds(const morphology *language, flag_set stem, const affix *prefix,
                         const affix *suffix, form_place place) {
    if (!run_has(stem.flags, suffix->flag) && !names(language, prefix, suffix->flag))
        return false;
    if (prefix != NULL && (!affix_has(suffix, CROSSES) || (!run_has(stem.flags, prefix->flag) &&
                                                           !names(language, suffix, prefix->flag))))
        return false;
    return affix_has(prefix, CIRCUMFIX) == affix_has(suffix, CIRCUMFIX) &&
           suffix_may_stand(language, prefix, suffix, place) &&
           (place != ALONE || (stem.traits & ONLY_IN_COMPOUNDS) == 0);
}

bool derivation_holds(const morphology *language, const derivation *made, form_place place,
                      uint32_t wanted) {
    const affix *const prefix = made->prefix;
    const affix *const nearest = made->inner != NULL ? made->inner : prefix;
    if (wanted != 0 && ((made->stem.traits | nearest->traits) & wanted) == 0)
        return false;
    if (made->inner == NULL)
        return run_has(made->stem.flags, prefix->flag) && !affix_has(prefix, NEEDS_AFFIX) &&
               prefix_may_stand(prefix, place);
    if (prefix != NULL && !affix_has(prefix, CROSSES))
        return false;
    if (made->outer != NULL)
        return (prefix == NULL || affix_has(made->outer, CROSSES)) &&
               suffix_holds(language, made->stem,
                            prefix != NULL && names(language, made->outer, prefix->flag) ? NULL
                                                                                         : prefix,
                            made->inner, ALONE);
    const bool is_complete =
        !affix_has(made->inner, NEEDS_AFFIX) || (prefix != NULL && !affix_has(prefix, NEEDS_AFFIX));
    return is_complete && (prefix == NULL || prefix_may_stand(prefix, place)) &&
           suffix_holds(language, made->stem, prefix, made->inner, place);
}
