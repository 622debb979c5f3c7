#include "preprocess/copy_statement.hpp"

#include "preprocess/lexical.hpp"

namespace coboo {
namespace {

using Kind = TextWord::Kind;
using Words = std::span<const TextWord>;

void skipSeparators(Words& words) {
  while (!words.empty() && words.front().kind == Kind::Separator) {
    words = words.subspan(1);
  }
}

bool accept(Words& words, std::string_view word) {
  skipSeparators(words);
  const bool found = !words.empty() && words.front().is(word);
  words = words.subspan(found ? 1 : 0);
  return found;
}

/// A literal, or everything up to a space: `../books/a.cpy` needs no quotes.
std::string takeName(Words& words) {
  skipSeparators(words);
  std::string name;
  if (!words.empty() && words.front().kind == Kind::Literal) {
    const std::string_view text = words.front().text;
    name = lexical::trim(lexical::unquote(text.substr(text.find_first_of("\"'"))));
    words = words.subspan(1);
    return name;
  }
  for (; !words.empty() && words.front().isSignificant() &&
         (name.empty() || words.front().isAttached());
       words = words.subspan(1)) {
    name += words.front().text;
  }
  return name;
}

}  // namespace

std::optional<CopyStatement> parseCopy(Words words, Span end, Diagnostics& diagnostics) {
  const auto here = [&] { return words.empty() ? end : words.front().span(); };
  const auto expected = [&](std::string_view what) {
    diagnostics.report(Diag::InvalidCopyOrReplace, here(), what, "COPY");
  };
  CopyStatement statement{here(), takeName(words)};
  if (statement.name.empty()) {
    expected("the name of a copybook");
    return std::nullopt;
  }
  statement.where.length = std::max<std::size_t>(statement.where.length, statement.name.size());
  if (accept(words, "OF") || accept(words, "IN")) {
    statement.library = takeName(words);
    if (statement.library.empty()) {
      expected("the name of a library");
    }
  }
  if (accept(words, "SUPPRESS")) {
    accept(words, "PRINTING");
  }
  if (accept(words, "REPLACING")) {
    statement.replacing = parseReplacements(words, end, "COPY", diagnostics);
  } else if (!words.empty()) {
    expected("REPLACING or a period");
  }
  return statement;
}

}  // namespace coboo
