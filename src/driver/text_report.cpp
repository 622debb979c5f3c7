#include <algorithm>

#include "driver/report.hpp"
#include "driver/terminal.hpp"

namespace coboo {
namespace {

constexpr std::string_view kBold = "1";
constexpr std::string_view kRed = "1;31";
constexpr std::string_view kGreen = "1;32";
constexpr std::string_view kMagenta = "1;35";
constexpr std::string_view kCyan = "1;36";

/// Printable, with tabs as spaces, for text that starts after `column` columns.
std::string laidOut(std::string_view text, std::size_t column) {
  constexpr std::size_t kTabStop = 8;
  std::string result;
  for (std::size_t tab = text.find('\t'); tab != std::string_view::npos; tab = text.find('\t')) {
    result += printable(text.substr(0, tab));
    result.append(kTabStop - (column + displayWidth(result)) % kTabStop, ' ');
    text.remove_prefix(tab + 1);
  }
  return result + printable(text);
}

class TextWriter {
 public:
  explicit TextWriter(bool colour) : colour_(colour) {}

  void write(const Message& message) {
    heading(message.place, nameOf(message.severity),
            message.severity == Severity::Error ? kRed : kMagenta,
            fmt::format("{} [{}]", headlineOf(message), infoOf(message.id).name));
    excerpt(message.place);
    for (const Place& copy : message.copiedFrom) heading(copy, "note", kCyan, "copied from here");
    for (const Remark& note : message.notes) {
      heading(note.place.file.empty() ? message.place : note.place, "note", kCyan, note.text);
      excerpt(note.place);
    }
    if (!message.clause.empty()) heading(message.place, "note", kCyan, "see " + message.clause);
  }

  std::string take() { return std::move(text_); }

 private:
  [[nodiscard]] std::string styled(std::string_view style, const std::string& text) const {
    return colour_ ? fmt::format("\x1b[{}m{}\x1b[0m", style, text) : text;
  }

  void heading(const Place& place, std::string_view label, std::string_view style,
               std::string_view text) {
    std::string where = place.file.empty() ? "coboo:" : printable(place.file) + ":";
    for (const std::uint32_t number : {place.line, place.column}) {
      if (number != 0) where += fmt::format("{}:", number);
    }
    text_ += fmt::format("{} {} {}\n", styled(kBold, where),
                         styled(style, fmt::format("{}:", label)), printable(text));
  }

  void excerpt(const Place& place) {
    const std::string before = laidOut(place.before, 0);
    const std::size_t indent = displayWidth(before);
    const std::string marked = laidOut(place.marked, indent);
    const std::size_t width = displayWidth(marked);
    const std::string line = before + marked + laidOut(place.after, indent + width);
    if (line.empty()) return;
    const std::string number = fmt::format("{:5}", place.line);
    text_ += fmt::format("{} | {}\n", number, line);
    if (place.column == 0) return;
    const std::string caret = "^" + std::string(std::max<std::size_t>(width, 1) - 1, '~');
    text_ += fmt::format("{} | {}{}\n", std::string(number.size(), ' '), std::string(indent, ' '),
                         styled(kGreen, caret));
  }

  bool colour_;
  std::string text_;
};

}  // namespace

std::string_view nameOf(Severity severity) {
  return severity == Severity::Error ? "error" : "warning";
}

std::string headlineOf(const Message& message) {
  if (message.suggestion.empty()) return message.text;
  return fmt::format("{}; did you mean '{}'?", message.text, message.suggestion);
}

std::string textReport(std::span<const Message> messages, bool colour) {
  TextWriter writer(colour);
  for (const Message& message : messages) writer.write(message);
  return writer.take();
}

}  // namespace coboo
