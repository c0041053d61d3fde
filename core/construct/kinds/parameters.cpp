#include "parameters.hpp"

#include <algorithm>
#include <cctype>

namespace peerstab::api {
namespace {

constexpr Index mostConstructedStages = 32;

/// A member as an expression: text as it stands, a whole number, or an array of either, or of rows.
std::string memberText(const std::string& key, const json::value& value, bool nested = false) {
  if (value.is_string()) return std::string(value.get_string());
  if (value.is_int64()) return std::to_string(value.get_int64());
  if (!value.is_array()) throw requestError(key + " must be text, such as \"2/5\", so that it is exact");
  std::string text;
  for (const json::value& entry : value.get_array()) {
    if (nested && entry.is_array()) throw requestError(key + " is nested too deeply");
    text += (text.empty() ? "" : entry.is_array() ? "; " : ", ") + memberText(key, entry, true);
  }
  return text;
}

Definition readMember(const std::string& key, const json::value& value) {
  std::string text = memberText(key, value);
  const bool bare = text.find('[') == std::string::npos && text.find("diag") == std::string::npos;
  if (text.find_first_not_of(" \t\r\n") == std::string::npos) throw requestError(key + " is empty");
  if (bare) text = "[" + text + "]";
  try {
    const auto definitions = readDefinitions("value = " + text);
    if (definitions.size() == 1 && definitions.contains("value")) return definitions.at("value");
  } catch (const InputError& error) {
    throw requestError("in " + key + ": " + error.what());
  }
  throw requestError(key + " must be one number, list or matrix");
}

/// The paper's c_1 and Xcheck are c1 and X, and the option --nodes is c.
std::string usualSpelling(std::string name) {
  std::erase(name, '_');
  return name == "nodes" ? "c" : name == "Xcheck" ? "X" : name;
}

int wordCount(const std::string& text, const std::string& word) {
  const auto inName = [&](size_t at) {
    return at < text.size() && (std::isalnum(static_cast<unsigned char>(text[at])) != 0 || text[at] == '_');
  };
  int count = 0;
  for (size_t at = text.find(word); at != std::string::npos; at = text.find(word, at + 1)) {
    if ((at == 0 || !inName(at - 1)) && !inName(at + word.size())) ++count;
  }
  return count;
}

}  // namespace

InputError requestError(const std::string& cause) { return InputError(cause, 1, 1, 0); }

ConstructParameters::ConstructParameters(const json::object& request, const std::vector<std::string>& names) {
  const auto isParameter = [&](const std::string& name) {
    return std::count(names.begin(), names.end(), name) > 0;
  };
  for (const std::string& name : names) known_ += (known_.empty() ? "" : ", ") + name;
  if (const json::value* text = request.if_contains("text"); text != nullptr && !text->is_null()) {
    if (!text->is_string()) throw requestError("text must be a string");
    text_ = text->get_string();
  }
  if (text_.find_first_not_of(" \t\r\n") != std::string::npos) {
    for (const auto& [typed, definition] : readDefinitions(text_)) {
      const std::string name = isParameter(usualSpelling(typed)) ? usualSpelling(typed) : typed;
      if (!isParameter(name)) otherNames_.push_back(name);
      if (has(name)) refuse(name, "is defined twice, in different spellings");
      definitions_[name] = definition;
    }
  }

  for (const json::key_value_pair& entry : request) {
    const std::string key(entry.key());
    if (key == "kind" || key == "text" || key == "timeLimit" || entry.value().is_null()) continue;
    const std::string name = key == "nodes" ? "c" : key;
    if (!isParameter(name)) {
      throw requestError("this construction has no parameter " + key + (names.empty() ? "" : "; it has ") +
                         known_);
    }
    definitions_[name] = readMember(key, entry.value());
    members_.insert(name);
  }
}

void ConstructParameters::refuse(const std::string& name, const std::string& complaint) const {
  if (!has(name) || members_.contains(name)) throw requestError(name + " " + complaint);
  throw InputError(name + " " + complaint, definitions_.at(name).line, 1, static_cast<int>(name.size()));
}

void ConstructParameters::refuseStrayMatrices() const {
  for (const std::string& name : otherNames_) {
    const Matrix& X = definitions_.at(name).value;
    if (X.rows() > 1 && X.cols() > 1 && wordCount(text_, name) < 2) {
      refuse(name, "is not used, and is no parameter of this construction, which has " + known_);
    }
  }
}

const Definition& ConstructParameters::definition(const std::string& name) const {
  if (!has(name)) refuse(name, "is missing");
  const Definition& found = definitions_.at(name);
  if (found.value.size() == 0) refuse(name, "is empty");
  if (std::max(found.value.rows(), found.value.cols()) > mostConstructedStages) {
    refuse(name, "exceeds the limit of " + std::to_string(mostConstructedStages) + " stages");
  }
  return found;
}

std::string ConstructParameters::either(const std::string& first, const std::string& second) const {
  if (has(first) && has(second)) refuse(second, "and " + first + " are both given; keep one of them");
  return has(first) ? first : has(second) ? second : "";
}

Matrix ConstructParameters::square(const std::string& name, std::optional<Index> size) const {
  const Matrix& X = definition(name).value;
  const std::string side = std::to_string(size.value_or(X.rows()));
  if (X.rows() != X.cols() || X.rows() != size.value_or(X.rows())) {
    refuse(name, "must be " + (size ? side + " by " + side : "square") + ", but is " +
                     std::to_string(X.rows()) + " by " + std::to_string(X.cols()));
  }
  return X;
}

Vector ConstructParameters::list(const std::string& name) const {
  const Matrix& X = definition(name).value;
  if (X.rows() > 1 && X.cols() > 1) refuse(name, "must be one list, such as [0, 1/2, 1]");
  return X.cols() == 1 ? X : Matrix(X.transpose());
}

Number ConstructParameters::number(const std::string& name) const {
  const Matrix& X = definition(name).value;
  if (X.size() != 1) refuse(name, "must be one number");
  return X(0);
}

Number ConstructParameters::number(const std::string& name, const Number& otherwise) const {
  return has(name) ? number(name) : otherwise;
}

Vector ConstructParameters::nodes(std::optional<Index> stagesOtherwise) const {
  if (has("c")) {
    if (has("stages") && number("stages") != Number(list("c").size()))
      refuse("stages", "is not the number of nodes");
    return list("c");
  }
  if (!has("stages") && !stagesOtherwise) throw requestError("give the nodes, or the number of stages");
  const Number stages = number("stages", stagesOtherwise.value_or(0));
  for (Index s = 1; s <= mostConstructedStages; ++s) {
    if (stages != Number(s)) continue;
    Vector c(s);
    for (Index i = 0; i < s; ++i) c(i) = ratio(i + 1, s);
    return c;
  }
  refuse("stages", "must be a whole number from 1 to " + std::to_string(mostConstructedStages));
}

double ConstructParameters::tolerance(const std::vector<std::string>& names) const {
  if (has("tolerance")) {
    const Number given = number("tolerance");
    if (given.sign() < 0 || given > ratio(1, 100)) refuse("tolerance", "must lie between 0 and 0.01");
    return toDouble(given);
  }
  Number coarsest;
  for (const std::string& name : names) {
    if (has(name)) coarsest = std::max(coarsest, maxNorm(definition(name).lastPlaces));
  }
  // However many digits were typed, a rounded entry must not pass for an exact one.
  return coarsest.isZero() ? 0 : std::clamp(1000 * toDouble(coarsest), 1e-100, 1e-4);
}

}  // namespace peerstab::api
