#include "core/study/examples.h"

#include "core/input/input_error.h"
#include "core/input/tables/table_reader.h"
#include "core/study/check.h"
#include "core/text/language.h"
#include "core/text/symbol_names.h"

namespace huffviz {
namespace {

QString lettersOf(QString name)
{
    return name.removeIf([](QChar c) { return !c.isLetterOrNumber(); }).toLower();
}

} // namespace

std::vector<Example> examples()
{
    const auto text = [](const char* message) { return Input{Input::Kind::Text, message}; };
    const auto table = [](const char* weights) { return Input{Input::Kind::Table, weights}; };
    return {
        {"six-letters", Tr::tr("Six letters"),
         Tr::tr("The classic table from CLRS, with no ties: 224 bits."),
         table("a:5 b:9 c:12 d:13 e:16 f:45"), Rules()},
        {"five-letters", Tr::tr("Five letters"),
         Tr::tr("Each new tree is merged again at once, so the tree leans."),
         table("A:10 B:5 C:30 D:4 E:13"), Rules()},
        {"twenty-letters-spaced", Tr::tr("Twenty letters, spaced"),
         Tr::tr("A leaf ties with a merged node: try the other tie rules."),
         text("ababdcecabacdadecabc"), Rules{Ties::MergedFirst}},
        {"twenty-letters", Tr::tr("Twenty letters"),
         Tr::tr("The table counts too: 160 bits plain, 115 fixed, 97 Huffman."),
         text("BCCABBDDAECCBBAEDDCC"), Rules(), "A:001 B:10 C:11 D:01 E:000"},
        {"feed-me-more-food", Tr::tr("Feed me more food"),
         Tr::tr("From Illinois CS 225: the space is a symbol like any other."),
         text("feed me more food"), Rules(), "e:00 r:010 d:011 f:100 m:101 o:110 space:111"},
        {"example-sentence", Tr::tr("Example sentence"),
         Tr::tr("Wikipedia’s sentence: 16 symbols, many ties, 135 bits."),
         text("this is an example of a huffman tree"), Rules(),
         "space:111 a:010 e:000 f:1101 h:1010 i:1000 m:0111 n:0010 s:1011 t:0110 l:11001 o:00110 "
         "p:10011 r:11000 u:00111 x:10010"},
        {"huffman-1952", Tr::tr("Huffman 1952"),
         Tr::tr("The 13 messages of the original paper, with its own code."),
         table("1:0.20 2:0.18 3:0.10 4:0.10 5:0.10 6:0.06 7:0.06 8:0.04 9:0.04 10:0.04 11:0.04 "
               "12:0.03 13:0.01"),
         Rules{.order = Order::Reverse, .left = Left::Heavier},
         "1:10 2:000 3:011 4:110 5:111 6:0101 7:00100 8:00101 9:01000 10:01001 11:00110 12:001110 "
         "13:001111"},
        {"equal-weights", Tr::tr("Equal weights"),
         Tr::tr("Nothing to gain: the result is a fixed-length code."),
         table("a:1 b:1 c:1 d:1 e:1 f:1 g:1 h:1")},
        {"fibonacci-weights", Tr::tr("Fibonacci weights"),
         Tr::tr("The deepest tree there is: a new level with every merge."),
         table("a:1 b:1 c:2 d:3 e:5 f:8 g:13 h:21")},
        {"one-symbol", Tr::tr("One symbol"),
         Tr::tr("Nothing to merge, yet a code word still needs one bit."), text("aaaaaaaa")},
        {"pangram", Tr::tr("Pangram"),
         Tr::tr("Every English letter: sending the code costs more than it saves."),
         text("the quick brown fox jumps over the lazy dog")},
        {"five-probabilities", Tr::tr("Five probabilities"),
         Tr::tr("Average length, entropy and variance, as in an exam."),
         table("a:0.10 b:0.15 c:0.30 d:0.16 e:0.29"), Rules()},
    };
}

std::vector<Example> furtherExamples()
{
    const auto text = [](const char* message) { return Input{Input::Kind::Text, message}; };
    std::vector<Example> further{
        {"aardvark", Tr::tr("Adaptive: aardvark"),
         Tr::tr("Sayood’s example of FGK: 38 bits, and no table."), text("aardvark"),
         Rules{.adaptive = Adaptive::Fgk, .escape = Escape::Letters}},
        {"abracadabra", Tr::tr("Adaptive: abracadabra"),
         Tr::tr("By Vitter. Adaptive wins: 62 bits, against 76 for Huffman with its table."),
         text("abracadabra"), Rules{.adaptive = Adaptive::Vitter}},
        {"two-letters", Tr::tr("Adaptive: two letters"),
         Tr::tr("Huffman wins: the leaf for new symbols takes room for nothing."),
         text("abababababababab"), Rules{.adaptive = Adaptive::Fgk}},
        {.name = "three-bits",
         .title = Tr::tr("A limit of three bits"),
         .description = Tr::tr("Package-merge finds the best lengths that fit."),
         .input = {Input::Kind::Table, "a:1 b:1 c:5 d:7 e:10 f:14"},
         .rules = Rules{.maxLength = 3, .showsPackages = true},
         .start = Phase::Limit},
        {.name = "zlib-tables",
         .title = Tr::tr("Decoding by table"),
         .description = Tr::tr("The code from zlib’s notes: 20 entries in place of 64."),
         .input = {Input::Kind::Table, "A:32 B:16 C:4 D:2 E:2 F:2 G:2 H:2 I:1 J:1"},
         .rules = Rules{.isCanonical = true, .rootBits = 3},
         .start = Phase::Decode},
    };
    for (Example& example : further) {
        example.isFurther = true;
    }
    return further;
}

std::vector<Example> allExamples()
{
    std::vector<Example> all = examples();
    std::ranges::move(furtherExamples(), std::back_inserter(all));
    return all;
}

Input sampleOf(Input::Kind kind)
{
    switch (kind) {
    case Input::Kind::Codes:
        return {kind, "E=0 T=10 A=110 N=111"};
    case Input::Kind::Lengths:
        return {kind, "a:2 b:2 c:2 d:3 e:3"};
    default:
        return exampleNamed(kind == Input::Kind::Text ? "feed-me-more-food" : "six-letters").input;
    }
}

Choices choicesOfBook(const Example& example, const Rules& rules)
{
    Rules shaping = rules.withCodingOf({});
    shaping.structure = Structure::Heap;
    if (example.code.isEmpty() || shaping != example.rules) {
        return {};
    }
    const Run run(alphabetOf(example.input), shaping);
    return judge(readCodeWords(example.code, rules.radix), &run, rules.radix).choices;
}

Example exampleNamed(const QString& name)
{
    QStringList names;
    for (Example& example : allExamples()) {
        if (lettersOf(example.name) == lettersOf(name)) {
            return std::move(example);
        }
        names << example.name;
    }
    throw InputError(Tr::tr("There is no example named %1. The examples are %2.")
                         .arg(quoted(name), listPhrase(names)));
}

} // namespace huffviz
