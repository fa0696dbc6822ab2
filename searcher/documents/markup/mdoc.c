#include "searcher/documents/markup/mdoc.h"

/* What each macro's arguments are. */
static const struct {
    text_role role;
    const char *names;
} macros[] = {
    {AS_CODE,
     " Ad Ar At Bsx Bx Cd Cm Dl Dv Dx Er Ev Fa Fc Fd Fl Fn Fo Ft Fx Ic In Lb Li Lk Ms Mt Nm "
     "Nx Ox Pa Ql St Va Vt Xr Op Oo Oc Ex Rv "},
    {AS_MARKUP, " Dd Dt Os Bd Ed Bl El Bf Ef Bk Ek Rs Re Pp Lp Sm Tg Db %U %D %N %P %V "},
    {AS_FROZEN,
     " An Sy Sx Tn It Dq Do Qq Qo Sq So Aq Ao Bq Bo Brq Bro Eo Ns Pf Ap Xo Xc %A %B %C %I "
     "%J %O %Q %R %T "},
    {AS_PROSE, " Nd No Em Pq Po Pc Dc Qc Sc Ac Bc Brc Ec D1 Ta Ux "},
};

/* Gives false if the word is no macro. */
static bool find_macro(span name, text_role *role) {
    for (size_t i = 0; name.length <= strlen("Brq") && i < COUNT_OF(macros); i++)
        if (is_listed(name, macros[i].names)) {
            *role = macros[i].role;
            return true;
        }
    return false;
}

bool is_mdoc_macro(span name) {
    text_role role = AS_MARKUP;
    return find_macro(name, &role);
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
    text_role role = AS_MARKUP;
    size_t words = start;
    for (size_t at = start, end = 0; at < line.length; at = skip_blanks(line, end)) {
        end = argument_end(line, at);
        text_role next = role;
        if ((is_whole && at > start) || !find_macro(text_between(line, at, end), &next)) {
            /* Punctuation ends a macro's arguments. */
            if (is_whole || role != AS_CODE || end > at + 1 || !is_among(line.bytes[at], ".,;:"))
                continue;
            next = AS_FROZEN;
        }
        scan_inlines(reader, role, words, at);
        scan_gap(reader->found);
        role = next;
        words = end;
    }
    scan_inlines(reader, role, words, line.length);
    scan_gap(reader->found);
    return true;
}
