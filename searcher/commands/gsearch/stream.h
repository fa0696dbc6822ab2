/* Answers every query, on several threads, in input order. */
#ifndef GS_GSEARCH_STREAM_H
#define GS_GSEARCH_STREAM_H

#include "searcher/commands/gsearch/answer.h"

/* A bad query is reported on the way and shows only in `outcome`. */
gs_status answer_all(dictionary *words, const arguments *given, const answer_style *style,
                     size_t threads, exit_status *outcome, gs_error *error);

#endif
