#include "searcher/documents/markup/sphinx.h"

static const struct {
    directive_parts parts;
    const char *names;
} directives[] = {
    {{AS_CODE, AS_LISTING},
     " code code-block sourcecode code-cell code-tab doctest testcode testsetup testcleanup "
     "testoutput ipython jupyter-execute plot "},
    {{AS_CODE, AS_CODE},
     " math literalinclude include highlight image autosummary productionlist graphviz graph "
     "digraph mermaid uml tikz role default-role default-domain currentmodule unicode date "
     "inheritance-diagram tabularcolumns bibliography sectnum target-notes program command-output "
     "program-output "},
    {{AS_CODE, AS_QUOTED}, " raw parsed-literal toctree eval-rst "},
    {{AS_PROSE, AS_PROSE},
     " note warning attention caution danger error hint important tip admonition seealso todo "
     "topic sidebar rubric epigraph highlights pull-quote compound centered contents table "
     "list-table csv-table header footer title replace line-block versionadded versionchanged "
     "versionremoved deprecated deprecated-removed impl-detail hlist acks tabs tab tab-set "
     "tab-item card dropdown grid-item grid-item-card margin toggle collapse "},
    {{AS_CODE, AS_PROSE},
     " figure container class rst-class cssclass only ifconfig glossary grid div group-tab "
     "function method attribute data exception property module decorator classmethod staticmethod "
     "decoratormethod type member macro var struct union enum enumerator describe object option "
     "cmdoption envvar confval automodule autoclass autofunction automethod autoattribute autodata "
     "autoexception autoproperty autodecorator "},
};

directive_parts directive_named(span name) {
    for (size_t i = 0; i < COUNT_OF(directives); i++)
        if (is_listed(name, directives[i].names))
            return directives[i].parts;
    /* A domain's directive, such as py:function, has a signature and describes it. */
    const size_t colon = find_text(name, 0, span_of(":"));
    return colon < name.length && is_listed(text_between(name, 0, colon),
                                            " py c cpp js rst std http rb go php lua ")
               ? (directive_parts){AS_CODE, AS_PROSE}
               : (directive_parts){AS_FROZEN, AS_FROZEN};
}

text_role directive_option_role(span name) {
    return is_listed(name, " caption alt synopsis title subtitle header ") ? AS_PROSE : AS_CODE;
}

size_t length_before_target(span text) {
    if (byte_at(text, text.length - 1) != '>')
        return text.length;
    size_t at = text.length - 1;
    while (at > 0 && text.bytes[at] != '<')
        at--;
    return text.bytes[at] == '<' ? at : text.length;
}

shown_text role_text(span name, span text) {
    const size_t shown = length_before_target(text);
    if (is_listed(name, " code math literal samp file kbd command program regexp raw-html "))
        return (shown_text){AS_CODE, text.length};
    if (is_listed(name, " emphasis strong dfn abbr t title title-reference "))
        return (shown_text){AS_PROSE, text.length};
    const bool is_phrase = span_holds(span_trim(text_between(text, 0, shown)), ' ');
    if (shown < text.length)
        return (shown_text){
            is_listed(name, " ref doc term numref any download pep rfc ") || is_phrase ? AS_PROSE
                                                                                       : AS_QUOTED,
            shown};
    if (is_listed(name, " term guilabel menuselection sub sup subscript superscript "))
        return (shown_text){AS_FROZEN, shown};
    return (shown_text){is_phrase ? AS_QUOTED : AS_CODE, shown};
}
