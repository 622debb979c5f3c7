#include "preprocess/card.hpp"

#include <algorithm>
#include <array>
#include <cstring>

#include "preprocess/lexical.hpp"
#include "source/utf8.hpp"

namespace coboo {
namespace {

using namespace lexical;

bool isAllAscii(std::string_view text) {
  std::uint64_t bits = 0;
  std::size_t i = 0;
  for (std::uint64_t chunk = 0; i + sizeof chunk <= text.size(); i += sizeof chunk) {
    std::memcpy(&chunk, &text[i], sizeof chunk);
    bits |= chunk;
  }
  for (; i < text.size(); ++i) {
    bits |= static_cast<unsigned char>(text[i]);
  }
  return (bits & 0x8080808080808080U) == 0;
}

/// The blocks of wide characters. wcwidth() would depend on the locale.
bool isWide(char32_t c) {
  return (c >= 0x1100 && c <= 0x115F) || (c >= 0x2E80 && c <= 0xD7A3) ||
         (c >= 0xF900 && c <= 0xFAFF) || (c >= 0xFE30 && c <= 0xFF60) ||
         (c >= 0xFFE0 && c <= 0xFFE6) || c >= 0x1F300;
}

Card cutPlain(std::string_view line) {
  const auto part = [&](std::size_t from, std::size_t size) {
    return line.substr(std::min(from, line.size()), size);
  };
  return {part(0, kIndicatorColumn),
          at(line, kIndicatorColumn),
          part(kAreaA, kRightMargin - kAreaA),
          part(kRightMargin, kNowhere),
          kAreaA,
          line.size()};
}

bool isIndicator(char c) { return std::string_view(" */-Dd$").find(c) != kNowhere; }

}  // namespace

std::string_view takeLine(std::string_view& text) {
  std::string_view line = text.substr(0, text.find('\n'));
  text.remove_prefix(std::min(line.size() + 1, text.size()));
  while (line.ends_with('\r')) {
    line.remove_suffix(1);
  }
  return line;
}

bool Card::tailStandsApart() const {
  return (text.ends_with("  ") || text.ends_with('\t') || trimEnd(text).ends_with('.')) &&
         (!isBlank(at(tail, 0)) || width == kCardWidth);
}

Card CardCutter::cut(std::string_view line) {
  if (!encoding_->isSingleByte() && !isAllAscii(line)) {
    return cutMultibyte(line);
  }
  const Card card = line.find('\t') == kNowhere ? cutPlain(line) : cutBy(Unit::Bytes, line);
  if (!line.empty()) {
    previousWidth_ = card.width;
  }
  return card;
}

Card CardCutter::cutBy(Unit unit, std::string_view line) const {
  Card card{line};
  std::size_t textStart = line.size();
  std::size_t tailStart = line.size();
  bool wasWide = false;
  for (std::size_t i = 0, size = 1; i < line.size(); i += size) {
    size = isAscii(line[i]) ? 1 : encoding_->characterSize(line.substr(i));
    if (card.width >= kIndicatorColumn && i < card.sequence.size()) {
      card.sequence = line.substr(0, i);
      card.indicator = card.width == kIndicatorColumn && !isBlank(line[i]) ? line[i] : ' ';
    }
    if (card.width >= kAreaA && i < textStart) {
      textStart = i;
      card.textColumn = card.width;
    }
    if (card.width >= kRightMargin && i < tailStart) {
      tailStart = i;
    }
    const bool wide = size > 1 && unit >= Unit::Cells &&
                      (!encoding_->isUtf8() || isWide(decodeUtf8(line.substr(i)).code));
    if (line[i] == '\t') {
      card.width = nextTabStop(card.width);
    } else if (wide) {
      card.width += unit == Unit::ShiftedCells && !wasWide ? 4 : 2;
    } else {
      card.width += unit == Unit::Bytes ? size : 1;
    }
    wasWide = wide;
  }
  card.text = line.substr(textStart, tailStart - textStart);
  card.tail = line.substr(tailStart);
  return card;
}

bool CardCutter::hasIdentification(const Card& card) const {
  const std::string_view tail = trimEnd(card.tail);
  return !tail.empty() && !tail.ends_with('.') && std::ranges::none_of(tail, isQuote) &&
         (card.width == previousWidth_ || (card.width <= kCardWidth && card.tailStandsApart()));
}

Card CardCutter::cutMultibyte(std::string_view line) const {
  const Card stored = cutBy(isConverted_ ? Unit::ShiftedCells : Unit::Bytes, line);
  const Card byCharacters = cutBy(Unit::Characters, line);
  const std::array cards = {stored, byCharacters, cutBy(Unit::Cells, line)};
  const auto first = [&](auto fits) {
    return std::ranges::find_if(
        cards, [&](const Card& card) { return isIndicator(card.indicator) && fits(card); });
  };
  const auto* found = first([&](const Card& card) {
    return (card.width == kCardWidth || card.width == previousWidth_) && hasIdentification(card);
  });
  if (found == cards.end()) {
    found = first([&](const Card& card) {
      return card.width == kRightMargin || (hasIdentification(card) && !isBlank(card.tail[0])) ||
             (card.width == kCardWidth && trimEnd(card.tail).empty());
    });
  }
  if (found != cards.end()) {
    return *found;
  }
  const bool fitsAsStored = stored.width < kRightMargin && isIndicator(stored.indicator) &&
                            (byCharacters.indicator != '*' || stored.indicator == '*');
  return fitsAsStored && !isConverted_ ? stored : byCharacters;
}

}  // namespace coboo
