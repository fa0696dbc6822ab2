/* Matching names. */
#include "bindings/python/native/bridge.h"

static void free_joiner(void *joiner) {
    gs_joiner_free(joiner);
}

static const handle_kind joiner_kind = {"gsearch joiner", free_joiner};

static int to_joiner(PyObject *handle, void *joiner) {
    return (*(gs_joiner **)joiner = handle_object(handle, &joiner_kind)) != NULL;
}

FUNCTION(joiner_new) {
    const gs_rules *rules = NULL;
    gs_joiner *joiner = NULL;
    gs_error error;
    if (!PyArg_ParseTuple(arguments, "O&", to_rules, &rules))
        return NULL;
    unlocked_work work = work_begin(NULL);
    return work_end(&work, gs_joiner_new(rules, &joiner, &error), &error)
               ? handle_new(&joiner_kind, joiner, NULL)
               : NULL;
}

/* A name past the limit keeps its place, and gives the reason. */
FUNCTION(joiner_add) {
    gs_joiner *joiner = NULL;
    int is_reference = 0;
    const char *name = NULL;
    const char *group = NULL;
    Py_ssize_t lengths[2];
    if (!PyArg_ParseTuple(arguments, "O&pz#z#", to_joiner, &joiner, &is_reference, &name,
                          &lengths[0], &group, &lengths[1]))
        return NULL;
    const gs_side side = is_reference ? GS_REFERENCE : GS_MESSY;
    gs_error error;
    if (gs_joiner_add(joiner, side, name, (size_t)lengths[0], group, (size_t)lengths[1], &error) ==
        GS_OK)
        return Py_NewRef(Py_None);
    return error.status == GS_ERROR_LIMIT &&
                   gs_joiner_add(joiner, side, "", 0, NULL, 0, &error) == GS_OK
               ? PyUnicode_FromString(error.message)
               : raise_failure(&error);
}

FUNCTION(join) {
    gs_joiner *joiner = NULL;
    Py_ssize_t top = 0;
    Py_ssize_t threads = 0;
    gs_join_options options = GS_JOIN_OPTIONS_INIT;
    if (!PyArg_ParseTuple(arguments, "O&ndn", to_joiner, &joiner, &top, &options.least_score,
                          &threads))
        return NULL;
    gs_error error;
    unlocked_work work = work_begin(NULL);
    options.top = (size_t)top;
    options.threads = (size_t)threads;
    options.stop = work_should_stop;
    options.context = &work;
    return work_end(&work, gs_join(joiner, &options, &error), &error) ? Py_NewRef(Py_None) : NULL;
}

FUNCTION(joiner_matches) {
    gs_joiner *joiner = NULL;
    Py_ssize_t row = 0;
    if (!PyArg_ParseTuple(arguments, "O&n", to_joiner, &joiner, &row))
        return NULL;
    const gs_row_match *matches = NULL;
    size_t count = 0;
    gs_error error;
    if (gs_joiner_matches(joiner, (size_t)row, &matches, &count, &error) != GS_OK)
        return raise_failure(&error);
    PyObject *list = PyList_New(0);
    for (size_t i = 0; list != NULL && i < count; i++)
        if (!append_new(list, Py_BuildValue("nd", (Py_ssize_t)matches[i].row, matches[i].score)))
            Py_CLEAR(list);
    return list;
}

FUNCTION(joiner_explain) {
    gs_joiner *joiner = NULL;
    Py_ssize_t rows[2];
    if (!PyArg_ParseTuple(arguments, "O&nn", to_joiner, &joiner, &rows[0], &rows[1]))
        return NULL;
    const gs_meeting *meetings = NULL;
    size_t count = 0;
    gs_error error;
    if (gs_joiner_explain(joiner, (size_t)rows[0], (size_t)rows[1], &meetings, &count, &error) !=
        GS_OK)
        return raise_failure(&error);
    PyObject *list = PyList_New(0);
    for (size_t i = 0; list != NULL && i < count; i++)
        if (!append_new(list, Py_BuildValue("ssd", meetings[i].messy, meetings[i].reference,
                                            meetings[i].likeness)))
            Py_CLEAR(list);
    return list;
}

PyMethodDef joining_methods[] = {METHOD(joiner_new),     METHOD(joiner_add),     METHOD(join),
                                 METHOD(joiner_matches), METHOD(joiner_explain), END_OF_METHODS};
