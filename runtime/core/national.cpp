#include "core/national.hpp"

#include "text/national.hpp"

namespace coboo::rt {

int compareWithSpaces(std::string_view text) {
  for (std::size_t i = 0; i < text.size() / text::kNationalSize; ++i) {
    const char16_t unit = text::unitAt(text.data(), i);
    if (unit != u' ') return unit < u' ' ? -1 : 1;
  }
  return 0;
}

void moveNational(std::string_view text, void* to, std::size_t size) {
  const std::size_t capacity = size / text::kNationalSize;
  std::size_t count = text.size() / text::kNationalSize;
  if (count > capacity) {
    const bool partsPair = capacity > 0 &&
                           text::isHighSurrogate(text::unitAt(text.data(), capacity - 1)) &&
                           text::isLowSurrogate(text::unitAt(text.data(), capacity));
    count = partsPair ? capacity - 1 : capacity;
  }
  if (count > 0) std::memmove(to, text.data(), count * text::kNationalSize);
  constexpr char kFourSpaces[] = {0, ' ', 0, ' ', 0, ' ', 0, ' '};
  for (; count + 4 <= capacity; count += 4) {
    std::memcpy(static_cast<char*>(to) + count * text::kNationalSize, kFourSpaces, 8);
  }
  for (; count < capacity; ++count) text::setUnitAt(to, count, u' ');
}

std::string toNational(std::string_view text, const text::Codec& codec) {
  const std::u16string units = codec.decode(text);
  std::string national(units.size() * text::kNationalSize, '\0');
  text::storeNational(units, national.data(), national.size());
  return national;
}

std::string toUtf8(std::string_view national) {
  return text::Codec::utf8().encode(text::loadNational(national.data(), national.size()));
}

}  // namespace coboo::rt
