#include "source/encoding.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <cstring>
#include <map>
#include <mutex>
#include <utility>

#include "source/converter.hpp"
#include "source/names.hpp"
#include "source/utf8.hpp"

namespace coboo {
namespace {

constexpr std::string_view kIdeographicSpace = "\xE3\x80\x80";
constexpr std::string_view kNoBreakSpace = "\xC2\xA0";
constexpr std::string_view kReplacementCharacter = "\xEF\xBF\xBD";

unsigned byteAt(std::string_view text, std::size_t index) {
  return index < text.size() ? static_cast<unsigned char>(text[index]) : 0U;
}

bool isIncomplete(Converter& reader, std::string_view bytes) {
  std::string ignored;
  return reader.append(bytes, ignored).status == Converter::Status::Incomplete;
}

/// The backslash is left out because Shift-JIS has the yen sign there. Escape is included because
/// it starts a shift sequence in the code pages that have them.
bool keepsAscii(Converter& reader) {
  std::string sample = "\t\n\r\x1B";
  for (char c = ' '; c < '~'; ++c) {
    sample += c == '\\' ? ' ' : c;
  }
  return std::ranges::all_of(sample, [&](char c) {
    std::string result;
    reader.append({&c, 1}, result);
    return result == std::string_view(&c, 1);
  });
}

/// Empty if the code page lacks the character.
std::string spell(Converter& writer, std::string_view character) {
  std::string result;
  writer.append(character, result);
  return result;
}

}  // namespace

/// What scanning needs to know of a code page, found by trying iconv on it.
struct Encoding::CodePage {
  std::string name = "UTF-8";
  bool isUtf8 = true;
  bool isSingleByte = false;
  bool digitMeansFourBytes = false;  ///< In second place, as in GB 18030.
  std::array<std::uint8_t, 256> sizeByLead{};
  std::array<std::string, 2> spaces = {std::string(kIdeographicSpace), std::string(kNoBreakSpace)};

  static std::shared_ptr<const CodePage> probe(const std::string& name) {
    Converter reader(name, "UTF-8");
    if (!keepsAscii(reader)) {
      return nullptr;
    }
    Converter writer("UTF-8", name);
    if (spell(writer, kIdeographicSpace) == kIdeographicSpace) {
      return Encoding().page_;
    }
    auto page = std::make_shared<CodePage>();
    page->name = name;
    page->isUtf8 = false;
    page->spaces = {spell(writer, kIdeographicSpace), spell(writer, kNoBreakSpace)};
    for (std::size_t lead = 0; lead < page->sizeByLead.size(); ++lead) {
      std::string bytes(1, static_cast<char>(lead));
      while (lead >= 0x80 && bytes.size() < 4 && isIncomplete(reader, bytes)) {
        bytes += '\xA2';
      }
      page->sizeByLead[lead] = static_cast<std::uint8_t>(bytes.size());
    }
    page->isSingleByte = std::ranges::max(page->sizeByLead) == 1;
    page->digitMeansFourBytes = isIncomplete(reader, "\x81\x30");
    return page;
  }
};

Encoding::Encoding() {
  static const auto kUtf8 = std::make_shared<const CodePage>();
  page_ = kUtf8;
}

Encoding::Encoding(std::shared_ptr<const CodePage> page) : page_(std::move(page)) {}

bool Encoding::isKnown(std::string_view name) {
  // iconv reads an empty name as the locale's, and "//IGNORE" as leave to lose characters.
  return !name.empty() && name.find("//") == std::string_view::npos &&
         Converter(std::string(name), "UTF-8").isOpen();
}

std::optional<Encoding> Encoding::named(std::string_view name) {
  static std::mutex mutex;
  static std::map<std::string, std::shared_ptr<const CodePage>> pages;
  const std::scoped_lock lock(mutex);
  const auto [entry, isNew] = pages.try_emplace(coboo::upper(name));
  if (isNew && isKnown(name)) {
    entry->second = CodePage::probe(entry->first);
  }
  return entry->second ? std::optional(Encoding(entry->second)) : std::nullopt;
}

const std::string& Encoding::name() const { return page_->name; }

bool Encoding::isUtf8() const { return page_->isUtf8; }

bool Encoding::isSingleByte() const { return page_->isSingleByte; }

std::size_t Encoding::characterSize(std::string_view text) const {
  if (isUtf8()) {
    return std::max<std::size_t>(decodeUtf8(text).size, 1);
  }
  std::size_t size = page_->sizeByLead[byteAt(text, 0)];
  if (size == 2 && page_->digitMeansFourBytes && byteAt(text, 1) <= '9') {
    size = 4;
  }
  // No code page has a trail byte below '0', so a broken character never hides a quote or a space.
  for (std::size_t i = 1; i < size; ++i) {
    if (byteAt(text, i) < '0') {
      return 1;
    }
  }
  return size;
}

std::size_t Encoding::spaceSize(std::string_view text) const {
  for (const std::string& space : page_->spaces) {
    if (!space.empty() && text.starts_with(space)) {
      return space.size();
    }
  }
  return 0;
}

std::string Encoding::upper(std::string_view text) const {
  std::string result(text);
  for (std::size_t i = 0; i < text.size(); i += characterSize(text.substr(i))) {
    result[i] = coboo::upper(text[i]);
  }
  return result;
}

std::optional<std::u16string> Encoding::toUtf16(std::string_view text) const {
  if (std::ranges::all_of(text,
                          [](unsigned char c) { return c < 0x80 && c != '\\' && c != '~'; })) {
    return std::u16string(text.begin(), text.end());
  }
  std::string bytes;
  Converter converter(name(), std::endian::native == std::endian::big ? "UTF-16BE" : "UTF-16LE");
  if (converter.append(text, bytes).status != Converter::Status::Done) {
    return std::nullopt;
  }
  std::u16string result(bytes.size() / 2, u'\0');
  std::memcpy(result.data(), bytes.data(), bytes.size());
  return result;
}

std::string Encoding::toUtf8(std::string_view text) const {
  std::string result;
  std::optional<Converter> converter;
  while (!text.empty()) {
    const std::string_view character = text.substr(0, characterSize(text));
    text.remove_prefix(character.size());
    if (byteAt(character, 0) < 0x80) {
      result += character;
    } else if (isUtf8()) {
      result += character.size() > 1 ? character : kReplacementCharacter;
    } else {
      if (!converter) {
        converter.emplace(name(), "UTF-8");
      }
      if (converter->append(character, result).status != Converter::Status::Done) {
        result += kReplacementCharacter;
      }
    }
  }
  return result;
}

}  // namespace coboo
