#include "driver/message.hpp"

#include <algorithm>

namespace coboo {
namespace {

/// The most characters shown on each side of a place, and in it.
constexpr std::size_t kContext = 160;

/// The bytes in the first `count` characters of `text`.
std::size_t bytesOf(std::string_view text, std::size_t count, const Encoding& encoding) {
  std::size_t size = 0;
  for (; count > 0 && size < text.size(); --count) {
    size += encoding.characterSize(text.substr(size));
  }
  return std::min(size, text.size());
}

std::uint32_t charactersIn(std::string_view text, const Encoding& encoding) {
  std::uint32_t count = 0;
  for (std::size_t at = 0; at < text.size(); at += encoding.characterSize(text.substr(at))) ++count;
  return count;
}

Place placeOf(Span span, const SourceManager& sources) {
  if (!span.start.valid()) return {};
  const Position position = sources.position(span.start);
  const Encoding& encoding = sources.encoding(span.start.buffer);
  const std::string_view line = sources.lineText(span.start);
  const std::size_t preceding = position.column - 1;
  const std::size_t from = bytesOf(line, preceding - std::min(preceding, kContext), encoding);
  const std::size_t start =
      from + bytesOf(line.substr(from), std::min(preceding, kContext), encoding);
  const std::string_view rest = line.substr(start);
  const std::string_view shown = rest.substr(0, bytesOf(rest, kContext, encoding));
  const std::string_view marked = shown.substr(0, span.length);
  return {
      .file = std::string(position.file),
      .line = position.line,
      .column = position.column,
      .endColumn = position.column + charactersIn(rest.substr(0, span.length), encoding),
      .before = (from > 0 ? "..." : "") + encoding.toUtf8(line.substr(from, start - from)),
      .marked = encoding.toUtf8(marked),
      .after = encoding.toUtf8(shown.substr(marked.size())) + (shown == rest ? "" : "..."),
  };
}

/// The location, and then each COPY statement that leads to it.
std::vector<Location> chainOf(Location location, const SourceManager& sources) {
  std::vector<Location> chain;
  for (; location.valid(); location = sources.includedFrom(location.buffer)) {
    chain.push_back(location);
  }
  return chain;
}

/// Compares in the order in which a reader of the expanded source meets the places.
auto orderOf(Location location, BufferId own, const SourceManager& sources) {
  const std::vector<Location> chain = chainOf(location, sources);
  const bool elsewhere = !chain.empty() && chain.back().buffer != own;
  std::vector<std::uint32_t> offsets(chain.size());
  std::ranges::transform(chain, offsets.rbegin(), &Location::offset);
  return std::pair(elsewhere ? sources.path(chain.back().buffer) : "", std::move(offsets));
}

/// The preprocessor quotes the source in its own encoding, and the later phases in UTF-8.
std::string inUtf8(const std::string& text, const Encoding& encoding) {
  return Encoding().toUtf16(text) ? text : encoding.toUtf8(text);
}

std::string clauseOf(const Diagnostic& diagnostic) {
  if (diagnostic.rule.empty()) return std::string(infoOf(diagnostic.id).clause);
  return fmt::format("ISO/IEC 1989:2023, {}", diagnostic.rule);
}

Message resolve(const Diagnostic& diagnostic, bool strict, const SourceManager& sources) {
  const Location location = diagnostic.location;
  const Encoding utf8;
  const Encoding& encoding = location.valid() ? sources.encoding(location.buffer) : utf8;
  Message message{.id = diagnostic.id,
                  .severity = diagnostic.severity,
                  .place = placeOf({location, diagnostic.length}, sources),
                  .text = inUtf8(diagnostic.text, encoding),
                  .suggestion = inUtf8(diagnostic.suggestion, encoding),
                  .clause = strict ? clauseOf(diagnostic) : ""};
  message.copiedFrom = copyStatementsOf(location, sources);
  for (const Note& note : diagnostic.notes) {
    message.notes.push_back({placeOf({note.location, 0}, sources), inUtf8(note.text, encoding)});
  }
  return message;
}

}  // namespace

Place lineOf(Location location, const SourceManager& sources) {
  Place place = placeOf({location, 0}, sources);
  place.column = place.endColumn = 0;
  return place;
}

std::vector<Place> copyStatementsOf(Location location, const SourceManager& sources) {
  std::vector<Place> places;
  for (const Location copy : chainOf(location, sources)) {
    if (copy != location) places.push_back(placeOf({copy, 0}, sources));
  }
  return places;
}

void MessageList::add(const Unit& unit) {
  const BufferId own = unit.stream().buffer;
  using Entry = std::pair<decltype(orderOf({}, own, sources_)), const Diagnostic*>;
  std::vector<Entry> entries;
  const auto enter = [&](const Diagnostic& diagnostic) {
    entries.emplace_back(orderOf(diagnostic.location, own, sources_), &diagnostic);
  };
  std::ranges::for_each(unit.diagnostics.all(), enter);
  std::ranges::for_each(unit.adopted, enter);
  std::ranges::stable_sort(entries, {}, &Entry::first);
  for (const auto& [order, diagnostic] : entries) {
    Message message = resolve(*diagnostic, unit.diagnostics.policy().strict, sources_);
    const Place& place = message.place;
    if (seen_.emplace(place.file, place.line, place.column, message.id, message.text).second) {
      messages_.push_back(std::move(message));
    }
  }
}

void MessageList::add(const SourceError& error) {
  messages_.push_back({
      .id = Diag::UnreadableSource,
      .place = {std::string(error.file()), std::max(error.line(), 1U), 1, 1},
      .text = std::string(error.text()),
  });
}

bool MessageList::hasErrors() const {
  return std::ranges::find(messages_, Severity::Error, &Message::severity) != messages_.end();
}

}  // namespace coboo
