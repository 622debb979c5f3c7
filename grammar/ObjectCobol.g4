// The object syntax of COBOL, and the entries and statements that coboo rewrites.
//
// Tokens come from coboo's own scanner, which also finds where each construct starts and ends.
// The parser is started at one rule for one construct, given without its closing period.
//
// K_SOME_WORD is the word SOME-WORD. It is a keyword only in the constructs whose rules can reach
// it, and elsewhere a WORD.
parser grammar ObjectCobol;

tokens {
  WORD, NUMBER, LITERAL, FIGURATIVE, PICTURE_STRING, USAGE_WORD, CLAUSE_WORD, CATEGORY,
  LPAREN, RPAREN, COLONCOLON, AMPERSAND, PLUS_MINUS, OPERATOR, SYMBOL,
  // After a separator comma or semicolon these start a new operand.
  SEPARATED_LPAREN, SEPARATED_PLUS_MINUS,

  K_ABSTRACT, K_ACTIVE_CLASS, K_ADDRESS, K_AFTER, K_ALL, K_ALSO, K_ANY, K_ARE, K_AS, K_AT, K_BASED,
  K_BEFORE, K_BLANK, K_BY, K_CHARACTERS, K_CLASS, K_CONDITION, K_CONSTANT, K_CONTENT, K_CONVERTING,
  K_CORR, K_CORRESPONDING, K_COUNT, K_DATA, K_DEBUGGING, K_DEFAULT, K_DELIMITED, K_DELIMITER,
  K_DEPENDING, K_DOWN, K_EC, K_ENVIRONMENT, K_EO, K_EQUAL, K_EQUALS, K_EXCEPTION, K_EXPANDS,
  K_EXTEND, K_EXTERNAL, K_FACTORY, K_FILLER, K_FINAL, K_FIRST, K_FOR, K_FROM, K_FUNCTION, K_GET,
  K_GIVING, K_GLOBAL, K_GROUP_USAGE, K_IMPLEMENTS, K_IN, K_INDEXED, K_INHERITS, K_INITIAL, K_INPUT,
  K_INTERFACE, K_INTO, K_IS, K_I_O, K_JUST, K_JUSTIFIED, K_LAST, K_LEADING, K_LENGTH, K_MODE,
  K_NEXT, K_NO, K_OBJECT, K_OCCURS, K_OF, K_OMITTED, K_ON, K_ONLY, K_OPTIONAL, K_OR, K_OUTPUT,
  K_OVERRIDE, K_PIC, K_PICTURE, K_POINTER, K_PRIVATE, K_PROCEDURE, K_PROPERTY, K_PROTECTED,
  K_PROTOTYPE, K_PUBLIC, K_RAISING, K_REDEFINES, K_REFERENCE, K_REMAINDER, K_RENAMES, K_REPLACING,
  K_RESTRICTED, K_RETURNING, K_ROUNDED, K_SAME, K_SEPARATE, K_SET, K_SIZE, K_STATEMENT, K_SYNC,
  K_SYNCHRONIZED, K_TALLYING, K_TEST, K_THEN, K_THROUGH, K_THRU, K_TIMES, K_TO, K_TRAILING, K_TYPE,
  K_TYPEDEF, K_UNIVERSAL, K_UNTIL, K_UP, K_USAGE, K_USING, K_VALUE, K_VALUES, K_VARYING, K_WITH
}

// ---- Identification division: what follows CLASS-ID, INTERFACE-ID, METHOD-ID, FACTORY or OBJECT

// On its own this reads the start of a header, which is all that an index of classes needs.
definedName
  : name=(WORD | LITERAL) (K_AS external=LITERAL)?
  ;

typeHeader
  : defined=definedName clauses+=typeClause* EOF
  ;

typeClause
  : K_IS? (isFinal=K_FINAL | vendor=(K_ABSTRACT | K_PUBLIC))
  | vendor=K_DATA K_IS? access=(K_PRIVATE | K_PROTECTED | K_RESTRICTED)
  | K_INHERITS K_FROM? parents+=WORD+ (K_WITH withData=K_DATA)?
  | K_USING parameters+=WORD+
  ;

methodHeader
  : (accessor=(K_GET | K_SET) K_PROPERTY)? defined=definedName (K_OF owner=WORD)?
    (K_IS? attributes+=(K_OVERRIDE | K_FINAL | K_PROTOTYPE | K_PUBLIC))* EOF
  ;

implementsClause
  : K_IMPLEMENTS names+=WORD+ EOF
  ;

// ---- Environment division

repositoryEntry
  : kind=(K_CLASS | K_INTERFACE | K_PROPERTY) name=WORD ((K_AS | K_IS)? external=LITERAL)?
    (K_EXPANDS generic=WORD K_USING arguments+=WORD+)? EOF
  ;

// Micro Focus.
classControl
  : (names+=WORD K_IS? K_CLASS externals+=LITERAL)* EOF
  ;

// ---- Data division

// Clauses that do not bear on objects, sizes or names are skipped word by word.
dataEntry
  : NUMBER name=(WORD | K_FILLER)? clauses+=dataClause* EOF
  ;

dataClause
  : (K_PIC | K_PICTURE) K_IS? picture=PICTURE_STRING
  | (K_USAGE K_IS?)? (usage=USAGE_WORD | object=K_OBJECT K_REFERENCE reference=objectType?)
  | K_USAGE K_IS? likeType=WORD
  | K_TYPE (K_TO | K_IS)? likeType=WORD
  | K_SAME K_AS likeItem=qualifiedName
  | K_GROUP_USAGE K_IS? groupUsage=USAGE_WORD
  | (K_VALUE | K_VALUES) (K_IS | K_ARE)? value=constant?
  | K_REDEFINES redefines=WORD
  | K_RENAMES renames=qualifiedName ((K_THRU | K_THROUGH) renamesThrough=qualifiedName)?
  | K_OCCURS ((NUMBER | WORD) K_TO)? occurs=(NUMBER | WORD) K_TIMES?
  | K_DEPENDING K_ON? depending=qualifiedName
  | K_INDEXED K_BY? indexes+=WORD+
  | K_ANY anyLength=K_LENGTH
  | property=K_PROPERTY (K_WITH? K_NO without=(K_GET | K_SET))? (K_IS? isFinal=K_FINAL)?
  | K_IS? flag=( K_GLOBAL | K_EXTERNAL | K_BASED | K_TYPEDEF | K_CONSTANT | K_JUST | K_JUSTIFIED
               | K_SYNC | K_SYNCHRONIZED | K_BLANK | K_LEADING | K_TRAILING | K_SEPARATE)
  | CLAUSE_WORD
  | .
  ;

constant
  : K_ALL? (LITERAL | FIGURATIVE | NUMBER | WORD) (AMPERSAND (LITERAL | FIGURATIVE | WORD))*
  ;

qualifiedName
  : names+=WORD ((K_OF | K_IN) names+=WORD)*
  ;

// The name SELF, also after CLASS OF, is Fujitsu's spelling of ACTIVE-CLASS.
objectType
  : K_UNIVERSAL
  | (factory=K_FACTORY K_OF?)? (active=K_ACTIVE_CLASS | (K_CLASS K_OF)? name=WORD only=K_ONLY?)
  ;

// ---- Procedure division

procedureHeader
  : (K_USING formals+=formal+)? ((K_RETURNING | K_GIVING) result=WORD)?
    (K_RAISING raising+=objectType+)? EOF
  ;

formal
  : (K_BY? passing=(K_REFERENCE | K_VALUE))? optional=K_OPTIONAL? name=WORD
  ;

// Fujitsu leaves OBJECT out. The last two forms are the compiler's to read.
useStatement
  : global=K_GLOBAL? K_AFTER?
    ( (K_EC | K_EXCEPTION K_CONDITION) conditions+=WORD+
    | (standard=K_EO | K_EXCEPTION standard=K_OBJECT?) types+=objectType*
    | K_FOR? debugging=K_DEBUGGING .*?
    | ( K_EXCEPTION other=(K_PROCEDURE | K_ON | K_INPUT | K_OUTPUT | K_I_O | K_EXTEND)
      | K_FOR? other=WORD) .*?
    ) EOF
  ;

invokeStatement
  : receiver=operand method=operand (K_USING args+=argument+)?
    ((K_RETURNING | K_GIVING) K_INTO? result=operand)? EOF
  ;

// What follows RAISE or RAISING.
raised
  : (last=K_LAST K_EXCEPTION? | K_EXCEPTION condition=WORD | object=operand) EOF
  ;

resumeStatement
  : K_AT? (K_NEXT K_STATEMENT | target=qualifiedName | numbered=NUMBER) EOF
  ;

setStatement
  : receivers+=operand+ K_TO sender=operand EOF
  ;

moveStatement
  : corresponding=(K_CORR | K_CORRESPONDING)? sender=operand K_TO receivers+=operand+ EOF
  ;

initializeStatement
  : targets+=operand+ (K_WITH? filler=K_FILLER)? (valueOf=(K_ALL | CATEGORY) K_TO? K_VALUE)?
    (K_THEN? K_REPLACING (categories+=CATEGORY K_DATA? K_BY values+=operand)+)?
    (K_THEN? K_TO? toDefault=K_DEFAULT)? EOF
  ;

stringStatement
  : parts+=stringPart+ K_INTO receiver=operand (K_WITH? K_POINTER K_IS? pointer=operand)? EOF
  ;

stringPart
  : senders+=operand+ (K_DELIMITED K_BY? (K_SIZE | delimiter=operand))?
  ;

unstringStatement
  : sender=operand
    (K_DELIMITED K_BY? delimiters+=unstringDelimiter (K_OR delimiters+=unstringDelimiter)*)?
    K_INTO fields+=unstringField+ (K_WITH? K_POINTER K_IS? pointer=operand)?
    (K_TALLYING K_IN? tally=operand)? EOF
  ;

unstringDelimiter
  : all=K_ALL? text=operand
  ;

unstringField
  : receiver=operand (K_DELIMITER K_IN? delimiter=operand)? (K_COUNT K_IN? count=operand)?
  ;

inspectStatement
  : subject=operand (K_TALLYING tallies+=inspectPhrase+)?
    (K_REPLACING replacements+=inspectPhrase+ | K_CONVERTING converting=inspectPhrase)? EOF
  ;

// A phrase without a counter or an adjective has those of the one before it.
inspectPhrase
  : (counter=operand K_FOR)?
    (adjective=K_CHARACTERS | adjective=(K_ALL | K_LEADING | K_FIRST | K_TRAILING)? pattern=operand)
    ((K_BY | K_TO) replacement=operand)? (sides+=(K_BEFORE | K_AFTER) K_INITIAL? limits+=operand)*
  ;

// ---- Statements that the compiler still carries out
//
// These rules find which operands receive and where each phrase lies. The rest stays a tokenRun, so
// that a compiler's extensions pass through. A rule without EOF reads only the start of a statement.

// ADD, SUBTRACT, MULTIPLY and DIVIDE. With GIVING, what follows the preposition only sends.
arithmeticStatement
  : corresponding=(K_CORR | K_CORRESPONDING)? senders=tokenRun
    (preposition=(K_TO | K_FROM | K_BY | K_INTO) updated+=roundedOperand+)?
    (giving=K_GIVING results+=roundedOperand+ (K_REMAINDER remainder=operand)?)? EOF
  ;

computeStatement
  : results+=roundedOperand+ equals=(SYMBOL | K_EQUAL | K_EQUALS)
  ;

roundedOperand
  : receiver=operand (K_ROUNDED (K_MODE K_IS? WORD)?)?
  ;

// What follows the procedure-names of a PERFORM that has an UNTIL phrase.
performLoop
  : (K_WITH? K_TEST (K_BEFORE | after=K_AFTER))?
    (K_UNTIL until=tokenRun | K_VARYING levels+=varyingPhrase (K_AFTER levels+=varyingPhrase)*) EOF
  ;

varyingPhrase
  : variable=tokenRun K_FROM first=tokenRun (K_BY step=tokenRun)? K_UNTIL until=tokenRun
  ;

// What follows EVALUATE, or one of its WHENs.
selections
  : parts+=selection (K_ALSO parts+=selection)* EOF
  ;

selection
  : first=tokenRun ((K_THRU | K_THROUGH) last=tokenRun)?
  ;

searchStatement
  : all=K_ALL? table=operand (K_VARYING varying=operand)? EOF
  ;

goStatement
  : tokenRun (K_DEPENDING K_ON? selector=tokenRun)? EOF
  ;

callStatement
  : tokenRun (arguments=K_USING tokenRun? phrases+=passingPhrase*)?
    (result=(K_RETURNING | K_GIVING) tokenRun)? EOF
  ;

passingPhrase
  : K_BY? passing=(K_REFERENCE | K_CONTENT | K_VALUE) tokenRun
  ;

// What follows GOBACK, or EXIT and the kind of source element.
leavingPhrases
  : tokenRun? (raising=K_RAISING | EOF)
  ;

allocateStatement
  : subject=tokenRun (characters=K_CHARACTERS tokenRun?)? (K_RETURNING pointer=operand)? EOF
  ;

freeStatement
  : operands+=operand+ EOF
  ;

// A SET of anything but object references.
setReceivers
  : K_ENVIRONMENT
  | receivers=tokenRun (steps=(K_UP | K_DOWN) | K_TO | EOF)
  ;

// ACCEPT, where some dialects put a screen position first, and TRANSFORM.
firstReceiver
  : group? receiver=operand
  ;

// What follows XML GENERATE or JSON GENERATE.
generateStatement
  : receiver=operand K_FROM source=operand (K_COUNT K_IN? count=operand)?
  ;

openStatement
  : tokenRun? (modes+=(K_INPUT | K_OUTPUT | K_I_O | K_EXTEND) tokenRun)+ EOF
  ;

// READ, RETURN, WRITE, REWRITE, RELEASE, DELETE, START and UNLOCK.
recordStatement
  : subject=operand tokenRun? (transfer=(K_FROM | K_INTO) other=operand tokenRun?)? EOF
  ;

// SORT and MERGE.
sortStatement
  : keys=tokenRun (K_USING tokenRun | K_INPUT K_PROCEDURE K_IS? inputProcedure=tokenRun)?
    (sink=K_GIVING tokenRun | sink=K_OUTPUT K_PROCEDURE K_IS? outputProcedure=tokenRun)? EOF
  ;

// Operands, operators, and any word that the statement's rule does not name.
tokenRun
  : ( WORD | NUMBER | LITERAL | FIGURATIVE | PICTURE_STRING | COLONCOLON | AMPERSAND | PLUS_MINUS
    | SEPARATED_PLUS_MINUS | OPERATOR | SYMBOL | K_ACTIVE_CLASS | K_ADDRESS | K_ALL | K_AS | K_CLASS
    | K_FACTORY | K_FUNCTION | K_IN | K_IS | K_LENGTH | K_OF | K_ONLY | K_UNIVERSAL
    | (LPAREN | SEPARATED_LPAREN) groupContent RPAREN
    )+
  ;

// ---- Operands

// The inside of the parentheses of an inline invocation or a function.
argumentList
  : args+=argument* EOF
  ;

// Micro Focus gives the size of a value, which here follows from the formal.
argument
  : (K_BY? passing=(K_REFERENCE | K_CONTENT | K_VALUE))? (omitted=K_OMITTED | value=expression)
    (K_SIZE K_IS? NUMBER)?
  ;

expression
  : sign=(PLUS_MINUS | SEPARATED_PLUS_MINUS)? terms+=term
    ((PLUS_MINUS | OPERATOR) PLUS_MINUS? terms+=term)*
  ;

term
  : single=operand
  | (LPAREN | SEPARATED_LPAREN) groupContent RPAREN
  ;

// Whether `a OF b` is a qualified name or a property depends on what the names are. SELF, SUPER
// and EXCEPTION-OBJECT are names too.
operand
  : ( names+=WORD ((K_OF | K_IN) K_FUNCTION? names+=WORD)*
      groups+=group*
    | all=K_ALL? literal=(LITERAL | FIGURATIVE) (AMPERSAND (LITERAL | FIGURATIVE | WORD))*
    | literal=NUMBER
    | K_FUNCTION function=(WORD | K_LENGTH) groups+=group*
    | measure=(K_ADDRESS | K_LENGTH) K_OF? measured=operand
    | function=K_LENGTH groups+=group
    ) suffixes+=suffix*
  ;

suffix
  : COLONCOLON method=(LITERAL | WORD) groups+=group*
  | K_AS view=objectType
  ;

// Subscripts, a reference modifier or arguments: what is inside is parsed when that is known.
group
  : LPAREN groupContent RPAREN
  ;

groupContent
  : (~(LPAREN | SEPARATED_LPAREN | RPAREN) | (LPAREN | SEPARATED_LPAREN) groupContent RPAREN)*
  ;
