// What can be told about a file without parsing it.

#include "syntax/boundaries.hpp"
#include "syntax/grammar.hpp"
#include "syntax/literal.hpp"
#include "syntax/parse.hpp"

namespace coboo {
namespace {

bool startsSentence(Tokens tokens, Index at) {
  return at == 0 || tokens[at - 1].kind == TokenKind::Period;
}

/// COBOL-85 leaves INVOKE free, so it counts only where the file does not use it as a name.
bool invokeIsName(Tokens tokens, Index at) {
  if (tokens[at - 1].kind == TokenKind::Number && startsSentence(tokens, at - 1)) return true;
  return isAny(tokens[at - 1], {"FD", "SD", "SELECT", "INDEXED", "BY", "IS"}) ||
         tokens[at + 1].kind == TokenKind::Period || tokens[at + 1].is("SECTION");
}

bool repositoryNamesObjects(Tokens tokens, Index header) {
  const Range rest = tokens.all().from(header + 2);
  return tokens.contains(rest.upTo(tokens.findPeriod(rest)), {"CLASS", "INTERFACE", "PROPERTY"});
}

bool isObjectUnit(UnitKind kind) { return kind != UnitKind::Program && kind != UnitKind::Function; }

/// A header with a syntax error still defines its first word, so that the error gets reported when
/// another file names it.
UnitHeader namesIn(Tokens tokens, Range header, UnitKind kind) {
  UnitHeader bare{.name = header.begin};
  // Most headers are one word, and a file without objects should not pay for starting the parser.
  if (header.size() <= 1) return bare;
  Grammar grammar(tokens);
  return (kind == UnitKind::Method ? grammar.methodHeader(header) : grammar.definedName(header))
      .value_or(bare);
}

}  // namespace

bool usesObjects(const TokenStream& stream) {
  const Tokens tokens(stream.tokens);
  bool invokes = false;
  bool invokeDeclared = false;
  int openPrograms = 0;
  for (Index i = 0; i < tokens.all().end; ++i) {
    const Token& token = tokens[i];
    const Token& next = tokens[i + 1];
    if (token.kind == TokenKind::Symbol && token.is("::") && next.kind == TokenKind::Literal) {
      return true;
    }
    if (token.kind != TokenKind::Word) continue;
    if (token.is("OBJECT") && next.is("REFERENCE")) return true;
    if (token.is("INVOKE")) (invokeIsName(tokens, i) ? invokeDeclared : invokes) = true;
    if (const auto closed = endMarkerAt(tokens, i)) {
      if (isObjectUnit(*closed)) return true;
      --openPrograms;
    }
    if (!startsSentence(tokens, i)) continue;
    if (token.is("CLASS-CONTROL") && tokens.contains({i + 3, i + 5}, {"CLASS"})) return true;
    if (token.is("REPOSITORY") && repositoryNamesObjects(tokens, i)) return true;
    if (const auto start = unitStartAt(tokens, i, false)) {
      // Inside an old program, CLASS-ID may be the name of a paragraph.
      if (isObjectUnit(start->kind) && (openPrograms <= 0 || start->keyword != i)) return true;
      if (!isObjectUnit(start->kind) && start->keyword == i) ++openPrograms;
    }
  }
  return invokes && !invokeDeclared;
}

std::vector<Definition> definitionsIn(const TokenStream& stream) {
  const Tokens tokens(stream.tokens);
  std::vector<Definition> definitions;
  int openPrograms = 0;
  for (Index i = 0; i < tokens.all().end; ++i) {
    if (endMarkerAt(tokens, i) == UnitKind::Program) --openPrograms;
    const auto start = unitStartAt(tokens, i, false);
    if (!start || start->keyword != i || !(startsSentence(tokens, i) || tokens[i].startsLine)) {
      continue;
    }
    const Index name = i + (tokens[i + 1].kind == TokenKind::Period ? 2 : 1);
    // The bound keeps a file of headers without periods from being read once for each.
    constexpr Index kLongestHeader = 16;
    const Range header = {
        name, tokens.findPeriod({name, std::min(name + kLongestHeader, tokens.all().end)})};
    const UnitHeader names = namesIn(tokens, header, start->kind);
    Definition definition{.name = nameText(tokens[names.name]), .where = tokens[names.name].span()};
    definition.externalName =
        nameText(tokens[names.external != kNone ? names.external : names.name]);
    switch (start->kind) {
      case UnitKind::Program:
        if (openPrograms++ > 0) continue;
        break;
      case UnitKind::Function:
        definition.kind = Definition::Kind::Function;
        break;
      case UnitKind::Class:
        definition.kind = Definition::Kind::Class;
        break;
      case UnitKind::Interface:
        definition.kind = Definition::Kind::Interface;
        break;
      default:
        if (names.owner == kNone) continue;
        definition.kind = Definition::Kind::Method;
        definition.owner = nameText(tokens[names.owner]);
    }
    for (std::string* text : {&definition.name, &definition.externalName, &definition.owner}) {
      if (!stream.encoding.isUtf8()) *text = stream.encoding.toUtf8(*text);
    }
    definitions.push_back(std::move(definition));
  }
  return definitions;
}

}  // namespace coboo
