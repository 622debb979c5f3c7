#pragma once

#include <fmt/core.h>

#include <string>
#include <utility>
#include <vector>

#include "emit/writer.hpp"

namespace coboo {

/// Writes generated entries and statements. In a format string, `@` is the prefix of generated
/// names.
///
/// After a handled failure the rest of a statement must not run. `abandonIf` arranges that by
/// putting whatever follows, in this block and the enclosing ones, under a test of a flag.
class Code {
 public:
  Code(Writer writer, std::string prefix) : out(std::move(writer)), prefix_(std::move(prefix)) {}

  Writer out;

  template <typename... Args>
  [[nodiscard]] std::string text(fmt::format_string<Args...> format, Args&&... args) const {
    return fmt::vformat(withPrefix(format), fmt::make_format_args(args...));
  }

  /// A line that cobc is to report at the user's statement. Even one of generated text alone: under
  /// -debug, cobc notes a statement's line only where it differs from that of the one before.
  template <typename... Args>
  void emit(fmt::format_string<Args...> format, Args&&... args) {
    write(text(format, std::forward<Args>(args)...));
  }
  /// A line in area A.
  template <typename... Args>
  void header(fmt::format_string<Args...> format, Args&&... args) {
    out.line(kAreaA, text(format, std::forward<Args>(args)...));
  }
  /// Explains the statement that follows.
  void comment(std::string_view text);
  /// Calls a function of the runtime, leaving RETURN-CODE alone.
  void call(std::string_view function, std::string_view operands);
  /// Calls a function of the runtime that gives a pointer.
  void callForPointer(std::string_view function, std::string_view operands,
                      std::string_view pointer);
  /// The text of the statement that `call` writes.
  [[nodiscard]] std::string callText(std::string_view function, std::string_view operands) const;
  /// What follows RETURNING in a CALL that wants no result and must leave RETURN-CODE alone.
  [[nodiscard]] std::string noResult() const;
  /// Declares the item that `noResult` names, if it names one.
  void declareNoResult();

  /// The line just written opens a block.
  void indent();
  /// Ends a block, so that ELSE or WHEN can follow.
  void dedent();
  /// Ends the block, unless `dedent` has, and the statement that it is in.
  void close(std::string_view terminator, bool blockIsOpen = true);

  /// What `beginStatement` put aside.
  struct Saved {
    Location origin;
    int indent = kAreaB;
    std::size_t base = 0;
    std::string flag;
    /// Depths of the open blocks in which the statement may have been abandoned.
    std::vector<std::size_t> tainted;
  };
  /// Starts on a statement of the user's, at its indentation.
  Saved beginStatement(Location origin, int indent);
  /// Lets what follows run again whether or not the statement was abandoned.
  void endGuards();
  void endStatement(Saved outer);
  /// Must come before text of the user's is written straight to `out`.
  void beforeStatement();
  void abandonIf(const std::string& flag);
  /// Leaves the innermost loop if the statement was abandoned.
  void exitLoopIfAbandoned();
  /// The flag of the current statement; empty if nothing abandons it so far.
  [[nodiscard]] const std::string& abandonFlag() const { return statement_.flag; }
  /// Gives the origin that it replaces.
  Location setOrigin(Location origin) { return std::exchange(statement_.origin, origin); }
  /// Whether a generated block is open, so that nothing may be left for a period to close.
  [[nodiscard]] bool inBlock() const { return !blocks_.empty(); }
  [[nodiscard]] int indentation() const;

 private:
  struct Block {
    bool isGuard = false;
    bool empty = true;
  };

  [[nodiscard]] std::string withPrefix(fmt::string_view format) const;
  void write(const std::string& line, Writer::Words words = Writer::Words::Users);
  bool closeGuards();

  std::string prefix_;
  Saved statement_;
  std::vector<Block> blocks_;
  bool guardPending_ = false;
};

}  // namespace coboo
