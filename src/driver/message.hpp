#pragma once

#include <cstdint>
#include <set>
#include <string>
#include <tuple>
#include <vector>

#include "driver/unit.hpp"

namespace coboo {

struct Place {
  std::string file;          ///< Empty for no place.
  std::uint32_t line = 0;    ///< Zero for the whole file.
  std::uint32_t column = 0;  ///< In characters, from 1. Zero for the whole line.
  std::uint32_t endColumn = 0;

  /// The source line, cut short if it is long, around the text that is meant.
  std::string before;
  std::string marked;
  std::string after;
};

struct Remark {
  Place place;
  std::string text;
};

/// A diagnostic in the form that every report needs: with lines and columns, and in UTF-8.
struct Message {
  Diag id{};
  Severity severity = Severity::Error;
  Place place;
  std::string text;
  std::string suggestion;
  std::string clause;             ///< Only under --strict.
  std::vector<Place> copiedFrom;  ///< The COPY statements that lead here, innermost first.
  std::vector<Remark> notes;
};

/// The whole line that holds the location.
Place lineOf(Location location, const SourceManager& sources);
/// The COPY statements that lead to the location, innermost first.
std::vector<Place> copyStatementsOf(Location location, const SourceManager& sources);

/// The messages of a run. One that several inputs meet is kept once.
class MessageList {
 public:
  explicit MessageList(const SourceManager& sources) : sources_(sources) {}

  /// Adds one input's diagnostics in source order: those in it and its copybooks first.
  void add(const Unit& unit);
  /// Adds why a file's content cannot be read as text.
  void add(const SourceError& error);

  [[nodiscard]] const std::vector<Message>& all() const { return messages_; }
  [[nodiscard]] bool hasErrors() const;

 private:
  const SourceManager& sources_;
  std::vector<Message> messages_;
  std::set<std::tuple<std::string, std::uint32_t, std::uint32_t, Diag, std::string>> seen_;
};

}  // namespace coboo
