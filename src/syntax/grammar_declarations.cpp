// From the grammar's parse trees to the AST: headers and entries.

#include "syntax/literal.hpp"
#include "syntax/token_feed.hpp"
#include "syntax/usage.hpp"

namespace coboo {
namespace {

UnitHeader headerOf(const Parser::DefinedNameContext* context) {
  return {.name = indexOf(context->name), .external = indexOf(context->external)};
}

void addTypeClause(Tokens tokens, const Parser::TypeClauseContext& clause, UnitHeader& header) {
  header.isFinal |= clause.isFinal != nullptr;
  header.inheritsData |= clause.withData != nullptr;
  header.hidesData |= tokens[indexOf(clause.access)].is("PRIVATE");
  if (clause.vendor != nullptr) header.vendorWord = indexOf(clause.vendor);
  if (clause.withData != nullptr) header.vendorWord = indexOf(clause.withData);
  for (const auto* parent : clause.parents) header.parents.push_back(indexOf(parent));
  for (const auto* parameter : clause.parameters) header.parameters.push_back(indexOf(parameter));
}

std::optional<Clause> clauseOfFlag(size_t type) {
  switch (type) {
    case Parser::K_GLOBAL:
      return Clause::Global;
    case Parser::K_EXTERNAL:
      return Clause::External;
    case Parser::K_BASED:
      return Clause::Based;
    case Parser::K_TYPEDEF:
      return Clause::Typedef;
    case Parser::K_CONSTANT:
      return Clause::Constant;
    case Parser::K_JUST:
    case Parser::K_JUSTIFIED:
      return Clause::Justified;
    case Parser::K_SYNC:
    case Parser::K_SYNCHRONIZED:
      return Clause::Synchronized;
    case Parser::K_BLANK:
      return Clause::BlankWhenZero;
    case Parser::K_LEADING:
      return Clause::SignLeading;
    case Parser::K_SEPARATE:
      return Clause::SignSeparate;
    default:
      return std::nullopt;
  }
}

void addDataClause(Tokens tokens, const Parser::DataClauseContext& clause, DataEntry& entry) {
  const Range whole = rangeOf(&clause);
  const auto add = [&](Clause kind, Range operand = {}, TypeSyntax type = {}) {
    entry.clauses.push_back({kind, whole, operand, type});
  };
  const auto addToken = [&](Clause kind, const antlr4::Token* token) {
    if (token != nullptr) add(kind, Range::of(indexOf(token)));
  };
  const auto addRule = [&](Clause kind, const antlr4::ParserRuleContext* context) {
    if (context != nullptr) add(kind, rangeOf(context));
  };
  addToken(Clause::Picture, clause.picture);
  addToken(Clause::Usage, clause.usage);
  addToken(Clause::GroupUsage, clause.groupUsage);
  addToken(Clause::LikeType, clause.likeType);
  addToken(Clause::Redefines, clause.redefines);
  addToken(Clause::Occurs, clause.occurs);
  addToken(Clause::AnyLength, clause.anyLength);
  addToken(Clause::Property, clause.property);
  addToken(Clause::Final, clause.isFinal);
  addToken(tokens[indexOf(clause.without)].is("GET") ? Clause::NoGet : Clause::NoSet,
           clause.without);
  addRule(Clause::LikeItem, clause.likeItem);
  addRule(Clause::Value, clause.value);
  addRule(Clause::Renames, clause.renames);
  addRule(Clause::RenamesThrough, clause.renamesThrough);
  addRule(Clause::Depending, clause.depending);
  if (clause.object != nullptr) {
    add(Clause::ObjectReference, {}, typeSyntaxOf(tokens, clause.reference));
  }
  if (!clause.indexes.empty()) add(Clause::IndexedBy, whole.from(indexOf(clause.indexes.front())));
  if (clause.flag != nullptr) {
    if (const auto kind = clauseOfFlag(clause.flag->getType())) add(*kind);
  }
}

/// The word after a level number is a name unless an entry could go on from it without one.
bool startsClause(const Token& token, const Token& next) {
  // The standard does not reserve these two, and as usages they take no picture.
  if (isAny(token, {"FLOAT", "DOUBLE"}) && isAny(next, {"PIC", "PICTURE", "PROPERTY", "USAGE"}))
    return false;
  return findUsage(token.text()) != nullptr ||
         isAny(token, {"FILLER", "PIC",         "PICTURE", "USAGE",        "OBJECT",  "VALUE",
                       "VALUES", "REDEFINES",   "OCCURS",  "SIGN",         "LEADING", "TRAILING",
                       "JUST",   "JUSTIFIED",   "SYNC",    "SYNCHRONIZED", "BLANK",   "TYPE",
                       "SAME",   "GROUP-USAGE", "IS"});
}

}  // namespace

TypeSyntax typeSyntaxOf(Tokens tokens, const Parser::ObjectTypeContext* context) {
  if (context == nullptr) return {};
  const Index name = indexOf(context->name);
  const bool active = context->active != nullptr || tokens[name].is("SELF");
  return {active ? kNone : name, context->factory != nullptr, context->only != nullptr, active};
}

std::optional<UnitHeader> Grammar::definedName(Range range) {
  return parse(range, Parser::RuleDefinedName, &Parser::definedName, headerOf, range.begin);
}

std::optional<UnitHeader> Grammar::typeHeader(Range range) {
  const auto build = [&](const Parser::TypeHeaderContext* context) {
    UnitHeader header = headerOf(context->defined);
    for (const auto* clause : context->clauses) addTypeClause(tokens_, *clause, header);
    return header;
  };
  return parse(range, Parser::RuleTypeHeader, &Parser::typeHeader, build, range.begin);
}

std::optional<UnitHeader> Grammar::methodHeader(Range range) {
  const auto build = [&](const Parser::MethodHeaderContext* context) {
    UnitHeader header = headerOf(context->defined);
    header.owner = indexOf(context->owner);
    if (context->accessor != nullptr) {
      header.accessor =
          context->accessor->getType() == Parser::K_GET ? Accessor::Get : Accessor::Set;
    }
    for (const auto* attribute : context->attributes) {
      header.isOverride |= attribute->getType() == Parser::K_OVERRIDE;
      header.isFinal |= attribute->getType() == Parser::K_FINAL;
      header.isPrototype |= attribute->getType() == Parser::K_PROTOTYPE;
      if (attribute->getType() == Parser::K_PROTOTYPE || attribute->getType() == Parser::K_PUBLIC) {
        header.vendorWord = indexOf(attribute);
      }
    }
    return header;
  };
  const Index name = range.begin + (tokens_[range.begin + 1].is("PROPERTY") ? 2 : 0);
  return parse(range, Parser::RuleMethodHeader, &Parser::methodHeader, build, name);
}

std::optional<std::vector<Index>> Grammar::implementsClause(Range range) {
  return parse(range, Parser::RuleImplementsClause, &Parser::implementsClause,
               [](const auto* context) { return indexesOf(context->names); });
}

std::optional<RepositoryEntry> Grammar::repositoryEntry(Range range) {
  const auto build = [](const Parser::RepositoryEntryContext* context) {
    using Kind = RepositoryEntry::Kind;
    const size_t word = context->kind->getType();
    const Kind other = word == Parser::K_INTERFACE ? Kind::Interface : Kind::Property;
    return RepositoryEntry{word == Parser::K_CLASS ? Kind::Class : other, indexOf(context->name),
                           indexOf(context->external), indexOf(context->generic),
                           indexesOf(context->arguments)};
  };
  return parse(range, Parser::RuleRepositoryEntry, &Parser::repositoryEntry, build,
               range.begin + 1);
}

std::optional<std::vector<RepositoryEntry>> Grammar::classControl(Range range) {
  return parse(range, Parser::RuleClassControl, &Parser::classControl, [](const auto* context) {
    std::vector<RepositoryEntry> entries;
    for (size_t i = 0; i < context->names.size(); ++i) {
      entries.push_back(
          {.name = indexOf(context->names[i]), .external = indexOf(context->externals[i])});
    }
    return entries;
  });
}

std::optional<DataEntry> Grammar::dataEntry(Range range) {
  const Index name =
      startsClause(tokens_[range.begin + 1], tokens_[range.begin + 2]) ? kNone : range.begin + 1;
  const auto build = [&](const Parser::DataEntryContext* context) {
    DataEntry entry{.range = range};
    if (context->name != nullptr) entry.name = name;
    entry.clauses.reserve(context->clauses.size());
    for (const auto* clause : context->clauses) addDataClause(tokens_, *clause, entry);
    return entry;
  };
  return parse(range, Parser::RuleDataEntry, &Parser::dataEntry, build, name);
}

std::optional<ProcedureHeader> Grammar::procedureHeader(Range range) {
  const auto build = [&](const Parser::ProcedureHeaderContext* context) {
    ProcedureHeader header{.range = range, .result = indexOf(context->result)};
    bool byValue = false;
    for (const auto* formal : context->formals) {
      if (formal->passing != nullptr) byValue = formal->passing->getType() == Parser::K_VALUE;
      header.formals.push_back({indexOf(formal->name), byValue, formal->optional != nullptr});
    }
    for (const auto* type : context->raising) {
      // The phrase lists exception conditions too.
      if (!upper(tokens_[indexOf(type->name)].text()).starts_with("EC-"))
        header.raising.push_back(typeSyntaxOf(tokens_, type));
    }
    return header;
  };
  return parse(range, Parser::RuleProcedureHeader, &Parser::procedureHeader, build);
}

}  // namespace coboo
