/* Preloaded, this makes a file system that has no locks, and whose renames 3 to 10 are refused. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>

static int control(const char *name, int fd, int command, void *argument) {
  if (command == F_SETLK || command == F_SETLKW) {
    errno = ENOSYS;
    return -1;
  }
  return ((int (*)(int, int, ...))dlsym(RTLD_NEXT, name))(fd, command, argument);
}

#define WRAP(name)                           \
  int name(int fd, int command, ...) {       \
    va_list rest;                            \
    va_start(rest, command);                 \
    void *argument = va_arg(rest, void *);   \
    va_end(rest);                            \
    return control(#name, fd, command, argument); \
  }
WRAP(fcntl)
WRAP(fcntl64)

int rename(const char *from, const char *to) {
  static int calls;
  if (++calls >= 3 && calls <= 10) {
    errno = EACCES;
    return -1;
  }
  return ((int (*)(const char *, const char *))dlsym(RTLD_NEXT, "rename"))(from, to);
}
