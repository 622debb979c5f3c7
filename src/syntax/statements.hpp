#pragma once

// The boundaries and nesting of statements. What is inside a statement stays tokens.

#include <cstdint>
#include <functional>
#include <string_view>
#include <vector>

#include "syntax/tokens.hpp"

namespace coboo {

enum class Verb : std::uint8_t {
  Accept,
  Add,
  Allocate,
  Call,
  Close,
  Compute,
  Delete,
  Display,
  Divide,
  Entry,
  Evaluate,
  Exec,
  Exit,
  Free,
  Go,
  Goback,
  If,
  Initialize,
  Inspect,
  Invoke,
  Move,
  Multiply,
  Open,
  Perform,
  Raise,
  Read,
  Release,
  Resume,
  Return,
  Rewrite,
  Search,
  Set,
  Sort,  ///< And MERGE.
  Start,
  String,
  Subtract,
  Unlock,
  Unstring,
  Use,
  Write,
  Other,
  Stray,  ///< Text that starts no statement, left for the compiler to judge.
};

struct Statement;

struct Branch {
  enum class Kind : std::uint8_t {
    Body,  ///< Of an IF or an inline PERFORM. Its head is empty.
    Else,
    When,
    On,     ///< AT END, ON SIZE ERROR, INVALID KEY and the like.
    NotOn,  ///< Their opposites.
  };
  Kind kind = Kind::Body;
  Range head;
  std::vector<Statement> body;
};

struct Statement {
  Verb verb = Verb::Other;
  Range range;
  Range head;  ///< From the verb to the first branch.
  std::vector<Branch> branches;
  bool terminated = false;  ///< The range ends with its END-verb.

  /// The head without the verb.
  [[nodiscard]] Range operands() const { return head.skip(1); }
  [[nodiscard]] const Branch* find(Branch::Kind kind) const {
    const auto found = std::ranges::find(branches, kind, &Branch::kind);
    return found == branches.end() ? nullptr : &*found;
  }
};

/// What stands between two periods of a procedure division.
struct Sentence {
  enum class Kind : std::uint8_t { Statements, Paragraph, Section, Declaratives, EndDeclaratives };
  Kind kind = Kind::Statements;
  Range range;  ///< Without its period.
};

class StatementScanner {
 public:
  /// `isName` tells a word that the program declares, which is then no verb in a newer standard.
  StatementScanner(Tokens tokens, Diagnostics& diagnostics,
                   std::function<bool(std::string_view)> isName);

  /// Takes the first sentence, and its period, off `rest`.
  [[nodiscard]] Sentence takeSentence(Range& rest) const;
  std::vector<Statement> scan(Range sentence);
  [[nodiscard]] bool startsStatement(Index at) const { return verbAt(at) != nullptr; }

 private:
  struct VerbInfo;
  struct Phrase {
    unsigned family = 0;
    bool negated = false;
    Index end = 0;
  };
  struct Enclosing {
    const VerbInfo* verb;
    const Statement* statement;
  };

  [[nodiscard]] const VerbInfo* verbAt(Index at) const;
  [[nodiscard]] bool isTerminator(Index at) const;
  [[nodiscard]] bool terminates(Index at, const Statement& statement) const;
  [[nodiscard]] Phrase phraseAt(Index at) const;
  [[nodiscard]] bool isInlinePerform(Range head) const;
  [[nodiscard]] bool takes(const VerbInfo& verb, const Statement& statement, Phrase phrase) const;
  [[nodiscard]] bool yieldsToEnclosing(const Statement& statement, Phrase phrase) const;
  void skipOperands(bool keepWhen = false);
  std::vector<Statement> scanList();
  Statement scanStatement(const VerbInfo& verb);
  void scanBranches(const VerbInfo& verb, Statement& statement);
  void addBranch(Statement& statement, Branch::Kind kind, Index headBegin);

  Tokens tokens_;
  Diagnostics& diagnostics_;
  std::function<bool(std::string_view)> isName_;
  Index at_ = 0;
  Index end_ = 0;
  std::vector<Enclosing> enclosing_;
};

}  // namespace coboo
