using System.Collections;

namespace EquityWorkflows.Files;

/// <summary>Makes commands from words as people type them, in a form or a history file. Every fault is reported with its place.</summary>
internal sealed class CommandBinder(Attachments attachments, PlanReading reading, Action<PlanFileValue, Problem> reportInFile)
{
    private const int MostItems = 5000;

    /// <param name="implied">Values for required fields that the term leaves out, by key.</param>
    public object? Record(Type type, PlanFileValue term, IReadOnlyDictionary<string, string>? implied = null)
    {
        var faults = reading.Faults;
        var fields = Field.Of(type);
        var given = term.Node is null or { Scalar: null, Items: null, Pairs: null }
            ? []
            : term.Entries(MostItems).ToDictionary(e => e.Key.Node!.Scalar!, e => e);
        foreach (var (key, entry) in given.Where(g => fields.All(f => f.Key != g.Key)))
        {
            entry.Key.Unknown("unknown-key", key, fields.Select(f => f.Key));
        }

        var values = new Dictionary<string, object?>();
        foreach (var field in fields)
        {
            var value =
                given.TryGetValue(field.Key, out var entry) ? entry.Value
                : field.Required && implied?.GetValueOrDefault(field.Key) is { } known ? term.Child(field.Key, new(term.Line, known), term.Line)
                : term.Child(field.Key, null, term.Line);
            if (!value.Exists && field.Required && field.Kind != FieldKind.Flag)
            {
                value.Refuse("missing-field", "必须填写。", "This is required.");
            }

            values[field.Name] = value.Exists ? Value(field, value, values, implied) : field.Default;
        }

        return reading.Faults > faults ? null : type.GetConstructors().MaxBy(c => c.GetParameters().Length)!.Invoke([.. values.Values]);
    }

    private static object? Choice(Field field, PlanFileValue term)
    {
        var word = term.Words();
        var choices = field.Choices();
        var index = choices.ToList().FindIndex(c => c.Code == word || c.Name.Zh == word);
        if (word is not null && index < 0)
        {
            term.Unknown("unknown-choice", word, choices.Select(c => c.Code));
        }

        return index < 0 ? null : Enum.GetValues(field.Type).GetValue(index);
    }

    private object? Value(Field field, PlanFileValue term, Dictionary<string, object?> siblings, IReadOnlyDictionary<string, string>? implied)
    {
        try
        {
            return field.Kind switch
            {
                FieldKind.Text when field.Name == "planFile" => term.Node!.Scalar is { } text && text.Contains('\n', StringComparison.Ordinal) ? text
                : term.Words() is { } name ? PlanFile.Decode(attachments.Open(name))
                : null,
                FieldKind.Text => term.Words(2000),
                FieldKind.Date => term.Date(),
                FieldKind.Whole when field.Type == typeof(int) => (int?)term.Number(-1_000_000, 1_000_000, 0, "年", "天"),
                FieldKind.Whole => (long?)term.Number(-PlanFigures.MostAmount, PlanFigures.MostAmount, 0, "股", "份"),
                FieldKind.Number when field.Name == "value" && ChoiceNames.Flag(term.Node!.Scalar ?? "") is { } isMet => YesOrNo(term, isMet, siblings),
                FieldKind.Number => term.IsPercent() ? term.Percent(-1000, 1000) : term.Number(-PlanFigures.MostAmount, PlanFigures.MostAmount, 10, "元", "股"),
                FieldKind.Flag => term.Flag(),
                FieldKind.Choice => Choice(field, term),
                FieldKind.List when Attachments.Imports(field) && term.Node!.Scalar is { } file => attachments.Import(field.Item().Type, file, [], siblings),
                FieldKind.List when Attachments.Imports(field) && term.Node!.Pairs?.FirstOrDefault(pair => pair.Key == "file") is { } => Sheet(
                    field,
                    term,
                    siblings
                ),
                FieldKind.List when field.Item().Type == typeof(HistoryStep) && term.Node!.Scalar is { } file => HistoryFile
                    .Read(PlanFile.Decode(attachments.Open(file)), attachments)
                    .Steps,
                FieldKind.List => List(field.Item(), term, siblings, implied),
                FieldKind.Map => Map(field, term, siblings),
                FieldKind.Group => Record(field.Type, term, implied),
                _ => throw new RefusedException("not-a-field", "此处须上传历史文件。", "This takes a history file."),
            };
        }
        catch (RefusedException refusal)
        {
            refusal.Problems.ToList().ForEach(problem => reportInFile(term, problem));
            return null;
        }
    }

    /// <summary>A milestone's result is 1 or 0. Any other result must be a figure.</summary>
    private decimal? YesOrNo(PlanFileValue term, bool isMet, Dictionary<string, object?> siblings)
    {
        if (attachments.IsMilestone(siblings.GetValueOrDefault("metric") as string))
        {
            return isMet ? 1 : 0;
        }

        return term.Number(-PlanFigures.MostAmount, PlanFigures.MostAmount, 10);
    }

    /// <summary>A spreadsheet with the choices that settle its doubts: <c>{file: roster.xlsx, shares: D, hidden: out}</c>.</summary>
    private object Sheet(Field field, PlanFileValue term, Dictionary<string, object?> siblings)
    {
        var choices = term.Entries(MostItems).ToDictionary(entry => entry.Key.Node!.Scalar!, entry => entry.Value.Words() ?? "");
        choices.Remove("file", out var file);
        return attachments.Import(field.Item().Type, file!, choices, siblings);
    }

    private Array? List(Field item, PlanFileValue term, Dictionary<string, object?> siblings, IReadOnlyDictionary<string, string>? implied)
    {
        var values = (
            term.Node!.Items is null ? [term]
            : term.Node.Items.Count == 0 ? []
            : term.Items(MostItems)
        ).ConvertAll(t => Value(item, t, siblings, implied));
        var array = Array.CreateInstance(item.Type, values.Count);
        values.Index().ToList().ForEach(v => array.SetValue(v.Item, v.Index));
        return values.Contains(null) ? null : array;
    }

    private IDictionary Map(Field field, PlanFileValue term, Dictionary<string, object?> siblings)
    {
        var map = (IDictionary)Activator.CreateInstance(typeof(Dictionary<,>).MakeGenericType(field.Type.GenericTypeArguments))!;
        foreach (var (key, value) in term.Entries(MostItems))
        {
            if (
                Value(field with { Type = field.Type.GenericTypeArguments[0] }, key, siblings, null) is { } name
                && Value(field.Item(), value, siblings, null) is { } item
            )
            {
                map[name] = item;
            }
        }

        return map;
    }
}
