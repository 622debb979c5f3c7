#include "text/national.hpp"

namespace coboo::text {

std::u16string loadNational(const void* from, std::size_t size) {
  std::u16string text(size / kNationalSize, u' ');
  for (std::size_t i = 0; i < text.size(); ++i) text[i] = unitAt(from, i);
  return text;
}

void storeNational(std::u16string_view text, void* to, std::size_t size, bool justified) {
  const std::size_t length = size / kNationalSize;
  if (text.size() > length && justified) {
    const std::size_t cut = text.size() - length;
    text.remove_prefix(splitsPair(text, cut) ? cut + 1 : cut);
  } else if (text.size() > length) {
    text = text.substr(0, splitsPair(text, length) ? length - 1 : length);
  }
  const std::size_t start = justified ? length - text.size() : 0;
  for (std::size_t i = 0; i < start; ++i) setUnitAt(to, i, u' ');
  for (std::size_t i = 0; i < text.size(); ++i) setUnitAt(to, start + i, text[i]);
  for (std::size_t i = start + text.size(); i < length; ++i) setUnitAt(to, i, u' ');
}

}  // namespace coboo::text
