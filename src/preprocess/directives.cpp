#include "preprocess/directives.hpp"

#include <cstdlib>
#include <utility>

#include "preprocess/lexical.hpp"
#include "preprocess/vendor_options.hpp"

namespace coboo {

using namespace lexical;

Directives::Directives(const std::vector<std::string>& defines, const Encoding& encoding,
                       TextStorage& storage, Diagnostics& diagnostics)
    : encoding_(encoding), storage_(storage), diagnostics_(diagnostics) {
  for (const std::string_view define : defines) {
    const std::size_t equals = define.find('=');
    parameters_[encoding.upper(define.substr(0, equals))] = {
        DirectiveValue::from(equals == kNowhere ? "1" : define.substr(equals + 1))};
  }
  variables_ = parameters_;
}

const Variable* Directives::find(std::string_view name) const {
  const auto found = variables_.find(encoding_.upper(name));
  return found == variables_.end() ? nullptr : &found->second;
}

Directives::Outcome Directives::apply(const TextWord& line, Conditions& conditions) {
  line_ = line;
  std::string_view text = withoutComment(line.text);
  text.remove_prefix(std::min(text.find_first_not_of(">$@"), text.size()));
  const std::string name = upper(firstWord(text));
  DirectiveParser operands(afterFirstWord(text), line.span(), variables_, encoding_, diagnostics_);
  try {
    if (!conditions.apply(name, operands) && conditions.isActive()) {
      dispatch(name, operands);
    }
  } catch (const DirectiveError& error) {
    diagnostics_.report(Diag::InvalidDirective, line.span(), error.text, name);
  }
  return std::exchange(outcome_, {});
}

void Directives::dispatch(const std::string& name, DirectiveParser& operands) {
  if (name == "SOURCE") {
    source(operands);
  } else if (name == "DEFINE") {
    define(operands);
  } else if (isOneOf(name, "SET CBL PROCESS OPTIONS")) {
    setOptions(operands, name == "SET");
  } else if (isOneOf(name, "TURN PROPAGATE CALL-CONVENTION DISPLAY")) {
    keepDirective(fmt::format(">>{} {}", name, operands.rest()));
  } else if (isOneOf(name, "COBOL-WORDS PUSH POP")) {
    diagnostics_.report(Diag::UnsupportedDirective, line_.span(), name);
  } else {
    if (isOneOf(name, "REGION END-REGION XFD")) {
      diagnostics_.report(Diag::IgnoredDirective, line_.span(), name);
    } else if (!isOneOf(name, "PAGE LISTING FLAG-85 FLAG-02 FLAG-14 FLAG-NATIVE-ARITHMETIC")) {
      diagnostics_.report(Diag::LostDirective, line_.span(), name.empty() ? line_.text : name, "");
    }
    keepAsComment();
  }
}

void Directives::source(DirectiveParser& operands) {
  operands.accept("FORMAT");
  operands.accept("IS");
  const std::string_view quoted = operands.argument();
  setFormat(quoted.empty() ? operands.name() : DirectiveValue::from(quoted).text);
  operands.expectEnd();
}

void Directives::setFormat(std::string_view name) {
  name = trim(name);
  if (sameName(name, "FIXED")) {
    outcome_.format = ReferenceFormat::Fixed;
  } else if (sameName(name, "FREE")) {
    outcome_.format = ReferenceFormat::Free;
  } else if (sameName(name, "VARIABLE")) {
    outcome_.format = ReferenceFormat::Variable;
  } else {
    throw DirectiveError{"expected FIXED, FREE or VARIABLE"};
  }
}

void Directives::define(DirectiveParser& operands) {
  const bool isConstant = operands.accept("CONSTANT");
  const std::string name = operands.name();
  operands.accept("AS");
  DirectiveValue value;
  bool overrides = true;
  if (operands.accept("PARAMETER")) {
    // cobc takes parameters from the environment.
    if (const auto found = parameters_.find(name); found != parameters_.end()) {
      value = found->second.value;
    } else if (const char* text = std::getenv(name.c_str())) {
      value = DirectiveValue::from(text);
    }
  } else if (!operands.accept("OFF")) {
    value = operands.value();
    overrides = false;
    if (value.literal.empty()) {
      throw DirectiveError{"expected a literal, or a variable that has a value,"};
    }
  }
  overrides = operands.accept("OVERRIDE") || overrides;
  operands.expectEnd();

  const Variable* old = find(name);
  if (old != nullptr && !overrides && !old->value.equals(value)) {
    diagnostics_.report(Diag::RedefinedVariable, line_.span(), name);
  } else if (value.kind == DirectiveValue::Kind::Undefined) {
    variables_.erase(name);
  } else if (isConstant) {
    setConstant(name, std::move(value));
  } else {
    variables_[name] = {std::move(value)};
  }
}

/// Of its spellings, this is the one that never crashes cobc 3.1.2.
void Directives::setConstant(const std::string& name, DirectiveValue value) {
  if (isQuote(value.literal.front()) || value.kind == DirectiveValue::Kind::Number) {
    keepDirective(fmt::format("$SET CONSTANT {} {}", name, value.literal));
  }
  variables_[name] = {std::move(value), true};
  hasConstants_ = true;
}

void Directives::setOptions(DirectiveParser& operands, bool isSet) {
  if (!isSet) {
    diagnostics_.report(Diag::VendorSourceText, line_.span(), "a line of compiler options");
  }
  while (!operands.atEnd()) {
    const std::string name = operands.name();
    if (name == "CONSTANT") {
      const std::string constant = operands.name();
      const std::string_view argument = operands.argument();
      DirectiveValue value = argument.empty() ? operands.value() : DirectiveValue::from(argument);
      if (value.literal.empty()) {
        throw DirectiveError{"expected a literal"};
      }
      setConstant(constant, std::move(value));
    } else if (isOneOf(name, "SOURCEFORMAT SOURCE-FORMAT")) {
      operands.accept("=");
      const std::string_view argument = operands.argument();
      setFormat(argument.empty() ? operands.name() : DirectiveValue::from(argument).text);
    } else {
      setOption(name, operands, isSet);
    }
  }
}

void Directives::setOption(const std::string& name, DirectiveParser& operands, bool isSet) {
  const std::string_view before = operands.rest();
  const std::string argument = upper(DirectiveValue::from(operands.argument()).text);
  while (operands.accept("=") || !operands.argument().empty()) {
  }
  const OptionHandling handling = handlingOf(name, argument);
  if (handling.kind == OptionHandling::Kind::PassedOn && isSet) {
    std::string_view arguments = before.substr(0, before.size() - operands.rest().size());
    arguments = arguments.substr(0, arguments.find_last_not_of(" \t,;") + 1);
    keepDirective(std::string(trimEnd(fmt::format("$SET {} {}", name, arguments))));
    return;
  }
  if (handling.kind == OptionHandling::Kind::Managed) {
    diagnostics_.report(Diag::ManagedDirective, line_.span(), name);
  } else if (handling.kind == OptionHandling::Kind::Lost) {
    diagnostics_.report(
        Diag::LostDirective, line_.span(), name,
        handling.cobcOption.empty() ? "" : fmt::format("; see cobc's {}", handling.cobcOption));
  } else if (isSet) {
    diagnostics_.report(Diag::IgnoredDirective, line_.span(), name);
  }
  keepAsComment();
}

void Directives::keepDirective(std::string text) {
  TextWord& word = outcome_.kept.emplace_back(line_);
  word.text = keep(storage_, std::move(text));
}

void Directives::keepAsComment() {
  std::vector<TextWord>& kept = outcome_.kept;
  if (kept.empty() || kept.front().kind != TextWord::Kind::Comment) {
    kept.insert(kept.begin(), line_)->kind = TextWord::Kind::Comment;
  }
}

}  // namespace coboo
