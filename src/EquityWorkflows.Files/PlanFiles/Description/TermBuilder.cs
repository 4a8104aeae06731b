namespace EquityWorkflows.Files;

/// <summary>The short words in which the terms are described.</summary>
internal static class TermBuilder
{
    public static readonly OneValue Words = new(ValueKind.Text),
        Day = new(ValueKind.Date),
        Count = new(ValueKind.Shares) { Unit = Text.Plain("{unit}"), Example = "300万" },
        Yuan = new(ValueKind.Price) { Unit = new("元", "yuan") },
        Percent = new(ValueKind.Percent) { Example = "%" },
        Ratio = new(ValueKind.Ratio) { Example = "%" },
        Year = Figure("年", ""),
        Months = Figure("个月", "months"),
        Days = Figure("日", "days"),
        Decimals = Figure("位小数", "decimals"),
        YesOrNo = Flag();

    public static Term T(string key, string zh, string en, Shape shape) => new(key, new(zh, en), shape);

    public static Term T(string key, string zh, string en, string section) => T(key, zh, en, new Nested(section));

    /// <summary>Asks which one of several keys is given. Each choice's code is such a key.</summary>
    public static Term Pick(string key, string zh, string en, params TermChoice[] keys) => T("_" + key, zh, en, OneOf(keys)).Else(keys[0].Code);

    public static OneValue Figure(string zh, string en) => new(ValueKind.Figure) { Unit = new(zh, en) };

    public static OneValue OneOf(params TermChoice[] choices) => new(ValueKind.Choice, choices);

    public static OneValue Flag(Text? yes = null, Text? no = null) =>
        OneOf(
            C("true", "是", "Yes") with
            {
                Says = yes,
                Spellings = ["true", "yes", "是"],
            },
            C("false", "否", "No") with
            {
                Says = no,
                Spellings = ["false", "no", "否"],
            }
        );

    public static TermChoice C(string word, string zh, string en) => new(word, new(zh, en));

    public static TermChoice C<T>(T value, string zh, string en)
        where T : struct, Enum => C(value) with { Name = new(zh, en) };

    public static TermChoice C<T>(T value)
        where T : struct, Enum => new(value.Code(), value.Name()) { Spellings = ChoiceNames.Of(value) };

    public static TermChoice[] All<T>()
        where T : struct, Enum => [.. Enum.GetValues<T>().Select(C)];

    public static TermChoice Saying(this TermChoice choice, string zh, string en) => choice with { Says = new(zh, en) };

    public static TermChoice OrWhere(this TermChoice choice, Func<Spot, bool> holds, string zh, string en) =>
        choice with
        {
            SaysThere = spot => choice.SaysThere(spot) ?? (holds(spot) ? new(zh, en) : null),
        };

    public static Term Needed(this Term term) => term with { IsRequired = true };

    public static Term Rare(this Term term) => term with { IsRare = true };

    public static Term Own(this Term term) => term with { IsOwn = true };

    public static Term Moving(this Term term) => term with { Moves = true };

    public static Term Following(this Term term, Func<Spot, string?> usual) => term with { Usual = usual, Follows = true };

    public static Term Else(this Term term, string usual) => term.Else(_ => usual);

    public static Term Else(this Term term, Func<Spot, string?> usual) => term with { Usual = usual };

    public static Term Else(this Term term, string zh, string en) => term with { Unsaid = new(zh, en) };

    public static Term Hinting(this Term term, string zh, string en) => term with { Hint = new(zh, en) };

    public static Term If(this Term term, Func<Spot, bool> fits) => term with { Fits = section => term.Fits(section) && fits(section) };

    public static Term Where(this Term term, Func<Spot, bool> matters) => term with { Matters = matters };
}
