/* gidx's subcommands. */
#ifndef GS_GIDX_COMMANDS_H
#define GS_GIDX_COMMANDS_H

#include "common/cli/arguments.h"

enum { OPTION_FRAGMENTS = OPTION_OWN, OPTION_CONTEXT };

typedef struct {
    arguments shared;
    bool fragments;
    VEC(const char *) context_paths;
} gidx_arguments;

typedef gs_status subcommand(const gidx_arguments *given, gs_error *error);

subcommand run_build;
subcommand run_add;
subcommand run_remove;
subcommand run_learn;
subcommand run_dump;
subcommand run_info;
subcommand run_verify;
subcommand run_rules;

#endif
