#pragma once

#include <functional>
#include <string_view>

#include "lower/data/declarations.hpp"

namespace coboo {

/// The body of a procedure division. It is written before the data division, because only then is
/// it known what data its statements need.
class Procedure {
 public:
  /// Lowers the user's statements.
  explicit Procedure(Context& context);

  /// Whether the context's prologue is in the body already.
  [[nodiscard]] bool hasPrologue() const { return hasPrologue_; }
  /// Adds the statements that run first.
  void addStart(const std::function<void()>& write);
  /// Adds a paragraph that only PERFORM reaches.
  void addParagraph(const std::string& name, const std::function<void()>& write);
  /// Adds the exception handler, if a statement performs it.
  void addHandler();

  /// Writes it all, after the header.
  void write(Writer& out);

 private:
  void lowerSentence(const BoundSentence& sentence);
  void lowerUse(Range sentence);
  void writeSentence(const std::function<void()>& write);
  Writer takeCode();
  void label(Writer& out, std::string_view name) const;

  Context& context_;
  Writer declaratives_;
  Writer start_;
  Writer body_;
  Writer paragraphs_;
  bool hasPrologue_ = false;
  bool hasSections_ = false;
  bool hasParagraphs_ = false;
};

/// Writes a program that has no parameters, and the context's code as its statements.
void writeGeneratedProgram(Context& context, Declarations& declarations, Writer& out,
                           const std::string& name);

/// What a program hands the runtime before anything else.
struct Start {
  std::vector<const DataItem*> roots;  ///< Its static records that may hold references.
  bool keepsTemporaries = false;       ///< Its temporaries are such roots too.
  std::span<const ObjectType* const> expansions;
  std::function<void()> more;  ///< Writes further statements.
  bool always = false;         ///< It starts the runtime even with nothing to hand over.
};
void writeStart(Context& context, const Start& start);
/// The same under a test, so that it runs only once; or nothing, if there is nothing to do.
void writeOnce(Context& context, const Start& start);
/// Makes roots of these records, and of the temporaries if `withTemporaries`, with the function
/// `keep` or `hold`.
void writeRoots(Context& context, std::string_view function,
                const std::vector<const DataItem*>& records, bool withTemporaries);

}  // namespace coboo
