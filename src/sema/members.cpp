// Completing a class or interface from its source: parents, interfaces and methods.

#include "sema/model.hpp"
#include "sema/suggest.hpp"

namespace coboo {
namespace {

/// Far above any real hierarchy, and low enough for the stack.
constexpr int kMaxInheritanceDepth = 2000;

}  // namespace

const ObjectType& Model::complete(const ObjectType& type) {
  if (type.state != ObjectType::State::Named) return type;
  // The model owns every type, and hands them out as constant.
  auto& own = const_cast<ObjectType&>(type);
  own.state = ObjectType::State::Completing;
  own.lineage = {&type};
  ++depth_;
  if (type.origin == ObjectType::Origin::Source) {
    completeFromSource(own);
  } else if (type.origin == ObjectType::Origin::Library) {
    completeFromLibrary(own);
  } else {
    completeLibraryExpansion(own);
  }
  --depth_;
  own.state = ObjectType::State::Complete;
  return type;
}

void Model::link(ObjectType& type) {
  for (const ObjectType* parent : type.parents) {
    for (const ObjectType* ancestor : parent->lineage) {
      if (parent == type.parents.front() || !type.inherits(*ancestor)) {
        type.lineage.push_back(ancestor);
      }
    }
  }
}

void Model::completeFromSource(ObjectType& type) {
  type.scope = &makeScope(*type.file, *type.unit, nullptr, &type);
  addParents(type);
  link(type);
  bool strayReported = false;
  for (const SourceUnit& child : type.unit->children) {
    if (child.kind != UnitKind::Method) {
      addSide(type, child);
    } else if (type.isInterface) {
      addMethod(type, signatureOf(makeScope(*type.file, child, type.scope, &type)));
    } else if (!std::exchange(strayReported, true)) {
      const Span where = type.file->tokens[child.range.begin].span();
      constexpr std::string_view kWhat = "a method outside FACTORY and OBJECT";
      if (type.unit->environment.classControl) {
        diagnostics.report(Diag::Unsupported, where, kWhat);
      } else {
        diagnostics.report(Diag::ManagedSyntax, where, kWhat)
            .notes.push_back({{}, "in standard COBOL, a FACTORY or OBJECT paragraph comes first"});
      }
    }
  }
}

void Model::addParents(ObjectType& type) {
  for (const Index name : type.unit->header.parents) {
    const Span where = type.file->tokens[name].span();
    const ObjectType* parent = requireKind(*type.scope, name, type.isInterface);
    if (depth_ > kMaxInheritanceDepth) {
      diagnostics.report(Diag::NestingLimit, where, "classes", kMaxInheritanceDepth);
      parent = &unknownType(parent->name);
    } else if (complete(*parent).state != ObjectType::State::Complete) {
      diagnostics.report(Diag::InheritanceCycle, where, type.name).rule =
          type.isInterface ? "11.6.3 rule 3" : "11.3.3 rules 3 and 4";
      parent = &unknownType(parent->name);
    } else if (parent->unit != nullptr && parent->unit->header.isFinal) {
      diagnostics.report(Diag::InheritsFinal, where, "class", parent->name, "inherited").rule =
          "11.3.3 rule 5";
    }
    if (std::ranges::find(type.parents, parent) == type.parents.end()) {
      type.parents.push_back(parent);
    }
  }
}

void Model::addSide(ObjectType& type, const SourceUnit& unit) {
  const bool factory = unit.kind == UnitKind::Factory;
  Side& side = factory ? type.factory : type.object;
  if (side.scope != nullptr) {
    diagnostics.report(Diag::Redefinition, type.file->tokens[unit.range.begin].span(),
                       factory ? "the factory of" : "the object of", type.name);
    return;
  }
  side.scope = &makeScope(*type.file, unit, type.scope, &type);
  for (const Index name : unit.interfaces) {
    side.interfaces.push_back(&complete(*requireKind(*side.scope, name, true)));
  }
  for (const DataItem* item : side.scope->itemOfEntry) {
    if (item->has(Clause::Property)) addPropertyMethods(type, *item, factory);
  }
  for (const SourceUnit& method : unit.children) {
    addMethod(type, signatureOf(makeScope(*type.file, method, side.scope, &type)));
  }
}

void Model::addPropertyMethods(ObjectType& type, const DataItem& item, bool factory) {
  const Span where = item.scope->tokens.span(item.entry->find(Clause::Property)->range);
  bool inTable = false;
  for (const DataItem* level = &item; level != nullptr; level = level->parent) {
    inTable |= level->has(Clause::Occurs);
  }
  if (inTable || item.name.empty() || item.role != DataItem::Role::Data) {
    diagnostics
        .report(Diag::BadProperty, where, item.name,
                "must be a named data item that is not in a table")
        .rule = inTable ? "13.18.42.3 rule 2" : "13.18.42.3 rule 3";
    return;
  }
  const Formal value{.type = *item.type};
  for (const std::string_view prefix : {kGetPrefix, kSetPrefix}) {
    if (item.has(prefix == kGetPrefix ? Clause::NoGet : Clause::NoSet)) continue;
    Method method{.name = std::string(prefix) + std::string(item.name),
                  .property = &item,
                  .where = where,
                  .factory = factory,
                  .isFinal = item.has(Clause::Final)};
    if (prefix == kGetPrefix) {
      method.result = value;
    } else {
      method.formals = {value};
    }
    addMethod(type, std::move(method));
  }
}

Method Model::signatureOf(const Scope& scope) {
  const UnitHeader& header = scope.unit.header;
  Method method{
      .name = nameOf(scope.tokens[header.external != kNone ? header.external : header.name]),
      .scope = &scope,
      .where = scope.tokens[header.name != kNone ? header.name : scope.unit.range.begin].span(),
      .factory = scope.inFactory(),
      .isFinal = header.isFinal};
  const auto formalNamed = [&](Index name, abi::Passing passing) {
    const Token& token = scope.tokens[name];
    const bool isResult = name == scope.unit.procedure->result;
    // Micro Focus lets the methods of a class share its LINKAGE SECTION.
    const DataItem* nearest = scope.find(token.text());
    const auto items = (nearest != nullptr ? *nearest->scope : scope).declared(token.text());
    const auto found = std::ranges::find_if(items, &DataItem::isRecord);
    if (items.empty()) {
      std::vector<std::string> names;
      for (const DataItem& item : scope.items) names.emplace_back(item.name);
      diagnostics.report(Diag::UnknownName, token.span(), token.text()).suggestion =
          closestName(token.text(), names);
    } else if (found == items.end() || (*found)->section() != Section::Linkage ||
               (*found)->role != DataItem::Role::Data) {
      diagnostics
          .report(Diag::BadDescription, token.span(), token.text(),
                  "must be an item of level 01 or 77 in the method's LINKAGE SECTION")
          .rule = isResult ? "14.2.2 rule 5" : "14.2.2 rule 1";
    } else if (std::ranges::find(method.formals, *found, &Formal::item) != method.formals.end()) {
      diagnostics
          .report(Diag::BadDescription, token.span(), token.text(),
                  "is named twice in the procedure division header")
          .rule = isResult ? "14.2.2 rule 6" : "14.2.2 rule 1";
    } else {
      return Formal{passing, *(*found)->type, *found};
    }
    return Formal{passing};
  };
  if (const auto& procedure = scope.unit.procedure) {
    for (const FormalSyntax& formal : procedure->formals) {
      const auto byReference = formal.optional ? abi::Passing::Optional : abi::Passing::Reference;
      method.formals.push_back(
          formalNamed(formal.name, formal.byValue ? abi::Passing::Value : byReference));
    }
    if (procedure->result != kNone) {
      method.result = formalNamed(procedure->result, abi::Passing::Reference);
    }
  }
  if (header.accessor != Accessor::None) {
    const bool get = header.accessor == Accessor::Get;
    if (method.result.has_value() != get || method.formals.size() != (get ? 0U : 1U)) {
      diagnostics
          .report(Diag::BadProperty, method.where, method.name,
                  get ? "needs a GET method with a result and no argument"
                      : "needs a SET method with one argument and no result")
          .rule = get ? "11.7.3 rule 6" : "11.7.3 rule 7";
      method.formals.resize(get ? 0 : 1);
      method.result = get ? std::optional(Formal{}) : std::nullopt;
    }
    method.name.insert(0, get ? kGetPrefix : kSetPrefix);
  }
  return method;
}

void Model::addMethod(ObjectType& type, Method method) {
  Side& side = method.factory ? type.factory : type.object;
  const Method* declaration = method.declaration;
  for (const Method* other : methodsNamed(type, method.factory, method.name)) {
    if (!sameFormals(*other, method)) continue;
    if (other->owner == &type) {
      diagnostics.report(Diag::Redefinition, method.where, "method", displayName(method.name))
          .notes.push_back({other->where.start, "the other one is here"});
      return;
    }
    if (declaration == nullptr) declaration = other->declaration;
  }
  const auto looksAlike = [&](const Method& other) {
    return sameName(other.name, method.name) && !sameFormals(other, method) &&
           std::ranges::equal(other.formals, method.formals, [](const Formal& a, const Formal& b) {
             return runtimeShape(a.type) == runtimeShape(b.type);
           });
  };
  for (const Method* other : methodsNamed(type, method.factory, method.name))
    method.signatureHasSizes |= looksAlike(*other);
  if (method.signatureHasSizes) {
    for (Method& own : side.methods) own.signatureHasSizes |= looksAlike(own);
  }
  Method& added = side.methods.emplace_back(std::move(method));
  added.owner = &type;
  added.declaration = declaration != nullptr ? declaration : &added;
  side.methodsByName[added.name].push_back(&added);
}

const Type* Model::functionResult(const SourceFile& file, std::string_view name) {
  for (const SourceUnit& unit : file.units) {
    if (unit.kind != UnitKind::Function || !unit.procedure ||
        !file.tokens[unit.header.name].is(name))
      continue;
    const auto [result, fresh] = functionResults_.try_emplace(&unit);
    const DataItem* item = fresh ? makeScope(file, unit, nullptr, nullptr)
                                       .find(file.tokens[unit.procedure->result].text())
                                 : nullptr;
    if (item != nullptr) result->second = item->type;
    return result->second;
  }
  return nullptr;
}

std::pair<const Method*, const Scope*> Model::bindSeparateMethod(const SourceFile& file,
                                                                 const SourceUnit& unit) {
  // Its REPOSITORY is needed to find the class, whose data its own data may depend on.
  const Scope& bare = scopes_.emplace_back(file, unit, nullptr, nullptr);
  const ObjectType& type = complete(*requireKind(bare, unit.header.owner, false));
  for (const Side* side : {&type.object, &type.factory}) {
    if (side->scope == nullptr || type.parameterCount > 0 || type.generic != nullptr) continue;
    const Scope& scope = makeScope(file, unit, side->scope, &type);
    const Method body = signatureOf(scope);
    for (const Method& method : side->methods) {
      const bool sameResult = method.result && body.result
                                  ? sameRepresentation(method.result->type, body.result->type)
                                  : method.result.has_value() == body.result.has_value();
      if (method.scope != nullptr && method.scope->unit.header.isPrototype &&
          sameName(method.name, body.name) && sameFormals(method, body) && sameResult) {
        return {&method, &scope};
      }
    }
  }
  if (!type.isUnknown()) {
    const Token& name = file.tokens[unit.header.name];
    diagnostics.report(Diag::BadPrototype, name.span(), type.name, nameOf(name));
  }
  return {};
}

}  // namespace coboo
