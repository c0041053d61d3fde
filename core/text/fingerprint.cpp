// SHA-256 follows FIPS 180-4. Boost has it only from 1.88 on.
#include "fingerprint.hpp"

#include <array>
#include <cmath>
#include <cstdint>

#include "json.hpp"

namespace peerstab {
namespace {

using Word = std::uint32_t;
using State = std::array<Word, 8>;

Word rotated(Word x, unsigned bits) { return (x >> bits) | (x << (32 - bits)); }

/// The first 32 binary places of a root of each of the first primes.
std::array<Word, 64> placesOfRoots(double exponent) {
  std::array<Word, 64> words{};
  for (int n = 2, found = 0; found < 64; ++n) {
    int divisor = 2;
    while (n % divisor != 0) ++divisor;
    const double root = std::pow(n, exponent);
    if (divisor == n) words[found++] = static_cast<Word>(std::ldexp(root - std::floor(root), 32));
  }
  return words;
}

void absorb(State& state, std::string_view block) {
  static const std::array<Word, 64> constants = placesOfRoots(1.0 / 3);
  std::array<Word, 64> w{};
  for (size_t k = 0; k < 64; ++k) w[k / 4] = (w[k / 4] << 8U) | static_cast<unsigned char>(block[k]);
  for (size_t t = 16; t < 64; ++t) {
    w[t] = w[t - 16] + (rotated(w[t - 15], 7) ^ rotated(w[t - 15], 18) ^ (w[t - 15] >> 3U)) + w[t - 7] +
           (rotated(w[t - 2], 17) ^ rotated(w[t - 2], 19) ^ (w[t - 2] >> 10U));
  }
  State v = state;
  for (size_t t = 0; t < 64; ++t) {
    const auto [a, b, c, d, e, f, g, h] = v;
    const Word first =
        h + (rotated(e, 6) ^ rotated(e, 11) ^ rotated(e, 25)) + ((e & f) ^ (~e & g)) + constants[t] + w[t];
    const Word second = (rotated(a, 2) ^ rotated(a, 13) ^ rotated(a, 22)) + ((a & b) ^ (a & c) ^ (b & c));
    v = {first + second, a, b, c, d + first, e, f, g};
  }
  for (size_t k = 0; k < state.size(); ++k) state[k] += v[k];
}

}  // namespace

std::string sha256(std::string message) {
  const std::uint64_t bits = std::uint64_t{8} * message.size();
  message += '\x80';
  message.append((120 - message.size() % 64) % 64, '\0');
  for (unsigned shift = 64; shift > 0; shift -= 8) message += static_cast<char>(bits >> (shift - 8));
  State state{};
  std::copy_n(placesOfRoots(0.5).begin(), state.size(), state.begin());
  for (size_t k = 0; k < message.size(); k += 64) absorb(state, std::string_view(message).substr(k, 64));
  std::string digest;
  for (const Word word : state) {
    for (unsigned shift = 32; shift > 0; shift -= 4)
      digest += "0123456789abcdef"[(word >> (shift - 4)) & 15U];
  }
  return digest;
}

std::string fingerprintOf(const Method& method) { return sha256(toText(methodJson(method))).substr(0, 12); }

}  // namespace peerstab
