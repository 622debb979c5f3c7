#include "source/decode.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "source/converter.hpp"
#include "source/source_error.hpp"

namespace coboo {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t kSampleSize = 4096;
constexpr std::size_t kCardSize = 80;
constexpr auto kNowhere = std::string_view::npos;

/// How a file is stored.
struct Storage {
  std::string encoding;
  std::size_t markSize = 0;
};

[[noreturn]] void refuse(std::string_view path, std::string_view textBefore,
                         std::string_view reason) {
  const auto line = static_cast<std::uint32_t>(std::ranges::count(textBefore, '\n') + 1);
  throw SourceError(SourceError::Kind::Content, path, line, reason);
}

bool isPrintable(char c) { return (c >= ' ' && c <= '~') || c == '\n' || c == '\r' || c == '\t'; }

std::optional<Storage> storageByMark(std::string_view bytes) {
  constexpr std::pair<std::string_view, const char*> kMarks[] = {{"\xEF\xBB\xBF", "UTF-8"},
                                                                 {"\xFF\xFE\0\0"sv, "UTF-32LE"},
                                                                 {"\0\0\xFE\xFF"sv, "UTF-32BE"},
                                                                 {"\xFF\xFE", "UTF-16LE"},
                                                                 {"\xFE\xFF", "UTF-16BE"}};
  for (const auto& [mark, name] : kMarks) {
    if (bytes.starts_with(mark)) {
      return Storage{name, mark.size()};
    }
  }
  return std::nullopt;
}

/// Even a program with Japanese names is in good part ASCII, which in UTF-16 pairs with zeros.
std::optional<Storage> unmarkedUtf16(std::string_view sample) {
  std::size_t little = 0;
  std::size_t big = 0;
  for (std::size_t i = 0; i + 1 < sample.size(); i += 2) {
    little += isPrintable(sample[i]) && sample[i + 1] == 0 ? 1 : 0;
    big += sample[i] == 0 && isPrintable(sample[i + 1]) ? 1 : 0;
  }
  if (std::max(little, big) * 6 <= sample.size() || sample.find("\0\0\0"sv) != kNowhere) {
    return std::nullopt;
  }
  return Storage{little > big ? "UTF-16LE" : "UTF-16BE"};
}

/// The EBCDIC space is the ASCII '@'.
bool looksLikeEbcdic(std::string_view sample) {
  const auto spaces = std::ranges::count(sample, '@');
  return spaces * 20 > std::ssize(sample) && spaces > std::ranges::count(sample, ' ') * 10 &&
         !std::ranges::all_of(sample, isPrintable);
}

bool looksLikeAscii(std::string_view sample) {
  return sample.find('\0') == kNowhere &&
         std::ranges::count(sample, ' ') > std::ranges::count(sample, '@');
}

bool spellsSpaceAs(const std::string& encoding, std::string_view bytes) {
  std::string text;
  Converter(encoding, "UTF-8").append(bytes, text);
  return text == " ";
}

Storage storageOf(std::string_view path, std::string_view bytes, const std::string& declared) {
  const std::string_view sample = bytes.substr(0, kSampleSize);
  if (!declared.empty() && !Encoding::isKnown(declared)) {
    throw SourceError(SourceError::Kind::Io, path, 0,
                      fmt::format("unknown encoding '{}'; 'iconv -l' lists the names", declared));
  }
  if (const auto storage = storageByMark(bytes)) {
    return *storage;
  }
  if (const auto storage = unmarkedUtf16(sample)) {
    return *storage;
  }
  if (declared.empty()) {
    if (looksLikeEbcdic(sample)) {
      refuse(path, "",
             "the file seems to be in EBCDIC; name its code page with --encoding, such as IBM037 "
             "or IBM1047");
    }
    return {"UTF-8"};
  }
  // The copybooks that come with a compiler are in ASCII, whatever the user's files are in.
  return {looksLikeAscii(sample) && !spellsSpaceAs(declared, " ") ? "UTF-8" : declared};
}

/// Text copied off a mainframe as it is stored has records of 80 bytes and no line ends.
bool isCardDeck(std::string_view bytes) {
  if (bytes.size() % kCardSize != 0) {
    return false;
  }
  // The bytes of NL and LF also occur now and then as data in literals.
  const auto lineEnds = static_cast<std::size_t>(
      std::ranges::count_if(bytes, [](char c) { return c == '\x15' || c == '\x25'; }));
  return lineEnds * 4 * kCardSize < bytes.size();
}

std::string nextLinesAsLineFeeds(std::string_view text) {
  constexpr std::string_view kNextLine = "\xC2\x85";
  std::string result;
  result.reserve(text.size());
  for (std::size_t at = 0; (at = text.find(kNextLine)) != kNowhere;) {
    result.append(text.substr(0, at)) += '\n';
    text.remove_prefix(at + kNextLine.size());
  }
  return result.append(text);
}

std::string convertToUtf8(std::string_view path, std::string_view bytes, const std::string& from) {
  const bool isEbcdic = spellsSpaceAs(from, "@");
  const bool hasCards = isEbcdic && isCardDeck(bytes);
  const std::size_t step = hasCards ? kCardSize : bytes.size();
  Converter converter(from, "UTF-8");
  std::string text;
  Converter::Result result;
  for (; !bytes.empty() && result.status == Converter::Status::Done; bytes.remove_prefix(step)) {
    result = converter.append(bytes.substr(0, step), text);
    if (hasCards && result.status == Converter::Status::Done) {
      text += '\n';
    } else if (bytes.substr(result.consumed) == "\x1A") {
      result.status = Converter::Status::Done;  // Appended by a tool that thinks in bytes.
    }
  }
  if (isEbcdic && !hasCards) {
    text = nextLinesAsLineFeeds(text);
  }
  if (result.status != Converter::Status::Done) {
    refuse(path, text,
           result.status == Converter::Status::Incomplete
               ? fmt::format("the text ends in the middle of a {} character", from)
               : fmt::format("the text is not valid {}", from));
  }
  return text;
}

void convertCopybook(std::string_view path, DecodedText& decoded, const Encoding& wanted) {
  std::string text;
  Converter converter(decoded.encoding.name(), wanted.name());
  if (converter.append(decoded.text(), text).status != Converter::Status::Done) {
    refuse(path, text,
           fmt::format("a character cannot be converted from {} to {}, the encoding of the file "
                       "that copies it",
                       decoded.encoding.name(), wanted.name()));
  }
  decoded.rewritten = std::move(text);
  decoded.encoding = wanted;
  decoded.isConverted = true;
}

/// DOS ends a file with Ctrl-Z, and CP/M pads it with them.
void dropEndOfFileMark(DecodedText& decoded) {
  const std::string_view text = decoded.text();
  const std::size_t mark = text.find('\x1A', text.find_last_not_of("\x1A\r\n \0"sv) + 1);
  if (mark == kNowhere) {
    return;
  }
  if (decoded.rewritten) {
    decoded.rewritten->resize(mark);
  } else {
    decoded.original = text.substr(0, mark);
  }
}

/// A few control characters prove nothing: old programs have them in literals.
bool looksBinary(std::string_view text) {
  const std::string_view sample = text.substr(0, kSampleSize);
  const auto controls = static_cast<std::size_t>(std::ranges::count_if(sample, [](unsigned char c) {
    return c < '\t' || (c > '\r' && c < ' ' && c != 0x1A && c != 0x1B);
  }));
  return controls > 32 && controls * 16 > sample.size();
}

/// Whether the CR at `at` is data: inside a literal that closes before the line does.
bool isQuoted(std::string_view text, std::size_t at) {
  constexpr std::size_t kReach = 256;
  const std::size_t start = at - std::min(at, kReach);
  std::string_view before = text.substr(start, at - start);
  before.remove_prefix(before.rfind('\n') + 1);
  std::string_view after = text.substr(at, kReach);
  after = after.substr(0, after.find('\n'));
  return std::ranges::any_of(R"("')"sv, [&](char quote) {
    return std::ranges::count(before, quote) % 2 == 1 && std::ranges::count(after, quote) % 2 == 1;
  });
}

void endLinesAtLoneReturns(DecodedText& decoded) {
  const std::string_view text = decoded.text();
  const bool hasLineFeeds = text.find('\n') < kSampleSize;
  for (std::size_t at = text.find('\r'); at != kNowhere; at = text.find('\r', at + 1)) {
    const std::string_view rest = text.substr(at + 1);
    if (rest.starts_with('\n') || rest.starts_with("\r\n") ||
        (hasLineFeeds && isQuoted(decoded.text(), at))) {
      continue;
    }
    if (!decoded.rewritten) {
      decoded.rewritten = text;
    }
    (*decoded.rewritten)[at] = '\n';
  }
}

}  // namespace

DecodedText decode(std::string_view path, std::string_view bytes, std::string_view declared,
                   const Encoding* wanted) {
  const Storage storage = storageOf(path, bytes, std::string(declared));
  DecodedText decoded{bytes.substr(storage.markSize)};
  if (storage.encoding != decoded.encoding.name()) {
    if (const auto encoding = Encoding::named(storage.encoding)) {
      decoded.encoding = *encoding;
    } else {
      decoded.rewritten = convertToUtf8(path, decoded.original, storage.encoding);
      decoded.isConverted = true;
    }
  }
  dropEndOfFileMark(decoded);
  if (looksBinary(decoded.text())) {
    refuse(path, "", "this is a binary file, not COBOL source");
  }
  endLinesAtLoneReturns(decoded);
  if (wanted != nullptr && wanted->name() != decoded.encoding.name()) {
    convertCopybook(path, decoded, *wanted);
  }
  return decoded;
}

}  // namespace coboo
