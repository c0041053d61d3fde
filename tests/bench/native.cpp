// `peerstab check --json` on the native library, for the benchmark and for profiling.
//
//   peerstab-native check FILE [--angle] [--literal] [--no-search] [--algebraic] [--step-ratios]
//                              [--tolerance T] [--time SECONDS]
//   peerstab-native range FILE --parameter NAME --from=A --to=B
//
// With --time it repeats the check for about that long, and prints the median milliseconds after the report.
#include <algorithm>
#include <chrono>
#include <fstream>
#include <iostream>
#include <sstream>

#include "api/api.hpp"
#include "text/json.hpp"

namespace {

using peerstab::json::object;

std::string contentsOf(const std::string& path) {
  std::ifstream file(path, std::ios::binary);
  if (!file && path != "-") throw std::runtime_error("cannot read " + path);
  std::ostringstream text;
  text << (path == "-" ? std::cin.rdbuf() : file.rdbuf());
  return text.str();
}

double medianMilliseconds(const std::string& text, const std::string& options, double seconds) {
  std::vector<double> times;
  for (double spent = 0; times.empty() || spent < 1000 * seconds; spent += times.back()) {
    const auto start = std::chrono::steady_clock::now();
    peerstab::api::check(text, options, {});
    times.push_back(
        std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count());
  }
  std::sort(times.begin(), times.end());
  return times[times.size() / 2];
}

int exitCode(const object& report) {
  if (!report.contains("verdict")) return 2;
  if (report.at("verdict") == "undecided") return 3;
  return report.at("verdict") == "not-a-stable" ? 1 : 0;
}

int run(const std::vector<std::string>& arguments) {
  object options;
  std::optional<double> seconds;
  for (size_t k = 3; k < arguments.size(); ++k) {
    const std::string& flag = arguments[k];
    if (flag == "--step-ratios") options["stepRatios"] = true;
    if (flag.starts_with("--from=") || flag.starts_with("--to="))
      options[flag.substr(2, flag.find('=') - 2)] = flag.substr(flag.find('=') + 1);
    if (flag == "--no-search") options["search"] = false;
    if (flag == "--angle" || flag == "--literal" || flag == "--algebraic") options[flag.substr(2)] = true;
    if (flag == "--tolerance" || flag == "--method" || flag == "--notation" || flag == "--parameter" ||
        flag == "--value")
      options[flag.substr(2)] = arguments.at(++k);
    if (flag == "--time") seconds = std::stod(arguments.at(++k));
  }
  const std::string text = contentsOf(arguments.at(2));
  if (arguments[1] == "range") {
    std::cout << peerstab::api::range(text, peerstab::toText(options), {}) << '\n';
    return 0;
  }
  const std::string report = peerstab::api::check(text, peerstab::toText(options), {});
  std::cout << report << '\n';
  if (seconds) std::cout << medianMilliseconds(text, peerstab::toText(options), *seconds) << '\n';
  return exitCode(peerstab::parseObject(report));
}

}  // namespace

int main(int count, char** arguments) {
  try {
    return run({arguments, arguments + count});
  } catch (const std::exception& error) {
    std::cerr << "peerstab-native: " << error.what() << '\n';
    return 2;
  }
}
