#include "searcher/documents/tex_names.h"

#include "searcher/documents/scan.h"

static const struct {
    tex_command command;
    const char *names;
} commands[] = {
    {{TEX_STYLE, "p"},
     " emph textbf textit textsl textsc textsf textrm textup textmd textnormal underline uline "
     "mbox hbox text MakeUppercase alert "},
    {{TEX_PLAIN, "p"},
     " footnote footnotetext marginpar thanks enquote textquote blockquote fbox centerline todo "},
    {{TEX_HEADING, "p"},
     " part chapter section subsection subsubsection paragraph subparagraph caption subcaption "
     "title subtitle frametitle framesubtitle "},
    {{TEX_HEADING, ""}, " item "},
    {{TEX_PLAIN, ""},
     " em it bf sl sc sf rm itshape bfseries small large Large footnotesize par noindent centering "
     "ldots dots LaTeX TeX hline quad newline "},
    {{TEX_PLAIN, "c"},
     " texttt code cmd cs kbd file filename command pkg package option env ensuremath "},
    {{TEX_PLAIN, "k"},
     " label ref eqref pageref autoref cref Cref vref nameref index glossary gls Gls glspl "
     "acrshort ac bibitem "
     "bibliography bibliographystyle addbibresource documentclass documentstyle usepackage "
     "RequirePackage usetikzlibrary usetheme "
     "include includeonly includegraphics graphicspath lstinputlisting verbatiminput subfile color "
     "pagestyle thispagestyle "
     "pagenumbering selectlanguage vspace hspace hyphenation email author si unit ce cline "
     "newlength newcounter stepcounter theoremstyle "},
    {{TEX_PLAIN, "kk"},
     " setlength addtolength setcounter addtocounter rule SI qty inputminted numberwithin import "
     "foreignlanguage "},
    {{TEX_PLAIN, "kkk"}, " definecolor "},
    {{TEX_PLAIN, "kp"},
     " textcolor colorbox parbox raisebox scalebox rotatebox hyperlink hypertarget captionof "
     "newtheorem "},
    {{TEX_PLAIN, "kkp"}, " multicolumn multirow resizebox addcontentsline fcolorbox "},
    {{TEX_PLAIN, "p"}, " hyperref makebox framebox "},
    {{TEX_LETTER, ""}, " ss ae AE oe OE aa AA o O l L i j "},
    {{TEX_LETTER, "k"}, " c v u H k r d b t "},
    {{TEX_TYPEWRITER, ""}, " tt ttfamily "},
    {{TEX_VERBATIM, ""}, " verb Verb lstinline url nolinkurl path doi "},
    {{TEX_VERBATIM, "p"}, " href "},
    {{TEX_VERBATIM, "c"}, " mintinline mint "},
    {{TEX_DEFINITION, "kkkk"},
     " newcommand renewcommand providecommand newenvironment renewenvironment DeclareMathOperator "
     "DeclareRobustCommand "
     "NewDocumentCommand NewDocumentEnvironment lstnewenvironment lstdefinestyle lstdefinelanguage "
     "newglossaryentry newacronym "},
    {{TEX_DEFINITION, "k"}, " def gdef edef xdef "},
    {{TEX_LINE, ""}, " let input font catcode hskip vskip hrule vrule openout openin special "},
};

static bool has_part(span name, const char *part) {
    const span wanted = span_of(part);
    for (size_t at = 0; at + wanted.length <= name.length; at++)
        if ((name.bytes[at] | 0x20) == part[0] &&
            span_starts_with(span_from(name, at + 1), span_from(wanted, 1)))
            return true;
    return false;
}

tex_command tex_command_named(span name) {
    for (size_t i = 0; i < COUNT_OF(commands); i++)
        if (is_listed(name, commands[i].names))
            return commands[i].command;
    const bool takes_keys =
        has_part(name, "cite") || has_part(name, "setup") ||
        (name.length > 3 && is_listed(span_from(name, name.length - 3), " ref set "));
    return takes_keys ? (tex_command){TEX_PLAIN, "k"} : (tex_command){TEX_UNKNOWN, NULL};
}

bool tex_environment_is_opaque(span name) {
    static const char *const parts[] = {
        "verbat", "listing",  "code", "minted",      "alltt",    "console",     "session",
        "shell",  "picture",  "tikz", "algorithmic", "equation", "eqn",         "align",
        "gather", "multline", "math", "matrix",      "array",    "filecontents"};
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        if (has_part(name, parts[i]))
            return true;
    return is_listed(name,
                     " comment split cases asy axis forest python sage sageblock Sinput Soutput ");
}

const char *tex_environment_arguments(span name) {
    if (is_listed(name, " tabular* tabularx tabulary wrapfigure wraptable list "))
        return "kk";
    if (is_listed(name, " tabular longtable supertabular tblr minipage subfigure column multicols "
                        "thebibliography otherlanguage "))
        return "k";
    if (is_listed(name, " frame block "))
        return "p";
    return is_listed(name, " document figure figure* table table* itemize enumerate description "
                           "center quote abstract ")
               ? ""
               : NULL;
}
