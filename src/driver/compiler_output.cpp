#include "driver/compiler_output.hpp"

#include <algorithm>
#include <array>
#include <optional>

#include "driver/files.hpp"
#include "syntax/literal.hpp"

namespace coboo {
namespace {

using Kind = ToolLine::Kind;
constexpr std::size_t kAbsent = std::string_view::npos;
constexpr std::string_view kDigits = "0123456789";

struct Label {
  std::string_view text;
  Kind kind;
};

/// GnuCOBOL 1 writes its labels with a capital.
constexpr auto kLabels = std::to_array<Label>({
    {"error: ", Kind::Error},
    {"Error: ", Kind::Error},
    {"fatal error: ", Kind::Error},
    {"warning: ", Kind::Warning},
    {"Warning: ", Kind::Warning},
    {"note: ", Kind::Note},
});
constexpr auto kContexts = std::to_array<std::string_view>(
    {"in paragraph '", "in section '", "in function ", "at top level"});

std::uint32_t numberOf(std::string_view digits) {
  return static_cast<std::uint32_t>(integerOf(digits).value_or(0));
}

/// Takes `:12` off the end of a place, or `: 12` as GnuCOBOL 2.2 writes it.
std::optional<std::uint32_t> takeNumber(std::string_view& place) {
  const std::size_t digits = place.find_last_not_of(kDigits) + 1;
  if (digits == place.size()) return std::nullopt;
  const std::string_view before = place.substr(0, digits);
  if (!before.ends_with(':') && !before.ends_with(": ")) return std::nullopt;
  const std::uint32_t number = numberOf(place.substr(digits));
  place = before.substr(0, before.rfind(':'));
  return number;
}

/// `colon` is where the place ends, and `text` where the label does.
ToolLine split(std::string_view line, Kind kind, std::size_t colon, std::size_t text) {
  std::string_view place = line.substr(0, colon);
  const std::uint32_t last = takeNumber(place).value_or(0);
  // The C compiler gives a column too.
  const std::uint32_t number = takeNumber(place).value_or(last);
  return {.kind = kind,
          .file = std::string(place),
          .line = number,
          .heading = std::string(line.substr(0, text)),
          .text = std::string(line.substr(text))};
}

ToolLine parseLine(std::string_view line) {
  std::optional<ToolLine> unlabelled;
  // A file's name may hold a colon, so each is tried.
  for (std::size_t at = line.find(": "); at != kAbsent; at = line.find(": ", at + 1)) {
    const std::string_view rest = line.substr(at + 2);
    for (const Label& label : kLabels) {
      if (rest.starts_with(label.text))
        return split(line, label.kind, at, at + 2 + label.text.size());
    }
    for (const std::string_view context : kContexts) {
      if (sameName(rest.substr(0, context.size()), context))
        return split(line, Kind::Context, at, at + 2);
    }
    if (std::string_view place = line.substr(0, at); !unlabelled && takeNumber(place)) {
      unlabelled = split(line, Kind::Other, at, at + 2);
    }
  }
  return unlabelled.value_or(ToolLine{.text = std::string(line)});
}

}  // namespace

ExcerptLine parseExcerptLine(std::string_view line) {
  const std::size_t digits = std::min(line.find_first_not_of(' '), line.size());
  const std::size_t end = std::min(line.find_first_not_of(kDigits, digits), line.size());
  const std::string_view rest = line.substr(end);
  if (end == digits || (!rest.starts_with(" |") && !rest.starts_with(" >"))) return {0, line};
  return {numberOf(line.substr(digits, end - digits)), rest.substr(2)};
}

std::vector<ToolLine> parseToolOutput(std::string_view output) {
  std::vector<ToolLine> lines;
  for (std::string& text : splitList(output, "\n")) {
    if (!lines.empty() && lines.back().line != 0 &&
        (text.starts_with(' ') || parseExcerptLine(text).number != 0)) {
      lines.back().excerpt.push_back(std::move(text));
      continue;
    }
    ToolLine line = parseLine(text);
    // Before GnuCOBOL 3 a note has the label of the message that it belongs to.
    if (!lines.empty() && line.line != 0 && line.text.find(" defined here") != kAbsent) {
      line.kind = Kind::Note;
    }
    lines.push_back(std::move(line));
  }
  return lines;
}

}  // namespace coboo
