/* Reading and learning rules. */
#include "bindings/python/native/bridge.h"

#include "common/rules/choice.h"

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

FUNCTION(rule_source) {
    const char *source = NULL;
    int takes_stored = 0;
    if (!PyArg_ParseTuple(arguments, "yp", &source, &takes_stored))
        return NULL;
    return PyLong_FromLong(
        rule_source_kind_of(source, TAKES_LINES | (takes_stored ? TAKES_STORED : 0)));
}

FUNCTION(rules_chosen) {
    const char *source = NULL;
    const char *stored = NULL;
    int swap = 0;
    if (!PyArg_ParseTuple(arguments, "zsp", &source, &stored, &swap))
        return NULL;
    gs_rules *rules = NULL;
    gs_error error;
    unlocked_work work = work_begin(NULL);
    return work_end(&work, rules_choose(&source, 1, stored, swap, &rules, &error), &error)
               ? handle_new(&rules_kind, rules, NULL)
               : NULL;
}

FUNCTION(rule_set_names) {
    PyObject *list = PyList_New(0);
    (void)arguments;
    for (size_t i = 0; list != NULL && gs_rule_set_name(i) != NULL; i++)
        if (!append_new(list, PyUnicode_FromString(gs_rule_set_name(i))))
            Py_CLEAR(list);
    return list;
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

FUNCTION(learner_read) {
    gs_learner *learner = NULL;
    const char *path = NULL;
    noted_work job = {0};
    gs_list_options options = GS_LIST_OPTIONS_INIT;
    options.note = keep_note;
    options.context = &job;
    if (!PyArg_ParseTuple(arguments, "O&yO!z", to_learner, &learner, &path, &PyList_Type,
                          &job.notes, &options.encoding))
        return NULL;
    gs_error error;
    job.work = work_begin(NULL);
    return work_end(&job.work, gs_learner_read(learner, path, &options, &error), &error)
               ? Py_NewRef(Py_None)
               : NULL;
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

PyMethodDef rules_methods[] = {METHOD(rules_of),       METHOD(rule_source),  METHOD(rules_chosen),
                               METHOD(rule_set_names), METHOD(rules_text),   METHOD(learner_new),
                               METHOD(learner_add),    METHOD(learner_read), METHOD(learn),
                               END_OF_METHODS};
