#include "preprocess/format_detection.hpp"

#include <algorithm>
#include <utility>

#include "preprocess/lexical.hpp"

namespace coboo {
namespace {

using namespace lexical;

/// The lines that show one thing.
struct Evidence {
  std::size_t count = 0;
  std::string_view first;

  void add(std::string_view text) {
    if (count++ == 0) {
      first = text;
    }
  }
  explicit operator bool() const { return count != 0; }
};

bool setsFormat(std::string_view directive) {
  directive = withoutComment(directive.substr(directive.starts_with('$') ? 1 : 2));
  const std::string_view name = firstWord(directive);
  const std::string options = upper(directive);
  if (!sameName(name, "SET")) {
    // After a directive that names no format, the lines must still speak for themselves.
    const auto names = [&](std::string_view format) { return options.find(format) != kNowhere; };
    return sameName(name, "SOURCE") && (names("FIXED") || names("FREE") || names("VARIABLE"));
  }
  return options.find("SOURCEFORMAT") != kNowhere || options.find("SOURCE-FORMAT") != kNowhere;
}

bool isCommentIndicator(char c) { return c == '*' || c == '/'; }

/// Whether a line that ends so must go on.
bool needsOperand(std::string_view text) {
  const std::string_view last = text.substr(text.rfind(' ') + 1);
  return isOneOf(last, "TO FROM BY INTO GIVING USING RETURNING VALUE PIC OF IN AND OR = + - * / &");
}

/// `text` and `tail` are those of the card, without blanks and comments.
bool isIdentification(const Card& card, std::string_view text, std::string_view tail) {
  if (text.ends_with('.')) {
    return isInteger(tail) || !startsLikeCode(tail);
  }
  if (card.width > kCardWidth || !card.tailStandsApart()) {
    return false;
  }
  const bool fillsArea = tail.size() == kCardWidth - kRightMargin;
  return (fillsArea && isInteger(tail)) ||
         (std::ranges::any_of(tail, isDigit) && !needsOperand(text));
}

/// Counts what the columns before and after areas A and B hold.
class Survey {
 public:
  void add(std::string_view line, const Card& card) {
    addLeftMargin(line, card);
    if (!isCommentIndicator(card.indicator) && !std::exchange(cutLiteral_, {}).empty() &&
        card.indicator != '-')
      hasCutLiteral_ = true;
    if (isCommentIndicator(card.indicator) || trimEnd(card.tail).empty()) {
      return;
    }
    // No operand repeats in just these columns from one line to the next.
    const bool repeats = card.width == kCardWidth && card.tail == lastTail_ &&
                         !isBlank(card.tail.front()) && !card.tail.ends_with('.') &&
                         (identified_ || indicated_);
    lastTail_ = card.tail;
    if (repeats) {
      identified_.add(card.tail);
    } else {
      addTail(card);
    }
  }

  /// Whether no more lines need be seen.
  [[nodiscard]] bool isSurelyFree() const { return notCards_.count > 100 + 10 * indicated_.count; }

  [[nodiscard]] FormatGuess verdict(FormatChoice fallback) const {
    const std::size_t fixedLines = indicated_.count + comments_.count;
    const bool mayBeFree = fixedLines == 0 && !identified_;
    if (notCards_.count > indicated_.count ||
        notCards_.count + codeInSequence_.count > fixedLines + identified_.count ||
        (mayBeFree && fallback.format == ReferenceFormat::Free)) {
      return {{ReferenceFormat::Free}};
    }
    const bool keepsFallback = fallback.isExplicit && fallback.format != ReferenceFormat::Free;
    FormatGuess guess = keepsFallback ? FormatGuess{fallback} : rightMarginVerdict();
    if (codeInSequence_ || (wordInSequence_ && mayBeFree && !keepsFallback)) {
      guess.doubtfulText = codeInSequence_ ? codeInSequence_.first : wordInSequence_.first;
      guess.doubt = "the text in columns 1 to 6 is ignored as a sequence area";
    }
    return guess;
  }

 private:
  void addLeftMargin(std::string_view line, const Card& card) {
    const std::string_view sequence = trim(card.sequence);
    const char indicator = card.indicator;
    if (isNumbered(card)) {
      indicated_.add(line);
    } else if (sequence.empty() && indicator == ' ') {
      return;
    } else if (!isValidIndicator(card)) {
      notCards_.add(line);
    } else if (sequence.empty()) {
      (isCommentIndicator(indicator) ? comments_ : indicated_).add(line);
    } else if (startsInSequenceArea(line, card)) {
      codeInSequence_.add(sequence);
    } else if (indicator != ' ' || (startsLikeCode(card.text) && !sequence.ends_with('.'))) {
      comments_.add(line);
    } else {
      wordInSequence_.add(sequence);
    }
  }

  [[nodiscard]] bool isNumbered(const Card& card) const {
    const std::string_view sequence = trim(card.sequence);
    if (sequence.size() > 2 && isInteger(sequence)) {
      const bool isParagraphName = card.indicator == '-' && isAsciiWordCharacter(at(card.text, 0));
      return !isParagraphName && card.sequence.front() != ' ';
    }
    // Among numbered lines, stray digits on an empty one are a number too.
    return indicated_ && isDigit(at(sequence, 0)) && isDigit(sequence.back()) &&
           card.indicator == ' ' && trim(card.text).empty();
  }

  static bool isValidIndicator(const Card& card) {
    const bool runsOn = isAsciiWordCharacter(at(card.text, 0));
    if (upper(card.indicator) == 'D') {
      return !runsOn || startsLikeCode(card.text);
    }
    if (card.indicator == '-') {
      return !runsOn || trim(card.sequence).empty();
    }
    return card.indicator == ' ' || isCommentIndicator(card.indicator);
  }

  /// A change tag may be a word such as ADD, but then a whole statement or entry follows it.
  static bool startsInSequenceArea(std::string_view line, const Card& card) {
    const std::string_view sequence = trim(card.sequence);
    const bool standsAlone = sequence == firstWord(line);
    if (standsAlone && isCommentIndicator(card.indicator)) {
      return false;
    }
    if (standsAlone && isInteger(sequence) && startsLikeCode(card.text)) {
      return isOneOf(firstWord(card.text), "PIC PICTURE VALUE USAGE OCCURS REDEFINES");
    }
    return startsLikeCode(line) || sequence.ends_with('.') ||
           std::ranges::any_of(sequence, isQuote);
  }

  void addTail(const Card& card) {
    const std::string_view whole = withoutComment(card.textAndTail());
    if (whole.size() <= card.text.size()) {
      return;
    }
    const std::string_view tail = trimStart(whole.substr(card.text.size()));
    const std::string_view text = trimEnd(card.text);
    const bool isCut = text.size() == card.text.size() && !isBlank(card.tail.front());
    const bool hasQuotes = std::ranges::any_of(tail, isQuote);
    if ((hasQuotes || isCut) && endingOf(text).openQuote != 0) {
      (endingOf(whole).openQuote == 0 ? overlong_ : identified_).add(tail);
      if (endingOf(whole).openQuote == 0 && card.indicator != '-') cutLiteral_ = tail;
    } else if (hasQuotes ||
               (tail.ends_with('.') && (!text.ends_with('.') || startsLikeCode(tail)))) {
      overlong_.add(tail);
    } else if (isIdentification(card, text, tail)) {
      identified_.add(tail);
    } else if (!card.text.ends_with("  ") || needsOperand(text) || startsLikeCode(tail)) {
      (card.width > kCardWidth ? overlong_ : likelyOverlong_).add(tail);
    } else {
      (card.tailStandsApart() ? likelyTag_ : unclearTail_).add(tail);
    }
  }

  [[nodiscard]] FormatGuess rightMarginVerdict() const {
    constexpr std::string_view kKept = "the text after column 72 is read as part of the program";
    constexpr std::string_view kIgnored =
        "the text after column 72 is ignored as an identification area";
    if (hasCutLiteral_ || overlong_.count > identified_.count ||
        (likelyOverlong_ && !identified_)) {
      return {{ReferenceFormat::Variable}, identified_.first, kKept};
    }
    if (overlong_) {
      return {{ReferenceFormat::Fixed}, overlong_.first, kIgnored};
    }
    if (unclearTail_ && !identified_ && !indicated_) {
      return {{ReferenceFormat::Variable}, unclearTail_.first, kKept};
    }
    // A tag or two cannot vouch for the other lines, as a column full of them does.
    for (const Evidence* unsure : {&likelyOverlong_, &unclearTail_, &likelyTag_}) {
      if (unsure->count > identified_.count) {
        return {{ReferenceFormat::Fixed}, unsure->first, kIgnored};
      }
    }
    return {{ReferenceFormat::Fixed}};
  }

  Evidence notCards_;        ///< Column 7 holds no indicator.
  Evidence codeInSequence_;  ///< An entry or statement seems to start before it.
  Evidence wordInSequence_;  ///< Something else does: a tag, or part of a statement.
  Evidence indicated_;       ///< Sequence numbers, continuation lines and debugging lines.
  Evidence comments_;        ///< Comment lines and change tags, which free format could misread.
  Evidence identified_;
  Evidence overlong_;
  Evidence likelyOverlong_;
  Evidence unclearTail_;
  Evidence likelyTag_;
  std::string_view lastTail_;
  std::string_view cutLiteral_;  ///< The last line's tail, if a literal closes in it.
  bool hasCutLiteral_ = false;   ///< And no continuation followed, so fixed format cannot be right.
};

}  // namespace

FormatGuess detectFormat(std::string_view text, CardCutter cutter, FormatChoice fallback) {
  Survey survey;
  bool isAtStart = true;
  while (!text.empty() && !survey.isSurelyFree()) {
    const std::string_view line = takeLine(text);
    const std::string_view start = trimStart(line);
    if (start.empty() || line.front() == '*' || start.starts_with("*>") ||
        (isAtStart && startsCompilerOptions(start))) {
      continue;
    }
    const Card card = cutter.cut(line);
    std::string_view directive = start;
    if (!startsDirective(directive) && !isCommentIndicator(card.indicator)) {
      directive = trimStart(line.substr(card.sequence.size()));
    }
    if (!startsDirective(directive)) {
      survey.add(line, card);
      isAtStart = isAtStart && isCommentIndicator(card.indicator);
    } else if (setsFormat(directive)) {
      break;
    }
  }
  return survey.verdict(fallback);
}

}  // namespace coboo
