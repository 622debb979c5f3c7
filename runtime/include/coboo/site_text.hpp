#pragma once

// The spelling of site texts, which the translator writes and the runtime reads.

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>

namespace coboo::abi {

constexpr bool isLetterOrDigit(char c) {
  return (c >= '0' && c <= '9') || (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z');
}

constexpr char upperCase(char c) {
  return c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
}

/// Writes as %XX each byte that could end a field or a COBOL literal.
inline std::string escape(std::string_view text) {
  constexpr std::string_view kPlain = "-_./<>,$+*()";
  constexpr std::string_view kHex = "0123456789ABCDEF";
  std::string result;
  for (const char c : text) {
    if (isLetterOrDigit(c) || kPlain.find(c) != std::string_view::npos) {
      result += c;
    } else {
      const auto byte = static_cast<unsigned char>(c);
      result += {'%', kHex[byte >> 4U], kHex[byte & 15U]};
    }
  }
  return result;
}

inline std::string unescape(std::string_view text) {
  const auto digit = [](char c) { return c <= '9' ? c - '0' : c - 'A' + 10; };
  std::string result;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] == '%' && i + 2 < text.size()) {
      result += static_cast<char>(digit(text[i + 1]) * 16 + digit(text[i + 2]));
      i += 2;
    } else {
      result += text[i];
    }
  }
  return result;
}

/// The first `most` of the name's letters and digits, in upper case.
inline std::string hintFrom(std::string_view name, std::size_t most) {
  std::string hint;
  for (const char c : name) {
    if (isLetterOrDigit(c) && hint.size() < most) hint += upperCase(c);
  }
  return hint;
}

/// A 64-bit hash has this many digits in base 36.
inline constexpr std::size_t kHashDigits = 13;
inline constexpr std::size_t kFewestHashDigits = 7;

/// The first digits of a hash that ignores case.
inline std::string hashOf(std::string_view identity, std::size_t digits) {
  constexpr std::string_view kDigits = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";
  std::uint64_t hash = 0xcbf29ce484222325U;  // FNV-1a
  for (const char c : identity) {
    hash = (hash ^ static_cast<unsigned char>(upperCase(c))) * 0x100000001b3U;
  }
  std::string text;
  for (; text.size() < digits; hash /= kDigits.size()) text += kDigits[hash % kDigits.size()];
  return text;
}

/// A program name that is a C identifier of at most 30 characters: a readable `hint`, then a hash
/// of `identity`.
inline std::string programName(std::string_view hint, std::string_view identity) {
  constexpr std::size_t kLongestHint = 13;
  return "OO_" + hintFrom(hint, kLongestHint) + '_' + hashOf(identity, kHashDigits);
}

/// The same with two hints. The hash is shorter, because it only has to tell apart programs with
/// the same hints; where those have lost all of a name, it takes the room.
inline std::string memberProgramName(std::string_view type, std::string_view member,
                                     std::string_view identity) {
  constexpr std::size_t kRoom = 18;
  const std::string first = hintFrom(type, kRoom - hintFrom(member, kRoom / 2).size());
  const std::string second = hintFrom(member, kRoom - first.size());
  const std::size_t spare =
      first.empty() || second.empty() ? kRoom - first.size() - second.size() : 0;
  return "OO_" + first + '_' + second + '_' +
         hashOf(identity, std::min(kFewestHashDigits + spare, kHashDigits));
}

/// The program that defines the class with this key.
inline std::string definerName(std::string_view key) { return programName(key, key); }

}  // namespace coboo::abi
