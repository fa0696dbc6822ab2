/* gsearch._native. It keeps no objects, so any number of interpreters may load it. */
#include "bindings/python/native/bridge.h"

static int fill_module(PyObject *module) {
    PyMethodDef *const tables[] = {building_methods, comparing_methods, index_methods,
                                   joining_methods,  rules_methods,     searching_methods,
                                   spelling_methods};
    for (size_t i = 0; i < sizeof tables / sizeof *tables; i++)
        if (PyModule_AddFunctions(module, tables[i]) < 0)
            return -1;
    return PyModule_AddStringConstant(module, "version", gs_version());
}

static PyModuleDef_Slot slots[] = {{Py_mod_exec, (void *)fill_module},
#ifdef Py_GIL_DISABLED
                                   {Py_mod_gil, Py_MOD_GIL_NOT_USED},
#endif
                                   {0, NULL}};
static PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "gsearch._native",
                                 .m_slots = slots};

PyMODINIT_FUNC PyInit__native(void);

PyMODINIT_FUNC PyInit__native(void) {
    return PyModuleDef_Init(&definition);
}
