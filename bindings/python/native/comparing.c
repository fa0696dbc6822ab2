/* The distance, the alignments and the errors of two strings. */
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

typedef struct {
    gs_comparer *comparer;
    unlocked_work work;
    gs_error error;
} comparison;

/* Takes a comparer, and a pair unless it is to go on with the last one. Returns true without the
 * GIL, or false with an exception. */
static bool comparison_begin(comparison *job, PyObject *arguments) {
    const char *sides[2] = {NULL, NULL};
    Py_ssize_t lengths[2] = {0, 0};
    if (!PyArg_ParseTuple(arguments, "O&|s#s#", to_comparer, &job->comparer, &sides[0], &lengths[0],
                          &sides[1], &lengths[1]))
        return false;
    job->work = work_begin(NULL);
    gs_comparer_set_stopper(job->comparer, work_should_stop, &job->work);
    const gs_status status = sides[1] == NULL
                                 ? GS_OK
                                 : gs_comparer_set(job->comparer, sides[0], (size_t)lengths[0],
                                                   sides[1], (size_t)lengths[1], NULL, &job->error);
    return status == GS_OK || work_end(&job->work, status, &job->error);
}

static bool comparison_end(comparison *job, gs_status status) {
    return work_end(&job->work, status, &job->error);
}

FUNCTION(distance) {
    comparison job;
    gs_cost cost = 0;
    return comparison_begin(&job, arguments) &&
                   comparison_end(&job, gs_comparer_distance(job.comparer, &cost, &job.error))
               ? PyFloat_FromDouble(cost_value(cost))
               : NULL;
}

FUNCTION(align) {
    comparison job;
    const gs_edit *edits = NULL;
    size_t count = 0;
    if (!comparison_begin(&job, arguments) ||
        !comparison_end(&job, gs_comparer_next(job.comparer, &edits, &count, &job.error)))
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

FUNCTION(count_alignments) {
    comparison job;
    uint64_t count = 0;
    return comparison_begin(&job, arguments) &&
                   comparison_end(&job, gs_comparer_count(job.comparer, &count, &job.error))
               ? PyLong_FromUnsignedLongLong(count)
               : NULL;
}

FUNCTION(totals) {
    comparison job;
    gs_totals sum;
    if (!comparison_begin(&job, arguments) ||
        !comparison_end(&job, gs_comparer_totals(job.comparer, NULL, &sum, &job.error)))
        return NULL;
    if (sum.distance == GS_COST_INFINITE)
        return Py_NewRef(Py_None);
    return Py_BuildValue("nnnn", (Py_ssize_t)sum.replacements, (Py_ssize_t)sum.additions,
                         (Py_ssize_t)sum.removals, (Py_ssize_t)sum.reference);
}

PyMethodDef comparing_methods[] = {METHOD(comparer_new),     METHOD(distance), METHOD(align),
                                   METHOD(count_alignments), METHOD(totals),   END_OF_METHODS};
