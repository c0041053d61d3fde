#include "write.hpp"

#include "../method/nodes.hpp"
#include "../method/order.hpp"

namespace peerstab {
namespace {

/// The entries with commas between them, and `*` for the first `mirrored`.
std::string writeEntries(const Vector& entries, Index mirrored = 0) {
  std::string text;
  for (Index j = 0; j < entries.size(); ++j) {
    if (j > 0) text += ", ";
    text += j < mirrored ? "*" : toString(entries(j));
  }
  return text;
}

std::string writeMatrix(const std::string& name, const Matrix& value, bool mirror) {
  if (value.cols() == 1) return name + " = [" + writeEntries(value.col(0)) + "]\n";
  if (value.rows() == value.cols() && isDiagonal(value)) {
    return name + " = diag(" + writeEntries(value.diagonal()) + ")\n";
  }
  std::string text = name + " = [";
  const std::string lineBreak = ";\n" + std::string(text.size(), ' ');
  for (Index i = 0; i < value.rows(); ++i) {
    if (i > 0) text += lineBreak;
    text += writeEntries(value.row(i).transpose(), mirror ? i : 0);
  }
  return text + "]\n";
}

}  // namespace

std::string writeDefinition(const std::string& name, const Matrix& value) {
  return writeMatrix(name, value, false);
}

std::string writeMethod(const Method& method, const std::optional<Weights>& weights) {
  const bool followsFromNodes = method.c && areDistinct(*method.c) && orderDefects(method).empty();
  std::string text;
  if (method.c) text += writeDefinition("c", *method.c);
  text += writeDefinition("G", method.G);
  if (!followsFromNodes) text += writeDefinition("B", method.B);
  if (!isZero(method.A)) text += writeDefinition("A", method.A);
  if (weights) {
    text += writeMatrix("Z", weights->Z, isSymmetric(weights->Z));
    text += writeMatrix("W", weights->W, isSymmetric(weights->W));
  }
  return text;
}

}  // namespace peerstab
