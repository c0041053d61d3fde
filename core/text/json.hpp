// Exact values in JSON: numbers are strings, matrices are arrays of rows.
#pragma once

#include <boost/json/array.hpp>
#include <boost/json/object.hpp>
#include <boost/json/value.hpp>

#include "../exact/polynomial.hpp"
#include "../method/method.hpp"
#include "../method/weights.hpp"

namespace peerstab {

namespace json = boost::json;

json::value numberJson(const Number& x);
json::value vectorJson(const Vector& x);
json::value matrixJson(const Matrix& X);
json::value polynomialJson(const Polynomial& p);
json::value methodJson(const Method& method);
json::value stringsJson(const std::vector<std::string>& lines);

/// These throw InputError for JSON of any other shape.
json::object parseObject(std::string_view text);
const json::value& member(const json::value& object, std::string_view key);
Number numberFrom(const json::value& value);
Vector vectorFrom(const json::value& value);
Matrix matrixFrom(const json::value& value);
Method methodFrom(const json::value& value);
/// From an object with the members Z and W.
Weights weightsFrom(const json::value& value);

/// Null if the member is absent or null.
const json::value* optionalMember(const json::value& object, std::string_view key);

std::string toText(const json::value& value);

}  // namespace peerstab
