using System.Globalization;

namespace EquityWorkflows.Files;

/// <summary>What one gate says for a year, and what it gives on made-up results. The results are kept with the draft, and never reach its file.</summary>
/// <param name="Inputs">The year, and each figure that the gate reads for it.</param>
/// <param name="Doubts">Why it cannot be tried yet, or the targets that look like slips.</param>
/// <param name="Lines">The gate in words, or its working once a figure is given.</param>
/// <param name="Ratio">Null while it is undecided.</param>
public sealed record GateTrial(IReadOnlyList<EditorItem> Inputs, IReadOnlyList<Text> Doubts, IReadOnlyList<Working> Lines, decimal? Ratio)
{
    internal const string Key = "_trial";

    internal static GateTrial Of(Spot spot, Language language, IReadOnlyList<PeerChange> peerChanges)
    {
        var (years, answers) = (GateUses.YearsOf(spot), spot.Answer?.Find(Key) ?? new());
        if (years.Count == 0 || !spot.IsGiven)
        {
            return new(
                [],
                [
                    years.Count == 0
                        ? new("请先在上一章填写各期的考核年度。", "First give each tranche's year, under the schedules.")
                        : new("填写后可在此试算。", "Fill it in to try it here."),
                ],
                [],
                null
            );
        }

        var year = years.Find(own => $"{own}" == answers.Value) is > 0 and var chosen ? chosen : years[0];
        var choice = new EditorItem(EditorItemKind.Select, $"{spot.Name}.{Key}", new Text("考核年度", "Year").In(language))
        {
            Value = $"{year}",
            Choices = years.ConvertAll(own => new EditorChoice($"{own}", $"{own}")),
            IsRequired = true,
        };
        var (gate, faults) = Read(spot, year);
        if (gate is null)
        {
            return new([choice], faults is [] ? [new("该年度不考核。", "Nothing is assessed that year.")] : faults, [], null);
        }

        gate = peerChanges.Aggregate(gate, (before, change) => change.Changed(before, year)!);
        var figures = gate.Evaluate(year, new Dictionary<ResultKey, decimal>())
            .Missing.Select(key => Figure(choice.Name, answers, key, gate.Inputs(year), language))
            .ToList();
        var given = figures.Where(figure => figure.Value is not null).ToDictionary(figure => figure.Key, figure => figure.Value!.Value);
        var result = gate.Evaluate(year, given);
        return new(
            [choice, .. figures.Select(figure => figure.Input)],
            [.. gate.Doubts(year)],
            given.Count == 0 ? gate.InWords(year) : result.Working,
            result.Ratio
        );
    }

    /// <summary>The gate alone, so that the rest of the plan need not be finished.</summary>
    private static (Gate? Gate, List<Text> Faults) Read(Spot spot, int year)
    {
        var (written, reading) = (new AnswersFile(), new PlanReading());
        var node = written.Write(spot, "gate", isRequired: true);
        if (written.Problems.Count > 0)
        {
            return (null, [new("还有必填项未填写。", "Something that it needs is still blank.")]);
        }

        var round = PlanWideTermsReader.CompanyRatio(new(written.Write(spot.Root["rounding"], "rounding", isRequired: false), "rounding", 0, new()));
        var forYear = new GateReader().Read(new(node, "gate", 0, reading));
        var gate = reading.Faults == 0 ? forYear(year) : null;
        List<Text> faults = [.. reading.ByPath().Select(own => ProblemWording.Of(own.Problem, own.Path, written).Message).Distinct()];
        return (faults.Count == 0 && gate is not null ? round(gate) : null, faults);
    }

    private static (ResultKey Key, decimal? Value, EditorItem Input) Figure(
        string prefix,
        Answered answers,
        ResultKey key,
        IEnumerable<GateInput> inputs,
        Language language
    )
    {
        var name = "r" + Json.Fingerprint(key)[..10];
        var (text, reading) = (answers.Find(name)?.Value ?? "", new PlanReading());
        var own = inputs.Where(input => input.Measure.Metric == key.Metric).ToList();
        var term = new PlanFileValue(text.Length == 0 ? null : new(0, text), "", 0, reading);
        var (isMilestone, isPercent) = (own.Exists(input => input.Kind == GateInputKind.Milestone), own.Exists(input => input.Measure.InPercent));
        var value = (isMilestone, isPercent) switch
        {
            (true, _) => term.Flag() is { } isMet ? Convert.ToDecimal(isMet, CultureInfo.InvariantCulture) : (decimal?)null,
            (_, true) => term.Percent(-1000, 1000),
            _ => term.Number(-PlanFigures.MostAmount, PlanFigures.MostAmount, 6, "元"),
        };
        var input = new EditorItem(isMilestone ? EditorItemKind.Select : EditorItemKind.Line, $"{prefix}.{name}", key.Describe().In(language))
        {
            Value = text,
            Blank = isPercent ? "%" : null,
            Choices = isMilestone ? [.. TermBuilder.YesOrNo.Choices.Select(choice => new EditorChoice(choice.Code, choice.Name.In(language)))] : [],
            Problems = [.. reading.Problems().Select(problem => problem.Message.In(language))],
        };
        return (key, value, input);
    }
}
