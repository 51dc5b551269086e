// Error messages. Each buffer holds MESSAGE_SIZE characters, and what does not fit is dropped.
#pragma once

#include "abi/call.h"

// Starts with the error's name on a line of its own, as NAG does, and then the routine's.
void begin_message(char *message, int code, const char *routine);

__attribute__((format(printf, 2, 3))) void append(char *message, const char *format, ...);

// Appends "name = value" for a scalar argument.
void append_value(char *message, Parameter parameter, Argument argument);

// Whether the text has the name as a whole word.
bool mentions(const char *text, const char *name);
