#include "driver/generated_names.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "coboo/shape.hpp"
#include "source/names.hpp"

namespace coboo {
namespace {

constexpr std::size_t kAbsent = std::string_view::npos;
constexpr std::string_view kStem = "coboo";
constexpr std::string_view kProgramStem = "OO_";

bool isWordCharacter(char c) {
  return (upper(c) >= 'A' && upper(c) <= 'Z') || (c >= '0' && c <= '9') || c == '-' || c == '_' ||
         (c & 0x80) != 0;
}

/// Takes the next word off `text`. The C compiler's quotation marks are not ASCII, so a word never
/// starts or ends with one of those.
std::string_view takeWord(std::string_view& text) {
  const auto quoteAt = [&](std::size_t at) {
    return text.substr(at).starts_with("\u2018") || text.substr(at).starts_with("\u2019");
  };
  while (!text.empty() && (quoteAt(0) || !isWordCharacter(text.front()))) {
    text.remove_prefix(quoteAt(0) ? 3 : 1);
  }
  std::size_t size = 0;
  while (size < text.size() && isWordCharacter(text[size]) && !quoteAt(size)) ++size;
  const std::string_view word = text.substr(0, size);
  text.remove_prefix(size);
  return word;
}

/// The name, cut short, that comes last in OO_NAME_HASH or OO_CLASS_MEMBER_HASH; nothing for any
/// other word. In C there may be more after the hash.
std::optional<std::string_view> hintOf(std::string_view word) {
  if (!word.starts_with(kProgramStem)) return std::nullopt;
  word.remove_prefix(kProgramStem.size());
  const std::string_view first = abi::takeField(word, '_');
  const std::string_view second = abi::takeField(word, '_');
  const std::size_t digits = abi::takeField(word, '_').size();
  const bool isShortened = digits == abi::kFewestHashDigits;
  if (isShortened || ((first.empty() || second.empty()) && digits > abi::kFewestHashDigits &&
                      digits <= abi::kHashDigits)) {
    return second;
  }
  return second.size() == abi::kHashDigits ? std::optional(first) : std::nullopt;
}

bool looksGenerated(std::string_view word) {
  if (!sameName(word.substr(0, kStem.size()), kStem)) return hintOf(word).has_value();
  const std::size_t mark = word.find_first_not_of("0123456789", kStem.size());
  return mark != kAbsent && (word[mark] == '-' || word[mark] == '_');
}

/// The length of the IN or OF, with its spaces, that ends `text`; or zero.
std::size_t qualifierAtEnd(std::string_view text) {
  constexpr std::size_t kSize = 4;
  const std::string_view end = text.substr(text.size() - std::min(text.size(), kSize));
  return sameName(end, " IN ") || sameName(end, " OF ") ? kSize : 0;
}

/// The length of the quotation mark that ends `text`; or zero.
std::size_t quoteAtEnd(std::string_view text) {
  if (text.ends_with("\u2018")) return 3;
  return text.ends_with('\'') || text.ends_with('`') ? 1 : 0;
}

/// Takes off the rest of a quotation, which may hold subscripts and qualifiers.
void skipQuotation(std::string_view& text) {
  const std::size_t plain = text.find('\'');
  const std::size_t curly = text.find("\u2019");
  if (plain != curly) text.remove_prefix(plain < curly ? plain + 1 : curly + 3);
}

}  // namespace

void GeneratedNames::keep(std::string_view text) {
  while (!text.empty()) {
    if (const std::string_view word = takeWord(text); looksGenerated(word))
      kept_.insert(upper(word));
  }
}

std::string_view GeneratedNames::find(std::string_view text) const {
  for (std::string_view rest = text; !rest.empty();) {
    const std::string_view word = takeWord(rest);
    if (!looksGenerated(word) || kept_.contains(upper(word))) continue;
    const bool isFolder = rest.starts_with('/');
    if (!isFolder) return word;
  }
  return {};
}

bool GeneratedNames::occurIn(std::string_view text) const { return !find(text).empty(); }

bool GeneratedNames::areSubjectOf(std::string_view text) const {
  return text.starts_with('\'') && find(text).data() == text.substr(1).data();
}

std::string GeneratedNames::reword(std::string_view text, std::string_view first,
                                   std::string_view other) const {
  std::string result;
  std::string_view firstName;
  for (std::string_view name = find(text); !name.empty(); name = find(text)) {
    result += text.substr(0, name.data() - text.data());
    text.remove_prefix(name.data() - text.data() + name.size());
    const std::size_t quote = quoteAtEnd(result);
    result.resize(result.size() - quote);
    if (quote > 0) skipQuotation(text);
    const bool insideQuotation = quote == 0 && std::ranges::count(result, '\'') % 2 == 1;
    // GnuCOBOL 1 quotes each part of a qualified name, and later versions the whole.
    const std::size_t qualifier = qualifierAtEnd(result);
    if (qualifier > 0 && (insideQuotation || result.ends_with("' in "))) {
      result.resize(result.size() - qualifier);
    } else if (insideQuotation) {
      result += "...";
    } else if (const auto hint = hintOf(name)) {
      result += hint->empty() ? "generated code" : fmt::format("the code for '{}'", *hint);
    } else if (firstName.empty()) {
      firstName = name;
      result += first;
    } else {
      result += name == firstName ? "it" : other;
    }
  }
  return result.append(text);
}

}  // namespace coboo
