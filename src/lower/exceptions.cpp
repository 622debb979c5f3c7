#include "lower/exceptions.hpp"

#include "lower/statement.hpp"

namespace coboo {
namespace {

// What @next holds after a handler, and @resume after RESUME. Procedure-names count on from here.
constexpr int kAbandon = 1;
constexpr int kFirstTarget = 2;

bool isUseForObjects(Tokens tokens, Range sentence) {
  const Index at = sentence.begin + (tokens[sentence.begin + 1].is("AFTER") ? 2 : 1);
  if (isAny(tokens[at], {"EC", "EO"})) return true;
  // USE AFTER EXCEPTION PROCEDURE ON file is the old statement. Fujitsu's names a class here.
  return tokens[at].is("EXCEPTION") &&
         !isAny(tokens[at + 1], {"PROCEDURE", "ON", "INPUT", "OUTPUT", "I-O", "EXTEND"});
}

void addDeclarative(Context& context, Index section, Range sentence) {
  const Tokens tokens = context.tokens;
  if (tokens[sentence.begin + 1].is("GLOBAL") &&
      tokens.contains(sentence, {"OBJECT", "EO", "EC", "CONDITION"})) {
    return context.unsupported(sentence, "USE GLOBAL for exception objects and conditions");
  }
  const DataItem* last = context.scope.find(tokens[sentence.end - 1].text());
  if (!isUseForObjects(tokens, sentence) || (last != nullptr && last->role == DataItem::Role::File))
    return;
  Diagnostics& diagnostics = context.model.diagnostics;
  const auto syntax = context.grammar.use(sentence.skip(1));
  if (!syntax || section == kNone) {
    return syntax ? void(diagnostics.report(Diag::Misplaced, tokens.span(sentence), "USE",
                                            "outside a section"))
                  : context.grammar.report(diagnostics, "the USE statement");
  }
  Declarative declarative{section, sentence};
  if (syntax->lacksObject)
    diagnostics.report(Diag::VendorSyntax, tokens.span(sentence),
                       "USE AFTER EXCEPTION without OBJECT");
  for (const TypeSyntax& type : syntax->types) {
    declarative.types.push_back(
        context.model.referenceTo(context.scope, type, tokens.span(sentence)));
  }
  if (syntax->types.empty() && syntax->conditions.empty())
    declarative.types.push_back(referenceType());
  for (const Index name : syntax->conditions) {
    if (isOwnCondition(tokens[name].text())) {
      checkConditionName(diagnostics, tokens[name].text(), tokens[name].span());
      declarative.conditions.push_back(upper(tokens[name].text()));
    } else {
      declarative.sharedWithCompiler = true;
    }
  }
  if (declarative.types.empty() && declarative.conditions.empty()) return;
  context.declaratives.abandons |= !declarative.conditions.empty();
  context.declaratives.list.push_back(std::move(declarative));
}

/// A declarative does not handle what its own statements raise.
std::string usesSite(Context& context) {
  SiteText text;
  for (const Declarative& declarative : context.declaratives.list) {
    if (&declarative == context.declaratives.current) continue;
    const auto number = &declarative - context.declaratives.list.data() + 1;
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

void writeRaiseInInvoker(Context& context, const SiteText& site) {
  Code& code = context.code;
  if (!context.inMethod()) {
    context.refusedByTarget(
        Quirk::NoCallDepth, context.tokens[context.statement.token].span(),
        "passing an exception from a program to its caller, by RAISING or >>PROPAGATE ON,");
    writeCallDepth(context);
  }
  code.call("raise_in_invoker", code.text("@frame {} {}", context.storage.site(site),
                                          context.inMethod() ? code.text("@in-frame") : "OMITTED"));
}

/// A program may have nobody to tell, and then the runtime gives the exception back.
void writePropagation(Context& context) {
  Code& code = context.code;
  const bool checked =
      context.output.checkingAt(context.scope.file, context.scope.unit.body.end).checked;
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
  if (!context.declaratives.abandons) return;
  code.emit("SET @next TO {}", declarative.conditions.empty() ? 0 : kAbandon);
  if (context.declaratives.resumes)
    code.emit("IF @resume NOT = 0 SET @next TO @resume SET @resume TO 0 END-IF");
}

const std::string& flagOrNew(Context& context, std::string& flag) {
  if (flag.empty()) flag = context.storage.integer();
  return flag;
}

/// A GO TO from the handler would leave its PERFORM on cobc's stack, so RESUME is finished here.
void writeResumption(Context& context, const std::string& flag) {
  Code& code = context.code;
  const Declaratives& declaratives = context.declaratives;
  code.emit("IF @next = {} SET {} TO 1 END-IF", kAbandon, flag);
  if (declaratives.resumeTargets.empty()) return;
  if (declaratives.inside) {
    return code.emit("IF @next > {} SET @resume TO @next EXIT PARAGRAPH END-IF", kAbandon);
  }
  for (std::size_t i = 0; i < declaratives.resumeTargets.size(); ++i) {
    code.emit("IF @next = {} GO TO {} END-IF", i + kFirstTarget,
              context.tokens.spelling(declaratives.resumeTargets[i]));
  }
}

void checkListedInRaising(Context& context, const Value& object) {
  const auto& header = context.scope.unit.procedure;
  if (!header || object.type.objectType == nullptr || object.type.objectType->isUnknown()) return;
  const Span where = context.tokens.span(object.range);
  if (std::ranges::none_of(header->raising, [&](const TypeSyntax& listed) {
        return conformance(context.model, object.type,
                           context.model.referenceTo(context.scope, listed, where)) !=
               Conformance::No;
      })) {
    context.model.diagnostics.report(Diag::NotInRaising, where,
                                     fmt::format("'{}'", object.type.objectType->name));
  }
}

/// Puts what is raised in the frame, and gives the site; nothing after an error.
std::optional<SiteText> prepareRaise(Context& context, Range operand, bool inInvoker) {
  const auto syntax = context.grammar.raised(operand);
  if (!syntax) {
    context.grammar.report(context.model.diagnostics,
                           inInvoker ? "the RAISING phrase" : "the RAISE statement");
    return std::nullopt;
  }
  if (syntax->object) {
    const Value object = context.binder.bindObject(*syntax->object);
    if (inInvoker) checkListedInRaising(context, object);
    context.code.emit("SET @self TO {}", evaluate(context, object).text());
    return context.place();
  }
  if (syntax->condition == kNone) return context.place().flag("last");
  const std::string condition = upper(context.tokens[syntax->condition].text());
  checkConditionName(context.model.diagnostics, condition,
                     context.tokens[syntax->condition].span());
  if (!isOwnCondition(condition))
    context.unsupported(operand, "RAISING a condition other than EC-OO and EC-USER");
  return context.place().field("raise", condition);
}

}  // namespace

void findDeclaratives(Context& context, StatementScanner& scanner) {
  const Tokens tokens = context.tokens;
  Declaratives& declaratives = context.declaratives;
  Range rest = context.scope.unit.body;
  if (scanner.takeSentence(rest).kind != Sentence::Kind::Declaratives) return;
  const Range all = rest;
  Index section = kNone;
  while (!rest.empty()) {
    const Sentence sentence = scanner.takeSentence(rest);
    if (sentence.kind == Sentence::Kind::EndDeclaratives) break;
    if (sentence.kind == Sentence::Kind::Section) section = sentence.range.begin;
    if (tokens[sentence.range.begin].is("USE")) addDeclarative(context, section, sentence.range);
  }
  const bool resumeIsVerb = context.scope.find("RESUME") == nullptr;
  for (Index at = all.begin; resumeIsVerb && at < rest.begin; ++at) {
    if (!tokens[at].is("RESUME")) continue;
    declaratives.resumes = declaratives.abandons = true;
    Range target = Range::of(at + (tokens[at + 1].is("AT") ? 2 : 1));
    if (isAny(tokens[target.end], {"OF", "IN"})) target.end += 2;
    if (!tokens[target.begin].is("NEXT")) declaratives.resumeTargets.push_back(target);
  }
  if (declaratives.abandons)
    context.storage.declareOnce(context.code.text("@next USAGE INDEX VALUE 0"));
  if (declaratives.resumes)
    context.storage.declareOnce(context.code.text("@resume USAGE INDEX VALUE 0"));
}

void writeHandler(Context& context) {
  Code& code = context.code;
  const Declaratives& declaratives = context.declaratives;
  code.call("catch", code.text("@frame {}", usesSite(context)));
  if (declaratives.abandons) code.emit("SET @next TO 0");
  code.emit("EVALUATE @action");
  const auto when = [&](std::ptrdiff_t action, const std::function<void()>& write) {
    code.emit("WHEN {}", action);
    code.indent();
    write();
    code.dedent();
  };
  when(COBOO_STOP, [&] { code.emit("STOP RUN RETURNING 1"); });
  if (context.output.propagatesIn(context.scope))
    when(COBOO_PROPAGATE, [&] { writePropagation(context); });
  for (const Declarative& declarative : declaratives.list) {
    if (&declarative == declaratives.current) continue;
    when(&declarative - declaratives.list.data() + 1,
         [&] { writeDeclarativeCall(context, declarative); });
  }
  code.close("END-EVALUATE", false);
}

void checkStatus(Context& context) {
  Code& code = context.code;
  Declaratives& declaratives = context.declaratives;
  StatementState& statement = context.statement;
  declaratives.handlerParagraphUsed |= !declaratives.inside && !statement.hasPhrase;
  if (!statement.hasPhrase && !statement.notesExceptions && !declaratives.abandons &&
      !declaratives.inside) {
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
    if (declaratives.abandons) writeResumption(context, flagOrNew(context, flag));
  }
  code.close("END-IF");
  if (!flag.empty()) code.abandonIf(flag);
}

void writeExceptionPhrases(Context& context, const Branch* onException,
                           const Branch* notOnException) {
  Code& code = context.code;
  StatementState& statement = context.statement;
  code.endGuards();
  std::string flag = statement.hasPhrase ? code.abandonFlag() : statement.exceptionFlag;
  code.emit("IF {} NOT = 0", flagOrNew(context, flag));
  code.indent();
  code.emit("SET {} TO 0", flag);
  const bool wasInHandler = std::exchange(context.inHandler, true);
  context.afterGenerated = true;
  if (onException != nullptr) writeStatements(context, onException->body);
  context.inHandler = wasInHandler;
  if (notOnException != nullptr) {
    code.dedent();
    code.emit("ELSE");
    writeBranch(context, notOnException);
  }
  code.close("END-IF");
}

void writeCallDepth(Context& context) {
  context.code.call("gnucobol_depth", context.code.text("@action"));
}

void writeUnwinding(Context& context) {
  if (context.declaratives.inside && context.declaratives.resumes) {
    context.code.emit("IF @resume NOT = 0 EXIT PARAGRAPH END-IF");
  }
}

bool raisesOwn(const Context& context, const Statement& statement) {
  const Index first = statement.head.begin + 1;
  return !context.tokens[first].is("EXCEPTION") || isOwnCondition(context.tokens[first + 1].text());
}

void lowerRaise(Context& context, const Statement& statement) {
  if (context.tokens[statement.head.begin + 1].is("LAST")) {
    context.model.diagnostics.report(Diag::Misplaced, context.tokens.span(statement.operands()),
                                     "LAST EXCEPTION", "after RAISE");
  }
  const auto site = prepareRaise(context, statement.operands(), false);
  if (!site) return;
  context.code.call("raise", context.code.text("@frame {}", context.storage.site(*site)));
  checkStatus(context);
}

void writeRaising(Context& context, Range operand) {
  const auto site = prepareRaise(context, operand, true);
  if (!site) return;
  writeRaiseInInvoker(context, *site);
  checkStatus(context);
}

void lowerResume(Context& context, const Statement& statement) {
  const Declaratives& declaratives = context.declaratives;
  Diagnostics& diagnostics = context.model.diagnostics;
  const auto target = context.grammar.resume(statement.operands());
  if (!target) return context.grammar.report(diagnostics, "the RESUME statement");
  if (!declaratives.inside) {
    diagnostics.report(Diag::Misplaced, context.tokens.span(statement.head), "RESUME",
                       "outside the declaratives");
    return;
  }
  if (declaratives.inCompilersUse) {
    return context.unsupported(statement.head,
                               "RESUME in a declarative that the compiler runs, such as a file's,");
  }
  const auto found = std::ranges::find(declaratives.resumeTargets, target->begin, &Range::begin);
  context.code.emit(
      "SET @resume TO {}",
      target->empty() ? kAbandon : kFirstTarget + (found - declaratives.resumeTargets.begin()));
  context.code.emit("EXIT PARAGRAPH");
}

}  // namespace coboo
