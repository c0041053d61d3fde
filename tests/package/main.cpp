#include <iostream>
#include <peerstab/api/api.hpp>
#include <peerstab/decide/decide.hpp>
#include <peerstab/read/read.hpp>
#include <string>

int main() {
  const std::string report = peerstab::api::check("c = [0, 2, 1]\nG = diag(2/5, 20/29, 5/11)", "{}", {});
  std::cout << report << '\n';
  const bool stable = report.find(R"("verdict":"a-stable")") != std::string::npos;

  const peerstab::Method explicitEuler = peerstab::readInput("G = [0]\nB = [1]\nA = [1]").method;
  return stable && !peerstab::isAStable(explicitEuler) ? 0 : 1;
}
