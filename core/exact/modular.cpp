#include "modular.hpp"

#include <algorithm>
#include <stdexcept>

#include "long_division.hpp"

namespace peerstab {
namespace {

constexpr unsigned wordBits = 30;
constexpr size_t mostGenerators = 10;
constexpr size_t mostStoredResidues = size_t{1} << 25U;

/// An integer split once into words below every prime.
class Words {
 public:
  explicit Words(const Integer& n) : negative_(n < 0) {
    export_bits(n, std::back_inserter(words_), wordBits);
  }

  Residue modulo(const PrimeField& field) const {
    const Residue base = field.from(1U << wordBits);
    std::uint32_t plain = 0;
    for (const std::uint32_t word : words_) plain = field.plus(field.times(plain, base), word);
    return field.from(negative_ ? field.negative(plain) : plain);
  }

 private:
  bool negative_;
  std::vector<std::uint32_t> words_;
};

/// The inputs in the basis of square roots that they generate. Basis element number `set` is the root of
/// the square-free part of the product of the generators in that set of bits.
class FieldImages {
 public:
  explicit FieldImages(const std::vector<Number>& inputs) : inputCount_(inputs.size()) {
    for (size_t k = 0; k < inputs.size(); ++k) {
      addTerm(k, 1, inputs[k].rationalPart());
      for (const Number::Root& root : inputs[k].roots()) addTerm(k, root.radicand, root.coefficient);
    }
  }

  const std::vector<Integer>& radicands() const { return radicands_; }

  /// Images of the basis that multiply as the roots do, if this prime has them and none is zero.
  std::optional<Residues> basis(const PrimeField& field) const {
    Residues roots{field.one()};
    for (size_t generator = 1; generator < radicands_.size(); generator *= 2) {
      const std::optional<Residue> root = field.squareRoot(Words(radicands_[generator]).modulo(field));
      if (!root || *root == 0) return std::nullopt;
      for (size_t set = 0; set < generator; ++set) {
        const Residue shared = Words(commonDivisor(radicands_[set], radicands_[generator])).modulo(field);
        roots.push_back(field.times(field.times(roots[set], *root), field.inverse(shared)));
      }
    }
    return roots;
  }

  /// The inputs after the generators in the set `flipped` have changed their sign.
  Residues inputs(const PrimeField& field, const Residues& roots, size_t flipped) const {
    Residues result(inputCount_);
    for (const Term& term : terms_) {
      const Residue value = field.times(term.coefficient.modulo(field), roots[term.set]);
      result[term.input] = field.plus(result[term.input], signedBy(field, value, term.set & flipped));
    }
    return result;
  }

  /// For each basis element in turn, its coefficient in every output.
  std::optional<Residues> components(const PrimeField& field, const ModularMap& map) const {
    const std::optional<Residues> roots = basis(field);
    if (!roots) return std::nullopt;
    const size_t degree = radicands_.size();
    if (degree == 1) return map(field, inputs(field, *roots, 0));
    Residues result;
    for (size_t flipped = 0; flipped < degree; ++flipped) {
      const std::optional<Residues> outputs = map(field, inputs(field, *roots, flipped));
      if (!outputs) return std::nullopt;
      result.resize(degree * outputs->size());
      for (size_t set = 0; set < degree; ++set) {
        const Residue weight = field.inverse(field.times(field.from(degree), (*roots)[set]));
        for (size_t k = 0; k < outputs->size(); ++k) {
          Residue& sum = result[set * outputs->size() + k];
          sum = field.plus(sum, signedBy(field, field.times(weight, (*outputs)[k]), set & flipped));
        }
      }
    }
    return result;
  }

 private:
  struct Term {
    size_t input;
    size_t set;
    Words coefficient;
  };

  static Residue signedBy(const PrimeField& field, Residue x, size_t flips) {
    for (; flips != 0; flips &= flips - 1) x = field.negative(x);
    return x;
  }

  void addTerm(size_t input, const Integer& radicand, const Rational& coefficient) {
    if (coefficient.is_zero()) return;
    if (denominator(coefficient) != 1) throw std::invalid_argument("modular inputs must be integral");
    const size_t set = std::find(radicands_.begin(), radicands_.end(), radicand) - radicands_.begin();
    if (set == radicands_.size()) {
      if (set >> mostGenerators != 0)
        throw LimitReached("the limit of 10 independent square roots was reached");
      for (size_t other = 0; other < set; ++other) {
        const Integer shared = commonDivisor(radicands_[other], radicand);
        radicands_.push_back((radicands_[other] / shared) * (radicand / shared));
      }
    }
    terms_.push_back({input, set, Words(numerator(coefficient))});
  }

  size_t inputCount_;
  std::vector<Integer> radicands_{Integer(1)};
  std::vector<Term> terms_;
};

/// The Chinese remainder theorem, as Σ r_i w_i · M/p_i over a tree of partial products of M = Π p_i.
class Remainders {
 public:
  explicit Remainders(std::vector<PrimeField> fields)
      : fields_(std::move(fields)), products_(4 * fields_.size()) {
    multiplyOut(1, 0, fields_.size());
    half_ = products_[1] / 2;
    for (const PrimeField& field : fields_) {
      Residue others = field.one();
      for (const PrimeField& other : fields_) {
        if (other.prime() != field.prime()) others = field.times(others, field.from(other.prime()));
      }
      weights_.push_back(field.inverse(others));
    }
  }

  /// The integer of least modulus with the residues images[i][k].
  Integer combine(const std::vector<Residues>& images, size_t k) const {
    if (std::all_of(images.begin(), images.end(), [k](const Residues& image) { return image[k] == 0; }))
      return 0;
    const Integer x = longDivision(sum(images, k, 1, 0, fields_.size()), products_[1]).remainder;
    return x > half_ ? x - products_[1] : x;
  }

 private:
  void multiplyOut(size_t node, size_t begin, size_t end) {
    if (end - begin == 1) {
      products_[node] = fields_[begin].prime();
      return;
    }
    const size_t middle = (begin + end) / 2;
    multiplyOut(2 * node, begin, middle);
    multiplyOut(2 * node + 1, middle, end);
    products_[node] = products_[2 * node] * products_[2 * node + 1];
  }

  Integer sum(const std::vector<Residues>& images, size_t k, size_t node, size_t begin, size_t end) const {
    const auto leaf = [&](size_t i) -> std::uint64_t {
      return fields_[i].value(fields_[i].times(images[i][k], weights_[i]));
    };
    if (end - begin == 1) return leaf(begin);
    if (end - begin == 2)
      return leaf(begin) * fields_[begin + 1].prime() + leaf(begin + 1) * fields_[begin].prime();
    const size_t middle = (begin + end) / 2;
    Integer result = sum(images, k, 2 * node, begin, middle) * products_[2 * node + 1];
    result += sum(images, k, 2 * node + 1, middle, end) * products_[2 * node];
    return result;
  }

  std::vector<PrimeField> fields_;
  std::vector<Integer> products_;
  Integer half_;
  Residues weights_;
};

}  // namespace

Integer height(const Number& x) {
  Integer sum = abs(numerator(x.rationalPart()));
  for (const Number::Root& root : x.roots())
    sum += abs(numerator(root.coefficient)) * (sqrt(root.radicand) + 1);
  return sum;
}

std::vector<Number> evaluateModularly(const std::vector<Number>& inputs, long bits, const ModularMap& map) {
  const FieldImages source(inputs);
  // A coefficient of an output is a mean of its conjugates over a square root, so it is below 2^bits too.
  const size_t needed = (bits + 1) / wordBits + 1;
  std::vector<PrimeField> fields;
  std::vector<Residues> images;
  for (size_t index = 0; fields.size() < needed; ++index) {
    if (index % 4 == 3) checkpoint();
    const PrimeField field = PrimeField::number(index);
    std::optional<Residues> image = source.components(field, map);
    if (!image) continue;
    if (image->size() > mostStoredResidues / needed) throw LimitReached("the memory limit would be exceeded");
    fields.push_back(field);
    images.push_back(std::move(*image));
  }

  const Remainders remainders(std::move(fields));
  std::vector<Number> outputs(images.front().size() / source.radicands().size());
  for (size_t k = 0; k < images.front().size(); ++k) {
    if (needed > 64) checkpoint();
    outputs[k % outputs.size()] +=
        Number::fromRoot({source.radicands()[k / outputs.size()], remainders.combine(images, k)});
  }
  return outputs;
}

Residues evaluateModuloOnePrime(const std::vector<Number>& inputs, const ModularMap& map) {
  const FieldImages source(inputs);
  for (size_t index = 0;; ++index) {
    const PrimeField field = PrimeField::number(index);
    const std::optional<Residues> roots = source.basis(field);
    if (!roots) continue;
    if (std::optional<Residues> image = map(field, source.inputs(field, *roots, 0))) return std::move(*image);
  }
}

}  // namespace peerstab
