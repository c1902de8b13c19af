// A whole number of any size. Boost does the arithmetic, but only big_integer.cpp includes it: its
// headers take seconds to compile, and nearly every source uses weights.
#pragma once

#include <QString>

#include <array>
#include <compare>
#include <concepts>
#include <cstddef>
#include <utility>

namespace huffviz {

class BigInteger {
public:
    BigInteger(qint64 value = 0) noexcept;
    /// Deleted, because the fractional part would be lost silently.
    BigInteger(std::floating_point auto) = delete;
    BigInteger(const BigInteger& other);
    BigInteger(BigInteger&& other) noexcept;
    BigInteger& operator=(const BigInteger& other);
    BigInteger& operator=(BigInteger&& other) noexcept;
    ~BigInteger();

    BigInteger& operator+=(const BigInteger& other);
    BigInteger& operator-=(const BigInteger& other);
    BigInteger& operator*=(const BigInteger& other);
    BigInteger& operator/=(const BigInteger& other);
    BigInteger& operator%=(const BigInteger& other);

    friend BigInteger operator+(BigInteger a, const BigInteger& b) { return std::move(a += b); }
    friend BigInteger operator-(BigInteger a, const BigInteger& b) { return std::move(a -= b); }
    friend BigInteger operator*(BigInteger a, const BigInteger& b) { return std::move(a *= b); }
    friend BigInteger operator/(BigInteger a, const BigInteger& b) { return std::move(a /= b); }
    friend BigInteger operator%(BigInteger a, const BigInteger& b) { return std::move(a %= b); }
    friend std::strong_ordering operator<=>(const BigInteger& a, const BigInteger& b);
    friend bool operator==(const BigInteger& a, const BigInteger& b);

    friend BigInteger abs(const BigInteger& number) { return number < 0 ? 0 - number : number; }
    friend BigInteger pow(const BigInteger& base, unsigned exponent);
    friend BigInteger gcd(const BigInteger& a, const BigInteger& b);
    friend BigInteger lcm(const BigInteger& a, const BigInteger& b);
    /// The quotient. It works even where the two numbers are too large for a double.
    friend double ratio(const BigInteger& numerator, const BigInteger& denominator);

    /// The number must fit into the result's type.
    explicit operator qint64() const;
    /// In decimal.
    QString toString() const;

private:
    struct Number;

    Number& number();
    const Number& number() const;

    /// Room for Boost's number, so that a small one needs no allocation.
    alignas(16) std::array<std::byte, 32> m_storage;
};

double ratio(const BigInteger& numerator, const BigInteger& denominator);

} // namespace huffviz
