#pragma once

// The files named *_rules hold a program to those syntax rules of ISO/IEC 1989:2023 that coboo
// does not need for translating it. They report only under --strict. docs/conformance.md lists each
// rule.

#include <string_view>

#include "source/diagnostics.hpp"

namespace coboo {

/// Reports a breach of `rule`, which is static text such as "11.3.3 rule 7".
inline Diagnostic& reportBreach(Diagnostics& diagnostics, Span where, std::string_view rule,
                                std::string_view text) {
  Diagnostic& diagnostic = diagnostics.report(Diag::SyntaxRule, where, text);
  diagnostic.rule = rule;
  return diagnostic;
}

}  // namespace coboo
