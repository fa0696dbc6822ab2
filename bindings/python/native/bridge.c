#include "bindings/python/native/bridge.h"

#include "common/os/clock.h"

typedef struct {
    const handle_kind *kind;
    PyObject *needs;
} handle_extras;

static void free_handle(PyObject *handle) {
    handle_extras *const extras = PyCapsule_GetContext(handle);
    extras->kind->free(PyCapsule_GetPointer(handle, extras->kind->name));
    Py_XDECREF(extras->needs);
    free(extras);
}

PyObject *handle_new(const handle_kind *kind, void *object, PyObject *needs) {
    handle_extras *const extras = malloc(sizeof *extras);
    PyObject *const handle = extras != NULL ? PyCapsule_New(object, kind->name, free_handle) : NULL;
    if (handle == NULL) {
        free(extras);
        kind->free(object);
        return PyErr_NoMemory();
    }
    *extras = (handle_extras){kind, Py_XNewRef(needs)};
    (void)PyCapsule_SetContext(handle, extras);
    return handle;
}

void *handle_object(PyObject *handle, const handle_kind *kind) {
    return PyCapsule_GetPointer(handle, kind->name);
}

PyObject *raise_failure(const gs_error *error) {
    if (PyErr_Occurred() != NULL)
        return NULL;
    if (error->status == GS_ERROR_MEMORY)
        return PyErr_Format(PyExc_MemoryError, "%s", error->message);
    PyObject *const errors = PyImport_ImportModule("gsearch._errors");
    PyObject *const failure =
        errors != NULL
            ? PyObject_CallMethod(errors, "failure", "iy", (int)error->status, error->message)
            : NULL;
    if (failure != NULL)
        PyErr_SetObject((PyObject *)Py_TYPE(failure), failure);
    Py_XDECREF(failure);
    Py_XDECREF(errors);
    return NULL;
}

bool append_new(PyObject *list, PyObject *item) {
    const bool is_added = item != NULL && PyList_Append(list, item) == 0;
    Py_XDECREF(item);
    return is_added;
}

unlocked_work work_begin(PyObject *check) {
    return (unlocked_work){.check = check == Py_None ? NULL : check, .saved = PyEval_SaveThread()};
}

static bool call_check(PyObject *check) {
    PyObject *const result = PyObject_CallNoArgs(check);
    Py_XDECREF(result);
    return result != NULL;
}

bool work_should_stop(void *context) {
    enum { LOOK_EVERY_MS = 50 };
    unlocked_work *const work = context;
    const int64_t now = milliseconds_now();
    if (work->has_raised || now < work->next_look)
        return work->has_raised;
    if (work->next_look != 0) {
        PyEval_RestoreThread(work->saved);
        work->has_raised =
            PyErr_CheckSignals() < 0 || (work->check != NULL && !call_check(work->check));
        work->saved = PyEval_SaveThread();
    }
    work->next_look = now + LOOK_EVERY_MS;
    return work->has_raised;
}

bool work_end(unlocked_work *work, gs_status status, const gs_error *error) {
    PyEval_RestoreThread(work->saved);
    if (status != GS_OK)
        (void)raise_failure(error);
    return status == GS_OK && !work->has_raised;
}

void keep_note(void *context, const char *message) {
    noted_work *const job = context;
    if (job->work.has_raised)
        return;
    PyEval_RestoreThread(job->work.saved);
    job->work.has_raised = !append_new(
        job->notes, PyUnicode_DecodeUTF8(message, (Py_ssize_t)strlen(message), "replace"));
    job->work.saved = PyEval_SaveThread();
}
