/* Checking text. */
#include "bindings/python/native/bridge.h"

static void free_speller(void *speller) {
    gs_speller_free(speller);
}

static const handle_kind speller_kind = {"gsearch speller", free_speller};

static int to_speller(PyObject *handle, void *speller) {
    return (*(gs_speller **)speller = handle_object(handle, &speller_kind)) != NULL;
}

static bool add_dictionary(gs_speller **speller, PyObject *pair) {
    const gs_index *index = NULL;
    const gs_rules *rules = NULL;
    gs_error error;
    if (pair == NULL || !PyArg_ParseTuple(pair, "O&O&", to_index, &index, to_rules, &rules))
        return false;
    unlocked_work work = work_begin(NULL);
    return work_end(&work,
                    *speller == NULL ? gs_speller_new(index, rules, speller, &error)
                                     : gs_speller_add(*speller, index, rules, &error),
                    &error);
}

FUNCTION(speller_new) {
    PyObject *dictionaries = NULL;
    int uses_context = 0;
    const char *replacements = NULL;
    Py_ssize_t length = 0;
    const gs_index *personal = NULL;
    if (!PyArg_ParseTuple(arguments, "O!ps#|O&", &PyTuple_Type, &dictionaries, &uses_context,
                          &replacements, &length, to_index, &personal))
        return NULL;
    gs_speller *speller = NULL;
    for (Py_ssize_t i = 0; i == 0 || i < PyTuple_Size(dictionaries); i++)
        if (!add_dictionary(&speller, PyTuple_GetItem(dictionaries, i))) {
            gs_speller_free(speller);
            return NULL;
        }
    gs_error error;
    unlocked_work work = work_begin(NULL);
    if (!work_end(&work, gs_speller_set_replacements(speller, replacements, (size_t)length, &error),
                  &error)) {
        gs_speller_free(speller);
        return NULL;
    }
    gs_speller_use_context(speller, uses_context);
    gs_speller_set_personal(speller, personal);
    return handle_new(&speller_kind, speller, arguments);
}

static PyObject *list_suggestions(const gs_suggestion *found, size_t count) {
    PyObject *list = PyList_New(0);
    for (size_t i = 0; list != NULL && i < count; i++)
        if (!append_new(list,
                        Py_BuildValue("s#ddN", found[i].word, (Py_ssize_t)found[i].length,
                                      cost_value(found[i].distance), cost_value(found[i].score),
                                      PyBool_FromLong(found[i].safe))))
            Py_CLEAR(list);
    return list;
}

FUNCTION(suggest) {
    gs_speller *speller = NULL;
    const char *word = NULL;
    Py_ssize_t length = 0;
    Py_ssize_t most = 0;
    if (!PyArg_ParseTuple(arguments, "O&s#n", to_speller, &speller, &word, &length, &most))
        return NULL;
    const gs_suggestion *found = NULL;
    size_t count = 0;
    gs_error error;
    unlocked_work work = work_begin(NULL);
    const gs_status status =
        gs_speller_suggest(speller, word, (size_t)length, (size_t)most, &found, &count, &error);
    return work_end(&work, status, &error) ? list_suggestions(found, count) : NULL;
}

/* A place in UTF-8, and the same in the str. */
typedef struct {
    const char *text;
    size_t bytes;
    Py_ssize_t letters;
} place;

static Py_ssize_t advance(place *now, size_t bytes) {
    for (; now->bytes < bytes; now->bytes++)
        now->letters += ((unsigned char)now->text[now->bytes] & 0xC0U) != 0x80U;
    return now->letters;
}

static PyObject *list_findings(const char *text, const gs_finding *findings, size_t count) {
    PyObject *list = PyList_New(0);
    place now = {.text = text};
    for (size_t i = 0; list != NULL && i < count; i++) {
        const gs_finding *const one = &findings[i];
        const Py_ssize_t start = advance(&now, one->offset);
        const Py_ssize_t end = advance(&now, one->offset + one->length);
        if (!append_new(
                list, Py_BuildValue("s#nnsNz", one->word, (Py_ssize_t)one->word_length, start, end,
                                    one->kind == GS_FINDING_CONTEXT    ? "context"
                                    : one->kind == GS_FINDING_REPEATED ? "repeated"
                                                                       : "unknown",
                                    list_suggestions(one->suggestions, one->suggestion_count),
                                    one->fix != NULL ? one->fix->word : NULL)))
            Py_CLEAR(list);
    }
    return list;
}

FUNCTION(find) {
    gs_speller *speller = NULL;
    const char *text = NULL;
    Py_ssize_t length = 0;
    Py_ssize_t most = 0;
    int syntax = 0;
    int fixing = 0;
    int only_likely = 0;
    int with_strings = 0;
    int source = 0;
    gs_find_options options = GS_FIND_OPTIONS_INIT;
    if (!PyArg_ParseTuple(arguments, "O&s#iippiny|y", to_speller, &speller, &text, &length, &syntax,
                          &fixing, &only_likely, &with_strings, &source, &most,
                          &options.dictionaries, &options.name))
        return NULL;
    const gs_finding *findings = NULL;
    size_t count = 0;
    gs_error error;
    unlocked_work work = work_begin(NULL);
    options.syntax = (gs_syntax)syntax;
    options.fixing = (gs_fixing)fixing;
    options.flags = (only_likely ? GS_FIND_LIKELY : 0) | (with_strings ? GS_FIND_STRINGS : 0);
    options.suggestions = (size_t)most;
    options.stop = work_should_stop;
    options.context = &work;
    gs_speller_set_source(speller, (gs_text_source)source);
    const gs_status status =
        gs_speller_find(speller, text, (size_t)length, &options, &findings, &count, &error);
    PyObject *const list =
        work_end(&work, status, &error) ? list_findings(text, findings, count) : NULL;
    gs_speller_set_source(speller, GS_SOURCE_BY_RULES);
    return list;
}

FUNCTION(syntax_names) {
    PyObject *names = PyArg_ParseTuple(arguments, "") ? PyList_New(0) : NULL;
    for (gs_syntax syntax = GS_SYNTAX_AUTO; names != NULL && gs_syntax_name(syntax) != NULL;
         syntax++) {
        PyObject *const name = PyUnicode_FromString(gs_syntax_name(syntax));
        if (name == NULL || PyList_Append(names, name) < 0)
            Py_CLEAR(names);
        Py_XDECREF(name);
    }
    return names;
}

FUNCTION(segment) {
    gs_speller *speller = NULL;
    const char *text = NULL;
    Py_ssize_t length = 0;
    if (!PyArg_ParseTuple(arguments, "O&s#", to_speller, &speller, &text, &length))
        return NULL;
    const char *spaced = NULL;
    size_t spaced_length = 0;
    gs_error error;
    unlocked_work work = work_begin(NULL);
    const gs_status status =
        gs_speller_segment(speller, text, (size_t)length, &spaced, &spaced_length, &error);
    return work_end(&work, status, &error)
               ? PyUnicode_DecodeUTF8(spaced, (Py_ssize_t)spaced_length, NULL)
               : NULL;
}

PyMethodDef spelling_methods[] = {METHOD(speller_new),  METHOD(suggest), METHOD(find),
                                  METHOD(syntax_names), METHOD(segment), END_OF_METHODS};
