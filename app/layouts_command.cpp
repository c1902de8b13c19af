#include "app/commands.h"
#include "app/json.h"
#include "app/output.h"
#include "core/formats/assignments/layout.h"
#include "core/text/language.h"

namespace huffviz {

ExitCode layoutsCommand(const Options& options)
{
    if (options.layout) {
        const Layout layout = layoutNamed(pathOf(options.layout));
        const Json json = Json::parse(layout.json.toStdString());
        print(json.dump(options.json ? -1 : 2) + '\n');
        return Done;
    }
    Json list = Json::array();
    std::vector<QStringList> rows;
    for (const Layout& layout : builtInLayouts()) {
        list.push_back(Json::parse(layout.json.toStdString()));
        rows.push_back({layout.name, layout.about});
    }
    if (options.json) {
        printJson({{"layouts", std::move(list)}});
    } else {
        printColumns(rows, "ll");
        printLine();
        printLine(Tr::tr(
            "To describe another course, start from one: huffviz layouts algs4 > mine.json"));
    }
    return Done;
}

} // namespace huffviz
