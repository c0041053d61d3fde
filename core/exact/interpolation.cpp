#include "interpolation.hpp"

namespace peerstab {

std::vector<Polynomial> interpolate(int start, int degree,
                                    const std::function<std::vector<Number>(int)>& valuesAt) {
  std::vector<std::vector<Number>> columns;
  for (int point = 0; point <= degree; ++point) {
    checkpoint();
    std::vector<Number> values = valuesAt(start + point);
    if (values.size() > columns.size()) columns.resize(values.size(), std::vector<Number>(degree + 1));
    for (size_t k = 0; k < values.size(); ++k) columns[k][point] = std::move(values[k]);
  }
  std::vector<Polynomial> result;
  for (std::vector<Number>& column : columns) {
    // Newton's form from the forward differences, and then Horner's rule, both in place.
    Integer factorial = 1;
    for (int order = 1; order <= degree; ++order) {
      checkpoint();
      for (int k = degree; k >= order; --k) column[k] -= column[k - 1];
    }
    for (int order = 2; order <= degree; ++order) column[order] /= (factorial *= order);
    for (int order = degree - 1; order >= 0; --order) {
      checkpoint();
      const Number shift = -(start + order);
      for (int k = order; k < degree; ++k) column[k].addProduct(shift, column[k + 1]);
    }
    result.emplace_back(std::move(column));
  }
  return result;
}

}  // namespace peerstab
