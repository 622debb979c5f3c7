// A loop whose test needs statements becomes one endless inline PERFORM that steps and tests at its
// top. Being one loop, it keeps the meaning of the user's EXIT PERFORM and EXIT PERFORM CYCLE.

#include "lower/perform.hpp"

#include "lower/conditions.hpp"
#include "lower/conversion.hpp"
#include "lower/exceptions.hpp"
#include "lower/needs.hpp"
#include "lower/statement.hpp"

namespace coboo {
namespace {

/// VARYING or AFTER; for a plain UNTIL, only the condition.
struct Level {
  Range variable;
  Range from;
  Range by;
  Range until;
};

class Loop {
 public:
  Loop(Context& context, Range phrases) : context_(context), code_(context.code) {
    const Tokens tokens = context.tokens;
    const Index start = tokens.find(phrases, {"VARYING", "UNTIL"});
    testsAfter_ = tokens.contains(phrases.upTo(start), {"AFTER"});
    if (tokens[start].is("UNTIL")) {
      levels_.push_back({.until = phrases.from(start + 1)});
      return;
    }
    for (const Range level : tokens.split(phrases.from(start).skip(1), "AFTER")) {
      const Index until = tokens.find(level, {"UNTIL"});
      const Index by = tokens.find(level.upTo(until), {"BY"});
      const Index from = tokens.find(level.upTo(by), {"FROM"});
      levels_.push_back({level.upTo(from), Range{from, by}.skip(1), Range{by, until}.skip(1),
                         level.from(until).skip(1)});
    }
  }

  void write(const std::function<void()>& writeBody) {
    for (const Level& level : levels_) reset(level);
    const bool plain = !testsAfter_ && levels_.front().variable.empty();
    // The level to test next. It is 0 before the first pass, and after the last.
    state_ = plain ? "" : context_.storage.integer();
    if (!plain) code_.emit("SET {} TO 0", state_);
    context_.storage.declareOnce(code_.text("@never USAGE INDEX VALUE 0"));
    code_.emit("PERFORM UNTIL @never = 1");
    code_.indent();
    if (plain) {
      code_.emit("IF {} EXIT PERFORM END-IF", done(levels_.front()));
    } else {
      testsAfter_ ? writeTestAfter() : writeTestBefore();
    }
    code_.exitLoopIfAbandoned();
    writeBody();
    code_.close("END-PERFORM");
  }

 private:
  std::string done(const Level& level) {
    return context_.tokens[level.until.begin].is("EXIT") ? code_.text("@never = 1")
                                                         : lowerCondition(context_, level.until);
  }

  Operand valueOf(Range range) {
    return evaluate(context_, context_.binder.bind(context_.grammar.operandOrExpression(range)));
  }

  void update(const Level& level, bool reads, const std::function<void(const Operand&)>& write) {
    if (level.variable.empty()) return;
    Completions completions;
    const Value variable =
        context_.binder.bind(context_.grammar.operandOrExpression(level.variable));
    write(evaluateReceiver(context_, variable, reads, completions));
    complete(completions);
  }

  void reset(const Level& level) {
    update(level, false, [&](const Operand& variable) {
      const Operand first = valueOf(level.from);
      first.type.isIndex ? code_.emit("SET {} TO {}", variable.text(), first.text())
                         : move(context_, first, variable);
    });
  }

  void step(const Level& level) {
    update(level, true, [&](const Operand& variable) {
      const std::string by = level.by.empty() ? "1" : valueOf(level.by).text();
      if (variable.type.isIndex) return code_.emit("SET {} UP BY {}", variable.text(), by);
      const abi::Storage storage = variable.type.shape.storage;
      if (variable.type.is(Kind::Numeric) &&
          (storage == abi::Storage::Binary || storage == abi::Storage::BigEndian)) {
        return stepAsCompilerDoes(variable, by);
      }
      code_.emit("ADD {} TO {} END-ADD", by, variable.text());
    });
  }

  /// cobc's ADD cuts a binary item to its picture, but its VARYING does not, and a loop up to the
  /// picture's largest value relies on that. So the step is that of a VARYING with one pass.
  void stepAsCompilerDoes(Operand variable, const std::string& by) {
    variable.temporary = false;
    const Operand present = copyOf(context_, variable);
    const std::string passed = context_.storage.integer();
    code_.emit("SET {} TO 0", passed);
    code_.emit("PERFORM VARYING {} FROM {} BY {} UNTIL {} = 1", variable.text(), present.text(), by,
               passed);
    code_.emit("    SET {} TO 1", passed);
    code_.emit("END-PERFORM");
  }

  void writeTestBefore() {
    code_.emit("IF {} NOT = 0", state_);
    code_.indent();
    step(levels_.back());
    code_.close("END-IF");
    if (levels_.size() == 1) {
      code_.emit("SET {} TO 1", state_);
      return code_.emit("IF {} EXIT PERFORM END-IF", done(levels_.front()));
    }
    code_.emit("IF {0} = 0 SET {0} TO 1 ELSE SET {0} TO {1} END-IF", state_, levels_.size());
    code_.emit("PERFORM UNTIL {0} = 0 OR {0} > {1}", state_, levels_.size());
    code_.indent();
    code_.emit("EVALUATE {}", state_);
    for (std::size_t i = 0; i < levels_.size(); ++i) {
      code_.emit("WHEN {}", i + 1);
      code_.indent();
      code_.emit("SET {} TO {}", state_, i + 2);
      code_.emit("IF {}", done(levels_[i]));
      code_.indent();
      code_.emit("SET {} TO {}", state_, i);
      if (i > 0) {
        step(levels_[i - 1]);
        reset(levels_[i]);
      }
      code_.close("END-IF");
      code_.dedent();
    }
    code_.close("END-EVALUATE", false);
    code_.exitLoopIfAbandoned();
    code_.close("END-PERFORM");
    code_.emit("IF {} = 0 EXIT PERFORM END-IF", state_);
  }

  void writeTestAfter() {
    code_.emit("IF {} NOT = 0", state_);
    code_.indent();
    writeLevelAfter(levels_.size() - 1);
    code_.close("END-IF");
    code_.emit("SET {} TO 1", state_);
  }

  void writeLevelAfter(std::size_t i) {
    code_.emit("IF {}", done(levels_[i]));
    code_.indent();
    i == 0 ? code_.emit("EXIT PERFORM") : writeLevelAfter(i - 1);
    code_.dedent();
    code_.emit("ELSE");
    code_.indent();
    step(levels_[i]);
    for (std::size_t inner = i + 1; inner < levels_.size(); ++inner) reset(levels_[inner]);
    code_.close("END-IF");
  }

  Context& context_;
  Code& code_;
  std::vector<Level> levels_;
  bool testsAfter_ = false;
  std::string state_;
};

}  // namespace

Range performOperands(const Context& context, const Statement& statement) {
  Range rest = statement.operands();
  if (!statement.branches.empty()) return rest;
  rest = rest.skip(1);
  while (!rest.empty() && isAny(context.tokens[rest.begin], {"OF", "IN", "THRU", "THROUGH"}))
    rest = rest.skip(2);
  return rest;
}

void lowerPerform(Context& context, const Statement& statement) {
  Code& code = context.code;
  const Range phrases = performOperands(context, statement);
  const bool isInline = !statement.branches.empty();
  const auto writeBody = [&] {
    if (isInline) {
      context.afterGenerated = true;
      return writeStatements(context, statement.branches.front().body);
    }
    code.emit("{}", context.tokens.spelling(statement.head.upTo(phrases.begin)));
    writeUnwinding(context);
  };
  if (phrases.empty()) return writeBody();
  if (context.tokens.split(phrases, "AFTER").size() > kMaxNesting) {
    context.model.diagnostics.report(Diag::NestingLimit, context.tokens.span(phrases),
                                     "AFTER phrases", kMaxNesting);
    return;
  }
  if (context.tokens.contains(phrases, {"UNTIL"}) && (needsOf(context, phrases) & kLowering) != 0) {
    return Loop(context, phrases).write(writeBody);
  }
  code.emit("PERFORM {}", rewrite(context, phrases));
  code.indent();
  writeBody();
  code.close("END-PERFORM");
}

}  // namespace coboo
