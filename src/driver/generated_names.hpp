#pragma once

#include <string>
#include <string_view>
#include <unordered_set>

namespace coboo {

/// Tells the names that a translation makes up from the user's, and rewords messages without them.
class GeneratedNames {
 public:
  /// The names in this text are the user's, however they look.
  void keep(std::string_view text);

  [[nodiscard]] bool occurIn(std::string_view text) const;
  /// Whether the message starts with the quoted name of a generated item.
  [[nodiscard]] bool areSubjectOf(std::string_view text) const;
  /// Puts `first` for the first generated item that a message names, and `other` for any different
  /// one. A generated qualifier is left out, and a generated program is called by its class or
  /// method.
  [[nodiscard]] std::string reword(std::string_view text, std::string_view first,
                                   std::string_view other) const;

 private:
  /// The first generated name, as a part of `text`; empty if there is none.
  [[nodiscard]] std::string_view find(std::string_view text) const;

  std::unordered_set<std::string> kept_;  ///< In upper case.
};

}  // namespace coboo
