#include "app/help.h"

namespace fieldlight {
namespace {

QString entry(const QString& term, const QString& explanation) {
    constexpr int kIndent = 28;
    constexpr int kWidth = 100;
    QString text;
    QString line = "  " + term + ' ';
    const auto breakLine = [&] { text += std::exchange(line, {}) + '\n'; };
    if (line.size() >= kIndent)
        breakLine();
    for (const QString& word : explanation.split(' ')) {
        if (line.size() + word.size() >= kWidth)
            breakLine();
        line = line.leftJustified(kIndent - 1) + ' ' + word;
    }
    return text + line + '\n';
}

QString entry(const Option& option) {
    QStringList names;
    for (const QString& name : option.names)
        names << (name.size() == 1 ? "-" : "--") + name;
    return entry((names.join(", ") + ' ' + option.value).trimmed(), option.help);
}

}  // namespace

QString helpFor(const Command& command, const std::vector<Command>& commands) {
    QString text =
        Text::tr("Usage: %1").arg(("fieldlight " + command.name + ' ' + command.usage).simplified()) +
        "\n\n" + command.summary + '\n';
    if (command.name.isEmpty()) {
        text += '\n' + Text::tr("Commands, each with its own --help:") + '\n';
        for (const Command& other : commands)
            text += other.name.isEmpty() ? QString() : entry(other.name, other.summary);
    }
    text += '\n' + Text::tr("Options:") + '\n';
    for (const Option& option : command.options)
        text += entry(option);
    text +=
        entry({{"language"},
               "en|es|pt_BR|zh_CN",
               Text::tr("Of the window, messages and figures. Default the system's; with --json, English.")});
    if (command.needs >= Needs::OpenGl || command.draws != nullptr)
        text += entry({{"software"}, {}, Text::tr("Draws without the graphics card.")});
    std::optional<Group> group;
    for (const Parameter& each : parameters()) {
        if (!command.takes(each))
            continue;
        if (std::exchange(group, each.group) != each.group)
            text += '\n' + groupTitle(each.group) + ":\n";
        text += entry(optionFor(each));
    }
    return text;
}

}  // namespace fieldlight
