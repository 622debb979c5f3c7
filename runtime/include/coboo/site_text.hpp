#pragma once

// The spelling of site texts, which the translator writes and the runtime reads.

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

/// A program name that is a C identifier of at most 30 characters: a readable `hint`, then a
/// 64-bit hash of `identity` that ignores case.
inline std::string programName(std::string_view hint, std::string_view identity) {
  constexpr std::string_view kDigits = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";
  constexpr std::size_t kHintEnd = 16;
  constexpr int kHashDigits = 13;
  std::string name = "OO_";
  for (const char c : hint) {
    if (isLetterOrDigit(c) && name.size() < kHintEnd) name += upperCase(c);
  }
  name += '_';
  std::uint64_t hash = 0xcbf29ce484222325U;  // FNV-1a
  for (const char c : identity) {
    hash = (hash ^ static_cast<unsigned char>(upperCase(c))) * 0x100000001b3U;
  }
  for (int i = 0; i < kHashDigits; ++i, hash /= kDigits.size()) {
    name += kDigits[hash % kDigits.size()];
  }
  return name;
}

/// The program that defines the class with this key.
inline std::string definerName(std::string_view key) { return programName(key, key); }

}  // namespace coboo::abi
