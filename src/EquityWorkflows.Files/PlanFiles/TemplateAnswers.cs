using System.Globalization;
using YamlDotNet.RepresentationModel;

namespace EquityWorkflows.Files;

/// <summary>Reads a template's answers back from an accepted plan file. It throws if the file has another shape.</summary>
internal static class TemplateAnswers
{
    public static PlanTemplate In(string file)
    {
        var terms = PlanFile.Read(file);
        var yaml = new YamlStream();
        yaml.Load(new StringReader(file));
        var root = yaml.Documents[0].RootNode;
        var (gate, grades) = (root["gates"]["company"], (YamlMappingNode)root["ratings"]["person"]["grades"]);
        var grant = terms.Grants[0];
        var (basis, tranches) = (grant.PriceBasis ?? throw new KeyNotFoundException("price-basis"), grant.Schedules[0].Tranches);
        return new(
            terms.Name,
            terms.Board,
            grant.Instrument,
            terms.ShareCapital ?? 0,
            grant.Shares,
            terms.Reserve?.Shares ?? 0,
            Number(root["grants"]["first"]["price"]),
            Number(root["grants"]["first"]["price-basis"]["one-day"]),
            Number(root["grants"]["first"]["price-basis"]["average"]),
            tranches[0].Year,
            [.. tranches.Select(t => t.Share)],
            Words(gate["metric"]),
            (int)Number(gate["growth-on"]),
            [.. ((YamlMappingNode)gate["at-least"]).Children.Values.Select(target => Number(target) / 100)],
            [.. grades.Children.Keys.Select(Words)],
            [.. grades.Children.Values.Select(ratio => Number(ratio) / 100)],
            basis.AdviserOpinion,
            grant.Valuation is { GrantOn: { } day } inputs
                ? new(day, Number(root["grants"]["first"]["valuation"]["close"]), inputs.Volatility, inputs.Rate)
                : null
        );
    }

    private static string Words(YamlNode node) => ((YamlScalarNode)node).Value ?? "";

    // As written, so that 7.60 keeps its zero.
    private static decimal Number(YamlNode node) => decimal.Parse(Words(node).TrimEnd('%'), CultureInfo.InvariantCulture);
}
