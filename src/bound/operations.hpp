#pragma once

// What the head of a statement does, for each kind of statement that may have to be rewritten.

#include <cstddef>
#include <optional>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "bound/condition.hpp"

namespace coboo::bound {

/// It has an error, which was reported.
struct Invalid {};

/// The compiler carries it out, once some of its operands have been replaced.
struct Ordinary {
  Text head;
  /// The BASED records whose address it changes.
  std::vector<const DataItem*> relocated;
};

/// XML GENERATE or JSON GENERATE.
struct Generate {
  Text head;
  const DataItem* source = nullptr;  ///< The record that FROM names a part of, if it is declared.
};

struct Invoke {
  std::shared_ptr<const Invocation> invocation;
  std::unique_ptr<Value> result;
};

/// MOVE, or a SET of object references.
struct Assign {
  Value sender;
  std::vector<Value> receivers;
};

/// MOVE, ADD or SUBTRACT with CORRESPONDING.
struct Corresponding {
  struct Receiver {
    Value group;
    std::vector<std::pair<const DataItem*, const DataItem*>> pairs;  ///< Sender and receiver.
  };
  Value sender;
  std::vector<Receiver> receivers;
  Range rounding;
  /// The compiler could carry it out, as long as the items keep their names in the output.
  bool isPlain = false;
};

/// ADD, SUBTRACT, MULTIPLY, DIVIDE or COMPUTE.
struct Arithmetic {
  struct Receiver {
    Value value;
    Range rounding;
  };
  Text before;  ///< What stands between the verb and the first receiver.
  std::vector<Receiver> receivers;
  std::optional<Value> remainder;
  Text after;  ///< Of COMPUTE: the equal sign and the expression.
  /// Some receiver needs statements of its own, so each must be stored before the next is found.
  bool storesInTurn = false;
  /// The remainder's subscripts may depend on the quotient, so it takes a division of its own.
  bool dividesTwice = false;
};

struct Initialize {
  struct Replacement {
    std::string category;
    Value value;
  };
  std::vector<Value> receivers;
  std::vector<Replacement> replacements;
  std::string valueOf;  ///< The ALL or category before TO VALUE.
  bool withFiller = false;
  bool toDefault = false;
};

/// A STRING into national text. With alphanumeric text, this and the next two are Ordinary.
struct String {
  struct Part {
    std::vector<Value> senders;
    std::optional<Value> delimiter;
  };
  std::vector<Part> parts;
  Value receiver;
  std::optional<Value> pointer;
};

struct Unstring {
  struct Delimiter {
    Value text;
    bool all = false;
  };
  struct Field {
    Value receiver;
    std::optional<Value> delimiter;
    std::optional<Value> count;
  };
  Value sender;
  std::vector<Delimiter> delimiters;
  std::vector<Field> fields;
  std::optional<Value> pointer;
  std::optional<Value> tally;
};

struct Inspect {
  struct Limit {
    Value text;
    bool after = false;
  };
  struct Phrase {
    std::optional<Value> counter;  ///< Without one, a tally has that of the phrase before.
    Index adjective = kNone;       ///< kNone for CONVERTING.
    std::optional<Value> pattern;
    std::optional<Value> replacement;
    std::vector<Limit> limits;
  };
  Value subject;
  std::vector<Phrase> tallies;
  std::vector<Phrase> replacements;
};

struct If {
  BoundCondition condition;
};

struct Evaluate {
  /// TRUE or FALSE, a condition, or a value.
  using Subject = std::variant<bool, BoundCondition, Value>;
  struct Object {
    std::size_t subject = 0;
    /// For a value, the condition has that value as its subject.
    std::variant<bool, BoundCondition> test;
  };
  std::vector<Subject> subjects;
  /// For each WHEN phrase, its selection objects other than ANY.
  std::vector<std::vector<Object>> whens;
};

struct Search {
  /// A part of the condition of SEARCH ALL.
  struct KeyTest {
    Value key;                   ///< Or a condition-name.
    std::optional<Value> value;  ///< What the key is compared with.
    std::string_view relation;
    bool negated = false;
  };
  const DataItem* table = nullptr;
  const DataItem* index = nullptr;
  std::optional<Value> varying;       ///< Stepped together with the index.
  std::vector<BoundCondition> whens;  ///< Empty for SEARCH ALL.
  std::vector<KeyTest> keys;
  /// The compiler could carry it out, as long as the index-name stays one in the output.
  bool isPlain = false;
};

/// A PERFORM whose phrases the compiler can read.
struct Perform {
  Range procedures;  ///< From the verb to the last procedure-name; only the verb if it is inline.
  Text phrases;
  /// The compiler could carry it out, unless a RESUME has to leave through it.
  bool isPlain = false;
};

/// A PERFORM whose tests or steps need statements.
struct Loop {
  struct Varying {
    Value initialized;  ///< The variable, as the receiver of `first`.
    Value first;
    Value stepped;  ///< The variable again, as one that is updated.
    std::optional<Value> step;
  };
  struct Level {
    std::optional<Varying> varying;
    std::optional<BoundCondition> until;  ///< Nothing for UNTIL EXIT.
  };
  Range procedures;
  std::vector<Level> levels;  ///< The outermost first.
  bool testsAfter = false;
};

/// The tokens of an input-output statement, and the shared files that they work on.
struct FileStep {
  std::vector<Text> parts;  ///< What follows the verb.
  std::vector<const DataItem*> sharedFiles;
};

/// An input-output statement other than SORT and MERGE.
struct FileOperation {
  /// A FROM or INTO phrase that has to become a MOVE. It stood after the step's first part.
  struct Transfer {
    const DataItem* file = nullptr;
    std::optional<Value> record;  ///< Receives after FROM. Nothing for INTO.
    Value other;
    bool isKeyed = false;  ///< It fails with INVALID KEY, not with AT END.
  };
  std::vector<FileStep> steps;  ///< OPEN and CLOSE have one for each file.
  std::optional<Transfer> transfer;
};

/// SORT or MERGE.
struct Sort {
  FileStep step;  ///< Its parts are the keys, the source and the sink.
  Range inputProcedure;
  Range outputProcedure;
  /// The shared files after USING and GIVING.
  std::vector<const DataItem*> dataFiles;
};

/// RAISE, and the RAISING phrase. With neither member it is LAST EXCEPTION.
struct Raise {
  std::optional<Value> object;
  std::string condition;
};

struct Resume {
  /// Its place among the procedure's `resumeTargets`; nothing for NEXT STATEMENT.
  std::optional<std::size_t> target;
};

/// GOBACK, EXIT METHOD, EXIT PROGRAM or EXIT FUNCTION.
struct Leave {
  Range verb;
  Text status;  ///< Such as a RETURNING phrase.
  std::unique_ptr<Raise> raising;
};

struct Entry {
  Text head;
};

struct Call {
  Text program;  ///< Each of the three starts with its keyword.
  Text arguments;
  Text result;
  bool isInSameFile = false;  ///< A literal names a program that this file defines.
  bool isWatched = false;     ///< What the program raises would make a difference to the caller.
};

/// An ALLOCATE of a number of characters, in which references may be stored.
struct AllocateCharacters {
  Text size;
  Text phrases;
  Value pointer;
};

/// An ALLOCATE of a record that holds references.
struct AllocateRecord {
  Ordinary statement;
  const DataItem* record = nullptr;
};

/// A FREE of storage that may hold references.
struct Free {
  std::vector<Value> operands;
  std::vector<const DataItem*> relocated;
};

using Operation =
    std::variant<Invalid, Ordinary, Generate, Invoke, Assign, Corresponding, Arithmetic, Initialize,
                 String, Unstring, Inspect, If, Evaluate, Search, Perform, Loop, FileOperation,
                 Sort, Raise, Resume, Leave, Entry, Call, AllocateCharacters, AllocateRecord, Free>;

/// Holds an Operation, or none, in no more memory than its own kind needs.
class OperationBox {
 public:
  OperationBox() = default;
  explicit OperationBox(Operation operation)
      : box_(std::visit(
            []<typename T>(T& each) -> Boxes { return std::make_unique<const T>(std::move(each)); },
            operation)) {}

  explicit operator bool() const { return box_.index() != 0 || std::get<0>(box_) != nullptr; }
  /// As in Operation.
  [[nodiscard]] std::size_t index() const { return box_.index(); }
  /// Null if it holds another kind.
  template <typename T>
  [[nodiscard]] const T* as() const {
    const auto* box = std::get_if<std::unique_ptr<const T>>(&box_);
    return box != nullptr ? box->get() : nullptr;
  }
  /// It must hold one.
  template <typename Visitor>
  auto visit(const Visitor& visitor) const {
    return std::visit([&](const auto& box) { return visitor(*box); }, box_);
  }

 private:
  template <typename... Kinds>
  static std::variant<std::unique_ptr<const Kinds>...> boxesOf(const std::variant<Kinds...>&);
  using Boxes = decltype(boxesOf(std::declval<Operation>()));

  Boxes box_;
};

}  // namespace coboo::bound
