#include "describe.hpp"

#include <cstdio>

#include "../text/decimal.hpp"
#include "../text/write.hpp"

namespace peerstab {
namespace {

std::string withDigits(double x, int digits) {
  std::array<char, 32> buffer{};
  std::snprintf(buffer.data(), buffer.size(), "%.*g", digits, x);
  return buffer.data();
}

}  // namespace

std::string figureText(double figure) { return withDigits(figure, figure < 999 || figure >= 9999 ? 3 : 4); }

std::string stepRatioText(const Rational& ratio) {
  std::string decimal = toShortDecimal(ratio, 12);
  return parseRational(decimal) == ratio ? decimal : toString(ratio);
}

std::string designCommand(const DesignRequest& request) {
  std::string command = "peerstab construct " + std::string(nameOf(request.kind)) + " --stages " +
                        std::to_string(request.stages) + " --seed " + std::to_string(request.seed);
  if (request.stepRatio) command += " --step-ratio " + stepRatioText(*request.stepRatio);
  if (request.effort != 1) command += " --effort " + withDigits(request.effort, 15);
  if (request.nodes) {
    // With "=", a leading minus sign cannot be taken for another flag.
    command += " --nodes=\"";
    for (Index i = 0; i < request.stages; ++i) command += (i > 0 ? ", " : "") + toString((*request.nodes)(i));
    command += '"';
  }
  return command;
}

std::string designText(const DesignRequest& request, const Design& design) {
  const DesignFigures& figures = design.figures;
  std::string text = "# Source: " + designCommand(request) + "\n";
  text += "# L-stable, zero-stable and of order " + std::to_string(request.stages - 1) + ".";
  if (figures.nodeGap) {
    text += " Damping " + figureText(figures.damping) + ", node gap " + figureText(*figures.nodeGap) + ".";
  }
  text += "\n# Error constant " + figureText(figures.errorConstant) + ", stage error " +
          figureText(figures.stageError) + ", largest coefficient " + figureText(figures.largestCoefficient) +
          ".\n";
  const std::string ratio = stepRatioText(design.stepRatio);
  text += "# Proven zero-stable for step ratios from 1/r to r = " + ratio + ".\n";
  for (const std::string& note : design.notes) text += "# " + note + "\n";
  if (!design.certificate) return text + writeMethod(design.method);
  return text + writeMethod(design.method, design.certificate->weights());
}

}  // namespace peerstab
