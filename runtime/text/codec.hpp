#pragma once

// Conversion between alphanumeric and national text.

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "coboo/coboo.h"

namespace coboo::text {

/// The encoding of alphanumeric text. Conversion never fails: what cannot be converted becomes a
/// substitute. In UTF-8, a byte that is not part of a valid character becomes one of the unpaired
/// surrogates U+DC80 to U+DCFF, which no valid text holds, and so comes back as it was.
class Codec {
 public:
  /// No limit on the size of a result.
  static constexpr std::size_t kUnlimited = std::string::npos;

  Codec(const Codec&) = delete;
  Codec& operator=(const Codec&) = delete;
  virtual ~Codec() = default;

  /// Codecs last as long as the process.
  static const Codec& utf8();
  /// The codec with this iconv name, or null if there is none. An empty name is UTF-8.
  static const Codec* find(std::string_view name);
  /// As find, but stops the run with a message if there is none.
  static const Codec& named(std::string_view name);
  /// The codec of a site's `enc` field. This takes over the site's cache, so it is only for codec
  /// sites. A null site is UTF-8.
  static const Codec& of(coboo_site* site);

  /// The substitute is U+FFFD unless one is given.
  [[nodiscard]] std::u16string decode(std::string_view bytes,
                                      std::optional<char16_t> substitute = {}) const;
  /// As many whole characters as fit in `limit` bytes. The substitute is a question mark unless
  /// one is given.
  [[nodiscard]] std::string encode(std::u16string_view text, std::size_t limit = kUnlimited,
                                   std::optional<char> substitute = {}) const;
  /// Whether text that has only ASCII characters is the same bytes in this encoding.
  [[nodiscard]] bool extendsAscii() const { return extendsAscii_; }

 protected:
  explicit Codec(bool extendsAscii) : extendsAscii_(extendsAscii) {}

 private:
  virtual std::u16string decodeAny(std::string_view bytes,
                                   std::optional<char16_t> substitute) const = 0;
  virtual std::string encodeAny(std::u16string_view text, std::size_t limit,
                                std::optional<char> substitute) const = 0;

  bool extendsAscii_;
};

}  // namespace coboo::text
