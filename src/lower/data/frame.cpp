#include "lower/data/frame.hpp"

#include "coboo/coboo.h"

namespace coboo {
namespace {

/// Writes the members that have names, with one FILLER for those between them.
class MemberWriter {
 public:
  MemberWriter(Code& out, int level, bool hasValues)
      : out_(out), level_(level), hasValues_(hasValues) {}

  void member(std::size_t offset, std::size_t size, const std::string& entry) {
    fillTo(offset);
    writeEntry(out_, level_, entry);
    end_ = offset + size;
  }
  void pointer(std::size_t offset, std::string_view name) {
    member(offset, sizeof(void*), out_.text("@{} USAGE POINTER", name));
  }
  void integer(std::size_t offset, std::string_view name) {
    member(offset, sizeof(std::int32_t),
           out_.text("@{} USAGE INDEX{}", name, hasValues_ ? " VALUE 0" : ""));
  }
  void operands(std::size_t count, std::string_view stem) {
    member(offsetof(coboo_frame, operands), count * sizeof(coboo_operand),
           fmt::format("FILLER OCCURS {}", count));
    writeEntry(out_, levelBelow(level_), out_.text("@{}address USAGE POINTER", stem));
    writeEntry(out_, levelBelow(level_), out_.text("@{}size USAGE INDEX", stem));
    writeEntry(out_, levelBelow(level_), "FILLER PIC X(4)");
  }
  void fillTo(std::size_t offset) {
    if (offset <= end_) return;
    writeEntry(out_, level_,
               fmt::format("FILLER PIC X({}){}", offset - std::exchange(end_, offset),
                           hasValues_ ? R"( VALUE ALL X"00")" : ""));
  }

 private:
  Code& out_;
  int level_;
  bool hasValues_;
  std::size_t end_ = 0;
};

}  // namespace

void writeEntry(Code& out, int level, std::string_view entry) {
  level == 1 ? out.header("01  {}.", entry)
             : out.emit("{:{}}{:02} {}.", "", (level / 5 - 1) * 3, level, entry);
}

std::size_t OwnFrame::size() const {
  return operands == 0 ? 0 : offsetof(coboo_frame, operands) + operands * sizeof(coboo_operand);
}

void OwnFrame::declare(Code& out, int level) const {
  if (operands == 0) return;
  writeEntry(out, level, out.text("@frame"));
  MemberWriter members(out, levelBelow(level), level == 1);
  if (namesTarget)
    members.member(offsetof(coboo_frame, target), sizeof(void*),
                   out.text("@target USAGE PROGRAM-POINTER"));
  members.pointer(offsetof(coboo_frame, self), "reference");
  if (namesRecords) {
    members.pointer(offsetof(coboo_frame, data), "data");
    members.pointer(offsetof(coboo_frame, offsets), "offsets");
  }
  members.integer(offsetof(coboo_frame, status), "status");
  members.integer(offsetof(coboo_frame, action), "action");
  namesOperands ? members.operands(operands, "") : members.fillTo(size());
}

void InvokersFrame::declare(Code& out) const {
  writeEntry(out, 1, out.text("@invoker{}", namesAny() ? "" : " PIC X"));
  MemberWriter members(out, levelBelow(1), false);
  if (namesSelf) members.pointer(offsetof(coboo_frame, self), "self");
  if (namesRecords) {
    members.pointer(offsetof(coboo_frame, data), "in-data");
    members.pointer(offsetof(coboo_frame, offsets), "in-offsets");
  }
  if (operands > 0) members.operands(operands, "in-");
}

}  // namespace coboo
