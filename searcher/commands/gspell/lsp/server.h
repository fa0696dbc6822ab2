/* gspell --lsp: a server of the language server protocol, version 3.17. */
#ifndef GS_LSP_SERVER_H
#define GS_LSP_SERVER_H

#include "searcher/commands/gspell/session.h"

/* Answers the messages that come from `descriptor`, until one says to exit or they end. */
gs_status serve(session *work, int descriptor, exit_status *outcome, gs_error *error);

#endif
