// The runtime is one translation unit, so that its parts share static functions and inline them.
#define _GNU_SOURCE
#define _DARWIN_C_SOURCE

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <math.h>
#include <poll.h>
#include <pthread.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

#include "albsc.h"

// Each part uses only those above it.
#include "log10.c"
#include "numbers.c"
#include "output.c"
#include "say.c"
#include "trace.c"
#include "failure.c"
#include "limits.c"
#include "heap.c"
#include "objects.c"
#include "cycles.c"
#include "buffers.c"
#include "input.c"
#include "start.c"
