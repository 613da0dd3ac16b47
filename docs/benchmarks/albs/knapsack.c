#include <stdio.h>
#include <stdlib.h>

enum { CAPACITY = 5000 };

int main(int argc, char **argv) {
    if (argc != 2) return 2;
    static int rows[2][CAPACITY + 1];
    int *above = rows[0], *row = rows[1];
    for (int count = atoi(argv[1]), seed = 1; count > 0; count--, seed = (seed * 1103 + 12345) % 1000003) {
        int weight = seed % 300 + 20, value = seed % 997;
        for (int room = 0; room <= CAPACITY; room++) {
            int without = above[room];
            row[room] = room >= weight && above[room - weight] + value > without ? above[room - weight] + value : without;
        }
        int *finished = row;
        row = above;
        above = finished;
    }
    printf("%d\n", above[CAPACITY]);
}
