#include "collections/gaps.hpp"

namespace coboo::rt {
namespace {

std::size_t lowestBit(std::size_t number) { return number & (~number + 1); }

}  // namespace

void Gaps::reserve(Id id) {
  const std::size_t size = id / kBits + 1;
  words_.reserve(size);
  while (words_.size() < size) {
    const std::size_t node = words_.size() + 1;
    std::uint32_t sum = 0;
    for (std::size_t step = 1; step < lowestBit(node); step *= 2)
      sum += words_[node - step - 1].sum;
    words_.pushReserved({0, sum});
  }
}

void Gaps::add(Id id) {
  words_[id / kBits].bits |= std::uint64_t{1} << (id % kBits);
  for (std::size_t node = id / kBits + 1; node <= words_.size(); node += lowestBit(node)) {
    ++words_[node - 1].sum;
  }
  ++count_;
}

std::uint32_t Gaps::countInWords(std::size_t words) const {
  std::uint32_t sum = 0;
  for (std::size_t node = words; node > 0; node -= lowestBit(node)) sum += words_[node - 1].sum;
  return sum;
}

std::uint32_t Gaps::countBefore(Id id) const {
  if (id / kBits >= words_.size()) return count_;
  const std::uint64_t lower = (std::uint64_t{1} << (id % kBits)) - 1;
  return countInWords(id / kBits) + std::popcount(words_[id / kBits].bits & lower);
}

Id Gaps::search(std::uint32_t rank) const {
  std::size_t word = 0;
  for (std::size_t step = std::bit_floor(words_.size()); step > 0; step /= 2) {
    if (word + step > words_.size()) continue;
    const std::size_t present = step * kBits - words_[word + step - 1].sum;
    if (present <= rank) {
      word += step;
      rank -= present;
    }
  }
  if (word == words_.size()) return static_cast<Id>(word * kBits + rank);
  std::uint64_t present = ~words_[word].bits;
  for (; rank > 0; --rank) present &= present - 1;
  return static_cast<Id>(word * kBits + std::countr_zero(present));
}

Id Gaps::skipFrom(Id id) const {
  const std::uint64_t present = ~words_[id / kBits].bits >> (id % kBits);
  return present != 0 ? id + std::countr_zero(present) : search(rank(id));
}

Id Gaps::previous(Id id) const {
  if (id > 0 && !contains(id - 1)) return id - 1;
  const std::uint32_t before = rank(id);
  return before == 0 ? kNoId : search(before - 1);
}

}  // namespace coboo::rt
