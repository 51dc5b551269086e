#include "core/platform.h"

#include <stdlib.h>

#ifdef _WIN32
#include "core/platform/windows.h"
#endif

FILE *open_to_append(const char *path) {
#ifdef __wasm__
  (void)path;
  return NULL;
#elif defined _WIN32 // where fopen would not take the path for UTF-8
  wchar_t wide[4096];
  const int capacity = sizeof wide / sizeof *wide;
  const bool is_utf8 = MultiByteToWideChar(CP_UTF8, MB_ERR_INVALID_CHARS, path, -1, wide, capacity);
  return is_utf8 ? _wfopen(wide, L"a") : fopen(path, "a");
#else
  return fopen(path, "a");
#endif
}

void open_transcript(Transcript *transcript) {
  *transcript = (Transcript){0};
#ifdef _WIN32 // which has no files in memory
  transcript->file = tmpfile();
#else
  transcript->file = open_memstream(&transcript->text, &transcript->size);
#endif
}

bool close_transcript(Transcript *transcript) {
  FILE *file = transcript->file;
  transcript->file = NULL;
#ifdef _WIN32
  const long size = ftell(file);
  transcript->text = size > 0 ? malloc((size_t)size) : NULL;
  if (transcript->text && fseek(file, 0, SEEK_SET) == 0)
    transcript->size = fread(transcript->text, 1, (size_t)size, file);
  return fclose(file) == 0 && (long)transcript->size == size;
#else
  return fclose(file) == 0;
#endif
}
