#include "text/codec.hpp"

#include <algorithm>
#include <cstring>
#include <map>

#include "coboo/shape.hpp"
#include "text/codecs.hpp"
#include "text/entry_point.hpp"

namespace coboo::text {
namespace {

constexpr std::string_view kEmptyCache = "        ";
static_assert(sizeof(void*) <= kEmptyCache.size());

template <typename Text>
bool isAscii(Text text) {
  return std::ranges::all_of(text, [](auto unit) { return (unit & ~0x7F) == 0; });
}

std::string encodingOf(const char* siteText) {
  std::string_view fields(siteText, std::strchr(siteText, ';'));
  while (!fields.empty()) {
    std::string_view field = abi::takeField(fields, ' ');
    if (abi::takeField(field, '=') == "enc") return abi::unescape(field);
  }
  return {};
}

}  // namespace

// Codecs are never destroyed, because sites point to them and exit procedures may still run.

const Codec& Codec::utf8() {
  static const auto* const codec = new Utf8Codec;
  return *codec;
}

const Codec* Codec::find(std::string_view name) {
  std::string key(name);
  std::ranges::transform(key, key.begin(), abi::upperCase);
  if (key.empty() || key == "UTF-8" || key == "UTF8") return &utf8();
  static auto* const codecs = new std::map<std::string, std::unique_ptr<Codec>>;
  std::unique_ptr<Codec>& codec = (*codecs)[key];
  if (!codec) codec = IconvCodec::open(key);
  return codec.get();
}

const Codec& Codec::named(std::string_view name) {
  if (const Codec* codec = find(name)) return *codec;
  stopRun(("this system's iconv does not know the encoding " + std::string(name)).c_str());
}

const Codec& Codec::of(coboo_site* site) {
  if (site == nullptr) return utf8();
  auto* cache = reinterpret_cast<char*>(site);
  const Codec* codec = nullptr;
  if (bytesAt(cache, kEmptyCache.size()) == kEmptyCache) {
    codec = &named(encodingOf(cache + COBOO_SITE_CACHE_SIZE));
    std::memcpy(cache, &codec, sizeof(void*));
  } else {
    std::memcpy(&codec, cache, sizeof(void*));
  }
  return *codec;
}

std::u16string Codec::decode(std::string_view bytes, std::optional<char16_t> substitute) const {
  if (extendsAscii_ && isAscii(bytes)) return {bytes.begin(), bytes.end()};
  return decodeAny(bytes, substitute);
}

std::string Codec::encode(std::u16string_view text, std::size_t limit,
                          std::optional<char> substitute) const {
  const std::u16string_view head = text.substr(0, limit);
  if (extendsAscii_ && isAscii(head)) return {head.begin(), head.end()};
  return encodeAny(text, limit, substitute);
}

}  // namespace coboo::text
