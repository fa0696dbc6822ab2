#include "searcher/commands/gspell/lsp/server.h"

#include "searcher/commands/gspell/lsp/spelling.h"
#include "searcher/commands/gspell/lsp/transport.h"

typedef enum {
    PARSE_ERROR = -32700,
    INVALID_REQUEST = -32600,
    METHOD_NOT_FOUND = -32601,
    INVALID_PARAMS = -32602,
    NOT_INITIALIZED = -32002,
    REQUEST_FAILED = -32803
} error_code;

typedef enum { WAITING, RUNNING, SHUT_DOWN } server_phase;

typedef struct {
    session *work;
    output *out;
    server_phase phase;
    bool has_exited;
    bool has_new_word;
    char_vec workspace; /* the paths of its folders, each with a NUL */
    VEC(open_buffer) buffers;
} server;

/* That of a request writes its result; that of a notification, whole messages. */
typedef gs_status method_handler(server *state, const json_t *params, gs_error *error);

static const json_t *member(const json_t *object, const char *name) {
    return json_object_get(object, name);
}

static open_buffer *buffer_at(const server *state, const json_t *uri) {
    for (size_t i = 0; json_is_string(uri) && i < state->buffers.count; i++)
        if (strcmp(state->buffers.items[i].uri, json_string_value(uri)) == 0)
            return &state->buffers.items[i];
    return NULL;
}

static gs_status find_buffer(const server *state, const json_t *params, open_buffer **buffer,
                             gs_error *error) {
    *buffer = buffer_at(state, member(member(params, "textDocument"), "uri"));
    return *buffer != NULL ? GS_OK : fail(error, GS_ERROR_INPUT, "the document is not open");
}

static gs_status publish(server *state, const open_buffer *buffer, bool is_closed,
                         gs_error *error) {
    const size_t start = state->out->text.count;
    put_text(
        state->out,
        "{\"jsonrpc\":\"2.0\",\"method\":\"textDocument/publishDiagnostics\",\"params\":{\"uri\":");
    put_json_string(state->out, span_of(buffer->uri));
    put_format(state->out, ",\"version\":%" JSON_INTEGER_FORMAT ",\"diagnostics\":%s",
               buffer->version, is_closed ? "[]" : "");
    const gs_status status = is_closed ? GS_OK : put_diagnostics(state->work, buffer, error);
    put_text(state->out, "}}");
    if (status == GS_OK)
        message_frame(state->out, start);
    else
        state->out->text.count = start;
    return status;
}

static gs_status publish_all(server *state, gs_error *error) {
    for (size_t i = 0; i < state->buffers.count; i++)
        TRY(publish(state, &state->buffers.items[i], false, error));
    return GS_OK;
}

/* ---- Methods --------------------------------------------------------------------------------- */

static void add_folder(server *state, const json_t *uri, bool *failed) {
    char *const path = path_of_uri(json_string_value(uri), failed);
    *failed |= path != NULL && !chars_append(&state->workspace, path, strlen(path) + 1);
    free(path);
}

static gs_status initialize(server *state, const json_t *params, gs_error *error) {
    const json_t *const folders = member(params, "workspaceFolders");
    bool failed = false;
    for (size_t i = 0; i < json_array_size(folders); i++)
        add_folder(state, member(json_array_get(folders, i), "uri"), &failed);
    if (state->workspace.count == 0)
        add_folder(state, member(params, "rootUri"), &failed);
    state->phase = RUNNING;
    put_format(state->out,
               "{\"capabilities\":{\"positionEncoding\":\"utf-16\",\"textDocumentSync\":{"
               "\"openClose\":true,\"change\":2,\"save\":true},"
               "\"codeActionProvider\":{\"codeActionKinds\":[\"quickfix\"]},"
               "\"executeCommandProvider\":{\"commands\":[\"" ADD_WORD_COMMAND "\"]}},"
               "\"serverInfo\":{\"name\":\"gspell\",\"version\":\"%s\"}}",
               gs_version());
    return failed ? fail_memory(error) : GS_OK;
}

static gs_status shut_down(server *state, const json_t *params, gs_error *error) {
    (void)params;
    (void)error;
    state->phase = SHUT_DOWN;
    put_text(state->out, "null");
    return GS_OK;
}

static void forget(server *state, open_buffer *buffer) {
    buffer_free(buffer);
    *buffer = state->buffers.items[--state->buffers.count];
}

static gs_status did_open(server *state, const json_t *params, gs_error *error) {
    const json_t *const item = member(params, "textDocument");
    open_buffer *buffer = buffer_at(state, member(item, "uri"));
    if (buffer != NULL)
        forget(state, buffer);
    if (!vec_push(&state->buffers, (open_buffer){0}))
        return fail_memory(error);
    buffer = &state->buffers.items[state->buffers.count - 1];
    const gs_status status = buffer_open(buffer, item, error);
    if (status != GS_OK)
        forget(state, buffer);
    return status == GS_OK ? publish(state, buffer, false, error) : status;
}

static gs_status did_change(server *state, const json_t *params, gs_error *error) {
    const json_t *const changes = member(params, "contentChanges");
    open_buffer *buffer = NULL;
    TRY(find_buffer(state, params, &buffer, error));
    buffer->version = json_integer_value(member(member(params, "textDocument"), "version"));
    for (size_t i = 0; i < json_array_size(changes); i++)
        TRY(buffer_change(buffer, json_array_get(changes, i), error));
    return publish(state, buffer, false, error);
}

/* The file may have been a list of words or of patterns. */
static gs_status did_save(server *state, const json_t *params, gs_error *error) {
    const char *const uri = json_string_value(member(member(params, "textDocument"), "uri"));
    return uri != NULL && (strstr(uri, WORDS_FILE) != NULL || strstr(uri, IGNORE_FILE) != NULL)
               ? publish_all(state, error)
               : GS_OK;
}

static gs_status did_close(server *state, const json_t *params, gs_error *error) {
    open_buffer *buffer = NULL;
    TRY(find_buffer(state, params, &buffer, error));
    const gs_status status = publish(state, buffer, true, error);
    forget(state, buffer);
    return status;
}

/* The empty kind lies above all others. */
static bool wants_quick_fixes(const json_t *kinds) {
    for (size_t i = 0; i < json_array_size(kinds); i++) {
        const char *const kind = json_string_value(json_array_get(kinds, i));
        if (kind != NULL && (kind[0] == '\0' || strcmp(kind, "quickfix") == 0))
            return true;
    }
    return json_array_size(kinds) == 0;
}

static gs_status code_action(server *state, const json_t *params, gs_error *error) {
    open_buffer *buffer = NULL;
    size_t range[2];
    TRY(find_buffer(state, params, &buffer, error));
    TRY(buffer_range(buffer, member(params, "range"), range, error));
    if (wants_quick_fixes(member(member(params, "context"), "only")))
        return put_actions(state->work, buffer, range, error);
    put_text(state->out, "[]");
    return GS_OK;
}

static gs_status execute_command(server *state, const json_t *params, gs_error *error) {
    const char *const command = json_string_value(member(params, "command"));
    const json_t *const given = member(params, "arguments");
    const json_t *const word = json_array_get(given, 0);
    if (command == NULL || strcmp(command, ADD_WORD_COMMAND) != 0 || !json_is_string(word))
        return fail(error, GS_ERROR_INPUT,
                    "the only command is " ADD_WORD_COMMAND
                    ", which takes a word and a document's URI");
    TRY(add_word(state->work, buffer_at(state, json_array_get(given, 1)), &state->workspace,
                 (span){json_string_value(word), json_string_length(word)}, error));
    state->has_new_word = true;
    put_text(state->out, "null");
    return GS_OK;
}

static const struct {
    const char *name;
    method_handler *handle;
    bool is_request;
} methods[] = {
    {"initialize", initialize, true},
    {"shutdown", shut_down, true},
    {"textDocument/codeAction", code_action, true},
    {"workspace/executeCommand", execute_command, true},
    {"textDocument/didOpen", did_open, false},
    {"textDocument/didChange", did_change, false},
    {"textDocument/didSave", did_save, false},
    {"textDocument/didClose", did_close, false},
};

/* ---- Messages -------------------------------------------------------------------------------- */

static method_handler *handler_of(const char *name, bool is_request) {
    for (size_t i = 0; i < COUNT_OF(methods); i++)
        if (methods[i].is_request == is_request && strcmp(methods[i].name, name) == 0)
            return methods[i].handle;
    return NULL;
}

static void put_response_start(output *out, const json_t *id) {
    put_text(out, "{\"jsonrpc\":\"2.0\",\"id\":");
    if (json_is_string(id))
        put_json_string(out, (span){json_string_value(id), json_string_length(id)});
    else if (json_is_integer(id))
        put_format(out, "%" JSON_INTEGER_FORMAT, json_integer_value(id));
    else
        put_text(out, "null");
}

static void refuse(server *state, const json_t *id, error_code code, const char *message) {
    const size_t start = state->out->text.count;
    put_response_start(state->out, id);
    put_format(state->out, ",\"error\":{\"code\":%d,\"message\":", (int)code);
    put_json_string(state->out, span_of(message));
    put_text(state->out, "}}");
    message_frame(state->out, start);
}

/* A notification gets no response, so what goes wrong with it is shown or logged. */
static void complain(server *state, const gs_error *cause) {
    const size_t start = state->out->text.count;
    put_format(
        state->out,
        "{\"jsonrpc\":\"2.0\",\"method\":\"window/%sMessage\",\"params\":{\"type\":1,\"message\":",
        cause->status == GS_ERROR_INPUT && strstr(cause->message, WORDS_FILE) == NULL ? "log"
                                                                                      : "show");
    put_json_string(state->out, span_of(cause->message));
    put_text(state->out, "}}");
    message_frame(state->out, start);
}

static void answer_request(server *state, const json_t *id, const char *method,
                           const json_t *params, gs_error *error) {
    method_handler *const handle = handler_of(method, true);
    const size_t start = state->out->text.count;
    if (state->phase == WAITING && handle != initialize) {
        refuse(state, id, NOT_INITIALIZED, "the first request must be initialize");
    } else if (state->phase == SHUT_DOWN || (state->phase == RUNNING && handle == initialize)) {
        refuse(state, id, INVALID_REQUEST,
               state->phase == SHUT_DOWN ? "the server has shut down"
                                         : "the server is initialized already");
    } else if (handle == NULL) {
        refuse(state, id, METHOD_NOT_FOUND, "gspell has no such method");
    } else {
        put_response_start(state->out, id);
        put_text(state->out, ",\"result\":");
        const gs_status status = handle(state, params, error);
        put_text(state->out, "}");
        message_frame(state->out, start);
        if (status != GS_OK) {
            state->out->text.count = start;
            refuse(state, id, status == GS_ERROR_INPUT ? INVALID_PARAMS : REQUEST_FAILED,
                   error->message);
        }
    }
}

static void take_message(server *state, const json_t *message, gs_error *error) {
    const json_t *const id = member(message, "id");
    const char *const method = json_string_value(member(message, "method"));
    const bool is_response =
        member(message, "method") == NULL &&
        (member(message, "result") != NULL || member(message, "error") != NULL);
    if (method == NULL || (id != NULL && !json_is_string(id) && !json_is_integer(id))) {
        if (!is_response)
            refuse(state, id, INVALID_REQUEST,
                   "a message is an object with a method and, in a request, a whole number or a "
                   "string as its id");
    } else if (id != NULL) {
        answer_request(state, id, method, member(message, "params"), error);
    } else {
        method_handler *const handle = state->phase == RUNNING ? handler_of(method, false) : NULL;
        state->has_exited = strcmp(method, "exit") == 0;
        if (handle != NULL && handle(state, member(message, "params"), error) != GS_OK)
            complain(state, error);
    }
    if (state->has_new_word && publish_all(state, error) != GS_OK)
        complain(state, error);
    state->has_new_word = false;
}

static gs_status take_messages(server *state, message_source *source, gs_error *error) {
    while (!state->has_exited) {
        json_t *message = NULL;
        const gs_status status = message_read(source, &message, error);
        if (status == GS_ERROR_INPUT || status == GS_ERROR_LIMIT)
            refuse(state, NULL, PARSE_ERROR, error->message);
        else if (message == NULL)
            return status;
        else
            take_message(state, message, error);
        json_decref(message);
        gs_error cause = *error;
        TRY(session_flush(state->work, error));
        if (state->work->has_lost_index) {
            *error = cause;
            return cause.status;
        }
    }
    return GS_OK;
}

gs_status serve(session *work, int descriptor, exit_status *outcome, gs_error *error) {
    server state = {.work = work, .out = &work->said.out};
    message_source source = {.descriptor = descriptor};
    const gs_status status = take_messages(&state, &source, error);
    *outcome = state.phase == SHUT_DOWN ? EXIT_YES : EXIT_NO;
    while (state.buffers.count > 0)
        forget(&state, state.buffers.items);
    vec_free(&state.buffers);
    vec_free(&source.bytes);
    vec_free(&state.workspace);
    return status;
}
