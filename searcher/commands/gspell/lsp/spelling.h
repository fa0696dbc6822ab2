/* A buffer's findings, as diagnostics and as quick fixes. They are written straight to the output:
 * a tree of JSON values would take longer to build than the text takes to check. */
#ifndef GS_LSP_SPELLING_H
#define GS_LSP_SPELLING_H

#include "searcher/commands/gspell/lsp/buffer.h"
#include "searcher/commands/gspell/session.h"

#define ADD_WORD_COMMAND "gspell.addWord"

/* Each writes a JSON array. */
gs_status put_diagnostics(session *work, const open_buffer *buffer, gs_error *error);
gs_status put_actions(session *work, const open_buffer *buffer, const size_t range[2],
                      gs_error *error);

/* Saves it in the list of -p, or the nearest list in the `workspace`, or a new one at its top, or
 * else in the home folder. `workspace` holds its folders, each with a NUL. `buffer` may be NULL. */
gs_status add_word(session *work, const open_buffer *buffer, const char_vec *workspace, span word,
                   gs_error *error);

#endif
