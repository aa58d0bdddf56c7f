// Times IT++'s LDPC decoder alone, on BPSK with 100 iterations and a syndrome test after each.
//
//   itpp ALIST RATE EBN0_DB FRAMES
#include <itpp/itcomm.h>

#include <chrono>
#include <iostream>

int main(int, char **argv) {
  itpp::LDPC_Parity matrix(argv[1], "alist");
  itpp::LDPC_Code code(&matrix, nullptr, false);
  code.set_exit_conditions(100, true, false);
  const double variance = 1 / (2 * std::stod(argv[2]) * std::pow(10, std::stod(argv[3]) / 10));
  const int frames = std::stoi(argv[4]);

  int errors = 0;
  std::chrono::duration<double> spent{0};
  itpp::QLLRvec out(code.get_nvar());
  for (int frame = 0; frame < frames; frame++) {
    itpp::vec received = 1.0 + std::sqrt(variance) * itpp::randn(code.get_nvar());
    itpp::QLLRvec in = code.get_llrcalc().to_qllr(2 / variance * received);
    auto start = std::chrono::steady_clock::now();
    code.bp_decode(in, out);
    spent += std::chrono::steady_clock::now() - start;
    errors += itpp::min(out) < 0;
  }
  std::cout << "seconds,frame_errors\n" << spent.count() / frames << "," << errors << "\n";
}
