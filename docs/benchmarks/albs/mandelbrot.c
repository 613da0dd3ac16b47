#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

static bool stays(float cx, float cy) {
    float x = 0, y = 0;
    for (int steps = 200; steps > 0; steps--) {
        if (x * x + y * y > 4) return false;
        float next = x * x - y * y + cx;
        y = 2 * x * y + cy;
        x = next;
    }
    return true;
}

int main(int argc, char **argv) {
    if (argc != 2) return 2;
    int size = atoi(argv[1]), count = 0;
    for (int row = 0; row < size; row++)
        for (int column = 0; column < size; column++)
            count += stays(2.5f * column / size - 2, 2.5f * row / size - 1.25f);
    printf("%d\n", count / (size * size / 100));
}
