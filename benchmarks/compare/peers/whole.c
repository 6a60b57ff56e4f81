/* A whole inclined candidate, with the kernel's algebra: its rows, beams, checks and costs. */
#define RESULTS 4
#include "peer.h"

static const double velocity = 50 / (16 * 4.0), pressure = 9810 * 2, stress = 140e6, steel = 7850, per_kg = 6;
static const double over = 1 + 1e-9, under = 1 - 1e-9; /* a limit is met within these */

/* What ξ = 1 costs a year, and the present value of 1 a year. */
static const double cost_of_xi = 500 * 0.85 * 50 * velocity * velocity * 4500 / 1e6 * 80;
#define PRESENT_VALUE ((1 - pow(1.04, -30)) / 0.04)

/* A flag is 0 or 1. */
static inline double either(double flag, double yes, double no) { return flag * (yes - no) + no; }

static inline double ramp(double x, double from, double to) { return fmin(fmax(x - from, 0), to - from); }

/* The factor at an angle, from those at 15°, 25°, 35° and 45°. It is 1 at 90°. */
static inline double factor(double theta, double a, double b, double c, double d) {
    return a + (b - a) / 10 * ramp(theta, 15, 25) + (c - b) / 10 * ramp(theta, 25, 35) +
           (d - c) / 10 * ramp(theta, 35, 45) + (1 - d) / 45 * ramp(theta, 45, 90);
}

static inline double tan_degrees(double x) { return tan(x * (M_PI / 180)); }

/* What one stage leaves for the next. */
typedef struct {
    terms loss;
    double cosine[BLOCK], slant[BLOCK], spans[BLOCK], over_spans[BLOCK], pier_count[BLOCK], beam[BLOCK];
} block;

/* Counts the beams and their piers, and leaves the cube of the beams' size, but for a factor. */
static inline void count_beams(block *s, int j, int i) {
    double b = in[thickness][i], p = in[bar_depth][i], slant = 1 / s->loss.sine[j];
    double modulus = either(in[elliptic][i], M_PI / 32, 1.0 / 6) * b * p * p;
    double spans = fmax(ceil(slant * sqrt((b + in[gap][i]) / modulus) * (depth * sqrt(pressure / 8 / (stress * over)))), 1);
    double bays = fmax(ceil(width * under / in[bay][i]), 1), pier_count = (bays - 1) * fmin(spans - 1, 1);
    double z = either(in[box][i], (8 - 0.875 * 1.875 * 1.875 * 1.875) / 12, M_PI / 32 * (1 - 0.9 * 0.9 * 0.9 * 0.9));
    s->slant[j] = slant, s->spans[j] = spans, s->over_spans[j] = 1 / spans, s->pier_count[j] = pier_count;
    s->beam[j] = (1.25 - 0.1 * ramp(spans, 2, 3)) * slant * s->over_spans[j] / ((pier_count + 1) * (pier_count + 1) * z);
}

/* Counts the spacer rows, and gives the violation and the capital. */
static inline void check_and_price(block *s, int j, int i) {
    double b = in[thickness][i], p = in[bar_depth][i], e = in[gap][i], theta = in[angle][i];
    double is_elliptic = in[elliptic][i], is_box = in[box][i], over_b = 1 / b, over_pitch = 1 / (b + e);
    double sine = s->loss.sine[j], slant = s->slant[j], beams = s->spans[j] - 1, pier_count = s->pier_count[j];

    double size = fmax(ceil(s->beam[j] * (100 * cbrt(pressure * depth * width * width / 8 / (stress * over)))), 6);
    double face = size * 0.01 * either(is_box, sine + 2 * s->cosine[j], 1);

    double heavy = sqrt(steel + 1000 * fmin(e, 0.7 * p) * over_b);
    double stiff = either(is_elliptic, 0.25, 1 / sqrt(12)) * b * b * e * over_pitch;
    double swinging = sqrt(heavy / stiff) * sqrt(1.5 * under * 0.2 * velocity / (22.4 / (2 * M_PI) * sqrt(210e9)));
    double needed = depth * slant * fmax(over_b * (1 / (70 * over)), swinging);
    double rows = ceil(needed * s->over_spans[j]) * s->spans[j] - 1;
    double share = blockages(&s->loss, j, i, rows * fmin(0.04, p / 2), beams * face, pier_count);

    double normal = factor(theta, 0.35 / sin_degrees(15), 0.55 / sin_degrees(25), 0.70 / sin_degrees(35), 0.85 / sin_degrees(45));
    double guidance = factor(theta, 3.35 * tan_degrees(15), 2 * tan_degrees(25), 1.4 * tan_degrees(35), 0.9 * tan_degrees(45));
    double cotangent = s->cosine[j] * slant;
    out[0][i] = fmax(0, e * (1 / 0.02) - over) + fmax(0, normal * sine * (velocity / 0.5) - over) +
                fmax(0, under - guidance * cotangent * 0.5) + fmax(0, cotangent * (depth / 30) - over) +
                fmax(0, p * over_b * (1.0 / 12) - over) + fmax(0, share * 2 - over) + 1e12 * ceil(share - under);

    double bars = either(is_elliptic, M_PI / 4, 1) * b * p * over_pitch * in[bar_cost][i] * (steel * per_kg * width * depth);
    double beam_area = either(is_box, 2 - 0.875 * 1.875, M_PI / 4 * (1 - 0.9 * 0.9));
    out[1][i] = slant * (bars + pier_count * (1500 * depth) + 2000 * width * depth) + rows * in[spacer_cost][i] * (60 * width) +
                beams * in[support_cost][i] * (size * size * beam_area * (per_kg * steel * 1e-4 * width) + 400 * width);
}

static void evaluate(void) {
    for (int first = 0; first < count; first += BLOCK) {
        _Alignas(64) block s;
        STAGE s.loss.sine[j] = sin_degrees(in[angle][i]);
        STAGE s.cosine[j] = sin_degrees(90 - in[angle][i]);
        STAGE count_beams(&s, j, i);
        STAGE s.beam[j] = POWER(s.beam[j], 1.0 / 3);
        STAGE check_and_price(&s, j, i);
        STAGE {
            out[2][i] = cost_of_xi * xi(&s.loss, j, i);
            out[3][i] = out[1][i] * (1 + 0.015 * PRESENT_VALUE) + out[2][i] * PRESENT_VALUE;
        }
    }
}
