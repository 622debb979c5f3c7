#include "syntax/statements.hpp"

#include <gmock/gmock.h>

#include "parsed.hpp"
#include "syntax/condition.hpp"
#include "syntax/grammar.hpp"

namespace coboo {
namespace {

/// Each statement as its verb, with its branches in brackets.
std::string outline(Tokens tokens, const std::vector<Statement>& statements) {
  std::string text;
  for (const Statement& statement : statements) {
    text += (text.empty() ? "" : " ") + std::string(tokens[statement.head.begin].text());
    for (const Branch& branch : statement.branches)
      text += '[' + outline(tokens, branch.body) + ']';
  }
  return text;
}

std::string nesting(const std::string& sentence) {
  Parsed parsed(sentence);
  StatementScanner scanner(parsed.tokens, parsed.diagnostics,
                           [](std::string_view word) { return word == "FREE"; });
  return outline(parsed.tokens, scanner.scan(parsed.tokens.all()));
}

TEST(Statements, ElseAndWhenGoToTheNearestOpenStatement) {
  EXPECT_EQ(nesting("IF a IF b MOVE 1 TO x ELSE ADD 1 TO x ELSE GO TO y"), "IF[IF[MOVE][ADD]][GO]");
  EXPECT_EQ(nesting("EVALUATE a WHEN 1 WHEN 2 SEARCH ALL t WHEN k = 1 EXIT WHEN OTHER STOP RUN"),
            "EVALUATE[][SEARCH[EXIT]][STOP]");
}

TEST(Statements, APhraseSkipsStatementsThatCannotTakeIt) {
  EXPECT_EQ(
      nesting("READ f AT END ADD 1 TO x NOT AT END ADD 1 TO y SIZE ERROR STOP RUN END-READ EXIT"),
      "READ[ADD][ADD[STOP]] EXIT");
  EXPECT_EQ(nesting("ACCEPT x FROM EXCEPTION STATUS GOBACK RAISING LAST EXCEPTION"),
            "ACCEPT GOBACK");
}

TEST(Statements, AKeywordInsideAPhraseStartsNothing) {
  EXPECT_EQ(nesting("OPEN INPUT SHARING WITH READ ONLY f READ f"), "OPEN READ");
  EXPECT_EQ(nesting("READ f INVALID DISPLAY a ERASE END OF LINE DISPLAY b ERASE TO END SCREEN"),
            "READ[DISPLAY DISPLAY]");
}

TEST(Statements, InvokeKeepsItsSecondPhraseUnlessATerminatorSaysOtherwise) {
  EXPECT_EQ(nesting("INVOKE a b EXCEPTION DISPLAY 1 NOT EXCEPTION EXIT END-INVOKE"),
            "INVOKE[DISPLAY][EXIT]");
  EXPECT_EQ(nesting("INVOKE a b EXCEPTION CALL c NOT EXCEPTION EXIT END-CALL END-INVOKE"),
            "INVOKE[CALL[EXIT]]");
}

TEST(Statements, PerformIsInlineWithoutAProcedureName) {
  EXPECT_EQ(nesting("PERFORM n (i) TIMES EXIT PERFORM END-PERFORM"), "PERFORM[EXIT]");
  EXPECT_EQ(nesting("PERFORM c::\"Size\" TIMES PERFORM p n TIMES PERFORM q END-PERFORM"),
            "PERFORM[PERFORM PERFORM]");
}

TEST(Statements, ADeclaredNameIsNoVerb) {
  EXPECT_EQ(nesting("MOVE 1 TO FREE COMMIT"), "MOVE COMMIT");
}

std::string outline(Tokens tokens, const Condition& condition) {
  using Kind = Condition::Kind;
  if (condition.parts.empty()) {
    return tokens.spelling(condition.subject) + (condition.negated ? "!" : "") +
           std::string(condition.kind == Kind::Test ? ":" : condition.relation) +
           tokens.spelling(condition.object);
  }
  std::string text = condition.kind == Kind::And ? "and" : "or";
  if (condition.kind == Kind::Not) text = "not";
  for (const Condition& part : condition.parts) text += '[' + outline(tokens, part) + ']';
  return text;
}

std::string logic(const std::string& text) {
  const Parsed parsed(text);
  return outline(parsed.tokens, parseCondition(parsed.tokens, parsed.tokens.all(), {"hex"}));
}

TEST(Conditions, KeepPrecedenceAndAbbreviations) {
  EXPECT_EQ(logic("a = 1 OR 2 AND NOT > b OR NOT c"), "or[a=1][and[2][!>b]][not[c]]");
  EXPECT_EQ(logic("(a + 1) IS GREATER THAN OR EQUAL TO b AND (x OR y)"),
            "and[(a + 1)>=b][or[x][y]]");
  EXPECT_EQ(logic("a IS NOT NUMERIC OR b hex OR c <> ZERO"), "or[a!:NUMERIC][b:hex][c!=ZERO]");
}

TEST(Grammar, SplitsArgumentsAtCommasAndKeepsTheByPhrase) {
  const Parsed parsed("a \"m\" USING t (1) x, (y + 1) BY CONTENT p * 2, - q OMITTED RETURNING r");
  const auto invoke = Grammar(parsed.tokens).invoke(parsed.tokens.all());
  ASSERT_TRUE(invoke);
  std::vector<std::string> arguments;
  for (const ArgumentSyntax& argument : invoke->arguments)
    arguments.push_back(parsed.tokens.spelling(argument.range));
  EXPECT_THAT(arguments,
              testing::ElementsAre("t (1)", "x", "(y + 1)", "BY CONTENT p * 2", "- q", "OMITTED"));
  EXPECT_EQ(invoke->arguments.at(4).by, ByPhrase::Content);
}

TEST(Grammar, AnOperandEndsAfterItsLastSuffix) {
  const Parsed parsed("p OF t (i) AS Lamp::\"Glow\" (1) (2:3) TO x");
  const auto operand = Grammar(parsed.tokens).operandAt(parsed.tokens.all());
  ASSERT_TRUE(operand);
  EXPECT_EQ(parsed.text(operand->range.end), "TO");
  EXPECT_EQ(operand->names.size(), 2U);
  EXPECT_EQ(operand->suffixes.at(1).groups.size(), 2U);
}

TEST(Grammar, ReportsTheTokenThatDoesNotFit) {
  Parsed parsed("a \"m\" USING RETURNING r");
  Grammar grammar(parsed.tokens);
  EXPECT_FALSE(grammar.invoke(parsed.tokens.all()));
  grammar.report(parsed.diagnostics, "it");
  EXPECT_EQ(parsed.diagnostics.all().back().text, "unexpected 'RETURNING' in it");
}

}  // namespace
}  // namespace coboo
