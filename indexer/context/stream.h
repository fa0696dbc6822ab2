/* A file's bytes, unpacked if it is gzipped. Messages from here do not name the file. */
#ifndef GS_INDEXER_CONTEXT_STREAM_H
#define GS_INDEXER_CONTEXT_STREAM_H

#include "common/text/reader.h"

typedef struct byte_stream byte_stream;

/* `path` may be "-". Call stream_close even after a failure. */
gs_status stream_open(const char *path, byte_stream **opened, gs_error *error);
void stream_close(byte_stream *stream);

/* Its first 64 KiB or so, until the first read. */
span stream_start(const byte_stream *stream);

byte_source stream_read;

/* How much of the file has been read, in percent; -1 if its size is not known. */
int stream_percent(const byte_stream *stream);

#endif
