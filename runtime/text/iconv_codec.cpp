#include <array>
#include <bit>
#include <cerrno>
#include <cstdint>
#include <numeric>
#include <utility>

#include "text/codecs.hpp"
#include "text/national.hpp"

namespace coboo::text {
namespace {

constexpr const char* kUtf16 = std::endian::native == std::endian::little ? "UTF-16LE" : "UTF-16BE";
constexpr auto kFailed = static_cast<std::size_t>(-1);

IconvCodec::Converter openConverter(const char* to, const char* from) {
  iconv_t converter = iconv_open(to, from);
  return IconvCodec::Converter(reinterpret_cast<std::intptr_t>(converter) == -1 ? nullptr
                                                                                : converter);
}

/// Calls iconv until it ends or fails for another reason than room. With no input, this writes what
/// the converter holds back and returns it to its initial shift state.
template <typename To>
void pump(iconv_t converter, char** input, std::size_t* inputLeft, std::basic_string<To>& output) {
  for (bool full = true; full;) {
    std::array<To, 256> buffer;
    auto* next = reinterpret_cast<char*>(buffer.data());
    std::size_t room = sizeof buffer;
    full = iconv(converter, input, inputLeft, &next, &room) == kFailed && errno == E2BIG;
    output.append(buffer.data(), buffer.size() - room / sizeof(To));
  }
}

/// Converts and removes `input` up to the first character that cannot be converted.
template <typename From, typename To>
void convertValid(iconv_t converter, std::basic_string_view<From>& input,
                  std::basic_string<To>& output) {
  auto* next = reinterpret_cast<char*>(const_cast<From*>(input.data()));
  std::size_t left = input.size() * sizeof(From);
  pump(converter, &next, &left, output);
  pump(converter, nullptr, nullptr, output);
  input.remove_prefix(input.size() - left / sizeof(From));
}

bool keepsAscii(iconv_t decoder) {
  std::string ascii(0x80, '\0');
  std::iota(ascii.begin(), ascii.end(), 0);
  ascii += "\x1B$B";  // A shift, in the encodings that have no other bytes than these.
  std::string_view input = ascii;
  std::u16string text;
  convertValid(decoder, input, text);
  return text == std::u16string(ascii.begin(), ascii.end());
}

}  // namespace

std::unique_ptr<Codec> IconvCodec::open(const std::string& name) {
  Converter decoder = openConverter(kUtf16, name.c_str());
  Converter encoder = openConverter(name.c_str(), kUtf16);
  if (!decoder || !encoder) return nullptr;
  return std::make_unique<IconvCodec>(std::move(decoder), std::move(encoder));
}

IconvCodec::IconvCodec(Converter decoder, Converter encoder)
    : Codec(keepsAscii(decoder.get())),
      decoder_(std::move(decoder)),
      encoder_(std::move(encoder)) {}

std::u16string IconvCodec::decodeAny(std::string_view bytes,
                                     std::optional<char16_t> substitute) const {
  std::u16string text;
  while (!bytes.empty()) {
    convertValid(decoder_.get(), bytes, text);
    if (bytes.empty()) break;
    text += substitute.value_or(kNationalSubstitute);
    bytes.remove_prefix(1);
  }
  return text;
}

std::string IconvCodec::encodeWhole(std::u16string_view text, char substitute) const {
  std::string bytes;
  while (!text.empty()) {
    convertValid(encoder_.get(), text, bytes);
    if (text.empty()) break;
    bytes += substitute;
    takeCharacter(text);
  }
  return bytes;
}

// Giving iconv less room would not do: an encoding with shifts needs some to end the text.
std::string IconvCodec::encodeAny(std::u16string_view text, std::size_t limit,
                                  std::optional<char> substitute) const {
  const auto encodeHead = [&](std::size_t length) {
    return encodeWhole(text.substr(0, splitsPair(text, length) ? length - 1 : length),
                       substitute.value_or(kAlphanumericSubstitute));
  };
  if (std::string whole = encodeHead(text.size()); whole.size() <= limit) return whole;
  std::size_t fits = 0;
  for (std::size_t tooLong = text.size(); tooLong - fits > 1;) {
    const std::size_t middle = std::midpoint(fits, tooLong);
    (encodeHead(middle).size() <= limit ? fits : tooLong) = middle;
  }
  return encodeHead(fits);
}

}  // namespace coboo::text
