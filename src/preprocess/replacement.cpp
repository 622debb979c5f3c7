#include "preprocess/replacement.hpp"

#include <algorithm>
#include <utility>

namespace coboo {
namespace {

using Kind = TextWord::Kind;
using Part = Replacement::Part;

/// Equal for all words that sameTextWord() accepts.
std::uint32_t hashOf(std::string_view text) {
  std::uint32_t hash = 0;
  for (const char c : text) {
    hash = hash * 31 + static_cast<unsigned char>(upper(c));
  }
  return hash;
}

bool sameWord(std::string_view a, std::string_view b, const Encoding& encoding) {
  return a == b ||
         (sameName(a, b) && (encoding.isUtf8() || encoding.upper(a) == encoding.upper(b)));
}

bool sameLiteral(std::string_view a, std::string_view b) {
  const std::size_t quote = a.find_first_of("\"'");
  const bool isHexadecimal = quote != 0 && upper(a[quote - 1]) == 'X';
  return sameName(a, b) && (isHexadecimal || a.substr(quote) == b.substr(quote));
}

bool startsCharacter(std::string_view text, std::size_t index, const Encoding& encoding) {
  std::size_t i = 0;
  while (i < index) {
    i += encoding.characterSize(text.substr(i));
  }
  return i == index;
}

class OperandParser {
 public:
  struct Expected {
    std::string_view what;
  };

  explicit OperandParser(std::span<const TextWord> words) : words_(words) {}

  [[nodiscard]] const TextWord* current() const { return words_.empty() ? nullptr : words_.data(); }

  bool atEnd() {
    skipSeparators();
    return words_.empty();
  }

  Replacement replacement() {
    Replacement result;
    if (accept("LEADING")) {
      result.part = Part::Leading;
    } else if (accept("TRAILING")) {
      result.part = Part::Trailing;
    }
    result.pattern = operand(result.part);
    std::erase_if(result.pattern, [](const TextWord& word) { return !word.isSignificant(); });
    if (result.pattern.empty()) {
      throw Expected{"some text to replace before this"};
    }
    if (!accept("BY")) {
      throw Expected{"BY"};
    }
    result.text = operand(result.part);
    // A tag such as :A: is several text words, which match inside a name as they are.
    if (result.pattern.size() > 1 || result.pattern.front().kind != Kind::Word) {
      result.part = Part::Whole;
    }
    return result;
  }

 private:
  void skipSeparators() {
    while (!words_.empty() && !words_.front().isSignificant()) {
      take();
    }
  }

  const TextWord& take() {
    const TextWord& word = words_.front();
    words_ = words_.subspan(1);
    return word;
  }

  bool accept(std::string_view word) {
    const bool found = !atEnd() && words_.front().is(word);
    if (found) {
      take();
    }
    return found;
  }

  [[nodiscard]] bool atDelimiter() const {
    return !words_.empty() && words_.front().kind == Kind::PseudoTextDelimiter;
  }

  std::vector<TextWord> operand(Part part) {
    if (atEnd()) {
      throw Expected{"pseudo-text, a word or a literal"};
    }
    if (atDelimiter()) {
      return pseudoText();
    }
    return part == Part::Whole ? identifier() : partialWord();
  }

  /// GnuCOBOL 3.2 lets a literal stand for the part of a word that it spells, and SPACE for none.
  std::vector<TextWord> partialWord() {
    std::vector<TextWord> words = identifier();
    TextWord& word = words.front();
    const bool isQuoted = word.kind == Kind::Literal && word.text.size() >= 2 &&
                          word.text.front() == word.text.back();
    if (words.size() == 1 && isQuoted) {
      word.text = word.text.substr(1, word.text.size() - 2);
      word.kind = Kind::Word;
    }
    if (word.text.empty() || word.is("SPACE") || word.is("SPACES")) {
      words.clear();
    }
    return words;
  }

  /// Only a debugging line that begins inside the pseudo-text marks the words on it.
  std::vector<TextWord> pseudoText() {
    std::vector<TextWord> result;
    bool isOnOwnLine = false;
    for (take(); !atDelimiter();) {
      if (words_.empty()) {
        throw Expected{"a closing =="};
      }
      TextWord& word = result.emplace_back(take());
      isOnOwnLine = isOnOwnLine || word.startsLine;
      word.debugging = word.debugging && isOnOwnLine;
    }
    take();
    return result;
  }

  /// A word or literal, with any qualifiers, subscripts and reference modifier.
  std::vector<TextWord> identifier() {
    std::vector<TextWord> result;
    int depth = 0;
    do {
      result.emplace_back(take()).debugging = false;
      depth += static_cast<int>(result.back().is('(')) - static_cast<int>(result.back().is(')'));
    } while (!words_.empty() && !atDelimiter() &&
             (depth > 0 || continuesIdentifier(result.back())));
    return result;
  }

  [[nodiscard]] bool continuesIdentifier(const TextWord& last) const {
    const TextWord& next = words_.front();
    const auto isQualifier = [](const TextWord& word) { return word.is("OF") || word.is("IN"); };
    if (next.is("BY") || next.kind == Kind::Separator) {
      return false;
    }
    return next.isAttached() || isQualifier(next) || isQualifier(last) || last.is("FUNCTION") ||
           (last.is("ALL") && next.kind == Kind::Literal) ||
           (next.is('(') && last.kind != Kind::Literal);
  }

  std::span<const TextWord> words_;
};

}  // namespace

void ReplacementList::add(Replacement replacement) {
  auto& index = replacement.part == Part::Whole
                    ? wholeByHash_[hashOf(replacement.pattern.front().text)]
                    : partial_;
  index.push_back(all_.size());
  all_.push_back(std::move(replacement));
}

void ReplacementList::findCandidates(const TextWord& word,
                                     std::vector<const Replacement*>& candidates) const {
  const std::size_t before = candidates.size();
  const auto append = [&](const std::vector<std::size_t>& indexes) {
    for (const std::size_t index : indexes) {
      candidates.push_back(&all_[index]);
    }
  };
  if (word.kind == Kind::Word) {
    append(partial_);
  }
  const std::size_t middle = candidates.size();
  if (const auto found = wholeByHash_.find(hashOf(word.text)); found != wholeByHash_.end()) {
    append(found->second);
    std::inplace_merge(candidates.begin() + before, candidates.begin() + middle, candidates.end());
  }
}

bool sameTextWord(const TextWord& a, const TextWord& b, const Encoding& encoding) {
  if (a.kind == Kind::Literal && b.kind == Kind::Literal) {
    return sameLiteral(a.text, b.text);
  }
  return sameWord(a.text, b.text, encoding);
}

std::optional<std::string_view> remainderOf(const TextWord& word, const Replacement& replacement,
                                            const Encoding& encoding) {
  const std::string_view part = replacement.pattern.front().text;
  if (part.size() > word.text.size()) {
    return std::nullopt;
  }
  const bool isLeading = replacement.part == Part::Leading;
  const std::size_t cut = isLeading ? part.size() : word.text.size() - part.size();
  const std::string_view head = word.text.substr(0, cut);
  const std::string_view tail = word.text.substr(cut);
  if (!sameWord(isLeading ? head : tail, part, encoding) ||
      !startsCharacter(word.text, cut, encoding)) {
    return std::nullopt;
  }
  return isLeading ? tail : head;
}

ReplacementList parseReplacements(std::span<const TextWord> words, Span end,
                                  std::string_view statement, Diagnostics& diagnostics) {
  ReplacementList list;
  OperandParser parser(words);
  try {
    do {
      list.add(parser.replacement());
    } while (!parser.atEnd());
  } catch (const OperandParser::Expected& expected) {
    const TextWord* word = parser.current();
    diagnostics.report(Diag::InvalidCopyOrReplace, word != nullptr ? word->span() : end,
                       expected.what, statement);
  }
  return list;
}

}  // namespace coboo
