// Times fplll's closest-vector search on targets that are uniform in the Leech lattice's box.
//
//   fplll BLOCKS < leech.txt
#include <fplll.h>

#include <chrono>
#include <iostream>
#include <random>

int main(int, char **argv) {
  // On the encoder's own grid of 1/13, ties send fplll's rounding into an endless loop.
  const int n = 24, p = 13 * 100003, blocks = std::stoi(argv[1]);
  fplll::ZZ_mat<mpz_t> basis(n, n);
  std::vector<long> box(n);
  for (int i = 0; i < n; i++)
    for (int j = 0; j < n; j++) {
      long entry;
      if (!(std::cin >> entry)) return 2;
      basis[i][j] = p * entry;
      if (i == j) box[i] = p * entry;
    }
  fplll::lll_reduction(basis);

  std::mt19937_64 random(1);
  std::vector<fplll::Z_NR<mpz_t>> target(n), coordinates;
  auto start = std::chrono::steady_clock::now();
  for (int block = 0; block < blocks; block++) {
    for (int i = 0; i < n; i++) target[i] = static_cast<long>(random() % box[i]);
    if (fplll::closest_vector(basis, target, coordinates) != fplll::RED_SUCCESS) return 1;
  }
  std::chrono::duration<double> spent = std::chrono::steady_clock::now() - start;
  std::cout << "seconds\n" << spent.count() / blocks << "\n";
}
