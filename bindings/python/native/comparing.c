/* The distance and an alignment of two strings. */
#include "bindings/python/native/bridge.h"

static void free_comparer(void *comparer) {
    gs_comparer_free(comparer);
}

static const handle_kind comparer_kind = {"gsearch comparer", free_comparer};

static int to_comparer(PyObject *handle, void *comparer) {
    return (*(gs_comparer **)comparer = handle_object(handle, &comparer_kind)) != NULL;
}

FUNCTION(comparer_new) {
    gs_metric metric = GS_METRIC_INIT;
    int part = 0;
    int of_words = 0;
    if (!PyArg_ParseTuple(arguments, "O&Iip", to_rules, &metric.rules, &metric.flags, &part,
                          &of_words))
        return NULL;
    metric.part = (gs_part)part;
    gs_comparer *comparer = NULL;
    gs_error error;
    unlocked_work work = work_begin(NULL);
    const gs_status status =
        gs_comparer_new(&metric, of_words ? GS_WORDS : GS_LETTERS, &comparer, &error);
    return work_end(&work, status, &error) ? handle_new(&comparer_kind, comparer, NULL) : NULL;
}

/* NULL after a failure. */
static gs_comparer *set_pair(PyObject *arguments) {
    gs_comparer *comparer = NULL;
    const char *sides[2];
    Py_ssize_t lengths[2];
    gs_error error;
    if (!PyArg_ParseTuple(arguments, "O&s#s#", to_comparer, &comparer, &sides[0], &lengths[0],
                          &sides[1], &lengths[1]))
        return NULL;
    if (gs_comparer_set(comparer, sides[0], (size_t)lengths[0], sides[1], (size_t)lengths[1], NULL,
                        &error) == GS_OK)
        return comparer;
    (void)raise_failure(&error);
    return NULL;
}

FUNCTION(distance) {
    gs_comparer *const comparer = set_pair(arguments);
    gs_cost cost = 0;
    gs_error error;
    if (comparer == NULL)
        return NULL;
    unlocked_work work = work_begin(NULL);
    return work_end(&work, gs_comparer_distance(comparer, &cost, &error), &error)
               ? PyFloat_FromDouble(cost_value(cost))
               : NULL;
}

FUNCTION(align) {
    gs_comparer *const comparer = set_pair(arguments);
    const gs_edit *edits = NULL;
    size_t count = 0;
    gs_error error;
    if (comparer == NULL)
        return NULL;
    unlocked_work work = work_begin(NULL);
    if (!work_end(&work, gs_comparer_next(comparer, &edits, &count, &error), &error))
        return NULL;
    if (edits == NULL)
        return Py_NewRef(Py_None);
    PyObject *list = PyList_New(0);
    for (const gs_edit *edit = edits; list != NULL && edit < edits + count; edit++)
        if (!append_new(list, Py_BuildValue("is#s#d", (int)edit->kind, edit->from.text,
                                            (Py_ssize_t)edit->from.length, edit->to.text,
                                            (Py_ssize_t)edit->to.length, cost_value(edit->cost))))
            Py_CLEAR(list);
    return list;
}

PyMethodDef comparing_methods[] = {METHOD(comparer_new), METHOD(distance), METHOD(align),
                                   END_OF_METHODS};
