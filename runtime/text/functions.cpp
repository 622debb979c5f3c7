// Intrinsic functions and class conditions.

#include <algorithm>
#include <clocale>
#include <cwctype>
#include <stdexcept>

#include "coboo/coboo_text.h"
#include "text/entry_point.hpp"
#include "text/national.hpp"

namespace coboo::text {
namespace {

constexpr bool isUpper(char32_t c) { return c >= 'A' && c <= 'Z'; }
constexpr bool isLower(char32_t c) { return c >= 'a' && c <= 'z'; }

/// A locale whose case mapping is Unicode's simple one, with no language's exceptions.
locale_t unicodeLocale() {
  static const locale_t locale = [] {
    const locale_t neutral = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
    return neutral != nullptr ? neutral : newlocale(LC_CTYPE_MASK, "en_US.UTF-8", nullptr);
  }();
  if (locale == nullptr) {
    throw std::runtime_error("changing the case of national text needs the locale C.UTF-8");
  }
  return locale;
}

char32_t toUpper(char32_t c) {
  if (c >= 0x80) return towupper_l(c, unicodeLocale());
  return isLower(c) ? c - 'a' + 'A' : c;
}

char32_t toLower(char32_t c) {
  if (c >= 0x80) return towlower_l(c, unicodeLocale());
  return isUpper(c) ? c - 'A' + 'a' : c;
}

std::u16string mapped(std::u16string_view text, char32_t (*map)(char32_t)) {
  std::u16string result;
  result.reserve(text.size());
  while (!text.empty()) appendCharacter(result, map(takeCharacter(text)));
  return result;
}

std::u16string reversed(std::u16string text) {
  for (std::size_t i = 1; i < text.size(); ++i) {
    if (!splitsPair(text, i)) continue;
    std::swap(text[i - 1], text[i]);
    ++i;
  }
  std::ranges::reverse(text);
  return text;
}

std::u16string trimmed(std::u16string text, bool leading, bool trailing) {
  if (trailing) text.erase(text.find_last_not_of(u' ') + 1);
  if (leading) text.erase(0, text.find_first_not_of(u' '));
  return text;
}

std::u16string evaluate(std::int32_t function, std::u16string text) {
  switch (function) {
    case COBOO_FUNCTION_TRIM:
      return trimmed(std::move(text), true, true);
    case COBOO_FUNCTION_TRIM_LEADING:
      return trimmed(std::move(text), true, false);
    case COBOO_FUNCTION_TRIM_TRAILING:
      return trimmed(std::move(text), false, true);
    case COBOO_FUNCTION_UPPER_CASE:
      return mapped(text, toUpper);
    case COBOO_FUNCTION_LOWER_CASE:
      return mapped(text, toLower);
    case COBOO_FUNCTION_REVERSE:
      return reversed(std::move(text));
    default:
      throw std::invalid_argument("this program needs a later version of libcoboo");
  }
}

/// With no locale in effect, the standard's letters are those of basic Latin.
bool belongs(char16_t c, std::int32_t textClass) {
  switch (textClass) {
    case COBOO_CLASS_NUMERIC:
      return c >= '0' && c <= '9';
    case COBOO_CLASS_ALPHABETIC:
      return c == ' ' || isLower(c) || isUpper(c);
    case COBOO_CLASS_ALPHABETIC_LOWER:
      return c == ' ' || isLower(c);
    case COBOO_CLASS_ALPHABETIC_UPPER:
      return c == ' ' || isUpper(c);
    default:
      throw std::invalid_argument("this program needs a later version of libcoboo");
  }
}

}  // namespace
}  // namespace coboo::text

using namespace coboo::text;

COBOO_TEXT_EXPORT void coboo_text_function(int32_t which, const void* from, int32_t size, void* to,
                                           int32_t* result_size) {
  guarded([&] {
    const std::u16string result = evaluate(which, loadNational(from, sizeFrom(size)));
    storeNational(result, to, sizeFrom(size));
    storeInt(result_size, std::min(result.size() * kNationalSize, sizeFrom(size)));
  });
}

COBOO_TEXT_EXPORT void coboo_text_class(int32_t which, const void* text, int32_t size,
                                        int32_t* result) {
  guarded([&] {
    const std::size_t length = sizeFrom(size) / kNationalSize;
    bool all = length > 0;
    for (std::size_t i = 0; all && i < length; ++i) all = belongs(unitAt(text, i), which);
    storeInt(result, all ? 1 : 0);
  });
}
