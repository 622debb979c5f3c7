#pragma once

// The words that a compiler may know without a declaration.

#include <cstdint>
#include <string>
#include <string_view>

namespace coboo {

enum class WordKind : std::uint8_t {
  User,        ///< It means nothing until a program declares it.
  Reserved,    ///< In some dialect: a keyword, register, system-name or exception-name.
  Contextual,  ///< A keyword only in certain phrases, in every dialect.
  Function,    ///< An intrinsic function that needs arguments.
};

WordKind kindOfWord(std::string_view word);

/// The verb that `word` is most likely a slip for; empty if none is near enough.
std::string closestVerb(std::string_view word);
/// The same among the scope terminators and the commonest words inside statements.
std::string closestKeyword(std::string_view word);

}  // namespace coboo
