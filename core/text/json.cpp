#include "json.hpp"

#include <boost/json/parse.hpp>
#include <boost/json/serialize.hpp>

#include "input_error.hpp"

namespace peerstab {
namespace {

constexpr size_t mostRowsInJson = 1024;

const json::array& arrayFrom(const json::value& value) {
  if (!value.is_array() || value.get_array().empty()) throw InputError("expected a JSON array with entries");
  if (value.get_array().size() > mostRowsInJson)
    throw InputError("an array exceeds the limit of 1024 entries");
  return value.get_array();
}

Matrix squareFrom(const json::value& object, std::string_view key, std::optional<Index> size) {
  Matrix X = matrixFrom(member(object, key));
  if (X.rows() != X.cols() || X.rows() != size.value_or(X.rows())) {
    throw InputError("the matrix " + std::string(key) + " has the wrong size");
  }
  return X;
}

}  // namespace

json::value numberJson(const Number& x) { return json::string(toString(x)); }

json::value vectorJson(const Vector& x) {
  json::array entries;
  for (Index i = 0; i < x.size(); ++i) entries.push_back(numberJson(x(i)));
  return entries;
}

json::value matrixJson(const Matrix& X) {
  json::array rows;
  for (Index i = 0; i < X.rows(); ++i) {
    json::array row;
    for (Index j = 0; j < X.cols(); ++j) row.push_back(numberJson(X(i, j)));
    rows.push_back(std::move(row));
  }
  return rows;
}

json::value polynomialJson(const Polynomial& p) { return vectorJson(vectorOf(p.coefficients())); }

json::value methodJson(const Method& method) {
  json::object result;
  result["c"] = method.c ? vectorJson(*method.c) : json::value();
  result["G"] = matrixJson(method.G);
  result["B"] = matrixJson(method.B);
  result["A"] = matrixJson(method.A);
  return result;
}

json::value stringsJson(const std::vector<std::string>& lines) {
  json::array result;
  for (const std::string& line : lines) result.emplace_back(line);
  return result;
}

json::object parseObject(std::string_view text) {
  json::error_code error;
  json::value value = json::parse(text, error);
  if (error) throw InputError("the JSON is damaged: " + error.message());
  if (!value.is_object()) throw InputError("expected a JSON object");
  return std::move(value.get_object());
}

const json::value* optionalMember(const json::value& object, std::string_view key) {
  if (!object.is_object())
    throw InputError("expected a JSON object with the member \"" + std::string(key) + "\"");
  const json::value* value = object.get_object().if_contains(key);
  return value == nullptr || value->is_null() ? nullptr : value;
}

const json::value& member(const json::value& object, std::string_view key) {
  const json::value* value = optionalMember(object, key);
  if (value == nullptr) throw InputError("the member \"" + std::string(key) + "\" is missing");
  return *value;
}

Number numberFrom(const json::value& value) {
  if (value.is_int64()) return value.get_int64();
  if (!value.is_string()) throw InputError("an exact number must be a JSON string, such as \"3/4\"");
  std::optional<Number> x = parseNumber(value.get_string());
  if (!x) throw InputError("a string is not an exact number such as \"1/2 - 3/7*sqrt(65)\"");
  return std::move(*x);
}

Vector vectorFrom(const json::value& value) {
  std::vector<Number> entries;
  for (const json::value& entry : arrayFrom(value)) entries.push_back(numberFrom(entry));
  return vectorOf(entries);
}

Matrix matrixFrom(const json::value& value) {
  const json::array& rows = arrayFrom(value);
  Matrix X(std::ssize(rows), std::ssize(arrayFrom(rows[0])));
  for (Index i = 0; i < X.rows(); ++i) {
    const Vector row = vectorFrom(rows[i]);
    if (row.size() != X.cols()) throw InputError("the rows of a matrix differ in length");
    X.row(i) = row.transpose();
  }
  return X;
}

Method methodFrom(const json::value& value) {
  Method method;
  method.G = squareFrom(value, "G", std::nullopt);
  method.B = squareFrom(value, "B", method.stages());
  method.A = squareFrom(value, "A", method.stages());
  if (const json::value* c = optionalMember(value, "c")) {
    method.c = vectorFrom(*c);
    if (method.c->size() != method.stages())
      throw InputError("the number of nodes is not the number of stages");
  }
  return method;
}

Weights weightsFrom(const json::value& value) {
  const Matrix Z = squareFrom(value, "Z", std::nullopt);
  return {Z, squareFrom(value, "W", Z.rows())};
}

std::string toText(const json::value& value) { return json::serialize(value); }

}  // namespace peerstab
