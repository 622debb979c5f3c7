#pragma once

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <string>
#include <string_view>
#include <vector>

#include "preprocess/preprocess.hpp"

namespace coboo {

/// Preprocesses text as the file main.cob of a temporary folder.
class PreprocessTest : public testing::Test {
 protected:
  PreprocessTest();
  ~PreprocessTest() override;

  void write(const std::string& name, std::string_view text) const;
  /// The tokens, with a space between each two.
  std::string run(std::string_view text);
  /// The same, for text that must draw no diagnostic.
  std::string clean(std::string_view text);

  /// A letter for each token: Word, Number, Literal, Picture, '.', Symbol, eXec.
  [[nodiscard]] std::string kinds() const;
  /// The tokens and trivia in free format.
  [[nodiscard]] std::string written() const;
  [[nodiscard]] std::vector<std::string> trivia(Trivia::Kind kind) const;
  /// Each diagnostic as `line:name`.
  [[nodiscard]] std::string problems() const;
  /// `file:line:column` of the first token with the text.
  [[nodiscard]] std::string placeOf(std::string_view text) const;
  /// Runs cobc in the folder, expecting success, and gives what it prints.
  [[nodiscard]] std::string cobc(const std::string& arguments) const;

  std::string folder;
  PreprocessOptions options;
  DiagnosticPolicy policy;
  SourceManager sources;
  Diagnostics diagnostics;
  TokenStream stream;
};

/// A line whose columns up to 72 hold `text`, and whose later ones hold `tail`.
std::string card(std::string_view text, std::string_view tail);
std::string repeat(std::string_view text, std::size_t count);

}  // namespace coboo
