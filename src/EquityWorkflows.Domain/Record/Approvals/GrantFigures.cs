namespace EquityWorkflows.Domain;

/// <param name="Schedule">The index of the person's schedule among the part's.</param>
public sealed record GrantLine(RosterLine Person, int Schedule);

public sealed record GrantFigures(string Part, int Round, Instrument Instrument, DateOnly On, decimal Price, DateOnly? PayBy, IReadOnlyList<GrantLine> Lines)
    : Figures
{
    public override ApprovalStep Step() => ApprovalStep.Grant;

    public override Text Title(Plan plan) => plan.NameOf(Part, Round);

    public override IReadOnlyList<Headline> Headlines(Plan plan) =>
        [
            new(FigureWords.Instrument, Instrument.Name()),
            Headline.Date(FigureWords.GrantDate, On),
            Headline.People(Lines.Count),
            Headline.Shares(FigureWords.Granted, Lines.Sum(l => l.Person.Shares), Instrument),
            Headline.Yuan(FigureWords.PriceOf(Instrument), Price),
            .. PayBy is { } day ? [Headline.Date(FigureWords.PayBy, day)] : Array.Empty<Headline>(),
        ];

    public override CountUnit Unit(Plan plan) => CountUnit.Of(Instrument);

    internal override string Subject() => $"grant:{Part}";
}
