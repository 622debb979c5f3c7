#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "emit/output_options.hpp"
#include "source/source_manager.hpp"

namespace coboo {

/// Indentation of headers and of everything else, as reference format's two areas have it.
inline constexpr int kAreaA = 0;
inline constexpr int kAreaB = 4;

/// A literal of these bytes: hexadecimal if `asHex`, or unless they are all printable. COBOL has no
/// empty literal, so no bytes give a space.
std::string alphanumericLiteral(std::string_view bytes, bool asHex = false);

/// The one place where COBOL text is laid out. It wraps lines and literals for the output format,
/// and keeps cobc's idea of the current line in step with the user's source.
class Writer {
 public:
  Writer(const SourceManager& sources, const OutputOptions& options, const Encoding& encoding)
      : sources_(&sources), options_(&options), encoding_(&encoding) {}

  /// Whose words a line has, which decides how it is broken if it is too long.
  enum class Words : std::uint8_t {
    Users,      ///< Each part gets a marker, so that an error in it has its right line.
    Generated,  ///< There can be no error in them.
    Foreign,    ///< Another language's. It is broken only where the compiler could not read it.
  };

  /// An empty writer with the same settings, for text that is placed later.
  [[nodiscard]] Writer fork() const { return {*sources_, *options_, *encoding_}; }

  [[nodiscard]] const Target& target() const { return options_->target; }

  /// Starts a file with what tells the compiler its reference format.
  void beginFile();
  /// Starts a line. With an origin, cobc will report errors in it there.
  void line(int indent, std::string_view text, Location origin = {}, Words words = Words::Users);
  /// Writes an EXEC block. It is another language's, so its lines stay as they are.
  void foreignLines(int indent, std::string_view text, Location origin);
  /// Adds to the open line; if there is none, starts one.
  void add(std::string_view text, int spaces);
  [[nodiscard]] bool lineIsOpen() const { return open_; }
  void endLine();
  void blankLine();

  void comment(int indent, std::string_view text, Location origin = {});
  /// Ends the open line with a comment.
  void trailingComment(std::string_view text);
  void directive(std::string_view text);

  void append(Writer&& other);
  [[nodiscard]] bool empty() const { return text_.empty() && pieces_.empty() && !open_; }
  std::string take();

 private:
  [[nodiscard]] bool fixed() const { return options_->format == OutputFormat::Fixed; }
  [[nodiscard]] std::size_t width() const;
  /// Writes a marker if one is needed before the text that is `next`. A comment needs none.
  void moveTo(Location origin, std::optional<std::string_view> next);
  void physicalLine(char indicator, std::size_t indent, std::string_view text);
  void wrap(std::size_t indent, std::string_view text);
  void noteLastWord(std::string_view text);
  void splitLiteral(std::size_t indent, std::string_view word);
  /// The most bytes, up to `limit`, that end between two characters.
  [[nodiscard]] std::size_t wholeCharacters(std::string_view text, std::size_t limit) const;

  const SourceManager* sources_;
  const OutputOptions* options_;
  const Encoding* encoding_;
  /// The text so far is these, then `text_`. In pieces it need not be copied as it grows.
  std::vector<std::string> pieces_;
  std::string text_;
  std::string pending_;
  std::size_t indent_ = 0;
  bool open_ = false;
  Words words_ = Words::Users;
  bool lineHasOrigin_ = false;
  std::string lastWord_;  ///< Or its end, if it is longer than any keyword that matters.
  /// Where cobc takes the next line to be.
  BufferId buffer_ = 0;
  std::uint32_t nextLine_ = 0;
  /// The last origin, which the lines of a rewritten statement repeat, with its line and marker.
  Location origin_;
  std::uint32_t originLine_ = 0;
  std::string marker_;
};

}  // namespace coboo
