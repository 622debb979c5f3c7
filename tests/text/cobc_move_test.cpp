// convertValue against the MOVE statements that the real cobc compiles. The cases in which
// GnuCOBOL 3.1.2 departs from the standard are in text_test.cpp instead.

#include <gtest/gtest.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <sstream>
#include <vector>

#include "text/convert.hpp"
#include "text/number.hpp"

namespace coboo::text {
namespace {

using abi::Kind;
using abi::Shape;

struct Item {
  Item(std::string description, std::string_view shapeText)
      : clauses(std::move(description)), shape(abi::parseShape(shapeText).value_or(Shape{})) {}
  std::string clauses;
  Shape shape;
};
using Items = std::vector<Item>;
using Values = std::vector<std::string>;

Item edited(const std::string& picture, const std::string& flags = "") {
  const auto size = std::ranges::count_if(picture, [](char c) { return c != 'V' && c != 'P'; });
  return {"PIC " + picture + (flags == "Z" ? " BLANK WHEN ZERO" : ""),
          "E:" + std::to_string(size) + ':' + flags + ':' + picture};
}

Items operator+(Items left, const Items& right) {
  left.insert(left.end(), right.begin(), right.end());
  return left;
}

const Items kDecimals = {
    {"PIC 9(5)", "9:5:D:U:5:0"},
    {"PIC S9(5)V99", "9:7:D:S:7:2"},
    {"PIC S9(38)", "9:38:D:S:38:0"},
    {"PIC S9(20)V9(18)", "9:38:D:S:38:18"},
    {"PIC S999 SIGN LEADING", "9:3:E:S:3:0"},
    {"PIC S999V9 SIGN LEADING SEPARATE", "9:5:L:S:4:1"},
    {"PIC S9(4) SIGN TRAILING SEPARATE", "9:5:T:S:4:0"},
    {"PIC S9(5)V99 PACKED-DECIMAL", "9:4:P:S:7:2"},
    {"PIC 9(4) PACKED-DECIMAL", "9:3:P:U:4:0"},
    {"PIC S9(30)V9(8) PACKED-DECIMAL", "9:20:P:S:38:8"},
    {"PIC 9(5) COMP-6", "9:3:U:U:5:0"},
};
const Items kScaled = {{"PIC S999PP", "9:3:D:S:3:-2"}, {"PIC SVPP99", "9:2:D:S:2:4"}};
const Items kBinaries = {
    {"PIC S99 BINARY", "9:1:B:S:2:0"},
    {"PIC 9(4) BINARY", "9:2:B:U:4:0"},
    {"PIC S9(7)V99 BINARY", "9:4:B:S:9:2"},
    {"PIC S9(18) BINARY", "9:8:B:S:18:0"},
};
const Items kLimitedBySize = {
    {"PIC S9(4) COMP-5", "9:2:C:S:4:0"}, {"PIC 9(7)V99 COMP-5", "9:4:C:U:9:2"},
    {"BINARY-LONG", "9:4:C:S:10:0"},     {"BINARY-DOUBLE", "9:8:C:S:19:0"},
    {"PIC X(3) COMP-X", "9:3:X:U:8:0"},
};
const Items kFloats = {{"COMP-1", "9:4:F:S:0:0"}, {"COMP-2", "9:8:F:S:0:0"}};
const Items kEdited = {
    edited("ZZ9.99"),      edited("ZZZ,ZZZ.ZZ"),   edited("-ZZ,ZZ9"),    edited("+999.9"),
    edited("ZZZ9.99-"),    edited("999+"),         edited("$$$,$$9.99"), edited("$$$$.$$"),
    edited("$ZZ9.99CR"),   edited("$**,**9.99CR"), edited("***.**"),     edited("--,--9.99"),
    edited("+++,+++.++"),  edited("99/99/99"),     edited("99B999"),     edited("ZZ9V99"),
    edited("999.99", "Z"), edited(".999"),         edited("----"),
};
const Items kTexts = {
    {"PIC X", "X:1"},
    {"PIC X(8)", "X:8"},
    {"PIC X(45)", "X:45"},
    {"PIC X(40) JUSTIFIED", "X:40:J"},
    {"PIC XXBX/X0X", "A:8::XXBX/X0X"},
};
const Items kGroups = {{". 05 PIC X(3)", "G:3"}, {". 05 PIC 9(11)", "G:11"}};

const Values kNumbers = {"0",    "1",       "-1",        "7.5",   "-0.05",  "0.0012",      "100",
                         "-999", "1234.01", "-12345.67", "32767", "123456", "-1234567.891"};
const Values kHugeNumbers = {"-123456789012345678", "98765432109876543210.123456789012345678",
                             "-99999999999999999999999999999999999999"};

bool isPacked(const Shape& shape) {
  return shape.storage == abi::Storage::Packed || shape.storage == abi::Storage::PackedNoSign;
}

/// GnuCOBOL 3.2 can leave a digit in the filling half-byte, and the sign F in a signed item.
void respellPacked(const Shape& shape, std::string& bytes) {
  const bool hasSign = shape.storage == abi::Storage::Packed;
  if ((shape.digits + (hasSign ? 1 : 0)) % 2 != 0) bytes.front() &= 0x0F;
  if (shape.isSigned && (bytes.back() & 0x0F) == 0x0F) bytes.back() ^= 0x0F ^ 0x0C;
}

/// Has cobc give each value to each sender, and move that to each receiver that it converts to.
class CobcMove : public testing::Test {
 protected:
  void SetUp() override { ASSERT_NE(mkdtemp(folder_.data()), nullptr); }
  void TearDown() override {
    for (const char* file : {"/moves.cob", "/moves", "/out"}) unlink((folder_ + file).c_str());
    rmdir(folder_.c_str());
    setProbe({{0, 1}, 'q'});
  }

  void compare(const Values& values, const Items& senders, const Items& receivers,
               const std::string& options = "") {
    std::ofstream(folder_ + "/moves.cob") << program(values, senders, receivers);
    const std::string command = "cd '" + folder_ + "' && ${COBC:-cobc} -x -free -w " + options +
                                " moves.cob && timeout 20 ./moves > out";
    ASSERT_EQ(std::system(command.c_str()), 0);
    output_.open(folder_ + "/out", std::ios::binary);
    const std::string probe = take(sizeof(coboo_probe));
    setProbe(*reinterpret_cast<const coboo_probe*>(probe.data()));
    int compared = 0;
    for (const Item& from : senders) {
      for (const std::string& value : values) {
        const std::string sent = take(from.shape.size);
        for (const Item& to : receivers) {
          if (!movable(from.shape, to.shape)) continue;
          expectSame(value, from, sent, to);
          ++compared;
        }
      }
    }
    EXPECT_GT(compared, 0);
    EXPECT_EQ(output_.get(), EOF);
  }

  std::string environment_;

 private:
  std::string program(const Values& values, const Items& senders, const Items& receivers) const {
    std::ostringstream data;
    std::ostringstream main;
    std::ostringstream paragraphs;
    const auto declare = [&](char prefix, const Items& items) {
      for (std::size_t i = 0; i < items.size(); ++i) {
        data << "01 " << prefix << i << "-bytes. 02 " << prefix << i << ' ' << items[i].clauses
             << ".\n";
      }
    };
    declare('s', senders);
    declare('r', receivers);
    for (std::size_t s = 0; s < senders.size(); ++s) {
      for (const std::string& value : values) {
        main << "MOVE " << value << " TO s" << s << " PERFORM p" << s << '\n';
      }
      paragraphs << 'p' << s << ". DISPLAY s" << s << "-bytes.\n";
      for (std::size_t r = 0; r < receivers.size(); ++r) {
        if (!movable(senders[s].shape, receivers[r].shape)) continue;
        paragraphs << "MOVE s" << s << " TO r" << r << " DISPLAY r" << r << "-bytes.\n";
      }
    }
    return "PROGRAM-ID. moves.\n" + environment_ + "DATA DIVISION. WORKING-STORAGE SECTION.\n" +
           "01 probe. 02 PIC S9(4) BINARY VALUE 1. 02 PIC S9 VALUE -1.\n" + data.str() +
           "PROCEDURE DIVISION.\nDISPLAY probe\n" + main.str() + "STOP RUN.\n" + paragraphs.str();
  }

  std::string take(std::size_t size) {
    std::string bytes(size, '\0');
    output_.read(bytes.data(), std::ssize(bytes));
    EXPECT_EQ(output_.get(), '\n');
    return bytes;
  }

  void expectSame(const std::string& value, const Item& from, const std::string& sent,
                  const Item& to) {
    std::string expected = take(to.shape.size);
    // Between packed items, and only there, 3.2 takes the filling half-byte for a digit.
    if (isPacked(from.shape) && isPacked(to.shape)) {
      std::string respelled = sent;
      respellPacked(from.shape, respelled);
      if (respelled.front() != sent.front()) return;
    }
    // GnuCOBOL's MOVE leaves a negative zero where COMPUTE does not.
    if (to.shape.kind == Kind::Numeric && from.shape.kind != Kind::Group) {
      const Number number = loadNumber(to.shape, expected);
      if (number.negative && allZeros(number.digits)) storeNumber({}, to.shape, expected);
      if (isPacked(to.shape)) respellPacked(to.shape, expected);
    }
    std::string actual(to.shape.size, '#');
    convertValue(Codec::utf8(), from.shape, sent.data(), from.shape.size, to.shape, actual.data(),
                 to.shape.size);
    EXPECT_EQ(actual, expected) << value << " in " << from.clauses << " to " << to.clauses;
  }

  std::string folder_ = testing::TempDir() + "coboo-moves-XXXXXX";
  std::ifstream output_;
};

TEST_F(CobcMove, BetweenNumbers) {
  const Items all = kDecimals + kBinaries + kLimitedBySize;
  compare(kNumbers, all, all);
}

// GnuCOBOL 3.1.2 can loop forever on a move between a packed item and one with P.
TEST_F(CobcMove, ScalingPositions) {
  const Items items = kScaled + Items{kDecimals[1], kDecimals[3], kBinaries[2]};
  compare(kNumbers, items, items);
}

TEST_F(CobcMove, HugeNumbers) { compare(kHugeNumbers, kDecimals, kDecimals + kEdited); }

TEST_F(CobcMove, OtherSignsAndByteOrder) {
  compare(kNumbers, kDecimals + kBinaries, kDecimals + kBinaries,
          "-fsign=EBCDIC -fbinary-byteorder=native");
}

TEST_F(CobcMove, ToFloats) { compare(kNumbers, kDecimals + kBinaries + kFloats, kFloats); }
TEST_F(CobcMove, FromFloats) { compare(kNumbers, kFloats, kDecimals + kBinaries + kEdited); }
TEST_F(CobcMove, Editing) { compare(kNumbers, kDecimals + kBinaries, kEdited); }
TEST_F(CobcMove, DeEditing) { compare(kNumbers, kEdited, kDecimals + kTexts); }

TEST_F(CobcMove, EditingWithDecimalComma) {
  environment_ =
      "ENVIRONMENT DIVISION. CONFIGURATION SECTION.\n"
      "SPECIAL-NAMES. DECIMAL-POINT IS COMMA.\n";
  const Items items = {edited("ZZ.ZZ9,99", "D"), edited("--.---,--", "D"), kDecimals[1]};
  compare({"0", "0,5", "-1234,56"}, items, items);
}

TEST_F(CobcMove, NumbersToText) {
  compare(kNumbers, kDecimals + kScaled + kBinaries, kTexts + kGroups);
}

TEST_F(CobcMove, BetweenTexts) {
  const Items all = kTexts + kGroups + Items{{"PIC X(3) JUSTIFIED", "X:3:J"}};
  compare({"'a'", "'Hello, world'", "SPACE"}, all, all);
}

TEST_F(CobcMove, TextToNumbers) {
  compare({"'1'", "'00012345'", "' -12.5'", "'+1,234'", "'x1'", "SPACE"}, {kTexts[0], kTexts[1]},
          kDecimals + kBinaries + kEdited);
}

}  // namespace
}  // namespace coboo::text
