/* What the C peers share: the site of package work, the layout of the arrays, and the timing.
 * The site's numbers are known to the compiler, as they are to the kernel's.
 *
 * The build defines POWER(x,k) and BLOCK. With a block of 1, a peer is one loop. With more, it goes through
 * each block in stages, as the kernel does, so that the processor can work on several vectors at a time.
 *
 * Usage: PEER INPUT OUTPUT
 * Reads the kernel's columns as doubles, writes the results, and prints the least nanoseconds per candidate. */
#include <math.h>
#include <stdio.h>
#include <time.h>

enum { count = 4096, stride = count + 128 }; /* columns that lay 32 KiB apart would share their sets of the cache */

enum column {
    thickness, bar_depth, gap, angle, coefficient, skew, elliptic, round_bar, bar_cost,
    spacer_coefficient, spacer_cost, support_coefficient, support_cost, box, bay,
    spacer_rows, support_rows, piers, beam_size, support_face, spacer_size, columns
};

static const double width = 16, depth = 4, clogging = 0.1, pier_size = 0.2, pier_coefficient = 1.03;

static _Alignas(64) double in[columns][stride], out[RESULTS][stride];

static inline double sin_degrees(double x) { return sin(x * (M_PI / 180)); }

/* A stage visits the block that starts at `first`. Candidate i has place j in it. */
#define STAGE for (int j = 0, i = first; j < BLOCK; j++, i++)

/* What the clogged ξ of an inclined rack follows from. */
typedef struct {
    double sine[BLOCK], bar_odds[BLOCK], row_odds[BLOCK], row_coefficient[BLOCK];
} terms;

/* Takes the sizes that all spacers and all supports show the flow, and gives the rows' share of the section. */
static inline double blockages(terms *t, int j, int i, double spacers, double supports, double pier_count) {
    double of_piers = pier_count * (pier_size * depth / width), size = spacers + supports + of_piers;
    double drag = spacers * in[spacer_coefficient][i] + supports * in[support_coefficient][i] + of_piers * pier_coefficient;
    double odds = in[thickness][i] / in[gap][i], blocked = fmin(size, depth * (1 - 1e-9));
    t->bar_odds[j] = odds * (1 / (1 - clogging)) + clogging / (1 - clogging);
    t->row_odds[j] = blocked / (depth * odds + depth - blocked);
    t->row_coefficient[j] = drag / fmax(blocked, 1e-30);
    return size * (1 / depth);
}

static inline double xi(const terms *t, int j, int i) {
    return in[coefficient][i] * POWER(t->bar_odds[j], 1.65) * t->sine[j] * t->sine[j] +
           t->row_coefficient[j] * POWER(t->row_odds[j], 0.77);
}

__attribute__((noinline)) static void evaluate(void);

static double now(void) {
    struct timespec t;
    clock_gettime(CLOCK_MONOTONIC, &t);
    return t.tv_sec + 1e-9 * t.tv_nsec;
}

int main(int argc, char **argv) {
    if (argc != 3) return 2;
    FILE *input = fopen(argv[1], "rb"), *output = fopen(argv[2], "wb");
    if (!input || !output) return 1;
    for (int c = 0; c < columns; c++)
        if (fread(in[c], sizeof(double), count, input) != count) return 1;

    double least = 1e9;
    for (double begin = now(), start; (start = now()) - begin < 0.1;) {
        evaluate();
        least = fmin(least, now() - start);
    }
    printf("%g\n", 1e9 * least / count);

    for (int r = 0; r < RESULTS; r++)
        if (fwrite(out[r], sizeof(double), count, output) != count) return 1;
    return fclose(output);
}
