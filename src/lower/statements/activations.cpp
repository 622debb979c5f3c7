#include "lower/statements/activations.hpp"

#include "lower/data/spelling.hpp"
#include "lower/operands/conversion.hpp"
#include "lower/operands/handlers.hpp"
#include "lower/statements/ordinary.hpp"

namespace coboo {
namespace {

using Form = Value::Form;

/// The result is stored before a raised object is handled, and not at all after a failure.
void writeWithResult(Context& context, MethodCall& call, const Value& receiver) {
  Code& code = context.code;
  Completions completions;
  const Operand target = evaluateReceiver(context, receiver, completions);
  if (completions.empty() && call.canStoreIn(target, receiver.use.checksClass))
    return call.writeStoringIn(target, receiver.use.checksClass);
  const Operand result = call.writeUntested(target);
  if (receiver.use.checksClass) writeClassCheck(context, result, target.type);
  code.emit("IF @status NOT = {}", context.storage.constant("failed", COBOO_FAILED));
  code.indent();
  move(context, result, target);
  // Setting a property is an invocation of its own, and needs the frame.
  if (!receiver.is(Form::Property)) complete(completions);
  code.close("END-IF");
  checkStatus(context);
  complete(completions);
}

void writeExceptionPhrases(Context& context, const Branches& branches) {
  Code& code = context.code;
  const StatementState& state = context.statement;
  code.endGuards();
  std::string flag = state.hasPhrase ? code.abandonFlag() : state.exceptionFlag;
  if (flag.empty()) flag = context.storage.integer();
  code.emit("IF {} NOT = 0", flag);
  code.indent();
  code.emit("SET {} TO 0", flag);
  if (const BoundBranch* failure = branches.statement().find(Branch::Kind::On))
    branches.writeStatementsOf(*failure);
  if (const BoundBranch* success = branches.statement().find(Branch::Kind::NotOn)) {
    code.dedent();
    code.emit("ELSE");
    branches.write(success);
  }
  code.close("END-IF");
}

std::string argumentsOf(Context& context, const bound::Call& call) {
  return textOf(context, call.arguments, [&](const Value& value) -> std::string {
    // The collector cannot see cobc's own copy of a reference, and its copy of an ANY LENGTH
    // item would have the largest size.
    const bool copies = value.use.isCopiedByCall && value.is(Form::Data) &&
                        (value.type.is(Kind::Object) || !context.sizeItemOf(*value.item).empty());
    return copies ? copyOf(context, evaluate(context, value)).text() : "";
  });
}

std::string resultOf(Context& context, const bound::Call& call, Ending& ending) {
  Code& code = context.code;
  return textOf(context, call.result, [&](const Value& value) -> std::string {
    const bool isReference = value.type.is(Kind::Object);
    if (!value.is(Form::Property) && !isReference) return {};
    Completions completions;
    const Operand receiver = evaluateReceiver(context, value, completions);
    if (isReference) {
      ending.onSuccess.emplace_back([&context, receiver] {
        context.code.emit("SET {} TO {}", receiver.text(), context.returnedReference());
      });
      code.emit("SET {} TO NULL", context.returnedReference());
    }
    std::ranges::move(completions, std::back_inserter(ending.onSuccess));
    return isReference ? code.noResult() : receiver.text();
  });
}

/// Puts what is raised in the frame, and gives the site.
SiteText prepareRaise(Context& context, const bound::Raise& raise) {
  if (raise.object) {
    context.code.emit("SET @reference TO {}", evaluate(context, *raise.object).text());
    return context.place();
  }
  return raise.condition.empty() ? context.place().flag("last")
                                 : context.place().field("raise", raise.condition);
}

}  // namespace

void lower(Context& context, const Branches& branches, const bound::Invoke& invoke) {
  context.statement.hasPhrase = branches.statement().find(Branch::Kind::On) != nullptr;
  context.statement.notesExceptions = branches.statement().find(Branch::Kind::NotOn) != nullptr;
  MethodCall call = prepareCall(context, *invoke.invocation);
  if (invoke.result) {
    writeWithResult(context, call, *invoke.result);
  } else {
    call.write();
  }
  if (!branches.empty()) writeExceptionPhrases(context, branches);
}

void lower(Context& context, const Branches& branches, const bound::Call& call) {
  Code& code = context.code;
  Ending ending;
  std::string head = textOf(context, call.program, [&](const Value& value) {
    return convertedIfNational(context, value);
  });
  const std::string arguments = argumentsOf(context, call);
  const std::string result = resultOf(context, call, ending);
  // A program that returns a reference has lost its RETURNING phrase, which the compiler must not
  // notice. So it does not get to see the program's name.
  const auto isReference = [](const Value& value) { return value.type.is(Kind::Object); };
  if (call.isInSameFile && context.target.has(Quirk::ChecksResultOfKnownProgram) &&
      std::ranges::any_of(call.result.operands, isReference)) {
    const Range written = call.program.range;
    const Constant name{.bytes = nameText(context.tokens[written.begin + 1])};
    head = fmt::format("{} {}", branches.verb(), materialize(context, literalOperand(name)).name);
    appendSpelling(context, head, written, written.skip(2));
  }
  for (const std::string* phrase : {&arguments, &result}) {
    if (!phrase->empty()) head += ' ' + *phrase;
  }
  if (call.isWatched) {
    const std::string site = context.storage.site(context.place());
    writeCallDepth(context);
    code.call("before_call", code.text("@frame"));
    // The result is stored before the exception is raised.
    ending.last.emplace_back([&, site] {
      writeCallDepth(context);
      code.call("after_call", code.text("@frame {}", site));
      checkStatus(context);
    });
  }
  branches.finish(head, std::move(ending));
}

void lower(Context& context, const Branches& /*branches*/, const bound::Entry& entry) {
  // Control may also fall into it from above.
  if (context.writeEpilogue) context.writeEpilogue();
  context.code.emit("{}", textOf(context, entry.head));
  if (context.writePrologue) context.writePrologue();
}

void lower(Context& context, const Branches& /*branches*/, const bound::Leave& leave) {
  const std::string status = leave.status.range.empty() ? "" : " " + textOf(context, leave.status);
  if (leave.raising) {
    writeRaiseInInvoker(context, prepareRaise(context, *leave.raising));
    checkStatus(context);
  }
  if (context.writeEpilogue) context.writeEpilogue();
  const bool inMethod = context.element.isMethod();
  context.code.emit("{}{}", inMethod ? "GOBACK" : context.tokens.spelling(leave.verb), status);
  // In a main program, EXIT PROGRAM does nothing.
  if (!inMethod && context.writeEpilogue && context.tokens[leave.verb.end - 1].is("PROGRAM"))
    context.writePrologue();
}

void lower(Context& context, const Branches& /*branches*/, const bound::Raise& raise) {
  const std::string site = context.storage.site(prepareRaise(context, raise));
  context.code.call("raise", context.code.text("@frame {}", site));
  checkStatus(context);
}

void lower(Context& context, const Branches& /*branches*/, const bound::Resume& resume) {
  writeResume(context, resume);
}

}  // namespace coboo
