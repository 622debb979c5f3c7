#pragma once

#include <fmt/core.h>

#include <deque>
#include <initializer_list>
#include <string>
#include <string_view>
#include <unordered_set>
#include <vector>

#include "source/diagnostic_table.hpp"
#include "source/location.hpp"

namespace coboo {

enum class Severity : std::uint8_t { Warning, Error };

struct Note {
  Location location;  ///< May be invalid.
  std::string text;
};

struct Diagnostic {
  Diag id{};
  Severity severity = Severity::Error;
  Location location;
  std::uint32_t length = 0;  ///< Bytes to underline.
  std::string text;          ///< In the encoding of the location's buffer.
  std::string suggestion;    ///< The name that was probably meant; replaces the underlined text.
  std::vector<Note> notes;
  /// The rule of ISO/IEC 1989 that is broken, such as "11.3.3 rule 7", where the name alone does
  /// not tell. --strict cites it in place of the table's clause. It must be static text.
  std::string_view rule;
};

struct DiagnosticPolicy {
  bool strict = false;
  bool suppressWarnings = false;
  bool warningsAsErrors = false;
};

/// A stretch of source that a diagnostic is about.
struct Span {
  Location start;
  std::uint32_t length = 0;
};

/// Collects the diagnostics of one input. One that repeats an earlier one's name, place and text
/// is dropped.
class Diagnostics {
 public:
  explicit Diagnostics(DiagnosticPolicy policy = {});

  /// The result takes notes and a suggestion; it is a scratch value if the policy drops it.
  template <typename... Args>
  Diagnostic& report(Diag id, Span where, const Args&... args) {
    return add(id, where, fmt::vformat(infoOf(id).text, fmt::make_format_args(args...)));
  }

  /// Adds a note to each diagnostic but the first `count`.
  void annotateAfter(std::size_t count, const Note& note);

  /// Gives a rule to the diagnostics of these kinds that start at a place. This is for a caller who
  /// knows the construct that the place is in, which the reporter did not.
  void cite(std::initializer_list<Diag> ids, Span where, std::string_view rule);

  [[nodiscard]] bool hasErrors() const;
  [[nodiscard]] const DiagnosticPolicy& policy() const;
  [[nodiscard]] const std::deque<Diagnostic>& all() const;

 private:
  Diagnostic& add(Diag id, Span where, std::string text);

  DiagnosticPolicy policy_;
  std::deque<Diagnostic> all_;
  std::unordered_set<std::string> seen_;
  Diagnostic dropped_;
  bool hasErrors_ = false;
};

}  // namespace coboo
