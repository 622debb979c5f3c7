#pragma once

// The implementations of Codec.

#include <iconv.h>

#include <memory>

#include "text/codec.hpp"

namespace coboo::text {

inline constexpr char16_t kNationalSubstitute = 0xFFFD;
inline constexpr char kAlphanumericSubstitute = '?';

class Utf8Codec final : public Codec {
 public:
  Utf8Codec() : Codec(true) {}

 private:
  std::u16string decodeAny(std::string_view bytes,
                           std::optional<char16_t> substitute) const override;
  std::string encodeAny(std::u16string_view text, std::size_t limit,
                        std::optional<char> substitute) const override;
};

class IconvCodec final : public Codec {
 public:
  struct Closer {
    void operator()(iconv_t converter) const { iconv_close(converter); }
  };
  using Converter = std::unique_ptr<void, Closer>;

  /// Null if iconv does not know the name.
  static std::unique_ptr<Codec> open(const std::string& name);
  IconvCodec(Converter decoder, Converter encoder);

 private:
  std::u16string decodeAny(std::string_view bytes,
                           std::optional<char16_t> substitute) const override;
  std::string encodeAny(std::u16string_view text, std::size_t limit,
                        std::optional<char> substitute) const override;
  [[nodiscard]] std::string encodeWhole(std::u16string_view text, char substitute) const;

  Converter decoder_;
  Converter encoder_;
};

}  // namespace coboo::text
