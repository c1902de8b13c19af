// Reads a JSON file that people may have written by hand, and names what is wrong in it.
#pragma once

#include "core/formats/names.h"
#include "core/text/language.h"
#include "core/text/symbol_names.h"

#include <nlohmann/json.hpp>

namespace huffviz {

using Json = nlohmann::ordered_json;

/// In any encoding. `name` is the file's. Throws InputError.
Json jsonIn(const QByteArray& bytes, const QString& name);

/// Takes the keys of one object. A missing key leaves its default; a wrong value throws InputError.
class KeyReader {
public:
    explicit KeyReader(const Json& json) : m_json(json)
    {
        if (!json.is_object()) {
            throw InputError(Tr::tr("It is not an object."));
        }
    }

    void text(const char* key, QString& value)
    {
        if (const Json* found = take(key, &Json::is_string, Tr::tr("a text"))) {
            value = QString::fromStdString(*found);
        }
    }

    void flag(const char* key, bool& value)
    {
        const Json* found = take(key, &Json::is_boolean, Tr::tr("true or false"));
        value = found != nullptr && found->get<bool>();
    }

    void number(const char* key, int& value, int least, int most, std::optional<int> usual = {})
    {
        const Json* found = take(key, &Json::is_number_unsigned, Tr::tr("a whole number"));
        value = found == nullptr ? usual.value_or(least) : within(key, *found, least, most);
    }

    template <class Value>
    void choice(const char* key, Value& value, const Names<Value>& names)
    {
        if (const Json* found = take(key, &Json::is_string, Tr::tr("a text"))) {
            const std::optional<Value> named = valueIn(names, *found);
            if (!named) {
                QStringList known;
                for (const auto& name : names) {
                    known << QString::fromStdString(name.first);
                }
                known.removeDuplicates();
                throw InputError(
                    Tr::tr("“%1” cannot be %2. It is one of: %3.")
                        .arg(key, quoted(QString::fromStdString(*found)), known.join(", ")));
            }
            value = *named;
        }
    }

    /// A misspelt key would otherwise be lost at the next save. In `complaint`, %1 is that key, and
    /// %2 may list those that were asked for.
    void refuseOtherKeys(const QString& complaint) const
    {
        for (const auto& [key, value] : m_json.items()) {
            if (!m_asked.contains(QString::fromStdString(key))) {
                throw InputError(QString(complaint)
                                     .replace("%2", m_asked.join(", "))
                                     .arg(quoted(QString::fromStdString(key))));
            }
        }
    }

    [[noreturn]] static void refuse(const char* key, const QString& wanted)
    {
        throw InputError(Tr::tr("“%1” must be %2.").arg(key, wanted));
    }

    static int within(const char* key, const Json& number, int least, int most)
    {
        if (!number.is_number_unsigned() || number.get<double>() < least ||
            number.get<double>() > most) {
            refuse(key, Tr::tr("from %1 to %2").arg(formatCount(least), formatCount(most)));
        }
        return number;
    }

    const Json* take(const char* key, bool (Json::*isOfKind)() const noexcept, const QString& kind)
    {
        m_asked << key;
        const auto found = m_json.find(key);
        if (found == m_json.end()) {
            return nullptr;
        }
        if (!((*found).*isOfKind)()) {
            refuse(key, kind);
        }
        return &*found;
    }

    const Json& json() const { return m_json; }

private:
    const Json& m_json;
    QStringList m_asked;
};

} // namespace huffviz
