#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { COUNT = 10000 };

int main(int argc, char **argv) {
    if (argc != 2) return 2;
    static char text[COUNT + 1], reversed[COUNT], shouted[COUNT + 1];
    int hash = 0;
    for (int left = atoi(argv[1]); left > 0; left--) {
        for (int i = 0, seed = left; i < COUNT; i++, seed = (seed * 1103 + 12345) % 1000003) text[i] = "etaoi "[seed % 6];
        size_t end = 0;
        for (char *word = strtok(text, " "); word; word = strtok(NULL, " ")) {
            size_t length = strlen(word);
            for (size_t i = 0; i < length; i++) reversed[i] = word[length - 1 - i];
            hash += memcmp(word, reversed, length) == 0;
            for (size_t i = 0; i < length; i++) shouted[end++] = reversed[i] - 32;
            shouted[end++] = ' ';
        }
        for (size_t i = 0; i < end; i++) hash = (hash * 31 + shouted[i]) % 1000003;
    }
    printf("%d\n", hash);
}
