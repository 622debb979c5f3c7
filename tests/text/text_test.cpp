#include <gtest/gtest.h>

#include <array>
#include <vector>

#include "coboo/coboo_text.h"
#include "text/convert.hpp"
#include "text/national.hpp"
#include "text/number.hpp"

namespace coboo::text {
namespace {

using namespace std::literals;

constexpr int kX = COBOO_TEXT_ALPHANUMERIC;
constexpr int kN = COBOO_TEXT_NATIONAL;
constexpr int kAll = COBOO_TEXT_ALL;
constexpr int kJustified = COBOO_TEXT_JUSTIFIED;

/// The bytes of a national item.
std::string n(std::u16string_view text) {
  std::string bytes;
  for (const char16_t unit : text)
    bytes += {static_cast<char>(unit >> 8U), static_cast<char>(unit)};
  return bytes;
}

int size(const std::string& bytes) { return static_cast<int>(bytes.size()); }

// ---- Codecs

TEST(Codec, ConvertsUtf8OfEverySize) {
  EXPECT_EQ(Codec::utf8().decode("aé€😀"), u"aé€😀");
  EXPECT_EQ(Codec::utf8().encode(u"aé€😀"), "aé€😀");
}

TEST(Codec, InvalidUtf8SurvivesARoundTrip) {
  for (const auto bytes : {"\xFF\xFF"sv, "caf\xE9"sv, "\xC0\x80"sv, "\xED\xA0\x80"sv, "\xE2\x82"sv,
                           "\xF4\x90\x80\x80"sv, "\xED\xB2\x80"sv, "😀\x80"sv}) {
    EXPECT_EQ(Codec::utf8().encode(Codec::utf8().decode(bytes)), bytes);
  }
  EXPECT_EQ(Codec::utf8().encode(u"a\xD800z"), "a?z");
}

TEST(Codec, TruncatesAtWholeCharacters) {
  EXPECT_EQ(Codec::utf8().encode(u"a€b", 3), "a");
  EXPECT_EQ(Codec::named("CP932").encode(u"a日本", 4), "a\x93\xFA");
  EXPECT_EQ(Codec::named("ISO-2022-JP").encode(u"日本", 9), "\x1B$BF|\x1B(B");
}

TEST(Codec, ConvertsThroughIconv) {
  EXPECT_EQ(Codec::named("latin1").decode("caf\xE9"), u"café");
  EXPECT_EQ(Codec::named("latin1").encode(u"é😀€z"), "\xE9??z");
  EXPECT_EQ(Codec::named("CP932").decode("\x93\xFA\x93"), u"日\uFFFD");
  EXPECT_EQ(Codec::named("ISO-2022-JP").decode("\x1B$BF|\x1B(B"), u"日");
  EXPECT_EQ(Codec::named("latin1").decode(std::string(999, '\xE9')), std::u16string(999, u'é'));
  EXPECT_EQ(Codec::find("no-such-encoding"), nullptr);
}

TEST(Codec, ComesFromASiteAndIsCachedThere) {
  std::string site = std::string(COBOO_SITE_CACHE_SIZE, ' ') + "1 enc=ISO-8859-15;";
  auto* address = reinterpret_cast<coboo_site*>(site.data());
  EXPECT_EQ(Codec::of(address).decode("\xA4"), u"€");
  site[COBOO_SITE_CACHE_SIZE + 1] = ';';
  EXPECT_EQ(Codec::of(address).decode("\xA4"), u"€");
  site.replace(0, COBOO_SITE_CACHE_SIZE, COBOO_SITE_CACHE_SIZE, ' ');
  EXPECT_EQ(&Codec::of(address), &Codec::utf8());
}

TEST(CodecDeathTest, AnUnknownEncodingStopsTheRun) {
  EXPECT_EXIT(Codec::named("klingon"), testing::ExitedWithCode(1), "encoding klingon");
}

// ---- MOVE, comparison and conversion

std::string moved(const std::string& from, int fromFlags, int toSize, int toFlags) {
  std::string to(toSize, '#');
  coboo_text_move(nullptr, from.data(), size(from), fromFlags, to.data(), toSize, toFlags);
  return to;
}

TEST(Move, PadsAndTruncatesByCharacter) {
  EXPECT_EQ(moved("é", kX, 6, kN), n(u"é  "));
  EXPECT_EQ(moved(n(u"ab"), kN, 6, kN), n(u"ab "));
  EXPECT_EQ(moved(n(u"a😀"), kN, 4, kN), n(u"a "));
  EXPECT_EQ(moved(n(u"a€"), kN, 3, kX), "a  ");
  EXPECT_EQ(moved("", kN, 2, kX), "  ");
  EXPECT_EQ(moved("abc", kX, 0, kN), "");
}

TEST(Move, Justifies) {
  EXPECT_EQ(moved("ab", kX, 6, kN | kJustified), n(u" ab"));
  EXPECT_EQ(moved(n(u"😀a"), kN, 4, kN | kJustified), n(u" a"));
  EXPECT_EQ(moved(n(u"a€éb"), kN, 5, kX | kJustified), "  éb");
}

TEST(Move, RepeatsFigurativeConstants) {
  EXPECT_EQ(moved("éb", kX | kAll, 6, kN | kJustified), n(u"ébé"));
  EXPECT_EQ(moved(n(u"é"), kN | kAll, 5, kX), "éé ");
  EXPECT_EQ(moved("ab", kX | kAll, 3, kX), "aba");
}

TEST(Move, AllowsOverlap) {
  std::string item = "abc###";
  coboo_text_move(nullptr, item.data(), 3, kX, item.data(), 6, kN);
  EXPECT_EQ(item, n(u"abc"));
}

int order(const std::string& left, int leftFlags, const std::string& right, int rightFlags) {
  int32_t result = 9;
  coboo_text_compare(nullptr, left.data(), size(left), leftFlags, right.data(), size(right),
                     rightFlags, &result);
  return result;
}

TEST(Compare, PadsTheShorterAndOrdersByCodeUnit) {
  EXPECT_EQ(order(n(u"é  "), kN, "é", kX), 0);
  EXPECT_EQ(order(n(u"a\t"), kN, n(u"a"), kN), -1);
  EXPECT_EQ(order(n(u"\uFF21"), kN, n(u"😀"), kN), 1);
  EXPECT_EQ(order("", kN, "  ", kX), 0);
  EXPECT_EQ(order("\xFF", kX, "z", kX), 1);
}

TEST(Compare, GivesAFigurativeConstantTheOtherLength) {
  EXPECT_EQ(order(n(u"aba"), kN, "ab", kX | kAll), 0);
  EXPECT_EQ(order("abc", kX | kAll, n(u"a"), kN), 0);
  EXPECT_EQ(order("", kN, "0", kX | kAll), -1);
}

std::string convertedOr(const std::string& from, int flags, const std::string& substitute,
                        int capacity) {
  std::string to(capacity, '#');
  int32_t used = -1;
  coboo_text_convert_or(nullptr, from.data(), size(from), flags, substitute.data(),
                        size(substitute), to.data(), capacity, &used);
  return to.substr(0, used);
}

TEST(Convert, GivesTheSizeAndSubstitutes) {
  EXPECT_EQ(convertedOr("é ", kX, "", 20), n(u"é "));
  EXPECT_EQ(convertedOr("a😀", kX, "", 4), n(u"a"));
  EXPECT_EQ(convertedOr("a\xFF", kX, n(u"*"), 20), n(u"a*"));
  EXPECT_EQ(convertedOr(n(u"é\xD800"), kN, "*", 20), "é*");
}

// ---- Values that cobc cannot check: it has no national or boolean items, or departs from the
// standard.

abi::Shape shape(std::string_view text) { return abi::parseShape(text).value_or(abi::Shape{}); }

std::string converted(std::string_view fromShape, const std::string& from,
                      std::string_view toShape) {
  const abi::Shape to = shape(toShape);
  EXPECT_TRUE(movable(shape(fromShape), to)) << fromShape << " to " << toShape;
  std::string result(to.size, '#');
  convertValue(Codec::utf8(), shape(fromShape), from.data(), size(from), to, result.data(),
               to.size);
  return result;
}

TEST(ConvertValue, National) {
  EXPECT_EQ(converted("X:*", "é", "N:4"), n(u"é "));
  EXPECT_EQ(converted("9:3:D:S:3:0", "04r", "N:8"), n(u"042 "));
  EXPECT_EQ(converted("N:*", n(u"42"), "9:3:D:U:3:0"), "042");
  EXPECT_EQ(converted("N:*", n(u"abc"), "A:4::XX/X"), "ab/c");
  EXPECT_EQ(converted("G:2", n(u"é"), "N:4"), n(u"é "));
}

TEST(ConvertValue, FigurativeConstants) {
  EXPECT_EQ(converted("Z:1", "0", "9:2:P:S:3:0"), "\0\x0C"s);
  EXPECT_EQ(converted("Z:1", "0", "E:4::Z9.9"), " 0.0");
  EXPECT_EQ(converted("Z:1", "0", "N:4"), n(u"00"));
  EXPECT_EQ(converted("Z:1", "0", "G:3"), "000");
  EXPECT_EQ(converted("X:2:K", "12", "9:3:D:U:3:0"), "121");
  EXPECT_EQ(converted("X:1:K", " ", "E:4::Z9.9"), "    ");
  EXPECT_EQ(converted("X:1:K", "*", "A:3::XBX"), "* *");
}

TEST(ConvertValue, Booleans) {
  EXPECT_EQ(converted("B:1", "1", "B:3"), "100");
  EXPECT_EQ(converted("B:2", "10", "N:6"), n(u"10 "));
  EXPECT_EQ(converted("Z:1", "0", "B:2"), "00");
}

TEST(ConvertValue, KeepsTheDigitsThatABinaryItemHoldsBeyondItsPicture) {
  EXPECT_EQ(converted("9:1:X:U:2:0", "\xFF", "X:4"), "255 ");
  EXPECT_EQ(converted("9:8:X:U:20:0", std::string(8, '\xFF'), "X:20"), "18446744073709551615");
}

TEST(ConvertValue, EditsScalingPositionsAndOtherCurrencies) {
  EXPECT_EQ(converted("9:5:D:U:5:0", "01234", "E:3::ZZ9PP"), " 12");
  EXPECT_EQ(converted("E:3::ZZ9PP", " 12", "9:5:D:U:5:0"), "01200");
  EXPECT_EQ(converted("9:2:D:U:2:0", "12", "E:4::LLL9"), " L12");
}

TEST(ConvertValue, FollowsTheStandardWhereGnuCobolDoesNot) {
  EXPECT_EQ(converted("9:4:D:U:4:0", "0001", "E:5::-$$$9"), "   $1");
  EXPECT_EQ(converted("9:4:D:U:4:0", "1002", "E:3::ZZ9"), "  2");
  EXPECT_EQ(converted("9:1:D:S:1:0", "q", "E:3::9DB"), "1DB");
  EXPECT_EQ(converted("9:2:D:U:2:0", "12", "E:3::990"), "120");
  EXPECT_EQ(converted("E:3::990", "120", "9:3:D:U:3:0"), "012");
  EXPECT_EQ(converted("E:3::9DB", "1DB", "9:1:D:S:1:0"), "q");
  EXPECT_EQ(converted("9:4:D:U:4:0", "1234", "X:3:J"), "234");
  EXPECT_EQ(converted("9:2:D:S:2:1", "0u", "9:1:D:S:1:0"), "0");
  EXPECT_EQ(converted("9:2:D:U:2:-2", "12", "9:3:P:S:5:0"), "\x01\x20\x0C");
}

TEST(Convertible, RefusesTextForANumericFormal) {
  EXPECT_FALSE(convertible(shape("X:3"), shape("9:3:D:U:3:0")));
  EXPECT_TRUE(convertible(shape("Z:1"), shape("9:3:D:U:3:0")));
  EXPECT_TRUE(convertible(shape("9:3:D:U:3:0"), shape("X:3")));
}

TEST(Movable, RefusesWhatMoveDoes) {
  const std::vector<std::array<std::string_view, 2>> refused = {
      {"O:8", "O:8"},         {"P:8", "X:8"},          {"X:8", "P:8"},
      {"9:3:D:U:3:1", "X:3"}, {"9:8:F:S:0:0", "N:8"},  {"A:3::XBX", "9:3:D:U:3:0"},
      {"9:1:D:U:1:0", "B:1"}, {"B:1", "9:1:D:U:1:0"},  {"9:8:?:S:16:0", "9:8:C:S:19:0"},
      {"X:1", "Z:1"},         {"G:4", "9:4:C:S:10:0"}, {"-:0", "X:1"}};
  for (const auto& [from, to] : refused) {
    EXPECT_FALSE(movable(shape(from), shape(to))) << from << " to " << to;
  }
  EXPECT_EQ(converted("P:8", "12345678", "P:8"), "12345678");
}

// ---- STRING and UNSTRING

struct Stringing {
  std::string to = n(u"....");
  int32_t pointer = 1;
  int32_t overflow = 0;

  void add(std::u16string_view from, std::u16string_view delimiter = u"") {
    coboo_text_string(n(from).data(), size(n(from)), n(delimiter).data(), size(n(delimiter)),
                      to.data(), size(to), &pointer, &overflow);
  }
};

TEST(String, OverflowsOnlyWhenACharacterDoesNotFit) {
  Stringing s;
  s.add(u"a--b", u"--");
  s.add(u"xyz");
  s.add(u"-", u"-");
  EXPECT_EQ(std::tuple(s.to, s.pointer, s.overflow), std::tuple(n(u"axyz"), 5, 0));
  s.add(u"!");
  EXPECT_EQ(std::tuple(s.to, s.pointer, s.overflow), std::tuple(n(u"axyz"), 5, 1));
}

TEST(String, MovesNothingWithABadPointer) {
  Stringing s{.pointer = 0};
  s.add(u"a");
  EXPECT_EQ(std::tuple(s.to, s.pointer, s.overflow), std::tuple(n(u"...."), 0, 1));
}

TEST(String, FindsADelimiterOnlyAtACharacter) {
  Stringing s;
  s.add(u"\u0100\u2C00,", u",");
  EXPECT_EQ(s.to, n(u"\u0100\u2C00.."));
}

/// Each field and delimiter, then the pointer and overflow. A delimiter that starts with * is ALL.
std::string unstring(const std::string& text, const std::vector<std::string>& delimiters,
                     int receivers, int32_t pointer = 1) {
  const std::string from = n(Codec::utf8().decode(text));
  int32_t overflow = 0;
  coboo_text_unstring_begin(from.data(), size(from), &pointer, &overflow);
  for (const std::string& delimiter : delimiters) {
    const int all = delimiter[0] == '*' ? 1 : 0;
    const std::string bytes = n(Codec::utf8().decode(delimiter.substr(all)));
    coboo_text_unstring_delimiter(bytes.data(), size(bytes), all);
  }
  const auto part = [&](int start, int bytes) {
    return Codec::utf8().encode(loadNational(&from[start - 1], bytes));
  };
  std::string result;
  for (coboo_text_field field{}; receivers-- > 0;) {
    coboo_text_unstring_next(4, &field);
    if (field.found == 0) continue;
    result += part(field.start, field.size) + '[' +
              part(field.delimiter_start, field.delimiter_size) + ']';
  }
  coboo_text_unstring_end(&pointer, &overflow);
  return result + ' ' + std::to_string(pointer) + (overflow != 0 ? " overflow" : "");
}

TEST(Unstring, SplitsAtDelimiters) {
  EXPECT_EQ(unstring("é,,b  c", {",", "* "}, 9), "é[,][,]b[ ]c[] 8");
  EXPECT_EQ(unstring("a::b", {":", "::"}, 2), "a[:][:] 4 overflow");
  EXPECT_EQ(unstring("a,", {","}, 2), "a[,] 3");
}

TEST(Unstring, TakesTheReceiversSizeWithoutDelimiters) {
  EXPECT_EQ(unstring("abcdef", {}, 4, 2), "bc[]de[]f[] 7");
}

TEST(Unstring, OverflowsWithABadPointer) {
  EXPECT_EQ(unstring("ab", {}, 1, 3), " 3 overflow");
  EXPECT_EQ(unstring("ab", {}, 1, -1), " -1 overflow");
}

// ---- INSPECT

struct Phrase {
  int kind;
  std::u16string pattern, replacement, before, after;
};

std::pair<std::u16string, std::vector<int32_t>> inspect(std::u16string_view text,
                                                        const std::vector<Phrase>& phrases) {
  std::string subject = n(text);
  coboo_text_inspect_begin(subject.data(), size(subject));
  for (const auto& [kind, pattern, replacement, before, after] : phrases) {
    coboo_text_inspect_phrase(kind, n(pattern).data(), size(n(pattern)), n(replacement).data(),
                              size(n(replacement)));
    if (!before.empty()) coboo_text_inspect_limit(0, n(before).data(), size(n(before)));
    if (!after.empty()) coboo_text_inspect_limit(1, n(after).data(), size(n(after)));
  }
  std::vector<int32_t> counts(phrases.size(), -1);
  coboo_text_inspect_run(counts.data());
  return {loadNational(subject.data(), subject.size()), counts};
}

TEST(Inspect, CountsEachCharacterForTheFirstPhraseThatMatches) {
  const auto [text, counts] =
      inspect(u"aababc",
              {{COBOO_INSPECT_ALL, u"ab"}, {COBOO_INSPECT_ALL, u"a"}, {COBOO_INSPECT_CHARACTERS}});
  EXPECT_EQ(text, u"aababc");
  EXPECT_EQ(counts, (std::vector{2, 1, 1}));
}

TEST(Inspect, ReplacesLeadingFirstAndTrailing) {
  EXPECT_EQ(inspect(u"00100", {{COBOO_INSPECT_LEADING, u"0", u"é"}}).first, u"éé100");
  EXPECT_EQ(inspect(u"10010", {{COBOO_INSPECT_LEADING, u"0", u"*", u"", u"1"}}).first, u"1**10");
  EXPECT_EQ(inspect(u"abab", {{COBOO_INSPECT_FIRST, u"ab", u"*"}}).first, u"**ab");
  EXPECT_EQ(inspect(u"abaaa", {{COBOO_INSPECT_TRAILING, u"aa", u"xy"}}).first, u"abaxy");
}

TEST(Inspect, LeadingEndsWhenAnEarlierPhraseMatches) {
  EXPECT_EQ(
      inspect(u"aaa", {{COBOO_INSPECT_FIRST, u"a", u"1"}, {COBOO_INSPECT_LEADING, u"a", u"2"}})
          .first,
      u"1aa");
}

TEST(Inspect, KeepsWithinLimits) {
  EXPECT_EQ(inspect(u"a(bc)d", {{COBOO_INSPECT_CHARACTERS, u"", u"*", u")", u"("}}).first,
            u"a(**)d");
  EXPECT_EQ(inspect(u"ab", {{COBOO_INSPECT_CHARACTERS, u"", u"*", u"?"}}).first, u"**");
  EXPECT_EQ(inspect(u"ab", {{COBOO_INSPECT_CHARACTERS, u"", u"*", u"", u"?"}}).first, u"ab");
  EXPECT_EQ(inspect(u"abc", {{COBOO_INSPECT_ALL, u"bc", u"**", u"c"}}).first, u"abc");
}

TEST(Inspect, ConvertsEachCharacterOnce) {
  EXPECT_EQ(inspect(u"abc", {{COBOO_INSPECT_CONVERTING, u"aba", u"bax"}}).first, u"bac");
  EXPECT_EQ(inspect(u"abc", {{COBOO_INSPECT_CONVERTING, u"bc", u" "}}).first, u"a  ");
}

// ---- Functions and classes

std::u16string evaluate(int which, std::u16string_view text) {
  std::string bytes = n(text);
  int32_t used = -1;
  coboo_text_function(which, bytes.data(), size(bytes), bytes.data(), &used);
  return loadNational(bytes.data(), used);
}

TEST(Function, Trims) {
  EXPECT_EQ(evaluate(COBOO_FUNCTION_TRIM, u" a b "), u"a b");
  EXPECT_EQ(evaluate(COBOO_FUNCTION_TRIM_LEADING, u" a "), u"a ");
  EXPECT_EQ(evaluate(COBOO_FUNCTION_TRIM_TRAILING, u" a "), u" a");
  EXPECT_EQ(evaluate(COBOO_FUNCTION_TRIM_LEADING, u"  "), u"");
}

TEST(Function, MapsCaseAsUnicodeDoes) {
  EXPECT_EQ(evaluate(COBOO_FUNCTION_UPPER_CASE, u"iéßжς\U00010428"), u"IÉßЖΣ\U00010400");
  EXPECT_EQ(evaluate(COBOO_FUNCTION_LOWER_CASE, u"IÉＡ\xDC80"), u"iéａ\xDC80");
}

TEST(Function, ReversesWithPairsWhole) {
  EXPECT_EQ(evaluate(COBOO_FUNCTION_REVERSE, u"a😀😎b"), u"b😎😀a");
}

int isOfClass(int which, std::u16string_view text) {
  int32_t result = -1;
  coboo_text_class(which, n(text).data(), size(n(text)), &result);
  return result;
}

TEST(Packed, TheFillingHalfByteIsNoDigit) {
  EXPECT_EQ(
      loadNumber(abi::parseShape("9:3:P:U:4:0").value_or(abi::Shape{}), "\x32\x76\x7F").digits,
      "2767");
  EXPECT_EQ(
      loadNumber(abi::parseShape("9:3:U:U:5:0").value_or(abi::Shape{}), "\x12\x34\x56").digits,
      "23456");
}

TEST(Class, TestsEveryCharacter) {
  EXPECT_EQ(isOfClass(COBOO_CLASS_NUMERIC, u"09"), 1);
  EXPECT_EQ(isOfClass(COBOO_CLASS_NUMERIC, u"0\u3030"), 0);
  EXPECT_EQ(isOfClass(COBOO_CLASS_NUMERIC, u""), 0);
  EXPECT_EQ(isOfClass(COBOO_CLASS_ALPHABETIC, u"a Z"), 1);
  EXPECT_EQ(isOfClass(COBOO_CLASS_ALPHABETIC_LOWER, u"a Z"), 0);
  EXPECT_EQ(isOfClass(COBOO_CLASS_ALPHABETIC_UPPER, u"A Z"), 1);
}

}  // namespace
}  // namespace coboo::text
