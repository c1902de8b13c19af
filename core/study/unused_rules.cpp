#include "core/study/unused_rules.h"

#include "core/text/language.h"

namespace huffviz {

QString unusedRulesSentence(const Rules& rules)
{
    QStringList names;
    if (rules.adaptive != Adaptive::None) {
        names << Tr::tr("adaptive coding");
    }
    if (rules.radix != 2) {
        names << Tr::tr("radix %1").arg(rules.radix);
    }
    if (rules.maxLength > 0) {
        names << Tr::tr("the limit on the longest word");
    }
    if (rules.scheme != Scheme::None) {
        names << Tr::tr("the chosen header");
    }
    return names.isEmpty() ? QString()
                           : Tr::tr("This page does not use %1.").arg(listPhrase(names));
}

QString withUnusedRules(const QString& text, const Rules& rules)
{
    return (text + u' ' + unusedRulesSentence(rules)).trimmed();
}

} // namespace huffviz
