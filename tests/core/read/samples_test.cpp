// Each file in samples/ holds texts under headers of the form "@@ title | expectation | expectation":
//
//   peer, radau, bdf2       the method of that name in reading.hpp
//   G 1, 0; 0, 1            this matrix; likewise B, A, c, Z and W
//   refused 2:5 words       an error on line 2, in column 5 if that is given, with these words
//   note words, notation name, skips 3, unused X, lines 2 5
//   warns words             a caveat or an inference with these words
//   lists x, !y             methods of these names, of which y cannot be read
//   of x, as matlab         what follows holds for the method x; for a file of that notation
#include <filesystem>

#include "reading.hpp"

namespace peerstab::testing {
namespace {

std::vector<std::string> splitAtText(const std::string& text, const std::string& mark) {
  std::vector<std::string> parts;
  for (size_t start = 0; start <= text.size();) {
    const size_t end = std::min(text.find(mark, start), text.size());
    parts.push_back(text.substr(start, end - start));
    start = end + mark.size();
  }
  return parts;
}

std::string joinedBy(const std::vector<std::string>& parts, const std::string& mark) {
  std::string text;
  for (const std::string& part : parts) text += (text.empty() ? "" : mark) + part;
  return text;
}

std::string namesIn(const std::string& text, const ReadOptions& options) {
  std::vector<std::string> names;
  for (const ListedMethod& method : readInputs(text, options))
    names.push_back((std::holds_alternative<Input>(method.reading) ? "" : "!") + method.name);
  return joinedBy(names, ", ");
}

std::string aspectOf(const Input& input, const std::string& kind) {
  if (kind == "G" || kind == "B" || kind == "A")
    return textOf(kind == "G" ? input.method.G : kind == "B" ? input.method.B : input.method.A);
  if (kind == "c") return input.method.c ? textOf(input.method.c->transpose()) : "none";
  if (kind == "notation") return input.reading.notation;
  if (kind == "unused")
    return input.reading.unusedTables.empty() ? "none" : joinedBy(input.reading.unusedTables, ", ");
  if (kind == "warns")
    return joinedBy(input.reading.caveats, "\n") + joinedBy(input.reading.inferences, "\n");
  if (kind == "lines")
    return std::to_string(input.reading.firstLine) + " " + std::to_string(input.reading.lastLine);
  if (kind == "Z" || kind == "W")
    return input.weights ? textOf(kind == "Z" ? input.weights->weights.Z : input.weights->weights.W) : "none";
  std::string text;
  for (const std::string& note : kind == "note" ? input.reading.notes : std::vector<std::string>())
    text += note + "\n";
  for (const Reading::Skipped& line : input.reading.skipped)
    text += kind == "skips" ? (text.empty() ? "" : " ") + std::to_string(line.line) : "";
  return text;
}

::testing::AssertionResult meets(const std::string& text, const std::string& expectation,
                                 ReadOptions& options) {
  const size_t space = std::min(expectation.find(' '), expectation.size());
  const std::string kind = expectation.substr(0, space);
  const std::string wanted = expectation.substr(std::min(space + 1, expectation.size()));
  if (kind == "of" || kind == "as") {
    (kind == "of" ? options.method : options.notation) = wanted;
    return ::testing::AssertionSuccess();
  }
  std::string found = kind == "lists" ? namesIn(text, options) : refusalOf(text, options);
  bool met = false;
  if (kind == "lists") {
    met = found == wanted;
  } else if (kind == "refused") {
    const std::string place = wanted.substr(0, wanted.find(' '));
    met = (found.starts_with(place + ":") || found.starts_with(place + " ")) &&
          contains(found, wanted.substr(place.size() + 1));
  } else if (wanted.empty()) {
    met = found == "read as " + (kind == "peer" ? kTwoStages : kind == "radau" ? kRadau : kBdf2);
  } else if (found.starts_with("read as")) {
    found = aspectOf(readInput(text, options), kind);
    met = kind == "note" || kind == "warns" ? static_cast<bool>(contains(found, wanted)) : found == wanted;
  }
  return met ? ::testing::AssertionSuccess()
             : ::testing::AssertionFailure() << "wanted " << expectation << ", found " << found;
}

TEST(Samples, MeetTheirExpectationsWithAnyLineEnds) {
  int count = 0;
  for (const auto& file : std::filesystem::directory_iterator(PEERSTAB_ROOT "/tests/core/read/samples")) {
    for (const std::string& sample : splitAtText("\n" + contentsOf(file.path()), "\n@@ ")) {
      if (sample.empty()) continue;
      const std::vector<std::string> header = splitAtText(sample.substr(0, sample.find('\n')), " | ");
      const std::string text = sample.substr(sample.find('\n') + 1);
      const std::string name = file.path().stem().string() + ": " + header[0];
      ASSERT_GT(header.size(), 1U) << name;
      ReadOptions options;
      for (size_t k = 1; k < header.size(); ++k) EXPECT_TRUE(meets(text, header[k], options)) << name;
      for (const std::string lineEnd : {"\r\n", "\r"}) {
        EXPECT_EQ(refusalOf(replacedAll(text + "\n", "\n", lineEnd)), refusalOf(text)) << name;
      }
      ++count;
    }
  }
  EXPECT_GT(count, 200);
}

TEST(Samples, InTheManualAreReadAsItSays) {
  const std::vector<std::string> parts = splitAtText(contentsOf(PEERSTAB_ROOT "/docs/input.md"), "```");
  ASSERT_GT(parts.size(), 30U);
  bool otherFamilies = false;
  for (size_t k = 1; k < parts.size(); k += 2) {
    const std::string text = parts[k].substr(parts[k].find('\n') + 1);
    otherFamilies = otherFamilies || contains(parts[k - 1], "## Other families");
    EXPECT_EQ(refusalOf(text), "read as " + (!otherFamilies            ? kTwoStages
                                             : contains(text, "alpha") ? kBdf2
                                                                       : kRadau))
        << text;
  }
}

}  // namespace
}  // namespace peerstab::testing
