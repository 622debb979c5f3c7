#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "preprocess/conditions.hpp"
#include "preprocess/directive_parser.hpp"
#include "preprocess/text_word.hpp"
#include "preprocess/token_stream.hpp"

namespace coboo {

/// Carries out directive lines, and keeps the compilation variables.
class Directives {
 public:
  struct Outcome {
    std::optional<ReferenceFormat> format;
    std::vector<TextWord> kept;  ///< The comments and directives that stand for it in the output.
  };

  Directives(const std::vector<std::string>& defines, const Encoding& encoding,
             TextStorage& storage, Diagnostics& diagnostics);

  Outcome apply(const TextWord& line, Conditions& conditions);

  [[nodiscard]] bool hasConstants() const { return hasConstants_; }
  /// Null if the name has no value.
  [[nodiscard]] const Variable* find(std::string_view name) const;

 private:
  void dispatch(const std::string& name, DirectiveParser& operands);
  void source(DirectiveParser& operands);
  void define(DirectiveParser& operands);
  /// `isSet` is false for the lines of options of IBM and Fujitsu.
  void setOptions(DirectiveParser& operands, bool isSet);
  void setOption(const std::string& name, DirectiveParser& operands, bool isSet);
  void setConstant(const std::string& name, DirectiveValue value);
  void setFormat(std::string_view name);
  void keepDirective(std::string text);
  void keepAsComment();

  const Encoding& encoding_;
  TextStorage& storage_;
  Diagnostics& diagnostics_;
  Variables parameters_;  ///< From the command line.
  Variables variables_;
  bool hasConstants_ = false;
  TextWord line_;  ///< The directive being carried out.
  Outcome outcome_;
};

}  // namespace coboo
