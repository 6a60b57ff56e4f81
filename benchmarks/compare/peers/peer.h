/* What the C peers share: the site of package work, the layout of the arrays, and the timing.
 * The site's numbers are known to the compiler, as they are to the kernel's. The build defines POWER(x,k).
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

/* The clogged ξ of an inclined rack. The rows' sizes are those that all of a kind show the flow. */
static inline double xi(int i, double sine, double spacers, double supports, double pier_count, double *share) {
    double of_piers = pier_count * (pier_size * depth / width), size = spacers + supports + of_piers;
    double drag = spacers * in[spacer_coefficient][i] + supports * in[support_coefficient][i] + of_piers * pier_coefficient;
    double odds = in[thickness][i] / in[gap][i], blocked = fmin(size, depth * (1 - 1e-9));
    *share = size * (1 / depth);
    return in[coefficient][i] * POWER(odds * (1 / (1 - clogging)) + clogging / (1 - clogging), 1.65) * sine * sine +
           drag / fmax(size, 1e-30) * POWER(blocked / (depth * odds + depth - blocked), 0.77);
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
