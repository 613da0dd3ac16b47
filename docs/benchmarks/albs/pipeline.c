#include <stdio.h>
#include <stdlib.h>

enum { COUNT = 1000 };

typedef int function(int n, int factor);

static void map(function *f, int factor, const int *from, int *to, int count) {
    for (int i = 0; i < count; i++) to[i] = f(from[i], factor);
}

static int filter(function *keep, int factor, int *xs, int count) {
    int kept = 0;
    for (int i = 0; i < count; i++)
        if (keep(xs[i], factor)) xs[kept++] = xs[i];
    return kept;
}

static int scale(int n, int factor) { return n * factor + 1; }
static int wanted(int n, int factor) { return (n + factor) % 3 != 0; }
static int shift(int n, int factor) { return n / 2 + factor; }

int main(int argc, char **argv) {
    if (argc != 2) return 2;
    int numbers[COUNT], work[COUNT], total = 0;
    for (int i = 0; i < COUNT; i++) numbers[i] = i + 1;
    for (int left = atoi(argv[1]); left > 0; left--) {
        int factor = left % 100 + 1;
        map(scale, factor, numbers, work, COUNT);
        int kept = filter(wanted, factor, work, COUNT);
        map(shift, factor, work, work, kept);
        for (int i = 0; i < kept; i++) total += work[i];
        total %= 1000003;
    }
    printf("%d\n", total);
}
