// One core's peak rate of single-precision multiply-adds: twelve independent chains in registers.
// Prints billions a second, the best of several rounds.
#include <stdio.h>
#include <time.h>

#ifdef __AVX512F__
enum { BYTES = 64 };
#elif defined __AVX__
enum { BYTES = 32 };
#else
enum { BYTES = 16 };
#endif
enum { CHAINS = 12, STEPS = 20000000 };
typedef float vector __attribute__((vector_size(BYTES)));

volatile float seed = 0.5f;

int main(void) {
  double best = 0;
  for (int round = 0; round < 8; round++) {
    vector sums[CHAINS], factor = (vector){0} + seed;
    for (int i = 0; i < CHAINS; i++) sums[i] = factor * (float)i;
    clock_t start = clock();
    for (int step = 0; step < STEPS; step++) {
#pragma GCC unroll 12
      for (int i = 0; i < CHAINS; i++) sums[i] = sums[i] * factor + factor;
    }
    double rate = 1e-9 * STEPS * CHAINS * (BYTES / 4) * CLOCKS_PER_SEC / (clock() - start);
    for (int i = 1; i < CHAINS; i++) sums[0] += sums[i];
    for (int lane = 0; lane < BYTES / 4; lane++) seed = sums[0][lane] / (2 * CHAINS);
    if (rate > best) best = rate;
  }
  printf("rate\n%g\n", best);
}
