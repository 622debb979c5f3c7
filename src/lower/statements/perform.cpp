// A loop whose test needs statements becomes one endless inline PERFORM that steps and tests at its
// top. Being one loop, it keeps the meaning of the user's EXIT PERFORM and EXIT PERFORM CYCLE.

#include "lower/statements/perform.hpp"

#include "lower/operands/conditions.hpp"
#include "lower/operands/conversion.hpp"
#include "lower/operands/handlers.hpp"

namespace coboo {
namespace {

using Level = bound::Loop::Level;

class LoopWriter {
 public:
  LoopWriter(Context& context, const bound::Loop& loop)
      : context_(context),
        code_(context.code),
        levels_(loop.levels),
        testsAfter_(loop.testsAfter) {}

  void write(const std::function<void()>& writeBody) {
    for (const Level& level : levels_) reset(level);
    const bool plain = !testsAfter_ && !levels_.front().varying;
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
    return level.until ? lowerCondition(context_, *level.until) : code_.text("@never = 1");
  }

  void store(const Value& variable, const std::function<void(const Operand&)>& write) {
    Completions completions;
    write(evaluateReceiver(context_, variable, completions));
    complete(completions);
  }

  void reset(const Level& level) {
    if (!level.varying) return;
    store(level.varying->initialized, [&](const Operand& variable) {
      const Operand first = evaluate(context_, level.varying->first);
      first.type.isIndex ? code_.emit("SET {} TO {}", variable.text(), first.text())
                         : move(context_, first, variable);
    });
  }

  void step(const Level& level) {
    if (!level.varying) return;
    store(level.varying->stepped, [&](const Operand& variable) {
      const std::optional<Value>& amount = level.varying->step;
      const std::string by = amount ? evaluate(context_, *amount).text() : "1";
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
    code_.comment("A VARYING of one pass steps the item as the loop's own would. ADD would not.");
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
  const std::vector<Level>& levels_;
  bool testsAfter_;
  std::string state_;
};

void writeBody(Context& context, const Branches& branches, Range procedures) {
  const std::vector<BoundBranch>& inlined = branches.statement().branches;
  if (!inlined.empty()) return branches.writeStatementsOf(inlined.front());
  context.code.emit("{}", context.tokens.spelling(procedures));
  writeUnwinding(context);
}

}  // namespace

void lower(Context& context, const Branches& branches, const bound::Perform& perform) {
  if (perform.phrases.range.empty()) return writeBody(context, branches, perform.procedures);
  context.code.emit("PERFORM {}", textOf(context, perform.phrases));
  context.code.indent();
  writeBody(context, branches, perform.procedures);
  context.code.close("END-PERFORM");
}

void lower(Context& context, const Branches& branches, const bound::Loop& loop) {
  LoopWriter(context, loop).write([&] { writeBody(context, branches, loop.procedures); });
}

}  // namespace coboo
