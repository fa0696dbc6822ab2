#include "searcher/documents/markup/mdoc.h"

typedef struct {
    text_role first;
    text_role rest; /* authors often go on with their sentence after a name */
} argument_roles;

/* What each macro's arguments are. */
static const struct {
    argument_roles roles;
    const char *names;
} macros[] = {
    {{AS_CODE, AS_CODE}, " Cd Dl Fa Fd Fo Ft Vt Ex Rv "},
    {{AS_CODE, AS_QUOTED}, " Ar Cm Fl Fn Ic Li Ql Op Oo Va "},
    {{AS_CODE, AS_FROZEN}, " Ad At Bsx Bx Dv Dx Er Ev Fc Fx In Lb Lk Ms Mt Nm Nx Oc Ox Pa St Xr "},
    {{AS_MARKUP, AS_MARKUP},
     " Dd Dt Os Bd Ed Bl El Bf Ef Bk Ek Rs Re Pp Lp Sm Tg Db %U %D %N %P %V "},
    {{AS_FROZEN, AS_FROZEN},
     " An Sy Sx Tn It Dq Do Qq Qo Sq So Aq Ao Bq Bo Brq Bro Eo Ns Pf Ap Xo Xc %A %B %C %I "
     "%J %O %Q %R %T "},
    {{AS_PROSE, AS_PROSE}, " Nd No Em Pq Po Pc Dc Qc Sc Ac Bc Brc Ec D1 Ta Ux "},
};

/* Gives false if the word is no macro. */
static bool find_macro(span name, argument_roles *roles) {
    for (size_t i = 0; name.length <= strlen("Brq") && i < COUNT_OF(macros); i++)
        if (is_listed(name, macros[i].names)) {
            *roles = macros[i].roles;
            return true;
        }
    return false;
}

bool is_mdoc_macro(span name) {
    argument_roles roles = {AS_MARKUP, AS_MARKUP};
    return find_macro(name, &roles);
}

static size_t argument_end(span line, size_t at) {
    if (line.bytes[at] == '"')
        return MIN(find_text(line, at + 1, span_of("\"")) + 1, line.length);
    while (at < line.length && !is_blank(line.bytes[at]))
        at++;
    return at;
}

bool take_mdoc_line(markup_reader *reader, size_t start) {
    const span line = up_to_line_end(reader);
    if (pattern_is_at(line, start, "(Pp|Lp|It|Nd|D1|Dl|Bl|El|Bd|Ed)%b"))
        end_block(reader);
    take_as(reader, WITHIN, AS_MARKUP, start);
    if (pattern_is_at(line, start, "Sx%b"))
        anchors_refer(reader->found, &reader->anchors, span_from(line, start + strlen("Sx")));
    /* These take the rest of the line for their own. */
    const bool is_whole = pattern_is_at(line, start, "(Nd|Dl|Bl|Bd|Dd|Dt|Os)%b");
    argument_roles roles = {AS_MARKUP, AS_MARKUP};
    size_t words = start;
    for (size_t at = start, end = 0; at < line.length; at = skip_blanks(line, end)) {
        end = argument_end(line, at);
        argument_roles next = roles;
        size_t next_words = end;
        if ((is_whole && at > start) || !find_macro(text_between(line, at, end), &next)) {
            /* Punctuation ends a macro's arguments. */
            if (!is_whole && roles.first != AS_MARKUP && roles.first < AS_FROZEN && end == at + 1 &&
                is_among(line.bytes[at], ".,;:")) {
                next = (argument_roles){AS_FROZEN, AS_FROZEN};
            } else if (roles.first != roles.rest && at > skip_blanks(line, words)) {
                next.first = roles.rest;
                next_words = at;
            } else {
                continue;
            }
        }
        scan_inlines(reader, roles.first, words, at);
        scan_gap(reader->found);
        roles = next;
        words = next_words;
    }
    scan_inlines(reader, roles.first, words, line.length);
    scan_gap(reader->found);
    return true;
}
