#include "base/buffer.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

static char *reserve(Buffer *buffer, size_t size) {
    if (buffer->size + size >= buffer->capacity) {
        buffer->capacity = (buffer->size + size) * 2 + 256;
        char *bytes = ARENA_NEW(buffer->arena, char, buffer->capacity);
        buffer->bytes = buffer->size ? memcpy(bytes, buffer->bytes, buffer->size) : bytes;
    }
    buffer->size += size;
    buffer->bytes[buffer->size] = '\0';
    return buffer->bytes + buffer->size - size;
}

void buffer_add(Buffer *buffer, const void *bytes, size_t size) {
    memcpy(reserve(buffer, size), bytes, size);
}

void buffer_format(Buffer *buffer, const char *format, ...) {
    va_list args;
    va_start(args, format);
    size_t size = (size_t)vsnprintf(NULL, 0, format, args);
    va_end(args);
    va_start(args, format);
    vsnprintf(reserve(buffer, size), size + 1, format, args);
    va_end(args);
}
