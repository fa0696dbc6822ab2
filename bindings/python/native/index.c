/* Opening, checking and listing an index. */
#include "bindings/python/native/bridge.h"

static void close_index(void *index) {
    gs_index_close(index);
}

const handle_kind index_kind = {"gsearch index", close_index};

int to_index(PyObject *handle, void *index) {
    return (*(gs_index **)index = handle_object(handle, &index_kind)) != NULL;
}

FUNCTION(index_open) {
    const char *name = NULL;
    if (!PyArg_ParseTuple(arguments, "|y", &name))
        return NULL;
    gs_index *index = NULL;
    gs_error error;
    unlocked_work work = work_begin(NULL);
    return work_end(&work, gs_index_open_named(name, NULL, &index, &error), &error)
               ? handle_new(&index_kind, index, NULL)
               : NULL;
}

FUNCTION(index_describe) {
    const gs_index *index = NULL;
    if (!PyArg_ParseTuple(arguments, "O&", to_index, &index))
        return NULL;
    const gs_index_info *const info = gs_index_describe(index);
    return Py_BuildValue("Ks", (unsigned long long)info->entries, info->rules);
}

/* Under the names that `gidx info --json` has. */
FUNCTION(index_info) {
    const gs_index *index = NULL;
    if (!PyArg_ParseTuple(arguments, "O&", to_index, &index))
        return NULL;
    const gs_index_info *const info = gs_index_describe(index);
    return Py_BuildValue(
        "{sIsKsKsKsKsKsNsNsK}", "format", (unsigned)info->format_version, "entries",
        (unsigned long long)info->entries, "letters", (unsigned long long)info->letters, "edges",
        (unsigned long long)info->edges, "bytes", (unsigned long long)info->bytes, "rules",
        (unsigned long long)info->rule_count, "counts", PyBool_FromLong(info->has_counts),
        "fragments", PyBool_FromLong(info->has_fragments), "context",
        (unsigned long long)gs_index_context_bytes(index));
}

FUNCTION(index_is_stale) {
    const gs_index *index = NULL;
    return PyArg_ParseTuple(arguments, "O&", to_index, &index)
               ? PyBool_FromLong(gs_index_is_stale(index))
               : NULL;
}

FUNCTION(index_verify) {
    const gs_index *index = NULL;
    gs_error error;
    if (!PyArg_ParseTuple(arguments, "O&", to_index, &index))
        return NULL;
    unlocked_work work = work_begin(NULL);
    return work_end(&work, gs_index_verify(index, &error), &error) ? Py_NewRef(Py_None) : NULL;
}

static bool list_entry(void *list, const char *word, size_t length, uint64_t count) {
    return append_new(list,
                      Py_BuildValue("s#K", word, (Py_ssize_t)length, (unsigned long long)count)) &&
           PyErr_CheckSignals() == 0;
}

FUNCTION(index_entries) {
    const gs_index *index = NULL;
    PyObject *const list =
        PyArg_ParseTuple(arguments, "O&", to_index, &index) ? PyList_New(0) : NULL;
    gs_error error;
    if (list == NULL ||
        (gs_index_each(index, list_entry, list, &error) == GS_OK && PyErr_Occurred() == NULL))
        return list;
    Py_DECREF(list);
    return raise_failure(&error);
}

PyMethodDef index_methods[] = {
    METHOD(index_open),   METHOD(index_describe), METHOD(index_info), METHOD(index_is_stale),
    METHOD(index_verify), METHOD(index_entries),  END_OF_METHODS};
