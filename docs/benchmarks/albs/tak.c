#include <stdio.h>
#include <stdlib.h>

static int tak(int x, int y, int z) { return y >= x ? z : tak(tak(x - 1, y, z), tak(y - 1, z, x), tak(z - 1, x, y)); }

int main(int argc, char **argv) {
    if (argc != 2) return 2;
    int size = atoi(argv[1]);
    printf("%d\n", tak(3 * size, 2 * size, size));
}
