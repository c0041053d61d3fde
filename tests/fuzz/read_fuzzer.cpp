// Any bytes must give a well-formed method or an InputError with a place in the text, and nothing else.
#include <algorithm>
#include <array>
#include <cstdint>
#include <cstdlib>
#include <set>

#include "read/read.hpp"

namespace {

using peerstab::Matrix;

void require(bool condition) {
  if (!condition) std::abort();
}

void checkInput(const peerstab::Input& input) {
  const peerstab::Method& method = input.method;
  const peerstab::LastPlaces& last = input.lastPlaces;
  const peerstab::Index s = method.stages();
  require(s > 0 && (!method.c || method.c->size() == s) && last.c.size() == (method.c ? s : 0));
  for (const Matrix* X : {&method.G, &method.B, &method.A, &last.G, &last.B, &last.A})
    require(X->rows() == s && X->cols() == s);
  if (!input.weights) return;
  const auto& [Z, W] = input.weights->weights;
  require(Z.rows() > 0 && Z.rows() % s == 0 && Z.cols() == Z.rows() && W.rows() == Z.rows() &&
          W.cols() == Z.rows());
  require(input.weights->rounded || (peerstab::isSymmetric(Z) && peerstab::isSymmetric(W)));
}

void checkError(const peerstab::InputError& error, std::string_view text) {
  const auto breaks = std::count_if(text.begin(), text.end(), [](char c) { return c < ' ' || c > '~'; });
  require(error.line() >= 1 && error.line() <= breaks + 1 && error.column() >= 1 &&
          static_cast<size_t>(error.column()) <= text.size() + 1 && *error.what() != '\0');
}

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer calls it by this name.
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  const std::string_view text(reinterpret_cast<const char*>(data), size);
  try {
    // The length picks the notation that a file's name suggests, mostly none.
    constexpr std::array<const char*, 16> kNotations{
        "", "matlab",      "", "python",  "", "julia", "", "maple",
        "", "mathematica", "", "fortran", "", "c",     "", ""};
    const auto methods = peerstab::readInputs(text, {{}, "", kNotations.at(size % kNotations.size())});
    std::set<std::string> names;
    for (const peerstab::ListedMethod& method : methods) {
      require(!method.name.empty() && names.insert(method.name).second && method.firstLine >= 1 &&
              method.firstLine <= method.lastLine);
      if (const auto* input = std::get_if<peerstab::Input>(&method.reading)) checkInput(*input);
      if (const auto* error = std::get_if<peerstab::InputError>(&method.reading)) checkError(*error, text);
    }
    require(!names.empty());
  } catch (const peerstab::InputError& error) {
    checkError(error, text);
  }
  return 0;
}
