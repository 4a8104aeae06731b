namespace EquityWorkflows.Domain;

/// <summary>The three bases are what the terms on record gave for type 1 stock, by cause. The terms of the approval's day decide.</summary>
public sealed record TrancheFigures(
    string Grant,
    string Tranche,
    int Year,
    decimal CompanyRatio,
    IReadOnlyList<TrancheLine> Lines,
    RepurchaseBasis CompanyBasis,
    RepurchaseBasis UnitBasis,
    RepurchaseBasis PersonBasis
) : Figures
{
    /// <summary>The part of officers' approved shares that waits for the review of their term. Null where none does.</summary>
    public IReadOnlyList<PersonShares>? Kept { get; init; }

    public override ApprovalStep Step() => ApprovalStep.Tranche;

    public long KeptOf(TrancheLine line) => Kept?.FirstOrDefault(kept => kept.Person == line.Person)?.Shares ?? 0;

    /// <summary>What a person can be released as soon as the window allows.</summary>
    public long FreeOf(TrancheLine line) => line.Released - KeptOf(line);

    public override Text Title(Plan plan) => plan.Grants.Find(g => g.Id == Grant) is { } grant ? plan.NameOf(grant, grant.Tranche(Tranche)) : Step().Name();

    public override IReadOnlyList<Headline> Headlines(Plan plan)
    {
        var instrument = plan.Grants.Find(g => g.Id == Grant)?.Instrument ?? Instrument.Type1;
        var (release, forfeiture) = (instrument.Release(), instrument.Forfeiture());
        return
        [
            Headline.Shares(FigureWords.ToRelease(release), Lines.Sum(FreeOf), instrument),
            .. Kept is null ? [] : new[] { Headline.Shares(FigureWords.Kept, Lines.Sum(KeptOf), instrument) },
            Headline.Shares(FigureWords.ToForfeit(forfeiture), Lines.Sum(l => l.Planned - l.Released), instrument),
            Headline.People(Lines.Count),
            new(FigureWords.CompanyRatioFor(Year), Text.Plain(Show.Percent(CompanyRatio))),
        ];
    }

    internal static string SubjectOf(string grant, string tranche) => $"tranche:{grant}:{tranche}";

    public override CountUnit Unit(Plan plan) => CountUnit.Of(plan.Grants.Where(g => g.Id == Grant).Select(g => g.Instrument));

    internal override string Subject() => SubjectOf(Grant, Tranche);
}
