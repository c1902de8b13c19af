#include "core/input/big_integer.h"

#include <boost/multiprecision/cpp_int.hpp>

#include <cmath>
#include <new>

namespace huffviz {

struct BigInteger::Number {
    boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                  boost::multiprecision::et_off>
        value;
};

BigInteger::Number& BigInteger::number()
{
    static_assert(sizeof(Number) <= sizeof(m_storage) && alignof(Number) <= alignof(BigInteger));
    return *std::launder(reinterpret_cast<Number*>(m_storage.data()));
}

const BigInteger::Number& BigInteger::number() const
{
    return *std::launder(reinterpret_cast<const Number*>(m_storage.data()));
}

BigInteger::BigInteger(qint64 value) noexcept
{
    new (m_storage.data()) Number{value};
}

BigInteger::BigInteger(const BigInteger& other)
{
    new (m_storage.data()) Number(other.number());
}

BigInteger::BigInteger(BigInteger&& other) noexcept
{
    new (m_storage.data()) Number(std::move(other.number()));
}

BigInteger& BigInteger::operator=(const BigInteger& other)
{
    number() = other.number();
    return *this;
}

BigInteger& BigInteger::operator=(BigInteger&& other) noexcept
{
    number() = std::move(other.number());
    return *this;
}

BigInteger::~BigInteger()
{
    number().~Number();
}

BigInteger& BigInteger::operator+=(const BigInteger& other)
{
    number().value += other.number().value;
    return *this;
}

BigInteger& BigInteger::operator-=(const BigInteger& other)
{
    number().value -= other.number().value;
    return *this;
}

BigInteger& BigInteger::operator*=(const BigInteger& other)
{
    number().value *= other.number().value;
    return *this;
}

BigInteger& BigInteger::operator/=(const BigInteger& other)
{
    number().value /= other.number().value;
    return *this;
}

BigInteger& BigInteger::operator%=(const BigInteger& other)
{
    number().value %= other.number().value;
    return *this;
}

std::strong_ordering operator<=>(const BigInteger& a, const BigInteger& b)
{
    return a.number().value.compare(b.number().value) <=> 0;
}

bool operator==(const BigInteger& a, const BigInteger& b)
{
    return a.number().value == b.number().value;
}

BigInteger pow(const BigInteger& base, unsigned exponent)
{
    BigInteger power;
    power.number().value = boost::multiprecision::pow(base.number().value, exponent);
    return power;
}

BigInteger gcd(const BigInteger& a, const BigInteger& b)
{
    BigInteger divisor;
    divisor.number().value = boost::multiprecision::gcd(a.number().value, b.number().value);
    return divisor;
}

BigInteger lcm(const BigInteger& a, const BigInteger& b)
{
    BigInteger multiple;
    multiple.number().value = boost::multiprecision::lcm(a.number().value, b.number().value);
    return multiple;
}

double ratio(const BigInteger& numerator, const BigInteger& denominator)
{
    // A total of bits can pass the range of a double, so each side keeps only its leading bits.
    const auto excess = [](const BigInteger& big) {
        return big == 0
                   ? 0
                   : std::max(0, static_cast<int>(boost::multiprecision::msb(big.number().value)) -
                                     100);
    };
    const int up = excess(numerator);
    const int down = excess(denominator);
    return std::ldexp((numerator.number().value >> up).convert_to<double>() /
                          (denominator.number().value >> down).convert_to<double>(),
                      up - down);
}

BigInteger::operator qint64() const
{
    return number().value.convert_to<qint64>();
}

QString BigInteger::toString() const
{
    return QString::fromStdString(number().value.str());
}

} // namespace huffviz
