#include "lower/operands/handlers.hpp"

namespace coboo {
namespace {

// What @next holds after a handler, and @resume after RESUME. Procedure-names count on from here.
constexpr int kAbandon = 1;
constexpr int kFirstTarget = 2;

/// A declarative does not handle what its own statements raise.
std::string usesSite(Context& context) {
  SiteText text;
  for (const Declarative& declarative : context.procedure.declaratives) {
    if (&declarative == context.declaratives.current) continue;
    const auto number = &declarative - context.procedure.declaratives.data() + 1;
    for (const Type& type : declarative.types) {
      if (type.isUniversal()) {
        text.raw("any", std::to_string(number));
        continue;
      }
      const std::string_view kind = type.objectType->isInterface ? "interface" : "class";
      text.raw(type.isFactory() ? "factory" : kind,
               fmt::format("{}:{}", number, abi::escape(type.objectType->key)));
    }
    for (const std::string& condition : declarative.conditions) {
      text.raw("ec", fmt::format("{}:{}", number, abi::escape(condition)));
    }
  }
  return context.storage.site(text);
}

/// If no caller is waiting for exceptions, the runtime sets our status again and it is handled
/// here.
void writePropagation(Context& context) {
  Code& code = context.code;
  const bool checked = context.element.checking->at(context.scope.unit.body.end).checked;
  writeRaiseInInvoker(
      context, SiteText().raw("at", context.placeText()).flag("last").flag("checked", checked));
  code.emit("IF @status = 0");
  code.indent();
  if (context.writeEpilogue) context.writeEpilogue();
  code.emit("GOBACK");
  code.close("END-IF");
  code.call("catch", code.text("@frame {}", context.storage.site({})));
  code.emit("IF @action = {} STOP RUN RETURNING 1 END-IF", static_cast<int>(COBOO_STOP));
}

void writeDeclarativeCall(Context& context, const Declarative& declarative) {
  Code& code = context.code;
  code.emit("PERFORM {}", context.tokens[declarative.section].text());
  if (!context.procedure.abandonsStatements()) return;
  code.emit("SET @next TO {}", declarative.conditions.empty() ? 0 : kAbandon);
  if (context.procedure.resumes)
    code.emit("IF @resume NOT = 0 SET @next TO @resume SET @resume TO 0 END-IF");
}

const std::string& flagOrNew(Context& context, std::string& flag) {
  if (flag.empty()) flag = context.storage.integer();
  return flag;
}

/// A GO TO from the handler would leave its PERFORM on cobc's stack, so RESUME is finished here.
void writeResumption(Context& context, const std::string& flag) {
  Code& code = context.code;
  const std::vector<Range>& targets = context.procedure.resumeTargets;
  code.emit("IF @next = {} SET {} TO 1 END-IF", kAbandon, flag);
  if (targets.empty()) return;
  if (context.declaratives.inside) {
    return code.emit("IF @next > {} SET @resume TO @next EXIT PARAGRAPH END-IF", kAbandon);
  }
  for (std::size_t i = 0; i < targets.size(); ++i) {
    code.emit("IF @next = {} GO TO {} END-IF", i + kFirstTarget,
              context.tokens.spelling(targets[i]));
  }
}

}  // namespace

void declareHandlerState(Context& context) {
  if (context.procedure.abandonsStatements())
    context.storage.declareOnce(context.code.text("@next USAGE INDEX VALUE 0"));
  if (context.procedure.resumes)
    context.storage.declareOnce(context.code.text("@resume USAGE INDEX VALUE 0"));
}

void writeRaiseInInvoker(Context& context, const SiteText& site) {
  Code& code = context.code;
  if (!context.element.isMethod()) writeCallDepth(context);
  code.call("raise_in_invoker",
            code.text("@frame {} {}", context.storage.site(site),
                      context.element.isMethod() ? code.text("@in-frame") : "OMITTED"));
}

void writeHandler(Context& context) {
  Code& code = context.code;
  const std::vector<Declarative>& declaratives = context.procedure.declaratives;
  code.call("catch", code.text("@frame {}", usesSite(context)));
  if (context.procedure.abandonsStatements()) code.emit("SET @next TO 0");
  code.emit("EVALUATE @action");
  const auto when = [&](std::ptrdiff_t action, const std::function<void()>& write) {
    code.emit("WHEN {}", action);
    code.indent();
    write();
    code.dedent();
  };
  when(COBOO_STOP, [&] { code.emit("STOP RUN RETURNING 1"); });
  if (context.element.checking->propagatesIn(context.scope.unit.range))
    when(COBOO_PROPAGATE, [&] { writePropagation(context); });
  for (const Declarative& declarative : declaratives) {
    if (&declarative == context.declaratives.current) continue;
    when(&declarative - declaratives.data() + 1,
         [&] { writeDeclarativeCall(context, declarative); });
  }
  code.close("END-EVALUATE", false);
}

void checkStatus(Context& context) {
  Code& code = context.code;
  DeclarativeState& declaratives = context.declaratives;
  StatementState& statement = context.statement;
  declaratives.handlerParagraphUsed |= !declaratives.inside && !statement.hasPhrase;
  if (!statement.hasPhrase && !statement.notesExceptions &&
      !context.procedure.abandonsStatements() && !declaratives.inside) {
    return code.emit("IF @status NOT = 0 PERFORM @handle END-IF");
  }
  std::string flag = code.abandonFlag();
  code.emit("IF @status NOT = 0");
  code.indent();
  if (statement.hasPhrase) {
    code.call("catch", code.text("@frame {}", context.storage.site({})));
    code.emit("SET {} TO 1", flagOrNew(context, flag));
  } else {
    if (statement.notesExceptions)
      code.emit("SET {} TO 1", flagOrNew(context, statement.exceptionFlag));
    // A declarative may not perform what lies outside the declaratives.
    declaratives.inside ? writeHandler(context) : code.emit("PERFORM @handle");
    if (context.procedure.abandonsStatements()) writeResumption(context, flagOrNew(context, flag));
  }
  code.close("END-IF");
  if (!flag.empty()) code.abandonIf(flag);
}

void writeCallDepth(Context& context) {
  context.code.call("gnucobol_depth", context.code.text("@action"));
}

void writeUnwinding(Context& context) {
  if (context.declaratives.inside && context.procedure.resumes) {
    context.code.emit("IF @resume NOT = 0 EXIT PARAGRAPH END-IF");
  }
}

void writeResume(Context& context, const bound::Resume& resume) {
  context.code.emit("SET @resume TO {}", resume.target ? kFirstTarget + *resume.target : kAbandon);
  context.code.emit("EXIT PARAGRAPH");
}

}  // namespace coboo
