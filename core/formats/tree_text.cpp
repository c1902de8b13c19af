#include "core/formats/tree_text.h"

#include "core/input/input_error.h"
#include "core/text/language.h"
#include "core/text/symbol_names.h"
#include "core/text/unicode.h"

#include <ranges>

namespace huffviz {
namespace {

struct Shown {
    NodeId node;
    int depth;
    /// In columns, one for each leaf.
    double x = 0;
    /// Of a leaf: its sign, its weight, and its code word once it has one.
    QStringList lines;
    /// Empty until the edge above has its label.
    QString digit;
};

QStringList linesOfNode(const Run& run, NodeId id, const BuildState& build)
{
    const Node& node = run.forest()[id];
    if (!node.isLeaf()) {
        return {run.isGiven() ? " " : run.weightOf(id)};
    }
    const QString dummy = run.isGiven() ? Tr::tr("unused") : Tr::tr("dummy");
    QStringList lines{node.isDummy() ? dummy
                                     : symbolSign(run.alphabet().symbols[node.symbol].text)};
    if (!run.isGiven()) {
        lines << run.weightOf(id);
    }
    if (node.symbol != noSymbol && build.hasCode[node.symbol]) {
        lines << run.codeWord(node.symbol);
    }
    return lines;
}

/// Parents first, and then from left to right. Before any leaf is made, it lists the future leaves.
std::vector<Shown> shownNodes(const Run& run, const Snapshot& snapshot)
{
    const Forest& forest = run.forest();
    const BuildState& build = snapshot.build;
    std::vector<NodeId> roots = build.taken;
    std::ranges::copy(snapshot.waiting, std::back_inserter(roots));
    for (NodeId leaf = build.leaves; leaf < forest.symbolCount(); ++leaf) {
        roots.push_back(leaf);
    }
    std::vector<Shown> pending;
    for (const NodeId root : std::views::reverse(roots)) {
        pending.push_back({root, 0});
    }
    std::vector<Shown> shown;
    for (double column = 0; !pending.empty();) {
        Shown next = pending.back();
        pending.pop_back();
        const Node& node = forest[next.node];
        next.x = column;
        column += node.isLeaf() ? 1 : 0;
        next.lines = linesOfNode(run, next.node, build);
        next.digit = build.isLabelled[next.node] ? QString(QLatin1Char(node.digit)) : QString();
        shown.push_back(next);
        for (const NodeId child : std::views::reverse(node.children)) {
            pending.push_back({child, next.depth + 1});
        }
    }
    std::vector<double> xs(forest.size());
    for (Shown& each : std::views::reverse(shown)) {
        const std::vector<NodeId>& children = forest[each.node].children;
        xs[each.node] = each.x =
            children.empty() ? each.x : (xs[children.front()] + xs[children.back()]) / 2;
    }
    return shown;
}

/// Each ASCII character that is no letter or digit becomes `form` with its number.
QString withNumberedMarks(const QString& text, const QString& form)
{
    QString result;
    for (const QChar c : text) {
        result += c.unicode() >= 0x80 || c.isLetterOrNumber() || c == u'.'
                      ? QString(c)
                      : QString(form).replace("@", QString::number(c.unicode()));
    }
    return result;
}

/// pdfLaTeX knows few characters beyond ASCII, so the others come with their numbers too.
QString inTex(const QString& text)
{
    static const QString accented = "àáâãäèéêëìíîïñòóôõöùúûüýÿçßÀÁÂÃÄÈÉÊËÌÍÎÏÑÒÓÔÕÖÙÚÛÜÝÇ";
    QString result;
    forEachCharacter(text, [&](QStringView character) {
        if (character == u'␣') {
            result += "\\symbol{32}";
        } else if (character == u'≈' || character == u'↵' || character == u'⇥') {
            result += character == u'≈'   ? "$\\approx$"
                      : character == u'↵' ? "$\\hookleftarrow$"
                                          : "$\\rightarrow$";
        } else if (character.size() == 1 &&
                   (character[0].unicode() < 0x80 || accented.contains(character))) {
            result += withNumberedMarks(character.toString(), "\\symbol{@}");
        } else {
            QStringList numbers;
            for (const uint point : character.toUcs4()) {
                numbers << "U+" + hexOf(point, 4);
            }
            result += "\\other{" + withNumberedMarks(character.toString(), "\\symbol{@}") + "}{" +
                      numbers.join("\\\\") + "}";
        }
    });
    return result;
}

} // namespace

QString graphvizOf(const Run& run, const Snapshot& snapshot, const Colouring& colourOf)
{
    QString text = "graph huffman {\n  ordering=out;\n  node [fontname=\"sans-serif\", "
                   "shape=circle];\n  edge [fontname=\"monospace\"];\n";
    for (Shown& shown : shownNodes(run, snapshot)) {
        const Node& node = run.forest()[shown.node];
        const QString label = shown.lines.replaceInStrings("\\", "\\\\")
                                  .replaceInStrings("\"", "\\\"")
                                  .replaceInStrings("&", "&amp;")
                                  .join("\\n");
        const QString look = node.isDummy() ? ", shape=box, style=\"rounded,dashed\""
                             : node.isLeaf()
                                 ? ", shape=box, style=\"rounded,filled\", fillcolor=\"" +
                                       colourOf(node.symbol) + u'"'
                                 : "";
        text += QString("  n%1 [label=\"%2\"%3];\n").arg(QString::number(shown.node), label, look);
        if (shown.depth > 0) {
            text += QString("  n%1 -- n%2 [label=\" %3\"];\n")
                        .arg(node.parent)
                        .arg(shown.node)
                        .arg(shown.digit);
        }
    }
    return text + "}\n";
}

QString mermaidOf(const Run& run, const Snapshot& snapshot, const Colouring& colourOf)
{
    QString text = "graph TD\n";
    for (const Shown& shown : shownNodes(run, snapshot)) {
        const Node& node = run.forest()[shown.node];
        const QString id = u'n' + QString::number(shown.node);
        QStringList lines;
        for (const QString& line : shown.lines) {
            lines << withNumberedMarks(line, "#@;");
        }
        text += QString(node.isLeaf() ? "  %1[\"%2\"]\n" : "  %1((\"%2\"))\n")
                    .arg(id, lines.join("<br/>"));
        if (node.symbol != noSymbol) {
            text += QString("  style %1 fill:%2,color:#000\n").arg(id, colourOf(node.symbol));
        }
        if (shown.depth > 0) {
            text += QString("  n%1 ---%2 %3\n")
                        .arg(QString::number(node.parent),
                             shown.digit.isEmpty() ? QString() : u'|' + shown.digit + u'|', id);
        }
    }
    return text;
}

QString mermaidWarning(const QString& source)
{
    // Mermaid's default limits, which a diagram itself is not allowed to change.
    constexpr qsizetype maxEdges = 500;
    constexpr qsizetype maxTextSize = 50'000;
    const qsizetype edges = source.count(" ---"); // Labels escape their hyphens.
    QStringList sentences;
    if (edges > maxEdges) {
        sentences << Tr::tr("This tree has %1 edges, and Mermaid refuses more than %2 unless its "
                            "maxEdges is raised.")
                         .arg(formatCount(edges), formatCount(maxEdges));
    }
    if (source.size() > maxTextSize) {
        sentences << Tr::tr("The source has %1 characters, and Mermaid refuses more than %2 unless "
                            "its maxTextSize is raised.")
                         .arg(formatCount(source.size()), formatCount(maxTextSize));
    }
    if (!sentences.empty()) {
        sentences << Tr::tr("Graphviz and SVG have no such limit.");
    }
    return sentences.join(u' ');
}

QString tikzOf(const Run& run, const Snapshot& snapshot, const Colouring& colourOf)
{
    constexpr double largestPage = 540; // In centimetres.
    const std::vector<Shown> nodes = shownNodes(run, snapshot);
    double column = 1.3;
    for (const Shown& shown : nodes) {
        for (const QString& line : shown.lines) {
            column = std::max(column, 0.19 * static_cast<double>(line.size()) +
                                          (inTex(line).contains("\\other") ? 1.4 : 0.5));
        }
    }
    const double width = (std::ranges::max(nodes, {}, &Shown::x).x + 1) * column + 2;
    const double height = (std::ranges::max(nodes, {}, &Shown::depth).depth + 1) * 1.8 + 4;
    if (std::max(width, height) > largestPage) {
        throw InputError(
            Tr::tr("This tree is larger than a page of TeX can be. SVG and Graphviz can hold it."));
    }
    QString text = QString(R"(\documentclass{article}
\usepackage[paperwidth=%1cm, paperheight=%2cm, margin=0.5cm]{geometry}
\usepackage{iftex}
\usepackage{tikz}
% A character that pdfLaTeX lacks is shown by its number.
\ifPDFTeX \newcommand{\other}[2]{{\scriptsize\shortstack{#2}}} \else \newcommand{\other}[2]{#1} \fi
\pagestyle{empty}
\begin{document}
\centering
\begin{tikzpicture}[x=%3cm, y=-1.8cm, font=\ttfamily,
    inner/.style={draw, circle, minimum size=8mm, inner sep=1pt},
    leaf/.style={draw, rounded corners, minimum size=9mm, align=center},
    digit/.style={midway, fill=white, inner sep=1.5pt}]
)")
                       .arg(width)
                       .arg(height)
                       .arg(column);
    for (const Shown& shown : nodes) {
        const Node& node = run.forest()[shown.node];
        const QString id = u'n' + QString::number(shown.node);
        QStringList lines;
        std::ranges::transform(shown.lines, std::back_inserter(lines), inTex);
        if (node.symbol != noSymbol) {
            text += QString("  \\definecolor{%1}{HTML}{%2}\n")
                        .arg(id, colourOf(node.symbol).sliced(1).toUpper());
        }
        text += QString("  \\node[%1] (%2) at (%3, %4) {%5};\n")
                    .arg(node.isDummy()  ? "leaf, dashed"
                         : node.isLeaf() ? "leaf, fill=" + id
                                         : "inner",
                         id, QString::number(shown.x), QString::number(shown.depth),
                         lines.join("\\\\"));
        if (shown.depth > 0) {
            text +=
                QString("  \\draw (n%1) -- %2(%3);\n")
                    .arg(QString::number(node.parent),
                         shown.digit.isEmpty() ? QString() : "node[digit] {" + shown.digit + "} ",
                         id);
        }
    }
    return text + "\\end{tikzpicture}\n\\end{document}\n";
}

} // namespace huffviz
