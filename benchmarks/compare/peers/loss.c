/* The clogged inclined formula, with the rows given. */
#define RESULTS 1
#include "peer.h"

static void evaluate(void) {
    for (int i = 0; i < count; i++) {
        double spacers = in[spacer_rows][i] * in[spacer_size][i], supports = in[support_rows][i] * in[support_face][i], share;
        out[0][i] = xi(i, sin_degrees(in[angle][i]), spacers, supports, in[piers][i], &share);
    }
}
