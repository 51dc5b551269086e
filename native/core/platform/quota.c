#include "core/platform/quota.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef __linux__
enum { LINE_SIZE = 1024 };

// The number at the given position (0 or 1) in a control group's file, or 0 if there is none.
static long group_number(const char *mount, const char *group, const char *name, int position) {
  char text[2 * LINE_SIZE];
  (void)snprintf(text, sizeof text, "%s%s/%s", mount, group, name);
  FILE *file = fopen(text, "re");
  if (!file) return 0;
  const char *field = fgets(text, sizeof text, file);
  (void)fclose(file);
  if (field && position == 1) field = strchr(field, ' ');
  return field ? strtol(field, NULL, 10) : 0;
}

// The tightest quota, in whole CPUs, on a control group and its ancestors. Consumes `group`.
static Index group_quota(char *group, bool unified) {
  const char *mount = unified ? "/sys/fs/cgroup" : "/sys/fs/cgroup/cpu";
  Index cpus = INT_MAX;
  for (;;) {
    const long quota = group_number(mount, group, unified ? "cpu.max" : "cpu.cfs_quota_us", 0);
    const long period =
        group_number(mount, group, unified ? "cpu.max" : "cpu.cfs_period_us", unified);
    if (quota > 0 && period > 0) cpus = min(cpus, ceil_div(quota, period));
    char *parent_end = strrchr(group, '/');
    if (!parent_end) return cpus;
    *parent_end = '\0';
  }
}

Index container_quota(void) {
  Index cpus = INT_MAX;
  FILE *groups = fopen("/proc/self/cgroup", "re");
  if (!groups) return cpus;
  // Each line is "id:controllers:path". The unified hierarchy names no controllers.
  char line[LINE_SIZE];
  while (fgets(line, sizeof line, groups)) {
    line[strcspn(line, "\n")] = '\0';
    char *path = strstr(line, ":/");
    const bool unified = strncmp(line, "0::", 3) == 0;
    if (path && (unified || strstr(line, "cpu:") || strstr(line, "cpu,")))
      cpus = min(cpus, group_quota(path + 1, unified));
  }
  (void)fclose(groups);
  return cpus;
}
#endif
