/* The clogged inclined formula, with the rows given. */
#define RESULTS 1
#include "peer.h"

static void evaluate(void) {
    for (int first = 0; first < count; first += BLOCK) {
        _Alignas(64) terms t;
        STAGE t.sine[j] = sin_degrees(in[angle][i]);
        STAGE blockages(&t, j, i, in[spacer_rows][i] * in[spacer_size][i], in[support_rows][i] * in[support_face][i], in[piers][i]);
        STAGE out[0][i] = xi(&t, j, i);
    }
}
