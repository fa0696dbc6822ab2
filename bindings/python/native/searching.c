/* Searching. Making the results takes a good part of the time of a near search. */
#include "bindings/python/native/bridge.h"

#include <stdatomic.h>

#include "common/os/clock.h"

static void free_searcher(void *searcher) {
    gs_searcher_free(searcher);
}

static const handle_kind searcher_kind = {"gsearch searcher", free_searcher};
static const handle_kind bounds_kind = {"gsearch bounds", free};

FUNCTION(searcher_new) {
    PyObject *handle = NULL;
    gs_index *index = NULL;
    gs_metric metric = GS_METRIC_INIT;
    int part = 0;
    if (!PyArg_ParseTuple(arguments, "OO&Ii", &handle, to_rules, &metric.rules, &metric.flags,
                          &part) ||
        !to_index(handle, &index))
        return NULL;
    metric.part = (gs_part)part;
    gs_searcher *searcher = NULL;
    gs_error error;
    unlocked_work work = work_begin(NULL);
    return work_end(&work, gs_searcher_new(index, &metric, &searcher, &error), &error)
               ? handle_new(&searcher_kind, searcher, handle)
               : NULL;
}

FUNCTION(bounds_new) {
    long long threshold = 0;
    long long per_letter = 0;
    Py_ssize_t top = 0;
    Py_ssize_t best = 0;
    int exact_first = 0;
    int ties = 0;
    if (!PyArg_ParseTuple(arguments, "LLnnpp", &threshold, &per_letter, &top, &best, &exact_first,
                          &ties))
        return NULL;
    gs_search_options *const bounds = malloc(sizeof *bounds);
    if (bounds == NULL)
        return PyErr_NoMemory();
    *bounds = (gs_search_options){.size = sizeof *bounds,
                                  .threshold = threshold,
                                  .top = (size_t)top,
                                  .ties = ties,
                                  .best = (size_t)best,
                                  .exact_first = exact_first,
                                  .threshold_per_letter = per_letter,
                                  .stop = work_should_stop};
    return handle_new(&bounds_kind, bounds, NULL);
}

FUNCTION(fragments) {
    PyObject *handle = NULL;
    const char *query = NULL;
    Py_ssize_t length = 0;
    gs_searcher *const searcher = PyArg_ParseTuple(arguments, "Os#", &handle, &query, &length)
                                      ? handle_object(handle, &searcher_kind)
                                      : NULL;
    if (searcher == NULL)
        return NULL;
    const gs_fragment *found = NULL;
    size_t count = 0;
    gs_error error;
    unlocked_work work = work_begin(NULL);
    const gs_status status =
        gs_search_fragments(searcher, query, (size_t)length, &found, &count, &error);
    PyObject *list = work_end(&work, status, &error) ? PyList_New(0) : NULL;
    for (size_t i = 0; list != NULL && i < count; i++)
        if (!append_new(list, Py_BuildValue("ns#KN", (Py_ssize_t)found[i].start, found[i].text,
                                            (Py_ssize_t)found[i].length,
                                            (unsigned long long)found[i].entries,
                                            PyBool_FromLong(found[i].is_entry))))
            Py_CLEAR(list);
    return list;
}

/* What both ways of searching are given first. */
typedef struct {
    gs_searcher *searcher;
    gs_search_options options;
    PyTypeObject *match_type;
    bool fills_in_place;
} search_call;

static bool start_call(search_call *call, PyObject *const *arguments, Py_ssize_t count,
                       Py_ssize_t wanted) {
    if (count != wanted || !PyType_Check(arguments[2]) ||
        !PyType_HasFeature((PyTypeObject *)arguments[2], Py_TPFLAGS_TUPLE_SUBCLASS)) {
        (void)PyErr_BadArgument();
        return false;
    }
    call->match_type = (PyTypeObject *)arguments[2];
    call->fills_in_place = arguments[3] == Py_True;
    call->searcher = handle_object(arguments[0], &searcher_kind);
    const gs_search_options *const bounds =
        call->searcher != NULL ? handle_object(arguments[1], &bounds_kind) : NULL;
    if (bounds != NULL)
        call->options = *bounds;
    return bounds != NULL;
}

/* Takes a new reference, which may be NULL after a failure. */
static bool set_field(PyObject *tuple, Py_ssize_t at, PyObject *value) {
    return value != NULL && PyTuple_SetItem(tuple, at, value) == 0;
}

static PyObject *make_match(const search_call *call, const gs_match *match, PyObject *distance) {
    PyObject *made =
        call->fills_in_place ? PyType_GenericAlloc(call->match_type, 3) : PyTuple_New(3);
    if (made == NULL ||
        !set_field(made, 0, PyUnicode_DecodeUTF8(match->word, (Py_ssize_t)match->length, NULL)) ||
        !set_field(made, 1, Py_NewRef(distance)) ||
        !set_field(made, 2, PyLong_FromUnsignedLongLong(match->count))) {
        Py_XDECREF(made);
        return NULL;
    }
    if (!call->fills_in_place)
        made =
            PyObject_CallMethod((PyObject *)&PyTuple_Type, "__new__", "ON", call->match_type, made);
    /* It can be in no cycle, so the collector need not visit it. */
    if (made != NULL)
        PyObject_GC_UnTrack(made);
    return made;
}

static PyObject *list_matches(const search_call *call, const gs_match *matches, size_t count) {
    /* Every few hundred tuples would start the collector. */
    const int was_collecting = HAS_GIL && call->fills_in_place && PyGC_Disable();
    PyObject *list = PyList_New((Py_ssize_t)count);
    PyObject *distance = NULL;
    for (size_t i = 0; list != NULL && i < count; i++) {
        if (i == 0 || matches[i].distance != matches[i - 1].distance) {
            Py_XDECREF(distance);
            distance = PyFloat_FromDouble(cost_value(matches[i].distance));
        }
        PyObject *const match = distance != NULL ? make_match(call, &matches[i], distance) : NULL;
        if (match == NULL || PyList_SetItem(list, (Py_ssize_t)i, match) < 0)
            Py_CLEAR(list);
    }
    Py_XDECREF(distance);
    if (was_collecting)
        (void)PyGC_Enable();
    return list;
}

/* Sleeping for the GIL takes longer than a near search. So a thread that ends one while another has
 * just taken the GIL waits awake, for a moment. This is when that was, or 0; it is only a hint. */
static _Atomic int64_t gil_taken_at;

static void wait_for_turn(void) {
    enum { PATIENCE_NS = 40000 };
    for (;;) {
        const int64_t now = nanoseconds_now();
        int64_t taken = gil_taken_at;
        if (now - taken > PATIENCE_NS && atomic_compare_exchange_strong(&gil_taken_at, &taken, now))
            return;
    }
}

static PyObject *search(PyObject *module, PyObject *const *arguments, Py_ssize_t given) {
    search_call call;
    Py_ssize_t length = 0;
    const char *const query = start_call(&call, arguments, given, 5)
                                  ? PyUnicode_AsUTF8AndSize(arguments[4], &length)
                                  : NULL;
    (void)module;
    if (query == NULL)
        return NULL;
    const gs_match *matches = NULL;
    size_t count = 0;
    gs_error error;
    unlocked_work work = work_begin(NULL);
    if (HAS_GIL)
        gil_taken_at = 0;
    call.options.context = &work;
    const gs_status status =
        gs_search(call.searcher, query, (size_t)length, &call.options, &matches, &count, &error);
    if (HAS_GIL)
        wait_for_turn();
    return work_end(&work, status, &error) ? list_matches(&call, matches, count) : NULL;
}

/* One of many queries, with a copy of its matches and their words. */
typedef struct {
    const char *query; /* NULL for a missing one */
    Py_ssize_t length;
    gs_match *matches;
    size_t count;
} answer;

static gs_status find_answer(const search_call *call, answer *one, gs_error *error) {
    const gs_match *matches = NULL;
    const gs_status status = gs_search(call->searcher, one->query, (size_t)one->length,
                                       &call->options, &matches, &one->count, error);
    if (status != GS_OK || one->count == 0)
        return status;
    size_t size = one->count * sizeof *matches;
    for (size_t i = 0; i < one->count; i++)
        size += matches[i].length;
    one->matches = malloc(size);
    if (one->matches == NULL) {
        *error = (gs_error){GS_ERROR_MEMORY, "out of memory"};
        return GS_ERROR_MEMORY;
    }
    char *word = (char *)(one->matches + one->count);
    for (size_t i = 0; i < one->count; word += matches[i++].length) {
        one->matches[i] = matches[i];
        one->matches[i].word = memcpy(word, matches[i].word, matches[i].length);
    }
    return GS_OK;
}

/* The answers before a failure are appended too, so that the caller can tell which query failed. */
static bool answer_all(search_call call, answer *answers, size_t count, PyObject *into,
                       PyObject *check) {
    gs_error error;
    gs_status status = GS_OK;
    size_t done = 0;
    unlocked_work work = work_begin(check);
    call.options.context = &work;
    while (done < count && (answers[done].query == NULL ||
                            (status = find_answer(&call, &answers[done], &error)) == GS_OK))
        done++;
    if (!work_end(&work, GS_OK, &error))
        return false;
    for (size_t i = 0; i < done; i++)
        if (!append_new(into, list_matches(&call, answers[i].matches, answers[i].count)))
            return false;
    return status == GS_OK || raise_failure(&error) != NULL;
}

static PyObject *search_many(PyObject *module, PyObject *const *arguments, Py_ssize_t given) {
    search_call call;
    const Py_ssize_t count =
        start_call(&call, arguments, given, 7) ? PyTuple_Size(arguments[4]) : -1;
    (void)module;
    if (count < 0)
        return NULL;
    answer *const answers = calloc((size_t)count + 1, sizeof *answers);
    if (answers == NULL)
        return PyErr_NoMemory();
    bool is_done = true;
    for (Py_ssize_t i = 0; is_done && i < count; i++) {
        PyObject *const query = PyTuple_GetItem(arguments[4], i);
        is_done = query == Py_None ||
                  (answers[i].query = PyUnicode_AsUTF8AndSize(query, &answers[i].length)) != NULL;
    }
    is_done = is_done && answer_all(call, answers, (size_t)count, arguments[5], arguments[6]);
    for (Py_ssize_t i = 0; i < count; i++)
        free(answers[i].matches);
    free(answers);
    return is_done ? Py_NewRef(Py_None) : NULL;
}

#define FAST_METHOD(name)                                                                          \
    { #name, (PyCFunction)(void (*)(void))(name), METH_FASTCALL, NULL }

PyMethodDef searching_methods[] = {METHOD(searcher_new),     METHOD(bounds_new),
                                   METHOD(fragments),        FAST_METHOD(search),
                                   FAST_METHOD(search_many), END_OF_METHODS};
