namespace EquityWorkflows.Files;

/// <summary>Turns a plan's answers into the editor's inputs.</summary>
internal sealed class EditorLayout(Language language, ILookup<string?, Problem> problems, IReadOnlyList<PeerChange> peerChanges)
{
    private static readonly string[] Reshaping = ["instrument", "method", "regime"];

    public EditorItem Of(Spot spot)
    {
        var item = new EditorItem(EditorItemKind.Group, spot.Name, Say(spot, spot.Term.Name))
        {
            Hint = spot.Term.Hint is { } hint ? Say(spot, hint) : null,
            IsRequired = spot.Term.IsRequired,
            Problems = [.. problems[spot.Name].Select(problem => problem.Message.In(language))],
            Notes = spot.Term.IsPick || (spot.Parent?.Section is null && !spot.TakesNotesWithin) ? [] : Notes(spot),
        };
        item = spot.Term.Shape switch
        {
            Nested => Section(spot, item),
            Rows rows => List(spot, rows, item),
            ByYear years => EachYear(spot, years.Item, item),
            Several several => Many(spot, several.Item, item),
            _ => One(spot, (OneValue)spot.Term.Shape, item),
        };
        var isNamed = spot.Term.IsPick && spot.Parent is { Parent.Name: "gates", IsOnlyRow: false };
        var isInUse = spot.IsGiven || spot.Notes().Any() || item.AndBelow().Any(below => below.Problems.Count > 0);
        return item with { IsFolded = spot.Term.IsRare && !isInUse && !isNamed };
    }

    public IEnumerable<EditorItem> NotesOfThePlan(Spot plan) =>
        Notes(plan)
            .Select(note => note with { Label = new Text("整个计划：", "The whole plan: ").In(language) + note.Label, IsFolded = note.Value.Length == 0 });

    private string Say(Spot spot, Text words) => spot.Say(words).In(language);

    private string? IfLeftBlank(Spot spot) => !spot.IsGiven && Unsaid(spot) is { } unsaid ? Usually(unsaid) : null;

    private string? Unsaid(Spot spot) => spot.Term.Unsaid is { } unsaid ? Say(spot, unsaid) : null;

    private List<EditorItem> Notes(Spot spot) =>
        [
            new(EditorItemKind.Line, $"{spot.Name}.clause".TrimStart('.'), new Text("条款", "Clause").In(language)) { Value = spot.Note("clause") ?? "" },
            new(EditorItemKind.Line, $"{spot.Name}.assumed".TrimStart('.'), new Text("如系推定，说明", "If assumed, why").In(language))
            {
                Value = spot.Note("assumed") ?? "",
            },
        ];

    private EditorItem Section(Spot spot, EditorItem item) =>
        item with
        {
            Kind = spot.Section!.IsOneLine ? EditorItemKind.Row : EditorItemKind.Group,
            Hint = item.Hint ?? (spot.Section.IsOneLine ? null : IfLeftBlank(spot)),
            Children = [.. spot.Shown().Select(Of).Select((own, i) => i == 0 && spot.Section.IsOneLine ? own with { Blank = own.Blank ?? Unsaid(spot) } : own)],
            Trial = spot.Parent?.Name == "gates" ? GateTrial.Of(spot, language, peerChanges) : null,
        };

    private EditorItem List(Spot spot, Rows rows, EditorItem item)
    {
        EditorItem Row(Spot row)
        {
            var own = Of(row);
            EditorItem[] key = row.Key is { } named ? [Of(named)] : [];
            return row.Section is not null
                ? own with
                {
                    Children = [.. key, .. own.Children],
                }
                : new(own.Kind == EditorItemKind.List ? EditorItemKind.Group : EditorItemKind.Row, row.Name + ".", $"{item.Label} {row.Number}")
                {
                    Children = [.. key, own],
                };
        }

        var count = spot.Items().Count();
        return item with
        {
            Kind = EditorItemKind.List,
            Hint = item.Hint ?? IfLeftBlank(spot),
            Children = [.. spot.Items().Select(Row)],
            Adds = count >= rows.Most ? null : Say(spot with { Number = count + 1 }, rows.Item.Shape is Nested ? rows.Item.Name : spot.Term.Name),
        };
    }

    /// <summary>The years are those that the gate assesses, and any other that already has a value.</summary>
    private EditorItem EachYear(Spot spot, OneValue value, EditorItem item)
    {
        var years = GateUses.YearsOf(GateUses.GateAround(spot)!).Select(year => $"{year}").Union(spot.Years().Select(own => own.Year)).Order().ToList();
        EditorItem Input(string name, Text label, string? text) =>
            new(EditorItemKind.Line, name, label.In(language))
            {
                Value = Spelling(value, text),
                Choices = Choices(spot, value),
                Problems = name == spot.Name ? [] : [.. problems[name].Select(problem => problem.Message.In(language))],
            };
        return item with
        {
            Kind = EditorItemKind.Years,
            Hint = item.Hint
                ?? (
                    value.Example is null
                        ? null
                        : new Text("百分比请带 %，金额可写 4亿。", "Write a percentage with its sign. An amount can be 4亿.").In(language)
                ),
            Children =
            [
                .. years.Select(year => Input($"{spot.Name}.{year}", new($"{year} 年", year), spot.Answer?.Find(year)?.Value)),
                Input(spot.Name, years.Count == 0 ? new("各年", "Every year") : new("或：各年相同", "Or, for every year"), spot.Value),
            ],
        };
    }

    private EditorItem Many(Spot spot, OneValue value, EditorItem item) =>
        value.Kind switch
        {
            ValueKind.Choice => One(spot, value, item) with { Kind = EditorItemKind.Selects, Value = spot.Value },
            ValueKind.Text => item with { Kind = EditorItemKind.Lines, Value = spot.Value },
            _ => One(spot, value, item) with
            {
                Value = string.Join(language == Language.Zh ? "、" : " ", spot.Value.Split('\n').Select(one => Spelling(value, one))),
            },
        };

    private EditorItem One(Spot spot, OneValue value, EditorItem item)
    {
        var isSelect = value.Kind == ValueKind.Choice;
        var usual = spot.Usual is { Length: > 0 } code
            ? Usually(string.Join("、", code.Split('\n').Select(one => value.Find(one) is { } choice ? Say(spot, choice.Name) : one)))
            : null;
        var day = value.Kind == ValueKind.Date ? PlanFigures.DateIn(spot.Value) : null;
        return item with
        {
            Kind =
                isSelect ? EditorItemKind.Select
                : value.Kind == ValueKind.Date ? EditorItemKind.Date
                : EditorItemKind.Line,
            Value = isSelect ? (spot.Term.IsPick ? spot.Effective! : spot.Value) : day?.Iso() ?? Spelling(value, spot.Value),
            Unit = value.Unit is { } unit && Say(spot, unit) is { Length: > 0 } shown ? shown : null,
            Blank = isSelect && spot.Term.IsPick ? null : usual ?? (Unsaid(spot) is { } unsaid ? Usually(unsaid) : value.Example),
            IsRequired = item.IsRequired || (isSelect && spot.Term.IsPick),
            Choices = Choices(spot, value),
            Reshapes = isSelect && (spot.Term.IsPick || Reshaping.Contains(spot.Term.Key)),
        };
    }

    private string Usually(string what) => new Text($"默认：{what}", $"Default: {what}").In(language);

    private string Spelling(OneValue value, string? text) => Typing.Shown(value, text ?? "", language);

    private List<EditorChoice> Choices(Spot spot, OneValue value) =>
        [
            .. value.NamesAGate ? GateUses.Names(spot.Root).Select(name => new EditorChoice(name, name)) : [],
            .. value.Choices.Select(choice =>
                Say(spot, choice.Name) is var name && value.Kind == ValueKind.Choice ? new EditorChoice(choice.Code, name) : new(name, name)
            ),
        ];
}
