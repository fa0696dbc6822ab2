/* What the extension's files share. Only the package calls the extension, and gives each handle to
 * one thread at a time. gsearch/_native.pyi has each function's types. */
#ifndef GS_PYTHON_BRIDGE_H
#define GS_PYTHON_BRIDGE_H

#define PY_SSIZE_T_CLEAN
#include <Python.h>

#include "gsearch.h"

#ifdef Py_GIL_DISABLED
enum { HAS_GIL = false };
#else
enum { HAS_GIL = true };
#endif

/* A handle is a capsule, which frees its object when the last reference goes. So nothing is ever
 * closed under a call that is using it. */
typedef struct {
    const char *name;
    void (*free)(void *object);
} handle_kind;

extern const handle_kind index_kind;
extern const handle_kind rules_kind;

/* Takes `object`, even on failure. `needs`, which may be NULL, is kept alive as long. */
PyObject *handle_new(const handle_kind *kind, void *object, PyObject *needs);

/* NULL, with an exception, for anything else. */
void *handle_object(PyObject *handle, const handle_kind *kind);

/* Converters for "O&". The rules may be None. */
int to_index(PyObject *handle, void *index);
int to_rules(PyObject *handle, void *rules);

/* Raises the package's exception for it, unless one is raised already. Returns NULL. */
PyObject *raise_failure(const gs_error *error);

/* Appends a new reference, which may be NULL after a failure, and gives it up. */
bool append_new(PyObject *list, PyObject *item);

/* Work without the GIL. */
typedef struct {
    PyThreadState *saved;
    PyObject *check; /* raises to stop the work; may be NULL */
    int64_t next_look;
    bool has_raised;
} unlocked_work;

unlocked_work work_begin(PyObject *check);

/* A gs_stopper that now and then takes the GIL to run signal handlers and `check`. */
bool work_should_stop(void *work);

/* Takes the GIL back. Returns false with an exception if the work failed or was stopped. */
bool work_end(unlocked_work *work, gs_status status, const gs_error *error);

typedef struct {
    unlocked_work work;
    PyObject *notes; /* a list */
} noted_work;

/* Hears the library's notes; its context is a noted_work. */
void keep_note(void *context, const char *message);

static inline double cost_value(gs_cost cost) {
    return cost == GS_COST_INFINITE ? HUGE_VAL : (double)cost / (double)GS_COST_ONE;
}

extern PyMethodDef building_methods[];
extern PyMethodDef comparing_methods[];
extern PyMethodDef index_methods[];
extern PyMethodDef joining_methods[];
extern PyMethodDef rules_methods[];
extern PyMethodDef searching_methods[];
extern PyMethodDef spelling_methods[];

#define METHOD(name)                                                                               \
    { #name, name, METH_VARARGS, NULL }
#define END_OF_METHODS                                                                             \
    { NULL, NULL, 0, NULL }

/* Starts a function that takes a tuple of arguments. */
#define FUNCTION(name)                                                                             \
    static PyObject *name(PyObject *module __attribute__((unused)), PyObject *arguments)

#endif
