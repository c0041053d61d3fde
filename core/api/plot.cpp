#include "../explain/plot.hpp"

#include <cmath>

#include "../text/input_error.hpp"
#include "api.hpp"
#include "respond.hpp"

namespace peerstab::api {
namespace {

constexpr double secondsForPlot = 20;

json::value pointJson(ComplexDouble z) { return json::array{z.real(), z.imag()}; }

json::value curveJson(const Curve& curve) {
  json::array points;
  for (const ComplexDouble& z : curve) points.push_back(pointJson(z));
  return points;
}

double coordinateFrom(const json::value& value) {
  const double x = value.is_number() ? value.to_number<double>() : HUGE_VAL;
  if (!(std::abs(x) < 1e150)) throw InputError("a coordinate must be a number below 1e150 in modulus");
  return x;
}

PlotWindow plotWindowFrom(const json::value& value) {
  const auto edge = [&](std::string_view name) { return coordinateFrom(member(value, name)); };
  const PlotWindow window{edge("left"), edge("right"), edge("bottom"), edge("top")};
  if (window.left >= window.right || window.bottom >= window.top) {
    throw InputError("the window needs left < right and bottom < top");
  }
  return window;
}

int gridSizeFrom(const json::value& request, std::string_view key, int standard) {
  const json::value* size = optionalMember(request, key);
  if (size == nullptr) return standard;
  if (!size->is_int64() || size->get_int64() < 2 || size->get_int64() > 500) {
    throw InputError("\"" + std::string(key) + "\" must be a whole number from 2 to 500");
  }
  return static_cast<int>(size->get_int64());
}

json::array includedIn(const json::value& request) {
  const json::value* include = optionalMember(request, "include");
  if (include == nullptr) return {};
  if (!include->is_array()) throw InputError("\"include\" must be an array");
  return include->get_array();
}

json::value regionPlot(const Method& method, const json::value& request) {
  const int columns = gridSizeFrom(request, "columns", 161);
  const int rows = gridSizeFrom(request, "rows", 121);
  const StabilityPolynomial p(method);
  Scan scan(p);
  const Curve poles = distinctPoles(p);
  Curve landmarks = poles;
  for (const json::value& point : includedIn(request)) {
    const json::array* parts = point.if_array();
    if (parts == nullptr || parts->size() != 2) throw InputError("a point must be an array of two numbers");
    landmarks.emplace_back(coordinateFrom(parts->front()), coordinateFrom(parts->back()));
  }
  const json::value* given = optionalMember(request, "window");
  const PlotWindow window = given != nullptr ? plotWindowFrom(*given)
                                             : defaultWindow(scan, landmarks, (columns - 1.0) / (rows - 1.0));

  const std::vector<double> grid = radiusGrid(scan, window, columns, rows);
  json::array locus;
  for (const Curve& curve : rootLocus(scan, window)) locus.push_back(curveJson(curve));
  const json::object edges{
      {"left", window.left}, {"right", window.right}, {"bottom", window.bottom}, {"top", window.top}};
  return json::object{{"window", edges}, {"columns", columns},
                      {"rows", rows},    {"radius", json::array(grid.begin(), grid.end())},
                      {"locus", locus},  {"poles", curveJson(poles)}};
}

json::value axisPlot(const Method& method, const json::value& request) {
  std::vector<Rational> include;
  for (const json::value& y : includedIn(request)) include.push_back(approximate(numberFrom(y), 256));
  json::array samples;
  for (const AxisSample& sample : axisProfile(StabilityPolynomial(method), include)) {
    samples.push_back(pointJson({sample.y, sample.excess}));
  }
  return json::object{{"samples", samples}, {"resolution", axisResolution}};
}

json::value rangePlot(const Method& method, const json::value& request) {
  const auto result = numericalRange(method, matrixFrom(member(request, "Z")));
  if (const auto* reason = std::get_if<std::string>(&result)) {
    return json::object{{"defined", false}, {"reason", *reason}};
  }
  const auto& range = std::get<NumericalRange>(result);
  return json::object{{"defined", true},
                      {"boundary", curveJson(range.boundary)},
                      {"radius", std::abs(range.farthest)},
                      {"farthest", pointJson(range.farthest)}};
}

}  // namespace

std::string plot(const std::string& request) {
  return respond([&] {
    const TimeLimit limit(secondsForPlot);
    const json::value parsed = parseObject(request);
    const json::value& kind = member(parsed, "kind");
    const Method method = methodFrom(member(parsed, "method"));
    if (kind == "region") return regionPlot(method, parsed);
    if (kind == "axis") return axisPlot(method, parsed);
    if (kind == "range") return rangePlot(method, parsed);
    throw InputError(R"(the kind of a plot is "region", "axis" or "range")");
  });
}

}  // namespace peerstab::api
