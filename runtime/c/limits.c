// How much memory the process may use. Linux ends one that passes the limit of its control group,
// or of any group above that. Each function takes the folder that holds proc and sys.

static size_t smaller(size_t a, size_t b) { return a < b ? a : b; }

enum { LONGEST_PATH = 4096 };

// find_group gives the path of the process's group in the hierarchy that has this controller.
// A line reads ID:CONTROLLERS:PATH, and the one hierarchy of version 2 names no controller.
static void find_group(const char *root, const char *controller, char group[LONGEST_PATH]) {
  char line[LONGEST_PATH];
  snprintf(line, sizeof line, "%s/proc/self/cgroup", root);
  FILE *file = fopen(line, "r");
  if (!file) return;
  while (fgets(line, sizeof line, file)) {
    char *path = line;
    strsep(&path, ":");
    char *controllers = strsep(&path, ":");
    while (path && controllers)
      if (strcmp(strsep(&controllers, ","), controller) == 0) strcpy(group, strsep(&(char *){path}, "\n"));
  }
  fclose(file);
}

// lowest_limit passes over a group that is missing: a container may see only its own, at the top.
static size_t lowest_limit(const char *root, const char *controller, const char *name) {
  char group[LONGEST_PATH] = "", path[2 * LONGEST_PATH];
  size_t lowest = SIZE_MAX, limit;
  find_group(root, controller, group);
  for (char *end = strchr(group, '\0'); end; end = strrchr(group, '/')) {
    *end = '\0';
    snprintf(path, sizeof path, "%s/sys/fs/cgroup/%s%s/%s", root, controller, group, name);
    FILE *file = fopen(path, "r");
    if (!file) continue;
    if (fscanf(file, "%zu", &limit) == 1) lowest = smaller(lowest, limit);
    fclose(file);
  }
  return lowest;
}

static size_t usable_memory(const char *root) {
  size_t machine = (size_t)sysconf(_SC_PHYS_PAGES) * (size_t)sysconf(_SC_PAGESIZE);
  return smaller(machine, smaller(lowest_limit(root, "", "memory.max"), lowest_limit(root, "memory", "memory.limit_in_bytes")));
}
