/* libgsearch: changing an index while others read it. */
#ifndef GSEARCH_UPDATE_H
#define GSEARCH_UPDATE_H

#include "gsearch.h"

#ifdef __cplusplus
extern "C" {
#endif

/* ---- Updating an index ----------------------------------------------------------------------- */

/* Whether the path that `index` was opened by now names another file. An open index never changes:
 * to see the new one, open the path again. Costs one stat(2). False while the path names nothing,
 * and for an index built in memory. */
bool gs_index_is_stale(const gs_index *index);

#ifdef __cplusplus
}
#endif

#endif
