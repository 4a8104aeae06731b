using System.Globalization;

namespace EquityWorkflows.Files;

/// <summary>One place in a plan: its term, and what was answered there.</summary>
/// <param name="Name">The path of its answer, which is also its input's name.</param>
/// <param name="Number">Of a row, from 1.</param>
internal sealed record Spot(Term Term, Answered? Answer, Spot? Parent, string Name, int Number = 0)
{
    public Spot Root => Parent?.Root ?? this;

    public string Value => Answer?.Value ?? "";

    /// <summary>The value given, or else the usual one.</summary>
    public string? Effective => Value.Length > 0 ? Value : Usual;

    public string? Usual => Parent is null ? null : Term.Usual(Parent);

    public TermSection? Section => Term.Shape is Nested nested ? PlanDescription.Sections[nested.Name] : null;

    /// <summary>A note alone gives a section, as <c>before-approval: {clause: …}</c> does. So does choosing an unusual kind for it.</summary>
    public bool IsGiven =>
        Answer is not null
        && Term.Shape switch
        {
            Nested => Terms().Any(own => own.IsGiven && (!own.Term.IsPick || own.Value != own.Usual)) || (TakesNotesWithin && Notes().Any()),
            Rows => GivenItems().Any(),
            ByYear => Value.Length > 0 || Years().Any(),
            _ => Value.Length > 0,
        };

    /// <summary>Its clause stands among its keys. Any other term's stands beside its value.</summary>
    public bool TakesNotesWithin => Section is { KeyChoices: null };

    /// <summary>Of a row in a mapping.</summary>
    public Spot? Key => Parent?.Term.Shape is Rows { Key: { } key } ? Below(key, key.Key) : null;

    /// <summary>Of a row that stands alone in its list, as the only grant or schedule of a common plan does.</summary>
    public bool IsOnlyRow => Number > 0 && Parent!.Items().Count() == 1;

    /// <summary>Its own, or else that of the nearest place around it.</summary>
    public string? Clause => Note("clause") ?? (Parent?.Parent is null ? null : Parent.Clause);

    /// <summary>Why it is assumed: its own reason or, for a value that the plan gives or implies, that of a place around it.</summary>
    public string? Assumption => Note("assumed") ?? (Parent?.Parent is not null && (IsGiven || Term.Follows) ? Parent.Assumption : null);

    public bool HasStock => Root.Instruments().Contains(Instrument.Type1);

    public Spot this[string key] => Below(Section!.Terms.First(term => term.Key == key), key);

    public static Spot Of(Answered plan) => new(PlanDescription.Root, plan, null, "");

    public string? Note(string name) => Answer?.Children.GetValueOrDefault(name)?.Value is { Length: > 0 } note ? note : null;

    public IEnumerable<(string Name, string Text)> Notes() => PlanDescription.Notes.Where(name => Note(name) is not null).Select(name => (name, Note(name)!));

    /// <summary>The terms that a section can have, given its other answers.</summary>
    public IEnumerable<Spot> Terms()
    {
        var terms = Section?.Terms ?? [];
        var unpicked = terms
            .Where(term => term.IsPick)
            .SelectMany(pick => ((OneValue)pick.Shape).Choices.Select(choice => choice.Code).Except([this[pick.Key].Effective]));
        return terms.ExceptBy(unpicked, term => term.Key).Where(term => term.Fits(this)).Select(term => Below(term, term.Key));
    }

    /// <summary>Those that are given, or have an effect.</summary>
    public IEnumerable<Spot> Shown() => Terms().Where(own => own.Term.Matters(this) || own.IsGiven);

    /// <summary>Blank ones too. With none on record, the blank ones that the editor starts from.</summary>
    public IEnumerable<Spot> Items()
    {
        if (Term.Shape is not Rows rows)
        {
            return [];
        }

        var ids = Numbered().ToList() is [_, ..] stored ? stored : Enumerable.Range(1, rows.Starts).Select(n => $"{n}");
        return ids.Select((id, i) => Below(rows.Item, id) with { Number = i + 1 });
    }

    /// <summary>A grade with no ratio yet is a row too.</summary>
    public IEnumerable<Spot> GivenItems() => Items().Where(row => row.IsGiven || (row.Section is null && row.Key!.Value.Length > 0));

    public IEnumerable<(string Year, string Value)> Years() =>
        Numbered().Order().Select(year => (year, Answer!.Children[year].Value)).Where(own => own.Value.Length > 0);

    /// <summary>This place, and all that can be given below it.</summary>
    public IEnumerable<Spot> AndBelow() => Terms().Concat(GivenItems()).SelectMany(own => own.AndBelow()).Prepend(this);

    public IEnumerable<Instrument> FirstInstruments() => Named(Root["grants"].Items().Select(grant => grant["instrument"].Value));

    /// <summary>That of the grant or the instrument which this place is in, or else all of the plan's.</summary>
    public List<Instrument> Instruments() =>
        [
            .. (Section?.Name, Parent) switch
            {
                ("grant", _) => Named([this["instrument"].Value]),
                ("instrument", _) => Named([Term.Key]),
                ("reserve", _) => Named(this["instruments"].Effective?.Split('\n') ?? []),
                (_, null) => FirstInstruments().Union(Named(this["reserve"]["instruments"].Value.Split('\n'))),
                _ => Parent.Instruments(),
            },
        ];

    /// <summary>Whether any cause or choice is paid with interest. A reason that the plan leaves to the committee can be.</summary>
    public bool MayPayInterest() =>
        Root["leavers"]
            .Terms()
            .Any(reason => !reason.IsGiven || reason["treatment"].Value.Split('\n').Any(t => t is "forfeit-with-interest" or "next-tranche-only"))
        || Root["incidents"].Terms().Any(incident => incident["basis"].Value == "price-with-interest")
        || Root["repurchase"].Section!.Terms.Any(term => Root["repurchase"][term.Key].Effective == "price-with-interest");

    /// <summary>Words with the instrument's own in place of {release}, {price} and {unit}, and the row's number for {n}.</summary>
    public Text Say(Text words)
    {
        if (!words.Zh.Contains('{', StringComparison.Ordinal))
        {
            return words;
        }

        var own = Instruments() is [_, ..] known ? known : [Instrument.Type1];
        Text price = own.TrueForAll(one => one == Instrument.Option) ? new("行权价格", "Exercise price") : new("授予价格", "Grant price");
        (string Mark, Text With)[] marks =
        [
            ("{release}", Text.Join("或", " or ", own.Select(one => one.Release()))),
            ("{price}", price),
            ("{unit}", CountUnit.Of(own).One),
            ("{n}", Text.Plain(Number.ToString(CultureInfo.InvariantCulture))),
        ];
        return marks.Aggregate(words, (text, mark) =>
            new(text.Zh.Replace(mark.Mark, mark.With.Zh, StringComparison.Ordinal), text.En.Replace(mark.Mark, mark.With.En, StringComparison.Ordinal))
        );
    }

    private static IEnumerable<Instrument> Named(IEnumerable<string> codes) => codes.Select(ChoiceNames.Find<Instrument>).OfType<Instrument>().Distinct();

    private IEnumerable<string> Numbered() => Answer?.Children.Keys.Where(name => name.All(char.IsAsciiDigit)) ?? [];

    private Spot Below(Term term, string name) => new(term, Answer?.Children.GetValueOrDefault(name), this, Name.Length == 0 ? name : $"{Name}.{name}");
}
