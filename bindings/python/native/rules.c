/* Reading and learning rules. */
#include "bindings/python/native/bridge.h"

static void free_rules(void *rules) {
    gs_rules_free(rules);
}

const handle_kind rules_kind = {"gsearch rules", free_rules};

int to_rules(PyObject *handle, void *rules) {
    *(gs_rules **)rules = handle == Py_None ? NULL : handle_object(handle, &rules_kind);
    return handle == Py_None || *(gs_rules **)rules != NULL;
}

FUNCTION(rules_of) {
    const char *text = NULL;
    int is_name = 0;
    if (!PyArg_ParseTuple(arguments, "yp", &text, &is_name))
        return NULL;
    gs_rules *rules = NULL;
    gs_error error;
    unlocked_work work = work_begin(NULL);
    gs_status status = gs_rules_new(&rules, &error);
    if (status == GS_OK)
        status =
            is_name ? gs_rules_load(rules, text, NULL, &error) : gs_rules_add(rules, text, &error);
    if (work_end(&work, status, &error))
        return handle_new(&rules_kind, rules, NULL);
    gs_rules_free(rules);
    return NULL;
}

FUNCTION(rules_text) {
    PyObject *handle = NULL;
    const gs_rules *const rules =
        PyArg_ParseTuple(arguments, "O", &handle) ? handle_object(handle, &rules_kind) : NULL;
    return rules != NULL ? PyUnicode_FromString(gs_rules_text(rules)) : NULL;
}

static void free_learner(void *learner) {
    gs_learner_free(learner);
}

static const handle_kind learner_kind = {"gsearch learner", free_learner};

static int to_learner(PyObject *handle, void *learner) {
    return (*(gs_learner **)learner = handle_object(handle, &learner_kind)) != NULL;
}

FUNCTION(learner_new) {
    gs_learner *learner = NULL;
    gs_error error;
    (void)arguments;
    return gs_learner_new(&learner, &error) == GS_OK ? handle_new(&learner_kind, learner, NULL)
                                                     : raise_failure(&error);
}

FUNCTION(learner_add) {
    gs_learner *learner = NULL;
    const char *sides[2];
    Py_ssize_t lengths[2];
    unsigned long long count = 0;
    gs_error error;
    if (!PyArg_ParseTuple(arguments, "O&s#s#K", to_learner, &learner, &sides[0], &lengths[0],
                          &sides[1], &lengths[1], &count))
        return NULL;
    return gs_learner_add(learner, sides[0], (size_t)lengths[0], sides[1], (size_t)lengths[1],
                          count, &error) == GS_OK
               ? Py_NewRef(Py_None)
               : raise_failure(&error);
}

FUNCTION(learn) {
    gs_learner *learner = NULL;
    const char *rules = NULL;
    gs_error error;
    if (!PyArg_ParseTuple(arguments, "O&", to_learner, &learner))
        return NULL;
    unlocked_work work = work_begin(NULL);
    return work_end(&work, gs_learn(learner, &rules, &error), &error) ? PyUnicode_FromString(rules)
                                                                      : NULL;
}

PyMethodDef rules_methods[] = {METHOD(rules_of),    METHOD(rules_text), METHOD(learner_new),
                               METHOD(learner_add), METHOD(learn),      END_OF_METHODS};
