// Times fplll's closest-vector search in the Leech lattice times SCALE, on a file of integer targets.
//
//   fplll SCALE BLOCKS TARGETS < leech.txt
#include <fplll.h>

#include <chrono>
#include <fstream>
#include <iostream>

int main(int, char **argv) {
  const int n = 24, p = std::stoi(argv[1]), blocks = std::stoi(argv[2]);
  fplll::ZZ_mat<mpz_t> basis(n, n);
  for (int i = 0; i < n; i++)
    for (int j = 0; j < n; j++) {
      long entry;
      if (!(std::cin >> entry)) return 2;
      basis[i][j] = p * entry;
    }
  fplll::lll_reduction(basis);

  std::ifstream file(argv[3]);
  std::vector<long> targets(n * blocks);
  for (long &entry : targets)
    if (!(file >> entry)) return 2;
  std::vector<fplll::Z_NR<mpz_t>> target(n), coordinates;
  auto start = std::chrono::steady_clock::now();
  for (int block = 0; block < blocks; block++) {
    for (int i = 0; i < n; i++) target[i] = targets[n * block + i];
    if (fplll::closest_vector(basis, target, coordinates) != fplll::RED_SUCCESS) return 1;
  }
  std::chrono::duration<double> spent = std::chrono::steady_clock::now() - start;
  std::cout << "seconds\n" << spent.count() / blocks << "\n";
}
