#include "ui/start/examples.hpp"

#include "core/solvers/catalogue.hpp"

#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace antscope {
namespace {

QByteArray embeddedInstance(const QString& name) {
    QFile file(":/instances/" + name);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

Example exampleFrom(const QJsonObject& entry) {
    const QString file = entry["file"].toString();
    Example example{entry["title"].toString(),
                    entry["line"].toString(),
                    {file, {}, std::make_shared<const std::string>(embeddedInstance(file).toStdString())}};
    example.cyclesPerSecond = entry["pace"].toDouble(Pace().perSecond);
    if (entry.contains("colours"))
        example.source.options.colours = entry["colours"].toInt();
    for (const auto& lane : entry["lanes"].toArray()) {
        const QStringList words = lane.toString().split(' ');
        LaneSetup& setup = example.lanes.emplace_back(variantNamed(words.front().toStdString()));
        for (const QString& setting : words.mid(1))
            setup.settings.assign(setting.toStdString());
    }
    return example;
}

} // namespace

const std::vector<Example>& examples() {
    static const std::vector<Example> all = [] {
        std::vector<Example> list;
        for (const auto& entry : QJsonDocument::fromJson(embeddedInstance("examples.json")).array())
            list.push_back(exampleFrom(entry.toObject()));
        return list;
    }();
    return all;
}

} // namespace antscope
