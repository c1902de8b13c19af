#include "core/input/whole_number.h"

#include "core/input/input_error.h"
#include "core/text/language.h"

namespace huffviz {

int wholeNumberIn(const QString& text, int least, int most)
{
    bool isNumber = false;
    const int number = text.toInt(&isNumber);
    if (!isNumber || number < least || number > most) {
        throw InputError(Tr::tr("Give a whole number from %1 to %2.")
                             .arg(formatCount(least), formatCount(most)));
    }
    return number;
}

} // namespace huffviz
