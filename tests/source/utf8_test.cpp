#include "source/utf8.hpp"

#include <gtest/gtest.h>

namespace coboo {
namespace {

using namespace std::string_view_literals;

TEST(Utf8, EveryCharacterComesBack) {
  for (char32_t code = 0; code <= 0x10FFFF; ++code) {
    if (code >= 0xD800 && code <= 0xDFFF) continue;
    const std::string bytes = encodeUtf8(code);
    const Utf8Character decoded = decodeUtf8(bytes + "x");
    ASSERT_EQ(decoded.code, code);
    ASSERT_EQ(decoded.size, bytes.size());
  }
}

TEST(Utf8, MalformedBytesAreNoCharacter) {
  for (const std::string_view bytes : {"", "\x80", "\xC1\xBF", "\xE3\x81", "\xE3\x81z",
                                       "\xED\xA0\x80", "\xF4\x90\x80\x80", "\xFF"}) {
    EXPECT_EQ(decodeUtf8(bytes).size, 0U) << testing::PrintToString(bytes);
  }
}

TEST(Utf8, ASurrogatePairIsOneCharacter) {
  EXPECT_EQ(utf8FromUtf16Be("\0a\0\xE9\x91\xD1\xD8\x34\xDD\x1E"sv), "aé金𝄞");
}

TEST(Utf8, HalfAPairOrHalfAUnitIsReplaced) {
  EXPECT_EQ(utf8FromUtf16Be("\xD8\x34\0z\xDD\x1E\xD8\x34\xDD"sv), "\uFFFDz\uFFFD\uFFFD\uFFFD");
}

}  // namespace
}  // namespace coboo
