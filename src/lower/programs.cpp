#include "lower/programs.hpp"

#include "lower/based.hpp"
#include "lower/conversion.hpp"
#include "lower/exceptions.hpp"
#include "lower/needs.hpp"
#include "lower/ordinary.hpp"
#include "lower/statement.hpp"

namespace coboo {
namespace {

using Form = Value::Form;

void writeAllocated(Context& context, const std::string& address, const std::string& size) {
  const Operand pointer = context.temporary(pointerType());
  context.code.emit("SET {} TO {}", pointer.name, address);
  if (size.empty()) return context.code.call("freed", "BY VALUE " + pointer.name);
  const std::string count = context.storage.integer();
  context.code.emit("COMPUTE {} = {} END-COMPUTE", count, size);
  context.code.call("allocated", fmt::format("BY VALUE {} {}", pointer.name, count));
}

/// Whether the last BY phrase among these tokens is CONTENT or VALUE.
bool isCopiedByCall(Tokens tokens, Range before) {
  for (Index at = before.end; at > before.begin; --at) {
    if (isAny(tokens[at - 1], {"REFERENCE", "CONTENT", "VALUE"}))
      return !tokens[at - 1].is("REFERENCE");
  }
  return false;
}

bool definesProgram(std::span<const SourceUnit> units, Tokens tokens, const Token& literal) {
  return literal.kind == TokenKind::Literal &&
         std::ranges::any_of(units, [&](const SourceUnit& unit) {
           const auto isNamed = [&](Index name) {
             return nameText(tokens[name]) == nameText(literal);
           };
           return unit.kind == UnitKind::Program &&
                  (isNamed(unit.header.name) || isNamed(unit.header.external) ||
                   definesProgram(unit.children, tokens, literal));
         });
}

}  // namespace

bool isRewrittenReturn(const Context& context, const Statement& statement) {
  const Token& second = context.tokens[statement.head.begin + 1];
  if (statement.verb == Verb::Exit &&
      (statement.head.size() < 2 || !isAny(second, {"METHOD", "PROGRAM", "FUNCTION"}))) {
    return false;
  }
  return context.writeEpilogue ||
         (statement.verb == Verb::Exit && (context.inMethod() || second.is("METHOD"))) ||
         context.tokens.contains(statement.head, {"RAISING"}) ||
         (needsOf(context, statement.head) & kRewriting) != 0;
}

void lowerReturn(Context& context, const Statement& statement) {
  const Tokens tokens = context.tokens;
  const Range verb = {statement.head.begin,
                      statement.head.begin + (statement.verb == Verb::Exit ? 2 : 1)};
  if (tokens[verb.end - 1].is("METHOD") && !context.inMethod()) {
    context.model.diagnostics.report(Diag::Misplaced, tokens.span(verb), "EXIT METHOD",
                                     "outside a method");
  }
  const Index raising = tokens.find(statement.head, {"RAISING"});
  const std::string rest = raising > verb.end ? " " + rewrite(context, {verb.end, raising}) : "";
  if (raising < statement.head.end) writeRaising(context, statement.head.from(raising + 1));
  if (context.writeEpilogue) context.writeEpilogue();
  context.code.emit("{}{}", context.inMethod() ? "GOBACK" : tokens.spelling(verb), rest);
  // In a main program, EXIT PROGRAM does nothing.
  if (!context.inMethod() && context.writeEpilogue && tokens[verb.end - 1].is("PROGRAM"))
    context.writePrologue();
}

void lowerEntry(Context& context, const Statement& statement) {
  if (context.inMethod()) return context.unsupported(statement.head, "ENTRY in a method");
  // Control may also fall into it from above.
  if (context.writeEpilogue) context.writeEpilogue();
  context.code.emit("{}", rewrite(context, statement.head));
  if (context.writePrologue) context.writePrologue();
}

bool watchesCalls(Context& context) {
  if (context.target.has(Quirk::NoCallDepth)) return false;
  return !context.declaratives.list.empty() || context.output.anyChecking(context.scope.file);
}

std::string returnedReference(Context& context) {
  // Every program of the run unit knows it by this name, whatever the prefix of its other names.
  std::string name = "coboo_returned";
  context.storage.declareOnce(name + " EXTERNAL USAGE POINTER");
  return name;
}

void lowerCall(Context& context, const Statement& statement) {
  const Tokens tokens = context.tokens;
  Code& code = context.code;
  const Index arguments = tokens.find(statement.head, {"USING", "RETURNING", "GIVING"});
  const Index returning = tokens.find(statement.head, {"RETURNING", "GIVING"});
  Ending ending;
  bool returnsReference = false;
  std::string head = rewrite(context, statement.head, [&](const Value& value) -> std::string {
    if (value.range.begin < arguments) {
      return value.type.is(Kind::National)
                 ? asText(context, evaluate(context, value), Kind::Alphanumeric).text()
                 : "";
    }
    if (value.range.begin < returning) {
      // The collector cannot see cobc's own copy of a reference, and its copy of an ANY LENGTH
      // item would have the largest size.
      const bool copied = isCopiedByCall(tokens, {arguments, value.range.begin}) &&
                          value.is(Form::Data) &&
                          (value.type.is(Kind::Object) || !context.sizeItemOf(*value.item).empty());
      const bool needsItem = value.is(Form::Self) || value.is(Form::Factory) || copied;
      return needsItem ? copyOf(context, evaluate(context, value)).text() : "";
    }
    if (!value.is(Form::Property) && !value.type.is(Kind::Object)) return {};
    Completions completions;
    const Operand receiver = evaluateReceiver(context, value, false, completions);
    if (value.type.is(Kind::Object)) {
      returnsReference = true;
      ending.onSuccess.emplace_back([&, receiver] {
        code.emit("SET {} TO {}", receiver.text(), returnedReference(context));
      });
      code.emit("SET {} TO NULL", returnedReference(context));
    }
    std::ranges::move(completions, std::back_inserter(ending.onSuccess));
    return value.type.is(Kind::Object) ? code.noResult() : receiver.text();
  });
  // The called program has lost its RETURNING phrase, which the compiler must not notice.
  const Token& program = tokens[statement.head.begin + 1];
  if (returnsReference && context.target.has(Quirk::ChecksResultOfKnownProgram) &&
      definesProgram(context.scope.file.units, tokens, program)) {
    const Operand name = materialize(context, literalOperand({.bytes = nameText(program)}));
    head.replace(head.find(program.text()), program.size, name.name);
  }
  if (watchesCalls(context)) {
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
  finishStatement(context, statement, head, std::move(ending));
}

bool mayAllocateReferences(Context& context) {
  if (!context.allocatesReferences) {
    context.allocatesReferences =
        std::ranges::any_of(context.scope.chain(), [](const Scope* level) {
          return std::ranges::any_of(level->itemOfEntry, [](const DataItem* item) {
            return item->holdsReferences &&
                   (item->section() == Section::Linkage || item->has(Clause::Based));
          });
        });
  }
  return *context.allocatesReferences;
}

void lowerAllocation(Context& context, const Statement& statement) {
  const Tokens tokens = context.tokens;
  Range rest = statement.operands();
  if (statement.verb == Verb::Free) {
    while (const MaybeOperand syntax =
               rest.empty() ? std::nullopt : context.grammar.operandAt(rest)) {
      const Value value = context.binder.bind(*syntax);
      Completions stores;
      const Operand freed = value.is(Value::Form::Property)
                                ? evaluateReceiver(context, value, true, stores)
                                : evaluate(context, value);
      const bool isRecord =
          freed.item != nullptr && freed.item->isRecord() && !freed.type.is(Kind::Pointer);
      writeAllocated(context, isRecord ? addressOf(freed) : freed.text(), "");
      context.code.emit("FREE {}", freed.text());
      complete(stores);
      rest.begin = syntax->range.end;
    }
    if (!rest.empty()) context.grammar.report(context.model.diagnostics, "the FREE statement");
    return;
  }
  const Index characters = tokens.find(rest, {"CHARACTERS"});
  const Index returning = tokens.find(rest, {"RETURNING"});
  if (characters < rest.end && returning < rest.end) {
    const std::string size = rewrite(context, rest.upTo(characters));
    Completions stores;
    const Value receiver =
        context.binder.bind(context.grammar.operandOrExpression(rest.from(returning + 1)));
    const std::string pointer = evaluateReceiver(context, receiver, false, stores).text();
    context.code.emit("ALLOCATE {} {} RETURNING {}", size,
                      rewrite(context, {characters, returning}), pointer);
    writeAllocated(context, pointer, size);
    return complete(stores);
  }
  lowerOrdinary(context, statement);
  storeBasedAddresses(context, statement);
  const DataItem* record = context.scope.find(tokens[rest.begin].text());
  if (record == nullptr || !record->holdsReferences) return;
  const Operand allocated = evaluateData(context, *record);
  writeAllocated(context, addressOf(allocated), largestSizeOf(context, allocated));
}

}  // namespace coboo
