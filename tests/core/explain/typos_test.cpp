#include <gtest/gtest.h>

#include <random>
#include <regex>

#include "tables.hpp"

namespace peerstab::testing {
namespace {

/// The text with the first typo's replacement in its place. The text must be ASCII.
std::string corrected(const std::string& text) {
  const std::vector<Typo> typos = orderCheckOf(text).typos;
  if (typos.empty() || typos[0].written.line == 0) return "no typo with a place";
  const Written& place = typos[0].written;
  size_t start = 0;
  for (int line = 1; line < place.line; ++line) start = text.find('\n', start) + 1;
  return std::string(text).replace(start + place.column - 1, place.length, typos[0].correction.replacement);
}

TEST(Typos, AreCorrectedInTheNotationOfTheText) {
  const std::array<std::string, 3> cases[] = {
      {sdirk4, "137", "173"},
      {sdirk4, "-49/48, 125", "49/48, 125"},
      {sdirk4, "17/50", "23/71"},
      {"alpha = [-2, 9, -18, 11]\nbeta = [0, 0, 0, 6]", "11", "17"},
      {"A = [5, -1; 9, 3] / 12\nb = [3/4, 1/4]", "9", "8"},
      {"A = -1/12 * [-5, 1; -9, -3]\nb = [3/4, 1/4]", "-9", "9"},
      {"g = 1/4\n" + replaced(replaced(sdirk4, "[1/4", "[g"), "1/2, 1/4", "1/2, g"), "1/4", "1/5"},
      {"double A[2][2] = {{5.0/12.0, -1.0/12.0}, {0.75, 0.25}};\ndouble b[2] = {0.75, 0.25};", "5.0/12.0",
       "5.0/21.0"},
      {"A(1,1) = 5d0/12d0\nA(1,2) = -1d0/12d0\nA(2,1) = 0.75d0\nA(2,2) = 0.25d0\nb(1) = 0.75d0\nb(2) = "
       "0.25d0",
       "0.75d0", "0.57d0"},
      {R"(A = \begin{pmatrix} \frac{5}{12} & -\frac{1}{12} \\ \frac{3}{4} & \frac{1}{4} \end{pmatrix}, b = (3/4, 1/4))",
       R"(-\frac{1}{12})", R"(-\frac{1}{21})"},
      {"A = [1/4, 1/4-1/6*sqrt(3); 1/4+1/6*sqrt(3), 1/4]\nb = [1/2, 1/2]", "1/4+1/6*sqrt(3)",
       "1/4+sqrt(3)/9"},
      {"c = [0, 2, 1]\nH = [5/2, 0, 0; 0, 29/20, 0; 0, 0, 11/5]\n" + definition("B", parallel3().method.B),
       "29/20", "29/30"},
      {"A = [5/12, -1/12; 3/4, 1/4]\nb = [3/4, 1/4]\nc = [1/3, 1]", "1/3", "1/8"},
      {rungeKuttaText(radau(3), 16), "0.1968154", "0.1986154"}};
  for (const auto& [text, right, wrong] : cases) EXPECT_EQ(corrected(replaced(text, right, wrong)), text);
}

TEST(Typos, OneEquationAloneAccusesNoSimpleNumber) {
  for (const char* text :
       {"A = [3/5]\nb = [1]", "A = [0.6000000000000000]\nb = [1]", "A = [0.5999999999999999]\nb = [1]",
        "A = [0, 0; 2/5, 3/5]\nb = [2/5, 3/5]", "A = [0, 0; 0, 1/2]\nb = [1/2, 1/2]",
        "A = [1/2, 0; 1/2, 0]\nb = [1/2, 1/2]\nc = [0, 1]", "G = [3/4]\nB = [1]\nA = [1/4]"}) {
    EXPECT_TRUE(orderCheckOf(text).typos.empty()) << text;
  }
}

/// Methods of order 2 or more, of every family, exact and rounded.
std::vector<std::string> tablesWithOrder() {
  const std::string sdirk2 =
      "A = [0.2928932188134525, 0; 0.7071067811865475, 0.2928932188134525]\n"
      "b = [0.7071067811865475, 0.2928932188134525]";
  std::vector<std::string> all{
      sdirk4,
      "A = [0, 0, 0, 0; 1/2, 0, 0, 0; 0, 1/2, 0, 0; 0, 0, 1, 0]\nb = [1/6, 1/3, 1/3, 1/6]",
      "A = [5/12, -1/12; 3/4, 1/4]\nb = [3/4, 1/4]",
      "A = [0, 0; 1/2, 1/2]\nb = [1/2, 1/2]",
      "A = [1/4, 0; 1/2, 1/4]\nb = [1/2, 1/2]\nc = [1/4, 3/4]",
      sdirk2,
      "alpha = [1, -4, 3]\nbeta = [0, 0, 2]",
      "alpha = [-12, 75, -200, 300, -300, 137]\nbeta = [0, 0, 0, 0, 0, 60]",
      "alpha = [0, 0, -1, 1]\nbeta = [1/24, -5/24, 19/24, 9/24]",
      "family = general-linear\nA = [5/12, -1/12; 3/4, 1/4]\nU = [1; 1]\nB = [3/4, 1/4]\nV = [1]",
      peerText(parallel3().method),
      peerText(parallel4().method),
      peerText(withoutNodes(parallel4().method))};
  for (Method method : {alexander(), radau(3)}) {
    method.G = asLongFractions(method.G);
    all.push_back(rungeKuttaText(method));
  }
  for (const int digits : {10, 16}) {
    for (const Method& method : {gauss(3), radau(3), lobattoC(4), crouzeix(), alexander()})
      all.push_back(rungeKuttaText(method, digits));
    for (const Method& method : {genericParallel(), genericSinglyImplicit(5, ratio(2, 5), ratio(2, 3))})
      all.push_back(peerText(method, digits));
  }
  return all;
}

/// A digit changed, two swapped, the sign, or a zero lost; the same number if that does not apply.
std::string mistyped(std::string number, std::mt19937& random) {
  const size_t k = random() % number.size();
  const auto isDigitAt = [&](size_t at) { return std::isdigit(number[at]) != 0; };
  const size_t kind = random() % 4;
  if (kind == 0 && isDigitAt(k)) number[k] = static_cast<char>('0' + random() % 10);
  if (kind == 1 && isDigitAt(k) && isDigitAt(k + 1)) std::swap(number[k], number[k + 1]);
  if (kind == 2) return number[0] == '-' ? number.substr(1) : "-" + number;
  const size_t zero = number.find('0', k + 1);
  if (kind == 3 && zero != std::string::npos && number[zero - 1] != '-') number.erase(zero, 1);
  return number;
}

TEST(Typos, NoUnalteredMethodIsAccused) {
  for (const std::string& text : tablesWithOrder()) {
    const OrderCheck check = orderCheckOf(text);
    EXPECT_TRUE(check.typos.empty() && check.order >= 2) << text;
  }
}

TEST(Typos, NearlyAllSingleOnesAreNamed) {
  const std::vector<std::string> tables = tablesWithOrder();
  const std::regex numbers(R"(-?[0-9][0-9./]*(e-[0-9]+)?)");
  std::mt19937 random(15);
  int named = 0;
  int misnamed = 0;
  int withinTolerance = 0;
  for (int count = 0; count < 1000;) {
    const std::string& text = tables[random() % tables.size()];
    const std::vector<std::smatch> all(std::sregex_iterator(text.begin(), text.end(), numbers), {});
    const std::smatch& number = all[random() % all.size()];
    const std::string wrong = mistyped(number.str(), random);
    const std::optional<Rational> value = parseRational(wrong);
    if (number.str() == "0" || !value || value == parseRational(number.str()) || wrong.ends_with("/0") ||
        wrong.find('e') != std::string::npos)
      continue;
    const std::string before = text.substr(0, number.position());
    const std::string typed = before + wrong + number.suffix().str();
    if (typed.find(", 0]\nbeta") != std::string::npos) continue;
    // Restoring takes these for rounding, and undoes them.
    if (abs(*value - parseRational(number.str()).value()) <= defaultTolerance(readInput(text)).value_or(0)) {
      ++withinTolerance;
      continue;
    }
    ++count;
    const std::vector<Typo> typos = orderCheckOf(typed).typos;
    if (typos.empty()) continue;

    const auto place =
        std::pair(1 + std::count(before.begin(), before.end(), '\n'), before.size() - before.rfind('\n'));
    ++(place == decltype(place)(typos[0].written.line, typos[0].written.column) ? named : misnamed);
  }
  std::cout << named << " named, " << misnamed << " misnamed; " << withinTolerance
            << " more within the tolerance\n";
  EXPECT_GE(named, 950);
  EXPECT_LE(misnamed, 10);
}

}  // namespace
}  // namespace peerstab::testing
