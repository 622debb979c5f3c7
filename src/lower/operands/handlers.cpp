#include "lower/operands/handlers.hpp"

namespace coboo {
namespace {

// What @next holds after a handler, and @resume after RESUME. Procedure-names count on from here.
constexpr int kAbandon = 1;
constexpr int kFirstTarget = 2;

std::string stopAction(Context& context) { return context.storage.constant("stop", COBOO_STOP); }

std::string abandonment(Context& context) { return context.storage.constant("abandon", kAbandon); }

/// What stands for one of the procedure-names of RESUME statements.
std::string resumption(Context& context, std::size_t target) {
  return context.storage.constant(fmt::format("resume-at-{}", target + 1),
                                  kFirstTarget + static_cast<int>(target));
}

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
  code.call("catch", code.text("@frame OMITTED"));
  code.emit("IF @action = {} STOP RUN RETURNING 1 END-IF", stopAction(context));
}

void writeDeclarativeCall(Context& context, const Declarative& declarative) {
  Code& code = context.code;
  code.emit("PERFORM {}", context.tokens[declarative.section].text());
  if (!context.procedure.abandonsStatements()) return;
  code.emit("SET @next TO {}", declarative.conditions.empty() ? "0" : abandonment(context));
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
  code.emit("IF @next = {} SET {} TO 1 END-IF", abandonment(context), flag);
  if (targets.empty()) return;
  if (context.declaratives.inside) {
    return code.emit("IF @next > {} SET @resume TO @next EXIT PARAGRAPH END-IF",
                     abandonment(context));
  }
  for (std::size_t i = 0; i < targets.size(); ++i) {
    code.emit("IF @next = {} GO TO {} END-IF", resumption(context, i),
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
  context.storage.invoker.isPassedOn = true;
  code.call("raise_in_invoker",
            code.text("@frame {} {}", context.storage.site(site),
                      context.element.isMethod() ? code.text("@invoker") : "OMITTED"));
}

void writeHandler(Context& context) {
  Code& code = context.code;
  const std::vector<Declarative>& declaratives = context.procedure.declaratives;
  code.call("catch", code.text("@frame {}", usesSite(context)));
  if (context.procedure.abandonsStatements()) code.emit("SET @next TO 0");
  code.emit("EVALUATE @action");
  const auto when = [&](const std::string& action, const std::function<void()>& write) {
    code.emit("WHEN {}", action);
    code.indent();
    write();
    code.dedent();
  };
  when(stopAction(context), [&] { code.emit("STOP RUN RETURNING 1"); });
  if (context.element.checking->propagatesIn(context.scope.unit.range))
    when(context.storage.constant("propagate", COBOO_PROPAGATE),
         [&] { writePropagation(context); });
  for (const Declarative& declarative : declaratives) {
    if (&declarative == context.declaratives.current) continue;
    when(std::to_string(&declarative - declaratives.data() + 1),
         [&] { writeDeclarativeCall(context, declarative); });
  }
  code.close("END-EVALUATE", false);
}

void checkStatus(Context& context) {
  Code& code = context.code;
  DeclarativeState& declaratives = context.declaratives;
  StatementState& statement = context.statement;
  const bool handles = context.handlesExceptions();
  // A declarative may not perform what lies outside the declaratives.
  const bool handlesHere = handles && declaratives.inside;
  const std::string handling =
      handles ? code.text("PERFORM @handle") : code.callText("settle", code.text("@frame"));
  declaratives.handlerParagraphUsed |= handles && !handlesHere && !statement.hasPhrase;
  if (!statement.hasPhrase && !statement.notesExceptions &&
      !context.procedure.abandonsStatements() && !handlesHere) {
    return code.emit("IF @status NOT = 0 {} END-IF", handling);
  }
  std::string flag = code.abandonFlag();
  code.emit("IF @status NOT = 0");
  code.indent();
  if (statement.hasPhrase) {
    code.call("catch", code.text("@frame OMITTED"));
    code.emit("SET {} TO 1", flagOrNew(context, flag));
  } else {
    if (statement.notesExceptions)
      code.emit("SET {} TO 1", flagOrNew(context, statement.exceptionFlag));
    handlesHere ? writeHandler(context) : code.emit("{}", handling);
    if (context.procedure.abandonsStatements()) writeResumption(context, flagOrNew(context, flag));
  }
  code.close("END-IF");
  if (!flag.empty()) code.abandonIf(flag);
}

void writeCallDepth(Context& context) {
  context.storage.useFrame();
  context.code.call("gnucobol_depth", context.code.text("@action"));
}

void writeUnwinding(Context& context) {
  if (context.declaratives.inside && context.procedure.resumes) {
    context.code.emit("IF @resume NOT = 0 EXIT PARAGRAPH END-IF");
  }
}

void writeResume(Context& context, const bound::Resume& resume) {
  context.code.emit("SET @resume TO {}",
                    resume.target ? resumption(context, *resume.target) : abandonment(context));
  context.code.emit("EXIT PARAGRAPH");
}

}  // namespace coboo
