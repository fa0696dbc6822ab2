/* Building and changing an index. */
#include "bindings/python/native/bridge.h"

static void free_builder(void *builder) {
    gs_builder_free(builder);
}

static void free_batch(void *batch) {
    gs_batch_free(batch);
}

static const handle_kind builder_kind = {"gsearch builder", free_builder};
static const handle_kind batch_kind = {"gsearch batch", free_batch};

static int to_builder(PyObject *handle, void *builder) {
    return (*(gs_builder **)builder = handle_object(handle, &builder_kind)) != NULL;
}

static int to_batch(PyObject *handle, void *batch) {
    return (*(gs_batch **)batch = handle_object(handle, &batch_kind)) != NULL;
}

FUNCTION(builder_new) {
    gs_builder *builder = NULL;
    gs_error error;
    (void)arguments;
    return gs_builder_new(&builder, &error) == GS_OK ? handle_new(&builder_kind, builder, NULL)
                                                     : raise_failure(&error);
}

FUNCTION(builder_add) {
    gs_builder *builder = NULL;
    const char *word = NULL;
    Py_ssize_t length = 0;
    unsigned long long count = 0;
    gs_error error;
    if (!PyArg_ParseTuple(arguments, "O&s#K", to_builder, &builder, &word, &length, &count))
        return NULL;
    return gs_builder_add(builder, word, (size_t)length, count, &error) == GS_OK
               ? Py_NewRef(Py_None)
               : raise_failure(&error);
}

FUNCTION(builder_read) {
    gs_builder *builder = NULL;
    const char *path = NULL;
    int is_context = 0;
    int format = 0;
    noted_work job = {0};
    gs_list_options options = GS_LIST_OPTIONS_INIT;
    options.note = keep_note;
    options.context = &job;
    if (!PyArg_ParseTuple(arguments, "O&yO!pzizz", to_builder, &builder, &path, &PyList_Type,
                          &job.notes, &is_context, &options.encoding, &format, &options.column,
                          &options.count_column))
        return NULL;
    options.format = (gs_list_format)format;
    gs_error error;
    job.work = work_begin(NULL);
    const gs_status status =
        (is_context ? gs_builder_read_context : gs_builder_read)(builder, path, &options, &error);
    return work_end(&job.work, status, &error) ? Py_NewRef(Py_None) : NULL;
}

FUNCTION(builder_finish) {
    gs_builder *builder = NULL;
    const char *path = NULL;
    int has_fragments = 0;
    gs_build_options options = GS_BUILD_OPTIONS_INIT;
    if (!PyArg_ParseTuple(arguments, "O&O&p|y", to_builder, &builder, to_rules, &options.rules,
                          &has_fragments, &path))
        return NULL;
    gs_index *index = NULL;
    gs_error error;
    unlocked_work work = work_begin(NULL);
    options.fragments = has_fragments;
    options.stop = work_should_stop;
    options.context = &work;
    const gs_status status = path != NULL ? gs_builder_write(builder, path, &options, &error)
                                          : gs_builder_open(builder, &options, &index, &error);
    if (!work_end(&work, status, &error))
        return NULL;
    return index != NULL ? handle_new(&index_kind, index, NULL) : Py_NewRef(Py_None);
}

FUNCTION(batch_new) {
    gs_batch *batch = NULL;
    gs_error error;
    (void)arguments;
    return gs_batch_new(&batch, &error) == GS_OK ? handle_new(&batch_kind, batch, NULL)
                                                 : raise_failure(&error);
}

FUNCTION(batch_put) {
    gs_batch *batch = NULL;
    int removes = 0;
    const char *word = NULL;
    Py_ssize_t length = 0;
    PyObject *given = NULL;
    if (!PyArg_ParseTuple(arguments, "O&ps#O", to_batch, &batch, &removes, &word, &length, &given))
        return NULL;
    const uint64_t count = given != Py_None ? PyLong_AsUnsignedLongLong(given) : 0;
    gs_error error;
    if (PyErr_Occurred() != NULL)
        return NULL;
    return gs_batch_put(batch, removes ? GS_REMOVE : GS_ADD, word, (size_t)length,
                        given != Py_None ? &count : NULL, &error) == GS_OK
               ? Py_NewRef(Py_None)
               : raise_failure(&error);
}

FUNCTION(batch_commit) {
    gs_batch *batch = NULL;
    const char *path = NULL;
    gs_error error;
    if (!PyArg_ParseTuple(arguments, "O&y", to_batch, &batch, &path))
        return NULL;
    unlocked_work work = work_begin(NULL);
    return work_end(&work, gs_batch_commit(batch, path, NULL, &error), &error) ? Py_NewRef(Py_None)
                                                                               : NULL;
}

PyMethodDef building_methods[] = {METHOD(builder_new),    METHOD(builder_add), METHOD(builder_read),
                                  METHOD(builder_finish), METHOD(batch_new),   METHOD(batch_put),
                                  METHOD(batch_commit),   END_OF_METHODS};
